import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  describeAgreement,
  describeChange
} from "./chunk-ENKSXCQY.js";
import {
  createRenderer,
  includesIn,
  simpleName,
  system_types_default
} from "./chunk-2QEDZBN5.js";
import {
  memoised
} from "./chunk-VTFU5UEJ.js";
import {
  casesIn,
  markOf,
  parseCfg,
  readLine,
  scenariosOf,
  sheetOf,
  splitLines,
  targetFileOf
} from "./chunk-C4Y5XBUJ.js";
import {
  writeFileAtomically
} from "./chunk-RHBXUZQH.js";
import {
  globSync
} from "./chunk-CAA7HW2Y.js";
import {
  assetPath,
  decode,
  isCode,
  isWithin,
  readTextOrNothing,
  sharedDepth,
  withoutExtension
} from "./chunk-ADK6ZRE6.js";
import {
  groupedBy,
  sortedBy,
  unique
} from "./chunk-DDF2T62O.js";

// src/review/page.ts
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";

// src/review/sources.ts
import { existsSync, realpathSync } from "node:fs";
import { join, posix } from "node:path";
var filesNamedIn = ({ files, items, findings, errors }) => [...new Set([...files, ...items, ...findings, ...errors].map(({ file }) => file))].sort();
var Sources = class {
  root;
  texts = /* @__PURE__ */ new Map();
  constructor(root) {
    this.root = realpathSync(root);
  }
  /** Empty for a file that is not there. */
  read(file) {
    return memoised(this.texts, file, () => {
      const path = join(this.root, file);
      const real = existsSync(path) ? realpathSync(path) : "";
      return isWithin(this.root, real) && isCode(real) ? readTextOrNothing(real) : "";
    });
  }
  /** The texts of the project's files that a fixture includes, directly or not, and of the target's own. */
  includedBy(fixture, target) {
    const files = /* @__PURE__ */ new Set([target, ...includesIn(fixture).map(({ name }) => name)]);
    for (const file of files) {
      for (const { name } of includesIn(this.read(file))) {
        const folder = posix.dirname(file);
        const places = [folder, `${folder}/..`, ".", "include"].map((place) => posix.join(place, name));
        const found = places.find((path) => this.read(path));
        if (found) files.add(found);
      }
    }
    return [...files].map((file) => this.read(file));
  }
};

// src/review/suite.ts
import { readFileSync } from "node:fs";
import { join as join2 } from "node:path";

// src/review/declarations.ts
var COMMENTS = /\/\*[^]*?\*\/|\/\/.*/g;
var TYPEDEF = /\btypedef\s+([\w\s:<>,*]{1,200}?[\s*>])(\w+)\s*;/g;
var USING = /\busing\s+(\w+)\s*=\s*([^;]{1,200});/g;
var DESCRIPTION = /^ASKELETON_(ENUM|STRUCT)\((?:struct |union |enum )?(.+)\) \{\r?\n([^}]*)^\}/gm;
var READ_MEMBER = /ASKELETON_(?:MEMBER|INPUT|UNION_MEMBER|BUFFER|BIT_FIELD|PACKED)\(([\w.]+)/g;
var Declarations = class {
  aliases = /* @__PURE__ */ new Map();
  enumerators = /* @__PURE__ */ new Map();
  members = /* @__PURE__ */ new Map();
  code;
  constructor(fixture, sources) {
    this.code = [fixture, ...sources].join("\n").replace(COMMENTS, "");
    for (const [, type = "", name = ""] of this.code.matchAll(TYPEDEF)) this.addAlias(name, type);
    for (const [, name = "", type = ""] of this.code.matchAll(USING)) this.addAlias(name, type);
    for (const [, kind, name = "", body = ""] of fixture.matchAll(DESCRIPTION)) {
      if (kind === "ENUM") this.enumerators.set(name, body.match(/\w+(?=\s*[,)])/g) ?? []);
      else
        this.members.set(
          name,
          [...body.matchAll(READ_MEMBER)].map(([, member = ""]) => member)
        );
    }
  }
  aliasOf(name) {
    return this.aliases.get(simpleName(name));
  }
  enumeratorsOf(name) {
    return this.enumerators.get(name);
  }
  /** In the order in which a list spells them. A type that cannot be told is empty. */
  memberTypesOf(name) {
    const members = this.members.get(name);
    if (!members) return void 0;
    const tag = simpleName(name).replace(/\W/g, "");
    const [, tagged, named] = new RegExp(
      `\\b(?:struct|class)\\s+${tag}\\b[^;{()]*\\{([^]*?)\\}\\s*\\w*\\s*;|\\{([^{}]*)\\}\\s*${tag}\\s*;`
    ).exec(this.code) ?? [];
    return members.map((member) => {
      const declaration = new RegExp(
        `(?:^|;|:\\s)\\s*([\\w\\s:<>*]+?[\\s*])(?:\\w+\\s*,\\s*)*${member}\\s*(\\[\\d+\\])?\\s*[;,={]`
      );
      const [, type = "", extent = ""] = declaration.exec(tagged ?? named ?? "") ?? [];
      return type + extent;
    });
  }
  addAlias(name, type) {
    const isAmbiguous = this.aliases.has(name) && this.aliases.get(name) !== type.trim();
    this.aliases.set(name, isAmbiguous ? void 0 : type.trim());
  }
};

// src/review/layout.ts
function layoutsOf(text) {
  const layouts = /* @__PURE__ */ new Map();
  let open;
  let from = 0;
  for (const raw of splitLines(text)) {
    const line = readLine(raw);
    const to = from + raw.length;
    if (line.kind === "name") {
      open = { entries: [], body: to, end: to };
      layouts.set(line.name, open);
    } else if (open && line.kind === "open") {
      open.body = to;
    } else if (open && markOf(line)) {
      open.mark = [from, to];
    } else if (open && line.kind === "entry") {
      const at = from + raw.indexOf(line.entry.text, raw.indexOf("=") + 1);
      open.entries.push({ ...line.entry, line: [from, to], at });
    } else if (open && line.kind === "close") {
      open.end = to;
      open = void 0;
    }
    from = to;
  }
  return layouts;
}

// src/review/rules.ts
var ANY = { kind: "any" };
var MAX_DEPTH = 8;
var TYPEDEFS = new Map(Object.entries(system_types_default.typedefs));
var WIDE_CHARACTERS = /^(wchar_t|char(16|32)_t)$/;
var SEQUENCES = /^(vector|deque|(forward_|initializer_)?list|stack|(priority_)?queue|span|(unordered_)?(multi)?set)$/;
function ruleFor(type, declarations, depth = 0) {
  if (depth > MAX_DEPTH) return ANY;
  const inner = (part = "") => ruleFor(part, declarations, depth + 1);
  const name = type.replace(/\b(const|volatile|struct|union|enum)\b/g, "").replace(/\s+/g, " ").trim();
  if (name.endsWith(", non-null")) return { kind: "bool" };
  if (/\(\*\)\(|^std::function</.test(name)) return { kind: "stub" };
  const [, element, length, rest] = /^([^[]*)\[(\d+)\](.*)$/.exec(name) ?? [];
  if (element !== void 0) {
    const of = inner(element + rest);
    return isByte(of) ? { kind: "text", maxLength: Number(length) } : { kind: "list", of, length: Number(length) };
  }
  if (name.endsWith("*")) {
    const pointee = name.slice(0, -1).trim();
    const of = inner(pointee);
    const isText = isByte(of) || pointee === "void" || WIDE_CHARACTERS.test(pointee);
    return isText ? { kind: "text", nullable: true } : { kind: "list", of, nullable: true };
  }
  const [, template, list] = /^std::(\w+)<(.*)>$/.exec(name) ?? [];
  if (template) return templateRule(template, splitArguments(list ?? ""), inner);
  const names = declarations.enumeratorsOf(name);
  if (names) return { kind: "enum", names };
  const members = declarations.memberTypesOf(name);
  if (members) return { kind: "group", of: members.map(inner) };
  const plain = name.replace(/^std::/, "");
  const alias = TYPEDEFS.get(plain) ?? declarations.aliasOf(name);
  return builtInRule(plain) ?? (alias ? inner(alias) : ANY);
}
function isByte(rule) {
  return rule.kind === "character" || rule.kind === "integer" && Number(rule.max) <= 255;
}
function builtInRule(name) {
  if (name === "bool" || name === "_Bool") return { kind: "bool" };
  if (name === "char") return { kind: "character" };
  if (/^(float|(long )?double)$/.test(name)) return { kind: "float", bits: name === "float" ? 32 : 64 };
  if (/^((w|u8|u16|u32)?string(_view)?|filesystem::path)$/.test(name)) return { kind: "text" };
  if (/^chrono::(\w*seconds|minutes|hours|days)$/.test(name)) return integerRule(64, true);
  if (name === "byte") return integerRule(8, false);
  const [, unsigned, width] = /^(u?)int(?:_least)?(\d+)_t$/.exec(name) ?? [];
  if (width) return integerRule(Number(width), !unsigned);
  if (!/^((un)?signed|char|short|int|long| )+$/.test(name)) return void 0;
  const bits = name.includes("char") ? 8 : name.includes("short") ? 16 : name.includes("long") ? 64 : 32;
  return integerRule(bits, !name.includes("unsigned"));
}
function integerRule(bits, signed) {
  const span = 1n << BigInt(signed ? bits - 1 : bits);
  return { kind: "integer", min: String(signed ? -span : 0n), max: String(span - 1n) };
}
function templateRule(name, [first, ...rest], inner) {
  if (SEQUENCES.test(name)) return { kind: "list", of: inner(first) };
  if (name === "array")
    return { kind: "list", of: inner(first), length: parseInt(rest[0] ?? "") || void 0 };
  if (name.endsWith("map"))
    return { kind: "list", of: { kind: "group", of: [inner(first), inner(rest[0])] } };
  if (name === "pair" || name === "tuple") return { kind: "group", of: [first, ...rest].map(inner) };
  if (name === "optional") return { kind: "optional", of: inner(first) };
  return name.startsWith("basic_string") ? { kind: "text" } : ANY;
}
function splitArguments(list) {
  const parts = [""];
  let depth = 0;
  for (const character of list) {
    depth += Number("<(".includes(character)) - Number(">)".includes(character));
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts;
}

// src/review/suite.ts
var SCENARIO = /^TEST_SCENARIO\((\w+)\) \{$[^]*?^\}/gm;
function readSuite(folder, sources, isWanted) {
  const paths = globSync("**/*.cfg", { cwd: folder, followSymbolicLinks: false }).sort();
  return paths.flatMap((path) => {
    const file = join2(folder, path);
    const bytes = readFileSync(file);
    const target = targetFileOf(bytes);
    if (!target || !isWanted(target)) return [];
    const [document, decoded] = [parseCfg(bytes, path), decode(bytes)];
    if (!decoded || !("blocks" in document)) return [];
    const layouts = layoutsOf(decoded.text);
    const sheet = sheetOf(document);
    const sections = sectionsOf(sheet, layouts, readBeside(file, ["_test.cpp", "_test.c"]));
    const names = [...layouts.keys(), ...scenariosOf(sheet).map(({ name }) => name)];
    const fixture = readBeside(file, ["_fixture.hpp", "_fixture.h"]);
    const rules = rulesOf(layouts, new Declarations(fixture, sources.includedBy(fixture, target)));
    return [{ ...decoded, path, target, lineEnd: document.lineEnd, names, rules, sections }];
  });
}
function readBeside(cfgFile, endings) {
  const texts = endings.map((ending) => readTextOrNothing(cfgFile.replace(/\.cfg$/, ending)));
  return texts.join("\n").replaceAll("\r\n", "\n");
}
function sectionsOf({ sections }, layouts, testFile) {
  const tests = new Map([...testFile.matchAll(SCENARIO)].map(([code, name]) => [name, code]));
  const placed = ({ name, pinned, enabled }) => {
    const layout = layouts.get(name);
    return layout ? [{ name, pinned, enabled, ...layout }] : [];
  };
  return sections.map(({ callable, scenarios }) => ({
    callable,
    scenarios: scenarios.map(({ name, blocks }) => ({
      name,
      code: tests.get(name) ?? "",
      cases: casesIn(blocks).flatMap(placed)
    }))
  }));
}
function rulesOf(layouts, declarations) {
  const types = [...layouts.values()].flatMap(({ entries }) => entries.flatMap(({ type }) => type ?? []));
  return unique(types).map((type) => [type, ruleFor(type, declarations)]);
}

// src/review/data.ts
function pageDataOf(report, root, suiteDir) {
  const sources = new Sources(root);
  const files = filesNamedIn(report);
  const targets = new Set([...files, ...report.sources].map(withoutExtension));
  const sheets = readSuite(suiteDir, sources, (target) => targets.has(withoutExtension(target)));
  return {
    report,
    changes: report.behavior_changes.map((change) => describeChange(change)),
    agreement: describeAgreement(report),
    sources: files.map((file) => [file, sources.read(file)]),
    sheets,
    places: placesOf(report.items, sheets)
  };
}
function nameIn(id) {
  const bare = id.replace(/(?<!operator<?)<[^<>]*>/g, "");
  return bare === id ? id.replace(/(?<!operator)\(.*/, "") : nameIn(bare);
}
function itemsMeantBy(callable, byName) {
  const namesakes = byName.get(nameIn(callable)) ?? [];
  const same = namesakes.filter(({ id }) => id === callable);
  const isInstance = callable.split("(")[0]?.includes("<");
  return same.length > 0 ? same : namesakes.filter(({ id }) => !id || isInstance && id.includes("<"));
}
function nearness({ file }, target) {
  return withoutExtension(file) === withoutExtension(target) ? 1e3 : sharedDepth(file, target);
}
var isLocalToAnother = ({ file, exported }, target) => file !== target && /\.c[^.]*$/i.test(file) && !exported;
function placesOf(items, sheets) {
  const places = new Map(items.map((item) => [item, []]));
  const byName = groupedBy(items, (item) => nameIn(item.qualified_name));
  for (const [sheet, { target, sections }] of sheets.entries()) {
    const rank = (item) => nearness(item, target) - (places.get(item)?.length ? 0.5 : 0);
    for (const [section, { callable }] of sections.entries()) {
      const [best] = sortedBy(itemsMeantBy(callable, byName), (item) => -rank(item));
      if (best && !isLocalToAnother(best, target)) places.get(best)?.push([sheet, section]);
    }
  }
  return [...places.values()];
}

// src/review/page.ts
var MODULES = [
  "dom",
  "values",
  "edits",
  "code",
  "model",
  "cases",
  "alerts",
  "views",
  "downloads",
  "navigation",
  "main"
];
async function writeReviewPage({ report, root, suiteDir, file }) {
  const [style, ...modules] = await Promise.all([
    readAsset("page.css"),
    ...MODULES.map((name) => readAsset(`${name}.js`))
  ]);
  const script = modules.join("\n").replace(/^import [^;]*;\n|^export /gm, "");
  const page = createRenderer().render("review/page.html", {
    style,
    script,
    styleHash: policyHash(style),
    scriptHash: policyHash(script),
    // Without a `<`, no text can end its element.
    data: JSON.stringify(pageDataOf(report, root, suiteDir)).replaceAll("<", "\\u003c")
  });
  writeFileAtomically(file, page);
}
async function readAsset(name) {
  return (await readFile(assetPath("templates", "review", name), "utf8")).replaceAll("\r\n", "\n");
}
var policyHash = (text) => `sha256-${createHash("sha256").update(text).digest("base64")}`;

export {
  filesNamedIn,
  writeReviewPage
};
