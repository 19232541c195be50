// Times each kind of run beside its baseline. Usage: npm run bench:speed -- [<checkout>:<source> ...] [<checkout>:<folder> ...]
import { appendFileSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Project } from '../src/model/project.js';
import { settingsFromFlags } from '../src/options/resolve.js';
import { loadProject } from '../src/project/load.js';
import { terminalLog } from '../src/report/terminal.js';
import { assetPath } from '../src/system/assets.js';
import { runProcess } from '../src/system/process.js';
import { scratchFolder } from '../src/system/scratch.js';

/** In seconds. */
async function time(
  cwd: string,
  command: string,
  args: string[],
  env: Record<string, string> = {},
): Promise<number> {
  const started = performance.now();
  const { ok, stderr } = await runProcess(command, args, { cwd, env });
  if (!ok) throw new Error(`${command} ${args.join(' ')} failed: ${stderr}`);
  return (performance.now() - started) / 1000;
}

const git = (root: string, ...args: string[]): Promise<number> =>
  time(root, 'git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', ...args]);

function askeleton(root: string, args: string[], cache = scratchFolder('cache')): Promise<number> {
  const ours = [assetPath('dist', 'cli.js'), '--quiet', '--out-dir', join(scratchFolder('out'), 'suite')];
  return time(root, process.execPath, [...ours, ...args], { ASKELETON_CACHE_DIR: cache });
}

function report(work: string, seconds: number, baseline?: [what: string, seconds: number]): void {
  const ratio = baseline
    ? `${baseline[0]}: ${baseline[1].toFixed(1)} s | ${(seconds / baseline[1]).toFixed(1)} ×`
    : ' | ';
  console.log(`| ${work} | ${seconds.toFixed(1)} s | ${ratio} |`);
}

function projectOf(root: string): Promise<Project> {
  const { options } = settingsFromFlags([], root, root);
  return loadProject(
    root,
    { ...options, outDir: options.output.outDir },
    terminalLog('quiet', console.error),
  );
}

function compile(project: Project, source: string, args: string[]): Promise<number> {
  const { file, language, flags } = project.commandFor(source);
  return time(project.root, project.toolchain[language].command, [
    ...flags,
    ...args,
    file,
    '-o',
    '/dev/null',
  ]);
}

/** A plain compile of the source, plus compile, link and run of one empty GoogleTest. */
async function floorOf(root: string, source: string): Promise<number> {
  const project = await projectOf(root);
  const folder = scratchFolder('floor');
  writeFileSync(join(folder, 'empty.cpp'), '#include <gtest/gtest.h>\nTEST(Empty, Passes) {}\n');
  const building = await time(folder, project.toolchain['c++'].command, [
    'empty.cpp',
    '-lgtest_main',
    '-lgtest',
    '-pthread',
  ]);
  return (await compile(project, source, ['-c'])) + building + (await time(folder, './a.out', []));
}

/** Adds an empty statement to the first `return` in the second half of the file. */
function changeOneFunction(path: string): void {
  const text = readFileSync(path, 'latin1');
  const middle = text.indexOf('\n', text.length / 2);
  writeFileSync(
    path,
    text.slice(0, middle) + text.slice(middle).replace(/^[ \t]+return\b.*;/m, '{ (void)0; $& }'),
    'latin1',
  );
}

async function timeChange(name: string, root: string, source: string): Promise<void> {
  const floor: [string, number] = ['the floor', await floorOf(root, source)];
  appendFileSync(join(root, 'notes.txt'), 'No code.\n');
  report(`${name}: no C or C++ change`, await askeleton(root, ['--since', 'HEAD']));
  changeOneFunction(join(root, source));
  const cache = scratchFolder('cache');
  for (const state of ['cold', 'warm'])
    report(
      `${name}: one changed function, ${state}`,
      await askeleton(root, ['--since', 'HEAD'], cache),
      floor,
    );
}

async function timeScaffold(name: string, root: string, folder: string): Promise<void> {
  const project = await projectOf(root);
  let preprocessing = 0;
  for (const source of project.sources.filter((file) => file.startsWith(`${folder}/`)))
    preprocessing += await compile(project, source, ['-E']);
  report(`${name}: \`--no-run\``, await askeleton(root, ['--no-run', folder]), [
    '`-E` on each source',
    preprocessing,
  ]);
}

async function generatedProject(files: number, callables: number): Promise<string> {
  const root = scratchFolder('generated');
  for (let file = 0; file < files; file++) {
    const names = Array.from({ length: callables }, (_, index) => `f${file}_${index}`);
    const path = join(root, `part${Math.floor(file / 50)}`, `file${file}`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.h`, names.map((name) => `int ${name}(int value);\n`).join(''));
    const bodies = names.map(
      (name, index) => `int ${name}(int value) {\n  return value > ${index} ? value / 2 : -1;\n}\n`,
    );
    writeFileSync(`${path}.c`, `#include "file${file}.h"\n${bodies.join('')}`);
  }
  for (const args of [['init'], ['add', '-A'], ['commit', '-m', 'Start']]) await git(root, ...args);
  return root;
}

async function timeGrowth(): Promise<void> {
  const changeIn = async (files: number): Promise<number> => {
    const root = await generatedProject(files, 5);
    changeOneFunction(join(root, 'part0', 'file7.c'));
    return askeleton(root, ['--since', 'HEAD']);
  };
  const whole = async (files: number, callables: number): Promise<number> =>
    askeleton(await generatedProject(files, callables), []);
  report('one changed function among 2,000 files', await changeIn(2000), ['among 20', await changeIn(20)]);
  report('a file of 200 callables', await whole(1, 200), ['of 20', await whole(1, 20)]);
  report('a project of 20 files', await whole(20, 5), ['of 2', await whole(2, 5)]);
}

console.log('| Work | Time | Baseline | Ratio |\n| --- | --- | --- | --- |');
for (const argument of process.argv.slice(2)) {
  const [checkout = '', path = ''] = argument.split(':');
  const root = join(scratchFolder('clone'), basename(checkout));
  await git(resolve(process.env.INIT_CWD ?? '.', checkout), 'clone', '.', root);
  await (statSync(join(root, path)).isDirectory() ? timeScaffold : timeChange)(
    `${basename(checkout)} ${path}`,
    root,
    path,
  );
}
await timeGrowth();
