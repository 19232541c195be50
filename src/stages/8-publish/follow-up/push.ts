// Gets the new commits onto GitHub, in the first way that the repository's rules allow.
import { isAncestor } from '../../../lib/git/history.js';
import { moveBranch } from '../../../lib/git/remote.js';
import { diffTrees } from '../../../lib/git/trees.js';
import type { Context } from '../context.js';
import { commitSuite, type CommitPlan, type Method } from './commit.js';
import { freeName } from './names.js';
import { brokenRules, explainRefusal, lacksWorkflowsPermission, type Rule } from './rules.js';

/** `moved`: someone else pushed first. `name` is not the planned one where the old branch may not be rewritten. */
export type Pushed = { kind: 'done'; name: string } | { kind: 'moved' | 'failed' };

interface Attempt {
  method: Method;
  name: string;
  /** A refusal for any of these rules makes it pointless. */
  breaks: Rule[];
}

export async function pushSuite(context: Context, plan: CommitPlan, branch: string): Promise<Pushed> {
  const { git, problems, settings } = context;
  const { own } = plan;
  const inForce = new Set<Rule>(settings.action.signCommits ? ['signatures'] : []);
  const attempts = await attemptsFor(context, plan, branch);
  for (;;) {
    const attempt = attempts.find(({ breaks }) => !breaks.some((rule) => inForce.has(rule)));
    if (!attempt) return { kind: 'failed' };
    const { method, name } = attempt;
    const how = { method, name, signed: inForce.has('signatures') };
    const commit = await problems.ifAllowed('contents', () => commitSuite(context, plan, how));
    if (!commit) return { kind: 'failed' };
    const result = await moveBranch(git, name, { from: name === own.name ? own.tip : undefined, to: commit });
    if (result.kind === 'done') return { kind: 'done', name };
    if (result.kind === 'moved') return result;
    if (result.kind === 'denied') {
      problems.notePermission('contents', result.message);
      return { kind: 'failed' };
    }
    if (lacksWorkflowsPermission(result.message) && (await plan.hasBranchMoved())) return { kind: 'moved' };
    const broken = brokenRules(result.message);
    const canAvoid = (rule: Rule): boolean =>
      !inForce.has(rule) && (rule === 'signatures' || attempt.breaks.includes(rule));
    if (broken.length === 0 || !broken.every(canAvoid)) {
      problems.note(explainRefusal(name, result.message));
      return { kind: 'failed' };
    }
    broken.forEach((rule) => inForce.add(rule));
  }
}

/** Best first. The last breaks no rule about history. */
async function attemptsFor(
  { git }: Context,
  { state, own, suite }: CommitPlan,
  branch: string,
): Promise<Attempt[]> {
  const { name, followUp, moving } = own;
  const { head, overlaps, others, survey } = state;
  const attempts: Attempt[] = [];
  const goesForward =
    followUp && !moving && others.length === 0 && (await isAncestor(git, followUp.forkPoint, head));
  // A merge that settles conflicts has content, which a rebase of the follow-up would drop.
  const mergesCleanly =
    goesForward && !overlaps && !followUp.commits.some(({ hasMergedContent }) => hasMergedContent);
  if (mergesCleanly)
    attempts.push({ method: 'merge', name, breaks: followUp.forkPoint === head ? [] : ['linear-history'] });
  attempts.push({ method: 'rebase', name, breaks: own.tip ? ['force-push'] : [] });
  if (mergesCleanly) {
    const onSource = new Set((await diffTrees(git, followUp.forkPoint, head)).map(({ path }) => path));
    const isApart = (await diffTrees(git, state.tree, suite.tree)).every(({ path }) => !onSource.has(path));
    if (isApart) attempts.push({ method: 'append', name, breaks: [] });
  }
  attempts.push({ method: 'rebase', name: freeName(branch, survey?.tips.keys() ?? [name]), breaks: [] });
  return attempts;
}
