import type { RecordTraits, RecordType } from '../../model/unit.js';
import type { Declaration } from '../source/declaration.js';
import type { Catalog } from './catalog.js';

const CPP_TRAITS = {
  abstract: '__is_abstract(@)',
  polymorphic: '__is_polymorphic(@)',
  aggregate: '__is_aggregate(@)',
  final: '__is_final(@)',
  defaultConstructible: '__is_constructible(@)',
  copyable: '__is_constructible(@, const @&)',
  movable: '__is_constructible(@, @&&)',
  destructible: 'sizeof(askeleton_destroys< @ >(0)) == 1',
  triviallyCopyable: '__is_trivially_copyable(@)',
};

export function askTraits(record: RecordType, { isCpp, text }: Catalog): RecordTraits | undefined {
  if (record.file === undefined || record.access !== 'public' || record.name.includes('(unnamed'))
    return undefined;
  const questions = ['sizeof(@)', ...(isCpp ? Object.values(CPP_TRAITS) : [])];
  const [size, ...answers] =
    text.probe.counts(questions.map((form) => form.split('@').join(record.name))) ?? [];
  if (size === undefined) return undefined;
  const holds = (trait: keyof typeof CPP_TRAITS, inC: boolean): boolean =>
    isCpp ? answers[Object.keys(CPP_TRAITS).indexOf(trait)] === 1 : inC;
  return {
    size,
    abstract: holds('abstract', false),
    polymorphic: holds('polymorphic', false),
    aggregate: holds('aggregate', true),
    final: holds('final', false),
    defaultConstructible: holds('defaultConstructible', true),
    copyable: holds('copyable', true),
    movable: holds('movable', true),
    destructible: holds('destructible', true),
    triviallyCopyable: holds('triviallyCopyable', true),
  };
}

/** The alignment of a C struct or member, if an attribute within its declaration asks for one. */
export function askAlignment(
  declaration: Declaration,
  operand: string,
  { isCpp, text }: Catalog,
): { alignment?: number } {
  if (isCpp || operand.includes('(unnamed') || !text.tokens.hasAttribute(declaration, /align/i)) return {};
  const [alignment] = text.probe.counts([`__alignof__(${operand})`]) ?? [];
  return alignment ? { alignment } : {};
}
