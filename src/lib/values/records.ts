// Which records, and which of their members, a case can hold and a test can observe.
import { isRegisterBlock } from '../model/registers.js';
import type { Skip } from '../model/skip.js';
import type { Type, TypeOf } from '../model/type.js';
import type { RecordType, Unit } from '../model/unit.js';
import type { Types } from './kinds/kind.js';
import { elementOf, membersOf, recordOf, type Member } from './members.js';
import { firstOf, isNameable, skip, type ShapeContext } from './support.js';

export function obstacleToRecord(
  type: TypeOf<'record'>,
  context: ShapeContext,
  entered: Set<string>,
  types: Types,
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
      const obstacle = obstacleToMember(member, context, entered, types);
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

function obstacleToMember(
  member: Member,
  context: ShapeContext,
  entered: Set<string>,
  types: Types,
): Skip | undefined {
  const element = member.bounds && elementOf(member.type);
  if (element) return element.kind === 'void' ? undefined : types.obstacleTo(element, context, entered);
  if (member.type.const && (member.bits !== undefined || member.packed)) {
    return skip('unsupported_type', member.type, 'cannot be assigned');
  }
  return types.obstacleTo(member.type, context, entered);
}

/** A plain struct within a struct is filled as far as it can be. Any other member is filled whole or stays zero. */
export function isReadableMember(member: Member, context: ShapeContext, types: Types): boolean {
  const record = recordOf(member.type, context.unit);
  if (record) return !obstacleToFilling(member.type, record, context);
  return !obstacleToMember(member, context, new Set(), types);
}

export function isObservableMember(member: Member, context: ShapeContext, types: Types): boolean {
  // A look at a device's registers would be a read that the case has to supply.
  const isPeripheral =
    member.type.kind === 'pointer' && isRegisterBlock(recordOf(member.type.to, context.unit));
  if (isPeripheral && context.unit.isFirmware) return false;
  return (
    member.union !== 'mixed' && member.type.kind !== 'reference' && types.isObservable(member.type, context)
  );
}
