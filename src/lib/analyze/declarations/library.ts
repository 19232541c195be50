import table from '../../../../data/system_types.json' with { type: 'json' };
import { typesWithin, type Type } from '../../model/type.js';
import { builtinType } from './built-in.js';
import type { Step } from './paths.js';
import { innerScope, type Argument, type Scope } from './scope.js';
import { spellArgument, spellArguments } from './spelling.js';
import { declareSystemEnum } from './system-enums.js';

const TYPEDEFS = new Map(Object.entries(table.typedefs));
const SYNONYMS = new Map(Object.entries(table.synonyms));
const PREFIXES = new Map(Object.entries(table.characterPrefixes));
const DURATIONS = new Map(Object.entries(table.durations));
const CLASSES = new Set([
  ...table.classes,
  ...table.characterTemplates.flatMap((name) =>
    [...PREFIXES.values()].map((prefix) => `std::${prefix}${name}`),
  ),
  ...[...DURATIONS.values()].map((name) => `std::chrono::${name}`),
]);

const library = (name: string, list: Argument[] = []): Type => ({ kind: 'library', name, arguments: list });

export const isDependent = (argument: Argument): boolean =>
  typeof argument === 'string'
    ? argument.includes('$')
    : typesWithin(argument).some(
        (part) =>
          part.kind === 'unknown' ||
          (part.kind === 'library' &&
            part.arguments.some((inner) => typeof inner === 'string' && isDependent(inner))),
      );

/** The qualified name of something that the project does not declare, given the using-directives. */
export function libraryName({ name, arguments: list }: Step, scope: Scope): string {
  const namespaces: string[] = [];
  for (let outer: Scope | undefined = scope; outer; outer = outer.parent) {
    namespaces.push(...outer.systemNamespaces, ...outer.inherited.flatMap((other) => other.systemNamespaces));
    if (outer.kind === 'namespace' && outer.prefix === 'std::') namespaces.push('std');
  }
  if (scope.canonical || name === 'std' || TYPEDEFS.has(name) || CLASSES.has(name)) return name;
  const candidates = namespaces.map((namespace) => `${namespace}::${name}`);
  const known = candidates.find((candidate) => CLASSES.has(candidate));
  if (known !== undefined || candidates.length === 0) return known ?? name;
  if (/^(chrono|filesystem|pmr|ranges)$/.test(name)) return `std::${name}`;
  if (!list) return candidates.filter((candidate) => ask(candidate, scope) !== undefined)[0] ?? name;
  const isChrono = /^(duration|time_point)$/.test(name);
  return candidates.find((candidate) => candidate.includes('chrono') === isChrono) ?? name;
}

/** A type of a system header. `list` is absent where the name has no template arguments. */
export function systemType(spelled: string, list: Argument[] | undefined, scope: Scope): Type {
  const plain = spelled.replace(/(?<=^std::(?:\w+::)*)(__cxx11|__1|_V2)::/, '');
  const name = SYNONYMS.get(plain) ?? plain;
  if (list) return systemTemplate(name, list, scope);
  if (CLASSES.has(name) || name.startsWith('struct ')) return library(name);
  const builtin = builtinType(TYPEDEFS.get(name.replace(/^std::/, '')) ?? name, scope);
  if (builtin) return TYPEDEFS.has(name.replace(/^std::/, '')) ? { ...builtin, alias: name } : builtin;
  if (name.includes('$')) return { kind: 'unknown', name };
  if (scope.canonical) return library(name);

  const answer = askType(name, scope);
  const isEnum =
    !scope.quiet && scope.catalog.isCpp && scope.catalog.text.probe.counts([`__is_enum(${name})`])?.[0];
  if (isEnum && answer?.kind === 'library') return declareSystemEnum(name, answer.name, scope);
  if (!answer)
    return (ask(name, scope) === undefined && name.includes('<')) || scope.catalog.text.probe.refused(name)
      ? { kind: 'unknown', name }
      : library(name);
  const isPrivate = typesWithin(answer).some((part) => 'name' in part && /(^|::| )_[_A-Z]/.test(part.name));
  if (isPrivate || (answer.kind === 'library' && answer.name === name)) return library(name);
  // C++ has no `atomic_int`, so a test writes `_Atomic int`.
  return name.includes('enable_if') || answer.atomic ? answer : { ...answer, alias: name };
}

function systemTemplate(name: string, given: Argument[], scope: Scope): Type {
  const isDefault = (argument: Argument | undefined): boolean =>
    typeof argument === 'object' &&
    argument.kind === 'library' &&
    table.defaultArguments.includes(argument.name);
  const list = [...given];
  while (scope.canonical && !/pair|tuple/.test(name) && list.length > 1 && isDefault(list.at(-1))) list.pop();
  const [first = '', second] = list;

  const prefix = PREFIXES.get(spellArgument(first));
  const short = name.replace(/^std::basic_/, `std::${prefix}`);
  if (short !== name && CLASSES.has(short) && list.slice(1).every(isDefault)) return library(short);

  if (name === 'std::chrono::duration' && /^long( long)?$/.test(spellArgument(first))) {
    const [numerator = '1', denominator = '1'] = spellArgument(second ?? '').match(/\d+/g) ?? [];
    const unit = DURATIONS.get(`${numerator}/${denominator}`);
    if (unit !== undefined && scope.canonical) return library(`std::chrono::${unit}`);
  }
  // By the standard's convention these are alias templates.
  if (name.endsWith('_t') && !scope.canonical) {
    const spelling = name + spellArguments(list);
    return (
      (list.some(isDependent) ? undefined : askType(spelling, scope)) ?? { kind: 'unknown', name: spelling }
    );
  }
  return list.length > 0 ? library(name, list) : library(`${name}<>`);
}

function ask(spelling: string, scope: Scope): string | undefined {
  const { probe } = scope.catalog.text;
  return scope.quiet ? probe.knownType(spelling) : probe.type(spelling);
}

/** The type that the compiler gives for a spelling that is valid at the end of the unit. */
export function askType(spelling: string, scope: Scope): Type | undefined {
  const { catalog } = scope;
  const answer = ask(spelling, scope);
  if (answer === undefined) return undefined;
  // In C an enum is as good as an integer.
  const isSystemEnum = !catalog.isCpp && /^enum (?!\w)/.test(answer);
  const node = catalog.text.syntax.parseType(isSystemEnum ? 'int *' : answer);
  const { instantiation } = scope;
  const type =
    node &&
    catalog.recursion.typeOfDescriptor(node, innerScope(catalog.global, { canonical: true, instantiation }));
  return catalog.isCpp || type?.kind !== 'pointer' ? type : type.to;
}
