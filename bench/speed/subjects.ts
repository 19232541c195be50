// The rows that are about a real project.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../../src/lib/model/project.js';
import { settingsFromFlags } from '../../src/lib/options/resolve.js';
import { loadProject } from '../../src/lib/project/load.js';
import { terminalLog } from '../../src/stages/7-report/terminal.js';
import { scratchFolder } from '../../src/lib/system/scratch.js';
import { askeleton, report, time, type Timing } from './timing.js';

export const SINCE = ['--since', 'HEAD', '--project-tests', 'off'];

function projectOf(root: string): Promise<Project> {
  const { options } = settingsFromFlags([], root, root);
  return loadProject(
    root,
    { ...options, outDir: options.output.outDir },
    terminalLog('quiet', console.error),
  );
}

async function compile(project: Project, source: string, goal: string): Promise<number> {
  const { file, language, flags } = project.commandFor(source);
  const { command } = project.toolchain[language];
  return (await time(project.root, command, [...flags, goal, file, '-o', '/dev/null'])).seconds;
}

/** A plain compile of the source, plus compile, link and run of one empty GoogleTest. */
async function floorOf(project: Project, source: string): Promise<Timing> {
  const folder = scratchFolder('floor');
  writeFileSync(join(folder, 'empty.cpp'), '#include <gtest/gtest.h>\nTEST(Empty, Passes) {}\n');
  const args = ['empty.cpp', '-lgtest_main', '-lgtest', '-pthread'];
  const building = await time(folder, project.toolchain['c++'].command, args);
  const running = await time(folder, './a.out', []);
  return { seconds: (await compile(project, source, '-c')) + building.seconds + running.seconds };
}

/** Adds a statement that does nothing to the first `return` in the second half of the file. */
export function changeOneFunction(
  path: string,
  original = readFileSync(path, 'latin1'),
  statement = '(void)0;',
): void {
  const middle = original.indexOf('\n', original.length / 2);
  const changed = original.slice(middle).replace(/^[ \t]+return\b.*;/m, `{ ${statement} $& }`);
  writeFileSync(path, original.slice(0, middle) + changed, 'latin1');
}

export async function timeChange(name: string, root: string, source: string, rounds: number): Promise<void> {
  const project = await projectOf(root);
  appendFileSync(join(root, 'notes.txt'), 'No code.\n');
  // The run would fail if it started a compiler.
  const noCompilers = { CC: 'no-such-compiler', CXX: 'no-such-compiler' };
  await report([`${name}: no C or C++ change`], rounds, async () => ({
    work: await askeleton(root, SINCE, noCompilers),
  }));

  const path = join(root, source);
  const original = readFileSync(path, 'latin1');
  const row = (state: string, run: () => Promise<Timing>): Promise<void> =>
    report([`${name}: one changed function, ${state}`, 'the floor'], rounds, async () => ({
      baseline: await floorOf(project, source),
      work: await run(),
    }));
  changeOneFunction(path, original);
  await row('cold', () => askeleton(root, SINCE));
  await row("cold, with the project's tests", () => askeleton(root, ['--since', 'HEAD']));
  const warm = { ASKELETON_CACHE_DIR: scratchFolder('cache') };
  await askeleton(root, SINCE, warm);
  await row('warm', () => askeleton(root, SINCE, warm));
  let edits = 0;
  await row('warm from another edit', () => {
    changeOneFunction(path, original, `(void)${++edits};`);
    return askeleton(root, SINCE, warm);
  });
  // The optimiser keeps this one, so faults are planted and the search for a difference spends its whole budget.
  changeOneFunction(path, original, 'volatile int unused = 0; (void)unused;');
  await row('other object code, cold', () => askeleton(root, SINCE));
}

export async function timeScaffold(
  name: string,
  root: string,
  folder: string,
  rounds: number,
): Promise<void> {
  const project = await projectOf(root);
  const sources = project.sources.filter((file) => file.startsWith(`${folder}/`));
  await report([`${name}: \`--no-run\``, '`-E` on each source'], rounds, async () => {
    let seconds = 0;
    for (const source of sources) seconds += await compile(project, source, '-E');
    return { baseline: { seconds }, work: await askeleton(root, ['--no-run', folder]) };
  });
}
