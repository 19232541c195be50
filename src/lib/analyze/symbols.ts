import { appendTo } from '../model/lists.js';
import { typesWithin, type Type } from '../model/type.js';
import type { Callable, UnitSymbol } from '../model/unit.js';
import type { BodyReading } from './bodies/body-reader.js';
import type { Catalog } from './declarations/catalog.js';
import { simpleClassName, type FunctionEntry } from './declarations/scope.js';
import type { Fingerprints } from './fingerprints.js';

/** The instances of a template are one symbol. */
export const symbolOf = ({ template, id }: Callable): string => template?.pattern ?? id;

const wordsIn = (text: string): string[] => text.match(/[^\s:<>,*&()]+/g) ?? [];

/** Who uses what within a unit. Types, constants and variables go by their simple names. */
export function symbolsOf(
  catalog: Catalog,
  readings: Map<FunctionEntry, BodyReading>,
  fingerprints: Fingerprints,
): Map<string, UnitSymbol> {
  const symbols = new Map<string, UnitSymbol>();
  const dataNamed = (name: string): string[] => [
    ...(catalog.data.has(name) ? [`data ${name}`] : []),
    ...(catalog.enumerators.has(name) ? [`enumerator ${name}`] : []),
  ];
  // What initialisers may name, and the conversions that may run wherever a class is used.
  const named = new Map<string, string[]>();
  const implicit = new Map<string, string[]>();

  for (const entry of [...catalog.functions.values(), ...catalog.destructors.values()]) {
    const { callable, definition } = entry;
    const key = symbolOf(callable);
    const reading = readings.get(entry);
    const types = [callable.returns, ...callable.parameters.map(({ type }) => type)].flatMap(typesWithin);
    const typeNames = types.flatMap((type) => [type.alias ?? '', 'name' in type ? type.name : '']);
    const names = [...wordsIn([callable.owner ?? '', ...typeNames].join(' ')), ...(reading?.names ?? [])];
    const callees = [...(reading?.callees ?? [])].map((callee) => symbolOf(callee.callable));
    const owned = [
      callable.returns,
      ...callable.parameters.map(({ type }) => type),
      ...(reading?.owned ?? []),
    ];
    const made =
      callable.kind === 'constructor' && callable.owner !== undefined ? [endOf(callable.owner)] : [];
    const ends = [
      ...made,
      ...owned.flatMap(heldBy).map(endOf),
      ...(reading?.deleted ?? []).flatMap(heldBy).map(deletionOf),
    ];
    const earlier = symbols.get(key);
    const isExternC = !catalog.isCpp || entry.declarations.some(({ specifiers }) => specifiers.has('"C"'));
    symbols.set(key, {
      fingerprint: earlier?.fingerprint ?? (definition && fingerprints.ofFunction(entry)),
      body: earlier?.body ?? fingerprints.bodyOf(entry),
      besidesBody: earlier?.besidesBody ?? fingerprints.besidesBody(entry),
      linkName: callable.internal ? undefined : isExternC && !callable.owner ? callable.name : key,
      uses: [
        ...new Set([
          ...(earlier?.uses ?? []),
          ...callees,
          ...(catalog.isCpp ? ends : []),
          ...names.flatMap(dataNamed),
        ]),
      ],
    });
    appendTo(named, callable.name, key);
    if (callable.owner !== undefined && callable.name.startsWith('operator '))
      appendTo(implicit, simpleClassName(callable.owner), key);
  }
  if (catalog.isCpp) addDestruction(symbols, catalog);

  for (const [name, declarations] of catalog.data) {
    const uses = new Set(implicit.get(name));
    for (const declaration of declarations) {
      const isInitialized = declaration.head.includes(' = ') || declaration.name !== undefined;
      for (const range of fingerprints.rangesOf(declaration)) {
        for (const word of new Set(catalog.text.tokens.slice(range))) {
          for (const key of [...dataNamed(word), ...((isInitialized && named.get(word)) || [])])
            uses.add(key);
        }
      }
    }
    const key = `data ${name}`;
    const fingerprint = declarations.size > 0 ? fingerprints.ofData(declarations) : undefined;
    symbols.set(key, {
      fingerprint,
      linkName: catalog.linkedData.has(name) ? key : undefined,
      uses: [...uses],
    });
  }
  for (const [name, values] of catalog.enumerators) {
    symbols.set(`enumerator ${name}`, { fingerprint: [...values].sort().join(), uses: [] });
  }
  return symbols;
}

const endOf = (record: string): string => `end of ${simpleClassName(record)}`;

const deletionOf = (record: string): string => `deletion of ${simpleClassName(record)}`;

/** The classes whose objects end with a value of this type. */
function heldBy(type: Type): string[] {
  if (type.kind === 'array') return heldBy(type.of);
  if (type.kind !== 'library') return type.kind === 'record' ? [type.name] : [];
  return type.arguments.flatMap((argument) => (typeof argument === 'string' ? [] : heldBy(argument)));
}

/** The end of an object runs its destructor and ends its parts. One that is deleted may be of a derived class. */
function addDestruction(symbols: Map<string, UnitSymbol>, catalog: Catalog): void {
  const uses = new Map<string, string[]>();
  for (const { callable } of catalog.destructors.values())
    appendTo(uses, endOf(callable.owner ?? ''), symbolOf(callable));
  for (const { record, bases } of catalog.records.values()) {
    const parts = [
      ...bases.map((base) => base.record.name),
      ...record.fields.flatMap(({ type }) => heldBy(type)),
    ];
    for (const part of parts) appendTo(uses, endOf(record.name), endOf(part));
    appendTo(uses, deletionOf(record.name), endOf(record.name));
    for (const base of bases) appendTo(uses, deletionOf(base.record.name), deletionOf(record.name));
  }
  for (const [key, used] of uses) symbols.set(key, { uses: [...new Set(used)] });
}
