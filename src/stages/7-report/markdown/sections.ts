import { at, groupedBy } from '../../../lib/model/lists.js';
import type { BehaviorChange, CaseFailure, Item } from '../../../lib/model/report.js';
import { REASONS } from '../answer.js';
import { describeFaked } from '../faked.js';
import {
  counted,
  describeCompared,
  describeNonPublic,
  describeStatic,
  grouped,
  isWorthListing,
  nameAmong,
  percent,
  shortened,
} from '../phrases.js';
import { notBuiltToList } from '../not-built.js';
import { countCases } from '../summarize.js';
import { nowHeld } from './held.js';
import { changeExamples, findingSentence, reproducerOf } from './notes.js';
import { code, fenced, folded, paragraphs, placeLink, prose, table } from './text.js';
import type { ReportView } from './view.js';

/** Longer lists are folded, so that the comment stays one screen high. */
const MAX_IN_VIEW = 5;

/** What needs attention, then the folded detail. Each list has at most `rows` entries. */
export function sections(view: ReportView, rows: number, withHeld = false): string {
  const held = withHeld ? [nowHeld] : [];
  const parts = [
    changes,
    unverified,
    findings,
    failing,
    errors,
    ...held,
    tested,
    skipped,
    notBuilt,
    dropped,
    notes,
  ];
  return paragraphs(...parts.map((part) => part(view, rows)));
}

const overflow = (entries: unknown[], rows: number): string | false =>
  entries.length > rows && `…and ${grouped(entries.length - rows)} more.`;

/** A list item whose further lines stay inside it. */
const bullet = (text: string): string => `- ${text.replace(/\r\n?/g, '\n').replace(/\n(?=[^\n])/g, '\n  ')}`;

function alert<Entry>(
  title: string,
  entries: Entry[],
  rows: number,
  render: (entry: Entry) => string,
): string {
  if (entries.length === 0) return '';
  const items = entries.slice(0, rows).map((entry) => bullet(render(entry)));
  const further = items.splice(MAX_IN_VIEW);
  const more = further.length > 0 && folded(`${further.length} more`, further.join('\n'));
  return paragraphs(`#### ${title}`, items.join('\n'), more, overflow(entries, rows));
}

function detail<Entry>(
  summary: string,
  entries: Entry[],
  rows: number,
  render: (shown: Entry[]) => string,
): string {
  if (entries.length === 0) return '';
  return folded(summary, paragraphs(rows > 0 && render(entries.slice(0, rows)), overflow(entries, rows)));
}

export function changesByCallable(changes: BehaviorChange[]): BehaviorChange[][] {
  return [...groupedBy(changes, ({ file, line, callable }) => `${file}:${line}:${callable}`).values()];
}

function changes({ report, filesUrl }: ReportView, rows: number): string {
  return alert('Changes in behaviour', changesByCallable(report.behavior_changes), rows, (group) => {
    const first = at(group, 0);
    const heading = `**${code(first.callable)}** at ${placeLink(filesUrl, first)}`;
    return [heading, ...changeExamples(group).map(bullet)].join('\n');
  });
}

function unverified({ report, filesUrl }: ReportView, rows: number): string {
  return alert('Not checked', report.unverified ?? [], rows, (edit) => {
    const range = edit.end_line > edit.line ? ` to ${edit.end_line}` : '';
    const place = edit.line > 0 ? `${placeLink(filesUrl, edit)}${range}, ` : '';
    return `${place}**${REASONS[edit.reason]}**. ${prose([edit.why, edit.fix].filter(Boolean).join(' '))}`;
  });
}

function findings({ report, filesUrl }: ReportView, rows: number): string {
  return alert('Findings', report.findings, rows, (finding) =>
    paragraphs(`${findingSentence(finding)} at ${placeLink(filesUrl, finding)}.`, reproducerOf(finding)),
  );
}

const excerpt = (message: string): string => fenced('text', shortened(message.trim(), 600));

// No link: the case may be on the follow-up alone, or on another line there.
function failing({ report }: ReportView, rows: number): string {
  return alert('Pinned cases that fail, left for you to decide', report.failing_tests, rows, (failure) =>
    paragraphs(
      `${code(failure.case)} in ${code(`${failure.file}:${failure.line}`)}`,
      excerpt(failure.message),
    ),
  );
}

function errors({ report, filesUrl }: ReportView, rows: number): string {
  return alert('Errors', report.errors, rows, (error) =>
    paragraphs(placeLink(filesUrl, error), excerpt(error.message)),
  );
}

function tested({ report, filesUrl }: ReportView, rows: number): string {
  const items = report.items.filter(({ status }) => status === 'generated');
  const cases = countCases(items);
  const compared = items.some((item) => item.inputs_compared);
  const isChange = items.some(({ change }) => change !== 'unchanged');
  const columns: [string, (item: Item) => string][] = [
    ['Function', (item) => code(nameAmong(item, report.items))],
    ['Where', (item) => placeLink(filesUrl, item)],
  ];
  if (isChange) columns.push(['Change', (item) => item.change]);
  columns.push(
    ['Cases:', (item) => String(item.test_cases ?? 0)],
    ['Lines:', (item) => (item.lines ? percent(item.lines) : '')],
  );
  if (compared)
    columns.push([
      'Inputs compared:',
      (item) => (item.inputs_compared === undefined ? '' : grouped(item.inputs_compared)),
    ]);
  return detail(
    `${counted(items.length, 'function')} tested, with ${counted(cases, 'case')}`,
    items,
    rows,
    (shown) =>
      table(
        columns.map(([heading]) => heading),
        shown.map((item) => columns.map(([, cell]) => cell(item))),
      ),
  );
}

function skipped({ report, filesUrl }: ReportView, rows: number): string {
  const items = report.items.filter(isWorthListing);
  const describe = (item: Item): string => {
    const through = item.reached_through?.length
      ? ` Runs in the tests of ${code(item.reached_through.join(', '))}.`
      : '';
    const why = `${code(item.reason ?? 'unknown')}<br>${prose(item.detail ?? '')}${through}`;
    const fix = item.fix ? `<br>**Fix:** ${prose(item.fix)}` : '';
    return `- **${code(nameAmong(item, report.items))}** at ${placeLink(filesUrl, item)}: ${why}${fix}`;
  };
  return detail(`${counted(items.length, 'function')} skipped`, items, rows, (shown) =>
    shown.map(describe).join('\n'),
  );
}

function notBuilt({ report, filesUrl }: ReportView, rows: number): string {
  const parts = notBuiltToList(report);
  return detail(`${counted(parts.length, 'part')} not built here`, parts, rows, (shown) =>
    shown.map((part) => `- ${placeLink(filesUrl, part)}: ${prose(part.why)}`).join('\n'),
  );
}

function dropped({ report }: ReportView, rows: number): string {
  const failures = report.dropped_tests;
  const describe = ({ case: name, message }: CaseFailure): string =>
    `- ${code(name)}: ${code(message.trim())}`;
  const summary = `${counted(failures.length, 'generated case')} left out for not passing`;
  return detail(summary, failures, rows, (shown) => shown.map(describe).join('\n'));
}

function notes({ report }: ReportView, rows: number): string {
  const { warnings, removed, mutation } = report;
  const lines = [
    ...warnings.map(prose),
    ...[
      describeStatic(report, 'function'),
      describeNonPublic(report, 'function'),
      describeCompared(report, 'function'),
      describeFaked(report, code),
    ].flatMap((text) => (text ? `${text}.` : [])),
    ...(mutation ? [`The tests catch ${mutation.killed} of ${counted(mutation.total, 'mutant')}.`] : []),
    ...removed.map((name) => `${code(name)} is gone, and so are its tests.`),
  ];
  return detail(counted(lines.length, 'note'), lines, rows, (shown) => shown.map(bullet).join('\n'));
}
