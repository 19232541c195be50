// Turns the calls of a script into programs that an explorer can run.
import type { Composer } from '../../explore/search/composer.js';
import { withValue } from '../../explore/search/programs.js';
import { groupedBy } from '../../model/lists.js';
import { simpleName } from '../../model/names.js';
import { hasReceiver, makesStandIn, type Argument, type Operation } from '../../model/operation.js';
import type { Binding, Program } from '../../model/scenario.js';
import type { Value } from '../../model/shape.js';
import { isRelease } from '../../operations/life-cycle.js';
import {
  changesObject,
  holdsCapacity,
  parametersOf,
  receivesObject,
  takesObject,
} from '../../roles/index.js';
import { decode } from '../../values/codec.js';
import { fitText } from '../../values/parts.js';
import type { Operand, WrittenCall } from './script.js';

/** A written call with the operation that stands for it, and an operand for each argument. */
interface Resolved {
  call: WrittenCall;
  operation: Operation;
  operands: (Operand | undefined)[];
}

/** Of a longer history, the calls that make the objects and the latest others are kept. */
const MAX_EARLIER_CALLS = 10;
/** In calls. A long `main` makes thousands, and each is a test step in its turn. */
const LOOK_BACK = { forChanges: 60, forMakers: 200 };
export const MAX_TEXT_LENGTH = 2000;

export class Translator {
  private readonly byName: Map<string, Operation[]>;

  constructor(
    private readonly composer: Composer,
    operations: Operation[],
  ) {
    const nameOf = ({ callable, form, result }: Operation): string =>
      form.kind === 'call'
        ? (callable?.name ?? '')
        : simpleName(result.object?.class.replace(/^struct |<.*/g, '') ?? '');
    const written = operations.filter(
      (each) => ['call', 'construct', 'zeroed'].includes(each.form.kind) && !makesStandIn(each),
    );
    this.byName = groupedBy(written.filter(composer.isAvailable), nameOf);
  }

  /** A program for each call of a tested operation, with the earlier calls that made and changed its objects. */
  programsOf(sequence: WrittenCall[], isTested: (operation: Operation) => boolean): Program[] {
    const resolved = sequence.flatMap((call) => this.resolve(call) ?? []);
    return resolved.flatMap((last, index) => {
      const program =
        isTested(last.operation) &&
        this.compose([
          ...causesOf(last, resolved.slice(Math.max(0, index - LOOK_BACK.forMakers), index)),
          last,
        ]);
      return program && this.composer.lifetimes.isSound(program) ? [program] : [];
    });
  }

  /** Of several overloads, the one that takes most of the literals, and then the fewest arguments. */
  private resolve(call: WrittenCall): Resolved | undefined {
    const candidates = (this.byName.get(call.name) ?? []).flatMap((operation) => {
      const isMethod = hasReceiver(operation.callable);
      const operands = isMethod ? [call.receiver, ...call.args] : call.args;
      const parameters = parametersOf(operation);
      const most =
        Number(isMethod) +
        (operation.callable?.variadic ? Infinity : (operation.callable?.parameters.length ?? 0));
      if (isMethod !== (call.receiver !== undefined) || operands.length > most) return [];
      const fitting = parameters.filter(
        (argument, index) => valueOf(operands[index], argument) !== undefined,
      );
      return {
        call,
        operation,
        operands,
        rank: fitting.length * 10 - Math.abs(parameters.length - operands.length),
      };
    });
    return candidates.sort((a, b) => b.rank - a.rank)[0];
  }

  private compose(calls: Resolved[]): Program | undefined {
    const { composer } = this;
    const slots = new Map<Operand | undefined, number>();
    let program: Program = [];
    for (const { call, operation, operands } of calls) {
      const isLast = call === calls.at(-1)?.call;
      const given = new Map<number, Binding>();
      parametersOf(operation).forEach((argument, index) => {
        const slot = slots.get(operands[index]);
        if (isNull(operands[index]) && argument.nullable) given.set(index, 'null');
        else if (
          takesObject(argument) &&
          slot !== undefined &&
          composer.slotsFor(program, argument).includes(slot)
        )
          given.set(index, slot);
      });
      const longer = composer.append(program, operation, isLast ? 'test' : 'setup', { given });
      if (!longer && isLast) return undefined;
      if (!longer) continue;
      program = longer;
      const step = program.length - 1;
      if (operation.result.object) slots.set(call, step);
      for (const [index, argument] of parametersOf(operation).entries()) {
        const [operand, binding] = [operands[index], program[step]?.bindings[index]];
        const value = binding === 'own' ? valueOf(operand, argument) : undefined;
        if (value !== undefined) program = withValue(program, step, index, value);
        // An object that the script got in some other way is made by us, once.
        if (isObject(operand) && typeof binding === 'number') slots.set(operand, binding);
        if (isObject(operand) && receivesObject(argument)) slots.set(operand, step);
      }
    }
    return program;
  }
}

const isNull = (operand: Operand | undefined): boolean =>
  operand?.kind === 'variable' && /^(NULL|nullptr)$/.test(operand.name);

const isObject = (operand: Operand | undefined): operand is Operand =>
  operand?.kind === 'call' || (operand?.kind === 'variable' && !isNull(operand));

function causesOf(last: Resolved, earlier: Resolved[]): Resolved[] {
  const objectsOf = ({ operation, operands }: Resolved, accept: (argument: Argument) => boolean): Operand[] =>
    operands.filter((operand, index): operand is Operand => {
      const argument = operation.arguments[index];
      return isObject(operand) && argument !== undefined && accept(argument);
    });
  const wanted = new Set(objectsOf(last, takesObject));
  const causes: Resolved[] = [];
  for (const [distance, each] of earlier.toReversed().entries()) {
    const isWanted = (operand: Operand): boolean => wanted.has(operand);
    const makes = wanted.has(each.call) || objectsOf(each, receivesObject).some(isWanted);
    const changes = !isRelease(each.operation) && objectsOf(each, changesObject).some(isWanted);
    if (!makes && !(changes && causes.length < MAX_EARLIER_CALLS && distance < LOOK_BACK.forChanges))
      continue;
    causes.unshift(each);
    for (const operand of objectsOf(each, takesObject)) wanted.add(operand);
  }
  return causes;
}

function valueOf(operand: Operand | undefined, argument: Argument): Value | undefined {
  const { shape } = argument;
  if (!shape || !operand || holdsCapacity(argument)) return undefined;
  if (shape.kind === 'text')
    return operand.kind === 'text' && operand.text.length <= MAX_TEXT_LENGTH
      ? fitText(shape, operand.text)
      : undefined;
  const text =
    operand.kind === 'number'
      ? operand.text.replace(/^(-?0x[\da-f]+|-?[\d.]+(?:e[-+]?\d+)?)[ulf]*$/i, '$1')
      : operand.kind === 'variable' && shape.kind === 'enum' && operand.name;
  return text ? decode(shape, [{ key: 'value', text }], 'value') : undefined;
}
