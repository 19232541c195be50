// Publish: takes generated tests and their report to GitHub, as a follow-up pull request, a comment and a review.
// `Publication` is the way in. The rest is what the action needs to read an event and to generate on the right suite.
export type { Context } from './context.js';
export { readBodyMarks } from './follow-up/body.js';
export { tidyUp } from './follow-up/close.js';
export { findStaleFolders } from './follow-up/stale.js';
export type { RemoteState } from './follow-up/state.js';
export { isOwnBranch, wasDeclinedBefore } from './follow-up/survey.js';
export { ifPermitted, type Alert, type Host, type Pull } from './host/host.js';
export { toPull } from './host/pull.js';
export { RestHost } from './host/rest.js';
export { retractOutdatedPosts } from './no-change.js';
export type { Outcome, Suite } from './outcome.js';
export { patchFiles, wholePatch } from './patch.js';
export { codeDiffers } from './paths.js';
export { Problems } from './problems.js';
export { Publication, type Prepared, type Producer } from './publication.js';
export type { Source } from './source.js';
export type { Payload, WorkflowRun } from './workflow-run.js';
