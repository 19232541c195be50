import { unique } from '../../lib/model/lists.js';
import { renderComment } from '../../stages/7-report/markdown/documents.js';
import type { Delivery, ReportView } from '../../stages/7-report/markdown/view.js';
import { postComment } from './comment.js';
import type { Context } from './context.js';
import { offerFollowUp } from './follow-up/offer.js';
import { readStanding, type Standing } from './follow-up/standing.js';
import { patchFiles } from './git/patch.js';
import { diffTrees } from './git/trees.js';
import { applyOutcome, countNewCases, type Outcome, type Suite } from './outcome.js';
import { postReview } from './review.js';
import type { Source } from './trigger.js';

const MAX_ATTEMPTS = 4;

/** Tests that fit the suite as it stands, with their report. */
export interface Prepared {
  standing: Standing;
  suite: Suite;
  view: ReportView;
}

/** Generates on a standing, or, for result folders, gives the same outcome every time. */
export interface Producer {
  canRepeat: boolean;
  produce(standing: Standing): Promise<Outcome>;
}

/** Takes a source from generating to the posts on GitHub. `latest` stays usable if GitHub fails on the way. */
export class Publication {
  latest?: Prepared;

  constructor(
    private readonly context: Context,
    private readonly source: Source,
    private readonly producer: Producer,
  ) {}

  async run(): Promise<void> {
    const { context, source, producer } = this;
    const { publish } = context.settings.action;
    const readNow = (): Promise<Standing> =>
      readStanding(context, source, producer.canRepeat && publish !== 'none');
    let standing = await readNow();
    let basis = standing;
    let outcome = await producer.produce(standing);
    let prepared = await this.prepare(standing, outcome);
    if (publish === 'none') return;

    for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      // Generating takes minutes, in which people push, merge and close.
      if (producer.canRepeat || attempt > 1) standing = await readNow();
      if (standing.superseded)
        return context.job.log.progress(`Nothing is published: ${standing.superseded}.`);
      const outdated = producer.canRepeat && (standing.head !== basis.head || standing.tree !== basis.tree);
      if (outdated) {
        context.job.log.progress('The follow-up has changed meanwhile. Generating again on top of it.');
        basis = standing;
        outcome = await producer.produce(standing);
      }
      prepared =
        outdated || !producer.canRepeat ? await this.prepare(standing, outcome) : { ...prepared, standing };
      const delivery = outdated ? 'moved' : await this.deliver(prepared);
      if (delivery !== 'moved') return this.announce(prepared, delivery);
    }
    context.obstacles.note('The follow-up branch kept changing under this job. Run the job again.');
  }

  private async prepare(standing: Standing, outcome: Outcome): Promise<Prepared> {
    const { context } = this;
    const { run, git, outDir } = context;
    const suite = await applyOutcome(context, standing.tree, outcome);
    const leftOut = suite.leftOut.map(
      (folder) => `${folder} was edited while this run was under way, and is left as it is.`,
    );
    const hasTests = (await diffTrees(git, standing.head, suite.tree, outDir)).length > 0;
    const view: ReportView = {
      report: { ...outcome.report, warnings: [...leftOut, ...outcome.report.warnings] },
      newCases: await countNewCases(context, standing.head, suite.tree),
      delivery: { kind: hasTests ? 'folder' : 'nothing' },
      partial: suite.partial,
      head: standing.head,
      outDir,
      filesUrl: `${run.serverUrl}/${run.repository}/blob/${standing.head}`,
      runUrl: run.url,
    };
    this.latest = { standing, suite, view };
    return this.latest;
  }

  private async deliver(prepared: Prepared): Promise<Delivery | 'moved'> {
    const { context, source } = this;
    const { publish } = context.settings.action;
    const { branch } = source;
    const delivery =
      branch && publish !== 'comment'
        ? await offerFollowUp(context, { ...prepared, source: { ...source, branch } })
        : prepared.view.delivery;
    if (delivery === 'moved' || delivery.kind !== 'folder' || publish === 'pr') return delivery;
    const files = await patchFiles(context.git, prepared.standing.head, prepared.suite.tree, context.outDir);
    return files.length > 0 ? { kind: 'patch', files } : delivery;
  }

  private async announce({ standing, suite, view }: Prepared, delivery: Delivery): Promise<void> {
    const { context } = this;
    const { pull } = this.source;
    view.delivery = delivery;
    if (pull === undefined) return;
    const { report } = view;
    const callables = (list: { callable: string }[]): string[] =>
      unique(list.map(({ callable }) => callable));
    const alerts = [report.behavior_changes, report.findings, report.failing_tests].map(callables);
    const link = 'url' in delivery ? delivery.url : '';
    await context.obstacles.tolerate('pull-requests', async () => {
      await postComment(context, pull, {
        // Not the whole report: a rerun starts from the tests of the first run, and so counts differently.
        gist: [standing.head, suite.tree, suite.partial, delivery.kind, link, alerts, report.errors],
        render: (limit) => renderComment(view, limit),
        onlyToCorrect: delivery.kind === 'nothing' && report.items.length + report.errors.length === 0,
      });
      await postReview(context, pull, standing.head, report);
    });
  }
}
