// Programs whose objects hold several distinct elements. Coverage does not ask for them: removing the only
// element runs the same lines as removing one of four, and yet shows nothing of what happens to the others.
import { nameAffinity, suggests } from '../../model/guesses.js';
import { at, groupedBy, sortedBy, uniqueBy } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import { makesNull, type Argument, type ArgumentOf, type Operation } from '../../model/operation.js';
import type { Binding, Call, Program } from '../../model/scenario.js';
import { isCreation, isRelease, objectArgumentsOf } from '../../operations/life-cycle.js';
import { isKey, isPosition } from '../../operations/readers.js';
import { constrained, parametersOf, takesAddress, takesObject } from '../../roles/index.js';
import type { Random } from '../../values/random.js';
import type { Composer } from './composer.js';

/** With four, an element has neighbours that are not the ends. An element that is an object takes two steps. */
const ELEMENTS = { values: 4, objects: 3 };
/** The ways to fill each class that seeds try. More finds rarer containers, and slows every callable's seeds. */
const MAX_SEEDED_FILLINGS = 4;
/** A builder needs its required parts before any setter shows. More makes longer programs to shrink. */
const MAX_SETTERS = 8;

/** A way to make a container and add to it. */
interface Filling {
  producer: Operation;
  adder: Operation;
}

/** A container, and for each element the call that added it. */
interface Filled {
  steps: Program;
  slot: number;
  additions: number[];
}

type ObjectArgument = ArgumentOf<'object'>;

export class Filler {
  private readonly fillings = new Map<Argument, Filling[]>();

  constructor(private readonly composer: Composer) {}

  /** The call on a full container: on its second element, its first and its last, and on the second as the receiver. */
  seedsFor(operation: Operation): Program[] {
    const [argument] = objectArgumentsOf(operation);
    if (!argument) return [];
    const onContainers = this.fillingsFor(argument)
      .slice(0, MAX_SEEDED_FILLINGS)
      .flatMap((filling) => {
        const filled = this.fill(filling);
        if (!filled) return [];
        const picks = parametersOf(operation).length > 1 ? [1, 0, filled.additions.length - 1] : [1];
        return [
          ...picks.map((pick) => this.callOn(filled, operation, pick)),
          this.callOnElement(filled, operation),
        ];
      });
    return [...onContainers, this.afterEverySetter(operation, argument)].filter(
      (program): program is Program => !!program && this.composer.lifetimes.isSound(program),
    );
  }

  /** An edit: the program's call on a container that is filled in any way, with elements from any producer. */
  refill(program: Program, random: Random): Program | undefined {
    const { operation, values } = at(program, -1);
    const [argument] = objectArgumentsOf(operation);
    const fillings = argument ? this.fillingsFor(argument) : [];
    const filled = fillings.length > 0 && this.fill(random.pick(fillings), random);
    const made = filled && this.callOn(filled, operation, random.below(filled.additions.length));
    if (!made) return undefined;
    return random.chance(0.5) ? made : made.with(-1, { ...at(made, -1), values });
  }

  /** The simplest adder of each producer comes before the second of any. */
  private fillingsFor(argument: ObjectArgument): Filling[] {
    return memoised(this.fillings, argument, () => {
      const { composer } = this;
      const producers = composer.producersFor(argument);
      const classes = uniqueBy(
        producers.flatMap(({ result }) => result.object?.class ?? []),
        String,
      );
      const adders = uniqueBy(
        classes.flatMap((key) => composer.classNamed(key).mutators.filter(isAdder)),
        ({ id }) => id,
      );
      const all = sortedBy(adders, (adder) => parametersOf(adder).length).flatMap((adder) => {
        const fitting = producers.filter((each) =>
          composer.lifetimes.fits(each, at(objectArgumentsOf(adder), 0)),
        );
        const makers = fitting.filter((each) => objectArgumentsOf(each).length === 0);
        const [producer] = sortedBy(
          makers.length > 0 ? makers : fitting,
          (each) =>
            (makesNull(each) && takesAddress(adder.arguments[0]) ? -Infinity : 0) +
            0.1 * each.arguments.length -
            Math.max(0, nameAffinity(adder.callable, each.callable)),
        );
        return producer ? [{ producer, adder }] : [];
      });
      const ranked = [...groupedBy(all, ({ producer }) => producer).values()].flatMap((group) =>
        group.map((filling, rank) => ({ filling, rank })),
      );
      return sortedBy(ranked, ({ rank }) => rank).map(({ filling }) => filling);
    });
  }

  private fill({ producer, adder }: Filling, random?: Random): Filled | undefined {
    const { composer } = this;
    const container = composer.supply([], at(objectArgumentsOf(adder), 0), adder, undefined, 0, producer);
    if (!container) return undefined;
    let [steps] = container;
    const [, slot] = container;
    const [, element] = objectArgumentsOf(adder);
    const additions: number[] = [];
    for (let count = 0; count < (element ? ELEMENTS.objects : ELEMENTS.values); count++) {
      const given = new Map<number, Binding>([[0, slot]]);
      const start = steps.length;
      if (element) {
        const made = composer.supply(
          steps,
          element,
          adder,
          random,
          0,
          random ? undefined : this.elementMaker(element),
        );
        if (!made) return undefined;
        steps = made[0];
        given.set(adder.arguments.indexOf(element), made[1]);
      }
      const grown = composer.append(steps, adder, 'setup', { given });
      if (!grown) return undefined;
      steps = grown.map((call, index) => (index < start ? call : this.withValuesNumber(count, call)));
      additions.push(steps.length - 1);
    }
    return { steps, slot, additions };
  }

  /** Elements can be told apart only if they hold a value. */
  private elementMaker(element: ObjectArgument): Operation | undefined {
    const holdsOneValue = (producer: Operation): boolean => {
      const values = parametersOf(producer).filter(({ shape }) => shape);
      return values.length === 1 && values[0]?.shape?.kind !== 'bool' && !suggests(producer.name, 'clearing');
    };
    const producers = this.composer.producersFor(element).filter(holdsOneValue);
    return producers.find(isCreation) ?? producers[0];
  }

  private withValuesNumber(count: number, call: Call): Call {
    const typical = this.composer.typicalValues(call.operation, count);
    const values = typical.map((value, index) =>
      isPosition(at(call.operation.arguments, index)) ? 0n : value,
    );
    return constrained({ ...call, values });
  }

  /** The call on the container, with the position, the key or the object of one element. */
  private callOn(
    { steps, slot, additions }: Filled,
    operation: Operation,
    pick: number,
  ): Program | undefined {
    const { composer } = this;
    const addition = at(steps, at(additions, pick));
    const [receiver, other, third] = objectArgumentsOf(operation);
    const given = new Map<number, Binding>([
      [operation.arguments.findIndex((each) => each === receiver), slot],
    ]);
    const element = elementOf(steps, at(additions, pick));
    const takesElement = other && (third || !suggests(operation.name, 'adding'));
    if (takesElement && element !== undefined) given.set(operation.arguments.indexOf(other), element);
    let head = steps;
    const fresh = [other, third].find((each) => each && !given.has(operation.arguments.indexOf(each)));
    const made = fresh && composer.supply(steps, fresh, operation, undefined, 0, this.elementMaker(fresh));
    if (made) {
      head = made[0].map((call, index) =>
        index < steps.length ? call : this.withValuesNumber(additions.length, call),
      );
      given.set(operation.arguments.indexOf(fresh), made[1]);
    }
    const program = composer.append(head, operation, 'test', { given });
    if (!program) return undefined;
    const test = at(program, -1);
    const key = operation.arguments.findIndex((each) => isKey(each) && !isPosition(each));
    const values = operation.arguments.map((argument, index) => {
      if (isKey(argument) && isPosition(argument)) return BigInt(pick);
      const source = addition.operation.arguments.findIndex(
        (each) => isKey(each) && isOfOneType(each, argument),
      );
      return index === key && source >= 0 ? addition.values[source] : test.values[index];
    });
    return program.with(-1, constrained({ ...test, values }));
  }

  private callOnElement({ steps, additions }: Filled, operation: Operation): Program | undefined {
    const element = elementOf(steps, at(additions, 1));
    if (element === undefined || objectArgumentsOf(operation).length > 1 || isRelease(operation))
      return undefined;
    const given = new Map([[operation.arguments.findIndex(takesObject), element]]);
    return this.composer.append(steps, operation, 'test', { given });
  }

  /** The call on an object that has been given each of its values. */
  private afterEverySetter(operation: Operation, argument: ObjectArgument): Program | undefined {
    const { composer } = this;
    const made = composer.supply([], argument, operation);
    const key = made && at(made[0], made[1]).operation.result.object?.class;
    if (!made || !key) return undefined;
    const setters = composer.classNamed(key).mutators.filter((each) => each !== operation && isSetter(each));
    if (setters.length === 0 || setters.length > MAX_SETTERS) return undefined;
    const given = new Map([[0, made[1]]]);
    const steps = setters.reduce(
      (head, setter) => composer.append(head, setter, 'setup', { given }) ?? head,
      made[0],
    );
    return composer.append(steps, operation, 'test', {
      given: new Map([[operation.arguments.indexOf(argument), made[1]]]),
    });
  }
}

/** It adds a value or one object to its first argument, or stores one there under a key. */
function isAdder(operation: Operation): boolean {
  const [receiver, ...others] = parametersOf(operation);
  if (!takesObject(receiver) || !receiver.mutable || others.filter(takesObject).length > 1) return false;
  const { name } = operation;
  if (suggests(name, 'replacing')) return false;
  const stores =
    suggests(name, 'setting') && others.length > 1 && others.some((each) => isKey(each) && !isPosition(each));
  return others.length > 0 && (suggests(name, 'adding') || stores);
}

/** It takes one value, and returns nothing or its own object. */
function isSetter(operation: Operation): boolean {
  const [receiver, ...others] = parametersOf(operation);
  const { object, type } = operation.result;
  const isChained = takesObject(receiver) && object?.class === receiver.class && !isCreation(operation);
  return (
    takesObject(receiver) &&
    others.length === 1 &&
    others.every(({ shape, observed }) => shape && !observed) &&
    (isChained || (suggests(operation.name, 'setting') && (type.kind === 'void' || !object)))
  );
}

/** The object that a call added: the one that it was given, or else the one that it returned. */
function elementOf(steps: Program, addition: number): number | undefined {
  const { bindings, operation } = at(steps, addition);
  const given = bindings.find(
    (binding, index): binding is number => index > 0 && typeof binding === 'number',
  );
  return given ?? (operation.result.object?.holding === 'pointer' ? addition : undefined);
}

function isOfOneType({ shape: first }: Argument, { shape: second }: Argument): boolean {
  if (first?.kind === 'integer' && second?.kind === 'integer')
    return first.min === second.min && first.max === second.max;
  return first?.kind === 'text' && second?.kind === 'text' && first.maxLength === second.maxLength;
}
