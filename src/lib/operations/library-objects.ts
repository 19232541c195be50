// Objects of another library's opaque types, made and released by that library's own functions.
import type { Argument, ObjectClass, Operation, Supply } from '../model/operation.js';
import type { Type } from '../model/type.js';
import type { LibraryMaker, Unit } from '../model/unit.js';

const keyOf = ({ type }: LibraryMaker, { records }: Unit): string =>
  records.has(type) ? type : `library ${type}`;

const pointerTo = ({ type }: LibraryMaker, { records }: Unit): Type => ({
  kind: 'pointer',
  to: records.has(type) ? { kind: 'record', name: type } : { kind: 'library', name: type, arguments: [] },
});

/** How a pointer to this type is supplied, if its library makes one. */
export function planLibraryObject(pointee: Type, unit: Unit): Supply | undefined {
  const key = libraryClassOf(pointee, unit);
  return key ? { role: 'object', class: key, pass: 'pointer', mutable: !pointee.const } : undefined;
}

export function libraryClassOf(type: Type, unit: Unit): string | undefined {
  const maker = unit.libraryMakers?.find((each) => type.kind === 'library' && each.type === type.name);
  return maker && keyOf(maker, unit);
}

/** A class for each such type, and for those that their makers need. */
export function planLibraryClasses(unit: Unit): ObjectClass[] {
  const chainOf = (maker: LibraryMaker): LibraryMaker[] => [
    maker,
    ...(maker.needs ? chainOf(maker.needs) : []),
  ];
  return (unit.libraryMakers ?? []).flatMap(chainOf).map((maker) => {
    const key = keyOf(maker, unit);
    const pointer = pointerTo(maker, unit);
    const make: Operation = {
      ...callOf(maker.code, maker.needs, unit),
      id: `make ${key}`,
      result: { type: pointer, observed: false, object: { class: key, holding: 'pointer', const: false } },
    };
    const release: Operation = {
      ...callOf(`${maker.releaser}($0)`, maker, unit),
      id: `release ${key}`,
      result: { type: { kind: 'void' }, observed: false },
    };
    return {
      key,
      pointer,
      kinds: [key],
      producers: [make],
      initializers: [],
      mutators: [],
      observers: [],
      releasers: [release],
    };
  });
}

function callOf(
  code: string,
  subject: LibraryMaker | undefined,
  unit: Unit,
): Omit<Operation, 'id' | 'result'> {
  const object = (maker: LibraryMaker): Argument => ({
    name: 'object',
    type: pointerTo(maker, unit),
    role: 'object',
    class: keyOf(maker, unit),
    pass: 'pointer',
    mutable: true,
  });
  return {
    name: code.replace(/\(.*/, ''),
    form: { kind: 'expression', code, isOfLibrary: true },
    arguments: subject ? [object(subject)] : [],
  };
}
