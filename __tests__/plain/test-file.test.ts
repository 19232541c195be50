import { describe, expect, it } from 'vitest';
import { holdsEdits, merged, piecesOf, signed, textOf, unsignedMark } from '../../src/lib/plain/test-file.js';

const HEAD = '#include "fixture.hpp"\n';

/** A file as a run writes it. Each test expects the given text. */
function recorded(tests: Record<string, string>) {
  const blocks = Object.entries(tests).map(
    ([name, text]) => `${unsignedMark(false)}\nTEST(group, ${name}) {\n  EXPECT_EQ(f(), "${text}");\n}\n`,
  );
  return textOf(piecesOf([HEAD, ...blocks].join('\n')).map(signed));
}

const regenerated = (file: string, tests: Record<string, string>) =>
  textOf(merged(piecesOf(file), piecesOf(recorded(tests))));

describe('a plain test file', () => {
  const first = { a_1: 'one}', b_1: 'two' };
  const file = recorded(first);

  it('updates, adds and removes recorded tests in their order', () => {
    const second = { z_1: '0', a_1: 'uno', a_2: 'dos', c_1: 'tres' };
    expect(regenerated(file, second)).toBe(recorded(second));
    expect(regenerated(regenerated(file, {}), first)).toBe(file);
  });

  it.each([
    ['a changed value', (text: string) => text.replace('"two"', '"2"')],
    ['a comment within', (text: string) => text.replace('"two");', '"two");  // agreed')],
    ['a comment above', (text: string) => text.replace(/\/\/ rec.*\n.*b_1/, '// Agreed.\n$&')],
    ['a removed mark', (text: string) => text.replace(/\/\/ rec.*\n(.*b_1)/, '$1')],
  ])('keeps a test with %s', (_, edit) => {
    expect(regenerated(edit(file), { ...first, b_1: 'other' })).toBe(edit(file));
    expect(regenerated(edit(file), { a_1: first.a_1 })).toBe(edit(file));
    expect(holdsEdits(piecesOf(edit(file)), HEAD)).toBe(true);
  });

  it('keeps added code', () => {
    const own = '\nstatic int helper() { return 1; }\n\nTEST(group, own) { EXPECT_EQ(helper(), 1); }\n';
    expect(regenerated(file + own, { a_1: 'x' })).toBe(recorded({ a_1: 'x' }) + own);
  });

  it('takes no formatting for an edit, and keeps it', () => {
    const formatted = file
      .replaceAll(' {\n  ', '\n{\n\t')
      .replace('"two"', '"t"\n"wo"')
      .replaceAll('\n', '\r\n');
    expect(holdsEdits(piecesOf(formatted), HEAD)).toBe(false);
    expect(regenerated(formatted, first)).toBe(formatted);
    expect(regenerated(formatted, { ...first, b_1: 'new' })).toContain('  EXPECT_EQ(f(), "new");\r\n');
  });
});
