import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  UserError
} from "./chunk-ZENM63CQ.js";

// src/model/lists.ts
function at(items, index) {
  const item = items.at(index);
  if (item === void 0) throw new RangeError(`No element ${index} in a list of ${items.length}.`);
  return item;
}
function sortedBy(items, rank) {
  return [...items].map((item) => ({ item, rank: rank(item) })).sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}
function groupedBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) appendTo(groups, keyOf(item), item);
  return groups;
}
function appendTo(groups, key, item) {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
function uniqueBy(items, keyOf) {
  return [...groupedBy(items, keyOf).values()].map((group) => at(group, 0));
}
var unique = (items) => [...new Set(items)];
function sumOf(items, amount) {
  let sum = 0;
  for (const item of items) sum += amount(item);
  return sum;
}

// src/system/files.ts
import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
var DRAFT_NAME = /^\..+\.[0-9a-f]{12}\.tmp$/;
function writeFileAtomically(path, content) {
  writeFilesTogether([[path, content]]);
}
function writeFilesTogether(files) {
  const drafts = /* @__PURE__ */ new Map();
  try {
    for (const [path, content] of files) {
      explaining(path, () => {
        mkdirSync(dirname(path), { recursive: true });
        const existing = statSync(path, { throwIfNoEntry: false });
        if (existing && !existing.isFile()) return writeFileSync(path, content);
        const real = existing ? realpathSync(path) : path;
        const draft = join(
          dirname(real),
          `.${basename(real).slice(0, 40)}.${randomBytes(6).toString("hex")}.tmp`
        );
        drafts.set(draft, real);
        writeFileSync(draft, content, { mode: existing?.mode, flag: "wx" });
      });
    }
    for (const [draft, path] of drafts) explaining(path, () => renameSync(draft, path));
  } finally {
    for (const draft of drafts.keys()) if (existsSync(draft)) rmSync(draft);
  }
}
function explaining(path, write) {
  try {
    write();
  } catch (error) {
    throw new UserError(
      `Cannot write ${path}: ${error.message}`,
      "Check that its folder can be written to and that the disk has room."
    );
  }
}

// src/cfg/encoding.ts
var BYTE_ORDER_MARK = "\uFEFF";
var MULTIBYTE = /[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
var WINDOWS_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
function decode(bytes) {
  const encoding = detect(bytes);
  const text = encoding === "windows-1252" ? fromWindows1252(bytes) : fromUnicode(bytes, encoding);
  if (text === void 0) return void 0;
  const byteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { encoding, byteOrderMark, text: text.slice(byteOrderMark ? 1 : 0) };
}
function encode(text, { encoding, byteOrderMark }) {
  const marked = byteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (encoding === "utf16be") return Buffer.from(marked, "utf16le").swap16();
  if (encoding !== "windows-1252") return Buffer.from(marked, encoding);
  const narrowed = text.replace(
    /[\u0100-\uffff]/g,
    (character) => String.fromCharCode(128 + WINDOWS_1252.indexOf(character))
  );
  const bytes = Buffer.from(narrowed, "latin1");
  return decode(bytes)?.text === text && strayByteLine(bytes) === void 0 ? bytes : Buffer.from(text);
}
function strayByteLine(bytes) {
  if (detect(bytes) !== "windows-1252") return void 0;
  const lines = bytes.toString("latin1").split(/\r\n?|\n/);
  const isUtf8 = (text) => fromUnicode(Buffer.from(text, "latin1"), "utf8") !== void 0;
  const holdsUtf8 = lines.some((line) => line.match(MULTIBYTE)?.some(isUtf8));
  return holdsUtf8 ? lines.findIndex((line) => !isUtf8(line)) + 1 : void 0;
}
function detect(bytes) {
  const [first, second] = bytes;
  if (first === 255 && second === 254 || first !== 0 && second === 0) return "utf16le";
  if (first === 254 && second === 255 || first === 0 && second) return "utf16be";
  return fromUnicode(bytes, "utf8") === void 0 ? "windows-1252" : "utf8";
}
function fromUnicode(bytes, encoding) {
  try {
    const littleEndian = encoding === "utf16be" ? Buffer.from(bytes).swap16() : bytes;
    const label = encoding === "utf8" ? "utf-8" : "utf-16le";
    return new TextDecoder(label, { fatal: true, ignoreBOM: true }).decode(littleEndian);
  } catch {
    return void 0;
  }
}
function fromWindows1252(bytes) {
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 128));
}

export {
  at,
  sortedBy,
  groupedBy,
  appendTo,
  uniqueBy,
  unique,
  sumOf,
  decode,
  encode,
  strayByteLine,
  DRAFT_NAME,
  writeFileAtomically,
  writeFilesTogether
};
