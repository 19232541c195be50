import type { Log } from '../model/log.js';
import type { Operation, Plan } from '../model/operation.js';
import type { Diagnostic, Project } from '../model/project.js';
import { isSkip, type Skip } from '../model/skip.js';
import type { Callable } from '../model/unit.js';
import { planUnit } from '../operations/plan.js';
import { rejectedInstance } from '../operations/policy.js';
import { classOf, objectArgumentsOf } from '../operations/life-cycle.js';
import { describeError } from '../project/diagnostics.js';
import type { FixtureContext } from '../render/fixture.js';
import { changesObject, takesObject } from '../roles/index.js';
import { buildExplorer } from './explorer/build.js';
import { Explorer } from './explorer/explorer.js';
import { thunkIndexOf } from './explorer/thunks.js';
import { CodeMap } from './search/code-map.js';
import { Composer } from './search/composer.js';
import { isGlobalSetter } from './search/search.js';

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

/** Each attempt drops the operations that did not compile, and costs a whole compilation. */
const MAX_ATTEMPTS = 6;

export function operationsOf(plan: Plan, callable: Callable): Operation[] {
  const planned = plan.byCallable.get(callable.id);
  return !planned || isSkip(planned) ? [] : planned;
}

/** Builds and starts an explorer. An operation whose thunk does not compile is left out, and the rest go on. */
export async function openSession(request: SessionRequest): Promise<Session | { plan: Plan; failure: Skip }> {
  const { project, callables, log } = request;
  const broken = new Map<string, Skip>();
  let { fixture } = request;
  const { types } = fixture;
  for (let attempt = 1; ; attempt++) {
    const plan = planUnit(types, broken);
    const tested = callables.flatMap((callable) => operationsOf(plan, callable));
    const needed = withHelpers(tested, plan);
    const extra = request.extraOperations.flatMap((id) => plan.operations.get(id) ?? []);
    const operations = [...plan.operations.values()].filter(
      (operation) => needed.has(operation) || extra.includes(operation),
    );
    const onMissingSymbol = types.options.coverageMode === 'aggressive' ? 'return-zero' : 'fail';
    const built = await buildExplorer({
      project,
      plan,
      operations,
      fixture,
      hooksFolder: request.hooksFolder,
      onMissingSymbol,
    });
    const fallback =
      fixture.reach === 'headers' ? (plan.unit.language === 'c' ? 'declarations' : 'source') : undefined;

    if ('command' in built) {
      // A function that a C++ source defines inline cannot be linked, so the fixture must include the source.
      const lacksOwn = built.missing.some(({ name }) =>
        callables.some(
          ({ definition, qualifiedName }) =>
            definition && name.replace(/\[abi:\w+\]/g, '').startsWith(`${qualifiedName}(`),
        ),
      );
      if (lacksOwn && fallback === 'source') {
        fixture = { ...fixture, reach: fallback };
        continue;
      }
      const composer = new Composer(plan, (operation) => needed.has(operation), types.strategies.defaults);
      const setupOperations = [...needed].filter(
        (operation) => !tested.includes(operation) && isWorthSearching(operation),
      );
      return {
        plan,
        explorer: new Explorer(built),
        composer,
        map: new CodeMap(plan.unit, built, project.root),
        setupOperations,
        fixture,
      };
    }

    const before = broken.size;
    for (const error of built.errors) {
      const operation = operations[culpritOf(error) ?? -1];
      if (operation ? broken.has(operation.id) : error !== built.errors[0]) continue;
      log.debug(
        `${plan.unit.file}: ${operation?.id ?? 'the fixture'} does not compile: ${error.file}:${error.line}: ${error.message}`,
      );
      if (operation) broken.set(operation.id, skipFor(operation, error));
    }
    const inFixture = built.errors[0] && culpritOf(built.errors[0]) === undefined;
    if (inFixture && fallback) {
      fixture = { ...fixture, reach: fallback };
      broken.clear();
    } else if (broken.size === before || attempt >= MAX_ATTEMPTS) {
      return {
        plan,
        failure: { reason: 'test_does_not_compile', detail: describeError(built.errors[0], project.root) },
      };
    }
  }
}

function culpritOf({ file, context }: Diagnostic): number | undefined {
  return [file, ...context.map((place) => place.file)].map(thunkIndexOf).find((index) => index !== undefined);
}

function skipFor({ callable }: Operation, { message }: Diagnostic): Skip {
  return callable?.template
    ? rejectedInstance(callable, message)
    : { reason: 'test_does_not_compile', detail: message };
}

/** The operations, and all that make, change, observe or release their objects. */
function withHelpers(tested: Operation[], plan: Plan): Set<Operation> {
  const needed = new Set(tested);
  const prepared = new Set<string>();
  const readsGlobals = plan.unit.callables.some(({ definition }) => definition?.facts.reads.length);
  if (readsGlobals)
    for (const operation of plan.operations.values()) if (isGlobalSetter(operation)) needed.add(operation);
  for (const operation of needed) {
    const made = operation.result.object && classOf(plan, operation.result.object.class);
    const helpers = made ? [...made.releasers, ...made.observers, ...made.initializers] : [];
    for (const argument of objectArgumentsOf(operation)) {
      if (argument.producer) helpers.push(argument.producer);
      if (prepared.has(argument.class) || needsNoProducers(operation, tested, plan)) continue;
      prepared.add(argument.class);
      const { producers } = classOf(plan, argument.class);
      const kinds = new Set([
        argument.class,
        ...producers.flatMap(({ result }) => result.object?.class ?? []),
      ]);
      helpers.push(...producers, ...[...kinds].flatMap((kind) => classOf(plan, kind).mutators));
    }
    for (const helper of helpers) needed.add(helper);
  }
  return needed;
}

/** A getter or release is given an object that is there already, so it calls for no producers. */
function needsNoProducers(operation: Operation, tested: Operation[], plan: Plan): boolean {
  const [receiver] = objectArgumentsOf(operation);
  const { observers, releasers } = classOf(plan, receiver?.class ?? '');
  return !tested.includes(operation) && (observers.includes(operation) || releasers.includes(operation));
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
