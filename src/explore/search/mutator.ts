import { at } from '../../model/lists.js';
import type { ArgumentOf, Operation } from '../../model/operation.js';
import { objectsOf, type Binding, type Program } from '../../model/scenario.js';
import { isFileLocal } from '../../model/unit.js';
import { mutate, replaceOperand, type Dictionary } from '../../values/mutate.js';
import { fitText } from '../../values/parts.js';
import type { Random } from '../../values/random.js';
import type { Composer } from './composer.js';
import type { Corpus, Specimen } from './corpus.js';
import { ancestorsOf } from './lifetimes.js';
import {
  asSetup,
  inputsOf,
  rebound,
  withBinding,
  withHead,
  withoutSteps,
  withoutUnusedObjects,
  withValue,
  type Input,
} from './programs.js';

const MAX_STEPS = 12;

type Edit = (program: Program, parent: Specimen | undefined) => Program | undefined;

/** Makes new programs from those that reached something: other values, other objects, more calls before. */
export class Mutator {
  private readonly valueEdits: Edit[];
  private readonly sequenceEdits: Edit[];

  constructor(
    private readonly composer: Composer,
    private readonly corpus: Corpus,
    private readonly random: Random,
    private readonly dictionaryFor: (operation: Operation) => Dictionary,
    /** Calls that take no object and change global state. */
    private readonly settings: Operation[],
  ) {
    const weighted = (edits: [number, Edit][]): Edit[] =>
      edits.flatMap(([weight, edit]) => Array<Edit>(weight).fill(edit.bind(this)));
    this.valueEdits = weighted([
      [10, this.changeValue],
      [6, this.followComparison],
      [2, this.copyValue],
      [2, this.borrowText],
    ]);
    this.sequenceEdits = weighted([
      [7, this.insertCall],
      [5, this.useRecipe],
      [3, this.remakeObject],
      [3, this.rebind],
      [2, this.repeatCall],
      [2, this.removeStep],
      [1, this.insertSetting],
      [1, this.changeReleaser],
    ]);
  }

  /** A program that tests the operation, or undefined if this try came to nothing. */
  next(operation: Operation): Program | undefined {
    const { random, composer } = this;
    const parent = random.chance(0.96) ? this.corpus.pick(operation, random) : undefined;
    const start = parent?.program ?? composer.append([], operation, 'test', { random });
    if (!start) return undefined;
    const hasObjects = start.length > 1 || operation.arguments.some(({ role }) => role === 'object');
    const hasValues = start.some((call) => call.operation.arguments.some(({ shape }) => shape));
    let program = start;
    for (
      let edits = 1 + (random.chance(0.35) ? 1 + random.below(3) : 0), tries = 0;
      edits > 0 && tries < 8;
      tries++
    ) {
      const changesSequence = !hasValues || random.chance(hasObjects ? (parent ? 0.4 : 0.7) : 0.1);
      const edited = random.pick(changesSequence ? this.sequenceEdits : this.valueEdits)(program, parent);
      if (!edited || edited.length > MAX_STEPS || (changesSequence && !composer.lifetimes.isSound(edited)))
        continue;
      program = changesSequence ? withoutUnusedObjects(edited) : edited;
      edits--;
    }
    return program === parent?.program || !composer.lifetimes.isSound(program) ? undefined : program;
  }

  private pickInput(program: Program, accept: (input: Input) => boolean = () => true): Input | undefined {
    const inputs = inputsOf(program).filter(accept);
    const tested = inputs.filter(({ step }) => step === program.length - 1);
    const choices = tested.length > 0 && this.random.chance(0.55) ? tested : inputs;
    if (choices.length === 0) return undefined;
    // Text has far more to it than a number or a flag.
    const first = this.random.pick(choices);
    return first.shape.kind === 'text' || first.shape.kind === 'fields' ? first : this.random.pick(choices);
  }

  private changeValue(program: Program): Program | undefined {
    const input = this.pickInput(program);
    if (!input) return undefined;
    const dictionary = this.dictionaryFor(at(program, this.random.chance(0.5) ? input.step : -1).operation);
    return withValue(
      program,
      input.step,
      input.index,
      mutate(input.shape, input.value, this.random, dictionary),
    );
  }

  private followComparison(program: Program, parent: Specimen | undefined): Program | undefined {
    const { random } = this;
    const comparisons = parent?.comparisons ?? [];
    for (let tries = 0; comparisons.length > 0 && tries < 4; tries++) {
      const comparison = at(comparisons, random.below(1 + random.below(comparisons.length)));
      const swapped = random.chance(typeof comparison.seen === 'string' ? 0.4 : 0.2);
      const [seen, target] = swapped
        ? [comparison.wanted, comparison.seen]
        : [comparison.seen, comparison.wanted];
      const wanted =
        typeof target === 'bigint' && random.chance(0.3) ? target + random.pick([1n, -1n]) : target;
      const input = this.pickInput(program);
      const value = input && replaceOperand(input.shape, input.value, seen, wanted, random);
      if (input && value !== undefined) return withValue(program, input.step, input.index, value);
    }
    return undefined;
  }

  /** What is looked up is often what was put in. */
  private copyValue(program: Program): Program | undefined {
    const { random } = this;
    const to = this.pickInput(program);
    const from =
      to &&
      this.pickInput(
        program,
        (other) => (other.step !== to.step || other.index !== to.index) && other.shape.kind === to.shape.kind,
      );
    if (!to || !from) return undefined;
    if (to.shape.kind === 'text' && typeof from.value === 'string') {
      const words = from.value.match(/\w+/g);
      return withValue(
        program,
        to.step,
        to.index,
        fitText(to.shape, words && random.chance(0.5) ? random.pick(words) : from.value),
      );
    }
    const isSameType =
      JSON.stringify(from.shape.type) === JSON.stringify(to.shape.type) &&
      from.argument.role === to.argument.role;
    return isSameType ? withValue(program, to.step, to.index, from.value) : undefined;
  }

  private borrowText(program: Program): Program | undefined {
    const input = this.pickInput(program, ({ shape }) => shape.kind === 'text');
    const text = input && this.corpus.textFor(input.argument.name, this.random);
    if (input?.shape.kind !== 'text' || text === undefined) return undefined;
    const own = typeof input.value === 'string' && this.random.chance(0.3) ? input.value : '';
    const cut = this.random.below(own.length + 1);
    return withValue(
      program,
      input.step,
      input.index,
      fitText(input.shape, own.slice(0, cut) + text + own.slice(cut)),
    );
  }

  private insertCall(program: Program): Program | undefined {
    const { random, composer } = this;
    const count = random.chance(0.75) ? program.length - 1 : random.below(program.length);
    const head = program.slice(0, count);
    const tested = objectsOf(at(program, -1)).filter((slot) => slot < count);
    const slot = tested.length > 0 && random.chance(0.6) ? random.pick(tested) : random.below(count);
    const producer = head[slot]?.operation;
    const mutators = producer?.result.object
      ? composer.classNamed(producer.result.object.class).mutators
      : [];
    if (!producer || mutators.length === 0) return undefined;
    const operation = random.pick(mutators);
    const places = operation.arguments.flatMap((argument, index) =>
      argument.role === 'object' && composer.lifetimes.fits(producer, argument) ? [index] : [],
    );
    const grown =
      places.length > 0 && this.appendExperienced(head, operation, new Map([[random.pick(places), slot]]));
    if (!grown) return undefined;
    const joined = withHead(program, count, grown);
    // A call that gives back a handle replaces the one that it took.
    const stillUsable = composer.lifetimes.usableAfter(grown)?.[slot];
    if (stillUsable || !operation.result.object) return joined;
    return joined.map((call, index) =>
      index < grown.length ? call : rebound(call, (bound) => (bound === slot ? grown.length - 1 : bound)),
    );
  }

  /** Appends a set-up call, often with values that took the same operation somewhere before. */
  private appendExperienced(
    head: Program,
    operation: Operation,
    given?: Map<number, Binding>,
  ): Program | undefined {
    const grown = this.composer.append(head, operation, 'setup', { given, random: this.random });
    const known = this.corpus.of(operation);
    if (!grown || known.length === 0 || this.random.chance(0.4)) return grown;
    return grown.with(-1, { ...at(grown, -1), values: at(this.random.pick(known).program, -1).values });
  }

  private insertSetting(program: Program): Program | undefined {
    if (this.settings.length === 0) return undefined;
    const count = this.random.chance(0.6) ? program.length - 1 : 0;
    const grown = this.appendExperienced(program.slice(0, count), this.random.pick(this.settings));
    return grown && withHead(program, count, grown);
  }

  private pickObjectArgument(
    program: Program,
  ): { step: number; index: number; argument: ArgumentOf<'object'> } | undefined {
    const step = this.random.chance(0.7) ? program.length - 1 : this.random.below(program.length);
    const places = at(program, step).operation.arguments.flatMap((argument, index) =>
      argument.role === 'object' ? [{ step, index, argument }] : [],
    );
    return places.length > 0 ? this.random.pick(places) : undefined;
  }

  /** Takes an object that another operation's search has brought into an interesting state. */
  private useRecipe(program: Program): Program | undefined {
    const { random, composer } = this;
    const test = at(program, -1);
    const place = this.pickObjectArgument([test]);
    const recipe = place && this.corpus.recipeFor(place.argument.class, random);
    if (!place || !recipe) return undefined;
    const head = asSetup(recipe.specimen.program);
    const given = new Map<number, Binding>([[place.index, recipe.slot]]);
    const others = objectsOf(test).length > 1 && random.chance(0.5);
    let steps = head;
    if (others) {
      // Two objects in one state, for the calls that compare or merge them.
      const other = test.bindings.findIndex(
        (binding, index) => typeof binding === 'number' && index !== place.index,
      );
      steps = [...head, ...head.map((call) => rebound(call, (slot) => slot + head.length))];
      given.set(other, recipe.slot + head.length);
    }
    const grown = composer.append(steps, test.operation, 'test', { given, random });
    return grown?.with(-1, { ...at(grown, -1), values: test.values, releaser: test.releaser });
  }

  private remakeObject(program: Program): Program | undefined {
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

  private rebind(program: Program): Program | undefined {
    const { random } = this;
    const step = random.chance(0.75) ? program.length - 1 : random.below(program.length);
    const { operation, bindings, role } = at(program, step);
    const index = random.below(bindings.length);
    const argument = operation.arguments[index];
    if (!argument) return undefined;
    const choices: Binding[] =
      argument.role === 'object' ? this.composer.slotsFor(program.slice(0, step), argument) : ['own'];
    if (argument.nullable && role === 'test') choices.push('null');
    if (argument.role === 'global') choices.splice(0, argument.shape && role === 'test' ? 0 : 1, 'unset');
    const others = choices.filter((choice) => choice !== bindings[index]);
    return others.length > 0 ? withBinding(program, step, index, random.pick(others)) : undefined;
  }

  /** Repeats a step, with a fresh object of the same making for each that it takes after the first. */
  private repeatCall(program: Program): Program | undefined {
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
          call.operation.arguments[index]?.role === 'global' ? 'unset' : binding,
        ),
      },
      (slot) => copies.get(slot) ?? slot,
    );
    return withHead(program, count, [...head, repeated]);
  }

  private removeStep(program: Program): Program | undefined {
    const removed = this.random.below(program.length - 1);
    return withoutSteps(program, (index) => index === removed);
  }

  private changeReleaser(program: Program): Program | undefined {
    const step = this.random.below(program.length);
    const call = at(program, step);
    const others = this.composer.releasersOf(call.operation).filter((releaser) => releaser !== call.releaser);
    return others.length > 0
      ? program.with(step, { ...call, releaser: this.random.pick(others) })
      : undefined;
  }
}
