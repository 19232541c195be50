// The length or the end of another argument. It follows from that one, so the case holds nothing for it.
import { hasReceiver, type Argument, type ArgumentOf } from '../model/operation.js';
import { spell, spellResolved } from '../model/spelling.js';
import { SIZE } from '../model/type.js';
import { logged, passedAs, pointerDoubts } from './support/common.js';
import type { InCall, LogPlace, Role } from './support/role.js';

export const isLength = (argument: Argument | undefined): argument is ArgumentOf<'length'> =>
  argument?.role === 'length';

/** Whether another argument of the call gives this one's length. */
export const hasLength = ({ operation, index }: InCall): boolean =>
  operation.arguments.some((other) => isLength(other) && other.of === index);

export const length: Role<ArgumentOf<'length'>> = {
  mayBindNull: () => false,
  shifted: (argument, by) => ({ ...argument, of: argument.of + by }),

  code({ of, held, pass }, { site, name, buffers, exact }) {
    const buffer = buffers.get(of);
    const counted = site.object(of)?.count;
    const size = buffer?.size ?? counted ?? '0';
    if (held.kind === 'pointer') return { lines: [], passed: `${buffer?.data} + ${size}` };
    const hasItsType = spellResolved(held) === spellResolved(SIZE) || (!site.hoists && counted !== undefined);
    // A literal converts without a warning, but may choose another overload.
    const needsCast = /^\d+$/.test(size) ? exact : !hasItsType;
    const code = needsCast ? site.dialect.cast(held, size) : size;
    if (pass === 'inline') return { lines: [], passed: code };
    return { lines: [`${spell(held, name)} = ${code};`], passed: passedAs(pass, name), observed: name };
  },
  // After every buffer.
  order: () => 2,
  hasVariable: true,
  needs: ({ held }) => ({ named: held }),
  checkInC: ({ held }) => ({ value: held }),

  doubts: pointerDoubts,

  log: (argument, place) => logged(argument, place, 'true', argument.pass === 'inline'),
  fuzzed: () => 'nothing',
  fuzzObjection: () => undefined,
};

/** How many elements the buffer at this position has in a real call, if a parameter or its declaration says so. */
export function loggedCountOf(buffer: number, { operation, nameOf }: LogPlace): string | undefined {
  const { arguments: planned, callable } = operation;
  const index = planned.findIndex((other) => isLength(other) && other.of === buffer);
  const argument = planned[index];
  if (!isLength(argument)) {
    const declared = callable?.parameters[buffer - (hasReceiver(callable) ? 1 : 0)]?.type;
    return declared?.kind === 'array' ? declared.length?.toString() : undefined;
  }
  const name = nameOf(index);
  if (argument.held.kind === 'pointer') return `(size_t)(${name} - ${nameOf(buffer)})`;
  return argument.pass === 'address' ? `(size_t)(${name} ? *${name} : 0)` : `(size_t)${name}`;
}
