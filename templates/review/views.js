// The three things that the main area can show: the overview, a callable, a file.
import {
  alertSections,
  errorNotice,
  failureNotice,
  noticeSection,
  placeLink,
  preconditionNotice,
  reasonText,
  skipExplanation,
  skipSection,
} from './alerts.js';
import { scenarioView } from './cases.js';
import { listing, snippet } from './code.js';
import { badge, bar, element, paged, percent } from './dom.js';
import { changes, files, filesByName, heading, notes, report, unverified } from './model.js';

const ROWS_AT_ONCE = 100;
const SCENARIOS_AT_ONCE = 20;

const tile = (figure, label, ratio, tone = 'plain') =>
  element(`div.tile.${tone}`, {}, element('strong', {}, figure), element('span', {}, label), bar(ratio));

const outOf = ({ covered, total }) =>
  `${covered.toLocaleString('en-US')} of ${total.toLocaleString('en-US')}`;

const ratioTile = (ratio, things) =>
  ratio?.total > 0 && tile(percent(ratio), `${outOf(ratio)} ${things}`, ratio);

export function overview() {
  const { tests, lines, branches, changed_lines: changedLines } = report.summary;
  const { findings, failing_tests: failures, mutation } = report;
  const alarm = (list, one, many, tone) =>
    list.length > 0 && tile(String(list.length), list.length === 1 ? one : many, undefined, tone);
  const folded = (title, entries, render) =>
    entries.length > 0 &&
    element(
      'details.group',
      {},
      element('summary', {}, title, badge(String(entries.length))),
      paged('ul.notices', entries, (entry) => element('li.notice', {}, render(entry)), ROWS_AT_ONCE, 'item'),
    );
  const mutantNotice = (each) => [
    placeLink(each),
    element('p', {}, element('code', {}, `${each.original} → ${each.mutated}`)),
  ];
  const further = [
    folded('Crashes that a broken precondition explains', report.broken_preconditions, preconditionNotice),
    folded('Cases that failed verification and were left out', report.dropped_tests, failureNotice),
    folded('Mutants that no case catches', mutation?.survivors ?? [], mutantNotice),
    folded('Callables that are gone', report.removed, String),
  ].filter(Boolean);

  return [
    element('h1', {}, heading),
    element(
      'p.note',
      {},
      notes.map((note) => `${note} `),
      'Recorded values say what the code does, not what it should do. Open a callable to correct one.',
    ),
    element(
      'div.tiles',
      {},
      tile(
        tests.passed.toLocaleString('en-US'),
        `passing ${tests.passed === 1 ? 'case' : 'cases'}, ${tests.added} new`,
      ),
      ratioTile(lines, 'lines'),
      ratioTile(branches, 'branches'),
      ratioTile(changedLines, 'changed lines'),
      mutation && ratioTile({ covered: mutation.killed, total: mutation.total }, 'mutants caught'),
      alarm(changes, 'change in behaviour', 'changes in behaviour', 'warn'),
      alarm(findings, 'finding', 'findings', 'bad'),
      alarm(failures, 'failing case', 'failing cases', 'bad'),
    ),
    alertSections({ changes, unverified, findings, failures }),
    noticeSection('Errors', report.errors, errorNotice, 'bad'),
    noticeSection('Warnings', report.warnings, String, 'warn'),
    fileTable(),
    skipSection(),
    further.length > 0 && element('section', {}, element('h2', {}, 'Also noted'), further),
  ];
}

function fileTable() {
  const ratioCell = (ratio) =>
    element('td', {}, ratio?.total ? [bar(ratio), percent(ratio), element('small', {}, outOf(ratio))] : '–');
  const row = ({ name, href, coverage, callables }) => {
    const covered = callables.filter(({ status }) => status === 'generated').length;
    return element(
      'tr',
      {},
      element('td', {}, element('a.name', { href }, name)),
      ratioCell({ covered, total: callables.length }),
      ratioCell(coverage?.lines),
      ratioCell(coverage?.branches),
    );
  };
  const [body, more] = paged('tbody', files, row, ROWS_AT_ONCE, 'file');
  const titles = ['File', 'Callables', 'Lines', 'Branches'].map((title) => element('th', {}, title));
  const table = element('table', {}, element('thead', {}, element('tr', {}, titles)), body);
  return files.length > 0 && element('section', {}, element('h2', {}, 'Files'), table, more);
}

function coverageFacts({ lines, branches } = {}) {
  const fact = (ratio, things) =>
    ratio?.total > 0 && element('span', {}, bar(ratio), `${outOf(ratio)} ${things}`);
  return [fact(lines, 'lines'), fact(branches, 'branches')];
}

const legend = (file) =>
  file.coverage && element('span.legend', {}, badge('✓ run by a case', 'good'), badge('✗ never run', 'bad'));

export function callableView(callable) {
  const { status, scenarios, change, line, end_line: last } = callable;
  const file = filesByName.get(callable.file);
  const caseCount = scenarios.reduce((sum, { scenario }) => sum + scenario.cases.length, 0);
  return [
    element('h1.name', {}, callable.qualified_name),
    element('div.signature', {}, snippet(callable.signature)),
    element(
      'p.facts',
      {},
      placeLink(callable),
      change !== 'unchanged' && badge(change, 'accent'),
      coverageFacts(callable),
    ),
    status === 'skipped' &&
      element(
        'div.notice.warn',
        {},
        element('strong', {}, `Skipped: ${reasonText(callable.reason)}`),
        skipExplanation(callable),
      ),
    status === 'compared' && element('p.note', {}, callable.detail),
    alertSections(callable.alerts),
    file?.text &&
      line > 0 &&
      element(
        'section.excerpt',
        {},
        element('h2', {}, 'Source', badge(`lines ${line} to ${last}`), legend(file)),
        listing(file, { first: line, last }),
      ),
    scenarios.length > 0 &&
      element(
        'section',
        {},
        element('h2', {}, 'Tests and cases', badge(String(caseCount))),
        paged('div', scenarios, (each) => scenarioView(callable, each), SCENARIOS_AT_ONCE, 'scenario'),
      ),
  ];
}

export function fileView(file, marked) {
  return [
    element('h1.name', {}, file.name),
    element('p.facts', {}, coverageFacts(file.coverage), legend(file)),
    file.text ? listing(file, { marked }) : element('p.note', {}, 'Its source is not in this page.'),
  ];
}
