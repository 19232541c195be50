import type { CaseOptions } from '../../src/lib/model/options.js';
import type { Shape } from '../../src/lib/model/shape.js';
import { isSkip } from '../../src/lib/model/skip.js';
import type { Type } from '../../src/lib/model/type.js';
import type { EnumType, Field, RecordType, Unit } from '../../src/lib/model/unit.js';
import type { Hints } from '../../src/lib/values/candidates.js';
import { Random } from '../../src/lib/values/random.js';
import { shapeOf, type ShapeContext } from '../../src/lib/values/shape.js';

export const integer = (name: string, bits: number, signed = true): Type => ({
  kind: 'integer',
  name,
  bits,
  signed,
});
export const record = (name: string): Type => ({ kind: 'record', name });
export const enumeration = (name: string): Type => ({ kind: 'enum', name });
export const pointer = (to: Type): Type => ({ kind: 'pointer', to });
export const constant = (type: Type): Type => ({ ...type, const: true });
export const array = (of: Type, length?: number): Type => ({ kind: 'array', of, length });
export const std = (name: string, ...parts: (Type | string)[]): Type => ({
  kind: 'library',
  name: `std::${name}`,
  arguments: parts,
});
export const signature = (returns: Type, ...parameters: Type[]): Type => ({
  kind: 'function',
  returns,
  parameters,
  variadic: false,
});

export const VOID: Type = { kind: 'void' };
export const BOOL: Type = { kind: 'bool' };
export const FLOAT: Type = { kind: 'float', name: 'float' };
export const DOUBLE: Type = { kind: 'float', name: 'double' };
export const CHAR = integer('char', 8);
export const BYTE = integer('unsigned char', 8, false);
export const SHORT = integer('short', 16);
export const INT = integer('int', 32);
export const LONG = integer('long', 64);
export const SIZE = integer('unsigned long', 64, false);
export const C_STRING = pointer(constant(CHAR));
export const STRING = std('string');

const field = (name: string, type: Type, more: Partial<Field> = {}): Field => ({
  name,
  type,
  access: 'public',
  hasInitializer: false,
  ...more,
});

function struct(name: string, members: Record<string, Type>, more: Partial<RecordType> = {}): RecordType {
  const fields = Object.entries(members).map(([member, type]) => field(member, type));
  return { name, keyword: 'struct', file: 'sample.hpp', access: 'public', bases: [], fields, ...more };
}

function declareEnum(name: string, scope: string, values: Record<string, number>): EnumType {
  const enumerators = Object.entries(values).map(([own, value]) => ({
    name: own,
    qualifiedName: scope + own,
    value: BigInt(value),
  }));
  return {
    name,
    file: 'sample.hpp',
    access: 'public',
    scoped: scope !== '',
    fixed: scope !== '',
    enumerators,
  };
}

const node = pointer(record('Node'));
const records = [
  struct('geo::Box', { width: INT, ratio: DOUBLE, color: enumeration('geo::Color'), label: array(CHAR, 8) }),
  struct('Two<int, char>', { a: INT, b: CHAR }),
  struct('Buffer', { items: pointer(constant(INT)), count: SIZE, capacity: SIZE }),
  struct('Range', { begin: C_STRING, end: C_STRING }),
  struct('Ring', { values: array(SHORT, 4), count: INT }),
  struct(
    'Bits',
    {},
    {
      fields: [
        field('low', integer('unsigned int', 32, false), { bits: 3 }),
        field('mid', INT, { bits: 4 }),
        field('on', BOOL, { bits: 1 }),
      ],
    },
  ),
  struct('Wire', { tag: CHAR, size: INT, pair: array(SHORT, 2) }, { packed: true }),
  struct('Mixed', { kind: INT, '': record('#1'), at: record('#2'), grid: array(array(LONG, 2), 2) }),
  struct('#1', { real: FLOAT, whole: INT }, { keyword: 'union', anonymous: true }),
  struct('#2', { x: INT }, { anonymous: true }),
  struct('Derived', { serial: constant(INT) }, { bases: [record('geo::Box')] }),
  struct('Node', { next: node, prev: node, value: INT, name: pointer(CHAR), user: pointer(VOID) }),
  struct('Tree', { value: INT, children: std('vector', record('Tree')) }),
  struct('Hooks', {
    allocate: pointer(signature(pointer(VOID), SIZE)),
    deallocate: pointer(signature(VOID, pointer(VOID))),
  }),
  struct('Hidden', {}, { keyword: 'class', fields: [field('secret', INT, { access: 'private' })] }),
  struct('Holder', { id: INT, hidden: record('Hidden'), handle: pointer(record('Opaque')) }),
  struct('Opaque', {}, { file: undefined }),
  struct('status', { code: INT, legacy: INT }),
];
const enums = [
  declareEnum('geo::Color', 'geo::Color::', { Red: 0, Green: 1, Blue: 200 }),
  declareEnum('Mode', '', { MODE_NONE: 0, MODE_READ: 1, MODE_WRITE: 2, MODE_SYNC: 8 }),
  declareEnum('Sign', '', { MINUS: -1, PLUS: 1 }),
];

const unit: Unit = {
  file: 'sample.hpp',
  language: 'c++',
  includes: [],
  files: ['sample.hpp'],
  systemIncludes: [],
  callables: [
    {
      id: 'status(int)',
      kind: 'function',
      name: 'status',
      qualifiedName: 'status',
      signature: 'int status(int)',
      parameters: [],
      returns: INT,
      variadic: false,
      access: 'public',
      internal: false,
      annotations: [],
    },
  ],
  records: new Map(records.map((declared) => [declared.name, declared])),
  enums: new Map(enums.map((declared) => [declared.name, declared])),
  aliases: new Map(),
  globals: new Map(),
  definesMain: false,
  strings: [],
};

export const context: ShapeContext = { unit, deepLevel: 3, isObject: () => false };

export function shape(type: Type): Shape {
  const result = shapeOf(type, context);
  if (isSkip(result)) throw new Error(result.detail);
  return result;
}

export function hints(options: Partial<CaseOptions> = {}, more: Partial<Hints> = {}): Hints {
  const defaults: CaseOptions = {
    profile: 'random',
    density: 'standard',
    choose: 'faults',
    testStatic: false,
    coverageMode: 'balanced',
    oracleMode: 'explicit',
    seed: 1,
    ruleData: true,
    ruleMaxCases: 3,
    deepLevel: 3,
    budget: 0,
    maxCases: 8,
    timeLimit: 60,
    templateTypes: {},
  };
  return {
    name: 'value',
    position: 0,
    rules: [],
    options: { ...defaults, ...options },
    defaults: {},
    random: new Random(1),
    ...more,
  };
}

const box = record('geo::Box');

/** Types whose values are observed exactly as they are read. */
export const ECHOED_TYPES: Type[] = [
  ...[BOOL, CHAR, BYTE, SHORT, INT, LONG, SIZE, integer('__int128', 128), FLOAT, DOUBLE],
  { kind: 'float', name: 'long double' },
  ...['geo::Color', 'Mode', 'Sign'].map(enumeration),
  ...[C_STRING, pointer(constant(integer('wchar_t', 32))), STRING, std('string_view'), std('u16string')],
  ...[std('chrono::milliseconds'), std('byte'), array(array(INT, 3), 2), array(array(CHAR, 4), 2)],
  ...[std('vector', STRING), std('vector', BOOL), std('forward_list', CHAR), std('array', FLOAT, '2')],
  ...[std('span', constant(INT)), std('initializer_list', INT), std('stack', INT)],
  ...[std('optional', box), std('pair', INT, STRING), std('tuple', INT, BOOL, std('optional', C_STRING))],
  ...[std('variant', std('monostate'), INT, STRING), std('unique_ptr', box), std('shared_ptr', INT)],
  std('vector', std('tuple', box, std('optional', INT), std('variant', INT, STRING), std('unique_ptr', INT))),
  ...[std('expected', box, STRING), std('expected', record('Derived'), INT)],
  std('vector', std('pair', std('expected', VOID, enumeration('Sign')), std('expected', STRING, box))),
  ...[std('strong_ordering'), std('vector', std('partial_ordering')), std('optional', std('weak_ordering'))],
  ...['Two<int, char>', 'Bits', 'Wire', 'Mixed', 'Derived', 'Tree'].map(record),
  { kind: 'record', name: 'status', alias: 'struct status' },
  { kind: 'library', name: 'struct tm', arguments: [] },
];

/** Types that can be read, and are observed in another order or in part. */
export const OTHER_TYPES: Type[] = [
  ...[std('map', STRING, std('set', INT)), std('unordered_map', INT, STRING), std('priority_queue', INT)],
  ...['Buffer', 'Range', 'Ring', 'Node', 'Hooks'].map(record),
  ...[pointer(box), pointer(C_STRING), array(BYTE, 4), array(INT, 20)],
  ...[pointer(signature(INT, C_STRING)), std('function', signature(box, INT))],
];
