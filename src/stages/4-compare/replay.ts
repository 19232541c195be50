import { isResult, isSameResult } from '../../lib/explore/cases/data.js';
import { record, type Recording } from '../../lib/explore/cases/record.js';
import { crashOf, endingOf } from '../../lib/explore/findings/endings.js';
import { at, groupedBy } from '../../lib/model/lists.js';
import type { OracleMode } from '../../lib/model/options.js';
import type { CaseFailure } from '../../lib/model/report.js';
import type { Program } from '../../lib/model/scenario.js';
import type { Entry } from '../../lib/model/shape.js';
import type { RunContext } from '../../lib/run/context.js';
import {
  editable,
  touchedIn,
  type PlannedTarget,
  type TargetSearch,
  type UpdatedCase,
} from '../../lib/run/target.js';
import { callsOf, entriesFor, type DraftCase } from '../../lib/suite/draft.js';
import { cfgPathOf } from '../../lib/suite/store.js';
import { describeChange } from './describe.js';

interface Replay {
  planned: PlannedTarget;
  updates: UpdatedCase[];
  dropped: CaseFailure[];
  /** The cases that were recorded under other options and cannot run under these. */
  needOtherOptions: DraftCase[];
}

/** What running one recorded case again showed. */
interface Rerun {
  /** The entries that it should have now: undefined to remove it, and the same array to leave it. */
  entries: Entry[] | undefined;
  changed?: { key: string; before: string; after: string };
  /** Why it is removed, if that is no change in the behaviour of its callable. */
  dropped?: string;
}

/** Runs the recorded cases that the change may concern again, and updates those whose results differ. */
export async function replayRecordedCases(search: TargetSearch, run: RunContext): Promise<Replay> {
  const planned = editable(search.planned);
  const { job, draft, plan, fixture } = planned;
  const { explorer } = search.session;
  const isTouched = touchedIn(planned);
  const cases = draft
    .cases()
    .filter(({ cfg, scenario }) => !cfg.pinned && isTouched(scenario) && explorer.canRun(scenario.steps));
  const file = run.store.shown(cfgPathOf(job.target));
  const updates: UpdatedCase[] = [];
  const dropped: CaseFailure[] = [];
  const needOtherOptions: DraftCase[] = [];
  const noteDropped = ({ callable, cfg: { name, line } }: DraftCase, message: string): void => {
    dropped.push({ callable: callable.qualifiedName, case: name, file, line, pinned: false, message });
  };

  for (const unreadable of cases.filter(({ program }) => !program)) {
    noteDropped(unreadable, 'Its inputs no longer fit the types of the parameters.');
    draft.rewrite(unreadable, undefined);
  }
  const readable = cases.flatMap((each) => (each.program ? [{ ...each, program: each.program }] : []));
  for (const [scenario, group] of groupedBy(readable, (each) => each.scenario)) {
    const recordings = await record(
      explorer,
      scenario,
      group.map(({ program }) => program),
      plan.unit,
    );
    for (const [index, each] of group.entries()) {
      const { cfg, program } = each;
      const rerun = judgeRerun(cfg.entries, program, at(recordings, index), fixture.types.options.oracleMode);
      // A real change shows in the comparison with the base, where both sides have today's options.
      const hasOtherOptions = planned.callables.hasOtherOptions(each.callable);
      if (hasOtherOptions && !rerun.entries) needOtherOptions.push(each);
      if (rerun.entries !== cfg.entries) draft.rewrite(each, rerun.entries);
      if (rerun.dropped) noteDropped(each, rerun.dropped);
      if (!rerun.changed || hasOtherOptions) continue;
      const { key, before, after } = rerun.changed;
      const observed = key.replace(/^expected\.?/, '') || 'result';
      const difference = { program: callsOf(program), observed, before, after };
      updates.push({ change: describeChange(difference, plan.unit, cfg.name, false), scenario, key });
    }
  }
  return { planned, updates, dropped, needOtherOptions };
}

function judgeRerun(entries: Entry[], program: Program, recording: Recording, oracleMode: OracleMode): Rerun {
  const old = entries.filter(isResult);
  if ('failure' in recording) {
    const { failure } = recording;
    const inCall =
      program[failure.step]?.role === 'test' && !['leak', 'invalid', 'rejected'].includes(failure.outcome);
    return inCall
      ? {
          entries: undefined,
          changed: { key: 'expected', before: describeOutcome(old), after: crashOf(failure) },
        }
      : { entries: undefined, dropped: `Its scenario now ${endingOf(failure)}.` };
  }

  const { results } = recording;
  const changed = firstChange(old, results);
  if (!changed && old.every(({ key }) => textAt(results, key) !== undefined)) return { entries };
  const inputs = entries.filter((entry) => !isResult(entry) && entry.key !== 'case.smoke');
  return { entries: entriesFor(inputs, results, oracleMode), changed };
}

function firstChange(old: Entry[], now: Entry[]): Rerun['changed'] {
  if (old.length > 0 && throws(old) !== throws(now))
    return { key: 'expected', before: describeOutcome(old), after: describeOutcome(now) };
  const differing = old.find(({ key, text }) => !isSameResult(text, textAt(now, key) ?? text));
  return differing && { key: differing.key, before: differing.text, after: textAt(now, differing.key) ?? '' };
}

const textAt = (results: Entry[], key: string): string | undefined =>
  results.find((entry) => entry.key === key)?.text;

const throws = (results: Entry[]): boolean => Boolean(textAt(results, 'expected.throws'));

function describeOutcome(results: Entry[]): string {
  return throws(results)
    ? `throws ${textAt(results, 'expected.throws')}`
    : (textAt(results, 'expected') ?? '');
}
