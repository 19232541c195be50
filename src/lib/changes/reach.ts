import { simpleClassName } from '../analyze/declarations/scope.js';
import { symbolOf } from '../analyze/symbols.js';
import { memoised } from '../model/memo.js';
import { typesWithin } from '../model/type.js';
import type { Callable, Unit, UnitSymbol } from '../model/unit.js';
import { isSource } from '../project/paths.js';

/** A word that code must hold to use a symbol, and the header that it must include, where it must. */
export interface Lead {
  word: string;
  header?: string;
}

const symbolsOf = (unit: Unit | undefined): Map<string, UnitSymbol> => unit?.symbols ?? new Map();

/** The symbols that are not what they were. One that `elsewhere` had in the same form has only moved. */
export function editedSymbols(head: Unit, base: Unit | undefined, elsewhere: Unit[]): string[] {
  const now = symbolsOf(head);
  const isEdited = ([key, { fingerprint }]: [string, UnitSymbol]): boolean => {
    if (fingerprint === undefined) return false;
    const before = symbolsOf(base).get(key);
    if (before?.fingerprint === undefined) {
      return !elsewhere.some((unit) => symbolsOf(unit).get(key)?.fingerprint === fingerprint);
    }
    // The same tokens mean something else once an overload or a destructor is gone.
    return (
      before.fingerprint !== fingerprint ||
      before.uses.some((used) => !now.has(used) && symbolsOf(base).has(used))
    );
  };
  return [...now].filter(isEdited).map(([key]) => key);
}

/** The symbols that reach an edited one, or one of another unit whose link name is in `linked`. */
export function reachingSymbols(unit: Unit, edited: string[], linked: Set<string>): Set<string> {
  const found = new Set(edited);
  const users = new Map<string, string[]>();
  for (const [key, { fingerprint, linkName, uses }] of symbolsOf(unit)) {
    if (fingerprint === undefined && linkName !== undefined && linked.has(linkName)) found.add(key);
    for (const used of uses) memoised(users, used, () => []).push(key);
  }
  for (const key of found) for (const user of users.get(key) ?? []) found.add(user);
  return found;
}

/** What other units can see of these symbols: their link names, and how to find the code that uses them. */
export function exposureOf(unit: Unit, keys: Set<string>): { linkNames: string[]; leads: Lead[] } {
  const callables = new Map(unit.callables.map((callable) => [symbolOf(callable), callable]));
  const linkNames: string[] = [];
  const leads: Lead[] = [];
  for (const key of keys) {
    const { fingerprint, linkName } = symbolsOf(unit).get(key) ?? {};
    const callable = callables.get(key);
    if (fingerprint === undefined) continue;
    if (linkName !== undefined) linkNames.push(linkName);
    if (callable) {
      const isInHeader = !isSource(callable.definition?.file ?? unit.file);
      if (linkName !== undefined || isInHeader) leads.push(leadTo(callable));
    } else if (linkName !== undefined) {
      leads.push({ word: /~(\w+)/.exec(key)?.[1] ?? key.replace(/^.* /, '') });
    }
  }
  return { linkNames, leads };
}

function leadTo({ name, owner, header, parameters }: Callable): Lead {
  const needed = owner === undefined ? {} : { header };
  if (!/^operator\b/.test(name)) return { word: name, ...needed };
  // An operator is used without its name, so its class has to do.
  const operand = parameters
    .flatMap(({ type }) => typesWithin(type))
    .find(({ kind }) => kind === 'record' || kind === 'enum');
  const className = owner ?? (operand && 'name' in operand ? operand.name : name);
  return { word: simpleClassName(className), ...needed };
}
