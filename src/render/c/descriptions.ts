import { claimName, identifierFrom, simpleName } from '../../model/names.js';
import { spell, spellResolved } from '../../model/spelling.js';
import { isPlainChar, withoutConst, type Type, type TypeOf } from '../../model/type.js';
import type { Unit } from '../../model/unit.js';
import { decayed } from '../../plan/buffers.js';
import { describeTypes } from '../../values/describe.js';
import { libraryForm } from '../../values/library.js';
import { membersOf, type Member } from '../../values/members.js';
import type { ShapeContext } from '../../values/support.js';
import { isHeader, type Reach } from '../reach.js';
import { wrapped } from '../wrap.js';

/** A pointer that is only observed shows whether it is null, unless it is a string or within a struct. */
export type Purpose = 'read' | 'observe';

/** A call of a macro of the runtime, without the arguments that are left out. */
export const macro = (name: string, ...parts: (string | undefined)[]): string =>
  `${name}(${parts.filter((part) => part !== undefined).join(', ')})`;

/**
 * Describes types to the C runtime, and collects the definitions that this takes. Which members count,
 * and for what, is taken from the C++ descriptions, so that a C test observes what was recorded.
 */
export class Descriptions {
  private readonly unit: Unit;
  /** By type: each macro of its C++ description, without the prefix, and then that macro's arguments. */
  private readonly recorded = new Map<string, string[][]>();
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
    for (const declaration of describeTypes(valued, context).declarations) {
      const [[, name = ''] = [], ...lines] = [...declaration.matchAll(/ASKELETON_(\w+)\(([^)]*)\)/g)].map(
        ([, kind = '', list = '']) => [kind, ...list.trim().split(/,\s*/)],
      );
      this.recorded.set(name, lines);
    }
  }

  /** Undefined where the runtime deduces the description. `sample` is a type or an expression of that type. */
  of(type: Type, purpose: Purpose, sample = spell(withoutConst(type))): string | undefined {
    switch (type.kind) {
      case 'enum':
        return this.ofEnum(type, sample);
      case 'record':
      case 'library':
        return this.ofStruct(type);
      case 'array':
        return macro('ARRAY_OF', sample, this.ofElement(type, sample));
      case 'pointer': {
        if (type.to.kind === 'function') return purpose === 'read' ? this.ofStub(type, type.to) : undefined;
        const isDeduced = isPlainChar(type.to) ? !type.to.volatile : purpose === 'observe';
        return isDeduced || !this.canEnter(type.to) ? undefined : this.ofPointer(type, sample);
      }
      default:
        return undefined;
    }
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
    if (type.kind === 'record' || type.kind === 'library') return this.recorded.has(structName(type));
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
    const [kind, ...enumerators] = this.recorded.get(type.name)?.[0] ?? [];
    if (kind === undefined) {
      // The cases were recorded through C++, where such an enum is an `int` if its struct was declared anew.
      const isSeen = this.reach === 'headers' && isHeader(this.unit.enums.get(type.name)?.file ?? '');
      return isSeen ? macro('AS_ENUM', sample) : undefined;
    }
    const defining = kind === 'FLAGS' ? 'ASKELETON_FLAGS' : 'ASKELETON_ENUM';
    return this.define(type.name, type.name, (name) => [
      `${macro(defining, name, type.name, ...enumerators)};`,
    ]);
  }

  private ofStruct(type: TypeOf<'record' | 'library'>): string | undefined {
    const spelled = structName(type);
    const lines = this.recorded.get(spelled);
    if (!lines) return undefined;
    const record = type.kind === 'record' ? this.unit.records.get(type.name) : undefined;
    const members = record ? membersOf(record, this.unit) : [];
    return this.define(spelled, type.alias ?? spelled, (name) => [
      `${macro('ASKELETON_STRUCT', name, spelled)} {`,
      ...lines.map(([kind = '', member = '', bound]) => {
        const rest = this.ofMember(
          kind,
          members.find((each) => each.name === member),
          bound,
        );
        return `  ${macro(`ASKELETON_${kind}`, member, ...rest)};`;
      }),
      '}',
    ]);
  }

  /** The arguments that follow a member's name. A capacity and a member of a system's struct have none. */
  private ofMember(kind: string, member: Member | undefined, bound?: string): (string | undefined)[] {
    if (!member) return [];
    const { type } = member;
    const sample = `self->${member.name}`;
    if (kind === 'BIT_FIELD') {
      const isNameless = type.kind === 'enum' && this.unit.enums.get(type.name)?.anonymous;
      const spelled = isNameless ? 'int' : spell(type);
      return [spelled, this.of(type, 'read', spelled)];
    }
    if (member.bounds)
      return [bound, type.kind === 'pointer' ? this.ofPointer(type, sample) : this.of(type, 'read', sample)];
    return [this.of(type, 'read', sample)];
  }

  private ofStub({ alias }: Type, signature: TypeOf<'function'>): string {
    const parameters = signature.parameters.map(decayed);
    const key = spellResolved({ ...signature, parameters: parameters.map(withoutConst) });
    return this.define(key, alias ?? signature.alias ?? 'callback', (name) => {
      const nameAt = (index: number): string => `arg${index + 1}`;
      const declared = parameters.map((type, index) => spell(type, nameAt(index)));
      const list = `(${[...declared, ...(signature.variadic ? ['...'] : [])].join(', ') || 'void'})`;
      const passed = parameters.map((type, index) =>
        macro(
          'ASKELETON_ARGUMENT',
          nameAt(index),
          type.kind === 'pointer' ? undefined : this.of(type, 'observe'),
        ),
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
  const form = type.kind === 'library' ? libraryForm(type) : undefined;
  return (form?.form === 'fields' && form.cName) || type.name;
}
