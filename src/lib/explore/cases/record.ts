import { at } from '../../model/lists.js';
import type { Program, Scenario } from '../../model/scenario.js';
import type { Entry } from '../../model/shape.js';
import type { Unit } from '../../model/unit.js';
import { unquote } from '../../values/text.js';
import { Mode, type Explorer } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import { resultEntries } from './data.js';

/** What a case does every time, or the run that shows it to be no case. */
export type Recording = { results: Entry[]; isSteady: boolean } | { failure: Run };

/** Each variant has its own clock, addresses, environment and content of fresh memory. */
const USUAL_VARIANTS = 4;
/** For code that reads a clock or a random number. A fair coin agrees in all of these once in thirty thousand times. */
const VARIANTS_WITH_CHANCE = 16;

/** Runs a scenario's programs in several variants, and keeps the results on which all agree. */
export async function record(
  explorer: Explorer,
  scenario: Scenario,
  programs: Program[],
  unit: Unit,
): Promise<Recording[]> {
  const rounds = [await explorer.run(programs, { mode: Mode.record })];
  const usesChance = at(rounds, 0).some(({ usedChance }) => usedChance);
  for (let variant = 1; variant < (usesChance ? VARIANTS_WITH_CHANCE : USUAL_VARIANTS); variant++) {
    rounds.push(await explorer.run(programs, { mode: Mode.record, variant }));
  }

  const cases = programs.map((_, index) => {
    const runs = rounds.map((round) => at(round, index));
    const seen = runs.map((run) => resultEntries(scenario, run));
    const textsOf = (key: string): Set<string | undefined> =>
      new Set(seen.map((entries) => entries.find((entry) => entry.key === key)?.text));
    const varying = new Set(
      seen
        .flat()
        .map(({ key }) => key)
        .filter((key) => textsOf(key).size > 1),
    );
    return { runs, entries: at(seen, 0), varying };
  });
  // Where chance decides, agreement in one case may be luck.
  const doubtful = new Set(usesChance ? cases.flatMap(({ varying }) => [...varying]) : []);

  return cases.map(({ runs, entries, varying }): Recording => {
    const failure = runs.find(({ outcome }) => outcome !== 'ok');
    if (failure) return { failure };
    if (varying.has('expected.throws')) return { failure: { ...at(runs, 0), outcome: 'invalid' } };
    const isDoubtful = (key: string): boolean =>
      varying.has(key) || (doubtful.has(key) && at(runs, 0).usedChance);
    const results = entries.filter(
      (entry) => !isDoubtful(entry.key) && !isLibraryMessage(entry, entries, unit),
    );
    return { results, isSteady: varying.size === 0 };
  });
}

/** The standard library words its own exceptions differently in each implementation. */
function isLibraryMessage({ key, text }: Entry, entries: Entry[], unit: Unit): boolean {
  if (
    key !== 'expected.what' ||
    !entries.some((entry) => entry.key === 'expected.throws' && entry.text.includes('std::'))
  )
    return false;
  const message = unquote(text) ?? text;
  return !unit.strings.some((literal) => literal.length > 3 && message.includes(literal));
}
