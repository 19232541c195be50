// The helpers of the project's own tests that make what a unit's callables take: a filled database, an in-memory fake.
import { resolve } from 'node:path';
import { suggests } from '../model/guesses.js';
import { memoised } from '../model/memo.js';
import { simpleName } from '../model/names.js';
import type { Project } from '../model/project.js';
import { typesWithin, type Type } from '../model/type.js';
import type { Callable, Unit } from '../model/unit.js';
import { looksLikeCxx, withoutComments } from '../project/language.js';
import { readTextOrNothing, withoutExtension } from '../project/paths.js';
import { perRun } from '../system/run-state.js';

const MAX_HEADERS = 3;
/** A helper that brings a test framework, a `main` or a copy of the code under test cannot be part of another program. */
const NOT_REUSABLE =
  /#\s*include\s*[<"]([^">]*\b(gtest|gmock|catch2?|doctest|unity|cmocka|CppUTest|boost\/test)\b|check\.h|[^">]*\.(c|cc|cpp)")|\bmain\s*\(/;

const codeByProject = perRun(() => new Map<Project, Map<string, string>>());

/** The test headers that declare a function which returns such an object, or a subclass of its class. */
export function helperHeadersFor(project: Project, unit: Unit): string[] {
  const headers = [...memoised(codeByProject(), project, () => reusableHelpersOf(project))].filter(
    ([file, code]) =>
      !unit.files.includes(file) && (unit.language === 'c++' || (file.endsWith('.h') && !looksLikeCxx(code))),
  );
  if (headers.length === 0) return [];
  const wanted = wantedRecordsOf(unit);
  const aliases = [...unit.aliases.values()].filter(({ type }) =>
    recordsIn(type).some((key) => wanted.has(key)),
  );
  const names = [...wanted, ...aliases.map(({ name }) => name)].map((name) =>
    simpleName(name).replace(/^struct |\W/g, ''),
  );
  const any = `\\b(${names.join('|')})\\b`;
  const makes = new RegExp(
    `^[\\w:<\\s]*${any}[\\s*>]+\\w+\\s*\\(|\\b(class|struct)\\s+\\w+\\s*(final\\s*)?:[\\w:\\s]*${any}`,
    'm',
  );
  return headers
    .flatMap(([file, code]) => (names.length > 0 && makes.test(code) ? file : []))
    .slice(0, MAX_HEADERS);
}

/**
 * `wider` is the unit with those headers included. Of their functions only the makers of wanted objects and their
 * releases are kept: the rest assert or print, or would turn a plain struct, whose stored cases list its members, into an object.
 */
export function withOnlyMakers(wider: Unit, unit: Unit): Unit {
  const wanted = wantedRecordsOf(unit);
  const known = new Set(unit.callables.map(({ id }) => id));
  const isWanted = (type: Type | undefined): boolean => recordsIn(type).some((key) => wanted.has(key));
  const isKept = ({ id, owner, name, returns, parameters }: Callable): boolean =>
    known.has(id) ||
    (owner !== undefined && !unit.records.has(owner)) ||
    isWanted(returns) ||
    (suggests(name, 'release') && isWanted(parameters[0]?.type));
  return {
    ...wider,
    callables: wider.callables.filter(isKept),
    strings: unit.strings,
    globals: unit.globals,
    symbols: unit.symbols,
  };
}

const recordsIn = (type: Type | undefined): string[] =>
  type ? typesWithin(type).flatMap((each) => (each.kind === 'record' ? each.name : [])) : [];

/** The records that its callables take, and that are objects with a life cycle whatever else is declared. */
function wantedRecordsOf({ callables, records, file }: Unit): Set<string> {
  const own = callables.filter(({ definition }) => definition?.file === file);
  const taken = own.flatMap(({ owner, parameters }) => [
    ...(owner ? [owner] : []),
    ...parameters.flatMap(({ type }) => recordsIn(type)),
  ]);
  const isObject = (key: string): boolean => {
    const record = records.get(key);
    const makesIt = ({ kind, owner, name, returns }: Callable): boolean =>
      kind === 'constructor'
        ? owner === key
        : returns.kind === 'pointer' && recordsIn(returns).includes(key) && suggests(name, 'creation');
    return !record?.file || record.traits?.abstract === true || callables.some(makesIt);
  };
  return new Set([...new Set(taken)].filter(isObject));
}

function reusableHelpersOf({ root, testHeaders = [] }: Project): Map<string, string> {
  const read = (file: string): string => readTextOrNothing(resolve(root, file));
  const withSource = (header: string): string[] => [
    header,
    ...['c', 'cc', 'cpp', 'cxx'].map((end) => `${withoutExtension(header)}.${end}`),
  ];
  const reusable = testHeaders.filter(
    (header) => !withSource(header).some((file) => NOT_REUSABLE.test(read(file))),
  );
  return new Map(reusable.map((header) => [header, withoutComments(read(header))]));
}
