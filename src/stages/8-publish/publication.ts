import { unique } from '../../lib/model/lists.js';
import { renderComment, type Delivery, type ReportView } from '../7-report/index.js';
import { postComment } from './comment.js';
import type { Context } from './context.js';
import { describeSuite } from './describe-suite.js';
import { updateFollowUp } from './follow-up/update.js';
import { readRemoteState, type RemoteState } from './follow-up/state.js';
import { patchFiles } from './patch.js';
import { diffTrees } from '../../lib/git/trees.js';
import { applyOutcome, countNewCases, countOtherTargets, type Outcome, type Suite } from './outcome.js';
import { runtimeUpgrade } from './paths.js';
import { toolVersion } from '../../lib/system/version.js';
import { postReview } from './review.js';
import type { Source } from './source.js';

const MAX_ATTEMPTS = 5;

/** Tests that fit the current suite, with their report. */
export interface Prepared {
  state: RemoteState;
  suite: Suite;
  view: ReportView;
}

/** Gives the tests to publish: it generates them on the given state, or reads them from result folders (`canRepeat` is false). */
export interface Producer {
  canRepeat: boolean;
  produce(state: RemoteState): Promise<Outcome>;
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
    const mayAdvance = producer.canRepeat && publish !== 'none';
    let state = await readRemoteState(context, source, mayAdvance ? 'if-code-differs' : 'never');
    let basis = state;
    let outcome = await producer.produce(state);
    let prepared = await this.prepare(state, outcome);
    if (publish === 'none') return;

    for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      // Generating takes minutes, in which people push, merge and close.
      if (producer.canRepeat || attempt > 1) {
        const advance = !mayAdvance ? 'never' : attempt === 1 ? 'if-code-differs' : 'if-needed';
        state = await readRemoteState(context, { ...source, head: basis.head }, advance);
      }
      if (state.superseded) return context.log.progress(`Nothing is published: ${state.superseded}.`);
      const outdated = producer.canRepeat && (state.head !== basis.head || state.tree !== basis.tree);
      if (outdated) {
        context.log.progress(
          'The branch or its follow-up has changed meanwhile. Generating again on top of it.',
        );
        basis = state;
        outcome = await producer.produce(state);
      }
      prepared =
        outdated || !producer.canRepeat ? await this.prepare(state, outcome) : { ...prepared, state };
      this.latest = prepared;
      const delivery = outdated ? 'moved' : await this.deliver(prepared);
      if (delivery !== 'moved') return this.announce(prepared, delivery);
    }
    context.problems.note('The follow-up branch kept changing under this job. Run the job again.');
  }

  private async prepare(state: RemoteState, outcome: Outcome): Promise<Prepared> {
    const { context } = this;
    const { run, git, outDir } = context;
    const suite = await applyOutcome(context, state.tree, outcome);
    const leftOut = suite.leftOut.map(
      (folder) => `${folder} was edited while this run was under way, and is left as it is.`,
    );
    const changes = await diffTrees(git, state.head, suite.tree, outDir);
    const upgraded = runtimeUpgrade(changes, outDir).length;
    const view: ReportView = {
      report: { ...outcome.report, warnings: [...leftOut, ...outcome.report.warnings] },
      newCases: await countNewCases(context, state.head, suite.tree),
      delivery: { kind: changes.length > 0 ? 'folder' : 'nothing' },
      partial: suite.partial,
      rechecked: outcome.rechecked,
      runtimeUpgrade: upgraded > 0 ? { files: upgraded, version: toolVersion() } : undefined,
      otherTargets: await countOtherTargets(context, suite.tree, changes),
      ...(await describeSuite(context, state.head, changes)),
      head: state.head,
      outDir,
      filesUrl: `${run.serverUrl}/${run.repository}/blob/${state.head}`,
      runUrl: run.url,
    };
    this.latest = { state, suite, view };
    return this.latest;
  }

  private async deliver(prepared: Prepared): Promise<Delivery | 'moved'> {
    const { context, source } = this;
    const { publish } = context.settings.action;
    const { branch } = source;
    const { own } = prepared.state;
    const delivery =
      branch && own && publish !== 'comment'
        ? await updateFollowUp(context, { ...prepared, own, source: { ...source, branch } })
        : prepared.view.delivery;
    if (delivery === 'moved' || delivery.kind !== 'folder' || publish === 'pr') return delivery;
    const files = await patchFiles(context.git, prepared.state.head, prepared.suite.tree, context.outDir);
    return files.length > 0 ? { kind: 'patch', files } : delivery;
  }

  private async announce({ state, suite, view }: Prepared, delivery: Delivery): Promise<void> {
    const { context } = this;
    const { pull } = this.source;
    view.delivery = delivery;
    if (pull === undefined) return;
    const { report } = view;
    const callables = (list: { callable: string }[]): string[] =>
      unique(list.map(({ callable }) => callable));
    const alerts = [report.behavior_changes, report.findings, report.failing_tests].map(callables);
    const link = 'url' in delivery ? delivery.url : '';
    await context.problems.ifAllowed('pull-requests', async () => {
      await postComment(context, pull, {
        // Not the whole report: a rerun starts from the tests of the first run, and so counts differently.
        gist: [state.head, suite.tree, suite.partial, delivery.kind, link, alerts, report.errors],
        render: (limit) => renderComment(view, limit),
        onlyToCorrect:
          delivery.kind === 'nothing' &&
          report.items.length + report.errors.length === 0 &&
          !report.not_built,
      });
      await postReview(context, pull, state.head, report);
    });
  }
}
