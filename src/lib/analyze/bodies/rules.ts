import { withoutReference, type Type } from '../../model/type.js';
import type { RuleValue } from '../../model/unit.js';

type Value = RuleValue['value'];

/** What a rule is about: a parameter or a member of it, and its type where that is known. */
export interface RuleTarget {
  path: string[];
  isLength?: boolean;
  type?: Type;
}

const MAX_RULES = 64;

/** Collects the candidate values of one parameter. A lower rank comes first. */
export class Rules {
  private readonly found: { rule: RuleValue; rank: number }[] = [];

  /** `subject <operator> bound`: the bound, then the neighbour with the other outcome, then the other one. */
  compared(subject: RuleTarget, operator: string, bound: Value): void {
    this.add(subject, bound, 0);
    if (typeof bound === 'string') return this.add(subject, `${bound}x`, 1);
    const direction = operator === '<' || operator === '>=' ? -1 : 1;
    this.add(subject, neighbour(bound, direction), 1);
    this.add(subject, neighbour(bound, -direction), 2);
  }

  switched(subject: RuleTarget, labels: bigint[]): void {
    for (const label of labels) this.add(subject, label, 0);
    if (labels.length > 0) this.add(subject, labels.reduce((a, b) => (a > b ? a : b)) + 1n, 0);
  }

  divided(subject: RuleTarget, divisor: bigint): void {
    [0n, divisor, 2n * divisor, 1n, divisor + 1n].forEach((value, at) =>
      this.add(subject, value, at < 3 ? 0 : 1),
    );
  }

  add({ path, isLength, type }: RuleTarget, value: Value, rank: number): void {
    const fitted = isLength
      ? typeof value === 'bigint' && value >= 0n
        ? value
        : undefined
      : fit(value, type);
    if (fitted !== undefined)
      this.found.push({ rule: { path, value: fitted, ...(isLength ? { isLength } : {}) }, rank });
  }

  list(): RuleValue[] {
    return distinctRules(this.found.toSorted((a, b) => a.rank - b.rank).map(({ rule }) => rule));
  }
}

export function distinctRules(rules: RuleValue[]): RuleValue[] {
  const keyOf = ({ path, value, isLength }: RuleValue): string =>
    `${path.join('.')} ${isLength} ${typeof value} ${value}`;
  return [...new Map(rules.map((rule) => [keyOf(rule), rule])).values()].slice(0, MAX_RULES);
}

/** One step away in the last digit that the number has, which keeps it readable. */
function neighbour(value: bigint | number, direction: number): bigint | number {
  if (typeof value === 'bigint') return value + BigInt(direction);
  const [digits = '', exponent = '0'] = value.toExponential().split('e');
  const step = Math.min(1, 10 ** (Number(exponent) - (digits.split('.')[1]?.length ?? 0)));
  return Number((value + direction * step).toPrecision(15));
}

/** The value as one of that type, if the type has it. */
function fit(value: Value, declared: Type | undefined): Value | undefined {
  const type = declared && withoutReference(declared);
  if (typeof value === 'string' || !type) return value;
  if (type.kind === 'float') return Number(value);
  if (type.kind === 'pointer' || type.kind === 'array' || !Number.isFinite(Number(value))) return undefined;
  const whole = typeof value === 'bigint' ? value : BigInt(Math.round(value));
  if (type.kind === 'bool') return whole === 0n || whole === 1n ? whole : undefined;
  if (type.kind !== 'integer') return type.kind === 'enum' ? whole : value;
  const wrapped = type.signed ? BigInt.asIntN(type.bits, whole) : BigInt.asUintN(type.bits, whole);
  return wrapped === whole ? whole : undefined;
}
