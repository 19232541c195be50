// Writes the programs as cases, and leaves out those that no planted fault calls for.
import { chooseByFaults, TooSlow, type FaultChoice } from '../../lib/explore/cases/by-faults.js';
import type { Check } from '../../lib/explore/cases/check-steps.js';
import { isResult } from '../../lib/explore/cases/data.js';
import { isRegionOf, type Candidate } from '../../lib/explore/cases/goals.js';
import { findPairs } from '../../lib/explore/cases/pairs.js';
import { ScenarioWriter, type NewCase } from '../../lib/explore/cases/scenarios.js';
import { ExplorerStopped } from '../../lib/explore/explorer/process.js';
import { plantFaults } from '../../lib/explore/mutants/mutant-explorer.js';
import { dataOf } from '../../lib/explore/search/programs.js';
import type { Session } from '../../lib/explore/session.js';
import { evenSample, sortedBy } from '../../lib/model/lists.js';
import type { Operation } from '../../lib/model/operation.js';
import type { CaseOptions } from '../../lib/model/options.js';
import type { Program } from '../../lib/model/scenario.js';
import type { Callable } from '../../lib/model/unit.js';
import { describeMutant, type Mutant } from '../../lib/mutants/model.js';
import type { RunContext } from '../../lib/run/context.js';
import type { PlannedTarget, TargetSearch } from '../../lib/run/target.js';
import { callsOf, runnable, type Draft } from '../../lib/suite/draft.js';
import { endOfStep } from '../../lib/system/deadline.js';
import { callablesToCover, wantedOf } from './wanted.js';

export interface Offer {
  /** None of them is a case yet. */
  programs: Program[];
  /** By `dataOf`, the programs that show a change in behaviour, each with the check that shows it. */
  showing: Map<string, Check | undefined>;
  /** Those that may get more cases. */
  operations: Operation[];
}

export interface Written {
  cases: NewCase[];
  /** The callables in whose edits the project's own tests notice faults. */
  credited: Callable[];
}

/** Of an operation's corpus, to be tried on the faults that no case notices. It bounds the work for one callable. */
const MAX_CORPUS_TRIED = 120;
/** Of the time that --deadline leaves. The cases are still to be verified. */
const SHARE_OF_TIME = 0.25;
/** With less than this, the faults could not even be compiled. */
const LEAST_MS = 3000;
/** A fault that says what would go wrong makes the best reason. */
const TELLING: Mutant['kind'][] = [
  'boundary',
  'operator',
  'case',
  'condition',
  'statement',
  'constant',
  'value',
];

/** Other options ask for certain data, or record no results that a fault could change. */
export const choosesByFaults = ({ choose, budget, density, profile, oracleMode }: CaseOptions): boolean =>
  choose === 'faults' &&
  budget > 0 &&
  density !== 'exhaustive' &&
  profile === 'random' &&
  oracleMode === 'explicit';

export function writerFor(draft: Draft, { explorer, composer }: Session): ScenarioWriter {
  const usable = draft.allScenarios().filter(({ steps }) => explorer.canRun(steps));
  const examples = new Map(
    draft.cases().flatMap(({ scenario, program }) => (program ? [[scenario, program]] : [])),
  );
  const existing = new Map(usable.map((scenario) => [scenario, examples.get(scenario)]));
  return new ScenarioWriter(explorer, composer, existing, draft.scenarioNames());
}

export function withoutKnown(programs: Program[], draft: Draft, session: Session): Program[] {
  const known = new Set(runnable(draft.cases(), session).map(dataOf));
  return programs.filter((program) => !known.has(dataOf(program)));
}

/** All are kept where no fault can be planted, or where there is no time for it. */
export async function writeFewest(
  planned: PlannedTarget,
  { session, exploration }: TargetSearch,
  { programs, showing, operations }: Offer,
  run: RunContext,
): Promise<Written> {
  const { draft, job } = planned;
  const { options } = session.fixture.types;
  const writer = writerFor(draft, session);
  const checks = programs.flatMap((program): [Program, Check][] => {
    const check = showing.get(dataOf(program));
    return check ? [[program, check]] : [];
  });
  const written = await writer.write(programs, new Map(checks));
  const all = { cases: written, credited: [] };
  const endFromNow = (): number => endOfStep(options.timeLimit, SHARE_OF_TIME);
  const hasTime = endFromNow() - Date.now() >= Math.min(LEAST_MS, (options.timeLimit * 1000) / 2);
  if (!choosesByFaults(options) || operations.length === 0 || !hasTime) return all;

  const covered = callablesToCover(planned, session);
  const wanted = await wantedOf(planned, covered, run);
  const planted = await plantFaults(session, run.project, wanted.regions, { withProbes: true });
  if (!planted) return all;
  run.log.debug(`${job.target.file}: planted ${planted.mutants.length} faults`);
  const corpus = operations.flatMap((operation) =>
    evenSample(
      [
        ...(exploration.seeds.get(operation) ?? []),
        ...exploration.corpus.of(operation).map((each) => each.program),
      ],
      MAX_CORPUS_TRIED,
    ),
  );
  // The builds above may have taken most of the share.
  const endsAt = endFromNow();
  let choice: FaultChoice;
  try {
    const shared = {
      session,
      planted,
      wanted,
      corpus: withoutKnown(corpus, draft, session),
      hasTime: () => Date.now() < endsAt,
    };
    const existing = storedCases(draft, session);
    const known = [...existing, ...written].map(({ program }) => program);
    const forPairs = await writer.write(await findPairs({ ...shared, known }));
    run.log.debug(`${job.target.file}: found ${forPairs.length} more cases for MC/DC`);
    choice = await chooseByFaults({
      ...shared,
      writer,
      // The writer may begin with a call that is turned down, but the plain call is the one to keep and to name first.
      written: [...sortedBy(written, ({ program }) => programs.indexOf(program)), ...forPairs],
      existing,
      isRequired: ({ program }) => showing.has(dataOf(program)),
    });
  } catch (error) {
    if (!(error instanceof ExplorerStopped || error instanceof TooSlow)) throw error;
    const why = error instanceof TooSlow ? 'the time ran out' : 'one stopped the program that calls it';
    run.log.warn(`The cases of ${job.target.file} were not chosen by planted faults, because ${why}.`);
    return all;
  } finally {
    planted.close();
  }

  const noticed = [...choice.kept.values()].flat().length;
  run.log.debug(`${job.target.file}: kept ${choice.kept.size} cases, for ${noticed} faults`);
  const faults = new Map([...choice.kept].map(([{ program }, own]) => [program, own]));
  const cases = await writerFor(draft, session).rewrite([...choice.kept.keys()], choice.checks);
  return {
    cases: cases.map((each) => ({ ...each, notices: reasonsFrom(faults.get(each.program) ?? []) })),
    credited: covered.filter((callable) => [...wanted.tested].some((region) => isRegionOf(region, callable))),
  };
}

const reasonsFrom = (faults: Mutant[]): string[] =>
  sortedBy(faults, ({ kind }) => TELLING.indexOf(kind)).map(describeMutant);

/** A case that a person switched off counts too, so that nothing like it comes back. */
function storedCases(draft: Draft, { explorer }: Session): Candidate[] {
  return draft.cases().flatMap(({ cfg, scenario, program: whole }) => {
    if (!whole || !explorer.canRun(whole)) return [];
    const results = cfg.entries.filter(isResult);
    return [
      { scenario, whole, program: callsOf(whole), results, keys: new Set(results.map(({ key }) => key)) },
    ];
  });
}
