import { claimName, identifierFrom, simpleName } from '../../model/names.js';
import { spell, spellResolved } from '../../model/spelling.js';
import { isPlainChar, withoutConst, type Type, type TypeOf } from '../../model/type.js';
import type { Unit } from '../../model/unit.js';
import { decayed } from '../../operations/buffers.js';
import { describeTypes, type MemberDescription, type TypeDescriptions } from '../../values/describe.js';
import { isWideCharacter } from '../../values/library.js';
import { formOf } from '../../values/shape.js';
import type { ShapeContext } from '../../values/support.js';
import { isIncludable, type Reach } from '../reach.js';
import { wrapped } from '../wrap.js';

/** A pointer that is only observed shows whether it is null, unless it is a string or within a struct. */
type Purpose = 'read' | 'observe';

/** A call of a macro of the runtime, without the arguments that are left out. */
export const macro = (name: string, ...parts: (string | undefined)[]): string =>
  `${name}(${parts.filter((part) => part !== undefined).join(', ')})`;

/** Describes types to the C runtime, and collects the definitions that this takes. */
export class Descriptions {
  private readonly unit: Unit;
  private readonly described: TypeDescriptions;
  private readonly names = new Map<string, string>();
  private readonly definitions = new Map<string, string[]>();
  private readonly taken: Set<string>;

  constructor(
    valued: Type[],
    context: ShapeContext,
    private readonly reach: Reach,
  ) {
    const { unit } = context;
    this.unit = unit;
    this.taken = new Set([
      ...unit.callables.map(({ name }) => name),
      ...unit.globals.keys(),
      ...unit.aliases.keys(),
    ]);
    this.described = describeTypes(valued, context);
  }

  /** Undefined where the runtime deduces the description. `sample` is a type or an expression of that type. */
  of(type: Type, purpose: Purpose, sample = spell(withoutConst(type))): string | undefined {
    switch (type.kind) {
      case 'integer':
        return isWideCharacter(type) ? macro('AS_WIDE', sample) : undefined;
      case 'enum':
        return this.ofEnum(type, sample);
      case 'record':
      case 'library':
        return this.ofStruct(type);
      case 'array':
        return macro('ARRAY_OF', sample, this.ofElement(type, sample));
      case 'pointer': {
        if (type.to.kind === 'function') return purpose === 'read' ? this.ofStub(type, type.to) : undefined;
        const isDeduced = isPlainChar(type.to)
          ? !type.to.volatile
          : purpose === 'observe' && !isWideCharacter(type.to);
        return isDeduced || !this.canEnter(type.to) ? undefined : this.ofPointer(type, sample);
      }
      default:
        return undefined;
    }
  }

  /** Of an argument of a fake, which may note or fill the one value that it points to. */
  ofArgument(declared: Type): string | undefined {
    const type = decayed(declared);
    if (type.kind !== 'pointer') return this.of(type, 'observe');
    return ['pointer', 'function', 'array'].includes(type.to.kind) ? undefined : this.of(type, 'read');
  }

  /** In the order of their names, which keeps a fixture quiet as scenarios come and go. */
  declarations(): string[] {
    const sorted = [...this.definitions].sort(([a], [b]) => (a < b ? -1 : 1));
    const usedEarly = sorted.filter(([name], index) =>
      sorted.slice(0, index).some(([, lines]) => lines.join(' ').split(/\W+/).includes(name)),
    );
    const ahead = usedEarly.map(([name]) => `${macro('ASKELETON_DESCRIPTION', name)};`);
    return [ahead, ...sorted.map(([, lines]) => lines.flatMap(wrapped))]
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join('\n'));
  }

  private canEnter(type: Type): boolean {
    if (type.kind === 'record' || type.kind === 'library')
      return this.described.structs.has(structName(type));
    if (type.kind === 'array') return Boolean(type.length);
    return type.kind !== 'void' && type.kind !== 'unknown';
  }

  private ofPointer(type: TypeOf<'pointer'>, sample: string): string {
    return macro('POINTER_TO', this.ofElement(type, sample));
  }

  // Within a struct the compiler is asked for sizes and types, so that a test outlives a change to them.
  private ofElement(holder: TypeOf<'pointer' | 'array'>, holderSample: string): string {
    const element = holder.kind === 'pointer' ? holder.to : holder.of;
    if (element.kind === 'void') return 'askeleton_as_void';
    if (element.kind === 'record' && !this.unit.records.get(element.name)?.file) return 'askeleton_as_void';
    const sample = holderSample.startsWith('self->') ? `${holderSample}[0]` : spell(withoutConst(element));
    return this.of(element, 'read', sample) ?? macro('AS', sample);
  }

  private define(key: string, wanted: string, lines: (name: string) => string[]): string {
    let name = this.names.get(key);
    if (name === undefined) {
      name = claimName(this.taken, `as_${identifierFrom(simpleName(wanted))}`);
      this.names.set(key, name);
      this.definitions.set(name, lines(name));
    }
    return name;
  }

  private ofEnum(type: TypeOf<'enum'>, sample: string): string | undefined {
    const described = this.described.enums.get(type.name);
    if (!described) {
      // The cases were recorded through C++, where such an enum is an `int` if its struct was declared anew.
      const isSeen = this.reach === 'headers' && isIncludable(this.unit.enums.get(type.name)?.file ?? '');
      return isSeen ? macro('AS_ENUM', sample) : undefined;
    }
    const defining = described.areFlags ? 'ASKELETON_FLAGS' : 'ASKELETON_ENUM';
    return this.define(type.name, type.name, (name) => [
      `${macro(defining, name, type.name, ...described.enumerators)};`,
    ]);
  }

  private ofStruct(type: TypeOf<'record' | 'library'>): string | undefined {
    const spelled = structName(type);
    const described = this.described.structs.get(spelled);
    if (!described) return undefined;
    return this.define(spelled, type.alias ?? spelled, (name) => [
      `${macro('ASKELETON_STRUCT', name, spelled)} {`,
      ...described.members.map(
        (member) => `  ${macro(`ASKELETON_${member.macro}`, member.name, ...this.ofMember(member))};`,
      ),
      '}',
    ]);
  }

  /** The arguments that follow a member's name. */
  private ofMember(member: MemberDescription): (string | undefined)[] {
    const { type } = member;
    const sample = `self->${member.name}`;
    switch (member.macro) {
      case 'FAKE':
        return [JSON.stringify(member.signature)];
      case 'CAPACITY':
        return [];
      case 'BIT_FIELD': {
        const isNameless = type.kind === 'enum' && this.unit.enums.get(type.name)?.anonymous;
        const spelled = isNameless ? 'int' : spell(type);
        return [spelled, this.of(type, 'read', spelled)];
      }
      case 'BUFFER':
      case 'OUTPUT_BUFFER':
        return [
          member.length,
          type.kind === 'pointer' ? this.ofPointer(type, sample) : this.of(type, 'read', sample),
        ];
      default:
        return [this.of(type, 'read', sample)];
    }
  }

  private ofStub({ alias }: Type, signature: TypeOf<'function'>): string {
    const parameters = signature.parameters.map(decayed);
    const key = spellResolved({ ...signature, parameters: parameters.map(withoutConst) });
    return this.define(key, alias ?? signature.alias ?? 'callback', (name) => {
      const nameAt = (index: number): string => `arg${index + 1}`;
      const declared = parameters.map((type, index) => spell(type, nameAt(index)));
      const list = `(${[...declared, ...(signature.variadic ? ['...'] : [])].join(', ') || 'void'})`;
      const passed = parameters.map((type, index) =>
        macro('ASKELETON_ARGUMENT', nameAt(index), this.ofArgument(type)),
      );
      const returns = spell(withoutConst(signature.returns));
      if (signature.returns.kind === 'void')
        return [`${macro('ASKELETON_VOID_STUB', name, list, ...passed)};`];
      const result = this.of(signature.returns, 'read') ?? macro('AS', returns);
      return [`${macro('ASKELETON_STUB', name, returns, result, list, ...passed)};`];
    });
  }
}

function structName(type: TypeOf<'record' | 'library'>): string {
  return formOf(type)?.cStruct?.name ?? type.name;
}
