// C strings, character arrays, standard strings and paths. A value is a string, or `null` for a null pointer.
import type { Shape, ShapeOf, Value } from '../../model/shape.js';
import { spell } from '../../model/spelling.js';
import { isPlainChar, withoutConst, type Type, type TypeOf } from '../../model/type.js';
import type { RuleValue } from '../../model/unit.js';
import { isWideCharacter, standardType } from '../library.js';
import { textsNamed } from '../names.js';
import { fitText } from '../parts.js';
import { isCharacter, isTextCharacter, obstacleToArray } from '../support.js';
import { fromUtf8, isWellQuoted, quote, quoteCompactly, stringLiteral, toUtf8, unquote } from '../text.js';
import type { Form, Kind } from './kind.js';
import { characterCost, LEAF, MAX_RULE_LENGTH, nth, plainForm } from './shared.js';
import { MAX_TEXT_LENGTH, mutateText } from './text/mutate.js';
import { replaceInText } from './text/operands.js';
import { simplerTexts } from './text/shrink.js';

const WORDS = ['abc', 'hello', 'xyz', 'world', 'test', 'data'];

export const textKind: Kind<'text'> = {
  ...LEAF,
  recognize,
  nullMeans: (shape) => (shape.nullable ? 'null pointer' : undefined),

  zero: () => '',
  typical: (shape, { name, position }) => fitText(shape, nth(textsNamed(name) ?? WORDS, position)),
  random: (shape, { length, letter }) => fitText(shape, Array.from({ length: length() }, letter).join('')),
  boundaries(shape, { table }) {
    const full =
      table.special.includes('full') && shape.maxLength
        ? ['a'.repeat(Math.min(shape.maxLength, MAX_RULE_LENGTH))]
        : [];
    return [...table.text, ...full].map((text) => fitText(shape, text));
  },
  fromRule(shape, base, { rule, path, length }) {
    if (length !== undefined) return fitText(shape, ''.padEnd(length, 'abcdefghij'));
    return path === '' && !rule.isLength ? textForRule(shape, base as string, rule.value) : undefined;
  },

  mutate: (shape, value, { random, dictionary }) =>
    fitText(shape, mutateText(value as string, random, dictionary)),
  replaceOperand(shape, value, { seen, wanted, random }) {
    const text = replaceInText(value as string, seen, wanted, random);
    const fitted = text === undefined ? value : fitText(shape, text.slice(0, MAX_TEXT_LENGTH));
    return fitted === value ? undefined : fitted;
  },
  complexity(_shape, value) {
    const text = value as string;
    let cost = 0;
    for (let index = 0; index < text.length; index++) cost += characterCost(text.charCodeAt(index));
    return cost;
  },
  simpler: (_shape, value) => simplerTexts(value as string),

  format: (shape, value, { inList }) =>
    shape.wide ? quote(toUtf8(value as string), inList) : quoteCompactly(value as string, inList),
  parse(shape, text) {
    const content = shape.wide ? fromUtf8(unquote(text)) : unquote(text);
    return isWellQuoted(text) && fitText(shape, content) === content ? content : undefined;
  },
  // A person may write more than the search does: a null pointer in a list, or an array with no final zero.
  editRule: ({ type }) =>
    type.kind === 'array'
      ? { kind: 'text', maxLength: type.length }
      : { kind: 'text', nullable: type.kind === 'pointer' },
  hasLiteral: (shape, isNested) => !isNested || !shape.binary || shape.type.kind === 'library',
  literal: (shape, value) => textLiteral(shape.type, value as string),

  // Bytes with no length need not end with a zero.
  isMadeFromBytes: ({ type, wide, binary }) =>
    !wide && (binary || type.kind !== 'pointer' || isPlainChar(type.to)),
  fuzzBytes: (_shape, value) => [{ text: value as string }],
};

function recognize(type: Type): Form | undefined {
  if (type.kind === 'pointer' && isCharacter(type.to)) {
    return plainForm(() => ({
      kind: 'text',
      type,
      binary: false,
      nullable: true,
      wide: isWideCharacter(type.to),
    }));
  }
  if (type.kind === 'array' && isCharacter(type.of)) {
    return {
      obstacle: () => obstacleToArray(type),
      isObservable: () => Boolean(type.length),
      shape: () => arrayShape(type),
    };
  }

  const standard = standardType(type);
  if (!standard) return undefined;
  const owned = (wide: boolean, binary: boolean, header: string): Form =>
    plainForm(() => ({ kind: 'text', type, binary, nullable: false, wide }), header);
  if (standard.name === 'filesystem::path') return owned(false, false, 'filesystem');
  const [, prefix, view] = /^(basic_|w|u8|u16|u32|)string(_view)?$/.exec(standard.name) ?? [];
  if (prefix === undefined) return undefined;
  const [character] = standard.held;
  const wide = character ? isWideCharacter(character) : /^(w|u16|u32)$/.test(prefix);
  return owned(wide, true, view ? 'string_view' : 'string');
}

function arrayShape(type: TypeOf<'array'>): Shape {
  const { of, length = 0 } = type;
  const wide = isWideCharacter(of);
  const binary = !wide && !isPlainChar(of);
  return { kind: 'text', type, binary, nullable: false, wide, maxLength: binary ? length : length - 1 };
}

/** A number that text is compared with is one of its characters: `s[0] == '-'`. */
function textForRule(shape: ShapeOf<'text'>, base: string, value: RuleValue['value']): Value | undefined {
  if (typeof value === 'string') return fitText(shape, value);
  return value > 0 && value < 256 ? fitText(shape, String.fromCharCode(Number(value)) + base) : undefined;
}

function textLiteral(type: Type, text: string): string {
  const literal = stringLiteral(text, type);
  if (type.kind === 'library') return text.includes('\0') ? `{${literal}, ${text.length}}` : literal;
  const fits =
    type.kind === 'array' || (type.kind === 'pointer' && type.to.const && isTextCharacter(type.to));
  return fits ? literal : `(${spell(withoutConst(type))})${literal}`;
}
