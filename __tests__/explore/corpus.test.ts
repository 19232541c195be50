import { describe, expect, it } from 'vitest';
import type { Run } from '../../src/lib/explore/explorer/run.js';
import { Corpus } from '../../src/lib/explore/search/corpus.js';
import { Failures } from '../../src/lib/explore/search/failures.js';
import { Random } from '../../src/lib/values/random.js';
import { edge, operation, plan, programOf, runOf, show } from './support.js';

describe('the corpus', () => {
  it('counts as novelty only the features that no program had', () => {
    const corpus = new Corpus(plan);
    const add = (...lines: number[]) =>
      corpus.add(programOf(['cost']), runOf({ features: lines.map(edge) })).novelty;
    expect([add(2, 3), add(2, 4), add(3, 4)]).toEqual([2, 1, 0]);
  });

  it('picks a novel entry more often, but not always', () => {
    const [corpus, random] = [new Corpus(plan), new Random(1)];
    const add = () => corpus.add(programOf(['cost']), runOf({ features: [edge(2)] }));
    const [novel, repeated] = [add(), add()];
    for (let round = 0; round < 200; round++) corpus.pick(operation('cost'), random);
    expect(novel.uses).toBeGreaterThan(2 * repeated.uses);
    expect(repeated.uses).toBeGreaterThan(0);
    expect(corpus.pick(operation('unlock'), random)).toBeUndefined();
  });

  it('keeps each comparison once, the last first', () => {
    const comparisons = [1n, 2n, 1n, 3n].map((wanted) => ({ address: 0, seen: 0n, wanted }));
    const entry = new Corpus(plan).add(programOf(['cost']), runOf({ comparisons }));
    expect(entry.comparisons.map(({ wanted }) => wanted)).toEqual([3n, 1n, 2n]);
  });

  it.each<[string, Partial<Run>, number | undefined]>([
    ['was changed', {}, 0],
    ['is null', { nullSlots: [0] }, undefined],
    ['is gone', { deadSlots: [0] }, undefined],
    ['saw an exception', { observations: [{ step: 1, key: 'expected.throws', text: 'int' }] }, undefined],
  ])('offers an object to others or not: one that %s', (_, run, slot) => {
    const corpus = new Corpus(plan);
    const program = programOf(['cart_new'], ['cart_add', 0]);
    corpus.add(program, runOf({ features: [edge(1)], ...run }));
    expect(corpus.preparedObjectOf(program[0]!.operation.result.object!.class, new Random(1))?.slot).toBe(
      slot,
    );
  });
});

it('failures are grouped by place, the commonest first, each with its simplest example first', () => {
  const failures = new Failures(({ weight }) => weight);
  const crashAt = (address: number, code: bigint) =>
    failures.add(programOf(['unlock', code]), runOf({ outcome: 'crash', trace: [address] }));
  crashAt(1, 5n);
  crashAt(2, 987654321n);
  crashAt(2, 1n);
  expect(failures.of(operation('unlock')).map((group) => group.map(({ program }) => show(program)))).toEqual([
    ['unlock(1)', 'unlock(987654321)'],
    ['unlock(5)'],
  ]);
});
