import { Refused } from './host/host.js';
import type { WorkflowRun } from './workflow-run.js';

type Permission = 'contents' | 'pull-requests';

const TWO_STEPS = 'publish from a second workflow with `on: workflow_run` and the `publish-from` input';
const PERSONAL_TOKEN = /^(ghp_|gho_|ghu_|github_pat_)/;

/** Collects what kept us from publishing. None of it fails the job, and all of it makes one warning. */
export class Problems {
  private readonly missing = new Map<Permission, string>();
  private readonly notes = new Set<string>();

  constructor(
    private readonly run: WorkflowRun,
    private readonly token: string,
  ) {}

  /** `message` is GitHub's own. */
  notePermission(permission: Permission, message: string): void {
    this.missing.set(permission, message);
  }

  note(sentence: string): void {
    this.notes.add(sentence);
  }

  /** Does work that needs a permission. A refusal is noted, and gives no result. */
  async ifAllowed<Result>(permission: Permission, work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      if (error.refusal === 'no-permission') this.notePermission(permission, error.message);
      else if (error.refusal === 'pulls-forbidden') {
        this.note(
          'Actions may not open pull requests here. Turn on "Allow GitHub Actions to create and approve ' +
            'pull requests" under Settings > Actions > General.',
        );
      } else this.note(`GitHub refused a request: ${error.message}`);
      return undefined;
    }
  }

  describe(): string | undefined {
    const said = [...new Set(this.missing.values())].map((message) => `"${message}"`).join(' and ');
    const sentences = [...(said ? [this.describeMissing(), `GitHub said ${said}.`] : []), ...this.notes];
    return sentences.length > 0 ? sentences.join(' ') : undefined;
  }

  private describeMissing(): string {
    const { event, payload, repository, actor } = this.run;
    if (event === 'pull_request' && payload.pull_request?.head.repo?.full_name !== repository) {
      return `A pull request from a fork gets a read-only token. To post on it, ${TWO_STEPS}.`;
    }
    // Without a push, the request for a pull request is never made, and its permission never tried.
    const needed = this.missing.has('contents') ? ['contents', 'pull-requests'] : ['pull-requests'];
    if (PERSONAL_TOKEN.test(this.token)) {
      return `The personal token may not write to this repository. Give it write access to ${needed.join(' and ')} in its own settings.`;
    }
    const setting = `\`permissions: { ${needed.map((name) => `${name}: write`).join(', ')} }\``;
    if (actor === 'dependabot[bot]')
      return `Dependabot's runs get a read-only token unless the workflow sets ${setting}.`;
    // An app's token looks like the workflow's.
    return `The token may not write to this repository. The job needs ${setting}; an app's token needs the same in the app's settings.`;
  }
}
