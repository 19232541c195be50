// How to supply a parameter that has no factory and no length, going by its type and the body's use of it.
import { suggests } from '../model/guesses.js';
import { at } from '../model/lists.js';
import type { Supply } from '../model/operation.js';
import type { Shape } from '../model/shape.js';
import { isSkip, type Skip } from '../model/skip.js';
import { spell } from '../model/spelling.js';
import { isByte, withoutConst, withoutReference, type Type, type TypeOf } from '../model/type.js';
import type { Callable, ParameterUse } from '../model/unit.js';
import { claimed } from '../roles/index.js';
import { LONG } from '../values/built-in.js';
import { withCallbackName } from '../values/fakes.js';
import { isObservable, shapeOf } from '../values/shape.js';
import { isCharacter } from '../values/support.js';
import { decayed, planUnsizedBuffer } from './buffers.js';
import { planLibraryObject } from './library-objects.js';
import type { TypeContext } from './objects.js';

/** What an untyped pointer points to, where the callee does not look. */
const TOKEN: Shape = { kind: 'integer', type: LONG, min: 0n, max: 99n, character: false };
const EMPTY_BY_DEFAULT = /^std::(\w*(vector|list|deque|set|map|queue|stack)|optional|function|\w+_ptr|any)$/;

export function planByType(callable: Callable, index: number, context: TypeContext): Supply | Skip {
  const parameter = at(callable.parameters, index);
  const type = decayed(parameter.type);
  const use = callable.definition?.facts.parameters[index];
  if (type.kind === 'pointer') return planPointer(callable, index, type, context);
  // The `int` of a postfix operator only tells it from the prefix one.
  if (/^operator\s*(\+\+|--)$/.test(callable.name) && type.kind === 'integer')
    return { role: 'fixed', code: '0', pass: 'inline' };

  const held = withoutConst(withoutReference(type));
  const mutable = type.kind === 'reference' && !type.to.const;
  const moved = type.kind === 'reference' && type.rvalue;
  const objectClass = context.classOfValue(held);
  if (objectClass) {
    const copyable = context.unit.records.get(objectClass)?.traits?.copyable ?? true;
    const pass = moved || (type.kind !== 'reference' && !copyable) ? 'move' : 'reference';
    const isId = type.kind === 'record' && context.isId(objectClass);
    return { role: 'object', class: objectClass, pass, mutable: mutable || isId || pass === 'move' };
  }
  if (held.kind === 'pointer' && mutable && context.classOfPointer(held))
    return { role: 'made', held, pass: 'variable' };
  const special = claimed({ callable, name: parameter.name, held, pass: 'variable', mutable }, context);
  if (special) return special;
  if (mutable && !moved && use?.writtenOnly && isObservable(held, context)) {
    return { role: 'out', held, pass: 'variable', observed: true };
  }

  const shape = shapeOf(held, context);
  if (isSkip(shape))
    return planEmpty(held, moved || type.kind !== 'reference' ? 'inline' : 'variable') ?? shape;
  if (shape.kind === 'callback')
    return {
      role: 'value',
      held,
      pass: 'variable',
      shape: withCallbackName(shape, parameter.name, context),
      observed: !shape.memory,
    };
  if (type.kind !== 'reference') return { role: 'value', held, pass: 'inline', shape };
  return { role: 'value', held, pass: moved ? 'move' : 'variable', shape, observed: mutable && !moved };
}

function planPointer(
  callable: Callable,
  index: number,
  type: TypeOf<'pointer'>,
  context: TypeContext,
): Supply | Skip {
  const { name } = at(callable.parameters, index);
  const use = callable.definition?.facts.parameters[index];
  const pointee = type.to.kind === 'void' ? (castPointee(use, context) ?? type.to) : type.to;
  const held = withoutConst(pointee);
  const mutable = !type.to.const;

  const objectClass = context.classOfPointer(type) ?? context.classOfValue(pointee);
  if (objectClass) return { role: 'object', class: objectClass, pass: 'pointer', mutable };
  const innerClass = context.classOfPointer(pointee);
  if (innerClass) {
    const fills = use
      ? use.writtenOnly || suggests(callable.name, 'creation')
      : !suggests(callable.name, 'release');
    return fills || suggests(name, 'output')
      ? { role: 'made', held, pass: 'address' }
      : { role: 'object', class: innerClass, pass: 'address', mutable: true };
  }
  const special = claimed({ callable, name, held, pass: 'address', mutable }, context);
  if (special) return special;
  if (pointee.kind === 'void' && use && !use.indexed) {
    // The callee only keeps it or hands it on, as with a key or a callback's context.
    return { role: 'value', held: TOKEN.type, pass: 'address', shape: TOKEN };
  }
  const buffer = pointee === type.to ? planUnsizedBuffer(callable, index, context) : undefined;
  return buffer ?? planPointerToValue(name, type, pointee, use, context);
}

/** A pointer to one value, to a C string or to a function. `pointee` is what a `void *` is cast to. */
function planPointerToValue(
  name: string,
  type: TypeOf<'pointer'>,
  pointee: Type,
  use: ParameterUse | undefined,
  context: TypeContext,
): Supply | Skip {
  const held = withoutConst(pointee);
  const mutable = !type.to.const;
  const writtenOnly = mutable && (use ? use.writtenOnly : suggests(name, 'output'));
  if (writtenOnly && held.kind === 'pointer' && !held.to.const)
    return { role: 'made', held, pass: 'address' };
  if (writtenOnly && isObservable(held, context))
    return { role: 'out', held, pass: 'address', observed: true };

  // For a C string or a function the case holds the pointer itself; otherwise what it points to.
  const whole = (isCharacter(pointee) && pointee === type.to) || pointee.kind === 'function';
  const shape = shapeOf(whole ? withoutConst(type) : held, context);
  if (isSkip(shape)) {
    const optional = use?.nullChecked || pointee.kind === 'function';
    return (
      planEmpty(held, 'address') ??
      (optional
        ? { role: 'fixed', code: 'nullptr', pass: 'inline' }
        : (planLibraryObject(pointee, context.unit) ?? shape))
    );
  }
  if (!whole) return { role: 'value', held, pass: 'address', shape, observed: mutable };
  return {
    role: 'value',
    held: withoutConst(type),
    pass: mutable ? 'variable' : 'inline',
    shape: withCallbackName(shape, name, context),
    observed: mutable && !(shape.kind === 'callback' && shape.memory),
  };
}

function castPointee(use: ParameterUse | undefined, context: TypeContext): Type | undefined {
  const pointee = use?.castTo?.kind === 'pointer' ? use.castTo.to : undefined;
  if (!pointee || isByte(pointee) || pointee.kind === 'void' || use?.indexed) return undefined;
  return context.classOfValue(pointee) || !isSkip(shapeOf(withoutConst(pointee), context))
    ? pointee
    : undefined;
}

/** A container of things that no case can hold may still be passed empty. */
function planEmpty(held: Type, pass: 'inline' | 'variable' | 'address'): Supply | undefined {
  if (held.kind !== 'library' || !EMPTY_BY_DEFAULT.test(held.name)) return undefined;
  return pass === 'inline'
    ? { role: 'fixed', code: `${spell(held)}{}`, pass }
    : { role: 'fixed', code: '{}', held, pass };
}
