// The pointer to a peripheral in a handle, such as `htim2.Instance` or `huart->Instance`. Other code sets it when the
// device starts, and here the test does.
import { CallGraph } from '../model/call-graph.js';
import { unique, uniqueBy } from '../model/lists.js';
import { hasReceiver, type Argument, type ArgumentOf } from '../model/operation.js';
import { hexadecimal, isRegisterBlock } from '../model/registers.js';
import { isIndirect } from '../model/site.js';
import type { Type } from '../model/type.js';
import type { Callable, Global, Unit } from '../model/unit.js';
import { INT } from '../values/built-in.js';
import { recordOf } from '../values/members.js';
import type { ShapeContext } from '../values/shape.js';
import type { Role } from './support/role.js';

declare module '../model/operation.js' {
  interface Roles {
    /** The member of another file's global gets one address. That of the object at `of` gets the case's, if it is null. */
    handle: { member: string; holder: { global: Global; address: bigint } | { of: number } };
  }
}

/** The explorer takes 40 arguments in all, and fakes may need half. */
const MAX_HANDLES = 8;
/** For a handle of none of the peripherals that the code names. */
const OTHER_PERIPHERAL = 0x5000_0000n;
const ADDRESS: Type = { kind: 'integer', name: 'unsigned int', bits: 32, signed: false };

export const handle: Role<ArgumentOf<'handle'>> = {
  ambient: { plan: planHandles, observed: () => '', staysSet: () => true },
  mayBindNull: () => false,

  code({ member, holder }, { site, index }) {
    const assigned = (pointer: string, address: string): string =>
      `${pointer} = (__typeof__(${pointer}))${address};`;
    if ('global' in holder)
      return {
        lines: [assigned(`${site.names.ofGlobal(holder.global)}.${member}`, hexadecimal(holder.address))],
      };
    const [object, address] = [site.object(holder.of), site.inputs.value(index, ADDRESS)];
    if (!object || object.const) return { lines: [`(void)${address};`] };
    const pointer = `${object.name}${isIndirect(object) ? '->' : '.'}${member}`;
    const isUnset = isIndirect(object) ? `${object.name} && !${pointer}` : `!${pointer}`;
    return { lines: [`if (${isUnset}) ${assigned(pointer, `(unsigned long)${address}`)}`] };
  },
  hasVariable: false,
  mentions: ({ holder }, names) => ('global' in holder ? names.ofGlobal(holder.global) : ''),
  needs: ({ holder }) => ('global' in holder ? { global: holder.global } : {}),
  checkInC: () => ({ value: INT }),
  plainObstacle: 'needs the registers of a device',

  doubts: () => ({}),

  log: () => ['false'],
  fuzzed: () => 'nothing',
  fuzzObjection: () => 'stands for the registers of a device',
};

/** The members of a struct that point to a block of registers. */
export function peripheralsIn(type: Type, unit: Unit): string[] {
  const fields = (unit.isFirmware && recordOf(type, unit)?.fields) || [];
  return fields.flatMap(({ name, access, type: held }) =>
    access === 'public' && held.kind === 'pointer' && !held.const && isRegisterBlock(recordOf(held.to, unit))
      ? name
      : [],
  );
}

/** Each parameter that points to an object, with each such member of it. */
export function handleParametersOf(
  { parameters, definition }: Callable,
  { unit, isObject }: ShapeContext,
): { position: number; name: string; member: string }[] {
  return parameters.flatMap(({ name, type }, position) =>
    definition && type.kind === 'pointer' && type.to.kind === 'record' && isObject(type.to.name)
      ? peripheralsIn(type.to, unit).map((member) => ({ position, name, member }))
      : [],
  );
}

function planHandles(callable: Callable, context: ShapeContext): Argument[] {
  const { unit } = context;
  if (!unit.isFirmware) return [];
  const reached = new CallGraph(unit).factsFrom(callable);
  const ofGlobals = uniqueBy(
    reached.flatMap(({ device }) => device?.handles ?? []),
    ({ address }) => address,
  ).flatMap(({ global: key, member, address }): Argument[] => {
    const global = unit.globals.get(key);
    return global
      ? [{ name: `${key}_${member}`, type: INT, role: 'handle', member, holder: { global, address } }]
      : [];
  });
  const enumerators = unique([
    ...reached.flatMap(({ comparedAddresses = [] }) => comparedAddresses),
    OTHER_PERIPHERAL,
  ]).map((value) => ({ name: hexadecimal(value), value }));
  const ofParameters = handleParametersOf(callable, context).map(({ position, name, member }): Argument => ({
    name: `${name}_${member}`,
    type: ADDRESS,
    role: 'handle',
    member,
    holder: { of: position + Number(hasReceiver(callable)) },
    shape: { kind: 'enum', type: ADDRESS, enumerators, flags: false },
  }));
  return [...ofParameters, ...ofGlobals].slice(0, MAX_HANDLES);
}
