import { spell } from '../model/spelling.js';
import type { UnitSymbol } from '../model/unit.js';
import { hashOf } from '../system/hash.js';
import type { Catalog } from './declarations/catalog.js';
import type { FunctionEntry } from './declarations/scope.js';
import type { Declaration } from './source/declaration.js';
import { isString, literalValue } from './source/lexer.js';
import type { Range } from './source/tokens.js';

/** Turns a unit's tokens into hashes and strings. */
export class Fingerprints {
  private readonly literals = new Set<string>();

  constructor(private readonly catalog: Catalog) {
    for (const file of catalog.text.sources.values())
      for (const literal of file.literals) this.literals.add(literal);
  }

  /** A string that `#` made of a macro's argument has that argument's formatting. */
  private isStringified(token: string): boolean {
    return token.endsWith('"') && isString(token) && !this.literals.has(token);
  }

  private textOf(range: Range): string {
    return this.codeOf(range).text.join(' ');
  }

  private codeOf({ start, end }: Range): NonNullable<UnitSymbol['body']> {
    const { tokens } = this.catalog.text;
    const parts: string[] = [];
    const line: number[] = [];
    for (let at = start; at < end; at++) {
      const token = tokens.at(at);
      const removed = at > start ? tokens.removed.get(at) : undefined;
      if (removed !== undefined) parts.push(removed);
      parts.push(this.isStringified(token) ? token.replaceAll(' ', '') : token);
      while (line.length < parts.length) line.push(tokens.line[at] ?? 0);
    }
    return { text: parts, line };
  }

  /** The parts of a declaration that are not member functions or nested declarations with names of their own. */
  rangesOf(declaration: Declaration): Range[] {
    const { record, start, end } = declaration;
    if (!record) return [declaration];
    const isField = (member: Declaration): boolean =>
      (!member.name || this.catalog.fields.has(member)) &&
      !/^using /.test(member.head) &&
      !['static', 'typedef', 'friend'].some((word) => member.specifiers.has(word));
    const fields = record.members.filter((member) => member.kind === 'declaration').filter(isField);
    return [
      { start, end: record.braces.start + 1 },
      ...fields.flatMap((field) => this.rangesOf(field)),
      { start: record.braces.end - 1, end },
    ];
  }

  ofData(declarations: Iterable<Declaration>): string {
    const texts = [...declarations].map((declaration) =>
      this.rangesOf(declaration)
        .map((range) => this.textOf(range))
        .join(' ; '),
    );
    return hashOf(...[...new Set(texts)].sort());
  }

  ofFunction({ callable, definition, defaults }: FunctionEntry): string {
    const { template, parameters, returns, noexcept, kind, owner } = callable;
    const types = template
      ? [template.pattern]
      : [returns, ...parameters.map(({ type }) => type)].map((type) => spell(type));
    const initializers =
      kind === 'constructor' ? (this.catalog.records.get(owner ?? '')?.initializers ?? []) : [];
    return hashOf(
      types.join(),
      template ? '' : parameters.map(({ name }) => name).join(),
      template ? '' : defaults.map((node) => node?.text).join(),
      String(noexcept),
      ...(definition?.objectParameter ? [definition.objectParameter] : []),
      ...initializers.map((range) => this.textOf(range)),
      definition?.body ? this.textOf(definition.body) : '',
    );
  }

  bodyOf({ definition }: FunctionEntry): UnitSymbol['body'] {
    return definition?.body && this.codeOf(definition.body);
  }

  besidesBody({
    callable: { template, noexcept, kind, owner },
    definition,
    defaults,
  }: FunctionEntry): string {
    const initializers = kind === 'constructor' ? this.catalog.records.get(owner ?? '')?.initializers : [];
    return [
      template ? [] : defaults.flatMap((node) => node?.text ?? []),
      noexcept,
      definition?.objectParameter,
      initializers?.map((range) => this.textOf(range)),
    ].join(';');
  }

  /** The values of the string literals in a range. Adjacent ones are one. */
  stringsIn({ start, end }: Range): string[] {
    const { tokens } = this.catalog.text;
    const found = new Set<string>();
    for (let at = start; at < end; at++) {
      const token = tokens.at(at);
      if (/^_*assert_(fail|rtn|func)$/.test(token)) at = tokens.after(at + 1) - 1;
      if (!isString(token) || tokens.at(at - 1) === 'extern') continue;
      let value = literalValue(token);
      while (isString(tokens.at(at + 1))) value += literalValue(tokens.at(++at));
      found.add(value);
    }
    return [...found];
  }
}
