import type { Report } from '../../../lib/model/report.js';
import { describeEvidence, NO_CHANGE } from '../answer.js';
import {
  alerts,
  counted,
  describeAlreadyTested,
  isOnlyCompared,
  isTestedOtherwise,
  share,
} from '../phrases.js';
import { code, paragraphs } from './text.js';
import type { ReportView } from './view.js';

export const INCOMPLETE = '**This report is incomplete.** The notes below say what is missing.';

/** The first lines: all that a reader in a hurry needs. */
export function verdict(view: ReportView): string {
  const { report, partial } = view;
  const raised = alerts(report);
  const ran = report.summary.tests.passed > 0;
  const calm = [
    report.verdict === 'same' && NO_CHANGE,
    ran && report.findings.length === 0 && 'No findings',
  ].filter(Boolean);
  const headline =
    raised.length > 0
      ? `${raised.length === 1 && report.verdict === 'unverified' ? '❔' : '⚠️'} ${raised.join(', ')}`
      : calmHeadline(report);
  const credit = describeAlreadyTested(report, 'function');
  const facts = [
    offer(view),
    credit && `${credit}.`,
    coverage(report),
    ...(raised.length > 0 ? calm.map((words) => `${words}.`) : []),
  ];
  return paragraphs(
    `### ${headline}`,
    facts.filter(Boolean).join(' '),
    describeEvidence(report),
    partial && INCOMPLETE,
  );
}

function calmHeadline(report: Report): string {
  if (report.verdict === 'same')
    return `✅ ${NO_CHANGE}${report.summary.tests.passed > 0 ? ', no findings' : ''}`;
  if (report.summary.tests.passed > 0 || report.items.some(isTestedOtherwise)) return '✅ No findings';
  if (report.items.length === 0 && report.not_built) return 'The code is not built here';
  if (report.items.every(isOnlyCompared)) return 'No function changed';
  return report.summary.coverage.generated > 0
    ? 'Tests were written but not run'
    : 'No function could be tested';
}

export function offered({ newCases }: ReportView): string {
  return newCases > 0 ? `**${counted(newCases, 'new test case')}**` : '**Updated tests**';
}

function offer(view: ReportView): string {
  const { delivery, newCases, report, runUrl } = view;
  const tests = `${offered(view)} ${newCases === 1 ? 'is' : 'are'}`;
  switch (delivery.kind) {
    case 'pull':
      return `${tests} ready in [#${delivery.number}](${delivery.url}).`;
    case 'declined':
      return `The tests were turned down in [#${delivery.number}](${delivery.url}), so they are not offered again.`;
    case 'branch':
      return `${tests} on the branch [${code(delivery.name)}](${delivery.url}).`;
    case 'patch':
      return `${tests} in the patch below.`;
    case 'folder':
      return `${tests} in the \`result-dir\` of [this run](${runUrl}).`;
    case 'nothing':
      return report.summary.coverage.generated > 0
        ? 'The tests are up to date.'
        : 'There are no tests to add.';
  }
}

export function coverage({ summary }: Report): string | undefined {
  const { changed_lines: changed, lines } = summary;
  if (summary.coverage.generated === 0) return undefined;
  if (changed?.total) return `They cover **${share(changed, 'the changed lines')}**.`;
  return lines.total > 0 && !changed ? `They cover **${share(lines, 'the lines')}**.` : undefined;
}
