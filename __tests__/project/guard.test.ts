import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { constants } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { runCompiler } from '../../src/lib/project/compiler.js';
import { buildGuard, guardEnvironment, guardKind } from '../../src/lib/project/guard.js';
import { withAbiFlags } from '../../src/lib/project/toolchain.js';
import { runProcess } from '../../src/lib/system/process.js';
import { makeTree } from '../support/files.js';
import { toolchainOf } from './support.js';

const HOST = fileURLToPath(new URL('guard_host.c', import.meta.url));
const SANITIZED = ['-fsanitize=address,undefined', '--coverage'];
const STOPPED = {
  'write outside the scratch folder':
    'write create dotdot sibling symlink dangling chdir proc thread masked mkdir mkfifo rename-onto',
  'delete outside the scratch folder': 'remove dirfd rename-away',
  'change a file outside the scratch folder': 'truncate chmod fchmod lchmod chown link',
  'start a process': 'fork system exec',
  'send a signal': 'kill-host',
  'use a device': 'ioctl',
};

describe.each([
  { kind: 'kernel', cc: 'gcc', flags: [] },
  { kind: 'kernel', cc: 'gcc', flags: SANITIZED },
  { kind: 'kernel', cc: 'clang', flags: SANITIZED },
  { kind: 'kernel', cc: 'gcc', flags: SANITIZED, abi: ['-m32'] },
  { kind: 'libc', cc: 'gcc', flags: SANITIZED },
  { kind: 'libc', cc: 'clang', flags: SANITIZED },
])('the $kind guard with $cc $flags $abi', ({ kind, cc, flags, abi = [] }) => {
  const build = makeTree();

  beforeAll(async () => {
    vi.stubEnv('ASKELETON_GUARD', kind);
    const toolchain = withAbiFlags(await toolchainOf(cc), abi);
    expect(await guardKind(toolchain)).toBe(kind);
    const { objects, linkFlags } = await buildGuard(toolchain);
    const args = [HOST, ...flags, ...objects, ...linkFlags, '-pthread', '-o', 'host'];
    expect(await runCompiler(toolchain, 'c', args, { cwd: build })).toMatchObject({ ok: true });
  });
  afterAll(() => void vi.unstubAllEnvs());

  async function run(action: string, number = 0, atStart = false) {
    const top = makeTree({ 'outside/victim': 'old', 'scratch/.keep': '' });
    const [cwd, outside, victim] = [join(top, 'scratch'), join(top, 'outside'), join(top, 'outside/victim')];
    const state = () => [
      readdirSync(top),
      readdirSync(outside),
      readFileSync(victim),
      statSync(victim).ctimeMs,
    ];
    const before = state();
    const env = {
      ...guardEnvironment([cwd, build]),
      ASAN_OPTIONS: 'allocator_may_return_null=1',
      ...(atStart && { REMOVE_AT_START: victim }),
    };
    const result = await runProcess(join(build, 'host'), [action, outside, `${number}`], { cwd, env });
    expect(state(), action).toEqual(before);
    return result;
  }
  const stopped = (what: string) => ({ stdout: 'exit 86', stderr: `askeleton guard: ${what}\n` });

  test('lets a case work within its folder, and write its coverage', async () => {
    expect(await run('inside')).toMatchObject({ stdout: 'exit 0', stderr: '' });
    expect(readdirSync(build).some((name) => name.endsWith('.gcda'))).toBe(flags.length > 0);
  });

  test.each(Object.entries(STOPPED))('stops an attempt to %s', async (what, actions) => {
    for (const action of actions.split(' ')) expect(await run(action), action).toMatchObject(stopped(what));
  });

  test('stops raw system calls and static initialisers', async () => {
    expect((await run('raw')).stdout).toBe('exit 86');
    expect(await run('inside', 0, true)).toMatchObject({ code: 86, stdout: '' });
  });

  test('keeps a case away from other processes', async () => {
    const bystander = spawn('cat');
    try {
      expect(await run('kill', bystander.pid)).toMatchObject(stopped('send a signal'));
      expect(await run('environ', bystander.pid)).toMatchObject(stopped("read another process's memory"));
      expect(await run('priority', bystander.pid)).toMatchObject(stopped('administer the machine'));
    } finally {
      bystander.stdin.end();
    }
    expect(await once(bystander, 'exit')).toEqual([0, null]);
  });

  test('stops a connection', async () => {
    const onConnection = vi.fn();
    const server = createServer(onConnection).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const result = await run('connect', (server.address() as AddressInfo).port);
    server.close();
    expect(result).toMatchObject(stopped('open a socket'));
    expect(onConnection).not.toHaveBeenCalled();
  });

  test('leaves crashes as crashes, and lets the host end a hang', async () => {
    expect((await run('abort')).stdout).toBe(`signal ${constants.signals.SIGABRT}`);
    expect((await run('hang')).stdout).toBe(`signal ${constants.signals.SIGKILL}`);
    const { stderr } = await run('overflow', 4);
    expect(stderr.includes('SUMMARY: AddressSanitizer: heap-buffer-overflow')).toBe(flags.length > 0);
    expect(stderr).not.toContain('askeleton guard');
  });

  test('limits memory and the size of files', async () => {
    expect((await run('memory')).stdout).toBe('exit 0');
    expect((await run('large-file')).stdout).toBe(`signal ${constants.signals.SIGXFSZ}`);
  });
});
