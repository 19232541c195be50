import type { Renderer } from '../../build/templates.js';
import { unique } from '../../model/lists.js';
import type { Operation, Plan } from '../../model/operation.js';
import { spell } from '../../model/spelling.js';
import { classOf, collectsPointers, objectArgumentsOf } from '../../operations/life-cycle.js';
import { protocolStepOf, successCondition } from '../../operations/protocols.js';
import { caseInputs, DIALECTS } from '../../render/dialect.js';
import { namesFor } from '../../render/reach.js';
import { pointerTo, type Names, type ObjectVariable, type Site } from '../../model/site.js';
import { resultChecks, statementOf } from '../../render/statement.js';
import { isAmbient, takesAddress, takesObject } from '../../roles/index.js';

/** In a thunk an argument's key is its position, and the result's is this. */
export const RESULT_KEY = 'r';
export const argumentKey = (index: number): string => `a${index}`;

/** The operation that a compiler's message about this file name is about. */
export function thunkIndexOf(file: string): number | undefined {
  const index = /(?:^|\/)thunk-(\d+)$/.exec(file)?.[1];
  return index === undefined ? undefined : Number(index);
}

/** One function for each operation, with the same statements that a test would have. */
export function renderThunks(operations: Operation[], plan: Plan, renderer: Renderer): string {
  const names = namesFor(plan.unit);
  const indexes = new Map([...plan.classes.keys()].map((key, index) => [key, index]));
  const made = unique(operations.flatMap(({ result }) => result.object?.class ?? []));
  const taken = new Set(operations.flatMap(objectArgumentsOf).map((argument) => argument.class));
  const upcasts = made.flatMap((from) =>
    classOf(plan, from)
      .kinds.filter(
        (to) =>
          to !== from &&
          taken.has(to) &&
          plan.unit.records.get(to)?.traits &&
          plan.unit.records.get(from)?.access !== 'private',
      )
      .map((to) => ({ from, to, fromIndex: indexes.get(from), toIndex: indexes.get(to) })),
  );
  const thunks = operations.map((operation) => thunkLines(operation, plan, names, indexes));
  return renderer.render('explorer/thunks.cpp', { thunks, upcasts, warmUps: warmUpsOf(operations, plan) });
}

/** For each maker of another library that needs no object, a statement that calls it and releases the result. */
function warmUpsOf(operations: Operation[], plan: Plan): { index: number; code: string }[] {
  const codeOf = (operation: Operation | undefined): string | undefined =>
    operation?.form.kind === 'expression' && operation.form.isOfLibrary ? operation.form.code : undefined;
  return operations.flatMap((operation, index) => {
    const made = operation.arguments.length === 0 && codeOf(operation) && operation.result.object;
    const release = made && classOf(plan, made.class).releasers.map(codeOf).find(Boolean);
    return release
      ? { index, code: `if (auto made = ${codeOf(operation)}) ${release.replace('$0', 'made')};` }
      : [];
  });
}

function thunkLines(
  operation: Operation,
  plan: Plan,
  names: Names,
  classIndexes: Map<string, number>,
): string[] {
  const fetched: string[] = [];
  const objects = operation.arguments.map((argument, index): ObjectVariable | undefined => {
    if (!takesObject(argument)) return undefined;
    const pointer = spell(classOf(plan, argument.class).pointer);
    const place = `(${index}, ${classIndexes.get(argument.class)})`;
    const name = `askeleton_${argumentKey(index)}`;
    fetched.push(`auto ${name} = (${pointer})askeleton_argument${place};`);
    const owned = `(${pointer})askeleton_moved_argument${place}`;
    return {
      name,
      class: argument.class,
      holding: 'pointer',
      const: false,
      count: `askeleton_argument_count(${index})`,
      owned,
    };
  });
  const site: Site = {
    dialect: DIALECTS['c++'],
    inputs: caseInputs(argumentKey),
    names,
    hoists: true,
    variable: (index) => `askeleton_${argumentKey(index)}`,
    object: (index) => objects[index],
    isGiven(index) {
      const argument = operation.arguments[index];
      const varies =
        isAmbient(argument) ||
        (argument?.nullable && (!takesObject(argument) || argument.pass === 'address'));
      return varies ? `askeleton_is_given(${index})` : true;
    },
  };
  const statement = statementOf(operation, site);
  const result = 'askeleton_result';
  const keeps =
    operation.result.observed || (operation.result.object && operation.result.object.through === undefined);
  const checks = [
    ...resultChecks(operation, result, site).map(
      ({ key, expression, ifSet }) =>
        `${ifSet ? `if (${result}) ` : ''}expect("${RESULT_KEY}${key}", ${expression});`,
    ),
    ...statement.observed.map(({ index, expression }) => {
      const given = isAmbient(operation.arguments[index]) || site.isGiven(index);
      return `${given === true ? '' : `if (${given}) `}expect("${argumentKey(index)}", ${expression});`;
    }),
  ];
  return [
    ...fetched,
    ...statement.before,
    'askeleton_call_begins();',
    ...(keeps || !statement.expression ? statement.keep(result) : [`(void)(${statement.expression});`]),
    ...operation.arguments.flatMap((argument, index) =>
      takesAddress(argument) ? `askeleton_replace_argument(${index}, (void*)${objects[index]?.name});` : [],
    ),
    'askeleton_call_ends();',
    ...(checks.length > 0 ? [`if (askeleton_is_watched()) { ${checks.join(' ')} }`] : []),
    ...protocolLines(operation, result, plan),
    ...madeLines(operation, result, site, plan, classIndexes),
    'askeleton_run_rest();',
  ];
}

function protocolLines(operation: Operation, result: string, plan: Plan): string[] {
  const step = protocolStepOf(plan, operation);
  if (!step) return [];
  const { index } = step.protocol;
  if (step.does === 'close') return [`askeleton_closed(${index});`];
  const succeeded = successCondition(operation, result, plan.unit);
  return [`askeleton_${step.does === 'open' ? 'opened' : 'formatted'}(${index}, ${succeeded});`];
}

function madeLines(
  operation: Operation,
  result: string,
  site: Site,
  plan: Plan,
  classIndexes: Map<string, number>,
): string[] {
  const { object: made, countedBy } = operation.result;
  if (!made) return [];
  const name = made.through === undefined ? result : site.variable(made.through);
  const record = plan.unit.records.get(made.class);
  const isStub = operation.form.kind === 'stub';
  const owns = made.holding === 'value' || made.holding === 'smart';
  const flags = [
    owns && `(std::is_trivially_destructible_v<decltype(${name})> ? 0 : ASKELETON_DESTROYED)`,
    made.holding === 'value' && 'ASKELETON_VARIABLE',
    (record?.traits?.polymorphic || isStub) && 'ASKELETON_POLYMORPHIC',
    !record && !isStub && 'ASKELETON_HANDLE',
    made.holding === 'value' && collectsPointers(plan, made.class) && 'ASKELETON_COLLECTS',
  ].filter(Boolean);

  const kinds = classOf(plan, made.class).kinds;
  const isTaken = [...plan.operations.values()].some((other) =>
    objectArgumentsOf(other).some(({ pass, class: key }) => pass === 'unique' && kinds.includes(key)),
  );
  const moves = isTaken && made.holding === 'value' && (record?.traits?.movable || isStub);
  const fields = [
    `(void*)${made.holding === 'pointer' || made.holding === 'smart' ? pointerTo({ ...made, name }) : `__builtin_addressof(${name})`}`,
    classIndexes.get(made.class),
    flags.join(' | ') || '0',
    owns ? `__builtin_addressof(${name}), sizeof ${name}` : 'nullptr, 0',
    countedBy === undefined ? '0' : `(size_t)${site.variable(countedBy)}`,
    moves ? `askeleton::move_to_heap<${made.class}>` : 'nullptr',
  ];
  return [`askeleton_made({${fields.join(', ')}});`];
}
