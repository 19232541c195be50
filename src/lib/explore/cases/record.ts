import { CallGraph } from '../../model/call-graph.js';
import { at, unique } from '../../model/lists.js';
import type { Program, Scenario } from '../../model/scenario.js';
import type { Entry } from '../../model/shape.js';
import type { Unit } from '../../model/unit.js';
import { unquote } from '../../values/text.js';
import { Mode, type Explorer } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import { resultEntries } from './data.js';

/** What a case does every time, or the run that shows it to be no case. */
export type Recording = { results: Entry[]; isSteady: boolean; keepsMemory?: true } | { failure: Run };

/** Each variant has its own clock, addresses, environment and content of fresh memory. */
const USUAL_VARIANTS = 8;
/** Each way of pacing threads runs several times, since races among the threads themselves are left to luck. */
const VARIANTS_WITH_THREADS = 24;
/** For code that reads a clock or a random number. All but 16 draw one small number each, from -1 to 100. */
const VARIANTS_WITH_CHANCE = 118;
/** The processor's own counters and generators, as a function or in assembly. Nothing can stand in for them. */
const HARDWARE_CHANCE = /rdtsc|rdrand|rdseed|cntvct|readcyclecounter/;

/** Runs a scenario's programs in several variants, and keeps the results on which all agree. */
export async function record(
  explorer: Explorer,
  scenario: Scenario,
  programs: Program[],
  unit: Unit,
): Promise<Recording[]> {
  const first = await explorer.run(programs, { mode: Mode.record });
  const usesChance = first.some(({ usedChance }) => usedChance);
  const count = first.some(({ usedThreads }) => usedThreads)
    ? VARIANTS_WITH_THREADS
    : usesChance
      ? VARIANTS_WITH_CHANCE
      : USUAL_VARIANTS;
  const variants = Array.from({ length: count - 1 }, (_, index) => index + 1);
  const rounds = [first, ...(await explorer.runVariants(programs, Mode.record, variants))];
  const readsHardware = readsHardwareChance(scenario, unit);

  const cases = programs.map((_, index) => {
    const runs = rounds.map((round) => at(round, index));
    const seen = runs.map((run) => resultEntries(scenario, run));
    const textsOf = (key: string): Set<string | undefined> =>
      new Set(seen.map((entries) => entries.find((entry) => entry.key === key)?.text));
    const varying = new Set(
      unique(seen.flat().map(({ key }) => key)).filter((key) => readsHardware || textsOf(key).size > 1),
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
    return { results, isSteady: varying.size === 0, keepsMemory: at(runs, 0).keepsMemory };
  });
}

function readsHardwareChance({ steps }: Scenario, unit: Unit): boolean {
  const graph = new CallGraph(unit);
  return steps
    .flatMap(({ operation }) => graph.factsFrom(operation.callable))
    .some(({ externalCalls, strings }) =>
      [...externalCalls, ...strings].some((text) => HARDWARE_CHANCE.test(text)),
    );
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
