import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { makeTree } from '../support/files.js';
import { casesOf, fixture, generate, read, skipsOf } from './suite.js';

describe('code that misbehaves', () => {
  const root = fixture('hazards');
  let report: Awaited<ReturnType<typeof generate>>;

  beforeAll(async () => {
    report = await generate(root, ['--budget', '200'], {
      GITHUB_TOKEN: 'secret',
      INPUT_TOKEN: 'secret',
      GITHUB_OUTPUT: '/dev/null',
    });
  });

  it('still gets tests', () => {
    expect(skipsOf(report)).toEqual({});
  });

  it.each(['this_year', 'coin', 'process', 'address', 'leftover', 'zone', 'machine'])(
    '%s: only the steady member is asserted',
    (name) => {
      expect(casesOf(read(root, 'unsteady/unsteady.cfg'), name)).toEqual([{ 'expected.steady': '1' }]);
    },
  );

  it('runs each case from the same state, and without the secrets', () => {
    const cfg = read(root, 'unsteady/unsteady.cfg');
    expect(casesOf(cfg, 'next_ticket')).toEqual([{ expected: '1' }]);
    expect(casesOf(cfg, 'sees_secrets')).toEqual([{ expected: '0' }]);
  });

  it.each(['quits', 'spins', 'hoards', 'babbles', 'leaks'])('%s: only that input is left out', (name) => {
    // Where the case makes the allocation fail, nothing is hoarded or leaked.
    const cases = casesOf(read(root, 'faults/faults.cfg'), name).filter((each) => !each.failing_allocation);
    const inputs = cases.map(({ value }) => value);
    expect(inputs.length).toBeGreaterThan(0);
    expect(inputs).not.toContain('7');
  });

  it('reports the bugs and not the preconditions', () => {
    expect(report.findings.map(({ callable, line, kind }) => `${callable}:${line} ${kind}`)).toEqual([
      'copy_name:17 stack-buffer-overflow',
      'average:23 division-by-zero',
      'month_length:27 out-of-bounds-index',
      'initial:41 double-free',
    ]);
    expect(report.broken_preconditions.map(({ callable }) => callable)).toEqual(
      expect.arrayContaining(['positive', 'add', 'divide', 'letter_at', 'first_of_first']),
    );
  });

  it('gives each finding a minimal program that shows it', () => {
    expect(report.findings[0]?.call).toMatch(/^copy_name\("\w{8}"\);$/);
    for (const { reproducer } of report.findings) {
      writeFileSync(join(root, 'reproducer.c'), reproducer);
      execFileSync('sh', ['-c', /root: (.*) && /.exec(reproducer)![1]!], { cwd: root });
      expect(spawnSync('./a.out', { cwd: root, encoding: 'utf8' }).stderr).toMatch(/Sanitizer|runtime error/);
    }
  });
});

describe.each(['kernel', 'libc'])('under the %s guard', (guard) => {
  it('a call that would reach outside its folder has no effect, and no test unless it is faked', async () => {
    const outside = makeTree({ 'kept.txt': 'kept' });
    let connections = 0;
    const listener = createServer(() => connections++);
    await new Promise<void>((listening) => listener.listen(0, '127.0.0.1', listening));
    const root = makeTree({
      'reach.c': `
        #include <arpa/inet.h>
        #include <stdio.h>
        #include <stdlib.h>
        #include <unistd.h>
        int writes(void) { FILE *file = fopen("${outside}/new.txt", "w"); return file && !fclose(file); }
        int deletes(void) { return remove("${outside}/kept.txt"); }
        #define COMMAND "touch ${outside}/spawned.txt"
        #define LISTENER {AF_INET, htons(${(listener.address() as AddressInfo).port}), {htonl(INADDR_LOOPBACK)}, {0}}
        /* A call through a pointer gets no fake, so only the guard is in its way. */
        int spawns(void) { int (*run)(const char *) = system; return run(COMMAND); }
        int connects(void) {
          struct sockaddr_in to = LISTENER;
          int (*make)(int, int, int) = socket;
          int (*dial)(int, const struct sockaddr *, socklen_t) = connect;
          return dial(make(AF_INET, SOCK_STREAM, 0), (struct sockaddr *)&to, sizeof to);
        }
        int spawns_a_fake(void) { return system(COMMAND); }
        int connects_to_a_fake(void) {
          struct sockaddr_in to = LISTENER;
          const int fd = socket(AF_INET, SOCK_STREAM, 0), result = connect(fd, (struct sockaddr *)&to, sizeof to);
          return close(fd) + result;
        }
        int writes_here(void) { FILE *file = fopen("scratch.txt", "w"); return file && !fclose(file); }`,
    });
    const report = await generate(root, ['--budget', '0'], { ASKELETON_GUARD: guard }).finally(() =>
      listener.close(),
    );

    const blocked = 'blocked_by_guard';
    expect(skipsOf(report)).toEqual({
      writes: blocked,
      deletes: blocked,
      spawns: blocked,
      connects: blocked,
    });
    expect(report.warnings.some((warning) => warning.includes('intercepts'))).toBe(guard === 'libc');
    expect(readFileSync(join(outside, 'kept.txt'), 'utf8')).toBe('kept');
    expect(['new.txt', 'spawned.txt'].filter((name) => existsSync(join(outside, name)))).toEqual([]);
    expect(connections).toBe(0);
  });
});

it('does not record a member that its constructor leaves unset', async () => {
  const root = makeTree({
    'gauge.cpp':
      'class Gauge { public: Gauge() {} bool is_set() const { return level_ != 0; } private: long level_; };',
  });
  const report = await generate(root, ['--budget', '0']);
  expect(casesOf(read(root, 'gauge/gauge.cfg'), 'Gauge_is_set')).toEqual([{ 'case.smoke': 'true' }]);
  expect(report.dropped_tests).toEqual([]);
});

it('goes on without sanitizers, and says so', async () => {
  const root = makeTree({
    'box.c': readFileSync(join(import.meta.dirname, '../../examples/c/src/stack.c')),
    'stack.h': readFileSync(join(import.meta.dirname, '../../examples/c/src/stack.h')),
  });
  const report = await generate(root, ['--budget', '50'], { ASKELETON_SANITIZERS: 'off' });
  expect(skipsOf(report)).toEqual({});
  expect(report.warnings.join()).toContain('no working sanitizers');
  expect(read(root, 'box/box_test.cpp')).toContain('stack_free(stack);');
});
