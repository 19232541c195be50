import { renderNoCodeChange } from '../7-report/index.js';
import { postComment } from './comment.js';
import type { Context } from './context.js';
import { closeFollowUp } from './follow-up/close.js';
import { readRemoteState } from './follow-up/state.js';
import { fetchIfMissing } from '../../lib/git/history.js';
import { treeOf } from '../../lib/git/trees.js';
import { ifPermitted } from './host/host.js';
import { codeDiffers } from './paths.js';
import type { Source } from './source.js';

/** With no C or C++ change there is nothing to post, but an earlier comment or follow-up may be out of date. */
export async function retractOutdatedPosts(context: Context, source: Source): Promise<void> {
  const { git } = context;
  const { superseded, head, tree, followUp } = await readRemoteState(context, source, false);
  if (superseded) return;
  const { branch, pull } = source;
  const lastVerified = followUp?.lastVerified;
  if (branch && followUp && tree === (await treeOf(git, head))) {
    await closeFollowUp(context, branch, 'there is nothing left to add');
  } else if (branch && pull && lastVerified && (await fetchIfMissing(git, lastVerified))) {
    const takenBack = await codeDiffers(context, lastVerified, head);
    if (takenBack) await closeFollowUp(context, branch, `#${pull} no longer changes any C or C++`);
  }
  if (pull)
    await ifPermitted(
      postComment(context, pull, { gist: 'idle', render: renderNoCodeChange, onlyToCorrect: true }),
    );
}
