import { counted } from '../phrases.js';
import { unacceptedChanges } from '../verdict.js';
import { cutPatch, wholePatch } from './patch.js';
import { sections } from './sections.js';
import { code, fenced, paragraphs, SUMMARY_LIMIT } from './text.js';
import { coverage, INCOMPLETE, offered, verdict } from './verdict.js';
import type { ReportView } from './view.js';

/** List lengths to try, longest first. */
const ROWS = [2000, 300, 100, 30, 10, 3, 1, 0];
const RECORDED = 'Recorded values show what the code does, not what it should do.';
const PATCH_IN_FOLDER = "Take `tests.patch` from the run's `result-dir` instead; the run's summary says how.";
const KEEP_THE_FOLDER = paragraphs(
  "`result-dir` is deleted when the job ends. To keep it, give askeleton's step `id: askeleton` and add this step after it:",
  fenced(
    'yaml',
    [
      '- if: ${{ !cancelled() && steps.askeleton.outputs.result-dir }}',
      '  uses: actions/upload-artifact@v6',
      '  with:',
      '    name: askeleton',
      '    path: ${{ steps.askeleton.outputs.result-dir }}',
      '    include-hidden-files: true',
    ].join('\n'),
  ),
);
/** What a patch leaves for the report. */
const LEAST_REPORT = 6000;

export function renderComment(view: ReportView, limit: number): string {
  const rest = `[The run's summary](${view.runUrl}) has more, and \`report.json\` in its \`result-dir\` has all.`;
  const { delivery, runUrl } = view;
  const isInSummary =
    delivery.kind === 'patch' && wholePatch(delivery.files, SUMMARY_LIMIT - 2 * LEAST_REPORT);
  const patch = isInSummary
    ? `Take the whole patch from [the run's summary](${runUrl}) instead.`
    : PATCH_IN_FOLDER;
  return withPatch(view, limit, { rest, patch });
}

export function renderSummary(view: ReportView, warning?: string): string {
  const note = warning && `> [!WARNING]\n> ${warning}`;
  const rest = '`report.json` in the `result-dir` has all.';
  const { delivery } = view;
  const room = SUMMARY_LIMIT - (note?.length ?? 0) - KEEP_THE_FOLDER.length - 4;
  const isCut = delivery.kind === 'patch' && !wholePatch(delivery.files, room - LEAST_REPORT);
  const needsFolder = delivery.kind === 'folder' || isCut || sections(view, Infinity).length > room / 2;
  return paragraphs(
    withPatch(view, room, { rest, patch: PATCH_IN_FOLDER }),
    note,
    needsFolder && KEEP_THE_FOLDER,
  );
}

export function renderFollowUp(view: ReportView, source: { pull?: number }, limit: number): string {
  const { report, outDir, runUrl } = view;
  const subject = source.pull ? ` for #${source.pull}` : '';
  const { otherTargets = 0, runtimeUpgrade: upgrade } = view;
  const opening = paragraphs(
    [
      `${offered(view)}${subject}, ${howTheyRan(view)}.`,
      coverage(report),
      otherTargets > 0 && `This says nothing about the suite's ${counted(otherTargets, 'other target')}.`,
    ]
      .filter(Boolean)
      .join(' '),
    `Run them with ${code(`make -C ${outDir} test`)}. ${RECORDED} If one is wrong, correct it in its ` +
      `${view.isPlain ? 'test' : '`.cfg` file'} on this branch: your commits and edits are kept.`,
    lineForCi(view),
    upgrade &&
      `The test runtime is updated to askeleton ${upgrade.version}: ${counted(upgrade.files, 'file')} in \`.askeleton/\`, in a commit of their own.`,
    unacceptedChanges(report).length > 0 && '⚠️ **Merging this accepts the changes in behaviour below.**',
    view.partial && INCOMPLETE,
  );
  const rest = `[The run's summary](${runUrl}) has more.`;
  const frame = (body: string): string => paragraphs(opening, body, `<sub>[askeleton](${runUrl})</sub>`);
  return fitted(view, limit, rest, frame, true);
}

function lineForCi({ firstRunBy, outDir }: ReportView): string | undefined {
  if (firstRunBy === 'make')
    return `To have your CI run them, add the step ${code(`run: make -C ${outDir} test`)}.`;
  const line = `add_subdirectory(${/^[\w./-]+$/.test(outDir) ? outDir : JSON.stringify(outDir)})`;
  return (
    firstRunBy &&
    `To have \`ctest\` run them in your CI, add ${code(line)} at the end of \`CMakeLists.txt\`, after \`enable_testing()\`.`
  );
}

/** Says "passing" only if all that is proposed was checked, and nothing failed. */
function howTheyRan({ report, head, partial, rechecked }: ReportView): string {
  const { failing_tests: failing, errors, summary } = report;
  const commit = head.slice(0, 7);
  if (failing.length > 0)
    return `run on ${commit}, where **${counted(failing.length, 'case')} ${failing.length === 1 ? 'fails' : 'fail'}**`;
  if (summary.tests.passed === 0 && !rechecked) return `not run, written for ${commit}`;
  return errors.length > 0 || partial
    ? `checked only in part on ${commit}`
    : `built and passing on ${commit}`;
}

export const renderNoCodeChange = (): string =>
  '### No C or C++ changes\n\nThere is nothing left to test here.';

/** The pointers say where to find what does not fit. */
function withPatch(view: ReportView, limit: number, pointers: { rest: string; patch: string }): string {
  const { delivery, head, runUrl } = view;
  const room = limit - Math.min(LEAST_REPORT, sections(view, 3).length + 1500);
  const patch =
    delivery.kind === 'patch' &&
    (wholePatch(delivery.files, room) ?? cutPatch(delivery.files, room, pointers.patch));
  const footer = `<sub>[askeleton](${runUrl}) on ${head.slice(0, 7)}. ${RECORDED}</sub>`;
  return fitted(view, limit, pointers.rest, (body) => paragraphs(verdict(view), body, patch, footer));
}

/** Shortens every list until the text fits, so that no table, fence or fold is left open. */
function fitted(
  view: ReportView,
  limit: number,
  whereTheRestIs: string,
  frame: (body: string) => string,
  withHeld = false,
): string {
  const all = sections(view, Infinity, withHeld);
  if (frame(all).length <= limit) return frame(all);
  const pointer = `This report is cut to fit. ${whereTheRestIs}`;
  for (const rows of ROWS) {
    const text = frame(paragraphs(sections(view, rows, withHeld), pointer));
    if (text.length <= limit) return text;
  }
  return frame(pointer);
}
