// Objects that the configuration says how to make.
import { simpleName } from '../model/names.js';
import type { MadeObject, Operation } from '../model/operation.js';
import type { InstanceStrategy } from '../model/strategies.js';
import type { Type } from '../model/type.js';
import type { Callable, RecordType } from '../model/unit.js';
import { planConstructed } from './calls.js';
import { yieldsPointer } from './factories.js';
import type { TypeContext } from './objects.js';

/** The producer that `instance_strategies.json` or `type_factories.json` names for a class. */
export function planConfiguredProducer(record: RecordType, context: TypeContext): Operation | undefined {
  const { name } = record;
  const instance = context.configured(context.strategies.instances.types, name);
  if (instance) return planInstance(`configured ${name}`, name, instance);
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
  return planInstance(`configured ${name}`, name, { expr: factory.expr, subject });
}

/** The producer that `instance_strategies.json` names for the receiver of this one method. */
export function planOwnReceiver(callable: Callable, context: TypeContext): Operation | undefined {
  const { id, qualifiedName, owner } = callable;
  const entries = Object.entries(context.strategies.instances.functions);
  const [, strategy] = entries.find(([name]) => `::${qualifiedName}`.endsWith(`::${name}`)) ?? [];
  return strategy && owner ? planInstance(`configured ${id}`, owner, strategy) : undefined;
}

function planInstance(id: string, record: string, strategy: InstanceStrategy): Operation {
  const value: Type = { kind: 'record', name: record };
  const types: Record<InstanceStrategy['subject'], Type> = {
    value,
    pointer: { kind: 'pointer', to: value },
    reference: { kind: 'reference', to: value, rvalue: false },
  };
  const object: MadeObject = { class: record, holding: strategy.subject, const: false };
  const form = { kind: 'expression', ...instanceCode(strategy) } as const;
  return {
    id,
    name: simpleName(record),
    form,
    arguments: [],
    result: { type: types[strategy.subject], observed: false, object },
  };
}

function instanceCode(strategy: InstanceStrategy): { code: string; owner?: string } {
  if ('expr' in strategy) return { code: strategy.expr };
  const call =
    simpleName(strategy.callable.replace(/\(.*/, '')) + (/\(.*/.exec(strategy.callable)?.[0] ?? '()');
  return {
    owner: strategy.ownerExpr,
    code: `$owner${strategy.ownerSubject === 'pointer' ? '->' : '.'}${call}`,
  };
}
