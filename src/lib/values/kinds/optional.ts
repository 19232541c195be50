// `std::optional`, and raw or smart pointers to one value. A value is `[held]`, or `null` if there is none.
import { spell } from '../../model/spelling.js';
import type { Type } from '../../model/type.js';
import { standardType } from '../library.js';
import { itemsOf, NOTHING } from '../parts.js';
import { isCharacter, skip } from '../support.js';
import { allDefined, parseBool, parseEach, split } from '../syntax.js';
import type { Form, Kind, Types } from './kind.js';
import { COMPOUND, plainForm, repeatsRecord } from './shared.js';

export const optionalKind: Kind<'optional'> = {
  ...COMPOUND,
  recognize,
  nullMeans: (shape) => (shape.pointer ? 'null pointer' : 'empty'),
  parts: (shape, value) => itemsOf(value).map((held, index) => ({ shape: shape.of, value: held, index })),
  member(shape, name, memberOf) {
    if (shape.pointer) return memberOf(shape.of, name);
    return name === 'value' ? shape.of : undefined;
  },

  zero: () => null,
  typical: (shape, { around, typical }) =>
    shape.alwaysEmpty || repeatsRecord(shape.of, around) ? null : [typical(shape.of)],
  random(shape, { profile, random, part }) {
    const mayBeEmpty = (profile === 'random' || profile === 'boundary') && !shape.pointer;
    return shape.alwaysEmpty || (mayBeEmpty && random.chance(0.3)) ? null : [part(shape.of)];
  },
  boundaries: (shape, { boundaries }) =>
    shape.alwaysEmpty
      ? []
      : [shape.pointer ? undefined : null, ...boundaries(shape.of).map((held) => [held])],
  fromRule: (shape, _base, { into }) => (shape.alwaysEmpty ? undefined : into(0, shape.of)),

  mutate: (shape, value, { random, mutatePart }) =>
    !shape.pointer && random.chance(0.2) ? null : mutatePart(shape, value),
  simpler: () => [null],

  format: (shape, _value, { parts }) => (shape.pointer ? parts() : `(${parts()})`),
  parse(shape, text, parse) {
    if (shape.alwaysEmpty) return undefined;
    const items = shape.pointer ? [text] : split(text, '()');
    return items?.length === 0 ? null : parseEach([shape.of], items, parse);
  },
  write(shape, value, { key, oneLine, add, write }) {
    if (!shape.pointer) add({ key: `${key}.has_value`, text: String(value !== null), type: 'bool' });
    if (value !== null) write(shape.of, itemsOf(value)[0] ?? null, shape.pointer ? key : `${key}.value`);
    else if (shape.pointer) oneLine();
  },
  read(shape, { key, textAt, read }) {
    const present = shape.pointer ? textAt(key) !== 'nullptr' : parseBool(textAt(`${key}.has_value`) ?? '');
    if (present === false) return null;
    if (present === undefined || shape.alwaysEmpty) return undefined;
    return allDefined([read(shape.of, shape.pointer ? key : `${key}.value`)]);
  },
  editRule: (shape, ruleOf) => (shape.pointer ? { kind: 'any' } : { kind: 'optional', of: ruleOf(shape.of) }),

  hasLiteral: (shape, _isNested, partHasLiteral) => !shape.pointer && partHasLiteral(shape.of),
  literal: (shape, value, { literal }) => literal(shape.of, itemsOf(value)[0]),

  isMadeFromBytes: (shape, partIs) => shape.type.kind === 'library' && !shape.alwaysEmpty && partIs(shape.of),
  fuzzBytes: (shape, value, { partsAfter }) =>
    shape.pointer ? partsAfter() : partsAfter(value === null ? 0 : 1),
};

function recognize(type: Type, types: Types): Form | undefined {
  if (type.kind === 'pointer')
    return isCharacter(type.to) || type.to.kind === 'function'
      ? undefined
      : pointerForm(type, type.to, types);

  const standard = standardType(type);
  const held = standard?.held[0];
  if (!standard || !held) return undefined;
  if (standard.name === 'optional') {
    return {
      ...plainForm((place) => ({ kind: 'optional', type, of: types.shapeAt(held, place) }), 'optional'),
      obstacle: (context, entered) => types.obstacleTo(held, context, entered),
    };
  }
  if (standard.name !== 'unique_ptr' && standard.name !== 'shared_ptr') return undefined;

  const form = { ...pointerForm(type, held, types), header: 'memory' };
  const deleter = standard.arguments[1];
  const usesDelete = !deleter || (typeof deleter !== 'string' && spell(deleter).includes('default_delete'));
  if (usesDelete && held.kind !== 'array') return form;
  return { ...form, obstacle: () => skip('unsupported_type', type, 'is not made by a plain new') };
}

function pointerForm(type: Type, to: Type, types: Types): Form {
  return {
    isIndirect: true,
    obstacle(context, entered) {
      if (to.kind === 'void') return skip('unsupported_pointer_pointee', type, 'points to no known type');
      // One `nullptr` could not say which of the two is null.
      if (types.formOf(to)?.isIndirect)
        return skip('unsupported_indirection', type, 'points to another pointer');
      return types.obstacleTo(to, context, entered);
    },
    isObservable: () => true,
    shape(place) {
      const of = types.linkedShapeAt(to, place);
      return { kind: 'optional', type, of: of ?? NOTHING, pointer: true, alwaysEmpty: !of };
    },
  };
}
