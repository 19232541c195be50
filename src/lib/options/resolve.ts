import { realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { relative, resolve } from 'node:path';
import { UserError } from '../model/errors.js';
import type { CaseOptions, Options } from '../model/options.js';
import type { ActionOptions, Settings } from '../model/settings.js';
import { relativeTo } from '../project/paths.js';
import { checkPaths, requireFolder, splitLines } from './check-paths.js';
import { readConfig, unreadConfigs } from './config.js';
import { endOfFlags, flagLayer } from './flags.js';
import { defaultLayer, inputLayer, mergeLayers } from './layer.js';
import { readStrategies } from './strategies.js';
import type { Layer, Name, ROWS } from './table.js';

type NameWithDefault = { [Key in Name]: (typeof ROWS)[Key] extends { default: string } ? Key : never }[Name];
type Values = Layer & Required<Pick<Layer, NameWithDefault>>;

const RECORD_USAGE = 'Run askeleton record --driver <source with main> [options] [path ...] -- [arguments].';

/** `argv` holds the arguments alone, without the program. */
export function settingsFromFlags(argv: string[], cwd: string, root: string): Settings {
  const given = flagLayer(argv, cwd);
  if (given.driver) throw new UserError('--driver belongs to the record command.', RECORD_USAGE);
  return settingsFrom(given, cwd, root);
}

/** `argv` holds what follows `record`. */
export function settingsForRecording(argv: string[], cwd: string, root: string): Settings {
  const end = endOfFlags(argv);
  const given = flagLayer(argv.slice(0, end), cwd);
  if (!given.driver) throw new UserError('There is no driver to record.', RECORD_USAGE);
  const settings = settingsFrom(given, cwd, root);
  if (!settings.options.run)
    throw new UserError('Recording has to run the driver.', 'Leave out --no-run and --dry-run.');
  settings.options.drivers.push({ source: relativeTo(root, given.driver), arguments: argv.slice(end + 1) });
  return settings;
}

export function settingsFromInputs(
  getInput: (name: string) => string,
  root: string,
  workspace = process.env.GITHUB_WORKSPACE || root,
): Settings {
  const named = getInput('working-directory').trim();
  // The root has its links resolved, and a self-hosted runner's workspace may lie behind one.
  const folder = named ? realpathSync(requireFolder('working-directory', resolve(workspace, named))) : root;
  const settings = settingsFrom(inputLayer(getInput, folder), folder, root);
  const { paths } = settings.options.scope;
  if (paths.length === 0 && folder.startsWith(`${root}/`)) paths.push(folder);
  return settings;
}

function settingsFrom(given: Layer, workingDirectory: string, root: string): Settings {
  const config = readConfig(root);
  const base = mergeLayers(defaultLayer(root), config.layer);
  const valuesWith = (...overrides: Layer[]): Values => mergeLayers(base, ...overrides, given) as Values;
  const casesFor = (file: string): CaseOptions => {
    const path = relative(root, resolve(root, file));
    const overrides = config.overrides.filter(({ matches }) => matches(path));
    return caseOptions(valuesWith(...overrides.map(({ layer }) => layer)));
  };
  const values = valuesWith();
  checkPaths(values, root);
  return {
    options: { ...runOptions(values, root), casesFor, strategies: readStrategies(root) },
    reports: {
      report: values.report,
      reportJson: values['report-json'] ?? false,
      logJson: values['log-json'],
      sarif: values.sarif,
      lcov: values.lcov,
      html: values.html,
    },
    verbosity: (['debug', 'verbose', 'quiet'] as const).find((name) => values[name]) ?? 'normal',
    action: actionOptions(values),
    warnings: unreadConfigs(root, workingDirectory),
  };
}

function runOptions(values: Values, root: string): Omit<Options, 'casesFor' | 'strategies'> {
  const preview = values['dry-run'] ? 'list' : values.stdout ? 'print' : undefined;
  return {
    scope: {
      ...splitLines(values.paths ?? []),
      since: values.since,
      only: values.only,
      exclude: values.exclude,
      exported: values.exported ?? false,
      includeImplUnderInclude: values['include-impl-under-include'] ?? false,
      shard: values.shard,
    },
    build: {
      buildDir: values['build-dir'],
      // It writes into the checkout.
      bootstrapCompdb: !preview && (values['bootstrap-compdb'] ?? false),
      configureArgs: values['configure-arg'],
      preset: values.preset,
      extraArgs: values['extra-arg'] ?? [],
      extraArgsBefore: values['extra-arg-before'] ?? [],
      cc: values.cc,
      cxx: values.cxx,
    },
    cases: caseOptions(values),
    output: {
      outDir: values['out-dir'],
      framework: values.framework,
      style: values.style,
      templateDir: values['template-dir'],
      templateParams: values['template-params'] ?? {},
      fuzz: values.fuzz ?? false,
      hooks: values.hooks ?? false,
      preview,
    },
    run: !values['no-run'] && !values['dry-run'],
    force: values.force ?? false,
    jobs: values.jobs ?? availableParallelism(),
    deadline: values.deadline,
    mutants: values.mutants,
    failOn: values['fail-on'],
    projectTests: values['project-tests'] === 'auto',
    testCommand: values['test-command'],
    drivers: (values.drivers ?? []).map((driver) => ({ ...driver, source: relativeTo(root, driver.source) })),
  };
}

function caseOptions(values: Values): CaseOptions {
  return {
    profile: values.profile,
    density: values.density,
    coverageMode: values['coverage-mode'],
    oracleMode: values['oracle-mode'],
    seed: values.seed,
    ruleData: values['rule-data'],
    ruleMaxCases: values['rule-max-cases'],
    deepLevel: values['deep-level'],
    // With no search, the limit on values read from the code applies.
    budget: values['no-run'] || values['dry-run'] ? 0 : values.budget,
    maxCases: values['max-cases'],
    choose: values.choose,
    testStatic: values['test-static'] ?? false,
    timeLimit: values['time-limit'],
    templateTypes: values['template-types'] ?? {},
  };
}

function actionOptions(values: Values): ActionOptions {
  return {
    token: values.token ?? '',
    scope: values.scope,
    publish: values.publish,
    installFramework: values['install-framework'],
    prTitle: values['pr-title'],
    prLabels: values['pr-labels'] ?? [],
    prDraft: values['pr-draft'] ?? false,
    commitAuthor: values['commit-author'],
    signCommits: values['sign-commits'] ?? false,
    publishFrom: values['publish-from'] ?? [],
  };
}
