// Reads the few forms in which headers spell an address: `0x4000u + 4`, `(uart *)0x4000u`, `*(volatile int *)0x4000u`.
import { parseNumber } from '../declarations/constants.js';

export interface SpelledAddress {
  form: 'number' | 'pointer' | 'register';
  value: bigint;
}

/** In rising order of precedence. */
const OPERATORS: Record<string, (left: bigint, right: bigint) => bigint>[] = [
  { '|': (left, right) => left | right },
  { '<<': (left, right) => left << (right & 63n) },
  { '+': (left, right) => left + right, '-': (left, right) => left - right },
  { '*': (left, right) => left * right },
];

export function addressSpelledBy(tokens: string[]): SpelledAddress | undefined {
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;

  function binary(level: number): SpelledAddress | undefined {
    const operators = OPERATORS[level];
    if (!operators) return unary();
    let left = binary(level + 1);
    while (left && Object.hasOwn(operators, tokens[at] ?? '')) {
      const operate = operators[tokens[at++] ?? ''];
      const right = binary(level + 1);
      if (!operate || left.form !== 'number' || right?.form !== 'number') return undefined;
      left = { form: 'number', value: operate(left.value, right.value) };
    }
    return left;
  }

  function unary(): SpelledAddress | undefined {
    if (take('*')) {
      const pointer = unary();
      return pointer?.form === 'pointer' ? { ...pointer, form: 'register' } : undefined;
    }
    const isNamedCast = take('reinterpret_cast');
    if (isNamedCast || (tokens[at] === '(' && /^(?!reinterpret_cast)[A-Za-z_]/.test(tokens[at + 1] ?? ''))) {
      const end = tokens.indexOf(isNamedCast ? '>' : ')', at);
      const type = tokens.slice(at + 1, end);
      if (end < 0 || !type.every((token) => /^([A-Za-z_]\w*|\*|::)$/.test(token))) return undefined;
      at = end + 1;
      const operand = unary();
      if (!operand || operand.form === 'register') return undefined;
      return { ...operand, form: type.includes('*') ? 'pointer' : 'number' };
    }
    if (take('(')) {
      const inner = binary(0);
      return take(')') ? inner : undefined;
    }
    const value = /^\d/.test(tokens[at] ?? '') ? parseNumber(tokens[at++] ?? '')?.value : undefined;
    return typeof value === 'bigint' ? { form: 'number', value } : undefined;
  }

  const address = binary(0);
  return at === tokens.length ? address : undefined;
}
