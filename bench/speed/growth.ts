// The rows that are about size, on generated projects.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchFolder } from '../../src/lib/system/scratch.js';
import { changeOneFunction, SINCE } from './subjects.js';
import { askeleton, git, report, type Timing } from './timing.js';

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

async function changeAmong(files: number): Promise<Timing> {
  const root = await generatedProject(files, 5);
  changeOneFunction(join(root, 'part0', 'file7.c'));
  return askeleton(root, SINCE);
}

const whole = async (files: number, callables: number): Promise<Timing> =>
  askeleton(await generatedProject(files, callables), []);

export async function timeGrowth(rounds: number): Promise<void> {
  await report(['one changed function among 2,000 files', 'among 20'], rounds, async () => ({
    baseline: await changeAmong(20),
    work: await changeAmong(2000),
  }));
  // These take minutes, which evens out the drift by itself.
  await report(['a file of 2,000 callables', 'of 200'], 1, async () => ({
    baseline: await whole(1, 200),
    work: await whole(1, 2000),
  }));
  await report(['a project of 200 files', 'of 20'], 1, async () => ({
    baseline: await whole(20, 5),
    work: await whole(200, 5),
  }));
}
