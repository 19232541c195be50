import type { FakedFunction } from '../model/faked.js';
import { suggests } from '../model/guesses.js';
import { simpleName } from '../model/names.js';
import { hasReceiver } from '../model/operation.js';
import type { CaseOptions } from '../model/options.js';
import { isSkip } from '../model/skip.js';
import { spellResolved } from '../model/spelling.js';
import type { Strategies } from '../model/strategies.js';
import { isByte, withoutConst, type Type } from '../model/type.js';
import type { Callable, RecordType, Unit } from '../model/unit.js';
import { groupedBy } from '../model/lists.js';
import { isHeader } from '../project/paths.js';
import { shapeOf, type ShapeContext } from '../values/shape.js';

export const RAW_MEMORY = 'void*';

/** Tells the types that are plain values from those whose objects must be made by the project's own code. */
export class TypeContext implements ShapeContext {
  readonly deepLevel: number;
  private readonly objectsByName = new Map<string, boolean>();
  private readonly handles = new Set<string>();
  private readonly managed = new Set<string>();
  /** The structs that a header defines, and that a public function of this very file creates. */
  private readonly handedOut = new Set<string>();
  private hidden?: Set<string>;
  private readonly ids: Set<string>;
  private readonly members: Map<string | undefined, Callable[]>;

  constructor(
    readonly unit: Unit,
    readonly options: CaseOptions,
    readonly strategies: Strategies,
    readonly faked: FakedFunction[] = [],
  ) {
    this.deepLevel = options.deepLevel;
    this.members = groupedBy(unit.callables, (callable) => callable.owner);
    this.ids = idsAmong(unit.callables);
    const returned = new Set(unit.callables.map((callable) => callable.returns.alias));
    for (const callable of unit.callables) this.noteLifeCycle(callable, returned);
  }

  readonly isObject = (name: string): boolean => {
    let answer = this.objectsByName.get(name);
    if (answer === undefined) {
      // A record that leads back to itself is a linked structure.
      this.objectsByName.set(name, true);
      answer = this.decide(name);
      this.objectsByName.set(name, answer);
    }
    return answer;
  };

  /** The class of the object that a pointer of this type points to, if it is one. */
  classOfPointer(type: Type): string | undefined {
    if (type.kind !== 'pointer') return undefined;
    if (type.alias && this.handles.has(type.alias)) return type.alias;
    return this.classOfValue(type.to);
  }

  classOfValue(type: Type): string | undefined {
    return type.kind === 'record' && this.isObject(type.name) ? type.name : undefined;
  }

  /** Whether a record of another header points to it, and this unit hands none out: then it is that record's private state. */
  isHidden(name: string): boolean {
    this.hidden ??= new Set(
      [...this.unit.records.values()].flatMap(({ file, fields }) =>
        (isHeader(file ?? '') ? fields : []).flatMap(({ type }) => {
          const pointed = type.kind === 'pointer' && type.to.kind === 'record' ? type.to.name : undefined;
          return pointed && this.unit.records.get(pointed)?.file !== file && this.isObject(pointed)
            ? [pointed]
            : [];
        }),
      ),
    );
    return this.hidden.has(name) && !this.handedOut.has(name);
  }

  /** The same types with hidden records made opaque, so that no snapshot enters one. */
  withoutHiddenRecords(): ShapeContext {
    const records = [...this.unit.records].map(([name, record]): [string, RecordType] => [
      name,
      this.isHidden(name) ? { ...record, file: undefined, traits: undefined, fields: [] } : record,
    ]);
    return {
      unit: { ...this.unit, records: new Map(records) },
      deepLevel: this.deepLevel,
      isObject: this.isObject,
    };
  }

  /** Whether the record only names an object that lives elsewhere, so that a call can change that through a copy. */
  isId(name: string): boolean {
    return this.ids.has(name);
  }

  membersOf(record: string): Callable[] {
    return this.members.get(record) ?? [];
  }

  /** The record and its public bases, nearest first. */
  lineageOf(name: string): string[] {
    const bases = this.unit.records.get(name)?.bases ?? [];
    return [name, ...bases.flatMap((base) => (base.kind === 'record' ? this.lineageOf(base.name) : []))];
  }

  /** The entry of a configuration table for a type, which may be named with or without its scope. */
  configured<Entry>(table: Record<string, Entry> | undefined, name: string): Entry | undefined {
    const key = [name, name.replace(/^(struct|union|enum) /, ''), simpleName(name)].find(
      (candidate) => table && Object.hasOwn(table, candidate),
    );
    return key === undefined ? undefined : table?.[key];
  }

  private noteLifeCycle(callable: Callable, returnedAliases: Set<string | undefined>): void {
    const first = callable.parameters[0]?.type;
    const releases = callable.parameters.length === 1 && suggests(callable.name, 'release');
    if (first?.kind === 'pointer' && !first.to.const && callable.kind === 'function') {
      const untyped = first.to.kind === 'void' || isByte(first.to);
      if (releases && untyped && first.alias && returnedAliases.has(first.alias))
        this.handles.add(first.alias);
      if (first.to.kind === 'record' && (releases || this.keepsInvariants(callable, first.to.name))) {
        this.managed.add(first.to.name);
      }
    }
    const made = callable.returns.kind === 'pointer' ? callable.returns.to : undefined;
    if (made?.kind === 'record' && suggests(callable.name, 'creation') && this.hasStorage(made.name)) {
      this.managed.add(made.name);
      const { file, records } = this.unit;
      if (
        callable.header &&
        callable.definition?.file === file &&
        records.get(made.name)?.file === callable.header
      )
        this.handedOut.add(made.name);
    }
  }

  private keepsInvariants(callable: Callable, record: string): boolean {
    return suggests(callable.name, 'initialization') && this.hasStorage(record);
  }

  /** Members that index or point into storage depend on each other; a pair of coordinates does not. */
  private hasStorage(name: string): boolean {
    const fields = this.unit.records.get(name)?.fields ?? [];
    return fields.some(({ type }) => type.kind === 'array' || (type.kind === 'pointer' && !type.to.const));
  }

  private decide(name: string): boolean {
    const record = this.unit.records.get(name);
    if (!record?.file || this.managed.has(name) || this.isId(name)) return true;
    if (this.configured(this.strategies.instances.types, name)) return true;
    if (this.configured(this.strategies.factories.types, name)?.strategy === 'factory') return true;
    if (this.unit.language === 'c++' && !record.anonymous && !this.isPlainData(record)) return true;
    return record.fields.some(({ name: member, type }) =>
      member === ''
        ? this.isObject(spellResolved(type))
        : this.handles.has(type.alias ?? '') || isSkip(shapeOf(type, this)),
    );
  }

  private isPlainData({ name, traits, fields, bases }: RecordType): boolean {
    if (!traits?.defaultConstructible || !traits.movable || traits.polymorphic || bases.length > 0)
      return false;
    if (fields.length === 0 || fields.some((field) => field.access !== 'public')) return false;
    const changesItself = (member: Callable): boolean => hasReceiver(member) && !member.const;
    return traits.aggregate || !this.membersOf(name).some(changesItself);
  }
}

/** The structs that one function creates and returns by value, and another takes by value to release. */
function idsAmong(callables: Callable[]): Set<string> {
  const functions = callables.filter(({ kind }) => kind === 'function');
  const created = functions.flatMap(({ name, returns }) =>
    returns.kind === 'record' && suggests(name, 'creation') ? returns.name : [],
  );
  const released = functions.flatMap(({ name, parameters: [first] }) =>
    first?.type.kind === 'record' && suggests(name, 'release') ? first.type.name : [],
  );
  return new Set(created.filter((name) => released.includes(name)));
}

/** The class of a block of memory that a pointer to plain values owns. */
export function memoryClassOf(pointer: Type): string {
  return spellResolved(withoutConst(pointer));
}
