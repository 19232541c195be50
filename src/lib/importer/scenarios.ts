import { inputEntries, programOf } from '../explore/cases/data.js';
import { scaffoldCases } from '../explore/cases/scaffold.js';
import { Composer } from '../explore/search/composer.js';
import { operationsOf } from '../explore/session.js';
import type { Operation } from '../model/operation.js';
import { structureOf, testIndexOf, type Scenario, type ScenarioStep } from '../model/scenario.js';
import type { Entry } from '../model/shape.js';
import type { Callable } from '../model/unit.js';
import { isAmbient, takesObject } from '../roles/index.js';
import type { ImportRequest } from './request.js';

export interface Host {
  scenario: Scenario;
  /** A typical value for each of its inputs. */
  inputs: Entry[];
}

const MAX_PRODUCERS = 12;

/** The scenarios that could hold an old case of the callable: its plain call, on an object made in each way. */
export function hostsFor(callable: Callable, { plan, draft, types }: ImportRequest): Host[] {
  const { options, strategies } = types;
  const [operation] = operationsOf(plan, callable);
  if (!operation) return [];
  const composerWithout = (left: Operation[]): Composer =>
    new Composer(plan, (each) => !left.includes(each), strategies.defaults);
  const [receiver] = operation.arguments;
  const producers = takesObject(receiver) ? composerWithout([]).producersFor(receiver) : [];
  // Each composer lacks the simpler producers, so that its plain call takes the next.
  const composers = Array.from({ length: Math.min(producers.length, MAX_PRODUCERS) || 1 }, (_, rank) =>
    composerWithout(producers.slice(0, rank)),
  );
  const single = { ...options, maxCases: 1 };
  return composers
    .flatMap((composer) =>
      scaffoldCases(operation, composer, single, strategies.defaults, draft.scenarioNames()),
    )
    .flatMap(({ scenario: made, inputs }) => {
      const program = programOf(made, inputs);
      if (!program) return [];
      const steps = made.steps.map(withGlobalsAsTheyAre);
      // Prefer a scenario that the search found: it has checks, and its releases are known to be right.
      const scenario = draft
        .allScenarios()
        .find((each) => structureOfCalls(each.steps) === structureOfCalls(steps)) ?? {
        ...made,
        steps,
      };
      const calls = program
        .slice(0, testIndexOf(steps) + 1)
        .map((call, index) => ({ ...call, bindings: steps[index]?.bindings ?? [] }));
      return [{ scenario, inputs: inputEntries(scenario, calls) }];
    });
}

const structureOfCalls = (steps: ScenarioStep[]): string =>
  structureOf(steps.slice(0, testIndexOf(steps) + 1));

function withGlobalsAsTheyAre(step: ScenarioStep): ScenarioStep {
  const leavesUnset = (index: number): boolean => isAmbient(step.operation.arguments[index]);
  return {
    ...step,
    bindings: step.bindings.map((binding, index) => (leavesUnset(index) ? 'unset' : binding)),
  };
}
