import { Refused } from './host/host.js';
import type { WorkflowRun } from './workflow-run.js';

type Permission = 'contents' | 'pull-requests';

const TWO_STEPS = 'publish from a second workflow with `on: workflow_run` and the `publish-from` input';

/** Collects what kept us from publishing. None of it fails the job, and all of it makes one warning. */
export class Problems {
  private readonly missing = new Set<Permission>();
  private readonly notes = new Set<string>();

  constructor(private readonly run: WorkflowRun) {}

  notePermission(permission: Permission): void {
    this.missing.add(permission);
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
      if (error.refusal === 'no-permission') this.notePermission(permission);
      else if (error.refusal === 'invalid') this.note(`GitHub refused a request: ${error.message}`);
      else {
        this.note(
          'Actions may not open pull requests here. Turn on "Allow GitHub Actions to create and approve ' +
            'pull requests" under Settings > Actions > General.',
        );
      }
      return undefined;
    }
  }

  describe(): string | undefined {
    const sentences = [...(this.missing.size > 0 ? [this.describeMissing()] : []), ...this.notes];
    return sentences.length > 0 ? sentences.join(' ') : undefined;
  }

  private describeMissing(): string {
    const { event, payload, repository, actor } = this.run;
    if (event === 'pull_request' && payload.pull_request?.head.repo?.full_name !== repository) {
      return `A pull request from a fork gets a read-only token. To post on it, ${TWO_STEPS}.`;
    }
    // Without a push, the request for a pull request is never made, and its permission never tried.
    const needed = this.missing.has('contents') ? ['contents', 'pull-requests'] : ['pull-requests'];
    const setting = `\`permissions: { ${needed.map((name) => `${name}: write`).join(', ')} }\``;
    return actor === 'dependabot[bot]'
      ? `Dependabot's runs get a read-only token unless the workflow sets ${setting}.`
      : `The token may not write to this repository. The job needs ${setting}.`;
  }
}
