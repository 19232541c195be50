import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  bareBoundNames,
  boundNamesOf,
  snakeCased,
  suggests
} from "./chunk-3L3ET72S.js";
import {
  at,
  sumOf,
  uniqueBy
} from "./chunk-NYCIALFL.js";

// src/lib/model/spelling.ts
function spell(type, declarator = "") {
  return write(type, declarator, true);
}
function spellResolved(type, declarator = "") {
  return write(type, declarator, false);
}
function write(type, declarator, useAliases) {
  const qualifiers = `${type.const ? "const " : ""}${type.volatile ? "volatile " : ""}${type.atomic ? "_Atomic " : ""}`;
  const named = (name) => attach(qualifiers + name, declarator);
  const inner = (part, text = "") => write(part, text, useAliases);
  if (useAliases && type.alias) return named(type.alias);
  switch (type.kind) {
    case "void":
    case "bool":
      return named(type.kind);
    case "pointer":
    case "reference": {
      const sigil = type.kind === "pointer" ? "*" : type.rvalue ? "&&" : "&";
      const text = attach(`${sigil} ${qualifiers}`.trim(), declarator);
      const bindsTighter = type.to.kind === "array" || type.to.kind === "function";
      const grouped = `(${text.replace(/^([*&]+) (?!const|volatile|_Atomic)/, "$1")})`;
      return inner(type.to, bindsTighter && !(useAliases && type.to.alias) ? grouped : text);
    }
    case "array":
      return inner(type.of, `${declarator}[${type.length ?? ""}]`);
    case "function": {
      const parameters = [
        ...type.parameters.map((part) => inner(asParameter(part))),
        ...type.variadic ? ["..."] : []
      ];
      return inner(type.returns, `${declarator}(${parameters.join(", ")})`);
    }
    case "library": {
      const parts = type.arguments.map((part) => typeof part === "string" ? part : inner(part));
      return named(parts.length > 0 ? `${type.name}<${parts.join(", ")}>` : type.name);
    }
    default:
      return named(type.name);
  }
}
var asParameter = (type) => type.kind === "array" && type.of.kind === "array" && type.of.length === void 0 ? { kind: "pointer", to: type.of } : type;
function attach(left, declarator) {
  return /^([*&[]|\((?![*&])|$)/.test(declarator) ? left + declarator : `${left} ${declarator}`;
}

// src/lib/values/text.ts
var ESCAPES = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "	": "\\t" };
var UNESCAPES = { "\\": "\\", '"': '"', n: "\n", r: "\r", t: "	" };
var NEEDS_QUOTES = /^$|^ | $|^nullptr$|[;#"]|[^ -~]/;
var NEEDS_QUOTES_IN_LIST = /[,(){}:]|^[-+.\d]|^(true|false|nan|inf|infinity)$/i;
var CHARACTER = String.raw`(?:[^"\\]|\\[\\"nrt]|\\x[\da-fA-F]{2})`;
var REPETITION = String.raw`\\\{([1-9]\d{0,5})\*(${CHARACTER}+)\\\}`;
var QUOTED = new RegExp(`^"(?:${CHARACTER}|${REPETITION})*"$`);
var ESCAPE_OR_REPETITION = new RegExp(String.raw`${REPETITION}|\\(?:x..|.)`, "g");
var REPEATED = /(.{1,16}?)\1{7,}/gs;
var SHORTEST_COMPACTED = 40;
function quote(bytes, inList = false) {
  if (!NEEDS_QUOTES.test(bytes) && !(inList && NEEDS_QUOTES_IN_LIST.test(bytes))) return bytes;
  return `"${escaped(bytes)}"`;
}
function escaped(bytes) {
  return bytes.replace(
    /[\\"]|[^ -~]/g,
    (byte) => ESCAPES[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`
  );
}
function quoteCompactly(bytes, inList = false) {
  const runs = bytes.length < SHORTEST_COMPACTED ? [] : [...bytes.matchAll(REPEATED)];
  let [spelled2, done] = ["", 0];
  for (const { index, 0: run, 1: piece = "" } of runs.filter(([each]) => each.length >= SHORTEST_COMPACTED)) {
    spelled2 += `${escaped(bytes.slice(done, index))}\\{${run.length / piece.length}*${escaped(piece)}\\}`;
    done = index + run.length;
  }
  return done === 0 ? quote(bytes, inList) : `"${spelled2}${escaped(bytes.slice(done))}"`;
}
function unquote(text) {
  const trimmed = trimBlanks(text);
  if (!QUOTED.test(trimmed)) return trimmed;
  return unescaped(trimmed.slice(1, -1));
}
function unescaped(text) {
  return text.replace(ESCAPE_OR_REPETITION, (escape, count, piece) => {
    if (piece !== void 0) return unescaped(piece).repeat(Number(count));
    return UNESCAPES[escape.slice(1)] ?? String.fromCharCode(parseInt(escape.slice(2), 16));
  });
}
var isWellQuoted = (text) => !text.startsWith('"') || QUOTED.test(text);
var trimBlanks = (text) => text.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, "");
var toUtf8 = (text) => Buffer.from(text, "utf8").toString("latin1");
var fromUtf8 = (bytes) => Buffer.from(bytes, "latin1").toString("utf8");
var PREFIXES = { L: /wchar_t|wstring/, u: /char16_t|u16string/, U: /char32_t|u32string/ };
function stringLiteral(text, type) {
  const content = text.replace(/[^ -~]|["\\]|(?<=\?)\?/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (code > 255) return `\\U${code.toString(16).padStart(8, "0")}`;
    return ESCAPES[character] ?? `\\${code.toString(8).padStart(3, "0")}`;
  });
  const spelled2 = type ? spellResolved(type) : "";
  const prefix = Object.entries(PREFIXES).find(([, pattern]) => pattern.test(spelled2))?.[0] ?? "";
  return `${prefix}"${content}"`;
}

// src/lib/model/skip.ts
var isSkip = (value) => "reason" in value;

// src/lib/model/type.ts
var SIZE = {
  kind: "integer",
  name: "unsigned long",
  bits: 64,
  signed: false,
  alias: "size_t"
};
var withoutReference = (type) => type.kind === "reference" ? type.to : type;
var withoutConst = (type) => type.const ? { ...type, const: false } : type;
var isPlainChar = (type) => type.kind === "integer" && type.name === "char";
var isByte = (type) => type.kind === "integer" && type.bits === 8;
function typesWithin(type) {
  return [type, ...partsOf(type).flatMap(typesWithin)];
}
function partsOf(type) {
  switch (type.kind) {
    case "pointer":
    case "reference":
      return [type.to];
    case "array":
      return [type.of];
    case "function":
      return [type.returns, ...type.parameters];
    case "library":
      return type.arguments.filter((argument) => typeof argument !== "string");
    default:
      return [];
  }
}

// src/lib/values/library.ts
var bareName = (type) => type.name.replace(/^(struct |::)?(std::)?(__\w+::)?/, "");
function standardType(type) {
  if (type.kind !== "library" || !type.name.includes("std::")) return void 0;
  const held = type.arguments.filter((argument) => typeof argument !== "string");
  return { name: bareName(type), arguments: type.arguments, held };
}
var isWideCharacter = (type) => type.kind === "integer" && /^(wchar_t|char16_t|char32_t)$/.test(type.name);
function signatureOf(type) {
  const standard = standardType(type);
  const target = standard?.name === "function" ? standard.held[0] : type.kind === "pointer" ? type.to : type;
  return target?.kind === "function" ? target : void 0;
}

// src/lib/values/parts.ts
var itemsOf = (value) => Array.isArray(value) ? value : [];
var NOTHING = { kind: "fields", fields: [], type: { kind: "void" } };
function fitText(shape, text) {
  const allowed = shape.binary ? text : text.replaceAll("\0", "");
  return shape.maxLength === void 0 ? allowed : allowed.slice(0, shape.maxLength);
}
function identityOf(value) {
  if (Array.isArray(value)) return `[${value.map(identityOf).join()}]`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

// src/lib/values/syntax.ts
function parseBool(text) {
  return /^(true|1)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : void 0;
}
function parseInteger(text) {
  const [, sign, digits] = /^([-+]?)(0x[\da-f]+|0b[01]+|\d+)$/i.exec(text) ?? [];
  if (digits === void 0) return void 0;
  return sign === "-" ? -BigInt(digits) : BigInt(digits);
}
function parseEach(shapes, texts, parse) {
  if (texts?.length !== shapes.length) return void 0;
  return allDefined(shapes.map((shape, index) => parse(shape, texts[index] ?? "")));
}
function allDefined(values) {
  return values.includes(void 0) ? void 0 : values;
}
function split(text, brackets) {
  if (text.length < 2 || text[0] !== brackets[0] || text.at(-1) !== brackets[1]) return void 0;
  const body = text.slice(1, -1);
  if (trimBlanks(body) === "") return [];
  const items = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token2, index } of `${body},`.matchAll(/"(?:[^"\\]|\\.)*"|[",(){}]/gs)) {
    if (token2 === "(" || token2 === "{") depth++;
    else if (token2 === ")" || token2 === "}") depth--;
    if (depth < 0 || token2 === '"') return void 0;
    if (token2 !== "," || depth > 0) continue;
    items.push(trimBlanks(body.slice(start, index)));
    start = index + 1;
  }
  return depth === 0 && !items.includes("") ? items : void 0;
}

// src/lib/values/kinds/shared.ts
var plainForm = (shape, header) => ({
  header,
  obstacle: () => void 0,
  isObservable: () => true,
  shape
});
var ONE_LINE = {
  member: () => void 0,
  write: (_shape, _value, context) => context.oneLine(),
  read: (_shape, context) => context.oneLine()
};
var LEAF = {
  ...ONE_LINE,
  nullMeans: () => void 0,
  parts: () => [],
  withPart: (_shape, value) => value,
  largest: (shape, context) => context.typical(shape),
  isExtreme: () => false,
  mayHideNull: () => false,
  hasLiteral: () => true
};
var COMPOUND = {
  nullMeans: () => void 0,
  withPart: (_shape, value, index, part) => itemsOf(value).with(index, part),
  largest: (shape, context) => context.typical(shape),
  replaceOperand: (_shape, _value, context) => context.inParts(),
  complexity: (shape, value, ofParts) => ofParts(shape, value, 2),
  isExtreme: () => false,
  mayHideNull: () => false
};
var OPERAND_WIDTHS = [8, 16, 32, 64];
function numeric(fromNumber4, isNarrow = () => false) {
  return {
    fromRule: (shape, _base, { rule, path }) => path === "" && typeof rule.value !== "string" && !rule.isLength ? fromNumber4(shape, rule.value) : void 0,
    // Operands arrive as raw bits of some width, so a negative number may look like a large one.
    replaceOperand(shape, value, { seen, wanted }) {
      const held = wholePartOf(typeof value === "bigint" ? value : Number(value));
      if (held === void 0 || typeof seen !== "bigint" || typeof wanted !== "bigint") return void 0;
      if (held !== seen && !OPERAND_WIDTHS.some((bits) => BigInt.asUintN(bits, held) === seen))
        return void 0;
      const readings = [wanted, BigInt.asIntN(wanted < 1n << 32n ? 32 : 64, wanted)];
      if (isNarrow(shape)) readings.push(BigInt.asIntN(wanted < 256n ? 8 : 16, wanted));
      return readings.map((reading) => fromNumber4(shape, reading)).find((fitting) => fitting !== void 0 && fitting !== value);
    }
  };
}
function wholePartOf(number) {
  if (typeof number === "bigint") return number;
  return Number.isFinite(number) ? BigInt(Math.trunc(number)) : void 0;
}
var nth = (choices, position) => choices[position % choices.length];
function repeatsRecord({ type }, around) {
  return type.kind === "record" && around.filter((name) => name === type.name).length > 1;
}
var MAX_RULE_LENGTH = 4096;
var magnitudeCost = (number) => Math.log2(1 + Math.abs(number)) + (number < 0 ? 0.5 : 0);
function characterCost(code) {
  if (code === 97) return 2;
  if (code === 49) return 2.125;
  if (code > 97 && code <= 122 || code >= 48 && code <= 57) return 2.25;
  if (code >= 32 && code < 127) return 2.5;
  return code === 10 || code === 9 ? 4 : 6;
}
function* cuts(length) {
  for (let count = length; count > 0; count = count > 4 ? Math.ceil(count / 2) : count - 1) {
    const stride = count <= 4 && length <= 40 ? 1 : count;
    for (let start = length - count; start >= 0; start -= stride) yield [start, count];
  }
}
function integerBytes(value, width) {
  return Buffer.from(
    Array.from({ length: width }, (_, index) => Number(value >> BigInt(8 * index) & 0xffn))
  );
}
function joined(lists) {
  return lists.every((list2) => list2 !== void 0) ? lists.flat() : void 0;
}

// src/lib/values/kinds/bool.ts
function fromNumber(_shape, number) {
  const whole = wholePartOf(number);
  return whole === 0n || whole === 1n ? whole === 1n : void 0;
}
var boolKind = {
  ...LEAF,
  ...numeric(fromNumber),
  recognize: (type) => type.kind === "bool" ? plainForm(() => ({ kind: "bool", type })) : void 0,
  zero: () => false,
  typical: () => true,
  random: (_shape, { random }) => random.chance(0.5),
  boundaries: () => [false, true],
  mutate: (_shape, value) => !value,
  complexity: (_shape, value) => value ? 0.5 : 0,
  simpler: () => [false],
  format: (_shape, value) => String(value),
  parse: (_shape, text) => parseBool(text),
  editRule: () => ({ kind: "bool" }),
  literal: (_shape, value, { language }) => String(language === "c" ? Number(value) : value),
  isMadeFromBytes: () => true,
  fuzzBytes: (_shape, value) => [Buffer.of(Number(value))]
};

// src/lib/values/built-in.ts
var INT = { kind: "integer", name: "int", bits: 32, signed: true };
var LONG = { kind: "integer", name: "long", bits: 64, signed: true };
var BYTE = { kind: "integer", name: "unsigned char", bits: 8, signed: false };
var C_STRING = {
  kind: "pointer",
  to: { kind: "integer", name: "char", bits: 8, signed: true, const: true }
};

// src/lib/values/members.ts
var cache = /* @__PURE__ */ new WeakMap();
function membersOf(record, unit) {
  let members = cache.get(record);
  if (!members) cache.set(record, members = pairBuffers(flatten(record, unit), unit));
  return members;
}
function recordOf(type, unit) {
  return type.kind === "record" ? unit.records.get(type.name) : void 0;
}
function flatten(record, unit) {
  const open = (field) => {
    const inner = recordOf(field.type, unit);
    const packed = record.packed;
    if (!inner?.anonymous)
      return field.name ? [{ name: field.name, type: field.type, bits: field.bits, packed }] : [];
    return flatten(inner, unit).map((member) => ({
      ...member,
      name: field.name ? `${field.name}.${member.name}` : member.name,
      packed: packed ?? member.packed
    }));
  };
  const fields = record.fields.filter((field) => field.access === "public");
  if (record.keyword === "union") {
    const plain = fields.filter((field) => !mayHoldAddress(field.type, unit));
    const chosen = plain.find(({ type }) => type.kind === "integer" || type.kind === "float") ?? plain[0] ?? fields[0];
    const union = plain.length === record.fields.length ? "plain" : "mixed";
    return chosen ? open(chosen).map((member) => ({ ...member, union })) : [];
  }
  const inherited = record.bases.flatMap((base) => {
    const parent = recordOf(base, unit);
    return parent ? flatten(parent, unit) : [];
  });
  const isReachable = ({ name }) => !record.fields.some((field) => field.name === name) && inherited.filter((other) => other.name === name).length === 1;
  return [...inherited.filter(isReachable), ...fields.flatMap(open)];
}
function mayHoldAddress(type, unit) {
  if (type.kind === "array") return mayHoldAddress(type.of, unit);
  if (type.kind === "record") {
    return recordOf(type, unit)?.fields.some((field) => mayHoldAddress(field.type, unit)) ?? true;
  }
  return !["bool", "integer", "float", "enum"].includes(type.kind);
}
function elementOf(type) {
  return type.kind === "pointer" ? type.to : type.kind === "array" ? type.of : void 0;
}
function pairBuffers(members, unit) {
  const isOrdinary = (member) => !member.union && !member.packed && member.bits === void 0;
  const free = new Set(members.filter(isOrdinary));
  const buffers = [...free].filter(({ type }) => {
    const element = elementOf(type);
    return element && element.kind !== "function" && (type.kind !== "array" || type.length);
  });
  const take = (pattern, kind = "integer") => {
    const matcher = new RegExp(`^(${pattern})$`);
    const found = [...free].find(({ name, type }) => type.kind === kind && matcher.test(snakeCased(name)));
    return found && free.delete(found) ? [found] : [];
  };
  const bounds = /* @__PURE__ */ new Map();
  for (const buffer of buffers) {
    const names = boundNamesOf(buffer.name);
    bounds.set(buffer, [...take(names.length), ...take(names.capacity)]);
  }
  const [only, ...others] = buffers.filter((buffer) => !bounds.get(buffer)?.length && isBulk(buffer, unit));
  if (only && others.length === 0) {
    const isPointer = only.type.kind === "pointer";
    const names = bareBoundNames(elementOf(only.type)?.kind === "void");
    const length = take(names.length);
    if (length.length === 0 && isPointer) length.push(...takeEnd(only, free));
    bounds.set(only, [...length, ...isPointer ? take(names.capacity) : []]);
  }
  return members.filter((member) => !isOrdinary(member) || free.has(member)).map((member) => bounds.get(member)?.length ? { ...member, bounds: bounds.get(member) } : member);
}
function takeEnd(buffer, free) {
  const sameElement = (member) => member.type.kind === "pointer" && JSON.stringify(member.type.to) === JSON.stringify(elementOf(buffer.type));
  const end = [...free].find((member) => snakeCased(member.name) === "end" && sameElement(member));
  return end && elementOf(buffer.type)?.kind !== "void" && free.delete(end) ? [end] : [];
}
function isBulk(member, unit) {
  const element = elementOf(member.type);
  const { name } = member;
  if (!element || snakeCased(name) === "end" || isLinked(element, unit)) return false;
  if (suggests(name, "bulk")) return true;
  if (isPlainChar(element) || element.kind === "void") return false;
  return isByte(element) || suggests(name, "plural");
}
function isLinked(type, unit) {
  const record = recordOf(type, unit);
  const pointsBack = (field) => typesWithin(field.type).some((part) => recordOf(part, unit) === record);
  return record?.fields.some(pointsBack) ?? false;
}

// src/lib/values/support.ts
var isCharacter = (type) => isByte(type) || isWideCharacter(type);
var isTextCharacter = (type) => isPlainChar(type) || isWideCharacter(type);
var isNameable = ({ file, anonymous, access }) => file !== void 0 && !anonymous && access === "public";
function skip(reason, type, problem) {
  const name = spell(type);
  return {
    reason,
    detail: `${name} ${problem}.`,
    fix: `In .askeleton/type_factories.json: {"types": {"${name}": {"strategy": "factory", "expr": "\u2026"}}}`
  };
}
function obstacleToArray(type) {
  return type.length ? void 0 : skip("unsupported_array_shape", type, "has no known length");
}
function firstOf(items, judge) {
  for (const item of items) {
    const obstacle = judge(item);
    if (obstacle) return obstacle;
  }
  return void 0;
}

// src/lib/values/kinds/fake/signature.ts
var MAX_PARAMETERS = 16;
function signatureFor(name, parameters, context) {
  const uses = parameters.slice(0, MAX_PARAMETERS).map((parameter, index) => useOf(name, parameter, parameters.slice(index + 1), context));
  const words = uses.map(
    ({ name: own, how, length }) => `${how === "value" ? "" : `${how} `}${own}${length ? `[${length}]` : ""}`
  );
  return { text: `${name}(${words.join(", ")})`, uses };
}
function callbackSignature(name, type, context) {
  const signature = type.kind === "function" ? void 0 : signatureOf(type);
  if (!signature) return void 0;
  const memory = memoryRoleOf(signature);
  if (memory && (memory !== "free" || suggests(name, "freeHook"))) return void 0;
  const parameters = signature.parameters.map((part, index) => ({
    name: signature.parameterNames?.[index] || `arg${index + 1}`,
    type: part
  }));
  return signatureFor(name, parameters, context);
}
var isBlock = (type) => type.kind === "pointer" && type.to.kind === "void" && !type.to.const;
function memoryRoleOf({
  returns,
  parameters
}) {
  if (isBlock(returns) && parameters.some(({ kind }) => kind === "integer"))
    return parameters.filter(isBlock).length > 1 ? "realloc" : "malloc";
  return returns.kind === "void" && parameters.some(isBlock) ? "free" : void 0;
}
function useOf(fake, parameter, later, context) {
  const { name, type } = parameter;
  const unseen = { name, how: "unseen" };
  const target = type.kind === "pointer" ? type.to : type.kind === "array" ? type.of : void 0;
  if (!target) {
    const held2 = withoutConst(withoutReference(type));
    if (typesWithin(held2).some((part) => part.kind === "record" && context.isObject(part.name)))
      return unseen;
    const isOutput = type.kind === "reference" && !type.rvalue && !type.to.const && isFillable(held2, context);
    return { name, how: isOutput && !isSent(fake, name) ? "out" : "value", held: held2 };
  }
  if (isRegisters(target, context)) return { name, how: "address" };
  const held = withoutConst(target);
  const isInput = target.const || isSent(fake, name);
  if (held.kind === "pointer")
    return !isInput && isOpaque(held.to, context) ? { name, how: "handle" } : unseen;
  const length = lengthOf(parameter, held, later);
  if (held.kind === "void") {
    const isBuffer = length && !suggests(name, "context") && (isInput || isFilled(fake, name));
    return isBuffer ? { name, how: isInput ? "in" : "out", held, length } : unseen;
  }
  if (isPlainChar(held) && isInput) return { name, how: "value", held, length };
  if (!isFlat(held, context) || !length && isPlainChar(held)) return unseen;
  if (isInput) return isByte(held) && !length ? unseen : { name, how: "in", held, length };
  const isOneNumber = !length && held.kind !== "record";
  return isOneNumber || isFilled(fake, name) ? { name, how: "out", held, length } : unseen;
}
var isSent = (fake, name) => !isFilled(fake, name) && (suggests(name, "sentData") || suggests(fake, "sending"));
var isFilled = (fake, name) => suggests(name, "output") || suggests(name, "receivedData") || !suggests(name, "sentData") && suggests(fake, "receiving");
function lengthOf({ type }, element, later) {
  if (type.kind === "array" && type.length) return String(type.length);
  const [next, afterNext] = later;
  const isBytes = isByte(element) || element.kind === "void";
  const candidate = next?.type.kind === "pointer" && isBytes && !isPlainChar(element) ? afterNext : next;
  if (candidate?.type.kind !== "integer" || element.kind === "record" && type.kind !== "array")
    return void 0;
  const isUnnamed = /^arg\d+$/.test(candidate.name);
  const isUnnamedLength = isPlainChar(element) ? candidate.type.bits > 8 : isBytes && candidate.type.alias === "size_t";
  return (isUnnamed ? isUnnamedLength : suggests(candidate.name, "length")) ? candidate.name : void 0;
}
function isFlat(type, context) {
  if (type.volatile || type.atomic) return false;
  if (type.kind !== "record") return ["bool", "integer", "float", "enum"].includes(type.kind);
  const record = recordOf(type, context.unit);
  const isFlatField = (part) => part.kind === "array" ? Boolean(part.length) && isFlatField(part.of) : isFlat(part, context);
  return !!record && isNameable(record) && record.keyword !== "union" && record.fields.length > 0 && record.fields.every((field) => isFlatField(field.type)) && !context.isObject(record.name);
}
function isFillable(type, context) {
  const { name = "", held: [item] = [] } = standardType(type) ?? {};
  if (name === "string" || name === "basic_string") return true;
  return name === "vector" && item ? isFillable(item, context) : isFlat(type, context);
}
function isRegisters(type, { unit }) {
  return !!type.volatile || !!recordOf(type, unit)?.fields.some((field) => field.type.volatile);
}
var isOpaque = (type, { unit }) => type.kind === "void" || type.kind === "record" && !recordOf(type, unit)?.file;

// src/lib/values/kinds/list/types.ts
var FULLY_LISTED_LENGTH = 16;
var SEQUENCE_HEADERS = {
  vector: "vector",
  deque: "deque",
  list: "list",
  forward_list: "forward_list",
  initializer_list: "initializer_list",
  stack: "stack",
  queue: "queue",
  priority_queue: "queue",
  span: "span",
  array: "array"
};
function recognizeList(type, types) {
  if (type.kind === "array" && !isCharacter(type.of)) {
    return {
      obstacle: (context, entered) => obstacleToArray(type) ?? types.obstacleTo(type.of, context, entered),
      isObservable: (context) => Boolean(type.length) && types.isObservable(type.of, context),
      shape: (place) => fixedList(type, types.shapeAt(type.of, place), type.length ?? 0)
    };
  }
  const standard = standardType(type);
  const container = standard && containerOf(standard);
  if (!container) return void 0;
  const { header, of, length, unique, keyed } = container;
  return {
    header,
    obstacle: (context, entered) => standard.arguments.slice(keyed ? 2 : 1).some(mayBeFunction) ? skip("unsupported_type", type, "needs a comparison function") : types.obstacleTo(of, context, entered),
    // If its items cannot be observed, their number can.
    isObservable: () => true,
    shape: (place) => length === void 0 ? { ...list(type, types.linkedShapeAt(of, place)), unique, keyed } : fixedList(type, types.shapeAt(of, place), length)
  };
}
function containerOf({ name, held, arguments: [, extent] }) {
  const [first] = held;
  if (!first) return void 0;
  const [, unordered = "", multi, family] = /^(unordered_)?(multi)?(set|map)$/.exec(name) ?? [];
  if (family) {
    const keyed = family === "map";
    const of = keyed ? { kind: "library", name: "std::pair", arguments: held.slice(0, 2) } : first;
    return { of, unique: !multi, keyed, header: unordered + family };
  }
  const header = SEQUENCE_HEADERS[name];
  const length = typeof extent === "string" && /^\d{1,9}[ul]*$/i.test(extent) ? parseInt(extent) : void 0;
  if (header === void 0 || name === "array" && length === void 0) return void 0;
  return { of: first, length, unique: false, keyed: false, header };
}
var mayBeFunction = (argument) => typeof argument !== "string" && (argument.kind === "unknown" || signatureOf(argument) !== void 0);
function list(type, of) {
  return of ? { kind: "list", type, of, unique: false } : { kind: "list", type, of: NOTHING, unique: false, length: 0 };
}
function fixedList(type, of, length) {
  const size = length > FULLY_LISTED_LENGTH ? { maxLength: length } : { length };
  return { kind: "list", type, of, unique: false, ...size };
}
function bufferAt(type, element, place, types) {
  const limits = type.kind === "array" ? { nullable: false, maxLength: type.length } : { nullable: true };
  const isStdByte = element.kind === "library" && element.name === "std::byte";
  if (!isCharacter(element) && !isStdByte && element.kind !== "void")
    return { ...list(type, types.linkedShapeAt(element, place)), ...limits };
  return { kind: "text", type, binary: true, wide: isWideCharacter(element), ...limits };
}

// src/lib/values/kinds/list.ts
var MAX_LIST_LENGTH = 80;
var MAX_WANTED_ITEMS = 300n;
var LONGEST_FUZZED_LIST = 1024;
var listKind = {
  ...COMPOUND,
  ...ONE_LINE,
  recognize: recognizeList,
  nullMeans: (shape) => shape.nullable ? "null pointer" : void 0,
  parts: (shape, value) => itemsOf(value).map((item, index) => ({ shape: shape.of, value: item, index })),
  withPart,
  zero: (shape, context) => fit(shape, [], context),
  typical: (shape, context) => repeatsRecord(shape.of, context.around) ? context.zero(shape) : typicalOfLength(shape, shape.length ?? 3, context),
  random(shape, context) {
    const items = Array.from({ length: shape.length ?? context.length() }, () => context.item(shape.of));
    return fit(shape, items, context);
  },
  boundaries(shape, context) {
    const base = context.typical(shape);
    const firstItems = itemsOf(base).length > 0 ? context.boundaries(shape.of) : [];
    return [
      ...context.table.length.map((length) => typicalOfLength(shape, length, context)),
      ...firstItems.map((item) => withPart(shape, base, 0, item))
    ];
  },
  fromRule(shape, base, context) {
    if (context.length !== void 0) return typicalOfLength(shape, context.length, context);
    return itemsOf(base).length > 0 ? context.into(0, shape.of) : void 0;
  },
  mutate: (shape, value, context) => mutate(shape, itemsOf(value), context),
  replaceOperand(shape, value, context) {
    const resized = resize(shape, itemsOf(value), context);
    return resized && context.random.chance(0.5) ? resized : context.inParts() ?? resized;
  },
  *simpler(shape, value, context) {
    const items = itemsOf(value);
    if (shape.length !== void 0) yield context.zero(shape);
    else for (const [start, count] of cuts(items.length)) yield items.toSpliced(start, count);
  },
  format: (_shape, _value, context) => `{${context.parts()}}`,
  parse(shape, text, parse) {
    const items = split(text, "{}");
    if (!items || items.length > (shape.maxLength ?? Infinity)) return void 0;
    return parseEach(
      Array.from({ length: shape.length ?? items.length }, () => shape.of),
      items,
      parse
    );
  },
  editRule: (shape, ruleOf) => ({
    kind: "list",
    of: ruleOf(shape.of),
    nullable: shape.nullable,
    length: shape.of.type.kind === "void" ? void 0 : fixedLengthOf(shape)
  }),
  hasLiteral: (shape, isNested, partHasLiteral) => (!isNested || shape.type.kind !== "pointer") && partHasLiteral(shape.of),
  literal: (shape, value, { literal }) => `{${itemsOf(value).map((item) => literal(shape.of, item)).join(", ")}}`,
  isMadeFromBytes: (shape, partIs) => shape.of.type.kind !== "void" && partIs(shape.of),
  fuzzBytes: (shape, value, context) => fuzzBytes(shape, itemsOf(value), context)
};
function withPart(shape, value, index, part) {
  const items = itemsOf(value).with(index, part);
  return shape.unique ? withoutDuplicates(shape, items) : items;
}
function fit(shape, items, { zero }) {
  if (shape.length !== void 0) {
    return Array.from({ length: shape.length }, (_, index) => items[index] ?? zero(shape.of));
  }
  const distinct = shape.unique ? withoutDuplicates(shape, items) : items;
  return shape.maxLength === void 0 ? distinct : distinct.slice(0, shape.maxLength);
}
function withoutDuplicates(shape, items) {
  return uniqueBy(items, (item) => identityOf(shape.keyed ? itemsOf(item)[0] ?? null : item));
}
function typicalOfLength(shape, length, context) {
  const items = Array.from({ length: Math.min(length, shape.maxLength ?? length) }, (_, index) => {
    const item = context.typical(shape.of, { name: "", position: context.position + index });
    return typeof item === "boolean" ? index % 2 === 0 : item;
  });
  return fit(shape, items, context);
}
function mutate(shape, items, context) {
  const { random } = context;
  if (shape.length === 0) return items;
  const fresh = () => {
    const item = context.randomValue(shape.of, "safe", random, true);
    return random.chance(0.5) ? context.mutate(shape.of, item) : item;
  };
  if (items.length === 0) return fit(shape, [fresh()], context);
  const at2 = random.below(items.length);
  const roll = random.below(shape.length === void 0 ? 100 : 55);
  if (roll < 42) return context.mutatePart(shape, items);
  if (roll < 47) return fit(shape, items.with(at2, random.pick(items)), context);
  if (roll < 51) return items.toReversed();
  if (roll < 55) return [...items.slice(at2), ...items.slice(0, at2)];
  if (roll < 70) return items.toSpliced(at2, 1);
  if (roll < 75) return items.slice(0, at2);
  const added = roll < 98 ? [roll < 92 ? fresh() : random.pick(items)] : Array.from({ length: 4 << random.below(4) }, fresh);
  const longer = items.toSpliced(random.below(items.length + 1), 0, ...added);
  return fit(shape, longer.slice(0, MAX_LIST_LENGTH), context);
}
function resize(shape, items, context) {
  const { seen, wanted, random } = context;
  if (shape.length !== void 0 || BigInt(items.length) !== seen) return void 0;
  if (typeof wanted !== "bigint" || wanted < 0n || wanted > MAX_WANTED_ITEMS) return void 0;
  const item = (_, index) => items[index] ?? context.randomValue(shape.of, "random", random, true);
  return fit(shape, Array.from({ length: Number(wanted) }, item), context);
}
function fixedLengthOf(shape) {
  return shape.length ?? (shape.nullable === void 0 ? shape.maxLength : void 0);
}
function fuzzBytes(shape, items, { pieces, zero }) {
  const length = fixedLengthOf(shape);
  if (length !== void 0) {
    return joined(Array.from({ length }, (_, index) => pieces(shape.of, items[index] ?? zero(shape.of))));
  }
  if (items.length > LONGEST_FUZZED_LIST) return void 0;
  return joined([...items.flatMap((item) => [[Buffer.of(1)], pieces(shape.of, item)]), [Buffer.of(0)]]);
}

// src/lib/values/kinds/callback.ts
var CALL_COUNT = { kind: "integer", type: INT, min: 0n, max: 99n, character: false };
var callbackKind = {
  ...COMPOUND,
  ...ONE_LINE,
  recognize(type, types) {
    const signature = signatureOf(type);
    if (!signature) return void 0;
    return {
      header: type.kind === "library" ? "functional" : void 0,
      isIndirect: type.kind !== "function",
      obstacle: () => void 0,
      isObservable: () => type.kind !== "function",
      shape: (place) => callbackShape(type, signature, place, types)
    };
  },
  nullMeans: () => "null pointer",
  parts: (shape, value) => listKind.parts(resultsOf(shape), value),
  zero: () => [],
  typical: (shape, { typical: typical2 }) => allocates(shape) ? [] : typical2(resultsOf(shape)),
  random: (shape, { item }) => allocates(shape) ? [] : item(resultsOf(shape)),
  boundaries: (shape, context) => allocates(shape) ? [[], [0n], [1n]] : listKind.boundaries(resultsOf(shape), context),
  fromRule: () => void 0,
  mutate(shape, value, context) {
    const { random } = context;
    if (!allocates(shape)) return listKind.mutate(resultsOf(shape), value, context);
    return random.chance(0.3) ? [] : [BigInt(random.below(random.pick([3, 12])))];
  },
  simpler: (shape, value, context) => listKind.simpler(resultsOf(shape), value, context),
  // A stub returns null once its results run out.
  mayHideNull: ({ returns }, isNullable) => returns !== void 0 && isNullable(returns),
  format: (shape, value, { name, parts }) => formatMemoryStub(shape, value, name.slice(name.lastIndexOf(".") + 1)) ?? `{${parts()}}`,
  parse(shape, text, parse) {
    if (shape.memory === "free" && text === "free") return [];
    if (!allocates(shape)) return listKind.parse(resultsOf(shape), text, parse);
    const match = /^(?:malloc|realloc)(?: fails after (\d+))?$/.exec(text);
    if (!match) return void 0;
    return match[1] === void 0 ? [] : [BigInt(match[1])];
  },
  editRule: () => ({ kind: "stub" }),
  hasLiteral: () => false,
  literal: () => "{}",
  isMadeFromBytes: () => false,
  fuzzBytes: (_shape, _value, { partsAfter }) => partsAfter()
};
function callbackShape(type, signature, place, types) {
  const { returns } = signature;
  const memory = memoryRoleOf(signature);
  if (memory || returns.kind === "void") return { kind: "callback", type, memory };
  const result = withoutReference(returns);
  return {
    kind: "callback",
    type,
    returns: types.obstacleTo(result, place.context) ? void 0 : types.linkedShapeAt(result, place)
  };
}
var allocates = (shape) => shape.memory === "malloc" || shape.memory === "realloc";
function resultsOf(shape) {
  const list2 = { kind: "list", type: shape.type, unique: false, nullable: true };
  if (allocates(shape)) return { ...list2, of: CALL_COUNT, maxLength: 1 };
  return shape.returns ? { ...list2, of: shape.returns } : { ...list2, of: NOTHING, length: 0 };
}
function formatMemoryStub(shape, value, name) {
  if (!allocates(shape)) return shape.memory && suggests(name, "freeHook") ? "free" : void 0;
  const role = shape.memory === "realloc" || suggests(name, "reallocHook") ? "realloc" : "malloc";
  const [successes] = itemsOf(value);
  return successes === void 0 ? role : `${role} fails after ${String(successes)}`;
}

// src/lib/values/kinds/device.ts
var FAILURE_WEIGHTS = { reads: 4, writes: 3, erases: 1, succeeds: 1 };
var FAILURE_RANGES = [2, 6, 20, 60];
var CHANCE = { resize: 0.3, mend: 0.1, positive: 0.1 };
var COST = { member: 3, failure: 6 };
var membersIn = (value) => itemsOf(itemsOf(value)[0]);
var failuresIn = (value) => itemsOf(itemsOf(value)[1]).map(itemsOf);
var noFailures = ({ callbacks }) => callbacks.map(() => []);
var usualOf = (shape) => [shape.usual, noFailures(shape)];
var withMember = (value, index, member) => [
  membersIn(value).with(index, member),
  failuresIn(value)
];
var withFailure = (value, index, failure) => [
  membersIn(value),
  failuresIn(value).with(index, failure)
];
var changedMembers = ({ usual }, value) => [...usual.keys()].filter(
  (index) => identityOf(at(usual, index)) !== identityOf(membersIn(value)[index] ?? null)
);
var wordsFor = ({ use }) => use === "succeeds" ? use : `${use} storage`;
var deviceKind = {
  ...LEAF,
  recognize: () => void 0,
  member: ({ fields }, name) => fields.find((field) => field.name === name)?.shape,
  zero: usualOf,
  typical: usualOf,
  random: usualOf,
  boundaries: (shape) => [usualOf(shape)],
  fromRule: () => void 0,
  mutate(shape, value, context) {
    const { random } = context;
    if (random.chance(CHANCE.mend)) return [membersIn(value), noFailures(shape)];
    const others = random.chance(CHANCE.resize) ? resizedDevices(shape, value) : [];
    return others.length > 0 ? random.pick(others) : withOneFailure(shape, value, context);
  },
  replaceOperand: () => void 0,
  complexity: (shape, value) => COST.member * changedMembers(shape, value).length + sumOf(failuresIn(value), ([call]) => call === void 0 ? 0 : COST.failure + Math.log2(Number(call))),
  simpler: (shape, value) => [
    [membersIn(value), noFailures(shape)],
    ...changedMembers(shape, value).map((index) => withMember(value, index, at(shape.usual, index))),
    ...failuresIn(value).flatMap(
      ([call, result], index) => result === void 0 ? [] : [1n, 2n, call / 2n + 1n].map((earlier) => withFailure(value, index, [earlier, result]))
    )
  ],
  mayHideNull: () => true,
  // It is never inside a list, and so never on one line.
  format: () => "{}",
  parse: () => void 0,
  write({ callbacks, fields }, value, { key, add, write: write2 }) {
    callbacks.forEach((callback, index) => {
      const [call, result] = at(failuresIn(value), index);
      const failure = call === void 0 ? "" : `, but call ${call} returns ${result}`;
      add({ key: `${key}.${callback.name}`, text: wordsFor(callback) + failure });
    });
    fields.forEach(
      ({ name, shape }, index) => write2(shape, membersIn(value)[index] ?? null, `${key}.${name}`)
    );
  },
  read({ callbacks, fields }, { key, textAt, read }) {
    const failureOf = (callback) => {
      const [, words, call, result = ""] = /^(.*?)(?:\s*, but call (\d+) returns (.+))?$/.exec(textAt(`${key}.${callback.name}`) ?? "") ?? [];
      if (words !== wordsFor(callback)) return void 0;
      return call === void 0 ? [] : allDefined([BigInt(call), parseInteger(result)]);
    };
    return allDefined([
      allDefined(fields.map(({ name, shape }) => read(shape, `${key}.${name}`))),
      allDefined(callbacks.map(failureOf))
    ]);
  },
  editRule: () => ({ kind: "any" }),
  hasLiteral: () => false,
  // A report shows this, and a reader must see that the device was made to fail.
  literal(shape, value) {
    const sizes = changedMembers(shape, value).map(
      (index) => `${at(shape.fields, index).name} is ${String(membersIn(value)[index])}`
    );
    const failures = failuresIn(value).flatMap(
      ([call, result], index) => call === void 0 ? [] : `call ${String(call)} of ${at(shape.callbacks, index).name} returns ${String(result)}`
    );
    return `{/* ${["a fake device", ...sizes, ...failures].join(", ")} */}`;
  },
  isMadeFromBytes: () => false,
  fuzzBytes: () => void 0
};
function resizedDevices({ fields }, value) {
  return fields.flatMap(({ shape }, index) => {
    const now = membersIn(value)[index];
    if (shape.kind !== "integer" || typeof now !== "bigint") return [];
    const others = now === 0n ? [128n, 16n, 1n] : [now * 2n, now / 2n, now * 16n, now / 8n];
    return others.filter((other) => other >= shape.min && other <= shape.max).map((other) => withMember(value, index, other));
  });
}
function withOneFailure(shape, value, { random, dictionary }) {
  const places = shape.callbacks.flatMap(
    ({ use, result: result2 }, index2) => Array(result2 ? FAILURE_WEIGHTS[use] : 0).fill(index2)
  );
  if (places.length === 0) return value;
  const index = random.pick(places);
  const { result } = at(shape.callbacks, index);
  const named = result?.kind === "enum" ? result.enumerators.map((each) => each.value).filter((code2) => code2 !== 0n) : dictionary.numbers.filter(
    (code2) => typeof code2 === "bigint" && code2 < 0n && result?.kind === "integer" && code2 >= result.min
  );
  const isSigned = result?.kind === "integer" && result.min < 0n;
  const usual = named.length > 0 ? random.pick(named) : isSigned ? -1n : 1n;
  const code = isSigned && random.chance(CHANCE.positive) ? 1n : usual;
  const call = BigInt(1 + random.below(random.pick(FAILURE_RANGES)));
  return withFailure([membersIn(value), noFailures(shape)], index, [call, code]);
}

// src/lib/values/kinds/enum.ts
var enumKind = {
  ...LEAF,
  ...numeric(fromNumber2),
  recognize(type) {
    if (type.kind !== "enum") return void 0;
    return {
      ...plainForm(({ context }) => enumeration(type, context)),
      obstacle: ({ unit }) => unit.enums.has(type.name) ? void 0 : skip("incomplete_type", type, "is not defined")
    };
  },
  zero: (shape) => isValidEnum(shape, 0n) ? 0n : shape.enumerators[0]?.value ?? 0n,
  typical: (shape, { position }) => nth(shape.enumerators, position + 1).value,
  random: (shape, { random }) => random.pick(shape.enumerators).value,
  boundaries(shape) {
    const values = shape.enumerators.map(({ value }) => value);
    return shape.flags ? [0n, ...values, values.reduce((all, value) => all | value)] : values;
  },
  mutate(shape, value, { random }) {
    const picked = random.pick(shape.enumerators).value;
    return shape.flags && random.chance(0.7) ? value ^ picked : picked;
  },
  complexity({ enumerators }, value) {
    const index = enumerators.findIndex((enumerator) => enumerator.value === value);
    return index < 0 ? 1 + magnitudeCost(Number(value)) : index / enumerators.length;
  },
  simpler(shape, value) {
    const values = shape.enumerators.map((enumerator) => enumerator.value);
    const withoutOneFlag = shape.flags ? values.map((flag) => value & ~flag) : [];
    return [...values, ...withoutOneFlag.filter((rest) => isValidEnum(shape, rest))];
  },
  format: (shape, value) => formatEnum(shape, value),
  parse: (shape, text) => parseEnum(shape, text),
  editRule: ({ enumerators }) => ({ kind: "enum", names: enumerators.map(({ name }) => name) }),
  literal({ type }, value, { unit }) {
    const named = type.kind === "enum" ? unit.enums.get(type.name)?.enumerators : void 0;
    return named?.find((each) => each.value === value)?.qualifiedName ?? `(${spell(withoutConst(type))})${value}`;
  },
  // The runtime picks among the enumerators that the fixture names.
  isMadeFromBytes: (shape) => shape.enumerators.every(({ name }) => /^\D/.test(name)),
  fuzzBytes: (shape, value) => isValidEnum(shape, value) ? [integerBytes(value, 8)] : void 0
};
function enumeration(type, context) {
  const declared = context.unit.enums.get(type.name);
  if (!declared?.enumerators.length) return { kind: "integer", type, min: 0n, max: 127n, character: false };
  const named = isNameable(declared);
  const enumerators = declared.enumerators.map(({ name, value }) => ({
    name: named ? name : `${value}`,
    value
  }));
  return { kind: "enum", type, enumerators, flags: named && areFlags(enumerators) };
}
var isSingleBit = (value) => value > 0n && (value & value - 1n) === 0n;
function areFlags(enumerators) {
  const values = [...new Set(enumerators.map(({ value }) => value))].filter((value) => value !== 0n);
  const bits = values.filter(isSingleBit);
  const all = bits.reduce((union, bit) => union | bit, 0n);
  const isCount = values.every((value) => value <= values.length);
  return bits.length >= 3 && bits.length * 2 > values.length && !isCount && values.every((v) => (v & ~all) === 0n);
}
function isValidEnum(shape, value) {
  if (!shape.flags) return shape.enumerators.some((enumerator) => enumerator.value === value);
  return (value & ~shape.enumerators.reduce((all, enumerator) => all | enumerator.value, 0n)) === 0n;
}
function fromNumber2(shape, number) {
  const whole = wholePartOf(number);
  return whole !== void 0 && isValidEnum(shape, whole) ? whole : void 0;
}
function formatEnum(shape, value) {
  const exact = shape.enumerators.find((enumerator) => enumerator.value === value);
  if (exact) return exact.name;
  const names = [];
  let rest = value;
  for (const { name, value: bit } of shape.flags ? shape.enumerators : []) {
    if (!isSingleBit(bit) || (rest & bit) === 0n) continue;
    names.push(name);
    rest &= ~bit;
  }
  return rest === 0n && names.length > 0 ? names.join("|") : String(value);
}
function parseEnum(shape, text) {
  let value = 0n;
  for (const part of text.split("|").map(trimBlanks)) {
    const name = part.replace(/^(::)?(\w+(<.*>)?::)*/, "");
    const bits = shape.enumerators.find((enumerator) => enumerator.name === name)?.value ?? parseInteger(part);
    if (bits === void 0) return void 0;
    value |= bits;
  }
  return value;
}

// src/lib/values/kinds/expected.ts
var expectedKind = {
  ...COMPOUND,
  recognize(type, types) {
    const { name, held: [value, error] = [] } = standardType(type) ?? {};
    if (name !== "expected" || !value || !error) return void 0;
    const isVoid = value.kind === "void";
    return {
      header: "expected",
      obstacle: (context, entered) => firstOf(isVoid ? [error] : [value, error], (part) => types.obstacleTo(part, context, entered)),
      isObservable: () => true,
      shape: (place) => ({
        kind: "expected",
        type,
        value: isVoid ? void 0 : types.shapeAt(value, place),
        error: types.shapeAt(error, place)
      })
    };
  },
  parts: (shape, value) => heldShapes(shape, hasValue(value)).map((part) => ({ shape: part, value: heldBy(value), index: 1 })),
  member: (shape, name) => name === "value" || name === "error" ? shape[name] : void 0,
  zero: (shape, { zero }) => make(shape, true, zero),
  typical: (shape, { typical: typical2 }) => make(shape, true, typical2),
  random: (shape, { random, part }) => make(shape, random.chance(0.7), part),
  boundaries: (shape, { typical: typical2, boundaries }) => [
    ...[true, false].map((succeeded) => make(shape, succeeded, typical2)),
    ...(shape.value ? boundaries(shape.value) : []).map((held) => [true, held]),
    ...boundaries(shape.error).map((error) => [false, error])
  ],
  fromRule: (shape, base, { into }) => shape.value && hasValue(base) ? into(1, shape.value) : void 0,
  mutate: (shape, value, { random, randomValue, mutatePart }) => heldShapes(shape, hasValue(value)).length === 0 || random.chance(0.3) ? make(shape, !hasValue(value), (part) => randomValue(part, "safe", random)) : mutatePart(shape, value),
  simpler: (shape, _value, { zero }) => [make(shape, true, zero)],
  format(_shape, value, { parts }) {
    const held = parts();
    return `(${hasValue(value)}${held && ","}${held})`;
  },
  parse(shape, text, parse) {
    const [first = "", ...rest] = split(text, "()") ?? [];
    const succeeded = parseBool(first);
    if (succeeded === void 0) return void 0;
    const held = parseEach(heldShapes(shape, succeeded), rest, parse);
    return held && [succeeded, ...held];
  },
  write(shape, value, { key, add, write: write2 }) {
    const succeeded = hasValue(value);
    add({ key: `${key}.has_value`, text: String(succeeded), type: "bool" });
    for (const part of heldShapes(shape, succeeded)) write2(part, heldBy(value), heldKey(key, succeeded));
  },
  read(shape, { key, textAt, read }) {
    const succeeded = parseBool(textAt(`${key}.has_value`) ?? "");
    if (succeeded === void 0) return void 0;
    const held = heldShapes(shape, succeeded).map((part) => read(part, heldKey(key, succeeded)));
    return allDefined([succeeded, ...held]);
  },
  editRule: () => ({ kind: "any" }),
  hasLiteral: ({ value, error }, _isNested, partHasLiteral) => (!value || partHasLiteral(value)) && partHasLiteral(error),
  literal(shape, value, { literal }) {
    const held = heldShapes(shape, hasValue(value)).map((part) => {
      const code = literal(part, heldBy(value));
      return code.startsWith("{") ? spell(withoutConst(part.type)) + code : code;
    });
    const tag = hasValue(value) ? "std::in_place" : "std::unexpect";
    return `${spell(withoutConst(shape.type))}(${[tag, ...held].join(", ")})`;
  },
  isMadeFromBytes: ({ value, error }, partIs) => (!value || partIs(value)) && partIs(error),
  fuzzBytes: (_shape, value, { partsAfter }) => partsAfter(Number(hasValue(value)))
};
var hasValue = (value) => itemsOf(value)[0] === true;
var heldBy = (value) => itemsOf(value)[1] ?? null;
var heldKey = (key, succeeded) => `${key}.${succeeded ? "value" : "error"}`;
function heldShapes({ value, error }, succeeded) {
  if (!succeeded) return [error];
  return value ? [value] : [];
}
function make(shape, succeeded, makeHeld) {
  return [succeeded, ...heldShapes(shape, succeeded).map((part) => makeHeld(part))];
}

// src/lib/values/kinds/fake/types.ts
var RESULTS = "";
var listOf = (of) => ({
  kind: "list",
  type: { kind: "array", of: of.type },
  of,
  unique: false
});
function replyLists(result, { uses }, place, types) {
  const fills = uses.flatMap(({ name, how, held, length }) => {
    if (how !== "out" || !held || held.kind !== "void" && types.obstacleTo(held, place.context)) return [];
    const type = { kind: "pointer", to: held };
    if (length && (held.kind === "void" || isByte(held)))
      return [{ name, shape: listOf({ kind: "text", type, binary: true, nullable: false, wide: false }) }];
    const one = types.shapeAt(held, place);
    return [{ name, shape: listOf(length ? listOf(one) : one) }];
  });
  return result ? [{ name: RESULTS, shape: listOf(result) }, ...fills] : fills;
}
function namedCallback(shape, name, place, types) {
  const signature = shape.kind === "callback" && callbackSignature(name, shape.type, place.context);
  if (!signature) return shape;
  const lists = replyLists(shape.returns, signature, place, types);
  return lists.some((list2) => list2.name !== RESULTS) ? { kind: "fake", type: shape.type, signature: signature.text, lists, isCallback: true } : { ...shape, signature: signature.text };
}

// src/lib/model/registers.ts
var FIRST_DEVICE_ADDRESS = 0x10000n;
var isDeviceAddress = (value) => typeof value === "bigint" && value >= FIRST_DEVICE_ADDRESS && value < 0xffff0000n;
var hexadecimal = (value) => `0x${value.toString(16)}`;
function isRegisterBlock(record) {
  const fields = record?.fields ?? [];
  const registers = fields.filter(({ type }) => (type.kind === "array" ? type.of : type).volatile);
  return 2 * registers.length > fields.length && fields.every(({ type }) => type.kind !== "pointer");
}

// src/lib/values/records.ts
function obstacleToRecord(type, context, entered, types) {
  if (entered.has(type.name)) return void 0;
  entered.add(type.name);
  const record = recordOf(type, context.unit);
  if (!record?.file) return skip("incomplete_record", type, "is declared but not defined");
  const isPinned = record.traits && !record.traits.movable && !record.traits.copyable;
  return obstacleToFilling(type, record, context) ?? (isPinned ? skip("missing_fixture_strategy", type, "can be neither copied nor moved") : void 0) ?? firstOf(membersOf(record, context.unit), (member) => {
    if (!member.bounds && elementOf(member.type)?.kind === "void") return void 0;
    const obstacle = obstacleToMember(member, context, entered, types);
    return obstacle && skip(obstacle.reason, type, `has the member ${member.name}: ${obstacle.detail.slice(0, -1)}`);
  });
}
function obstacleToFilling(type, record, context) {
  const { traits } = record;
  if (traits?.abstract) return skip("abstract_record", type, "is abstract");
  if (!isNameable(record)) return skip("non_public", type, "has no name that a test can use");
  if (traits && !traits.destructible) return skip("non_public_lifecycle", type, "has no public destructor");
  if (context.isObject(record.name) || !isOpen(record, context.unit)) {
    return skip("missing_fixture_strategy", type, "is not a plain struct");
  }
  if (traits && !traits.aggregate && !traits.defaultConstructible) {
    return skip("unusable_constructor", type, "has no default constructor");
  }
  if (heightOf(type, context.unit) <= Math.max(context.deepLevel, 1)) return void 0;
  return {
    reason: "unsupported_type",
    detail: `${record.name} nests records more than ${context.deepLevel} deep.`,
    fix: `In .askeleton/config.yml: deep-level: ${heightOf(type, context.unit)}`
  };
}
function isOpen(record, unit) {
  return record !== void 0 && record.fields.every((field) => field.access === "public" && field.type.kind !== "reference") && record.bases.every((base) => isOpen(recordOf(base, unit), unit));
}
function heightOf(type, unit) {
  if (type.kind === "array") return heightOf(type.of, unit);
  const record = recordOf(type, unit);
  if (!record) return 0;
  return 1 + Math.max(0, ...membersOf(record, unit).map((member) => heightOf(member.type, unit)));
}
function obstacleToMember(member, context, entered, types) {
  const element = member.bounds && elementOf(member.type);
  if (element) return element.kind === "void" ? void 0 : types.obstacleTo(element, context, entered);
  if (member.type.const && (member.bits !== void 0 || member.packed)) {
    return skip("unsupported_type", member.type, "cannot be assigned");
  }
  return types.obstacleTo(member.type, context, entered);
}
function isReadableMember(member, context, types) {
  const record = recordOf(member.type, context.unit);
  if (record) return !obstacleToFilling(member.type, record, context);
  return !obstacleToMember(member, context, /* @__PURE__ */ new Set(), types);
}
function isObservableMember(member, context, types) {
  const isPeripheral = member.type.kind === "pointer" && isRegisterBlock(recordOf(member.type.to, context.unit));
  if (isPeripheral && context.unit.isFirmware) return false;
  return member.union !== "mixed" && member.type.kind !== "reference" && types.isObservable(member.type, context);
}

// src/lib/values/names.ts
var INTEGERS_BY_NAME = [
  ["position", [1n, 2n]],
  ["limit", [8n, 16n, 12n]],
  ["radix", [10n]],
  ["year", [2020n, 2021n]],
  ["port", [8080n, 8081n]],
  ["percentage", [25n, 40n]]
];
var TEXTS_BY_NAME = [
  ["fileName", ["file.txt", "other.txt"]],
  ["separator", [",", "-"]],
  ["url", ["https://example.invalid/a", "https://example.invalid/b"]],
  ["email", ["a@example.invalid", "b@example.invalid"]],
  ["digits", ["42", "17"]],
  ["key", ["key", "id", "tag"]],
  ["name", ["name", "item", "label"]]
];
function byName(table, name) {
  return table.find(([meaning]) => suggests(name, meaning))?.[1];
}
var integersNamed = (name) => byName(INTEGERS_BY_NAME, name);
var textsNamed = (name) => byName(TEXTS_BY_NAME, name);

// src/lib/values/kinds/integer.ts
var INTEGERS = [3n, 5n, 2n, 7n, 4n, 9n, 6n, 8n];
var EVERYDAY_INTEGER = 46340n;
var integerKind = {
  ...LEAF,
  ...numeric(fromNumber3, ({ min, max }) => min < 0n && max < 1n << 15n),
  recognize,
  zero: (shape) => clamp(shape, 0n),
  typical(shape, { name, position, around }) {
    if (shape.character) return BigInt(nth(textsNamed(name) ?? [..."axbycz"], position).charCodeAt(0));
    if (suggests(shape.type.alias ?? "", "booleanType")) return 1n;
    if (around.length > 0 && suggests(name, "cursor")) return clamp(shape, 0n);
    return clamp(shape, nth(integersNamed(name) ?? INTEGERS, position));
  },
  random(shape, context) {
    if (shape.character) return BigInt(context.letter().charCodeAt(0));
    const number = context.number();
    if (!Number.isFinite(number)) return number < 0 ? shape.min : shape.max;
    return clamp(shape, BigInt(shape.min < 0n ? number : Math.abs(number)));
  },
  boundaries: (shape, { table }) => shape.character ? table.character.map((character) => fromNumber3(shape, character.charCodeAt(0))) : table.integer.map((term) => fromNumber3(shape, integerTerm(shape, term))),
  largest: (shape) => shape.max,
  mutate: (shape, value, context) => mutate2(shape, value, context),
  complexity: (shape, value) => shape.character ? characterCost(Number(value) & 255) : magnitudeCost(Number(value)),
  simpler: (shape, value) => [...shape.character ? [0x61n, 0x31n, 0x20n] : smallerIntegers(value)].map(
    (number) => fromNumber3(shape, number)
  ),
  isExtreme({ min, max, character }, value) {
    if (character || typeof value !== "bigint") return false;
    const nearLimit = max >= 127n && (value >= max - 1n || min < 0n && value <= min + 1n);
    return nearLimit || value > EVERYDAY_INTEGER || value < -EVERYDAY_INTEGER;
  },
  format: (shape, value, { inList }) => shape.character ? formatCharacter(value, inList) : String(value),
  parse(shape, text) {
    const number = shape.character ? parseCharacter(shape, text) : parseInteger(text);
    return number === void 0 ? void 0 : fromNumber3(shape, number);
  },
  editRule: ({ character, min, max }) => character ? { kind: "character" } : { kind: "integer", min: String(min), max: String(max) },
  literal: (shape, value) => integerLiteral(shape.character, value),
  // An enum with no enumerators, a member of `struct tm` and a bit-field take only some numbers.
  isMadeFromBytes: (shape) => shape.type.kind !== "enum" && shape.max - shape.min + 1n === 1n << BigInt(8 * widthOf(shape)),
  fuzzBytes: (shape, value) => [integerBytes(value, widthOf(shape))]
};
function recognize(type, types) {
  if (type.kind === "integer") return plainForm(() => integerShape(type, type.bits));
  const { name = "", held = [] } = standardType(type) ?? {};
  const wrapping = (number, header) => ({
    ...plainForm((place) => ({ ...types.shapeAt(number, place), type }), header),
    obstacle: (context, entered) => types.obstacleTo(number, context, entered)
  });
  if (name === "byte") return wrapping(BYTE, "cstddef");
  const isDuration = /^chrono::(duration|(nano|micro|milli)?seconds|minutes|hours|days)$/.test(name);
  return isDuration ? wrapping(held[0] ?? LONG, "chrono") : void 0;
}
function integerShape(type, bits) {
  const span = 1n << BigInt(type.signed ? bits - 1 : bits);
  const character = isPlainChar(type) && bits === type.bits;
  return { kind: "integer", type, min: type.signed ? -span : 0n, max: span - 1n, character };
}
var clamp = (shape, value) => value < shape.min ? shape.min : value > shape.max ? shape.max : value;
function fromNumber3(shape, number) {
  const whole = wholePartOf(number);
  if (whole === void 0) return void 0;
  if (shape.character && shape.min < 0n && whole > 127n && whole < 256n) return whole - 256n;
  return clamp(shape, whole) === whole ? whole : void 0;
}
function integerTerm(shape, term) {
  const limit = term.startsWith("min") ? shape.min : term.startsWith("max") ? shape.max : void 0;
  return limit === void 0 ? BigInt(term) : limit + BigInt(term.slice(3));
}
function mutate2(shape, value, { random, dictionary }) {
  const roll = random.below(100);
  const step = BigInt(random.pick([0, 0, 1, -1]));
  if (roll < 30 && dictionary.numbers.length > 0) {
    const known = fromNumber3(shape, random.pick(dictionary.numbers));
    const isBit = known !== void 0 && known > 1n && (known & known - 1n) === 0n;
    if (isBit && roll < 12 && !shape.character) return clamp(shape, value ^ known);
    if (known !== void 0) return clamp(shape, known + step);
  }
  if (shape.character) {
    return byteAs(
      shape.min,
      roll < 92 ? 32 + random.below(95) : random.pick([0, 9, 10, 13, random.below(256)])
    );
  }
  if (roll < 55) return clamp(shape, BigInt(random.below(12) - 2));
  if (roll < 75) return clamp(shape, value + BigInt(random.pick([1, -1, 1, -1, 2, -2, 10, -10])));
  if (roll < 83) return clamp(shape, random.pick([-value, value * 2n, value / 2n]));
  if (roll < 90) return clamp(shape, BigInt(random.below(random.pick([100, 1e3]))));
  if (roll < 93) return clamp(shape, value ^ 1n << BigInt(random.below(16)));
  if (roll < 98) return clamp(shape, (1n << BigInt(random.below(random.pick([12, 12, 40])))) + step);
  return random.pick([shape.min, shape.max]);
}
function smallerIntegers(value) {
  const sign = value < 0n ? -1n : 1n;
  const numbers = [0n, 1n, sign, 2n * sign, 3n * sign];
  for (let power = 10n; power < value * sign; power *= power) numbers.push(power * sign);
  numbers.push(value * sign);
  for (let step = value / 2n; step !== 0n; step /= step * sign > 1n << 16n ? 16n : 2n)
    numbers.push(value - step);
  return new Set(numbers);
}
var byteAs = (min, byte) => BigInt(min < 0n && byte > 127 ? byte - 256 : byte);
function formatCharacter(value, inList) {
  return quote(String.fromCharCode(Number(BigInt.asUintN(8, value))), inList);
}
function parseCharacter(shape, text) {
  const bytes = unquote(text);
  if (!isWellQuoted(text)) return void 0;
  if (bytes.length === 1) return byteAs(shape.min, bytes.charCodeAt(0));
  const code = parseInteger(text);
  return code === void 0 || code < -128n || code > 255n ? void 0 : byteAs(shape.min, Number(BigInt.asUintN(8, code)));
}
function integerLiteral(isCharacter2, value) {
  const character = isCharacter2 && value >= 32n && value < 127n ? String.fromCharCode(Number(value)) : void 0;
  if (character) return `'${character.replace(/['\\]/, "\\$&")}'`;
  if (value === -(1n << 63n)) return `(${value + 1n} - 1)`;
  return value >= 1n << 63n ? `${value}u` : String(value);
}
function widthOf({ type, min, max }) {
  return Math.ceil((type.kind === "integer" ? type.bits : (max - min).toString(2).length) / 8);
}

// src/lib/values/kinds/fields/types.ts
var ranged = (type, ranges) => Object.entries(ranges).map(([name, [min, max]]) => ({ name, type, range: [BigInt(min), BigInt(max)] }));
var C_STRUCTS = {
  tm: {
    header: "time.h",
    members: ranged(INT, {
      tm_year: [0, 200],
      tm_mon: [0, 11],
      tm_mday: [1, 31],
      tm_hour: [0, 23],
      tm_min: [0, 59],
      tm_sec: [0, 59]
    })
  },
  timespec: { header: "time.h", members: ranged(LONG, { tv_sec: [0, 2 ** 32], tv_nsec: [0, 1e9 - 1] }) },
  timeval: { header: "sys/time.h", members: ranged(LONG, { tv_sec: [0, 2 ** 32], tv_usec: [0, 1e6 - 1] }) }
};
function recognizeFields(type, types) {
  if (type.kind === "record") return recordForm(type, types);
  if (type.kind !== "library") return void 0;
  const struct = C_STRUCTS[bareName(type)];
  if (struct) {
    const { header, members: members2 } = struct;
    return {
      ...libraryForm(type, members2, header, types),
      cStruct: { name: `struct ${bareName(type)}`, members: members2 }
    };
  }
  const { name, held = [] } = standardType(type) ?? {};
  if (name === "monostate") return libraryForm(type, [], "variant", types);
  if (name !== "pair" && name !== "tuple" || held.length === 0) return void 0;
  const names = name === "pair" ? ["first", "second"] : [];
  const members = held.map((part, index) => ({ name: names[index] ?? String(index), type: part }));
  return libraryForm(type, members, name === "pair" ? "utility" : "tuple", types);
}
function libraryForm(type, members, header, types) {
  const field = ({ name, type: part, range }, place) => ({
    name,
    shape: range ? { kind: "integer", type: part, min: range[0], max: range[1], character: false } : types.shapeAt(part, place)
  });
  return {
    header,
    obstacle: (context, entered) => firstOf(members, (member) => types.obstacleTo(member.type, context, entered)),
    isObservable: (context) => members.some((member) => types.isObservable(member.type, context)),
    shape: (place) => ({ kind: "fields", type, fields: members.map((member) => field(member, place)) })
  };
}
function recordForm(type, types) {
  return {
    obstacle: (context, entered) => obstacleToRecord(type, context, entered, types),
    isObservable(context) {
      const record = recordOf(type, context.unit);
      if (!record || !isNameable(record)) return false;
      return membersOf(record, context.unit).some((member) => isObservableMember(member, context, types));
    },
    shape(outer) {
      const { context } = outer;
      const record = recordOf(type, context.unit);
      const members = record ? membersOf(record, context.unit) : [];
      const readable = members.filter((member) => isReadableMember(member, context, types));
      const place = { ...outer, path: [...outer.path, type.name] };
      const fields = readable.map((member) => ({
        name: member.name,
        shape: memberShape(member, place, types)
      }));
      return {
        kind: "fields",
        type,
        fields,
        guessed: readable.length < members.length || mayHaveInvariant(members)
      };
    }
  };
}
function memberShape(member, place, types) {
  const { type, bits, bounds } = member;
  const element = elementOf(type);
  if (bounds && element) return withinBounds(bufferAt(type, element, place, types), bounds);
  if (bits !== void 0 && type.kind === "integer") return integerShape(type, bits);
  const shape = namedCallback(types.shapeAt(type, place), member.name, place, types);
  if (shape.kind === "enum" && bits !== void 0) {
    const fitting = shape.enumerators.filter(({ value }) => value < 1n << BigInt(bits));
    return fitting.length > 0 ? { ...shape, enumerators: fitting } : shape;
  }
  return suggests(member.name, "backPointer") && shape.kind === "optional" && shape.pointer ? { ...shape, of: NOTHING, alwaysEmpty: true } : shape;
}
function withinBounds(shape, bounds) {
  if (shape.kind !== "text" && shape.kind !== "list") return shape;
  const limits = bounds.map(
    ({ type }) => type.kind === "integer" && type.bits <= 16 ? 2 ** (type.bits - 1) - 1 : Infinity
  );
  const maxLength = Math.min(shape.maxLength ?? Infinity, ...limits);
  return Number.isFinite(maxLength) ? { ...shape, maxLength } : shape;
}
function mayHaveInvariant(members) {
  const hasUnknownLength = ({ type, bounds }) => type.kind === "pointer" && !bounds && type.to.kind !== "function" && !(isPlainChar(type.to) && type.to.const);
  const hasCursor = members.some(({ name }) => suggests(name, "cursor"));
  return members.some(
    (member) => member.union === "mixed" || hasUnknownLength(member) || hasCursor && elementOf(member.type)
  );
}

// src/lib/values/kinds/fields.ts
var MAX_BOUNDARY_VALUES = 200;
var fieldsKind = {
  ...COMPOUND,
  recognize: recognizeFields,
  parts: ({ fields }, value) => fields.map(({ name, shape }, index) => ({ name, shape, value: itemsOf(value)[index] ?? null, index })),
  member: ({ fields }, name) => fields.find((field) => field.name === name)?.shape,
  zero: ({ fields }, { zero }) => fields.map(({ shape }) => zero(shape)),
  typical({ type, fields }, context) {
    const around = type.kind === "record" ? [...context.around, type.name] : context.around;
    return fields.map(
      ({ name, shape }, index) => context.typical(shape, { name, position: context.position + index, around })
    );
  },
  random: ({ fields }, { part }) => fields.map(({ shape }) => part(shape)),
  boundaries: (shape, context) => [
    ...oneMemberAtATime(shape, context),
    context.table.special.includes("zeroed") ? context.zero(shape) : void 0,
    context.table.special.includes("extreme") ? context.largest(shape) : void 0
  ],
  largest: ({ fields }, { largest }) => fields.map(({ shape }) => largest(shape)),
  fromRule({ fields }, _base, { path, into }) {
    const index = fields.findIndex(({ name }) => `${path}.`.startsWith(`${name}.`));
    const field = fields[index];
    return field && into(index, field.shape, path.slice(field.name.length + 1));
  },
  mutate(shape, value, { random, mutatePart }) {
    const changed = mutatePart(shape, value);
    return random.chance(0.25) ? mutatePart(shape, changed) : changed;
  },
  // Every value has all the members, so they cost nothing by being there.
  complexity: (shape, value, ofParts) => ofParts(shape, value, 0),
  simpler: () => [],
  mayHideNull: (shape) => shape.guessed === true,
  format: (_shape, _value, context) => `(${context.parts()})`,
  parse: ({ fields }, text, parse) => parseEach(
    fields.map(({ shape }) => shape),
    split(text, "()"),
    parse
  ),
  write({ fields }, value, { key, write: write2 }) {
    fields.forEach(({ name, shape }, index) => write2(shape, itemsOf(value)[index] ?? null, `${key}.${name}`));
  },
  read: ({ fields }, { key, read }) => allDefined(fields.map(({ name, shape }) => read(shape, `${key}.${name}`))),
  editRule: ({ type, fields }, ruleOf) => type.kind === "void" ? { kind: "any" } : { kind: "group", of: fields.map(({ shape }) => ruleOf(shape)) },
  hasLiteral: ({ guessed, fields }, _isNested, partHasLiteral) => !guessed && fields.every(({ shape }) => partHasLiteral(shape)),
  literal({ fields }, value, { language, literal }) {
    const members = fields.map(
      ({ name, shape }, index) => (language === "c" ? `.${name} = ` : "") + literal(shape, itemsOf(value)[index])
    );
    return `{${members.join(", ")}}`;
  },
  isMadeFromBytes: ({ guessed, fields }, partIs) => !guessed && fields.every(({ shape }) => partIs(shape)),
  fuzzBytes: (_shape, _value, context) => context.partsAfter()
};
function oneMemberAtATime(struct, context) {
  const base = itemsOf(context.typical(struct));
  return struct.fields.flatMap(
    ({ name, shape }, index) => context.boundaries(shape, { name, position: context.position + index }).slice(0, MAX_BOUNDARY_VALUES).map((value, rank) => ({ rank, value: base.with(index, value) }))
  ).sort((a, b) => a.rank - b.rank).map(({ value }) => value);
}

// src/lib/values/kinds/fake.ts
var TYPICAL_BYTES = "\x85\x94\xA6";
var LATEST_FAILURE = 8;
var FULL = { calls: 5, bytes: 32 };
var asFields = ({ type, lists }) => ({ kind: "fields", type, fields: lists });
var keyOf = (key, name) => name === RESULTS ? key : `${key}.${name}`;
var itemOf = (list2) => list2.kind === "list" ? list2.of : list2;
var fakeKind = {
  ...COMPOUND,
  recognize: () => void 0,
  nullMeans: ({ isCallback }) => isCallback ? "null pointer" : void 0,
  parts: (shape, value) => fieldsKind.parts(asFields(shape), value),
  member: ({ lists }, name) => lists.find((list2) => list2.name === name)?.shape,
  zero: ({ lists }) => lists.map(() => []),
  // With no result listed a fake returns zero, which as a rule means success.
  typical: ({ lists, succeedsWhenEmpty }, context) => lists.map(
    ({ name, shape }) => name === RESULTS || succeedsWhenEmpty ? [] : [typicalItem(itemOf(shape), name, context)]
  ),
  random: ({ lists }, { item }) => lists.map(({ shape }) => item(shape)),
  boundaries(shape, context) {
    const base = itemsOf(context.typical(shape));
    return shape.lists.flatMap(
      ({ shape: list2 }, index) => [context.typical(itemOf(list2)), ...context.boundaries(itemOf(list2))].map(
        (item) => base.with(index, [item])
      )
    );
  },
  fromRule: () => void 0,
  mutate(shape, value, { random, mutatePart, zero, randomValue }) {
    const index = random.below(shape.lists.length);
    const [list2, items] = [shape.lists[index]?.shape, itemsOf(itemsOf(value)[index])];
    if (list2 && shape.lists[index]?.name === RESULTS && random.chance(0.2)) {
      const before = Array.from({ length: random.below(LATEST_FAILURE) }, () => zero(itemOf(list2)));
      return itemsOf(value).with(index, [...before, randomValue(itemOf(list2), "safe", random, true)]);
    }
    if (list2 && holdsBytes(itemOf(list2)) && random.chance(0.2))
      return itemsOf(value).with(index, filledUp(items, random));
    if (list2 && items.length === 0 && random.chance(0.25)) {
      const item = () => randomValue(itemOf(list2), "safe", random, true);
      return itemsOf(value).with(index, [item(), item()]);
    }
    return list2 && items.length > 0 && random.chance(0.2) ? itemsOf(value).with(index, [zero(itemOf(list2)), ...items]) : mutatePart(shape, value);
  },
  replaceOperand({ lists }, value, { seen, wanted, random, inParts }) {
    const replaced = inParts();
    if (replaced !== void 0 || seen !== 0n || typeof wanted !== "bigint") return replaced;
    const index = random.below(lists.length);
    const item = lists[index] && itemEqualTo(itemOf(lists[index].shape), wanted);
    return item === void 0 ? void 0 : itemsOf(value).with(index, [...itemsOf(itemsOf(value)[index]), item]);
  },
  complexity: (shape, value, ofParts) => ofParts(shape, value, 0),
  simpler: () => [],
  // A fake returns null once its results run out.
  mayHideNull: ({ lists: [first] }, isNullable) => first?.name === RESULTS && isNullable(itemOf(first.shape)),
  // Inside a list there is room for the results alone.
  format: ({ lists: [first] }, _value, { part }) => first?.name === RESULTS ? part(0) : "{}",
  parse: ({ lists }, text, parse) => allDefined(lists.map(({ name, shape }) => name === RESULTS ? parse(shape, text) : null)),
  write({ type, lists, isCallback }, value, { key, oneLine, add, write: write2 }) {
    if (value === null) return oneLine();
    if (isCallback && lists[0]?.name !== RESULTS) add({ key, text: "{}", type: spell(withoutConst(type)) });
    lists.forEach(({ name, shape }, index) => {
      const items = itemsOf(value)[index] ?? null;
      if (isCallback && name === RESULTS) oneLine();
      else if (isCallback ? items !== null : itemsOf(items).length > 0) write2(shape, items, keyOf(key, name));
    });
  },
  read({ lists, isCallback }, { key, textAt, read }) {
    if (isCallback && textAt(key) === void 0) return void 0;
    if (isCallback && textAt(key) === "nullptr") return null;
    const absent = isCallback ? null : [];
    return allDefined(
      lists.map(
        ({ name, shape }) => textAt(keyOf(key, name)) === void 0 ? absent : read(shape, keyOf(key, name))
      )
    );
  },
  editRule: () => ({ kind: "stub" }),
  hasLiteral: () => false,
  literal: () => "{}",
  isMadeFromBytes: () => false,
  fuzzBytes: () => void 0
};
var holdsBytes = (shape) => shape.kind === "text" && shape.type.kind === "pointer" && spell(shape.type.to) !== "char";
function filledUp(items, random) {
  return Array.from({ length: Math.max(items.length, FULL.calls) }, (_, index) => {
    const given = typeof items[index] === "string" ? items[index] : "";
    const more = Array.from({ length: Math.max(0, FULL.bytes - given.length) }, () => 1 + random.below(255));
    return given + String.fromCharCode(...more);
  });
}
function typicalItem(shape, name, context) {
  return holdsBytes(shape) ? TYPICAL_BYTES : context.typical(shape, { name });
}
function itemEqualTo(shape, number) {
  if (shape.kind === "integer") return number >= shape.min && number <= shape.max ? number : void 0;
  if (shape.kind === "enum") return shape.enumerators.find(({ value }) => value === number)?.value;
  return shape.kind === "text" && shape.binary ? String.fromCharCode(Number(number & 0xffn)) : void 0;
}

// src/lib/values/kinds/float.ts
var FLOATS = [2.5, 1.5, 4.25, 0.75, 3.5, 6.5];
var NOT_ROUND = [0.1, 0.7, 2.675, 19.99, 1234.5678, 123456789e-12, Math.PI, 0.1 + 0.2, 167772173e-1];
var FLOAT_MAX = { 32: 34028235e31, 64: Number.MAX_VALUE };
var EVERYDAY_FLOAT = 1e9;
var floatKind = {
  ...LEAF,
  ...numeric((shape, number) => roundFloat(Number(number), shape.bits)),
  recognize: (type) => type.kind === "float" ? plainForm(() => ({ kind: "float", type, bits: type.name === "float" ? 32 : 64 })) : void 0,
  zero: () => 0,
  typical: (_shape, { position }) => nth(FLOATS, position),
  random({ bits }, context) {
    const number = context.number();
    if (!Number.isFinite(number)) return Math.sign(number) * FLOAT_MAX[bits];
    return roundFloat(context.profile === "boundary" ? number : number + context.random.below(4) / 4, bits);
  },
  boundaries: ({ bits }, { table }) => table.float.map((term) => floatTerm(bits, term)),
  largest: ({ bits }) => FLOAT_MAX[bits],
  mutate: (shape, value, context) => roundFloat(mutate3(shape, value, context), shape.bits),
  complexity: ({ bits }, value) => Number.isFinite(value) ? magnitudeCost(value) + formatFloat(value, bits).length - 1 : 2e3,
  simpler: (shape, value) => simplerFloats(shape, value),
  isExtreme(_shape, value) {
    const size = Math.abs(value);
    return !(size <= EVERYDAY_FLOAT) || size > 0 && size < 1 / EVERYDAY_FLOAT;
  },
  format: ({ bits }, value) => formatFloat(value, bits),
  parse: ({ bits }, text) => parseFloatText(text, bits),
  editRule: ({ bits }) => ({ kind: "float", bits }),
  literal: (_shape, value) => floatLiteral(value),
  isMadeFromBytes: () => true,
  fuzzBytes({ bits }, value) {
    const bytes = Buffer.alloc(bits / 8);
    bytes[bits === 32 ? "writeFloatLE" : "writeDoubleLE"](value);
    return [bytes];
  }
};
function roundFloat(value, bits) {
  if (bits === 64 || value === 0) return value;
  const stored = Math.fround(value);
  if (!Number.isFinite(stored) || stored === 0) return stored;
  for (let digits = Math.abs(stored) < 2 ** -126 ? 1 : 6; ; digits++) {
    const rounded = Number(stored.toPrecision(digits));
    if (Math.fround(rounded) === stored) return rounded;
  }
}
var FLOAT_CONSTANTS = {
  max: FLOAT_MAX,
  min: { 32: 11754944e-45, 64: 2 ** -1022 },
  epsilon: { 32: 11920929e-14, 64: Number.EPSILON }
};
function floatTerm(bits, term) {
  const constant = FLOAT_CONSTANTS[term.replace(/^-/, "")]?.[bits];
  if (constant === void 0) return parseFloatText(term, bits);
  return term.startsWith("-") ? -constant : constant;
}
function mutate3(shape, value, { random, dictionary }) {
  const roll = random.below(100);
  if (roll < 30 && dictionary.numbers.length > 0) {
    return Number(random.pick(dictionary.numbers)) + random.pick([0, 0, 0, 0.5, -0.5, 1, -1]);
  }
  if (roll < 42) return random.pick([1, -1]) * random.pick(NOT_ROUND);
  if (roll < 60 || !Number.isFinite(value)) return (random.below(49) - 16) / 4;
  if (roll < 75) return Number((value + random.pick([1, -1, 0.5, -0.5, 0.1])).toPrecision(6));
  if (roll < 87) return Number((value * random.pick([-1, 2, 0.5, 10, 0.1])).toPrecision(6));
  if (roll < 95) return Number(`${random.pick([1, -1, 2.5])}e${random.below(41) - 20}`);
  return random.pick([NaN, Infinity, -Infinity, FLOAT_MAX[shape.bits], -FLOAT_MAX[shape.bits], 1 / 3]);
}
function simplerFloats(shape, value) {
  const rounded = [1, 2, 3, 6].map((digits) => Number(value.toPrecision(digits)));
  const root = Math.sign(value) * Number(Math.sqrt(Math.abs(value)).toPrecision(1));
  const smaller = [root, Number((value / 10).toPrecision(2)), Math.trunc(value / 2), Math.trunc(value)];
  const numbers = [0, 1, -1, 2, 0.5, 1.5, -value, ...smaller, ...rounded];
  return new Set(numbers.map((number) => roundFloat(number, shape.bits)));
}
function formatFloat(value, bits) {
  const rounded = roundFloat(value, bits);
  if (Number.isNaN(rounded)) return "nan";
  if (!Number.isFinite(rounded)) return rounded < 0 ? "-inf" : "inf";
  return Object.is(rounded, -0) ? "-0" : String(rounded);
}
function parseFloatText(text, bits) {
  if (/^[-+]?nan$/i.test(text)) return NaN;
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  const isDecimal = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text);
  const value = roundFloat(Number(isDecimal ? text : parseInteger(text)), bits);
  const underflows = value === 0 && isDecimal && /^[^e]*[1-9]/i.test(text);
  return Number.isFinite(value) && !underflows ? value : void 0;
}
function floatLiteral(value) {
  if (Number.isNaN(value)) return '__builtin_nan("")';
  if (!Number.isFinite(value)) return `${value < 0 ? "-" : ""}__builtin_inf()`;
  if (Object.is(value, -0)) return "-0.0";
  return Math.abs(value) >= 2 ** 24 ? value.toExponential() : String(value);
}

// src/lib/values/kinds/optional.ts
var optionalKind = {
  ...COMPOUND,
  recognize: recognize2,
  nullMeans: (shape) => shape.pointer ? "null pointer" : "empty",
  parts: (shape, value) => itemsOf(value).map((held, index) => ({ shape: shape.of, value: held, index })),
  member(shape, name, memberOf) {
    if (shape.pointer) return memberOf(shape.of, name);
    return name === "value" ? shape.of : void 0;
  },
  zero: () => null,
  typical: (shape, { around, typical: typical2 }) => shape.alwaysEmpty || repeatsRecord(shape.of, around) ? null : [typical2(shape.of)],
  random(shape, { profile, random, part }) {
    const mayBeEmpty = (profile === "random" || profile === "boundary") && !shape.pointer;
    return shape.alwaysEmpty || mayBeEmpty && random.chance(0.3) ? null : [part(shape.of)];
  },
  boundaries: (shape, { boundaries }) => shape.alwaysEmpty ? [] : [shape.pointer ? void 0 : null, ...boundaries(shape.of).map((held) => [held])],
  fromRule: (shape, _base, { into }) => shape.alwaysEmpty ? void 0 : into(0, shape.of),
  mutate: (shape, value, { random, mutatePart }) => !shape.pointer && random.chance(0.2) ? null : mutatePart(shape, value),
  simpler: () => [null],
  format: (shape, _value, { parts }) => shape.pointer ? parts() : `(${parts()})`,
  parse(shape, text, parse) {
    if (shape.alwaysEmpty) return void 0;
    const items = shape.pointer ? [text] : split(text, "()");
    return items?.length === 0 ? null : parseEach([shape.of], items, parse);
  },
  write(shape, value, { key, oneLine, add, write: write2 }) {
    if (!shape.pointer) add({ key: `${key}.has_value`, text: String(value !== null), type: "bool" });
    if (value !== null) write2(shape.of, itemsOf(value)[0] ?? null, shape.pointer ? key : `${key}.value`);
    else if (shape.pointer) oneLine();
  },
  read(shape, { key, textAt, read }) {
    const present = shape.pointer ? textAt(key) !== "nullptr" : parseBool(textAt(`${key}.has_value`) ?? "");
    if (present === false) return null;
    if (present === void 0 || shape.alwaysEmpty) return void 0;
    return allDefined([read(shape.of, shape.pointer ? key : `${key}.value`)]);
  },
  editRule: (shape, ruleOf) => shape.pointer ? { kind: "any" } : { kind: "optional", of: ruleOf(shape.of) },
  hasLiteral: (shape, _isNested, partHasLiteral) => !shape.pointer && partHasLiteral(shape.of),
  literal: (shape, value, { literal }) => literal(shape.of, itemsOf(value)[0]),
  isMadeFromBytes: (shape, partIs) => shape.type.kind === "library" && !shape.alwaysEmpty && partIs(shape.of),
  fuzzBytes: (shape, value, { partsAfter }) => shape.pointer ? partsAfter() : partsAfter(value === null ? 0 : 1)
};
function recognize2(type, types) {
  if (type.kind === "pointer")
    return isCharacter(type.to) || type.to.kind === "function" ? void 0 : pointerForm(type, type.to, types);
  const standard = standardType(type);
  const held = standard?.held[0];
  if (!standard || !held) return void 0;
  if (standard.name === "optional") {
    return {
      ...plainForm((place) => ({ kind: "optional", type, of: types.shapeAt(held, place) }), "optional"),
      obstacle: (context, entered) => types.obstacleTo(held, context, entered)
    };
  }
  if (standard.name !== "unique_ptr" && standard.name !== "shared_ptr") return void 0;
  const form = { ...pointerForm(type, held, types), header: "memory" };
  const deleter = standard.arguments[1];
  const usesDelete = !deleter || typeof deleter !== "string" && spell(deleter).includes("default_delete");
  if (usesDelete && held.kind !== "array") return form;
  return { ...form, obstacle: () => skip("unsupported_type", type, "is not made by a plain new") };
}
function pointerForm(type, to, types) {
  return {
    isIndirect: true,
    obstacle(context, entered) {
      if (to.kind === "void") return skip("unsupported_pointer_pointee", type, "points to no known type");
      if (types.formOf(to)?.isIndirect)
        return skip("unsupported_indirection", type, "points to another pointer");
      return types.obstacleTo(to, context, entered);
    },
    isObservable: () => true,
    shape(place) {
      const of = types.linkedShapeAt(to, place);
      return { kind: "optional", type, of: of ?? NOTHING, pointer: true, alwaysEmpty: !of };
    }
  };
}

// src/lib/values/kinds/ordering.ts
var CATEGORIES = ["strong", "weak", "partial"];
var OUTCOMES = ["less", "equal", "greater", "unordered"];
var orderingKind = {
  ...LEAF,
  recognize(type) {
    const name = standardType(type)?.name;
    const category = CATEGORIES.find((each) => name === `${each}_ordering`);
    return category && plainForm(() => ({ kind: "ordering", type, category }), "compare");
  },
  zero: () => 0,
  typical: (shape, { position }) => nth(valuesOf(shape), position),
  random: (shape, { random }) => random.pick(valuesOf(shape)),
  boundaries: valuesOf,
  fromRule: () => void 0,
  mutate: (shape, value, { random }) => random.pick(valuesOf(shape).filter((other) => other !== value)),
  replaceOperand: () => void 0,
  complexity: (_shape, value) => Number(value) / OUTCOMES.length,
  simpler: valuesOf,
  format: (_shape, value) => nameOf(value),
  parse(shape, text) {
    const name = text.replace(/^(::)?(\w+::)*/, "");
    return valuesOf(shape).find((value) => nameOf(value) === (name === "equivalent" ? "equal" : name));
  },
  editRule: (shape) => ({ kind: "enum", names: [...valuesOf(shape).map(nameOf), "equivalent"] }),
  // Only a strong ordering has a constant named `equal`.
  literal: ({ category }, value) => `std::${category}_ordering::${nameOf(value) === "equal" && category !== "strong" ? "equivalent" : nameOf(value)}`,
  isMadeFromBytes: () => true,
  fuzzBytes: (_shape, value) => [Buffer.of(Number(value))]
};
var nameOf = (value) => nth(OUTCOMES, Number(value));
function valuesOf({ category }) {
  return category === "partial" ? [0, 1, 2, 3] : [0, 1, 2];
}

// src/lib/values/kinds/registers.ts
var PATTERN = 0x0fedcba9876543a1n;
var LONGEST_LIST = 6;
var listsOf = (value) => itemsOf(value);
var allOnes = ({ bytes }) => (1n << BigInt(8 * bytes)) - 1n;
var typicalOf = (register) => register.telling ?? PATTERN & allOnes(register);
var typical = ({ registers }) => registers.map((each) => [typicalOf(each)]);
var bitsOf = (number) => [...number.toString(2)].reverse().flatMap((digit, index) => digit === "1" ? [1n << BigInt(index)] : []);
var spelled = (list2) => `{${list2.map(hexadecimal).join(",")}}`;
var registersKind = {
  ...LEAF,
  recognize: () => void 0,
  member: () => void 0,
  zero: ({ registers }) => registers.map(() => []),
  typical,
  random: ({ registers }, { random }) => registers.map((each) => [BigInt(random.below(2 ** 32)) & allOnes(each)]),
  boundaries(shape) {
    const extremes = (each) => [
      [],
      [allOnes(each)],
      [0n, 0n],
      [allOnes(each), allOnes(each)]
    ];
    return [
      shape.registers.map(() => []),
      shape.registers.map((each) => [allOnes(each)]),
      ...shape.registers.flatMap(
        (each, index) => extremes(each).map((list2) => typical(shape).with(index, list2))
      )
    ];
  },
  fromRule: () => void 0,
  mutate({ registers }, value, context) {
    const index = context.random.below(registers.length);
    const [register, list2] = [registers[index], listsOf(value)[index]];
    return register && list2 ? listsOf(value).with(index, mutated(register, list2, context)) : value;
  },
  // The code compared a field of some register. It may lie at any shift where the register holds what was seen.
  replaceOperand({ registers }, value, { seen, wanted, random }) {
    if (typeof seen !== "bigint" || typeof wanted !== "bigint") return void 0;
    const change = BigInt.asUintN(32, seen ^ wanted);
    const places = registers.flatMap((register, index2) => {
      const list3 = listsOf(value)[index2] ?? [];
      const last = list3.at(-1) ?? 0n;
      return Array.from({ length: 8 * register.bytes }, (_, shift) => BigInt(shift)).filter(
        (shift) => change << shift <= allOnes(register) && (last >> shift & change) === (seen & change)
      ).map((shift) => ({ index: index2, shift, list: [...list3.slice(0, -1), last ^ change << shift] }));
    });
    const unshifted = places.filter(({ shift }) => shift === 0n);
    if (places.length === 0) return void 0;
    const { index, list: list2 } = random.pick(unshifted.length > 0 && random.chance(0.6) ? unshifted : places);
    return listsOf(value).with(index, list2);
  },
  // A read of zero would hide which bits the code keeps or returns, so the typical value counts as the simplest.
  complexity: ({ registers }, value) => registers.reduce((sum, register, index) => {
    const list2 = listsOf(value)[index] ?? [];
    if (list2.length === 1 && list2[0] === typicalOf(register)) return sum;
    return list2.reduce((cost, item) => cost + 1 + bitsOf(item).length / 8, sum + 0.5);
  }, 0),
  *simpler(shape, value) {
    const lists = listsOf(value);
    yield typical(shape);
    for (const [index, list2] of lists.entries()) {
      const shorter = list2.map((_, at2) => list2.toSpliced(at2, 1));
      const plainer = list2.flatMap(
        (item, at2) => [0n, ...bitsOf(item), ...bitsOf(item).map((bit) => item ^ bit)].map((other) => list2.with(at2, other))
      );
      for (const other of [typical(shape)[index] ?? [], [], ...shorter, ...plainer])
        yield lists.with(index, other);
    }
  },
  format: (_shape, value) => `(${listsOf(value).map(spelled).join(",")})`,
  parse: () => void 0,
  write({ registers }, value, { key, add }) {
    for (const [index, list2] of listsOf(value).entries())
      if (list2.length > 0) add({ key: `${key}.${registers[index]?.name}`, text: spelled(list2) });
  },
  read: ({ registers }, { key, textAt }) => allDefined(
    registers.map(({ name }) => {
      const items = /^\{(.*)\}$/.exec(textAt(`${key}.${name}`)?.trim() ?? "{}")?.[1]?.trim();
      if (!items) return items === void 0 ? void 0 : [];
      return allDefined(items.split(",").map((item) => parseInteger(item.trim())));
    })
  ),
  editRule: () => ({ kind: "any" }),
  literal: () => "{}",
  isMadeFromBytes: () => false,
  fuzzBytes: () => void 0
};
function mutated(register, list2, { random, dictionary }) {
  const at2 = random.below(Math.max(1, list2.length));
  const item = list2[at2] ?? 0n;
  const bit = 1n << BigInt(random.below(8 * register.bytes));
  const mask = random.pick([bit, ...dictionary.numbers.filter((each) => typeof each === "bigint")]);
  const next = random.pick([item ^ bit, item ^ bit, bit, ~bit, mask, item ^ mask, ~item, 0n]) & allOnes(register);
  const roll = random.below(10);
  if (roll === 0) return list2.slice(0, -1);
  if (roll > 2 || list2.length >= LONGEST_LIST) return list2.toSpliced(at2, 1, next);
  return [...list2, roll === 1 ? next : list2.at(-1) ?? next];
}

// src/lib/values/kinds/text/mutate.ts
var MAX_TEXT_LENGTH = 4400;
var LONGEST_NESTED = 16;
var LETTERS = [..."aabcdefxyzABEXZ"];
var PUNCTUATION = [..." !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~  \n	\r"];
var NUMERALS = [
  "0",
  "1",
  "2",
  "7",
  "10",
  "42",
  "-1",
  "0.5",
  "1.5",
  "1e3",
  "-2E-2",
  "0x1F",
  "00e9",
  "255",
  "99999999999"
];
var BRACKETS = ['""', '""', "[]", "[]", "{}", "{}", "()", "<>", "''", "  "];
var SEPARATORS = [...",,::= ;/.\n&|"];
var UTF8 = ["\xC3\xA9", "\xE2\x82\xAC", "\xF0\x9F\x98\x80", "\xEF\xBB\xBF"];
var OPENERS = `[{(<"'`;
var CLOSERS = `]})>"'`;
function token(random, dictionary) {
  const roll = random.below(100);
  if (roll < 30 && dictionary.strings.length > 0) return random.pick(dictionary.strings);
  if (roll < 48 && dictionary.numbers.length > 0) {
    const number = random.pick(dictionary.numbers);
    const isCharacter2 = number >= 9 && number < 127 && random.chance(0.9);
    return isCharacter2 ? String.fromCharCode(Number(number)) : String(number);
  }
  if (roll < 64) return random.pick(LETTERS);
  if (roll < 76) return random.pick(NUMERALS);
  if (roll < 96) return random.pick(PUNCTUATION);
  return roll < 98 ? random.pick(UTF8) : String.fromCharCode(random.below(256));
}
function phrase(random, dictionary, depth = 0) {
  const roll = random.below(depth < 2 ? 10 : 5);
  if (roll < 2) return token(random, dictionary);
  if (roll < 3) return random.pick(NUMERALS);
  if (roll < 5) return wrap(random.pick(LETTERS), random);
  const inner = phrase(random, dictionary, depth + 1);
  return roll < 8 ? wrap(inner, random) : inner + random.pick(SEPARATORS) + phrase(random, dictionary, depth + 1);
}
function wrap(text, random) {
  const pair = random.pick(BRACKETS);
  return pair.charAt(0) + text + pair.charAt(1);
}
function pickRange(text, random) {
  const start = random.below(text.length + 1);
  const roll = random.below(8);
  if (roll === 0) return [0, text.length];
  const group = roll < 4 ? groupFrom(text, start) : void 0;
  if (group) return roll === 1 ? [group[0] + 1, group[1] - 1] : group;
  return [start, Math.min(text.length, start + 1 + random.below(random.chance(0.7) ? 2 : 8))];
}
function groupFrom(text, from) {
  let start = from;
  while (start < text.length && !OPENERS.includes(text.charAt(start))) start++;
  const opener = text.charAt(start);
  const closer = CLOSERS.charAt(OPENERS.indexOf(opener));
  for (let end = start + 1, depth = 1; end < text.length; end++) {
    if (text[end] === closer) depth--;
    else if (text[end] === opener) depth++;
    if (depth === 0) return [start, end + 1];
  }
  return void 0;
}
function editOnce(text, random, dictionary) {
  const [start, end] = pickRange(text, random);
  const range = text.slice(start, end);
  const replaceWith = (piece) => text.slice(0, start) + piece + text.slice(end);
  const roll = random.below(200);
  if (roll < 36) return replaceWith(token(random, dictionary) + range);
  if (roll < 54) return text + token(random, dictionary);
  if (roll < 84) return replaceWith(token(random, dictionary));
  if (roll < 104) return replaceWith("");
  if (roll < 110) return text.slice(0, start);
  if (roll < 128) return replaceWith(wrap(range, random));
  if (roll < 148) return replaceWith(phrase(random, dictionary));
  if (roll < 160) return replaceWith(range + random.pick(SEPARATORS) + phrase(random, dictionary));
  if (roll < 172) return replaceWith(range + (random.chance(0.6) ? random.pick(SEPARATORS) : "") + range);
  if (roll < 180) return replaceWith(nudge(range, random));
  if (roll < 188) return token(random, dictionary);
  if (roll < 199) {
    const other = dictionary.strings.length > 0 ? random.pick(dictionary.strings) : text;
    return text.slice(0, start) + other.slice(random.below(other.length));
  }
  const limits = dictionary.numbers.filter(isLimit);
  const count = limits.length > 0 && random.chance(0.5) ? Number(random.pick(limits)) + random.pick([-1, 0, 1]) : random.pick([17, 33, 70, 70, 260, 260, 1030]);
  if (random.chance(0.4)) return nested(text, count, random);
  const unit = range.slice(0, 8) || "a";
  return replaceWith(unit.repeat(Math.ceil(count / unit.length)));
}
var isLimit = (number) => Number.isInteger(Number(number)) && number >= 128 && number < MAX_TEXT_LENGTH;
function nested(text, depth, random) {
  const cores = [...text.matchAll(/(?<=[[{(>:,])\w*(?=[\]})<])/g)];
  const core = cores.length > 0 ? random.pick(cores) : void 0;
  if (!core && /^[[{(<]$/.test(text.charAt(0))) return text.charAt(0).repeat(depth);
  if (!core || text.length > LONGEST_NESTED) {
    const pair = random.pick(["[]", "()", "{}"]);
    return pair.charAt(0).repeat(depth) + pair.charAt(1).repeat(depth);
  }
  const [before, after] = [text.slice(0, core.index), text.slice(core.index + core[0].length)];
  return before.repeat(depth) + core[0] + after.repeat(depth);
}
function nudge(range, random) {
  if (range === "") return range;
  const code = range.charCodeAt(0);
  const changed = /^[a-z]/i.test(range) && random.chance(0.5) ? code ^ 32 : code + random.pick([-1, 1]);
  return String.fromCharCode(changed & 255) + range.slice(1);
}
function mutateText(text, random, dictionary) {
  let result = editOnce(text, random, dictionary);
  while (random.chance(0.25)) result = editOnce(result, random, dictionary);
  return result.slice(0, MAX_TEXT_LENGTH);
}

// src/lib/values/kinds/text/operands.ts
var MAX_SEEN_DEPTH = 3n;
var NESTING_CHANCE = 0.3;
function replaceInText(text, seen, wanted, random) {
  if (typeof seen === "string" || typeof wanted === "string") {
    return seen === "" ? text + String(wanted) : replaceOne(text, String(seen), String(wanted), random);
  }
  const choices = [replaceOne(text, String(seen), String(wanted), random)];
  const numerals = wanted > 255n ? text.match(/\d[\da-fA-F]*/g) : null;
  if (numerals)
    choices.push(replaceOne(text, random.pick(numerals), wanted.toString(random.pick([10, 16])), random));
  const [from, to] = [bytesOf(seen), bytesOf(wanted)];
  if (from.length === 1 && to.length === 1) {
    choices.push(replaceOne(text, from, to, random));
    if (seen === 0n) choices.push(text + to);
  } else {
    const width = Math.max(from.length, to.length);
    const [little, wantedLittle] = [from.padEnd(width, "\0"), to.padEnd(width, "\0")];
    choices.push(replaceOne(text, little, wantedLittle, random));
    choices.push(replaceOne(text, reversed(little), reversed(wantedLittle), random));
  }
  if (BigInt(text.length) === seen && wanted >= 0n && wanted <= MAX_TEXT_LENGTH) {
    choices.push(text.slice(0, Number(wanted)).padEnd(Number(wanted), "a"));
  }
  if (seen >= 0n && seen <= MAX_SEEN_DEPTH && isLimit(wanted) && random.chance(NESTING_CHANCE))
    return nested(text, Number(wanted) + random.pick([0, 1]), random);
  const possible = choices.filter((choice) => choice !== void 0);
  return possible.length > 0 ? random.pick(possible) : void 0;
}
function bytesOf(operand) {
  const signed = BigInt.asIntN(operand >= 0n && operand < 1n << 32n ? 32 : 64, operand);
  let rest = BigInt.asUintN(signed < 0n && signed >= -128n ? 8 : 64, operand);
  let bytes = "";
  do
    bytes += String.fromCharCode(Number(rest & 0xffn));
  while ((rest >>= 8n) > 0n);
  return bytes;
}
var reversed = (bytes) => [...bytes].reverse().join("");
function replaceOne(text, from, to, random) {
  const places = [];
  for (let at3 = text.indexOf(from); at3 >= 0; at3 = text.indexOf(from, at3 + 1)) places.push(at3);
  if (places.length === 0) return void 0;
  const at2 = random.pick(places);
  return text.slice(0, at2) + to + text.slice(at2 + from.length);
}

// src/lib/values/kinds/text/shrink.ts
function* simplerTexts(text) {
  const seen = /* @__PURE__ */ new Set();
  for (const simpler of textEdits(text)) {
    if (!seen.has(simpler)) yield simpler;
    seen.add(simpler);
  }
}
function* textEdits(text) {
  for (const [start, count] of cuts(text.length)) yield text.slice(0, start) + text.slice(start + count);
  for (const { index, 0: group } of text.matchAll(/\[[^[\]]*\]|\{[^{}]*\}|\([^()]*\)|<[^<>]*>|"[^"]*"/g)) {
    yield text.slice(0, index) + text.slice(index + group.length);
    yield text.slice(0, index) + group.slice(1, -1) + text.slice(index + group.length);
  }
  yield text.slice(1, -1);
  yield "a".repeat(text.length);
  yield text.replace(/[^ -~]/g, "a");
  for (const { index, 0: character } of text.matchAll(/[^a-z\d]/g)) {
    for (const plainer of character < " " ? "a " : "a")
      yield text.slice(0, index) + plainer + text.slice(index + 1);
  }
}

// src/lib/values/kinds/text.ts
var WORDS = ["abc", "hello", "xyz", "world", "test", "data"];
var textKind = {
  ...LEAF,
  recognize: recognize3,
  nullMeans: (shape) => shape.nullable ? "null pointer" : void 0,
  zero: () => "",
  typical: (shape, { name, position }) => fitText(shape, nth(textsNamed(name) ?? WORDS, position)),
  random: (shape, { length, letter }) => fitText(shape, Array.from({ length: length() }, letter).join("")),
  boundaries(shape, { table }) {
    const full = table.special.includes("full") && shape.maxLength ? ["a".repeat(Math.min(shape.maxLength, MAX_RULE_LENGTH))] : [];
    return [...table.text, ...full].map((text) => fitText(shape, text));
  },
  fromRule(shape, base, { rule, path, length }) {
    if (length !== void 0) return fitText(shape, "".padEnd(length, "abcdefghij"));
    return path === "" && !rule.isLength ? textForRule(shape, base, rule.value) : void 0;
  },
  mutate: (shape, value, { random, dictionary }) => fitText(shape, mutateText(value, random, dictionary)),
  replaceOperand(shape, value, { seen, wanted, random }) {
    const text = replaceInText(value, seen, wanted, random);
    const fitted = text === void 0 ? value : fitText(shape, text.slice(0, MAX_TEXT_LENGTH));
    return fitted === value ? void 0 : fitted;
  },
  complexity(_shape, value) {
    const text = value;
    let cost = 0;
    for (let index = 0; index < text.length; index++) cost += characterCost(text.charCodeAt(index));
    return cost;
  },
  simpler: (_shape, value) => simplerTexts(value),
  format: (shape, value, { inList }) => shape.wide ? quote(toUtf8(value), inList) : quoteCompactly(value, inList),
  parse(shape, text) {
    const content = shape.wide ? fromUtf8(unquote(text)) : unquote(text);
    return isWellQuoted(text) && fitText(shape, content) === content ? content : void 0;
  },
  // A person may write more than the search does: a null pointer in a list, or an array with no final zero.
  editRule: ({ type }) => type.kind === "array" ? { kind: "text", maxLength: type.length } : { kind: "text", nullable: type.kind === "pointer" },
  hasLiteral: (shape, isNested) => !isNested || !shape.binary || shape.type.kind === "library",
  literal: (shape, value) => textLiteral(shape.type, value),
  // Bytes with no length need not end with a zero.
  isMadeFromBytes: ({ type, wide, binary }) => !wide && (binary || type.kind !== "pointer" || isPlainChar(type.to)),
  fuzzBytes: (_shape, value) => [{ text: value }]
};
function recognize3(type) {
  if (type.kind === "pointer" && isCharacter(type.to)) {
    return plainForm(() => ({
      kind: "text",
      type,
      binary: false,
      nullable: true,
      wide: isWideCharacter(type.to)
    }));
  }
  if (type.kind === "array" && isCharacter(type.of)) {
    return {
      obstacle: () => obstacleToArray(type),
      isObservable: () => Boolean(type.length),
      shape: () => arrayShape(type)
    };
  }
  const standard = standardType(type);
  if (!standard) return void 0;
  const owned = (wide2, binary, header) => plainForm(() => ({ kind: "text", type, binary, nullable: false, wide: wide2 }), header);
  if (standard.name === "filesystem::path") return owned(false, false, "filesystem");
  const [, prefix, view] = /^(basic_|w|u8|u16|u32|)string(_view)?$/.exec(standard.name) ?? [];
  if (prefix === void 0) return void 0;
  const [character] = standard.held;
  const wide = character ? isWideCharacter(character) : /^(w|u16|u32)$/.test(prefix);
  return owned(wide, true, view ? "string_view" : "string");
}
function arrayShape(type) {
  const { of, length = 0 } = type;
  const wide = isWideCharacter(of);
  const binary = !wide && !isPlainChar(of);
  return { kind: "text", type, binary, nullable: false, wide, maxLength: binary ? length : length - 1 };
}
function textForRule(shape, base, value) {
  if (typeof value === "string") return fitText(shape, value);
  return value > 0 && value < 256 ? fitText(shape, String.fromCharCode(Number(value)) + base) : void 0;
}
function textLiteral(type, text) {
  const literal = stringLiteral(text, type);
  if (type.kind === "library") return text.includes("\0") ? `{${literal}, ${text.length}}` : literal;
  const fits = type.kind === "array" || type.kind === "pointer" && type.to.const && isTextCharacter(type.to);
  return fits ? literal : `(${spell(withoutConst(type))})${literal}`;
}

// src/lib/values/kinds/variant.ts
var variantKind = {
  ...COMPOUND,
  recognize(type, types) {
    const { name, held = [] } = standardType(type) ?? {};
    if (name !== "variant" || held.length === 0) return void 0;
    return {
      header: "variant",
      obstacle: (context, entered) => firstOf(held, (part) => types.obstacleTo(part, context, entered)),
      isObservable: () => true,
      shape: (place) => ({
        kind: "variant",
        type,
        alternatives: held.map((part) => types.shapeAt(part, place))
      })
    };
  },
  parts: (shape, value) => [heldBy2(shape, value)],
  // The shape of `value` depends on the index.
  member: () => void 0,
  zero: ({ alternatives }, { zero }) => [0, zero(alternatives[0] ?? NOTHING)],
  typical({ alternatives }, { typical: typical2 }) {
    const firstNotEmpty = alternatives.findIndex((part) => part.kind !== "fields" || part.fields.length > 0);
    const index = Math.max(0, firstNotEmpty);
    return [index, typical2(nth(alternatives, index))];
  },
  random({ alternatives }, { random, part }) {
    const index = random.below(alternatives.length);
    return [index, part(alternatives[index] ?? NOTHING)];
  },
  boundaries: ({ alternatives }, { typical: typical2, boundaries }) => alternatives.flatMap((part, index) => [typical2(part), ...boundaries(part)].map((held) => [index, held])),
  fromRule: () => void 0,
  mutate: (shape, value, { random, randomValue, mutatePart }) => random.chance(0.3) ? randomValue(shape, "safe", random) : mutatePart(shape, value),
  simpler: () => [],
  format: (_shape, value, { parts }) => `(${indexOf(value)},${parts()})`,
  parse({ alternatives }, text, parse) {
    const [first = "", ...rest] = split(text, "()") ?? [];
    const index = Number(parseInteger(first));
    const alternative = alternatives[index];
    const parsed = alternative && parseEach([alternative], rest, parse);
    return parsed && [index, ...parsed];
  },
  write(shape, value, { key, add, write: write2 }) {
    const held = heldBy2(shape, value);
    add({ key: `${key}.index`, text: String(indexOf(value)), type: "size_t" });
    write2(held.shape, held.value, `${key}.value`);
  },
  read({ alternatives }, { key, textAt, read }) {
    const index = Number(parseInteger(textAt(`${key}.index`) ?? ""));
    const alternative = alternatives[index];
    return alternative && allDefined([index, read(alternative, `${key}.value`)]);
  },
  editRule: () => ({ kind: "any" }),
  hasLiteral: ({ alternatives }, _isNested, partHasLiteral) => alternatives.every(partHasLiteral),
  literal(shape, value, { literal }) {
    const held = heldBy2(shape, value);
    return literal(held.shape, held.value);
  },
  isMadeFromBytes: ({ alternatives }, partIs) => alternatives.every(partIs),
  fuzzBytes: (_shape, value, { partsAfter }) => partsAfter(indexOf(value))
};
var indexOf = (value) => Number(itemsOf(value)[0]);
function heldBy2({ alternatives }, value) {
  return { shape: alternatives[indexOf(value)] ?? NOTHING, value: itemsOf(value)[1] ?? null, index: 1 };
}

// src/lib/values/kinds/table.ts
var KINDS = {
  bool: boolKind,
  integer: integerKind,
  float: floatKind,
  enum: enumKind,
  text: textKind,
  list: listKind,
  fields: fieldsKind,
  optional: optionalKind,
  variant: variantKind,
  expected: expectedKind,
  ordering: orderingKind,
  callback: callbackKind,
  fake: fakeKind,
  device: deviceKind,
  registers: registersKind
};
var kindOf = (shape) => KINDS[shape.kind];

// src/lib/values/shape.ts
var MAX_LINKS = 3;
var TYPES = { formOf, obstacleTo, isObservable, shapeAt, linkedShapeAt };
var outermost = (context) => ({ context, path: [], links: 0 });
function shapeOf(declared, context) {
  const type = withoutReference(declared);
  return obstacleTo(type, context) ?? shapeAt(type, outermost(context));
}
function partialShapeOf(recordName, context) {
  return shapeAt({ kind: "record", name: recordName }, outermost(context));
}
function bufferShape(element, context) {
  const obstacle = element.kind === "void" ? void 0 : obstacleTo(element, context);
  return obstacle ?? bufferAt({ kind: "pointer", to: element }, element, outermost(context), TYPES);
}
function isObservable(declared, context) {
  return formOf(withoutReference(declared))?.isObservable(context) ?? false;
}
function canSnapshot(recordName, context) {
  const record = context.unit.records.get(recordName);
  if (!record || !isNameable(record)) return false;
  return membersOf(record, context.unit).some(
    (member) => !member.union && isObservableMember(member, context, TYPES)
  );
}
function formOf(type) {
  for (const kind of Object.values(KINDS)) {
    const form = kind.recognize(type, TYPES);
    if (form) return form;
  }
  return void 0;
}
function obstacleTo(type, context, entered = /* @__PURE__ */ new Set()) {
  const form = formOf(type);
  return form ? form.obstacle(context, entered) : skip("unsupported_type", type, "cannot be written in a case");
}
function shapeAt(type, place) {
  return formOf(type)?.shape(place) ?? NOTHING;
}
function linkedShapeAt(type, place) {
  const isLeaf = !["record", "library", "pointer", "array"].includes(type.kind) || place.path.length === 0;
  const isFar = place.links >= Math.min(place.context.deepLevel, MAX_LINKS);
  if (!isLeaf && isFar && typesWithin(type).some((part) => part.kind === "record")) return void 0;
  const shape = shapeAt(type, { ...place, links: place.links + (isLeaf ? 0 : 1) });
  return shape.kind === "text" && shape.nullable ? { ...shape, nullable: false } : shape;
}

// src/lib/values/describe.ts
function describeTypes(types, context) {
  const { unit } = context;
  const enums = /* @__PURE__ */ new Map();
  const structs = /* @__PURE__ */ new Map();
  const headers = /* @__PURE__ */ new Set();
  const entered = /* @__PURE__ */ new Set();
  const pending = types.flatMap(typesWithin);
  for (const type of pending) {
    const { header, cStruct } = formOf(type) ?? {};
    if (header) headers.add(header);
    if (cStruct) {
      const members = cStruct.members.map(({ name, type: type2 }) => ({ macro: "MEMBER", name, type: type2 }));
      structs.set(cStruct.name, { keyword: "struct", members });
    }
    const declared = type.kind === "enum" ? unit.enums.get(type.name) : void 0;
    if (declared && isNameable(declared) && declared.enumerators.length > 0)
      enums.set(declared.name, describeEnum(declared));
    const record = recordOf(type, unit);
    if (record && isNameable(record) && !entered.has(record)) {
      entered.add(record);
      const all = membersOf(record, unit);
      const members = all.flatMap((member) => describeMember(member, context));
      if (members.length > 0) structs.set(record.name, { keyword: record.keyword, members });
      pending.push(...all.flatMap((member) => typesWithin(member.type)));
    }
  }
  return { enums, structs, systemIncludes: [...headers].sort() };
}
function describeEnum({ enumerators }) {
  return {
    enumerators: enumerators.map(({ qualifiedName }) => qualifiedName),
    areFlags: areFlags(enumerators)
  };
}
function describeMember(member, context) {
  const { name, type, bounds: [length, capacity] = [] } = member;
  const readable = isReadableMember(member, context, TYPES);
  if (!length) {
    const macro = macroFor(member, readable, isObservableMember(member, context, TYPES));
    const signature = readable ? callbackSignature(name, type, context)?.text : void 0;
    if (!macro) return [];
    return [{ macro, name, type }, ...signature ? [{ macro: "FAKE", name, type, signature }] : []];
  }
  const buffer = {
    macro: readable ? "BUFFER" : "OUTPUT_BUFFER",
    name,
    type,
    length: length.name
  };
  if (!capacity) return [buffer];
  return [
    buffer,
    { macro: "CAPACITY", name: capacity.name, type: capacity.type, buffer: name, length: length.name }
  ];
}
function macroFor(member, readable, observable) {
  if (member.bits !== void 0) return readable ? "BIT_FIELD" : void 0;
  if (member.packed) return readable ? "PACKED" : void 0;
  const isLimit2 = member.type.kind === "pointer" && suggests(member.name, "endPointer");
  if (!observable || isLimit2) return readable ? "INPUT" : void 0;
  if (member.union) return readable ? "UNION_MEMBER" : void 0;
  return readable ? "MEMBER" : "OUTPUT";
}

export {
  isSkip,
  spell,
  spellResolved,
  SIZE,
  withoutReference,
  withoutConst,
  isPlainChar,
  isByte,
  typesWithin,
  standardType,
  isWideCharacter,
  signatureOf,
  isCharacter,
  isTextCharacter,
  quote,
  unquote,
  trimBlanks,
  toUtf8,
  stringLiteral,
  split,
  itemsOf,
  fitText,
  identityOf,
  MAX_RULE_LENGTH,
  integerBytes,
  joined,
  membersOf,
  recordOf,
  signatureFor,
  callbackSignature,
  memoryRoleOf,
  isOpaque,
  FIRST_DEVICE_ADDRESS,
  isDeviceAddress,
  hexadecimal,
  isRegisterBlock,
  INT,
  LONG,
  BYTE,
  C_STRING,
  resizedDevices,
  RESULTS,
  listOf,
  replyLists,
  namedCallback,
  MAX_BOUNDARY_VALUES,
  kindOf,
  TYPES,
  outermost,
  shapeOf,
  partialShapeOf,
  bufferShape,
  isObservable,
  canSnapshot,
  formOf,
  describeTypes
};
