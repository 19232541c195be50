// The registers of a device: the case says what their reads give, and their writes are noted among the calls of fakes.
import { CallGraph } from '../model/call-graph.js';
import { at, groupedBy, uniqueBy } from '../model/lists.js';
import type { Argument, ArgumentOf } from '../model/operation.js';
import { hexadecimal, isDeviceAddress, type RegisterAccess, type RegisterUse } from '../model/registers.js';
import type { Callable } from '../model/unit.js';
import { INT } from '../values/built-in.js';
import type { ReadRegister } from '../values/kinds/registers.js';
import type { ShapeContext } from '../values/shape.js';
import { handleParametersOf } from './handle.js';
import type { Role } from './support/role.js';

declare module '../model/operation.js' {
  interface Roles {
    /** `hasOthers` if the call may reach addresses besides the `named` ones. */
    registers: { named: Pick<RegisterAccess, 'name' | 'address' | 'bytes'>[]; hasOthers: boolean };
  }
}

/** Any further register goes by its address. */
const MAX_NAMED = 40;
/** The list that those share. */
const OTHER = 'other';
const BACK = 'askeleton_back_registers();';

export const isRegisters = (argument: Argument): boolean => argument.role === 'registers';

export const registers: Role<ArgumentOf<'registers'>> = {
  ambient: {
    plan: planRegisters,
    observed: () => '',
    staysSet: () => true,
    unset: (_argument, { inputs }) => (inputs.key ? [BACK] : []),
    precondition: 'a register held a value of our choosing',
  },
  mayBindNull: () => false,

  code({ named, shape }, { site, index }) {
    const key = site.inputs.key?.(index);
    const lines = named.map(
      ({ name, address, bytes }) =>
        `askeleton_register(${key}, "${name}", ${hexadecimal(address)}, ${bytes});`,
    );
    if (shape?.kind === 'registers' && shape.registers.some(({ name }) => name === OTHER))
      lines.push(`askeleton_other_registers(${key});`);
    return { lines: !key ? [] : lines.length > 0 ? lines : [BACK] };
  },
  hasVariable: false,
  mentions: () => '',
  needs: () => ({}),
  checkInC: () => ({ value: INT }),
  plainObstacle: 'needs the registers of a device',

  doubts: ({ hasOthers }) => ({ isStandIn: hasOthers }),

  log: () => ['false'],
  fuzzed: () => 'nothing',
  fuzzObjection: () => 'stands for the registers of a device',
};

function planRegisters(callable: Callable, context: ShapeContext): Argument[] {
  const { unit } = context;
  if (!unit.isFirmware) return [];
  const reached = new CallGraph(unit).factsFrom(callable);
  const called = new Set([callable.id, ...reached.flatMap(({ calls }) => calls)]);
  const takesHandle = handleParametersOf(callable, context).length > 0;
  const hasOthers =
    takesHandle ||
    reached.some(({ device }) => device?.computesAddress) ||
    unit.callables.some(({ id, definition }) => !definition && called.has(id));
  const accesses = reached.flatMap(({ device }) => device?.accesses ?? []);
  if (accesses.length === 0 && !hasOthers) return [];

  // A callee's parameter gets what its caller passes, and not the values of its own tests.
  const peripherals = reached.flatMap(({ peripherals = [], passedAddresses = [] }, index) =>
    peripherals.filter(({ address }) => index === 0 || passedAddresses.includes(address)),
  );
  const placed = accesses
    .flatMap((access) =>
      access.isRelative
        ? peripherals.map(({ name, address }) => ({
            ...access,
            name: `${access.name}(${name})`,
            address: address + access.address,
          }))
        : [access],
    )
    .filter(({ address }) => isDeviceAddress(address));
  const named = uniqueBy(placed, ({ address }) => address).slice(0, MAX_NAMED);
  const keyAt = new Map(named.map(({ address, name }) => [address, name.replace(/\(.*/, '')]));
  const computedUses = reached.flatMap(({ device }) => device?.computedUses ?? []);
  const read = [
    ...[...groupedBy(placed, ({ address }) => keyAt.get(address))].flatMap(([name, own]) =>
      name === undefined
        ? []
        : readRegister(
            name,
            at(own, 0).bytes,
            own.map(({ use }) => use),
          ),
    ),
    ...readRegister(OTHER, 4, takesHandle ? ['read'] : computedUses),
  ];
  const shape = { kind: 'registers', type: INT, registers: read } as const;
  return [{ name: 'reads', type: INT, role: 'registers', named, hasOthers, shape }];
}

/** Among ones, cleared bits show. Bits that are only set show among zeros, and one other bit shows that it was kept. */
function readRegister(name: string, bytes: number, uses: RegisterUse[]): ReadRegister[] {
  if (uses.every((use) => use === 'write')) return [];
  const top = 1n << BigInt(8 * bytes - 1);
  if (uses.includes('update') || uses.includes('write')) return [{ name, bytes, telling: 2n * top - 1n }];
  return [uses.includes('set') ? { name, bytes, telling: top } : { name, bytes }];
}
