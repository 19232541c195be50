import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { referenceFiles } from '../../scripts/reference.js';
import { UserError } from '../../src/model/errors.js';
import { settingsForRecording, settingsFromFlags, settingsFromInputs } from '../../src/options/resolve.js';
import { assetPath } from '../../src/system/assets.js';
import { makeTree, type Files } from '../support/files.js';

const CONFIG = '.askeleton/config.yml';

function fromFlags(argv: string[], files: Files = {}) {
  const root = makeTree({ 'src/stack.c': '', ...files });
  return { root, ...settingsFromFlags(argv, root, root) };
}

function fromInputs(inputs: Record<string, string>, files: Files = {}) {
  const root = makeTree({ 'src/stack.c': '', ...files });
  return { root, ...settingsFromInputs((name) => inputs[name] ?? '', root, root) };
}

describe('flags', () => {
  it('have defaults', () => {
    const { root, options, verbosity } = fromFlags([]);
    expect(options).toMatchObject({ run: true, force: false, mutants: 0, failOn: [], scope: { paths: [] } });
    expect(options.output).toEqual({
      outDir: join(root, 'tests/generated'),
      templateParams: {},
      fuzz: false,
      hooks: false,
    });
    expect(options.cases).toEqual({
      profile: 'random',
      density: 'standard',
      coverageMode: 'balanced',
      oracleMode: 'explicit',
      seed: 1,
      ruleData: true,
      ruleMaxCases: 3,
      deepLevel: 4,
      budget: 2000,
      maxCases: 24,
      timeLimit: 300,
      templateTypes: {},
    });
    expect(verbosity).toBe('normal');
  });

  it('take their values in either form', () => {
    const { root, options } = fromFlags(
      `src --seed=7 --budget 0 -p=src --extra-arg -DA=1 --extra-arg=-DB --extra-arg-before --force=1 --shard 2/3
       --only=^a --no-run --fail-on finding,failing-test --fail-on=behavior-change --template-params a=b=c
       --no-system-files-refresh --framework=catch --cc clang -j3`.split(/\s+/),
    );
    expect(options).toMatchObject({
      scope: { paths: [join(root, 'src')], only: /^a/, shard: { index: 2, count: 3 } },
      build: {
        buildDir: join(root, 'src'),
        extraArgs: ['-DA=1', '-DB'],
        extraArgsBefore: ['--force=1'],
        cc: 'clang',
      },
      cases: { seed: 7, budget: 0 },
      output: { framework: 'catch', templateParams: { a: 'b=c' } },
      run: false,
      force: false,
      jobs: 3,
      failOn: ['behavior-change', 'finding', 'failing-test'],
    });
  });

  it('let --no-rule-data win in either order', () => {
    expect(fromFlags(['--no-rule-data', '--rule-data']).options.cases.ruleData).toBe(false);
    expect(fromFlags(['--rule-data', '--no-rule-data']).options.cases.ruleData).toBe(false);
  });

  it('resolve paths from the working folder, and the configuration from the root', () => {
    const root = makeTree({ 'src/stack.c': '', [CONFIG]: 'out-dir: suite' });
    const { options, reports } = settingsFromFlags(['stack.c', '--report=r.json'], join(root, 'src'), root);
    expect(options.scope.paths).toEqual([join(root, 'src/stack.c')]);
    expect(reports.report).toBe(join(root, 'src/r.json'));
    expect(options.output.outDir).toBe(join(root, 'suite'));
  });

  it.each([
    ['--sed=1', /Unknown option '--sed=1'/],
    ['--framwork', /Did you mean --framework/],
    ['--token=x', /Unknown option/],
    ['--seed', /argument missing/],
    ['--seed=', /--seed has no value/],
    ['--seed=1,5', /--seed cannot be "1,5".\nGive a whole number, 0 or more/],
    ['--jobs=0', /from 1 to 1024/],
    ['--framework=gtst', /Did you mean "gtest"/],
    ['--fail-on=findings', /Did you mean "finding"/],
    ['--shard=3/2', /i from 1 to n/],
    ['--only=(', /Unterminated group/],
    ['--force=maybe', /true or false/],
    ['src/stak.c', /does not exist.\nDid you mean "stack.c"/],
    ['-p=build', /build-dir .* does not exist/],
    ['--out-dir=.', /holds the project itself/],
    ['--out-dir=src/stack.c', /is not a folder/],
    ['--report=src/stack.c', /would overwrite/],
  ])('refuse %s', (flag, message) => {
    expect(() => fromFlags([flag])).toThrow(UserError);
    expect(() => fromFlags([flag])).toThrow(message);
  });
});

describe('the configuration', () => {
  it('wins over defaults and loses to flags', () => {
    const config = 'seed: 5\nbudget: 9\nforce: true\nno-rule-data: true\ndebug: true\nbuild-dir: gone\n';
    const flags = ['--seed=6', '--force=false', '--rule-data', '--quiet', '-p', 'src'];
    const { options, verbosity } = fromFlags(flags, { [CONFIG]: config });
    expect(options).toMatchObject({ force: false, cases: { seed: 6, budget: 9, ruleData: true } });
    expect(verbosity).toBe('quiet');
  });

  it('applies overrides by folder and glob, in order, below flags', () => {
    const config = `
template-types: { clamp: float, Map: ['int, char'] }
overrides:
  - paths: ./src/
    budget: 10
    seed: 2
    max-cases: 4
  - paths: ['**/*_math.c']
    budget: 20
`;
    const { root, options } = fromFlags(['--seed=3'], { [CONFIG]: config });
    expect(options.casesFor('src/a/stack.c')).toMatchObject({ budget: 10, seed: 3 });
    expect(options.casesFor(join(root, 'src/fast_math.c'))).toMatchObject({ budget: 20, maxCases: 4 });
    expect(options.casesFor('src2/stack.c')).toEqual(options.cases);
    expect(options.cases.templateTypes).toEqual({ clamp: ['float'], Map: ['int, char'] });
  });

  const text = 'seed: 0x10  \r\nforce: TRUE\r\nsince: 0012e45\r\nonly: café';
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(text, 'latin1')],
  ])('is read when saved with %s', (_, bytes) => {
    expect(fromFlags([], { [CONFIG]: bytes }).options).toMatchObject({
      force: true,
      cases: { seed: 16 },
      scope: { since: '0012e45', only: /café/ },
    });
  });

  it('may hold only comments', () => {
    expect(fromFlags([], { [CONFIG]: '# seed: 2\n' }).options.cases.seed).toBe(1);
  });

  it.each([
    ['seed: 1\nmax_cases: 3', /config.yml:2: unknown key "max_cases".\nDid you mean "max-cases"/],
    ['overrides:\n  - paths: src\n    budgt: 3', /:3: unknown key "budgt".\nDid you mean "budget"/],
    ['seed: 1\noverrides:\n  - budget: 3', /:3: an override has no "paths"/],
    ['seed: 1\npublish: none', /:2: "publish" is an input of the action/],
    ['# note\nbudget: 2,000', /:2: "budget" cannot be "2,000"/],
    ['seed:\n', /:1: "seed" has no value/],
    ['seed: [1, 2]', /:1: "seed" takes a single value/],
    ['seed: 1\nseed: 2', /:2: not valid YAML/],
    ['seed: 1\npaths: *.c', /:2: .*\nPut a value that starts with \* in quotes/],
    ['seed: 1\n<<<<<<< HEAD\nbudget: 1', /:2: this is a merge-conflict marker/],
    ['seed=1', /:1: expected keys with values/],
  ])('refuses %j', (config, message) => {
    expect(() => fromFlags([], { [CONFIG]: config })).toThrow(message);
  });
});

describe('inputs', () => {
  it('leave the configuration in force when they are empty', () => {
    const { options, action } = fromInputs({ token: 't' }, { [CONFIG]: 'seed: 5' });
    expect(options.cases.seed).toBe(5);
    expect(action).toMatchObject({ token: 't', scope: 'auto', publish: 'auto', installFramework: true });
  });

  it('are split and checked', () => {
    const { root, options, action } = fromInputs(
      {
        paths: 'src/stack.c\nmy lib\n',
        'extra-arg': `-DA '-DB=x y'\n-DC`,
        'no-run': 'True',
        'pr-labels': 'tests, good first issue',
        'commit-author': 'Test Bot <bot@example.invalid>',
        'install-framework': 'false',
      },
      { 'my lib/a.c': '' },
    );
    expect(options.scope.paths).toEqual([join(root, 'src/stack.c'), join(root, 'my lib')]);
    expect(options).toMatchObject({ run: false, build: { extraArgs: ['-DA', '-DB=x y', '-DC'] } });
    expect(action).toMatchObject({
      prLabels: ['tests', 'good first issue'],
      commitAuthor: { name: 'Test Bot', email: 'bot@example.invalid' },
      installFramework: false,
    });
    expect(() => fromInputs({ publish: 'coment' })).toThrow(/The input "publish" cannot be "coment"/);
  });

  it('start at the working directory, which also narrows the default scope', () => {
    const { root, options } = fromInputs({ 'working-directory': 'src', 'out-dir': 'suite' });
    expect(options.scope.paths).toEqual([join(root, 'src')]);
    expect(options.output.outDir).toBe(join(root, 'src/suite'));
  });

  it('need no build folder in a job that only publishes', () => {
    const { root, action } = fromInputs({ 'publish-from': 'a\nb' }, { [CONFIG]: 'build-dir: build' });
    expect(action.publishFrom).toEqual([join(root, 'a'), join(root, 'b')]);
  });
});

it('has fresh generated files (else run `npm run generate`)', async () => {
  for (const [path, content] of await referenceFiles()) {
    expect(readFileSync(assetPath(path), 'utf8'), path).toBe(content);
  }
});

describe('drivers', () => {
  it('come from the configuration, and from the record command', () => {
    const config = 'drivers:\n  - source: demo.c\n    arguments: [-n, 3, ""]\n';
    const root = makeTree({ 'demo.c': '', 'tools/cli.c': '', '.askeleton/config.yml': config });
    const { options } = settingsForRecording(
      ['--driver', 'cli.c', '.', '--', '--help', 'x'],
      join(root, 'tools'),
      root,
    );
    expect(options.scope.paths).toEqual([join(root, 'tools')]);
    expect(options.drivers).toEqual([
      { source: 'demo.c', arguments: ['-n', '3', ''] },
      { source: 'tools/cli.c', arguments: ['--help', 'x'] },
    ]);
  });
});
