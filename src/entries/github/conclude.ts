import { join } from 'node:path';
import {
  buildReport,
  counted,
  describeCompared,
  describeTested,
  isOnlyCompared,
  isTestedOtherwise,
  percent,
  prose,
  renderSummary,
  reportNoCode,
  writeReviewPage,
  writeReports,
} from '../../stages/7-report/index.js';
import { writeFileAtomically } from '../../lib/system/files.js';
import { scratchFolder } from '../../lib/system/scratch.js';
import type { Context } from './context.js';
import { patchFiles, type Prepared, type Source } from '../../stages/8-publish/index.js';
import { writePages } from './result/page.js';
import { writeIdleResult, writeResult } from './result/write.js';
import { sarifExtras } from './sarif.js';

export const NO_OUTPUTS = {
  generated: 0,
  skipped: 0,
  'tests-passed': 0,
  'line-coverage': '',
  verdict: '',
  'behavior-changes': 0,
  findings: 0,
  'pull-request-url': '',
  'report-path': '',
  'result-dir': '',
};

/** With nothing to test, each file that the inputs ask for is still written: a later step may upload it. */
export async function concludeIdle(context: Context, head: string): Promise<void> {
  const { git, job, settings } = context;
  job.setOutputs({ 'result-dir': writeIdleResult(context, head) });
  const report = buildReport(
    reportNoCode(settings.options, { unverified: [], warnings: [] }),
    settings.options,
  );
  writeReports(report, settings, [], await sarifExtras(context, report, head, false));
  const file = settings.reports.html;
  if (file) await writeReviewPage({ report, root: git.root, suiteDir: scratchFolder('suite'), file });
}

/** Leaves the results with the job, whatever became of publishing them. */
export async function conclude(
  context: Context,
  source: Source,
  { state, suite, view }: Prepared,
): Promise<void> {
  const { git, job, settings, problems, outDir } = context;
  const { report, delivery } = view;
  const { coverage, tests, lines } = report.summary;
  // A job that only generates tests a newer commit only if its code is the same, and the publishing job knows the event's.
  const head = settings.action.publish === 'none' ? source.head : state.head;
  const folder = await writeResult(context, { ...state, head }, suite, report);
  const warning = problems.describe();
  // The result folder is gone when the job ends, so tests that could not be published go into the summary.
  const files =
    warning && delivery.kind === 'folder' ? await patchFiles(git, state.head, suite.tree, outDir) : [];
  const shown = files.length > 0 ? { ...view, delivery: { kind: 'patch', files } as const } : view;
  const summary = renderSummary(shown, warning && prose(warning));
  writeFileAtomically(join(folder, 'summary.md'), `${summary}\n`);
  writeReports(
    report,
    settings,
    [],
    await sarifExtras(context, report, state.head, !suite.base && !suite.partial),
  );
  await writePages(context, state.head, { report, editRules: suite.editRules }, folder);
  await job.writeSummary(summary);
  job.annotate(report.errors);
  job.setOutputs({
    generated: coverage.generated,
    skipped:
      coverage.skipped -
      report.items.filter((item) => isOnlyCompared(item) || isTestedOtherwise(item)).length,
    'tests-passed': tests.passed,
    'line-coverage': lines.total > 0 ? percent(lines).replace('%', '') : '',
    verdict: report.verdict ?? '',
    'behavior-changes': report.behavior_changes.length,
    findings: report.findings.length,
    'pull-request-url': delivery.kind === 'pull' ? delivery.url : '',
    'report-path': join(folder, 'report.json'),
    'result-dir': folder,
  });
  const tested = describeTested(report);
  const compared = describeCompared(report, 'callable');
  if (tested) job.log.progress(`${tested}, with ${counted(tests.passed, 'passing case')}.`);
  if (compared) job.log.progress(`${compared}.`);
  if (delivery.kind === 'pull') job.log.progress(`The tests are in ${delivery.url}`);
}
