import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runCli } from '../support/cli.js';
import { makeRepo, makeTree, writeTree } from '../support/files.js';
import { caseNamed, filesIn, generate, makeTest, outcomes, QUICK, read, SUITE, valuesOf } from './support.js';

describe('a hooks file', () => {
  const root = makeTree({
    'level.c': '#include <stdlib.h>\nconst char *level(void) { return MB_CUR_MAX > 1 ? "set" : "unset"; }\n',
  });
  const [hooks, cfg] = [`${SUITE}/level/level_hooks.h`, `${SUITE}/level/level.cfg`];

  it('is created on request, kept, and applied while recording', async () => {
    await generate(root, ...QUICK, '--hooks', '--no-run');
    await generate(root, ...QUICK);
    expect(valuesOf(read(root, cfg), 'expected')).toEqual(['unset']);

    const edited = `#include <locale.h>\n${read(root, hooks).replace('(void)case_name;', '(void)case_name; setlocale(LC_ALL, "C.UTF-8");')}`;
    writeTree(root, { [hooks]: edited });
    const { stdout } = await generate(root, ...QUICK, '--hooks');
    expect(read(root, hooks)).toBe(edited);
    expect(valuesOf(read(root, cfg), 'expected')).toEqual(['set']);
    expect(stdout).toContain('level() returned "unset" and now returns "set"');
  });

  it('can replace the check', () => {
    writeTree(root, { [cfg]: read(root, cfg).replace('expected=set', 'expected=SET') });
    expect(makeTest(root).status).not.toBe(0);
    const lenient = read(root, hooks).replace(
      'return ASKELETON_DEFAULT',
      'return strcasecmp(expected, actual) ? ASKELETON_FAIL : ASKELETON_PASS',
    );
    writeTree(root, { [hooks]: `#include <strings.h>\n${lenient}` });
    const { status, output } = makeTest(root);
    expect(status, output).toBe(0);
  });

  it('that does not compile fails the run and costs no case', async () => {
    writeTree(root, { [hooks]: 'int broken = nothing;\n' });
    const before = filesIn(root);
    const { code, stdout } = await runCli(root, QUICK);
    expect(code).toBe(2);
    expect(stdout).toMatch(
      /level_hooks\.h:1:\d+: error: The tests of level.c cannot be built or run: .*nothing/,
    );
    expect(filesIn(root)).toEqual(before);
  });

  it('outlives its source', async () => {
    rmSync(join(root, 'level.c'));
    writeTree(root, { 'other.c': 'int other(int x) { return x; }\n' });
    await generate(root, '--no-run');
    expect(Object.keys(filesIn(join(root, SUITE, 'level')))).toEqual(['level.cfg', 'level_hooks.h']);
  });
});

describe('the options of a real run', () => {
  const FILES = {
    'gate.c': 'int gate(unsigned x) { return x * 3u + 1u == 3001u ? 1 : 0; }\n',
    'uses.c':
      'int absent(int x);\nint uses(int x) { return absent(x) == 0; }\nint plain(int x) { return x > 3; }\n',
  };

  it('--jobs changes no byte, and --force brings back what was deleted', async () => {
    const [one, many] = [makeTree(FILES), makeTree(FILES)];
    const { report } = await generate(one, ...QUICK, '--jobs=1');
    await generate(many, ...QUICK, '--jobs=4');
    expect(filesIn(many)).toEqual(filesIn(one));
    expect(outcomes(report).uses).toBe('generated');

    const path = `${SUITE}/uses/uses.cfg`;
    const whole = read(one, path);
    writeTree(one, { [path]: whole.replace(caseNamed(whole, 'plain_2'), '') });
    await generate(one, ...QUICK, 'uses.c');
    expect(read(one, path)).not.toContain('plain_2:');
    await generate(one, ...QUICK, 'uses.c', '--force');
    expect(valuesOf(read(one, path), 'x')).toEqual(valuesOf(whole, 'x'));
  });

  it('--coverage-mode strict fakes no undefined function', async () => {
    const { report } = await generate(makeTree(FILES), ...QUICK, 'uses.c', '--coverage-mode=strict');
    expect(outcomes(report).uses).toBe('undefined_symbol');
  });

  it('--oracle-mode mirror records no result', async () => {
    const root = makeTree(FILES);
    await generate(root, ...QUICK, 'gate.c', '--oracle-mode=mirror');
    expect(read(root, `${SUITE}/gate/gate.cfg`)).toMatch(/^(?![^]*expected)[^]*gate_1:/);
  });

  it('--budget 0 turns the search off', async () => {
    const source = {
      'pair.c':
        'int both(int a, int b, int c) {\n  if (a == 101 && b == 202 && c == 303)\n    return 1;\n  return 0;\n}\n',
    };
    const results = async (budget: number) => {
      const root = makeTree(source);
      await generate(root, '--framework=c', `--budget=${budget}`);
      return valuesOf(read(root, `${SUITE}/pair/pair.cfg`), 'expected');
    };
    expect(await results(0)).not.toContain('1');
    expect(await results(1000)).toContain('1');
  });
});

describe('fuzz targets', () => {
  it('go with their callable, and leave the seeds of others', async () => {
    const kept = 'int first(const char *text) { return text[0]; }\n';
    const root = makeRepo({ 'scan.c': `${kept}int empty(const char *text) { return !text[0]; }\n` });
    const fuzz = `${SUITE}/scan/fuzz`;
    await generate(root, ...QUICK, '--fuzz');
    expect(existsSync(join(root, fuzz, 'empty_fuzz.cpp'))).toBe(true);

    writeTree(root, { 'scan.c': kept, [`${fuzz}/seeds/empty/found`]: 'x' });
    await generate(root, ...QUICK);
    const left = Object.keys(filesIn(join(root, fuzz)));
    expect(left).toContain('first_fuzz.cpp');
    expect(left.filter((path) => path.includes('empty'))).toEqual(['seeds/empty/found']);
    expect(read(root, `${fuzz}/targets.mk`)).not.toContain('empty');
  });
});
