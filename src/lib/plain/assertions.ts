// Turns the results that a case recorded into assertions with literals.
import { identifierFrom } from '../model/names.js';
import type { Language } from '../model/project.js';
import type { Entry, Shape, Value } from '../model/shape.js';
import { valueOf } from '../model/site.js';
import { isSkip } from '../model/skip.js';
import { spell } from '../model/spelling.js';
import { isByte, isPlainChar, withoutConst, withoutReference, type Type } from '../model/type.js';
import type { Observation } from '../render/scenario.js';
import { roleOf } from '../roles/index.js';
import { decode } from '../values/codec.js';
import { itemsOf } from '../values/parts.js';
import { bufferShape, shapeOf } from '../values/shape.js';
import type { ShapeContext } from '../values/support.js';
import { stringLiteral, unquote } from '../values/text.js';
import { snapshotAssertions } from './snapshot.js';
import { operand, type Syntax } from './syntax.js';
import { memberOf, ValueAssertions } from './value-assertions.js';

const STRING: Type = { kind: 'library', name: 'std::string', arguments: [] };

/** The assertions of one case. A result that has no plain spelling gets none, and is not among `checked`. */
export class Assertions {
  /** The keys of the results that have an assertion. */
  readonly checked = new Set<string>();
  /** The pointers that are asserted to be set, or to be null. */
  readonly isSet = new Map<string, boolean>();
  /** The number of elements of each array that the test declares for the callee to fill. */
  readonly capacities = new Map<string, number>();
  private readonly values: ValueAssertions;

  constructor(
    private readonly entries: Entry[],
    private readonly context: ShapeContext,
    private readonly syntax: Syntax,
    private readonly language: Language,
  ) {
    this.values = new ValueAssertions(context.unit, syntax, language);
  }

  of(key: string, observation: Observation): string[] {
    return this.calls(key, observation).map((call) => `${call};`);
  }

  private calls(key: string, observation: Observation): string[] {
    const { expression } = observation;
    switch (observation.of) {
      case 'value':
        return this.evaluatedOnce(key, expression, observation.type);
      case 'identity':
        return this.truth(key, expression);
      case 'snapshot': {
        const of = { expression: valueOf(observation.object), record: observation.object.class };
        return this.noted(key, (text) => snapshotAssertions({ ...of, text }, this.values, this.context));
      }
      case 'items':
        return this.items(key, observation.items, observation.element, observation.count);
      case 'argument': {
        const { argument, variable } = observation;
        const role = roleOf(argument);
        if (role.plainCheck === 'errno') return this.noted(key, (name) => [this.syntax.equal('errno', name)]);
        if (role.plainCheck === 'string') return this.value(key, expression, STRING);
        if (role.file === 'open') return this.fileContent(key, variable);
        const how = role.checkInC(argument);
        if ('macro' in how) return [];
        if (role.plainCheck === 'array' && 'items' in how)
          return how.items.const ? [] : this.items(key, expression, how.items);
        return 'items' in how ? this.items(key, variable, how.items) : this.value(key, expression, how.value);
      }
    }
  }

  /** A call that several assertions look at is made once. */
  private evaluatedOnce(key: string, expression: string, type: Type): string[] {
    const direct = this.value(key, expression, type);
    if (direct.length < 2 || !expression.includes('(')) return direct;
    const name = identifierFrom(key.replace('expected', 'actual'));
    const declared = this.language === 'c' ? spell(withoutReference(type), name) : `const auto& ${name}`;
    return [`${declared} = ${expression}`, ...this.value(key, name, type)];
  }

  /** Follows the keys and not the shape, since a case may hold only some members of a struct. */
  private value(key: string, expression: string, declared: Type): string[] {
    const type = withoutConst(withoutReference(declared));
    if (type.kind === 'record') return this.members(key, expression, type.name);
    const text = this.textAt(key);
    const isText = type.kind === 'pointer' && isPlainChar(type.to);
    if (type.kind === 'pointer' && !isText && (text === 'true' || text === 'false' || text === 'nullptr'))
      return this.noted(key, () => [this.pointer(expression, text === 'true')]);
    if (type.kind === 'pointer' && type.to.kind === 'record') {
      const within = this.members(key, `*${expression}`, type.to.name);
      return within.length > 0 ? [this.pointer(expression, true), ...within] : [];
    }

    const shape = shapeOf(type, this.context);
    const lines = isSkip(shape)
      ? []
      : this.decoded(key, shape, (value) => this.values.of(shape, value, expression));
    // What is observed of a smart pointer is whether it is set.
    return lines.length === 0 && type.kind === 'library' ? this.truth(key, expression) : lines;
  }

  private members(key: string, expression: string, record: string): string[] {
    if (!this.entries.some((entry) => entry.key.startsWith(`${key}.`))) return [];
    return (this.context.unit.records.get(record)?.fields ?? [])
      .filter(({ access, name }) => access === 'public' && name !== '')
      .flatMap(({ name, type }) => this.value(`${key}.${name}`, memberOf(expression, name), type));
  }

  private pointer(expression: string, isSet: boolean): string {
    this.isSet.set(expression, isSet);
    return this.values.pointer(expression, isSet);
  }

  private truth(key: string, condition: string): string[] {
    return this.noted(key, (text) => {
      if (text !== 'true' && text !== 'false') return [];
      return [text === 'true' ? this.syntax.isTrue(condition) : this.syntax.isFalse(operand(condition))];
    });
  }

  private items(key: string, data: string, element: Type, count?: string): string[] {
    const shape = bufferShape(element, this.context);
    if (isSkip(shape)) return [];
    return this.decoded(key, shape, (value) => {
      if (typeof value === 'string' && (isByte(element) || element.kind === 'void')) {
        const isEnded = isPlainChar(element) && value.length < (this.capacities.get(data) ?? 0);
        return isEnded && !value.includes('\0')
          ? [this.syntax.sameText(data, stringLiteral(value))]
          : this.values.bytes(data, value);
      }
      if (shape.kind !== 'list' || value === null) return [];
      const items = itemsOf(value);
      const each = this.values.elements(shape.of, items, data);
      const counted = count === undefined ? [] : [this.syntax.require(`${count} == ${items.length}`)];
      return each.length > 0 || items.length === 0 ? [...counted, ...each] : [];
    });
  }

  private fileContent(key: string, file: string): string[] {
    return this.noted(key, (text) => {
      const [content, name] = [unquote(text), `${file}_content`];
      const read = `fread(${name}, 1, sizeof ${name}, ${file})`;
      return [
        `char ${name}[${content.length + 1}] = {0}`,
        `rewind(${file})`,
        this.syntax.require(`${read} == ${content.length}u`),
        ...(content.includes('\0')
          ? this.values.bytes(name, content)
          : [this.syntax.sameText(name, stringLiteral(content))]),
      ];
    });
  }

  private decoded(key: string, shape: Shape, write: (value: Value) => string[]): string[] {
    const value = decode(shape, this.entries, key);
    const lines = value === undefined ? [] : write(value);
    // Other results may stand below the key of one that takes a single line.
    const isOwn = (other: string): boolean =>
      other === key ||
      (this.textAt(key) === undefined && other.startsWith(`${key}.`) && this.isPart(shape, key, other));
    if (lines.length > 0) for (const entry of this.entries) if (isOwn(entry.key)) this.checked.add(entry.key);
    return lines;
  }

  /** Whether the value under `key` cannot be read without the entry `other`. */
  private isPart(shape: Shape, key: string, other: string): boolean {
    const rest = this.entries.filter((entry) => entry.key !== other);
    return decode(shape, rest, key) === undefined;
  }

  private noted(key: string, write: (text: string) => string[]): string[] {
    const text = this.textAt(key);
    const lines = text === undefined ? [] : write(text);
    if (lines.length > 0) this.checked.add(key);
    return lines;
  }

  private textAt(key: string): string | undefined {
    return this.entries.find((entry) => entry.key === key)?.text.trim();
  }
}
