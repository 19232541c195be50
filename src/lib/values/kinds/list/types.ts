// Which types are lists, and their shapes.
import type { Shape, ShapeOf } from '../../../model/shape.js';
import type { Type } from '../../../model/type.js';
import { isWideCharacter, signatureOf, standardType, type StandardType } from '../../library.js';
import { NOTHING } from '../../parts.js';
import { isCharacter, obstacleToArray, skip } from '../../support.js';
import type { Form, Place, Types } from '../kind.js';

/** A longer array may list fewer elements than it has. The runtime has the same limit. */
const FULLY_LISTED_LENGTH = 16;

const SEQUENCE_HEADERS: Record<string, string> = {
  vector: 'vector',
  deque: 'deque',
  list: 'list',
  forward_list: 'forward_list',
  initializer_list: 'initializer_list',
  stack: 'stack',
  queue: 'queue',
  priority_queue: 'queue',
  span: 'span',
  array: 'array',
};

interface Container {
  header: string;
  of: Type;
  length?: number;
  unique: boolean;
  keyed: boolean;
}

export function recognizeList(type: Type, types: Types): Form | undefined {
  if (type.kind === 'array' && !isCharacter(type.of)) {
    return {
      obstacle: (context, entered) => obstacleToArray(type) ?? types.obstacleTo(type.of, context, entered),
      isObservable: (context) => Boolean(type.length) && types.isObservable(type.of, context),
      shape: (place) => fixedList(type, types.shapeAt(type.of, place), type.length ?? 0),
    };
  }

  const standard = standardType(type);
  const container = standard && containerOf(standard);
  if (!container) return undefined;
  const { header, of, length, unique, keyed } = container;
  return {
    header,
    obstacle: (context, entered) =>
      standard.arguments.slice(keyed ? 2 : 1).some(mayBeFunction)
        ? skip('unsupported_type', type, 'needs a comparison function')
        : types.obstacleTo(of, context, entered),
    // If its items cannot be observed, their number can.
    isObservable: () => true,
    shape: (place) =>
      length === undefined
        ? { ...list(type, types.linkedShapeAt(of, place)), unique, keyed }
        : fixedList(type, types.shapeAt(of, place), length),
  };
}

function containerOf({ name, held, arguments: [, extent] }: StandardType): Container | undefined {
  const [first] = held;
  if (!first) return undefined;
  const [, unordered = '', multi, family] = /^(unordered_)?(multi)?(set|map)$/.exec(name) ?? [];
  if (family) {
    const keyed = family === 'map';
    const of: Type = keyed ? { kind: 'library', name: 'std::pair', arguments: held.slice(0, 2) } : first;
    return { of, unique: !multi, keyed, header: unordered + family };
  }

  const header = SEQUENCE_HEADERS[name];
  const length = typeof extent === 'string' && /^\d{1,9}[ul]*$/i.test(extent) ? parseInt(extent) : undefined;
  if (header === undefined || (name === 'array' && length === undefined)) return undefined;
  return { of: first, length, unique: false, keyed: false, header };
}

const mayBeFunction = (argument: Type | string): boolean =>
  typeof argument !== 'string' && (argument.kind === 'unknown' || signatureOf(argument) !== undefined);

/** Without a shape for its items it stays empty. */
function list(type: Type, of: Shape | undefined): ShapeOf<'list'> {
  return of
    ? { kind: 'list', type, of, unique: false }
    : { kind: 'list', type, of: NOTHING, unique: false, length: 0 };
}

function fixedList(type: Type, of: Shape, length: number): Shape {
  const size = length > FULLY_LISTED_LENGTH ? { maxLength: length } : { length };
  return { kind: 'list', type, of, unique: false, ...size };
}

/** A pointer or array whose length is passed beside it: text for bytes and characters, else a list. */
export function bufferAt(type: Type, element: Type, place: Place, types: Types): Shape {
  const limits = type.kind === 'array' ? { nullable: false, maxLength: type.length } : { nullable: true };
  const isStdByte = element.kind === 'library' && element.name === 'std::byte';
  if (!isCharacter(element) && !isStdByte && element.kind !== 'void')
    return { ...list(type, types.linkedShapeAt(element, place)), ...limits };
  return { kind: 'text', type, binary: true, wide: isWideCharacter(element), ...limits };
}
