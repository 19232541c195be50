import { describe, expect, it } from 'vitest';
import { Composer } from '../../src/lib/explore/search/composer.js';
import { Random } from '../../src/lib/values/random.js';
import { composer, idsOf, operation, plan, programOf, seedsOf, show } from './support.js';

describe('the composer', () => {
  it('makes each object by its simplest producer, and names what releases it', () => {
    const program = composer.plain(operation('cart_equal'))!;
    expect(show(program)).toBe('cart_new(); cart_new(); cart_equal(@0, @1)');
    expect(program.map(({ role }) => role)).toEqual(['setup', 'setup', 'test']);
    expect(program[0]!.releaser?.id).toBe('cart_free');
  });

  it('uses only operations that can be run', () => {
    const without = (...ids: string[]) =>
      new Composer(plan, ({ id }) => !ids.includes(id), {}).plain(operation('cart_total'));
    expect(idsOf(without('cart_new')!)).toEqual(['cart_create_sized', 'cart_total']);
    expect(new Composer(plan, () => false, {}).plain(operation('cart_total'))).toBeUndefined();
  });

  it('gives neighbouring calls and parameters different values', () => {
    const [, first, second] = programOf(['cart_new'], ['cart_add', 0], ['cart_add', 0]);
    expect(first!.values[1]).not.toBe(second!.values[1]);
    expect(new Set(composer.plain(operation('cost'))![0]!.values).size).toBe(2);
  });

  it('offers no object that has been released', () => {
    const [cart] = operation('cart_total').arguments;
    const steps = programOf(['cart_new'], ['cart_new'], ['cart_free', 0]);
    expect(composer.slotsFor(steps, cart as Parameters<Composer['slotsFor']>[1])).toEqual([1]);
  });

  it('tries every producer at random, always in a sound program', () => {
    const random = new Random(1);
    const programs = Array.from({ length: 50 }, () =>
      composer.append([], operation('cart_total'), 'test', { random }),
    );
    expect(programs.map((program) => idsOf(program!)[0])).toEqual(
      expect.arrayContaining(['cart_new', 'cart_create_sized']),
    );
    expect(programs.every((program) => composer.lifetimes.isSound(program!))).toBe(true);
  });
});

describe('seeds', () => {
  it('start with the plain call, and go on with one parameter at a time', () => {
    const [plain, first, second] = seedsOf('cost').map(([call]) => call!.values);
    expect(plain).toEqual(composer.plain(operation('cost'))![0]!.values);
    expect([first![1], second![0]]).toEqual([plain![1], plain![0]]);
  });

  it('hold both sides of a comparison in the code', () => {
    expect(seedsOf('cost').map(([call]) => call!.values[0])).toEqual(expect.arrayContaining([20n, 21n]));
  });

  it('hold the ends of an annotated range, and nothing beyond them', () => {
    const percents = seedsOf('discount').map(([call]) => Number(call!.values[0]));
    expect([Math.min(...percents), Math.max(...percents)]).toEqual([10, 90]);
  });

  it('try null where the code tests for it, and the other producers', () => {
    expect(seedsOf('cart_total').map(show)).toContain('cart_total(null)');
    expect(seedsOf('cart_add').map(show).join()).not.toContain('null');
    expect(seedsOf('cart_total').map(idsOf)).toContainEqual(['cart_create_sized', 'cart_total']);
  });

  it('depend on the seed option and nothing else', () => {
    expect(seedsOf('cost').map(show)).toEqual(seedsOf('cost').map(show));
    expect(seedsOf('cost', { seed: 99 }).map(show)).not.toEqual(seedsOf('cost').map(show));
  });
});
