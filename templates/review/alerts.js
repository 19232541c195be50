// What needs a person's attention: changes in behaviour, findings, failures, errors and skips.
import { snippet } from './code.js';
import { badge, element, groupBy, paged } from './dom.js';
import { callables, filesByName } from './model.js';

const NOTICES_AT_ONCE = 20;

export function placeLink({ file, line }) {
  const known = filesByName.get(file);
  const text = `${file}:${line}`;
  return known?.text
    ? element('a.place', { href: `${known.href}/${line}` }, text)
    : element('span.place', {}, text);
}

const callableLink = ({ href, qualified_name }) => element('a.name', { href }, qualified_name);

export function noticeSection(title, entries, render, tone) {
  if (entries.length === 0) return undefined;
  const notice = (entry) => element(`li.notice.${tone}`, {}, render(entry));
  return element(
    'section',
    {},
    element('h2', {}, title, badge(String(entries.length), tone)),
    paged('ul.notices', entries, notice, NOTICES_AT_ONCE, 'item'),
  );
}

export function alertSections({ changes, unverified = [], findings, failures }) {
  return [
    noticeSection('Changes in behaviour', changes, changeNotice, 'warn'),
    noticeSection('Not checked', unverified, unverifiedNotice, 'warn'),
    noticeSection('Findings', findings, findingNotice, 'bad'),
    noticeSection('Failing pinned cases', failures, failureNotice, 'bad'),
  ];
}

function headline(entry, ...more) {
  const owner = callables.find(({ alerts }) => Object.values(alerts).some((list) => list.includes(entry)));
  const name = owner ? callableLink(owner) : element('span.name', {}, entry.callable);
  return element('div.headline', {}, name, more, placeLink(entry));
}

function changeNotice(change) {
  return [
    headline(change, change.case && element('code', {}, change.case), change.pinned && badge('pinned')),
    change.setup?.length > 0 && snippet(change.setup.join('\n')),
    element('p', {}, element('code', {}, change.sentence)),
  ];
}

const unverifiedNotice = ({ label, why, fix, ...place }) => [
  element('div.headline', {}, badge(label, 'warn'), placeLink(place)),
  skipExplanation({ detail: why, fix }),
];

function findingNotice(finding) {
  const origin = { true: ', new in this change', false: ', was there before' }[finding.introduced] ?? '';
  return [
    headline(finding, badge(finding.kind + origin, 'bad')),
    snippet(finding.call),
    element('details', {}, element('summary', {}, 'A program that shows it'), snippet(finding.reproducer)),
  ];
}

export function failureNotice(failure) {
  return [headline(failure, element('code', {}, failure.case)), element('pre.message', {}, failure.message)];
}

export const preconditionNotice = (entry) => [
  headline(entry, badge(entry.kind)),
  element('p', {}, entry.why),
];

export const errorNotice = (error) => [placeLink(error), element('pre.message', {}, error.message)];

export function skipExplanation({ detail, fix, reached_through: callers }) {
  return [
    detail && element('p', {}, detail),
    fix && element('p.fix', {}, element('strong', {}, 'Fix: '), fix),
    callers && element('p.note', {}, `The tests of ${callers.join(', ')} run it.`),
  ];
}

export const reasonText = (reason = 'unknown') => reason.replaceAll('_', ' ');

export function skipSection() {
  const skipped = callables.filter(({ status }) => status === 'skipped');
  const groups = [...groupBy(skipped, ({ reason }) => reason)].sort(([, a], [, b]) => b.length - a.length);
  const notice = (item) =>
    element(
      'li.notice',
      {},
      element('div.headline', {}, callableLink(item), placeLink(item)),
      skipExplanation(item),
    );
  const group = ([reason, items]) =>
    element(
      'details.group',
      { open: items.length <= 3 },
      element('summary', {}, reasonText(reason), badge(String(items.length))),
      paged('ul.notices', items, notice, NOTICES_AT_ONCE, 'callable'),
    );
  return (
    skipped.length > 0 &&
    element('section', {}, element('h2', {}, 'Skipped', badge(String(skipped.length))), groups.map(group))
  );
}
