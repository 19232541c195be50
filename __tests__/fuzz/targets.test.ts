import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import type { CfgDocument } from '../../src/lib/cfg/document.js';
import { parseCfg } from '../../src/lib/cfg/parse.js';
import { casesIn } from '../../src/lib/suite/case-file.js';
import { unquote } from '../../src/lib/values/text.js';
import { EVERY_BRANCH, runCli } from '../support/cli.js';
import { commit, git, makeRepo, makeTree } from '../support/files.js';
import { ECHO, PACKET } from './inputs.js';

const EXAMPLES = fileURLToPath(new URL('../../examples', import.meta.url));
// A number of runs and a seed, so that a test does the same work on every machine.
const BRIEFLY = ['FUZZ_TIME=0', 'FUZZ_ARGS=-runs=3000 -seed=1'];

async function generate(root: string, ...args: string[]) {
  const { code, stderr } = await runCli(root, ['--fuzz', '--budget', '30', ...EVERY_BRANCH, ...args]);
  expect(code, stderr).toBe(0);
  return join(root, 'tests/generated');
}

function make(folder: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync('make', ['-j2', 'EXTRA_CXXFLAGS=-O0', ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

const fuzzed = (output: string) =>
  [...output.matchAll(/^Fuzzing \S*?(\w+)$/gm)].map(([, name]) => name).sort();

it.each([
  ['c', 'stack_pop', ['--framework', 'c', '--only', 'stack_pop', 'src/stack.c']],
  ['cpp', 'Inventory_take', ['--only', 'Inventory::take', 'src/inventory.cpp']],
])('fuzzes the %s example without a false alarm', async (example, target, args) => {
  const root = makeTree();
  const isCode = (path: string) => !/\/(tests|CMakeLists\.txt)$/.test(path);
  cpSync(join(EXAMPLES, example), root, { recursive: true, filter: isCode });
  const { status, output } = make(await generate(root, ...args), 'fuzz', ...BRIEFLY);
  expect(status, output).toBe(0);
  expect(fuzzed(output)).toEqual([target]);
  expect(output).toContain('Done 3000 runs');
});

describe('a project with every kind of input', () => {
  let root: string, suite: string;
  beforeAll(async () => {
    root = makeRepo({ 'echo.cpp': ECHO, 'odd name/packet.c': PACKET, '.gitignore': '*.mk\n*_1\n' });
    suite = await generate(root);
  });

  it("has seeds that decode to their cases' values", () => {
    expect(make(join(suite, 'echo'), 'fuzz-build').status).toBe(0);
    const cases = casesIn((parseCfg(readFileSync(join(suite, 'echo/echo.cfg')), '') as CfgDocument).blocks);
    const targets = readdirSync(join(suite, 'echo/fuzz/seeds'));
    expect(targets).toEqual(['echo_containers', 'echo_label', 'echo_scalars', 'echo_texts']);
    for (const target of targets) {
      for (const seed of readdirSync(join(suite, 'echo/fuzz/seeds', target))) {
        const program = join(suite, '.build/fuzz/programs/echo', target);
        const file = join(suite, 'echo/fuzz/seeds', target, seed);
        const { stdout } = spawnSync(program, ['-detect_leaks=0', file], { encoding: 'utf8' });
        const { entries } = cases.find(({ name }) => name === seed)!;
        expect(stdout, seed).toBe(unquote(entries.find(({ key }) => key === 'expected.stdout')!.text));
      }
    }
  });

  it('raises no false alarm on formats, files, divisors, shared lengths and owned results', () => {
    const sound = ['first_byte', 'measure', 'note_parse', 'share', 'sum_products'];
    const { status, output } = make(suite, 'fuzz', ...BRIEFLY, `FUZZ_ONLY=${sound.join(' ')}`);
    expect(status, output).toBe(0);
    expect(fuzzed(output)).toEqual(sound);
  });

  it('finds the planted bug, and keeps what it finds out of git', () => {
    commit(root);
    const limits = ['FUZZ_TIME=0', 'FUZZ_ARGS=-runs=2000000 -seed=1'];
    const run = make(join(suite, 'odd name/packet'), 'fuzz', 'FUZZ_ONLY=packet_kind', ...limits);
    expect(run.status).not.toBe(0);
    expect(run.output).toMatch(/SUMMARY: AddressSanitizer: heap-buffer-overflow .* in packet_kind/);
    const folder = /The log and the input are in (.*)/.exec(run.output)![1]!;
    const crash = readdirSync(folder).find((name) => name.startsWith('crash-'))!;
    expect(readFileSync(join(folder, crash), 'latin1')).toMatch(/^PK!/);
    expect(git(root, 'status', '--porcelain')).toBe('');
    expect(git(root, 'ls-files')).toMatch(/seeds\/note_parse\/note_parse_1[^]*packet\/fuzz\/targets\.mk/);
  });

  it.each([
    ['prime', 'index is an index with no known limit'],
    ['half', 'half asserts what its inputs must be'],
    ['greet', 'out is written to, and no parameter says how much room it has'],
    ['discard', 'discard may call remove'],
    ['note_free', 'the object from note_parse is handed over or released by the call'],
    ['fuzz_input', 'its target does not compile'],
  ])('leaves out %s, and says why', (name, why) => {
    const folder = join(suite, 'odd name/packet/fuzz');
    expect(readFileSync(join(folder, 'targets.mk'), 'utf8')).toContain(`#   ${name}: ${why}`);
    expect(existsSync(join(folder, `${name}_fuzz.cpp`))).toBe(false);
  });

  it('says what is needed where there is no Clang', () => {
    const { status, output } = make(suite, 'fuzz', 'FUZZ_CXX=no-such-clang', 'ASKELETON_BUILD=.build/other');
    expect(status).not.toBe(0);
    expect(output.match(/Fuzzing needs Clang with its libFuzzer/g)).toHaveLength(1);
    expect(output).not.toContain('Compiling');
  });

  it('leaves the targets out of the ordinary build', () => {
    const { status, output } = make(suite, '--dry-run', 'test');
    expect(status).toBe(0);
    expect(output).toContain('packet_test.cpp');
    expect(output).not.toMatch(/fuzz\/|clang/);
  });
});
