// Chooses the few recorded programs that reach new code, each with only the steps that it needs.
import { Mode } from '../explore/explorer/explorer.js';
import type { Run } from '../explore/explorer/run.js';
import { inputsOf, weightOf, withoutSteps, withoutUnusedObjects } from '../explore/search/programs.js';
import type { Session } from '../explore/session.js';
import { at, sortedBy, sumOf, uniqueBy } from '../model/lists.js';
import { testedCallableOf, type Program } from '../model/scenario.js';
import { encode } from '../values/codec.js';
import { edgesOf, type Candidate } from './candidates.js';

/** The largest case that a person can still review. */
const MAX_STEPS = 12;
const MAX_CHARACTERS = 12_000;
/** Favours one case that reaches much over many small ones. */
const WEIGHT_OF_A_CASE = 200;

/** Goes on until no candidate can be added, so that a second run, which starts from there, adds none. */
export async function chooseCandidates(
  candidates: Candidate[],
  existing: Program[],
  session: Session,
): Promise<Candidate[]> {
  const { explorer, fixture } = session;
  const runs = await explorer.run(existing, { mode: Mode.features });
  const covered = new Set(runs.flatMap((run) => edgesOf(run, session)));
  const testedIds = existing.map(testedIdOf);
  const hasRoom = ({ program }: Candidate): boolean =>
    testedIds.filter((id) => id === testedIdOf(program)).length < fixture.types.options.maxCases;

  const lightest = uniqueBy(
    sortedBy(candidates, ({ program }) => weightOf(program)),
    ({ program, edges }) => `${testedIdOf(program)} ${edges.join()}`,
  );
  let open = lightest.map((candidate) => ({
    candidate,
    weight: weightOf(candidate.program) + WEIGHT_OF_A_CASE,
    gain: candidate.edges,
    /** How many new edges it had when shrinking last failed. It is tried again when that changes. */
    failedAt: 0,
  }));
  const chosen: Candidate[] = [];
  for (;;) {
    for (const each of open) each.gain = each.gain.filter((edge) => !covered.has(edge));
    open = open.filter(({ gain, candidate }) => gain.length > 0 && hasRoom(candidate));
    const untried = open.filter(({ gain, failedAt }) => gain.length !== failedAt);
    const [best] = sortedBy(untried, ({ gain, weight }) => -gain.length / weight);
    if (!best) return chosen;

    best.failedAt = best.gain.length;
    const program = await reviewable(best.candidate.program, best.gain, session);
    const run = program && (await explorer.runOne(program, { mode: Mode.features }));
    const edges = run?.outcome === 'ok' ? edgesOf(run, session) : [];
    if (!program || edges.every((edge) => covered.has(edge))) continue;
    chosen.push({ ...best.candidate, program, edges });
    testedIds.push(testedIdOf(program));
    for (const edge of edges) covered.add(edge);
  }
}

const testedIdOf = (program: Program): string | undefined => testedCallableOf(program)?.id;

/** What a shorter program must still do. */
interface Requirement {
  edges: number[];
  results?: string;
}

/** Shrinks the program to a reviewable size: with its edges and results if it can, else its edges, else one edge. */
async function reviewable(
  original: Program,
  edges: number[],
  session: Session,
): Promise<Program | undefined> {
  const results = resultsOf(await session.explorer.runOne(original));
  let program = original;
  for (const requirement of [{ edges, results }, { edges }, { edges: edges.slice(0, 1) }]) {
    program = await withFewerSteps(program, requirement, session);
    const entries = inputsOf(program).flatMap(({ shape, value }) => encode(shape, value, ''));
    if (program.length <= MAX_STEPS && sumOf(entries, ({ text }) => text.length) <= MAX_CHARACTERS)
      return program;
  }
  return undefined;
}

/** Drops ever shorter stretches of set-up, last first. Values stay as they are. */
async function withFewerSteps(
  original: Program,
  requirement: Requirement,
  { explorer, composer }: Session,
): Promise<Program> {
  const isMet = (run: Run): boolean =>
    run.outcome === 'ok' && (requirement.results === undefined || requirement.results === resultsOf(run));
  let program = original;
  for (let size = original.length - 1; size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let end = program.length - 1; end > 0; end = Math.min(end - size, program.length - 1)) {
      const rest = withoutSteps(program, (index) => index >= end - size && index < end);
      const trials = uniqueBy(rest ? [withoutUnusedObjects(rest), rest] : [], ({ length }) => length);
      const sound = trials.filter((trial) => composer.lifetimes.isSound(trial));
      const accepted = (await explorer.run(sound, { required: requirement.edges })).findIndex(isMet);
      if (accepted >= 0) program = at(sound, accepted);
    }
  }
  return program;
}

const resultsOf = ({ observations }: Run): string =>
  observations.map(({ key, text }) => `${key}=${text}`).join('\n');
