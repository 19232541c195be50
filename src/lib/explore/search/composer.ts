import { nameAffinity, suggests } from '../../model/guesses.js';
import { at, sortedBy } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import { wordsOf } from '../../model/names.js';
import {
  makesNull,
  type Argument,
  type ArgumentOf,
  type ObjectClass,
  type Operation,
  type Plan,
} from '../../model/operation.js';
import type { Binding, Call, Program, Step } from '../../model/scenario.js';
import type { Value } from '../../model/shape.js';
import { classOf, isRelease, releasersFor } from '../../operations/life-cycle.js';
import { SharedState } from '../../operations/shared-state.js';
import {
  startsUnset,
  constrained,
  holdsCapacity,
  mayBeUnset,
  takesAddress,
  takesObject,
} from '../../roles/index.js';
import { typicalValue } from '../../values/candidates.js';
import type { Random } from '../../values/random.js';
import { Lifetimes } from './lifetimes.js';
import { Opener } from './opener.js';

/** Room for a typical result, and little enough to read in a case. */
const TYPICAL_CAPACITY = 32n;

/** How long a chain of objects that need other objects may be. It also ends producers that need their own class. */
const MAX_DEPTH = 5;
/** Deeper than this, only the simplest producer is used, or programs would outgrow their limit of steps. */
const MAX_RANDOM_DEPTH = 3;
/** How often each choice is made when a program is composed at random. */
const CHANCE = {
  /** An argument takes an existing object, which finds aliasing. Otherwise a new one, which lengthens the program. */
  reuseObject: 0.5,
  /** A producer takes an existing object. Parts of different owners can seldom be used together. */
  reuseOwner: 0.9,
  /** Every producer is as likely as any other. Otherwise the simple ones, which fail less, are favoured. */
  anyProducer: 0.5,
  /** Any initializer prepares a variable. Otherwise the one whose name is most like the consumer's. */
  anyInitializer: 0.4,
};
/** Typical values repeat after this many calls. More tells more calls apart, with less familiar values. */
const TYPICAL_VALUE_CYCLE = 4;

/** Builds programs: a call, and before it the calls that make its objects. */
export class Composer {
  readonly lifetimes: Lifetimes;
  readonly sharedState: SharedState;
  private readonly opener: Opener;
  private readonly workingValues = new Map<Operation, Map<number, Value>>();
  private readonly neededAmbient = new Set<Argument>();
  private readonly demoted = new Set<Operation>();
  private readonly classes = new Map<string, ObjectClass>();
  private readonly producers = new Map<Argument, Operation[]>();
  private readonly typical = new Map<Operation, Call['values'][]>();
  private readonly releasers = new Map<Operation, Operation[]>();

  constructor(
    readonly plan: Plan,
    readonly isAvailable: (operation: Operation) => boolean,
    private readonly defaults: Record<string, string>,
  ) {
    this.lifetimes = new Lifetimes(plan);
    this.sharedState = new SharedState(plan);
    this.opener = new Opener(this, this.lifetimes.protocols);
  }

  /** Makes it the typical value of an argument, since the call fails with the one that its type suggests. */
  useValue(operation: Operation, index: number, value: Value): void {
    memoised(this.workingValues, operation, () => new Map()).set(index, value);
    this.typical.delete(operation);
  }

  /** These give no object with typical values, so they are chosen last. */
  demote(producers: Operation[]): void {
    for (const producer of producers) this.demoted.add(producer);
    this.producers.clear();
  }

  /** From now on the class's stand-in, if it has one, is its only object. */
  useStandIn(key: string): void {
    const { standIn } = classOf(this.plan, key);
    if (!standIn || !this.isAvailable(standIn)) return;
    this.classes.set(key, { ...this.classNamed(key), producers: [standIn], mutators: [] });
    this.producers.clear();
  }

  /** Its call fails without this ambient argument, so set-up steps get it too. */
  alwaysSet(argument: Argument): void {
    this.neededAmbient.add(argument);
  }

  /** For a class that no call manages to open. Its variables are then made like any other. */
  dropProtocol(key: string): void {
    this.lifetimes.dropProtocol(key);
    for (const cache of [this.classes, this.producers, this.releasers]) cache.clear();
  }

  /** The calls that can be run and show what this one does to shared state. */
  stateReadersAfter(operation: Operation): Operation[] {
    return this.sharedState.readersAfter(operation).filter(this.isAvailable);
  }

  /** The class with only the operations that can be run. */
  classNamed(key: string): ObjectClass {
    return memoised(this.classes, key, () => {
      const found = { ...classOf(this.plan, key) };
      for (const list of ['producers', 'initializers', 'mutators', 'observers', 'releasers'] as const)
        found[list] = found[list].filter(this.isAvailable);
      return this.lifetimes.protocols.narrowed(found);
    });
  }

  producersFor(argument: ArgumentOf<'object'>): Operation[] {
    return memoised(this.producers, argument, () => {
      const offered = argument.producer ? [argument.producer] : this.classNamed(argument.class).producers;
      const fitting = offered.filter((producer) => this.lifetimes.fits(producer, argument));
      // A parameter called `array` is best given what `create_array` makes.
      const word = wordsOf(argument.name).at(-1);
      const isNamedAlike = (producer: Operation): boolean =>
        wordsOf(producer.name).at(-1) === word &&
        suggests(producer.name, 'creation') &&
        producer.arguments.length <= (fitting[0]?.arguments.length ?? 0) + 1;
      return sortedBy(fitting, (producer) => {
        if (takesAddress(argument) && makesNull(producer)) return 0;
        return this.demoted.has(producer) ? 3 : isNamedAlike(producer) ? 1 : 2;
      });
    });
  }

  releasersOf(producer: Operation): Operation[] {
    return memoised(this.releasers, producer, () =>
      releasersFor(this.plan, producer).filter(
        (releaser) =>
          this.isAvailable(releaser) &&
          (!takesObject(releaser.arguments[1]) || this.lifetimes.protocols.stepOf(releaser)),
      ),
    );
  }

  /** The call with typical values and the simplest objects. */
  plain(operation: Operation): Program | undefined {
    return this.append([], operation, 'test');
  }

  /**
   * Adds a call to the end. Objects that `given` does not bind are made, by the simplest producer or
   * with `random` by any; with `random` an existing one may serve.
   */
  append(
    program: Program,
    operation: Operation,
    role: Step['role'],
    options: { given?: Map<number, Binding>; random?: Random; depth?: number } = {},
  ): Program | undefined {
    const { given, random, depth = 0 } = options;
    let steps = program;
    const bindings: Binding[] = [];
    for (const [index, argument] of operation.arguments.entries()) {
      let binding = given?.get(index);
      if (takesObject(argument) && binding !== 'null' && this.opener.supplies(argument)) {
        const made = this.opener.supply(steps, { operation, index, bindings, given: binding, random, depth });
        if (!made) return undefined;
        [steps, binding] = made;
      } else if (binding === undefined && takesObject(argument)) {
        const reuses =
          depth > 0 ? (random?.chance(CHANCE.reuseOwner) ?? true) : random?.chance(CHANCE.reuseObject);
        const existing = reuses
          ? this.slotsFor(steps, argument).filter((slot) => !bindings.includes(slot))
          : [];
        if (existing.length > 0) binding = random ? random.pick(existing) : at(existing, 0);
        else {
          const made = this.supply(steps, argument, operation, random, depth);
          if (!made) return undefined;
          [steps, binding] = made;
        }
      }
      const isUnset = mayBeUnset(argument) && (role !== 'test' || !argument.shape || startsUnset(argument));
      bindings.push(binding ?? (isUnset && !this.neededAmbient.has(argument) ? 'unset' : 'own'));
    }
    const ready = this.opener.withPartsClosed(steps, operation, bindings, depth);
    if (!ready) return undefined;
    const position = ready.filter((call) =>
      call.operation.arguments.some((each) => each.shape && !startsUnset(each)),
    ).length;
    const call = {
      operation,
      role,
      bindings,
      values: this.typicalValues(operation, position),
      releaser: this.releasersOf(operation)[0],
    };
    return [...this.withReleaserFor(ready, call), call];
  }

  /** Adds the steps that make an object for an argument of `consumer`, and tells its slot. */
  supply(
    program: Program,
    argument: ArgumentOf<'object'>,
    consumer: Operation,
    random?: Random,
    depth = 0,
    producer?: Operation,
  ): [Program, number] | undefined {
    const producers = this.producersFor(argument);
    if (producers.length === 0 || depth > MAX_DEPTH) return undefined;
    // The simple producers come first, and are chosen more often.
    const rank =
      random && depth < MAX_RANDOM_DEPTH
        ? random.below(
            random.chance(CHANCE.anyProducer) ? producers.length : 1 + random.below(producers.length),
          )
        : 0;
    const chosen = producer ?? at(producers, rank);
    const steps = this.append(program, chosen, 'setup', { random, depth: depth + 1 });
    if (!steps) return undefined;
    const slot = steps.length - 1;
    if (makesNull(chosen)) return this.withFirstElement(steps, argument, consumer, random, depth);
    const { initializers } = this.classNamed(chosen.result.object?.class ?? '');
    const isBare = chosen.form.kind === 'zeroed' || chosen.form.kind === 'filled';
    if (!isBare || initializers.length === 0 || initializers.includes(consumer)) return [steps, slot];
    const initializer = random?.chance(CHANCE.anyInitializer)
      ? random.pick(initializers)
      : at(
          sortedBy(initializers, (each) => -nameAffinity(consumer.callable, each.callable)),
          0,
        );
    const ready = this.append(steps, initializer, 'setup', {
      given: new Map([[0, slot]]),
      random,
      depth: depth + 1,
    });
    return ready && [ready, slot];
  }

  /** A null pointer, which the last step made, is an object only for a call that takes its address and adds to it. */
  private withFirstElement(
    steps: Program,
    argument: ArgumentOf<'object'>,
    consumer: Operation,
    random: Random | undefined,
    depth: number,
  ): [Program, number] | undefined {
    const slot = steps.length - 1;
    if (takesAddress(argument) && !isRelease(consumer)) return [steps, slot];
    const takers = this.classNamed(argument.class).mutators.filter((each) => takesAddress(each.arguments[0]));
    const [adder] = sortedBy(takers, ({ name }) => (suggests(name, 'adding') ? 0 : 1));
    const given = new Map([[0, slot]]);
    const grown = adder && this.append(steps, adder, 'setup', { given, random, depth: depth + 1 });
    return grown && [grown, slot];
  }

  /** The slots whose objects could be given as this argument after the steps. */
  slotsFor(steps: Program, argument: ArgumentOf<'object'>): number[] {
    const usable = this.lifetimes.usableAfter(steps) ?? [];
    return steps.flatMap(({ operation }, slot) =>
      usable[slot] && this.lifetimes.fits(operation, argument) ? [slot] : [],
    );
  }

  /** Neighbouring calls get different values, so that a result shows which one it came from. */
  typicalValues(operation: Operation, position: number): (Value | undefined)[] {
    const known = memoised(this.typical, operation, () => []);
    // A file system is mounted with the values that it was formatted with.
    const isMounting = this.lifetimes.protocols.stepOf(operation)?.protocol.index === 0;
    const shift = isMounting ? 0 : position % TYPICAL_VALUE_CYCLE;
    const values = (): Call['values'] =>
      operation.arguments.map((argument, index) => {
        const { shape, name } = argument;
        const working = this.workingValues.get(operation)?.get(index);
        if (working !== undefined) return working;
        if (holdsCapacity(argument)) return shape && TYPICAL_CAPACITY;
        const earlier = operation.arguments.slice(0, index).filter((other) => other.shape).length;
        return shape && typicalValue(shape, { name, position: shift + earlier, defaults: this.defaults });
      });
    return (known[shift] ??= constrained({
      operation,
      role: 'setup',
      bindings: [],
      values: values(),
    }).values);
  }

  /** A variable's clean-up function is the one that goes with the function that initialises it. */
  private withReleaserFor(steps: Program, { operation, bindings }: Call): Program {
    const [slot] = bindings;
    const made = typeof slot === 'number' ? steps[slot] : undefined;
    const key = made?.operation.result.object?.class;
    if (typeof slot !== 'number' || !made || !key || !this.classNamed(key).initializers.includes(operation))
      return steps;
    return steps.with(slot, {
      ...made,
      releaser: releasersFor(this.plan, made.operation, operation).find(this.isAvailable),
    });
  }
}
