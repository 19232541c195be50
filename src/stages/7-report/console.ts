import { relative, resolve } from 'node:path';
import { quote } from 'shlex';
import { at, groupedBy } from '../../lib/model/lists.js';
import type { BehaviorChange, CaseFailure, Item, Report, SourceError } from '../../lib/model/report.js';
import type { Settings } from '../../lib/model/settings.js';
import { describeEvidence, linesOf, NO_CHANGE, REASONS } from './answer.js';
import { describeFaked } from './faked.js';
import {
  alerts,
  counted,
  describeChange,
  describeCompared,
  describeAlreadyTested,
  describeNonPublic,
  describeStatic,
  describeTested,
  grouped,
  isOnlyCompared,
  isTestedOtherwise,
  nameAmong,
  percent,
  share,
  skipsByReason,
} from './phrases.js';
import { originOf } from './origin.js';
import { notBuiltToList } from './not-built.js';
import { countCases, groupItems } from './summarize.js';
import { harmless } from './terminal.js';

const SHORT_LIST = 10;
const SKIPS_PER_REASON = 3;

interface View {
  report: Report;
  settings: Settings;
  isVerbose: boolean;
  /** A path as it is reached from where the user stands, so that an editor can open it. */
  path(file: string): string;
}

/** The summary of a run, as plain text. With `--quiet`, its errors alone. */
export function renderConsole(report: Report, settings: Settings, root: string, cwd = root): string {
  const { verbosity } = settings;
  const view: View = {
    report,
    settings,
    isVerbose: verbosity === 'verbose' || verbosity === 'debug',
    path: (file) => relative(cwd, resolve(root, file)) || '.',
  };
  const sections =
    // A dry run has a list of its own, and no results.
    verbosity === 'quiet' || settings.options.output.preview === 'list'
      ? [errors, ...(verbosity === 'quiet' ? [] : [notBuilt])]
      : [
          verdict,
          changes,
          unverified,
          findings,
          failingCases,
          errors,
          callables,
          skips,
          notBuilt,
          faked,
          leftOut,
          survivors,
          howToRun,
        ];
  return sections
    .map((section) => section(view).map(harmless).join('\n'))
    .filter(Boolean)
    .join('\n\n');
}

function verdict({ report, settings }: View): string[] {
  const { tests, lines, branches, mcdc, changed_lines: changedLines } = report.summary;
  const { run, scope } = settings.options;
  const cases = countCases(report.items);
  const notes = [
    tests.added > 0 && `${grouped(tests.added)} new`,
    tests.smoke > 0 && `${tests.smoke} with nothing to check`,
  ].filter(Boolean);
  const subject = report.not_built ? 'No callable that is built here' : 'No callable';
  const nothing = `${subject} ${scope.since ? `changed since ${scope.since}` : 'was found to test'}`;
  const state = run ? (cases === 1 ? 'passes' : 'pass') : 'written, not run';
  const ofCases = `${counted(cases, 'case')} ${state}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`;
  const covered = [
    changedLines?.total && share(changedLines, 'changed lines'),
    lines.total && share(lines, 'lines'),
    branches.total && share(branches, 'branches'),
    mcdc && share(mcdc, 'conditions by MC/DC'),
  ].filter(Boolean);
  const sentences = [
    alerts(report).join(', '),
    report.items.length === 0 && report.errors.length === 0 && nothing,
    [describeTested(report), cases > 0 && ofCases].filter(Boolean).join(': '),
    covered.length > 0 && `${cases > 0 ? 'They' : 'Tests'} cover ${covered.join(', ')}`,
    describeAlreadyTested(report, 'callable'),
    describeStatic(report, 'callable'),
    describeNonPublic(report, 'callable'),
    describeCompared(report, 'callable'),
    report.mutation && `They catch ${report.mutation.killed} of ${counted(report.mutation.total, 'mutant')}`,
    report.removed.length > 0 && `Removed the tests of ${counted(report.removed.length, 'deleted callable')}`,
  ];
  const evidence = describeEvidence(report);
  return [
    ...(evidence ? [`${NO_CHANGE}. ${evidence}`] : []),
    ...sentences.filter(Boolean).map((sentence) => `${sentence}.`),
  ];
}

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function listed<Entry>(
  view: View,
  title: string,
  entries: Entry[],
  describe: (entry: Entry) => string[],
  limit = SHORT_LIST,
): string[] {
  if (entries.length === 0) return [];
  const shown = view.isVerbose || entries.length <= limit + 1 ? entries : entries.slice(0, limit);
  const hidden = entries.length - shown.length;
  const more = hidden > 0 ? [`and ${hidden} more (--verbose lists them)`] : [];
  return [title, ...indented([...shown.flatMap(describe), ...more])];
}

function changes(view: View): string[] {
  const describe = (change: BehaviorChange): string[] => [
    `${view.path(change.file)}:${change.line}: ${describeChange(change)}`,
    ...(change.setup?.length ? [`  after ${change.setup.join('; ')}`] : []),
    ...(change.pinned ? [`  the pinned case ${change.case} keeps its old value`] : []),
  ];
  return listed(view, 'Changes in behaviour', view.report.behavior_changes, describe);
}

function unverified(view: View): string[] {
  return listed(view, 'Not checked', view.report.unverified ?? [], (edit) => [
    `${view.path(edit.file)}:${linesOf(edit)}: ${REASONS[edit.reason]}: ${edit.why}`,
    ...(edit.fix ? [`  ${edit.fix}`] : []),
  ]);
}

function findings(view: View): string[] {
  const lines = listed(view, 'Findings', view.report.findings, (finding) => [
    `${view.path(finding.file)}:${finding.line}: ${finding.kind}${originOf(finding)} in ${finding.call}`,
    ...(view.isVerbose ? indented(finding.reproducer.trimEnd().split('\n')) : []),
  ]);
  return lines.length > 0 && !view.isVerbose
    ? [...lines, '  --verbose prints a program that shows each.']
    : lines;
}

function describeFailure(view: View, failure: CaseFailure): string[] {
  const message = failure.message.trim().split('\n');
  return [
    `${view.path(failure.file)}:${failure.line}: ${failure.case}`,
    ...indented(view.isVerbose ? message : message.slice(0, SHORT_LIST)),
  ];
}

function failingCases(view: View): string[] {
  const title = 'Failing pinned cases (left as they are: fix the code, or edit the case)';
  return listed(view, title, view.report.failing_tests, (failure) => describeFailure(view, failure));
}

function leftOut(view: View): string[] {
  const dropped = view.report.dropped_tests;
  if (dropped.length === 0) return [];
  const title = `Left out ${counted(dropped.length, 'case')} that failed verification`;
  if (!view.isVerbose) return [`${title} (--verbose says why).`];
  return listed(view, title, dropped, (failure) => describeFailure(view, failure));
}

// Not indented: editors match these from the start of the line.
function errors(view: View): string[] {
  const describe = ({ file, line, column, message }: SourceError): string[] => {
    const [first, ...rest] = message.trim().split('\n');
    return [`${view.path(file)}:${line || 1}:${column || 1}: error: ${first}`, ...indented(rest)];
  };
  return view.report.errors.flatMap(describe);
}

function notBuilt(view: View): string[] {
  // A dry run lists no unchecked edits.
  const isDryRun = view.settings.options.output.preview === 'list';
  const parts = isDryRun ? (view.report.not_built ?? []) : notBuiltToList(view.report);
  return listed(view, 'Not built here', parts, ({ kind, file, line, why }) => [
    `${view.path(file)}${kind === 'branch' ? `:${line}` : ''}: ${why}`,
  ]);
}

function faked({ report }: View): string[] {
  const text = describeFaked(report, (name) => name);
  return text ? [`${text}.`] : [];
}

function callables(view: View): string[] {
  if (!view.isVerbose) return [];
  return groupItems(view.report.items, (item) => item.file).flatMap(([file, items]) => {
    const width = Math.min(
      40,
      items.reduce((widest, item) => Math.max(widest, item.qualified_name.length), 0),
    );
    const describe = (item: Item): string[] => [
      `${String(item.line).padStart(5)}  ${item.qualified_name.padEnd(width)}  ${outcomeOf(item)}`,
      ...(view.settings.verbosity === 'debug' ? [`         ${item.signature}`] : []),
    ];
    return [view.path(file), ...items.flatMap(describe)];
  });
}

function outcomeOf(item: Item): string {
  const reason = isTestedOtherwise(item) ? item.reason?.replaceAll('_', ' ') : undefined;
  const skip =
    isOnlyCompared(item) && item.inputs_compared ? 'only compared' : (reason ?? `skipped: ${item.reason}`);
  const result = item.status === 'skipped' ? skip : counted(item.test_cases ?? 0, 'case');
  return item.lines?.total ? `${result}, ${percent(item.lines)} of lines` : result;
}

function skips(view: View): string[] {
  const isAnError = ({ detail }: Item): boolean =>
    view.report.errors.some(
      ({ message }) => detail && (message.endsWith(detail) || detail.endsWith(message)),
    );
  const untold = { ...view.report, items: view.report.items.filter((item) => !isAnError(item)) };
  const groups = skipsByReason(untold).flatMap(([reason, items]) => {
    const [{ fix } = {}] = items;
    const sharedFix = items.every((item) => item.fix === fix) ? fix : undefined;
    const fixLines = (text?: string): string[] => (text ? `Fix: ${text}`.split('\n') : []);
    // Callables with one cause share a line, as all those of a file that cannot be built do.
    const causes = [...groupedBy(items, (item) => `${item.detail}\n${item.fix}`).values()];
    const describe = (alike: Item[]): string[] => [
      ...[namesOf(view, alike), at(alike, 0).detail]
        .filter(Boolean)
        .join(': ')
        .split('\n')
        .map((line, index) => (index > 0 ? `  ${line}` : line)),
      ...(sharedFix ? [] : indented(fixLines(at(alike, 0).fix))),
    ];
    const lines = listed(view, `${reason} (${items.length})`, causes, describe, SKIPS_PER_REASON);
    return [...lines, ...indented(fixLines(sharedFix))];
  });
  return groups.length > 0 ? ['Skipped', ...indented(groups)] : [];
}

function namesOf({ report, isVerbose }: View, items: Item[]): string {
  const names = items.map((item) => nameAmong(item, report.items));
  return names.length > 2 && !isVerbose ? `${names[0]} and ${names.length - 1} more` : names.join(', ');
}

function survivors(view: View): string[] {
  return listed(view, 'Mutants that no case catches', view.report.mutation?.survivors ?? [], (mutant) => [
    `${view.path(mutant.file)}:${mutant.line}: ${mutant.original} -> ${mutant.mutated}`,
  ]);
}

function howToRun({ report, settings, path }: View): string[] {
  if (report.summary.coverage.generated === 0 || settings.options.output.preview) return [];
  return [`Run the suite: make -C ${quote(path(settings.options.output.outDir))} test`];
}
