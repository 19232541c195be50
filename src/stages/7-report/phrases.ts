import { CLEAN_UP } from '../../lib/model/clean-up.js';
import type { BehaviorChange, Item, Ratio, Report } from '../../lib/model/report.js';
import { groupItems } from './summarize.js';
import { unacceptedChanges } from './verdict.js';

/** Sets off text that comes from the code under test. Markdown passes one that makes a code span. */
export type Quote = (code: string) => string;

const asIs: Quote = (code) => code;

export const grouped = (count: number): string => count.toLocaleString('en-US');

/** `1 case`, `1,200 cases` */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** Rounds down, so that 100% means all. */
export function percent({ covered, total }: Ratio): string {
  return total === 0 ? 'n/a' : `${Math.floor((covered * 100) / total)}%`;
}

/** `87% of lines (20 of 23)` */
export function share(ratio: Ratio, things: string): string {
  return `${percent(ratio)} of ${things} (${ratio.covered} of ${ratio.total})`;
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** `shipping_cost(weight=20)` */
function describeCall(change: BehaviorChange): string {
  const values = Object.entries(change.inputs).map(
    ([name, value]) => `${name}=${shortened(asWritten(change, name, value), 80)}`,
  );
  return `${change.test?.call ?? change.callable}(${values.join(', ')})`;
}

/** A string in quotes, as a program would have it. */
function asWritten({ strings }: BehaviorChange, key: string, value: string): string {
  const isBare = strings?.includes(key) && !/^(".*"|nullptr|throws .+|crashes \(.+\)|)$/s.test(value);
  return isBare ? `"${value.replaceAll('\\', '\\\\')}"` : value;
}

/** `shipping_cost(weight=20) returned 5 and now returns 7` */
export function describeChange(change: BehaviorChange, quote = asIs): string {
  const { test } = change;
  const outcomes = `${test?.before} with the base's code and now ${test?.after}`;
  if (test?.after && change.observed === 'test')
    return `${quote(change.callable)} behaves otherwise: the project's test ${quote(test.name)} ${outcomes}`;
  const [before, after] = aroundDifference(
    asWritten(change, change.observed, change.before),
    asWritten(change, change.observed, change.after),
  );
  const then = describeOutcome(change.observed, before, quote).past;
  const now = describeOutcome(change.observed, after, quote).present;
  const place = test?.file ? ` (${quote(`${test.file}:${test.line}`)})` : '';
  const source = test
    ? `, in the project's test ${quote(test.name)}${place}${test.after ? `, which ${outcomes}` : ''}`
    : '';
  return `${quote(describeCall(change))} ${then} and now ${now}${source}`;
}

function describeOutcome(observed: string, outcome: string, quote: Quote): { past: string; present: string } {
  const tenses = (past: string, present: string, rest: string): { past: string; present: string } => ({
    past: `${past} ${rest}`,
    present: `${present} ${rest}`,
  });
  const [, thrown] = /^throws (.+)$/s.exec(outcome) ?? [];
  const [, crash] = /^crashes \((.+)\)$/s.exec(outcome) ?? [];
  const isCall = observed === 'result' || observed === 'exception';
  if (observed === CLEAN_UP.observed) {
    if (crash) return tenses('crashed', 'crashes', `at release (${quote(crash)})`);
    return outcome === CLEAN_UP.leaks
      ? tenses('leaked', 'leaks', 'memory')
      : tenses('released', 'releases', 'its memory');
  }
  // A crash or an exception that is not the call's own is that of a later call.
  if (thrown && !isCall) return tenses('made', 'makes', `${quote(observed)} throw ${quote(thrown)}`);
  if (crash && !isCall) return tenses('made', 'makes', `${quote(observed)} crash (${quote(crash)})`);
  if (outcome === '' && observed.endsWith(')')) return tenses('let', 'lets', `${quote(observed)} return`);
  if (thrown) return tenses('threw', 'throws', quote(thrown));
  if (crash) return tenses('crashed', 'crashes', `(${quote(crash)})`);
  // The call may well return something, such as an object, of which no value was read.
  if (outcome === '' && isCall) return tenses('returned', 'returns', 'normally');
  const value = outcome === '' ? 'nothing' : quote(outcome);
  if (observed === 'result') return tenses('returned', 'returns', value);
  if (observed === 'output') return tenses('printed', 'prints', value);
  if (/^(fake_)?calls$/.test(observed) && outcome.startsWith('{'))
    return tenses('called', 'calls', outcome === '{}' ? 'no fake' : quote(outcome.slice(1, -1)));
  return tenses('left', 'leaves', `${quote(observed)} at ${value}`);
}

/** Cuts two long values so that the place where they differ stays in view. */
function aroundDifference(before: string, after: string): [string, string] {
  const length = 120;
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const cut = (text: string): string =>
    shortened(same > length - 20 ? `…${text.slice(same - 20)}` : text, length);
  return [cut(before), cut(after)];
}

/** What needs a person's attention, most important first: `2 changes in behaviour`, `1 finding`. */
export function alerts(report: Report): string[] {
  const open = unacceptedChanges(report);
  const accepted = report.behavior_changes.filter((change) => !open.includes(change));
  const kinds: [unknown[], string, string?][] = [
    [open, 'change in behaviour', 'changes in behaviour'],
    [accepted, 'accepted change in behaviour', 'accepted changes in behaviour'],
    [report.unverified ?? [], 'edit could not be checked', 'edits could not be checked'],
    [report.findings, 'finding'],
    [report.failing_tests, 'failing pinned case'],
    [report.errors, 'error'],
  ];
  return kinds
    .filter(([list]) => list.length > 0)
    .map(([list, one, many]) => counted(list.length, one, many));
}

/** Affected by a change, and so compared with the base, but given no new tests. */
export const isOnlyCompared = ({ reason }: Item): boolean => reason === 'not_changed';

const isNonPublic = ({ reason }: Item): boolean => reason === 'non_public';

const isAlreadyTested = ({ reason }: Item): boolean => reason === 'already_tested';

const isTestedThroughCallers = ({ reason }: Item): boolean => reason === 'tested_through_callers';

/** It has no case of its own because it needs none. */
export const isTestedOtherwise = (item: Item): boolean =>
  isAlreadyTested(item) || isTestedThroughCallers(item);

/** A skip that a person might do something about. */
export const isWorthListing = (item: Item): boolean =>
  item.status === 'skipped' && !isOnlyCompared(item) && !isNonPublic(item) && !isTestedOtherwise(item);

/** `7 of 9 callables tested`, of those that a test could call and that were due one. Nothing if none was. */
export function describeTested({ items, summary }: Report): string | undefined {
  const { generated } = summary.coverage;
  const due = generated + items.filter(isWorthListing).length;
  return due > 0 ? `${grouped(generated)} of ${counted(due, 'callable')} tested` : undefined;
}

/** The commonest reason first. */
export function skipsByReason({ items }: Report): [reason: string, items: Item[]][] {
  return groupItems(items.filter(isWorthListing), (item) => item.reason ?? 'unknown').sort(
    ([, a], [, b]) => b.length - a.length,
  );
}

/** `Of 31 private or protected callables, 29 are reached through the tests of public ones` */
export function describeNonPublic({ items }: Report, noun: string): string | undefined {
  const hidden = items.filter(isNonPublic);
  if (hidden.length === 0) return undefined;
  const reached = hidden.filter((item) => item.reached_through?.length || item.lines?.covered).length;
  if (hidden.length === 1)
    return `1 private or protected ${noun} is ${reached === 0 ? 'not ' : ''}reached through the tests of public ones`;
  const part =
    reached === hidden.length
      ? 'all are'
      : reached === 0
        ? 'none is'
        : `${reached} ${reached === 1 ? 'is' : 'are'}`;
  return `Of ${counted(hidden.length, `private or protected ${noun}`)}, ${part} reached through the tests of public ones`;
}

/** `2 static callables are tested through their callers` */
export function describeStatic({ items }: Report, noun: string): string | undefined {
  const { length } = items.filter(isTestedThroughCallers);
  const how = length === 1 ? 'is tested through its callers' : 'are tested through their callers';
  return length > 0 ? `${counted(length, `static ${noun}`)} ${how}` : undefined;
}

/** Says why edited callables got no case. */
export function describeAlreadyTested({ items }: Report, noun: string): string | undefined {
  const { length } = items.filter(isAlreadyTested);
  if (length === 0) return undefined;
  return `The project's own tests notice faults planted in ${counted(length, `edited ${noun}`)}, and no new case would notice more`;
}

/** `3 unchanged callables that the change affects were only compared` */
export function describeCompared({ items }: Report, noun: string): string | undefined {
  const affected = items.filter(isOnlyCompared);
  if (affected.length === 0) return undefined;
  const subject = `${counted(affected.length, `unchanged ${noun}`)} that the change affects`;
  // With --no-run nothing is compared.
  if (!affected.some((item) => item.inputs_compared)) return `${subject} got no tests`;
  const compared = affected.filter((item) => item.inputs_compared !== undefined).length;
  const verb = `${compared === 1 ? 'was' : 'were'} only compared`;
  return compared === affected.length ? `${subject} ${verb}` : `Of ${subject}, ${grouped(compared)} ${verb}`;
}

/** Its name, with its parameters' types where another has that name too. */
export function nameAmong(item: Item, items: Item[]): string {
  const { qualified_name: name, id, signature } = item;
  const isOverloaded = items.some((other) => other.qualified_name === name && other.signature !== signature);
  return isOverloaded ? (id?.includes('(') ? id : signature) : name;
}
