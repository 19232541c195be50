// Report: sums up what the stages returned, and writes it for people and for programs.
import type * as ReviewPage from './review/page.js';

export { renderConsole } from './console.js';
export { renderPlan, renderTests } from './preview.js';
export { reportNoCode, reportRun, reportTarget } from './results.js';
export { buildReport } from './summarize.js';
export { harmlessLines, terminalLog } from './terminal.js';
export { timed, type Stages } from './timings.js';
export { failedConditions, isStoppedByErrors } from './verdict.js';
export { writeReports } from './write.js';

/** Loaded on demand: the page needs the template engine, and most runs write none. */
export const writeReviewPage: typeof ReviewPage.writeReviewPage = async (request) =>
  (await import('./review/page.js')).writeReviewPage(request);
