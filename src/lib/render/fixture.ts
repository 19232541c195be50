import type { Renderer } from '../build/templates.js';
import type { TargetBuild } from '../model/build.js';
import { unique } from '../model/lists.js';
import type { Operation, StubClass } from '../model/operation.js';
import type { Startup, Target } from '../model/project.js';
import { spell } from '../model/spelling.js';
import { typesWithin, type Type } from '../model/type.js';
import type { Callable, Global, RecordType, Unit } from '../model/unit.js';
import { CALLED_NAMES_CODE } from '../operations/makers.js';
import type { TypeContext } from '../operations/objects.js';
import { takesObject } from '../roles/index.js';
import { describeTypes } from '../values/describe.js';
import { atomicStandIns, declareTypes } from './c-declarations.js';
import { cppDescriptions } from './descriptions.js';
import { fakeFunctions, stubData } from './fakes.js';
import { needsOf, type Needs } from './needs.js';
import {
  bridgedName,
  headersOf,
  isBridged,
  isIncludable,
  namesFor,
  ownIncludesOf,
  type Reach,
} from './reach.js';
import { wrapperOf } from './variadic-wrappers.js';

export interface Fixture {
  header: string;
  /** C source, where the fixture needs a bridge. */
  bridge?: string;
  codeIn: TargetBuild['codeIn'];
  /** The C structs that the header declares again. */
  redeclared?: string[];
}

export interface FixtureContext {
  target: Target;
  types: TypeContext;
  reach: Reach;
  renderer: Renderer;
  /** The name of the person's hooks file, if the target has one. */
  hooks?: string;
  /** For a program without the runtime of the tests: a fake function ends it. */
  hasNoFakes?: boolean;
  /** Present once a static initialiser is known to fail. */
  startup?: Startup;
}

/** System headers of C that C++ cannot read. */
const C_ONLY_HEADER = /^(stdatomic|stdnoreturn|stdalign|stdbool|complex|tgmath|iso646)\.h$/;

const systemIncludesOf = (unit: Unit): string[] =>
  unit.systemIncludes.filter((header) => !C_ONLY_HEADER.test(header));

/** The template data that the C and the C++ fixture share. */
export function commonFixtureData({ target, types, hooks = '' }: FixtureContext): object {
  return {
    target: { file: target.file, stem: target.stem },
    guard: `ASKELETON_${target.stem.toUpperCase().replace(/\W+/g, '_')}_FIXTURE`,
    definesMain: types.unit.definesMain,
    oracleMode: types.options.oracleMode,
    hooks,
  };
}

/** Renders all that these operations need before they can be written in a test. */
export function renderFixture(operations: Operation[], context: FixtureContext): Fixture {
  const { types, renderer } = context;
  const { unit } = types;
  const needs = needsOf(operations, types);
  const described = describeTypes(needs.valued, types.withoutHiddenRecords());
  const isC = unit.language === 'c';
  const includesSource =
    !isC &&
    !isIncludable(unit.file) &&
    (context.reach === 'source' ||
      needsSource(needs, unit) ||
      types.faked.some(({ callable }) => !callable.header));
  const c = isC ? declareC(needs, context) : undefined;
  const bridged = c !== undefined && c.bridged.length + c.sized.length > 0;
  const data = {
    ...commonFixtureData(context),
    isC,
    systemIncludes: unique([
      ...described.systemIncludes,
      ...needs.systemIncludes,
      ...(c?.systemIncludes ?? []),
      ...(isIncludable(unit.file) ? systemIncludesOf(unit) : []),
    ]).sort(),
    includes: [
      ...(includesSource ? [unit.file] : context.reach === 'declarations' ? [] : headersOf(unit)),
      ...(context.reach === 'declarations' ? [] : (unit.completions ?? [])),
    ],
    includesSource,
    bridgeIncludes: ownIncludesOf(unit),
    types: c?.types ?? [],
    externals: c?.externals ?? [],
    bridged: c?.bridged ?? [],
    sized: c?.sized ?? [],
    descriptions: [
      ...cppDescriptions(described, unit),
      ...fakeFunctions(types, context.hasNoFakes),
      ...needs.wrapped.flatMap((callable) => wrapperOf(callable, namesFor(unit)) ?? []),
    ],
    stubs: needs.stubs.map((stub) =>
      stubData(
        stub,
        operations.some((each) => checksCalledNames(each, stub)),
        types,
      ),
    ),
  };
  return {
    header: renderer.render('test/fixture.hpp', data),
    bridge: bridged ? renderer.render('test/bridge.c', data) : undefined,
    redeclared: c?.sized.map(({ name }) => name),
    codeIn: bridged ? 'bridge' : includesSource || isIncludable(unit.file) ? 'test' : 'source',
  };
}

const checksCalledNames = ({ form, arguments: [subject] }: Operation, { name }: StubClass): boolean =>
  form.kind === 'expression' &&
  form.code === CALLED_NAMES_CODE &&
  takesObject(subject) &&
  subject.class === name;

function needsSource({ callables, globals, named, stubs }: Needs, unit: Unit): boolean {
  const inSource = (file: string | undefined): boolean => file !== undefined && !isIncludable(file);
  const isPrivate = (type: Type): boolean =>
    inSource(unit.aliases.get(type.alias ?? '')?.file) ||
    (type.kind === 'enum' && inSource(unit.enums.get(type.name)?.file)) ||
    (type.kind === 'record' && inSource(unit.records.get(type.name)?.file));
  return (
    callables.some(
      ({ header, template, definition }) => !header || (template && inSource(definition?.file)),
    ) ||
    globals.some(({ header }) => !header) ||
    stubs.some(({ base }) => inSource(unit.records.get(base)?.file)) ||
    named.flatMap(typesWithin).some(isPrivate)
  );
}

interface CDeclarations {
  systemIncludes: string[];
  types: string[];
  externals: string[];
  bridged: { name: string; declaration: string; threadLocal: boolean }[];
  sized: { name: string; id: string }[];
}

function declareC(needs: Needs, { types, reach }: FixtureContext): CDeclarations {
  const { unit } = types;
  const isVisible = (file: string | undefined): boolean =>
    reach === 'headers' && file !== undefined && isIncludable(file);
  const entities = [
    ...needs.callables.map((callable) => ({ entity: callable, type: functionTypeOf(callable) })),
    ...needs.globals.map((global) => ({ entity: global, type: global.type })),
  ];
  const bridged = entities.filter(({ entity }) => isBridged(unit, entity));
  const externals = entities.filter(({ entity }) => !isBridged(unit, entity) && !isVisible(entity.header));
  const used = [...needs.named, ...[...bridged, ...externals].map(({ type }) => type)];
  const complete = new Set([
    ...needs.declared,
    ...describedRecords(needs.valued, types.withoutHiddenRecords().unit),
  ]);
  const { lines, defined } = declareTypes(unit, used, complete, isVisible);
  const declaresAnything = lines.length + bridged.length + externals.length > 0;
  return {
    systemIncludes: declaresAnything ? systemIncludesOf(unit) : [],
    types: [...atomicStandIns([...lines, ...used.map((type) => spell(type))]), ...lines],
    externals: externals.map(({ entity, type }) => `${storageOf(entity)}${spell(type, entity.name)};`),
    bridged: bridged.map(({ entity, type }) => ({
      name: entity.name,
      declaration: spell({ kind: 'reference', to: type, rvalue: false }, bridgedName(entity)),
      threadLocal: isThreadLocal(entity),
    })),
    sized: defined.filter(isSameInC).map(({ name }) => ({ name, id: name.replace(/\W+/g, '_') })),
  };
}

/** The bridge is C, so it does not know a record that was renamed for C++. */
const isSameInC = ({ name }: RecordType): boolean => !name.endsWith('_');

const isThreadLocal = (entity: Callable | Global): boolean => 'threadLocal' in entity;

const storageOf = (entity: Callable | Global): string =>
  'signature' in entity ? '' : isThreadLocal(entity) ? 'extern __thread ' : 'extern ';

function functionTypeOf({ returns, parameters, variadic }: Callable): Type {
  return { kind: 'function', returns, parameters: parameters.map(({ type }) => type), variadic };
}

function describedRecords(types: Type[], unit: Unit): Set<string> {
  const names = new Set<string>();
  const pending = types.flatMap(typesWithin);
  for (const type of pending) {
    const record = type.kind === 'record' && !names.has(type.name) ? unit.records.get(type.name) : undefined;
    if (!record?.file) continue;
    names.add(record.name);
    pending.push(...record.fields.flatMap((field) => typesWithin(field.type)));
  }
  return names;
}
