// An object that an earlier step made. It is bound to that step, and the case holds nothing for it.
import { isSnapshot, type Argument, type ArgumentOf, type ObjectPassing } from '../model/operation.js';
import { pointerTo, valueOf } from '../model/site.js';
import { spell } from '../model/spelling.js';
import { withoutConst, withoutReference } from '../model/type.js';
import type { Unit } from '../model/unit.js';
import { isConstTarget, nullFor } from './support/common.js';
import type { Place, Role } from './support/role.js';

type ObjectArgument = ArgumentOf<'object'>;

const SMART_POINTERS: Record<string, ObjectPassing> = {
  'std::unique_ptr': 'unique',
  'std::shared_ptr': 'shared',
};

/** Whether the argument is bound to the object of an earlier step. */
export const takesObject = (argument: Argument | undefined): argument is ObjectArgument =>
  argument?.role === 'object';

/** Whether it takes an object that the callee may change. */
export const changesObject = (argument: Argument | undefined): boolean =>
  takesObject(argument) && argument.mutable;

/** Whether it is a `T **` through which the callee may point the caller's variable elsewhere, as with a list's head. */
export const takesAddress = (argument: Argument | undefined): boolean =>
  takesObject(argument) && argument.pass === 'address';

const isSmart = (pass: ObjectPassing): boolean => pass === 'unique' || pass === 'shared';

export const object: Role<ObjectArgument> = {
  claim({ held, pass }, { isObject }) {
    if (held.kind !== 'library' || pass === 'address') return undefined;
    const [owned] = held.arguments;
    const smart = SMART_POINTERS[held.name];
    return typeof owned === 'object' && owned.kind === 'record' && isObject(owned.name) && smart
      ? { role: 'object', class: owned.name, pass: smart, mutable: true }
      : undefined;
  },
  mayBindNull: () => true,
  outline: (argument) => argument.class,

  code: (argument, place) => ({ lines: [], passed: passedObject(argument, place) }),
  hasVariable: false,
  needs: (argument, { form }) => ({
    valued: isSnapshot(form) ? { kind: 'record', name: argument.class } : undefined,
    include: isSmart(argument.pass) ? 'memory' : undefined,
  }),
  checkInC: ({ type }) => ({ value: type }),

  doubts: () => ({}),

  log({ pass }, { name, logAddress }) {
    if (pass === 'pointer') return [logAddress(name)];
    if (pass === 'address') return [logAddress(`${name} ? *${name} : nullptr`)];
    return [logAddress(isSmart(pass) ? `${name}.get()` : `__builtin_addressof(${name})`)];
  },
  fuzzed: () => 'nothing',
  fuzzObjection: () => undefined,
};

function passedObject(argument: ObjectArgument, { site, index, exact }: Place): string {
  const variable = site.object(index);
  if (!variable) return nullFor(argument, site, exact);
  const wantsConst = isConstTarget(argument.type);
  const differs = exact && (variable.class !== argument.class || variable.const !== wantsConst);
  const declared = withoutConst(withoutReference(argument.type));
  switch (argument.pass) {
    case 'pointer':
      return differs ? site.dialect.cast(declared, pointerTo(variable)) : pointerTo(variable);
    case 'address':
      return `&${variable.name}`;
    case 'move':
      return `std::move(${valueOf(variable)})`;
    case 'unique':
      if (variable.owned) return `${spell(declared)}(${variable.owned})`;
      return `std::make_unique<${variable.class}>(std::move(${valueOf(variable)}))`;
    case 'shared':
      // The test's variable stays the owner.
      return `${spell(declared)}(${pointerTo(variable)}, [](const void*) {})`;
    case 'reference':
      if (
        argument.type.kind === 'record' &&
        !variable.const &&
        hasForwardingConstructor(argument.class, site.names.unit)
      )
        return `std::as_const(${valueOf(variable)})`;
      if (!differs || (argument.type.kind !== 'reference' && variable.class === argument.class))
        return valueOf(variable);
      if (variable.class === argument.class) return `std::as_const(${valueOf(variable)})`;
      return site.dialect.cast(
        { kind: 'reference', to: withoutReference(argument.type), rvalue: false },
        valueOf(variable),
      );
  }
}

/** A constructor `template <class T> C(T&&)` takes the place of the copy constructor, unless the object is const. */
const hasForwardingConstructor = (owner: string, { callables }: Unit): boolean =>
  callables.some((callable) => callable.owner === owner && callable.template?.forwards);
