import { isResult, isSameResult } from '../../lib/explore/cases/data.js';
import { record } from '../../lib/explore/cases/record.js';
import { crashOf, endingOf } from '../../lib/explore/findings/endings.js';
import type { Session } from '../../lib/explore/session.js';
import { at, groupedBy } from '../../lib/model/lists.js';
import type { Program } from '../../lib/model/scenario.js';
import type { Entry } from '../../lib/model/shape.js';
import { describeChange, type Update } from './changes.js';
import { callsOf, entriesFor, type Draft, type DraftCase } from '../../lib/suite/draft.js';

/** Runs recorded cases again, updates those whose results differ, and says how they did. */
export async function replayCases(
  cases: DraftCase[],
  draft: Draft,
  session: Session,
  onDropped: (dropped: DraftCase, why: string) => void,
): Promise<Update[]> {
  const changes: Update[] = [];
  const { oracleMode } = session.fixture.types.options;
  const { unit } = session.plan;
  for (const unfit of cases.filter(({ program }) => !program)) {
    onDropped(unfit, 'Its inputs no longer fit the types of the parameters.');
    draft.rewrite(unfit, undefined);
  }

  for (const [scenario, group] of groupedBy(
    cases.filter(({ program }) => program),
    (each) => each.scenario,
  )) {
    const programs = group.map(({ program }) => program as Program);
    const recordings = await record(session.explorer, scenario, programs, unit);
    for (const [index, each] of group.entries()) {
      const recording = at(recordings, index);
      const { entries, name } = each.cfg;
      const old = entries.filter(isResult);
      const report = (key: string, before: string, after: string): void => {
        const observed = key.replace(/^expected\.?/, '') || 'result';
        const difference = { program: callsOf(at(programs, index)), observed, before, after };
        changes.push({ change: describeChange(difference, unit, name, false), scenario, key });
      };
      if ('failure' in recording) {
        draft.rewrite(each, undefined);
        const { failure } = recording;
        const inCall =
          programs[index]?.[failure.step]?.role === 'test' &&
          failure.outcome !== 'leak' &&
          failure.outcome !== 'invalid';
        if (inCall) report('expected', outcomeOf(old), crashOf(failure));
        else onDropped(each, `Its scenario now ${endingOf(failure)}.`);
        continue;
      }
      const textOf = (key: string): string | undefined =>
        recording.results.find((entry) => entry.key === key)?.text;
      const differing = old.find(({ key, text }) => !isSameResult(text, textOf(key) ?? text));
      const throwsNow =
        old.length > 0 &&
        outcomeOf(old).startsWith('throws ') !== outcomeOf(recording.results).startsWith('throws ');
      if (throwsNow) report('expected', outcomeOf(old), outcomeOf(recording.results));
      else if (differing) report(differing.key, differing.text, textOf(differing.key) ?? '');
      if (throwsNow || differing || old.some(({ key }) => textOf(key) === undefined)) {
        const inputs = entries.filter((entry) => !isResult(entry) && entry.key !== 'case.smoke');
        draft.rewrite(each, entriesFor(inputs, recording.results, oracleMode));
      }
    }
  }
  return changes;
}

function outcomeOf(results: Entry[]): string {
  const textOf = (key: string): string | undefined => results.find((entry) => entry.key === key)?.text;
  const thrown = textOf('expected.throws');
  return thrown ? `throws ${thrown}` : (textOf('expected') ?? '');
}
