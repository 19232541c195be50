import { expect, it } from 'vitest';
import { targetFolderOf } from '../../src/lib/build/fuzz-paths.js';
import { Ownership } from '../../src/lib/fuzz/ownership.js';
import type { Operation, Plan } from '../../src/lib/model/operation.js';
import type { Call } from '../../src/lib/model/scenario.js';

const NODE = { role: 'object', class: 'node', mutable: true };

function operation(name: string, objects: number, makes: boolean) {
  const result = { object: makes ? { class: 'node', holding: 'pointer' } : undefined };
  return { id: name, name, arguments: Array(objects).fill(NODE), result } as Operation;
}

const [create, addChild, detach] = [
  operation('create', 0, true),
  operation('add', 1, true),
  operation('detach', 1, true),
];
const [adopt, destroy] = [operation('adopt', 2, false), operation('destroy', 1, false)];
const call = (role: Call['role'], of: Operation, ...bindings: number[]): Call => ({
  role,
  operation: of,
  bindings,
  values: [],
});

const parent = call('setup', create);
const adding = [parent, call('test', addChild, 0), call('release', destroy, 0)];
const detaching = [
  parent,
  call('setup', addChild, 0),
  call('test', detach, 0),
  call('release', destroy, 0),
  call('release', destroy, 1),
];
const ownership = new Ownership({} as Plan, [adding, detaching]);

it('does not release a child because another case detached and released one', () => {
  expect(ownership.withReleases(adding)).toEqual(adding);
});

it('releases a result that was null in its own case', () => {
  expect(ownership.withReleases([call('test', create)])).toEqual([
    call('test', create),
    call('release', destroy, 0),
  ]);
});

it('refuses calls that may or may not move an object between owners', () => {
  const adopting = [
    parent,
    parent,
    call('test', adopt, 0, 1),
    call('release', destroy, 0),
    call('release', destroy, 1),
  ];
  for (const program of [detaching, adopting])
    expect(ownership.withReleases(program)).toContain('depends on');
});

it.each([
  ['suite/a/fuzz/targets.mk', 'suite/a'],
  ['suite/a/fuzz/seeds/parse/parse_1', 'suite/a'],
  ['suite/a/fuzz/parse_fuzz.cpp', 'suite/a'],
  ['suite/a/fuzz/fuzz_fixture.hpp', 'suite/a/fuzz'],
  ['suite/fuzz/seeds/a/Makefile', 'suite/fuzz/seeds/a'],
])('files %s under the target in %s', (path, folder) => {
  expect(targetFolderOf(path)).toBe(folder);
});
