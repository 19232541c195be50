// A source that no test links leaves no counts, and would drop out of the totals as if it had no code.
import { join, normalize } from 'node:path';
import type { Project } from '../model/project.js';
import { runCompiler } from '../project/compiler.js';
import { asJob } from '../system/jobs.js';
import { scratchFolder } from '../system/scratch.js';
import { coverageOf, type LineCoverage } from './coverage.js';
import { findGcov, readCounts } from './gcov.js';

/** The executable lines of a source and of the headers beside it, none of them run. Empty if it does not compile. */
export async function unrunLinesOf(project: Project, source: string): Promise<Map<string, LineCoverage[]>> {
  const { toolchain, root } = project;
  const { flags, language } = project.commandFor(source);
  const object = join(scratchFolder('unlinked'), 'unit.o');
  const args = [...flags, '-O0', '-w', '-ftest-coverage', '-c', '-o', object, '-x', language, `./${source}`];
  const [gcov, { ok }] = await Promise.all([
    findGcov(toolchain.c),
    runCompiler(toolchain, language, args, { cwd: root }),
  ]);
  const counts = gcov && ok ? await asJob(() => readCounts(gcov, [object.replace(/o$/, 'gcno')], root)) : [];
  return 'error' in counts
    ? new Map()
    : coverageOf(counts.map((count) => ({ ...count, file: normalize(count.file) })));
}
