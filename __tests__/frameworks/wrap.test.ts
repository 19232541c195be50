import { expect, it } from 'vitest';
import { wrapped } from '../../src/lib/render/wrap.js';

const inputs = (count: number): string[] => Array<string>(count).fill('in<std::map<int, long>>("a, (b")');

it('leaves a short line, and one that cannot be broken', () => {
  for (const line of ['f(a, b);', `int ${'x'.repeat(120)};`]) expect(wrapped(line)).toEqual([line]);
});

it('aligns two lines of arguments, and breaks within no type or string', () => {
  const [one] = inputs(1);
  expect(wrapped(`if (a) f(${inputs(3).join(', ')});`)).toEqual([
    `if (a) f(${one}, ${one},`,
    `         ${one});`,
  ]);
});

it('indents more than two, and breaks a call within a call', () => {
  const line = `  expect("expected", object->method(${inputs(9).join(', ')}));`;
  const lines = wrapped(line);
  expect(lines.slice(0, 3)).toEqual(['  expect(', '      "expected",', '      object->method(']);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(108);
  expect(lines.join('').replaceAll(' ', '')).toBe(line.replaceAll(' ', ''));
});
