// Reads the lines that templates/record/log.c writes.
import { argumentKey, RESULT_KEY } from '../explore/explorer/thunks.js';
import type { Operation } from '../model/operation.js';
import type { Entry, Value } from '../model/shape.js';
import { isAmbient } from '../roles/index.js';
import { decode } from '../values/codec.js';
import { addressKey, MADE_KEY } from './wrappers.js';

export interface LoggedCall {
  operation: Operation;
  /** For each argument. Absent if a case cannot hold one of them. */
  values?: (Value | undefined)[];
  /** For each argument that is an object or was null. */
  addresses: (string | undefined)[];
  /** The address of the object that it made or returned. */
  made?: string;
  /** What it returned, as a case would spell it. */
  result?: string;
  threw: boolean;
}

export const NULL_ADDRESS = '0';
/** How the value runtime ends text that it has cut short. */
const SUMMARY = /\.\.\. \(\d+ characters, hash [\da-f]{8}\)/;

/** Undefined for a line that the driver has damaged. */
export function readCall(line: string, operations: Operation[]): LoggedCall | undefined {
  const [number, ...fields] = line.split('\t');
  const entries = fields.map((field): Entry => {
    const equals = field.indexOf('=');
    return { key: field.slice(0, equals), text: field.slice(equals + 1) };
  });
  const textAt = (wanted: string): string | undefined => entries.find(({ key }) => key === wanted)?.text;
  const whole = entries.filter(({ text }) => !SUMMARY.test(text));
  const operation = operations[Number(number)];
  if (!operation) return undefined;
  const planned = operation.arguments;
  const addresses = planned.map((_, index) => textAt(addressKey(index)));
  const values = planned.map(({ shape }, index) => shape && decode(shape, whole, argumentKey(index)));
  const isWhole = planned.every(
    (argument, index) =>
      !argument.shape ||
      isAmbient(argument) ||
      values[index] !== undefined ||
      addresses[index] === NULL_ADDRESS,
  );
  return {
    operation,
    values: isWhole && textAt('unfit') === undefined ? values : undefined,
    addresses,
    made: textAt(MADE_KEY),
    result: textAt(RESULT_KEY),
    threw: textAt('threw') !== undefined,
  };
}
