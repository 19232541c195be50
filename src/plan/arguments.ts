import type { Argument, ObjectPassing, Role } from '../model/operation.js';
import type { Shape, ShapeOf } from '../model/shape.js';
import { isSkip, type Skip } from '../model/skip.js';
import { spell } from '../model/spelling.js';
import type { Factory } from '../model/strategies.js';
import {
  isByte,
  isPlainChar,
  withoutConst,
  withoutReference,
  type Type,
  type TypeOf,
} from '../model/type.js';
import type { Callable, ParameterUse } from '../model/unit.js';
import { at } from '../model/lists.js';
import { isObservable, shapeOf } from '../values/shape.js';
import { unquote } from '../values/text.js';
import { configuredText } from '../values/typical.js';
import { annotationOf, withAnnotatedValues } from './annotations.js';
import { decayed, planLength, planSizedBuffers, planUnsizedBuffer } from './buffers.js';
import { memoryClassOf, type TypeContext } from './objects.js';
import { isOutputName, isPathName, soundsLikeCreation, soundsLikeRelease } from './vocabulary.js';

type Planned = (Role & { shape?: Shape; observed?: boolean }) | Skip;

const CHAR: Type = { kind: 'integer', name: 'char', bits: 8, signed: true, const: true };
export const C_STRING: Type = { kind: 'pointer', to: CHAR };
const FILE_TEXT: ShapeOf<'text'> = {
  kind: 'text',
  type: C_STRING,
  binary: true,
  nullable: false,
  wide: false,
};

const TOKEN: Shape = {
  kind: 'integer',
  type: { kind: 'integer', name: 'long', bits: 64, signed: true },
  min: 0n,
  max: 99n,
  character: false,
};

const STREAMS: Record<string, string> = {
  'std::istream': 'std::istringstream',
  'std::istringstream': 'std::istringstream',
  'std::ostream': 'std::ostringstream',
  'std::ostringstream': 'std::ostringstream',
  'std::iostream': 'std::stringstream',
  'std::stringstream': 'std::stringstream',
};
const EMPTY_BY_DEFAULT = /^std::(\w*(vector|list|deque|set|map|queue|stack)|optional|function|\w+_ptr|any)$/;
const OPENS_FILES = /^(f?open(64|_s)?|freopen|l?stat|access|[io]?fstream)$/;

/** Decides how a test supplies each parameter. Planning stops at the first one that it cannot supply. */
export function planParameters(
  callable: Callable,
  context: TypeContext,
): { arguments: Argument[]; skip?: Skip } {
  const released = planReleasedMemory(callable, context);
  const sized = released ?? planSizedBuffers(callable, context);
  const planned: Argument[] = [];
  for (const [index, parameter] of callable.parameters.entries()) {
    const use = callable.definition?.facts.parameters[index];
    const type = decayed(parameter.type);
    const role =
      planConfigured(callable, parameter.name, type, context) ??
      sized[index] ??
      planParameter(callable, index, context);
    if (isSkip(role)) {
      return { arguments: planned, skip: { ...role, detail: `Parameter ${parameter.name}: ${role.detail}` } };
    }
    const spelledByCase = role.role === 'value' && role.pass === 'inline';
    const checksNull = type.kind === 'pointer' && (parameter.hasDefault || (use?.nullChecked ?? false));
    const nullable = checksNull && !spelledByCase && !['fixed', 'buffer', 'length'].includes(role.role);
    const argument = withAnnotatedValues({ ...role, name: parameter.name, type, use, nullable }, callable);
    if (isSkip(argument)) return { arguments: [], skip: argument };
    planned.push(argument);
  }
  return { arguments: planned };
}

/** `release(void *block)` and `release(T *items, int count)` take what another call allocated. */
function planReleasedMemory(callable: Callable, context: TypeContext): Argument[] | undefined {
  const [first, second, ...rest] = callable.parameters;
  if (first?.type.kind !== 'pointer' || first.type.to.const || rest.length > 0) return undefined;
  const resizes = /realloc/i.test(callable.name);
  // A method that takes text, such as `DeleteAttribute(char *name)`, releases something else.
  const takesBlock =
    callable.kind === 'function' || (callable.kind === 'method' && !second && first.type.to.kind === 'void');
  if (!(resizes || soundsLikeRelease(callable.name)) || !takesBlock) return undefined;
  const { type, name } = first;
  const plain = type.to.kind !== 'library' && type.to.kind !== 'function' && !context.classOfPointer(type);
  if (!plain || (second ? second.type.kind !== 'integer' : context.classOfPointer(type.to))) return undefined;
  const block: Argument = {
    name,
    type,
    role: 'object',
    class: memoryClassOf(type),
    pass: 'pointer',
    mutable: true,
  };
  return second && !resizes ? [block, planLength(second, 0)] : [block];
}

function planConfigured(
  callable: Callable,
  name: string,
  type: Type,
  context: TypeContext,
): Planned | undefined {
  const { types, functions } = context.strategies.factories;
  const inner = type.kind === 'pointer' || type.kind === 'reference' ? type.to : type;
  const lookUp = (table: Record<string, Factory> | undefined, of: Type): Factory | undefined =>
    context.configured(table, spell(withoutConst(of))) ??
    ('name' in of ? context.configured(table, of.name) : undefined);
  const own = context.configured(functions, callable.qualifiedName);
  // An object's entry for the whole project is one of its producers.
  const expr = annotationOf(callable, 'factory', name);
  const annotated: Factory | undefined = expr === undefined ? undefined : { strategy: 'factory', expr };
  const factory =
    annotated ?? lookUp(own, inner) ?? (context.classOfValue(inner) ? undefined : lookUp(types, inner));
  if (!factory) return undefined;
  const code =
    factory.strategy === 'factory'
      ? factory.expr
      : factory.strategy === 'dummy'
        ? dummyOf(inner, context)
        : '{}';
  if (type.kind !== 'pointer') return { role: 'fixed', code, held: withoutConst(inner), pass: 'variable' };
  return yieldsPointer(code, inner, context)
    ? { role: 'fixed', code, pass: 'inline' }
    : { role: 'fixed', code, held: withoutConst(inner), pass: 'address' };
}

/** An initialiser that leaves members their own initialisers, gives the others their type's default value, and the rest zero. */
function dummyOf(type: Type, { unit, strategies }: TypeContext): string {
  const defaultOf = (of: Type): string | undefined => {
    const text = configuredText(of, strategies.defaults);
    const isText = of.kind === 'library' || (of.kind === 'pointer' && isPlainChar(of.to));
    return text === undefined
      ? text
      : isText
        ? JSON.stringify(unquote(text))
        : isPlainChar(of)
          ? `'${text}'`
          : text;
  };
  const record = type.kind === 'record' ? unit.records.get(type.name) : undefined;
  if (!record) return defaultOf(type) ?? '{}';
  const fields =
    unit.language === 'c' || record.traits?.aggregate
      ? record.fields.filter(({ hasInitializer }) => !hasInitializer)
      : [];
  return `{${fields.flatMap((field) => (defaultOf(field.type) ? `.${field.name} = ${defaultOf(field.type)}` : [])).join(', ')}}`;
}

/** Whether a configured expression gives a pointer to its type and not a value of it. */
export function yieldsPointer(code: string, type: Type, context: TypeContext): boolean {
  if (/^\s*(&|new\b|nullptr|NULL|")/.test(code)) return true;
  if (code.startsWith('{')) return false;
  if (type.kind === 'record' && !context.unit.records.get(type.name)?.file) return true;
  const called = /(\w+)\s*\(/.exec(code)?.[1];
  return context.unit.callables.some(({ name, returns }) => name === called && returns.kind === 'pointer');
}

function planParameter(callable: Callable, index: number, context: TypeContext): Planned {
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
    return { role: 'object', class: objectClass, pass, mutable: mutable || pass === 'move' };
  }
  if (held.kind === 'pointer' && mutable && context.classOfPointer(held))
    return { role: 'made', held, pass: 'variable' };
  const special = held.kind === 'library' ? planLibraryObject(held, 'variable', context) : undefined;
  if (special) return special;
  if (
    held.kind === 'library' &&
    held.name === 'std::string' &&
    namesFile(callable, parameter.name, context)
  ) {
    return { role: 'path', shape: { ...FILE_TEXT, nullable: true } };
  }
  if (mutable && !moved && use?.writtenOnly && isObservable(held, context)) {
    return { role: 'out', held, pass: 'variable', observed: true };
  }

  const shape = shapeOf(held, context);
  if (isSkip(shape))
    return planEmpty(held, moved || type.kind !== 'reference' ? 'inline' : 'variable') ?? shape;
  if (shape.kind === 'callback')
    return { role: 'value', held, pass: 'variable', shape, observed: !shape.memory };
  if (type.kind !== 'reference') return { role: 'value', held, pass: 'inline', shape };
  return { role: 'value', held, pass: moved ? 'move' : 'variable', shape, observed: mutable && !moved };
}

function planPointer(
  callable: Callable,
  index: number,
  type: TypeOf<'pointer'>,
  context: TypeContext,
): Planned {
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
      ? use.writtenOnly || soundsLikeCreation(callable.name)
      : !soundsLikeRelease(callable.name);
    return fills || isOutputName(name)
      ? { role: 'made', held, pass: 'address' }
      : { role: 'object', class: innerClass, pass: 'address', mutable: true };
  }
  const special = held.kind === 'library' ? planLibraryObject(held, 'address', context) : undefined;
  if (special) return special;
  if (isPlainChar(pointee) && !mutable && namesFile(callable, name, context)) {
    return { role: 'path', shape: { ...FILE_TEXT, nullable: true }, observed: true };
  }
  if (pointee.kind === 'void' && use && !use.indexed) {
    // The callee only keeps it or hands it on, as with a key or a callback's context.
    return { role: 'value', held: TOKEN.type, pass: 'address', shape: TOKEN };
  }
  const buffer = pointee === type.to ? planUnsizedBuffer(callable, index, context) : undefined;
  if (buffer) return buffer;

  const writtenOnly = mutable && (use ? use.writtenOnly : isOutputName(name));
  if (writtenOnly && held.kind === 'pointer' && !held.to.const)
    return { role: 'made', held, pass: 'address' };
  if (writtenOnly && isObservable(held, context))
    return { role: 'out', held, pass: 'address', observed: true };

  const isText = isByte(pointee) || (pointee.kind === 'integer' && pointee.name === 'wchar_t');
  const whole = (isText && pointee === type.to) || pointee.kind === 'function';
  const shape = shapeOf(whole ? withoutConst(type) : held, context);
  if (isSkip(shape)) {
    const optional = use?.nullChecked || pointee.kind === 'function';
    return (
      planEmpty(held, 'address') ?? (optional ? { role: 'fixed', code: 'nullptr', pass: 'inline' } : shape)
    );
  }
  if (!whole) return { role: 'value', held, pass: 'address', shape, observed: mutable };
  return {
    role: 'value',
    held: withoutConst(type),
    pass: mutable ? 'variable' : 'inline',
    shape,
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

function planLibraryObject(
  type: TypeOf<'library'>,
  pass: 'variable' | 'address',
  context: TypeContext,
): Planned | undefined {
  if (type.name === 'FILE' && pass === 'address') return { role: 'file', shape: FILE_TEXT, observed: true };
  const stream = STREAMS[type.name];
  if (stream) {
    const shape = stream === 'std::ostringstream' ? undefined : FILE_TEXT;
    return { role: 'stream', held: stream, pass, shape, observed: stream !== 'std::istringstream' };
  }
  const [owned] = type.arguments;
  const objectClass = typeof owned === 'object' ? context.classOfValue(owned) : undefined;
  const passing: Record<string, ObjectPassing> = { 'std::unique_ptr': 'unique', 'std::shared_ptr': 'shared' };
  const smart = passing[type.name];
  if (!smart || !objectClass || pass === 'address') return undefined;
  return { role: 'object', class: objectClass, pass: smart, mutable: true };
}

/** A container of things that no case can hold may still be passed empty. */
function planEmpty(held: Type, pass: 'inline' | 'variable' | 'address'): Planned | undefined {
  if (held.kind !== 'library' || !EMPTY_BY_DEFAULT.test(held.name)) return undefined;
  return pass === 'inline'
    ? { role: 'fixed', code: `${spell(held)}{}`, pass }
    : { role: 'fixed', code: '{}', held, pass };
}

/** A "path" may be a path within a document, so the body must be seen to open something, or be unknown. */
function namesFile(callable: Callable, name: string, context: TypeContext): boolean {
  if (!isPathName(name)) return false;
  const opens = (current: Callable | undefined, depth: number): boolean => {
    const facts = current?.definition?.facts;
    if (!facts) return depth === 0;
    const callees = context.unit.callables.filter(({ id }) => depth < 3 && facts.calls.includes(id));
    return (
      facts.externalCalls.some((called) => OPENS_FILES.test(called)) ||
      callees.some((callee) => opens(callee, depth + 1))
    );
  };
  return opens(callable, 0) || /(load|save|read|write|open).*file/i.test(callable.name);
}
