// The decisions of a function body, with probes that measure masking MC/DC.
//
// In `a && b`, a false `b` masks `a`: the result would be the same whatever `a` was. A probe notes which conditions are
// not masked once the decision is made. A condition has a pair when it was noted both while true and while false.
//
// The program that links the probes defines `void askeleton_decided(int id, unsigned long long outcomes)`.
import type { Node } from '../analyze/source/syntax.js';
import { at } from '../model/lists.js';
import type { Language } from '../model/project.js';
import type { Body } from './bodies.js';
import type { Region, Wrapper } from './model.js';
import { isAssertion, isConstantContext, isUnevaluated, unwrapped } from './places.js';

/** What a branch or a loop tests, or conditions joined by `&&` and `||` anywhere else. */
export interface Decision {
  id: number;
  region: Region;
  line: number;
  endLine: number;
  /** In source order. Each has two outcomes: bit `2 * index` when it is false, and the next when it is true. */
  conditions: { line: number; offset: number }[];
  probes: Wrapper[];
}

/** An operand, and for each of its values the conditions that it masks. */
interface Condition {
  node: Node;
  masks: [ifFalse: Node[], ifTrue: Node[]];
}

/** The outcomes of one decision fit in 64 bits. */
export const MAX_OUTCOMES = 64;
const BRANCH = /^((if|while|do|for)_statement|conditional_expression)$/;
const READS = /^(identifier|qualified_identifier|this|(call|pointer|field|subscript)_expression)$/;
const JOINS: Record<string, boolean> = { '&&': false, and: false, '||': true, or: true };

/** The value of an operand that settles the node, if the node is `&&` or `||`. */
const settlingValueOf = (node: Node): boolean | undefined =>
  node.type === 'binary_expression' ? JOINS[node.field('operator')?.type ?? ''] : undefined;

const negatedBy = (node: Node): Node | undefined =>
  node.type === 'unary_expression' && /^(!|not)$/.test(node.field('operator')?.type ?? '')
    ? node.field('argument')
    : undefined;

/** `while (1)` and `sizeof(long) == 4` decide nothing while the program runs. */
const varies = (node: Node): boolean =>
  !isUnevaluated(node) &&
  !node.text.startsWith('__builtin_constant_p') &&
  (READS.test(node.type) || node.children.some(varies));

export function decisionsIn(body: Body, language: Language, idOf: (line: number) => number): Decision[] {
  const found: Decision[] = [];
  const visit = (node: Node): void => {
    if (isUnevaluated(node) || isAssertion(node) || node.type === 'ERROR') return;
    if (isConstantContext(node, language)) return;
    const root = isTested(node) ? unwrapped(node) : settlingValueOf(node) !== undefined && node;
    if (!root || root.type === 'declaration') {
      for (const child of node.children)
        if (node.type !== 'case_statement' || child.role !== 'value') visit(child);
      return;
    }
    const conditions = conditionsOf(root, [[], []]).filter((each) => varies(each.node));
    if (conditions.length > 0 && 2 * conditions.length <= MAX_OUTCOMES)
      found.push(probed(body, root, conditions, language, idOf));
    for (const each of conditions) each.node.children.forEach(visit);
  };
  visit(body.root);
  return found;
}

/** In `a ?: b` the value of `a` is used too, so no probe may replace it. */
const isTested = ({ role, parent }: Node): boolean =>
  role === 'condition' &&
  BRANCH.test(parent?.type ?? '') &&
  (parent?.type !== 'conditional_expression' || !!parent.field('consequence'));

/** `masks` are those of the whole node's two values. */
function conditionsOf(outer: Node, masks: Condition['masks']): Condition[] {
  const node = unwrapped(outer) ?? outer;
  const negated = negatedBy(node);
  if (negated) return conditionsOf(negated, [masks[1], masks[0]]);
  const [settling, left, right] = [settlingValueOf(node), node.field('left'), node.field('right')];
  if (settling === undefined || !left || !right) return [{ node, masks }];
  const first = conditionsOf(left, settling ? [[], masks[1]] : [masks[0], []]);
  const earlier = first.map((each) => each.node);
  const last = conditionsOf(
    right,
    settling ? [masks[0], [...masks[1], ...earlier]] : [[...masks[0], ...earlier], masks[1]],
  );
  return [...first, ...last];
}

function probed(
  body: Body,
  root: Node,
  conditions: Condition[],
  language: Language,
  idOf: (line: number) => number,
): Decision {
  const wrapper = (node: Node, before: string, after: string): Wrapper => {
    const tokens = body.tokensOf(node);
    const [first, last] = [at(tokens, 0), at(tokens, -1)];
    return {
      line: first.line,
      start: first.offset,
      end: last.offset + last.text.length,
      around: () => [before, after],
    };
  };
  const tokens = body.tokensOf(root);
  const [line, endLine] = [at(tokens, 0).line, at(tokens, -1).line];
  const id = idOf(line);
  const values = language === 'c' ? ['0', '1'] : ['false', 'true'];
  // A `constexpr` function stays one.
  const note = (outcomes: string): string =>
    language === 'c'
      ? `askeleton_decided(${id}, ${outcomes})`
      : `(__builtin_is_constant_evaluated() ? (void)0 : askeleton_decided(${id}, ${outcomes}))`;
  const isAlone = conditions.length === 1;
  const ofConditions = conditions.map(({ node, masks }, index) => {
    const [ifFalse, ifTrue] = masks.map((masked, value) => {
      const own = `${1n << BigInt(2 * index + value)}ull`;
      const cleared = conditions.reduce(
        (bits, other, place) => (masked.includes(other.node) ? bits | (3n << BigInt(2 * place)) : bits),
        0n,
      );
      const effect = isAlone
        ? note(own)
        : `askeleton_outcomes = (askeleton_outcomes & ~${cleared}ull) | ${own}`;
      return `(${effect}, ${values[value]})`;
    });
    return wrapper(node, '((', `) ? ${ifTrue} : ${ifFalse})`);
  });
  // The variable is the decision's own, since a condition may call the same function again.
  const whole = wrapper(
    root,
    `__extension__({ unsigned long long askeleton_outcomes = 0; ${language === 'c' ? 'int' : 'bool'} askeleton_result = (`,
    `); ${note('askeleton_outcomes')}; askeleton_result; })`,
  );
  return {
    id,
    region: body.region,
    line,
    endLine,
    conditions: ofConditions.map(({ line, start }) => ({ line, offset: start })),
    probes: isAlone ? ofConditions : [whole, ...ofConditions],
  };
}
