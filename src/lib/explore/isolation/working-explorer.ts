// Whatever fails to compile, link or start costs only the operations that use it. This builds an explorer,
// and after each failure changes the fixture or leaves operations out, until one runs.
import type { Log } from '../../model/log.js';
import type { Operation, Plan } from '../../model/operation.js';
import type { Diagnostic } from '../../model/project.js';
import type { Skip } from '../../model/skip.js';
import type { Callable } from '../../model/unit.js';
import { planUnit } from '../../operations/plan.js';
import { describeError } from '../../project/diagnostics.js';
import type { FixtureContext } from '../../render/fixture.js';
import { widerReach } from '../../render/reach.js';
import type { ExplorerRequest } from '../explorer/build.js';
import type { Explorer } from '../explorer/explorer.js';
import { attempt, blameByTrial, blameSharedCode, blameThunks, type Culprits } from './culprits.js';
import { remedyForStartup } from './startup.js';

export interface WorkingRequest extends Pick<ExplorerRequest, 'project' | 'fixture' | 'hooksFolder'> {
  /** Those to be tested. */
  callables: Callable[];
  /** The operations of a plan that the explorer should have. */
  operationsIn(plan: Plan): Operation[];
  log: Log;
}

/** What the next build is made from. `broken` says, by id, why an operation is left out. */
interface Setup {
  fixture: FixtureContext;
  broken: ReadonlyMap<string, Skip>;
  /** The last build with the headers alone, to go back to if a wider reach does no better. */
  narrower?: { setup: Setup; request: ExplorerRequest; errors: Diagnostic[] };
  /** A wider reach was tried, and given up. */
  staysNarrow?: boolean;
}

export type WorkingExplorer = Pick<Setup, 'fixture' | 'broken'> & { plan: Plan; explorer: Explorer };

/** A compiler may name only one user of a failing template in each build. */
const MAX_BUILDS = 30;

export async function buildWorkingExplorer(
  working: WorkingRequest,
): Promise<WorkingExplorer | { plan: Plan; failure: Skip }> {
  const { project, hooksFolder, log } = working;
  let setup: Setup = { fixture: working.fixture, broken: new Map() };
  for (let builds = 1; ; builds++) {
    const { fixture, broken } = setup;
    const plan = planUnit(fixture.types, broken);
    const onMissingSymbol = fixture.types.options.coverageMode === 'aggressive' ? 'return-zero' : 'fail';
    const operations = working.operationsIn(plan);
    const request: ExplorerRequest = { project, plan, operations, fixture, hooksFolder, onMissingSymbol };
    const result = await attempt(request);

    let next: Setup | Skip;
    if ('explorer' in result) {
      const reach = reachToTry(setup);
      if (reach !== 'source' || !lacksOwnCode(result.explorer, working.callables))
        return { plan, fixture, broken, explorer: result.explorer };
      result.explorer.close();
      next = { ...setup, fixture: { ...fixture, reach } };
    } else {
      const problem = 'stopped' in result ? result.stopped : describeError(result.errors[0], project.root);
      log.debug(
        `${plan.unit.file}: the explorer does not ${'stopped' in result ? 'start' : 'build'}: ${problem}`,
      );
      if (builds >= MAX_BUILDS)
        return { plan, failure: { reason: 'test_does_not_compile', detail: problem } };
      next =
        'stopped' in result
          ? await afterFailedStart(setup, request, result.stopped)
          : await afterErrors(setup, request, result.errors);
    }
    if ('reason' in next) return { plan, failure: next };
    for (const [id, { detail }] of next.broken)
      if (!broken.has(id)) log.debug(`${plan.unit.file}: ${id} is left out: ${detail}`);
    setup = next;
  }
}

const reachToTry = ({ fixture, staysNarrow }: Setup): FixtureContext['reach'] | undefined =>
  staysNarrow ? undefined : widerReach(fixture.reach, fixture.types.unit);

/** A function that a C++ source defines inline cannot be linked, so the fixture must include the source. */
function lacksOwnCode({ program }: Explorer, callables: Callable[]): boolean {
  return program.missing.some(({ name }) =>
    callables.some(
      ({ definition, qualifiedName }) =>
        definition && name.replace(/\[abi:\w+\]/g, '').startsWith(`${qualifiedName}(`),
    ),
  );
}

function without(culprits: Culprits, setup: Setup): Setup {
  const added = [...culprits].map(([{ id }, skip]) => [id, skip] as const);
  return { ...setup, broken: new Map([...setup.broken, ...added]) };
}

/** Tries the cheapest remedy first. */
async function afterErrors(
  setup: Setup,
  request: ExplorerRequest,
  errors: Diagnostic[],
): Promise<Setup | Skip> {
  const { fixture, narrower } = setup;
  const goBack =
    narrower &&
    ((): Promise<Setup | Skip> =>
      afterErrors({ ...narrower.setup, staysNarrow: true }, narrower.request, narrower.errors));
  if (goBack && errors.some(({ message }) => message === narrower.errors[0]?.message)) return goBack();

  const inThunks = blameThunks(errors, request);
  if (inThunks.size > 0) return without(inThunks, setup);
  // The other way to reach the code may lose nothing at all, so what did not compile gets another chance.
  const reach = reachToTry(setup);
  const broken = new Map([...setup.broken].filter(([, { reason }]) => reason !== 'test_does_not_compile'));
  if (reach) return { fixture: { ...fixture, reach }, broken, narrower: { setup, request, errors } };

  const detail = describeError(errors[0], request.project.root);
  const users = blameSharedCode(errors, request);
  const culprits = users.size > 0 ? users : await blameByTrial(detail, request);
  if (culprits.size > 0) return without(culprits, setup);
  return goBack?.() ?? { reason: 'test_does_not_compile', detail };
}

async function afterFailedStart(
  setup: Setup,
  request: ExplorerRequest,
  stopped: string,
): Promise<Setup | Skip> {
  const remedy = await remedyForStartup(request);
  if (typeof remedy === 'object')
    return without(remedy.users, { ...setup, fixture: { ...setup.fixture, startup: remedy.startup } });
  const culprits = await blameByTrial(remedy ?? stopped, request);
  if (culprits.size > 0) return without(culprits, setup);
  const detail = `The program that calls ${request.plan.unit.file} cannot start: ${remedy ?? stopped}`;
  return { reason: remedy ? 'failed_initialiser' : 'no_valid_case', detail };
}
