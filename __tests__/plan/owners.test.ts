import { expect, it } from 'vitest';
import { casesOf, generate, read } from '../pipeline/suite.js';
import { makeTree } from '../support/files.js';

const HEADER = `
  typedef struct slot { int used; } slot;
  typedef struct tab { int width; } tab;
  typedef struct pool { slot slots[2]; tab *(*tab_at)(int); } pool;
  extern pool shared_pool;
  pool pool_make(int used);
  slot *pool_slot(pool *self, int index);
  int slot_used(const slot *self);
  int tab_width(const tab *self);`;

const SOURCE = `#include "pool.h"
  static tab tabs[] = {{4}, {9}};
  static tab *tab_at(int index) { return &tabs[index & 1]; }
  pool shared_pool = {{{0}, {0}}, tab_at};
  pool pool_make(int used) { pool made = {{{0}, {used}}, tab_at}; return made; }
  slot *pool_slot(pool *self, int index) { return &self->slots[index & 1]; }
  int slot_used(const slot *self) { return self->used; }
  int tab_width(const tab *self) { return self->width; }`;

const common = { owner_type: 'pool', subject: 'pointer' };
const types = {
  slot: { ...common, owner_expr: 'pool_make(7)', callable: 'pool_slot(1)' },
  tab: { ...common, owner_expr: 'shared_pool', owner_subject: 'reference', callable: 'tab_at(1)' },
};

it("gets an object from its owner in plain C, through a function or the owner's member", async () => {
  const root = makeTree({
    'pool.h': HEADER,
    'pool.c': SOURCE,
    '.askeleton/instance_strategies.json': JSON.stringify({ types }),
  });
  const report = await generate(root, [
    '--framework',
    'c',
    '--budget',
    '10',
    '--only',
    'slot_used|tab_width',
  ]);
  expect(report.summary.tests).toMatchObject({ passed: 2, dropped: 0 });
  const cfg = read(root, 'pool/pool.cfg');
  expect(casesOf(cfg, 'slot_used')).toMatchObject([{ expected: '7' }]);
  expect(casesOf(cfg, 'tab_width')).toMatchObject([{ expected: '9' }]);
});
