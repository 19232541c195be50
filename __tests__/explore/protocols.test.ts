import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Composer } from '../../src/lib/explore/search/composer.js';
import { withoutSteps, withValue } from '../../src/lib/explore/search/programs.js';
import { findWorkingValues } from '../../src/lib/explore/search/working-values.js';
import type { Program } from '../../src/lib/model/scenario.js';
import { literalLines } from '../../src/lib/render/reproducer.js';
import { decode, encode } from '../../src/lib/values/codec.js';
import { mutate } from '../../src/lib/values/mutate.js';
import { Random } from '../../src/lib/values/random.js';
import { planOf } from '../plan/support.js';
import { explorerOf, runOf } from './support.js';

const text = (name: string) => readFileSync(new URL(`../fixtures/storage/${name}`, import.meta.url), 'utf8');
const plan = await planOf({ 'vault.c': text('vault.c'), 'vault.h': text('vault.h') });
const composer = new Composer(plan, () => true, {});
const call = (name: string) => plan.operations.get(`vault_${name}`)!;
const verbsOf = (program: Program | undefined) =>
  program?.flatMap(({ operation }) => operation.callable?.name.slice('vault_'.length) ?? []).join(' ');
const shown = composer.plain(call('show'))!;

describe('a protocol', () => {
  it.each([
    ['format', 'format'],
    ['mount', 'format mount'],
    ['open', 'format mount open'],
    ['show', 'format mount open show'],
  ])('prepares %s with the calls before it', (name, verbs) => {
    expect(verbsOf(composer.plain(call(name)))).toBe(verbs);
  });

  it('closes what is open before it mounts again', () => {
    const again = composer.append(shown, call('mount'), 'test')!;
    expect(verbsOf(again)).toBe('format mount open show close unmount mount');
    expect(composer.lifetimes.isSound(again)).toBe(true);
  });

  it.each(['mount', 'open'])('is broken without %s', (name) => {
    const without = withoutSteps(shown, (index) => shown[index]!.operation === call(name))!;
    expect(composer.lifetimes.isSound(without)).toBe(false);
  });

  it('is broken by unmounting while a file is open', () => {
    const early = [...shown, { ...composer.plain(call('unmount'))!.at(-1)!, bindings: [0] }];
    expect(composer.lifetimes.isSound(early)).toBe(false);
  });

  it('is given up if no values make it succeed', async () => {
    const other = new Composer(plan, () => true, {});
    const { explorer } = explorerOf(() => runOf({ outcome: 'abort' }));
    await findWorkingValues(other, Object.assign(explorer, { canRun: () => true }));
    expect(verbsOf(other.plain(call('show')))).toBe('show');
  });
});

describe('a device', () => {
  it('survives a case, however it is varied', () => {
    const device = plan.operations.get('device struct vault_flash')!;
    const shape = device.arguments[0]!.shape!;
    const random = new Random(1, 'device');
    let value = composer.typicalValues(device, 0)[0]!;
    for (let round = 0; round < 50; round++) {
      value = mutate(shape, value, random, { strings: [], numbers: [-5n] });
      expect(decode(shape, encode(shape, value, 'flash'), 'flash')).toEqual(value);
    }
  });

  it('names its failure where a report shows it', () => {
    const { shape } = plan.operations.get('device struct vault_flash')!.arguments[0]!;
    const entries = encode(shape!, shown[1]!.values[0]!, 'flash').map((entry) =>
      entry.key === 'flash.store' ? { ...entry, text: 'writes storage, but call 2 returns -5' } : entry,
    );
    const failing = withValue(shown, 1, 0, decode(shape!, entries, 'flash')!);
    expect(literalLines(failing, plan.unit).join(' ')).toContain('call 2 of store returns -5');
  });

  it('is not made of the registers of a bus', async () => {
    const { operations } = await planOf({
      'bus.c': `struct bus {
          void *context;
          int (*read)(int reg, unsigned char *data, unsigned length);
          int (*write)(int reg, const unsigned char *data, unsigned length);
        };
        int probe(struct bus *bus) { return bus->write(1, 0, 0); }`,
    });
    expect([...operations.keys()]).toContain('filled struct bus');
    expect([...operations.keys()]).not.toContain('device struct bus');
  });
});
