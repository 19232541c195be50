import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { Language, Project } from '../../src/lib/model/project.js';
import { MAX_OUTCOMES } from '../../src/lib/mutants/decisions.js';
import { MutableUnit } from '../../src/lib/mutants/plant.js';
import { assetPath } from '../../src/lib/system/assets.js';
import { makeTree } from '../support/files.js';
import { NEW_GCC } from '../support/new-compiler.js';

async function probed(source: string, language: Language) {
  const root = makeTree({ 'a.c': source });
  const toolchain = { [language]: { command: language === 'c' ? 'gcc' : 'g++', family: 'gcc' } };
  const command = { file: join(root, 'a.c'), language, flags: [] };
  const region = { file: 'a.c', line: 1, endLine: source.split('\n').length };
  const unit = await MutableUnit.read({ root, toolchain } as unknown as Project, command, [region], () => 0);
  let count = 0;
  const decisions = unit!.decisions(() => count++);
  return { root, ...(await unit!.compile(() => false, decisions))! };
}

const DECISIONS = `int decide(int a, int b, int c, int d) { int n = 0;
  if (a && b) n++;
  if ((a && b) || c) n++;
  if ((a || b) && (c || d)) n++;
  if (a || (b && !c) || d) n++;
  if (!(a && b) && (c || !d)) n++;
  if (((a || b) && c) || d) n++;
  if (d) n++;
  return n;
}
`;
const DRIVER = `#include <stdlib.h>
int decide(int, int, int, int);
int main(int count, char **words) {
  while (--count) { int n = atoi(words[count]); decide(n & 1, n & 2, n & 4, n & 8); }
}
`;

interface GcovLine {
  conditions: { count: number; not_covered_true: number[]; not_covered_false: number[] }[];
}

it('shows the same outcomes of each condition as a recent GCC does', async () => {
  const { root, object, decisions } = await probed(DECISIONS, 'c');
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, {
      cwd: root,
      encoding: 'utf8',
      env: { ...process.env, ASKELETON_OUTCOMES: 'table' },
    });
  writeFileSync(join(root, 'main.c'), DRIVER);
  run('gcc', object, 'main.c', assetPath('templates', 'mutants', 'decided.c'), '-o', 'ours');
  run(NEW_GCC.cc, '--coverage', '-fcondition-coverage', 'a.c', 'main.c', '-o', 'theirs');

  for (let input = 0; input < 16; input++) {
    writeFileSync(join(root, 'table'), Buffer.alloc(decisions.length * MAX_OUTCOMES));
    rmSync(join(root, 'theirs-a.gcda'), { force: true });
    for (const program of ['./ours', './theirs']) run(program, String(input));
    const table = readFileSync(join(root, 'table'));
    const report = run(NEW_GCC.cc.replace(/gcc$/, 'gcov'), '--conditions', '-jt', 'theirs-a.gcda');
    const theirs = (JSON.parse(report) as { files: { lines: GcovLine[] }[] }).files[0]!.lines.flatMap(
      ({ conditions }) => conditions,
    ).map(({ count, not_covered_true: ifTrue, not_covered_false: ifFalse }) =>
      Array.from({ length: count / 2 }, (_, at) => !ifTrue.includes(at) || !ifFalse.includes(at)),
    );
    const ours = decisions.map(({ id, conditions }) =>
      conditions.map((_, at) => table.readUInt16LE(id * MAX_OUTCOMES + 2 * at) > 0),
    );
    expect(ours, `input ${input}`).toEqual(theirs);
  }
});

it('leaves out what is constant or cannot be probed, and keeps a function constexpr', async () => {
  const { decisions } = await probed(
    `constexpr int f(int a, const int *p) {
  do { a++; } while (0);
  if (sizeof(long) == 4) a++;
  if constexpr (true) a += a ?: 2;
  if (int n = a) a += n;
  for (int at = 0; at < 2 && p; at++) a += *p ? 1 : 2;
  return a > 1 && f(a - 9, p);
}
static_assert(f(-1, nullptr) == 0);
`,
    'c++',
  );
  expect(decisions.map(({ line, conditions }) => [line, conditions.length])).toEqual([
    [6, 2],
    [6, 1],
    [7, 2],
  ]);
});
