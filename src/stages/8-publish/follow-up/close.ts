import type { Context } from '../context.js';
import { fetchIfMissing } from '../../../lib/git/history.js';
import { moveBranch, remoteTips } from '../../../lib/git/remote.js';
import { markWithdrawn } from './body.js';
import { followUpBranch, hasManualCommits, readFollowUp } from './branch.js';
import { findFollowUpPull } from './state.js';

/** Closes the follow-up of `branch`, if one is open. Its branch goes too, unless a person has committed there. */
export async function closeFollowUp(context: Context, branch: string, why: string): Promise<void> {
  const { git, host, log, problems } = context;
  const name = followUpBranch(branch);
  const pull = await findFollowUpPull(context, branch);
  if (pull?.state !== 'open') return;
  const [tip] = await remoteTips(git, [name]);
  const head = await git.line(['rev-parse', 'HEAD']);
  const keep =
    tip && (await fetchIfMissing(git, tip)) && hasManualCommits(await readFollowUp(git, tip, head, []));
  await problems.ifAllowed('pull-requests', async () => {
    await host.updatePull(pull.number, { state: 'closed', body: markWithdrawn(pull.body) });
    const kept = keep ? ' The branch stays, since it holds commits that people made.' : '';
    await host.createComment(pull.number, `Closed because ${why}.${kept}`);
    log.progress(`Closed ${pull.url} because ${why}.`);
    if (tip && !keep) await moveBranch(git, name, { from: tip });
  });
}
