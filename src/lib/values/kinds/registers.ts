// What the reads of a device's registers give. A value has a list of numbers for each register, often empty.
import { hexadecimal } from '../../model/registers.js';
import type { ShapeOf, Value } from '../../model/shape.js';
import { itemsOf } from '../parts.js';
import { allDefined, parseInteger } from '../syntax.js';
import type { MutateContext } from './contexts.js';
import type { Kind } from './kind.js';
import { LEAF } from './shared.js';

export interface ReadRegister {
  name: string;
  bytes: number;
  /** The value with which a write shows which of the other bits it keeps. Absent if the code never writes back. */
  telling?: bigint;
}

declare module '../../model/shape.js' {
  interface ShapeKinds {
    registers: { registers: ReadRegister[] };
  }
}

type Registers = ShapeOf<'registers'>;

/** Its bytes all differ, so that a wrong shift or mask shows. */
const PATTERN = 0x0fed_cba9_8765_43a1n;
const LONGEST_LIST = 6;

const listsOf = (value: Value): bigint[][] => itemsOf(value) as bigint[][];
const allOnes = ({ bytes }: ReadRegister): bigint => (1n << BigInt(8 * bytes)) - 1n;
const typicalOf = (register: ReadRegister): bigint => register.telling ?? PATTERN & allOnes(register);
const typical = ({ registers }: Registers): bigint[][] => registers.map((each) => [typicalOf(each)]);
const bitsOf = (number: bigint): bigint[] =>
  [...number.toString(2)].reverse().flatMap((digit, index) => (digit === '1' ? [1n << BigInt(index)] : []));
const spelled = (list: bigint[]): string => `{${list.map(hexadecimal).join(',')}}`;

export const registersKind: Kind<'registers'> = {
  ...LEAF,
  recognize: () => undefined,
  member: () => undefined,

  zero: ({ registers }) => registers.map(() => []),
  typical,
  random: ({ registers }, { random }) =>
    registers.map((each) => [BigInt(random.below(2 ** 32)) & allOnes(each)]),
  boundaries(shape) {
    // A value that is listed twice stays, so that a wait times out.
    const extremes = (each: ReadRegister): bigint[][] => [
      [],
      [allOnes(each)],
      [0n, 0n],
      [allOnes(each), allOnes(each)],
    ];
    return [
      shape.registers.map(() => []),
      shape.registers.map((each) => [allOnes(each)]),
      ...shape.registers.flatMap((each, index) =>
        extremes(each).map((list) => typical(shape).with(index, list)),
      ),
    ];
  },
  fromRule: () => undefined,

  mutate({ registers }, value, context) {
    const index = context.random.below(registers.length);
    const [register, list] = [registers[index], listsOf(value)[index]];
    return register && list ? listsOf(value).with(index, mutated(register, list, context)) : value;
  },
  // The code compared a field of some register. It may lie at any shift where the register holds what was seen.
  replaceOperand({ registers }, value, { seen, wanted, random }) {
    if (typeof seen !== 'bigint' || typeof wanted !== 'bigint') return undefined;
    const change = BigInt.asUintN(32, seen ^ wanted);
    const places = registers.flatMap((register, index) => {
      const list = listsOf(value)[index] ?? [];
      const last = list.at(-1) ?? 0n;
      return Array.from({ length: 8 * register.bytes }, (_, shift) => BigInt(shift))
        .filter(
          (shift) => change << shift <= allOnes(register) && ((last >> shift) & change) === (seen & change),
        )
        .map((shift) => ({ index, shift, list: [...list.slice(0, -1), last ^ (change << shift)] }));
    });
    const unshifted = places.filter(({ shift }) => shift === 0n);
    if (places.length === 0) return undefined;
    const { index, list } = random.pick(unshifted.length > 0 && random.chance(0.6) ? unshifted : places);
    return listsOf(value).with(index, list);
  },

  // A read of zero would hide which bits the code keeps or returns, so the typical value counts as the simplest.
  complexity: ({ registers }, value) =>
    registers.reduce((sum, register, index) => {
      const list = listsOf(value)[index] ?? [];
      if (list.length === 1 && list[0] === typicalOf(register)) return sum;
      return list.reduce((cost, item) => cost + 1 + bitsOf(item).length / 8, sum + 0.5);
    }, 0),
  *simpler(shape, value) {
    const lists = listsOf(value);
    yield typical(shape);
    for (const [index, list] of lists.entries()) {
      const shorter = list.map((_, at) => list.toSpliced(at, 1));
      const plainer = list.flatMap((item, at) =>
        [0n, ...bitsOf(item), ...bitsOf(item).map((bit) => item ^ bit)].map((other) => list.with(at, other)),
      );
      for (const other of [typical(shape)[index] ?? [], [], ...shorter, ...plainer])
        yield lists.with(index, other);
    }
  },

  format: (_shape, value) => `(${listsOf(value).map(spelled).join(',')})`,
  parse: () => undefined,
  write({ registers }, value, { key, add }) {
    for (const [index, list] of listsOf(value).entries())
      if (list.length > 0) add({ key: `${key}.${registers[index]?.name}`, text: spelled(list) });
  },
  read: ({ registers }, { key, textAt }) =>
    allDefined(
      registers.map(({ name }) => {
        const items = /^\{(.*)\}$/.exec(textAt(`${key}.${name}`)?.trim() ?? '{}')?.[1]?.trim();
        if (!items) return items === undefined ? undefined : [];
        return allDefined(items.split(',').map((item) => parseInteger(item.trim())));
      }),
    ),
  editRule: () => ({ kind: 'any' }),

  literal: () => '{}',

  isMadeFromBytes: () => false,
  fuzzBytes: () => undefined,
};

function mutated(register: ReadRegister, list: bigint[], { random, dictionary }: MutateContext): bigint[] {
  const at = random.below(Math.max(1, list.length));
  const item = list[at] ?? 0n;
  const bit = 1n << BigInt(random.below(8 * register.bytes));
  const mask = random.pick([bit, ...dictionary.numbers.filter((each) => typeof each === 'bigint')]);
  const next =
    random.pick([item ^ bit, item ^ bit, bit, ~bit, mask, item ^ mask, ~item, 0n]) & allOnes(register);
  const roll = random.below(10);
  if (roll === 0) return list.slice(0, -1);
  if (roll > 2 || list.length >= LONGEST_LIST) return list.toSpliced(at, 1, next);
  return [...list, roll === 1 ? next : (list.at(-1) ?? next)];
}
