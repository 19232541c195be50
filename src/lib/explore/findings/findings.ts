import { relative } from 'node:path';
import type { Renderer } from '../../build/templates.js';
import { groupedBy, sortedBy } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import type { Project } from '../../model/project.js';
import type { BrokenPrecondition, Finding } from '../../model/report.js';
import { testedCallableOf, testIndexOf, type Program } from '../../model/scenario.js';
import { literalLines, renderReproducer } from '../../render/reproducer.js';
import { shrink } from '../cases/shrink.js';
import { Mode, type Explorer } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import type { Place } from '../explorer/sites.js';
import type { Composer } from '../search/composer.js';
import { signatureOf, type Failure, type Failures } from '../search/failures.js';
import { disabledAssertionBefore } from './assertions.js';
import { isOffByOne, preconditionByExperiment } from './experiments.js';
import { unpreparedGlobalAt } from './foreign-globals.js';
import { brokenPreconditionOf, NUMBER_OUT_OF_RANGE } from './preconditions.js';

export interface Crashes {
  findings: Finding[];
  brokenPreconditions: BrokenPrecondition[];
}

export interface CrashContext {
  explorer: Explorer;
  composer: Composer;
  project: Project;
  renderer: Renderer;
  /** Whether the change brought this program's crash. Undefined where there is no base, or it cannot tell. */
  isIntroduced?(program: Program): Promise<boolean | undefined>;
}

/** More than any program weighs. */
const BROKEN_PRECONDITION_PENALTY = 1e6;

/** Orders the crashes at one place: those that break no precondition first, then the simplest. */
export const rankFailure = ({ program, run, weight }: Failure): number =>
  weight + (run.outcome === 'crash' && brokenPreconditionOf(program, run) ? BROKEN_PRECONDITION_PENALTY : 0);

/** Sorts the crashes of these operations into findings and broken preconditions, one for each place. */
export async function judgeCrashes(
  operations: Operation[],
  failures: Failures,
  context: CrashContext,
): Promise<Crashes> {
  const crashes = operations
    .flatMap((operation) => failures.of(operation).flat())
    .filter(
      ({ program, run }) =>
        (run.outcome === 'crash' || run.outcome === 'abort') && run.step === testIndexOf(program),
    );
  const places = await context.explorer.program.locate([...new Set(crashes.flatMap(({ run }) => run.trace))]);
  const placeOf = ({ run }: Failure): Place | undefined =>
    run.trace.map((address) => places.get(address)).find(Boolean);
  const result: Crashes = { findings: [], brokenPreconditions: [] };

  for (const group of groupedBy(crashes.filter(placeOf), (crash) =>
    JSON.stringify(placeOf(crash)),
  ).values()) {
    const [simplest] = sortedBy(group, rankFailure);
    const place = simplest && placeOf(simplest);
    if (!simplest || !place) continue;
    const { run } = simplest;
    const program = (await statedPreconditionOf(simplest.program, run, context))
      ? simplest.program
      : await minimal(simplest, context);
    if (!program) continue;
    const callable = testedCallableOf(program)?.qualifiedName ?? '';
    const kind = run.outcome === 'abort' ? 'abort' : run.detail;
    const frames = run.trace.flatMap((address) => places.get(address) ?? []);
    const why =
      (await statedPreconditionOf(program, run, context)) ??
      disabledAssertionBefore(frames, context.composer.plan.unit, context.project.root) ??
      unpreparedGlobalAt(frames, run, context.composer.plan.unit) ??
      (await preconditionByExperiment(program, run, context));
    if (why) result.brokenPreconditions.push({ callable, ...place, kind, why });
    else {
      const introduced = await context.isIntroduced?.(program);
      result.findings.push({
        callable,
        ...place,
        kind,
        ...describe(program, context),
        ...(introduced === undefined ? {} : { introduced }),
      });
    }
  }
  return result;
}

async function statedPreconditionOf(
  program: Program,
  run: Run,
  context: CrashContext,
): Promise<string | undefined> {
  const why = brokenPreconditionOf(program, run);
  return why === NUMBER_OUT_OF_RANGE && (await isOffByOne(program, context)) ? undefined : why;
}

/** Undefined if it does not crash in a process of its own. */
async function minimal(
  { program, run }: Failure,
  { explorer, composer }: CrashContext,
): Promise<Program | undefined> {
  const crashesAlike = async (programs: Program[]): Promise<boolean[]> =>
    (await explorer.run(programs, { mode: Mode.fresh })).map(
      (other) => signatureOf(other) === signatureOf(run),
    );
  return (await crashesAlike([program]))[0] ? shrink(program, crashesAlike, composer) : undefined;
}

function describe(
  program: Program,
  { composer, project, renderer, explorer }: CrashContext,
): Pick<Finding, 'call' | 'reproducer'> {
  const { unit } = composer.plan;
  const flags = project
    .commandFor(unit.file)
    .flags.map((flag) => flag.replace(`${project.root}/`, '').replace(project.root, '.'));
  const sources = explorer.program.linked.map((file) => relative(project.root, file));
  return {
    call: literalLines(program, unit).join(' '),
    reproducer: renderReproducer(
      program,
      unit,
      renderer,
      sources,
      flags.filter((flag) => !/^-\w+\//.test(flag)),
    ),
  };
}
