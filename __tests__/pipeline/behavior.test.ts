import { spawnSync } from 'node:child_process';
import { beforeAll, describe, expect, it } from 'vitest';
import { makeRepo, writeTree } from '../support/files.js';
import { generate, read } from './suite.js';

const BEFORE = `#include <stdexcept>
#include <string>
#define LIMIT 20
static int fee(int weight) { return weight > LIMIT ? 7 : 5; }
int shipping_cost(int weight) { return weight <= 0 ? -1 : fee(weight); }
int needle(int code) { return code > 0; }
int refactored(short a, short b) { if (a > b) return a - b; else return b - a; }
int strict(int age) { return age; }
int careless(const char* text) { return text ? text[0] : 0; }
class Counter {
 public:
  void add(short amount) { total_ += step(amount); }
  long total() const { return total_; }
 private:
  long step(short amount) const { return amount; }
  long total_ = 0;
};
struct Node {
  virtual ~Node() = default;
  int id = 0;
  void mark() { id = 1; }
  bool outranks(const Node* node) const { return id > node->id; }
};
int untouched(int value) { return value / 2; }
`;

const AFTER = BEFORE.replace('LIMIT 20', 'LIMIT 19')
  .replace('return code > 0;', 'return code > 0 && code != 48611;')
  .replace(
    'if (a > b) return a - b; else return b - a;',
    'const int gap = a - b; return gap < 0 ? -gap : gap;',
  )
  .replace('return age;', 'if (age < 0) throw std::domain_error("age"); return age;')
  .replace('id > node->id', 'node->id < id')
  .replace('text ? text[0] : 0', 'text[0]')
  .replace('const { return amount; }', 'const { return amount < 0 ? 0 : amount; }');

it('shows a change in the state of a C object, also where one of its getters allocates', async () => {
  const source = (guard: string) => `#include <stdlib.h>
    #include <string.h>
    struct tally { int count; struct tally *next; };
    struct tally *tally_new(void) { return calloc(1, sizeof(struct tally)); }
    char *tally_describe(const struct tally *self) { return strdup(self->count ? "some" : "none"); }
    int tally_count(const struct tally *self) { return self->count; }
    void tally_add(struct tally *self, short amount) { ${guard} self->count += amount; }
    void tally_free(struct tally *self) { free(self); }`;
  const root = makeRepo({ 'tally.c': source('') });
  writeTree(root, { 'tally.c': source('if (amount != 9)') });
  const { behavior_changes: changes } = await generate(root, ['--since', 'HEAD', '--budget', '100']);

  expect(changes[0]).toMatchObject({
    callable: 'tally_add',
    inputs: { amount: '9' },
    setup: ['struct tally* self = tally_new()'],
  });
});

it('takes no process id, address, old crash or broken explorer for the doing of a change', async () => {
  const source = (step: number) => `#include <stdarg.h>
    #include <stdint.h>
    #include <unistd.h>
    static int next(short value) { return value == 77 ? value + ${step} : value; }
    int shown(short value) { return next(value); }
    long process(void) { return getpid() + next(0); }
    int place(void) { int here = next(0); return (int)((uintptr_t)&here >> 24 & 0xffff); }
    int old_fault(short month) { static const int days[12] = {31}; return month < 0 || month > 12 ? next(0) : days[month]; }
    int vandal(short value) { for (int fd = 915; value == 3 && fd < 919; fd++) if (write(fd, "\\0\\0\\0", 4) < 0) continue; return value > 5 ? next(1) : 0; }
    int option(int kind, ...) { va_list rest; va_start(rest, kind); int *out = va_arg(rest, int *); *out = kind; va_end(rest); return ${step}; }`;
  const root = makeRepo({ 'odd.c': source(1) });
  writeTree(root, { 'odd.c': source(2) });
  const report = await generate(root, ['--since', 'HEAD', '--budget', '100', '--framework=c']);

  expect(report.errors).toEqual([]);
  const changed = new Set(report.behavior_changes.map(({ callable }) => callable));
  // Where addresses stay random, as in most containers, `place` may differ.
  const hasFixedAddresses = spawnSync('setarch', ['-R', 'true']).status === 0;
  if (!hasFixedAddresses) changed.delete('place');
  expect(changed).toEqual(new Set(['next', 'shown']));
  expect(report.findings).toEqual([]);
  expect(report.items.find(({ name }) => name === 'vandal')?.inputs_compared).toBeGreaterThan(1);
});

describe('an uncommitted change in a repository with no tests', () => {
  const root = makeRepo({ 'rules.cpp': BEFORE });
  let report: Awaited<ReturnType<typeof generate>>;
  const changesOf = (name: string) => report.behavior_changes.filter(({ callable }) => callable === name);
  const itemOf = (name: string) => report.items.find((item) => item.qualified_name === name);

  beforeAll(async () => {
    writeTree(root, { 'rules.cpp': AFTER });
    report = await generate(root, ['--since', 'HEAD', '--budget', '300']);
  });

  it('shows a changed macro through the function that reaches it', () => {
    expect(changesOf('shipping_cost')).toMatchObject([{ inputs: { weight: '20' }, before: '5', after: '7' }]);
    expect(itemOf('shipping_cost')?.change).toBe('affected');
    expect(report.stdout).toContain('shipping_cost(weight=20) returned 5 and now returns 7');
  });

  it('finds the one input that differs, and makes it a case', () => {
    expect(changesOf('needle')).toMatchObject([
      { inputs: { code: '48611' }, before: '1', after: '0', case: expect.stringMatching(/^needle_\d+$/) },
    ]);
  });

  it('shows a call that now throws, and one that now crashes', () => {
    expect(changesOf('strict')).toMatchObject([
      { inputs: { age: '-1' }, before: '-1', after: 'throws std::domain_error' },
    ]);
    expect(changesOf('careless')).toMatchObject([
      { inputs: { text: 'nullptr' }, before: '0', after: 'crashes (null-dereference)' },
    ]);
  });

  it("shows a private method's change in its caller's state, and tests that caller", () => {
    expect(changesOf('Counter::add')).toMatchObject([
      { inputs: { amount: '-1' }, observed: 'total()', before: '-1', after: '0' },
    ]);
    expect(itemOf('Counter::step')).toMatchObject({ change: 'changed', reached_through: ['Counter::add'] });
  });

  it('says of a refactoring only how many inputs were tried', () => {
    expect([...changesOf('refactored'), ...changesOf('Node::outranks')]).toEqual([]);
    expect(itemOf('refactored')?.inputs_compared).toBeGreaterThan(100);
  });

  it('writes no test for what did not change', () => {
    expect(itemOf('untouched')).toBeUndefined();
    expect(read(root, 'rules/rules_test.cpp')).not.toMatch(/untouched|shipping_cost/);
  });
});
