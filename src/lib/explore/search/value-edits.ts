import { at } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import type { Program } from '../../model/scenario.js';
import { mutate, replaceOperand, type Dictionary } from '../../values/mutate.js';
import { fitText } from '../../values/parts.js';
import type { Random } from '../../values/random.js';
import type { Corpus, Specimen } from './corpus.js';
import { inputsOf, withValue, type Input } from './programs.js';

/** Ways to give a program another value. Each gives undefined where it does not apply. */
export class ValueEdits {
  constructor(
    private readonly corpus: Corpus,
    private readonly random: Random,
    private readonly dictionaryFor: (operation: Operation) => Dictionary,
  ) {}

  private pickInput(program: Program, accept: (input: Input) => boolean = () => true): Input | undefined {
    const inputs = inputsOf(program).filter(accept);
    const tested = inputs.filter(({ step }) => step === program.length - 1);
    const choices = tested.length > 0 && this.random.chance(0.55) ? tested : inputs;
    if (choices.length === 0) return undefined;
    // Text has far more to it than a number or a flag.
    const first = this.random.pick(choices);
    return first.shape.kind === 'text' || first.shape.kind === 'fields' ? first : this.random.pick(choices);
  }

  changeValue(program: Program): Program | undefined {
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

  followComparison(program: Program, parent: Specimen | undefined): Program | undefined {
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
  copyValue(program: Program): Program | undefined {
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

  borrowText(program: Program): Program | undefined {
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
}
