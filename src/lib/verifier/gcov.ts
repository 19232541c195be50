import { basename, dirname, join } from 'node:path';
import type { Compiler } from '../model/project.js';
import { runProcess } from '../system/process.js';

/** One line of one function: a template's line comes once for each instance. */
export interface LineCount {
  /** As the compiler was given it. */
  file: string;
  line: number;
  hits: number;
  /** Whether each branch was taken. */
  branches: boolean[];
}

interface GcovReport {
  files: {
    file: string;
    lines: {
      line_number: number;
      count: number;
      branches?: { count: number; throw: boolean }[];
    }[];
  }[];
}

/** The words that start the coverage tool of this compiler's own release, since the data formats differ. */
export async function findGcov(compiler: Compiler): Promise<string[] | undefined> {
  const { command, family, version } = compiler;
  const major = parseInt(version);
  const tool = family === 'gcc' ? 'gcov' : 'llvm-cov';
  const sibling = join(dirname(command), basename(command).replace(/clang|gcc|cc/, tool));
  for (const name of new Set([sibling, `${tool}-${major}`, tool].filter((path) => path.includes(tool)))) {
    const { ok, stdout } = await runProcess(name, ['--version']);
    const fits = new RegExp(family === 'gcc' ? `\\) ${major}\\.` : `version ${major}\\.`).test(stdout);
    if (ok && fits) return family === 'gcc' ? [name] : [name, 'gcov'];
  }
  return undefined;
}

/** Reads `.gcda` files, each with its `.gcno` beside it. System headers are left out. */
export async function readCounts(
  [tool = '', ...subcommand]: string[],
  dataFiles: string[],
  cwd: string,
): Promise<LineCount[] | { error: string }> {
  const isLlvm = subcommand[0] === 'gcov';
  const format = isLlvm ? ['-c'] : ['--json-format'];
  const args = [...subcommand, ...format, '--stdout', '--relative-only', '-b', ...dataFiles];
  const { ok, stdout, stderr } = await runProcess(tool, args, { cwd });
  if (!ok) return { error: stderr.split('\n')[0] ?? '' };
  return isLlvm ? parseAnnotatedSource(stdout) : stdout.split('\n').filter(Boolean).flatMap(parseJsonReport);
}

function parseJsonReport(json: string): LineCount[] {
  return (JSON.parse(json) as GcovReport).files.flatMap(({ file, lines }) =>
    lines.map(({ line_number: line, count: hits, branches = [] }) => ({
      file,
      line,
      hits,
      // A call that may throw has two edges: the return, then the exception. Neither is a decision.
      branches: branches
        .filter((branch, at) => !branch.throw && !branches[at + 1]?.throw)
        .map(({ count }) => count > 0),
    })),
  );
}

const DECISION = /\b(if|for|while|switch|and|or)\b|\?|&&|\|\|/;

// llvm-cov does not mark exception edges, so only lines that hold a decision count branches.
function parseAnnotatedSource(text: string): LineCount[] {
  const counts: LineCount[] = [];
  let file = '';
  let deciding: LineCount | undefined;
  for (const row of text.split('\n')) {
    const [, count, line, code = ''] = /^ *(-|#+|=+|\d+)\*?: *(\d+):(.*)/s.exec(row) ?? [];
    if (count === undefined) {
      if (row.startsWith('branch')) deciding?.branches.push(/taken [1-9]/.test(row));
    } else if (line === '0') {
      if (code.startsWith('Source:')) file = code.slice('Source:'.length);
    } else if (count !== '-') {
      counts.push({ file, line: Number(line), hits: Number(count) || 0, branches: [] });
      deciding = file.endsWith('.c') || DECISION.test(code) ? counts.at(-1) : undefined;
    }
  }
  return counts;
}
