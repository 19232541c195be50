// Publishing: takes generated tests and their report to GitHub, as a follow-up pull request, a comment and a review.
// `Publication` is the way in. The rest is what the action needs to read an event and to generate on the right suite.
export { type Context } from './context.js';
export { isFollowUpBranch } from './follow-up/branch.js';
export { closeFollowUp } from './follow-up/close.js';
export { commitLocally } from './follow-up/commit.js';
export { findStaleTests, type StaleTests } from './follow-up/stale.js';
export { type RemoteState } from './follow-up/state.js';
export { ifPermitted, type Host, type Pull } from './host/host.js';
export { RestHost } from './host/rest.js';
export { retractOutdatedPosts } from './no-change.js';
export { type Outcome, type Suite } from './outcome.js';
export { wholePatch } from './patch.js';
export { codeDiffers, isInRuntime } from './paths.js';
export { Problems } from './problems.js';
export { Publication, type Prepared, type Producer } from './publication.js';
export { type Source } from './source.js';
export { type Payload, type WorkflowRun } from './workflow-run.js';
