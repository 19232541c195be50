import { at, groupedBy, sortedBy } from '../model/lists.js';
import { makesStandIn, type Plan } from '../model/operation.js';
import { objectsOf, structureOf, testedCallableOf, testIndexOf, type Program } from '../model/scenario.js';
import type { Shape } from '../model/shape.js';
import { isFileLocal, type Callable } from '../model/unit.js';
import { CallGraph } from '../model/call-graph.js';
import { classOf } from '../operations/life-cycle.js';
import { roleOf } from '../roles/index.js';
import { objectionToArguments, readingOf } from './arguments.js';
import { objectionToEffects } from './effects.js';
import { Ownership } from './ownership.js';

export interface FuzzCase {
  name: string;
  program: Program;
}

export interface FuzzedCall {
  callable: Callable;
  /** Set-up, the call, and releases. */
  program: Program;
  /** The cases that make the same calls. */
  cases: FuzzCase[];
}

export interface LeftOut {
  callable: Callable;
  why: string;
}

const NO_INPUT = 'it takes no input';

/** For each callable, the simplest of its scenarios that any bytes can drive, or why there is none. */
export function chooseCalls(plan: Plan, cases: FuzzCase[]): (FuzzedCall | LeftOut)[] {
  const programs = cases.map(({ program }) => program);
  const ownership = new Ownership(plan, programs);
  const graph = new CallGraph(plan.unit);
  const byCallable = groupedBy(cases, ({ program }) => testedCallableOf(program));

  return [...byCallable].flatMap<FuzzedCall | LeftOut>(([callable, own]) => {
    if (!callable) return [];
    if (isFileLocal(callable)) return { callable, why: 'only its own file can call it' };
    const scenarios = sortedBy(
      groupedBy(own, ({ program }) => structureOf(callsOf(program))).values(),
      (group) => weightOf(callsOf(at(group, 0).program)),
    );
    const objections: string[] = [];
    for (const group of scenarios) {
      const { program } = at(group, 0);
      const whole = objectionTo(callsOf(program), plan, graph) ?? ownership.withReleases(program);
      if (typeof whole !== 'string') return { callable, program: whole, cases: group };
      objections.push(whole);
    }
    return { callable, why: objections.find((why) => why !== NO_INPUT) ?? NO_INPUT };
  });
}

const callsOf = (program: Program): Program => program.slice(0, testIndexOf(program) + 1);

/** No nulls, the fewest calls, and of those the most inputs: a call with every argument before one with defaults. */
function weightOf(calls: Program): number {
  const hasNull = calls.some(({ bindings }) => bindings.includes('null'));
  return Number(hasNull) * 10_000 + calls.length * 100 - shapesOf(calls).length;
}

/** Of the arguments that come from the bytes, with whether each is the content of a named file. */
function shapesOf(calls: Program): { shape: Shape; isPath: boolean }[] {
  return calls.flatMap(({ operation, bindings }) =>
    operation.arguments.flatMap((argument, index) =>
      bindings[index] === 'own' && argument.shape && readingOf(argument)
        ? [{ shape: argument.shape, isPath: roleOf(argument).file === 'named' }]
        : [],
    ),
  );
}

function objectionTo(calls: Program, plan: Plan, graph: CallGraph): string | undefined {
  const inputs = shapesOf(calls);
  if (inputs.length === 0) return NO_INPUT;
  const isScalar = ({ kind }: Shape): boolean => ['bool', 'integer', 'float', 'enum'].includes(kind);
  const mayOpenFiles =
    inputs.some(({ isPath }) => isPath) && inputs.every(({ shape, isPath }) => isPath || isScalar(shape));

  for (const call of calls) {
    const { callable, result, name } = call.operation;
    if (makesStandIn(call.operation)) return 'one of its objects is a stand-in';
    const made = calls[objectsOf(call)[0] ?? -1]?.operation.result.object;
    const initializes = made && classOf(plan, made.class).initializers.includes(call.operation);
    if (initializes && call.role === 'setup' && result.type.kind !== 'void' && shapesOf([call]).length > 0)
      return `${name} may fail and leave its object unusable`;
    const objection =
      objectionToArguments(call) ?? (callable && objectionToEffects(callable, graph, mayOpenFiles));
    if (objection) return objection;
  }
  return undefined;
}
