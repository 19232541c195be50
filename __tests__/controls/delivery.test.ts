import { execFileSync, spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { settingsFromFlags } from '../../src/lib/options/resolve.js';
import { runPipeline } from '../../src/pipeline.js';
import { terminalLog } from '../../src/stages/7-report/terminal.js';
import { CLI, runCli } from '../support/cli.js';
import { commit, makeRepo, makeTree, writeTree } from '../support/files.js';
import { filesIn, generate, makeTest, outcomes, QUICK, read, SUITE } from './support.js';

const FILES = { 'a.c': 'int one(int x) { return x > 1; }\n', 'b.c': 'int two(int x) { return x > 2; }\n' };
const PINNED = 'two_mine:\n{\n\tx=3;\n\texpected=1;\n};\n';
const B_CFG = `${SUITE}/b/b.cfg`;

async function suiteWithAnEdit() {
  const root = makeRepo(FILES);
  await generate(root, '--no-run');
  commit(root, { [B_CFG]: read(root, B_CFG) + PINNED });
  return root;
}

describe('another framework', () => {
  it('takes over the whole suite, and leaves nothing of the old one', async () => {
    const root = await suiteWithAnEdit();
    await generate(root, '--no-run', '--framework=c', 'a.c');
    const paths = Object.keys(filesIn(join(root, SUITE)));
    expect(paths.filter((path) => /(_test|_main)\.c(pp)?$|_fixture/.test(path))).toEqual([
      '.askeleton/askeleton_main.c',
      'a/a_fixture.h',
      'a/a_test.c',
      'b/b_fixture.h',
      'b/b_test.c',
    ]);
    const { status, output } = makeTest(root);
    expect(status, output).toBe(0);
    expect(output).toContain('two_mine');
  });

  it('that another run has switched to meanwhile is not mixed with ours', async () => {
    const root = await suiteWithAnEdit();
    const { options } = settingsFromFlags(['--no-run', '--force', 'a.c'], root, root);
    const log = terminalLog('quiet', () => undefined);
    const progress = (text: string) => {
      if (text.startsWith('a.c:'))
        execFileSync(process.execPath, [CLI, '--no-run', '--framework=c', '--quiet', 'b.c'], { cwd: root });
    };
    await expect(runPipeline({ root, options, log: { ...log, progress } })).rejects.toThrow(
      /b\.c use c and this run's use gtest/,
    );
    expect(makeTest(root).status).toBe(0);
  });

  it('is refused while a target cannot follow', async () => {
    const root = await suiteWithAnEdit();
    writeTree(root, { [B_CFG]: `${read(root, B_CFG)}oops\n` });
    const before = filesIn(root);
    const { code, stderr } = await runCli(root, ['--no-run', '--framework=c', 'a.c']);
    expect(code).toBe(2);
    expect(stderr).toMatch(/cannot be switched to c[^]*b\.cfg:\d+:1: error/);
    expect(filesIn(root)).toEqual(before);
  });
});

describe("a person's own tests in a target's folder", () => {
  it('are left alone, and the other targets are written', async () => {
    const mine = { 'a/Makefile': 'all:\n\techo mine\n', 'a/a_test.cpp': '// mine\n' };
    const root = makeTree(FILES);
    writeTree(join(root, SUITE), mine);
    const { report } = await generate(root, '--no-run');
    expect(outcomes(report)).toEqual({ one: 'folder_in_use', two: 'generated' });
    expect(report.errors).toMatchObject([{ file: `${SUITE}/a/Makefile` }]);
    expect(filesIn(join(root, SUITE, 'a'))).toEqual({
      Makefile: mine['a/Makefile'],
      'a_test.cpp': '// mine\n',
    });
  });
});

describe('--no-run', () => {
  const SOURCE = `template <class T> bool big(T value) { return value > T(3); }
    inline int boom(int) { return *(volatile int *)0; }\n`;

  it('leaves out the instances that a template rejects', async () => {
    const root = makeTree({ 'big.hpp': SOURCE });
    await generate(root, '--no-run', '--only=big');
    expect(read(root, `${SUITE}/big/big.cfg`).match(/(?<=scenario )\w+/g)).toEqual(['big_int', 'big_double']);
  });

  it("links a header's source, and not a tool of the same name", async () => {
    const root = makeTree({
      'include/limit.h': 'extern int limit;\n',
      'include/limit.c': '#include "limit.h"\nint main(void) { return limit; }\n',
      'src/limit.c': '#include "../include/limit.h"\nint limit = 3;\n',
      'src/over.c': '#include "../include/limit.h"\nint over(int x) { return x > limit; }\n',
    });
    await generate(root, '--no-run', '--framework=c', '--include-impl-under-include', '--only=over');
    expect(read(root, `${SUITE}/src/over/Makefile`).match(/\w+\/limit\.c\b/g)).toEqual(['src/limit.c']);
  });

  it('adds nothing that a run has tried in vain', async () => {
    const root = makeTree({ 'big.hpp': SOURCE });
    await generate(root, '--budget=10');
    const before = filesIn(join(root, SUITE, 'big'));
    await generate(root, '--no-run');
    expect(filesIn(join(root, SUITE, 'big'))).toEqual(before);
  });
});

describe("names that are make's syntax", () => {
  it('are built again when they change, and only then', async () => {
    const name = 'a::b;c=d|e%(f)';
    const root = makeTree({
      [`${name}.h`]: '#define LIMIT 1\n',
      [`${name}.c`]: `#include "${name}.h"\nint one(int x) { return x > LIMIT; }\n`,
    });
    expect(outcomes((await generate(root, ...QUICK)).report)).toEqual({ one: 'generated' });
    expect(makeTest(root).status).toBe(0);
    expect(makeTest(root)).toEqual({ status: 0, output: expect.not.stringContaining('Compiling') });
    writeTree(root, { [`${name}.h`]: '#define LIMIT 99999\n' });
    expect(makeTest(root).output).toMatch(/[1-9] failed/);
    rmSync(join(root, `${name}.h`));
    writeTree(root, { [`${name}.c`]: 'int one(int x) { return x > 1; }\n' });
    expect(makeTest(root).status).toBe(0);
  });
});

describe('plain C', () => {
  it('is refused for a suite with C++ in it', async () => {
    const root = makeTree({ 'a.cpp': FILES['a.c'] });
    await generate(root, '--no-run');
    const { code, stderr } = await runCli(root, ['--no-run', '--framework=c']);
    expect([code, stderr]).toEqual([2, expect.stringContaining('a.cpp is C++')]);
  });
});

describe('a .cfg that cannot be read', () => {
  it('is an error with its line, and is left alone', async () => {
    const root = await suiteWithAnEdit();
    writeTree(root, { [B_CFG]: 'oops\n' });
    const { stdout } = await generate(root, '--no-run');
    expect(stdout).toMatch(/^1 error\.[^]*^tests\/generated\/b\/b.cfg:1:1: error/m);
    expect((await runCli(root, ['--no-run', 'b.c'])).code).toBe(2);
    expect(read(root, B_CFG)).toBe('oops\n');
  });
});

describe('shards', () => {
  const shards = async (change: (root: string) => void) => {
    const root = await suiteWithAnEdit();
    change(root);
    commit(root, { 'a.c': 'int one(int x) { return x > 100 || x < -100 || x == 0; }\n' });
    const run = async (index: number) => {
      const copy = makeTree();
      execFileSync('git', ['clone', '-q', root, copy]);
      const { report } = await generate(copy, '--no-run', '--since=HEAD~1', `--shard=${index}/2`);
      return { removed: report.removed, files: filesIn(join(copy, SUITE)) };
    };
    return { before: read(root, B_CFG), results: [await run(1), await run(2)] as const };
  };

  it('all retire the tests of a deleted source alike', async () => {
    const {
      results: [first, second],
    } = await shards((root) => rmSync(join(root, 'b.c')));
    expect(first.files['b/b.cfg']).toMatch(/two_mine:[^]*case.enabled=false/);
    expect([second.removed, second.files['b/b.cfg']]).toEqual([['two'], first.files['b/b.cfg']]);
  });

  it("leave a renamed source's cases to the one that moves them", async () => {
    const {
      before,
      results: [other, mover],
    } = await shards((root) => renameSync(join(root, 'b.c'), join(root, 'c.c')));
    expect([other.removed, other.files['b/b.cfg']]).toEqual([[], before]);
    expect(mover.files['c/c.cfg']).toContain(PINNED);
    expect(mover.files['b/b.cfg']).toBeUndefined();
  });
});

describe("a target's folder", () => {
  const cfgFiles = (root: string) =>
    Object.keys(filesIn(join(root, SUITE))).filter((path) => path.endsWith('.cfg'));
  const THREE = 'int three(int x) { return x > 3; }\n';

  const MORE = `${FILES['b.c']}int more(int x) { return x; }\n`;

  it('stays when a source of its name appears', async () => {
    const root = await suiteWithAnEdit();
    writeTree(root, { 'b.cpp': THREE, 'b.c': MORE });
    await generate(root, '--no-run');
    expect(cfgFiles(root).sort()).toEqual(['a/a.cfg', 'b/b.cfg', 'b_cpp/b.cfg']);
    expect(read(root, B_CFG)).toContain(PINNED);
    expect(read(root, B_CFG)).toContain('more_1:');
  });

  it("stays when a folder of its name appears, and is run without that folder's targets", async () => {
    const root = await suiteWithAnEdit();
    writeTree(root, { 'b/c.c': THREE, 'b.c': MORE });
    await generate(root, '--since=HEAD');
    expect(cfgFiles(root).sort()).toEqual(['a/a.cfg', 'b/b.cfg', 'b/c/c.cfg']);
    expect(read(root, B_CFG)).toContain(PINNED);
    expect(read(root, B_CFG)).toMatch(/^more_1:\n\{\n\t# recorded/m);
    const commands = execFileSync('make', ['--dry-run', '-C', join(root, SUITE, 'b'), 'test'], {
      encoding: 'utf8',
    });
    expect(commands).toContain('b_test');
    expect(commands).not.toContain('c_test');
  });

  it('stays when its namesake goes', async () => {
    const root = makeRepo({ 'b.c': FILES['b.c'], 'b.cpp': THREE });
    await generate(root, '--no-run');
    rmSync(join(root, 'b.cpp'));
    await generate(root, '--no-run');
    expect(cfgFiles(root)).toEqual(['b_c/b.cfg']);
  });
});

describe('faults', () => {
  it('a write that fails changes no file of the suite', async () => {
    const root = await suiteWithAnEdit();
    writeTree(root, {
      'a.c': 'int other(int x) { return x; }\n',
      'b.c': `${FILES['b.c']}int more(int x) { return x; }\n`,
      [B_CFG]: read(root, B_CFG) + '# a long note\n'.repeat(40_000),
    });
    const before = filesIn(root);
    // The limit on a file's size stands in for a full disk: a/ fits, and b.cfg does not.
    const limited = spawn('sh', ['-c', 'ulimit -f 500; exec "$@"', 'sh', process.execPath, CLI, '--no-run'], {
      cwd: root,
    });
    const stderr = (await limited.stderr.toArray()).join('');
    expect(stderr).toMatch(/Cannot write .*b\.cfg/);
    expect(filesIn(root)).toEqual(before);
  });

  it('two runs at once leave one whole suite, and clear up after a killed one', async () => {
    const root = await suiteWithAnEdit();
    const draft = `${SUITE}/b/.b.cfg.0123456789ab.tmp`;
    writeTree(root, { 'b.c': `${FILES['b.c']}int more(int x) { return x; }\n`, [draft]: 'half' });
    await Promise.all([generate(root, '--no-run', '--seed=2'), generate(root, '--no-run', '--seed=3')]);
    expect(read(root, B_CFG)).toContain(PINNED);
    expect(read(root, B_CFG).match(/^more_1:/gm)).toHaveLength(1);
    expect(read(root, `${SUITE}/b/b_test.cpp`)).toContain('TEST_SCENARIO(more)');
    expect(existsSync(join(root, draft))).toBe(false);
  });

  const KILLED_AT_SPAWN = `
const childProcess = require('node:child_process');
const { spawn } = childProcess;
childProcess.spawn = (command, ...rest) => {
  const child = spawn(command, ...rest);
  if (command === 'make') process.kill(process.pid, 'SIGKILL');
  return child;
};
`;

  it.each([
    ['while a program runs', ''],
    ['just as a program starts', KILLED_AT_SPAWN],
  ])('SIGKILL %s leaves no process and no scratch folder', async (_, preload) => {
    const root = makeTree({
      ...FILES,
      'bin/make': '#!/bin/sh\necho $$ >"$STARTED"\nexec sleep 600\n',
      'preload.cjs': preload,
    });
    const [temporary, started] = [makeTree(), join(root, 'started')];
    execFileSync('chmod', ['+x', join(root, 'bin/make')]);
    const env = {
      ...process.env,
      TMPDIR: temporary,
      STARTED: started,
      PATH: `${root}/bin:${process.env.PATH}`,
    };
    const run = spawn(process.execPath, ['-r', './preload.cjs', CLI, ...QUICK], {
      cwd: root,
      env,
      stdio: 'ignore',
    });
    const patience = { timeout: 120_000, interval: 50 };
    const ofThisRun = () =>
      readdirSync('/proc').filter((id) => {
        try {
          return (
            /^\d+$/.test(id) && readFileSync(`/proc/${id}/environ`, 'latin1').includes(`STARTED=${started}`)
          );
        } catch {
          return false;
        }
      });
    await vi.waitFor(() => expect(preload ? run.signalCode : existsSync(started)).toBeTruthy(), patience);
    run.kill('SIGKILL');
    await vi.waitFor(() => expect(ofThisRun()).toEqual([]), { ...patience, timeout: 30_000 });
    expect(readdirSync(temporary).filter((name) => name.startsWith('askeleton-'))).toEqual([]);
    expect(existsSync(join(root, SUITE))).toBe(false);
  });
});
