import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { commit, git, makeRepo, makeTree, writeTree } from '../support/files.js';
import { casesOf, generate, make, read } from './suite.js';

const SOURCE = `#include "shop.h"
static int fee(int weight) { return weight > HEAVY ? 7 : 5; }
int shipping_cost(int weight) { return weight <= 0 ? -1 : fee(weight); }
int discount(int total) { return total >= 100 ? 10 : 0; }
int rounded(int cents) { return cents / 100; }
`;
const FILES = { 'shop.c': SOURCE, 'shop.h': '#define HEAVY 20\nint shipping_cost(int weight);\n' };
const CFG = 'shop/shop.cfg';
const BUDGET = ['--budget', '100'];

const sectionOf = (cfg: string, name: string) =>
  new RegExp(`//// callable ${name} [^]*?(?=//// callable|$)`).exec(cfg)?.[0].trim();

it("puts the values that a changed getter alters in others' tests down to that getter", async () => {
  const source = (extra: number) => `class Bag {
    public:
      void add(short count) { size_ += count; }
      long size() const { return size_ + ${extra}; }
    private:
      long size_ = 0;
    };`;
  const root = makeRepo({ 'bag.cpp': source(0) });
  await generate(root, BUDGET);
  commit(root);
  writeTree(root, { 'bag.cpp': source(1) });
  const report = await generate(root, [...BUDGET, '--since', 'HEAD']);

  expect(new Set(report.behavior_changes.map(({ callable }) => callable))).toEqual(new Set(['Bag::size']));
  expect(casesOf(read(root, 'bag/bag.cfg'), 'Bag_add')[0]).toEqual({ count: '3', 'expected.size': '4' });
  expect(report.dropped_tests).toEqual([]);
});

it("keeps another file's tests building and passing when the functions that they borrow change", async () => {
  const header =
    'struct box { int weight; int *contents; };\nstruct box *box_new(void);\nvoid box_free(struct box *box);\nint box_weight(const struct box *box);\n';
  const source = (start: number) => `#include <stdlib.h>\n#include "box.h"
    struct box *box_new(void) { struct box *box = calloc(1, sizeof *box); box->weight = ${start}; return box; }
    void box_free(struct box *box) { free(box); }
    int box_weight(const struct box *box) { return box->weight; }`;
  const root = makeRepo({
    'box.h': header,
    'box.c': source(0),
    'load.c': '#include "box.h"\nvoid load(struct box *box, short amount) { box->weight += amount; }\n',
  });
  await generate(root, BUDGET);
  expect(read(root, 'load/load_test.cpp')).toContain('box_weight(box)');
  commit(root);

  writeTree(root, {
    'box.h': header.replace('box_weight', 'box_mass'),
    'box.c': source(10).replace('box_weight', 'box_mass'),
  });
  const report = await generate(root, [...BUDGET, '--since', 'HEAD']);
  expect(report.dropped_tests).toEqual([]);
  expect(report.behavior_changes.map(({ callable }) => callable)).not.toContain('load');
  expect(casesOf(read(root, 'load/load.cfg'), 'load')[0]).toEqual({
    amount: '3',
    'expected.box': '{weight: 13}',
  });
  expect(make(root, 'test').passes).toBe(true);
});

describe('a project with a committed suite', () => {
  const root = makeRepo(FILES);
  let original: string;
  const since = () => generate(root, [...BUDGET, '--since', 'HEAD']);
  const editSource = (from: string, to: string) => writeTree(root, { 'shop.c': SOURCE.replace(from, to) });
  const editCfg = (edit: (cfg: string) => string) =>
    writeTree(root, { [`tests/generated/${CFG}`]: edit(read(root, CFG)) });

  beforeAll(async () => {
    await generate(root, BUDGET);
    commit(root);
    git(root, 'tag', 'start');
    original = read(root, CFG);
  });
  beforeEach(() => {
    git(root, 'reset', '--hard', 'start');
    git(root, 'clean', '-fd');
  });

  it('passes in a fresh clone elsewhere, and fails there when a result changes', () => {
    const clone = join(makeTree(), 'other place');
    git(root, 'clone', '.', clone);
    expect(make(clone, 'test').passes).toBe(true);
    expect(git(clone, 'status', '--porcelain')).toBe('');
    writeTree(clone, { 'shop.c': SOURCE.replace('>= 100', '> 100') });
    const { passes, output } = make(clone, 'test');
    expect(passes).toBe(false);
    expect(output).toMatch(/shop\.cfg:\d+: 'expected' differs[^]*total=100/);
  });

  it('is left byte for byte by a rerun, and written alike from nothing', async () => {
    await generate(root, BUDGET);
    expect(git(root, 'status', '--porcelain')).toBe('');
    rmSync(join(root, 'tests'), { recursive: true });
    await generate(root, [...BUDGET, '--jobs', '1']);
    expect(git(root, 'status', '--porcelain')).toBe('');
  });

  it('takes nothing for a change of comments and formatting', async () => {
    editSource('int discount(int total) {', '/* Loyalty. */\nint\ndiscount( int total )\n{');
    expect((await since()).items).toEqual([]);
    expect(read(root, CFG)).toBe(original);
  });

  it('updates the changed function alone, and says what changed', async () => {
    editSource('>= 100 ? 10', '>= 100 ? 15');
    const report = await since();
    expect(report.items.map(({ name, change }) => `${name} ${change}`)).toEqual(['discount changed']);
    expect(report.behavior_changes).toContainEqual(
      expect.objectContaining({
        callable: 'discount',
        inputs: { total: '100' },
        before: '10',
        after: '15',
        pinned: false,
      }),
    );
    expect(casesOf(read(root, CFG), 'discount')).toContainEqual({ total: '100', expected: '15' });
    for (const name of ['fee', 'shipping_cost', 'rounded'])
      expect(sectionOf(read(root, CFG), name)).toBe(sectionOf(original, name));
  });

  it('keeps what a person edited or added, even with --force, and reports it when it fails', async () => {
    const added =
      '# From the price list.\ndiscount_large:\n{\n  total = 5000; # a wholesale order\n  expected = 10;\n};\n';
    editCfg((cfg) => `${cfg.replace('cents=3;', 'cents=42;')}\n${added}`);
    editSource('>= 100 ? 10', '>= 100 ? 15');
    const report = await generate(root, [...BUDGET, '--force']);
    expect(read(root, CFG)).toContain(added);
    expect(read(root, CFG)).toContain('cents=42;');
    expect(report.failing_tests).toEqual([
      expect.objectContaining({ case: 'discount_large', callable: 'discount', pinned: true }),
    ]);
  });

  it("removes a removed function's tests, and switches off a person's case of it", async () => {
    editCfg((cfg) => cfg.replace('cents=3;', 'cents=42;'));
    editSource('int rounded(int cents) { return cents / 100; }\n', '');
    const report = await since();
    expect(report.removed).toEqual(['rounded']);
    expect(read(root, 'shop/shop_test.cpp')).not.toContain('rounded');
    expect(casesOf(read(root, CFG), 'rounded')).toEqual([
      { 'case.enabled': 'false', cents: '42', expected: '0' },
    ]);
    expect(sectionOf(read(root, CFG), 'discount')).toBe(sectionOf(original, 'discount'));
    expect(make(root, 'test').passes).toBe(true);
  });

  it('carries cases over a changed signature where they fit, and disables the pinned ones that do not', async () => {
    editCfg((cfg) => cfg.replace('cents=3;', 'cents=42;').replace('total=3;', 'total=43;'));
    writeTree(root, {
      'shop.c': SOURCE.replace('rounded(int cents)', 'rounded(long amount)')
        .replace('cents /', 'amount /')
        .replace('discount(int total)', 'discount(int total, int years)'),
    });
    const report = await since();
    expect(casesOf(read(root, CFG), 'rounded')).toContainEqual({ cents: '42', expected: '0' });
    expect(casesOf(read(root, CFG), 'discount')).toContainEqual({
      'case.enabled': 'false',
      total: '43',
      expected: '0',
    });
    expect(report.failing_tests).toEqual([]);
    expect(report.items.map(({ status }) => status)).toEqual(['generated', 'generated']);
  });

  it('moves the tests of a renamed file, and removes those of a deleted one', async () => {
    git(root, 'mv', 'shop.c', 'store.c');
    await since();
    expect(existsSync(join(root, 'tests/generated/shop'))).toBe(false);
    expect(sectionOf(read(root, 'store/store.cfg'), 'discount')).toBe(sectionOf(original, 'discount'));
    commit(root);
    git(root, 'rm', 'store.c');
    await since();
    expect(existsSync(join(root, 'tests/generated/store'))).toBe(false);
  });

  it('never overwrites a .cfg that it cannot read', async () => {
    editCfg((cfg) => cfg.replace('\ttotal=3;', '<<<<<<< ours\n\ttotal=3;'));
    writeTree(root, {
      'other.c': 'int one(void) { return 1; }\n',
      'broken.c': 'int two(void) { return missing; }\n',
    });
    const damaged = read(root, CFG);
    const report = await generate(root, BUDGET);
    expect(readFileSync(join(root, 'tests/generated', CFG), 'utf8')).toBe(damaged);
    expect(report.errors.map(({ file }) => file)).toEqual(['broken.c', `tests/generated/${CFG}`]);
    expect(report.items.find(({ name }) => name === 'one')?.status).toBe('generated');
  });
});
