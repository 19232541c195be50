// The faults that a function body allows. Each only adds text around the original, so any number can stand at once,
// and with the switch off the original runs.
import { isString } from '../analyze/source/lexer.js';
import type { Node } from '../analyze/source/syntax.js';
import { at } from '../model/lists.js';
import type { Language } from '../model/project.js';
import type { Body, Token } from './bodies.js';
import type { Mutant, Schema } from './model.js';
import {
  isCondition,
  isConstantContext,
  isAssertion,
  isNullPointer,
  isPure,
  isUnevaluated,
  unwrapped,
} from './places.js';

const BOUNDARIES: Record<string, string> = { '<': '<=', '<=': '<', '>': '>=', '>=': '>' };
const ARITHMETIC: Record<string, string> = {
  '+': '-',
  '-': '+',
  '*': '+',
  '/': '*',
  '%': '/',
  '&': '|',
  '|': '&',
  '^': '|',
  '<<': '>>',
  '>>': '<<',
};
const OPERATORS: Record<string, string> = {
  ...ARITHMETIC,
  ...Object.fromEntries(Object.entries(ARITHMETIC).map(([from, to]) => [`${from}=`, `${to}=`])),
  '++': '--',
  '--': '++',
};
const DROPPED = /^(expression|break|continue|goto|throw|return)_statement$/;
const LITERAL = /^(number_literal|char_literal|string_literal|concatenated_string|true|false)$/;
/** No `switch` is likely to have this label, whatever it is narrowed to. */
const NO_LABEL = '0x7fffffd7';
const MAX_QUOTED = 48;

/** The schemata, and the lines with a constant at which no switch can stand, such as the size of an array. */
export function schemataOf(body: Body, language: Language): { schemata: Schema[]; fixedLines: number[] } {
  const finder = new Finder(body, language);
  finder.visit(body.root);
  return finder;
}

class Finder {
  readonly schemata: Schema[] = [];
  readonly fixedLines: number[] = [];

  constructor(
    private readonly body: Body,
    private readonly language: Language,
  ) {}

  visit(node: Node): void {
    if (isUnevaluated(node) || isAssertion(node)) return;
    if (node.type === 'ERROR' || isConstantContext(node, this.language)) {
      for (const { line } of this.body.tokensOf(node)) this.fixedLines.push(line);
      return;
    }
    // A fault that is added earlier encloses the later ones.
    this.ofStatement(node);
    this.ofValue(node);
    if (isCondition(node)) this.ofCondition(node);
    this.ofOperator(node);
    if (LITERAL.test(node.type)) return this.ofLiteral(node);
    for (const child of node.children)
      if (node.type !== 'case_statement' || child.role !== 'value') this.visit(child);
  }

  private ofStatement(node: Node): void {
    const [value] = node.children.filter(({ type }) => type !== 'return');
    const isLast =
      node.parent?.parent?.type === 'function_definition' && node.parent.children.at(-1) === node;
    const doesNothing =
      node.type === 'expression_statement' &&
      (!value || /^\( void \) (\w+|\( \w+ \))$/.test(value.text.trim()));
    // The last statement of `({ … })` is its value.
    const isValue =
      node.parent?.parent?.type === 'parenthesized_expression' && node.parent.children.at(-1) === node;
    if (DROPPED.test(node.type) && !doesNothing && !isValue && !(isLast && node.type === 'return_statement'))
      this.add('statement', node, `${this.quoted(node)} was dropped`, (isOn) => [`{ if (!${isOn}) `, ' }']);
    if (
      node.parent?.type === 'for_statement' &&
      /^(initializer|update)$/.test(node.role ?? '') &&
      node.type !== 'declaration'
    )
      this.add('statement', node, `${this.quoted(node)} was dropped`, (isOn) => [
        `(${isOn} ? (void)0 : (void)(`,
        '))',
      ]);
    if (node.type === 'return_statement' && value && this.hasOtherValue(value))
      this.add('value', node, `${this.quoted(node)} gave another value`, (isOn) => [
        `{ if (${isOn}) return ${this.other(value)}; `,
        ' }',
      ]);
    if (node.type === 'switch_statement') this.ofSwitch(node);
  }

  private ofSwitch(node: Node): void {
    const value = unwrapped(node.field('condition'));
    const declared = this.language === 'c' ? '__auto_type askeleton_value = +' : 'auto askeleton_value = ';
    const missing =
      (test: string): Schema['around'] =>
      (isOn) => [
        `__extension__({ ${declared}(`,
        `); ${test} && ${isOn} ? (__typeof__(askeleton_value))${NO_LABEL} : askeleton_value; })`,
      ];
    if (!value) return;
    this.add('case', value, `${this.quoted(value)} matched no case`, missing('1'));
    for (const label of node
      .field('body')
      ?.children.flatMap((each) => (each.type === 'case_statement' && each.field('value')) || []) ?? [])
      this.add(
        'case',
        value,
        `the case ${this.quoted(label)} was dropped`,
        missing(`askeleton_value == (${this.code(label)})`),
        label,
      );
  }

  /** The value that a variable starts with, and the arguments of a call. */
  private ofValue(node: Node): void {
    const isInitial =
      node.role === 'value' && node.parent?.type === 'init_declarator' && !/^&/.test(node.parent.text);
    if (isInitial && this.hasOtherValue(node) && node.type !== 'argument_list')
      this.replace(
        'value',
        node,
        `${this.quoted(node.parent?.field('declarator') ?? node)} began with another value`,
        this.other(node),
      );
    if (node.type !== 'call_expression' || node.text.startsWith('__builtin_')) return;
    for (const argument of node.field('arguments')?.children ?? []) {
      const isVariable = /^(identifier|field_expression|subscript_expression|qualified_identifier)$/.test(
        argument.type,
      );
      if (!isVariable || isNullPointer(argument)) continue;
      const call = this.code(node, this.body.tokensOf(argument), this.other(argument));
      this.replace('value', node, `another value was passed for ${this.quoted(argument)}`, call, argument);
    }
  }

  /** The switch is asked only where it would change the outcome, so a program that reaches the fault has met it. */
  private ofCondition(node: Node): void {
    const wrap = (ifTrue: string, ifFalse: string): [string, string] => ['((', `) ? ${ifTrue} : ${ifFalse})`];
    const [yes, no] = this.language === 'c' ? ['1', '0'] : ['true', 'false'];
    const mark = node.field('operator') ?? node;
    this.add(
      'condition',
      node,
      `${this.quoted(node)} was never true`,
      (isOn) => wrap(`!${isOn}`, no),
      mark,
      node,
    );
    this.add(
      'condition',
      node,
      `${this.quoted(node)} was always true`,
      (isOn) => wrap(yes, isOn),
      mark,
      node,
    );
  }

  private ofOperator(node: Node): void {
    const operator = /^(binary|assignment|update)_expression$/.test(node.type)
      ? node.field('operator')
      : undefined;
    const replacement = operator && (BOUNDARIES[operator.type] ?? OPERATORS[operator.type]);
    if (!operator || !replacement) return;
    const code = this.code(node, this.body.tokensOf(operator), replacement);
    const description = `\`${operator.type}\` became \`${replacement}\``;
    const [left, right] = [node.field('left'), node.field('right')];
    if (!(operator.type in BOUNDARIES) || !left || !right || !isPure(node))
      return this.replace('operator', node, description, code, operator);
    const isAtBound = `(${this.code(left)}) == (${this.code(right)})`;
    this.add(
      'boundary',
      node,
      description,
      (isOn) => [`(${isAtBound} && ${isOn} ? (${code}) : (`, '))'],
      operator,
    );
  }

  private ofLiteral(node: Node): void {
    const text = this.code(node);
    if (unwrapped(node.parent?.field('condition') ?? node.parent?.parent?.field('condition')) === node)
      return;
    const became = (other: string, code = other): void =>
      this.replace('constant', node, `${this.quoted(node)} became ${other}`, code);
    if (text === 'true' || text === 'false') return became(`\`${text !== 'true'}\``, String(text !== 'true'));
    if (isString(text)) {
      // Of the same length where it can be, and a format keeps its conversions.
      const other = /^"[^%\\"]/.test(text)
        ? `"${text[1] === 'x' ? 'y' : 'x'}${text.slice(2)}`
        : `"x" ${text}`;
      return became('another text', other);
    }
    const operator = node.parent?.field('operator')?.type ?? '';
    // One neighbour of a bound is the same fault as the other operator, so the bound moves the other way.
    const step = operator in BOUNDARIES && /^(<|>=)$/.test(operator) === (node.role === 'right') ? '-' : '+';
    became(`one ${step === '+' ? 'more' : 'less'}`, `(__typeof__(${text}))(${text} ${step} 1)`);
  }

  /** Literals and conditions have faults of their own. */
  private hasOtherValue(node: Node): boolean {
    const inner = unwrapped(node) ?? node;
    const hasOwnFaults = isCondition(inner) || /^(&&|\|\|)$/.test(inner.field('operator')?.type ?? '');
    const isLiteral =
      LITERAL.test(inner.type) && this.body.tokensOf(inner).every(({ isWritten }) => isWritten);
    return (
      !isLiteral &&
      !hasOwnFaults &&
      !isNullPointer(inner) &&
      !/^(initializer_list|lambda_expression)$/.test(inner.type)
    );
  }

  private other(node: Node): string {
    const code = this.code(node);
    return this.language === 'c'
      ? `(__typeof__((void)0, (${code})))!(${code})`
      : `askeleton_other((${code}), 0)`;
  }

  private replace(kind: Mutant['kind'], node: Node, description: string, code: string, mark = node): void {
    this.add(kind, node, description, (isOn) => [`(${isOn} ? (${code}) : (`, '))'], mark);
  }

  /** `mark` must be written in the source, at least in part, and `shown` gives the lines. */
  private add(
    kind: Mutant['kind'],
    node: Node,
    description: string,
    around: Schema['around'],
    mark = node,
    shown = mark,
  ): void {
    const { region } = this.body;
    const [tokens, marked, spanned] = [
      this.body.tokensOf(node),
      this.body.tokensOf(mark),
      this.body.tokensOf(shown),
    ];
    if (spanned.length === 0 || tokens.length === 0) return;
    const [line, endLine] = [at(spanned, 0).line, at(spanned, -1).line];
    // A statement or a label that is one macro is still the author's.
    const isWhole = kind === 'statement' || kind === 'case' || (kind === 'value' && mark === node);
    const isWritten = isWhole || marked.some((token) => token.isWritten) || region.linesWithMacros?.has(line);
    if (!isWritten || (region.lines && !spanned.some((token) => region.lines?.has(token.line)))) return;
    const last = at(tokens, -1);
    this.schemata.push({
      kind,
      region,
      line,
      endLine,
      description,
      around,
      start: at(tokens, 0).offset,
      end: last.offset + last.text.length,
    });
  }

  /** Its code on one line, with `replacement` for the tokens `replaced`. */
  private code(node: Node, replaced: Token[] = [], replacement = ''): string {
    return this.body
      .tokensOf(node)
      .flatMap((token) => (token === replaced[0] ? replacement : replaced.includes(token) ? [] : token.text))
      .join(' ');
  }

  private quoted(node: Node): string {
    const text = this.body
      .tokensOf(node)
      .map(({ text, offset }, index, all) => {
        const previous = all[index - 1];
        const isApart =
          previous &&
          previous.offset + previous.text.length < offset &&
          !/^[,;)\]]$/.test(text) &&
          !/^[([]$/.test(previous.text);
        return isApart ? ` ${text}` : text;
      })
      .join('')
      .replace(/\(\(void ?\*\)0\)|__null/g, 'NULL');
    const plain = Buffer.from(text, 'latin1').toString().replaceAll('`', "'");
    return `\`${plain.length > MAX_QUOTED ? `${plain.slice(0, MAX_QUOTED - 1)}…` : plain}\``;
  }
}
