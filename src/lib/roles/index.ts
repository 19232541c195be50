// A role is one way in which a test supplies an argument. Each has a file here, which answers `Role`.
import type { Argument, ArgumentOf, Operation, Supply } from '../model/operation.js';
import type { Call } from '../model/scenario.js';
import type { Callable } from '../model/unit.js';
import type { ShapeContext } from '../values/shape.js';
import { allocation } from './allocation.js';
import { buffer } from './buffer.js';
import { callLimit } from './call-limit.js';
import { environmentFile } from './environment-file.js';
import { environment } from './environment.js';
import { errorNumber } from './error-number.js';
import { fake } from './fake.js';
import { file } from './file.js';
import { fixed } from './fixed.js';
import { global } from './global.js';
import { handle } from './handle.js';
import { length } from './length.js';
import { lengths } from './lengths.js';
import { made } from './made.js';
import { matrix } from './matrix.js';
import { member } from './member.js';
import { object } from './object.js';
import { outBuffer } from './out-buffer.js';
import { out } from './out.js';
import { path } from './path.js';
import { registers } from './registers.js';
import { stream } from './stream.js';
import type { Candidate, Doubts, Role } from './support/role.js';
import { value } from './value.js';
import { view } from './view.js';

export { CALL_LIMIT } from './call-limit.js';
export { fakeArgument, involvesFake, isFake } from './fake.js';
export { isLength } from './length.js';
export { receivesObject } from './made.js';
export { changesObject, takesAddress, takesObject } from './object.js';
export { isOutParameter } from './out.js';
export { isRegisters } from './registers.js';
export { isFormat, isPlainValue } from './value.js';

/** Roles claim parameters, add ambient arguments and include headers in this order. */
const ROLES: { [Name in Argument['role']]: Role<ArgumentOf<Name>> } = {
  value,
  out,
  buffer,
  'out-buffer': outBuffer,
  length,
  lengths,
  matrix,
  view,
  file,
  stream,
  path,
  object,
  made,
  fixed,
  global,
  environment,
  'environment-file': environmentFile,
  errno: errorNumber,
  allocation,
  handle,
  registers,
  fake,
  'call-limit': callLimit,
  member,
};

const ALL: Role<Argument>[] = Object.values(ROLES);

export const roleOf = ({ role }: Argument): Role<Argument> => ROLES[role];

export const rankOfRole = (argument: Argument): number => ALL.indexOf(roleOf(argument));

/** How the first role that knows such a parameter supplies it. */
export function claimed(parameter: Candidate, context: ShapeContext): Supply | undefined {
  for (const role of ALL) {
    const supply = role.claim?.(parameter, context);
    if (supply) return supply;
  }
  return undefined;
}

export const planAmbient = (callable: Callable, context: ShapeContext): Argument[] =>
  ALL.flatMap(({ ambient }) => ambient?.plan(callable, context) ?? []);

/** Whether it is no parameter but state around the call, such as a global, which a step may leave `unset`. */
export const isAmbient = (argument: Argument | undefined): boolean =>
  argument !== undefined && roleOf(argument).ambient !== undefined;

/** Whether the search may leave it `unset`. */
export const mayBeUnset = (argument: Argument | undefined): boolean =>
  argument !== undefined && isAmbient(argument) && !roleOf(argument).ambient?.staysSet?.(argument);

export const startsUnset = (argument: Argument): boolean => roleOf(argument).ambient?.startsUnset ?? false;

/** The arguments that are not ambient. They come first. */
export const parametersOf = (operation: Operation): Argument[] =>
  operation.arguments.filter((argument) => !isAmbient(argument));

export const holdsCapacity = (argument: Argument): boolean => roleOf(argument).holdsCapacity ?? false;

/** The key that a case prefers for the argument's value. A capacity leaves the plain name to the content. */
export const inputKeyOf = (argument: Argument): string =>
  holdsCapacity(argument) && argument.shape ? `${argument.name}_size` : argument.name;

/** The key of what the argument holds after the call, given the key of its input. */
export const outputKeyOf = (argument: Argument, inputKey: string): string =>
  holdsCapacity(argument) ? inputKey.replace(/_size$/, '') : inputKey;

/** Whether the doubt applies to any argument of the operation. */
export const hasDoubt = (operation: Operation, doubt: keyof Doubts): boolean =>
  operation.arguments.some(
    (argument, index) => roleOf(argument).doubts(argument, { operation, index })[doubt],
  );

/** Holds a call's values to what its arguments promise. `changed` is the position of the value just edited. */
export function constrained(call: Call, changed = -1): Call {
  const values = call.operation.arguments.reduce(
    (held, argument, index) => roleOf(argument).constrain?.(argument, index, held, changed) ?? held,
    call.values,
  );
  return values === call.values ? call : { ...call, values };
}
