import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runCli } from '../support/cli.js';
import { makeTree } from '../support/files.js';
import { filesIn, outcomes, read, scaffold } from './support.js';

const FILES = {
  'src/a.h': 'int one(int x);\nint two(int x);\n',
  'src/a.c': `#include "a.h"
static int hidden(int x) { return x; }

int one(int x) {
  return hidden(x);
}
int two(int x) { return x; }
#if LEVEL == 2
int extra(int x) { return x; }
#endif
`,
  'src/b.c': 'int three(int x) { return x; }\n',
  'include/impl.c': 'int four(int x) { return x; }\n',
};
const root = makeTree(FILES);
const listed = async (...args: string[]) => Object.keys(outcomes((await scaffold(root, ...args)).report));

describe('the scope', () => {
  it('follows a path that is a link to a source', async () => {
    const linked = makeTree({ 'src/b.c': FILES['src/b.c'] });
    symlinkSync('src/b.c', join(linked, 'alias.c'));
    expect(outcomes((await scaffold(linked, 'alias.c')).report)).toEqual({ three: 'generated' });
  });

  it('is every source outside include/, unless that is asked for', async () => {
    expect(await listed()).toEqual(['hidden', 'one', 'two', 'three']);
    expect(await listed('--include-impl-under-include')).toContain('four');
  });

  it('follows --only, --exclude and --exported', async () => {
    expect(await listed('--only=^t')).toEqual(['two', 'three']);
    expect(await listed('--only=^t', '--exclude=two')).toEqual(['three']);
    expect(outcomes((await scaffold(root, '--exported')).report)).toMatchObject({
      hidden: 'not_exported',
      one: 'generated',
    });
  });

  it('is the callable at path:line', async () => {
    expect(await listed('src/a.c:5')).toEqual(['one']);
    expect(await listed('src/a.c:2:8', 'src/a.c:7', 'src/b.c')).toEqual(['hidden', 'two', 'three']);
    expect(await listed('src/a.h:2')).toEqual(['two']);
    await expect(listed('src/a.c:3')).rejects.toThrow(
      /src\/a.c:3 is in no function.*one at line 4, hidden at line 2/s,
    );
  });

  it('is dealt out among shards', async () => {
    expect([await listed('--shard=1/2'), await listed('--shard=2/2')]).toEqual([
      ['hidden', 'one', 'two'],
      ['three'],
    ]);
  });
});

describe('the build options', () => {
  it("put --extra-arg after the project's flags and --extra-arg-before ahead of them", async () => {
    const project = makeTree({
      ...FILES,
      'out/compile_commands.json': JSON.stringify([
        { directory: '..', file: 'src/a.c', command: 'cc -ULEVEL -c src/a.c' },
      ]),
    });
    const sees = async (flag: string) =>
      'extra' in outcomes((await scaffold(project, '-p', 'out', 'src/a.c', flag)).report);
    expect(await sees('--extra-arg=-DLEVEL=2')).toBe(true);
    expect(await sees('--extra-arg-before=-DLEVEL=2')).toBe(false);
    expect(await listed('--extra-arg-before=-DLEVEL=2')).toContain('extra');
  });

  it('write a compile database with --bootstrap-compdb', async () => {
    const project = makeTree(FILES);
    await scaffold(project, '-p', 'out', '--bootstrap-compdb', 'src/b.c');
    expect(read(project, 'out/compile_commands.json')).toContain('b.c');
  });
});

describe('templates', () => {
  it('are replaced one at a time, and get parameters', async () => {
    const folder = makeTree({ 'test/scenario.cpp.liquid': '// {{ params.team }}: {{ scenario.name }}\n' });
    const { code } = await scaffold(
      root,
      'src/b.c',
      `--template-dir=${folder}`,
      '--template-params=team=Red',
    );
    expect(code).toContain('// Red: three');
    expect(code).toContain('#include "b_fixture.hpp"');
  });

  it('that are broken are named with the line', async () => {
    const folder = makeTree({ 'test/test.cpp.liquid': '\n{{ nothing }}\n' });
    await expect(scaffold(root, `--template-dir=${folder}`)).rejects.toThrow(/test\.cpp\.liquid:2:/);
  });
});

describe('a run that writes nothing', () => {
  it('prints tests and cases with --stdout', async () => {
    const before = filesIn(root);
    const { stdout, stderr, code } = await runCli(root, [
      'src/a.c:7',
      '--stdout',
      '--no-run',
      '--hooks',
      '--report-json',
    ]);
    expect(code, stderr).toBe(0);
    expect(stdout).toMatch(
      /^\/\/ tests\/generated\/src\/a\/a_test.cpp\n[^]*TEST_SCENARIO\(two\)[^]*\ntwo_1:/,
    );
    expect(stdout).not.toMatch(/SCENARIO\(one|tested/);
    expect(filesIn(root)).toEqual(before);
  });

  it('lists callables and files with --dry-run', async () => {
    const before = filesIn(root);
    const { stdout } = await runCli(root, ['--dry-run', '--bootstrap-compdb', '--exported']);
    expect(stdout).toMatch(/Would test 3 callables\n {2}src\/a.c:4: one \(new\)/);
    expect(stdout).toContain('src/a.c:2: hidden (not_exported)');
    expect(stdout).toMatch(/Would create\n[^]*tests\/generated\/src\/b\/b.cfg/);
    expect(filesIn(root)).toEqual(before);
  });
});

describe('the command line', () => {
  it('needs no framework with --no-run, and writes each report', async () => {
    const project = makeTree({
      ...FILES,
      'bare/c++': '#!/bin/sh\ncase "$*" in *-E*-x\\ c++\\ -) exit 1;; esac\nexec c++ "$@"\n',
    });
    const cxx = join(project, 'bare/c++');
    chmodSync(cxx, 0o755);
    const refused = await runCli(project, ['src/b.c', `--cxx=${cxx}`]);
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('gtest is not installed') });

    const reports = [
      '--report=r.json',
      '--report-json',
      '--log-json=log.json',
      '--sarif=r.sarif',
      '--lcov=r.info',
      '--html=r.html',
    ];
    const result = await runCli(project, [
      'src/b.c',
      `--cxx=${cxx}`,
      '--no-run',
      '--out-dir=t',
      '--quiet',
      '--no-system-files-refresh',
      ...reports,
    ]);
    expect(result).toEqual({ code: 0, stdout: '', stderr: '' });
    expect(read(project, 't/askeleton_report.json')).toBe(read(project, 'r.json'));
    expect(JSON.parse(read(project, 'log.json')).counts.generated).toBe(1);
    expect(read(project, 'r.html')).toContain('three');
    expect(['r.sarif', 'r.info'].map((name) => existsSync(join(project, name)))).toEqual([true, true]);
  });

  it('lists callables with --verbose, and signatures with --debug', async () => {
    const printed = async (flag: string) =>
      (await runCli(makeTree(FILES), ['src/b.c', '--no-run', flag])).stdout;
    expect(await printed('--verbose')).toMatch(/1 {2}three +\d+ cases\n\n/);
    expect(await printed('--debug')).toContain('int three(int x)');
  });

  it("keeps a compiler error's place, goes on with the others, and fails if there are none", async () => {
    const project = makeTree({ ...FILES, 'src/bad.c': 'int bad(void) {\n  return nothing;\n}\n' });
    const some = await runCli(project, ['--no-run']);
    expect(some).toMatchObject({ code: 0, stdout: expect.stringMatching(/^src\/bad.c:2:10: error: /m) });
    expect((await runCli(project, ['--no-run', 'src/bad.c'])).code).toBe(2);
  });

  it('asks for the driver that it is to record', async () => {
    expect(await runCli(root, ['record'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no driver'),
    });
    expect((await runCli(root, ['record', '--driver=src/c.c'])).stderr).toMatch(
      /The driver .*c\.c does not exist/,
    );
  });
});
