import { beforeAll, describe, expect, it } from 'vitest';
import { unquote } from '../../src/lib/values/text.js';
import { runCli } from '../support/cli.js';
import { driver, drivenCases, exampleWith, QUICK } from './support.js';

const SHELF = 'include/inventory/shelf.hpp';

async function recorded(paths: string[], env: Record<string, string> = {}) {
  const root = exampleWith('cpp', { 'tools/store.cpp': driver('store.cpp'), [SHELF]: driver('shelf.hpp') });
  const { code, stderr } = await runCli(
    root,
    ['record', '--driver', 'tools/store.cpp', ...QUICK, ...paths],
    env,
  );
  expect(stderr).not.toContain('The driver');
  expect(code).toBe(0);
  return root;
}

const valuesIn = (root: string, cfg: string) => drivenCases(root, cfg).map((each) => Object.values(each));
const including = (...values: string[]) => expect.arrayContaining(values);

describe('recording a C++ driver', () => {
  let root: string;
  beforeAll(async () => {
    root = await recorded(['src/inventory.cpp']);
  });

  it('gives a method the object of the latest constructor, and the calls that it needs', () => {
    const takes = valuesIn(root, 'src/inventory/inventory.cfg').filter((each) =>
      each.includes('"hex bolts "'),
    );
    expect(takes).toEqual([including('732', 'Hex Bolts', '41', '40')]);
    expect(takes[0]).not.toContain('washers');
  });

  it('keeps a call that throws', () => {
    expect(valuesIn(root, 'src/inventory/inventory.cfg')).toContainEqual(
      including('rivets', '9', 'shop::OutOfStock'),
    );
  });
});

describe.each([
  ['gcc', 'g++'],
  ['clang', 'clang++'],
])('recording inline code with %s', (CC, CXX) => {
  let cases: string[][];
  beforeAll(async () => {
    cases = valuesIn(await recorded([SHELF], { CC, CXX }), 'include/inventory/shelf/shelf.cfg');
  });

  it.each([
    ['an overload after a virtual call', ['"top; left"', 'true']],
    ['the other overload', ['55', 'false']],
    ['a struct', ['12', '80.25', 'true']],
    ['an instance of a template', ['345', '678']],
  ])('records %s', (_, values) => {
    expect(cases).toContainEqual(including(...values));
  });

  it('does not cut long text short', () => {
    expect(cases.flat().map(unquote)).toContain('x'.repeat(3000));
  });
});
