import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { assetPath } from '../../src/lib/system/assets.js';
import { toolVersion } from '../../src/lib/system/version.js';
import { CLI, runCli } from '../support/cli.js';
import { makeTree } from '../support/files.js';

describe('the command line', () => {
  it('gives its help and version, even beside a broken configuration', async () => {
    const root = makeTree({ '.askeleton/config.yml': 'sed: 1' });
    const help = await runCli(root, ['--help']);
    expect(help).toMatchObject({ code: 0, stderr: '' });
    expect(help.stdout).toContain('-p, --build-dir <dir>');
    expect(help.stdout).not.toContain('--token');
    expect((await runCli(root, ['--version'])).stdout).toBe(`askeleton ${toolVersion()}\n`);
    expect(await runCli(root, [])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('config.yml:1:'),
    });
  });

  it('ends with 2, the cause and the fix on a bad value, and writes nothing', async () => {
    const root = makeTree();
    expect(await runCli(root, ['--seed', 'x'])).toEqual({
      code: 2,
      stdout: '',
      stderr: 'askeleton: error: --seed cannot be "x".\nGive a whole number, 0 or more.\n',
    });
    expect(readdirSync(root)).toEqual([]);
  });

  it('takes its children and its scratch folder with it when it is stopped', async () => {
    const hang = '#!/bin/sh\n[ "$1" = -v ] && exec cc -v\necho $$ >>"$0.pids"\nexec sleep 300\n';
    const root = makeTree({ 'slow-cc': hang, 'slow-cc.pids': '' });
    const scratch = makeTree();
    chmodSync(join(root, 'slow-cc'), 0o755);
    const args = [CLI, 'doctor', '--cc', join(root, 'slow-cc')];
    const cli = spawn(process.execPath, args, { cwd: root, env: { ...process.env, TMPDIR: scratch } });
    const children = () => readFileSync(join(root, 'slow-cc.pids'), 'utf8').split('\n').filter(Boolean);
    const patience = { timeout: 120_000 };
    await expect.poll(() => children().length > 0 || cli.exitCode !== null, patience).toBe(true);
    expect(cli.exitCode).toBeNull();

    cli.kill('SIGTERM');

    expect(await once(cli, 'close')).toEqual([143, null]);
    expect(readdirSync(scratch).filter((name) => name.startsWith('askeleton'))).toEqual([]);
    // A process that has ended but is not yet reaped has no executable.
    await expect.poll(() => children().filter((pid) => existsSync(`/proc/${pid}/exe`)), patience).toEqual([]);
  });

  it('runs with no node_modules', () => {
    const copy = makeTree();
    for (const part of ['dist', 'templates', 'package.json']) {
      cpSync(assetPath(part), join(copy, part), { recursive: true });
    }
    expect(execFileSync(join(copy, 'dist/cli.js'), ['-V'], { encoding: 'utf8' })).toContain(toolVersion());
  });
});

describe('doctor', () => {
  it('finds the tools that these tests need', async () => {
    const { code, stdout } = await runCli(makeTree(), ['doctor']);
    for (const name of ['C compiler', 'Sanitizers', 'Coverage', 'Guard', 'make', 'GoogleTest', 'Catch2']) {
      expect(stdout).toMatch(new RegExp(`^ok +${name} `, 'm'));
    }
    expect(stdout).toContain('Ready to run.');
    expect(code).toBe(0);
  });

  it('does not call a platform ready on which a run would stop', async () => {
    const root = makeTree({ 'mac.cjs': "Object.defineProperty(process, 'platform', { value: 'darwin' });" });
    const { code, stderr } = await runCli(root, ['doctor'], { NODE_OPTIONS: '--require ./mac.cjs' });
    expect(stderr).toContain('runs code only on Linux');
    expect(code).toBe(2);
  });

  it('prints the command that installs what a bare machine lacks', async () => {
    const bin = makeTree();
    symlinkSync(execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim(), join(bin, 'git'));
    const { code, stdout } = await runCli(makeTree(), ['doctor'], { PATH: bin, CC: '', CXX: '' });
    expect(stdout).toMatch(/Not ready.*\n +(sudo )?apt-get install -y g\+\+ make\n/);
    expect(stdout).toMatch(/optional.*\n +(sudo )?apt-get install -y cmake automake meson\n/);
    expect(code).toBe(2);
  });
});
