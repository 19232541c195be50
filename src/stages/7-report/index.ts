// Report: sums up what the stages returned, and writes it for people and for programs.
import type * as ReviewPage from './review/page.js';

export { renderConsole } from './console.js';
export { renderComment, renderFollowUp, renderNoCodeChange, renderSummary } from './markdown/documents.js';
export { renderChangeNote, renderFindingNote, REVIEW_BODY } from './markdown/notes.js';
export { changesByCallable } from './markdown/sections.js';
export { BODY_LIMIT, folded, prose } from './markdown/text.js';
export type { Delivery, PatchFile, ReportView } from './markdown/view.js';
export {
  counted,
  describeCompared,
  describeTested,
  isOnlyCompared,
  isTestedOtherwise,
  percent,
} from './phrases.js';
export { renderPlan, renderTests } from './preview.js';
export { reportNoCode, reportRun, reportTarget } from './results.js';
export { filesNamedIn } from './review/sources.js';
export type { SarifExtras } from './sarif.js';
export { withStatusLine } from './status-line.js';
export { buildReport, mergeReports } from './summarize.js';
export { harmlessLines, terminalLog } from './terminal.js';
export { timed, type Stages } from './timings.js';
export { failedConditions, isStoppedByErrors } from './verdict.js';
export { writeReports } from './write.js';

/** Loaded on demand: the page needs the template engine, and most runs write none. */
export const writeReviewPage: typeof ReviewPage.writeReviewPage = async (request) =>
  (await import('./review/page.js')).writeReviewPage(request);
