import { describe, expect, it } from 'vitest';
import { selectCases } from '../../src/lib/explore/cases/select.js';
import { shrink } from '../../src/lib/explore/cases/shrink.js';
import { Corpus } from '../../src/lib/explore/search/corpus.js';
import type { Program } from '../../src/lib/model/scenario.js';
import * as shop from './support.js';
import { composer, idsOf, operation, programOf, show } from './support.js';

describe('shrinking', () => {
  const shrunk = (program: Program, accepts: (program: Program) => boolean) =>
    shrink(program, async (programs) => programs.map(accepts), composer);
  const long = programOf(
    ['cart_create_sized', 900n],
    ['cart_add', 0, 123456n],
    ['set_rate', 77n],
    ['cart_add', 0, -5000n],
    ['cart_total', 0],
  );

  it('gives the plain call where anything will do', async () => {
    expect(show(await shrunk(long, () => true))).toBe('cart_new(); cart_total(@0)');
  });

  it('gives the original where nothing else will do', async () => {
    expect(await shrunk(long, () => false)).toBe(long);
  });

  it('keeps the one step that matters, and proposes only sound programs', async () => {
    const addsNegative = (program: Program) => {
      expect(composer.lifetimes.isSound(program)).toBe(true);
      return program.some(({ operation: { id }, values }) => id === 'cart_add' && Number(values[1]) < 0);
    };
    expect(show(await shrunk(long, addsNegative))).toBe('cart_new(); cart_add(@0, -1); cart_total(@0)');
  });

  it('prefers a typical value to the smallest, and else finds the bound', async () => {
    const [call] = await shrunk(
      programOf(['cost', 987654n, 987654n]),
      (each) => Number(each[0]!.values[0]) > 20,
    );
    expect(call!.values).toEqual([21n, composer.typicalValues(operation('cost'), 0)[1]]);
  });

  it('removes a step that a plainer value has made needless', async () => {
    const program = programOf(['set_rate', 1n], ['unlock', 5000n]);
    const accepts = (each: Program) => each.length > 1 || Number(each.at(-1)!.values[0]) < 100;
    expect(idsOf(await shrunk(program, accepts))).toEqual(['unlock']);
  });
});

describe('selection', () => {
  const plain = programOf(['cost', 3n, 2n]);
  async function select(existing: Program[] = [], overrides = {}, seeds = [plain]) {
    const corpus = new Corpus(shop.plan);
    for (const program of [plain, programOf(['cost', 4n, 9n]), programOf(['cost', 70000n, 555n])])
      corpus.add(program, shop.runModel(program));
    const chosen = await selectCases({
      explorer: shop.explorerOf().explorer,
      composer,
      map: shop.map,
      corpus,
      options: { ...shop.options, ...overrides },
      seedsByOperation: new Map([[operation('cost'), seeds]]),
      existing,
      files: shop.files,
    });
    return chosen.map(([call]) => call!.values[0]);
  }

  it('takes the first seed, then one shrunk case for each other branch', async () => {
    expect(await select()).toEqual([3n, 21n]);
  });

  it('adds nothing for what existing cases reach', async () => {
    expect(await select([programOf(['cost', 50n, 1n])])).toEqual([3n]);
    expect(await select([programOf(['cost', 50n, 1n]), programOf(['cost', 1n, 1n])])).toEqual([]);
  });

  it('stays within the most cases allowed', async () => {
    expect(await select([], { maxCases: 1 })).toEqual([3n]);
  });

  it('delivers every seed that runs well where the options ask for all', async () => {
    const seeds = [plain, programOf(['cost', 6n, -1n]), programOf(['cost', 8n, 1n])];
    expect(await select([], { density: 'exhaustive' }, seeds)).toEqual([3n, 21n, 8n]);
  });
});
