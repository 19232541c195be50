import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compareProjects } from '../../src/lib/changes/compare.js';
import { changedFiles } from '../../src/lib/changes/revisions.js';
import { snapshotAt } from '../../src/lib/changes/snapshot.js';
import { projectAt } from '../../src/lib/project/relocate.js';
import { targetsOf } from '../../src/lib/project/targets.js';
import { load } from '../project/support.js';
import { commit, git, makeRepo, type Files } from '../support/files.js';

const shop = {
  'rate.h':
    '#define FREE 50\nenum zone { NEAR = 1, FAR = 2 };\nint rate(int weight);\nint flat(void);\nextern int fee;\n',
  'rate.c': `#include "rate.h"
int fee = 2;
static int step(int weight) { return weight / 10; }
int rate(int weight) { return step(weight) + 5; }
int flat(void) { return 3; }
`,
  'cart.h': '#include "rate.h"\nint total(int price);\n#define TOTAL(price) total(price)\n',
  'cart.c': `#include "cart.h"
int total(int price) { return price + rate(1); }
int is_free(int price) { return price > FREE; }
int is_far(int zone) { return zone == FAR; }
int with_fee(int price) { return price + fee; }
`,
  'bill.c': '#include "cart.h"\nint bill(void) { return TOTAL(9); }\nint nothing(void) { return 0; }\n',
  // Would be reported if it were ever analysed.
  'broken.c': 'not C at all',
};

async function compare(before: Files, edits: Files, deleted: string[] = []) {
  const root = makeRepo(before);
  const base = git(root, 'rev-parse', 'HEAD');
  for (const file of deleted) rmSync(join(root, file));
  commit(root, edits);
  const head = await load(root);
  const old = await projectAt(head, await snapshotAt(root, base));
  const files = await changedFiles(root, base);
  return (await compareProjects(head, old, files, targetsOf(head), { templateTypes: {} })).compared;
}

async function changesOf(...args: Parameters<typeof compare>) {
  const all = (await compare(...args)).flatMap(({ changes }) => [...changes]);
  return Object.fromEntries(all.filter(([, change]) => change !== 'unchanged'));
}

const edit = (files: Record<string, string>, file: string, from: string, to: string) => ({
  [file]: files[file]!.replace(from, to),
});

test('comments and formatting change nothing', async () => {
  const edits = {
    ...edit(shop, 'rate.c', '{ return 3; }', '{\n  return 3; // flat\n}'),
    ...edit(shop, 'rate.h', 'FREE 50', 'FREE   50'),
  };
  expect(await compare(shop, edits)).toEqual([]);
});

test('a changed helper affects its callers in every source, also through a macro', async () => {
  expect(await changesOf(shop, edit(shop, 'rate.c', '/ 10', '/ 20'))).toEqual({
    step: 'changed',
    rate: 'affected',
    total: 'affected',
    bill: 'affected',
  });
});

test('a macro, an enumerator and a variable reach only their users', async () => {
  const edits = {
    'rate.h': shop['rate.h'].replace('50', '60').replace('FAR = 2', 'FAR = 3'),
    ...edit(shop, 'rate.c', 'fee = 2', 'fee = 4'),
  };
  expect(await changesOf(shop, edits)).toEqual({
    is_free: 'changed',
    is_far: 'affected',
    with_fee: 'affected',
  });
});

test('reports new and removed callables, and a source that no longer compiles', async () => {
  const edits = {
    ...edit(shop, 'bill.c', 'nothing', 'zero'),
    ...edit(shop, 'cart.c', 'price + fee', 'price + tip'),
  };
  const [bill, cart, ...rest] = await compare(shop, edits);
  expect(Object.fromEntries(bill!.changes)).toEqual({ bill: 'unchanged', zero: 'new' });
  expect(bill?.removed.map(({ id }) => id)).toEqual(['nothing']);
  expect(cart).toMatchObject({ unit: { file: 'cart.c', line: 5 }, removed: [] });
  expect(rest).toEqual([]);
});

test('a callable that moved, or whose file was renamed, is unchanged', async () => {
  const moved = 'int total(int price) { return price + rate(1); }\n';
  const edits = {
    ...edit(shop, 'cart.c', moved, ''),
    'bill.c': shop['bill.c'] + moved,
    'price.c': shop['rate.c'],
  };
  const results = await compare(shop, edits, ['rate.c']);
  expect(
    results.flatMap(({ changes }) => [...changes.values()]).filter((change) => change !== 'unchanged'),
  ).toEqual([]);
  expect(results.map(({ target, baseTarget, movedIn }) => [target.file, baseTarget?.file, movedIn])).toEqual([
    ['bill.c', 'bill.c', ['total']],
    ['cart.c', 'cart.c', []],
    ['price.c', 'rate.c', []],
  ]);
});

const locks = {
  'lock.hpp': 'struct Lock { ~Lock(); int wait(int time); int count = 0; };\nstruct Size { int width; };\n',
  'lock.cpp':
    '#include "lock.hpp"\nLock::~Lock() { count = 1; }\nint Lock::wait(int time) { return time; }\n',
  'job.cpp':
    '#include "lock.hpp"\nint run() { Lock lock; return 1; }\nint width(Size size) { return size.width; }\n',
};

test('a destructor in another source and a type affect those that use them', async () => {
  expect(await changesOf(locks, edit(locks, 'lock.cpp', 'count = 1', 'count = 2'))).toEqual({
    'run()': 'affected',
  });
  expect(await changesOf(locks, edit(locks, 'lock.hpp', 'int width', 'short width'))).toEqual({
    'width(Size)': 'affected',
  });
});

test('a changed signature keeps its counterpart', async () => {
  const edits = {
    ...edit(locks, 'lock.hpp', 'int time', 'long time'),
    ...edit(locks, 'lock.cpp', 'int time', 'long time'),
  };
  const [lock, ...rest] = await compare(locks, edits);
  expect(lock).toMatchObject({
    changes: new Map([['Lock::wait(long)', 'changed']]),
    counterparts: new Map([['Lock::wait(long)', 'Lock::wait(int)']]),
    removed: [],
  });
  expect(rest).toEqual([]);
});

test('analyses only some of the files that a header reaches, but all that use an edited macro', async () => {
  const header = (member: string, limit: number) =>
    `struct box { int size;${member} };\n#define LIMIT ${limit}\n`;
  const source = (index: number, result: string) =>
    `#include "all.h"\nint f${index}(struct box *box) { return ${result}; }\n`;
  const sources = Array.from({ length: 12 }, (_, index) => [`f${index}.c`, source(index, 'box->size')]);
  const compared = await compare(
    { ...Object.fromEntries(sources), 'z.c': source(99, 'LIMIT'), 'all.h': header('', 1) },
    { 'all.h': header(' int kind;', 2) },
  );
  expect(compared.length).toBeLessThan(12);
  expect([...compared.at(-1)!.changes.values()]).toEqual(['changed']);
});

test('a source that did not compile before has changed only where its text has', async () => {
  const source = (result: string) => `int kept(void) { return 1; }\nint mended(void) { return ${result}; }\n`;
  expect(await changesOf({ 'a.c': source('undeclared') }, { 'a.c': source('2') })).toEqual({
    mended: 'changed',
  });
});
