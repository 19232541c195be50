import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { Language, Project } from '../../src/lib/model/project.js';
import { describeMutant } from '../../src/lib/mutants/model.js';
import { MutableUnit } from '../../src/lib/mutants/plant.js';
import { makeTree } from '../support/files.js';

const SOURCE = `#define TWICE(x) ((x) + (x))
struct pair { int a, b; };
struct pair same(struct pair p) { return p; }
int grade(int n) {
  int unused = 7;
  char name[4] = "abc";
  struct pair p = {1, 2};
  p = same(p);
  switch (n) { case 3: return name[0]; default: break; }
  if (n < 10) n = TWICE(n);
  return n;
}
`;
const DRIVER = `#include <stdio.h>
int grade(int);
static int on;
#ifdef __cplusplus
extern "C"
#endif
int askeleton_mutant(int id) { return id == on; }
int main(int count, char **words) {
  sscanf(words[count - 1], "%d", &on);
  printf("%d %d %d", grade(3), grade(4), grade(10));
}
`;

it.each([
  ['gcc', 'gcc', 'c'],
  ['clang++', 'clang', 'c++'],
] as [string, string, Language][])(
  'plants all faults in one object with %s',
  async (command, family, language) => {
    const root = makeTree({ 'a.c': SOURCE, 'main.c': DRIVER });
    const project = { root, toolchain: { [language]: { command, family } } } as unknown as Project;
    const region = { file: 'a.c', line: 4, endLine: 12 };
    let count = 0;
    const unit = (await MutableUnit.read(
      project,
      { file: join(root, 'a.c'), language, flags: [] },
      [region],
      () => ++count,
    ))!;
    const { object, mutants } = (await unit.compile(() => true))!;
    execFileSync(command, ['-w', object, '-x', language, 'main.c', '-o', 'program'], { cwd: root });
    const idOf = (description: string) => mutants.find((each) => describeMutant(each) === description)!.id;
    const run = (id: number) => execFileSync(join(root, 'program'), [String(id)], { encoding: 'utf8' });

    expect(run(0)).toBe('97 8 10');
    expect(run(idOf('`<` became `<=` on line 10'))).toBe('97 8 20');
    expect(run(idOf('`n < 10` was never true on line 10'))).toBe('97 4 10');
    expect(run(idOf('the case `3` was dropped on line 9'))).toBe('6 8 10');
    // No switch can stand in the initialiser of an array, nor in its size, and the macro's `+` is not the author's.
    expect(mutants.length).toBeLessThan(unit.mutants.length);
    expect(unit.fixedLines.get(region)).toContain(6);
    expect(mutants.map(describeMutant).join()).not.toContain('`+` became');

    const [dead, live] = [idOf('`7` became one more on line 5'), idOf('`<` became `<=` on line 10')];
    expect(await unit.equivalent(new Set([dead, live]))).toEqual([dead]);
  },
);

it('keeps the other faults of C++ that spells a null pointer as 0', async () => {
  const lines = Array.from({ length: 20 }, (_, index) => `  if (p[${index}] == 0) return n > 1 ? *p : 0;\n`);
  const root = makeTree({ 'a.cpp': `int *first(int **p, int n) {\n${lines.join('')}  return 0;\n}\n` });
  const project = { root, toolchain: { 'c++': { command: 'g++', family: 'gcc' } } } as unknown as Project;
  const command = { file: join(root, 'a.cpp'), language: 'c++' as const, flags: [] };
  let count = 0;
  const unit = await MutableUnit.read(
    project,
    command,
    [{ file: 'a.cpp', line: 1, endLine: 23 }],
    () => ++count,
  );
  const { mutants } = (await unit!.compile(() => true))!;
  expect(mutants.filter(({ description }) => description === '`>` became `>=`')).toHaveLength(20);
});
