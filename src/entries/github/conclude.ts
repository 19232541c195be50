import { join } from 'node:path';
import {
  counted,
  describeCompared,
  describeTested,
  isOnlyCompared,
  percent,
  prose,
  renderSummary,
  writeReports,
} from '../../stages/7-report/index.js';
import { writeFileAtomically } from '../../lib/system/files.js';
import type { Context } from './context.js';
import type { Prepared } from '../../stages/8-publish/index.js';
import { writePages } from './result/page.js';
import { writeResult } from './result/write.js';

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

/** Leaves the results with the job, whatever became of publishing them. */
export async function conclude(context: Context, { state, suite, view }: Prepared): Promise<void> {
  const { job, settings, problems } = context;
  const { report, delivery } = view;
  const { coverage, tests, lines } = report.summary;
  const folder = await writeResult(context, state, suite, report);
  const warning = problems.describe();
  const summary = renderSummary(view, warning && prose(warning));
  writeFileAtomically(join(folder, 'summary.md'), `${summary}\n`);
  writeReports(report, settings);
  await writePages(context, state.head, { report, editRules: suite.editRules }, folder);
  await job.writeSummary(summary);
  job.annotate(report.errors);
  job.setOutputs({
    generated: coverage.generated,
    skipped: coverage.skipped - report.items.filter(isOnlyCompared).length,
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
