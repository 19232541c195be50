import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { readResults } from '../../src/lib/verifier/results.js';
import { makeTree } from '../support/files.js';
import { buildOf, cfgOf, contextOf, run, TEST_PRELUDE, writeSuite } from './suite.js';

const SCENARIOS = `${TEST_PRELUDE}
#include <string.h>
#include <time.h>
#include <unistd.h>
#include "askeleton_hooks.h"
#include "askeleton_types.h"
#include "askeleton_test.h"
int add(int a, int b);
struct link { struct link *next; };
struct label { const char *text; unsigned char length; };
struct slate { char text[4]; char *end; };
ASKELETON_STRUCT(as_link, struct link) { ASKELETON_MEMBER(next, POINTER_TO(as_link)); }
ASKELETON_STRUCT(as_label, struct label) { ASKELETON_BUFFER(text, length, POINTER_TO(AS(char))); }
ASKELETON_STRUCT(as_slate, struct slate) { ASKELETON_BUFFER(text, end, ARRAY_OF(self->text, AS(char))); }
TEST_SCENARIO(link) { (void)IN(struct link, "list", as_link); }
TEST_SCENARIO(label) { (void)IN(struct label, "label", as_label); }
TEST_SCENARIO(slate) { struct slate *slate = askeleton_in("slate", as_slate); EXPECT("expected", slate->end - slate->text); }
TEST_SCENARIO(room) { OUT_BUFFER(int, out, IN(size_t, "size")); }
TEST_SCENARIO(half) { EXPECT("expected", 0.5); }
TEST_SCENARIO(throws) { EXPECT("expected.throws", 1); EXPECT("expected.what", 2); }
static int calls;
TEST_SCENARIO(add) { result("expected", add(number("width"), number("b"))); result("expected.b", number("b")); }
TEST_SCENARIO(add_twice) { result("expected", 2 * number("width")); }
TEST_SCENARIO(EOF) { result("expected", getchar()); }
TEST_SCENARIO(alone) {
  result("expected", ++calls + (access("left", F_OK) == 0));
  fclose(fopen("left", "w"));
}
TEST_SCENARIO(zone) { time_t start = 0; result("expected", localtime(&start)->tm_hour); }
TEST_SCENARIO(print) { printf("a;\\"\\n\\xff"); fputs("oops", stderr); }
TEST_SCENARIO(unstable) { result("expected", getpid()); }
TEST_SCENARIO(unstable_detail) { result("expected", 1); result("expected.pid", getpid()); }
TEST_SCENARIO(optional) { number("limit.has_value"); }
TEST_SCENARIO(aborts) { fputs("last words", stderr); abort(); }
TEST_SCENARIO(exits) { exit(0); }
TEST_SCENARIO(hangs) { for (;;) pause(); }
TEST_SCENARIO(overruns) { ((char *)askeleton_allocate(4))[number("at")] = 1; }
TEST_SCENARIO(leaks) { for (int i = 0; i < 9; i++) result("expected", malloc(8) != NULL); }
TEST_SCENARIO(hooked) { result("expected", calls); }
static void say(void *text) { fputs(text, stdout); }
TEST_SCENARIO(deferring) { askeleton_defer(say, "b"); askeleton_defer(say, "a"); }
__attribute__((constructor)) static void choose_oracle(void) {
  if (getenv("PROPERTY")) askeleton_use_oracle(askeleton_oracle_property);
}
void askeleton_set_up(const char *name) { if (strcmp(name, "hooked_1") == 0) calls = 7; }
void askeleton_tear_down(const char *name) { if (strcmp(name, "deferring_1") == 0) say("c"); }
askeleton_verdict askeleton_validate(const char *name, const char *key, const char *expected, const char *actual) {
  (void)key, (void)actual;
  if (strcmp(name, "hooked_strict") == 0) return ASKELETON_FAIL;
  return strcmp(expected, "anything") == 0 ? ASKELETON_PASS : ASKELETON_DEFAULT;
}
`;

const context = contextOf(makeTree({ 'sum.c': 'int add(int a, int b) { return a + b; }\n' }), 'c');
const program = join(context.outDir, '.build/sum/sum_test');

beforeAll(() => {
  writeSuite(context, [buildOf(context, 'sum.c')], {
    'sum/sum_test.c': SCENARIOS,
    'sum/sum.cfg': cfgOf({ add_1: 'width=1 b=2 expected=3' }),
  });
  const made = run(context.outDir, 'make', [
    'EXTRA_CFLAGS=-fsanitize=address,undefined -Wall -Wextra -Werror',
  ]);
  expect(made, made.output).toMatchObject({ status: 0 });
});

function runCases(cases: Record<string, string>, env: Record<string, string> = {}, args: string[] = []) {
  const folder = makeTree({ 'a.cfg': cfgOf(cases) });
  const ended = run(folder, program, args, {
    ASKELETON_CFG: 'a.cfg',
    ASKELETON_RESULTS: 'results',
    TMPDIR: folder,
    ...env,
  });
  const results = readResults(join(folder, 'results'));
  return { ...ended, folder, results, statuses: results.map(({ status }) => status) };
}

describe('the runner', () => {
  it('finds its .cfg file from any folder', () => {
    expect(run('/', program)).toEqual({
      status: 0,
      output: 'ok      add.add_1\n1 passed, 0 failed, 0 skipped\n',
    });
  });

  it('isolates cases from each other and from the machine', () => {
    const { status, output, folder } = runCases(
      { alone_1: 'expected=1', alone_2: 'expected=1', EOF_1: 'expected=-1', zone_1: 'expected=0' },
      { TZ: 'JST-9' },
    );
    expect(status, output).toBe(0);
    expect(readdirSync(folder).sort()).toEqual(['a.cfg', 'results']);
  });

  it.each([
    ['the longest scenario name', 'add_twice_1', 'width=2 expected=4'],
    ['a case named as its scenario', 'add', 'width=1 b=1 expected=2'],
    ['printed output', 'print_1', 'expected.stdout="a;\\x22\\n\\xff" expected.stderr="oops"'],
    ['an unstable result that the case leaves out', 'unstable_detail_1', 'expected=1'],
    ['a second run that agrees', 'unstable_detail_1', ''],
    ['a smoke case', 'unstable_1', 'case.smoke=true'],
    ['the value of an empty optional', 'optional_1', 'limit.has_value=0 limit.value=4'],
    ['an input that an exception leaves unread', 'throws_1', 'later=1 expected.throws=1'],
    ['a pointer to the end of an array member', 'slate_1', 'slate.text=ab expected=2'],
    ['a set-up hook', 'hooked_1', 'expected=7'],
    ['a validator', 'hooked_2', 'expected=anything'],
    ['deferred actions, then the tear-down hook', 'deferring_1', 'expected.stdout="abc"'],
  ])('passes with %s', (_, name, lines) => {
    expect(runCases({ [name]: lines }).results).toMatchObject([{ name, status: 'passed', message: '' }]);
  });

  it('shows the case, its inputs, both values and the line', () => {
    const { status, results } = runCases({ add_1: 'width=1 b=2 expected=4' });
    expect(status).toBe(1);
    expect(results[0]).toMatchObject({
      message: "a.cfg:5: 'expected' differs\n  expected: 4\n  actual:   3\nin case add_1\n  width=1\n  b=2",
      mismatches: [{ key: 'expected', expected: '4', actual: '3' }],
      crashed: false,
    });
  });

  it.each([
    ['added_1', '', "a.cfg:1: no scenario takes case 'added_1'"],
    ['add_1', 'widht=1 b=2', "'width': is missing; is 'widht' on line 3 meant to be it?"],
    [
      'add_1',
      'width=1 b=2 expectd=3',
      "a.cfg:5: the scenario never reads 'expectd'; did you mean 'expected'?",
    ],
    ['add_1', 'width=1 b=2 expected.c=2', "'expected.c' was not observed; did you mean 'expected.b'?"],
    ['add_1', 'width=1 b=2 expected.throws=int', 'nothing was thrown'],
    ['throws_1', 'expected.throws=1 expectd.what=3', "a.cfg:4: the scenario never reads 'expectd.what'"],
    ['half_1', 'expected=0,5', "a.cfg:3: 'expected' differs; it has a comma"],
    ['link_1', 'list.next.nxt=nullptr', "a.cfg:1: 'list.next.next': the case has no such key"],
    ['label_1', `label.text=${'a'.repeat(256)}`, "a.cfg:3: 'label.text': it is too long"],
    ['room_1', `size=1${'é'.repeat(40)}`, "\\xc3\\xa9\\xc3' is not a whole number"],
    ['room_1', 'size=99999999999999', 'above 1 GiB'],
    ['unstable_1', '', "'expected' differs between two runs"],
    ['hooked_strict', 'expected=0', "'expected' differs"],
  ])('fails %s with %s', (name, lines, message) => {
    expect(runCases({ [name]: lines }).results).toMatchObject([
      { status: 'failed', message: expect.stringContaining(message) },
    ]);
  });

  it.each([
    ['aborts_1', '', /signal 6 .*\nlast words/],
    ['exits_1', '', /exit\(0\)/],
    ['overruns_1', 'at=4', /sanitizer[^]*heap-buffer-overflow/],
    ['leaks_1', 'expected=1', /sanitizer[^]*leaked/],
    ['add_1', 'width=2147483647 b=1 expected.b=1', /sanitizer[^]*signed integer overflow/],
  ])('loses %s alone', (name, lines, message) => {
    expect(runCases({ [name]: lines, add_2: 'width=1 b=2 expected=3' }).results).toMatchObject([
      { status: 'failed', crashed: true, message: expect.stringMatching(message) },
      { status: 'passed' },
    ]);
  });

  it('lets a case leak that says so', () => {
    expect(runCases({ leaks_1: 'case.leaks=true expected=1' }).results).toMatchObject([{ status: 'passed' }]);
  });

  it('ends a hang', () => {
    expect(runCases({ hangs_1: '' }, { ASKELETON_TIMEOUT: '0.1' }).output).toContain(
      'did not end within 0.1 s',
    );
  });

  it('compares everything with the property oracle', () => {
    const { results } = runCases({ unstable_detail_1: 'expected=1' }, { PROPERTY: '1' });
    expect(results[0]?.mismatches).toMatchObject([{ key: 'expected.pid' }]);
  });

  it('runs in one process for a debugger', () => {
    const cases = { alone_1: 'expected=1', add_1: '', alone_2: 'expected=2' };
    expect(runCases(cases, { ASKELETON_NO_FORK: '1' }).statuses).toEqual(['passed', 'failed', 'passed']);
  });

  it('runs nothing from a damaged file', () => {
    const { status, output, results } = runCases({ add_1: 'b=1 b=2' });
    expect([status, results]).toEqual([2, []]);
    expect(output).toContain("a.cfg:4: error: duplicate key 'b'");
  });
});

describe('the plain C main', () => {
  const cases = {
    add_1: 'case.name="a <b>"',
    gone_1: 'case.enabled=false',
    alone_1: '',
    alone_2: '',
    alone_3: '',
  };
  const names = (...args: string[]) => runCases(cases, {}, args).results.map(({ name }) => name);

  it('filters, shuffles and stops early', () => {
    expect(names('--filter=alone.*')).toEqual(['alone_1', 'alone_2', 'alone_3']);
    expect(names('--fail-fast')).toEqual(['add_1']);
    const shuffled = runCases(cases, {}, ['--list', '--shuffle=1']).output.match(/\w+_\d/g)!;
    expect(shuffled).not.toEqual(Object.keys(cases));
    expect(shuffled.sort()).toEqual(Object.keys(cases).sort());
  });

  it('writes JUnit XML', () => {
    const xml = readFileSync(join(runCases(cases, {}, ['--junit=out.xml']).folder, 'out.xml'), 'utf8');
    expect(xml).toContain('tests="5" failures="1" errors="0" skipped="1"');
    expect(xml).toContain('name="add_1 (a &#60;b&#62;)"><failure>');
  });
});
