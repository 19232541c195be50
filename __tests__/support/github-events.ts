import { commit, git, makeTree, type Files } from './files.js';
import { pullJson } from './github-api.js';
import { GitHub, REPOSITORY, type PullRecord } from './github.js';

export const ZEROS = '0'.repeat(40);

export type MergeMethod = 'merge' | 'squash' | 'rebase';

export interface GitHubEvent {
  name: string;
  /** What actions/checkout checks out. */
  sha: string;
  ref: string;
  payload: Record<string, unknown>;
  actor?: string;
}

export function eventOf(name: string, sha: string, ref: string, payload: object = {}): GitHubEvent {
  return {
    name,
    sha,
    ref,
    payload: { repository: { full_name: REPOSITORY, default_branch: 'main' }, ...payload },
  };
}

/** A person with a clone. What they do returns the event that GitHub would send. */
export class Developer {
  readonly clone = makeTree();

  /** `from` is a repository to take the history from. */
  constructor(
    readonly github: GitHub,
    from?: string,
  ) {
    if (from) this.git('clone', '--quiet', '--origin', 'upstream', from, '.');
    else this.git('init', '--template=', '-b', 'main');
    this.git('config', 'maintenance.auto', 'false');
    this.git('remote', 'add', 'origin', github.bare);
  }

  git(...args: string[]) {
    return git(this.clone, ...args);
  }

  /** Checks out a branch as GitHub has it, or starts it from `start`. */
  switchTo(branch: string, start = 'main') {
    this.git('fetch', '--quiet', '--prune', 'origin');
    this.git('checkout', '--quiet', '-B', branch, `origin/${this.github.tip(branch) ? branch : start}`);
  }

  /** Commits on top of a branch and pushes it. */
  push(branch: string, files: Files, message?: string) {
    if (this.github.tip('main')) this.switchTo(branch);
    commit(this.clone, files, message);
    return this.pushAsIs(branch);
  }

  /** Pushes a commit, by force if need be. */
  pushAsIs(branch: string, revision = 'HEAD') {
    const before = this.github.tip(branch) ?? ZEROS;
    this.git('push', '--quiet', '--force', 'origin', `${revision}:refs/heads/${branch}`);
    const after = this.github.tip(branch)!;
    const forced = before !== ZEROS && this.github.git('rev-list', `${after}..${before}`) !== '';
    const ref = `refs/heads/${branch}`;
    return eventOf('push', after, ref, { ref, before, after, forced, created: before === ZEROS });
  }

  /** Opens a pull request from a fork's `main`, which GitHub shows only as `refs/pull/N/head`. */
  openFromFork(files: Files) {
    this.switchTo('fork');
    commit(this.clone, files);
    const pull = this.github.addPull({ branch: 'main', into: 'main', owner: 'stranger' });
    this.git('push', '--quiet', 'origin', `HEAD:refs/pull/${pull.number}/head`);
    return pull;
  }

  /** As the button does it. Throws on a conflict, and the pull request stays open. */
  merge(pull: PullRecord, how: MergeMethod = 'merge') {
    const { github } = this;
    const [before, head] = [github.tip(pull.into)!, github.headOf(pull)];
    const commits = github.git('rev-list', '--no-merges', `${before}..${head}`).split('\n');
    this.switchTo(pull.into);
    try {
      if (how === 'rebase') {
        this.git('checkout', '--quiet', '--detach', head);
        this.git('rebase', '--quiet', '--force-rebase', before);
      } else {
        this.git('merge', '--quiet', '--no-commit', how === 'squash' ? '--squash' : '--no-ff', head);
        commit(this.clone, {}, `Merge #${pull.number}`);
      }
    } catch (error) {
      this.git(...(how === 'rebase' ? ['rebase', '--abort'] : ['reset', '--hard']));
      throw error;
    }
    github.closePull(pull, 'merged');
    const event = this.pushAsIs(pull.into);
    pull.merge = { before, after: event.sha, commits: commits.length };
    return event;
  }
}

/** A `pull_request` event, whose checkout is GitHub's test merge. `before` makes it a `synchronize`. */
export function pullEvent(github: GitHub, pull: PullRecord, before?: string): GitHubEvent {
  const json = pullJson(github, pull);
  const ref = `refs/pull/${pull.number}/merge`;
  if (pull.state !== 'open')
    return eventOf('pull_request', pull.merge?.after ?? json.base.sha, ref, {
      action: 'closed',
      pull_request: json,
    });
  const tree = github.git('merge-tree', '--write-tree', json.base.sha, json.head.sha);
  const merge = github.git('commit-tree', tree, '-p', json.base.sha, '-p', json.head.sha, '-m', 'Test merge');
  github.git('update-ref', ref, merge);
  return eventOf('pull_request', merge, ref, {
    action: before ? 'synchronize' : 'opened',
    before,
    pull_request: json,
  });
}

/** The `workflow_run` event that follows the run of a pull request. */
export function workflowRunEvent(github: GitHub, pull: PullRecord): GitHubEvent {
  const { head } = pullJson(github, pull);
  const earlier = {
    event: 'pull_request',
    head_sha: head.sha,
    head_branch: head.ref,
    head_repository: head.repo,
    pull_requests: [],
  };
  return eventOf('workflow_run', github.tip('main')!, 'refs/heads/main', { workflow_run: earlier });
}

/** A GitHub whose `main` holds these files, and someone who works on it. */
export async function startProject(files: Files) {
  const github = await GitHub.start();
  const developer = new Developer(github);
  const firstPush = developer.push('main', files, 'Start');
  return { github, developer, firstPush };
}
