// Refuses what the readers of a .cfg file would refuse. Each function returns the problem, or nothing.

const CHARACTER = String.raw`(?:[^"\\]|\\[\\"nrt]|\\x[\da-fA-F]{2})`;
const REPETITION = String.raw`\\\{([1-9]\d{0,5})\*(${CHARACTER}+)\\\}`;
const QUOTED = new RegExp(`^"(?:${CHARACTER}|${REPETITION})*"$`);
const ESCAPE_OR_REPETITION = new RegExp(String.raw`${REPETITION}|\\(?:x..|.)`, 'g');
const INTEGER = /^([-+]?)(0x[\da-f]+|0b[01]+|\d+)$/i;
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const MEMORY_STUB = /^(free|(malloc|realloc)( fails after \d+)?)$/;
/** A longer array may list fewer elements than it has. */
const FULLY_LISTED_LENGTH = 16;

export const trimBlanks = (text) => text.replace(/^[ \t]+|[ \t]+$/g, '');

/** Whether the text can stand between `key=` and `;`. */
export function lineProblem(text) {
  if (/[\r\n\0]/.test(text)) return 'A value takes one line. Within quotes, write a line break as \\n.';
  const isList = /^[{(]/.test(text);
  let atStart = true;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === ';') return 'Put text that holds a ; in quotes.';
    if (character === '"' && atStart) {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
      if (at >= text.length) return 'The quote is not closed.';
    }
    if (character !== ' ' && character !== '\t') atStart = isList && '{(,:'.includes(character);
  }
}

/** `rule` is the `editRule` of the value's kind: see src/lib/values/kinds. */
export function valueProblem(rule, text) {
  if (text === 'nullptr' && (rule.nullable || rule.kind === 'stub')) return undefined;
  switch (rule.kind) {
    case 'bool':
      return /^(true|false|0|1)$/i.test(text) ? undefined : 'Write true or false.';
    case 'integer':
      return integerProblem(text, BigInt(rule.min), BigInt(rule.max));
    case 'character':
      return byteCount(text) === 1 || !integerProblem(text, -128n, 255n)
        ? undefined
        : 'Write one character, or its code.';
    case 'float':
      return floatProblem(text, rule.bits);
    case 'enum':
      return enumProblem(text, rule.names);
    case 'text':
      return textProblem(text, rule.maxLength);
    case 'stub':
      return MEMORY_STUB.test(text) ? undefined : listProblem({ of: { kind: 'any' } }, text);
    case 'list':
      return listProblem(rule, text);
    case 'optional':
      return /^\([ \t]*\)$/.test(text) ? undefined : groupProblem([rule.of], text);
    case 'group':
      return groupProblem(rule.of, text);
    default:
      return text.startsWith('"') ? textProblem(text) : undefined;
  }
}

function integerOf(text) {
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  return digits && (sign === '-' ? -BigInt(digits) : BigInt(digits));
}

function integerProblem(text, min, max) {
  const number = integerOf(text);
  if (number === undefined) return 'Write a whole number.';
  return number < min || number > max ? `Write a number from ${min} to ${max}.` : undefined;
}

function floatProblem(text, bits) {
  if (/^[-+]?(nan|inf|infinity)$/i.test(text)) return undefined;
  const number = Number(DECIMAL.test(text) ? text : integerOf(text));
  if (Number.isNaN(number))
    return text.includes(',') ? 'Write a decimal point, not a comma.' : 'Write a number.';
  const stored = bits === 32 ? Math.fround(number) : number;
  if (stored === 0 && /^[^e]*[1-9]/i.test(text)) return 'It is too small for its type, and would be zero.';
  return Number.isFinite(stored) ? undefined : 'It is too large for its type.';
}

function enumProblem(text, names) {
  const isKnown = (part) =>
    names.includes(part.replace(/^(::)?(\w+(<.*>)?::)*/, '')) ||
    !integerProblem(part, -(2n ** 31n), 2n ** 32n - 1n);
  return text.split('|').map(trimBlanks).every(isKnown) ? undefined : `Write one of ${names.join(', ')}.`;
}

/** The text with its repetitions spelled out, and a dot for each escape. */
function withDots(text) {
  return text.replace(ESCAPE_OR_REPETITION, (_, count, piece) =>
    piece ? withDots(piece).repeat(count) : '.',
  );
}

/** Undefined for quotes that are not well formed. */
function byteCount(text) {
  if (text.startsWith('"') && !QUOTED.test(text)) return undefined;
  const content = text.startsWith('"') ? withDots(text.slice(1, -1)) : text;
  return new TextEncoder().encode(content).length;
}

function textProblem(text, maxLength = Infinity) {
  if (text === 'nullptr') return 'This cannot be null. For the word, write "nullptr".';
  const length = byteCount(text);
  if (length === undefined)
    return 'Quoted text ends with its quote, and its escapes are \\\\ \\" \\n \\r \\t \\xHH.';
  return length > maxLength ? `It has room for ${maxLength} bytes.` : undefined;
}

function listProblem({ of, length }, text) {
  const items = itemsBetween('{}', text);
  if (!items) return 'Write a list such as {1,2}.';
  if (items.length > length || (items.length < length && length <= FULLY_LISTED_LENGTH))
    return `The array has ${length} elements.`;
  return itemProblem(items, () => of);
}

function groupProblem(rules, text) {
  const items = itemsBetween('()', text);
  if (items?.length !== rules.length) return `Write ${rules.length} members between ( and ).`;
  return itemProblem(items, (index) => rules[index]);
}

function itemProblem(items, ruleAt) {
  for (const [index, item] of items.entries()) {
    const problem = valueProblem(ruleAt(index), item);
    if (problem) return `At ${item}: ${problem}`;
  }
}

function itemsBetween(brackets, text) {
  if (text.length < 2 || text[0] !== brackets[0] || text.at(-1) !== brackets[1]) return undefined;
  const body = text.slice(1, -1);
  if (trimBlanks(body) === '') return [];
  const items = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of `${body},`.matchAll(/"(?:[^"\\]|\\.)*"|[",(){}]/gs)) {
    depth += Number(token === '(' || token === '{') - Number(token === ')' || token === '}');
    if (depth < 0 || token === '"') return undefined;
    if (token !== ',' || depth > 0) continue;
    items.push(trimBlanks(body.slice(start, index)));
    start = index + 1;
  }
  return depth === 0 && !items.includes('') ? items : undefined;
}

/** The rule of a value's type. Where that is unknown, or the recorded values show it to be wrong, what they have in common. */
export function fittingRule(declared, recorded) {
  const guesses = [{ kind: 'float', bits: 64 }, { kind: 'bool' }, { kind: 'list', of: { kind: 'any' } }];
  const candidates = declared.kind === 'any' ? guesses : [declared];
  return candidates.find((rule) => recorded.every((text) => !valueProblem(rule, text))) ?? { kind: 'any' };
}
