import { suggests } from '../../model/guesses.js';
import { at } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import type { Program } from '../../model/scenario.js';
import { mutate, replaceOperand, type Dictionary } from '../../values/mutate.js';
import { fitText } from '../../values/parts.js';
import type { Random } from '../../values/random.js';
import type { Corpus, CorpusEntry } from './corpus.js';
import { inputsOf, withValue, type Input } from './programs.js';

/** How often each choice is made. None is certain, since each alternative is the only way into some code. */
const CHANCE = {
  /** Edit an input of the call under test. Otherwise any step's, which varies the state that the call meets. */
  testedInput: 0.55,
  /** Draw literals from the code of the step that is edited. Otherwise from the code under test, which may look for them. */
  ownDictionary: 0.5,
  /** Take a comparison's operands the other way round. Of two strings it is less clear which one was the input. */
  swapStrings: 0.4,
  swapNumbers: 0.2,
  /** Aim one beside the compared number, which passes `<` and `>`. The number itself passes `==`. */
  offByOne: 0.3,
  /** Copy one word of a text, as a key out of a document. Otherwise all of it. */
  oneWord: 0.5,
  /** Put reused text inside the present text, which makes nested input. Otherwise replace it. */
  splice: 0.3,
};
/** Most comparisons are of values that no input holds. More tries find the rest, and slow each edit. */
const COMPARISON_TRIES = 4;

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
    const choices = tested.length > 0 && this.random.chance(CHANCE.testedInput) ? tested : inputs;
    if (choices.length === 0) return undefined;
    // Texts and structs have more values worth trying than numbers, so they get a second chance to be picked.
    const first = this.random.pick(choices);
    return first.shape.kind === 'text' || first.shape.kind === 'fields' ? first : this.random.pick(choices);
  }

  changeValue(program: Program): Program | undefined {
    const input = this.pickInput(program);
    if (!input) return undefined;
    const dictionary = this.dictionaryFor(
      at(program, this.random.chance(CHANCE.ownDictionary) ? input.step : -1).operation,
    );
    return withValue(
      program,
      input.step,
      input.index,
      mutate(input.shape, input.value, this.random, dictionary),
    );
  }

  /** Makes a storage device fail or gives it another size, which decides as much as all other inputs together. */
  changeDevice(program: Program): Program | undefined {
    const input = inputsOf(program).find(({ shape }) => shape.kind === 'device');
    if (!input) return undefined;
    const value = mutate(
      input.shape,
      input.value,
      this.random,
      this.dictionaryFor(at(program, -1).operation),
    );
    return withValue(program, input.step, input.index, value);
  }

  /** Where the parent's run compared an input with another value, puts that value in its place. */
  followComparison(program: Program, parent: CorpusEntry | undefined): Program | undefined {
    const { random } = this;
    const comparisons = parent?.comparisons ?? [];
    for (let tries = 0; comparisons.length > 0 && tries < COMPARISON_TRIES; tries++) {
      const comparison = at(comparisons, random.below(1 + random.below(comparisons.length)));
      const swapped = random.chance(
        typeof comparison.seen === 'string' ? CHANCE.swapStrings : CHANCE.swapNumbers,
      );
      const [seen, target] = swapped
        ? [comparison.wanted, comparison.seen]
        : [comparison.seen, comparison.wanted];
      const wanted =
        typeof target === 'bigint' && random.chance(CHANCE.offByOne)
          ? target + random.pick([1n, -1n])
          : target;
      const input = this.pickInput(program);
      const value = input && replaceOperand(input.shape, input.value, seen, wanted, random);
      if (input && value !== undefined) return withValue(program, input.step, input.index, value);
    }
    return undefined;
  }

  /** Copies one input to another, so that a lookup can find the key that an earlier call stored. */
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
        fitText(to.shape, words && random.chance(CHANCE.oneWord) ? random.pick(words) : from.value),
      );
    }
    const isSameType =
      JSON.stringify(from.shape.type) === JSON.stringify(to.shape.type) &&
      from.argument.role === to.argument.role &&
      // What a fake fills goes by names too.
      (to.shape.kind !== 'fake' || from.shape === to.shape);
    return isSameType ? withValue(program, to.step, to.index, from.value) : undefined;
  }

  /** Puts a path below another, which an earlier call may have made a folder. */
  nestPath(program: Program): Program | undefined {
    const paths = inputsOf(program).filter(
      ({ argument, value }) => typeof value === 'string' && suggests(argument.name, 'anyPath'),
    );
    if (paths.length < 2) return undefined;
    const position = 1 + this.random.below(paths.length - 1);
    const [folder, { step, index, shape, value }] = [
      at(paths, this.random.below(position)),
      at(paths, position),
    ];
    const nested = `${String(folder.value)}/${String(value)}`;
    return shape.kind === 'text' ? withValue(program, step, index, fitText(shape, nested)) : undefined;
  }

  /** Gives a text input one that reached something new in another program. */
  reuseText(program: Program): Program | undefined {
    const input = this.pickInput(program, ({ shape }) => shape.kind === 'text');
    const text = input && this.corpus.textFor(input.argument.name, this.random);
    if (input?.shape.kind !== 'text' || text === undefined) return undefined;
    const own = typeof input.value === 'string' && this.random.chance(CHANCE.splice) ? input.value : '';
    const cut = this.random.below(own.length + 1);
    return withValue(
      program,
      input.step,
      input.index,
      fitText(input.shape, own.slice(0, cut) + text + own.slice(cut)),
    );
  }
}
