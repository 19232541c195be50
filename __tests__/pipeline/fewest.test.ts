// The choice of cases that users get by default.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import type { Report } from '../../src/lib/model/report.js';
import { renderComment, renderFollowUp } from '../../src/stages/7-report/markdown/documents.js';
import type { ReportView } from '../../src/stages/7-report/markdown/view.js';
import { commit, git, makeRepo, writeTree } from '../support/files.js';
import { casesOf, generateByDefault, read, skipsOf } from './suite.js';

const FLAGS = ['--framework=c', '--budget=100'];
const SOURCE = `static int fee(short weight) {
  return weight > 20 ? 7 : 5;
}
static int unused(short count) { return count + 1; }
int cost(short weight) {
  if (weight <= 0) return -1;
  return fee(weight);
}
`;

const viewOf = (report: Report): ReportView => ({
  report,
  newCases: report.summary.tests.added,
  delivery: { kind: 'nothing' },
  partial: false,
  head: '0123456789abcdef',
  outDir: 'tests/generated',
  filesUrl: 'https://example.invalid/blob',
  runUrl: 'https://example.invalid/run',
});

describe('a file with a static helper', () => {
  const root = makeRepo({ 'post.c': SOURCE });
  const cfg = () => read(root, 'post/post.cfg');
  let first: Report;

  beforeAll(async () => {
    first = await generateByDefault(root, FLAGS);
    commit(root);
  });
  beforeEach(() => void git(root, 'checkout', '.'));

  it('gets the cases that hold each bound, through the caller', () => {
    const weights = casesOf(cfg(), 'cost').map(({ weight }) => weight);
    expect(weights).toEqual(expect.arrayContaining(['0', '1', '20', '21']));
    expect(weights.length).toBeLessThanOrEqual(6);
    expect(skipsOf(first)).toEqual({ fee: 'tested_through_callers' });
    expect(casesOf(cfg(), 'unused').length).toBeGreaterThan(0);
    expect(first.summary.branches.covered).toBe(first.summary.branches.total);
  });

  it("says in the follow-up's description what each case holds", () => {
    expect(renderFollowUp(viewOf(first), {}, 65_000)).toMatch(
      /What is now held[^]*`cost_\d` failed when `>` became `>=` on line 2/,
    );
  });

  it('is left as it is by a refactoring whose faults the suite notices', async () => {
    writeTree(root, { 'post.c': SOURCE.replace('weight > 20 ? 7 : 5', 'weight <= 20 ? 5 : 7') });
    expect((await generateByDefault(root, [...FLAGS, '--since=HEAD'])).verdict).toBe('same');
    expect(git(root, 'status', '--porcelain', 'tests')).toBe('');
  });

  it('gets direct cases for the helper once that is named', async () => {
    await generateByDefault(root, [...FLAGS, '--only=^fee$']);
    expect(casesOf(cfg(), 'fee').length).toBeGreaterThan(0);
  });
});

it("gives no case for an edit whose faults the project's own tests notice, and says so", async () => {
  const source = (body: string) => `int is_child(short age) {\n  return ${body};\n}\n`;
  const root = makeRepo({
    'age.c': source('age < 12'),
    'tests/age_test.c':
      'int is_child(short age);\nint main(void) { return is_child(11) != 1 || is_child(12) != 0; }\n',
    Makefile:
      'age.o: age.c\n\t$(CC) -c age.c\nage_test: tests/age_test.c age.o\n\t$(CC) -o $@ $^\ncheck: age_test\n\t./age_test\n',
  });
  writeTree(root, { 'age.c': source('age <= 11') });
  const report = await generateByDefault(root, [...FLAGS, '--since=HEAD']);
  expect(skipsOf(report)).toEqual({ is_child: 'already_tested' });
  expect(existsSync(join(root, 'tests/generated'))).toBe(false);
  expect(renderComment(viewOf(report), 65_000)).toContain(
    "There are no tests to add. The project's own tests notice faults planted in 1 edited function",
  );
});

it('checks by what an object prints where no getter shows a fault', async () => {
  const root = makeRepo({
    'tag.cpp': `#include <cstdio>
class Tag {
  int width = 0;
 public:
  bool widen(short by) { width = by + 1; return true; }
  void print() const;
};
void Tag::print() const { std::printf("%d", width); }
`,
  });
  await generateByDefault(root, ['--budget=100', '--only=widen']);
  const cases = casesOf(read(root, 'tag/tag.cfg'), 'Tag_widen');
  expect(cases.some((each) => each['expected.stdout'] === String(Number(each.by) + 1))).toBe(true);
});
