import { expect, it } from 'vitest';
import { isWellQuoted, quoteCompactly, unquote } from '../../src/lib/values/text.js';

it.each([
  ['[[1]]', '[[1]]'],
  ['['.repeat(1001), String.raw`"\{1001*[\}"`],
  [`${'<a>'.repeat(20)}x${'</a>'.repeat(20)}`, String.raw`"\{20*<a>\}x\{20*</a>\}"`],
  ['{"a":'.repeat(9), String.raw`"\{9*{\"a\":\}"`],
  [`${'\\'.repeat(40)}{2*a\\}`, String.raw`"\{40*\\\}{2*a\\}"`],
])('writes long runs once, and reads them back (%#)', (text, spelled) => {
  expect(quoteCompactly(text)).toBe(spelled);
  expect(unquote(spelled)).toBe(text);
});

it.each([String.raw`"\{3*a"`, String.raw`"\{0*a\}"`, String.raw`"\{3*\}"`, String.raw`"\{2*\{2*a\}\}"`])(
  'refuses %s',
  (text) => expect(isWellQuoted(text)).toBe(false),
);
