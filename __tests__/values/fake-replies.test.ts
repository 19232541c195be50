import { expect, it } from 'vitest';
import type { Shape, Value } from '../../src/lib/model/shape.js';
import type { Callable, Unit } from '../../src/lib/model/unit.js';
import { BYTE, INT } from '../../src/lib/values/built-in.js';
import { fakeOf } from '../../src/lib/values/fakes.js';
import { mutate } from '../../src/lib/values/mutate.js';
import { Random } from '../../src/lib/values/random.js';

const parameters = [
  { name: 'data', type: { kind: 'pointer', to: BYTE } },
  { name: 'length', type: INT },
];
const context = { unit: { records: new Map() } as Unit, deepLevel: 2, isObject: () => false };
const shape = fakeOf({ name: 'bus_read', returns: INT, parameters } as Callable, context).shape as Shape;
const random = new Random(1, 'replies');
const neighbours = Array.from(
  { length: 400 },
  () => mutate(shape, [[], ['\x60']], random, { strings: [], numbers: [] }) as Value[][],
);

it('lets a late call be the first to fail, in one step', () => {
  const firstFailures = neighbours.map(([results]) => results!.findIndex((result) => result !== 0n));
  expect(firstFailures).toEqual(expect.arrayContaining([0, 3, 6]));
});

it('fills the buffers of several calls, and keeps the byte that the code has accepted', () => {
  const full = neighbours.map(([, data]) => data as string[]).find((data) => data.length > 4);
  expect(full?.[0]?.[0]).toBe('\x60');
  expect(full?.every((bytes) => bytes.length > 25 && !bytes.includes('\0'))).toBe(true);
});
