import { fetchIfMissing } from '../../lib/git/history.js';
import { treeOf } from '../../lib/git/trees.js';
import { renderNoCodeChange } from '../7-report/index.js';
import { postComment } from './comment.js';
import type { Context } from './context.js';
import { closeFollowUp } from './follow-up/close.js';
import { readRemoteState } from './follow-up/state.js';
import { closeAsComplete } from './follow-up/update.js';
import { ifPermitted } from './host/host.js';
import { codeDiffers } from './paths.js';
import type { Source } from './source.js';

/**
 * With no C or C++ change there is nothing new to post, but an earlier comment or follow-up may be out of date.
 * Returns true if a follow-up has to be generated again, because it has moved here or the suite changed under it.
 */
export async function retractOutdatedPosts(context: Context, source: Source): Promise<boolean> {
  const { git } = context;
  const state = await readRemoteState(context, source, 'if-needed');
  const { superseded, head, tree, own, others, changedOnBoth } = state;
  if (superseded) return false;
  const { pull } = source;
  const lastVerified = own?.followUp?.lastVerified;
  const wasTakenBack =
    pull &&
    lastVerified &&
    (await fetchIfMissing(git, lastVerified)) &&
    (await codeDiffers(context, lastVerified, head));
  if (tree === (await treeOf(git, head))) {
    await closeAsComplete(context, state);
  } else if (own && wasTakenBack) {
    await closeFollowUp(context, own, { why: `#${pull} no longer changes any C or C++`, mark: 'withdrawn' });
  } else if (own?.moving || others.length > 0 || (own?.pull?.state === 'open' && changedOnBoth.length > 0)) {
    return true;
  }
  if (pull)
    await ifPermitted(
      postComment(context, pull, { gist: 'idle', render: renderNoCodeChange, onlyToCorrect: true }),
    );
  return false;
}
