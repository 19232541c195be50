// Which values of a call are logged, where the x86-64 calling convention puts them, and how they are spelled.
import { suggests } from '../../model/guesses.js';
import { hasReceiver } from '../../model/operation.js';
import { isPlainChar, type Type } from '../../model/type.js';
import type { Callable, Unit } from '../../model/unit.js';
import { isText, layoutOf, scalarSizeOf, type Member } from './layout.js';

/** An `askeleton_trace_value` of templates/trace/trace.h, with its name and type. */
export interface TracedValue {
  name: string;
  type: Type;
  moment: 'in' | 'out';
  kind: 'bytes' | 'nullness' | 'text' | 'array' | 'string';
  slot: number;
  isIndirect: boolean;
  offset: number;
  size: number;
  lengthSlot?: number;
}

/** A value as a report shows it. An enumerator or a truth value also has a number. */
export interface Observed {
  text: string;
  number?: string;
}

// Words of `call_frame` in templates/trace/calls.c.
const SLOT = { integers: 0, vectors: 6, integerResult: 24, vectorResult: 26, stack: 32 };
const REGISTERS = { integers: 6, vectors: 8, resultBytes: 16 };
/** What calls.c copies of the stack, less room for the other arguments. */
const MAX_BYTES_BY_VALUE = 1024;
const MAX_VALUES = 48;

const isString = (type: Type): boolean => type.kind === 'library' && type.name === 'std::string';
const isAddress = (type: Type): boolean =>
  ['pointer', 'reference', 'array', 'function'].includes(type.kind) ||
  isString(type) ||
  (type.kind === 'library' && type.name === 'va_list');

/** Whether the trace can pass its arguments and result on unharmed. */
export function canBeTraced({ parameters, returns }: Callable, unit: Unit): boolean {
  const fits = (type: Type): boolean =>
    type.kind === 'record'
      ? (unit.records.get(type.name)?.traits?.size ?? 0) <= MAX_BYTES_BY_VALUE
      : !(type.kind === 'unknown' && /__m\d+/.test(type.name));
  return fits(returns) && parameters.every(({ type }) => fits(type));
}

export function valuesOf(callable: Callable, unit: Unit): TracedValue[] {
  const result = resultOf(callable, unit);
  if (!result) return [];
  const slots = slotsOf(
    callable,
    unit,
    Number(result.isInMemory) + Number(hasReceiver(callable) || callable.kind === 'constructor'),
  );
  const values = slots.flatMap((slot, index): TracedValue[] => {
    const { name = '', type = callable.returns } = callable.parameters[index] ?? {};
    const next = callable.parameters[index + 1];
    const lengthSlot =
      next?.type.kind === 'integer' && suggests(next.name, 'tracedLength') ? slots[index + 1] : undefined;
    const at = (moment: TracedValue['moment'], isIndirect: boolean, members: Member[]): TracedValue[] =>
      members.flatMap((member) => valueAt(member, unit, { name, moment, slot, isIndirect, lengthSlot }));
    const target = type.kind === 'pointer' || type.kind === 'reference' ? type.to : undefined;
    if (isString(type)) return at('in', true, whole(type));
    if (!target) return at('in', false, whole(type));
    if (isText(type)) return at(target.const ? 'in' : 'out', false, whole(type));
    if (target.const)
      return isString(target) || type.kind === 'reference' ? at('in', true, whole(target)) : [];
    // The first struct is the object that the call works on, whose members are internal state.
    if (target.kind === 'record')
      return index > 0 ? at('out', true, layoutOf(target, unit)?.members ?? []) : [];
    return at('out', true, whole(target));
  });
  return [...result.values, ...values].slice(0, MAX_VALUES);
}

const whole = (type: Type): Member[] => [{ path: '', offset: 0, type }];

/** Undefined if we cannot tell whether a hidden first argument points to the result. */
function resultOf(
  { returns: type, kind }: Callable,
  unit: Unit,
): { values: TracedValue[]; isInMemory: boolean } | undefined {
  const at = (slot: number, isIndirect: boolean, members: Member[]): TracedValue[] =>
    members.flatMap((member) => valueAt(member, unit, { name: 'result', moment: 'out', slot, isIndirect }));
  if (kind === 'constructor' || type.kind === 'void') return { values: [], isInMemory: false };
  if (isString(type)) return { values: at(SLOT.integerResult, true, whole(type)), isInMemory: true };
  if (type.kind === 'reference')
    return { values: at(SLOT.integerResult, true, whole(type.to)), isInMemory: false };
  if (type.kind === 'pointer' || scalarSizeOf(type, unit)) {
    const slot = type.kind === 'float' ? SLOT.vectorResult : SLOT.integerResult;
    return { values: at(slot, false, whole(type)), isInMemory: false };
  }
  const layout =
    type.kind === 'record' && unit.records.get(type.name)?.traits?.aggregate && layoutOf(type, unit);
  if (!layout) return undefined;
  const isInMemory = layout.size > REGISTERS.resultBytes;
  const isReadable = isInMemory || layout.members.every((member) => member.type.kind !== 'float');
  return { values: isReadable ? at(SLOT.integerResult, isInMemory, layout.members) : [], isInMemory };
}

/** The slot of each parameter, up to the first for which we do not know how it is passed. */
function slotsOf({ parameters }: Callable, unit: Unit, hidden: number): number[] {
  const used = { integers: hidden, vectors: 0, stack: 0 };
  const slots: number[] = [];
  for (const { type } of parameters) {
    if (!isAddress(type) && !scalarSizeOf(type, unit)) break;
    const isFloat = type.kind === 'float';
    if (isFloat && used.vectors < REGISTERS.vectors) slots.push(SLOT.vectors + 2 * used.vectors++);
    else if (!isFloat && used.integers < REGISTERS.integers) slots.push(SLOT.integers + used.integers++);
    else slots.push(SLOT.stack + used.stack++);
  }
  return slots;
}

function valueAt(
  { path, offset, type }: Member,
  unit: Unit,
  place: Pick<TracedValue, 'name' | 'moment' | 'slot' | 'isIndirect' | 'lengthSlot'>,
): TracedValue[] {
  const lengthSlot = place.isIndirect ? undefined : place.lengthSlot;
  const as = (kind: TracedValue['kind'], size: number): TracedValue[] => [
    { ...place, name: place.name + path, type, offset, kind, size, lengthSlot },
  ];
  if (isText(type)) return as('text', 8);
  if (isString(type)) return as('string', 16);
  if (type.kind === 'pointer') return as('nullness', 8);
  if (type.kind === 'array') return path !== '' && isPlainChar(type.of) ? as('array', type.length ?? 0) : [];
  const size = scalarSizeOf(type, unit);
  return size ? as('bytes', size) : [];
}

/** Reads what `put_value` wrote. Undefined if the memory could not be read. */
export function observedOf(field: string, { kind, type }: TracedValue, unit: Unit): Observed | undefined {
  if (field === '0' || field === '1') return { text: field === '0' ? 'nullptr' : 'not null' };
  if (!field.startsWith('x')) return undefined;
  const bytes = Buffer.from(field.slice(1), 'hex');
  if (kind !== 'bytes') return { text: quoted(bytes.toString('latin1')) };
  // Reordered arithmetic may round the last digits otherwise.
  if (type.kind === 'float')
    return {
      text: String(
        Number(
          (bytes.length === 4 ? bytes.readFloatLE() : bytes.readDoubleLE()).toPrecision(
            bytes.length === 4 ? 5 : 11,
          ),
        ),
      ),
    };
  const bits = BigInt(`0x${Buffer.from(bytes).reverse().toString('hex')}`);
  const value = type.kind === 'integer' && !type.signed ? bits : BigInt.asIntN(bytes.length * 8, bits);
  const number = String(value);
  if (type.kind === 'bool') return { text: String(value !== 0n), number };
  const enumerators = type.kind === 'enum' ? unit.enums.get(type.name)?.enumerators : undefined;
  return { text: enumerators?.find((each) => each.value === value)?.name ?? number, number };
}

/** `text` holds a byte per character. */
export function quoted(text: string): string {
  const escaped = (letter: string): string =>
    ({ '"': '\\"', '\\': '\\\\', '\n': '\\n', '\t': '\\t' })[letter] ??
    `\\x${letter.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `"${text.replace(/[^ -~]|["\\]/g, escaped)}"`;
}
