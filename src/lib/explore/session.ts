import type { Log } from '../model/log.js';
import type { Operation, Plan } from '../model/operation.js';
import type { Project } from '../model/project.js';
import { isSkip, type Skip } from '../model/skip.js';
import type { Callable } from '../model/unit.js';
import { planUnit } from '../operations/plan.js';
import { classOf, objectArgumentsOf } from '../operations/life-cycle.js';
import { withoutInnerCalls } from '../operations/protocols.js';
import type { FixtureContext } from '../render/fixture.js';
import { changesObject, takesObject } from '../roles/index.js';
import type { Explorer } from './explorer/explorer.js';
import { ExplorerStopped } from './explorer/process.js';
import { withHelpers } from './helper-operations.js';
import { buildWorkingExplorer } from './isolation/working-explorer.js';
import { CodeMap } from './search/code-map.js';
import { Composer } from './search/composer.js';
import { findWorkingProducers } from './search/working-producers.js';
import { findWorkingValues } from './search/working-values.js';

/** A running explorer for some callables of one unit, with what is needed to write programs for it. */
export interface Session {
  plan: Plan;
  explorer: Explorer;
  composer: Composer;
  map: CodeMap;
  /** The operations that make and change the callables' objects. */
  setupOperations: Operation[];
  /** How the fixture had to be written for the thunks to compile. */
  fixture: FixtureContext;
}

export interface SessionRequest {
  project: Project;
  fixture: FixtureContext;
  hooksFolder: string;
  callables: Callable[];
  /** The ids of more operations that programs may use: those of existing scenarios. */
  extraOperations: string[];
  log: Log;
}

export function operationsOf(plan: Plan, callable: Callable): Operation[] {
  const planned = plan.byCallable.get(callable.id);
  return !planned || isSkip(planned) ? [] : planned;
}

/** Builds and starts an explorer. An operation that does not compile, link or start is left out, and the rest go on. */
export async function openSession(request: SessionRequest): Promise<Session | { plan: Plan; failure: Skip }> {
  const { project, callables } = request;
  const testedIn = (plan: Plan): Operation[] => {
    const all = callables.flatMap((callable) => operationsOf(plan, callable));
    return request.fixture.types.options.testStatic ? all : withoutInnerCalls(all, plan);
  };
  const operationsIn = (plan: Plan): Operation[] => {
    const needed = withHelpers(testedIn(plan), plan);
    return [...plan.operations.values()].filter(
      (operation) => needed.has(operation) || request.extraOperations.includes(operation.id),
    );
  };
  const working = await buildWorkingExplorer({ ...request, operationsIn });
  if ('failure' in working) return working;

  const { plan, explorer, fixture, broken } = working;
  if (broken.size > 0) explainLostObjects(plan, planUnit(fixture.types), broken);
  const tested = testedIn(plan);
  const needed = withHelpers(tested, plan);
  const composer = new Composer(
    plan,
    (operation) => needed.has(operation),
    fixture.types.strategies.defaults,
  );
  try {
    await findWorkingValues(composer, explorer);
    await findWorkingProducers(tested, composer, explorer);
  } catch (error) {
    // Whoever asks the explorer next meets the same error, and reports it.
    if (!(error instanceof ExplorerStopped)) throw error;
  }
  return {
    plan,
    explorer,
    composer,
    map: new CodeMap(plan.unit, explorer.program, project.root),
    setupOperations: [...needed].filter(
      (operation) => !tested.includes(operation) && isWorthSearching(operation),
    ),
    fixture,
  };
}

/** A callable whose object can no longer be made gets the error of the operation that made it in the `whole` plan. */
function explainLostObjects(plan: Plan, whole: Plan, broken: ReadonlyMap<string, Skip>): void {
  for (const callable of plan.unit.callables) {
    const operations = operationsOf(whole, callable);
    if (operationsOf(plan, callable).length > 0 || operations.some(({ id }) => broken.has(id))) continue;
    const [skip] = operations
      .flatMap(objectArgumentsOf)
      .flatMap((argument) => classOf(whole, argument.class).producers)
      .flatMap(({ id }) => broken.get(id) ?? []);
    if (skip)
      plan.byCallable.set(callable.id, { ...skip, detail: `Its object cannot be made: ${skip.detail}` });
  }
}

/** Whether other inputs to it could leave an object in another state. */
function isWorthSearching({ arguments: planned, result, form }: Operation): boolean {
  const changes = result.object !== undefined || planned.some(changesObject);
  return (
    changes &&
    form.kind !== 'expression' &&
    planned.some((argument) => argument.shape || takesObject(argument))
  );
}
