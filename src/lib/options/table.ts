import { STYLES } from '../model/build.js';
import { FRAMEWORK_NAMES } from '../model/options.js';
import * as kinds from './kinds.js';
import type { Kind } from './kinds.js';

export type Place = 'flag' | 'input' | 'config';

export interface Row<Value = unknown> {
  kind: Kind<Value>;
  about: string;
  /** As a user would write it. */
  default?: string;
  short?: string;
  /** Where it can be set, if not everywhere. */
  only?: Place;
}

const { integer, lines, linesOrCommas, listOf, oneOf, path, pattern, shellWords, text, toggle } = kinds;

const scope = {
  paths: {
    kind: listOf(path('path'), linesOrCommas),
    about: 'Files and folders to test, or `file:line` for one callable. With none, the whole project.',
  },
  since: {
    kind: text('ref'),
    about: 'Test only what changed since this commit, uncommitted edits included.',
  },
  only: { kind: pattern, about: 'Test only the callables whose qualified name matches.' },
  exclude: {
    kind: pattern,
    about: 'Leave out the callables whose qualified name matches. Wins over `only`.',
  },
  exported: { kind: toggle, about: 'Leave out `static` and anonymous-namespace functions.' },
  'include-impl-under-include': { kind: toggle, about: 'Also test the source files under `include/`.' },
  shard: { kind: kinds.shard, about: 'Take part i of the targets, split n ways.' },
} satisfies Record<string, Row>;

const build = {
  'build-dir': {
    kind: path('dir'),
    short: 'p',
    about: 'The folder of `compile_commands.json`. Without it, the usual build folders are searched.',
  },
  'bootstrap-compdb': { kind: toggle, about: 'Add compile database entries for sources that have none.' },
  'configure-arg': {
    kind: listOf(text('arg'), shellWords),
    about: 'An argument for CMake, Meson or `configure`, or a `NAME=value` for Make.',
  },
  preset: {
    kind: text('name'),
    about: 'The CMake preset to configure with. Without it: `default`, the only one, or the debug one.',
  },
  'extra-arg': { kind: listOf(text('arg'), shellWords), about: "A compiler argument, after the project's." },
  'extra-arg-before': {
    kind: listOf(text('arg'), shellWords),
    about: "A compiler argument, before the project's.",
  },
  cc: { kind: text('compiler'), about: "The C compiler to use in place of the project's." },
  cxx: { kind: text('compiler'), about: "The C++ compiler to use in place of the project's." },
} satisfies Record<string, Row>;

/** The options that the configuration can set per path. */
export const CASE_ROWS = {
  profile: {
    kind: oneOf('random', 'boundary', 'safe', 'stress'),
    default: 'random',
    about: 'The values to use where the code suggests none: broad, edges, small and positive, or large.',
  },
  density: {
    kind: oneOf('minimal', 'standard', 'exhaustive'),
    default: 'standard',
    about: 'How many boundary values to try for each parameter.',
  },
  choose: {
    kind: oneOf('faults', 'coverage'),
    default: 'faults',
    about:
      'Which cases are delivered: the fewest that notice the planted faults, or one for each branch, boundary ' +
      'and kind of result.',
  },
  'test-static': {
    kind: toggle,
    about: 'Call `static` functions directly, even where their callers reach them.',
  },
  'coverage-mode': {
    kind: oneOf('strict', 'balanced', 'aggressive'),
    default: 'balanced',
    about:
      'What is attempted. `strict` skips mutable parameters, undefined functions and objects that need more ' +
      'than a default constructor; `aggressive` also fakes functions whose source does not compile.',
  },
  'oracle-mode': {
    kind: oneOf('explicit', 'mirror', 'property'),
    default: 'explicit',
    about: 'What a result is compared with: its recorded value, a second call, or all that a replay shows.',
  },
  seed: { kind: integer(0), default: '1', about: 'The same seed gives the same cases.' },
  'rule-data': {
    kind: toggle,
    default: 'true',
    about: 'Try values read from the code: bounds, labels and constants.',
  },
  'no-rule-data': { kind: toggle, about: 'Do not try values read from the code. Wins over `rule-data`.' },
  'rule-max-cases': {
    kind: integer(0),
    default: '3',
    about: 'Cases per callable to make from those values, where there is no search to choose among them.',
  },
  'deep-level': {
    kind: integer(0, 32),
    default: '4',
    about: 'How many levels of nested records to fill in.',
  },
  budget: {
    kind: integer(0),
    default: '2000',
    about: 'Call sequences to try per callable. 0 turns the search off.',
  },
  'max-cases': { kind: integer(1), default: '24', about: 'The most cases to keep per callable.' },
  'time-limit': {
    kind: integer(1, 86_400),
    default: '300',
    about:
      'Seconds of search, and of comparing, per target. After that long, a change run also begins no more files, except edited ' +
      'ones. A safety net: results repeat only below it.',
  },
  'template-types': {
    kind: kinds.typeLists,
    only: 'config',
    about: 'For each C++ template, more argument lists to instantiate it with.',
  },
} satisfies Record<string, Row>;

const suite = {
  'out-dir': {
    kind: path('dir'),
    default: 'tests/generated',
    about: 'The folder of the suite. One with a Makefile or CMakeLists.txt of your own is refused.',
  },
  framework: {
    kind: oneOf(...FRAMEWORK_NAMES),
    about: "The test framework. Without it: the existing suite's, then the project's, then GoogleTest.",
  },
  style: {
    kind: oneOf(...STYLES),
    about:
      "`cfg` keeps the cases' data in `.cfg` files, and `plain` writes ordinary tests with their values inline. Without it: the existing suite's, then `cfg`.",
  },
  'template-dir': {
    kind: path('dir'),
    about: 'A folder of Liquid templates that replace ours, file by file.',
  },
  'template-params': { kind: kinds.parameters, about: 'A value to pass to the templates.' },
  hooks: { kind: toggle, about: 'Create a hooks file for each target in scope that has none.' },
  fuzz: { kind: toggle, about: 'Also write libFuzzer targets, with the cases as their first corpus.' },
} satisfies Record<string, Row>;

const run = {
  'no-run': { kind: toggle, about: 'Only write the suite: record, build and run nothing.' },
  stdout: {
    kind: toggle,
    only: 'flag',
    about: 'Print the tests and their cases in place of writing the suite.',
  },
  'dry-run': {
    kind: toggle,
    only: 'flag',
    about: 'List what would be done, without building or writing the suite.',
  },
  driver: {
    kind: path('file'),
    only: 'flag',
    about: 'For `askeleton record`: the source with `main`. Its arguments follow `--`.',
  },
  drivers: {
    kind: kinds.drivers,
    only: 'config',
    about: 'Programs of the project whose real calls become cases, each a `source` with its `arguments`.',
  },
  'project-tests': {
    kind: oneOf('auto', 'off'),
    default: 'auto',
    about: "Whether the project's own tests are used to reach and compare code that the search cannot.",
  },
  'test-command': {
    kind: text('cmd'),
    about: "How to run the project's tests. Without it: CTest, Meson, `make check` or `make test`.",
  },
  force: { kind: toggle, about: 'Regenerate recorded cases even where the code did not change.' },
  jobs: { kind: integer(1, 1024), short: 'j', about: 'Processes to run at once. Without it, one per core.' },
  deadline: {
    kind: integer(1, 86_400),
    about:
      'Seconds for the whole run. What is done by then is delivered, and the other edits are `unverified`. ' +
      'Without it, a change gets ten minutes in the action, and on the command line four, unless the time limit is raised.',
  },
  mutants: { kind: integer(0), default: '0', about: 'Score the suite on this many mutants.' },
  'fail-on': {
    kind: kinds.someOf('behavior-change', 'finding', 'failing-test', 'unverified'),
    default: 'none',
    about: 'The conditions that fail the run, with exit code 1.',
  },
  'no-system-files-refresh': { kind: toggle, about: "Accepted for ASkeleTon 1.1's scripts. Does nothing." },
} satisfies Record<string, Row>;

const reports = {
  report: { kind: path('file'), about: 'Write the JSON report to this file.' },
  'report-json': { kind: toggle, about: 'Write the JSON report to `askeleton_report.json` in the suite.' },
  'log-json': { kind: path('file'), about: "Write the run's inputs, counts, warnings and timings as JSON." },
  sarif: { kind: path('file'), about: 'Write the findings as SARIF, for code scanning.' },
  lcov: { kind: path('file'), about: 'Write line coverage as LCOV.' },
  html: { kind: path('file'), about: 'Write a page for reviewing the tests in a browser.' },
  quiet: { kind: toggle, about: 'Print errors only.' },
  verbose: { kind: toggle, about: 'Print a line for each callable.' },
  debug: { kind: toggle, about: 'Also print signatures, and the stack of an unexpected error.' },
} satisfies Record<string, Row>;

const action = {
  token: { kind: text('token'), only: 'input', about: 'The token to push and post with.' },
  scope: {
    kind: oneOf('auto', 'changed', 'all'),
    default: 'auto',
    only: 'input',
    about: 'What to test. `auto` is what changed, or everything on a scheduled or manual run.',
  },
  publish: {
    kind: oneOf('auto', 'pr', 'comment', 'none'),
    default: 'auto',
    only: 'input',
    about: 'How to deliver the tests: as a pull request, as a patch in a comment, or only in `result-dir`.',
  },
  'install-framework': {
    kind: toggle,
    default: 'true',
    only: 'input',
    about: 'Install the test framework when the runner lacks it.',
  },
  'pr-title': { kind: text('title'), only: 'input', about: 'The title of the follow-up pull request.' },
  'pr-labels': {
    kind: listOf(text('label'), linesOrCommas),
    only: 'input',
    about: 'Labels for the follow-up pull request.',
  },
  'pr-draft': { kind: toggle, only: 'input', about: 'Open the follow-up pull request as a draft.' },
  'commit-author': {
    kind: kinds.author,
    only: 'input',
    about: 'The author of commits, as `Name <address>`.',
  },
  'sign-commits': { kind: toggle, only: 'input', about: 'Commit through the API, so that GitHub signs.' },
  'publish-from': {
    kind: listOf(path('dir'), lines),
    only: 'input',
    about: 'Result folders of earlier jobs to publish, one a line. Nothing is generated or run.',
  },
  'working-directory': {
    kind: text('dir'),
    only: 'input',
    about: "The project's folder within the workspace. Relative paths in other inputs start there.",
  },
} satisfies Record<string, Row>;

/** Every option, under the name that its flag, action input and configuration key share. */
export const ROWS = { ...scope, ...build, ...CASE_ROWS, ...suite, ...run, ...reports, ...action };

/** The same rows, under the headings of `--help` and the reference page. */
export const GROUPS: Record<string, Record<string, Row>> = {
  Scope: scope,
  Build: build,
  Cases: CASE_ROWS,
  Suite: suite,
  Run: run,
  Reports: reports,
  'Action only': action,
};

export type Name = keyof typeof ROWS;
export type ValueOf<Key extends Name> = ReturnType<(typeof ROWS)[Key]['kind']['read']>;

/** What one source of settings says. */
export type Layer = { [Key in Name]?: ValueOf<Key> };

export function rowsFor(place: Place, rows: Record<string, Row> = ROWS): [Name, Row][] {
  return (Object.entries(rows) as [Name, Row][]).filter(([, row]) => (row.only ?? place) === place);
}
