import { expect, test } from 'vitest';
import { renderComment, type ReportView } from '../../src/stages/7-report/index.js';
import { commit, makeRepo, makeTree } from '../support/files.js';
import { generate, outcomes, scaffold } from '../controls/support.js';

const core = (onWindows: string) => `#include "port.h"
#if defined(_WIN32) || \\
    defined(__CYGWIN__)
int tick(void) {
#ifdef _WIN64
  return ${onWindows};
#else
  return 32;
#endif
}
#else
int tick(void) { return 1; }
#endif
#if 0
int old(void) { return 0; }
#endif
`;
const PROJECT = {
  Makefile: 'all:\n\tcc -c core.c\n',
  'core.c': core('64'),
  'port.h': '#ifdef __linux__\n#define PORT 1\n#else\n#define PORT 2\n#define SLOW\n#endif\n',
  'core-win32.c': 'int tick(void) { return 2; }\n',
  'queue.c': '#include "port.h"\n#include <sys/event.h>\nint poll_queue(void) { return PORT; }\n',
  'optional.c': 'int optional(int n) { return n; }\n',
  'adapter.h': '#include <adapter.h>\nstatic inline int attach(loop *l) { return 1; }\n',
};
const places = ({ not_built = [] }: { not_built?: { file: string; line: number; end_line: number }[] }) =>
  not_built.map(({ file, line, end_line }) => `${file}:${line}-${end_line}`);

test('a whole run lists what the build leaves out, and still reports a real error', async () => {
  const broken = 'static inline int api(void) { return 1; }\n#error unfinished\n';
  const { report } = await scaffold(makeTree({ ...PROJECT, 'public.h': broken }), '--framework=c');
  expect(outcomes(report)).toEqual({ tick: 'generated', optional: 'generated' });
  expect(report.errors.map(({ file }) => file)).toEqual(['public.h']);
  expect(places(report)).toEqual(['adapter.h:1-2', 'core-win32.c:1-1', 'core.c:2-10', 'queue.c:1-3']);
  expect(report.not_built?.[2]?.why).toContain('#if defined(_WIN32) || defined(__CYGWIN__)');
  expect(report.configuration).toBe('Make');
});

test('a change to code for other platforms succeeds, and lists only what was edited', async () => {
  const root = makeRepo(PROJECT);
  commit(root, {
    'core.c': core('65'),
    'port.h': PROJECT['port.h'].replace('#define SLOW\n', ''),
    'core-win32.c': 'int tick(void) { return 3; }\n',
  });
  const { report, stdout } = await generate(root, '--since=HEAD~', '--framework=c', '--no-run');
  expect(report).toMatchObject({ errors: [], items: [] });
  expect(places(report)).toEqual(['core-win32.c:1-1', 'core.c:2-10', 'port.h:3-4']);
  const view = { report, delivery: { kind: 'nothing' }, newCases: 0, head: 'abc', filesUrl: '', runUrl: '' };
  for (const text of [stdout, renderComment(view as ReportView, 60_000)]) {
    expect(text.match(/leaves out the code for win32/g)).toHaveLength(1);
    expect(text.match(/does not take the branch/g)).toHaveLength(2);
  }
});

test('a source that the build compiles only within another is no error', async () => {
  const { report } = await scaffold(
    makeTree({
      Makefile: 'all:\n\tcc -c app/main.c\n',
      'app/main.c': 'typedef int count;\n#include "../parts/part.c"\n',
      'parts/part.c': 'count next(count n) { return n + 1; }\n',
    }),
    '--framework=c',
  );
  expect(report.errors).toEqual([]);
  expect(report.not_built).toMatchObject([
    { file: 'parts/part.c', why: expect.stringContaining('app/main.c') },
  ]);
});

test("with no build, another platform's header is no error, and a missing package is named", async () => {
  const { report } = await scaffold(
    makeTree({
      'gui.c': '#include <windows.h>\nint show(void) { return 1; }\n',
      'log.c': '#include <systemd/nowhere.h>\nint note(void) { return 1; }\n',
    }),
    '--framework=c',
  );
  expect(places(report)).toEqual(['gui.c:1-2']);
  expect(report.errors).toMatchObject([
    { file: 'log.c', message: expect.stringContaining('libsystemd-dev') },
  ]);
});
