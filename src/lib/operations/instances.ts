// Objects that the configuration says how to make.
import { simpleName } from '../model/names.js';
import type { Form, MadeObject, Operation } from '../model/operation.js';
import type { InstanceStrategy, OwnerStrategy, ExpressionKind } from '../model/strategies.js';
import { typesWithin, type Type } from '../model/type.js';
import type { Callable, RecordType, Unit } from '../model/unit.js';
import { planConstructed } from './calls.js';
import { yieldsPointer } from './factories.js';
import type { TypeContext } from './objects.js';

/** The producer that `instance_strategies.json` or `type_factories.json` names for a class. */
export function planConfiguredProducer(record: RecordType, context: TypeContext): Operation | undefined {
  const { name } = record;
  const instance = context.configured(context.strategies.instances.types, name);
  if (instance) return planInstance(`configured ${name}`, name, instance, context);
  const factory = context.configured(context.strategies.factories.types, name);
  if (!factory) return undefined;
  if (factory.strategy !== 'factory') {
    return {
      id: `configured ${name}`,
      name: simpleName(name),
      form: { kind: 'zeroed' },
      arguments: [],
      result: planConstructed(name, context),
    };
  }
  const subject = yieldsPointer(factory.expr, { kind: 'record', name }, context) ? 'pointer' : 'value';
  return planInstance(`configured ${name}`, name, { expr: factory.expr, subject }, context);
}

/** The producer that `instance_strategies.json` names for the receiver of this one method. */
export function planOwnReceiver(callable: Callable, context: TypeContext): Operation | undefined {
  const { id, qualifiedName, owner } = callable;
  const entries = Object.entries(context.strategies.instances.functions);
  const [, strategy] = entries.find(([name]) => `::${qualifiedName}`.endsWith(`::${name}`)) ?? [];
  return strategy && owner ? planInstance(`configured ${id}`, owner, strategy, context) : undefined;
}

function planInstance(
  id: string,
  record: string,
  strategy: InstanceStrategy,
  { unit }: TypeContext,
): Operation {
  const value: Type = { kind: 'record', name: record };
  const types: Record<ExpressionKind, Type> = {
    value,
    pointer: { kind: 'pointer', to: value },
    reference: { kind: 'reference', to: value, rvalue: false },
  };
  const object: MadeObject = { class: record, holding: strategy.subject, const: false };
  return {
    id,
    name: simpleName(record),
    form: formOf(strategy, unit),
    arguments: [],
    result: { type: types[strategy.subject], observed: false, object },
  };
}

function formOf(strategy: InstanceStrategy, unit: Unit): Form {
  if ('expr' in strategy) return { kind: 'expression', code: strategy.expr };
  const owner = { code: strategy.ownerExpr, subject: strategy.ownerSubject };
  return { kind: 'expression', code: callOnOwner(strategy, unit), owner };
}

/** `callable` is `root` or `child(0)`. What C has for a method is a function that takes the owner first. */
function callOnOwner({ callable, ownerType, ownerSubject }: OwnerStrategy, unit: Unit): string {
  const name = simpleName(callable.replace(/\(.*/, '').trim());
  const list = /\(.*/.exec(callable)?.[0] ?? '()';
  const isPointer = ownerSubject === 'pointer';
  const first = unit.callables.find((each) => each.name === name)?.parameters[0]?.type;
  const isOwner = (type: Type): boolean =>
    type.alias === ownerType || (type.kind === 'record' && simpleName(type.name) === ownerType);
  if (unit.language !== 'c' || !first || !typesWithin(first).some(isOwner))
    return `$owner${isPointer ? '->' : '.'}${name}${list}`;
  const wantsPointer = first.kind === 'pointer';
  const operator = isPointer === wantsPointer ? '' : wantsPointer ? '&' : '*';
  return `${name}(${operator}$owner${/^\(\s*\)/.test(list) ? '' : ', '}${list.slice(1)}`;
}
