import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  hashOf
} from "./chunk-YX7AQX77.js";
import {
  decode,
  strayByteLine
} from "./chunk-IKGND7TM.js";

// src/lib/cfg/lines.ts
var SWITCHES = ["case.enabled", "case.smoke", "case.leaks"];
var LABELS = ["case.name", "case.driver"];
var NAME = /^([^ \t=;:#{}"]+)[ \t]*:[ \t]*(\{?)[ \t]*((?:#|\/\/).*)?$/s;
var BRACE = /^(\{|\}[ \t]*;?)[ \t]*((?:#|\/\/).*)?$/s;
var KEY = /^([^ \t=;#{}"]+)[ \t]*=[ \t]*/;
var COMMENT = /^(#|\/\/)/;
function splitLines(text) {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}
function readLine(raw) {
  const text = trim(raw);
  if (text === "") return { kind: "blank" };
  if (text.includes("\0")) return error("a NUL byte: write it as \\x00 within quotes");
  if (/^(<{7}|={7}|>{7}|\|{7})/.test(text)) return error("a merge conflict marker: resolve the conflict");
  if (COMMENT.test(text)) return { kind: text.startsWith("////") ? "banner" : "comment", comment: text };
  const brace = BRACE.exec(text);
  if (brace) return { kind: text.startsWith("{") ? "open" : "close", comment: brace[2] ?? "" };
  const name = NAME.exec(text);
  if (name) return { kind: "name", name: name[1] ?? "", opens: name[2] === "{", comment: name[3] ?? "" };
  const key = KEY.exec(text);
  if (key) return readEntry(key[1] ?? "", text.slice(key[0].length));
  return error("expected one of 'name:', '{', 'key=value;' and '};' on a line");
}
function readSwitch(text) {
  if (/^(true|1)$/i.test(text)) return true;
  return /^(false|0)$/i.test(text) ? false : void 0;
}
function readEntry(key, rest) {
  const end = findValueEnd(rest);
  if (end === "unclosed") return error(`the value of '${key}' has no closing quote`);
  if (end === rest.length) return error(`the value of '${key}' does not end with ';'`);
  const text = trim(rest.slice(0, end));
  const comment = trim(rest.slice(end + 1));
  if (comment !== "" && !COMMENT.test(comment)) {
    return error(
      `text after the ';' of '${key}': quote a value that holds ';', and start a comment with '#'`
    );
  }
  if (SWITCHES.includes(key)) {
    if (readSwitch(text) === void 0) return error(`'${key}' must be true or false`);
  } else if (key.startsWith("case.") && !LABELS.includes(key)) {
    return error(`'${key}' is none of case.name, case.driver, case.enabled, case.smoke and case.leaks`);
  }
  const type = comment.startsWith("#") ? trim(comment.slice(1)) : "";
  return { kind: "entry", entry: type === "" ? { key, text } : { key, text, type }, comment };
}
function findValueEnd(text) {
  const isList = /^[{(]/.test(text);
  let atStart = true;
  let at = 0;
  for (; at < text.length && text[at] !== ";"; at++) {
    const character = text.charAt(at);
    if (character === '"' && atStart) {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
      if (at >= text.length) return "unclosed";
    }
    if (!isBlank(character)) atStart = isList && "{(,:".includes(character);
  }
  return at;
}
function isBlank(character) {
  return " 	\r\n".includes(character);
}
function trim(text) {
  let [start, end] = [0, text.length];
  while (start < end && isBlank(text.charAt(start))) start++;
  while (start < end && isBlank(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}
function error(message) {
  return { kind: "error", message };
}

// src/lib/cfg/document.ts
var RECORDED_MARK = /^#[ \t]*recorded[ \t]+([0-9a-f]{8})$/;
function emptyDocument() {
  return { blocks: [], encoding: "utf8", byteOrderMark: false, lineEnd: "\n" };
}
function recordedCase(name, entries) {
  const body = entryLines(entries);
  const mark = `	# recorded ${checksum([`${name}:`, ...body].map(readLine))}`;
  return newCase(name, [mark, ...body]);
}
function pinnedCase(name, entries) {
  return newCase(name, entryLines(entries));
}
function disableCase(cfgCase, why) {
  if (!cfgCase.enabled) return cfgCase;
  return editLines(cfgCase, (line, raw) => {
    if (line.kind === "entry" && line.entry.key === "case.enabled")
      return line.comment && `	${line.comment}
`;
    const opens = line.kind === "open" || line.kind === "name" && line.opens;
    return opens ? `${raw}	# ${oneLine(why)}
	case.enabled=false;
` : raw;
  });
}
function renameCase(cfgCase, name) {
  if (name === cfgCase.name) return cfgCase;
  if (!cfgCase.pinned) return { ...recordedCase(name, cfgCase.entries), line: cfgCase.line };
  return editLines(cfgCase, (line, raw) => {
    if (markOf(line)) return "";
    return line.kind === "name" ? raw.replace(line.name, () => name) : raw;
  });
}
function caseOf(text, line, lines = splitLines(text).map(readLine)) {
  const name = lines.find((part) => part.kind === "name")?.name ?? "";
  const entries = lines.flatMap((part) => part.kind === "entry" ? [part.entry] : []);
  const enabled = !entries.some(({ key, text: text2 }) => key === "case.enabled" && readSwitch(text2) === false);
  const pinned = !lines.map(markOf).includes(checksum(lines));
  return { kind: "case", name, line, entries, pinned, enabled, text };
}
function newCase(name, body) {
  return caseOf([`${name}:`, "{", ...body, "};", ""].join("\n"), 0);
}
function editLines(cfgCase, edit) {
  const edited = splitLines(cfgCase.text).map((raw) => edit(readLine(raw), raw));
  return caseOf(edited.join(""), cfgCase.line);
}
function entryLines(entries) {
  const firstResult = entries.findIndex(({ key }) => /^expected($|\.)/.test(key));
  return entries.flatMap(({ key, text, type }, index) => {
    const raw = `	${key}=${text};${type ? `#${oneLine(type)}` : ""}`;
    const line = readLine(raw);
    if (line.kind !== "entry" || line.entry.text !== text || /[\r\n]/.test(raw)) {
      throw new Error(`Not a line of a .cfg file: ${JSON.stringify(raw)}`);
    }
    return index > 0 && index === firstResult ? ["", raw] : [raw];
  });
}
function oneLine(text) {
  return text.replace(/[\s\0]+/g, " ").trim();
}
function markOf(line) {
  return line.kind === "comment" ? RECORDED_MARK.exec(line.comment)?.[1] : void 0;
}
function checksum(lines) {
  const parts = lines.flatMap((line) => {
    if (line.kind === "blank" || line.kind === "error" || markOf(line)) return [];
    if (line.kind === "entry") return [line.entry.key, line.entry.text, line.entry.type ?? line.comment];
    return [line.kind === "name" ? line.name : "", line.comment].filter((part) => part !== "");
  });
  return hashOf(...parts).slice(0, 8);
}

// src/lib/cfg/parse.ts
var LARGEST_FILE = 32 * 2 ** 20;
var MIXED_ENCODINGS = "a byte that is not UTF-8, in a file that holds UTF-8: type that character again";
function parseCfg(bytes, file) {
  const errorAt = (line, message) => ({ file, line, column: 1, message });
  if (bytes.length > LARGEST_FILE) return errorAt(1, "the file is larger than 32 MiB");
  const decoded = decode(bytes);
  if (!decoded) return errorAt(1, "damaged UTF-16: save the file as UTF-8");
  const strayLine = strayByteLine(bytes);
  if (strayLine !== void 0) return errorAt(strayLine, MIXED_ENCODINGS);
  const { text, ...storage } = decoded;
  const blocks = readBlocks(splitLines(text));
  if (!Array.isArray(blocks)) return errorAt(blocks.index + 1, blocks.message);
  return { ...storage, blocks, lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? "\n" };
}
function readBlocks(raws) {
  const lines = raws.map(readLine);
  const blocks = [];
  const nameLines = /* @__PURE__ */ new Map();
  const textOf = (from, to) => raws.slice(from, to).join("");
  let start = 0;
  let done = 0;
  const take = (end) => {
    const saved = { index: blocks.length, text: textOf(start, end), above: textOf(done, start) };
    start = done = end;
    return saved;
  };
  while (start < lines.length) {
    let index = start;
    while (lines[index]?.kind === "comment") index++;
    const line = lines[index];
    if (line?.kind === "name") {
      const earlier = nameLines.get(line.name);
      if (earlier) return { index, message: `duplicate case '${line.name}': it is also on line ${earlier}` };
      nameLines.set(line.name, index + 1);
      const end = findCaseEnd(lines, index, line);
      if (typeof end !== "number") return end;
      const own = lines.slice(start, end);
      const saved = take(end);
      blocks.push({ ...caseOf(saved.text, index + 1, own), saved });
    } else if (index > start) {
      const saved = take(index);
      blocks.push({ kind: "comment", text: saved.text, saved });
    } else if (line?.kind === "banner") {
      blocks.push({ kind: "banner", text: line.comment.replace(/^\/{4} ?/, ""), saved: take(index + 1) });
    } else if (line?.kind === "blank") {
      start++;
    } else {
      return {
        index,
        message: line?.kind === "error" ? line.message : "expected a case's name, such as 'add_1:'"
      };
    }
  }
  const last = blocks.at(-1)?.saved;
  if (last) last.below = textOf(done);
  return blocks;
}
function findCaseEnd(lines, nameIndex, { name, opens }) {
  const keyLines = /* @__PURE__ */ new Map();
  let isOpen = opens;
  for (let index = nameIndex + 1, line; line = lines[index]; index++) {
    if (line.kind === "error") return { index, message: line.message };
    if (line.kind === "blank" || line.kind === "comment" || line.kind === "banner") continue;
    if (!isOpen) {
      if (line.kind !== "open") return { index, message: `expected '{' after '${name}:'` };
      isOpen = true;
    } else if (line.kind === "entry") {
      const earlier = keyLines.get(line.entry.key);
      if (earlier)
        return { index, message: `duplicate key '${line.entry.key}': it is also on line ${earlier}` };
      keyLines.set(line.entry.key, index + 1);
    } else if (line.kind === "close") {
      return index + 1;
    } else {
      break;
    }
  }
  return { index: nameIndex, message: `case '${name}' does not end with '};'` };
}

export {
  splitLines,
  readLine,
  emptyDocument,
  recordedCase,
  pinnedCase,
  disableCase,
  renameCase,
  caseOf,
  markOf,
  parseCfg
};
