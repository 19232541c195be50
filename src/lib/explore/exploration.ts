import type { Operation } from '../model/operation.js';
import type { Program } from '../model/scenario.js';
import type { Callable } from '../model/unit.js';
import { withNeededInitialisation } from './findings/experiments.js';
import { rankFailure } from './findings/findings.js';
import { Failures } from './search/failures.js';
import { search, type Focus, type SearchResult } from './search/search.js';
import { seedsFor } from './search/seeds.js';
import { operationsOf, type Session } from './session.js';

export interface Exploration extends SearchResult {
  /** The operations that were searched, each with its seeds. */
  seeds: Map<Operation, Program[]>;
  failures: Failures;
}

/** Enough to put each into the corpus. Seeds run outside the budget, so more would slow every run. */
const SEEDS_PER_SETUP_OPERATION = 2;
const NO_FOCUS: Focus = { urgent: new Map(), maxShares: Infinity, sharesOnceReached: Infinity };

/** Searches for programs that reach the callables' code, starting from their seeds and from `known` programs. */
export async function explore(
  session: Session,
  callables: Callable[],
  known: Program[],
  focus: Focus = NO_FOCUS,
  helpers?: ReadonlySet<Callable>,
): Promise<Exploration> {
  const { plan, composer } = session;
  const { options, strategies } = session.fixture.types;
  const seedsOf = (operation: Operation): Program[] =>
    seedsFor(operation, composer, options, strategies.defaults).filter((seed) =>
      composer.lifetimes.isSound(seed),
    );
  const tested = callables.flatMap((callable) => operationsOf(plan, callable)).filter(composer.isAvailable);
  const seeds = await withNeededInitialisation(
    new Map(tested.map((operation) => [operation, seedsOf(operation)])),
    session,
  );
  const setupOperations = options.budget > 0 ? session.setupOperations : [];
  const failures = new Failures(rankFailure);
  const found = await search({
    ...session,
    failures,
    options,
    tested,
    setupOperations,
    seeds: [
      ...[...seeds.values()].flat(),
      ...known,
      ...setupOperations.flatMap((operation) => seedsOf(operation).slice(0, SEEDS_PER_SETUP_OPERATION)),
    ],
    focus,
    helpers,
  });
  return { ...found, seeds, failures };
}
