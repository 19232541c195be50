import { describe, expect, it } from 'vitest';
import { Approach, atBlockStarts } from '../../src/lib/explore/search/approach.js';
import type { CorpusEntry } from '../../src/lib/explore/search/corpus.js';
import { Filler } from '../../src/lib/explore/search/filler.js';
import { Random } from '../../src/lib/values/random.js';
import { composer, edge, files, map, operation, programOf } from './support.js';

describe('full containers', () => {
  it('hold four distinct values', () => {
    const [seed] = new Filler(composer).seedsFor(operation('cart_total'));
    const added = seed!.filter((call) => call.operation.id === 'cart_add').map(({ values }) => values[1]);
    expect(new Set(added).size).toBe(4);
    expect(seed!.at(-1)).toMatchObject({ role: 'test', bindings: [0] });
  });

  it('are not made for a call that takes no object', () => {
    expect(new Filler(composer).seedsFor(operation('cost'))).toEqual([]);
  });
});

describe('the approach to an edited line', () => {
  const edited = (line: number) => new Map([...files].map((file) => [file, new Set([line])]));
  const entryOn = (...lines: number[]): CorpusEntry => ({
    program: programOf(['cost', 1n, 1n]),
    features: lines.map(edge),
    comparisons: [],
    weight: 1,
    novelty: 1,
    uses: 0,
  });

  it('moves a line to where its block begins', () => {
    expect(atBlockStarts(map, edited(5))).toEqual(edited(4));
  });

  it('varies mostly the nearest programs, and none that cannot lead there', () => {
    const approach = new Approach(map, edited(4), [operation('cost'), operation('unlock')]);
    const [far, near, elsewhere] = [entryOn(2), entryOn(2, 3), entryOn(7, 9)];
    for (const entry of [far, near, elsewhere]) approach.note(entry);
    const picked = approach.nearOneGoal(100, new Random(1));
    expect(picked).not.toContain(elsewhere);
    expect(picked.filter((entry) => entry === near).length).toBeGreaterThan(50);
  });

  it('ends once the line has run', () => {
    const approach = new Approach(map, edited(4), [operation('cost')]);
    expect(approach.hasGoals).toBe(true);
    approach.note(entryOn(2, 4));
    expect(approach.hasGoals).toBe(false);
    expect(approach.onEdit).toHaveLength(1);
  });
});
