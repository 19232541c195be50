// Memory at fixed addresses, through which firmware reaches its devices.
import type { RecordType } from './unit.js';

/** No system lets a process have memory below this, and null pointers lead there. */
export const FIRST_DEVICE_ADDRESS = 0x10000n;

export const isDeviceAddress = (value: unknown): value is bigint =>
  typeof value === 'bigint' && value >= FIRST_DEVICE_ADDRESS && value < 0xffff_0000n;

export const hexadecimal = (value: bigint): string => `0x${value.toString(16)}`;

/** `set` is `|=`, and `update` any other compound assignment. */
export type RegisterUse = 'read' | 'write' | 'set' | 'update';

export interface RegisterAccess {
  /** The source's name for it: `GPIOA->ODR`, `TIM_CR1`. Failing that, its address. */
  name: string;
  address: bigint;
  /** `address` counts from a parameter, as in `MMIO32(base + 0x14)`. */
  isRelative: boolean;
  bytes: number;
  use: RegisterUse;
  /** Of a member: the struct's address, and what follows the `->`. */
  member?: { of: bigint; path: string };
}

/** One of several devices of a kind, such as `GPIOA`. */
export interface Peripheral {
  name: string;
  address: bigint;
}

/** A driver's own struct may have a volatile flag too, but then it has more members that are not. */
export function isRegisterBlock(record: RecordType | undefined): boolean {
  const fields = record?.fields ?? [];
  const registers = fields.filter(({ type }) => (type.kind === 'array' ? type.of : type).volatile);
  return 2 * registers.length > fields.length && fields.every(({ type }) => type.kind !== 'pointer');
}

/** A member of another file's global that points to a peripheral, and the address that tests give it. */
export interface Handle {
  /** Its key in `Unit.globals`. */
  global: string;
  member: string;
  address: bigint;
}

export interface DeviceFacts {
  handles?: Handle[];
  accesses: RegisterAccess[];
  /** It also makes a pointer of a number that is known only when it runs. */
  computesAddress: boolean;
  /** How it uses what lies at such addresses. */
  computedUses: RegisterUse[];
}

declare module './unit.js' {
  interface Unit {
    /** It, or code that it may call, has registers. */
    isFirmware?: boolean;
  }
  interface BodyFacts {
    device?: DeviceFacts;
    /** The constants that it passes to a function and that could be a peripheral's address. */
    passedAddresses?: bigint[];
    /** The addresses of the blocks of registers with which it compares a pointer. */
    comparedAddresses?: bigint[];
    /** The peripherals whose addresses its parameters get, and those that it passes on. */
    peripherals?: Peripheral[];
  }
  interface ParameterUse {
    /** It is a number from which the addresses of registers count. */
    isBase?: boolean;
    /** The values that such a parameter gets. */
    bases?: bigint[];
  }
}
