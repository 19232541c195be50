import { expect, it } from 'vitest';
import { editedFlagsOf } from '../../src/lib/changes/build-files.js';
import { hunksOf } from '../../src/lib/changes/diff.js';
import { looseEditsOf } from '../../src/lib/changes/loose-edits.js';

const edits = (before: string, after: string) =>
  looseEditsOf({ file: 'a.h', text: before }, { file: 'a.h', text: after }, new Set()).map(
    ({ kind, line }) => `${kind} ${line}`,
  );

it('finds the runs of items that were replaced', () => {
  expect(hunksOf([...'abcde'], [...'axcef'])).toEqual([
    { before: { start: 1, end: 2 }, after: { start: 1, end: 2 } },
    { before: { start: 3, end: 4 }, after: { start: 3, end: 3 } },
    { before: { start: 5, end: 5 }, after: { start: 4, end: 5 } },
  ]);
});

it.each([
  ['a macro', '#define A 1\n#define B 2\n', '#define A 1\n#define B 3\n', ['macro 2']],
  ['an entry of a table', 'int t[] = {\n1,\n2};\n', 'int t[] = {\n1,\n3};\n', ['declaration 3']],
  ['a field', 'struct s {\nint a;\nint b;\n};', 'struct s {\nint a;\nlong b;\n};', ['declaration 3']],
  ['an enumerator put first', 'enum e { A, B };', 'enum e { Z, A, B };', ['declaration 1']],
  ['main', 'int main() {\nf();\n}', 'int main() {\ng();\n}', ['function 2']],
  [
    'a lost virtual',
    'class c {\npublic:\nvirtual void f();\n};',
    'class c {\npublic:\nvoid f();\n};',
    ['prototype 3'],
  ],
  ['a condition', '#if A\nint x;\n#endif', '#if B\nint x;\n#endif', ['declaration 2']],
  ['comments and layout', 'int x=1; // a\n#define A  1', '/* b */ int x =\n1;\n#define A 1', []],
  ['new things', 'int x;', '#include <a.h>\n#define N 1\nint x;\nint f(void);\nstruct s { int a; };', []],
  ['an enumerator put last', 'enum e { A, B };', 'enum e { A, B, C };', []],
  ['a static that is gone', 'static int n = 1;\nint x;', 'int x;', []],
  ['a renamed guard', '#ifndef A\n#define A\nint x;\n#endif', '#ifndef B\n#define B\nint x;\n#endif', []],
])('outside callables: %s', (_, before, after, expected) => {
  expect(edits(before, after)).toEqual(expected);
});

it.each([
  ['Makefile', 'CFLAGS = -O2 -DLIMIT=3', 'CFLAGS = -O2 -DLIMIT=4', [[1, 1]]],
  ['Makefile', 'N = 3\nCFLAGS = -DLIMIT=$(N)', 'N = 4\nCFLAGS = -DLIMIT=$(N)', [[1, 1]]],
  ['Makefile', 'CFLAGS = -O2\nSRC = a.c', 'CFLAGS = -O2 -Wall # more\nSRC = a.c b.c', []],
  [
    'CMakeLists.txt',
    'target_compile_definitions(a PRIVATE\n  X\n  Y)',
    'target_compile_definitions(a PRIVATE\n  Y)',
    [[2, 2]],
  ],
  ['CMakeLists.txt', 'add_library(a a.c)', 'add_library(a a.c b.c)\nadd_subdirectory(tests)', []],
])('in a %s, tells flags from other edits', (file, before, after, expected) => {
  expect(editedFlagsOf(file, before, after)).toEqual(expected);
});
