// What a case holds for the fake of a system call.
import type { FieldShape, Shape } from '../model/shape.js';
import { FAILURES, SYSTEM_CALL_SET_UP, type SystemCall } from '../model/system-calls.js';
import { C_STRING, INT } from './built-in.js';
import type { Fake } from './fakes.js';
import { listOf, RESULTS } from './kinds/fake/types.js';

const BYTES: Shape = { kind: 'text', type: C_STRING, binary: true, nullable: false, wide: false };

export function systemFakeOf(name: string, { failures, detail }: SystemCall): Fake {
  const outcome: Shape = {
    kind: 'enum',
    type: { kind: 'unknown', name: 'errno' },
    flags: false,
    enumerators: [
      { name: 'ok', value: 0n },
      ...failures.map((each) => ({ name: each, value: BigInt(FAILURES[each]) })),
    ],
  };
  const lists: FieldShape[] = [{ name: RESULTS, shape: listOf(outcome) }];
  if (detail) {
    const number: Shape = {
      kind: 'integer',
      type: INT,
      min: 0n,
      max: BigInt(detail.most ?? 0),
      character: false,
    };
    lists.push({ name: detail.name, shape: listOf(detail.most === undefined ? BYTES : number) });
  }
  const signature = `${name}(${detail ? `out ${detail.name}` : ''})`;
  const type: Fake['type'] = { kind: 'function', returns: INT, parameters: [], variadic: false };
  const shape: Shape = { kind: 'fake', type, signature, lists, isCallback: false, succeedsWhenEmpty: true };
  return { key: name, type, signature, shape, valued: [], result: 'listed', setUp: SYSTEM_CALL_SET_UP };
}
