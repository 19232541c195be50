#!/usr/bin/env node
import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  ROWS,
  endOfFlags,
  findRoot,
  helpText,
  settingsForRecording,
  settingsFromFlags
} from "./chunk-FZJUIMKY.js";
import {
  harmlessLines,
  renderConsole,
  renderPlan,
  renderTests,
  terminalLog,
  timed,
  toolVersion,
  withStatusLine,
  writeReports,
  writeReviewPage
} from "./chunk-DGI6XQNG.js";
import {
  buildReport,
  failedConditions,
  isStoppedByErrors
} from "./chunk-PBCR74MI.js";
import "./chunk-DY3MM4RZ.js";
import "./chunk-3L3ET72S.js";
import "./chunk-SQSIW64W.js";
import {
  UserError
} from "./chunk-IKGND7TM.js";
import "./chunk-NYCIALFL.js";
import "./chunk-V4V47UKI.js";

// src/entries/cli.ts
import { constants } from "node:os";
import { relative, resolve } from "node:path";
var EXIT = { done: 0, conditionHolds: 1, couldNotDoTheJob: 2 };
var DEADLINE_OF_A_CHANGE = 240;
var argv = process.argv.slice(2);
var flags = argv.slice(0, endOfFlags(argv));
var showsStack = flags.includes("--debug");
async function main() {
  if (flags.includes("--help") || flags.includes("-h")) return answer(helpText());
  if (flags.includes("--version") || flags.includes("-V")) return answer(`askeleton ${toolVersion()}`);
  const cwd = process.cwd();
  const root = await findRoot(cwd);
  const [isDoctor, isResolve] = [argv[0] === "doctor", argv[0] === "resolve"];
  const settings = argv[0] === "record" ? settingsForRecording(argv.slice(1), cwd, root) : settingsFromFlags(argv.slice(isDoctor || isResolve ? 1 : 0), cwd, root);
  showsStack = settings.verbosity === "debug";
  if (isResolve) return resolveConflicts(settings, root);
  return isDoctor ? doctor(settings) : generate(settings, root, cwd);
}
function answer(text) {
  console.log(text);
  return EXIT.done;
}
async function doctor({ options }) {
  const { examine } = await import("./examine-VEMRLXJN.js");
  const { renderChecks, isReady } = await import("./render-DXEGFE3B.js");
  const checks = await examine(options);
  console.log(renderChecks(checks));
  return isReady(checks) ? EXIT.done : EXIT.couldNotDoTheJob;
}
async function resolveConflicts({ options, verbosity }, root) {
  const { resolveSuite } = await import("./resolve-E5EH4P2D.js");
  return answer(harmlessLines(await resolveSuite(root, options, terminalLog(verbosity, console.error))));
}
async function generate(settings, root, cwd) {
  const { verbosity } = settings;
  const options = { ...settings.options, deadline: deadlineOf(settings.options) };
  const stages = [];
  const log = terminalLog(verbosity, console.error);
  for (const warning of settings.warnings) log.warn(warning);
  const { runPipeline } = await import("./pipeline-3QJJ3ACZ.js");
  const { previewOf } = await import("./6-deliver-C6V57NFA.js");
  const { outDir, preview: mode } = options.output;
  const showsStatus = process.stderr.isTTY && verbosity !== "quiet" && process.env.TERM !== "dumb";
  const status = showsStatus ? withStatusLine(log, process.stderr, options.deadline) : void 0;
  const request = { root, options, log: timed(status ?? log, stages), startedAt: performance.timeOrigin };
  const run = (suiteDir) => runPipeline({ ...request, suiteDir }).finally(status?.close);
  const { results, preview } = mode ? await previewOf(outDir, run) : { results: await run() };
  const report = buildReport(results, options);
  for (const warning of report.warnings) log.warn(warning);
  log.progress("");
  const pathOf = (file) => relative(cwd, resolve(root, file));
  if (preview && mode === "print") process.stdout.write(renderTests(preview, pathOf(outDir)));
  if (preview && mode === "list") console.log(renderPlan(report, preview, pathOf(outDir), pathOf));
  const summary = renderConsole(report, settings, root, cwd);
  if (summary) (verbosity === "quiet" || mode ? console.error : console.log)(summary);
  writeReports(report, settings, stages);
  if (settings.reports.html && !mode) {
    await writeReviewPage({
      report,
      editRules: results.editRules,
      root,
      suiteDir: outDir,
      file: settings.reports.html
    });
  }
  if (isStoppedByErrors(report)) throw new UserError("Nothing could be tested.", "Fix the errors above.");
  const failed = failedConditions(report, options.failOn);
  if (failed.length === 0) return EXIT.done;
  console.error(`askeleton: failing because of --fail-on ${failed.join(",")}`);
  return EXIT.conditionHolds;
}
function deadlineOf({ deadline, scope, cases }) {
  const isPatient = cases.timeLimit > Number(ROWS["time-limit"].default);
  return deadline ?? (scope.since === void 0 || isPatient ? void 0 : DEADLINE_OF_A_CHANGE);
}
function explain(error) {
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  const unexpected = showsStack ? stack : `${message}
Run again with --debug, and report what it prints.`;
  const text = error instanceof UserError ? `error: ${message}` : `unexpected error: ${unexpected}`;
  console.error(harmlessLines(`askeleton: ${text}`));
  return EXIT.couldNotDoTheJob;
}
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}
process.on("uncaughtException", (error) => process.exit(explain(error)));
var outputs = [process.stdout, process.stderr];
for (const output of outputs) output.on("error", () => void 0);
var code = await main().catch(explain);
await Promise.all(outputs.map((output) => new Promise((flushed) => output.write("", flushed))));
process.exit(code);
