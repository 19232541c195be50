import { sortedBy, unique, uniqueBy } from '../model/lists.js';
import { isWrapped, type Argument, type Operation, type StubClass } from '../model/operation.js';
import { typesWithin, withoutReference, type Type } from '../model/type.js';
import type { Callable, Global } from '../model/unit.js';
import type { TypeContext } from '../operations/objects.js';
import { isStandardHeader } from '../project/includes.js';
import { rankOfRole, roleOf } from '../roles/index.js';
import type { ArgumentNeeds } from '../roles/support/role.js';
import { fakeOf } from '../values/fakes.js';

/** What a set of operations uses, which the fixture has to make available. */
export interface Needs {
  callables: Callable[];
  /** Those of them that are called through a variadic wrapper. */
  wrapped: Callable[];
  globals: Global[];
  stubs: StubClass[];
  /** Every type that the code names. */
  named: Type[];
  /** The types whose values are read from a case or observed. */
  valued: Type[];
  /** The records that a variable is declared of. */
  declared: string[];
  systemIncludes: string[];
}

export function needsOf(operations: Operation[], context: TypeContext): Needs {
  const planned = operations.flatMap((operation) => operation.arguments);
  const needed = operations.flatMap(argumentNeedsOf);
  const byName = <Item extends { name: string }>(items: Item[]): Item[] =>
    uniqueBy(items, ({ name }) => name).sort((a, b) => (a.name < b.name ? -1 : 1));
  const stubs = byName(operations.flatMap(({ form }) => (form.kind === 'stub' ? [form.stub] : [])));
  const used = new Set(operations.map(({ callable }) => callable?.id));
  const faked = context.faked.map(({ callable }) => callable);
  const fakes = [
    ...faked.map((callable) => fakeOf(callable, context)),
    ...stubs.flatMap(({ overrides }) => overrides.map(({ method }) => fakeOf(method, context))),
  ];
  const valued = [
    ...operations.flatMap((operation) => valuedTypes(operation, context)),
    ...fakes.flatMap((fake) => fake.valued),
  ];
  const made = operations.flatMap(({ result }) =>
    result.object?.holding === 'value' ? [result.object.class] : [],
  );
  const named = [
    ...needed.flatMap(({ argument, named }) => (named ? [argument.type, named] : [argument.type])),
    ...operations.map(({ result }) => result.type),
    ...made.map((name): Type => ({ kind: 'record', name })),
    ...valued,
    ...faked.flatMap(({ returns, parameters }) => [returns, ...parameters.map(({ type }) => type)]),
  ];
  const passedByValue = [
    ...planned.map(({ type }) => type),
    ...fakes.flatMap(({ type }) => [type.returns, ...type.parameters]),
  ].flatMap((type) => (type.kind === 'record' ? [type.name] : []));
  const wrapped = unique(operations.filter(isWrapped).flatMap(({ callable }) => callable ?? []));
  const includes = [
    ...unique(
      sortedBy(needed, ({ argument }) => rankOfRole(argument)).flatMap(({ include }) => include ?? []),
    ),
    ...(operations.some(isWrapped) ? ['stdarg.h'] : []),
    ...(operations.some(({ form }) => 'isOfLibrary' in form)
      ? context.unit.systemIncludes.filter((header) => !isStandardHeader(header))
      : []),
    ...(stubs.length > 0 ? ['string'] : []),
    ...(context.unit.language === 'c++' ? ['utility'] : []),
  ];
  return {
    callables: context.unit.callables.filter(({ id }) => used.has(id)),
    wrapped,
    globals: byName(needed.flatMap(({ global }) => global ?? [])),
    stubs,
    named,
    valued,
    declared: unique([...made, ...passedByValue]),
    systemIncludes: includes,
  };
}

function argumentNeedsOf(operation: Operation): (ArgumentNeeds & { argument: Argument })[] {
  return operation.arguments.map((argument) => ({
    argument,
    ...roleOf(argument).needs(argument, operation),
  }));
}

function valuedTypes(operation: Operation, context: TypeContext): Type[] {
  const { result } = operation;
  const types = argumentNeedsOf(operation).flatMap(({ valued }) => valued ?? []);
  const returned = withoutReference(result.type);
  const isAddress = returned.kind === 'pointer' && !result.pointee && result.countedBy === undefined;
  if (!result.observed || result.getter || isAddress) return types;
  const holdsObject = typesWithin(returned).some((part) => part !== returned && context.classOfValue(part));
  return [...types, ...(holdsObject ? valuesBesideObjects(returned, context) : [returned])];
}

/** The project's enums and plain structs in a type such as `std::expected<Widget, Fault>`. Its objects stay undescribed. */
function valuesBesideObjects(holder: Type, context: TypeContext): Type[] {
  return typesWithin(holder).filter(
    (part) => part.kind === 'enum' || (part.kind === 'record' && !context.classOfValue(part)),
  );
}
