#!/usr/bin/env node
import { constants } from 'node:os';
import { relative, resolve } from 'node:path';
import { UserError } from '../lib/model/errors.js';
import type { Options } from '../lib/model/options.js';
import type { RunResults } from '../lib/model/report.js';
import type { Settings } from '../lib/model/settings.js';
import { endOfFlags, helpText } from '../lib/options/flags.js';
import { settingsForRecording, settingsFromFlags } from '../lib/options/resolve.js';
import { ROWS } from '../lib/options/table.js';
import { findRoot } from '../lib/project/root.js';
import { toolVersion } from '../lib/system/version.js';
import {
  buildReport,
  failedConditions,
  harmlessLines,
  isStoppedByErrors,
  renderConsole,
  renderPlan,
  renderTests,
  terminalLog,
  timed,
  withStatusLine,
  writeReports,
  writeReviewPage,
  type Stages,
} from '../stages/7-report/index.js';

const EXIT = { done: 0, conditionHolds: 1, couldNotDoTheJob: 2 };
/** In seconds. */
const DEADLINE_OF_A_CHANGE = 240;

const argv = process.argv.slice(2);
const flags = argv.slice(0, endOfFlags(argv));
let showsStack = flags.includes('--debug');

async function main(): Promise<number> {
  if (flags.includes('--help') || flags.includes('-h')) return answer(helpText());
  if (flags.includes('--version') || flags.includes('-V')) return answer(`askeleton ${toolVersion()}`);
  const cwd = process.cwd();
  const root = await findRoot(cwd);
  const [isDoctor, isResolve] = [argv[0] === 'doctor', argv[0] === 'resolve'];
  const settings =
    argv[0] === 'record'
      ? settingsForRecording(argv.slice(1), cwd, root)
      : settingsFromFlags(argv.slice(isDoctor || isResolve ? 1 : 0), cwd, root);
  showsStack = settings.verbosity === 'debug';
  if (isResolve) return resolveConflicts(settings, root);
  return isDoctor ? doctor(settings) : generate(settings, root, cwd);
}

function answer(text: string): number {
  console.log(text);
  return EXIT.done;
}

async function doctor({ options }: Settings): Promise<number> {
  const { examine } = await import('./doctor/examine.js');
  const { renderChecks, isReady } = await import('./doctor/render.js');
  const checks = await examine(options);
  console.log(renderChecks(checks));
  return isReady(checks) ? EXIT.done : EXIT.couldNotDoTheJob;
}

async function resolveConflicts({ options, verbosity }: Settings, root: string): Promise<number> {
  const { resolveSuite } = await import('./resolve.js');
  return answer(harmlessLines(await resolveSuite(root, options, terminalLog(verbosity, console.error))));
}

async function generate(settings: Settings, root: string, cwd: string): Promise<number> {
  const { verbosity } = settings;
  const options = { ...settings.options, deadline: deadlineOf(settings.options) };
  const stages: Stages = [];
  const log = terminalLog(verbosity, console.error);
  for (const warning of settings.warnings) log.warn(warning);
  const { runPipeline } = await import('../pipeline.js');
  const { previewOf } = await import('../stages/6-deliver/index.js');
  const { outDir, preview: mode } = options.output;
  const showsStatus = process.stderr.isTTY && verbosity !== 'quiet' && process.env.TERM !== 'dumb';
  const status = showsStatus ? withStatusLine(log, process.stderr, options.deadline) : undefined;
  const request = { root, options, log: timed(status ?? log, stages), startedAt: performance.timeOrigin };
  const run = (suiteDir?: string): Promise<RunResults> =>
    runPipeline({ ...request, suiteDir }).finally(status?.close);
  const { results, preview } = mode ? await previewOf(outDir, run) : { results: await run() };
  const report = buildReport(results, options);

  for (const warning of report.warnings) log.warn(warning);
  log.progress('');
  const pathOf = (file: string): string => relative(cwd, resolve(root, file));
  if (preview && mode === 'print') process.stdout.write(renderTests(preview, pathOf(outDir)));
  if (preview && mode === 'list') console.log(renderPlan(report, preview, pathOf(outDir), pathOf));
  const summary = renderConsole(report, settings, root, cwd);
  if (summary) (verbosity === 'quiet' || mode ? console.error : console.log)(summary);
  writeReports(report, settings, stages);
  if (settings.reports.html && !mode) {
    await writeReviewPage({
      report,
      editRules: results.editRules,
      root,
      suiteDir: outDir,
      file: settings.reports.html,
    });
  }

  if (isStoppedByErrors(report)) throw new UserError('Nothing could be tested.', 'Fix the errors above.');
  const failed = failedConditions(report, options.failOn);
  if (failed.length === 0) return EXIT.done;
  console.error(`askeleton: failing because of --fail-on ${failed.join(',')}`);
  return EXIT.conditionHolds;
}

/** Someone waits for the answer about a change. A higher --time-limit says that they will wait longer. */
function deadlineOf({ deadline, scope, cases }: Options): number | undefined {
  const isPatient = cases.timeLimit > Number(ROWS['time-limit'].default);
  return deadline ?? (scope.since === undefined || isPatient ? undefined : DEADLINE_OF_A_CHANGE);
}

function explain(error: unknown): number {
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  const unexpected = showsStack ? stack : `${message}\nRun again with --debug, and report what it prints.`;
  const text = error instanceof UserError ? `error: ${message}` : `unexpected error: ${unexpected}`;
  console.error(harmlessLines(`askeleton: ${text}`));
  return EXIT.couldNotDoTheJob;
}

// Every way out goes through process.exit, whose handlers stop the children and remove the scratch folder.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}
process.on('uncaughtException', (error) => process.exit(explain(error)));
const outputs = [process.stdout, process.stderr];
// A reader that has left, as `head` does, is no reason to stop half way.
for (const output of outputs) output.on('error', () => undefined);

const code = await main().catch(explain);
await Promise.all(outputs.map((output) => new Promise((flushed) => output.write('', flushed))));
process.exit(code);
