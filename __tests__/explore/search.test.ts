import { describe, expect, it } from 'vitest';
import { Budget, effortOf } from '../../src/lib/explore/search/budget.js';
import { Failures } from '../../src/lib/explore/search/failures.js';
import { Schedule } from '../../src/lib/explore/search/schedule.js';
import { search } from '../../src/lib/explore/search/search.js';
import { composer, edge, explorerOf, map, operation, options, programOf, runOf, show } from './support.js';

describe('the schedule', () => {
  const all = ['cost', 'unlock', 'cart_add'].map(operation);
  const fractionsOf = (schedule: Schedule, uncovered: Record<string, number> = {}) =>
    schedule
      .fractions(({ id }) => ({ hasNoProgram: false, uncovered: uncovered[id] ?? 0 }))
      .map(({ fraction }) => fraction);

  it('gives most to the operation with most left to reach, and something to each', () => {
    const [cost, unlock, add] = fractionsOf(new Schedule(all, all, false), { cost: 9, unlock: 1 });
    expect(cost! > unlock! && unlock! > add! && add! > 0).toBe(true);
    expect(cost! + unlock! + add!).toBeCloseTo(1);
  });

  it('keeps half for the primary operations', () => {
    expect(fractionsOf(new Schedule(all, [all[0]!], false), { unlock: 500 })[0]).toBeCloseTo(0.5);
  });

  it('turns away from an operation that gains nothing, until it reaches a new edge', () => {
    const schedule = new Schedule(all, all, false);
    for (let round = 0; round < 1000; round++) schedule.charge(programOf(['cost']), runOf());
    expect(fractionsOf(schedule)[0]).toBeLessThan(0.15);
    schedule.reward(operation('cost'), 'edge');
    expect(fractionsOf(schedule)[0]).toBeCloseTo(1 / 3);
  });

  it('bars the set-up call that blocks, and not the call under test', () => {
    const schedule = new Schedule([...all, operation('cart_total')], all, false);
    const program = programOf(['cart_new'], ['cart_add', 0], ['cart_total', 0]);
    schedule.charge(program, runOf({ outcome: 'timeout', step: 1 }));
    expect(schedule.mayBlock(program)).toBe(false);
    schedule.charge(program, runOf({ outcome: 'timeout', step: 1 }));
    expect(schedule.mayBlock(program)).toBe(true);
    expect(schedule.mayBlock(programOf(['cart_new'], ['cart_total', 0]))).toBe(false);
  });

  it('gives a call without arguments a part only if a global can vary it', () => {
    const constant = [{ ...operation('cart_new'), arguments: [] }];
    expect(fractionsOf(new Schedule(constant, constant, false))).toEqual([0]);
    expect(fractionsOf(new Schedule(constant, constant, true))).toEqual([1]);
  });
});

describe('the budget', () => {
  const effortUntilEnd = (allowance = {}, remaining = {}, gains = false) => {
    const budget = new Budget(
      { perShare: 2000, shares: 20, sharesOnceReached: Infinity, operations: 1, ...allowance },
      300,
    );
    const state = { anything: true, editedLines: false, linesOfEditedCallables: 0, ...remaining };
    let effort = 0;
    for (; budget.allowsMore(state); effort += 100) {
      budget.spend(100);
      if (gains) budget.noteGain();
    }
    return effort;
  };

  it('is spent in full while the search gains, on top of the seeds', () => {
    expect(effortUntilEnd({}, {}, true)).toBe(40_000);
    expect(effortUntilEnd({ shares: 1 }, {}, true)).toBeGreaterThan(2000);
    expect(effortUntilEnd({ perShare: 0 }, {}, true)).toBe(0);
  });

  it('ends early without gains, and earlier still once all is covered', () => {
    expect(effortUntilEnd()).toBeLessThan(40_000);
    expect(effortUntilEnd({}, { anything: false })).toBeLessThan(effortUntilEnd());
  });

  it('ends a change run soon, but only once the edited lines have run', () => {
    const change = { sharesOnceReached: 2 };
    expect(effortUntilEnd(change, {}, true)).toBe(4000);
    expect(effortUntilEnd(change, { linesOfEditedCallables: 4 }, true)).toBeGreaterThan(4000);
    expect(effortUntilEnd(change, { editedLines: true }, true)).toBe(40_000);
  });

  it('charges more for slow, crashing and blocking runs', () => {
    const runs = [
      runOf(),
      runOf({ cost: 30_000 }),
      runOf({ outcome: 'crash' }),
      runOf({ outcome: 'timeout' }),
    ];
    const efforts = runs.map(effortOf);
    expect([...new Set(efforts)].sort((a, b) => a - b)).toEqual(efforts);
  });
});

describe('the search', () => {
  async function searchModel(overrides = {}) {
    const { explorer, ran } = explorerOf();
    const failures = new Failures(({ weight }) => weight);
    const result = await search({
      explorer,
      composer,
      map,
      failures,
      options: { ...options, budget: 100, ...overrides },
      tested: [operation('cost'), operation('unlock')],
      setupOperations: [],
      seeds: [programOf(['cost', 1n, 1n]), programOf(['unlock', 1n])],
      focus: { urgent: new Map(), maxShares: Infinity, sharesOnceReached: Infinity },
    });
    return { ...result, failures, ran: ran.map(show) };
  }

  it('reaches what the seeds do not, keeps crashes apart, and ends though a line is out of reach', async () => {
    const { corpus, failures, timedOut, sequences, ran } = await searchModel();
    expect(corpus.features).toEqual(new Set([2, 3, 4, 7, 9].map(edge)));
    expect(corpus.of(operation('cost'))).toHaveLength(2);
    expect(failures.of(operation('cost'))[0]![0]!.run.outcome).toBe('crash');
    expect([timedOut, sequences]).toEqual([false, ran.length]);
  });

  it('runs the same programs for the same seed', async () => {
    const { ran } = await searchModel();
    expect((await searchModel()).ran).toEqual(ran);
    expect((await searchModel({ seed: 99 })).ran).not.toEqual(ran);
  });

  it('runs only the seeds with no budget', async () => {
    expect((await searchModel({ budget: 0 })).ran).toEqual(['cost(1, 1)', 'unlock(1)']);
  });

  it('says so when the time limit ends it', async () => {
    expect((await searchModel({ timeLimit: -1 })).timedOut).toBe(true);
  });
});
