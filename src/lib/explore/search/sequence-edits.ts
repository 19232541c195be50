import { at } from '../../model/lists.js';
import type { ArgumentOf, Operation } from '../../model/operation.js';
import { objectsOf, type Binding, type Program } from '../../model/scenario.js';
import { isFileLocal } from '../../model/unit.js';
import { mayBeUnset, takesObject } from '../../roles/index.js';
import type { Random } from '../../values/random.js';
import type { Composer } from './composer.js';
import type { Corpus } from './corpus.js';
import { ancestorsOf } from './lifetimes.js';
import { asSetup, rebound, withBinding, withHead, withoutSteps } from './programs.js';

/** How often each choice is made. Edits near the call under test pay off most; the rest find what depends on order. */
const CHANCE = {
  /** Insert a call just before the call under test. Otherwise anywhere. */
  insertLast: 0.75,
  /** Make the inserted call on an object of the call under test. Otherwise on any, such as its owner or a part. */
  onTestedObject: 0.6,
  /** Give an inserted call typical values. Otherwise those of a corpus entry, which are known to reach something. */
  typicalValues: 0.4,
  /** Set a global just before the call under test. Otherwise first of all, where it also governs the set-up. */
  setGlobalLast: 0.6,
  /** Replace an object, or a binding, of the call under test. Otherwise one of any step. */
  remakeForTest: 0.7,
  rebindTest: 0.75,
  /** Give a call on two objects both in the same state, which chance alone would hardly ever do. */
  equalObjects: 0.5,
};

/** Ways to give a program other calls or objects. Each gives undefined where it does not apply. */
export class SequenceEdits {
  constructor(
    private readonly composer: Composer,
    private readonly corpus: Corpus,
    private readonly random: Random,
    private readonly globalSetters: Operation[],
  ) {}

  /** Inserts a call that changes one of the program's objects. */
  insertCall(program: Program): Program | undefined {
    const { random, composer } = this;
    const count = random.chance(CHANCE.insertLast) ? program.length - 1 : random.below(program.length);
    const head = program.slice(0, count);
    const tested = objectsOf(at(program, -1)).filter((slot) => slot < count);
    const slot =
      tested.length > 0 && random.chance(CHANCE.onTestedObject) ? random.pick(tested) : random.below(count);
    const producer = head[slot]?.operation;
    const mutators = producer?.result.object
      ? composer.classNamed(producer.result.object.class).mutators
      : [];
    if (!producer || mutators.length === 0) return undefined;
    const operation = random.pick(mutators);
    const places = operation.arguments.flatMap((argument, index) =>
      takesObject(argument) && composer.lifetimes.fits(producer, argument) ? [index] : [],
    );
    const grown =
      places.length > 0 && this.appendSetupCall(head, operation, new Map([[random.pick(places), slot]]));
    if (!grown) return undefined;
    const joined = withHead(program, count, grown);
    // A call that gives back a handle replaces the one that it took.
    const stillUsable = composer.lifetimes.usableAfter(grown)?.[slot];
    if (stillUsable || !operation.result.object) return joined;
    return joined.map((call, index) =>
      index < grown.length ? call : rebound(call, (bound) => (bound === slot ? grown.length - 1 : bound)),
    );
  }

  /** Appends a set-up call, often with the values of one of its corpus entries. */
  private appendSetupCall(
    head: Program,
    operation: Operation,
    given?: Map<number, Binding>,
  ): Program | undefined {
    const grown = this.composer.append(head, operation, 'setup', { given, random: this.random });
    const known = this.corpus.of(operation);
    if (!grown || known.length === 0 || this.random.chance(CHANCE.typicalValues)) return grown;
    return grown.with(-1, { ...at(grown, -1), values: at(this.random.pick(known).program, -1).values });
  }

  insertGlobalSetter(program: Program): Program | undefined {
    if (this.globalSetters.length === 0) return undefined;
    const count = this.random.chance(CHANCE.setGlobalLast) ? program.length - 1 : 0;
    const grown = this.appendSetupCall(program.slice(0, count), this.random.pick(this.globalSetters));
    return grown && withHead(program, count, grown);
  }

  private pickObjectArgument(
    program: Program,
  ): { step: number; index: number; argument: ArgumentOf<'object'> } | undefined {
    const step = this.random.chance(CHANCE.remakeForTest)
      ? program.length - 1
      : this.random.below(program.length);
    const places = at(program, step).operation.arguments.flatMap((argument, index) =>
      takesObject(argument) ? [{ step, index, argument }] : [],
    );
    return places.length > 0 ? this.random.pick(places) : undefined;
  }

  /** Takes an object that another operation's search has brought into an interesting state. */
  usePreparedObject(program: Program): Program | undefined {
    const { random, composer } = this;
    const test = at(program, -1);
    const place = this.pickObjectArgument([test]);
    const prepared = place && this.corpus.preparedObjectOf(place.argument.class, random);
    if (!place || !prepared) return undefined;
    const head = asSetup(prepared.entry.program);
    const given = new Map<number, Binding>([[place.index, prepared.slot]]);
    const others = objectsOf(test).length > 1 && random.chance(CHANCE.equalObjects);
    let steps = head;
    if (others) {
      // Two objects in one state, for the calls that compare or merge them.
      const other = test.bindings.findIndex(
        (binding, index) => typeof binding === 'number' && index !== place.index,
      );
      steps = [...head, ...head.map((call) => rebound(call, (slot) => slot + head.length))];
      given.set(other, prepared.slot + head.length);
    }
    const grown = composer.append(steps, test.operation, 'test', { given, random });
    return grown?.with(-1, { ...at(grown, -1), values: test.values, releaser: test.releaser });
  }

  /** Makes an argument's object anew, by any producer. */
  remakeObject(program: Program): Program | undefined {
    const place = this.pickObjectArgument(program);
    if (!place) return undefined;
    const { step, index, argument } = place;
    const made = this.composer.supply(
      program.slice(0, step),
      argument,
      at(program, step).operation,
      this.random,
    );
    return made && withBinding(withHead(program, step, made[0]), made[0].length, index, made[1]);
  }

  /** Gives an argument another existing object or null, or sets or unsets a global. */
  rebind(program: Program): Program | undefined {
    const { random } = this;
    const step = random.chance(CHANCE.rebindTest) ? program.length - 1 : random.below(program.length);
    const { operation, bindings, role } = at(program, step);
    const index = random.below(bindings.length);
    const argument = operation.arguments[index];
    if (!argument) return undefined;
    const choices: Binding[] = takesObject(argument)
      ? this.composer.slotsFor(program.slice(0, step), argument)
      : ['own'];
    if (argument.nullable && role === 'test') choices.push('null');
    if (mayBeUnset(argument)) choices.splice(0, argument.shape && role === 'test' ? 0 : 1, 'unset');
    const others = choices.filter((choice) => choice !== bindings[index]);
    return others.length > 0 ? withBinding(program, step, index, random.pick(others)) : undefined;
  }

  /** Repeats a step on the same first object. Its other objects are made again, as each may be added only once. */
  repeatCall(program: Program): Program | undefined {
    const step = this.random.below(program.length);
    const call = at(program, step);
    if (call.role === 'test' && isFileLocal(call.operation.callable)) return undefined;
    const count = call.role === 'test' ? step : step + 1;
    const [first, ...others] = objectsOf(call);
    const shared = first === undefined ? new Set<number>() : ancestorsOf(program, first);
    const head = program.slice(0, count);
    const copies = new Map<number, number>();
    for (const slot of others.filter((other) => !shared.has(other))) {
      copies.set(slot, head.length);
      head.push({ ...at(program, slot) });
    }
    const repeated = rebound(
      {
        ...call,
        role: 'setup',
        bindings: call.bindings.map((binding, index) =>
          mayBeUnset(call.operation.arguments[index]) ? 'unset' : binding,
        ),
      },
      (slot) => copies.get(slot) ?? slot,
    );
    return withHead(program, count, [...head, repeated]);
  }

  removeStep(program: Program): Program | undefined {
    const removed = this.random.below(program.length - 1);
    return withoutSteps(program, (index) => index === removed);
  }

  changeReleaser(program: Program): Program | undefined {
    const step = this.random.below(program.length);
    const call = at(program, step);
    const others = this.composer.releasersOf(call.operation).filter((releaser) => releaser !== call.releaser);
    return others.length > 0
      ? program.with(step, { ...call, releaser: this.random.pick(others) })
      : undefined;
  }
}
