import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate, makeTest, outcomes, read, scaffold, SUITE, valuesOf } from '../controls/support.js';
import { commit, git, makeRepo, makeTree, writeTree } from '../support/files.js';

const MAKEFILE = 'all:\n\tcc -m32 -fshort-enums -I. -c clock.c\n';
const CLOCK = `#include <config.h>
enum unit { TICKS, SECONDS };
struct span { enum unit unit; char sign; };
_Static_assert(sizeof(void *) == 4 && sizeof(struct span) == 2, "the layout of the target");
unsigned long longest(void) { return 0ul - STEP; }
struct span turned(struct span span) { span.unit = span.unit == TICKS ? SECONDS : TICKS; return span; }
`;

test("a suite has the build's ABI, and passes in a clone that lacks a header which git ignores", async () => {
  const root = makeRepo({ Makefile: MAKEFILE, 'clock.c': CLOCK, '.gitignore': 'config.h\n' });
  writeTree(root, { 'config.h': '#define STEP 2\n' });
  const { report } = await generate(root, '--budget=10', '--max-cases=2');
  expect(report).toMatchObject({ framework: 'c', warnings: [], dropped_tests: [] });
  expect(outcomes(report)).toEqual({ longest: 'generated', turned: 'generated' });
  expect(valuesOf(read(root, `${SUITE}/clock/clock.cfg`), 'expected')).toContain('4294967294');

  commit(root);
  const clone = join(makeTree(), 'clone');
  git(root, 'clone', '.', clone);
  const { status, output } = makeTest(clone);
  expect(status, output).toBe(0);
});

test('warns that the values are 64-bit ones where the framework has no 32-bit library', async () => {
  const root = makeTree({ Makefile: MAKEFILE, 'clock.c': 'long one(void) { return 1; }\n' });
  const { report, files } = await scaffold(root, '--framework=gtest');
  expect(report.warnings).toEqual([expect.stringMatching(/-m32.*64-bit code.*--framework c/)]);
  expect(files['clock/Makefile']).not.toContain('-m32');
});
