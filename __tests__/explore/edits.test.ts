import { describe, expect, it } from 'vitest';
import { Corpus } from '../../src/lib/explore/search/corpus.js';
import { Mutator } from '../../src/lib/explore/search/mutator.js';
import { SequenceEdits } from '../../src/lib/explore/search/sequence-edits.js';
import { ValueEdits } from '../../src/lib/explore/search/value-edits.js';
import { testIndexOf, type Program } from '../../src/lib/model/scenario.js';
import { Random } from '../../src/lib/values/random.js';
import { composer, edge, operation, plan, programOf, runOf, show } from './support.js';

const dictionary = () => ({ strings: [], numbers: [] });
/** All that an edit gives in many tries. */
const resultsOf = (edit: () => Program | undefined) =>
  [...new Set(Array.from({ length: 200 }, () => show(edit())))].filter((text) => text !== undefined).sort();
const filledCart = programOf(['cart_new'], ['cart_add', 0, 41n], ['cart_total', 0]);

describe('sequence edits', () => {
  const editsWith = (corpus = new Corpus(plan)) =>
    new SequenceEdits(composer, corpus, new Random(1), [operation('set_rate')]);
  const edits = editsWith();
  const emptyCart = programOf(['cart_new'], ['cart_total', 0]);

  it('insert a call that changes the object', () => {
    expect(resultsOf(() => edits.insertCall(emptyCart))).toContainEqual(
      expect.stringMatching(/^cart_new\(\); cart_add\(@0, \d+\); cart_total\(@0\)$/),
    );
    expect(resultsOf(() => edits.insertCall(programOf(['cost'])))).toEqual([]);
  });

  it('set a global first or last, and keep each binding on its object', () => {
    expect(resultsOf(() => edits.insertGlobalSetter(emptyCart))).toEqual([
      expect.stringMatching(/^cart_new\(\); set_rate\(\d+\); cart_total\(@0\)$/),
      expect.stringMatching(/^set_rate\(\d+\); cart_new\(\); cart_total\(@1\)$/),
    ]);
  });

  it('remove a step, but none that the call under test needs', () => {
    expect(resultsOf(() => edits.removeStep(filledCart))).toEqual(['cart_new(); cart_total(@0)']);
  });

  it('repeat a step on the same object', () => {
    expect(resultsOf(() => edits.repeatCall(filledCart))).toContain(
      'cart_new(); cart_add(@0, 41); cart_add(@0, 41); cart_total(@0)',
    );
  });

  it('give one object to two arguments', () => {
    const compared = programOf(['cart_new'], ['cart_new'], ['cart_equal', 0, 1]);
    expect(resultsOf(() => edits.rebind(compared))).toContain('cart_new(); cart_new(); cart_equal(@0, @0)');
  });

  it('take the state that another search reached, also for both of two objects', () => {
    const corpus = new Corpus(plan);
    corpus.add(programOf(['cart_new'], ['cart_add', 0, 41n]), runOf({ features: [edge(1)] }));
    const reusing = editsWith(corpus);
    expect(resultsOf(() => reusing.usePreparedObject(emptyCart))).toEqual([show(filledCart)]);
    expect(resultsOf(() => reusing.usePreparedObject(composer.plain(operation('cart_equal'))!))).toContain(
      'cart_new(); cart_add(@0, 41); cart_new(); cart_add(@2, 41); cart_equal(@0, @2)',
    );
  });
});

describe('value edits', () => {
  const corpus = new Corpus(plan);
  const edits = new ValueEdits(corpus, new Random(1), dictionary);

  it('change one value, within its annotated range', () => {
    const percents = resultsOf(() => edits.changeValue(programOf(['discount', 50n]))).map((text) =>
      Number(/-?\d+/.exec(text)![0]),
    );
    expect([Math.min(...percents), Math.max(...percents)]).toEqual([10, 90]);
  });

  it('put what an input was compared with in its place, or a neighbour of that', () => {
    const program = programOf(['unlock', 1234n]);
    const parent = corpus.add(program, runOf({ comparisons: [{ address: 1, seen: 1234n, wanted: 98765n }] }));
    expect(resultsOf(() => edits.followComparison(program, parent))).toEqual(
      expect.arrayContaining(['unlock(98764)', 'unlock(98765)', 'unlock(98766)']),
    );
    expect(edits.followComparison(program, undefined)).toBeUndefined();
  });

  it('copy one input to another', () => {
    expect(resultsOf(() => edits.copyValue(programOf(['cost', 8n, 9n])))).toEqual([
      'cost(8, 8)',
      'cost(9, 9)',
    ]);
  });

  it('reuse text from the corpus', () => {
    corpus.add(programOf(['same', 'magic', 'magic']), runOf({ features: [edge(2)] }));
    expect(resultsOf(() => edits.reuseText(programOf(['same', 'a', 'b'])))).toEqual(
      expect.arrayContaining(['same(magic, b)', 'same(a, magic)']),
    );
  });
});

it('the mutator makes sound, bounded programs that end in the test, and leaves their parents alone', () => {
  const corpus = new Corpus(plan);
  const mutator = new Mutator(composer, corpus, new Random(1), dictionary, [operation('set_rate')]);
  const made: [Program, string | undefined][] = [];
  for (let round = 0; round < 1000; round++) {
    const program = mutator.next(operation('cart_equal'));
    if (!program) continue;
    made.push([program, show(program)]);
    corpus.add(program, runOf({ features: [edge(round)] }));
  }
  const isValid = (program: Program) =>
    composer.lifetimes.isSound(program) &&
    testIndexOf(program) === program.length - 1 &&
    program.at(-1)!.operation.id === 'cart_equal';
  expect(made.filter(([program, text]) => !isValid(program) || show(program) !== text)).toEqual([]);
  const longest = Math.max(...made.map(([program]) => program.length));
  expect(longest).toBeGreaterThan(5);
  expect(longest).toBeLessThanOrEqual(12);
});
