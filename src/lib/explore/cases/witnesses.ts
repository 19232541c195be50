// Looks in the corpus for programs that notice the faults which no chosen case does.
import { appendTo, evenSample } from '../../model/lists.js';
import type { Mutant } from '../../mutants/model.js';
import { Pair } from '../behavior/pair.js';
import type { PlantedFaults } from '../mutants/mutant-explorer.js';
import { FaultTrials } from '../mutants/trials.js';
import type { Composer } from '../search/composer.js';
import { CheckCandidates } from './check-candidates.js';
import type { FaultProbe } from './fault-probe.js';
import type { Goal } from './goals.js';
import type { Proposal, Tried, Tryout } from './tryout.js';

export interface WitnessRequest {
  planted: PlantedFaults;
  probe: FaultProbe;
  composer: Composer;
  tryout: Tryout;
  /** The best first. */
  corpus: Tried[];
  /** Whether no case meets it yet. */
  isOpen(goal: Goal): boolean;
  /** Whether its callable may have another case. */
  hasRoom(each: Tried): boolean;
  hasTime(): boolean;
}

/** A fault that changes nothing is run on this many programs in vain. */
const MAX_TRIED_PER_FAULT = 16;
/** Of those whose memory a fault changes, the ones on which every reader is tried. */
const MAX_READ_PER_FAULT = 3;

/** Shrunk programs, each of which notices faults that are open when it is asked for. */
export async function* witnessesFor(request: WitnessRequest): AsyncGenerator<Proposal> {
  const { planted, probe, composer, tryout, corpus, isOpen, hasRoom, hasTime } = request;
  const { goals } = tryout;
  const readers = new CheckCandidates(composer, (reader) => planted.original.has(reader));
  const trials = new FaultTrials(planted, new Pair(planted.original, planted.faulty, readers));
  const openFaultsOf = (each: Tried): Goal[] =>
    [...goals.reachedBy(each)].filter((goal) => goal.mutant && isOpen(goal));
  // A fault that leaves other memory may show to a reader that the usual checks lack.
  const withReaders = async (tried: Tried[], mutant: Mutant): Promise<Tried[]> => {
    const changed = tried.filter((each) => probe.changesMemory(each, mutant));
    const programs = evenSample(changed, MAX_READ_PER_FAULT).map(({ program }) => program);
    const differences = await trials.noticing(mutant, programs);
    return tryout.trace(differences.flatMap(({ program, check }) => (check ? [{ program, check }] : [])));
  };

  const reaching = new Map<Goal, Tried[]>();
  for (const each of corpus) for (const goal of openFaultsOf(each)) appendTo(reaching, goal, each);
  for (const mutant of planted.mutants) {
    const goal = goals.goalOf(mutant);
    if (!isOpen(goal) || !hasTime()) continue;
    const tried = evenSample(reaching.get(goal) ?? [], MAX_TRIED_PER_FAULT).filter(hasRoom);
    const found =
      (await tryout.firstToMeet(tried, [goal])) ??
      (await tryout.firstToMeet(await withReaders(tried, mutant), [goal]));
    if (!found) continue;
    // It is shrunk for every open fault that it notices, so that one case does the work of several.
    const open = openFaultsOf(found);
    const met = await goals.meets(open.map((each) => [found, each]));
    yield tryout.shrunk(
      found,
      open.filter((_, index) => met[index]),
    );
  }
}
