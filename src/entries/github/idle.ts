import { renderNoCodeChange } from '../../stages/7-report/markdown/documents.js';
import { postComment } from './comment.js';
import type { Context } from './context.js';
import { closeFollowUp } from './follow-up/close.js';
import { readStanding } from './follow-up/standing.js';
import { obtain } from './git/history.js';
import { treeOf } from './git/trees.js';
import { ifPermitted } from './host/host.js';
import { codeDiffers } from './paths.js';
import type { Source } from './trigger.js';

/** With no C or C++ change there is nothing to post, but what we posted earlier may have lost its point. */
export async function withdrawLeftovers(context: Context, source: Source): Promise<void> {
  const { git } = context;
  const { superseded, head, tree, followUp } = await readStanding(context, source, false);
  if (superseded) return;
  const { branch, pull } = source;
  const seen = followUp?.seen;
  if (branch && followUp && tree === (await treeOf(git, head))) {
    await closeFollowUp(context, branch, 'there is nothing left to add');
  } else if (branch && pull && seen && (await obtain(git, seen))) {
    const takenBack = await codeDiffers(context, seen, head);
    if (takenBack) await closeFollowUp(context, branch, `#${pull} no longer changes any C or C++`);
  }
  if (pull)
    await ifPermitted(
      postComment(context, pull, { gist: 'idle', render: renderNoCodeChange, onlyToCorrect: true }),
    );
}
