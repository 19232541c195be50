/** Which types a test can read from a case, and which it can observe. */
import type { Skip, SkipReason } from '../model/skip.js';
import { spell } from '../model/spelling.js';
import { isByte, isPlainChar, withoutReference, type Type, type TypeOf } from '../model/type.js';
import type { EnumType, RecordType, Unit } from '../model/unit.js';
import { heldTypes, isWideCharacter, libraryForm } from './library.js';
import { elementOf, membersOf, recordOf, type Member } from './members.js';

export interface ShapeContext {
  unit: Unit;
  deepLevel: number;
  /** Whether a record has a life cycle, so that it is made by calls and not filled from a case. */
  isObject(recordName: string): boolean;
}

export const isCharacter = (type: Type): boolean => isByte(type) || isWideCharacter(type);

/** Whether a pointer to these is as a rule text that ends with a zero. One to `unsigned char` is not. */
export const isTextCharacter = (type: Type): boolean => isPlainChar(type) || isWideCharacter(type);

const isCString = (type: Type): boolean => type.kind === 'pointer' && isCharacter(type.to);

function skip(reason: SkipReason, type: Type, problem: string): Skip {
  const name = spell(type);
  return {
    reason,
    detail: `${name} ${problem}.`,
    fix: `In .askeleton/type_factories.json: {"types": {"${name}": {"strategy": "factory", "expr": "…"}}}`,
  };
}

/** Why a value of the type cannot be read. `entered` holds the records that are already being judged. */
export function obstacleTo(type: Type, context: ShapeContext, entered = new Set<string>()): Skip | undefined {
  switch (type.kind) {
    case 'bool':
    case 'integer':
    case 'float':
    case 'function':
      return undefined;
    case 'enum':
      return context.unit.enums.has(type.name) ? undefined : skip('incomplete_type', type, 'is not defined');
    case 'pointer':
      return obstacleToPointee(type, type.to, context, entered);
    case 'array':
      if (!type.length) return skip('unsupported_array_shape', type, 'has no known length');
      return obstacleTo(type.of, context, entered);
    case 'record':
      return obstacleToRecord(type, context, entered);
    case 'library':
      return obstacleToLibrary(type, context, entered);
    default:
      return skip('unsupported_type', type, 'cannot be written in a case');
  }
}

function obstacleToPointee(
  pointer: Type,
  to: Type,
  context: ShapeContext,
  entered: Set<string>,
): Skip | undefined {
  if (to.kind === 'void') return skip('unsupported_pointer_pointee', pointer, 'points to no known type');
  const inner = to.kind === 'library' ? libraryForm(to)?.form : undefined;
  // One `nullptr` could not say which of the two is null.
  if ((to.kind === 'pointer' && !isCString(to)) || inner === 'pointer' || inner === 'function') {
    return skip('unsupported_indirection', pointer, 'points to another pointer');
  }
  return obstacleTo(to, context, entered);
}

function obstacleToLibrary(
  type: TypeOf<'library'>,
  context: ShapeContext,
  entered: Set<string>,
): Skip | undefined {
  const form = libraryForm(type);
  if (!form) return skip('unsupported_type', type, 'cannot be written in a case');
  if (form.form === 'pointer') {
    const deleter = type.arguments[1];
    const isDefault = !deleter || (typeof deleter !== 'string' && spell(deleter).includes('default_delete'));
    if (!isDefault || form.of.kind === 'array')
      return skip('unsupported_type', type, 'is not made by a plain new');
    return obstacleToPointee(type, form.of, context, entered);
  }
  const needsFunction = (argument: Type | string): boolean =>
    typeof argument !== 'string' && (argument.kind === 'unknown' || signatureOf(argument) !== undefined);
  if (form.form === 'list' && type.arguments.slice(form.keyed ? 2 : 1).some(needsFunction)) {
    return skip('unsupported_type', type, 'needs a comparison function');
  }
  return firstOf(heldTypes(form), (held) => obstacleTo(held, context, entered));
}

export function signatureOf(type: Type): TypeOf<'function'> | undefined {
  const target = type.kind === 'pointer' ? type.to : type;
  if (target.kind === 'function') return target;
  const form = type.kind === 'library' ? libraryForm(type) : undefined;
  return form?.form === 'function' ? form.signature : undefined;
}

function obstacleToRecord(
  type: TypeOf<'record'>,
  context: ShapeContext,
  entered: Set<string>,
): Skip | undefined {
  if (entered.has(type.name)) return undefined;
  entered.add(type.name);
  const record = recordOf(type, context.unit);
  if (!record?.file) return skip('incomplete_record', type, 'is declared but not defined');
  const isPinned = record.traits && !record.traits.movable && !record.traits.copyable;
  return (
    obstacleToFilling(type, record, context) ??
    (isPinned ? skip('missing_fixture_strategy', type, 'can be neither copied nor moved') : undefined) ??
    firstOf(membersOf(record, context.unit), (member) => {
      // By convention such a pointer is the caller's own data, which may be null.
      if (!member.bounds && elementOf(member.type)?.kind === 'void') return undefined;
      const obstacle = obstacleToMember(member, context, entered);
      return (
        obstacle &&
        skip(obstacle.reason, type, `has the member ${member.name}: ${obstacle.detail.slice(0, -1)}`)
      );
    })
  );
}

/** Why a record cannot be made empty and then filled member by member. */
function obstacleToFilling(type: Type, record: RecordType, context: ShapeContext): Skip | undefined {
  const { traits } = record;
  if (traits?.abstract) return skip('abstract_record', type, 'is abstract');
  if (!isNameable(record)) return skip('non_public', type, 'has no name that a test can use');
  if (traits && !traits.destructible) return skip('non_public_lifecycle', type, 'has no public destructor');
  if (context.isObject(record.name) || !isOpen(record, context.unit)) {
    return skip('missing_fixture_strategy', type, 'is not a plain struct');
  }
  if (traits && !traits.aggregate && !traits.defaultConstructible) {
    return skip('unusable_constructor', type, 'has no default constructor');
  }
  if (heightOf(type, context.unit) <= Math.max(context.deepLevel, 1)) return undefined;
  return {
    reason: 'unsupported_type',
    detail: `${record.name} nests records more than ${context.deepLevel} deep.`,
    fix: `In .askeleton/config.yml: deep-level: ${heightOf(type, context.unit)}`,
  };
}

/** Whether it is defined, under a name that a test may write. */
export const isNameable = ({ file, anonymous, access }: RecordType | EnumType): boolean =>
  file !== undefined && !anonymous && access === 'public';

function isOpen(record: RecordType | undefined, unit: Unit): boolean {
  return (
    record !== undefined &&
    record.fields.every((field) => field.access === 'public' && field.type.kind !== 'reference') &&
    record.bases.every((base) => isOpen(recordOf(base, unit), unit))
  );
}

function heightOf(type: Type, unit: Unit): number {
  if (type.kind === 'array') return heightOf(type.of, unit);
  const record = recordOf(type, unit);
  if (!record) return 0;
  return 1 + Math.max(0, ...membersOf(record, unit).map((member) => heightOf(member.type, unit)));
}

function obstacleToMember(member: Member, context: ShapeContext, entered: Set<string>): Skip | undefined {
  const element = member.bounds && elementOf(member.type);
  if (element) return element.kind === 'void' ? undefined : obstacleTo(element, context, entered);
  if (member.type.const && (member.bits !== undefined || member.packed)) {
    return skip('unsupported_type', member.type, 'cannot be assigned');
  }
  return obstacleTo(member.type, context, entered);
}

/** A plain struct within a struct is filled as far as it can be. Any other member is filled whole or stays zero. */
export function isReadableMember(member: Member, context: ShapeContext): boolean {
  const record = recordOf(member.type, context.unit);
  if (record) return !obstacleToFilling(member.type, record, context);
  return !obstacleToMember(member, context, new Set());
}

/** Whether `expect` observes anything in a value of the type. */
export function isObservable(declared: Type, context: ShapeContext): boolean {
  const type = withoutReference(declared);
  switch (type.kind) {
    case 'bool':
    case 'integer':
    case 'float':
    case 'enum':
    case 'pointer':
      return true;
    case 'array':
      return Boolean(type.length) && isObservable(type.of, context);
    case 'record': {
      const record = recordOf(type, context.unit);
      if (!record || !isNameable(record)) return false;
      return membersOf(record, context.unit).some((member) => isObservableMember(member, context));
    }
    case 'library': {
      const form = libraryForm(type);
      if (form?.form !== 'fields') return form !== undefined;
      return heldTypes(form).some((held) => isObservable(held, context));
    }
    default:
      return false;
  }
}

export function isObservableMember(member: Member, context: ShapeContext): boolean {
  return member.union !== 'mixed' && member.type.kind !== 'reference' && isObservable(member.type, context);
}

function firstOf<T>(items: T[], judge: (item: T) => Skip | undefined): Skip | undefined {
  for (const item of items) {
    const obstacle = judge(item);
    if (obstacle) return obstacle;
  }
  return undefined;
}
