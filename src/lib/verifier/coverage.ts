import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { memoised } from '../model/memo.js';
import type { Ratio } from '../model/report.js';
import { isWithin } from '../project/paths.js';
import { asJob } from '../system/jobs.js';
import { findGcov, readCounts, type LineCount } from './gcov.js';
import { OBJECT_FOLDER } from './objects.js';
import { ROOT, type Workspace } from './workspace.js';

export interface LineCoverage {
  line: number;
  hits: number;
  branches: Ratio;
}

interface Measurement {
  files: Map<string, LineCoverage[]>;
  warning?: string;
}

type Totals = Map<string, Map<number, Pick<LineCount, 'hits' | 'branches'>>>;

/** Merges the counts that test programs left in these folders. Files are relative to the root. */
export async function measureCoverage(workspace: Workspace, runFolders: string[]): Promise<Measurement> {
  const { root, toolchain } = workspace.context.project;
  const unmeasured = (cause: string): Measurement => ({
    files: new Map(),
    warning: `Coverage was not measured: ${cause}`,
  });
  if ((await workspace.coverageFlags()).length === 0) {
    return unmeasured(
      `${toolchain.c.command} cannot link with --coverage. For Clang, install libclang-rt-dev.`,
    );
  }
  const gcov = await findGcov(toolchain.c);
  if (!gcov) {
    const tool = toolchain.c.family === 'gcc' ? 'gcov' : 'llvm-cov';
    return unmeasured(`install the ${tool} that belongs to ${toolchain.c.command} ${toolchain.c.version}.`);
  }

  const totals: Totals = new Map();
  let error: string | undefined;
  const measure = async (folder: string): Promise<void> => {
    const dataFiles = pairWithNotes(workspace, folder);
    const counts = dataFiles.length > 0 ? await readCounts(gcov, dataFiles, workspace.suite) : [];
    if ('error' in counts) error = counts.error;
    else for (const count of counts) if (count.file.startsWith(`${ROOT}/`)) add(totals, count);
  };
  await Promise.all(runFolders.map((folder) => asJob(() => measure(folder))));
  if (error !== undefined) return unmeasured(`${gcov[0]} failed: ${error}`);

  // One file may have been reached by several spellings of its path.
  const byFile: Totals = new Map();
  for (const [spelling, lines] of totals) {
    const path = workspace.realPath(spelling);
    if (!isWithin(root, path)) continue;
    for (const [line, count] of lines) add(byFile, { file: relative(root, path), line, ...count });
  }
  const files = [...byFile].sort(([a], [b]) => (a < b ? -1 : 1));
  return { files: new Map(files.map(([file, lines]) => [file, summarise(lines)])) };
}

export function coverageOf(counts: LineCount[]): Map<string, LineCoverage[]> {
  const totals: Totals = new Map();
  for (const count of counts) add(totals, count);
  return new Map([...totals].map(([file, lines]) => [file, summarise(lines)]));
}

/** The data files of a run, each with a link to the compiler's notes beside it. */
function pairWithNotes(workspace: Workspace, folder: string): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.gcda'));
  return names.map((name) => {
    const notes = name.replace(/gcda$/, 'gcno');
    if (!existsSync(join(folder, notes)))
      symlinkSync(workspace.path(OBJECT_FOLDER, notes), join(folder, notes));
    return join(folder, name);
  });
}

function add(totals: Totals, { file, line, hits, branches }: LineCount): void {
  const lines = memoised(totals, file, () => new Map());
  const total = memoised(lines, line, () => ({ hits: 0, branches: [] }));
  total.hits += hits;
  branches.forEach((taken, at) => (total.branches[at] ||= taken));
}

function summarise(lines: Map<number, Pick<LineCount, 'hits' | 'branches'>>): LineCoverage[] {
  return [...lines]
    .map(([line, { hits, branches }]) => ({
      line,
      hits,
      branches: { covered: branches.filter(Boolean).length, total: branches.length },
    }))
    .sort((a, b) => a.line - b.line);
}
