import { suggests } from '../../model/guesses.js';
import { spellResolved } from '../../model/spelling.js';
import type { Type } from '../../model/type.js';
import { INT } from '../../values/built-in.js';
import { innerScope, type Argument, type Scope, type Template, type TemplateParameter } from './scope.js';
import { qualify, spellArgument } from './spelling.js';
import { bind, distinct } from './template-arguments.js';
import { baseTypeOf } from './types.js';

const GUESSED_TYPES: Type[] = [
  INT,
  { kind: 'float', name: 'double' },
  { kind: 'library', name: 'std::string', arguments: [] },
];

const UNSIGNED: Type = { kind: 'integer', name: 'unsigned int', bits: 32, signed: false };
/** Tried, in this order, for a template whose constraints refuse all of the above. */
const FURTHER_TYPES: Type[] = [
  UNSIGNED,
  { kind: 'bool' },
  { kind: 'library', name: 'std::vector', arguments: [INT] },
  { kind: 'library', name: 'std::array', arguments: [INT, '4'] },
  { kind: 'pointer', to: INT },
  { kind: 'pointer', to: { kind: 'function', returns: INT, parameters: [INT], variadic: false } },
];
const GUESSED_NUMBER = '4';

/** Argument lists worth trying for the parameters that have no default. None if one is a template. */
export function guessedArguments(template: Template): Argument[][] {
  const parameters = template.parameters.slice(
    0,
    template.parameters.findLastIndex((one) => !one.default) + 1,
  );
  if (parameters.some(({ kind }) => kind === 'template')) return [];
  const guess = (type: Type): Argument[] =>
    parameters.map((parameter) =>
      parameter.kind === 'type' ? guessedType(parameter, type) : guessedValue(parameter, template.scope),
    );
  const lists = GUESSED_TYPES.map(guess);
  if (parameters.at(-1)?.pack) lists[1]?.splice(-1);
  // Chosen before it is known to be needed, so that one run of the compiler answers all the questions.
  const further = [...GUESSED_TYPES, ...FURTHER_TYPES]
    .map((type) => guess(type).map((argument, at) => fitted(argument, parameters[at], template.scope)))
    .filter((list) => meetsConstraints(template, list));
  const isAnyAccepted = lists.filter((list) => meetsConstraints(template, list)).length > 0;
  return isAnyAccepted || further.length === 0 ? distinct(lists) : further.slice(0, 1);
}

/** The argument if the parameter's concept accepts it, else the first type that the concept does accept. */
function fitted(argument: Argument, parameter: TemplateParameter | undefined, scope: Scope): Argument {
  if (!parameter?.concept) return argument;
  return typeMeeting(parameter.concept, scope, argument) ?? argument;
}

/** The first of our types that a concept accepts. `preferred` is tried before them. */
export function typeMeeting<Preferred extends Argument>(
  concept: string,
  scope: Scope,
  preferred: Preferred,
): Type | Preferred | undefined {
  const candidates = [preferred, ...GUESSED_TYPES, ...FURTHER_TYPES];
  return candidates.filter((type) => holds(applied(concept, type, scope), scope))[0];
}

function meetsConstraints(template: Template, list: Argument[]): boolean {
  const { parameters, declaration } = template;
  if (!declaration.constraints && !parameters.some(({ concept }) => concept)) return true;
  const scope = bind(template, list)?.scope;
  if (!scope) return false;
  const conditions = [
    ...parameters.flatMap(({ concept }, at) =>
      concept && list[at] ? applied(concept, list[at], scope) : [],
    ),
    ...(declaration.constraints ?? []).map((constraint) => qualify(constraint, scope)),
  ];
  return conditions.map((condition) => holds(condition, scope)).every(Boolean);
}

/** `std::convertible_to<T, int>` for the concept `std::convertible_to<int>` and the argument `T`. */
function applied(concept: string, argument: Argument, scope: Scope): string {
  const [, name = concept, rest] = /^(.*?) ?< ?(.*)>$/.exec(qualify(concept, scope)) ?? [];
  const qualified = rest === undefined ? qualify(name, scope) : name;
  return `${qualified}< ${spellArgument(argument)}${rest ? `, ${rest}` : ''} >`;
}

/** False also until the compiler has answered, and where the condition names what the unit does not include. */
const holds = (condition: string, { catalog }: Scope): boolean =>
  catalog.text.probe.counts([`bool(${condition})`])?.[0] === 1;

/** By convention, some names stand for an iterator over the type or a function of it. */
function guessedType({ name }: TemplateParameter, type: Type): Type {
  if (suggests(name, 'iteratorType')) return { kind: 'pointer', to: type };
  const isTest = suggests(name, 'predicateType');
  if (!isTest && !suggests(name, 'functionType')) return type;
  const parameters = suggests(name, 'binaryFunctionType') ? [type, type] : [type];
  return {
    kind: 'pointer',
    to: { kind: 'function', returns: isTest ? { kind: 'bool' } : type, parameters, variadic: false },
  };
}

function guessedValue({ node }: TemplateParameter, scope: Scope): string {
  const type = baseTypeOf(node, innerScope(scope, { quiet: true }));
  if (spellResolved(type) === 'bool') return 'true';
  const enumerator = type.kind === 'enum' ? scope.catalog.enums.get(type.name)?.enumerators[0] : undefined;
  return enumerator?.qualifiedName ?? GUESSED_NUMBER;
}
