// What registers mean for the parameters of a callable, and for whether it can be called at all.
import { CallGraph } from '../model/call-graph.js';
import type { Argument } from '../model/operation.js';
import { FIRST_DEVICE_ADDRESS, hexadecimal } from '../model/registers.js';
import type { Skip } from '../model/skip.js';
import type { Callable, Unit } from '../model/unit.js';

/** A number from which the addresses of registers count is the address of a peripheral, and no other number. */
export function withPeripherals(argument: Argument): Argument {
  const { shape, use } = argument;
  if (!use?.bases || shape?.kind !== 'integer') return argument;
  const enumerators = use.bases.map((value) => ({ name: hexadecimal(value), value }));
  return { ...argument, shape: { kind: 'enum', type: shape.type, enumerators, flags: false } };
}

/** The registers of an 8-bit or 16-bit machine lie where no process may have memory. */
export function outOfReach(callable: Callable, unit: Unit): Skip | undefined {
  if (!unit.isFirmware) return undefined;
  const low = new CallGraph(unit)
    .factsFrom(callable)
    .flatMap(({ device }) => device?.accesses ?? [])
    .find(({ isRelative, address }) => !isRelative && address < FIRST_DEVICE_ADDRESS);
  return (
    low && {
      reason: 'blocked_by_guard',
      detail: `It uses the fixed address ${hexadecimal(low.address)}, and a process can have no memory below ${hexadecimal(FIRST_DEVICE_ADDRESS)}.`,
    }
  );
}
