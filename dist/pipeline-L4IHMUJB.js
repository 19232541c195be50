import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  baseFor,
  changedFiles,
  changedLines,
  entriesIn,
  git,
  touchesCode
} from "./chunk-L6VMOZJL.js";
import {
  toolVersion
} from "./chunk-VFWA3G34.js";
import {
  EXPLORER,
  RUNTIME,
  aheadOfNeed,
  asJob,
  buildGuard,
  calledSymbols,
  compileObject,
  compileTogether,
  describeError,
  digestOfFiles,
  explorerFlags,
  explorerLinkArguments,
  findGcov,
  fixedAddresses,
  guardEnvironment,
  guardKind,
  inputsOf,
  instrumentationFor,
  listSymbols,
  nextTurn,
  pLimit,
  parseDependencies,
  parseErrors,
  readCache,
  readCounts,
  readSymbols,
  rootWithinObjects,
  runCompiler,
  setJobs,
  supportsFlags,
  writeCache
} from "./chunk-XU2DDYCR.js";
import {
  FRAMEWORKS,
  RUNTIME_FOLDER,
  chosenCompilers,
  describeCompiler,
  detectFramework,
  findToolchain,
  frameworkOfSuite,
  installCommand,
  isCompiler,
  isCrossCompiler,
  isInstalled,
  requireSupportedPlatform,
  withoutLaunchers
} from "./chunk-J6IHPVMP.js";
import {
  SuiteStore,
  cfgPathOf,
  parseLegacyCfg
} from "./chunk-TOCTN7BO.js";
import {
  CPP_KEYWORDS,
  IncludeFinder,
  ancestry,
  claimName,
  createRenderer,
  entriesOf,
  identifierFrom,
  includesIn,
  isAuxiliary,
  isBuildFolder,
  isStandardHeader,
  listTree,
  mapPath,
  parseArguments,
  pathIn,
  searchFolderIn,
  selectFiles,
  simpleName,
  system_types_default,
  wordsOf
} from "./chunk-2QEDZBN5.js";
import {
  memoised,
  runProcess,
  startProcess,
  stopProcess
} from "./chunk-VTFU5UEJ.js";
import {
  split
} from "./chunk-YRKIMYBJ.js";
import {
  allCasesOf,
  caseOf,
  casesIn,
  disableCase,
  emptyDocument,
  fileCasesByName,
  parseCfg,
  pinnedCase,
  printCfg,
  printSheet,
  recordedCase,
  renameCase,
  scenarioNameFor,
  scenariosOf,
  sheetOf
} from "./chunk-C4Y5XBUJ.js";
import {
  writeFileAtomically
} from "./chunk-RHBXUZQH.js";
import {
  findOnPath,
  globSync,
  hashOf,
  scratchEnvironment,
  scratchFolder
} from "./chunk-CAA7HW2Y.js";
import {
  UserError,
  assetPath,
  canonical,
  decode,
  isCode,
  isFragment,
  isHeader,
  isSource,
  isWithin,
  languageByName,
  nearest,
  readText,
  readTextOrNothing,
  rebase,
  relativeTo,
  sharedDepth,
  withoutExtension
} from "./chunk-ADK6ZRE6.js";
import {
  appendTo,
  at,
  groupedBy,
  sortedBy,
  sumOf,
  unique,
  uniqueBy
} from "./chunk-DDF2T62O.js";

// src/pipeline.ts
import { join as join38 } from "node:path";

// src/analyze/standard-headers.ts
import { writeFileSync } from "node:fs";
import { join } from "node:path";
var USUAL = "algorithm deque functional iostream list map memory set sstream string vector".split(" ");
var LEAST_UNITS = 8;
var SENSITIVE = /\busing\s+namespace\s+std\b|#\s*define\s+_+(GLIBCXX|LIBCPP|\w+_(SOURCE|BITS|MACROS)\b)/;
var precompiled = /* @__PURE__ */ new WeakMap();
var relevant = (flags2) => flags2.filter((flag) => !searchFolderIn(flag) && !/^-[DU][^_]/.test(flag));
function expectUnits(project, files) {
  const counts = /* @__PURE__ */ new Map();
  for (const { language, flags: flags2 } of files.map((file) => project.commandFor(file))) {
    const key = JSON.stringify(relevant(flags2));
    if (language === "c++") counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const shared = [...counts].filter(([, count]) => count >= LEAST_UNITS);
  precompiled.set(project, { shared: new Set(shared.map(([key]) => key)), flags: /* @__PURE__ */ new Map() });
}
function shortcutFor({ project, command }, systemText, files) {
  const flags2 = relevant(command.flags);
  const key = JSON.stringify(flags2);
  const known = precompiled.get(project);
  const fits = command.language === "c++" && known?.shared.has(key) && systemText.includes("class basic_string") && !flags2.some((flag) => /^-i(nclude|macros)/.test(flag)) && ![...files].some(({ text }) => SENSITIVE.test(text));
  if (!known || !fits) return void 0;
  return () => memoised(known.flags, key, () => precompile(project, flags2));
}
async function precompile({ toolchain }, flags2) {
  const header = join(scratchFolder("precompiled"), "standard.hpp");
  writeFileSync(header, USUAL.map((name2) => `#include <${name2}>
`).join(""));
  const args2 = [...flags2, "-w", "-x", "c++-header", header, "-o", `${header}.gch`];
  return (await runCompiler(toolchain, "c++", args2)).ok ? ["-include", header] : [];
}

// src/changes/snapshot.ts
import { existsSync, lstatSync, mkdirSync, rmdirSync, symlinkSync } from "node:fs";
import { basename, dirname, join as join2 } from "node:path";
var WHOLE_TREE = ["core.sparseCheckout", "core.splitIndex", "core.fsmonitor"].flatMap((key) => [
  "-c",
  `${key}=false`
]);
async function snapshotAt(root, revision) {
  const [top = root, prefix = ""] = (await git(root, ["rev-parse", "--show-toplevel", "--show-prefix"])).split("\n");
  const folder = scratchFolder("snapshot");
  const tree = join2(folder, "tree", basename(top));
  mkdirSync(tree, { recursive: true });
  const env = { GIT_INDEX_FILE: join2(folder, "index"), GIT_LFS_SKIP_SMUDGE: "1" };
  const inSnapshot = (...args2) => git(top, [...WHOLE_TREE, "-c", "core.hooksPath=/dev/null", `--work-tree=${tree}`, ...args2], env);
  await inSnapshot("read-tree", "--no-recurse-submodules", revision);
  const [staged, ignored] = await Promise.all([
    inSnapshot("ls-files", "-z", "--stage"),
    git(top, ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"]),
    inSnapshot("checkout-index", "--all", "--force")
  ]);
  const submodules = entriesIn(staged).flatMap((entry) => /^160000 [^\t]*\t(.*)/s.exec(entry)?.[1] ?? []);
  for (const path of submodules) rmdirSync(join2(tree, path));
  const generated = entriesIn(ignored).filter((path) => path.endsWith("/") || isCode(path));
  for (const path of [...submodules, ...generated]) link(top, tree, path.replace(/\/$/, ""));
  const result = join2(tree, prefix).replace(/\/$/, "");
  mkdirSync(result, { recursive: true });
  return result;
}
function link(checkout, snapshot, path) {
  const entryAt = (place) => lstatSync(join2(snapshot, place), { throwIfNoEntry: false });
  const isBlocked = ancestry(dirname(path)).some((folder) => entryAt(folder)?.isDirectory() === false);
  if (isBlocked || entryAt(path) || !existsSync(join2(checkout, path))) return;
  mkdirSync(dirname(join2(snapshot, path)), { recursive: true });
  symlinkSync(join2(checkout, path), join2(snapshot, path));
}

// src/changes/compare.ts
import { existsSync as existsSync6 } from "node:fs";
import { join as join6, relative as relative2 } from "node:path";

// src/analyze/analyze.ts
import { resolve as resolve4 } from "node:path";

// src/analyze/completion.ts
import { resolve } from "node:path";

// src/model/type.ts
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

// src/project/language.ts
var COMMENT_OR_LITERAL = /\/\*[\s\S]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
var CXX_SYNTAX = /\bnamespace\s+[\w:]*\s*\{|\busing\s+(namespace\b|\w+\s*=)|\btemplate\s*<|\bclass\s+\w+[\w\s]*[:{;]|\b(public|private|protected)\s*:\s*[A-Za-z_~]|\bstd::|\w::~?\w+\s*\(|\b\w+_cast\s*<|#\s*include\s*<(\w+|.*\.hpp)>|[(,]\s*(const\s+)?\w+\s*&\s*\w+\s*[,)]\s*(\{|const\s+\w)/;
var CXX20_SYNTAX = /<=>|\bconcept\s+\w+\s*=|\bconst(eval|init)\s|\bco_(await|yield|return)\b|#\s*include\s*<(span|concepts|ranges|compare|bit|numbers|format|coroutine|source_location)>|\.(starts|ends)_with\(/;
var CXX23_SYNTAX = /#\s*include\s*<(expected|print|mdspan|flat_map|generator)>|\bstd::to_underlying\b/;
function withoutComments(text) {
  return text.replace(COMMENT_OR_LITERAL, " ");
}
function looksLikeCxx(text) {
  return CXX_SYNTAX.test(outside(/__cplusplus/, withoutComments(text)));
}
function plainlyDefinesMain(text) {
  return text.includes("main") && /^int\s+main\s*\([^;]*\{/m.test(outside(/./, withoutComments(text)));
}
function inferredStandard(texts) {
  const code = texts.map(
    (text) => outside(/__cplusplus|__cpp_|__has_include|C(PP|XX)_?2\d/, withoutComments(text))
  );
  if (code.some((text) => CXX23_SYNTAX.test(text))) return "-std=gnu++2b";
  return code.some((text) => CXX20_SYNTAX.test(text)) ? "-std=gnu++20" : "-std=gnu++17";
}
function outside(condition, text) {
  let depth = 0;
  const kept = text.split("\n").filter((line) => {
    const directive = /^\s*#\s*(if|endif)/.exec(line)?.[1];
    if (directive === "if" && (depth > 0 || condition.test(line))) depth++;
    if (directive === "endif" && depth > 0) depth--;
    return depth === 0;
  });
  return kept.join("\n");
}

// src/analyze/completion.ts
var MOST_HEADERS = 8;
var codeByProject = /* @__PURE__ */ new Map();
function headersThatComplete(project, catalog) {
  if (!catalog.isCpp) return [];
  const { file: source, written } = catalog.text;
  const functions = [...catalog.functions.values()];
  const own = functions.filter(
    ({ callable, definition }) => definition && catalog.fileOf(definition) === source && callable.access === "public"
  );
  const taken = own.flatMap(({ callable }) => callable.parameters.map(({ type }) => withoutReference(type)));
  const classes = new Set(
    taken.flatMap((type) => [type.kind === "pointer" ? type.to : type]).flatMap((type) => type.kind === "record" ? type.name : [])
  );
  const mentioning = (pattern) => [...codeOf(project)].flatMap(([file, code]) => !written.has(file) && pattern.test(code) ? file : []);
  const headers2 = [...classes].flatMap((key) => {
    const name2 = simpleName(key).replace(/\W/g, "");
    const members = functions.filter(({ callable }) => callable.owner === key);
    const isMade = functions.some(
      ({ callable: { returns } }) => returns.kind === "pointer" && returns.to.kind === "record" && returns.to.name === key
    );
    const isComplete = catalog.records.get(key)?.record.file !== void 0;
    if (isComplete ? members.every(({ definition }) => definition) : isMade) return [];
    const defining = isComplete ? void 0 : nearest(
      source,
      mentioning(new RegExp(`\\b(class|struct)\\s+(\\w+\\s+)?${name2}\\b\\s*(final\\s*)?[:{]`))
    );
    return [
      ...defining ? [defining] : [],
      ...mentioning(new RegExp(`^inline\\b[^;{}(]*\\b${name2}::~?\\w+\\s*\\(`, "m"))
    ];
  });
  return [...new Set(headers2)].slice(0, MOST_HEADERS);
}
function codeOf(project) {
  const read = (file) => [
    file,
    withoutComments(readTextOrNothing(resolve(project.root, file)))
  ];
  return memoised(codeByProject, project, () => new Map(project.headers.map(read)));
}

// src/analyze/headers.ts
import { basename as basename2, resolve as resolve3 } from "node:path";

// src/analyze/source/preprocess.ts
import { existsSync as existsSync2, realpathSync } from "node:fs";
import { dirname as dirname2, isAbsolute, posix, relative, resolve as resolve2 } from "node:path";

// src/analyze/source/lexer.ts
var TOKEN_FORMS = [
  /(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?\)\1"\w*/,
  /(?:u8|[uUL])?"[^"\\\n]*(?:\\[^][^"\\\n]*)*"\w*/,
  /(?:u8|[uUL])?'(?:[^'\\\n]|\\.)+'/,
  /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/,
  /(?:[\w$\x80-\xff]|\\[uU])+/,
  /::|->|\.\.\.|<=>|<<=?|>>=?|&&|\|\||\+\+|--|[-+*/%&|^<>=!]=|\S/
];
var TOKEN = TOKEN_FORMS.map((form) => form.source).join("|");
var tokenPattern = () => new RegExp(`\\n|${TOKEN}`, "g");
var sourcePattern = () => new RegExp(`\\n|\\/\\/[^\\n]*|\\/\\*[^]*?\\*\\/|${TOKEN}`, "g");
var isWord = (token2 = "") => /^[A-Za-z_$\x80-\uffff][^'"]*$/.test(token2);
var isString = (token2 = "") => /^(?:u8|[uUL])?R?"/.test(token2);
var lineEndsIn = (text) => text.split("\n").length - 1;
function decodeWord(token2) {
  return Buffer.from(token2, "latin1").toString().replace(
    /\\u(\w{4})|\\U(\w{8})/g,
    (_, short, long) => String.fromCodePoint(parseInt(short ?? long ?? "", 16))
  );
}
var ESCAPES = {
  a: "\x07",
  b: "\b",
  e: "\x1B",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "	",
  v: "\v"
};
function literalValue(token2) {
  const raw = /^\w*R"([^(]*)\(([^]*)\)\1"/.exec(token2);
  if (raw) return raw[2] ?? "";
  const content = token2.replace(/^\w*["']|["']\w*$/g, "");
  return content.replace(
    /\\(x[\da-fA-F]+|[0-7]{1,3}|u[\da-fA-F]{4}|U00[\da-fA-F]{6}|[^])/g,
    (_, escape) => {
      if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8) & 255);
      if (escape.length === 1) return ESCAPES[escape] ?? escape;
      const code = parseInt(escape.slice(1), 16);
      if (escape.startsWith("x")) return String.fromCharCode(code & 255);
      return Buffer.from(String.fromCodePoint(Math.min(code, 1114111))).toString("latin1");
    }
  );
}

// src/analyze/source/preprocess.ts
var FIXED_MACROS = [
  ...["__LINE__", "__COUNTER__"].map((name2) => `-D${name2}=1`),
  ...["__FILE__", "__FILE_NAME__", "__BASE_FILE__"].map((name2) => `-D${name2}=""`),
  ...["__DATE__", "__TIME__", "__TIMESTAMP__"].map((name2) => `-D${name2}=""`)
];
async function preprocess(source) {
  const { language, flags: flags2 } = source.command;
  const args2 = [...flags2, ...FIXED_MACROS, "-w", "-E", "-dI", "-x", language, "-"];
  const result = await runCompiler(source.project.toolchain, language, args2, {
    input: source.text,
    encoding: "latin1"
  });
  if (!result.ok) return { stderr: Buffer.from(result.stderr, "latin1").toString() };
  return new OutputReader(source.project.root, result.stdout, new Set(source.systemIncludes)).read();
}
function withinRoot(root, file) {
  const inside = (from, to) => {
    const path = relative(from, to);
    return path.startsWith("../") || isAbsolute(path) ? void 0 : path;
  };
  if (!isAbsolute(file)) return void 0;
  const direct = inside(root, file);
  if (direct !== void 0 || file.startsWith("/usr/") || !existsSync2(file)) return direct;
  return inside(realpathSync(root), realpathSync(file));
}
var OutputReader = class {
  constructor(root, output, systemIncludes) {
    this.root = root;
    this.output = output;
    this.systemIncludes = systemIncludes;
  }
  root;
  output;
  systemIncludes;
  tokens = { text: [], file: [], line: [] };
  includes = /* @__PURE__ */ new Map();
  systemParts = [];
  /** The files being read, innermost last; undefined for those outside the project. */
  open = [];
  /** One string for all tokens that are spelled alike: a copy, since a slice would keep the whole output alive. */
  spellings = /* @__PURE__ */ new Map();
  pattern = tokenPattern();
  /** An `#include` whose file has not been entered, and will not be if a guard stops it. */
  pending;
  line = 1;
  packing = false;
  read() {
    const { output, tokens, includes } = this;
    for (let at2 = 0; at2 < output.length; ) {
      const file = this.open.at(-1);
      if (output[at2] === "#") at2 = this.readDirective(at2);
      else if (file === void 0) at2 = this.skipSystemText(at2);
      else at2 = this.readLine(at2, file);
    }
    this.settleInclude();
    return {
      tokens,
      includes,
      systemText: this.systemParts.join(""),
      digest: hashOf(output.replaceAll(`"${this.root}/`, '"')),
      files: [...includes.keys()],
      systemIncludes: [...this.systemIncludes]
    };
  }
  skipSystemText(start2) {
    const end = this.output.indexOf("\n#", start2) + 1 || this.output.length;
    this.systemParts.push(this.output.slice(start2, end));
    return end;
  }
  readLine(start2, file) {
    this.pattern.lastIndex = start2;
    for (let match2; match2 = this.pattern.exec(this.output); ) {
      const [token2] = match2;
      if (token2 === "\n") {
        this.line++;
        return this.pattern.lastIndex;
      }
      const foreign = /[\\\x80-\xff]/.test(token2) && isWord(token2.replace("\\", "_"));
      this.add(foreign ? decodeWord(token2) : token2, file);
      if (match2[1] !== void 0) this.line += lineEndsIn(token2);
      if (this.packing && (token2 === "struct" || token2 === "class")) {
        for (const part of ["__attribute__", "(", "packed", ")"]) this.add(part, file);
      }
    }
    return this.output.length;
  }
  add(token2, file) {
    this.tokens.text.push(memoised(this.spellings, token2, () => structuredClone(token2)));
    this.tokens.file.push(file);
    this.tokens.line.push(this.line);
  }
  readDirective(start2) {
    const end = this.output.indexOf("\n", start2) + 1 || this.output.length;
    const directive = this.output.slice(start2, end);
    const marker = /^# (\d+) (".*")(?: ([12]))?( 3)?/.exec(directive);
    if (marker) {
      this.line = Number(marker[1]);
      if (marker[3] === "1") this.enter(marker[2] ?? "", marker[4] !== void 0);
      if (marker[3] === "2") this.leave();
      return end;
    }
    this.line++;
    const from = this.open.at(-1);
    if (from === void 0) return end;
    const include = /^#\s*(?:include|import)\w*\s*([<"])([^>"]+)/.exec(directive);
    if (include) {
      this.settleInclude();
      this.pending = { from, name: decodeWord(include[2] ?? ""), angled: include[1] === "<" };
    }
    if (/^#pragma pack\b/.test(directive)) this.packing = /\d/.test(directive);
    return end;
  }
  enter(quotedPath, system) {
    const path = Buffer.from(literalValue(quotedPath), "latin1").toString();
    const file = withinRoot(this.root, path);
    if (file !== void 0 && !this.includes.has(file)) this.includes.set(file, []);
    const entered = this.pending && path.endsWith(posix.basename(this.pending.name));
    if (entered) this.recordInclude(file, system);
    else this.settleInclude();
    this.open.push(file);
  }
  leave() {
    this.settleInclude();
    this.open.pop();
  }
  /** A file that was not entered again is one of those already read. */
  settleInclude() {
    if (!this.pending) return;
    const { from, name: name2, angled: angled2 } = this.pending;
    const beside = withinRoot(this.root, resolve2(this.root, dirname2(from), name2));
    const tail = `/${name2.replace(/^(\.\.?\/)+/, "")}`;
    const isRead = !angled2 && beside !== void 0 && this.includes.has(beside);
    const file = isRead ? beside : [...this.includes.keys()].find((read) => `/${read}`.endsWith(tail));
    this.recordInclude(angled2 && this.systemIncludes.has(name2) ? void 0 : file, angled2);
  }
  recordInclude(file, system) {
    if (!this.pending) return;
    const included = this.includes.get(this.pending.from);
    if (file !== void 0 && !included?.includes(file)) included?.push(file);
    if (file === void 0 && (system || this.pending.angled)) this.systemIncludes.add(this.pending.name);
    this.pending = void 0;
  }
};

// src/analyze/headers.ts
var MOST_INCLUDERS = 3;
var includersByName = /* @__PURE__ */ new WeakMap();
var isOnlyIncluded = (project, file) => !isSource(file) && !project.sources.includes(file);
var includeLine = (project, file) => `#include "${resolve3(project.root, file)}"
`;
function sourceOf(project, file) {
  const headers2 = isOnlyIncluded(project, file) ? [file] : void 0;
  return { project, file, headers: headers2, command: project.commandFor(file), text: includeLine(project, file) };
}
function includersOf(project, file) {
  let byName2 = includersByName.get(project);
  if (!byName2) {
    includersByName.set(project, byName2 = /* @__PURE__ */ new Map());
    for (const includer of [...project.sources, ...project.headers]) {
      const names = includesIn(readTextOrNothing(resolve3(project.root, includer))).map(
        ({ name: name2 }) => basename2(name2)
      );
      for (const name2 of new Set(names)) memoised(byName2, name2, () => []).push(includer);
    }
  }
  const includers = byName2.get(basename2(file))?.filter((includer) => includer !== file) ?? [];
  return sortedBy(includers, (includer) => -sharedDepth(includer, file));
}
function umbrellaOf(project, file) {
  const reached = /* @__PURE__ */ new Set([file]);
  for (const header of reached) {
    const includers = includersOf(project, header).filter((includer) => !isSource(includer));
    if (includers.length === 0 && header !== file) return header;
    for (const includer of includers) reached.add(includer);
  }
  return void 0;
}
async function* contextsOf(project, file) {
  const includers = includersOf(project, file);
  const sources = includers.filter(isSource).slice(0, MOST_INCLUDERS);
  const outer = includers.filter((includer) => !isSource(includer)).slice(0, MOST_INCLUDERS);
  for (const header of /* @__PURE__ */ new Set([...outer, umbrellaOf(project, file)])) {
    if (header !== void 0) yield { ...sourceOf(project, header), file };
  }
  for (const includer of [
    ...sources,
    ...outer.flatMap((header) => includersOf(project, header).filter(isSource).slice(0, 1))
  ]) {
    const source = sourceOf(project, includer);
    const preprocessed = await preprocess(source);
    if ("stderr" in preprocessed) continue;
    const all = preprocessed.includes.get(includer) ?? [];
    const last = all.findIndex(
      (header) => header === file || preprocessed.includes.get(header)?.includes(file)
    );
    const headers2 = all.slice(0, last + 1);
    const { systemIncludes } = preprocessed;
    const lines = [
      ...systemIncludes.map((name2) => `#include <${name2}>
`),
      ...headers2.map((header) => includeLine(project, header))
    ];
    yield { ...source, file, headers: headers2, systemIncludes, text: lines.join("") };
  }
}

// src/analyze/reading.ts
import { existsSync as existsSync4, readFileSync as readFileSync2 } from "node:fs";

// src/system/engine.ts
import { getHeapStatistics, setFlagsFromString } from "node:v8";
var SMALL_HEAP_BYTES = 150 * 2 ** 20;
function tuneEngineForShortRuns() {
  setFlagsFromString("--no-turbo-inlining");
  if (parseInt(process.versions.v8) < 12) setFlagsFromString("--interrupt-budget=500000");
  setFlagsFromString("--heap-growing-percent=150");
}
function expectAllocation(bytes) {
  if (getHeapStatistics().used_heap_size + bytes > SMALL_HEAP_BYTES)
    setFlagsFromString("--heap-growing-percent=30");
}

// src/model/spelling.ts
function spell(type, declarator = "") {
  return write(type, declarator, true);
}
function spellResolved(type, declarator = "") {
  return write(type, declarator, false);
}
function write(type, declarator, useAliases) {
  const qualifiers = `${type.const ? "const " : ""}${type.volatile ? "volatile " : ""}`;
  const named = (name2) => attach(qualifiers + name2, declarator);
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
      const grouped = `(${text.replace(/^([*&]+) (?!const|volatile)/, "$1")})`;
      return inner(type.to, bindsTighter && !(useAliases && type.to.alias) ? grouped : text);
    }
    case "array":
      return inner(type.of, `${declarator}[${type.length ?? ""}]`);
    case "function": {
      const parameters = [...type.parameters.map((part) => inner(part)), ...type.variadic ? ["..."] : []];
      return inner(type.returns, `${declarator}(${parameters.join(", ")})`);
    }
    case "library": {
      const parts2 = type.arguments.map((part) => typeof part === "string" ? part : inner(part));
      return named(parts2.length > 0 ? `${type.name}<${parts2.join(", ")}>` : type.name);
    }
    default:
      return named(type.name);
  }
}
function attach(left, declarator) {
  return /^([*&[]|\((?![*&])|$)/.test(declarator) ? left + declarator : `${left} ${declarator}`;
}

// src/analyze/source/declaration.ts
var words = (text) => new Set(text.split(" "));
var SPECIFIERS = {
  c: words("static extern inline typedef thread_local"),
  "c++": words(
    "static extern inline typedef thread_local friend virtual explicit mutable constexpr consteval constinit"
  )
};
var NOT_A_NAME = words("decltype __typeof__ _Atomic _BitInt noexcept throw sizeof __underlying_type");
var TYPE_WORD = words("void int char long short unsigned signed float double const");
var LONGEST_INITIALIZER = 200;
var UNNAMED = "__unnamed";
var withNames = (text) => text.replace(/(?<=\* (const )?)= /g, `${UNNAMED} = `);
function readDeclaration(tokens, range, enclosing) {
  return new DeclarationReader(tokens, range, enclosing).read();
}
var DeclarationReader = class {
  constructor(tokens, range, enclosing) {
    this.tokens = tokens;
    this.range = range;
    this.enclosing = enclosing;
    this.at = range.start;
    this.isCpp = tokens.language === "c++";
    const { access } = enclosing;
    this.result = { kind: "declaration", ...range, access, templates: [], specifiers: /* @__PURE__ */ new Set(), head: "" };
  }
  tokens;
  range;
  enclosing;
  result;
  head = [];
  isCpp;
  at;
  /** Where `struct`, `class`, `union` or `enum` stood, while a body may still follow. */
  keywordAt;
  hasParameters = false;
  read() {
    const { result, tokens } = this;
    if (this.isCpp) this.readTemplates();
    while (this.at < this.range.end && tokens.at(this.at) !== ";" && !result.body) this.step();
    result.end = Math.min(this.at, this.range.end);
    result.head = withNames(this.head.join(" "));
    return result;
  }
  readTemplates() {
    const { tokens, result } = this;
    if (tokens.at(this.at) === "extern" && tokens.at(this.at + 1) === "template") this.at++;
    while (tokens.at(this.at) === "template") {
      const end = tokens.at(this.at + 1) === "<" ? tokens.afterAngles(this.at + 1) : void 0;
      if (end === void 0) result.specifiers.add("template");
      else result.templates.push(withNames(tokens.join({ start: this.at, end })));
      this.at = end ?? this.at + 1;
      if (tokens.at(this.at) === "requires") this.skipConstraint();
    }
  }
  step() {
    const { tokens, at: at2 } = this;
    const token2 = tokens.at(at2);
    if (SPECIFIERS[tokens.language].has(token2)) return this.readSpecifier(token2);
    if (token2 === "(") return this.readParentheses();
    if (token2 === "{") return this.readBraces();
    if (token2 === "=") return this.readInitializer();
    if (this.isCpp) {
      if (token2 === "operator") return this.readOperator();
      if (token2 === "<") return this.copyTo(tokens.afterAngles(at2) ?? at2 + 1);
      if (token2 === "~" && tokens.at(at2 + 2) === "(") return this.readDestructorName();
      if (this.hasParameters && (token2 === ":" || token2 === "try")) return this.readBody();
      if (this.hasParameters && token2 === "requires") return this.skipConstraint();
    }
    if (/^(struct|union|enum)$/.test(token2) || this.isCpp && token2 === "class") {
      if (!this.hasParameters) this.keywordAt ??= at2;
    }
    this.copyTo(tokens.after(at2));
  }
  /** Copies tokens to the head. What is in braces is of no use there, and may be huge. */
  copyTo(end) {
    const { tokens, head } = this;
    while (this.at < end) {
      const token2 = tokens.at(this.at);
      if (token2 !== "{") head.push(token2);
      else head.push(head.at(-1) === "=" ? "__elided" : "{ }");
      this.at = token2 === "{" ? tokens.after(this.at) : this.at + 1;
    }
  }
  readSpecifier(token2) {
    this.result.specifiers.add(token2);
    const next = this.tokens.at(++this.at);
    if (isString(next)) this.result.specifiers.add(next);
    if (isString(next) || token2 === "explicit" && next === "(") this.at = this.tokens.after(this.at);
  }
  readParentheses() {
    const { tokens, at: at2, result } = this;
    const end = tokens.after(at2);
    if (NOT_A_NAME.has(tokens.at(at2 - 1))) return this.copyTo(end);
    if (!this.hasParameters && end === at2 + 3 && isWord(tokens.at(at2 + 1)) && tokens.at(end) === "(" && !result.name) {
      result.name = { text: tokens.at(at2 + 1), at: at2 + 1 };
      this.head.push(result.name.text);
      this.at = end;
      return;
    }
    const isFirst = !this.hasParameters;
    this.hasParameters = true;
    this.keywordAt = void 0;
    if (isFirst && !result.name) this.findName(end);
    const isOldStyle = !this.isCpp && isWord(tokens.at(end)) && /^\w+( , \w+)*$/.test(this.inside(at2));
    this.copyTo(end);
    if (isOldStyle) this.readOldStyleParameters();
  }
  inside(open) {
    return this.tokens.join({ start: open + 1, end: this.tokens.after(open) - 1 });
  }
  findName(end) {
    const { tokens, result, head } = this;
    if (/^[*&]$/.test(tokens.at(this.at + 1)) || tokens.at(end) === "(") {
      const at3 = Math.min(tokens.find("(", { start: this.at + 1, end }), end - 1) - 1;
      result.name = { text: tokens.at(at3), at: at3 };
      return;
    }
    let at2 = this.at - 1;
    if (tokens.at(at2).startsWith(">")) {
      while (at2 > result.start && !(tokens.at(at2 + 1) === "<" && tokens.afterAngles(at2 + 1) === this.at))
        at2--;
    }
    const text = tokens.at(at2);
    result.name = { text, at: at2 };
    if (TYPE_WORD.has(text)) return;
    if (!this.isCpp) {
      if (head.length === 1) head.unshift("int");
    } else if (this.isConstructor(text)) {
      result.role = "constructor";
      head.splice(0, head.length, "void", ...head.includes("::") ? head : [text]);
    }
  }
  isConstructor(name2) {
    let path = this.head.join(" ");
    while (/ <[^<>]*>/.test(path)) path = path.replaceAll(">>", "> >").replace(/ <[^<>]*>/g, "");
    return path === name2 ? name2 === this.enclosing.name : ` ${path}`.endsWith(` ${name2} :: ${name2}`);
  }
  readDestructorName() {
    this.result.role = "destructor";
    this.result.name = { text: `~${this.tokens.at(this.at + 1)}`, at: this.at };
    this.head.unshift("void");
    this.head.push("__destructor");
    this.at += 2;
  }
  readOperator() {
    const { tokens, result, head } = this;
    const start2 = this.at + 1;
    let end = tokens.after(start2);
    while (end < this.range.end && !"(;".includes(tokens.at(end))) {
      const opensArguments = tokens.at(end) === "<" && isWord(tokens.at(end - 1));
      end = (opensArguments ? tokens.afterAngles(end) : void 0) ?? end + 1;
    }
    const parts2 = tokens.slice({ start: start2, end });
    const [first = ""] = parts2;
    if ((isWord(first) || first === "::") && !/^(new|delete|co_await)$/.test(first)) {
      result.role = "conversion";
      head.unshift(...parts2);
    }
    const symbol = parts2.join("").replace(/(?<=.)<.*>$/, (rest) => first === "<=>" ? rest : "");
    result.name = { text: `operator${isWord(first) ? " " : ""}${symbol}`, at: this.at };
    head.push("__operator");
    this.at = end;
  }
  readInitializer() {
    const { tokens, at: at2, head } = this;
    const value = tokens.at(at2 + 1);
    const closesFunction = this.hasParameters && tokens.at(at2 + 2) === ";";
    const isPure = value === "0" && !/\( (\w+ :: )*\*/.test(head.slice(0, head.indexOf(")")).join(" "));
    if (closesFunction && head[0] !== "using" && (value === "default" || value === "delete" || isPure)) {
      this.result.ending = value;
      this.at += 2;
      return;
    }
    this.copyTo(tokens.find(";", { start: at2, end: this.range.end }));
  }
  readBraces() {
    const { tokens, at: at2, keywordAt, head } = this;
    const braces = { start: at2, end: tokens.after(at2) };
    this.keywordAt = void 0;
    if (this.hasParameters) return this.readBody();
    if (keywordAt === void 0) {
      const isScalar = braces.end - at2 > 2 && braces.end - at2 < LONGEST_INITIALIZER;
      head.push("=", isScalar && !/[,{.]\s/.test(this.inside(at2)) ? `( ${this.inside(at2)} )` : "__elided");
    } else if (tokens.at(keywordAt) === "enum") {
      head.push(tokens.join(braces));
    } else {
      const path = tokens.join({ start: keywordAt + 1, end: at2 }).replace(/( final)?( [<:] .*)?$/, "");
      const name2 = path.split(" ").at(-1) ?? "";
      const access = tokens.at(keywordAt) === "class" ? "private" : "public";
      const members = outline(tokens, { start: at2 + 1, end: braces.end - 1 }, { name: name2, access });
      this.result.record = { name: name2, braces, members };
      head.push("{ }");
    }
    this.at = braces.end;
  }
  readOldStyleParameters() {
    const rest = { start: this.at, end: this.range.end };
    const end = this.tokens.find("{", rest);
    if (end === rest.end || this.tokens.at(end - 1) !== ";") return;
    this.result.oldStyle = outline(this.tokens, { start: this.at, end });
    this.at = end;
  }
  readBody() {
    const { tokens, at: start2 } = this;
    const opensBody = (at3) => tokens.at(at3) === "{" && (at3 === start2 || /^([)}]|\.\.\.|try)$/.test(tokens.at(at3 - 1)));
    let at2 = start2;
    while (at2 < this.range.end && tokens.at(at2) !== ";" && !opensBody(at2)) at2 = tokens.after(at2);
    if (!opensBody(at2)) return this.copyTo(at2);
    at2 = tokens.after(at2);
    while (tokens.at(start2) === "try" && tokens.at(at2) === "catch") at2 = tokens.after(tokens.after(at2 + 1));
    this.result.body = { start: start2, end: at2 };
    this.at = at2;
  }
  skipConstraint() {
    const { tokens } = this;
    do {
      this.at++;
      if (tokens.at(this.at) === "requires") {
        this.at = tokens.find("{", { start: this.at, end: this.range.end });
      }
      if (tokens.at(this.at) === "::") this.at++;
      this.at = tokens.after(this.at);
      if (tokens.at(this.at) === "<") this.at = tokens.afterAngles(this.at) ?? this.at;
    } while (/^(&&|\|\||::)$/.test(tokens.at(this.at)));
  }
};

// src/analyze/source/outline.ts
function outline(tokens, range, enclosing) {
  const items = [];
  const isCpp = tokens.language === "c++";
  let access = enclosing?.access ?? "public";
  let linkageEnd = 0;
  for (let at2 = range.start; at2 < range.end; ) {
    const token2 = tokens.at(at2);
    const opening = isCpp ? namespaceOpening(tokens, at2) : void 0;
    if (token2 === ";" || token2 === "}") {
      at2++;
    } else if (token2 === "extern" && isString(tokens.at(at2 + 1)) && tokens.at(at2 + 2) === "{") {
      if (tokens.at(at2 + 1) === '"C"') linkageEnd = Math.max(linkageEnd, tokens.after(at2 + 2));
      at2 += 3;
    } else if (isCpp && isAccess(token2) && tokens.at(at2 + 1) === ":") {
      access = token2;
      at2 += 2;
    } else if (opening !== void 0) {
      const end = tokens.after(opening);
      const inner = outline(tokens, { start: opening + 1, end: end - 1 });
      items.push(nest(tokens.join({ start: at2, end: opening }), inner));
      at2 = end;
    } else {
      const rest = { start: at2, end: range.end };
      const declaration = readDeclaration(tokens, rest, { name: enclosing?.name ?? "", access });
      if (at2 < linkageEnd) declaration.specifiers.add('"C"');
      if (token2 !== "static_assert") items.push(declaration);
      at2 = Math.max(declaration.end, at2 + 1);
    }
  }
  return items;
}
var outlineOf = (tokens) => outline(tokens, { start: 0, end: tokens.text.length });
function* everyDeclaration(items, around = []) {
  for (const item of items) {
    if (item.kind === "declaration") yield { declaration: item, around };
    const inner = item.kind === "namespace" ? item.items : item.record?.members;
    if (inner) yield* everyDeclaration(inner, [...around, item]);
  }
}
var isAccess = (token2) => /^(public|protected|private)$/.test(token2);
function namespaceOpening(tokens, start2) {
  let at2 = tokens.at(start2) === "inline" ? start2 + 1 : start2;
  if (tokens.at(at2) !== "namespace") return void 0;
  while (isWord(tokens.at(at2)) || tokens.at(at2) === "::") at2++;
  return tokens.at(at2) === "{" ? at2 : void 0;
}
function nest(head, items) {
  const [first = "", ...rest] = head.split("::");
  return {
    kind: "namespace",
    name: first.replace(/\b(inline|namespace)\b/g, "").trim(),
    inline: /\binline\b/.test(first),
    items: rest.length > 0 ? [nest(rest.join("::"), items)] : items
  };
}

// src/analyze/declarations/scope.ts
var newTables = () => ({
  types: /* @__PURE__ */ new Map(),
  variables: /* @__PURE__ */ new Map(),
  functions: /* @__PURE__ */ new Map(),
  functionTemplates: /* @__PURE__ */ new Map()
});
function newScope(catalog) {
  return {
    kind: "namespace",
    catalog,
    prefix: "",
    patternPrefix: "",
    tables: newTables(),
    inherited: [],
    systemNamespaces: [],
    internal: false,
    access: "public"
  };
}
function innerScope(parent, changes = {}) {
  const scope = {
    kind: "block",
    catalog: parent.catalog,
    parent,
    prefix: parent.prefix,
    patternPrefix: parent.patternPrefix,
    tables: newTables(),
    inherited: [],
    systemNamespaces: [],
    internal: parent.internal,
    access: parent.access,
    entry: parent.entry,
    instantiation: parent.instantiation,
    quiet: parent.quiet,
    canonical: parent.canonical
  };
  return Object.assign(scope, changes);
}
function homeOf(scope) {
  return scope.kind === "block" && scope.parent ? homeOf(scope.parent) : scope;
}
function namespaceOf(scope) {
  return scope.kind !== "namespace" && scope.parent ? namespaceOf(scope.parent) : scope;
}
function movedInto(scope, home) {
  if (scope.kind !== "block" || !scope.parent) return home;
  const parent = movedInto(scope.parent, home);
  const { tables, quiet, instantiation = parent.instantiation } = scope;
  return innerScope(parent, { tables, quiet, instantiation });
}
function findMember(scope, table, name2, seen2) {
  const own = scope.tables[table].get(name2);
  if (own !== void 0 || scope.inherited.length === 0) return own;
  const visited = (seen2 ?? /* @__PURE__ */ new Set()).add(scope);
  for (const other of scope.inherited) {
    const found = visited.has(other) ? void 0 : findMember(other, table, name2, visited);
    if (found !== void 0) return found;
  }
  return void 0;
}
function lookUp(scope, table, name2) {
  return scope && (findMember(scope, table, name2) ?? lookUp(scope.parent, table, name2));
}
function simpleClassName(name2) {
  let plain2 = name2;
  while (/<[^<>]*>/.test(plain2)) plain2 = plain2.replace(/<[^<>]*>/g, "");
  return plain2.replace(/^.*::/, "");
}
function strictest(...levels) {
  return levels.includes("private") ? "private" : levels.includes("protected") ? "protected" : "public";
}

// src/values/built-in.ts
var INT = { kind: "integer", name: "int", bits: 32, signed: true };
var LONG = { kind: "integer", name: "long", bits: 64, signed: true };
var BYTE = { kind: "integer", name: "unsigned char", bits: 8, signed: false };
var C_STRING = {
  kind: "pointer",
  to: { kind: "integer", name: "char", bits: 8, signed: true, const: true }
};

// src/analyze/declarations/template-arguments.ts
var GUESSED_TYPES = [
  INT,
  { kind: "float", name: "double" },
  { kind: "library", name: "std::string", arguments: [] }
];
var GUESSED_NUMBER = "4";
var MOST_USED_INSTANCES = 3;
function templateOf(declaration, header, scope) {
  const { root, hasError } = scope.catalog.text.syntax.parse(`${header} void f ( ) ;`);
  const nodes = root.children[0]?.field("parameters")?.children.filter((node) => node.type.endsWith("declaration"));
  if (!nodes || hasError && nodes.length === 0) return void 0;
  return { declaration, scope, parameters: nodes.map((node) => parameterOf(node, scope)) };
}
function parameterOf(node, scope) {
  const pack = node.type.startsWith("variadic");
  const fallback = node.field("default_type") ?? node.field("default_value");
  if (node.type.includes("type_parameter")) {
    const name3 = (node.field("name") ?? node.children.find((child) => child !== fallback && child.type === "type_identifier"))?.text;
    return { name: name3 ?? "", kind: "type", pack, node, default: fallback };
  }
  if (node.type.startsWith("template_template")) return { name: "", kind: "template", pack, node };
  const type = baseTypeOf(node, innerScope(scope, { quiet: true }));
  const isConcept = type.kind === "library" && !fallback && !type.name.endsWith("_t");
  const name2 = declaredName(node.field("declarator"))?.text ?? "";
  return { name: name2, kind: isConcept ? "type" : "value", pack, node, default: fallback };
}
function bindName(scope, name2, argument) {
  if (typeof argument !== "string") {
    scope.tables.types.set(name2, { kind: "type", type: argument });
    return;
  }
  const truth2 = ["false", "true"].indexOf(argument);
  const constant = truth2 >= 0 ? integer(BigInt(truth2)) : parseNumber(argument);
  scope.tables.variables.set(name2, { type: INT, spelling: argument, constant });
}
function bind(template, given, changes = {}) {
  const scope = innerScope(template.scope, changes);
  const list2 = [...given];
  for (const [at2, parameter] of template.parameters.entries()) {
    if (parameter.pack) {
      scope.tables.types.set(parameter.name, { kind: "pack", elements: list2.slice(at2) });
      return { scope, arguments: list2 };
    }
    const argument = list2[at2] ?? (parameter.default && resolveArgument(parameter.default, scope, parameter.kind));
    if (argument === void 0) return void 0;
    const isFlag = parameter.node.field("type")?.text === "bool" && (argument === "0" || argument === "1");
    bindName(scope, parameter.name, list2[at2] = isFlag ? String(argument === "1") : argument);
  }
  return list2.length === template.parameters.length ? { scope, arguments: list2 } : void 0;
}
function bindPlaceholders(template) {
  const placeholders = template.parameters.map(({ kind }, at2) => {
    return kind === "value" ? `$${at2}` : { kind: "unknown", name: `$${at2}` };
  });
  return bind(template, placeholders, { quiet: true })?.scope ?? template.scope;
}
function expandPack(node, scope) {
  for (const name2 of node.text.match(/\w+/g) ?? []) {
    const pack = lookUp(scope, "types", name2);
    if (pack?.kind !== "pack") continue;
    return pack.elements.map((element) => {
      const inner = innerScope(scope);
      bindName(inner, name2, element);
      return inner;
    });
  }
  return [scope];
}
function resolveArguments(list2, scope) {
  return list2.children.flatMap((node) => {
    if (node.type === "<" || node.type === ">") return [];
    const pattern = node.type === "parameter_pack_expansion" ? node.field("pattern") : void 0;
    if (!pattern) return [resolveArgument(node, scope)];
    return expandPack(pattern, scope).map((inner) => resolveArgument(pattern, inner));
  });
}
function resolveArgument(node, scope, kind) {
  const descriptor = kind === "type" ? scope.catalog.text.syntax.parseType(node.text) : node;
  const specifier = descriptor?.field("type");
  const isType = descriptor && (kind === "type" || node.type === "type_descriptor");
  const name2 = isType ? specifier?.text === node.text ? specifier : void 0 : node;
  const isHidden = name2?.type === "type_identifier" && lookUp(scope, "types", name2.text)?.kind === "type";
  const variable = name2?.type.endsWith("identifier") && !isHidden ? variableNamed(pathOf(name2), scope) : void 0;
  if (variable) {
    const keepsSpelling = variable.type.kind === "enum" && !variable.type.name.includes("(unnamed") || !variable.constant || /^(true|false)$/.test(variable.spelling);
    return keepsSpelling ? variable.spelling : String(variable.constant?.value);
  }
  if (isType && !/(:: value|_v < .*)$/.test(node.text)) return typeOfDescriptor(descriptor, scope);
  if (node.type === "true" || node.type === "false") return node.type;
  const isTruth = isType || /[!=<>]=|&&|\|\||^!|:: value$/.test(node.text);
  const value = isTruth || node.type === "sizeof_expression" ? fold(node, scope)?.value : integerValue(node, scope);
  if (value === void 0) return `(${qualify(node.text, scope)})`;
  return isTruth ? String(value !== 0n) : String(value);
}
function deduce(patterns, actual, found, catalog) {
  return patterns.length === actual.length && patterns.every((pattern, at2) => deduceOne(pattern, actual[at2], found, catalog));
}
function deduceOne(pattern, actual, found, catalog) {
  const name2 = typeof pattern === "string" ? pattern : pattern.kind === "unknown" ? pattern.name : "";
  if (/^\$\d+$/.test(name2)) {
    const isConst = typeof pattern === "object" && pattern.const && typeof actual === "object";
    const value = isConst ? { ...actual, const: false } : actual;
    const agrees = spellArgument(found[Number(name2.slice(1))] ??= value) === spellArgument(value);
    return agrees && (!isConst || actual.const === true);
  }
  if (!isDependent(pattern) || typeof pattern === "string" || typeof actual === "string") {
    return spellArgument(pattern) === spellArgument(actual);
  }
  if ("to" in pattern)
    return actual.kind === pattern.kind && deduceOne(pattern.to, actual.to, found, catalog);
  if (pattern.kind === "array")
    return actual.kind === "array" && deduceOne(pattern.of, actual.of, found, catalog);
  if (pattern.kind !== "library") return false;
  const instance2 = actual.kind === "record" ? catalog.records.get(actual.name)?.instance : void 0;
  const named = instance2 ? { name: instance2.template.qualifiedName, arguments: instance2.arguments } : actual;
  return "arguments" in named && named.name === pattern.name && deduce(pattern.arguments, named.arguments, found, catalog);
}
function configuredArguments(names, { declaration, scope }) {
  const { templateTypes, syntax } = scope.catalog.text;
  const notes = scope.catalog.annotationsOf(declaration);
  const lists = [
    ...names.filter((name2) => Object.hasOwn(templateTypes, name2)).map((name2) => templateTypes[name2])[0] ?? [],
    ...notes.flatMap((note) => /^types\s+(.*)/.exec(note)?.[1]?.split(/[;|]/) ?? [])
  ];
  return lists.flatMap((list2) => {
    const node = syntax.parseType(`T < ${list2} >`)?.field("type")?.field("arguments");
    return node ? [resolveArguments(node, scope)] : [];
  });
}
function guessedArguments(template) {
  const parameters = template.parameters.slice(
    0,
    template.parameters.findLastIndex((one) => !one.default) + 1
  );
  if (parameters.some(({ kind }) => kind === "template")) return [];
  const guess = (type) => parameters.map(
    (parameter) => parameter.kind === "type" ? guessedType(parameter, type) : guessedValue(parameter, template.scope)
  );
  const lists = GUESSED_TYPES.map(guess);
  if (parameters.at(-1)?.pack) lists[1]?.splice(-1);
  return distinct(lists);
}
function guessedType({ name: name2 }, type) {
  if (/It$|Iter(ator)?\d?$/.test(name2)) return { kind: "pointer", to: type };
  const isTest = /Pred(icate)?$|Comp(are|arator)?$|Cmp$|Less$/.test(name2);
  if (!isTest && !/^(F|Fn|Op)$|Func(tion|tor)?$|Callback$|Callable$|Visitor$/.test(name2)) return type;
  const parameters = /Comp|Cmp|Less|Binary/.test(name2) ? [type, type] : [type];
  return {
    kind: "pointer",
    to: { kind: "function", returns: isTest ? { kind: "bool" } : type, parameters, variadic: false }
  };
}
function guessedValue({ node }, scope) {
  const type = baseTypeOf(node, innerScope(scope, { quiet: true }));
  if (spellResolved(type) === "bool") return "true";
  const enumerator = type.kind === "enum" ? scope.catalog.enums.get(type.name)?.enumerators[0] : void 0;
  return enumerator?.qualifiedName ?? GUESSED_NUMBER;
}
function distinct(lists) {
  return [...new Map(lists.map((list2) => [list2.map(spellArgument).join(), list2])).values()];
}

// src/analyze/declarations/records.ts
var keywordOf = (specifier) => specifier?.type === "class_specifier" ? "class" : specifier?.type === "union_specifier" ? "union" : "struct";
function newRecord(home, key, keyword, access) {
  const name2 = home.prefix + key;
  const record2 = { name: name2, keyword, access: strictest(home.access, access), fields: [], bases: [] };
  const scope = innerScope(home, {
    kind: "record",
    prefix: home.catalog.isCpp ? `${name2}::` : "",
    patternPrefix: `${home.patternPrefix}${key}::`,
    access: record2.access,
    quiet: false,
    canonical: false
  });
  scope.entry = { record: record2, scope, bases: [], initializers: [] };
  home.catalog.records.set(name2, scope.entry);
  return scope.entry;
}
function taggedType(specifier, scope) {
  const { catalog } = scope;
  const tag = specifier.field("name");
  if (!tag) return { kind: "unknown", name: specifier.text };
  const path = pathOf(tag);
  if (path.length > 1 || path[0]?.arguments) return typeNamed(path, scope);
  const isEnum = specifier.type === "enum_specifier";
  const written = `${isEnum ? "enum" : keywordOf(specifier)} ${tag.text}`;
  const key = catalog.isCpp ? tag.text : written;
  const known = lookUp(scope, "types", key);
  if (known?.kind === "type") return known.type;
  if (isEnum) {
    return catalog.isCpp ? typeNamed(path, scope) : { ...INT, alias: key };
  }
  if (scope.quiet || scope.canonical || catalog.isSystemTag(tag.text)) {
    return systemType(written.replace(/^class /, "struct "), void 0, scope);
  }
  return declareTag(namespaceOf(scope), key, specifier, "public");
}
function declareTag(home, key, specifier, access) {
  const known = home.tables.types.get(key);
  if (known?.kind === "type") return { ...known.type, alias: void 0 };
  const type = { kind: "record", name: newRecord(home, key, keywordOf(specifier), access).record.name };
  home.tables.types.set(key, { kind: "type", type });
  return type;
}
function declareRecord(specifier, declaration, scope, fallback) {
  const { catalog } = scope;
  const tag = specifier.field("name");
  const path = tag ? pathOf(tag) : [{ name: fallback.name }];
  const last = path.at(-1) ?? { name: "" };
  const qualifier = path.length > 1 ? scopeOf(resolvePath(path.slice(0, -1), scope), catalog) : void 0;
  const home = qualifier ?? (catalog.isCpp ? homeOf(scope) : namespaceOf(scope));
  if (!declaration.record && home === catalog.global && catalog.isSystemTag(last.name)) {
    return taggedType(specifier, scope);
  }
  const key = catalog.isCpp || !tag ? last.name : `${keywordOf(specifier)} ${last.name}`;
  const type = last.arguments ? specialization(specifier, scope) : declareTag(home, key, specifier, declaration.access);
  const entry = type.kind === "record" ? catalog.records.get(type.name) : void 0;
  if (!entry || !declaration.record) return type;
  if (!tag && fallback.anonymous) entry.record.anonymous = true;
  catalog.noteData(last.name, declaration);
  defineRecord(entry, specifier, declaration);
  return type;
}
function specialization(specifier, scope) {
  const type = typeNamed(pathOf(specifier.field("name")), scope);
  if (type.kind === "library") {
    const home = homeOf(scope);
    const key = spellResolved(type).slice(home.prefix.length);
    return spellResolved(type).startsWith(home.prefix) ? declareTag(home, key, specifier, "public") : type;
  }
  const entry = type.kind === "record" ? scope.catalog.records.get(type.name) : void 0;
  if (entry?.instance) {
    entry.instance.filled = true;
    entry.instance.template.specialized = true;
    entry.scope.instantiation = void 0;
    entry.scope.patternPrefix = entry.scope.prefix;
  }
  return type;
}
function defineRecord(entry, specifier, declaration) {
  const { record: record2, scope } = entry;
  const { catalog } = scope;
  if (!declaration.record) return;
  record2.file = catalog.fileOf(declaration);
  record2.keyword = keywordOf(specifier);
  entry.annotations = catalog.annotationsOf(declaration);
  if (isPacked(declaration, catalog)) record2.packed = true;
  if (catalog.isCpp && declaration.record.name) {
    const type = { kind: "record", name: record2.name };
    scope.tables.types.set(declaration.record.name, {
      kind: "type",
      type,
      template: entry.instance?.template
    });
  }
  declareBases(entry, specifier);
  declareAll(declaration.record.members, scope);
}
function isPacked({ start: start2, record: record2 }, catalog) {
  const attributesAt = (at2) => /packed/.test(catalog.text.tokens.removed.get(at2) ?? "");
  for (let at2 = start2; at2 <= (record2?.braces.start ?? 0); at2++) if (attributesAt(at2)) return true;
  return attributesAt(record2?.braces.end ?? 0);
}
function declareBases(entry, specifier) {
  const { record: record2, scope } = entry;
  const byDefault = record2.keyword === "class" ? "private" : "public";
  const parts2 = specifier.child("base_class_clause")?.children ?? [];
  let access = byDefault;
  for (const [at2, node] of parts2.entries()) {
    if (node.type === "access_specifier") access = node.text;
    if (!/identifier$|^template_type$/.test(node.type)) continue;
    for (const within2 of parts2[at2 + 1]?.text === "..." ? expandPack(node, scope) : [scope]) {
      const type = typeOfSpecifier(node, within2);
      const members = membersOf(type, scope.catalog);
      if (access === "public") record2.bases.push(type);
      if (members?.entry && members !== scope) {
        scope.inherited.push(members);
        entry.bases.push(members.entry);
      }
    }
    access = byDefault;
  }
}
var CPP_TRAITS = {
  abstract: "__is_abstract(@)",
  polymorphic: "__is_polymorphic(@)",
  aggregate: "__is_aggregate(@)",
  final: "__is_final(@)",
  defaultConstructible: "__is_constructible(@)",
  copyable: "__is_constructible(@, const @&)",
  movable: "__is_constructible(@, @&&)",
  destructible: "sizeof(askeleton_destroys< @ >(0)) == 1"
};
function askTraits(record2, { isCpp, text }) {
  if (record2.file === void 0 || record2.access !== "public" || record2.name.includes("(unnamed"))
    return void 0;
  const questions = ["sizeof(@)", ...isCpp ? Object.values(CPP_TRAITS) : []];
  const [size, ...answers2] = text.probe.counts(questions.map((form) => form.split("@").join(record2.name))) ?? [];
  if (size === void 0) return void 0;
  const holds2 = (trait, inC) => isCpp ? answers2[Object.keys(CPP_TRAITS).indexOf(trait)] === 1 : inC;
  return {
    size,
    abstract: holds2("abstract", false),
    polymorphic: holds2("polymorphic", false),
    aggregate: holds2("aggregate", true),
    final: holds2("final", false),
    defaultConstructible: holds2("defaultConstructible", true),
    copyable: holds2("copyable", true),
    movable: holds2("movable", true),
    destructible: holds2("destructible", true)
  };
}

// src/analyze/declarations/types.ts
var BUILTIN_WORDS = /^((un)?signed|short|long|int|char|float|double| )+$/;
var CHARACTER_BITS = new Map(Object.entries({ wchar_t: 32, char8_t: 8, char16_t: 16, char32_t: 32 }));
function builtinType(spelling, scope) {
  if (spelling === "void") return { kind: "void" };
  if (spelling === "bool" || spelling === "_Bool") return { kind: "bool" };
  const bits = scope.catalog.isCpp ? CHARACTER_BITS.get(spelling) : void 0;
  if (bits) return { kind: "integer", name: spelling, bits, signed: spelling === "wchar_t" };
  if (!BUILTIN_WORDS.test(spelling)) return void 0;
  const words2 = spelling.split(" ");
  const longs = words2.filter((word) => word === "long");
  if (words2.includes("float")) return { kind: "float", name: "float" };
  if (words2.includes("double")) return { kind: "float", name: longs.length > 0 ? "long double" : "double" };
  const signed = !words2.includes("unsigned");
  const integer3 = (name2, width) => {
    return { kind: "integer", name: signed ? name2 : `unsigned ${name2}`, bits: width, signed };
  };
  if (spelling === "char")
    return { kind: "integer", name: "char", bits: 8, signed: scope.catalog.charIsSigned };
  if (words2.includes("char")) return integer3(signed ? "signed char" : "char", 8);
  if (words2.includes("short")) return integer3("short", 16);
  return longs.length > 0 ? integer3(longs.join(" "), 64) : integer3("int", 32);
}
function typeOfSpecifier(node, scope) {
  const unknown = { kind: "unknown", name: node.text };
  switch (node.type) {
    case "primitive_type":
    case "sized_type_specifier":
      return qualified(builtinType(node.text.replace(/ (const|volatile)\b/g, ""), scope) ?? unknown, node);
    case "struct_specifier":
    case "class_specifier":
    case "union_specifier":
    case "enum_specifier":
      return taggedType(node, scope);
    case "placeholder_type_specifier": {
      const bound = lookUp(scope, "types", "auto");
      return bound?.kind === "type" ? bound.type : { kind: "unknown", name: "auto" };
    }
    case "decltype":
    case "macro_type_specifier": {
      const operand = /^\w+ \( (\w+) \)$/.exec(node.text)?.[1];
      const variable = operand === void 0 ? void 0 : lookUp(scope, "variables", operand);
      return variable?.type ?? askType(qualify(node.text, scope), scope) ?? unknown;
    }
    default:
      return typeNamed(pathOf(node), scope);
  }
}
function baseTypeOf(declaration, scope, defined) {
  const specifier = declaration.field("type");
  if (!specifier) return { kind: "unknown", name: declaration.text };
  return qualified(defined ?? typeOfSpecifier(specifier, scope), declaration);
}
function typeOfDescriptor(node, scope) {
  return applyDeclarator(baseTypeOf(node, scope), node.field("declarator"), scope).type;
}
function qualified(type, holder) {
  let result = type;
  for (const { type: kind, text } of holder.children) {
    if (kind !== "type_qualifier") continue;
    if (text === "const" || text === "constexpr") result = withQualifier(result, "const");
    if (text === "volatile") result = withQualifier(result, "volatile");
    if (text === "_Atomic") result = { kind: "unknown", name: `_Atomic ${holder.field("type")?.text ?? ""}` };
  }
  return result;
}
function withQualifier(type, qualifier) {
  if (type.kind === "reference" || type.kind === "function") return type;
  if (type.kind === "array") return { ...type, alias: void 0, of: withQualifier(type.of, qualifier) };
  return { ...type, [qualifier]: true };
}
var isDeclarator = (node) => node.type.endsWith("declarator");
var forms = /* @__PURE__ */ new Map();
var formOf = (type) => memoised(forms, type, () => type.replace(/^abstract_|_declarator$/g, ""));
function innerDeclarator(node) {
  const isPart = (child) => isDeclarator(child) || /identifier$|^template_/.test(child.type);
  return node.field("declarator") ?? (/reference|parenthesized|variadic/.test(node.type) ? node.children.find(isPart) : void 0);
}
function declaredName(declarator) {
  return declarator && isDeclarator(declarator) ? declaredName(innerDeclarator(declarator)) : declarator;
}
function applyDeclarator(base, declarator, scope) {
  const result = { type: base };
  let node = declarator;
  for (; node && isDeclarator(node); node = innerDeclarator(node)) {
    const { type } = result;
    const form = formOf(node.type);
    if (form === "pointer") {
      result.type = qualified({ kind: "pointer", to: type }, node);
    } else if (form === "reference") {
      const rvalue = node.text.startsWith("&&") && (type.kind !== "reference" || type.rvalue);
      result.type = { kind: "reference", to: type.kind === "reference" ? type.to : type, rvalue };
    } else if (form === "array") {
      result.type = arrayOf(type, node.field("size"), scope);
    } else if (form === "function") {
      result.function = { node, parameters: parametersOf(node, scope) };
      result.type = functionType(type, result.function, scope);
    }
    if (form === "pointer" || form === "reference" || form === "array") result.function = void 0;
  }
  if (node?.type === "qualified_identifier" && node.text.includes(":: *")) {
    return { type: { kind: "unknown", name: "pointer to member" }, name: node.descendants().at(-1) };
  }
  return { ...result, name: node };
}
function arrayOf(element, size, scope) {
  const length = size && size.text !== "*" ? integerValue(size, scope) : void 0;
  return length === void 0 ? { kind: "array", of: element } : { kind: "array", of: element, length: Number(length) };
}
function functionType(returns, declared, scope) {
  const trailing = declared.node.child("trailing_return_type")?.child("type_descriptor");
  const last = declared.node.field("parameters")?.children.at(-1);
  return {
    kind: "function",
    returns: trailing ? typeOfDescriptor(trailing, scope) : returns,
    parameters: declared.parameters.map(({ type }) => decayed(type)),
    variadic: last?.text === "..."
  };
}
function decayed(type) {
  if (type.kind === "array") return { kind: "pointer", to: type.of };
  if (type.kind === "function") return { kind: "pointer", to: type };
  return type.const || type.volatile ? { ...type, const: false, volatile: false } : type;
}
function parametersOf(declarator, scope) {
  const nodes = declarator.field("parameters")?.children.filter((node) => node.field("type")) ?? [];
  const parameters = nodes.flatMap((node) => {
    const scopes = node.type === "variadic_parameter_declaration" ? expandPack(node, scope) : [scope];
    return scopes.map((within2, at2) => {
      const inner = node.field("declarator") ?? node.children.find(isDeclarator);
      const { type, name: name2 } = applyDeclarator(baseTypeOf(node, within2), inner, within2);
      const suffix = scopes.length > 1 ? String(at2 + 1) : "";
      return {
        type,
        name: name2 && name2.text !== UNNAMED ? name2.text + suffix : void 0,
        default: node.field("default_value")
      };
    });
  });
  return parameters.length === 1 && parameters[0]?.type.kind === "void" ? [] : parameters;
}
function isConstruction(declarator, scope) {
  const first = declarator.field("parameters")?.children[0]?.field("type");
  if (!first || !scope.catalog.isCpp || !first.type.endsWith("identifier")) return false;
  const path = pathOf(first);
  return !(path.length === 1 && lookUp(scope, "types", first.text)) && variableNamed(path, scope) !== void 0;
}

// src/analyze/declarations/library.ts
var TYPEDEFS = new Map(Object.entries(system_types_default.typedefs));
var SYNONYMS = new Map(Object.entries(system_types_default.synonyms));
var PREFIXES = new Map(Object.entries(system_types_default.characterPrefixes));
var DURATIONS = new Map(Object.entries(system_types_default.durations));
var CLASSES = /* @__PURE__ */ new Set([
  ...system_types_default.classes,
  ...system_types_default.characterTemplates.flatMap(
    (name2) => [...PREFIXES.values()].map((prefix) => `std::${prefix}${name2}`)
  ),
  ...[...DURATIONS.values()].map((name2) => `std::chrono::${name2}`)
]);
var library = (name2, list2 = []) => ({ kind: "library", name: name2, arguments: list2 });
var isDependent = (argument) => typeof argument === "string" ? argument.includes("$") : typesWithin(argument).some(
  (part) => part.kind === "unknown" || part.kind === "library" && part.arguments.some((inner) => typeof inner === "string" && isDependent(inner))
);
function libraryName({ name: name2, arguments: list2 }, scope) {
  const namespaces = [];
  for (let outer = scope; outer; outer = outer.parent) {
    namespaces.push(...outer.systemNamespaces, ...outer.inherited.flatMap((other) => other.systemNamespaces));
    if (outer.kind === "namespace" && outer.prefix === "std::") namespaces.push("std");
  }
  if (scope.canonical || name2 === "std" || TYPEDEFS.has(name2) || CLASSES.has(name2)) return name2;
  const candidates2 = namespaces.map((namespace) => `${namespace}::${name2}`);
  const known = candidates2.find((candidate) => CLASSES.has(candidate));
  if (known !== void 0 || candidates2.length === 0) return known ?? name2;
  if (/^(chrono|filesystem|pmr|ranges)$/.test(name2)) return `std::${name2}`;
  if (!list2) return candidates2.filter((candidate) => ask(candidate, scope) !== void 0)[0] ?? name2;
  const isChrono = /^(duration|time_point)$/.test(name2);
  return candidates2.find((candidate) => candidate.includes("chrono") === isChrono) ?? name2;
}
function systemType(written, list2, scope) {
  const plain2 = written.replace(/(?<=^std::(?:\w+::)*)(__cxx11|__1|_V2)::/, "");
  const name2 = SYNONYMS.get(plain2) ?? plain2;
  if (list2) return systemTemplate(name2, list2, scope);
  if (CLASSES.has(name2) || name2.startsWith("struct ")) return library(name2);
  const builtin = builtinType(TYPEDEFS.get(name2.replace(/^std::/, "")) ?? name2, scope);
  if (builtin) return TYPEDEFS.has(name2.replace(/^std::/, "")) ? { ...builtin, alias: name2 } : builtin;
  if (name2.includes("$")) return { kind: "unknown", name: name2 };
  if (scope.canonical) return library(name2);
  const answer = askType(name2, scope);
  const isEnum = !scope.quiet && scope.catalog.isCpp && scope.catalog.text.probe.counts([`__is_enum(${name2})`])?.[0];
  if (isEnum && answer?.kind === "library") return declareSystemEnum(name2, answer.name, scope);
  if (!answer)
    return ask(name2, scope) === void 0 && name2.includes("<") || scope.catalog.text.probe.refused(name2) ? { kind: "unknown", name: name2 } : library(name2);
  const isPrivate = typesWithin(answer).some((part) => "name" in part && /(^|::| )_[_A-Z]/.test(part.name));
  if (isPrivate || answer.kind === "library" && answer.name === name2) return library(name2);
  return name2.includes("enable_if") ? answer : { ...answer, alias: name2 };
}
function systemTemplate(name2, given, scope) {
  const isDefault = (argument) => typeof argument === "object" && argument.kind === "library" && system_types_default.defaultArguments.includes(argument.name);
  const list2 = [...given];
  while (scope.canonical && !/pair|tuple/.test(name2) && list2.length > 1 && isDefault(list2.at(-1))) list2.pop();
  const [first = "", second] = list2;
  const prefix = PREFIXES.get(spellArgument(first));
  const short = name2.replace(/^std::basic_/, `std::${prefix}`);
  if (short !== name2 && CLASSES.has(short) && list2.slice(1).every(isDefault)) return library(short);
  if (name2 === "std::chrono::duration" && /^long( long)?$/.test(spellArgument(first))) {
    const [numerator = "1", denominator = "1"] = spellArgument(second ?? "").match(/\d+/g) ?? [];
    const unit = DURATIONS.get(`${numerator}/${denominator}`);
    if (unit !== void 0 && scope.canonical) return library(`std::chrono::${unit}`);
  }
  if (name2.endsWith("_t") && !scope.canonical) {
    const spelling = name2 + spellArguments(list2);
    return (list2.some(isDependent) ? void 0 : askType(spelling, scope)) ?? { kind: "unknown", name: spelling };
  }
  return list2.length > 0 ? library(name2, list2) : library(`${name2}<>`);
}
function ask(spelling, scope) {
  const { probe } = scope.catalog.text;
  return scope.quiet ? probe.knownType(spelling) : probe.type(spelling);
}
function askType(spelling, scope) {
  const { catalog } = scope;
  const answer = ask(spelling, scope);
  if (answer === void 0) return void 0;
  const isSystemEnum = !catalog.isCpp && /^enum (?!\w)/.test(answer);
  const node = catalog.text.syntax.parseType(isSystemEnum ? "int *" : answer);
  const { instantiation } = scope;
  const type = node && typeOfDescriptor(node, innerScope(catalog.global, { canonical: true, instantiation }));
  return catalog.isCpp || type?.kind !== "pointer" ? type : type.to;
}

// src/analyze/declarations/names.ts
function pathOf(node) {
  const name2 = node.field("name");
  switch (node.type) {
    case "qualified_identifier": {
      const scope = node.field("scope");
      return [...scope ? pathOf(scope) : [{ name: "" }], ...name2 ? pathOf(name2) : []];
    }
    case "template_type":
    case "template_function":
    case "template_method":
      return [{ name: name2?.text ?? "", arguments: node.field("arguments") }];
    case "dependent_type":
    case "dependent_name":
      return pathOf(node.children.at(-1));
    default:
      return [{ name: node.text }];
  }
}
var spellArgument = (argument) => typeof argument === "string" ? argument : spellResolved(argument);
var spellArguments = (list2) => `<${list2.map(spellArgument).join(", ")}>`;
function resolvePath(path, scope) {
  let found = { kind: "namespace", scope: scope.catalog.global };
  for (const [at2, step] of path.entries()) {
    if (step.name === "") continue;
    const named = at2 > 0 ? memberType(found, step.name, scope.catalog) : lookUp(scope, "types", step.name) ?? { kind: "system", name: libraryName(step, scope) };
    found = step.arguments ? applyArguments(named, step.arguments, scope) : named;
  }
  return found;
}
function memberType(outer, name2, catalog) {
  if (outer.kind === "type" && !/^(record|enum|library)$/.test(outer.type.kind)) {
    return { kind: "type", type: { kind: "unknown", name: `${spellName(outer)}::${name2}` } };
  }
  const scope = scopeOf(outer, catalog);
  const member = scope && findMember(scope, "types", name2);
  return member ?? { kind: "system", name: scope ? scope.prefix + name2 : `${spellName(outer)}::${name2}` };
}
function applyArguments(named, list2, scope) {
  const given = resolveArguments(list2, scope);
  const asType = (type) => ({ kind: "type", type });
  if (named.kind === "alias template") {
    const bound = bind(named.template, given, { quiet: scope.quiet });
    if (bound) return asType(typeOfDescriptor(named.target, bound.scope));
  } else if ("template" in named && named.template) {
    return asType(instanceOf(named.template, given, scope));
  }
  return asType(systemType(spellName(named), given, scope));
}
function spellName(named) {
  switch (named.kind) {
    case "namespace":
      return named.scope.prefix.slice(0, -2);
    case "type":
      return spellResolved({ ...named.type, const: false });
    case "class template":
      return named.template.qualifiedName;
    case "alias template":
      return named.template.scope.prefix + named.name;
    case "pack":
      return named.elements.map(spellArgument).join(", ");
    case "system":
      return named.name;
  }
}
function scopeOf(named, catalog) {
  if (named.kind === "namespace") return named.scope;
  if (named.kind !== "type") return void 0;
  if (named.type.kind === "enum") return catalog.enumScopes.get(named.type.name);
  return membersOf(named.type, catalog);
}
function typeNamed(path, scope) {
  const named = resolvePath(path, scope);
  if (named.kind === "type") return named.type;
  if (named.kind === "system") return systemType(named.name, void 0, scope);
  return { kind: "unknown", name: spellName(named) };
}
function variableNamed(path, scope) {
  const name2 = path.at(-1)?.name ?? "";
  if (path.length === 1) return lookUp(scope, "variables", name2);
  const owner = scopeOf(resolvePath(path.slice(0, -1), scope), scope.catalog);
  return owner && findMember(owner, "variables", name2);
}
function qualify(code, scope) {
  const tokens = code.replace(/sizeof \.\.\. \( (\w+) \)/g, (whole, name2) => {
    const pack = lookUp(scope, "types", name2);
    return pack?.kind === "pack" ? String(pack.elements.length) : whole;
  });
  const parts2 = tokens.match(tokenPattern()) ?? [];
  const rewritten = parts2.map((token2, at2) => {
    if (token2 === "..." && lookUp(scope, "types", parts2[at2 - 1] ?? "")?.kind === "pack") return "";
    if (!isWord(token2) || /^(::|\.|->|struct|union|enum)$/.test(parts2[at2 - 1] ?? "")) return token2;
    const variable = lookUp(scope, "variables", token2);
    if (variable && parts2[at2 + 1] !== "::") return variable.spelling;
    const named = scope.catalog.isCpp ? lookUp(scope, "types", token2) : void 0;
    if (named?.kind === "type" && named.template && parts2[at2 + 1] === "<")
      return named.template.qualifiedName;
    if (named) return spellName(named);
    return lookUp(scope, "functions", token2)?.[0]?.callable.qualifiedName ?? token2;
  });
  return rewritten.join(" ").replace(/(?<=\w|::|[(]) (?=::|[(<)>,])|(?<=::|[(!]|\w <) |(?<=>) (?=::|[)])/g, "");
}

// src/analyze/declarations/constants.ts
var DEEPEST_EXPRESSION = 100;
var FLOAT_BYTES = { float: 4, double: 8 };
var wrap = (value, bits, signed) => ({
  value: signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value),
  bits,
  signed
});
function integer(value) {
  const bits = BigInt.asIntN(32, value) === value ? 32 : 64;
  return { value, bits, signed: BigInt.asIntN(64, value) === value };
}
var truth = (condition) => integer(condition ? 1n : 0n);
function integerValue(node, scope) {
  const value = fold(node, scope)?.value;
  if (typeof value === "bigint") return value;
  return scope.quiet ? void 0 : scope.catalog.text.probe.integer(qualify(node.text, scope));
}
function convert(constant, type) {
  if (!constant || typeof constant.value === "string") return constant;
  if (type.kind === "float") return { value: Number(constant.value) };
  if (type.kind === "bool") return truth(Number(constant.value) !== 0);
  if (type.kind === "enum") return constant;
  if (type.kind !== "integer" || !Number.isFinite(Number(constant.value))) return void 0;
  const whole = typeof constant.value === "bigint" ? constant.value : BigInt(Math.trunc(constant.value));
  const narrowed = wrap(whole, type.bits, type.signed);
  return type.bits < 32 ? integer(narrowed.value) : narrowed;
}
function fold(node, scope, depth = 0) {
  if (!node || depth > DEEPEST_EXPRESSION) return void 0;
  const part = (inner) => fold(inner, scope, depth + 1);
  const cast = castOf(node, scope);
  if (cast) {
    const operand = part(cast.operand);
    return operand && convert(operand, cast.type());
  }
  switch (node.type) {
    case "number_literal":
      return parseNumber(node.text);
    case "char_literal":
      return parseCharacter(node.text, scope);
    case "string_literal":
    case "raw_string_literal":
      return { value: literalValue(node.text) };
    case "concatenated_string":
      return { value: node.children.map((piece) => literalValue(piece.text)).join("") };
    case "true":
    case "false":
      return truth(node.type === "true");
    case "parenthesized_expression":
    case "initializer_list":
    case "argument_list":
      return node.children.length === 1 ? part(node.children[0]) : void 0;
    case "identifier":
    case "qualified_identifier":
      return variableNamed(pathOf(node), scope)?.constant;
    case "unary_expression":
      return foldUnary(node.field("operator")?.text, part(node.field("argument")));
    case "binary_expression": {
      const right = part(node.field("right"));
      const left = right && part(node.field("left"));
      return left && right && foldBinary(node.field("operator")?.text ?? "", left, right);
    }
    case "conditional_expression": {
      const condition = part(node.field("condition"));
      return condition && part(node.field(condition.value ? "consequence" : "alternative"));
    }
    case "sizeof_expression": {
      const operand = node.field("type");
      const type = operand && typeOfDescriptor(operand, scope);
      const bytes = type?.kind === "integer" ? type.bits / 8 : type?.kind === "float" ? FLOAT_BYTES[type.name] : void 0;
      return bytes === void 0 ? void 0 : wrap(BigInt(bytes), 64, false);
    }
    default:
      return void 0;
  }
}
function castOf(node, scope) {
  const described = node.field("type");
  if (node.type === "cast_expression" && described) {
    return { type: () => typeOfDescriptor(described, scope), operand: node.field("value") };
  }
  const callee = node.type === "call_expression" ? node.field("function") : void 0;
  const [operand, second] = node.field("arguments")?.children ?? [];
  if (!callee || !operand || second) return void 0;
  if (callee.type === "primitive_type") return { type: () => typeOfSpecifier(callee, scope), operand };
  if (callee.type === "template_function" && /^(static|reinterpret|const|dynamic)_cast /.test(callee.text)) {
    const target = callee.field("arguments")?.child("type_descriptor");
    return target && { type: () => typeOfDescriptor(target, scope), operand };
  }
  const name2 = callee.type === "parenthesized_expression" ? callee.children[0] : void 0;
  if (name2?.type !== "identifier" || !(name2.text.endsWith("_t") || lookUp(scope, "types", name2.text)))
    return void 0;
  return { type: () => typeNamed(pathOf(name2), scope), operand };
}
function parseNumber(written) {
  const text = written.replaceAll("'", "").toLowerCase();
  const [, sign, digits, suffix = ""] = /^([-+]?)(0x[\da-f]+|0b[01]+|\d+)([ulz]*)$/.exec(text) ?? [];
  if (digits === void 0) {
    const value2 = Number(text.replace(/[fl]$/, ""));
    return Number.isFinite(value2) ? { value: value2 } : void 0;
  }
  if (/^0\d*[89]/.test(digits)) return void 0;
  const value = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  const mayBeUnsigned = suffix.includes("u") || digits.startsWith("0");
  const bits = /[lz]/.test(suffix) || value >> (mayBeUnsigned ? 32n : 31n) ? 64 : 32;
  return wrap(sign === "-" ? -value : value, bits, !suffix.includes("u") && value >> BigInt(bits - 1) === 0n);
}
function parseCharacter(text, scope) {
  const bytes = literalValue(text);
  if (bytes.length !== 1 || !text.startsWith("'") && /\\[x0-7]\w{3}/.test(text)) return void 0;
  const code = BigInt(bytes.charCodeAt(0));
  return integer(text.startsWith("'") && scope.catalog.charIsSigned ? BigInt.asIntN(8, code) : code);
}
function foldUnary(operator, operand) {
  if (!operand || typeof operand.value === "string") return void 0;
  if (operator === "+") return operand;
  if (operator === "!") return truth(!operand.value);
  if (!("bits" in operand)) return operator === "-" ? { value: -operand.value } : void 0;
  return wrap(operator === "-" ? -operand.value : ~operand.value, operand.bits, operand.signed);
}
var ON_INTEGERS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => b === 0n ? void 0 : a / b,
  "%": (a, b) => b === 0n ? void 0 : a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "&&": (a, b) => a !== 0n && b !== 0n,
  "||": (a, b) => a !== 0n || b !== 0n
};
var ON_FLOATS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b
};
function foldBinary(operator, left, right) {
  if (typeof left.value === "string" || typeof right.value === "string") return void 0;
  if (!("bits" in left && "bits" in right)) {
    const value2 = ON_FLOATS[operator]?.(Number(left.value), Number(right.value));
    return typeof value2 === "number" && Number.isFinite(value2) ? { value: value2 } : void 0;
  }
  if (operator === "<<" || operator === ">>") {
    if (right.value < 0n || right.value >= left.bits) return void 0;
    return wrap(
      operator === "<<" ? left.value << right.value : left.value >> right.value,
      left.bits,
      left.signed
    );
  }
  const bits = Math.max(left.bits, right.bits);
  const signed = [left, right].every((operand) => operand.signed || operand.bits < bits);
  const value = ON_INTEGERS[operator]?.(
    wrap(left.value, bits, signed).value,
    wrap(right.value, bits, signed).value
  );
  if (value === void 0) return void 0;
  return typeof value === "boolean" ? truth(value) : wrap(value, bits, signed);
}

// src/analyze/declarations/enums.ts
function declareEnum(node, declaration, scope, fallback) {
  const { catalog } = scope;
  const tagNode = node.field("name");
  const path = tagNode ? pathOf(tagNode) : [];
  const tag = path.pop()?.name;
  const qualifier = path.length > 0 ? scopeOf(resolvePath(path, scope), catalog) : void 0;
  const home = qualifier ?? (catalog.isCpp ? homeOf(scope) : namespaceOf(scope));
  const key = tag === void 0 ? fallback.name : catalog.isCpp ? tag : `enum ${tag}`;
  const name2 = home.prefix + key;
  const type = { kind: "enum", name: name2 };
  const scoped = node.child("class", "struct") !== void 0;
  const base = node.field("base") ?? node.field("underlying_type");
  const declared = {
    name: name2,
    file: catalog.fileOf(declaration),
    access: catalog.enums.get(name2)?.access ?? strictest(home.access, declaration.access),
    ...tag === void 0 && fallback.anonymous ? { anonymous: true } : {},
    scoped,
    fixed: scoped || base !== void 0,
    enumerators: []
  };
  if (tag !== void 0) home.tables.types.set(key, { kind: "type", type });
  const body2 = node.field("body");
  if (!body2 && catalog.enums.has(name2)) return type;
  const inner = innerScope(scope, { prefix: `${name2}::` });
  catalog.enums.set(name2, declared);
  catalog.enumScopes.set(name2, inner);
  catalog.noteData(tag ?? fallback.name, declaration);
  const underlying = base && typeOfSpecifier(base, scope);
  let next = 0n;
  for (const enumerator of body2?.children ?? []) {
    const simpleName2 = enumerator.field("name")?.text ?? "";
    const qualifiedName = (scoped ? inner.prefix : home.prefix) + simpleName2;
    const initializer = enumerator.field("value");
    const folded = fold(initializer, inner);
    const written = (underlying ? convert(folded, underlying) : folded)?.value;
    const known = initializer ? typeof written === "bigint" ? written : void 0 : next;
    const value = known ?? catalog.text.probe.integer(qualifiedName);
    next = known === void 0 ? void 0 : known + 1n;
    const variable = {
      type,
      spelling: qualifiedName,
      constant: value === void 0 ? void 0 : integer(value)
    };
    inner.tables.variables.set(simpleName2, variable);
    if (!scoped) home.tables.variables.set(simpleName2, variable);
    if (value !== void 0) declared.enumerators.push({ name: simpleName2, qualifiedName, value });
    catalog.enumerators.set(
      simpleName2,
      (catalog.enumerators.get(simpleName2) ?? /* @__PURE__ */ new Set()).add(String(value))
    );
  }
  return type;
}
function declareSystemEnum(name2, canonical2, scope) {
  const { enums, text } = scope.catalog;
  if (!enums.has(name2)) {
    const tag = canonical2.replace(/^.*\W/, "");
    const forms2 = `enum( class| struct)?\\s+${tag}\\b([^{;]*)\\{([^}]*)\\}|enum\\s*\\{([^}]*)\\}\\s*${tag}\\s*;`;
    const [, keyword, base = "", tagged, untagged = ""] = new RegExp(forms2).exec(text.systemText) ?? new RegExp(`enum( class)\\s+${tag}\\b`).exec(text.systemText) ?? [];
    const list2 = tagged ?? untagged;
    const enumerators = [...list2.matchAll(/(?:^|,)\s*([A-Za-z]\w*)/g)].flatMap(([, simpleName2 = ""]) => {
      const qualifiedName = `${name2}::${simpleName2}`;
      const value = text.probe.integer(qualifiedName);
      return value === void 0 ? [] : [{ name: simpleName2, qualifiedName, value }];
    });
    const scoped = keyword !== void 0;
    enums.set(name2, {
      name: name2,
      file: "",
      access: "public",
      scoped,
      fixed: scoped || base.includes(":"),
      enumerators
    });
  }
  return { kind: "enum", name: name2 };
}

// src/analyze/declarations/functions.ts
function readFunction(syntax) {
  const { declaration, declarator } = syntax;
  const { specifiers, role } = declaration;
  const { catalog } = syntax.scope;
  const nameNode = declaredName(declarator);
  if (!nameNode || nameNode.text.includes(":: *")) return void 0;
  const path = pathOf(nameNode);
  const last = path.pop() ?? { name: "" };
  const isFriend = specifiers.has("friend");
  const qualifier = path.length > 0 ? scopeOf(resolvePath(path, syntax.scope), catalog) : void 0;
  if (path.length > 0 && !qualifier) return void 0;
  const home = qualifier ?? (isFriend ? namespaceOf(syntax.scope) : homeOf(syntax.scope));
  const scope = qualifier && !isFriend ? movedInto(syntax.scope, qualifier) : syntax.scope;
  const { type, function: form } = applyDeclarator(syntax.base, declarator, scope);
  if (type.kind !== "function") return void 0;
  if (form && !declaration.body && !home.entry && isConstruction(form.node, scope)) return void 0;
  const declared = oldStyleParameters(declaration, form?.node, scope) ?? form?.parameters;
  const parameters = declared ?? type.parameters.map((part) => ({ type: part }));
  const isSpecial = last.name === "__operator" || last.name === "__destructor";
  const written = isSpecial ? declaration.name?.text ?? "" : last.name;
  const name2 = role === "conversion" ? `operator ${spellResolved(type.returns)}` : written;
  const explicit = last.arguments && resolveArguments(last.arguments, scope).map(spellArgument);
  const templateArguments = syntax.templateArguments ?? (isFriend ? void 0 : explicit);
  const isSpecialization = qualifier?.entry && !scope.instantiation && declaration.templates.length > 0;
  const specialized = isSpecialization ? home.tables.functionTemplates.get(name2)?.[0]?.pattern : void 0;
  const callable = {
    id: "",
    kind: role === "constructor" ? "constructor" : home.entry ? "method" : "function",
    name: name2,
    qualifiedName: home.prefix + name2,
    signature: "",
    ...home.entry ? { owner: home.entry.record.name } : {},
    parameters: parameters.map((parameter) => ({
      name: parameter.name ?? "",
      type: parameter.type.kind === "function" ? decayed(parameter.type) : parameter.type,
      hasDefault: parameter.default !== void 0
    })),
    returns: type.returns,
    variadic: type.variadic,
    access: isFriend ? "public" : strictest(home.access, specialized?.access ?? declaration.access),
    internal: home.internal || !home.entry && specifiers.has("static"),
    ...flagsOf(declaration, form?.node, home),
    annotations: []
  };
  callable.id = catalog.isCpp ? idOf(callable, templateArguments) : name2;
  if (scope.instantiation || templateArguments) {
    const canBeWritten = role === void 0 && templateArguments !== void 0;
    callable.template = {
      pattern: scope.instantiation ? patternOf(declaration, homeOf(scope)) : callable.id,
      arguments: canBeWritten ? templateArguments : [],
      guessed: scope.instantiation?.guessed ?? false
    };
  }
  const definition = declaration.body ? declaration : void 0;
  const defaults = parameters.map((parameter) => parameter.default);
  return { callable, scope, home, declarations: [declaration], definition, defaults };
}
var patternOf = ({ templates, head, name: name2 }, home) => `${home.patternPrefix}${name2?.text ?? ""}: ${[...templates, head].join(" ")}`;
function flagsOf({ specifiers, ending }, form, home) {
  const after = form?.children.filter((child) => child.role === void 0).map((child) => child.text) ?? [];
  const flags2 = {
    static: home.entry !== void 0 && specifiers.has("static"),
    const: after.includes("const"),
    refQualifier: after.find((text) => text === "&" || text === "&&"),
    noexcept: after.some((text) => /^(noexcept( \( true \))?|throw \( \))$/.test(text)),
    virtual: specifiers.has("virtual") || after.includes("override") || after.includes("final"),
    pure: ending === "0",
    deleted: ending === "delete",
    hiddenFriend: specifiers.has("friend")
  };
  return Object.fromEntries(Object.entries(flags2).filter(([, value]) => value));
}
function oldStyleParameters({ oldStyle, body: body2 }, form, scope) {
  const isBareName = (node) => node.field("type")?.type === "type_identifier" && node.children.length === 1;
  const list2 = form?.field("parameters")?.children ?? [];
  const areNames = list2.every(
    (node) => isBareName(node) && !node.text.endsWith("_t") && !lookUp(scope, "types", node.text)
  );
  if (!body2 || scope.catalog.isCpp || !(oldStyle || areNames)) return void 0;
  const types = /* @__PURE__ */ new Map();
  for (const item of oldStyle ?? []) {
    const node = item.kind === "declaration" ? scope.catalog.parse(item) : void 0;
    for (const declarator of node?.children.filter((child) => child.role === "declarator") ?? []) {
      const { name: name2, type } = applyDeclarator(baseTypeOf(node, scope), declarator, scope);
      types.set(name2?.text, type);
    }
  }
  return list2.map(({ text }) => ({ name: text, type: types.get(text) ?? INT }));
}
function qualifiersOf(callable) {
  return `${callable.const ? " const" : ""}${callable.refQualifier ? ` ${callable.refQualifier}` : ""}`;
}
var angled = (list2) => list2?.length ? `<${list2.join(", ")}>` : "";
function parameterListOf(callable) {
  const types = callable.parameters.map(({ type }) => spellResolved(decayed(type)));
  return `(${[...types, ...callable.variadic ? ["..."] : []].join(", ")})${qualifiersOf(callable)}`;
}
var idOf = (callable, templateArguments) => callable.qualifiedName + angled(templateArguments) + parameterListOf(callable);
function declareFunction(syntax) {
  const read = readFunction(syntax);
  if (!read) return syntax.declaration.body !== void 0 || syntax.declaration.specifiers.has("friend");
  const { home, ...entry } = read;
  const { catalog } = home;
  const { declaration } = syntax;
  const { callable } = entry;
  if (callable.qualifiedName === "main") {
    if (entry.definition) catalog.main = entry;
    return true;
  }
  const isFriendship = declaration.specifiers.has("friend") && !declaration.body;
  if (isFriendship && (home.entry || syntax.scope.instantiation)) return true;
  if (!syntax.templateArguments && callable.parameters.some(({ type }) => typesWithin(type).some(isAuto))) {
    return declareAbbreviatedTemplate(syntax);
  }
  const isOutOfLine = home.entry !== void 0 && homeOf(syntax.scope) !== home;
  if (isOutOfLine) declareMembers(home);
  const table = declaration.role === "destructor" ? catalog.destructors : catalog.functions;
  const earlier = table.get(callable.id) ?? (isOutOfLine ? soleMatch(callable, home) : void 0);
  if (earlier) {
    merge(earlier, entry, !syntax.scope.instantiation);
  } else {
    table.set(callable.id, entry);
    appendTo(home.tables.functions, callable.name, entry);
  }
  return true;
}
var isAuto = (type) => type.kind === "unknown" && type.name === "auto";
function declareAbbreviatedTemplate(syntax) {
  const scope = innerScope(syntax.scope, { instantiation: { guessed: true } });
  scope.tables.types.set("auto", { kind: "type", type: INT });
  return declareFunction({ ...syntax, scope, templateArguments: [] });
}
function soleMatch(callable, home) {
  const matches = (home.tables.functions.get(callable.name) ?? []).filter(
    ({ callable: other, definition }) => !definition && other.parameters.length === callable.parameters.length && other.const === callable.const && String(other.template?.arguments ?? "") === String(callable.template?.arguments ?? "")
  );
  return matches.length === 1 ? matches[0] : void 0;
}
function merge(entry, later, mayReplace) {
  if (entry.definition && later.definition && !mayReplace) return;
  const { callable } = entry;
  const next = later.callable;
  if (next.parameters.length > callable.parameters.length) callable.parameters = next.parameters;
  next.parameters.forEach(({ name: name2, hasDefault }, at2) => {
    const parameter = callable.parameters[at2];
    if (!parameter) return;
    if (later.definition ? name2 : !parameter.name) parameter.name = name2;
    parameter.hasDefault ||= hasDefault;
    entry.defaults[at2] ??= later.defaults[at2];
  });
  if (!next.hiddenFriend) delete callable.hiddenFriend;
  entry.declarations.push(...later.declarations);
  if (later.definition) Object.assign(entry, { definition: later.definition, scope: later.scope });
}
function inheritConstructors(base, derived) {
  const inherit2 = () => {
    declareMembers(base);
    const owner = derived.entry?.record.name ?? "";
    const name2 = simpleClassName(owner);
    for (const entry of [...base.tables.functions.values()].flat()) {
      const { kind, parameters, access } = entry.callable;
      const [first] = parameters;
      const isCopy = first && typesWithin(first.type).some((part) => "name" in part && part.name === entry.callable.owner);
      if (kind !== "constructor" || !first || isCopy || access !== "public") continue;
      const qualifiedName = derived.prefix + name2;
      const callable = { ...entry.callable, name: name2, owner, qualifiedName, access: derived.access };
      callable.id = idOf(callable);
      derived.catalog.inherited.push({ ...entry, callable, scope: derived, definition: void 0 });
    }
  };
  if (derived.instantiation?.postponed) derived.instantiation.postponed.push(inherit2);
  else inherit2();
}
function completeFunction({ callable, scope, declarations }) {
  const { catalog } = scope;
  const owner = catalog.records.get(callable.owner ?? "");
  callable.parameters.forEach((parameter, at2) => parameter.name ||= `arg${at2 + 1}`);
  const header = declarations.map((declaration) => catalog.headerOf(declaration)).find(Boolean);
  if (header !== void 0) callable.header = header;
  const notes = declarations.flatMap((declaration) => catalog.annotationsOf(declaration));
  callable.annotations = [.../* @__PURE__ */ new Set([...owner?.annotations ?? [], ...notes])];
  if (owner && !callable.virtual && overridesVirtual(callable, owner.scope)) callable.virtual = true;
  if (catalog.isCpp && callable.access === "public" && typesWithin(callable.returns).some(isUnknown)) {
    callable.returns = askType(`__decltype(${sampleCall(callable)})`, scope) ?? callable.returns;
  }
  callable.signature = signatureOf(callable);
}
var isUnknown = (type) => type.kind === "unknown";
function overridesVirtual(callable, scope) {
  const overridden = ({ callable: other }) => other.virtual === true && parameterListOf(other) === parameterListOf(callable);
  return (scope.entry?.bases ?? []).some(
    (base) => base.scope.tables.functions.get(callable.name)?.some(overridden) || overridesVirtual(callable, base.scope)
  );
}
function sampleCall(callable) {
  const values = callable.parameters.map(
    ({ type }) => `askeleton_value< ${spellResolved(decayed(type))} >()`
  );
  const call = `${angled(callable.template?.arguments)}(${values.join(", ")})`;
  if (callable.owner === void 0)
    return (callable.hiddenFriend ? callable.name : callable.qualifiedName) + call;
  const object = `${callable.const ? "const " : ""}${callable.owner}${callable.refQualifier ?? "&"}`;
  return `askeleton_value< ${object} >().${callable.name}${call}`;
}
function signatureOf(callable) {
  const parameters = callable.parameters.map(({ type, name: name2 }) => spell(type, name2));
  const list2 = [...parameters, ...callable.variadic ? ["..."] : []].join(", ");
  const declarator = `${callable.qualifiedName}${angled(callable.template?.arguments)}(${list2})`;
  const isConversion = callable.name === `operator ${spellResolved(callable.returns)}`;
  const hasReturnType = callable.kind !== "constructor" && !isConversion;
  return (hasReturnType ? spell(callable.returns, declarator) : declarator) + qualifiersOf(callable);
}

// src/analyze/declarations/function-templates.ts
var CONDITION = /(en|dis)able_if/;
function syntaxOf({ declaration }, scope) {
  const node = scope.catalog.parse(declaration);
  const declarator = node?.field("declarator");
  return node && declarator && { declaration, declarator, base: baseTypeOf(node, scope), scope };
}
function declareFunctionTemplate(form) {
  const { specifiers, body: body2 } = form.declaration;
  const syntax = syntaxOf(form, bindPlaceholders(form));
  const pattern = syntax && readFunction(syntax);
  if (!pattern || specifiers.has("friend") && !body2) return;
  const { home, callable } = pattern;
  const name2 = form.declaration.name?.text ?? callable.name;
  const key = `${form.parameters.length} ${callable.id}`;
  const earlier = home.tables.functionTemplates.get(name2)?.find((other) => other.key === key && body2 && !other.forms.some(({ declaration }) => declaration.body));
  if (earlier) {
    earlier.forms.push(form);
    return;
  }
  const template = { name: name2, home, key, pattern: callable, forms: [form], uses: [] };
  appendTo(home.tables.functionTemplates, name2, template);
  home.catalog.functionTemplates.push(template);
}
function noteCall(template, written, values) {
  const { parameters } = template.pattern;
  const [form] = template.forms;
  const required = parameters.filter(({ hasDefault }) => !hasDefault).length;
  if (!form || values.length < required || values.length > parameters.length) return;
  const found = [...written];
  parameters.forEach(({ type }, at2) => {
    const value = values[at2];
    if (!value || !isDependent(type)) return;
    const actual = type.kind === "reference" && value.kind !== "array" ? withoutConst(value) : decayed(value);
    deduce([withoutConst(withoutReference(type))], [actual], found, form.scope.catalog);
  });
  const isComplete = Object.keys(found).length === found.length && !found.some(isDependent);
  if (isComplete && found.length > 0 && bind(form, found, { quiet: true })) template.uses.push(found);
}
function noteInstantiation(node, scope) {
  const { name: name2, type } = applyDeclarator(baseTypeOf(node, scope), node.field("declarator"), scope);
  const tag = (node.field("type") ?? node).field("name");
  if (!name2 && tag) typeNamed(pathOf(tag), scope);
  const last = name2 && pathOf(name2).at(-1);
  if (!last || type.kind !== "function") return;
  const written = last.arguments ? resolveArguments(last.arguments, scope) : [];
  for (const template of lookUp(scope, "functionTemplates", last.name) ?? []) {
    noteCall(template, written, type.parameters.map(withoutReference));
  }
}
function listFunctionInstances(template) {
  const { name: name2, home, forms: forms2 } = template;
  const [first] = forms2;
  if (!first) return;
  const configured = forms2.flatMap((form) => configuredArguments([home.prefix + name2, name2], form));
  const enabled = (lists) => distinct(lists).filter((list2) => !isDisabled(first, list2));
  const known = configured.length > 0 ? enabled(configured) : enabled(template.uses).slice(0, MOST_USED_INSTANCES);
  const guessed = known.length === 0 || home.instantiation?.guessed === true;
  for (const list2 of known.length > 0 ? known : enabled(guessedArguments(first))) {
    const complete = bind(first, list2)?.arguments ?? [];
    for (const form of forms2) {
      const bound = bind(form, complete, { instantiation: { guessed } });
      const syntax = bound && syntaxOf(form, innerScope(bound.scope));
      if (syntax) declareFunction({ ...syntax, templateArguments: list2.map(spellArgument) });
    }
  }
}
function isDisabled(form, list2) {
  if (![form.declaration.head, ...form.declaration.templates].some((text) => CONDITION.test(text)))
    return false;
  const { scope, arguments: complete = [] } = bind(form, list2) ?? {};
  const syntax = scope && syntaxOf(form, scope);
  if (!scope || !syntax) return false;
  const types = [
    applyDeclarator(syntax.base, syntax.declarator, scope).type,
    ...form.parameters.filter(({ kind }) => kind === "value").map(({ node }) => baseTypeOf(node, scope)),
    ...complete.filter((argument) => typeof argument !== "string")
  ];
  return types.flatMap(typesWithin).some((type) => type.kind === "unknown" && CONDITION.test(type.name));
}

// src/analyze/declarations/variables.ts
var isReadOnly = (type) => type.kind === "array" ? isReadOnly(type.of) : !!type.const;
function nodesAfter(declarator) {
  const siblings = declarator.parent?.children ?? [];
  const rest = siblings.slice(siblings.indexOf(declarator) + 1);
  const next = rest.findIndex((node) => node.role === "declarator");
  return next < 0 ? rest : rest.slice(0, next);
}
function initializerOf(declarator) {
  return declarator.field("value") ?? nodesAfter(declarator).find((node) => /^(default_)?value$/.test(node.role ?? ""));
}
function constantOf(type, initializer, scope) {
  const folded = isReadOnly(type) || type.kind === "pointer" && type.to.const ? fold(initializer, scope) : void 0;
  return type.kind === "unknown" ? folded : convert(folded, type);
}
function declareVariable(declaration, declarator, base, outer) {
  const { catalog } = outer;
  const { specifiers, access } = declaration;
  const nameNode = declaredName(declarator);
  const path = nameNode && !nameNode.text.includes("*") ? pathOf(nameNode).slice(0, -1) : [];
  const qualifier = path.length > 0 ? scopeOf(resolvePath(path, outer), catalog) : void 0;
  const scope = qualifier ? movedInto(outer, qualifier) : outer;
  const home = homeOf(scope);
  const declared = applyDeclarator(base, declarator, scope);
  const name2 = declared.name ? pathOf(declared.name).at(-1)?.name ?? "" : "";
  if (!name2) return;
  const spelling = home.prefix + name2;
  const initializer = initializerOf(declarator) ?? (declaration.ending || declaration.body ? declarator : void 0);
  let type = declared.function ? base : declared.type;
  if (home.entry && !qualifier && !specifiers.has("static")) {
    const width = nodesAfter(declarator).find((node) => node.type === "bitfield_clause")?.children[1];
    const bits = width && { bits: Number(integerValue(width, scope) ?? 1) };
    home.entry.record.fields.push({ name: name2, type, access, ...bits, hasInitializer: initializer !== void 0 });
    home.tables.variables.set(name2, { type, spelling });
    catalog.fields.add(declaration);
    if (initializer) home.entry.initializers.push(declaration);
    return;
  }
  const known = home.tables.variables.get(name2);
  const isVisible = qualifier?.entry ? known?.global !== void 0 : strictest(home.access, access) === "public";
  const isOpen2 = typesWithin(type).some(
    (part) => part.kind === "unknown" || part.kind === "array" && !part.length
  );
  if (isOpen2 && initializer && isVisible && !scope.instantiation) {
    type = askType(catalog.isCpp ? `__decltype(${spelling})` : spelling, scope) ?? type;
  }
  if (specifiers.has("constexpr")) type = withQualifier(type, "const");
  const variable = {
    type,
    spelling,
    constant: constantOf(type, initializer, scope) ?? known?.constant
  };
  const isWhole = type.kind === "integer" || type.kind === "enum";
  if (!variable.constant && initializer && isWhole && type.const && catalog.isCpp && !scope.instantiation) {
    const value = catalog.text.probe.integer(spelling);
    if (value !== void 0) variable.constant = integer(value);
  }
  home.tables.variables.set(name2, variable);
  const isDefinition2 = initializer !== void 0 || !(specifiers.has("extern") || home.entry && !qualifier);
  catalog.noteData(name2, isDefinition2 ? declaration : void 0);
  if (home.entry || !(home.internal || specifiers.has("static"))) catalog.linkedData.add(name2);
  if (!isVisible) return;
  variable.global = spelling;
  const earlier = catalog.globals.get(spelling);
  const isLocalConstant = catalog.isCpp && isReadOnly(type) && !specifiers.has("extern") && !specifiers.has("inline");
  const internal = earlier?.internal ?? (home.internal || !home.entry && (specifiers.has("static") || isLocalConstant));
  const header = earlier?.header ?? catalog.headerOf(declaration);
  catalog.globals.set(spelling, {
    name: spelling,
    type,
    internal,
    ...header === void 0 ? {} : { header }
  });
}

// src/analyze/declarations/declare.ts
function declareAll(items, scope) {
  for (const item of items) {
    if (item.kind === "namespace") declareAll(item.items, openNamespace(item, scope));
    else declare(item, scope);
  }
}
function openNamespace({ name: name2, inline }, parent) {
  const known = parent.tables.types.get(name2);
  if (known?.kind === "namespace") return known.scope;
  const prefix = name2 ? `${parent.prefix}${name2}::` : parent.prefix;
  const internal = parent.internal || !name2;
  const scope = innerScope(parent, { kind: "namespace", prefix, patternPrefix: prefix, internal });
  parent.tables.types.set(name2, { kind: "namespace", scope });
  if (inline || !name2) parent.inherited.push(scope);
  return scope;
}
function declare(declaration, scope, bound = 0) {
  const { head, specifiers, body: body2 } = declaration;
  if (specifiers.has("friend") && !declaration.name) return;
  const node = scope.catalog.parse(declaration);
  if (!node) return declareUnreadable(declaration, scope);
  if (specifiers.has("template")) return noteInstantiation(node, scope);
  const header = declaration.templates.slice(bound).find((text) => text !== "template < >");
  const postponed = homeOf(scope).kind === "record" ? scope.instantiation?.postponed : void 0;
  const isFunction = body2 !== void 0 || !specifiers.has("typedef") && isPrototype(node, scope);
  if (postponed && isFunction) {
    postponed.push(() => declare(declaration, scope, bound));
  } else if (header !== void 0) {
    declareTemplate(declaration, node, header, scope, isFunction, bound);
  } else if (/^(using|namespace) /.test(head) && scope.catalog.isCpp) {
    declareUsing(node, scope, declaration);
  } else {
    declareNames(node, declaration, scope);
  }
}
function declareUnreadable(declaration, scope) {
  const { head, access, specifiers } = declaration;
  const isField = !declaration.name && !specifiers.has("static") && !specifiers.has("typedef") && !head.startsWith("using ");
  const name2 = head.includes(" : ") ? void 0 : /(\w+)[^A-Za-z_]*$/.exec(head.replace(/ = .*/, ""))?.[1];
  if (!isField || name2 === void 0 || declaration.templates.length > 0) return;
  const type = { kind: "unknown", name: head };
  homeOf(scope).entry?.record.fields.push({ name: name2, type, access, hasInitializer: head.includes(" = ") });
}
function isPrototype(node, scope) {
  let last = declaredName(node.field("declarator"))?.parent;
  while (last?.type === "parenthesized_declarator") last = last.parent;
  return last?.type === "function_declarator" && (scope.kind === "record" || !isConstruction(last, scope));
}
function declareTemplate(declaration, node, header, scope, isFunction, bound) {
  const template = templateOf(declaration, header, scope);
  if (!template) return;
  const specifier = node.field("type") ?? node;
  const name2 = node.field("declarator") ? declaredName(node.field("declarator")) : specifier.field("name");
  if (node.type === "alias_declaration") {
    const alias = node.field("name")?.text ?? "";
    homeOf(scope).tables.types.set(alias, {
      kind: "alias template",
      name: alias,
      template,
      target: specifier
    });
    scope.catalog.noteData(alias, declaration);
  } else if (!name2 || bound === 0 && noteOutOfLineMember(pathOf(name2), template)) {
    return;
  } else if (isFunction) {
    declareFunctionTemplate(template);
  } else if (node.field("declarator")) {
    scope.catalog.noteData(pathOf(name2).at(-1)?.name ?? "", declaration);
  } else {
    declareClassTemplate(pathOf(name2), template);
  }
}
function declareUsing(node, scope, declaration) {
  const { catalog } = scope;
  const home = declaration ? homeOf(scope) : scope;
  const name2 = node.field("name")?.text ?? "";
  const target = node.field("type") ?? node.children.at(-1);
  if (!target) return;
  if (node.type === "alias_declaration") {
    return declareAlias(name2, typeOfDescriptor(target, scope), scope, declaration);
  }
  const isNamespace = node.child("namespace", "enum") !== void 0;
  const path = isNamespace ? target.text.split("::").map((step) => ({ name: step.trim() })) : pathOf(target);
  const named = resolvePath(path, scope);
  if (node.type === "namespace_alias_definition") {
    home.tables.types.set(name2, named);
  } else if (isNamespace) {
    const members = scopeOf(named, catalog);
    if (members) home.inherited.push(members);
    if (!members || members.prefix === "std::") home.systemNamespaces.push(spellName(named));
  } else {
    const member = path.at(-1)?.name ?? "";
    const owner = scopeOf(resolvePath(path.slice(0, -1), scope), catalog);
    if (owner?.entry && member === path.at(-2)?.name) return inheritConstructors(owner, home);
    const variable = variableNamed(path, scope);
    if (variable) home.tables.variables.set(member, variable);
    else if (!owner || !findMember(owner, "functions", member)) home.tables.types.set(member, named);
  }
}
function declareAlias(name2, target, scope, declaration) {
  const { catalog } = scope;
  if (!declaration) {
    scope.tables.types.set(name2, { kind: "type", type: target });
    return;
  }
  const home = homeOf(scope);
  const alias = home.prefix + name2;
  const isNameable2 = strictest(home.access, declaration.access) === "public";
  const type = isNameable2 && alias !== spellResolved(target) ? { ...target, alias } : target;
  home.tables.types.set(name2, { kind: "type", type });
  catalog.noteData(name2, declaration);
  if (isNameable2 && !scope.instantiation && !catalog.aliases.has(alias)) {
    catalog.aliases.set(alias, { name: alias, file: catalog.fileOf(declaration), type: target });
  }
}
function declareNames(node, declaration, scope) {
  const declarators = node.children.filter((child) => child.role === "declarator");
  const specifier = node.field("type") ?? node;
  const defined = declareTagged(specifier, declarators, declaration, scope);
  if (declarators.length === 0) {
    if (defined?.kind === "record" && !specifier.field("name"))
      declareAnonymousMember(defined, declaration, scope);
    return;
  }
  const isTypedef = declaration.specifiers.has("typedef");
  const base = baseTypeOf(node, scope, defined);
  for (const declarator of declarators) {
    if (isTypedef) {
      const { name: name2, type } = applyDeclarator(base, declarator, scope);
      if (name2) declareAlias(name2.text, type, scope, declaration);
    } else if (!declareFunction({ declaration, declarator, base, scope })) {
      declareVariable(declaration, declarator, base, scope);
    }
  }
}
function declareTagged(specifier, declarators, declaration, scope) {
  if (!/^(struct|class|union|enum)_specifier$/.test(specifier.type)) return void 0;
  if (declarators.length > 0 && !specifier.field("body")) return void 0;
  const isTypedef = declaration.specifiers.has("typedef");
  const typedef = isTypedef ? declarators.find((node) => node.type.endsWith("identifier")) : void 0;
  const first = declaration.record?.members[0];
  const firstMember = first?.kind === "declaration" ? first.head : specifier.field("body")?.text;
  const hint = declaredName(declarators[0])?.text ?? firstMember?.match(/\w+/g)?.slice(0, 3).join(" ") ?? "";
  const around = scope.catalog.isCpp ? "" : homeOf(scope).entry?.record.name;
  const madeUp = `(unnamed ${hint}${around ? ` in ${around}` : ""})`;
  const fallback = { name: typedef?.text ?? madeUp, anonymous: !typedef };
  const declareIt = specifier.type === "enum_specifier" ? declareEnum : declareRecord;
  return declareIt(specifier, declaration, scope, fallback);
}
function declareAnonymousMember(type, { access }, scope) {
  const home = homeOf(scope);
  const members = scope.catalog.records.get(type.name)?.scope;
  if (members) home.inherited.push(members);
  home.entry?.record.fields.push({ name: "", type, access, hasInitializer: false });
}

// src/analyze/declarations/class-templates.ts
var LONGEST_NAME = 300;
var MOST_INSTANCES = 200;
var DEEPEST_INSTANTIATION = 24;
function findTemplate(path, scope) {
  const named = resolvePath(
    path.map((step, at2) => at2 === path.length - 1 ? { name: step.name } : step),
    scope
  );
  return named.kind === "class template" || named.kind === "type" ? named.template : void 0;
}
function declareClassTemplate(path, form) {
  const { catalog } = form.scope;
  const { name: name2, arguments: pattern } = path.at(-1) ?? { name: "" };
  const home = homeOf(form.scope);
  const own = home.tables.types.get(name2);
  let template = own?.kind === "class template" ? own.template : void 0;
  if (path.length > 1 || pattern) template = findTemplate(path, form.scope);
  if (!template) {
    const qualifier = path.length > 1 ? `${spellName(resolvePath(path.slice(0, -1), form.scope))}::` : home.prefix;
    const qualifiedName = qualifier + name2;
    template = { name: name2, qualifiedName, first: form, partials: [], outOfLine: [], instances: [] };
    if (pattern) template.foreign = true;
    else home.tables.types.set(name2, { kind: "class template", template });
    catalog.classTemplates.push(template);
  }
  if (!form.declaration.record) return;
  catalog.noteData(name2, form.declaration);
  if (pattern) template.specialized = true;
  if (pattern) template.partials.push({ ...form, arguments: pattern });
  else template.primary = form;
}
function noteOutOfLineMember(path, form) {
  const at2 = path.slice(0, -1).findIndex((step) => step.arguments);
  const pattern = path[at2]?.arguments;
  const template = pattern && findTemplate(path.slice(0, at2 + 1), form.scope);
  if (!pattern || !template || !resolveArguments(pattern, bindPlaceholders(form)).some(isDependent))
    return false;
  template.outOfLine.push({ ...form, arguments: pattern });
  return true;
}
function instanceOf(template, given, user) {
  const { catalog } = user;
  const settled = template.specialized && !user.quiet ? given.map((one) => evaluated(one, catalog)) : given;
  const list2 = template.foreign ? settled : bind(template.first, settled, { quiet: user.quiet })?.arguments ?? settled;
  const key = template.name + spellArguments(list2);
  const name2 = template.qualifiedName + spellArguments(list2);
  if (catalog.records.has(name2)) return { kind: "record", name: name2 };
  if (list2.some(isDependent)) return systemType(template.qualifiedName, list2, user);
  if (name2.length > LONGEST_NAME || template.instances.length >= MOST_INSTANCES)
    return { kind: "unknown", name: name2 };
  const { declaration, scope } = template.first;
  const home = { ...homeOf(scope), prefix: name2.slice(0, -key.length) };
  const parts2 = list2.flatMap((argument) => typeof argument === "string" ? [] : typesWithin(argument));
  const accesses = parts2.flatMap((part) => {
    const declared = "name" in part ? catalog.records.get(part.name)?.record ?? catalog.enums.get(part.name) : void 0;
    return declared ? [declared.access] : [];
  });
  const entry = newRecord(
    home,
    key,
    keywordOf(specifierOf(template.first)),
    strictest(declaration.access, ...accesses)
  );
  entry.instance = { template, arguments: list2, filled: false };
  entry.scope.instantiation = { guessed: user.instantiation?.guessed ?? false, postponed: [] };
  template.instances.push(entry);
  return { kind: "record", name: name2 };
}
function evaluated(argument, { text }) {
  if (typeof argument !== "string" || !argument.startsWith("(") || isDependent(argument)) return argument;
  return text.probe.integer(argument)?.toString() ?? argument;
}
function specifierOf({ declaration, scope }) {
  const node = scope.catalog.parse(declaration);
  return node?.field("type") ?? node;
}
function match(form, actual) {
  const patterns = resolveArguments(form.arguments, bindPlaceholders(form));
  const found = [];
  const fixed = form.parameters.at(-1)?.pack && /\.\.\. >$/.test(form.arguments.text) ? patterns.length - 1 : patterns.length;
  if (!deduce(patterns.slice(0, fixed), actual.slice(0, fixed), found, form.scope.catalog)) return void 0;
  if (fixed < patterns.length) found.push(...actual.slice(fixed));
  return Object.keys(found).length === found.length ? found : void 0;
}
function membersOf(type, catalog) {
  const entry = type.kind === "record" ? catalog.records.get(type.name) : void 0;
  if (entry) fill(entry);
  return entry?.scope;
}
function fill(entry, chosen) {
  const { instance: instance2, scope } = entry;
  const { catalog } = scope;
  if (!instance2 || instance2.filled || catalog.depth > DEEPEST_INSTANTIATION) return;
  const { template } = instance2;
  const fitting = template.partials.flatMap((form) => {
    const found = match(form, instance2.arguments);
    return found ? [{ form, arguments: found }] : [];
  });
  const choice = chosen ?? fitting.at(-1) ?? (template.primary && { form: template.primary, arguments: instance2.arguments });
  const bound = choice && bind(choice.form, choice.arguments);
  const specifier = choice && specifierOf(choice.form);
  if (!choice || !bound || !specifier) return;
  instance2.filled = true;
  instance2.from = choice.form;
  scope.parent = bound.scope;
  scope.patternPrefix = `${homeOf(choice.form.scope).patternPrefix}${specifier.field("name")?.text ?? ""}::`;
  catalog.depth++;
  defineRecord(entry, specifier, choice.form.declaration);
  catalog.depth--;
}
function declareMembers(scope) {
  const { instantiation } = scope;
  const postponed = instantiation?.postponed;
  if (!instantiation || !postponed) return;
  instantiation.postponed = void 0;
  for (const declareMember of postponed) declareMember();
  let outer = scope;
  while (outer && !(outer.kind === "record" && outer.entry?.instance)) outer = outer.parent;
  const instance2 = outer?.entry?.instance;
  if (!instance2?.from) return;
  const patternOf2 = (form) => form.arguments ? spellArguments(resolveArguments(form.arguments, bindPlaceholders(form))) : "";
  const partialPatterns = instance2.template.partials.map(patternOf2);
  for (const form of instance2.template.outOfLine) {
    const pattern = patternOf2(form);
    const belongs = pattern === patternOf2(instance2.from) || !patternOf2(instance2.from) && !partialPatterns.includes(pattern);
    const found = belongs ? match(form, instance2.arguments) : void 0;
    const bound = found && bind(form, found, { instantiation });
    if (bound) declare(form.declaration, bound.scope, 1);
  }
}
function listUsedInstances(template) {
  const { first } = template;
  const configured = configuredArguments([template.qualifiedName, template.name], template.primary ?? first);
  const wanted = configured.map(
    (list2) => membersOf(instanceOf(template, list2, first.scope), first.scope.catalog)?.entry
  );
  const counts = /* @__PURE__ */ new Map();
  for (const entry of wanted.length > 0 ? wanted : [...template.instances]) {
    if (!entry || entry.record.access !== "public") continue;
    fill(entry);
    const count = (counts.get(entry.instance?.from) ?? 0) + 1;
    counts.set(entry.instance?.from, count);
    if (wanted.length > 0 || count <= MOST_USED_INSTANCES) declareMembers(entry.scope);
  }
}
function listGuessedInstances(template) {
  for (const form of [...template.primary ? [template.primary] : [], ...template.partials]) {
    const isListed = ({ instance: instance2, scope }) => instance2?.from === form && !scope.instantiation?.postponed;
    if (template.instances.some(isListed) || !hasFunctions(form)) continue;
    const pattern = template.partials.find((partial) => partial === form)?.arguments;
    for (const list2 of guessedArguments(
      pattern ? form : { ...form, parameters: template.first.parameters }
    )) {
      const changes = { instantiation: { guessed: true } };
      const bound = bind(pattern ? form : template.first, list2, changes);
      const type = bound && instanceOf(template, pattern ? resolveArguments(pattern, bound.scope) : list2, bound.scope);
      const entry = type?.kind === "record" ? form.scope.catalog.records.get(type.name) : void 0;
      if (!entry || !bound) continue;
      fill(entry, pattern && { form, arguments: bound.arguments });
      if (entry.instance?.from === form) declareMembers(entry.scope);
    }
  }
}
function hasFunctions({ declaration }) {
  return [...everyDeclaration([declaration])].some((member) => member.declaration.name);
}

// src/analyze/bodies/expressions.ts
var DEEPEST_EXPRESSION2 = 200;
var NAME = /^(identifier|qualified_identifier|template_function)$/;
var isName = (node) => NAME.test(node.type);
var operatorOf = (node) => node.field("operator")?.text ?? "";
var argumentsOf = (call) => call.field("arguments")?.children ?? [];
function simpleNameOf(node) {
  const name2 = node.type === "field_expression" ? node.field("field") : node;
  return (name2 && pathOf(name2).at(-1)?.name.replace(/ (?![a-z])/g, "")) ?? "";
}
function indexByName(entries) {
  const byName2 = /* @__PURE__ */ new Map();
  for (const entry of entries) appendTo(byName2, entry.callable.name, entry);
  return byName2;
}
var Expressions = class {
  constructor(catalog, byName2) {
    this.catalog = catalog;
    this.byName = byName2;
  }
  catalog;
  byName;
  types = /* @__PURE__ */ new Map();
  depth = 0;
  /** Never a reference. */
  typeOf(node, scope) {
    if (!node || this.depth > DEEPEST_EXPRESSION2) return void 0;
    if (!this.types.has(node)) {
      this.depth++;
      const type = this.workOutType(node, scope);
      this.depth--;
      this.types.set(
        node,
        type && withoutReference(type).kind !== "unknown" ? withoutReference(type) : void 0
      );
    }
    return this.types.get(node);
  }
  workOutType(node, scope) {
    const cast = castOf(node, scope);
    if (cast) return cast.type();
    if (isName(node)) return variableNamed(pathOf(node), scope)?.type;
    const operand = (role) => this.typeOf(node.field(role), scope);
    const overloaded = this.operatorCallees(node, scope)[0]?.callable.returns;
    if (overloaded && node.type !== "field_expression") return overloaded;
    switch (node.type) {
      case "this":
        return scope.entry && { kind: "pointer", to: { kind: "record", name: scope.entry.record.name } };
      case "field_expression": {
        const members = this.membersOf(this.receiverOf(node, scope));
        return members && findMember(members, "variables", simpleNameOf(node))?.type;
      }
      case "pointer_expression": {
        const type = operand("argument");
        return operatorOf(node) === "*" ? elementOf(type) : type && { kind: "pointer", to: type };
      }
      case "subscript_expression":
        return elementOf(operand("argument"));
      case "call_expression": {
        const [callee] = this.calleesOf(node, scope);
        const made = this.typeCalled(node, scope);
        return made ?? callee?.callable.returns;
      }
      case "new_expression":
        return { kind: "pointer", to: baseTypeOf(node, scope) };
      case "compound_literal_expression":
        return this.catalog.isCpp ? baseTypeOf(node, scope) : void 0;
      case "parenthesized_expression":
        return this.typeOf(node.children[0], scope);
      case "conditional_expression":
        return operand("consequence");
      case "update_expression":
      case "unary_expression":
        return operatorOf(node) === "!" ? { kind: "bool" } : operand("argument");
      case "assignment_expression":
        return operand("left");
      case "binary_expression":
        if (/^([<>]=?|[=!]=|&&|\|\|)$/.test(operatorOf(node))) return { kind: "bool" };
        return operand("right")?.kind === "float" && operatorOf(node) !== "<<" ? operand("right") : operand("left");
      default:
        return literalType(node, scope);
    }
  }
  membersOf(type) {
    return type && membersOf(type, this.catalog);
  }
  /** The type of the object that `a.b` or `a->b` looks into. */
  receiverOf(access, scope) {
    const type = this.typeOf(access.field("argument"), scope);
    if (operatorOf(access) !== "->") return type;
    return elementOf(this.operatorCallees(access, scope)[0]?.callable.returns ?? type);
  }
  /** The class that a call such as `Box(1, 2)` or `std::make_unique<Box>(1, 2)` makes. */
  typeCalled(call, scope) {
    const callee = call.field("function");
    if (!callee || !this.catalog.isCpp || !isName(callee)) return void 0;
    const path = pathOf(callee);
    const maker = /^make_(unique|shared)$/.exec(path.at(-1)?.name ?? "");
    const made = maker && path.at(-1)?.arguments?.child("type_descriptor");
    if (made) return { kind: "library", name: `std::${maker[1]}_ptr`, arguments: [baseTypeOf(made, scope)] };
    const named = resolvePath(path, scope);
    return named.kind === "type" && (named.type.kind !== "library" || !this.catalog.isCpp) ? named.type : void 0;
  }
  /** The functions that a name may stand for. */
  functionsNamed(name2, scope) {
    const simpleName2 = simpleNameOf(name2);
    const everywhere = this.byName.get(simpleName2);
    if (!everywhere || !this.catalog.isCpp) return everywhere ?? [];
    const path = pathOf(name2).slice(0, -1);
    if (path.length > 0) {
      const qualifier = resolvePath(path, scope);
      const members = scopeOf(qualifier, this.catalog);
      if (members) return findMember(members, "functions", simpleName2) ?? everywhere.filter(isTemplate);
      return path[0]?.name === "std" ? [] : everywhere.filter(({ callable }) => callable.owner !== void 0);
    }
    const visible = lookUp(scope, "functions", simpleName2) ?? [];
    if (visible[0]?.callable.owner !== void 0) return this.withOverriders(visible);
    return everywhere.filter((entry) => entry.callable.kind === "function" || entry.callable.unusable);
  }
  withOverriders(methods) {
    const virtual = methods.find(({ callable }) => callable.virtual);
    if (!virtual) return methods;
    const derives = (entry) => entry?.bases.some((base) => base.record.name === virtual.callable.owner || derives(base)) ?? false;
    const namesakes = this.byName.get(virtual.callable.name) ?? [];
    return [
      ...methods,
      ...namesakes.filter(({ callable }) => derives(this.catalog.records.get(callable.owner ?? "")))
    ];
  }
  methodsOf(receiver, name2) {
    const everywhere = this.byName.get(name2) ?? [];
    if (!receiver) return everywhere.filter(({ callable }) => callable.kind === "method");
    const members = this.membersOf(receiver);
    if (!members) return [];
    const found = findMember(members, "functions", name2);
    return found ? this.withOverriders(found) : everywhere.filter((entry) => isTemplate(entry) && entry.callable.owner);
  }
  constructorsOf(type, values, scope) {
    if (type?.kind === "array") return this.constructorsOf(type.of, void 0, scope);
    const members = this.membersOf(type);
    if (!members?.entry) return [];
    const name2 = simpleClassName(members.entry.record.name);
    const found = members.instantiation?.postponed ? this.byName.get(name2) : members.tables.functions.get(name2);
    return values ? this.narrow(found ?? [], values, scope) : found ?? [];
  }
  calleesOf(call, scope) {
    const callee = call.field("function");
    const values = argumentsOf(call);
    if (!callee) return [];
    const made = this.typeCalled(call, scope);
    if (made) return this.constructorsOf(made.kind === "library" ? elementOf(made) : made, values, scope);
    if (!this.catalog.isCpp) {
      return callee.type === "identifier" && !lookUp(scope, "variables", callee.text) ? this.functionsNamed(callee, scope) : [];
    }
    const object = this.typeOf(callee, scope);
    if (object) return this.narrow(this.methodsOf(object, "operator()"), values, scope);
    if (callee.type === "field_expression") {
      return this.narrow(this.methodsOf(this.receiverOf(callee, scope), simpleNameOf(callee)), values, scope);
    }
    return isName(callee) ? this.narrow(this.functionsNamed(callee, scope), values, scope) : [];
  }
  /** The overloaded operators that an expression may call. */
  operatorCallees(node, scope) {
    if (!this.catalog.isCpp) return [];
    const name2 = `operator${node.type === "subscript_expression" ? "[]" : operatorOf(node)}`;
    const candidates2 = this.byName.get(name2);
    const first = node.field("left") ?? node.field("argument");
    if (!candidates2 || !first) return [];
    const second = node.field("right") ?? node.field("indices")?.children[0];
    const rest = second ? [second] : [];
    const types = [first, ...rest].map((operand) => this.typeOf(operand, scope));
    if (!types.some((type) => type?.kind === "record" || type?.kind === "enum")) return [];
    const methods = types[0]?.kind === "record" ? this.methodsOf(types[0], name2) : [];
    const free = candidates2.filter(({ callable }) => callable.kind === "function");
    if (node.type === "update_expression") return [...methods, ...free];
    const fitting = free.filter(({ callable }) => mayTake(callable.parameters[0]?.type, types[0]));
    return [...this.narrow(methods, rest, scope), ...this.narrow(fitting, [first, ...rest], scope)];
  }
  /** Keeps the overloads that take this many arguments, and of those the ones that fit them best. */
  narrow(candidates2, values, scope) {
    const isOpenEnded = values.at(-1)?.type === "parameter_pack_expansion";
    const counted = candidates2.filter(({ callable: { parameters, variadic, template } }) => {
      if (isOpenEnded || template && values.length > parameters.length) return true;
      const isMissing = parameters[values.length]?.hasDefault === false;
      return !isMissing && (variadic || values.length <= parameters.length);
    });
    if (counted.length < 2) return counted;
    const types = values.map((value) => this.typeOf(value, scope));
    for (const fits of types.includes(void 0) ? [mayTake] : [isSame, mayTake]) {
      const fitting = counted.filter(
        ({ callable }) => types.every((type, at2) => fits(callable.parameters[at2]?.type, type))
      );
      if (fitting.length > 0)
        return [.../* @__PURE__ */ new Set([...fitting, ...fits === isSame ? [] : counted.filter(isTemplate)])];
    }
    return counted;
  }
};
var isTemplate = ({ callable }) => callable.template !== void 0;
var bare = (type) => spellResolved(decayed(withoutReference(type))).replaceAll("const ", "");
function isSame(parameter, value) {
  return !parameter || !value || bare(parameter) === bare(value);
}
function mayTake(parameter, value) {
  if (!parameter || !value) return true;
  const wanted = decayed(withoutReference(parameter)).kind;
  const given = decayed(value).kind;
  const isNumber = (kind) => kind === "integer" || kind === "float";
  if (wanted === "enum") return given === "record" || isSame(parameter, value);
  return !(wanted === "pointer" && given === "float") && !(isNumber(wanted) && (given === "pointer" || given === "library"));
}
function elementOf(type) {
  if (type?.kind === "pointer") return type.to;
  if (type?.kind === "array") return type.of;
  if (type?.kind !== "library" || !type.name.startsWith("std::") || type.name.includes("map"))
    return void 0;
  const [first] = type.arguments;
  return typeof first === "object" ? first : void 0;
}
function literalType(node, scope) {
  if (node.type === "true" || node.type === "false") return { kind: "bool" };
  const character = builtinType("char", scope);
  if (node.type === "char_literal") return character;
  if (node.type.includes("string")) return { kind: "pointer", to: { ...character, const: true } };
  const constant = node.type === "number_literal" ? fold(node, scope) : void 0;
  if (!constant) return void 0;
  if (!("bits" in constant)) return builtinType(/f$/i.test(node.text) ? "float" : "double", scope);
  return builtinType(`${constant.signed ? "" : "unsigned "}${constant.bits > 32 ? "long" : "int"}`, scope);
}

// src/analyze/graph.ts
function calleesFirst(nodes, edgesOf2) {
  const groups = [];
  const order = /* @__PURE__ */ new Map();
  const open = [];
  const path = [];
  const enter = (node) => {
    path.push({ node, edges: [...edgesOf2(node)], lowest: order.size });
    order.set(node, order.size);
    open.push(node);
  };
  for (const start2 of nodes) {
    if (!order.has(start2)) enter(start2);
    for (let step; step = path.at(-1); ) {
      const next = step.edges.pop();
      if (next !== void 0) {
        if (order.has(next)) step.lowest = Math.min(step.lowest, order.get(next) ?? Infinity);
        else enter(next);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, step.lowest);
      if (step.lowest !== order.get(step.node)) continue;
      const group = open.splice(open.lastIndexOf(step.node));
      for (const member of group) order.set(member, Infinity);
      groups.push(group);
    }
  }
  return groups;
}

// data/library_calls.json
var library_calls_default = {
  memcpy: { buffers: [0, 1], length: 2, output: 0 },
  memmove: { buffers: [0, 1], length: 2, output: 0 },
  memset: { buffers: [0], length: 2, output: 0 },
  bzero: { buffers: [0], length: 1, output: 0 },
  memcmp: { buffers: [0, 1], length: 2 },
  memchr: { buffers: [0], length: 2 },
  memrchr: { buffers: [0], length: 2 },
  strncpy: { buffers: [0, 1], length: 2, output: 0 },
  strlcpy: { buffers: [0], length: 2, output: 0 },
  strlcat: { buffers: [0], length: 2 },
  strncat: { buffers: [1], length: 2 },
  strnlen: { buffers: [0], length: 1 },
  strndup: { buffers: [0], length: 1 },
  strcpy: { buffers: [0, 1], output: 0 },
  strcat: { buffers: [0, 1] },
  strlen: { buffers: [0] },
  sprintf: { buffers: [0], output: 0 },
  vsprintf: { buffers: [0], output: 0 },
  snprintf: { buffers: [0], length: 1, output: 0 },
  vsnprintf: { buffers: [0], length: 1, output: 0 },
  strftime: { buffers: [0], length: 1, output: 0 },
  fgets: { buffers: [0], length: 1, output: 0 },
  fread: { buffers: [0], length: 2, output: 0 },
  fwrite: { buffers: [0], length: 2 },
  read: { buffers: [1], length: 2, output: 1 },
  write: { buffers: [1], length: 2 },
  recv: { buffers: [1], length: 2, output: 1 },
  send: { buffers: [1], length: 2 },
  qsort: { buffers: [0], length: 1 },
  bsearch: { buffers: [1], length: 2 },
  copy_n: { buffers: [0, 2], length: 1, output: 2 },
  fill_n: { buffers: [0], length: 1, output: 0 },
  append: { buffers: [0], length: 1 },
  assign: { buffers: [0], length: 1 },
  string: { buffers: [0], length: 1 },
  string_view: { buffers: [0], length: 1 }
};

// src/analyze/bodies/shapes.ts
function unwrap(node, scope) {
  const inner = node.type === "parenthesized_expression" ? node.children[0] : castOf(node, scope)?.operand;
  return inner ? unwrap(inner, scope) : node;
}
function wrapped(node, scope) {
  const { parent } = node;
  const outer = parent?.type === "argument_list" ? parent.parent : parent;
  if (!outer) return node;
  const wraps = outer.type === "parenthesized_expression" || castOf(outer, scope)?.operand === node;
  return wraps ? wrapped(outer, scope) : node;
}
function otherOperand(node) {
  return node.role === "left" || node.role === "right" ? node.parent?.field(node.role === "left" ? "right" : "left") : void 0;
}
var isNull = (node) => node.type === "null" || node.text === "nullptr";
function isCondition(node) {
  const { parent } = node;
  if (!parent) return false;
  const statement = parent.type === "condition_clause" ? parent.parent : parent;
  const isTested = node.role === "condition" || parent.type === "condition_clause";
  return isTested ? statement?.type !== "switch_statement" : /^(!|&&|\|\|)$/.test(operatorOf(parent));
}
function isAsserted(node) {
  let statement = node;
  while (statement && !/_statement$|^declaration$/.test(statement.type)) statement = statement.parent;
  const failure = statement?.type === "if_statement" ? statement.field("alternative") : statement;
  return failure !== void 0 && /^(else )?[^;]*(; else )?\b_*assert_(fail|rtn|func)\b/.test(failure.text);
}

// src/analyze/bodies/rule-sites.ts
var MIRRORED = {
  "<": ">",
  ">": "<",
  "<=": ">=",
  ">=": "<=",
  "==": "==",
  "!=": "!="
};
var COMPARES_TEXT = /^(__builtin_)?(strn?(case)?cmp|memcmp|strstr|strchr|strrchr|strpbrk|strc?spn)$/;
var SEARCHES_TEXT = /^(compare|r?find|find_(first|last)_(not_)?of|starts_with|ends_with|contains)$/;
var isText = (type) => {
  const element = elementOf(type);
  return type?.kind === "library" ? /^std::string(_view)?$/.test(type.name) : element !== void 0 && isByte(element);
};
var asText = (value) => typeof value === "string" ? value : String.fromCharCode(Number(value) & 255).replace("\0", "");
function noteRules(rules, name2, scope, expressions) {
  let site = { node: name2, path: [], type: expressions.typeOf(name2, scope) };
  for (let next = site; next; next = widen(site, rules, scope, expressions)) {
    site = { ...next, node: wrapped(next.node, scope) };
  }
  const { node } = site;
  const { parent } = node;
  if (!parent) return;
  const operator = operatorOf(parent);
  const other = fold(otherOperand(node), scope)?.value;
  const statement = parent.type === "condition_clause" ? parent.parent : parent;
  if (statement?.type === "switch_statement") {
    const labels = statement.field("body")?.children.map((label) => fold(label.field("value"), scope)?.value) ?? [];
    const whole = labels.filter((label) => typeof label === "bigint");
    if (site.isInitial) for (const label of whole) rules.add(site, asText(label), 0);
    else rules.switched(site, whole);
  } else if (other === void 0) {
    const isNumber = site.isLength || site.type?.kind === "integer";
    if (isNumber && !site.isInitial && isCondition(node))
      for (const value of [0n, 1n]) rules.add(site, value, 2);
  } else if (site.isInitial) {
    if (operator in MIRRORED) rules.add(site, asText(other), 0);
  } else if (operator in MIRRORED && site.type?.kind !== "pointer") {
    rules.compared(site, node.role === "left" ? operator : MIRRORED[operator] ?? "", other);
  } else if (node.role === "left" && operator === "=" && node === name2) {
    rules.compared(site, "==", other);
  } else if (node.role === "left" && operator === "%" && typeof other === "bigint") {
    rules.divided(site, other);
  } else if (operator === "&" && typeof other === "bigint") {
    for (const value of [other, 0n]) rules.add(site, value, 2);
  }
}
function widen(site, rules, scope, expressions) {
  const { node, path, type } = site;
  const { parent } = node;
  if (!parent || site.isLength || site.isInitial) return void 0;
  const at2 = (outer, members = []) => {
    return { node: outer, path: [...path, ...members], type: expressions.typeOf(outer, scope) };
  };
  const isOptional = type?.kind === "library" && type.name === "std::optional";
  const isFirst = parent.type === "subscript_expression" && node.role === "argument" && / \[ 0 \]$/.test(parent.text);
  if (isFirst || parent.type === "pointer_expression" && operatorOf(parent) === "*") {
    return isText(type) ? { ...site, node: parent, isInitial: true } : at2(parent, isOptional ? ["value"] : []);
  }
  if (parent.type === "argument_list" && parent.parent) return passedTo(parent.parent, site, rules, scope);
  if (parent.type !== "field_expression" || node.role !== "argument") return void 0;
  const member = simpleNameOf(parent);
  const call = parent.role === "function" ? parent.parent : void 0;
  if (!call) return at2(parent, isOptional ? ["value", member] : [member]);
  if (type?.kind !== "library") return void 0;
  if (member === "size" || member === "length") return { node: call, path, isLength: true };
  if (member === "value" && isOptional) return { ...at2(call, ["value"]), type: elementOf(type) };
  if (member === "front" && isText(type)) return { ...site, node: call, isInitial: true };
  if (member === "c_str" || member === "data") return { ...site, node: call };
  if (member === "empty") for (const value of [0n, 1n]) rules.add({ path, isLength: true }, value, 0);
  const sought = isText(type) && SEARCHES_TEXT.test(member) ? fold(argumentsOf(call)[0], scope)?.value : void 0;
  if (sought !== void 0) rules.add(site, asText(sought), 0);
  return void 0;
}
function passedTo(call, site, rules, scope) {
  const callee = call.field("function");
  const name2 = callee ? simpleNameOf(callee) : "";
  if (/^(__builtin_)?strlen$/.test(name2)) return { node: call, path: site.path, isLength: true };
  if (/^(l{0,2}abs|fabsf?|to(lower|upper))$/.test(name2)) return { ...site, node: call };
  if (!COMPARES_TEXT.test(name2)) return void 0;
  const other = argumentsOf(call).slice(0, 2).find((value2) => value2 !== site.node);
  const value = fold(other, scope)?.value;
  if (value !== void 0) rules.compared(site, "==", asText(value));
  return void 0;
}

// src/analyze/bodies/rules.ts
var MOST_RULES = 64;
var Rules = class {
  found = [];
  /** `subject <operator> bound`: the bound, then the neighbour with the other outcome, then the other one. */
  compared(subject, operator, bound) {
    this.add(subject, bound, 0);
    if (typeof bound === "string") return this.add(subject, `${bound}x`, 1);
    const direction = operator === "<" || operator === ">=" ? -1 : 1;
    this.add(subject, neighbour(bound, direction), 1);
    this.add(subject, neighbour(bound, -direction), 2);
  }
  switched(subject, labels) {
    for (const label of labels) this.add(subject, label, 0);
    if (labels.length > 0) this.add(subject, labels.reduce((a, b) => a > b ? a : b) + 1n, 0);
  }
  divided(subject, divisor) {
    [0n, divisor, 2n * divisor, 1n, divisor + 1n].forEach(
      (value, at2) => this.add(subject, value, at2 < 3 ? 0 : 1)
    );
  }
  add({ path, isLength, type }, value, rank) {
    const fitted = isLength ? typeof value === "bigint" && value >= 0n ? value : void 0 : fit(value, type);
    if (fitted !== void 0)
      this.found.push({ rule: { path, value: fitted, ...isLength ? { isLength } : {} }, rank });
  }
  list() {
    return distinctRules(this.found.toSorted((a, b) => a.rank - b.rank).map(({ rule }) => rule));
  }
};
function distinctRules(rules) {
  const keyOf2 = ({ path, value, isLength }) => `${path.join(".")} ${isLength} ${typeof value} ${value}`;
  return [...new Map(rules.map((rule) => [keyOf2(rule), rule])).values()].slice(0, MOST_RULES);
}
function neighbour(value, direction) {
  if (typeof value === "bigint") return value + BigInt(direction);
  const [digits = "", exponent = "0"] = value.toExponential().split("e");
  const step = Math.min(1, 10 ** (Number(exponent) - (digits.split(".")[1]?.length ?? 0)));
  return Number((value + direction * step).toPrecision(15));
}
function fit(value, declared) {
  const type = declared && withoutReference(declared);
  if (typeof value === "string" || !type) return value;
  if (type.kind === "float") return Number(value);
  if (type.kind === "pointer" || type.kind === "array" || !Number.isFinite(Number(value))) return void 0;
  const whole = typeof value === "bigint" ? value : BigInt(Math.round(value));
  if (type.kind === "bool") return whole === 0n || whole === 1n ? whole : void 0;
  if (type.kind !== "integer") return type.kind === "enum" ? whole : value;
  const wrapped3 = type.signed ? BigInt.asIntN(type.bits, whole) : BigInt.asUintN(type.bits, whole);
  return wrapped3 === whole ? whole : void 0;
}

// src/analyze/bodies/parameters.ts
var LIBRARY_CALLS = new Map(Object.entries(library_calls_default));
var isPointer = (type) => type?.kind === "pointer" || type?.kind === "array";
var isUntyped = (type) => type?.kind === "pointer" && type.to.kind === "void";
var Use = class {
  rules = new Rules();
  facts = {
    rules: [],
    nullChecked: false,
    writtenOnly: false,
    indexed: false,
    isIndex: false,
    isDivisor: false
  };
  written = false;
  read = false;
  stepped = false;
  /** The parameter that takes it to its end. */
  end;
  /** The variables in its subscripts. */
  indexes = /* @__PURE__ */ new Set();
};
var ParameterUses = class {
  constructor(parameters, expressions) {
    this.parameters = parameters;
    this.expressions = expressions;
    this.uses = parameters.map(() => new Use());
  }
  parameters;
  expressions;
  passes = [];
  uses;
  /** Local pointers that start out as a parameter. */
  copies = /* @__PURE__ */ new Map();
  /** The parameter that each counter is compared with or starts from. */
  limits = /* @__PURE__ */ new Map();
  countsDown;
  rulesOf(parameter) {
    return this.uses[parameter]?.rules;
  }
  variableIn(node, scope) {
    const inner = node && unwrap(node, scope);
    return inner?.type === "identifier" ? lookUp(scope, "variables", inner.text) : void 0;
  }
  parameterIn(node, scope) {
    const at2 = this.parameters.indexOf(this.variableIn(node, scope));
    return at2 < 0 ? void 0 : at2;
  }
  /** The integer parameter in `n`, `n - 1` or `n * sizeof(int)`. */
  countIn(node, scope) {
    const inner = node && unwrap(node, scope);
    const isScaled = inner?.type === "binary_expression" && "-*/".includes(operatorOf(inner));
    const at2 = isScaled ? this.parameterIn(inner.field("left"), scope) ?? (operatorOf(inner) === "*" ? this.parameterIn(inner.field("right"), scope) : void 0) : this.parameterIn(inner, scope);
    return this.parameters[at2 ?? -1]?.type.kind === "integer" ? at2 : void 0;
  }
  /** Notes `target = value`, or a local variable's first value. */
  assigned(target, type, value, scope) {
    const source = this.parameterIn(value, scope);
    const count = this.countIn(value, scope);
    if (target && count !== void 0 && !this.parameters.includes(target)) this.limits.set(target, count);
    if (source === void 0 || !type || !isPointer(this.parameters[source]?.type)) return;
    if (target?.local && !this.parameters.includes(target)) this.copies.set(target, source);
    this.noteCast(source, type);
  }
  noteCast(parameter, target) {
    const use = this.uses[parameter];
    if (!use || !isUntyped(this.parameters[parameter]?.type) || target.kind !== "pointer") return;
    if (!isUntyped(target) && target.to.kind !== "unknown") use.facts.castTo ??= target;
  }
  /** Notes one mention of a local variable or parameter. */
  mention(name2, variable, scope) {
    const own = this.parameters.indexOf(variable);
    const node = wrapped(name2, scope);
    const { parent } = node;
    if (!parent) return;
    if (variable.type.kind === "integer") this.noteCounter(variable, node, parent, scope);
    const index = own >= 0 ? own : this.copies.get(variable) ?? -1;
    const use = this.uses[index];
    if (!use) return;
    if (isPointer(withoutReference(variable.type))) this.noteStepping(use, node, parent, scope);
    const call = parent.type === "argument_list" && parent.parent?.type === "call_expression" ? parent.parent : void 0;
    const isHandedOn = call !== void 0 && this.noteArgument(use, index, node, call, scope);
    if (own < 0) return;
    for (let inner = name2; inner !== node; inner = inner.parent) {
      const cast = castOf(inner.parent, scope);
      if (cast) this.noteCast(own, cast.type());
    }
    noteRules(use.rules, name2, scope, this.expressions);
    if (!isPointer(variable.type)) this.noteArithmetic(use, node, parent, scope);
    if (this.isNullTest(variable.type, node, scope)) use.facts.nullChecked ||= !isAsserted(node);
    else if (isAssignedThrough(node, variable.type, scope)) use.written = true;
    else if (!isHandedOn && parent.type !== "sizeof_expression") use.read = true;
  }
  noteCounter(variable, node, parent, scope) {
    const own = this.parameters.indexOf(variable);
    const operator = operatorOf(parent);
    if (own >= 0 && (operator === "--" || operator === "-=" && node.role === "left"))
      this.countsDown ??= own;
    if (parent.type !== "binary_expression" || !/^([<>]=?|!=)$/.test(operator)) return;
    if (own >= 0 && !(node.role === "left" ? /^(<|>=)$/ : /^(>|<=)$/).test(operator)) return;
    const limit = this.countIn(otherOperand(node), scope);
    if (limit !== void 0 && limit !== own) this.limits.set(variable, limit);
  }
  noteStepping(use, node, parent, scope) {
    const operator = operatorOf(parent);
    const isSubscript = parent.type === "subscript_expression" && node.role === "argument";
    const isStep = /^(\+\+|--)$/.test(operator) || /^[-+]=$/.test(operator) && node.role === "left";
    const offset = isSubscript ? parent.field("index") ?? parent.field("indices")?.children[0] : otherOperand(node);
    const isOffset = parent.type === "binary_expression" && (operator === "+" || operator === "-") && !isPointer(this.expressions.typeOf(offset, scope));
    if (!isSubscript && !isStep && !isOffset) return;
    use.facts.indexed = true;
    use.stepped ||= isStep;
    if (isStep || !offset) return;
    const isDereferenced = isSubscript || wrapped(parent, scope).parent?.type === "pointer_expression";
    const namesEnd = isDereferenced ? operatorOf(unwrap(offset, scope)) === "-" : operator === "+";
    const end = namesEnd ? this.countIn(offset, scope) : void 0;
    if (end !== void 0) use.end ??= end;
    for (const part of offset.descendants()) {
      const variable = part.type === "identifier" ? lookUp(scope, "variables", part.text) : void 0;
      if (variable?.local) use.indexes.add(variable);
    }
  }
  noteArithmetic(use, node, parent, scope) {
    const operator = operatorOf(parent).replace(/(?<=[-+/%]|<<|>>)=$/, "");
    const other = () => this.expressions.typeOf(otherOperand(node), scope);
    const subscripted = parent.type === "subscript_argument_list" ? parent.parent?.field("argument") : void 0;
    const container = this.expressions.typeOf(subscripted, scope);
    const isKey = container?.kind === "library" && container.name.includes("map");
    if (node.role === "right" && (operator === "/" || operator === "%")) {
      use.facts.isDivisor = true;
      for (const value of [1n, 2n])
        use.rules.add({ path: [], type: this.expressions.typeOf(node, scope) }, value, 3);
    }
    if (this.expressions.typeOf(node, scope)?.kind !== "integer") return;
    const isShift = node.role === "right" && /^(<<|>>)$/.test(operator) && (other()?.kind ?? "integer") === "integer";
    const isOffset = (operator === "+" || operator === "-") && isPointer(other());
    if (node.role === "index" || subscripted && !isKey || isShift || isOffset) use.facts.isIndex = true;
  }
  /** True if what becomes of the argument is accounted for. */
  noteArgument(use, parameter, node, call, scope) {
    const values = argumentsOf(call);
    const position = values.indexOf(node);
    const callees = this.expressions.calleesOf(call, scope).filter(({ definition }) => definition);
    if (callees.length > 0) {
      const passed = values.map((value) => this.parameterIn(value, scope));
      this.passes.push({
        parameter,
        callees,
        position,
        arguments: passed,
        isUntyped: isUntyped(this.parameters[parameter]?.type)
      });
      return true;
    }
    const name2 = simpleNameOf(call.field("function") ?? call).replace(/^__builtin_+|_chk$/g, "");
    const known = LIBRARY_CALLS.get(name2);
    if (!known?.buffers.includes(position) || !isPointer(this.parameters[parameter]?.type)) return false;
    const length = values[known.length ?? -1];
    const type = this.parameters[parameter]?.type;
    const isOneObject = length && unwrap(length, scope).type === "sizeof_expression" && type?.kind === "pointer";
    if (!isOneObject || type.to.kind === "void" || isByte(type.to)) use.facts.indexed = true;
    const count = this.countIn(length, scope);
    if (count !== void 0) use.facts.boundedBy ??= count;
    use.written ||= known.output === position;
    return known.output === position;
  }
  isNullTest(type, node, scope) {
    const value = withoutReference(type);
    if (!isPointer(value) && !(value.kind === "library" && /_ptr$|::function$/.test(value.name)))
      return false;
    const isEquality = node.parent?.type === "binary_expression" && /^[=!]=$/.test(operatorOf(node.parent));
    const other = isEquality ? otherOperand(node) : void 0;
    return other ? isNull(unwrap(other, scope)) || fold(unwrap(other, scope), scope)?.value === 0n : isCondition(node);
  }
  /** One for each parameter. One that is not read is at most tested, assigned through and handed on. */
  results() {
    return this.uses.map(({ facts, rules, indexes, stepped, written, read, end }) => {
      const limit = [...indexes].map((index) => this.limits.get(index)).find((at2) => at2 !== void 0);
      const countsDown = stepped || indexes.has(this.parameters[this.countsDown ?? -1]);
      const boundedBy = facts.boundedBy ?? limit ?? end ?? (countsDown ? this.countsDown : void 0);
      const bound = boundedBy === void 0 ? {} : { boundedBy };
      return {
        facts: { ...facts, ...bound, rules: rules.list(), writtenOnly: written && !read },
        isRead: read
      };
    });
  }
};
function isAssignedThrough(mention, type, scope) {
  let node = mention;
  let isThrough = type.kind === "reference";
  for (let parent; (parent = node.parent) && node.role === "argument"; node = wrapped(parent, scope)) {
    const operator = operatorOf(parent);
    const dereferences = parent.type === "subscript_expression" || operator === "*" || operator === "->";
    if (dereferences ? isThrough && operator !== "" : operator !== "." && operator !== "++") return false;
    isThrough ||= dereferences;
  }
  return isThrough && node.role === "left" && operatorOf(node.parent) === "=";
}

// src/analyze/bodies/walk.ts
var BLOCKS = /* @__PURE__ */ new Set([
  "compound_statement",
  "for_statement",
  "for_range_loop",
  "lambda_expression",
  "catch_clause"
]);
var DECLARATIONS = /* @__PURE__ */ new Set(["declaration", "type_definition", "for_range_loop", "parameter_declaration"]);
var USINGS = /* @__PURE__ */ new Set(["alias_declaration", "using_declaration", "namespace_alias_definition"]);
function parameterVariables({ callable }) {
  return callable.parameters.map(({ name: name2, type }) => ({ type, spelling: name2, local: true }));
}
function walkBody(entry, parameters, expressions, visitor) {
  const { tokens, syntax } = entry.scope.catalog.text;
  const range = entry.definition?.body;
  if (!range) return;
  const head = entry.definition?.role === "constructor" ? "S :: S ( )" : "void f ( )";
  const definition = syntax.parse(`${head} ${tokens.join(range)}`).root;
  const outermost = innerScope(entry.scope, { quiet: true });
  for (const variable of parameters) outermost.tables.variables.set(variable.spelling, variable);
  const blocks = [];
  for (const node of definition.descendants()) {
    if (node.start < head.length) continue;
    while (node.start >= (blocks.at(-1)?.end ?? Infinity)) blocks.pop();
    let scope = blocks.at(-1)?.scope ?? outermost;
    if (BLOCKS.has(node.type)) blocks.push({ end: node.end, scope: scope = innerScope(scope) });
    if (DECLARATIONS.has(node.type)) declareLocals(node, scope, expressions, visitor);
    if (USINGS.has(node.type)) declareUsing(node, scope);
    visitor.node(node, scope);
  }
}
function declareLocals(node, scope, expressions, visitor) {
  if (node.type === "parameter_declaration" && node.parent?.parent?.type === "function_declarator") return;
  const base = baseTypeOf(node, scope);
  for (const declarator of node.children.filter((child) => child.role === "declarator")) {
    const declared = applyDeclarator(base, declarator, scope);
    const name2 = declared.name?.text;
    if (name2 === void 0 || node.child("storage_class_specifier")?.text === "extern") continue;
    if (node.type === "type_definition") {
      declareAlias(name2, declared.type, scope);
      continue;
    }
    const form = declared.function?.node;
    if (form && !isConstruction(form, scope) && !(base.kind === "record" && scope.catalog.isCpp)) continue;
    const initializer = declarator.field("value") ?? node.field("value") ?? form?.field("parameters");
    const deduced = () => node.type === "for_range_loop" ? elementOf(expressions.typeOf(node.field("right"), scope)) : expressions.typeOf(initializer, scope);
    const written = form ? base : declared.type;
    const inferred = base.kind === "unknown" && base.name === "auto" ? deduced() : void 0;
    const type = inferred && written.kind === "reference" ? { ...written, to: inferred } : inferred ?? written;
    const constant = constantOf(inferred ? withoutReference(written) : type, initializer, scope);
    const variable = { type, spelling: name2, local: true, constant };
    visitor.local?.(variable, initializer, scope);
    scope.tables.variables.set(name2, variable);
  }
}

// src/analyze/bodies/facts.ts
function readBodies(entries, byName2) {
  const defined = entries.filter(({ definition }) => definition);
  const readings = new Map(defined.map((entry) => [entry, new BodyReader(entry, byName2).read()]));
  const calleesOf = (entry) => readings.get(entry)?.passes.flatMap((pass) => pass.callees) ?? [];
  for (const entry of calleesFirst(defined, calleesOf).flat()) {
    const reading = readings.get(entry);
    for (const pass of reading?.passes ?? []) inherit(reading, pass, readings);
  }
  return readings;
}
function inherit({ facts, isRead }, pass, readings) {
  const use = facts.parameters[pass.parameter];
  if (!use) return;
  for (const callee of pass.callees) {
    const reading = readings.get(callee);
    const theirs = reading?.facts.parameters[pass.position];
    isRead[pass.parameter] ||= reading?.isRead[pass.position] ?? true;
    use.writtenOnly = (use.writtenOnly || theirs?.writtenOnly === true) && !isRead[pass.parameter];
    if (!theirs) continue;
    use.rules = distinctRules([...use.rules, ...theirs.rules]);
    for (const fact of ["nullChecked", "indexed", "isIndex", "isDivisor"])
      use[fact] ||= theirs[fact];
    const bound = pass.arguments[theirs.boundedBy ?? -1];
    if (bound !== void 0) use.boundedBy ??= bound;
    if (theirs.castTo && pass.isUntyped) use.castTo ??= theirs.castTo;
  }
}
var BodyReader = class {
  constructor(entry, byName2) {
    this.entry = entry;
    this.expressions = new Expressions(entry.scope.catalog, byName2);
    this.parameters = parameterVariables(entry);
    this.uses = new ParameterUses(this.parameters, this.expressions);
  }
  entry;
  expressions;
  parameters;
  uses;
  callees = /* @__PURE__ */ new Set();
  externalCalls = /* @__PURE__ */ new Set();
  reads = /* @__PURE__ */ new Set();
  writes = /* @__PURE__ */ new Set();
  names = /* @__PURE__ */ new Set();
  owned = [];
  deleted = [];
  numbers = /* @__PURE__ */ new Set();
  read() {
    const { entry, callees, names, owned, deleted } = this;
    walkBody(entry, this.parameters, this.expressions, this);
    this.readDefaults();
    if (entry.callable.kind === "constructor") this.constructMembers();
    const results = this.uses.results();
    const facts = {
      calls: [...callees].map(({ callable }) => callable.id),
      externalCalls: [...this.externalCalls],
      reads: [...this.reads],
      writes: [...this.writes],
      strings: [],
      numbers: [...this.numbers],
      parameters: results.map((result) => result.facts)
    };
    return {
      facts,
      callees,
      names,
      owned,
      deleted,
      passes: this.uses.passes,
      isRead: results.map((result) => result.isRead)
    };
  }
  readDefaults() {
    const { scope, defaults } = this.entry;
    this.parameters.forEach(({ type }, at2) => {
      const rules = this.uses.rulesOf(at2);
      const value = fold(defaults[at2], scope)?.value;
      if (value !== void 0) rules?.compared({ path: [], type }, "==", value);
      for (const node of defaults[at2]?.descendants() ?? []) this.node(node, scope);
      const plain2 = withoutReference(type);
      if (plain2.kind !== "library" || plain2.name !== "std::optional") return;
      for (const present of [1n, 0n]) rules?.add({ path: ["has_value"] }, present, -1);
    });
  }
  /** The members and bases that an initialiser list leaves out are constructed all the same. */
  constructMembers() {
    const { scope } = this.entry;
    const owner = scope.catalog.records.get(this.entry.callable.owner ?? "");
    const bases = owner?.bases.map(({ record: record2 }) => ({ kind: "record", name: record2.name })) ?? [];
    for (const type of [...bases, ...owner?.record.fields.map((field) => field.type) ?? []]) {
      this.calls(this.expressions.constructorsOf(type, [], scope));
    }
  }
  calls(entries) {
    for (const entry of entries) this.callees.add(entry);
  }
  local(variable, initializer, scope) {
    this.owned.push(variable.type);
    const isList = initializer?.type.endsWith("_list");
    this.uses.assigned(variable, variable.type, initializer, scope);
    const values = isList ? initializer?.children : initializer ? [initializer] : [];
    this.calls(this.expressions.constructorsOf(variable.type, values, scope));
  }
  node(node, scope) {
    const { expressions } = this;
    if (node.children.length > 0) this.calls(expressions.operatorCallees(node, scope));
    switch (node.type) {
      case "identifier":
      case "type_identifier":
      case "namespace_identifier":
      case "qualified_identifier":
      case "template_function":
        return this.readName(node, scope);
      case "number_literal":
      case "char_literal":
        return this.noteNumber(
          fold(
            operatorOf(node.parent) === "-" && node.role === "argument" ? node.parent : node,
            scope
          )?.value
        );
      case "call_expression":
        return this.readCall(node, scope);
      case "assignment_expression":
        return this.readAssignment(node, scope);
      case "field_initializer":
        return this.readInitializer(node, scope);
      case "return_statement":
        return this.readReturn(node, scope);
      case "compound_literal_expression":
        return this.calls(
          expressions.constructorsOf(expressions.typeOf(node, scope), node.field("value")?.children, scope)
        );
      case "new_expression":
        this.externalCalls.add(node.field("declarator") ? "new[]" : "new");
        return this.calls(expressions.constructorsOf(baseTypeOf(node, scope), argumentsOf(node), scope));
      case "delete_expression":
        this.noteDeleted(elementOf(expressions.typeOf(node.children.at(-1), scope)));
        return void this.externalCalls.add(node.text.includes("delete [ ]") ? "delete[]" : "delete");
      case "throw_statement":
        return void this.externalCalls.add("throw");
    }
  }
  noteDeleted(type) {
    if (type) this.deleted.push(type);
  }
  noteNumber(value) {
    if (value !== void 0 && typeof value !== "string") this.numbers.add(value);
  }
  readName(node, scope) {
    const parent = node.parent;
    if (node.role === "declarator" || parent.type === "reference_declarator") return;
    const isPart = parent.type === "qualified_identifier" || parent.type === "template_function";
    const variable = isPart || node.type === "namespace_identifier" ? void 0 : variableNamed(pathOf(node), scope);
    if (!variable?.local && node.children.length === 0) this.names.add(node.text);
    if (isPart) return;
    this.noteNumber(variable?.constant?.value);
    if (variable?.local) this.uses.mention(node, variable, scope);
    else if (variable?.global !== void 0) this.readGlobal(node, variable.global, variable.type, scope);
    else if (node.text === "throw") this.externalCalls.add("throw");
    else if (!variable && isName(node) && node.role !== "function")
      this.calls(this.expressions.functionsNamed(node, scope));
  }
  readGlobal(name2, key, type, scope) {
    let node = wrapped(name2, scope);
    const staysWithin = (parent2) => operatorOf(parent2) === "." || parent2.type === "subscript_expression" && this.expressions.typeOf(node, scope)?.kind !== "pointer";
    while (node.role === "argument" && staysWithin(node.parent))
      node = wrapped(node.parent, scope);
    const parent = node.parent;
    const isAssigned = parent.type === "assignment_expression" && node.role === "left";
    if (!isAssigned || operatorOf(parent) !== "=") this.reads.add(key);
    if (!isReadOnly(type) && (isAssigned || this.mayChange(node, parent, scope))) this.writes.add(key);
  }
  mayChange(node, parent, scope) {
    const kind = this.expressions.typeOf(node, scope)?.kind;
    if (parent.type === "update_expression" || parent.type === "pointer_expression" && operatorOf(parent) === "&")
      return true;
    if (node.role === "function" && node.type === "field_expression" && kind !== "pointer") {
      const methods = this.expressions.calleesOf(parent, scope);
      if (methods.length > 0) return methods.some(({ callable }) => !callable.const);
      return !/^(size|length|empty|find|count|contains|c_str|c?begin|c?end|load)$/.test(simpleNameOf(node));
    }
    if (parent.type !== "argument_list" || !parent.parent) return false;
    const position = parent.children.indexOf(node);
    const taken = this.expressions.calleesOf(parent.parent, scope)[0]?.callable.parameters[position]?.type;
    if (taken?.kind === "reference") return !taken.to.const;
    return kind === "array" && !(taken?.kind === "pointer" && taken.to.const);
  }
  readCall(call, scope) {
    const callees = this.expressions.calleesOf(call, scope);
    this.calls(callees);
    const callee = call.field("function");
    if (callee?.field("field")?.type === "destructor_name")
      return this.noteDeleted(this.expressions.receiverOf(callee, scope));
    const result = this.expressions.typeOf(call, scope);
    if (result && !callees.some(({ callable }) => callable.returns.kind === "reference"))
      this.owned.push(result);
    if (callees.length > 0 || !callee || castOf(call, scope) || this.expressions.typeOf(callee, scope))
      return;
    if (isName(callee) ? resolvePath(pathOf(callee), scope).kind === "system" : callee.type === "field_expression") {
      this.externalCalls.add(simpleNameOf(callee));
    }
  }
  readAssignment(node, scope) {
    const target = node.field("left");
    if (operatorOf(node) !== "=" || !target) return;
    const variable = target.type === "identifier" ? variableNamed(pathOf(target), scope) : void 0;
    this.uses.assigned(variable, this.expressions.typeOf(target, scope), node.field("right"), scope);
  }
  readInitializer(node, scope) {
    const [target, list2] = node.children;
    if (!target || !scope.entry) return;
    const named = resolvePath(pathOf(target), scope);
    const field = findMember(scope.entry.scope, "variables", target.text);
    const type = field?.type ?? (named.kind === "type" ? named.type : void 0);
    this.calls(this.expressions.constructorsOf(type, list2?.children, scope));
  }
  /** `return {x, y};` and `return x;` may call a constructor without naming it. */
  readReturn(node, scope) {
    const [, value] = node.children;
    const values = value?.type === "initializer_list" ? value.children : value && [value];
    if (values) this.calls(this.expressions.constructorsOf(this.entry.callable.returns, values, scope));
  }
};

// src/analyze/fingerprints.ts
var Fingerprints = class {
  constructor(catalog) {
    this.catalog = catalog;
    for (const file of catalog.text.written.values())
      for (const literal of file.literals) this.literals.add(literal);
  }
  catalog;
  literals = /* @__PURE__ */ new Set();
  /** A string that `#` made of a macro's argument has that argument's formatting. */
  isStringified(token2) {
    return token2.endsWith('"') && isString(token2) && !this.literals.has(token2);
  }
  textOf({ start: start2, end }) {
    const { tokens } = this.catalog.text;
    const parts2 = [];
    for (let at2 = start2; at2 < end; at2++) {
      const token2 = tokens.at(at2);
      const removed = at2 > start2 ? tokens.removed.get(at2) : void 0;
      if (removed !== void 0) parts2.push(removed);
      parts2.push(this.isStringified(token2) ? token2.replaceAll(" ", "") : token2);
    }
    return parts2.join(" ");
  }
  /** The parts of a declaration that are not member functions or nested declarations with names of their own. */
  rangesOf(declaration) {
    const { record: record2, start: start2, end } = declaration;
    if (!record2) return [declaration];
    const isField = (member) => (!member.name || this.catalog.fields.has(member)) && !/^using /.test(member.head) && !["static", "typedef", "friend"].some((word) => member.specifiers.has(word));
    const fields = record2.members.filter((member) => member.kind === "declaration").filter(isField);
    return [
      { start: start2, end: record2.braces.start + 1 },
      ...fields.flatMap((field) => this.rangesOf(field)),
      { start: record2.braces.end - 1, end }
    ];
  }
  ofData(declarations) {
    const texts = [...declarations].map(
      (declaration) => this.rangesOf(declaration).map((range) => this.textOf(range)).join(" ; ")
    );
    return hashOf(...[...new Set(texts)].sort());
  }
  ofFunction({ callable, definition, defaults }) {
    const { template, parameters, returns, noexcept, kind, owner } = callable;
    const types = template ? [template.pattern] : [returns, ...parameters.map(({ type }) => type)].map((type) => spell(type));
    const initializers = kind === "constructor" ? this.catalog.records.get(owner ?? "")?.initializers ?? [] : [];
    return hashOf(
      types.join(),
      template ? "" : parameters.map(({ name: name2 }) => name2).join(),
      template ? "" : defaults.map((node) => node?.text).join(),
      String(noexcept),
      ...initializers.map((range) => this.textOf(range)),
      definition?.body ? this.textOf(definition.body) : ""
    );
  }
  /** The values of the string literals in a range. Adjacent ones are one. */
  stringsIn({ start: start2, end }) {
    const { tokens } = this.catalog.text;
    const found = /* @__PURE__ */ new Set();
    for (let at2 = start2; at2 < end; at2++) {
      const token2 = tokens.at(at2);
      if (/^_*assert_(fail|rtn|func)$/.test(token2)) at2 = tokens.after(at2 + 1) - 1;
      if (!isString(token2) || tokens.at(at2 - 1) === "extern") continue;
      let value = literalValue(token2);
      while (isString(tokens.at(at2 + 1))) value += literalValue(tokens.at(++at2));
      found.add(value);
    }
    return [...found];
  }
};

// src/analyze/symbols.ts
var symbolOf = ({ template, id }) => template?.pattern ?? id;
var wordsIn = (text) => text.match(/[^\s:<>,*&()]+/g) ?? [];
function symbolsOf(catalog, readings, fingerprints) {
  const symbols = /* @__PURE__ */ new Map();
  const dataNamed = (name2) => [
    ...catalog.data.has(name2) ? [`data ${name2}`] : [],
    ...catalog.enumerators.has(name2) ? [`enumerator ${name2}`] : []
  ];
  const named = /* @__PURE__ */ new Map();
  const implicit = /* @__PURE__ */ new Map();
  for (const entry of [...catalog.functions.values(), ...catalog.destructors.values()]) {
    const { callable, definition } = entry;
    const key = symbolOf(callable);
    const reading = readings.get(entry);
    const types = [callable.returns, ...callable.parameters.map(({ type }) => type)].flatMap(typesWithin);
    const typeNames2 = types.flatMap((type) => [type.alias ?? "", "name" in type ? type.name : ""]);
    const names = [...wordsIn([callable.owner ?? "", ...typeNames2].join(" ")), ...reading?.names ?? []];
    const callees = [...reading?.callees ?? []].map((callee) => symbolOf(callee.callable));
    const owned = [
      callable.returns,
      ...callable.parameters.map(({ type }) => type),
      ...reading?.owned ?? []
    ];
    const made = callable.kind === "constructor" && callable.owner !== void 0 ? [endOf(callable.owner)] : [];
    const ends = [
      ...made,
      ...owned.flatMap(heldBy).map(endOf),
      ...(reading?.deleted ?? []).flatMap(heldBy).map(deletionOf)
    ];
    const earlier = symbols.get(key);
    const isExternC = !catalog.isCpp || entry.declarations.some(({ specifiers }) => specifiers.has('"C"'));
    symbols.set(key, {
      fingerprint: earlier?.fingerprint ?? (definition && fingerprints.ofFunction(entry)),
      linkName: callable.internal ? void 0 : isExternC && !callable.owner ? callable.name : key,
      uses: [
        .../* @__PURE__ */ new Set([
          ...earlier?.uses ?? [],
          ...callees,
          ...catalog.isCpp ? ends : [],
          ...names.flatMap(dataNamed)
        ])
      ]
    });
    appendTo(named, callable.name, key);
    if (callable.owner !== void 0 && callable.name.startsWith("operator "))
      appendTo(implicit, simpleClassName(callable.owner), key);
  }
  if (catalog.isCpp) addDestruction(symbols, catalog);
  for (const [name2, declarations] of catalog.data) {
    const uses = new Set(implicit.get(name2));
    for (const declaration of declarations) {
      const isInitialized = declaration.head.includes(" = ") || declaration.name !== void 0;
      for (const range of fingerprints.rangesOf(declaration)) {
        for (const word of new Set(catalog.text.tokens.slice(range))) {
          for (const key2 of [...dataNamed(word), ...isInitialized && named.get(word) || []])
            uses.add(key2);
        }
      }
    }
    const key = `data ${name2}`;
    const fingerprint = declarations.size > 0 ? fingerprints.ofData(declarations) : void 0;
    symbols.set(key, {
      fingerprint,
      linkName: catalog.linkedData.has(name2) ? key : void 0,
      uses: [...uses]
    });
  }
  for (const [name2, values] of catalog.enumerators) {
    symbols.set(`enumerator ${name2}`, { fingerprint: [...values].sort().join(), uses: [] });
  }
  return symbols;
}
var endOf = (record2) => `end of ${simpleClassName(record2)}`;
var deletionOf = (record2) => `deletion of ${simpleClassName(record2)}`;
function heldBy(type) {
  if (type.kind === "array") return heldBy(type.of);
  if (type.kind !== "library") return type.kind === "record" ? [type.name] : [];
  return type.arguments.flatMap((argument) => typeof argument === "string" ? [] : heldBy(argument));
}
function addDestruction(symbols, catalog) {
  const uses = /* @__PURE__ */ new Map();
  for (const { callable } of catalog.destructors.values())
    appendTo(uses, endOf(callable.owner ?? ""), symbolOf(callable));
  for (const { record: record2, bases } of catalog.records.values()) {
    const parts2 = [
      ...bases.map((base) => base.record.name),
      ...record2.fields.flatMap(({ type }) => heldBy(type))
    ];
    for (const part of parts2) appendTo(uses, endOf(record2.name), endOf(part));
    appendTo(uses, deletionOf(record2.name), endOf(record2.name));
    for (const base of bases) appendTo(uses, deletionOf(base.record.name), deletionOf(record2.name));
  }
  for (const [key, used] of uses) symbols.set(key, { uses: [...new Set(used)] });
}

// src/analyze/assemble.ts
function assemble(catalog, preprocessed, includes, withSymbols = false) {
  const { file, tokens, written } = catalog.text;
  const records = new Map([...catalog.records].map(([name2, { record: record2 }]) => [name2, record2]));
  const entries = [...catalog.functions.values()];
  const readings = readBodies([...entries, ...catalog.destructors.values()], indexByName(entries));
  const fingerprints = new Fingerprints(catalog);
  const symbols = withSymbols ? symbolsOf(catalog, readings, fingerprints) : void 0;
  for (const entry of entries) {
    const { callable, definition } = entry;
    const facts = readings.get(entry)?.facts;
    if (!definition?.body || !facts) continue;
    facts.strings = fingerprints.stringsIn(definition.body);
    facts.calls = facts.calls.filter((id) => catalog.functions.has(id) && !catalog.functions.get(id)?.misfit);
    for (const use of facts.parameters) {
      const parts2 = use.castTo ? typesWithin(use.castTo) : [];
      if (parts2.some((part) => part.kind === "record" && !records.has(part.name))) delete use.castTo;
    }
    const fingerprint = fingerprints.ofFunction(entry);
    callable.definition = { ...placeOf(definition, catalog), fingerprint, facts };
  }
  const macroStrings = [...written.values()].flatMap(({ macroLiterals }) => macroLiterals.map(literalValue));
  return {
    file,
    language: tokens.language,
    includes,
    files: preprocessed.files,
    systemIncludes: preprocessed.systemIncludes,
    callables: entries.filter(({ misfit }) => !misfit).map(({ callable }) => callable),
    records,
    enums: catalog.enums,
    aliases: catalog.aliases,
    globals: catalog.globals,
    definesMain: catalog.main !== void 0,
    strings: [
      .../* @__PURE__ */ new Set([...fingerprints.stringsIn({ start: 0, end: tokens.text.length }), ...macroStrings])
    ],
    symbols
  };
}
function placeOf(definition, catalog) {
  const { tokens, written } = catalog.text;
  const at2 = definition.name?.at ?? definition.start;
  const file = catalog.fileOf(definition);
  const line = tokens.line[at2] ?? 1;
  const text = written.get(file)?.lines[line - 1] ?? "";
  const name2 = tokens.at(at2).replace(/\W/g, ".");
  const columns = [new RegExp(`\\b${name2}\\b(?!\\s*::)`), /\S/].map((pattern) => text.search(pattern) + 1);
  const endLine = Math.max(line, tokens.line[definition.end - 1] ?? line);
  return { file, line, column: columns.find((column) => column > 0) ?? 1, endLine };
}

// src/analyze/bodies/template-uses.ts
function noteTemplateUses(catalog) {
  const functions = /* @__PURE__ */ new Map();
  for (const template of catalog.functionTemplates) appendTo(functions, template.name, template);
  const names = /* @__PURE__ */ new Set([...functions.keys(), ...catalog.classTemplates.map(({ name: name2 }) => name2)]);
  if (names.size === 0) return;
  const byName2 = indexByName(catalog.functions.values());
  for (const entry of [...catalog.functions.values(), ...catalog.main ? [catalog.main] : []]) {
    const body2 = entry.definition?.body;
    if (!body2 || !catalog.text.tokens.slice(body2).some((token2) => names.has(token2))) continue;
    const expressions = new Expressions(catalog, byName2);
    const visit = (node, scope) => {
      if (!/^(call|new|compound_literal)_expression$/.test(node.type)) return;
      expressions.typeOf(node, scope);
      const callee = node.field("function");
      const name2 = callee && isName(callee) ? callee : callee?.field("field");
      const last = name2 && pathOf(name2).at(-1);
      for (const template of functions.get(last?.name ?? "") ?? []) {
        if (name2 !== callee && !template.home.entry) continue;
        const written = last?.arguments ? resolveArguments(last.arguments, scope) : [];
        noteCall(
          template,
          written,
          argumentsOf(node).map((value) => expressions.typeOf(value, scope))
        );
      }
    };
    walkBody(entry, parameterVariables(entry), expressions, { node: visit });
  }
}

// src/analyze/declarations/catalog.ts
var Catalog = class {
  constructor(text) {
    this.text = text;
    this.isCpp = text.tokens.language === "c++";
    this.charIsSigned = text.probe.counts(["(char)-1 < 0"])?.[0] !== 0;
  }
  text;
  global = newScope(this);
  functions = /* @__PURE__ */ new Map();
  destructors = /* @__PURE__ */ new Map();
  /** Inherited constructors, which count only where the class declares none like them. */
  inherited = [];
  records = /* @__PURE__ */ new Map();
  fields = /* @__PURE__ */ new Set();
  enums = /* @__PURE__ */ new Map();
  enumScopes = /* @__PURE__ */ new Map();
  aliases = /* @__PURE__ */ new Map();
  globals = /* @__PURE__ */ new Map();
  classTemplates = [];
  functionTemplates = [];
  /** The declarations that define each type, constant and variable, by its simple name. */
  data = /* @__PURE__ */ new Map();
  /** The simple names of the variables that other units can see. */
  linkedData = /* @__PURE__ */ new Set();
  /** The values of the enumerators of each simple name. */
  enumerators = /* @__PURE__ */ new Map();
  main;
  /** How many instantiations are under way, one within the other. */
  depth = 0;
  systemTags;
  isCpp;
  charIsSigned;
  /** Notes a name; with no declaration, one that another unit defines. */
  noteData(name2, declaration) {
    const declarations = this.data.get(name2) ?? /* @__PURE__ */ new Set();
    this.data.set(name2, declaration ? declarations.add(declaration) : declarations);
  }
  /** Whether a system header defines a struct or union of this name. */
  isSystemTag(tag) {
    this.systemTags ??= new Set(
      this.text.systemText.match(/(?<=^(?:typedef )?(?:struct|union) )\w+(?=\s*\{)/gm)
    );
    return this.systemTags.has(tag);
  }
  fileOf(declaration) {
    return this.text.tokens.file[declaration.name?.at ?? declaration.start] ?? this.text.file;
  }
  /** The file of a declaration, if a test could include it. */
  headerOf(declaration) {
    const file = this.fileOf(declaration);
    return isSource(file) ? void 0 : file;
  }
  annotationsOf({ start: start2, name: name2 }) {
    const { file, line } = this.text.tokens;
    const annotations = this.text.written.get(file[start2] ?? "")?.annotations;
    if (!annotations?.size) return [];
    const firstLine = line[start2] ?? 0;
    const previousLine = file[start2 - 1] === file[start2] ? line[start2 - 1] ?? 0 : 0;
    const found = [];
    const lastLine = line[name2?.at ?? start2] ?? 0;
    for (let at2 = Math.max(previousLine + 1, firstLine - 1); at2 <= lastLine; at2++) {
      found.push(...annotations.get(at2) ?? []);
    }
    return found;
  }
  /** The syntax of a declaration's head. Undefined where the grammar does not know it. */
  parse(declaration) {
    if (!heads.has(declaration)) heads.set(declaration, parseHead(declaration, this.text.syntax));
    return heads.get(declaration);
  }
};
var heads = /* @__PURE__ */ new WeakMap();
function parseHead({ head, body: body2 }, syntax) {
  if (!body2 && !/^(using|namespace) /.test(head)) {
    const { root, hasError } = syntax.parse(`struct S { ${head} ; } ;`);
    const member = root.children[0]?.field("body")?.children[0];
    if (!hasError && member?.field("type")) return member;
  }
  for (const ending of head.includes("(") ? ["{ }", ";"] : [";"]) {
    const { root, hasError } = syntax.parse(`${head} ${ending}`);
    if (!hasError && root.children[0]?.type !== "expression_statement") return root.children[0];
  }
  return void 0;
}

// src/analyze/declarations/leftovers.ts
function leftovers(items, catalog) {
  const entries = [...catalog.functions.values(), ...catalog.main ? [catalog.main] : []];
  const listed = new Set(entries.filter(({ misfit }) => !misfit).map(({ definition }) => definition));
  const found = /* @__PURE__ */ new Map();
  for (const { declaration, around } of everyDeclaration(items)) {
    const { body: body2, role, name: name2 } = declaration;
    if (!body2 || role === "destructor" || listed.has(declaration)) continue;
    const callable = describe(declaration, around, name2?.text ?? "", catalog);
    while (found.has(callable.id) || catalog.functions.has(callable.id)) {
      callable.id += "'";
      if (callable.template) callable.template.pattern += "'";
    }
    found.set(callable.id, {
      callable,
      scope: catalog.global,
      declarations: [declaration],
      definition: declaration,
      defaults: []
    });
  }
  return [...found.values()];
}
function describe(declaration, around, name2, catalog) {
  const { tokens } = catalog.text;
  const classes = around.filter((item) => item.kind === "declaration");
  const names = around.map((item) => item.kind === "namespace" ? item.name : item.record?.name).filter(Boolean);
  const beforeName = tokens.join({ start: declaration.start, end: declaration.name?.at ?? 0 });
  const qualifier = /(\w+)( <[^:]*>)? ::$/.exec(beforeName)?.[1];
  const prefix = [...names, ...qualifier ? [qualifier] : [], ""].join("::");
  const signature = tokens.join({ start: declaration.start, end: declaration.body?.start ?? declaration.end }).replace(/ ?(::|[(<[]) | (?=[,)>\]*&])/g, "$1");
  const isTemplate2 = [declaration, ...classes].some(({ templates }) => templates.length > 0);
  const isMember = classes.length > 0 && !declaration.specifiers.has("friend") || qualifier !== void 0;
  const pattern = patternOf(declaration, { patternPrefix: prefix });
  const header = catalog.headerOf(declaration);
  return {
    id: catalog.isCpp ? `${prefix}${name2}[${signature}]` : name2,
    kind: declaration.role === "constructor" ? "constructor" : isMember ? "method" : "function",
    name: name2,
    qualifiedName: prefix + name2,
    signature,
    parameters: [],
    returns: { kind: "unknown", name: "auto" },
    variadic: false,
    access: strictest(declaration.access, ...classes.map(({ access }) => access)),
    internal: !isMember && declaration.specifiers.has("static") || around.some((item) => item.kind === "namespace" && !item.name),
    ...header === void 0 ? {} : { header },
    ...isTemplate2 ? { template: { pattern, arguments: [], guessed: true } } : {},
    unusable: isTemplate2 ? {
      reason: "unsupported_template_parameter",
      detail: `No template arguments were found for \`${signature}\`.`
    } : { reason: "unsupported_syntax", detail: `The declaration \`${signature}\` could not be read.` },
    annotations: catalog.annotationsOf(declaration)
  };
}

// src/analyze/collect.ts
function collect(items, text) {
  const catalog = new Catalog(text);
  declareAll(items, catalog.global);
  noteTemplateUses(catalog);
  for (const template of catalog.classTemplates) listUsedInstances(template);
  for (const template of catalog.classTemplates) listGuessedInstances(template);
  for (const template of catalog.functionTemplates) listFunctionInstances(template);
  for (const entry of catalog.inherited) {
    if (!catalog.functions.has(entry.callable.id)) catalog.functions.set(entry.callable.id, entry);
  }
  for (const entry of catalog.functions.values()) {
    if (isBorrowed(entry, catalog)) text.probe.inPassing(() => completeFunction(entry));
    else completeFunction(entry);
  }
  for (const entry of catalog.records.values()) {
    fill(entry);
    const traits = askTraits(entry.record, catalog);
    if (traits) entry.record.traits = traits;
  }
  for (const entry of catalog.functions.values()) entry.misfit = isMisfit(entry.callable, catalog);
  for (const entry of leftovers(items, catalog)) catalog.functions.set(entry.callable.id, entry);
  return catalog;
}
function isBorrowed({ callable, definition }, catalog) {
  if (!callable.template || !definition || !isSource(catalog.text.file)) return false;
  const file = catalog.fileOf(definition);
  return isHeader(file) && withoutExtension(file) !== withoutExtension(catalog.text.file);
}
function isMisfit({ template, access, owner, returns, parameters }, catalog) {
  if (!template?.guessed || access !== "public") return false;
  const isRefused = owner !== void 0 && !catalog.records.get(owner)?.record.traits;
  return isRefused || [returns, ...parameters.map(({ type }) => type)].some(isDependent);
}

// src/analyze/limits.ts
var MOST_TOKENS = 1e7;
var DEEPEST_BRACKETS = 500;
function pastLimits(file, tokens) {
  if (tokens.text.length > MOST_TOKENS) {
    const message2 = `The file has more than ${MOST_TOKENS / 1e6} million tokens. Split it, or leave it out of the paths.`;
    return { file, line: 1, column: 1, message: message2 };
  }
  let depth = 0;
  const at2 = tokens.text.findIndex((token2) => {
    if (token2 === "(" || token2 === "[" || token2 === "{") depth++;
    else if (token2 === ")" || token2 === "]" || token2 === "}") depth--;
    return depth > DEEPEST_BRACKETS;
  });
  if (at2 < 0) return void 0;
  const message = `Brackets nest more than ${DEEPEST_BRACKETS} deep. Flatten them, or leave the file out of the paths.`;
  return { file: tokens.file[at2] ?? file, line: tokens.line[at2] ?? 1, column: 1, message };
}

// src/analyze/probe.ts
var PROBE_FILE = "askeleton-probe";
var PRELUDE = {
  c: "",
  "c++": [
    "template <class T> struct askeleton_is;",
    "template <class T> T&& askeleton_value();",
    "template <class T> char askeleton_destroys(__decltype(askeleton_value<T&>().~T())*);",
    "template <class T> long askeleton_destroys(...);"
  ].join(" ")
};
var DIAGNOSTIC_FLAGS = {
  gcc: ["-fno-diagnostics-show-caret"],
  clang: ["-fno-caret-diagnostics", "-fno-spell-checking"]
};
var ERROR_LIMIT_FLAG = { gcc: "-fmax-errors=", clang: "-ferror-limit=" };
var NO_LIMIT = 0;
var FIRST_ERROR = 1;
var ERRORS_PER_QUESTION = 3;
var Probe = class {
  /** `digest` stands for the unit's preprocessed text. */
  constructor(source, digest, shortcut) {
    this.source = source;
    this.digest = digest;
    this.shortcut = shortcut;
  }
  source;
  digest;
  shortcut;
  answers = /* @__PURE__ */ new Map();
  waiting = /* @__PURE__ */ new Set();
  isNeeded = false;
  get hasQuestions() {
    return this.isNeeded;
  }
  /** The type without typedefs; in C, a pointer to it. Undefined until `run`, and if it is no type. */
  type(spelling) {
    if (!this.answers.has(spelling)) {
      this.waiting.add(spelling);
      this.isNeeded = true;
    }
    return this.answers.get(spelling);
  }
  /** Runs `work`, whose questions go along with a run of the compiler but are not worth one more. */
  inPassing(work) {
    const { isNeeded } = this;
    const result = work();
    this.isNeeded = isNeeded;
    return result;
  }
  /** Whether the compiler was asked, and knows no such type. */
  refused(spelling) {
    return this.answers.has(spelling) && this.answers.get(spelling) === void 0;
  }
  /** An answer that is already there. */
  knownType(spelling) {
    return this.answers.get(spelling);
  }
  /** The values of constant expressions from 0 to 2^32, which travel as array lengths. */
  counts(expressions) {
    const arrays = expressions.map((expression) => `char (*)[(${expression}) + 1ull]`);
    const lengths = [...(this.type(`void (${arrays.join(", ")})`) ?? "").matchAll(/\[(\d+)\w*\]/g)];
    return lengths.length === expressions.length ? lengths.map(([, length]) => Number(length) - 1) : void 0;
  }
  integer(expression) {
    const bits = `(unsigned long long)(${expression})`;
    const isNegative = `${bits} != 0 && (double)(${expression}) < 0`;
    const sign = this.source.command.language === "c" ? `(${expression}) < 0` : isNegative;
    const [negative, high, low] = this.counts([sign, `${bits} >> 32`, `${bits} & 0xffffffff`]) ?? [];
    if (high === void 0 || low === void 0) return void 0;
    const value = BigInt(high) << 32n | BigInt(low);
    return negative ? BigInt.asIntN(64, value) : value;
  }
  /** Answers the waiting questions. Returns the compiler's messages if the unit itself has an error. */
  async run() {
    const questions = ["int", ...this.waiting, "int"];
    this.waiting.clear();
    this.isNeeded = false;
    const { project, command } = this.source;
    const flags2 = command.flags.map((flag) => flag.replace(project.root, ""));
    const key = JSON.stringify([
      PROBE_FILE,
      toolVersion(),
      project.toolchain[command.language],
      flags2,
      this.digest,
      this.shortcut !== void 0,
      questions
    ]);
    const stored = await readCache(key);
    const { answers: answers2, errors } = stored ? JSON.parse(stored.toString()) : await this.ask(questions);
    questions.forEach((question, at2) => this.answers.set(question, answers2[at2] || void 0));
    if (!stored && errors === void 0) await writeCache(key, JSON.stringify({ answers: answers2 }));
    return errors;
  }
  compile(input, extraFlags = [], errorLimit = NO_LIMIT) {
    const { toolchain } = this.source.project;
    const { language, flags: flags2 } = this.source.command;
    const { family } = toolchain[language];
    const plain2 = ["-w", "-fdiagnostics-color=never", "-fmessage-length=0", ...DIAGNOSTIC_FLAGS[family]];
    const args2 = [...flags2, ...extraFlags, ...plain2, ERROR_LIMIT_FLAG[family] + errorLimit, "-fsyntax-only"];
    return runCompiler(toolchain, language, [...args2, "-x", language, "-"], { input });
  }
  async ask(questions) {
    const askInFull = async () => this.readReply(questions, await this.compile(this.program(questions)));
    const first = this.shortcut ? await this.askQuickly(questions, await this.shortcut()) : await askInFull();
    if (first.isSound) return { answers: first.answers };
    const { ok, stderr } = await this.compile(this.source.text, [], FIRST_ERROR);
    if (!ok) return { answers: first.answers, errors: stderr };
    return { answers: (this.shortcut ? await askInFull() : first).answers };
  }
  /**
   * Half of the compiler's time goes to instantiating templates at the end of the unit, which answers
   * nothing. So errors follow the last question until their limit stops it. Building the tests finds what
   * that leaves unseen, except in a header, where an error decides how it is included.
   */
  async askQuickly(questions, flags2) {
    const limit = this.source.headers ? NO_LIMIT : ERRORS_PER_QUESTION * (questions.length + 5);
    const padding = 'static_assert(false, "");\n'.repeat(limit);
    return this.readReply(questions, await this.compile(this.program(questions) + padding, flags2, limit));
  }
  readReply(questions, { stderr }) {
    const lines = stderr.split("\n");
    const messages = questions.map(() => []);
    const places = [];
    lines.forEach((line, at2) => {
      const [, number, message = ""] = /^askeleton-probe:(\d+):\d+: error: (.*)/.exec(line) ?? [];
      if (number === void 0) return;
      messages[Number(number) - 1]?.push(message);
      if (Number(number) === 1 || Number(number) === questions.length) places.push(at2);
    });
    const answers2 = messages.map((about) => readAnswer(about, this.source.command.language) ?? "");
    const [first = 0, last = 0] = places;
    const isSound = !!answers2[0] && !!answers2.at(-1) && !lines.slice(0, first).some(isError) && !blamesUnit(lines.slice(last + 1));
    return { answers: answers2, isSound };
  }
  program(questions) {
    const { language } = this.source.command;
    const names = new Set(questions.join(" ").match(/\b(?!defined\b|__|(?:and|or|not)\b)[A-Za-z_]\w*/g));
    const question = (type, at2) => language === "c" ? `double askeleton_${at2} = (__typeof__(${type}) *)0;` : `askeleton_is< ${type} > askeleton_${at2};`;
    return [
      this.source.text,
      ...[...names].map((name2) => `#undef ${name2}`),
      PRELUDE[language],
      `#line 1 "${PROBE_FILE}"`,
      ...questions.map(question),
      ""
    ].join("\n");
  }
};
var isError = (line) => /\berror: /.test(line);
function blamesUnit(lines) {
  const [first, second] = lines.flatMap((line, at2) => isError(line) ? [at2] : []);
  return first !== void 0 && !lines.slice(0, second).some((line) => line.includes(PROBE_FILE));
}
function readAnswer(messages, language) {
  const [message] = messages;
  if (message === void 0 || messages.length > 1) return void 0;
  const answer = language === "c" ? /^(?:incompatible types when )?initializing .*'([^']+)'[)}]?$/.exec(message) : /'askeleton_is<(.*)>(?: askeleton_\d+' has incomplete|'$)/.exec(message);
  return answer?.[1]?.replace(/(\{anonymous\}|\(anonymous namespace\))::/g, "").trim();
}

// src/analyze/source/kept.ts
var MOST_KEPT = 32;
var keptByProject = /* @__PURE__ */ new WeakMap();
var keyOf = ({ file, text }) => `${file}
${text}`;
function keepPreprocessed(source, output) {
  const kept = memoised(keptByProject, source.project, () => /* @__PURE__ */ new Map());
  if (kept.size < MOST_KEPT) kept.set(keyOf(source), output);
}
async function takePreprocessed(source) {
  const kept = keptByProject.get(source.project);
  const output = kept?.get(keyOf(source));
  kept?.delete(keyOf(source));
  return output ?? preprocess(source);
}

// src/analyze/source/syntax.ts
import { existsSync as existsSync3 } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

// node_modules/web-tree-sitter/web-tree-sitter.js
var __defProp = Object.defineProperty;
var __name = (target, value) => __defProp(target, "name", { value, configurable: true });
var Edit = class {
  static {
    __name(this, "Edit");
  }
  /** The start position of the change. */
  startPosition;
  /** The end position of the change before the edit. */
  oldEndPosition;
  /** The end position of the change after the edit. */
  newEndPosition;
  /** The start index of the change. */
  startIndex;
  /** The end index of the change before the edit. */
  oldEndIndex;
  /** The end index of the change after the edit. */
  newEndIndex;
  constructor({
    startIndex,
    oldEndIndex,
    newEndIndex,
    startPosition,
    oldEndPosition,
    newEndPosition
  }) {
    this.startIndex = startIndex >>> 0;
    this.oldEndIndex = oldEndIndex >>> 0;
    this.newEndIndex = newEndIndex >>> 0;
    this.startPosition = startPosition;
    this.oldEndPosition = oldEndPosition;
    this.newEndPosition = newEndPosition;
  }
  /**
   * Edit a point and index to keep it in-sync with source code that has been edited.
   *
   * This function updates a single point's byte offset and row/column position
   * based on an edit operation. This is useful for editing points without
   * requiring a tree or node instance.
   */
  editPoint(point, index) {
    let newIndex = index;
    const newPoint = { ...point };
    if (index >= this.oldEndIndex) {
      newIndex = this.newEndIndex + (index - this.oldEndIndex);
      const originalRow = point.row;
      newPoint.row = this.newEndPosition.row + (point.row - this.oldEndPosition.row);
      newPoint.column = originalRow === this.oldEndPosition.row ? this.newEndPosition.column + (point.column - this.oldEndPosition.column) : point.column;
    } else if (index > this.startIndex) {
      newIndex = this.newEndIndex;
      newPoint.row = this.newEndPosition.row;
      newPoint.column = this.newEndPosition.column;
    }
    return { point: newPoint, index: newIndex };
  }
  /**
   * Edit a range to keep it in-sync with source code that has been edited.
   *
   * This function updates a range's start and end positions based on an edit
   * operation. This is useful for editing ranges without requiring a tree
   * or node instance.
   */
  editRange(range) {
    const newRange = {
      startIndex: range.startIndex,
      startPosition: { ...range.startPosition },
      endIndex: range.endIndex,
      endPosition: { ...range.endPosition }
    };
    if (range.endIndex >= this.oldEndIndex) {
      if (range.endIndex !== Number.MAX_SAFE_INTEGER) {
        newRange.endIndex = this.newEndIndex + (range.endIndex - this.oldEndIndex);
        newRange.endPosition = {
          row: this.newEndPosition.row + (range.endPosition.row - this.oldEndPosition.row),
          column: range.endPosition.row === this.oldEndPosition.row ? this.newEndPosition.column + (range.endPosition.column - this.oldEndPosition.column) : range.endPosition.column
        };
        if (newRange.endIndex < this.newEndIndex) {
          newRange.endIndex = Number.MAX_SAFE_INTEGER;
          newRange.endPosition = { row: Number.MAX_SAFE_INTEGER, column: Number.MAX_SAFE_INTEGER };
        }
      }
    } else if (range.endIndex > this.startIndex) {
      newRange.endIndex = this.startIndex;
      newRange.endPosition = { ...this.startPosition };
    }
    if (range.startIndex >= this.oldEndIndex) {
      newRange.startIndex = this.newEndIndex + (range.startIndex - this.oldEndIndex);
      newRange.startPosition = {
        row: this.newEndPosition.row + (range.startPosition.row - this.oldEndPosition.row),
        column: range.startPosition.row === this.oldEndPosition.row ? this.newEndPosition.column + (range.startPosition.column - this.oldEndPosition.column) : range.startPosition.column
      };
      if (newRange.startIndex < this.newEndIndex) {
        newRange.startIndex = Number.MAX_SAFE_INTEGER;
        newRange.startPosition = { row: Number.MAX_SAFE_INTEGER, column: Number.MAX_SAFE_INTEGER };
      }
    } else if (range.startIndex > this.startIndex) {
      newRange.startIndex = this.startIndex;
      newRange.startPosition = { ...this.startPosition };
    }
    return newRange;
  }
};
var SIZE_OF_SHORT = 2;
var SIZE_OF_INT = 4;
var SIZE_OF_CURSOR = 4 * SIZE_OF_INT;
var SIZE_OF_NODE = 5 * SIZE_OF_INT;
var SIZE_OF_POINT = 2 * SIZE_OF_INT;
var SIZE_OF_RANGE = 2 * SIZE_OF_INT + 2 * SIZE_OF_POINT;
var ZERO_POINT = { row: 0, column: 0 };
var INTERNAL = /* @__PURE__ */ Symbol("INTERNAL");
function assertInternal(x) {
  if (x !== INTERNAL) throw new Error("Illegal constructor");
}
__name(assertInternal, "assertInternal");
function isPoint(point) {
  return !!point && typeof point.row === "number" && typeof point.column === "number";
}
__name(isPoint, "isPoint");
function setModule(module2) {
  C = module2;
}
__name(setModule, "setModule");
var C;
function newFinalizer(handler) {
  try {
    return new FinalizationRegistry(handler);
  } catch (e) {
    console.error("Unsupported FinalizationRegistry:", e);
    return;
  }
}
__name(newFinalizer, "newFinalizer");
var finalizer = newFinalizer((address) => {
  C._ts_lookahead_iterator_delete(address);
});
var LookaheadIterator = class {
  static {
    __name(this, "LookaheadIterator");
  }
  /** @internal */
  [0] = 0;
  // Internal handle for Wasm
  /** @internal */
  language;
  /** @internal */
  positioned = false;
  /** @internal */
  constructor(internal, address, language) {
    assertInternal(internal);
    this[0] = address;
    this.language = language;
    finalizer?.register(this, address, this);
  }
  /**
   * Get the current symbol of the lookahead iterator.
   *
   * Returns `null` if the iterator is not positioned on a symbol:
   *
   * - Before the first iteration step
   * - After the iterator is exhausted
   * - After a {@link reset} or {@link resetState} call
   */
  get currentTypeId() {
    return this.positioned ? C._ts_lookahead_iterator_current_symbol(this[0]) : null;
  }
  /**
   * Get the current symbol name of the lookahead iterator.
   *
   * Returns `null` if the iterator is not positioned on a symbol.
   */
  get currentType() {
    const id = this.currentTypeId;
    if (id === null) return null;
    return this.language.types[id] ?? C.UTF8ToString(C._ts_language_symbol_name(this.language[0], id));
  }
  /** Delete the lookahead iterator, freeing its resources. */
  delete() {
    finalizer?.unregister(this);
    C._ts_lookahead_iterator_delete(this[0]);
    this[0] = 0;
  }
  /**
   * Reset the lookahead iterator.
   *
   * This returns `true` if the language was set successfully and `false`
   * otherwise.
   */
  reset(language, stateId) {
    if (C._ts_lookahead_iterator_reset(this[0], language[0], stateId)) {
      this.language = language;
      this.positioned = false;
      return true;
    }
    return false;
  }
  /**
   * Reset the lookahead iterator to another state.
   *
   * This returns `true` if the iterator was reset to the given state and
   * `false` otherwise.
   */
  resetState(stateId) {
    if (!C._ts_lookahead_iterator_reset_state(this[0], stateId)) return false;
    this.positioned = false;
    return true;
  }
  /**
   * Returns an iterator that iterates over the symbols of the lookahead iterator.
   *
   * The iterator will yield the current symbol name as a string for each step
   * until there are no more symbols to iterate over.
   */
  [Symbol.iterator]() {
    return {
      next: /* @__PURE__ */ __name(() => {
        this.positioned = Boolean(C._ts_lookahead_iterator_next(this[0]));
        const value = this.currentType;
        return value === null ? { done: true, value: "" } : { done: false, value };
      }, "next")
    };
  }
};
function getText(tree, startIndex, endIndex, startPosition) {
  const length = endIndex - startIndex;
  let result = tree.textCallback(startIndex, startPosition);
  if (result) {
    startIndex += result.length;
    while (startIndex < endIndex) {
      const string = tree.textCallback(startIndex, startPosition);
      if (string && string.length > 0) {
        startIndex += string.length;
        result += string;
      } else {
        break;
      }
    }
    if (startIndex > endIndex) {
      result = result.slice(0, length);
    }
  }
  return result ?? "";
}
__name(getText, "getText");
var finalizer2 = newFinalizer((address) => {
  C._ts_tree_delete(address);
});
var Tree = class _Tree {
  static {
    __name(this, "Tree");
  }
  /** @internal */
  [0] = 0;
  // Internal handle for Wasm
  /** @internal */
  textCallback;
  /** The language that was used to parse the syntax tree. */
  language;
  /** @internal */
  constructor(internal, address, language, textCallback) {
    assertInternal(internal);
    this[0] = address;
    this.language = language;
    this.textCallback = textCallback;
    finalizer2?.register(this, address, this);
  }
  /** Create a shallow copy of the syntax tree. This is very fast. */
  copy() {
    const address = C._ts_tree_copy(this[0]);
    return new _Tree(INTERNAL, address, this.language, this.textCallback);
  }
  /** Delete the syntax tree, freeing its resources. */
  delete() {
    finalizer2?.unregister(this);
    C._ts_tree_delete(this[0]);
    this[0] = 0;
  }
  /** Get the root node of the syntax tree. */
  get rootNode() {
    C._ts_tree_root_node_wasm(this[0]);
    return unmarshalNode(this);
  }
  /**
   * Get the root node of the syntax tree, but with its position shifted
   * forward by the given offset.
   */
  rootNodeWithOffset(offsetBytes, offsetExtent) {
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    C.setValue(address, offsetBytes, "i32");
    marshalPoint(address + SIZE_OF_INT, offsetExtent);
    C._ts_tree_root_node_with_offset_wasm(this[0]);
    return unmarshalNode(this);
  }
  /**
   * Edit the syntax tree to keep it in sync with source code that has been
   * edited.
   *
   * You must describe the edit both in terms of byte offsets and in terms of
   * row/column coordinates.
   */
  edit(edit) {
    marshalEdit(edit);
    C._ts_tree_edit_wasm(this[0]);
  }
  /** Create a new {@link TreeCursor} starting from the root of the tree. */
  walk() {
    return this.rootNode.walk();
  }
  /**
   * Compare this old edited syntax tree to a new syntax tree representing
   * the same document, returning a sequence of ranges whose syntactic
   * structure has changed.
   *
   * For this to work correctly, this syntax tree must have been edited such
   * that its ranges match up to the new tree. Generally, you'll want to
   * call this method right after calling one of the [`Parser::parse`]
   * functions. Call it on the old tree that was passed to parse, and
   * pass the new tree that was returned from `parse`.
   */
  getChangedRanges(other) {
    if (!(other instanceof _Tree)) {
      throw new TypeError("Argument must be a Tree");
    }
    C._ts_tree_get_changed_ranges_wasm(this[0], other[0]);
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const buffer2 = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(count);
    if (count > 0) {
      let address = buffer2;
      for (let i2 = 0; i2 < count; i2++) {
        result[i2] = unmarshalRange(address);
        address += SIZE_OF_RANGE;
      }
      C._free(buffer2);
    }
    return result;
  }
  /** Get the included ranges that were used to parse the syntax tree. */
  getIncludedRanges() {
    C._ts_tree_included_ranges_wasm(this[0]);
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const buffer2 = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(count);
    if (count > 0) {
      let address = buffer2;
      for (let i2 = 0; i2 < count; i2++) {
        result[i2] = unmarshalRange(address);
        address += SIZE_OF_RANGE;
      }
      C._free(buffer2);
    }
    return result;
  }
};
var finalizer3 = newFinalizer((handles) => {
  marshalTreeCursor({ handles });
  C._ts_tree_cursor_delete_wasm(0);
});
var TreeCursor = class _TreeCursor {
  static {
    __name(this, "TreeCursor");
  }
  /** @internal */
  handles = [0, 0, 0, 0];
  // Internal handles for Wasm, shared with the finalizer.
  /** @internal */
  tree;
  /** @internal */
  constructor(internal, tree) {
    assertInternal(internal);
    this.tree = tree;
    unmarshalTreeCursor(this);
    finalizer3?.register(this, this.handles, this);
  }
  /** Creates a deep copy of the tree cursor. This allocates new memory. */
  copy() {
    marshalTreeCursor(this);
    C._ts_tree_cursor_copy_wasm(this.tree[0]);
    return new _TreeCursor(INTERNAL, this.tree);
  }
  /** Delete the tree cursor, freeing its resources. */
  delete() {
    finalizer3?.unregister(this);
    marshalTreeCursor(this);
    C._ts_tree_cursor_delete_wasm(this.tree[0]);
    this.handles.fill(0);
  }
  /** Get the tree cursor's current {@link Node}. */
  get currentNode() {
    marshalTreeCursor(this);
    C._ts_tree_cursor_current_node_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /**
   * Get the numerical field id of this tree cursor's current node.
   *
   * See also {@link TreeCursor#currentFieldName}.
   */
  get currentFieldId() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_field_id_wasm(this.tree[0]);
  }
  /** Get the field name of this tree cursor's current node. */
  get currentFieldName() {
    return this.tree.language.fields[this.currentFieldId];
  }
  /**
   * Get the depth of the cursor's current node relative to the original
   * node that the cursor was constructed with.
   */
  get currentDepth() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_depth_wasm(this.tree[0]);
  }
  /**
   * Get the index of the cursor's current node out of all of the
   * descendants of the original node that the cursor was constructed with.
   */
  get currentDescendantIndex() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_descendant_index_wasm(this.tree[0]);
  }
  /** Get the type of the cursor's current node. */
  get nodeType() {
    return this.tree.language.types[this.nodeTypeId] || "ERROR";
  }
  /** Get the type id of the cursor's current node. */
  get nodeTypeId() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_node_type_id_wasm(this.tree[0]);
  }
  /** Get the state id of the cursor's current node. */
  get nodeStateId() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_node_state_id_wasm(this.tree[0]);
  }
  /** Get the id of the cursor's current node. */
  get nodeId() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_node_id_wasm(this.tree[0]);
  }
  /**
   * Check if the cursor's current node is *named*.
   *
   * Named nodes correspond to named rules in the grammar, whereas
   * *anonymous* nodes correspond to string literals in the grammar.
   */
  get nodeIsNamed() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_node_is_named_wasm(this.tree[0]) === 1;
  }
  /**
   * Check if the cursor's current node is *missing*.
   *
   * Missing nodes are inserted by the parser in order to recover from
   * certain kinds of syntax errors.
   */
  get nodeIsMissing() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_node_is_missing_wasm(this.tree[0]) === 1;
  }
  /** Get the string content of the cursor's current node. */
  get nodeText() {
    marshalTreeCursor(this);
    const startIndex = C._ts_tree_cursor_start_index_wasm(this.tree[0]);
    const endIndex = C._ts_tree_cursor_end_index_wasm(this.tree[0]);
    C._ts_tree_cursor_start_position_wasm(this.tree[0]);
    const startPosition = unmarshalPoint(TRANSFER_BUFFER);
    return getText(this.tree, startIndex, endIndex, startPosition);
  }
  /** Get the start position of the cursor's current node. */
  get startPosition() {
    marshalTreeCursor(this);
    C._ts_tree_cursor_start_position_wasm(this.tree[0]);
    return unmarshalPoint(TRANSFER_BUFFER);
  }
  /** Get the end position of the cursor's current node. */
  get endPosition() {
    marshalTreeCursor(this);
    C._ts_tree_cursor_end_position_wasm(this.tree[0]);
    return unmarshalPoint(TRANSFER_BUFFER);
  }
  /** Get the start index of the cursor's current node. */
  get startIndex() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_start_index_wasm(this.tree[0]);
  }
  /** Get the end index of the cursor's current node. */
  get endIndex() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_end_index_wasm(this.tree[0]);
  }
  /**
   * Move this cursor to the first child of its current node.
   *
   * This returns `true` if the cursor successfully moved, and returns
   * `false` if there were no children.
   */
  gotoFirstChild() {
    marshalTreeCursor(this);
    const result = C._ts_tree_cursor_goto_first_child_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Move this cursor to the last child of its current node.
   *
   * This returns `true` if the cursor successfully moved, and returns
   * `false` if there were no children.
   *
   * Note that this function may be slower than
   * {@link TreeCursor#gotoFirstChild} because it needs to
   * iterate through all the children to compute the child's position.
   */
  gotoLastChild() {
    marshalTreeCursor(this);
    const result = C._ts_tree_cursor_goto_last_child_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Move this cursor to the parent of its current node.
   *
   * This returns `true` if the cursor successfully moved, and returns
   * `false` if there was no parent node (the cursor was already on the
   * root node).
   *
   * Note that the node the cursor was constructed with is considered the root
   * of the cursor, and the cursor cannot walk outside this node.
   */
  gotoParent() {
    marshalTreeCursor(this);
    const result = C._ts_tree_cursor_goto_parent_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Move this cursor to the next sibling of its current node.
   *
   * This returns `true` if the cursor successfully moved, and returns
   * `false` if there was no next sibling node.
   *
   * Note that the node the cursor was constructed with is considered the root
   * of the cursor, and the cursor cannot walk outside this node.
   */
  gotoNextSibling() {
    marshalTreeCursor(this);
    const result = C._ts_tree_cursor_goto_next_sibling_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Move this cursor to the previous sibling of its current node.
   *
   * This returns `true` if the cursor successfully moved, and returns
   * `false` if there was no previous sibling node.
   *
   * Note that this function may be slower than
   * {@link TreeCursor#gotoNextSibling} due to how node
   * positions are stored. In the worst case, this will need to iterate
   * through all the children up to the previous sibling node to recalculate
   * its position. Also note that the node the cursor was constructed with is
   * considered the root of the cursor, and the cursor cannot walk outside this node.
   */
  gotoPreviousSibling() {
    marshalTreeCursor(this);
    const result = C._ts_tree_cursor_goto_previous_sibling_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Move the cursor to the node that is the nth descendant of
   * the original node that the cursor was constructed with, where
   * zero represents the original node itself.
   */
  gotoDescendant(goalDescendantIndex) {
    marshalTreeCursor(this);
    C._ts_tree_cursor_goto_descendant_wasm(this.tree[0], goalDescendantIndex);
    unmarshalTreeCursor(this);
  }
  /**
   * Move this cursor to the first child of its current node that contains or
   * starts after the given byte offset.
   *
   * This returns `true` if the cursor successfully moved to a child node, and returns
   * `false` if no such child was found.
   */
  gotoFirstChildForIndex(goalIndex) {
    marshalTreeCursor(this);
    C.setValue(TRANSFER_BUFFER + SIZE_OF_CURSOR, goalIndex, "i32");
    const result = C._ts_tree_cursor_goto_first_child_for_index_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Move this cursor to the first child of its current node that contains or
   * starts after the given position.
   *
   * This returns `true` if the cursor successfully moved to a child node, and returns
   * `false` if no such child was found.
   */
  gotoFirstChildForPosition(goalPosition) {
    marshalTreeCursor(this);
    marshalPoint(TRANSFER_BUFFER + SIZE_OF_CURSOR, goalPosition);
    const result = C._ts_tree_cursor_goto_first_child_for_position_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Re-initialize this tree cursor to start at the original node that the
   * cursor was constructed with.
   */
  reset(node) {
    marshalNode(node);
    marshalTreeCursor(this, TRANSFER_BUFFER + SIZE_OF_NODE);
    C._ts_tree_cursor_reset_wasm(node.tree[0]);
    unmarshalTreeCursor(this);
    this.tree = node.tree;
  }
  /**
   * Re-initialize a tree cursor to the same position as another cursor.
   *
   * Unlike {@link TreeCursor#reset}, this will not lose parent
   * information and allows reusing already created cursors.
   */
  resetTo(cursor) {
    marshalTreeCursor(this, TRANSFER_BUFFER);
    marshalTreeCursor(cursor, TRANSFER_BUFFER + SIZE_OF_CURSOR);
    C._ts_tree_cursor_reset_to_wasm(this.tree[0], cursor.tree[0]);
    unmarshalTreeCursor(this);
    this.tree = cursor.tree;
  }
};
var Node = class {
  static {
    __name(this, "Node");
  }
  /** @internal */
  // @ts-expect-error: never read
  [0] = 0;
  // Internal handle for Wasm
  /** @internal */
  _children;
  /** @internal */
  _namedChildren;
  /** @internal */
  constructor(internal, {
    id,
    tree,
    startIndex,
    startPosition,
    other
  }) {
    assertInternal(internal);
    this[0] = other;
    this.id = id;
    this.tree = tree;
    this.startIndex = startIndex;
    this.startPosition = startPosition;
  }
  /**
   * The numeric id for this node that is unique.
   *
   * Within a given syntax tree, no two nodes have the same id. However:
   *
   * * If a new tree is created based on an older tree, and a node from the old tree is reused in
   *   the process, then that node will have the same id in both trees.
   *
   * * A node not marked as having changes does not guarantee it was reused.
   *
   * * If a node is marked as having changed in the old tree, it will not be reused.
   */
  id;
  /** The byte index where this node starts. */
  startIndex;
  /** The position where this node starts. */
  startPosition;
  /** The tree that this node belongs to. */
  tree;
  /** Get this node's type as a numerical id. */
  get typeId() {
    marshalNode(this);
    return C._ts_node_symbol_wasm(this.tree[0]);
  }
  /**
   * Get the node's type as a numerical id as it appears in the grammar,
   * ignoring aliases.
   */
  get grammarId() {
    marshalNode(this);
    return C._ts_node_grammar_symbol_wasm(this.tree[0]);
  }
  /** Get this node's type as a string. */
  get type() {
    return this.tree.language.types[this.typeId] || "ERROR";
  }
  /**
   * Get this node's symbol name as it appears in the grammar, ignoring
   * aliases as a string.
   */
  get grammarType() {
    return this.tree.language.types[this.grammarId] || "ERROR";
  }
  /**
   * Check if this node is *named*.
   *
   * Named nodes correspond to named rules in the grammar, whereas
   * *anonymous* nodes correspond to string literals in the grammar.
   */
  get isNamed() {
    marshalNode(this);
    return C._ts_node_is_named_wasm(this.tree[0]) === 1;
  }
  /**
   * Check if this node is *extra*.
   *
   * Extra nodes represent things like comments, which are not required
   * by the grammar, but can appear anywhere.
   */
  get isExtra() {
    marshalNode(this);
    return C._ts_node_is_extra_wasm(this.tree[0]) === 1;
  }
  /**
   * Check if this node represents a syntax error.
   *
   * Syntax errors represent parts of the code that could not be incorporated
   * into a valid syntax tree.
   */
  get isError() {
    marshalNode(this);
    return C._ts_node_is_error_wasm(this.tree[0]) === 1;
  }
  /**
   * Check if this node is *missing*.
   *
   * Missing nodes are inserted by the parser in order to recover from
   * certain kinds of syntax errors.
   */
  get isMissing() {
    marshalNode(this);
    return C._ts_node_is_missing_wasm(this.tree[0]) === 1;
  }
  /** Check if this node has been edited. */
  get hasChanges() {
    marshalNode(this);
    return C._ts_node_has_changes_wasm(this.tree[0]) === 1;
  }
  /**
   * Check if this node represents a syntax error or contains any syntax
   * errors anywhere within it.
   */
  get hasError() {
    marshalNode(this);
    return C._ts_node_has_error_wasm(this.tree[0]) === 1;
  }
  /** Get the byte index where this node ends. */
  get endIndex() {
    marshalNode(this);
    return C._ts_node_end_index_wasm(this.tree[0]);
  }
  /** Get the position where this node ends. */
  get endPosition() {
    marshalNode(this);
    C._ts_node_end_point_wasm(this.tree[0]);
    return unmarshalPoint(TRANSFER_BUFFER);
  }
  /** Get the string content of this node. */
  get text() {
    return getText(this.tree, this.startIndex, this.endIndex, this.startPosition);
  }
  /** Get this node's parse state. */
  get parseState() {
    marshalNode(this);
    return C._ts_node_parse_state_wasm(this.tree[0]);
  }
  /** Get the parse state after this node. */
  get nextParseState() {
    marshalNode(this);
    return C._ts_node_next_parse_state_wasm(this.tree[0]);
  }
  /** Check if this node is equal to another node. */
  equals(other) {
    return this.tree === other.tree && this.id === other.id;
  }
  /**
   * Get the node's child at the given index, where zero represents the first child.
   *
   * This method is fairly fast, but its cost is technically log(n), so if
   * you might be iterating over a long list of children, you should use
   * {@link Node#children} instead.
   */
  child(index) {
    marshalNode(this);
    C._ts_node_child_wasm(this.tree[0], index);
    return unmarshalNode(this.tree);
  }
  /**
   * Get this node's *named* child at the given index.
   *
   * See also {@link Node#isNamed}.
   * This method is fairly fast, but its cost is technically log(n), so if
   * you might be iterating over a long list of children, you should use
   * {@link Node#namedChildren} instead.
   */
  namedChild(index) {
    marshalNode(this);
    C._ts_node_named_child_wasm(this.tree[0], index);
    return unmarshalNode(this.tree);
  }
  /**
   * Get this node's child with the given numerical field id.
   *
   * See also {@link Node#childForFieldName}. You can
   * convert a field name to an id using {@link Language#fieldIdForName}.
   */
  childForFieldId(fieldId) {
    marshalNode(this);
    C._ts_node_child_by_field_id_wasm(this.tree[0], fieldId);
    return unmarshalNode(this.tree);
  }
  /**
   * Get the first child with the given field name.
   *
   * If multiple children may have the same field name, access them using
   * {@link Node#childrenForFieldName}.
   */
  childForFieldName(fieldName) {
    const fieldId = this.tree.language.fields.indexOf(fieldName);
    if (fieldId !== -1) return this.childForFieldId(fieldId);
    return null;
  }
  /** Get the field name of this node's child at the given index. */
  fieldNameForChild(index) {
    marshalNode(this);
    const address = C._ts_node_field_name_for_child_wasm(this.tree[0], index);
    if (!address) return null;
    return C.AsciiToString(address);
  }
  /** Get the field name of this node's named child at the given index. */
  fieldNameForNamedChild(index) {
    marshalNode(this);
    const address = C._ts_node_field_name_for_named_child_wasm(this.tree[0], index);
    if (!address) return null;
    return C.AsciiToString(address);
  }
  /**
   * Get an array of this node's children with a given field name.
   *
   * See also {@link Node#children}.
   */
  childrenForFieldName(fieldName) {
    const fieldId = this.tree.language.fields.indexOf(fieldName);
    if (fieldId !== -1 && fieldId !== 0) return this.childrenForFieldId(fieldId);
    return [];
  }
  /**
    * Get an array of this node's children with a given field id.
    *
    * See also {@link Node#childrenForFieldName}.
    */
  childrenForFieldId(fieldId) {
    marshalNode(this);
    C._ts_node_children_by_field_id_wasm(this.tree[0], fieldId);
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const buffer2 = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(count);
    if (count > 0) {
      let address = buffer2;
      for (let i2 = 0; i2 < count; i2++) {
        result[i2] = unmarshalNode(this.tree, address);
        address += SIZE_OF_NODE;
      }
      C._free(buffer2);
    }
    return result;
  }
  /** Get the node's first child that contains or starts after the given byte offset. */
  firstChildForIndex(index) {
    marshalNode(this);
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    C.setValue(address, index, "i32");
    C._ts_node_first_child_for_byte_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get the node's first named child that contains or starts after the given byte offset. */
  firstNamedChildForIndex(index) {
    marshalNode(this);
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    C.setValue(address, index, "i32");
    C._ts_node_first_named_child_for_byte_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get this node's number of children. */
  get childCount() {
    marshalNode(this);
    return C._ts_node_child_count_wasm(this.tree[0]);
  }
  /**
   * Get this node's number of *named* children.
   *
   * See also {@link Node#isNamed}.
   */
  get namedChildCount() {
    marshalNode(this);
    return C._ts_node_named_child_count_wasm(this.tree[0]);
  }
  /** Get this node's first child. */
  get firstChild() {
    return this.child(0);
  }
  /**
   * Get this node's first named child.
   *
   * See also {@link Node#isNamed}.
   */
  get firstNamedChild() {
    return this.namedChild(0);
  }
  /** Get this node's last child. */
  get lastChild() {
    return this.child(this.childCount - 1);
  }
  /**
   * Get this node's last named child.
   *
   * See also {@link Node#isNamed}.
   */
  get lastNamedChild() {
    return this.namedChild(this.namedChildCount - 1);
  }
  /**
   * Iterate over this node's children.
   *
   * If you're walking the tree recursively, you may want to use the
   * {@link TreeCursor} APIs directly instead.
   */
  get children() {
    if (!this._children) {
      marshalNode(this);
      C._ts_node_children_wasm(this.tree[0]);
      const count = C.getValue(TRANSFER_BUFFER, "i32");
      const buffer2 = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
      this._children = new Array(count);
      if (count > 0) {
        let address = buffer2;
        for (let i2 = 0; i2 < count; i2++) {
          this._children[i2] = unmarshalNode(this.tree, address);
          address += SIZE_OF_NODE;
        }
        C._free(buffer2);
      }
    }
    return this._children;
  }
  /**
   * Iterate over this node's named children.
   *
   * See also {@link Node#children}.
   */
  get namedChildren() {
    if (!this._namedChildren) {
      marshalNode(this);
      C._ts_node_named_children_wasm(this.tree[0]);
      const count = C.getValue(TRANSFER_BUFFER, "i32");
      const buffer2 = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
      this._namedChildren = new Array(count);
      if (count > 0) {
        let address = buffer2;
        for (let i2 = 0; i2 < count; i2++) {
          this._namedChildren[i2] = unmarshalNode(this.tree, address);
          address += SIZE_OF_NODE;
        }
        C._free(buffer2);
      }
    }
    return this._namedChildren;
  }
  /**
   * Get the descendants of this node that are the given type, or in the given types array.
   *
   * The types array should contain node type strings, which can be retrieved from {@link Language#types}.
   *
   * Additionally, a `startPosition` and `endPosition` can be passed in to restrict the search to a byte range.
   */
  descendantsOfType(types, startPosition = ZERO_POINT, endPosition = ZERO_POINT) {
    if (!Array.isArray(types)) types = [types];
    const symbols = [];
    const typesBySymbol = this.tree.language.types;
    for (let i2 = 0, n = typesBySymbol.length; i2 < n; i2++) {
      if (types.includes(typesBySymbol[i2])) {
        symbols.push(i2);
      }
    }
    if (types.includes("ERROR")) {
      symbols.push(65535);
    }
    const symbolsAddress = C._malloc(SIZE_OF_INT * symbols.length);
    for (let i2 = 0, n = symbols.length; i2 < n; i2++) {
      C.setValue(symbolsAddress + i2 * SIZE_OF_INT, symbols[i2], "i32");
    }
    marshalNode(this);
    C._ts_node_descendants_of_type_wasm(
      this.tree[0],
      symbolsAddress,
      symbols.length,
      startPosition.row,
      startPosition.column,
      endPosition.row,
      endPosition.column
    );
    const descendantCount = C.getValue(TRANSFER_BUFFER, "i32");
    const descendantAddress = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(descendantCount);
    if (descendantCount > 0) {
      let address = descendantAddress;
      for (let i2 = 0; i2 < descendantCount; i2++) {
        result[i2] = unmarshalNode(this.tree, address);
        address += SIZE_OF_NODE;
      }
    }
    C._free(descendantAddress);
    C._free(symbolsAddress);
    return result;
  }
  /** Get this node's next sibling. */
  get nextSibling() {
    marshalNode(this);
    C._ts_node_next_sibling_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get this node's previous sibling. */
  get previousSibling() {
    marshalNode(this);
    C._ts_node_prev_sibling_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /**
   * Get this node's next *named* sibling.
   *
   * See also {@link Node#isNamed}.
   */
  get nextNamedSibling() {
    marshalNode(this);
    C._ts_node_next_named_sibling_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /**
   * Get this node's previous *named* sibling.
   *
   * See also {@link Node#isNamed}.
   */
  get previousNamedSibling() {
    marshalNode(this);
    C._ts_node_prev_named_sibling_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get the node's number of descendants, including one for the node itself. */
  get descendantCount() {
    marshalNode(this);
    return C._ts_node_descendant_count_wasm(this.tree[0]);
  }
  /**
   * Get this node's immediate parent.
   * Prefer {@link Node#childWithDescendant} for iterating over this node's ancestors.
   */
  get parent() {
    marshalNode(this);
    C._ts_node_parent_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /**
   * Get the node that contains `descendant`.
   *
   * Note that this can return `descendant` itself.
   */
  childWithDescendant(descendant) {
    marshalNode(this);
    marshalNode(descendant, 1);
    C._ts_node_child_with_descendant_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get the smallest node within this node that spans the given byte range. */
  descendantForIndex(start2, end = start2) {
    if (typeof start2 !== "number" || typeof end !== "number") {
      throw new Error("Arguments must be numbers");
    }
    marshalNode(this);
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    C.setValue(address, start2, "i32");
    C.setValue(address + SIZE_OF_INT, end, "i32");
    C._ts_node_descendant_for_index_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get the smallest named node within this node that spans the given byte range. */
  namedDescendantForIndex(start2, end = start2) {
    if (typeof start2 !== "number" || typeof end !== "number") {
      throw new Error("Arguments must be numbers");
    }
    marshalNode(this);
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    C.setValue(address, start2, "i32");
    C.setValue(address + SIZE_OF_INT, end, "i32");
    C._ts_node_named_descendant_for_index_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get the smallest node within this node that spans the given point range. */
  descendantForPosition(start2, end = start2) {
    if (!isPoint(start2) || !isPoint(end)) {
      throw new Error("Arguments must be {row, column} objects");
    }
    marshalNode(this);
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    marshalPoint(address, start2);
    marshalPoint(address + SIZE_OF_POINT, end);
    C._ts_node_descendant_for_position_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get the smallest named node within this node that spans the given point range. */
  namedDescendantForPosition(start2, end = start2) {
    if (!isPoint(start2) || !isPoint(end)) {
      throw new Error("Arguments must be {row, column} objects");
    }
    marshalNode(this);
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    marshalPoint(address, start2);
    marshalPoint(address + SIZE_OF_POINT, end);
    C._ts_node_named_descendant_for_position_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /**
   * Create a new {@link TreeCursor} starting from this node.
   *
   * Note that the given node is considered the root of the cursor,
   * and the cursor cannot walk outside this node.
   */
  walk() {
    marshalNode(this);
    C._ts_tree_cursor_new_wasm(this.tree[0]);
    return new TreeCursor(INTERNAL, this.tree);
  }
  /**
   * Edit this node to keep it in-sync with source code that has been edited.
   *
   * This function is only rarely needed. When you edit a syntax tree with
   * the {@link Tree#edit} method, all of the nodes that you retrieve from
   * the tree afterward will already reflect the edit. You only need to
   * use {@link Node#edit} when you have a specific {@link Node} instance that
   * you want to keep and continue to use after an edit.
   */
  edit(edit) {
    const { point, index } = edit.editPoint(this.startPosition, this.startIndex);
    this.startPosition = point;
    this.startIndex = index;
  }
  /** Get the S-expression representation of this node. */
  toString() {
    marshalNode(this);
    const address = C._ts_node_to_string_wasm(this.tree[0]);
    const result = C.AsciiToString(address);
    C._free(address);
    return result;
  }
};
function unmarshalCaptures(query, tree, address, patternIndex, result) {
  for (let i2 = 0, n = result.length; i2 < n; i2++) {
    const captureIndex = C.getValue(address, "i32");
    address += SIZE_OF_INT;
    const node = unmarshalNode(tree, address);
    address += SIZE_OF_NODE;
    result[i2] = { patternIndex, name: query.captureNames[captureIndex], node };
  }
  return address;
}
__name(unmarshalCaptures, "unmarshalCaptures");
function marshalNode(node, index = 0) {
  let address = TRANSFER_BUFFER + index * SIZE_OF_NODE;
  C.setValue(address, node.id, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, node.startIndex, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, node.startPosition.row, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, node.startPosition.column, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, node[0], "i32");
}
__name(marshalNode, "marshalNode");
function unmarshalNode(tree, address = TRANSFER_BUFFER) {
  const id = C.getValue(address, "i32");
  address += SIZE_OF_INT;
  if (id === 0) return null;
  const index = C.getValue(address, "i32");
  address += SIZE_OF_INT;
  const row = C.getValue(address, "i32");
  address += SIZE_OF_INT;
  const column = C.getValue(address, "i32");
  address += SIZE_OF_INT;
  const other = C.getValue(address, "i32");
  const result = new Node(INTERNAL, {
    id,
    tree,
    startIndex: index,
    startPosition: { row, column },
    other
  });
  return result;
}
__name(unmarshalNode, "unmarshalNode");
function marshalTreeCursor({ handles }, address = TRANSFER_BUFFER) {
  C.setValue(address + 0 * SIZE_OF_INT, handles[0], "i32");
  C.setValue(address + 1 * SIZE_OF_INT, handles[1], "i32");
  C.setValue(address + 2 * SIZE_OF_INT, handles[2], "i32");
  C.setValue(address + 3 * SIZE_OF_INT, handles[3], "i32");
}
__name(marshalTreeCursor, "marshalTreeCursor");
function unmarshalTreeCursor({ handles }) {
  handles[0] = C.getValue(TRANSFER_BUFFER + 0 * SIZE_OF_INT, "i32");
  handles[1] = C.getValue(TRANSFER_BUFFER + 1 * SIZE_OF_INT, "i32");
  handles[2] = C.getValue(TRANSFER_BUFFER + 2 * SIZE_OF_INT, "i32");
  handles[3] = C.getValue(TRANSFER_BUFFER + 3 * SIZE_OF_INT, "i32");
}
__name(unmarshalTreeCursor, "unmarshalTreeCursor");
function marshalPoint(address, point) {
  C.setValue(address, point.row, "i32");
  C.setValue(address + SIZE_OF_INT, point.column, "i32");
}
__name(marshalPoint, "marshalPoint");
function unmarshalPoint(address) {
  const result = {
    row: C.getValue(address, "i32") >>> 0,
    column: C.getValue(address + SIZE_OF_INT, "i32") >>> 0
  };
  return result;
}
__name(unmarshalPoint, "unmarshalPoint");
function marshalRange(address, range) {
  marshalPoint(address, range.startPosition);
  address += SIZE_OF_POINT;
  marshalPoint(address, range.endPosition);
  address += SIZE_OF_POINT;
  C.setValue(address, range.startIndex, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, range.endIndex, "i32");
  address += SIZE_OF_INT;
}
__name(marshalRange, "marshalRange");
function unmarshalRange(address) {
  const result = {};
  result.startPosition = unmarshalPoint(address);
  address += SIZE_OF_POINT;
  result.endPosition = unmarshalPoint(address);
  address += SIZE_OF_POINT;
  result.startIndex = C.getValue(address, "i32") >>> 0;
  address += SIZE_OF_INT;
  result.endIndex = C.getValue(address, "i32") >>> 0;
  return result;
}
__name(unmarshalRange, "unmarshalRange");
function marshalEdit(edit, address = TRANSFER_BUFFER) {
  marshalPoint(address, edit.startPosition);
  address += SIZE_OF_POINT;
  marshalPoint(address, edit.oldEndPosition);
  address += SIZE_OF_POINT;
  marshalPoint(address, edit.newEndPosition);
  address += SIZE_OF_POINT;
  C.setValue(address, edit.startIndex, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, edit.oldEndIndex, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, edit.newEndIndex, "i32");
  address += SIZE_OF_INT;
}
__name(marshalEdit, "marshalEdit");
function unmarshalLanguageMetadata(address) {
  const major_version = C.getValue(address, "i32");
  const minor_version = C.getValue(address += SIZE_OF_INT, "i32");
  const patch_version = C.getValue(address += SIZE_OF_INT, "i32");
  return { major_version, minor_version, patch_version };
}
__name(unmarshalLanguageMetadata, "unmarshalLanguageMetadata");
var LANGUAGE_FUNCTION_REGEX = /^tree_sitter_\w+$/;
var Language = class _Language {
  static {
    __name(this, "Language");
  }
  /** @internal */
  [0] = 0;
  // Internal handle for Wasm
  /**
   * A list of all node types in the language. The index of each type in this
   * array is its node type id.
   */
  types;
  /**
   * A list of all field names in the language. The index of each field name in
   * this array is its field id.
   */
  fields;
  /** @internal */
  constructor(internal, address) {
    assertInternal(internal);
    this[0] = address;
    this.types = new Array(C._ts_language_symbol_count(this[0]));
    for (let i2 = 0, n = this.types.length; i2 < n; i2++) {
      if (C._ts_language_symbol_type(this[0], i2) < 2) {
        this.types[i2] = C.UTF8ToString(C._ts_language_symbol_name(this[0], i2));
      }
    }
    this.fields = new Array(C._ts_language_field_count(this[0]) + 1);
    for (let i2 = 0, n = this.fields.length; i2 < n; i2++) {
      const fieldName = C._ts_language_field_name_for_id(this[0], i2);
      if (fieldName !== 0) {
        this.fields[i2] = C.UTF8ToString(fieldName);
      } else {
        this.fields[i2] = null;
      }
    }
  }
  /**
   * Gets the name of the language.
   */
  get name() {
    const ptr = C._ts_language_name(this[0]);
    if (ptr === 0) return null;
    return C.UTF8ToString(ptr);
  }
  /**
   * Gets the ABI version of the language.
   */
  get abiVersion() {
    return C._ts_language_abi_version(this[0]);
  }
  /**
  * Get the metadata for this language. This information is generated by the
  * CLI, and relies on the language author providing the correct metadata in
  * the language's `tree-sitter.json` file.
  */
  get metadata() {
    C._ts_language_metadata_wasm(this[0]);
    const length = C.getValue(TRANSFER_BUFFER, "i32");
    if (length === 0) return null;
    return unmarshalLanguageMetadata(TRANSFER_BUFFER + SIZE_OF_INT);
  }
  /**
   * Gets the number of fields in the language.
   */
  get fieldCount() {
    return this.fields.length - 1;
  }
  /**
   * Gets the number of states in the language.
   */
  get stateCount() {
    return C._ts_language_state_count(this[0]);
  }
  /**
   * Get the field id for a field name.
   */
  fieldIdForName(fieldName) {
    const result = this.fields.indexOf(fieldName);
    return result !== -1 ? result : null;
  }
  /**
   * Get the field name for a field id.
   */
  fieldNameForId(fieldId) {
    return this.fields[fieldId] ?? null;
  }
  /**
   * Get the node type id for a node type name.
   */
  idForNodeType(type, named) {
    const typeLength = C.lengthBytesUTF8(type);
    const typeAddress = C._malloc(typeLength + 1);
    C.stringToUTF8(type, typeAddress, typeLength + 1);
    const result = C._ts_language_symbol_for_name(this[0], typeAddress, typeLength, named ? 1 : 0);
    C._free(typeAddress);
    return result || null;
  }
  /**
   * Gets the number of node types in the language.
   */
  get nodeTypeCount() {
    return C._ts_language_symbol_count(this[0]);
  }
  /**
   * Get the node type name for a node type id.
   */
  nodeTypeForId(typeId) {
    const name2 = C._ts_language_symbol_name(this[0], typeId);
    return name2 ? C.UTF8ToString(name2) : null;
  }
  /**
   * Check if a node type is named.
   *
   * @see {@link https://tree-sitter.github.io/tree-sitter/using-parsers/2-basic-parsing.html#named-vs-anonymous-nodes}
   */
  nodeTypeIsNamed(typeId) {
    return C._ts_language_type_is_named_wasm(this[0], typeId) ? true : false;
  }
  /**
   * Check if a node type is visible.
   */
  nodeTypeIsVisible(typeId) {
    return C._ts_language_type_is_visible_wasm(this[0], typeId) ? true : false;
  }
  /**
   * Get the supertypes ids of this language.
   *
   * @see {@link https://tree-sitter.github.io/tree-sitter/using-parsers/6-static-node-types.html?highlight=supertype#supertype-nodes}
   */
  get supertypes() {
    C._ts_language_supertypes_wasm(this[0]);
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const buffer2 = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(count);
    if (count > 0) {
      let address = buffer2;
      for (let i2 = 0; i2 < count; i2++) {
        result[i2] = C.getValue(address, "i16");
        address += SIZE_OF_SHORT;
      }
    }
    return result;
  }
  /**
   * Get the subtype ids for a given supertype node id.
   */
  subtypes(supertype) {
    C._ts_language_subtypes_wasm(this[0], supertype);
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const buffer2 = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(count);
    if (count > 0) {
      let address = buffer2;
      for (let i2 = 0; i2 < count; i2++) {
        result[i2] = C.getValue(address, "i16");
        address += SIZE_OF_SHORT;
      }
    }
    return result;
  }
  /**
   * Get the next state id for a given state id and node type id.
   */
  nextState(stateId, typeId) {
    return C._ts_language_next_state(this[0], stateId, typeId);
  }
  /**
   * Create a new lookahead iterator for this language and parse state.
   *
   * This returns `null` if state is invalid for this language.
   *
   * Iterating {@link LookaheadIterator} will yield valid symbols in the given
   * parse state. A newly created iterator is not positioned on a symbol, so
   * {@link LookaheadIterator#currentType} returns `null` until the first
   * iteration step.
   *
   * Lookahead iterators can be useful for generating suggestions and improving
   * syntax error diagnostics. To get symbols valid in an `ERROR` node, use the
   * lookahead iterator on its first leaf node state. For `MISSING` nodes, a
   * lookahead iterator created on the previous non-extra leaf node may be
   * appropriate.
   */
  lookaheadIterator(stateId) {
    const address = C._ts_lookahead_iterator_new(this[0], stateId);
    if (address) return new LookaheadIterator(INTERNAL, address, this);
    return null;
  }
  /**
   * Load a language from a WebAssembly module.
   * The module can be provided as a path to a file, a `URL` to a file, or as a
   * buffer.
   */
  static async load(input) {
    let binary2;
    if (input instanceof Uint8Array) {
      binary2 = input;
    } else if (globalThis.process?.versions.node) {
      const fs2 = await import("fs/promises");
      binary2 = await fs2.readFile(input);
    } else {
      const response = await fetch(input);
      if (!response.ok) {
        const body2 = await response.text();
        throw new Error(`Language.load failed with status ${response.status}.

${body2}`);
      }
      const retryResp = response.clone();
      try {
        binary2 = await WebAssembly.compileStreaming(response);
      } catch (reason) {
        console.error("wasm streaming compile failed:", reason);
        console.error("falling back to ArrayBuffer instantiation");
        binary2 = new Uint8Array(await retryResp.arrayBuffer());
      }
    }
    const mod = await C.loadWebAssemblyModule(binary2, { loadAsync: true });
    return _Language.loadFromWasmExports(mod, { sync: false });
  }
  static loadFromWasmExports(mod, { sync }) {
    const symbolNames = Object.keys(mod);
    const functionName = symbolNames.find((key) => LANGUAGE_FUNCTION_REGEX.test(key) && !key.includes("external_scanner_"));
    if (!functionName) {
      console.log(`Couldn't find language function in Wasm file. Symbols:
${JSON.stringify(symbolNames, null, 2)}`);
      throw new Error(`Language.${sync ? "loadSync" : "load"} failed: no language function found in Wasm file`);
    }
    const languageAddress = mod[functionName]();
    return new _Language(INTERNAL, languageAddress);
  }
  /**
   * Load a language synchronously from a pre-compiled WebAssembly module.
   * Use this when the host environment provides a `WebAssembly.Module` directly.
   */
  static loadSync(wasmModule) {
    const mod = C.loadWebAssemblyModule(wasmModule, { loadAsync: false });
    return _Language.loadFromWasmExports(mod, { sync: true });
  }
};
async function Module2(moduleArg = {}) {
  var moduleRtn;
  var Module = moduleArg;
  var ENVIRONMENT_IS_WEB = typeof window == "object";
  var ENVIRONMENT_IS_WORKER = typeof WorkerGlobalScope != "undefined";
  var ENVIRONMENT_IS_NODE = typeof process == "object" && process.versions?.node && process.type != "renderer";
  if (ENVIRONMENT_IS_NODE) {
    const { createRequire: createRequire2 } = await import("module");
    var require = createRequire2(import.meta.url);
  }
  Module.currentQueryProgressCallback = null;
  Module.currentProgressCallback = null;
  Module.currentLogCallback = null;
  Module.currentParseCallback = null;
  var arguments_ = [];
  var thisProgram = "./this.program";
  var quit_ = /* @__PURE__ */ __name((status, toThrow) => {
    throw toThrow;
  }, "quit_");
  var _scriptName = import.meta.url;
  var scriptDirectory = "";
  function locateFile(path) {
    if (Module["locateFile"]) {
      return Module["locateFile"](path, scriptDirectory);
    }
    return scriptDirectory + path;
  }
  __name(locateFile, "locateFile");
  var readAsync, readBinary;
  if (ENVIRONMENT_IS_NODE) {
    var fs = require("fs");
    if (_scriptName.startsWith("file:")) {
      scriptDirectory = require("path").dirname(require("url").fileURLToPath(_scriptName)) + "/";
    }
    readBinary = /* @__PURE__ */ __name((filename) => {
      filename = isFileURI(filename) ? new URL(filename) : filename;
      var ret = fs.readFileSync(filename);
      return ret;
    }, "readBinary");
    readAsync = /* @__PURE__ */ __name(async (filename, binary2 = true) => {
      filename = isFileURI(filename) ? new URL(filename) : filename;
      var ret = fs.readFileSync(filename, binary2 ? void 0 : "utf8");
      return ret;
    }, "readAsync");
    if (process.argv.length > 1) {
      thisProgram = process.argv[1].replace(/\\/g, "/");
    }
    arguments_ = process.argv.slice(2);
    quit_ = /* @__PURE__ */ __name((status, toThrow) => {
      process.exitCode = status;
      throw toThrow;
    }, "quit_");
  } else if (ENVIRONMENT_IS_WEB || ENVIRONMENT_IS_WORKER) {
    try {
      scriptDirectory = new URL(".", _scriptName).href;
    } catch {
    }
    {
      if (ENVIRONMENT_IS_WORKER) {
        readBinary = /* @__PURE__ */ __name((url) => {
          var xhr = new XMLHttpRequest();
          xhr.open("GET", url, false);
          xhr.responseType = "arraybuffer";
          xhr.send(null);
          return new Uint8Array(
            /** @type{!ArrayBuffer} */
            xhr.response
          );
        }, "readBinary");
      }
      readAsync = /* @__PURE__ */ __name(async (url) => {
        if (isFileURI(url)) {
          return new Promise((resolve14, reject) => {
            var xhr = new XMLHttpRequest();
            xhr.open("GET", url, true);
            xhr.responseType = "arraybuffer";
            xhr.onload = () => {
              if (xhr.status == 200 || xhr.status == 0 && xhr.response) {
                resolve14(xhr.response);
                return;
              }
              reject(xhr.status);
            };
            xhr.onerror = reject;
            xhr.send(null);
          });
        }
        var response = await fetch(url, {
          credentials: "same-origin"
        });
        if (response.ok) {
          return response.arrayBuffer();
        }
        throw new Error(response.status + " : " + response.url);
      }, "readAsync");
    }
  } else {
  }
  var out = console.log.bind(console);
  var err = console.error.bind(console);
  var dynamicLibraries = [];
  var wasmBinary;
  var ABORT = false;
  var EXITSTATUS;
  var isFileURI = /* @__PURE__ */ __name((filename) => filename.startsWith("file://"), "isFileURI");
  var readyPromiseResolve, readyPromiseReject;
  var wasmMemory;
  var HEAP8, HEAPU8, HEAP16, HEAPU16, HEAP32, HEAPU32, HEAPF32, HEAPF64;
  var HEAP64, HEAPU64;
  var HEAP_DATA_VIEW;
  var runtimeInitialized = false;
  function updateMemoryViews() {
    var b = wasmMemory.buffer;
    Module["HEAP8"] = HEAP8 = new Int8Array(b);
    Module["HEAP16"] = HEAP16 = new Int16Array(b);
    Module["HEAPU8"] = HEAPU8 = new Uint8Array(b);
    Module["HEAPU16"] = HEAPU16 = new Uint16Array(b);
    Module["HEAP32"] = HEAP32 = new Int32Array(b);
    Module["HEAPU32"] = HEAPU32 = new Uint32Array(b);
    Module["HEAPF32"] = HEAPF32 = new Float32Array(b);
    Module["HEAPF64"] = HEAPF64 = new Float64Array(b);
    Module["HEAP64"] = HEAP64 = new BigInt64Array(b);
    Module["HEAPU64"] = HEAPU64 = new BigUint64Array(b);
    Module["HEAP_DATA_VIEW"] = HEAP_DATA_VIEW = new DataView(b);
    LE_HEAP_UPDATE();
  }
  __name(updateMemoryViews, "updateMemoryViews");
  function initMemory() {
    if (Module["wasmMemory"]) {
      wasmMemory = Module["wasmMemory"];
    } else {
      var INITIAL_MEMORY = Module["INITIAL_MEMORY"] || 33554432;
      wasmMemory = new WebAssembly.Memory({
        "initial": INITIAL_MEMORY / 65536,
        // In theory we should not need to emit the maximum if we want "unlimited"
        // or 4GB of memory, but VMs error on that atm, see
        // https://github.com/emscripten-core/emscripten/issues/14130
        // And in the pthreads case we definitely need to emit a maximum. So
        // always emit one.
        "maximum": 32768
      });
    }
    updateMemoryViews();
  }
  __name(initMemory, "initMemory");
  var __RELOC_FUNCS__ = [];
  function preRun() {
    if (Module["preRun"]) {
      if (typeof Module["preRun"] == "function") Module["preRun"] = [Module["preRun"]];
      while (Module["preRun"].length) {
        addOnPreRun(Module["preRun"].shift());
      }
    }
    callRuntimeCallbacks(onPreRuns);
  }
  __name(preRun, "preRun");
  function initRuntime() {
    runtimeInitialized = true;
    callRuntimeCallbacks(__RELOC_FUNCS__);
    wasmExports["__wasm_call_ctors"]();
    callRuntimeCallbacks(onPostCtors);
  }
  __name(initRuntime, "initRuntime");
  function preMain() {
  }
  __name(preMain, "preMain");
  function postRun() {
    if (Module["postRun"]) {
      if (typeof Module["postRun"] == "function") Module["postRun"] = [Module["postRun"]];
      while (Module["postRun"].length) {
        addOnPostRun(Module["postRun"].shift());
      }
    }
    callRuntimeCallbacks(onPostRuns);
  }
  __name(postRun, "postRun");
  function abort(what) {
    Module["onAbort"]?.(what);
    what = "Aborted(" + what + ")";
    err(what);
    ABORT = true;
    what += ". Build with -sASSERTIONS for more info.";
    var e = new WebAssembly.RuntimeError(what);
    readyPromiseReject?.(e);
    throw e;
  }
  __name(abort, "abort");
  var wasmBinaryFile;
  function findWasmBinary() {
    if (Module["locateFile"]) {
      return locateFile("web-tree-sitter.wasm");
    }
    return new URL("web-tree-sitter.wasm", import.meta.url).href;
  }
  __name(findWasmBinary, "findWasmBinary");
  function getBinarySync(file) {
    if (file == wasmBinaryFile && wasmBinary) {
      return new Uint8Array(wasmBinary);
    }
    if (readBinary) {
      return readBinary(file);
    }
    throw "both async and sync fetching of the wasm failed";
  }
  __name(getBinarySync, "getBinarySync");
  async function getWasmBinary(binaryFile) {
    if (!wasmBinary) {
      try {
        var response = await readAsync(binaryFile);
        return new Uint8Array(response);
      } catch {
      }
    }
    return getBinarySync(binaryFile);
  }
  __name(getWasmBinary, "getWasmBinary");
  async function instantiateArrayBuffer(binaryFile, imports) {
    try {
      var binary2 = await getWasmBinary(binaryFile);
      var instance2 = await WebAssembly.instantiate(binary2, imports);
      return instance2;
    } catch (reason) {
      err(`failed to asynchronously prepare wasm: ${reason}`);
      abort(reason);
    }
  }
  __name(instantiateArrayBuffer, "instantiateArrayBuffer");
  async function instantiateAsync(binary2, binaryFile, imports) {
    if (!binary2 && !isFileURI(binaryFile) && !ENVIRONMENT_IS_NODE) {
      try {
        var response = fetch(binaryFile, {
          credentials: "same-origin"
        });
        var instantiationResult = await WebAssembly.instantiateStreaming(response, imports);
        return instantiationResult;
      } catch (reason) {
        err(`wasm streaming compile failed: ${reason}`);
        err("falling back to ArrayBuffer instantiation");
      }
    }
    return instantiateArrayBuffer(binaryFile, imports);
  }
  __name(instantiateAsync, "instantiateAsync");
  function getWasmImports() {
    return {
      "env": wasmImports,
      "wasi_snapshot_preview1": wasmImports,
      "GOT.mem": new Proxy(wasmImports, GOTHandler),
      "GOT.func": new Proxy(wasmImports, GOTHandler)
    };
  }
  __name(getWasmImports, "getWasmImports");
  async function createWasm() {
    function receiveInstance(instance2, module2) {
      wasmExports = instance2.exports;
      wasmExports = relocateExports(wasmExports, 1024);
      var metadata2 = getDylinkMetadata(module2);
      if (metadata2.neededDynlibs) {
        dynamicLibraries = metadata2.neededDynlibs.concat(dynamicLibraries);
      }
      mergeLibSymbols(wasmExports, "main");
      LDSO.init();
      loadDylibs();
      __RELOC_FUNCS__.push(wasmExports["__wasm_apply_data_relocs"]);
      assignWasmExports(wasmExports);
      return wasmExports;
    }
    __name(receiveInstance, "receiveInstance");
    function receiveInstantiationResult(result2) {
      return receiveInstance(result2["instance"], result2["module"]);
    }
    __name(receiveInstantiationResult, "receiveInstantiationResult");
    var info2 = getWasmImports();
    if (Module["instantiateWasm"]) {
      return new Promise((resolve14, reject) => {
        Module["instantiateWasm"](info2, (mod, inst) => {
          resolve14(receiveInstance(mod, inst));
        });
      });
    }
    wasmBinaryFile ??= findWasmBinary();
    var result = await instantiateAsync(wasmBinary, wasmBinaryFile, info2);
    var exports = receiveInstantiationResult(result);
    return exports;
  }
  __name(createWasm, "createWasm");
  class ExitStatus {
    static {
      __name(this, "ExitStatus");
    }
    name = "ExitStatus";
    constructor(status) {
      this.message = `Program terminated with exit(${status})`;
      this.status = status;
    }
  }
  var GOT = {};
  var currentModuleWeakSymbols = /* @__PURE__ */ new Set([]);
  var GOTHandler = {
    get(obj, symName) {
      var rtn = GOT[symName];
      if (!rtn) {
        rtn = GOT[symName] = new WebAssembly.Global({
          "value": "i32",
          "mutable": true
        });
      }
      if (!currentModuleWeakSymbols.has(symName)) {
        rtn.required = true;
      }
      return rtn;
    }
  };
  var LE_ATOMICS_NATIVE_BYTE_ORDER = [];
  var LE_HEAP_LOAD_F32 = /* @__PURE__ */ __name((byteOffset) => HEAP_DATA_VIEW.getFloat32(byteOffset, true), "LE_HEAP_LOAD_F32");
  var LE_HEAP_LOAD_F64 = /* @__PURE__ */ __name((byteOffset) => HEAP_DATA_VIEW.getFloat64(byteOffset, true), "LE_HEAP_LOAD_F64");
  var LE_HEAP_LOAD_I16 = /* @__PURE__ */ __name((byteOffset) => HEAP_DATA_VIEW.getInt16(byteOffset, true), "LE_HEAP_LOAD_I16");
  var LE_HEAP_LOAD_I32 = /* @__PURE__ */ __name((byteOffset) => HEAP_DATA_VIEW.getInt32(byteOffset, true), "LE_HEAP_LOAD_I32");
  var LE_HEAP_LOAD_I64 = /* @__PURE__ */ __name((byteOffset) => HEAP_DATA_VIEW.getBigInt64(byteOffset, true), "LE_HEAP_LOAD_I64");
  var LE_HEAP_LOAD_U32 = /* @__PURE__ */ __name((byteOffset) => HEAP_DATA_VIEW.getUint32(byteOffset, true), "LE_HEAP_LOAD_U32");
  var LE_HEAP_STORE_F32 = /* @__PURE__ */ __name((byteOffset, value) => HEAP_DATA_VIEW.setFloat32(byteOffset, value, true), "LE_HEAP_STORE_F32");
  var LE_HEAP_STORE_F64 = /* @__PURE__ */ __name((byteOffset, value) => HEAP_DATA_VIEW.setFloat64(byteOffset, value, true), "LE_HEAP_STORE_F64");
  var LE_HEAP_STORE_I16 = /* @__PURE__ */ __name((byteOffset, value) => HEAP_DATA_VIEW.setInt16(byteOffset, value, true), "LE_HEAP_STORE_I16");
  var LE_HEAP_STORE_I32 = /* @__PURE__ */ __name((byteOffset, value) => HEAP_DATA_VIEW.setInt32(byteOffset, value, true), "LE_HEAP_STORE_I32");
  var LE_HEAP_STORE_I64 = /* @__PURE__ */ __name((byteOffset, value) => HEAP_DATA_VIEW.setBigInt64(byteOffset, value, true), "LE_HEAP_STORE_I64");
  var LE_HEAP_STORE_U32 = /* @__PURE__ */ __name((byteOffset, value) => HEAP_DATA_VIEW.setUint32(byteOffset, value, true), "LE_HEAP_STORE_U32");
  var callRuntimeCallbacks = /* @__PURE__ */ __name((callbacks) => {
    while (callbacks.length > 0) {
      callbacks.shift()(Module);
    }
  }, "callRuntimeCallbacks");
  var onPostRuns = [];
  var addOnPostRun = /* @__PURE__ */ __name((cb) => onPostRuns.push(cb), "addOnPostRun");
  var onPreRuns = [];
  var addOnPreRun = /* @__PURE__ */ __name((cb) => onPreRuns.push(cb), "addOnPreRun");
  var UTF8Decoder = typeof TextDecoder != "undefined" ? new TextDecoder() : void 0;
  var findStringEnd = /* @__PURE__ */ __name((heapOrArray, idx, maxBytesToRead, ignoreNul) => {
    var maxIdx = idx + maxBytesToRead;
    if (ignoreNul) return maxIdx;
    while (heapOrArray[idx] && !(idx >= maxIdx)) ++idx;
    return idx;
  }, "findStringEnd");
  var UTF8ArrayToString = /* @__PURE__ */ __name((heapOrArray, idx = 0, maxBytesToRead, ignoreNul) => {
    var endPtr = findStringEnd(heapOrArray, idx, maxBytesToRead, ignoreNul);
    if (endPtr - idx > 16 && heapOrArray.buffer && UTF8Decoder) {
      return UTF8Decoder.decode(heapOrArray.subarray(idx, endPtr));
    }
    var str = "";
    while (idx < endPtr) {
      var u0 = heapOrArray[idx++];
      if (!(u0 & 128)) {
        str += String.fromCharCode(u0);
        continue;
      }
      var u1 = heapOrArray[idx++] & 63;
      if ((u0 & 224) == 192) {
        str += String.fromCharCode((u0 & 31) << 6 | u1);
        continue;
      }
      var u2 = heapOrArray[idx++] & 63;
      if ((u0 & 240) == 224) {
        u0 = (u0 & 15) << 12 | u1 << 6 | u2;
      } else {
        u0 = (u0 & 7) << 18 | u1 << 12 | u2 << 6 | heapOrArray[idx++] & 63;
      }
      if (u0 < 65536) {
        str += String.fromCharCode(u0);
      } else {
        var ch = u0 - 65536;
        str += String.fromCharCode(55296 | ch >> 10, 56320 | ch & 1023);
      }
    }
    return str;
  }, "UTF8ArrayToString");
  var getDylinkMetadata = /* @__PURE__ */ __name((binary2) => {
    var offset = 0;
    var end = 0;
    function getU8() {
      return binary2[offset++];
    }
    __name(getU8, "getU8");
    function getLEB() {
      var ret = 0;
      var mul = 1;
      while (1) {
        var byte = binary2[offset++];
        ret += (byte & 127) * mul;
        mul *= 128;
        if (!(byte & 128)) break;
      }
      return ret;
    }
    __name(getLEB, "getLEB");
    function getString() {
      var len = getLEB();
      offset += len;
      return UTF8ArrayToString(binary2, offset - len, len);
    }
    __name(getString, "getString");
    function getStringList() {
      var count2 = getLEB();
      var rtn = [];
      while (count2--) rtn.push(getString());
      return rtn;
    }
    __name(getStringList, "getStringList");
    function failIf(condition, message) {
      if (condition) throw new Error(message);
    }
    __name(failIf, "failIf");
    if (binary2 instanceof WebAssembly.Module) {
      var dylinkSection = WebAssembly.Module.customSections(binary2, "dylink.0");
      failIf(dylinkSection.length === 0, "need dylink section");
      binary2 = new Uint8Array(dylinkSection[0]);
      end = binary2.length;
    } else {
      var int32View = new Uint32Array(new Uint8Array(binary2.subarray(0, 24)).buffer);
      var magicNumberFound = int32View[0] == 1836278016 || int32View[0] == 6386541;
      failIf(!magicNumberFound, "need to see wasm magic number");
      failIf(binary2[8] !== 0, "need the dylink section to be first");
      offset = 9;
      var section_size = getLEB();
      end = offset + section_size;
      var name2 = getString();
      failIf(name2 !== "dylink.0");
    }
    var customSection = {
      neededDynlibs: [],
      tlsExports: /* @__PURE__ */ new Set(),
      weakImports: /* @__PURE__ */ new Set(),
      runtimePaths: []
    };
    var WASM_DYLINK_MEM_INFO = 1;
    var WASM_DYLINK_NEEDED = 2;
    var WASM_DYLINK_EXPORT_INFO = 3;
    var WASM_DYLINK_IMPORT_INFO = 4;
    var WASM_DYLINK_RUNTIME_PATH = 5;
    var WASM_SYMBOL_TLS = 256;
    var WASM_SYMBOL_BINDING_MASK = 3;
    var WASM_SYMBOL_BINDING_WEAK = 1;
    while (offset < end) {
      var subsectionType = getU8();
      var subsectionSize = getLEB();
      if (subsectionType === WASM_DYLINK_MEM_INFO) {
        customSection.memorySize = getLEB();
        customSection.memoryAlign = getLEB();
        customSection.tableSize = getLEB();
        customSection.tableAlign = getLEB();
      } else if (subsectionType === WASM_DYLINK_NEEDED) {
        customSection.neededDynlibs = getStringList();
      } else if (subsectionType === WASM_DYLINK_EXPORT_INFO) {
        var count = getLEB();
        while (count--) {
          var symname = getString();
          var flags2 = getLEB();
          if (flags2 & WASM_SYMBOL_TLS) {
            customSection.tlsExports.add(symname);
          }
        }
      } else if (subsectionType === WASM_DYLINK_IMPORT_INFO) {
        var count = getLEB();
        while (count--) {
          var modname = getString();
          var symname = getString();
          var flags2 = getLEB();
          if ((flags2 & WASM_SYMBOL_BINDING_MASK) == WASM_SYMBOL_BINDING_WEAK) {
            customSection.weakImports.add(symname);
          }
        }
      } else if (subsectionType === WASM_DYLINK_RUNTIME_PATH) {
        customSection.runtimePaths = getStringList();
      } else {
        offset += subsectionSize;
      }
    }
    return customSection;
  }, "getDylinkMetadata");
  function getValue(ptr, type = "i8") {
    if (type.endsWith("*")) type = "*";
    switch (type) {
      case "i1":
        return HEAP8[ptr];
      case "i8":
        return HEAP8[ptr];
      case "i16":
        return LE_HEAP_LOAD_I16((ptr >> 1) * 2);
      case "i32":
        return LE_HEAP_LOAD_I32((ptr >> 2) * 4);
      case "i64":
        return LE_HEAP_LOAD_I64((ptr >> 3) * 8);
      case "float":
        return LE_HEAP_LOAD_F32((ptr >> 2) * 4);
      case "double":
        return LE_HEAP_LOAD_F64((ptr >> 3) * 8);
      case "*":
        return LE_HEAP_LOAD_U32((ptr >> 2) * 4);
      default:
        abort(`invalid type for getValue: ${type}`);
    }
  }
  __name(getValue, "getValue");
  var newDSO = /* @__PURE__ */ __name((name2, handle2, syms) => {
    var dso = {
      refcount: Infinity,
      name: name2,
      exports: syms,
      global: true
    };
    LDSO.loadedLibsByName[name2] = dso;
    if (handle2 != void 0) {
      LDSO.loadedLibsByHandle[handle2] = dso;
    }
    return dso;
  }, "newDSO");
  var LDSO = {
    loadedLibsByName: {},
    loadedLibsByHandle: {},
    init() {
      newDSO("__main__", 0, wasmImports);
    }
  };
  var ___heap_base = 82240;
  var alignMemory = /* @__PURE__ */ __name((size, alignment) => Math.ceil(size / alignment) * alignment, "alignMemory");
  var getMemory = /* @__PURE__ */ __name((size) => {
    if (runtimeInitialized) {
      return _calloc(size, 1);
    }
    var ret = ___heap_base;
    var end = ret + alignMemory(size, 16);
    ___heap_base = end;
    GOT["__heap_base"].value = end;
    return ret;
  }, "getMemory");
  var isInternalSym = /* @__PURE__ */ __name((symName) => ["__cpp_exception", "__c_longjmp", "__wasm_apply_data_relocs", "__dso_handle", "__tls_size", "__tls_align", "__set_stack_limits", "_emscripten_tls_init", "__wasm_init_tls", "__wasm_call_ctors", "__start_em_asm", "__stop_em_asm", "__start_em_js", "__stop_em_js"].includes(symName) || symName.startsWith("__em_js__"), "isInternalSym");
  var uleb128EncodeWithLen = /* @__PURE__ */ __name((arr) => {
    const n = arr.length;
    return [n % 128 | 128, n >> 7, ...arr];
  }, "uleb128EncodeWithLen");
  var wasmTypeCodes = {
    "i": 127,
    // i32
    "p": 127,
    // i32
    "j": 126,
    // i64
    "f": 125,
    // f32
    "d": 124,
    // f64
    "e": 111
  };
  var generateTypePack = /* @__PURE__ */ __name((types) => uleb128EncodeWithLen(Array.from(types, (type) => {
    var code = wasmTypeCodes[type];
    return code;
  })), "generateTypePack");
  var convertJsFunctionToWasm = /* @__PURE__ */ __name((func2, sig) => {
    var bytes = Uint8Array.of(
      0,
      97,
      115,
      109,
      // magic ("\0asm")
      1,
      0,
      0,
      0,
      // version: 1
      1,
      ...uleb128EncodeWithLen([
        1,
        // count: 1
        96,
        // param types
        ...generateTypePack(sig.slice(1)),
        // return types (for now only supporting [] if `void` and single [T] otherwise)
        ...generateTypePack(sig[0] === "v" ? "" : sig[0])
      ]),
      // The rest of the module is static
      2,
      7,
      // import section
      // (import "e" "f" (func 0 (type 0)))
      1,
      1,
      101,
      1,
      102,
      0,
      0,
      7,
      5,
      // export section
      // (export "f" (func 0 (type 0)))
      1,
      1,
      102,
      0,
      0
    );
    var module2 = new WebAssembly.Module(bytes);
    var instance2 = new WebAssembly.Instance(module2, {
      "e": {
        "f": func2
      }
    });
    var wrappedFunc = instance2.exports["f"];
    return wrappedFunc;
  }, "convertJsFunctionToWasm");
  var wasmTableMirror = [];
  var wasmTable = new WebAssembly.Table({
    "initial": 31,
    "element": "anyfunc"
  });
  var getWasmTableEntry = /* @__PURE__ */ __name((funcPtr) => {
    var func2 = wasmTableMirror[funcPtr];
    if (!func2) {
      wasmTableMirror[funcPtr] = func2 = wasmTable.get(funcPtr);
    }
    return func2;
  }, "getWasmTableEntry");
  var updateTableMap = /* @__PURE__ */ __name((offset, count) => {
    if (functionsInTableMap) {
      for (var i2 = offset; i2 < offset + count; i2++) {
        var item = getWasmTableEntry(i2);
        if (item) {
          functionsInTableMap.set(item, i2);
        }
      }
    }
  }, "updateTableMap");
  var functionsInTableMap;
  var getFunctionAddress = /* @__PURE__ */ __name((func2) => {
    if (!functionsInTableMap) {
      functionsInTableMap = /* @__PURE__ */ new WeakMap();
      updateTableMap(0, wasmTable.length);
    }
    return functionsInTableMap.get(func2) || 0;
  }, "getFunctionAddress");
  var freeTableIndexes = [];
  var getEmptyTableSlot = /* @__PURE__ */ __name(() => {
    if (freeTableIndexes.length) {
      return freeTableIndexes.pop();
    }
    return wasmTable["grow"](1);
  }, "getEmptyTableSlot");
  var setWasmTableEntry = /* @__PURE__ */ __name((idx, func2) => {
    wasmTable.set(idx, func2);
    wasmTableMirror[idx] = wasmTable.get(idx);
  }, "setWasmTableEntry");
  var addFunction = /* @__PURE__ */ __name((func2, sig) => {
    var rtn = getFunctionAddress(func2);
    if (rtn) {
      return rtn;
    }
    var ret = getEmptyTableSlot();
    try {
      setWasmTableEntry(ret, func2);
    } catch (err2) {
      if (!(err2 instanceof TypeError)) {
        throw err2;
      }
      var wrapped3 = convertJsFunctionToWasm(func2, sig);
      setWasmTableEntry(ret, wrapped3);
    }
    functionsInTableMap.set(func2, ret);
    return ret;
  }, "addFunction");
  var updateGOT = /* @__PURE__ */ __name((exports, replace) => {
    for (var symName in exports) {
      if (isInternalSym(symName)) {
        continue;
      }
      var value = exports[symName];
      GOT[symName] ||= new WebAssembly.Global({
        "value": "i32",
        "mutable": true
      });
      if (replace || GOT[symName].value == 0) {
        if (typeof value == "function") {
          GOT[symName].value = addFunction(value);
        } else if (typeof value == "number") {
          GOT[symName].value = value;
        } else {
          err(`unhandled export type for '${symName}': ${typeof value}`);
        }
      }
    }
  }, "updateGOT");
  var relocateExports = /* @__PURE__ */ __name((exports, memoryBase2, replace) => {
    var relocated = {};
    for (var e in exports) {
      var value = exports[e];
      if (typeof value == "object") {
        value = value.value;
      }
      if (typeof value == "number") {
        value += memoryBase2;
      }
      relocated[e] = value;
    }
    updateGOT(relocated, replace);
    return relocated;
  }, "relocateExports");
  var isSymbolDefined = /* @__PURE__ */ __name((symName) => {
    var existing = wasmImports[symName];
    if (!existing || existing.stub) {
      return false;
    }
    return true;
  }, "isSymbolDefined");
  var dynCall = /* @__PURE__ */ __name((sig, ptr, args2 = [], promising = false) => {
    var func2 = getWasmTableEntry(ptr);
    var rtn = func2(...args2);
    function convert2(rtn2) {
      return rtn2;
    }
    __name(convert2, "convert");
    return convert2(rtn);
  }, "dynCall");
  var stackSave = /* @__PURE__ */ __name(() => _emscripten_stack_get_current(), "stackSave");
  var stackRestore = /* @__PURE__ */ __name((val) => __emscripten_stack_restore(val), "stackRestore");
  var createInvokeFunction = /* @__PURE__ */ __name((sig) => (ptr, ...args2) => {
    var sp = stackSave();
    try {
      return dynCall(sig, ptr, args2);
    } catch (e) {
      stackRestore(sp);
      if (e !== e + 0) throw e;
      _setThrew(1, 0);
      if (sig[0] == "j") return 0n;
    }
  }, "createInvokeFunction");
  var resolveGlobalSymbol = /* @__PURE__ */ __name((symName, direct = false) => {
    var sym;
    if (isSymbolDefined(symName)) {
      sym = wasmImports[symName];
    } else if (symName.startsWith("invoke_")) {
      sym = wasmImports[symName] = createInvokeFunction(symName.split("_")[1]);
    }
    return {
      sym,
      name: symName
    };
  }, "resolveGlobalSymbol");
  var onPostCtors = [];
  var addOnPostCtor = /* @__PURE__ */ __name((cb) => onPostCtors.push(cb), "addOnPostCtor");
  var UTF8ToString = /* @__PURE__ */ __name((ptr, maxBytesToRead, ignoreNul) => ptr ? UTF8ArrayToString(HEAPU8, ptr, maxBytesToRead, ignoreNul) : "", "UTF8ToString");
  var loadWebAssemblyModule = /* @__PURE__ */ __name((binary, flags, libName, localScope, handle) => {
    var metadata = getDylinkMetadata(binary);
    function loadModule() {
      var memAlign = Math.pow(2, metadata.memoryAlign);
      var memoryBase = metadata.memorySize ? alignMemory(getMemory(metadata.memorySize + memAlign), memAlign) : 0;
      var tableBase = metadata.tableSize ? wasmTable.length : 0;
      if (handle) {
        HEAP8[handle + 8] = 1;
        LE_HEAP_STORE_U32((handle + 12 >> 2) * 4, memoryBase);
        LE_HEAP_STORE_I32((handle + 16 >> 2) * 4, metadata.memorySize);
        LE_HEAP_STORE_U32((handle + 20 >> 2) * 4, tableBase);
        LE_HEAP_STORE_I32((handle + 24 >> 2) * 4, metadata.tableSize);
      }
      if (metadata.tableSize) {
        wasmTable.grow(metadata.tableSize);
      }
      var moduleExports;
      function resolveSymbol(sym) {
        var resolved = resolveGlobalSymbol(sym).sym;
        if (!resolved && localScope) {
          resolved = localScope[sym];
        }
        if (!resolved) {
          resolved = moduleExports[sym];
        }
        return resolved;
      }
      __name(resolveSymbol, "resolveSymbol");
      var proxyHandler = {
        get(stubs, prop) {
          switch (prop) {
            case "__memory_base":
              return memoryBase;
            case "__table_base":
              return tableBase;
          }
          if (prop in wasmImports && !wasmImports[prop].stub) {
            var res = wasmImports[prop];
            return res;
          }
          if (!(prop in stubs)) {
            var resolved;
            stubs[prop] = (...args2) => {
              resolved ||= resolveSymbol(prop);
              return resolved(...args2);
            };
          }
          return stubs[prop];
        }
      };
      var proxy = new Proxy({}, proxyHandler);
      currentModuleWeakSymbols = metadata.weakImports;
      var info = {
        "GOT.mem": new Proxy({}, GOTHandler),
        "GOT.func": new Proxy({}, GOTHandler),
        "env": proxy,
        "wasi_snapshot_preview1": proxy
      };
      function postInstantiation(module, instance) {
        updateTableMap(tableBase, metadata.tableSize);
        moduleExports = relocateExports(instance.exports, memoryBase);
        if (!flags.allowUndefined) {
          reportUndefinedSymbols();
        }
        function addEmAsm(addr, body) {
          var args = [];
          var arity = 0;
          for (; arity < 16; arity++) {
            if (body.indexOf("$" + arity) != -1) {
              args.push("$" + arity);
            } else {
              break;
            }
          }
          args = args.join(",");
          var func = `(${args}) => { ${body} };`;
          ASM_CONSTS[start] = eval(func);
        }
        __name(addEmAsm, "addEmAsm");
        if ("__start_em_asm" in moduleExports) {
          var start = moduleExports["__start_em_asm"];
          var stop = moduleExports["__stop_em_asm"];
          while (start < stop) {
            var jsString = UTF8ToString(start);
            addEmAsm(start, jsString);
            start = HEAPU8.indexOf(0, start) + 1;
          }
        }
        function addEmJs(name, cSig, body) {
          var jsArgs = [];
          cSig = cSig.slice(1, -1);
          if (cSig != "void") {
            cSig = cSig.split(",");
            for (var i in cSig) {
              var jsArg = cSig[i].split(" ").pop();
              jsArgs.push(jsArg.replace("*", ""));
            }
          }
          var func = `(${jsArgs}) => ${body};`;
          moduleExports[name] = eval(func);
        }
        __name(addEmJs, "addEmJs");
        for (var name in moduleExports) {
          if (name.startsWith("__em_js__")) {
            var start = moduleExports[name];
            var jsString = UTF8ToString(start);
            var parts = jsString.split("<::>");
            addEmJs(name.replace("__em_js__", ""), parts[0], parts[1]);
            delete moduleExports[name];
          }
        }
        var applyRelocs = moduleExports["__wasm_apply_data_relocs"];
        if (applyRelocs) {
          if (runtimeInitialized) {
            applyRelocs();
          } else {
            __RELOC_FUNCS__.push(applyRelocs);
          }
        }
        var init = moduleExports["__wasm_call_ctors"];
        if (init) {
          if (runtimeInitialized) {
            init();
          } else {
            addOnPostCtor(init);
          }
        }
        return moduleExports;
      }
      __name(postInstantiation, "postInstantiation");
      if (flags.loadAsync) {
        return (async () => {
          var instance2;
          if (binary instanceof WebAssembly.Module) {
            instance2 = new WebAssembly.Instance(binary, info);
          } else {
            ({ module: binary, instance: instance2 } = await WebAssembly.instantiate(binary, info));
          }
          return postInstantiation(binary, instance2);
        })();
      }
      var module = binary instanceof WebAssembly.Module ? binary : new WebAssembly.Module(binary);
      var instance = new WebAssembly.Instance(module, info);
      return postInstantiation(module, instance);
    }
    __name(loadModule, "loadModule");
    flags = {
      ...flags,
      rpath: {
        parentLibPath: libName,
        paths: metadata.runtimePaths
      }
    };
    if (flags.loadAsync) {
      return metadata.neededDynlibs.reduce((chain, dynNeeded) => chain.then(() => loadDynamicLibrary(dynNeeded, flags, localScope)), Promise.resolve()).then(loadModule);
    }
    metadata.neededDynlibs.forEach((needed) => loadDynamicLibrary(needed, flags, localScope));
    return loadModule();
  }, "loadWebAssemblyModule");
  var mergeLibSymbols = /* @__PURE__ */ __name((exports, libName2) => {
    for (var [sym, exp] of Object.entries(exports)) {
      const setImport = /* @__PURE__ */ __name((target) => {
        if (!isSymbolDefined(target)) {
          wasmImports[target] = exp;
        }
      }, "setImport");
      setImport(sym);
      const main_alias = "__main_argc_argv";
      if (sym == "main") {
        setImport(main_alias);
      }
      if (sym == main_alias) {
        setImport("main");
      }
    }
  }, "mergeLibSymbols");
  var asyncLoad = /* @__PURE__ */ __name(async (url) => {
    var arrayBuffer = await readAsync(url);
    return new Uint8Array(arrayBuffer);
  }, "asyncLoad");
  function loadDynamicLibrary(libName2, flags2 = {
    global: true,
    nodelete: true
  }, localScope2, handle2) {
    var dso = LDSO.loadedLibsByName[libName2];
    if (dso) {
      if (!flags2.global) {
        if (localScope2) {
          Object.assign(localScope2, dso.exports);
        }
      } else if (!dso.global) {
        dso.global = true;
        mergeLibSymbols(dso.exports, libName2);
      }
      if (flags2.nodelete && dso.refcount !== Infinity) {
        dso.refcount = Infinity;
      }
      dso.refcount++;
      if (handle2) {
        LDSO.loadedLibsByHandle[handle2] = dso;
      }
      return flags2.loadAsync ? Promise.resolve(true) : true;
    }
    dso = newDSO(libName2, handle2, "loading");
    dso.refcount = flags2.nodelete ? Infinity : 1;
    dso.global = flags2.global;
    function loadLibData() {
      if (handle2) {
        var data = LE_HEAP_LOAD_U32((handle2 + 28 >> 2) * 4);
        var dataSize = LE_HEAP_LOAD_U32((handle2 + 32 >> 2) * 4);
        if (data && dataSize) {
          var libData = HEAP8.slice(data, data + dataSize);
          return flags2.loadAsync ? Promise.resolve(libData) : libData;
        }
      }
      var libFile = locateFile(libName2);
      if (flags2.loadAsync) {
        return asyncLoad(libFile);
      }
      if (!readBinary) {
        throw new Error(`${libFile}: file not found, and synchronous loading of external files is not available`);
      }
      return readBinary(libFile);
    }
    __name(loadLibData, "loadLibData");
    function getExports() {
      if (flags2.loadAsync) {
        return loadLibData().then((libData) => loadWebAssemblyModule(libData, flags2, libName2, localScope2, handle2));
      }
      return loadWebAssemblyModule(loadLibData(), flags2, libName2, localScope2, handle2);
    }
    __name(getExports, "getExports");
    function moduleLoaded(exports) {
      if (dso.global) {
        mergeLibSymbols(exports, libName2);
      } else if (localScope2) {
        Object.assign(localScope2, exports);
      }
      dso.exports = exports;
    }
    __name(moduleLoaded, "moduleLoaded");
    if (flags2.loadAsync) {
      return getExports().then((exports) => {
        moduleLoaded(exports);
        return true;
      });
    }
    moduleLoaded(getExports());
    return true;
  }
  __name(loadDynamicLibrary, "loadDynamicLibrary");
  var reportUndefinedSymbols = /* @__PURE__ */ __name(() => {
    for (var [symName, entry] of Object.entries(GOT)) {
      if (entry.value == 0) {
        var value = resolveGlobalSymbol(symName, true).sym;
        if (!value && !entry.required) {
          continue;
        }
        if (typeof value == "function") {
          entry.value = addFunction(value, value.sig);
        } else if (typeof value == "number") {
          entry.value = value;
        } else {
          throw new Error(`bad export type for '${symName}': ${typeof value}`);
        }
      }
    }
  }, "reportUndefinedSymbols");
  var runDependencies = 0;
  var dependenciesFulfilled = null;
  var removeRunDependency = /* @__PURE__ */ __name((id) => {
    runDependencies--;
    Module["monitorRunDependencies"]?.(runDependencies);
    if (runDependencies == 0) {
      if (dependenciesFulfilled) {
        var callback2 = dependenciesFulfilled;
        dependenciesFulfilled = null;
        callback2();
      }
    }
  }, "removeRunDependency");
  var addRunDependency = /* @__PURE__ */ __name((id) => {
    runDependencies++;
    Module["monitorRunDependencies"]?.(runDependencies);
  }, "addRunDependency");
  var loadDylibs = /* @__PURE__ */ __name(async () => {
    if (!dynamicLibraries.length) {
      reportUndefinedSymbols();
      return;
    }
    addRunDependency("loadDylibs");
    for (var lib of dynamicLibraries) {
      await loadDynamicLibrary(lib, {
        loadAsync: true,
        global: true,
        nodelete: true,
        allowUndefined: true
      });
    }
    reportUndefinedSymbols();
    removeRunDependency("loadDylibs");
  }, "loadDylibs");
  var noExitRuntime = true;
  function setValue(ptr, value, type = "i8") {
    if (type.endsWith("*")) type = "*";
    switch (type) {
      case "i1":
        HEAP8[ptr] = value;
        break;
      case "i8":
        HEAP8[ptr] = value;
        break;
      case "i16":
        LE_HEAP_STORE_I16((ptr >> 1) * 2, value);
        break;
      case "i32":
        LE_HEAP_STORE_I32((ptr >> 2) * 4, value);
        break;
      case "i64":
        LE_HEAP_STORE_I64((ptr >> 3) * 8, BigInt(value));
        break;
      case "float":
        LE_HEAP_STORE_F32((ptr >> 2) * 4, value);
        break;
      case "double":
        LE_HEAP_STORE_F64((ptr >> 3) * 8, value);
        break;
      case "*":
        LE_HEAP_STORE_U32((ptr >> 2) * 4, value);
        break;
      default:
        abort(`invalid type for setValue: ${type}`);
    }
  }
  __name(setValue, "setValue");
  var ___memory_base = new WebAssembly.Global({
    "value": "i32",
    "mutable": false
  }, 1024);
  var ___stack_high = 82240;
  var ___stack_low = 16704;
  var ___stack_pointer = new WebAssembly.Global({
    "value": "i32",
    "mutable": true
  }, 82240);
  var ___table_base = new WebAssembly.Global({
    "value": "i32",
    "mutable": false
  }, 1);
  var __abort_js = /* @__PURE__ */ __name(() => abort(""), "__abort_js");
  __abort_js.sig = "v";
  var getHeapMax = /* @__PURE__ */ __name(() => (
    // Stay one Wasm page short of 4GB: while e.g. Chrome is able to allocate
    // full 4GB Wasm memories, the size will wrap back to 0 bytes in Wasm side
    // for any code that deals with heap sizes, which would require special
    // casing all heap size related code to treat 0 specially.
    2147483648
  ), "getHeapMax");
  var growMemory = /* @__PURE__ */ __name((size) => {
    var oldHeapSize = wasmMemory.buffer.byteLength;
    var pages = (size - oldHeapSize + 65535) / 65536 | 0;
    try {
      wasmMemory.grow(pages);
      updateMemoryViews();
      return 1;
    } catch (e) {
    }
  }, "growMemory");
  var _emscripten_resize_heap = /* @__PURE__ */ __name((requestedSize) => {
    var oldSize = HEAPU8.length;
    requestedSize >>>= 0;
    var maxHeapSize = getHeapMax();
    if (requestedSize > maxHeapSize) {
      return false;
    }
    for (var cutDown = 1; cutDown <= 4; cutDown *= 2) {
      var overGrownHeapSize = oldSize * (1 + 0.2 / cutDown);
      overGrownHeapSize = Math.min(overGrownHeapSize, requestedSize + 100663296);
      var newSize = Math.min(maxHeapSize, alignMemory(Math.max(requestedSize, overGrownHeapSize), 65536));
      var replacement = growMemory(newSize);
      if (replacement) {
        return true;
      }
    }
    return false;
  }, "_emscripten_resize_heap");
  _emscripten_resize_heap.sig = "ip";
  var _fd_close = /* @__PURE__ */ __name((fd) => 52, "_fd_close");
  _fd_close.sig = "ii";
  var INT53_MAX = 9007199254740992;
  var INT53_MIN = -9007199254740992;
  var bigintToI53Checked = /* @__PURE__ */ __name((num) => num < INT53_MIN || num > INT53_MAX ? NaN : Number(num), "bigintToI53Checked");
  function _fd_seek(fd, offset, whence, newOffset) {
    offset = bigintToI53Checked(offset);
    return 70;
  }
  __name(_fd_seek, "_fd_seek");
  _fd_seek.sig = "iijip";
  var printCharBuffers = [null, [], []];
  var printChar = /* @__PURE__ */ __name((stream, curr) => {
    var buffer2 = printCharBuffers[stream];
    if (curr === 0 || curr === 10) {
      (stream === 1 ? out : err)(UTF8ArrayToString(buffer2));
      buffer2.length = 0;
    } else {
      buffer2.push(curr);
    }
  }, "printChar");
  var _fd_write = /* @__PURE__ */ __name((fd, iov, iovcnt, pnum) => {
    var num = 0;
    for (var i2 = 0; i2 < iovcnt; i2++) {
      var ptr = LE_HEAP_LOAD_U32((iov >> 2) * 4);
      var len = LE_HEAP_LOAD_U32((iov + 4 >> 2) * 4);
      iov += 8;
      for (var j = 0; j < len; j++) {
        printChar(fd, HEAPU8[ptr + j]);
      }
      num += len;
    }
    LE_HEAP_STORE_U32((pnum >> 2) * 4, num);
    return 0;
  }, "_fd_write");
  _fd_write.sig = "iippp";
  function _tree_sitter_log_callback(isLexMessage, messageAddress) {
    if (Module.currentLogCallback) {
      const message = UTF8ToString(messageAddress);
      Module.currentLogCallback(message, isLexMessage !== 0);
    }
  }
  __name(_tree_sitter_log_callback, "_tree_sitter_log_callback");
  function _tree_sitter_parse_callback(inputBufferAddress, index, row, column, lengthAddress) {
    const INPUT_BUFFER_SIZE = 10 * 1024;
    const string = Module.currentParseCallback(index, {
      row,
      column
    });
    if (typeof string === "string") {
      setValue(lengthAddress, string.length, "i32");
      stringToUTF16(string, inputBufferAddress, INPUT_BUFFER_SIZE);
    } else {
      setValue(lengthAddress, 0, "i32");
    }
  }
  __name(_tree_sitter_parse_callback, "_tree_sitter_parse_callback");
  function _tree_sitter_progress_callback(currentOffset, hasError) {
    if (Module.currentProgressCallback) {
      return Module.currentProgressCallback({
        currentOffset,
        hasError
      });
    }
    return false;
  }
  __name(_tree_sitter_progress_callback, "_tree_sitter_progress_callback");
  function _tree_sitter_query_progress_callback(currentOffset) {
    if (Module.currentQueryProgressCallback) {
      return Module.currentQueryProgressCallback({
        currentOffset
      });
    }
    return false;
  }
  __name(_tree_sitter_query_progress_callback, "_tree_sitter_query_progress_callback");
  var runtimeKeepaliveCounter = 0;
  var keepRuntimeAlive = /* @__PURE__ */ __name(() => noExitRuntime || runtimeKeepaliveCounter > 0, "keepRuntimeAlive");
  var _proc_exit = /* @__PURE__ */ __name((code) => {
    EXITSTATUS = code;
    if (!keepRuntimeAlive()) {
      Module["onExit"]?.(code);
      ABORT = true;
    }
    quit_(code, new ExitStatus(code));
  }, "_proc_exit");
  _proc_exit.sig = "vi";
  var exitJS = /* @__PURE__ */ __name((status, implicit) => {
    EXITSTATUS = status;
    _proc_exit(status);
  }, "exitJS");
  var handleException = /* @__PURE__ */ __name((e) => {
    if (e instanceof ExitStatus || e == "unwind") {
      return EXITSTATUS;
    }
    quit_(1, e);
  }, "handleException");
  var lengthBytesUTF8 = /* @__PURE__ */ __name((str) => {
    var len = 0;
    for (var i2 = 0; i2 < str.length; ++i2) {
      var c = str.charCodeAt(i2);
      if (c <= 127) {
        len++;
      } else if (c <= 2047) {
        len += 2;
      } else if (c >= 55296 && c <= 57343) {
        len += 4;
        ++i2;
      } else {
        len += 3;
      }
    }
    return len;
  }, "lengthBytesUTF8");
  var stringToUTF8Array = /* @__PURE__ */ __name((str, heap, outIdx, maxBytesToWrite) => {
    if (!(maxBytesToWrite > 0)) return 0;
    var startIdx = outIdx;
    var endIdx = outIdx + maxBytesToWrite - 1;
    for (var i2 = 0; i2 < str.length; ++i2) {
      var u = str.codePointAt(i2);
      if (u <= 127) {
        if (outIdx >= endIdx) break;
        heap[outIdx++] = u;
      } else if (u <= 2047) {
        if (outIdx + 1 >= endIdx) break;
        heap[outIdx++] = 192 | u >> 6;
        heap[outIdx++] = 128 | u & 63;
      } else if (u <= 65535) {
        if (outIdx + 2 >= endIdx) break;
        heap[outIdx++] = 224 | u >> 12;
        heap[outIdx++] = 128 | u >> 6 & 63;
        heap[outIdx++] = 128 | u & 63;
      } else {
        if (outIdx + 3 >= endIdx) break;
        heap[outIdx++] = 240 | u >> 18;
        heap[outIdx++] = 128 | u >> 12 & 63;
        heap[outIdx++] = 128 | u >> 6 & 63;
        heap[outIdx++] = 128 | u & 63;
        i2++;
      }
    }
    heap[outIdx] = 0;
    return outIdx - startIdx;
  }, "stringToUTF8Array");
  var stringToUTF8 = /* @__PURE__ */ __name((str, outPtr, maxBytesToWrite) => stringToUTF8Array(str, HEAPU8, outPtr, maxBytesToWrite), "stringToUTF8");
  var stackAlloc = /* @__PURE__ */ __name((sz) => __emscripten_stack_alloc(sz), "stackAlloc");
  var stringToUTF8OnStack = /* @__PURE__ */ __name((str) => {
    var size = lengthBytesUTF8(str) + 1;
    var ret = stackAlloc(size);
    stringToUTF8(str, ret, size);
    return ret;
  }, "stringToUTF8OnStack");
  var AsciiToString = /* @__PURE__ */ __name((ptr) => {
    var str = "";
    while (1) {
      var ch = HEAPU8[ptr++];
      if (!ch) return str;
      str += String.fromCharCode(ch);
    }
  }, "AsciiToString");
  var stringToUTF16 = /* @__PURE__ */ __name((str, outPtr, maxBytesToWrite) => {
    maxBytesToWrite ??= 2147483647;
    if (maxBytesToWrite < 2) return 0;
    maxBytesToWrite -= 2;
    var startPtr = outPtr;
    var numCharsToWrite = maxBytesToWrite < str.length * 2 ? maxBytesToWrite / 2 : str.length;
    for (var i2 = 0; i2 < numCharsToWrite; ++i2) {
      var codeUnit = str.charCodeAt(i2);
      LE_HEAP_STORE_I16((outPtr >> 1) * 2, codeUnit);
      outPtr += 2;
    }
    LE_HEAP_STORE_I16((outPtr >> 1) * 2, 0);
    return outPtr - startPtr;
  }, "stringToUTF16");
  LE_ATOMICS_NATIVE_BYTE_ORDER = new Int8Array(new Int16Array([1]).buffer)[0] === 1 ? [
    /* little endian */
    ((x) => x),
    ((x) => x),
    void 0,
    ((x) => x)
  ] : [
    /* big endian */
    ((x) => x),
    ((x) => ((x & 65280) << 8 | (x & 255) << 24) >> 16),
    void 0,
    ((x) => x >> 24 & 255 | x >> 8 & 65280 | (x & 65280) << 8 | (x & 255) << 24)
  ];
  function LE_HEAP_UPDATE() {
    HEAPU16.unsigned = ((x) => x & 65535);
    HEAPU32.unsigned = ((x) => x >>> 0);
  }
  __name(LE_HEAP_UPDATE, "LE_HEAP_UPDATE");
  {
    initMemory();
    if (Module["noExitRuntime"]) noExitRuntime = Module["noExitRuntime"];
    if (Module["print"]) out = Module["print"];
    if (Module["printErr"]) err = Module["printErr"];
    if (Module["dynamicLibraries"]) dynamicLibraries = Module["dynamicLibraries"];
    if (Module["wasmBinary"]) wasmBinary = Module["wasmBinary"];
    if (Module["arguments"]) arguments_ = Module["arguments"];
    if (Module["thisProgram"]) thisProgram = Module["thisProgram"];
    if (Module["preInit"]) {
      if (typeof Module["preInit"] == "function") Module["preInit"] = [Module["preInit"]];
      while (Module["preInit"].length > 0) {
        Module["preInit"].shift()();
      }
    }
  }
  Module["setValue"] = setValue;
  Module["getValue"] = getValue;
  Module["UTF8ToString"] = UTF8ToString;
  Module["stringToUTF8"] = stringToUTF8;
  Module["lengthBytesUTF8"] = lengthBytesUTF8;
  Module["AsciiToString"] = AsciiToString;
  Module["stringToUTF16"] = stringToUTF16;
  Module["loadWebAssemblyModule"] = loadWebAssemblyModule;
  Module["LE_HEAP_STORE_I64"] = LE_HEAP_STORE_I64;
  var ASM_CONSTS = {};
  var _malloc, _calloc, _realloc, _free, _ts_range_edit, _memcmp, _ts_language_symbol_count, _ts_language_state_count, _ts_language_abi_version, _ts_language_name, _ts_language_field_count, _ts_language_next_state, _ts_language_symbol_name, _ts_language_symbol_for_name, _strncmp, _strlen, _ts_language_symbol_type, _ts_language_field_name_for_id, _ts_lookahead_iterator_new, _ts_lookahead_iterator_delete, _ts_lookahead_iterator_reset_state, _ts_lookahead_iterator_reset, _ts_lookahead_iterator_next, _ts_lookahead_iterator_current_symbol, _ts_point_edit, _ts_parser_delete, _ts_parser_reset, _ts_parser_set_language, _ts_parser_set_included_ranges, _ts_query_new, _ts_query_delete, _iswspace, _iswalnum, _ts_query_copy, _ts_query_pattern_count, _ts_query_capture_count, _ts_query_string_count, _ts_query_capture_name_for_id, _ts_query_capture_quantifier_for_id, _ts_query_string_value_for_id, _ts_query_predicates_for_pattern, _ts_query_start_byte_for_pattern, _ts_query_end_byte_for_pattern, _ts_query_is_pattern_rooted, _ts_query_is_pattern_non_local, _ts_query_is_pattern_guaranteed_at_step, _ts_query_disable_capture, _ts_query_disable_pattern, _ts_tree_copy, _ts_tree_delete, _ts_init, _ts_parser_new_wasm, _ts_parser_enable_logger_wasm, _ts_parser_parse_wasm, _ts_parser_included_ranges_wasm, _ts_language_type_is_named_wasm, _ts_language_type_is_visible_wasm, _ts_language_metadata_wasm, _ts_language_supertypes_wasm, _ts_language_subtypes_wasm, _ts_tree_root_node_wasm, _ts_tree_root_node_with_offset_wasm, _ts_tree_edit_wasm, _ts_tree_included_ranges_wasm, _ts_tree_get_changed_ranges_wasm, _ts_tree_cursor_new_wasm, _ts_tree_cursor_copy_wasm, _ts_tree_cursor_delete_wasm, _ts_tree_cursor_reset_wasm, _ts_tree_cursor_reset_to_wasm, _ts_tree_cursor_goto_first_child_wasm, _ts_tree_cursor_goto_last_child_wasm, _ts_tree_cursor_goto_first_child_for_index_wasm, _ts_tree_cursor_goto_first_child_for_position_wasm, _ts_tree_cursor_goto_next_sibling_wasm, _ts_tree_cursor_goto_previous_sibling_wasm, _ts_tree_cursor_goto_descendant_wasm, _ts_tree_cursor_goto_parent_wasm, _ts_tree_cursor_current_node_type_id_wasm, _ts_tree_cursor_current_node_state_id_wasm, _ts_tree_cursor_current_node_is_named_wasm, _ts_tree_cursor_current_node_is_missing_wasm, _ts_tree_cursor_current_node_id_wasm, _ts_tree_cursor_start_position_wasm, _ts_tree_cursor_end_position_wasm, _ts_tree_cursor_start_index_wasm, _ts_tree_cursor_end_index_wasm, _ts_tree_cursor_current_field_id_wasm, _ts_tree_cursor_current_depth_wasm, _ts_tree_cursor_current_descendant_index_wasm, _ts_tree_cursor_current_node_wasm, _ts_node_symbol_wasm, _ts_node_field_name_for_child_wasm, _ts_node_field_name_for_named_child_wasm, _ts_node_children_by_field_id_wasm, _ts_node_first_child_for_byte_wasm, _ts_node_first_named_child_for_byte_wasm, _ts_node_grammar_symbol_wasm, _ts_node_child_count_wasm, _ts_node_named_child_count_wasm, _ts_node_child_wasm, _ts_node_named_child_wasm, _ts_node_child_by_field_id_wasm, _ts_node_next_sibling_wasm, _ts_node_prev_sibling_wasm, _ts_node_next_named_sibling_wasm, _ts_node_prev_named_sibling_wasm, _ts_node_descendant_count_wasm, _ts_node_parent_wasm, _ts_node_child_with_descendant_wasm, _ts_node_descendant_for_index_wasm, _ts_node_named_descendant_for_index_wasm, _ts_node_descendant_for_position_wasm, _ts_node_named_descendant_for_position_wasm, _ts_node_start_point_wasm, _ts_node_end_point_wasm, _ts_node_start_index_wasm, _ts_node_end_index_wasm, _ts_node_to_string_wasm, _ts_node_children_wasm, _ts_node_named_children_wasm, _ts_node_descendants_of_type_wasm, _ts_node_is_named_wasm, _ts_node_has_changes_wasm, _ts_node_has_error_wasm, _ts_node_is_error_wasm, _ts_node_is_missing_wasm, _ts_node_is_extra_wasm, _ts_node_parse_state_wasm, _ts_node_next_parse_state_wasm, _ts_query_matches_wasm, _ts_query_captures_wasm, _memset, _memcpy, _memmove, _iswalpha, _iswblank, _iswdigit, _iswlower, _iswpunct, _iswupper, _iswxdigit, _memchr, _strcmp, _strncat, _strncpy, _towlower, _towupper, _setThrew, __emscripten_stack_restore, __emscripten_stack_alloc, _emscripten_stack_get_current, ___wasm_apply_data_relocs;
  function assignWasmExports(wasmExports2) {
    Module["_malloc"] = _malloc = wasmExports2["malloc"];
    Module["_calloc"] = _calloc = wasmExports2["calloc"];
    Module["_realloc"] = _realloc = wasmExports2["realloc"];
    Module["_free"] = _free = wasmExports2["free"];
    Module["_ts_range_edit"] = _ts_range_edit = wasmExports2["ts_range_edit"];
    Module["_memcmp"] = _memcmp = wasmExports2["memcmp"];
    Module["_ts_language_symbol_count"] = _ts_language_symbol_count = wasmExports2["ts_language_symbol_count"];
    Module["_ts_language_state_count"] = _ts_language_state_count = wasmExports2["ts_language_state_count"];
    Module["_ts_language_abi_version"] = _ts_language_abi_version = wasmExports2["ts_language_abi_version"];
    Module["_ts_language_name"] = _ts_language_name = wasmExports2["ts_language_name"];
    Module["_ts_language_field_count"] = _ts_language_field_count = wasmExports2["ts_language_field_count"];
    Module["_ts_language_next_state"] = _ts_language_next_state = wasmExports2["ts_language_next_state"];
    Module["_ts_language_symbol_name"] = _ts_language_symbol_name = wasmExports2["ts_language_symbol_name"];
    Module["_ts_language_symbol_for_name"] = _ts_language_symbol_for_name = wasmExports2["ts_language_symbol_for_name"];
    Module["_strncmp"] = _strncmp = wasmExports2["strncmp"];
    Module["_strlen"] = _strlen = wasmExports2["strlen"];
    Module["_ts_language_symbol_type"] = _ts_language_symbol_type = wasmExports2["ts_language_symbol_type"];
    Module["_ts_language_field_name_for_id"] = _ts_language_field_name_for_id = wasmExports2["ts_language_field_name_for_id"];
    Module["_ts_lookahead_iterator_new"] = _ts_lookahead_iterator_new = wasmExports2["ts_lookahead_iterator_new"];
    Module["_ts_lookahead_iterator_delete"] = _ts_lookahead_iterator_delete = wasmExports2["ts_lookahead_iterator_delete"];
    Module["_ts_lookahead_iterator_reset_state"] = _ts_lookahead_iterator_reset_state = wasmExports2["ts_lookahead_iterator_reset_state"];
    Module["_ts_lookahead_iterator_reset"] = _ts_lookahead_iterator_reset = wasmExports2["ts_lookahead_iterator_reset"];
    Module["_ts_lookahead_iterator_next"] = _ts_lookahead_iterator_next = wasmExports2["ts_lookahead_iterator_next"];
    Module["_ts_lookahead_iterator_current_symbol"] = _ts_lookahead_iterator_current_symbol = wasmExports2["ts_lookahead_iterator_current_symbol"];
    Module["_ts_point_edit"] = _ts_point_edit = wasmExports2["ts_point_edit"];
    Module["_ts_parser_delete"] = _ts_parser_delete = wasmExports2["ts_parser_delete"];
    Module["_ts_parser_reset"] = _ts_parser_reset = wasmExports2["ts_parser_reset"];
    Module["_ts_parser_set_language"] = _ts_parser_set_language = wasmExports2["ts_parser_set_language"];
    Module["_ts_parser_set_included_ranges"] = _ts_parser_set_included_ranges = wasmExports2["ts_parser_set_included_ranges"];
    Module["_ts_query_new"] = _ts_query_new = wasmExports2["ts_query_new"];
    Module["_ts_query_delete"] = _ts_query_delete = wasmExports2["ts_query_delete"];
    Module["_iswspace"] = _iswspace = wasmExports2["iswspace"];
    Module["_iswalnum"] = _iswalnum = wasmExports2["iswalnum"];
    Module["_ts_query_copy"] = _ts_query_copy = wasmExports2["ts_query_copy"];
    Module["_ts_query_pattern_count"] = _ts_query_pattern_count = wasmExports2["ts_query_pattern_count"];
    Module["_ts_query_capture_count"] = _ts_query_capture_count = wasmExports2["ts_query_capture_count"];
    Module["_ts_query_string_count"] = _ts_query_string_count = wasmExports2["ts_query_string_count"];
    Module["_ts_query_capture_name_for_id"] = _ts_query_capture_name_for_id = wasmExports2["ts_query_capture_name_for_id"];
    Module["_ts_query_capture_quantifier_for_id"] = _ts_query_capture_quantifier_for_id = wasmExports2["ts_query_capture_quantifier_for_id"];
    Module["_ts_query_string_value_for_id"] = _ts_query_string_value_for_id = wasmExports2["ts_query_string_value_for_id"];
    Module["_ts_query_predicates_for_pattern"] = _ts_query_predicates_for_pattern = wasmExports2["ts_query_predicates_for_pattern"];
    Module["_ts_query_start_byte_for_pattern"] = _ts_query_start_byte_for_pattern = wasmExports2["ts_query_start_byte_for_pattern"];
    Module["_ts_query_end_byte_for_pattern"] = _ts_query_end_byte_for_pattern = wasmExports2["ts_query_end_byte_for_pattern"];
    Module["_ts_query_is_pattern_rooted"] = _ts_query_is_pattern_rooted = wasmExports2["ts_query_is_pattern_rooted"];
    Module["_ts_query_is_pattern_non_local"] = _ts_query_is_pattern_non_local = wasmExports2["ts_query_is_pattern_non_local"];
    Module["_ts_query_is_pattern_guaranteed_at_step"] = _ts_query_is_pattern_guaranteed_at_step = wasmExports2["ts_query_is_pattern_guaranteed_at_step"];
    Module["_ts_query_disable_capture"] = _ts_query_disable_capture = wasmExports2["ts_query_disable_capture"];
    Module["_ts_query_disable_pattern"] = _ts_query_disable_pattern = wasmExports2["ts_query_disable_pattern"];
    Module["_ts_tree_copy"] = _ts_tree_copy = wasmExports2["ts_tree_copy"];
    Module["_ts_tree_delete"] = _ts_tree_delete = wasmExports2["ts_tree_delete"];
    Module["_ts_init"] = _ts_init = wasmExports2["ts_init"];
    Module["_ts_parser_new_wasm"] = _ts_parser_new_wasm = wasmExports2["ts_parser_new_wasm"];
    Module["_ts_parser_enable_logger_wasm"] = _ts_parser_enable_logger_wasm = wasmExports2["ts_parser_enable_logger_wasm"];
    Module["_ts_parser_parse_wasm"] = _ts_parser_parse_wasm = wasmExports2["ts_parser_parse_wasm"];
    Module["_ts_parser_included_ranges_wasm"] = _ts_parser_included_ranges_wasm = wasmExports2["ts_parser_included_ranges_wasm"];
    Module["_ts_language_type_is_named_wasm"] = _ts_language_type_is_named_wasm = wasmExports2["ts_language_type_is_named_wasm"];
    Module["_ts_language_type_is_visible_wasm"] = _ts_language_type_is_visible_wasm = wasmExports2["ts_language_type_is_visible_wasm"];
    Module["_ts_language_metadata_wasm"] = _ts_language_metadata_wasm = wasmExports2["ts_language_metadata_wasm"];
    Module["_ts_language_supertypes_wasm"] = _ts_language_supertypes_wasm = wasmExports2["ts_language_supertypes_wasm"];
    Module["_ts_language_subtypes_wasm"] = _ts_language_subtypes_wasm = wasmExports2["ts_language_subtypes_wasm"];
    Module["_ts_tree_root_node_wasm"] = _ts_tree_root_node_wasm = wasmExports2["ts_tree_root_node_wasm"];
    Module["_ts_tree_root_node_with_offset_wasm"] = _ts_tree_root_node_with_offset_wasm = wasmExports2["ts_tree_root_node_with_offset_wasm"];
    Module["_ts_tree_edit_wasm"] = _ts_tree_edit_wasm = wasmExports2["ts_tree_edit_wasm"];
    Module["_ts_tree_included_ranges_wasm"] = _ts_tree_included_ranges_wasm = wasmExports2["ts_tree_included_ranges_wasm"];
    Module["_ts_tree_get_changed_ranges_wasm"] = _ts_tree_get_changed_ranges_wasm = wasmExports2["ts_tree_get_changed_ranges_wasm"];
    Module["_ts_tree_cursor_new_wasm"] = _ts_tree_cursor_new_wasm = wasmExports2["ts_tree_cursor_new_wasm"];
    Module["_ts_tree_cursor_copy_wasm"] = _ts_tree_cursor_copy_wasm = wasmExports2["ts_tree_cursor_copy_wasm"];
    Module["_ts_tree_cursor_delete_wasm"] = _ts_tree_cursor_delete_wasm = wasmExports2["ts_tree_cursor_delete_wasm"];
    Module["_ts_tree_cursor_reset_wasm"] = _ts_tree_cursor_reset_wasm = wasmExports2["ts_tree_cursor_reset_wasm"];
    Module["_ts_tree_cursor_reset_to_wasm"] = _ts_tree_cursor_reset_to_wasm = wasmExports2["ts_tree_cursor_reset_to_wasm"];
    Module["_ts_tree_cursor_goto_first_child_wasm"] = _ts_tree_cursor_goto_first_child_wasm = wasmExports2["ts_tree_cursor_goto_first_child_wasm"];
    Module["_ts_tree_cursor_goto_last_child_wasm"] = _ts_tree_cursor_goto_last_child_wasm = wasmExports2["ts_tree_cursor_goto_last_child_wasm"];
    Module["_ts_tree_cursor_goto_first_child_for_index_wasm"] = _ts_tree_cursor_goto_first_child_for_index_wasm = wasmExports2["ts_tree_cursor_goto_first_child_for_index_wasm"];
    Module["_ts_tree_cursor_goto_first_child_for_position_wasm"] = _ts_tree_cursor_goto_first_child_for_position_wasm = wasmExports2["ts_tree_cursor_goto_first_child_for_position_wasm"];
    Module["_ts_tree_cursor_goto_next_sibling_wasm"] = _ts_tree_cursor_goto_next_sibling_wasm = wasmExports2["ts_tree_cursor_goto_next_sibling_wasm"];
    Module["_ts_tree_cursor_goto_previous_sibling_wasm"] = _ts_tree_cursor_goto_previous_sibling_wasm = wasmExports2["ts_tree_cursor_goto_previous_sibling_wasm"];
    Module["_ts_tree_cursor_goto_descendant_wasm"] = _ts_tree_cursor_goto_descendant_wasm = wasmExports2["ts_tree_cursor_goto_descendant_wasm"];
    Module["_ts_tree_cursor_goto_parent_wasm"] = _ts_tree_cursor_goto_parent_wasm = wasmExports2["ts_tree_cursor_goto_parent_wasm"];
    Module["_ts_tree_cursor_current_node_type_id_wasm"] = _ts_tree_cursor_current_node_type_id_wasm = wasmExports2["ts_tree_cursor_current_node_type_id_wasm"];
    Module["_ts_tree_cursor_current_node_state_id_wasm"] = _ts_tree_cursor_current_node_state_id_wasm = wasmExports2["ts_tree_cursor_current_node_state_id_wasm"];
    Module["_ts_tree_cursor_current_node_is_named_wasm"] = _ts_tree_cursor_current_node_is_named_wasm = wasmExports2["ts_tree_cursor_current_node_is_named_wasm"];
    Module["_ts_tree_cursor_current_node_is_missing_wasm"] = _ts_tree_cursor_current_node_is_missing_wasm = wasmExports2["ts_tree_cursor_current_node_is_missing_wasm"];
    Module["_ts_tree_cursor_current_node_id_wasm"] = _ts_tree_cursor_current_node_id_wasm = wasmExports2["ts_tree_cursor_current_node_id_wasm"];
    Module["_ts_tree_cursor_start_position_wasm"] = _ts_tree_cursor_start_position_wasm = wasmExports2["ts_tree_cursor_start_position_wasm"];
    Module["_ts_tree_cursor_end_position_wasm"] = _ts_tree_cursor_end_position_wasm = wasmExports2["ts_tree_cursor_end_position_wasm"];
    Module["_ts_tree_cursor_start_index_wasm"] = _ts_tree_cursor_start_index_wasm = wasmExports2["ts_tree_cursor_start_index_wasm"];
    Module["_ts_tree_cursor_end_index_wasm"] = _ts_tree_cursor_end_index_wasm = wasmExports2["ts_tree_cursor_end_index_wasm"];
    Module["_ts_tree_cursor_current_field_id_wasm"] = _ts_tree_cursor_current_field_id_wasm = wasmExports2["ts_tree_cursor_current_field_id_wasm"];
    Module["_ts_tree_cursor_current_depth_wasm"] = _ts_tree_cursor_current_depth_wasm = wasmExports2["ts_tree_cursor_current_depth_wasm"];
    Module["_ts_tree_cursor_current_descendant_index_wasm"] = _ts_tree_cursor_current_descendant_index_wasm = wasmExports2["ts_tree_cursor_current_descendant_index_wasm"];
    Module["_ts_tree_cursor_current_node_wasm"] = _ts_tree_cursor_current_node_wasm = wasmExports2["ts_tree_cursor_current_node_wasm"];
    Module["_ts_node_symbol_wasm"] = _ts_node_symbol_wasm = wasmExports2["ts_node_symbol_wasm"];
    Module["_ts_node_field_name_for_child_wasm"] = _ts_node_field_name_for_child_wasm = wasmExports2["ts_node_field_name_for_child_wasm"];
    Module["_ts_node_field_name_for_named_child_wasm"] = _ts_node_field_name_for_named_child_wasm = wasmExports2["ts_node_field_name_for_named_child_wasm"];
    Module["_ts_node_children_by_field_id_wasm"] = _ts_node_children_by_field_id_wasm = wasmExports2["ts_node_children_by_field_id_wasm"];
    Module["_ts_node_first_child_for_byte_wasm"] = _ts_node_first_child_for_byte_wasm = wasmExports2["ts_node_first_child_for_byte_wasm"];
    Module["_ts_node_first_named_child_for_byte_wasm"] = _ts_node_first_named_child_for_byte_wasm = wasmExports2["ts_node_first_named_child_for_byte_wasm"];
    Module["_ts_node_grammar_symbol_wasm"] = _ts_node_grammar_symbol_wasm = wasmExports2["ts_node_grammar_symbol_wasm"];
    Module["_ts_node_child_count_wasm"] = _ts_node_child_count_wasm = wasmExports2["ts_node_child_count_wasm"];
    Module["_ts_node_named_child_count_wasm"] = _ts_node_named_child_count_wasm = wasmExports2["ts_node_named_child_count_wasm"];
    Module["_ts_node_child_wasm"] = _ts_node_child_wasm = wasmExports2["ts_node_child_wasm"];
    Module["_ts_node_named_child_wasm"] = _ts_node_named_child_wasm = wasmExports2["ts_node_named_child_wasm"];
    Module["_ts_node_child_by_field_id_wasm"] = _ts_node_child_by_field_id_wasm = wasmExports2["ts_node_child_by_field_id_wasm"];
    Module["_ts_node_next_sibling_wasm"] = _ts_node_next_sibling_wasm = wasmExports2["ts_node_next_sibling_wasm"];
    Module["_ts_node_prev_sibling_wasm"] = _ts_node_prev_sibling_wasm = wasmExports2["ts_node_prev_sibling_wasm"];
    Module["_ts_node_next_named_sibling_wasm"] = _ts_node_next_named_sibling_wasm = wasmExports2["ts_node_next_named_sibling_wasm"];
    Module["_ts_node_prev_named_sibling_wasm"] = _ts_node_prev_named_sibling_wasm = wasmExports2["ts_node_prev_named_sibling_wasm"];
    Module["_ts_node_descendant_count_wasm"] = _ts_node_descendant_count_wasm = wasmExports2["ts_node_descendant_count_wasm"];
    Module["_ts_node_parent_wasm"] = _ts_node_parent_wasm = wasmExports2["ts_node_parent_wasm"];
    Module["_ts_node_child_with_descendant_wasm"] = _ts_node_child_with_descendant_wasm = wasmExports2["ts_node_child_with_descendant_wasm"];
    Module["_ts_node_descendant_for_index_wasm"] = _ts_node_descendant_for_index_wasm = wasmExports2["ts_node_descendant_for_index_wasm"];
    Module["_ts_node_named_descendant_for_index_wasm"] = _ts_node_named_descendant_for_index_wasm = wasmExports2["ts_node_named_descendant_for_index_wasm"];
    Module["_ts_node_descendant_for_position_wasm"] = _ts_node_descendant_for_position_wasm = wasmExports2["ts_node_descendant_for_position_wasm"];
    Module["_ts_node_named_descendant_for_position_wasm"] = _ts_node_named_descendant_for_position_wasm = wasmExports2["ts_node_named_descendant_for_position_wasm"];
    Module["_ts_node_start_point_wasm"] = _ts_node_start_point_wasm = wasmExports2["ts_node_start_point_wasm"];
    Module["_ts_node_end_point_wasm"] = _ts_node_end_point_wasm = wasmExports2["ts_node_end_point_wasm"];
    Module["_ts_node_start_index_wasm"] = _ts_node_start_index_wasm = wasmExports2["ts_node_start_index_wasm"];
    Module["_ts_node_end_index_wasm"] = _ts_node_end_index_wasm = wasmExports2["ts_node_end_index_wasm"];
    Module["_ts_node_to_string_wasm"] = _ts_node_to_string_wasm = wasmExports2["ts_node_to_string_wasm"];
    Module["_ts_node_children_wasm"] = _ts_node_children_wasm = wasmExports2["ts_node_children_wasm"];
    Module["_ts_node_named_children_wasm"] = _ts_node_named_children_wasm = wasmExports2["ts_node_named_children_wasm"];
    Module["_ts_node_descendants_of_type_wasm"] = _ts_node_descendants_of_type_wasm = wasmExports2["ts_node_descendants_of_type_wasm"];
    Module["_ts_node_is_named_wasm"] = _ts_node_is_named_wasm = wasmExports2["ts_node_is_named_wasm"];
    Module["_ts_node_has_changes_wasm"] = _ts_node_has_changes_wasm = wasmExports2["ts_node_has_changes_wasm"];
    Module["_ts_node_has_error_wasm"] = _ts_node_has_error_wasm = wasmExports2["ts_node_has_error_wasm"];
    Module["_ts_node_is_error_wasm"] = _ts_node_is_error_wasm = wasmExports2["ts_node_is_error_wasm"];
    Module["_ts_node_is_missing_wasm"] = _ts_node_is_missing_wasm = wasmExports2["ts_node_is_missing_wasm"];
    Module["_ts_node_is_extra_wasm"] = _ts_node_is_extra_wasm = wasmExports2["ts_node_is_extra_wasm"];
    Module["_ts_node_parse_state_wasm"] = _ts_node_parse_state_wasm = wasmExports2["ts_node_parse_state_wasm"];
    Module["_ts_node_next_parse_state_wasm"] = _ts_node_next_parse_state_wasm = wasmExports2["ts_node_next_parse_state_wasm"];
    Module["_ts_query_matches_wasm"] = _ts_query_matches_wasm = wasmExports2["ts_query_matches_wasm"];
    Module["_ts_query_captures_wasm"] = _ts_query_captures_wasm = wasmExports2["ts_query_captures_wasm"];
    Module["_memset"] = _memset = wasmExports2["memset"];
    Module["_memcpy"] = _memcpy = wasmExports2["memcpy"];
    Module["_memmove"] = _memmove = wasmExports2["memmove"];
    Module["_iswalpha"] = _iswalpha = wasmExports2["iswalpha"];
    Module["_iswblank"] = _iswblank = wasmExports2["iswblank"];
    Module["_iswdigit"] = _iswdigit = wasmExports2["iswdigit"];
    Module["_iswlower"] = _iswlower = wasmExports2["iswlower"];
    Module["_iswpunct"] = _iswpunct = wasmExports2["iswpunct"];
    Module["_iswupper"] = _iswupper = wasmExports2["iswupper"];
    Module["_iswxdigit"] = _iswxdigit = wasmExports2["iswxdigit"];
    Module["_memchr"] = _memchr = wasmExports2["memchr"];
    Module["_strcmp"] = _strcmp = wasmExports2["strcmp"];
    Module["_strncat"] = _strncat = wasmExports2["strncat"];
    Module["_strncpy"] = _strncpy = wasmExports2["strncpy"];
    Module["_towlower"] = _towlower = wasmExports2["towlower"];
    Module["_towupper"] = _towupper = wasmExports2["towupper"];
    _setThrew = wasmExports2["setThrew"];
    __emscripten_stack_restore = wasmExports2["_emscripten_stack_restore"];
    __emscripten_stack_alloc = wasmExports2["_emscripten_stack_alloc"];
    _emscripten_stack_get_current = wasmExports2["emscripten_stack_get_current"];
    ___wasm_apply_data_relocs = wasmExports2["__wasm_apply_data_relocs"];
  }
  __name(assignWasmExports, "assignWasmExports");
  var wasmImports = {
    /** @export */
    __heap_base: ___heap_base,
    /** @export */
    __indirect_function_table: wasmTable,
    /** @export */
    __memory_base: ___memory_base,
    /** @export */
    __stack_high: ___stack_high,
    /** @export */
    __stack_low: ___stack_low,
    /** @export */
    __stack_pointer: ___stack_pointer,
    /** @export */
    __table_base: ___table_base,
    /** @export */
    _abort_js: __abort_js,
    /** @export */
    emscripten_resize_heap: _emscripten_resize_heap,
    /** @export */
    fd_close: _fd_close,
    /** @export */
    fd_seek: _fd_seek,
    /** @export */
    fd_write: _fd_write,
    /** @export */
    memory: wasmMemory,
    /** @export */
    tree_sitter_log_callback: _tree_sitter_log_callback,
    /** @export */
    tree_sitter_parse_callback: _tree_sitter_parse_callback,
    /** @export */
    tree_sitter_progress_callback: _tree_sitter_progress_callback,
    /** @export */
    tree_sitter_query_progress_callback: _tree_sitter_query_progress_callback
  };
  function callMain(args2 = []) {
    var entryFunction = resolveGlobalSymbol("main").sym;
    if (!entryFunction) return;
    args2.unshift(thisProgram);
    var argc = args2.length;
    var argv = stackAlloc((argc + 1) * 4);
    var argv_ptr = argv;
    args2.forEach((arg) => {
      LE_HEAP_STORE_U32((argv_ptr >> 2) * 4, stringToUTF8OnStack(arg));
      argv_ptr += 4;
    });
    LE_HEAP_STORE_U32((argv_ptr >> 2) * 4, 0);
    try {
      var ret = entryFunction(argc, argv);
      exitJS(
        ret,
        /* implicit = */
        true
      );
      return ret;
    } catch (e) {
      return handleException(e);
    }
  }
  __name(callMain, "callMain");
  function run(args2 = arguments_) {
    if (runDependencies > 0) {
      dependenciesFulfilled = run;
      return;
    }
    preRun();
    if (runDependencies > 0) {
      dependenciesFulfilled = run;
      return;
    }
    function doRun() {
      Module["calledRun"] = true;
      if (ABORT) return;
      initRuntime();
      preMain();
      readyPromiseResolve?.(Module);
      Module["onRuntimeInitialized"]?.();
      var noInitialRun = Module["noInitialRun"] || false;
      if (!noInitialRun) callMain(args2);
      postRun();
    }
    __name(doRun, "doRun");
    if (Module["setStatus"]) {
      Module["setStatus"]("Running...");
      setTimeout(() => {
        setTimeout(() => Module["setStatus"](""), 1);
        doRun();
      }, 1);
    } else {
      doRun();
    }
  }
  __name(run, "run");
  var wasmExports;
  wasmExports = await createWasm();
  run();
  if (runtimeInitialized) {
    moduleRtn = Module;
  } else {
    moduleRtn = new Promise((resolve14, reject) => {
      readyPromiseResolve = resolve14;
      readyPromiseReject = reject;
    });
  }
  return moduleRtn;
}
__name(Module2, "Module");
var web_tree_sitter_default = Module2;
var Module3 = null;
async function initializeBinding(moduleOptions) {
  return Module3 ??= await web_tree_sitter_default(moduleOptions);
}
__name(initializeBinding, "initializeBinding");
function checkModule() {
  return !!Module3;
}
__name(checkModule, "checkModule");
var TRANSFER_BUFFER;
var LANGUAGE_VERSION;
var MIN_COMPATIBLE_VERSION;
var finalizer4 = newFinalizer((addresses) => {
  C._ts_parser_delete(addresses[0]);
  C._free(addresses[1]);
});
var Parser = class {
  static {
    __name(this, "Parser");
  }
  /** @internal */
  [0] = 0;
  // Internal handle for Wasm
  /** @internal */
  [1] = 0;
  // Internal handle for Wasm
  /** @internal */
  logCallback = null;
  /** The parser's current language. */
  language = null;
  /**
   * This must always be called before creating a Parser.
   *
   * You can optionally pass in options to configure the Wasm module, the most common
   * one being `locateFile` to help the module find the `.wasm` file.
   */
  static async init(moduleOptions) {
    setModule(await initializeBinding(moduleOptions));
    TRANSFER_BUFFER = C._ts_init();
    LANGUAGE_VERSION = C.getValue(TRANSFER_BUFFER, "i32");
    MIN_COMPATIBLE_VERSION = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
  }
  /**
   * Create a new parser.
   */
  constructor() {
    this.initialize();
    finalizer4?.register(this, [this[0], this[1]], this);
  }
  /** @internal */
  initialize() {
    if (!checkModule()) {
      throw new Error("cannot construct a Parser before calling `init()`");
    }
    C._ts_parser_new_wasm();
    this[0] = C.getValue(TRANSFER_BUFFER, "i32");
    this[1] = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
  }
  /** Delete the parser, freeing its resources. */
  delete() {
    finalizer4?.unregister(this);
    C._ts_parser_delete(this[0]);
    C._free(this[1]);
    this[0] = 0;
    this[1] = 0;
  }
  /**
   * Set the language that the parser should use for parsing.
   *
   * If the language was not successfully assigned, an error will be thrown.
   * This happens if the language was generated with an incompatible
   * version of the Tree-sitter CLI. Check the language's version using
   * {@link Language#version} and compare it to this library's
   * {@link LANGUAGE_VERSION} and {@link MIN_COMPATIBLE_VERSION} constants.
   */
  setLanguage(language) {
    let address;
    if (!language) {
      address = 0;
      this.language = null;
    } else if (language.constructor === Language) {
      address = language[0];
      const version = C._ts_language_abi_version(address);
      if (version < MIN_COMPATIBLE_VERSION || LANGUAGE_VERSION < version) {
        throw new Error(
          `Incompatible language version ${version}. Compatibility range ${MIN_COMPATIBLE_VERSION} through ${LANGUAGE_VERSION}.`
        );
      }
      this.language = language;
    } else {
      throw new Error("Argument must be a Language");
    }
    C._ts_parser_set_language(this[0], address);
    return this;
  }
  /**
   * Parse a slice of UTF8 text.
   *
   * @param {string | ParseCallback} callback - The UTF8-encoded text to parse or a callback function.
   *
   * @param {Tree | null} [oldTree] - A previous syntax tree parsed from the same document. If the text of the
   *   document has changed since `oldTree` was created, then you must edit `oldTree` to match
   *   the new text using {@link Tree#edit}.
   *
   * @param {ParseOptions} [options] - Options for parsing the text.
   *  This can be used to set the included ranges, or a progress callback.
   *
   * @returns {Tree | null} A {@link Tree} if parsing succeeded, or `null` if:
   *  - The parser has not yet had a language assigned with {@link Parser#setLanguage}.
   *  - The progress callback returned true.
   */
  parse(callback2, oldTree, options) {
    if (typeof callback2 === "string") {
      C.currentParseCallback = (index) => callback2.slice(index);
    } else if (typeof callback2 === "function") {
      C.currentParseCallback = callback2;
    } else {
      throw new Error("Argument must be a string or a function");
    }
    if (options?.progressCallback) {
      C.currentProgressCallback = options.progressCallback;
    } else {
      C.currentProgressCallback = null;
    }
    if (this.logCallback) {
      C.currentLogCallback = this.logCallback;
      C._ts_parser_enable_logger_wasm(this[0], 1);
    } else {
      C.currentLogCallback = null;
      C._ts_parser_enable_logger_wasm(this[0], 0);
    }
    let rangeCount = 0;
    let rangeAddress = 0;
    if (options?.includedRanges) {
      rangeCount = options.includedRanges.length;
      rangeAddress = C._calloc(rangeCount, SIZE_OF_RANGE);
      let address = rangeAddress;
      for (let i2 = 0; i2 < rangeCount; i2++) {
        marshalRange(address, options.includedRanges[i2]);
        address += SIZE_OF_RANGE;
      }
    }
    const treeAddress = C._ts_parser_parse_wasm(
      this[0],
      this[1],
      oldTree ? oldTree[0] : 0,
      rangeAddress,
      rangeCount
    );
    if (!treeAddress) {
      C.currentParseCallback = null;
      C.currentLogCallback = null;
      C.currentProgressCallback = null;
      return null;
    }
    if (!this.language) {
      throw new Error("Parser must have a language to parse");
    }
    const result = new Tree(INTERNAL, treeAddress, this.language, C.currentParseCallback);
    C.currentParseCallback = null;
    C.currentLogCallback = null;
    C.currentProgressCallback = null;
    return result;
  }
  /**
   * Instruct the parser to start the next parse from the beginning.
   *
   * If the parser previously failed because of a callback, 
   * then by default, it will resume where it left off on the
   * next call to {@link Parser#parse} or other parsing functions.
   * If you don't want to resume, and instead intend to use this parser to
   * parse some other document, you must call `reset` first.
   */
  reset() {
    C._ts_parser_reset(this[0]);
  }
  /** Get the ranges of text that the parser will include when parsing. */
  getIncludedRanges() {
    C._ts_parser_included_ranges_wasm(this[0]);
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const buffer2 = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(count);
    if (count > 0) {
      let address = buffer2;
      for (let i2 = 0; i2 < count; i2++) {
        result[i2] = unmarshalRange(address);
        address += SIZE_OF_RANGE;
      }
      C._free(buffer2);
    }
    return result;
  }
  /** Set the logging callback that a parser should use during parsing. */
  setLogger(callback2) {
    if (!callback2) {
      this.logCallback = null;
    } else if (typeof callback2 !== "function") {
      throw new Error("Logger callback must be a function");
    } else {
      this.logCallback = callback2;
    }
    return this;
  }
  /** Get the parser's current logger. */
  getLogger() {
    return this.logCallback;
  }
};
var PREDICATE_STEP_TYPE_CAPTURE = 1;
var PREDICATE_STEP_TYPE_STRING = 2;
var QUERY_WORD_REGEX = /[\w-]+/g;
var CaptureQuantifier = {
  Zero: 0,
  ZeroOrOne: 1,
  ZeroOrMore: 2,
  One: 3,
  OneOrMore: 4
};
var isCaptureStep = /* @__PURE__ */ __name((step) => step.type === "capture", "isCaptureStep");
var isStringStep = /* @__PURE__ */ __name((step) => step.type === "string", "isStringStep");
var QueryErrorKind = {
  Syntax: 1,
  NodeName: 2,
  FieldName: 3,
  CaptureName: 4,
  PatternStructure: 5
};
var QueryError = class _QueryError extends Error {
  constructor(kind, info2, index, length) {
    super(_QueryError.formatMessage(kind, info2));
    this.kind = kind;
    this.info = info2;
    this.index = index;
    this.length = length;
    this.name = "QueryError";
  }
  kind;
  info;
  index;
  length;
  static {
    __name(this, "QueryError");
  }
  /** Formats an error message based on the error kind and info */
  static formatMessage(kind, info2) {
    switch (kind) {
      case QueryErrorKind.NodeName:
        return `Bad node name '${info2.word}'`;
      case QueryErrorKind.FieldName:
        return `Bad field name '${info2.word}'`;
      case QueryErrorKind.CaptureName:
        return `Bad capture name @${info2.word}`;
      case QueryErrorKind.PatternStructure:
        return `Bad pattern structure at offset ${info2.suffix}`;
      case QueryErrorKind.Syntax:
        return `Bad syntax at offset ${info2.suffix}`;
    }
  }
};
function parseAnyPredicate(steps, index, operator, textPredicates) {
  if (steps.length !== 3) {
    throw new Error(
      `Wrong number of arguments to \`#${operator}\` predicate. Expected 2, got ${steps.length - 1}`
    );
  }
  if (!isCaptureStep(steps[1])) {
    throw new Error(
      `First argument of \`#${operator}\` predicate must be a capture. Got "${steps[1].value}"`
    );
  }
  const isPositive = operator === "eq?" || operator === "any-eq?";
  const matchAll = !operator.startsWith("any-");
  if (isCaptureStep(steps[2])) {
    const captureName1 = steps[1].name;
    const captureName2 = steps[2].name;
    textPredicates[index].push((captures) => {
      const nodes1 = [];
      const nodes2 = [];
      for (const c of captures) {
        if (c.name === captureName1) nodes1.push(c.node);
        if (c.name === captureName2) nodes2.push(c.node);
      }
      const compare = /* @__PURE__ */ __name((n1, n2, positive) => {
        return positive ? n1.text === n2.text : n1.text !== n2.text;
      }, "compare");
      return matchAll ? nodes1.every((n1) => nodes2.some((n2) => compare(n1, n2, isPositive))) : nodes1.some((n1) => nodes2.some((n2) => compare(n1, n2, isPositive)));
    });
  } else {
    const captureName = steps[1].name;
    const stringValue = steps[2].value;
    const matches = /* @__PURE__ */ __name((n) => n.text === stringValue, "matches");
    const doesNotMatch = /* @__PURE__ */ __name((n) => n.text !== stringValue, "doesNotMatch");
    textPredicates[index].push((captures) => {
      const nodes = [];
      for (const c of captures) {
        if (c.name === captureName) nodes.push(c.node);
      }
      const test = isPositive ? matches : doesNotMatch;
      return matchAll ? nodes.every(test) : nodes.some(test);
    });
  }
}
__name(parseAnyPredicate, "parseAnyPredicate");
function parseMatchPredicate(steps, index, operator, textPredicates) {
  if (steps.length !== 3) {
    throw new Error(
      `Wrong number of arguments to \`#${operator}\` predicate. Expected 2, got ${steps.length - 1}.`
    );
  }
  if (steps[1].type !== "capture") {
    throw new Error(
      `First argument of \`#${operator}\` predicate must be a capture. Got "${steps[1].value}".`
    );
  }
  if (steps[2].type !== "string") {
    throw new Error(
      `Second argument of \`#${operator}\` predicate must be a string. Got @${steps[2].name}.`
    );
  }
  const isPositive = operator === "match?" || operator === "any-match?";
  const matchAll = !operator.startsWith("any-");
  const captureName = steps[1].name;
  const regex = new RegExp(steps[2].value);
  textPredicates[index].push((captures) => {
    const nodes = [];
    for (const c of captures) {
      if (c.name === captureName) nodes.push(c.node.text);
    }
    const test = /* @__PURE__ */ __name((text, positive) => {
      return positive ? regex.test(text) : !regex.test(text);
    }, "test");
    if (nodes.length === 0) return !isPositive;
    return matchAll ? nodes.every((text) => test(text, isPositive)) : nodes.some((text) => test(text, isPositive));
  });
}
__name(parseMatchPredicate, "parseMatchPredicate");
function parseAnyOfPredicate(steps, index, operator, textPredicates) {
  if (steps.length < 2) {
    throw new Error(
      `Wrong number of arguments to \`#${operator}\` predicate. Expected at least 1. Got ${steps.length - 1}.`
    );
  }
  if (steps[1].type !== "capture") {
    throw new Error(
      `First argument of \`#${operator}\` predicate must be a capture. Got "${steps[1].value}".`
    );
  }
  const isPositive = operator === "any-of?";
  const captureName = steps[1].name;
  const stringSteps = steps.slice(2);
  if (!stringSteps.every(isStringStep)) {
    throw new Error(
      `Arguments to \`#${operator}\` predicate must be strings.".`
    );
  }
  const values = stringSteps.map((s) => s.value);
  textPredicates[index].push((captures) => {
    const nodes = [];
    for (const c of captures) {
      if (c.name === captureName) nodes.push(c.node.text);
    }
    if (nodes.length === 0) return !isPositive;
    return nodes.every((text) => values.includes(text)) === isPositive;
  });
}
__name(parseAnyOfPredicate, "parseAnyOfPredicate");
function parseIsPredicate(steps, index, operator, assertedProperties, refutedProperties) {
  if (steps.length < 2 || steps.length > 3) {
    throw new Error(
      `Wrong number of arguments to \`#${operator}\` predicate. Expected 1 or 2. Got ${steps.length - 1}.`
    );
  }
  if (!steps.every(isStringStep)) {
    throw new Error(
      `Arguments to \`#${operator}\` predicate must be strings.".`
    );
  }
  const properties = operator === "is?" ? assertedProperties : refutedProperties;
  if (!properties[index]) properties[index] = {};
  properties[index][steps[1].value] = steps[2]?.value ?? null;
}
__name(parseIsPredicate, "parseIsPredicate");
function parseSetDirective(steps, index, setProperties) {
  if (steps.length < 2 || steps.length > 3) {
    throw new Error(`Wrong number of arguments to \`#set!\` predicate. Expected 1 or 2. Got ${steps.length - 1}.`);
  }
  if (!steps.every(isStringStep)) {
    throw new Error(`Arguments to \`#set!\` predicate must be strings.".`);
  }
  if (!setProperties[index]) setProperties[index] = {};
  setProperties[index][steps[1].value] = steps[2]?.value ?? null;
}
__name(parseSetDirective, "parseSetDirective");
function parsePattern(index, stepType, stepValueId, captureNames, stringValues, steps, textPredicates, predicates, setProperties, assertedProperties, refutedProperties) {
  if (stepType === PREDICATE_STEP_TYPE_CAPTURE) {
    const name2 = captureNames[stepValueId];
    steps.push({ type: "capture", name: name2 });
  } else if (stepType === PREDICATE_STEP_TYPE_STRING) {
    steps.push({ type: "string", value: stringValues[stepValueId] });
  } else if (steps.length > 0) {
    if (steps[0].type !== "string") {
      throw new Error("Predicates must begin with a literal value");
    }
    const operator = steps[0].value;
    switch (operator) {
      case "any-not-eq?":
      case "not-eq?":
      case "any-eq?":
      case "eq?":
        parseAnyPredicate(steps, index, operator, textPredicates);
        break;
      case "any-not-match?":
      case "not-match?":
      case "any-match?":
      case "match?":
        parseMatchPredicate(steps, index, operator, textPredicates);
        break;
      case "not-any-of?":
      case "any-of?":
        parseAnyOfPredicate(steps, index, operator, textPredicates);
        break;
      case "is?":
      case "is-not?":
        parseIsPredicate(steps, index, operator, assertedProperties, refutedProperties);
        break;
      case "set!":
        parseSetDirective(steps, index, setProperties);
        break;
      default:
        predicates[index].push({ operator, operands: steps.slice(1) });
    }
    steps.length = 0;
  }
}
__name(parsePattern, "parsePattern");
function indexForByteOffset(source, byteOffset) {
  return new TextEncoder().encodeInto(source, new Uint8Array(byteOffset)).read;
}
__name(indexForByteOffset, "indexForByteOffset");
var finalizer5 = newFinalizer((address) => {
  C._ts_query_delete(address);
});
var Query = class {
  static {
    __name(this, "Query");
  }
  /** @internal */
  [0] = 0;
  // Internal handle for Wasm
  /** @internal */
  exceededMatchLimit;
  /** @internal */
  textPredicates;
  /** @internal */
  source;
  /** The names of the captures used in the query. */
  captureNames;
  /** The quantifiers of the captures used in the query. */
  captureQuantifiers;
  /**
   * The other user-defined predicates associated with the given index.
   *
   * This includes predicates with operators other than:
   * - `match?`
   * - `eq?` and `not-eq?`
   * - `any-of?` and `not-any-of?`
   * - `is?` and `is-not?`
   * - `set!`
   */
  predicates;
  /** The properties for predicates with the operator `set!`. */
  setProperties;
  /** The properties for predicates with the operator `is?`. */
  assertedProperties;
  /** The properties for predicates with the operator `is-not?`. */
  refutedProperties;
  /** The maximum number of in-progress matches for this cursor. */
  matchLimit;
  /**
   * Create a new query from a string containing one or more S-expression
   * patterns.
   *
   * The query is associated with a particular language, and can only be run
   * on syntax nodes parsed with that language. References to Queries can be
   * shared between multiple threads.
   *
   * @link {@see https://tree-sitter.github.io/tree-sitter/using-parsers/queries}
   */
  constructor(language, source) {
    const sourceLength = C.lengthBytesUTF8(source);
    const sourceAddress = C._malloc(sourceLength + 1);
    C.stringToUTF8(source, sourceAddress, sourceLength + 1);
    const address = C._ts_query_new(
      language[0],
      sourceAddress,
      sourceLength,
      TRANSFER_BUFFER,
      TRANSFER_BUFFER + SIZE_OF_INT
    );
    if (!address) {
      const errorId = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
      const errorByte = C.getValue(TRANSFER_BUFFER, "i32");
      const errorIndex = C.UTF8ToString(sourceAddress, errorByte).length;
      const suffix = source.slice(errorIndex, errorIndex + 100).split("\n")[0];
      const word = suffix.match(QUERY_WORD_REGEX)?.[0] ?? "";
      C._free(sourceAddress);
      switch (errorId) {
        case QueryErrorKind.Syntax:
          throw new QueryError(QueryErrorKind.Syntax, { suffix: `${errorIndex}: '${suffix}'...` }, errorIndex, 0);
        case QueryErrorKind.NodeName:
          throw new QueryError(errorId, { word }, errorIndex, word.length);
        case QueryErrorKind.FieldName:
          throw new QueryError(errorId, { word }, errorIndex, word.length);
        case QueryErrorKind.CaptureName:
          throw new QueryError(errorId, { word }, errorIndex, word.length);
        case QueryErrorKind.PatternStructure:
          throw new QueryError(errorId, { suffix: `${errorIndex}: '${suffix}'...` }, errorIndex, 0);
      }
    }
    const stringCount = C._ts_query_string_count(address);
    const captureCount = C._ts_query_capture_count(address);
    const patternCount = C._ts_query_pattern_count(address);
    const captureNames = new Array(captureCount);
    const captureQuantifiers = new Array(patternCount);
    const stringValues = new Array(stringCount);
    for (let i2 = 0; i2 < captureCount; i2++) {
      const nameAddress = C._ts_query_capture_name_for_id(
        address,
        i2,
        TRANSFER_BUFFER
      );
      const nameLength = C.getValue(TRANSFER_BUFFER, "i32");
      captureNames[i2] = C.UTF8ToString(nameAddress, nameLength);
    }
    for (let i2 = 0; i2 < patternCount; i2++) {
      const captureQuantifiersArray = new Array(captureCount);
      for (let j = 0; j < captureCount; j++) {
        const quantifier = C._ts_query_capture_quantifier_for_id(address, i2, j);
        captureQuantifiersArray[j] = quantifier;
      }
      captureQuantifiers[i2] = captureQuantifiersArray;
    }
    for (let i2 = 0; i2 < stringCount; i2++) {
      const valueAddress = C._ts_query_string_value_for_id(
        address,
        i2,
        TRANSFER_BUFFER
      );
      const nameLength = C.getValue(TRANSFER_BUFFER, "i32");
      stringValues[i2] = C.UTF8ToString(valueAddress, nameLength);
    }
    const setProperties = new Array(patternCount);
    const assertedProperties = new Array(patternCount);
    const refutedProperties = new Array(patternCount);
    const predicates = new Array(patternCount);
    const textPredicates = new Array(patternCount);
    for (let i2 = 0; i2 < patternCount; i2++) {
      const predicatesAddress = C._ts_query_predicates_for_pattern(address, i2, TRANSFER_BUFFER);
      const stepCount = C.getValue(TRANSFER_BUFFER, "i32");
      predicates[i2] = [];
      textPredicates[i2] = [];
      const steps = new Array();
      let stepAddress = predicatesAddress;
      for (let j = 0; j < stepCount; j++) {
        const stepType = C.getValue(stepAddress, "i32");
        stepAddress += SIZE_OF_INT;
        const stepValueId = C.getValue(stepAddress, "i32");
        stepAddress += SIZE_OF_INT;
        parsePattern(
          i2,
          stepType,
          stepValueId,
          captureNames,
          stringValues,
          steps,
          textPredicates,
          predicates,
          setProperties,
          assertedProperties,
          refutedProperties
        );
      }
      Object.freeze(textPredicates[i2]);
      Object.freeze(predicates[i2]);
      Object.freeze(setProperties[i2]);
      Object.freeze(assertedProperties[i2]);
      Object.freeze(refutedProperties[i2]);
    }
    C._free(sourceAddress);
    this[0] = address;
    this.captureNames = captureNames;
    this.captureQuantifiers = captureQuantifiers;
    this.textPredicates = textPredicates;
    this.source = source;
    this.predicates = predicates;
    this.setProperties = setProperties;
    this.assertedProperties = assertedProperties;
    this.refutedProperties = refutedProperties;
    this.exceededMatchLimit = false;
    finalizer5?.register(this, address, this);
  }
  /** Delete the query, freeing its resources. */
  delete() {
    finalizer5?.unregister(this);
    C._ts_query_delete(this[0]);
    this[0] = 0;
  }
  /**
   * Iterate over all of the matches in the order that they were found.
   *
   * Each match contains the index of the pattern that matched, and a list of
   * captures. Because multiple patterns can match the same set of nodes,
   * one match may contain captures that appear *before* some of the
   * captures from a previous match.
   *
   * @param {Node} node - The node to execute the query on.
   *
   * @param {QueryOptions} options - Options for query execution.
   */
  matches(node, options = {}) {
    const startPosition = options.startPosition ?? ZERO_POINT;
    const endPosition = options.endPosition ?? ZERO_POINT;
    const startIndex = options.startIndex ?? 0;
    const endIndex = options.endIndex ?? 0;
    const startContainingPosition = options.startContainingPosition ?? ZERO_POINT;
    const endContainingPosition = options.endContainingPosition ?? ZERO_POINT;
    const startContainingIndex = options.startContainingIndex ?? 0;
    const endContainingIndex = options.endContainingIndex ?? 0;
    const matchLimit = options.matchLimit ?? 4294967295;
    const maxStartDepth = options.maxStartDepth ?? 4294967295;
    const progressCallback = options.progressCallback;
    if (typeof matchLimit !== "number") {
      throw new Error("Arguments must be numbers");
    }
    this.matchLimit = matchLimit;
    if (endIndex !== 0 && startIndex > endIndex) {
      throw new Error("`startIndex` cannot be greater than `endIndex`");
    }
    if (endPosition !== ZERO_POINT && (startPosition.row > endPosition.row || startPosition.row === endPosition.row && startPosition.column > endPosition.column)) {
      throw new Error("`startPosition` cannot be greater than `endPosition`");
    }
    if (endContainingIndex !== 0 && startContainingIndex > endContainingIndex) {
      throw new Error("`startContainingIndex` cannot be greater than `endContainingIndex`");
    }
    if (endContainingPosition !== ZERO_POINT && (startContainingPosition.row > endContainingPosition.row || startContainingPosition.row === endContainingPosition.row && startContainingPosition.column > endContainingPosition.column)) {
      throw new Error("`startContainingPosition` cannot be greater than `endContainingPosition`");
    }
    if (progressCallback) {
      C.currentQueryProgressCallback = progressCallback;
    }
    marshalNode(node);
    C._ts_query_matches_wasm(
      this[0],
      node.tree[0],
      startPosition.row,
      startPosition.column,
      endPosition.row,
      endPosition.column,
      startIndex,
      endIndex,
      startContainingPosition.row,
      startContainingPosition.column,
      endContainingPosition.row,
      endContainingPosition.column,
      startContainingIndex,
      endContainingIndex,
      matchLimit,
      maxStartDepth
    );
    const rawCount = C.getValue(TRANSFER_BUFFER, "i32");
    const startAddress = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const didExceedMatchLimit = C.getValue(TRANSFER_BUFFER + 2 * SIZE_OF_INT, "i32");
    const result = new Array(rawCount);
    this.exceededMatchLimit = Boolean(didExceedMatchLimit);
    let filteredCount = 0;
    let address = startAddress;
    for (let i2 = 0; i2 < rawCount; i2++) {
      const patternIndex = C.getValue(address, "i32");
      address += SIZE_OF_INT;
      const captureCount = C.getValue(address, "i32");
      address += SIZE_OF_INT;
      const captures = new Array(captureCount);
      address = unmarshalCaptures(this, node.tree, address, patternIndex, captures);
      if (this.textPredicates[patternIndex].every((p) => p(captures))) {
        result[filteredCount] = { patternIndex, captures };
        const setProperties = this.setProperties[patternIndex];
        result[filteredCount].setProperties = setProperties;
        const assertedProperties = this.assertedProperties[patternIndex];
        result[filteredCount].assertedProperties = assertedProperties;
        const refutedProperties = this.refutedProperties[patternIndex];
        result[filteredCount].refutedProperties = refutedProperties;
        filteredCount++;
      }
    }
    result.length = filteredCount;
    C._free(startAddress);
    C.currentQueryProgressCallback = null;
    return result;
  }
  /**
   * Iterate over all of the individual captures in the order that they
   * appear.
   *
   * This is useful if you don't care about which pattern matched, and just
   * want a single, ordered sequence of captures.
   *
   * @param {Node} node - The node to execute the query on.
   *
   * @param {QueryOptions} options - Options for query execution.
   */
  captures(node, options = {}) {
    const startPosition = options.startPosition ?? ZERO_POINT;
    const endPosition = options.endPosition ?? ZERO_POINT;
    const startIndex = options.startIndex ?? 0;
    const endIndex = options.endIndex ?? 0;
    const startContainingPosition = options.startContainingPosition ?? ZERO_POINT;
    const endContainingPosition = options.endContainingPosition ?? ZERO_POINT;
    const startContainingIndex = options.startContainingIndex ?? 0;
    const endContainingIndex = options.endContainingIndex ?? 0;
    const matchLimit = options.matchLimit ?? 4294967295;
    const maxStartDepth = options.maxStartDepth ?? 4294967295;
    const progressCallback = options.progressCallback;
    if (typeof matchLimit !== "number") {
      throw new Error("Arguments must be numbers");
    }
    this.matchLimit = matchLimit;
    if (endIndex !== 0 && startIndex > endIndex) {
      throw new Error("`startIndex` cannot be greater than `endIndex`");
    }
    if (endPosition !== ZERO_POINT && (startPosition.row > endPosition.row || startPosition.row === endPosition.row && startPosition.column > endPosition.column)) {
      throw new Error("`startPosition` cannot be greater than `endPosition`");
    }
    if (endContainingIndex !== 0 && startContainingIndex > endContainingIndex) {
      throw new Error("`startContainingIndex` cannot be greater than `endContainingIndex`");
    }
    if (endContainingPosition !== ZERO_POINT && (startContainingPosition.row > endContainingPosition.row || startContainingPosition.row === endContainingPosition.row && startContainingPosition.column > endContainingPosition.column)) {
      throw new Error("`startContainingPosition` cannot be greater than `endContainingPosition`");
    }
    if (progressCallback) {
      C.currentQueryProgressCallback = progressCallback;
    }
    marshalNode(node);
    C._ts_query_captures_wasm(
      this[0],
      node.tree[0],
      startPosition.row,
      startPosition.column,
      endPosition.row,
      endPosition.column,
      startIndex,
      endIndex,
      startContainingPosition.row,
      startContainingPosition.column,
      endContainingPosition.row,
      endContainingPosition.column,
      startContainingIndex,
      endContainingIndex,
      matchLimit,
      maxStartDepth
    );
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const startAddress = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const didExceedMatchLimit = C.getValue(TRANSFER_BUFFER + 2 * SIZE_OF_INT, "i32");
    const result = new Array();
    this.exceededMatchLimit = Boolean(didExceedMatchLimit);
    const captures = new Array();
    let address = startAddress;
    for (let i2 = 0; i2 < count; i2++) {
      const patternIndex = C.getValue(address, "i32");
      address += SIZE_OF_INT;
      const captureCount = C.getValue(address, "i32");
      address += SIZE_OF_INT;
      const captureIndex = C.getValue(address, "i32");
      address += SIZE_OF_INT;
      captures.length = captureCount;
      address = unmarshalCaptures(this, node.tree, address, patternIndex, captures);
      if (this.textPredicates[patternIndex].every((p) => p(captures))) {
        const capture = captures[captureIndex];
        const setProperties = this.setProperties[patternIndex];
        capture.setProperties = setProperties;
        const assertedProperties = this.assertedProperties[patternIndex];
        capture.assertedProperties = assertedProperties;
        const refutedProperties = this.refutedProperties[patternIndex];
        capture.refutedProperties = refutedProperties;
        result.push(capture);
      }
    }
    C._free(startAddress);
    C.currentQueryProgressCallback = null;
    return result;
  }
  /** Get the predicates for a given pattern. */
  predicatesForPattern(patternIndex) {
    return this.predicates[patternIndex];
  }
  /**
   * Disable a certain capture within a query.
   *
   * This prevents the capture from being returned in matches, and also
   * avoids any resource usage associated with recording the capture.
   */
  disableCapture(captureName) {
    const captureNameLength = C.lengthBytesUTF8(captureName);
    const captureNameAddress = C._malloc(captureNameLength + 1);
    C.stringToUTF8(captureName, captureNameAddress, captureNameLength + 1);
    C._ts_query_disable_capture(this[0], captureNameAddress, captureNameLength);
    C._free(captureNameAddress);
  }
  /**
   * Disable a certain pattern within a query.
   *
   * This prevents the pattern from matching, and also avoids any resource
   * usage associated with the pattern. This throws an error if the pattern
   * index is out of bounds.
   */
  disablePattern(patternIndex) {
    if (patternIndex >= this.predicates.length) {
      throw new Error(
        `Pattern index is ${patternIndex} but the pattern count is ${this.predicates.length}`
      );
    }
    C._ts_query_disable_pattern(this[0], patternIndex);
  }
  /**
   * Check if, on its last execution, this cursor exceeded its maximum number
   * of in-progress matches.
   */
  didExceedMatchLimit() {
    return this.exceededMatchLimit;
  }
  /** Get the index where the given pattern starts in the query's source. */
  startIndexForPattern(patternIndex) {
    if (patternIndex >= this.predicates.length) {
      throw new Error(
        `Pattern index is ${patternIndex} but the pattern count is ${this.predicates.length}`
      );
    }
    const byteOffset = C._ts_query_start_byte_for_pattern(this[0], patternIndex);
    return indexForByteOffset(this.source, byteOffset);
  }
  /** Get the index where the given pattern ends in the query's source. */
  endIndexForPattern(patternIndex) {
    if (patternIndex >= this.predicates.length) {
      throw new Error(
        `Pattern index is ${patternIndex} but the pattern count is ${this.predicates.length}`
      );
    }
    const byteOffset = C._ts_query_end_byte_for_pattern(this[0], patternIndex);
    return indexForByteOffset(this.source, byteOffset);
  }
  /** Get the number of patterns in the query. */
  patternCount() {
    return C._ts_query_pattern_count(this[0]);
  }
  /** Get the index for a given capture name. */
  captureIndexForName(captureName) {
    return this.captureNames.indexOf(captureName);
  }
  /** Check if a given pattern within a query has a single root node. */
  isPatternRooted(patternIndex) {
    return C._ts_query_is_pattern_rooted(this[0], patternIndex) === 1;
  }
  /** Check if a given pattern within a query has a single root node. */
  isPatternNonLocal(patternIndex) {
    return C._ts_query_is_pattern_non_local(this[0], patternIndex) === 1;
  }
  /**
   * Check if the step at the given index in the query's source is 'definite'.
   *
   * A query step is 'definite' if its parent pattern will be guaranteed to
   * match successfully once it reaches the step.
   */
  isPatternGuaranteedAtStep(index) {
    const byteOffset = C.lengthBytesUTF8(this.source.slice(0, index));
    return C._ts_query_is_pattern_guaranteed_at_step(this[0], byteOffset) === 1;
  }
};

// src/analyze/source/syntax.ts
var Node2 = class {
  constructor(type, role, parent, start2, end, source) {
    this.type = type;
    this.role = role;
    this.parent = parent;
    this.start = start2;
    this.end = end;
    this.source = source;
  }
  type;
  role;
  parent;
  start;
  end;
  source;
  children = [];
  spelling;
  get text() {
    return this.spelling ??= this.source.slice(this.start, this.end);
  }
  field(role) {
    for (const child of this.children) if (child.role === role) return child;
    return void 0;
  }
  child(...types) {
    return this.children.find((child) => types.includes(child.type));
  }
  /** Itself and everything below it, in source order. */
  descendants() {
    const found = [];
    const waiting = [this];
    for (let node; node = waiting.pop(); ) {
      found.push(node);
      for (let at2 = node.children.length - 1; at2 >= 0; at2--) waiting.push(node.children[at2]);
    }
    return found;
  }
};
var PSEUDO_KEYWORDS = "s?size_t|ptrdiff_t|u?intptr_t|charptr_t|nullptr_t|max_align_t|u?int\\d+_t|char\\d+_t";
var MASKED = {
  c: new RegExp(`\\b(${PSEUDO_KEYWORDS}|TRUE|FALSE|NULL|noreturn|bool|true|false|asm)\\b`, "g"),
  "c++": new RegExp(`\\b(${PSEUDO_KEYWORDS}|TRUE|FALSE|NULL|noreturn|restrict)\\b`, "g")
};
var PUNCTUATION = /* @__PURE__ */ new Set([",", ";", "(", ")", "{", "}", "[", "]", '"', "'", "::"]);
var CACHED_CHARACTERS = 6e5;
var Syntax = class {
  constructor(parser, grammar, language) {
    this.parser = parser;
    this.grammar = grammar;
    this.language = language;
  }
  parser;
  grammar;
  language;
  /** The same headers come up in unit after unit. */
  cache = /* @__PURE__ */ new Map();
  cachedCharacters = 0;
  parse(text) {
    const cached = this.cache.get(text);
    if (cached) return cached;
    const tree = this.parser.parse(text.replace(MASKED[this.language], (word) => `X${word.slice(1)}`));
    if (!tree) throw new Error("The parser has no grammar.");
    const parsed = { root: this.copy(tree, text), hasError: tree.rootNode.hasError };
    tree.delete();
    this.cachedCharacters += text.length;
    if (this.cachedCharacters > CACHED_CHARACTERS) {
      this.cache.clear();
      this.cachedCharacters = 0;
    }
    this.cache.set(text, parsed);
    return parsed;
  }
  /** The node that holds the type and declarator of a type's spelling. */
  parseType(spelling) {
    const { root, hasError } = this.parse(`void f ( ${spelling} ) { }`);
    return hasError ? void 0 : root.children[0]?.field("declarator")?.field("parameters")?.children[0];
  }
  copy(tree, text) {
    const { types, fields } = this.grammar;
    const root = new Node2("root", void 0, void 0, 0, text.length, text);
    const cursor = tree.walk();
    let parent = cursor.gotoFirstChild() ? root : void 0;
    while (parent) {
      const type = types[cursor.nodeTypeId] ?? cursor.nodeType;
      if (!PUNCTUATION.has(type)) {
        const role = fields[cursor.currentFieldId] ?? void 0;
        const node = new Node2(type, role, parent, cursor.startIndex, cursor.endIndex, text);
        parent.children.push(node);
        if (!/identifier$|_literal$/.test(type) || type === "qualified_identifier") {
          if (cursor.gotoFirstChild()) {
            parent = node;
            continue;
          }
        }
      }
      while (parent && !cursor.gotoNextSibling()) {
        cursor.gotoParent();
        parent = parent.parent;
      }
    }
    cursor.delete();
    return root;
  }
};
function wasmPath(packageName) {
  const bundled = fileURLToPath(new URL(`${packageName}.wasm`, import.meta.url));
  return existsSync3(bundled) ? bundled : createRequire(import.meta.url).resolve(`${packageName}/${packageName}.wasm`);
}
var runtime;
var loaded = {};
function syntaxOf2(language) {
  return loaded[language] ??= load(language);
}
async function load(language) {
  await (runtime ??= Parser.init({ locateFile: () => wasmPath("web-tree-sitter") }));
  const grammar = await Language.load(wasmPath(language === "c" ? "tree-sitter-c" : "tree-sitter-cpp"));
  return new Syntax(new Parser().setLanguage(grammar), grammar, language);
}

// src/analyze/source/tokens.ts
var GROUP_PREFIXES = /* @__PURE__ */ new Set(["__attribute__", "__attribute", "__declspec", "_Alignas", "alignas"]);
var ASSEMBLY = /* @__PURE__ */ new Set(["asm", "__asm", "__asm__"]);
var NOISE = new Set(
  `__extension__ __restrict __restrict__ _Noreturn _Nonnull _Nullable _Null_unspecified register
   __cdecl __stdcall __fastcall`.split(/\s+/)
);
var RESPELLED = {
  __inline: "inline",
  __inline__: "inline",
  __const: "const",
  __const__: "const",
  __signed: "signed",
  __signed__: "signed",
  __volatile: "volatile",
  __volatile__: "volatile",
  __thread: "thread_local",
  _Thread_local: "thread_local",
  _Static_assert: "static_assert",
  __builtin_offsetof: "offsetof",
  __typeof: "__typeof__"
};
var RESPELLED_IN = {
  c: new Map(Object.entries({ ...RESPELLED, typeof: "__typeof__" })),
  "c++": new Map(
    Object.entries({
      ...RESPELLED,
      __null: "nullptr",
      __typeof: "decltype",
      __typeof__: "decltype",
      __decltype: "decltype",
      and: "&&",
      or: "||",
      not: "!"
    })
  )
};
var Tokens = class {
  constructor(raw, language) {
    this.language = language;
    const partners = matchBrackets(raw.text);
    for (let at2 = 0; at2 < raw.text.length; ) {
      const end = this.endOfExtension(raw.text, partners, at2);
      if (end > at2) {
        const position = this.text.length;
        this.removed.set(
          position,
          `${this.removed.get(position) ?? ""} ${raw.text.slice(at2, end).join(" ")}`
        );
        at2 = end;
        continue;
      }
      const token2 = raw.text[at2] ?? "";
      this.text.push(RESPELLED_IN[language].get(token2) ?? token2);
      this.file.push(raw.file[at2] ?? "");
      this.line.push(raw.line[at2] ?? 0);
      at2++;
    }
    this.partners = matchBrackets(this.text);
  }
  language;
  text = [];
  file = [];
  line = [];
  /** What was taken out, by the position of the token that followed it. */
  removed = /* @__PURE__ */ new Map();
  partners;
  at(position) {
    return this.text[position] ?? "";
  }
  /** The position after this token or, if it opens a bracket, after the one that closes it. */
  after(position) {
    return Math.max(this.partners[position] ?? 0, position) + 1;
  }
  /** The position after the template arguments that open here, if that is what `<` does. */
  afterAngles(open) {
    let depth = 0;
    for (let at2 = open; at2 < this.text.length; at2 = this.after(at2)) {
      const token2 = this.at(at2);
      if (token2 === "<" && (at2 === open || isWord(this.at(at2 - 1)))) depth++;
      else if (token2 === ">" || token2 === ">>") depth -= token2.length;
      else if (";)}]".includes(token2)) return void 0;
      if (depth <= 0) return at2 + 1;
    }
    return void 0;
  }
  /** The first `token` outside brackets, else the range's end. */
  find(token2, { start: start2, end }) {
    let at2 = start2;
    while (at2 < end && this.text[at2] !== token2) at2 = this.after(at2);
    return Math.min(at2, end);
  }
  slice({ start: start2, end }) {
    return this.text.slice(start2, end);
  }
  join(range) {
    return this.slice(range).join(" ");
  }
  endOfExtension(text, partners, at2) {
    const token2 = text[at2] ?? "";
    if (NOISE.has(token2)) return at2 + 1;
    if (GROUP_PREFIXES.has(token2)) return text[at2 + 1] === "(" ? (partners[at2 + 1] ?? 0) + 1 : 0;
    if (token2 === "[" && text[at2 + 1] === "[") return (partners[at2] ?? 0) + 1;
    if (token2 === "restrict" && this.language === "c" && /^(\*|\[|const)$/.test(text[at2 - 1] ?? ""))
      return at2 + 1;
    if (ASSEMBLY.has(token2)) {
      let open = at2 + 1;
      while (/^_*(volatile|inline|goto)_*$/.test(text[open] ?? "")) open++;
      return isString(text[open + 1]) ? (partners[open] ?? 0) + 1 : 0;
    }
    if (token2 === "," && text[(partners[at2] ?? 0) - 1] === "__builtin_va_arg") {
      return partners[partners[at2] ?? 0] ?? 0;
    }
    return 0;
  }
};
function matchBrackets(text) {
  const partners = new Int32Array(text.length);
  const open = [];
  text.forEach((token2, at2) => {
    if (token2 === "(" || token2 === "[" || token2 === "{") open.push(at2);
    else if (token2 === ",") partners[at2] = open.at(-1) ?? 0;
    else if (token2 === ")" || token2 === "]" || token2 === "}") partners[open.pop() ?? at2] = at2;
  });
  return partners;
}

// src/analyze/source/written.ts
import { readFileSync } from "node:fs";
import { join as join3 } from "node:path";
function readSource(root, file) {
  return readFileSync(join3(root, file), "latin1").replace(/^\xef\xbb\xbf/, "").replace(/\r\n?/g, "\n");
}
var headers = /* @__PURE__ */ new WeakMap();
function readWritten(project, file) {
  const read = () => scan(readSource(project.root, file));
  if (isSource(file)) return read();
  const known = memoised(headers, project, () => /* @__PURE__ */ new Map());
  return memoised(known, file, read);
}
function scan(text) {
  const written = {
    text,
    lines: text.split("\n"),
    literals: /* @__PURE__ */ new Set(),
    macroLiterals: [],
    annotations: /* @__PURE__ */ new Map()
  };
  let line = 1;
  let lastCodeLine = 0;
  let previous = "";
  let inMacro = false;
  let notes = [];
  for (const [token2] of text.matchAll(sourcePattern())) {
    if (token2 === "\n") {
      line++;
      inMacro &&= previous === "\\";
    } else if (token2.startsWith("//") || token2.startsWith("/*")) {
      if (line > lastCodeLine) notes.push(...notesIn(token2));
      line += lineEndsIn(token2);
    } else {
      if (notes.length > 0) written.annotations.set(line, notes);
      if (notes.length > 0) notes = [];
      inMacro ||= token2 === "define" && previous === "#";
      if (token2.includes('"') && isString(token2)) {
        written.literals.add(token2);
        if (inMacro) written.macroLiterals.push(token2);
        line += lineEndsIn(token2);
      }
      lastCodeLine = line;
    }
    previous = token2;
  }
  return written;
}
function writtenTokens(root, file) {
  const code = readSource(root, file).replace(/^\s*#(.*\\\n)*.*/gm, "");
  const text = (code.match(sourcePattern()) ?? []).filter((token2) => !/^(\n|\/[/*])/.test(token2));
  return { text, file: text.map(() => file), line: [] };
}
function notesIn(comment) {
  return [...comment.replace(/\*+\/$/, "").matchAll(/@askeleton\b:?(.*)/g)].map(
    ([, note = ""]) => Buffer.from(note, "latin1").toString().trim()
  );
}

// src/analyze/reading.ts
var MOST_PROBES = 3;
var BYTES_PER_TOKEN = 300;
async function readUnit(source, { templateTypes }) {
  const { project, file, command } = source;
  const [preprocessed, syntax] = await Promise.all([takePreprocessed(source), syntaxOf2(command.language)]);
  if ("stderr" in preprocessed) return firstError(source, preprocessed.stderr);
  const { systemText, files, digest } = preprocessed;
  const excess = pastLimits(file, preprocessed.tokens);
  if (excess) return excess;
  await nextTurn();
  expectAllocation(preprocessed.tokens.text.length * BYTES_PER_TOKEN);
  const tokens = new Tokens(preprocessed.tokens, command.language);
  const items = outlineOf(tokens);
  const written = new Map(files.map((path) => [path, readWritten(project, path)]));
  const probe = new Probe(source, digest, shortcutFor(source, systemText, written.values()));
  const catalog = collect(items, { file, tokens, systemText, written, syntax, probe, templateTypes });
  return { source, preprocessed, items, catalog };
}
async function settle({ source, preprocessed, items, catalog: first }, { withSymbols }) {
  const { text } = first;
  let catalog = first;
  for (let round = 0; round < MOST_PROBES && text.probe.hasQuestions; round++) {
    const errors = await text.probe.run();
    if (errors !== void 0 && round === 0) return firstError(source, errors);
    await nextTurn();
    catalog = collect(items, text);
  }
  const includes = source.headers ?? preprocessed.includes.get(source.file) ?? [];
  return assemble(catalog, preprocessed, includes, withSymbols);
}
var SAVED_AS_UTF16 = "The file is saved as UTF-16, which the compiler cannot read. Save it as UTF-8.";
var isUtf16 = (path) => existsSync4(path) && (decode(readFileSync2(path))?.encoding.startsWith("utf16") ?? true);
function firstError({ project, file }, stderr) {
  const [error] = parseErrors(stderr);
  if (!error)
    return { file, line: 1, column: 1, message: stderr.trim().split("\n")[0] || "The compiler failed." };
  for (const place of [error, ...error.context]) {
    const path = withinRoot(project.root, place.file);
    if (path === void 0) continue;
    if (isUtf16(place.file)) return { file: path, line: 1, column: 1, message: SAVED_AS_UTF16 };
    return {
      file: path,
      line: place.line,
      column: place === error ? error.column : 1,
      message: error.message
    };
  }
  return { file, line: 1, column: 1, message: error.message };
}

// src/analyze/analyze.ts
var units = /* @__PURE__ */ new WeakMap();
function analyzeUnit(project, file, options) {
  const known = memoised(units, project, () => /* @__PURE__ */ new Map());
  const path = withinRoot(project.root, resolve4(project.root, file)) ?? file;
  return known.get(unitKey(path, { ...options, withSymbols: true })) ?? memoised(known, unitKey(path, options), () => analyzeFile(project, path, options));
}
function forgetUnit(project, file, options) {
  for (const withSymbols of [false, true])
    units.get(project)?.delete(unitKey(file, { ...options, withSymbols }));
}
function unitKey(file, { templateTypes, withSymbols = false }) {
  return JSON.stringify([file, templateTypes, withSymbols]);
}
async function definesCallables(project, header, fragments = []) {
  const file = withinRoot(project.root, resolve4(project.root, header)) ?? header;
  const files = [file, ...fragments];
  if (!files.some((each) => readSource(project.root, each).includes("("))) return false;
  const source = sourceOf(project, file);
  const preprocessed = await preprocess(source);
  const raw = "stderr" in preprocessed ? writtenTokens(project.root, file) : preprocessed.tokens;
  const tokens = new Tokens(raw, source.command.language);
  const hasBody = [...everyDeclaration(outlineOf(tokens))].some(
    ({ declaration: { body: body2, role } }) => body2 && role !== "destructor" && files.includes(tokens.file[body2.start] ?? "")
  );
  if (hasBody) keepPreprocessed(source, preprocessed);
  return hasBody;
}
async function analyzeFile(project, file, options) {
  if (!isOnlyIncluded(project, file)) return analyzeWithCompletions(sourceOf(project, file), options);
  const alone = await analyzeSource(sourceOf(project, file), options);
  if ("callables" in alone) return await withTemplateBodies(project, alone, options) ?? alone;
  for await (const source of contextsOf(project, file)) {
    const unit = await analyzeSource(source, options);
    if ("callables" in unit && unit.files.includes(file)) return unit;
  }
  return alone;
}
async function analyzeWithCompletions(source, options) {
  const alone = await readUnit(source, options);
  if (!("catalog" in alone)) return alone;
  const completions = headersThatComplete(source.project, alone.catalog);
  if (completions.length > 0) {
    const text = source.text + completions.map((header) => includeLine(source.project, header)).join("");
    const unit = await analyzeSource({ ...source, text }, options);
    if ("callables" in unit) return { ...unit, completions };
  }
  return settle(alone, options);
}
async function withTemplateBodies(project, alone, options) {
  const lacking = (unit2) => new Set(
    unit2.callables.flatMap(
      ({ template, definition, deleted, pure }) => template && !definition && !deleted && !pure ? [template.pattern] : []
    )
  );
  const wanted = [...lacking(alone)];
  if (wanted.length === 0) return void 0;
  const umbrella = umbrellaOf(project, alone.file);
  const unit = umbrella === void 0 ? void 0 : await analyzeUnit(project, umbrella, options);
  if (!unit || !("callables" in unit) || !unit.files.includes(alone.file)) return void 0;
  const stillLacking = lacking(unit);
  return wanted.some((pattern) => !stillLacking.has(pattern)) ? { ...unit, file: alone.file } : void 0;
}
async function analyzeSource(source, options) {
  const reading = await readUnit(source, options);
  return "catalog" in reading ? settle(reading, options) : reading;
}

// src/project/targets.ts
import { existsSync as existsSync5 } from "node:fs";
import { join as join4, posix as posix3 } from "node:path";

// src/project/folders.ts
import { posix as posix2 } from "node:path";
function foldersFor(owned, tested) {
  const files = [...owned.keys()].sort();
  const usual = freeFolders(files, /* @__PURE__ */ new Map());
  const testedByFile = groupedBy(tested, ({ file }) => file);
  const kept = /* @__PURE__ */ new Map();
  for (const [file, owns] of owned) {
    const folders = owns.flatMap((each) => testedByFile.get(each) ?? []).filter((target) => isNamedAfter(file, target)).map(({ folder: folder2 }) => folder2);
    const folder = folders.find((each) => each === usual.get(file)) ?? folders[0];
    if (folder !== void 0) kept.set(file, folder);
  }
  return freeFolders(files, kept);
}
function isNamedAfter(file, { folder, stem }) {
  const plain2 = withoutExtension(file);
  return stem === posix2.basename(plain2) && folder.startsWith(plain2) && /^(_[ch]\w*)?$/i.test(folder.slice(plain2.length));
}
function freeFolders(files, kept) {
  const plain2 = (file) => withoutExtension(file).toLowerCase();
  const parents = files.flatMap((file) => ancestry(posix2.dirname(file).toLowerCase()));
  const inUse = [...kept.values()].flatMap(
    (folder) => ["", "/fuzz", "/makefile"].map((within2) => folder.toLowerCase() + within2)
  );
  const taken = /* @__PURE__ */ new Set([...parents, ...inUse, "makefile", "cmakelists.txt"]);
  const claims = groupedBy(files, plain2);
  const folders = new Map(kept);
  for (const file of files.filter((each) => !kept.has(each))) {
    let folder = withoutExtension(file);
    if (taken.has(plain2(file)) || claims.get(plain2(file))?.length !== 1) {
      folder += `_${posix2.extname(file).slice(1).replaceAll("+", "x")}`;
      while (taken.has(folder.toLowerCase()) || claims.has(folder.toLowerCase())) folder += "_";
    }
    taken.add(folder.toLowerCase());
    folders.set(file, folder);
  }
  return folders;
}

// src/project/targets.ts
function targetsOf(project) {
  const owned = new Map(project.sources.map((source) => [source, [source]]));
  const byStem = /* @__PURE__ */ new Map();
  for (const source of project.sources) memoised(byStem, withoutExtension(source), () => []).push(source);
  for (const header of project.headers) {
    const beside = byStem.get(withoutExtension(header)) ?? [];
    const owner = beside.find((source) => languageByName(source) === languageByName(header)) ?? beside.find((source) => languageByName(source) === "c++");
    memoised(owned, owner ?? header, () => []).push(header);
  }
  adoptFragments(project, owned);
  const folders = foldersFor(owned, project.tested ?? []);
  return [...owned.keys()].sort().map((file) => ({
    file,
    owns: owned.get(file) ?? [file],
    folder: folders.get(file) ?? file,
    stem: withoutExtension(posix3.basename(file))
  }));
}
function adoptFragments({ root, sources, origin, unbuilt }, owned) {
  const notCompiled = new Set(unbuilt);
  const loose = new Set(
    sources.filter((source) => origin === "inferred" || notCompiled.has(join4(root, source)))
  );
  const adopted = /* @__PURE__ */ new Set();
  for (const [target, files] of owned) {
    for (const file of files) {
      for (const { name: name2 } of includesIn(readTextOrNothing(join4(root, file)))) {
        if (!isFragment(name2) && !isSource(name2)) continue;
        const folder = posix3.dirname(file);
        if (isSource(name2) && name2.startsWith("../")) continue;
        const part = [name2, posix3.basename(name2)].map((path) => posix3.join(folder, path)).find(
          (path) => isSource(path) ? loose.has(path) : isWithin(folder, path) && existsSync5(join4(root, path))
        );
        if (!part || part === target || part.startsWith("../") || adopted.has(part)) continue;
        adopted.add(part);
        files.push(...owned.get(part) ?? [part]);
        owned.delete(part);
      }
    }
  }
}

// src/changes/classify.ts
function definedBy(target, unit) {
  const callables = unit && "callables" in unit ? unit.callables : [];
  return callables.filter(({ definition }) => definition && target?.owns.includes(definition.file));
}
function indexOf(callables) {
  const byId = new Map(callables.map((callable) => [callable.id, callable]));
  const bySymbol = new Map(callables.map((callable) => [symbolOf(callable), callable]));
  return (wanted) => byId.get(wanted.id) ?? bySymbol.get(symbolOf(wanted));
}
function vanished({ target, unit, baseTarget, baseUnit }) {
  if (unit && !("callables" in unit)) return [];
  const findNow = indexOf(definedBy(target, unit));
  return definedBy(baseTarget, baseUnit).filter((callable) => !findNow(callable));
}
function classify(versions, reaching, gone) {
  const result = {
    changes: /* @__PURE__ */ new Map(),
    counterparts: /* @__PURE__ */ new Map(),
    removed: vanished(versions),
    movedIn: []
  };
  const findBefore = indexOf(definedBy(versions.baseTarget, versions.baseUnit));
  const findGone = indexOf(gone);
  for (const callable of definedBy(versions.target, versions.unit)) {
    const { id } = callable;
    const here = findBefore(callable) ?? takeNamesake(callable, result.removed);
    const before = here ?? findGone(callable);
    const isSame3 = before?.definition?.fingerprint === callable.definition?.fingerprint;
    const reach = reaching.has(symbolOf(callable)) ? "affected" : "unchanged";
    result.changes.set(id, !before ? "new" : isSame3 ? reach : "changed");
    const isOtherInstance = before?.template !== void 0 && before.id !== id;
    if (here && !isOtherInstance) result.counterparts.set(id, here.id);
    if (before && !here) result.movedIn.push(id);
  }
  return result;
}
function takeNamesake(callable, removed) {
  const likeness = (other) => other.parameters.filter(({ name: name2 }, at2) => callable.parameters[at2]?.name === name2).length;
  const [best] = removed.filter(({ qualifiedName }) => qualifiedName === callable.qualifiedName).sort((a, b) => likeness(b) - likeness(a));
  if (best) removed.splice(removed.indexOf(best), 1);
  return best;
}

// src/changes/deadline.ts
var MAX_NAMED = 10;
var Deadline = class {
  constructor(seconds) {
    this.seconds = seconds;
  }
  seconds;
  started = Date.now();
  left = /* @__PURE__ */ new Set();
  /** Whether work on it may still begin within this share of the time. If not, it is noted as left. */
  admits(name2, share = 1) {
    if (Date.now() - this.started < share * this.seconds * 1e3) return true;
    this.left.add(name2);
    return false;
  }
  warnings() {
    if (this.left.size === 0) return [];
    const names = [...this.left];
    const named = names.slice(0, MAX_NAMED).join(", ") + (names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : "");
    return [
      `The change reaches more than --time-limit ${this.seconds} allows for. Not examined: ${named}. Raise the limit, or narrow the run to these.`
    ];
  }
};

// src/changes/reach.ts
var symbolsOf2 = (unit) => unit?.symbols ?? /* @__PURE__ */ new Map();
function editedSymbols(head, base, elsewhere) {
  const now = symbolsOf2(head);
  const isEdited2 = ([key, { fingerprint }]) => {
    if (fingerprint === void 0) return false;
    const before = symbolsOf2(base).get(key);
    if (before?.fingerprint === void 0) {
      return !elsewhere.some((unit) => symbolsOf2(unit).get(key)?.fingerprint === fingerprint);
    }
    return before.fingerprint !== fingerprint || before.uses.some((used) => !now.has(used) && symbolsOf2(base).has(used));
  };
  return [...now].filter(isEdited2).map(([key]) => key);
}
function reachingSymbols(unit, edited, linked2) {
  const found = new Set(edited);
  const users = /* @__PURE__ */ new Map();
  for (const [key, { fingerprint, linkName, uses }] of symbolsOf2(unit)) {
    if (fingerprint === void 0 && linkName !== void 0 && linked2.has(linkName)) found.add(key);
    for (const used of uses) memoised(users, used, () => []).push(key);
  }
  for (const key of found) for (const user of users.get(key) ?? []) found.add(user);
  return found;
}
function exposureOf(unit, keys) {
  const callables = new Map(unit.callables.map((callable) => [symbolOf(callable), callable]));
  const linkNames = [];
  const leads = [];
  for (const key of keys) {
    const { fingerprint, linkName } = symbolsOf2(unit).get(key) ?? {};
    const callable = callables.get(key);
    if (fingerprint === void 0) continue;
    if (linkName !== void 0) linkNames.push(linkName);
    if (callable) {
      const isInHeader = !isSource(callable.definition?.file ?? unit.file);
      if (linkName !== void 0 || isInHeader) leads.push(leadTo(callable));
    } else if (linkName !== void 0) {
      leads.push({ word: /~(\w+)/.exec(key)?.[1] ?? key.replace(/^.* /, "") });
    }
  }
  return { linkNames, leads };
}
function leadTo({ name: name2, owner, header, parameters }) {
  const needed = owner === void 0 ? {} : { header };
  if (!/^operator\b/.test(name2)) return { word: name2, ...needed };
  const operand = parameters.flatMap(({ type }) => typesWithin(type)).find(({ kind }) => kind === "record" || kind === "enum");
  const className = owner ?? (operand && "name" in operand ? operand.name : name2);
  return { word: simpleClassName(className), ...needed };
}

// src/changes/text-index.ts
import { readFileSync as readFileSync3 } from "node:fs";
import { basename as basename3, join as join5 } from "node:path";
var DIRECTIVE = /^[ \t]*#(?:.*\\\r?\n)*.*/gm;
function readCode(root, file) {
  try {
    return readFileSync3(join5(root, file), "latin1").replace(/^\xef\xbb\xbf/, "");
  } catch {
    return void 0;
  }
}
function readsAlike(before, after) {
  const essence = (text) => {
    const code = text.replace(sourcePattern(), (token2) => /^\/[/*]/.test(token2) ? " " : token2);
    const directives = code.match(DIRECTIVE)?.map((line) => line.trim()) ?? [];
    const tokens = code.match(sourcePattern())?.filter((token2) => token2 !== "\n") ?? [];
    return [...directives, ...tokens].join("\n");
  };
  return essence(before) === essence(after);
}
var TextIndex = class {
  texts = /* @__PURE__ */ new Map();
  /** By the last part of the included name. */
  includers = /* @__PURE__ */ new Map();
  constructor(root, files) {
    for (const file of files) {
      const text = readCode(root, file) ?? "";
      this.texts.set(file, text);
      for (const { name: name2 } of includesIn(text)) {
        memoised(this.includers, basename3(name2), () => []).push({ file, name: name2.replace(/^.*\.\//, "") });
      }
    }
  }
  /** These files, and all that include one of them by any route. */
  withIncluders(files) {
    const found = new Set(files);
    for (const included of found) {
      for (const { file, name: name2 } of this.includers.get(basename3(included)) ?? []) {
        if (`/${included}`.endsWith(`/${name2}`)) found.add(file);
      }
    }
    return found;
  }
  /** The files that hold one of the words, or the name of a macro that expands to one. */
  mentioning(words2, among = this.texts.keys()) {
    const found = /* @__PURE__ */ new Set();
    const files = [...among];
    const known = new Set(words2);
    for (let fresh = [...known]; fresh.length > 0; ) {
      const pattern = new RegExp(`\\b(?:${fresh.map((word) => word.replace(/\W/g, ".")).join("|")})\\b`);
      fresh = [];
      for (const file of files) {
        const text = this.texts.get(file) ?? "";
        if (!pattern.test(text)) continue;
        found.add(file);
        for (const directive of isSource(file) ? [] : text.match(DIRECTIVE) ?? []) {
          const macro2 = /#\s*define\s+(\w+)/.exec(directive)?.[1];
          if (macro2 === void 0 || known.has(macro2) || !pattern.test(directive)) continue;
          known.add(macro2);
          fresh.push(macro2);
        }
      }
    }
    return found;
  }
};

// src/changes/compare.ts
async function compareProjects(head, base, files, targets, options, deadline = new Deadline(Infinity)) {
  const edited = files.filter((file) => isEdited(file, head, base));
  if (edited.length === 0) return [];
  const { paths = [], outDir = "" } = head.selection ?? {};
  const index = new TextIndex(head.root, (await listTree(head.root, paths, outDir)).files);
  return new Comparison(
    head,
    base,
    edited,
    targets,
    index,
    { ...options, withSymbols: true },
    deadline
  ).run();
}
function isEdited({ path, oldPath, status }, head, base) {
  if (!isCode(path) && !isCode(oldPath ?? "")) return false;
  if (head.selection && isWithin(head.selection.outDir, path)) return false;
  return status !== "modified" || !readsAlike(readCode(base.root, path) ?? "", readCode(head.root, path) ?? "");
}
var STUDIED_AT_ONCE = 8;
var SHARE_FOR_ANALYSIS = 1 / 3;
var Comparison = class {
  constructor(head, base, files, targets, index, options, deadline) {
    this.head = head;
    this.base = base;
    this.files = files;
    this.targets = targets;
    this.index = index;
    this.options = options;
    this.deadline = deadline;
    const linked2 = head.linkCandidates.filter((file) => isWithin(head.root, file)).map((file) => relative2(head.root, file));
    const others = linked2.filter((file) => !isAuxiliary(file)).map((file) => ({ file, owns: [file], folder: "", stem: "" }));
    for (const target of [...others, ...targetsOf(head), ...targets]) {
      for (const file of target.owns) this.owners.set(file, target);
    }
    this.baseTargets = new Map(targetsOf(base).map((target) => [target.file, target]));
  }
  head;
  base;
  files;
  targets;
  index;
  options;
  deadline;
  studied = /* @__PURE__ */ new Map();
  owners = /* @__PURE__ */ new Map();
  baseTargets;
  followed = /* @__PURE__ */ new Set();
  inTurn = pLimit(STUDIED_AT_ONCE);
  async run() {
    const [direct, deleted] = await Promise.all([this.studyEdited(), this.studyDeleted()]);
    const baseUnits = [...direct, ...deleted].flatMap(({ baseUnit }) => baseUnit ?? []);
    for (const one of direct) {
      if ("callables" in one.unit) one.edited = editedSymbols(one.unit, one.baseUnit, baseUnits);
    }
    await this.followCalls();
    const gone = [...direct, ...deleted].flatMap(vanished);
    const results = this.targets.map(async (target) => {
      const one = this.studied.get(target);
      if (!one) return [];
      if (!direct.includes(one)) {
        if (one.reaching.size === 0) return [];
        Object.assign(one, await this.atBase(target));
      }
      const { unit, baseTarget, baseUnit } = one;
      const result = { target, unit, baseTarget, baseUnit, ...classify(one, one.reaching, gone) };
      const differs = [...result.changes.values()].some((change) => change !== "unchanged");
      const isRenamed = baseTarget !== void 0 && baseTarget.file !== target.file;
      const hasMoves = result.removed.length > 0 || result.movedIn.length > 0 || isRenamed;
      return differs || hasMoves || !("callables" in unit) ? [result] : [];
    });
    return (await Promise.all(results)).flat();
  }
  targetsOwning(files) {
    return [...new Set([...files].flatMap((file) => this.owners.get(file) ?? []))];
  }
  async studyEdited() {
    const paths = this.files.flatMap(({ path, oldPath }) => [path, oldPath ?? path]);
    const reached = this.index.withIncluders(paths);
    const concerned = unique([...this.targetsOwning(reached), ...this.forcedToInclude(reached)]);
    const studies = this.likeliestFirst(concerned).map(
      (target) => this.inTurn(async () => {
        if (!this.hasTimeFor(target)) return [];
        const baseTarget = this.baseTargetOf(target);
        const matters = await hasBodies(this.head, target) || baseTarget && await hasBodies(this.base, baseTarget);
        if (!matters) return [];
        const [one, before] = await Promise.all([this.study(target), this.atBase(target)]);
        return [Object.assign(one, before)];
      })
    );
    return (await Promise.all(studies)).flat();
  }
  hasTimeFor(target) {
    return isEditedItself(target, this.files) || this.deadline.admits(target.file, SHARE_FOR_ANALYSIS);
  }
  /** By how often a target uses the words of the lines that were edited. */
  likeliestFirst(targets) {
    if (targets.length <= STUDIED_AT_ONCE) return targets;
    const wordsIn2 = (text) => text.match(/[A-Za-z_]\w*/g) ?? [];
    const words2 = new Set(
      this.files.flatMap(({ path, oldPath }) => {
        const before = new Set(readCode(this.base.root, oldPath ?? path)?.split("\n"));
        return (readCode(this.head.root, path)?.split("\n") ?? []).filter((line) => !before.has(line)).flatMap(wordsIn2);
      })
    );
    const uses = ({ file }) => wordsIn2(readCode(this.head.root, file) ?? "").filter(
      (word) => words2.has(word) && /[A-Z_]|\w{9}/.test(word)
    ).length;
    return sortedBy(
      targets,
      (target) => isEditedItself(target, this.files) ? -Number.MAX_SAFE_INTEGER : -uses(target)
    );
  }
  /** A header that nothing includes may still reach every source through `-include`. */
  forcedToInclude(reached) {
    const orphans = [...reached].filter(
      (file) => !isSource(file) && this.index.withIncluders([file]).size === 1
    );
    const paths = orphans.map((file) => join6(this.head.root, file));
    const isForced = ({ file }) => this.head.commandFor(file).flags.some((flag) => paths.some((path) => flag.endsWith(path)));
    return paths.length > 0 && this.head.origin !== "inferred" ? this.targets.filter(isForced) : [];
  }
  studyDeleted() {
    const deleted = this.files.flatMap(
      ({ path, status }) => status === "deleted" && this.baseTargets.get(path) || []
    );
    const isAlone = deleted.length === this.files.length;
    return Promise.all((isAlone ? [] : deleted).map((target) => this.atBase(target)));
  }
  async study(target) {
    const unit = await analyzeUnit(this.head, target.file, this.options);
    return memoised(this.studied, target, () => ({ target, unit, edited: [], reaching: /* @__PURE__ */ new Set() }));
  }
  baseTargetOf(target) {
    const file = this.files.find(({ path }) => path === target.file)?.oldPath ?? target.file;
    const isThere = existsSync6(join6(this.base.root, file));
    return this.baseTargets.get(file) ?? (isThere ? { ...target, file, owns: [file] } : void 0);
  }
  async atBase(target) {
    const baseTarget = this.baseTargetOf(target);
    const unit = baseTarget && await analyzeUnit(this.base, baseTarget.file, this.options);
    return { baseTarget, baseUnit: unit && "callables" in unit ? unit : void 0 };
  }
  /** Spreads the change from unit to unit until it reaches nothing new. */
  async followCalls() {
    const linked2 = /* @__PURE__ */ new Set();
    for (let before = -1; before < linked2.size + this.studied.size; ) {
      before = linked2.size + this.studied.size;
      const leads = [];
      for (const one of this.studied.values()) {
        if (!("callables" in one.unit)) continue;
        one.reaching = reachingSymbols(one.unit, one.edited, linked2);
        const exposure = exposureOf(one.unit, one.reaching);
        for (const name2 of exposure.linkNames) linked2.add(name2);
        for (const lead of exposure.leads) leads.push(lead);
      }
      const fresh = this.targetsOwning(this.follow(leads)).filter((target) => !this.studied.has(target));
      await Promise.all(
        fresh.map(
          (target) => this.inTurn(
            async () => this.hasTimeFor(target) && await hasBodies(this.head, target) && this.study(target)
          )
        )
      );
    }
  }
  follow(leads) {
    const byHeader = /* @__PURE__ */ new Map();
    for (const { word, header } of leads) {
      if (this.followed.has(`${word} ${header}`)) continue;
      this.followed.add(`${word} ${header}`);
      memoised(byHeader, header, () => []).push(word);
    }
    return [...byHeader].flatMap(([header, words2]) => [
      ...this.index.mentioning(words2, header === void 0 ? void 0 : this.index.withIncluders([header]))
    ]);
  }
};
var isEditedItself = ({ owns }, files) => files.some(({ path }) => owns.includes(path));
var hasBodies = async (project, { file, owns }) => isSource(file) || definesCallables(project, file, owns);

// src/project/relocate.ts
import { existsSync as existsSync7 } from "node:fs";
import { dirname as dirname3, join as join7, resolve as resolve5 } from "node:path";
async function projectAt(project, otherRoot) {
  const { root, selection = { paths: [], outDir: "tests/generated", includeImplUnderInclude: false } } = project;
  const tree = await listTree(otherRoot, selection.paths, selection.outDir);
  const original = await listTree(root, selection.paths, selection.outDir);
  const includes = new IncludeFinder(tree);
  const borrowed = [...original.foreign, ...original.generated].filter((path) => !tree.files.includes(path) && entriesOf(join7(otherRoot, path)).length === 0).map((path) => join7(root, path));
  const moved = /* @__PURE__ */ new Map();
  const move = (path) => memoised(moved, path, () => {
    const stays = isWithin(otherRoot, path) || borrowed.some((place) => isWithin(place, path));
    return stays ? path : rebase(path, root, otherRoot);
  });
  const besideIgnoredHeaders = [...original.generated].filter((path) => original.files.includes(path) && !isSource(path)).map((path) => `-idirafter${dirname3(join7(root, path))}`);
  const commands = /* @__PURE__ */ new Map();
  const relocatedCommand = (file) => {
    const twin = rebase(file, otherRoot, root);
    const command = project.commandFor(existsSync7(twin) ? twin : standIn(twin, file));
    const flags2 = command.flags.map((flag) => mapPath(flag, move));
    const { added } = includes.follow(file, flags2);
    return { ...command, file, flags: [...flags2, ...added, ...new Set(besideIgnoredHeaders)] };
  };
  const standIn = (twin, file) => {
    const isCxx = languageByName(file) === "c++" || !isSource(file) && looksLikeCxx(readTextOrNothing(file));
    const alike = project.sources.filter((source) => languageByName(source) === "c++" === isCxx);
    return nearest(
      twin,
      alike.map((source) => join7(root, source))
    ) ?? (isCxx ? `${twin}.cpp` : twin);
  };
  const present = tree.files.filter(isSource).map((file) => join7(otherRoot, file));
  const kept = project.linkCandidates.map(move).filter((file) => existsSync7(file));
  return {
    ...project,
    ...selectFiles(tree, selection),
    root: otherRoot,
    linkCandidates: [.../* @__PURE__ */ new Set([...kept, ...present])],
    unbuilt: project.unbuilt?.map(move),
    commandFor: (path) => {
      const file = resolve5(otherRoot, path);
      return memoised(commands, file, () => relocatedCommand(file));
    }
  };
}

// src/model/operation.ts
var hasReceiver = (callable) => callable?.kind === "method" && !callable.static;
var WITH_DEFAULTS = " with defaults";
var operationIdOf = (callableId, usesDefaults) => usesDefaults ? callableId + WITH_DEFAULTS : callableId;
function parseOperationId(id) {
  const usesDefaults = id.endsWith(WITH_DEFAULTS);
  return { callableId: usesDefaults ? id.slice(0, -WITH_DEFAULTS.length) : id, usesDefaults };
}
var SNAPSHOT_CODE = "snapshot($0)";
var isSnapshot = (form) => form.kind === "expression" && form.code === SNAPSHOT_CODE;

// src/plan/vocabulary.ts
function hasVerb(name2, whole, ending) {
  const words2 = wordsOf(name2).filter((word) => !/^\d+$/.test(word));
  return words2.some((word) => whole.test(word)) || (ending?.test(words2.at(-1) ?? "") ?? false);
}
var soundsLikeRelease = (name2) => hasVerb(
  name2,
  /^(delete|del|destroy|release|dispose|fini|unref|decref|cleanup|deinit|uninit|dealloc|teardown|done)$|free(?!z|d|list)|close$/
) || wordsOf(name2).at(-1) === "end";
var soundsLikeInit = (name2) => hasVerb(name2, /^(init|initiali[sz]e|setup|open|create|construct)$/, /(?<!de|un)init$/);
var soundsLikeCreation = (name2) => hasVerb(
  name2,
  /^(new|create|make|open|alloc|parse|load|from|dup|duplicate|clone|copy|init)$/,
  /(new|open|alloc|dup|empty)$/
);
var soundsLikeClearing = (name2) => hasVerb(name2, /^(clear|reset|parse|load|delete|destroy|erase|remove|free|copy)$/);
var soundsLikeAdding = (name2) => hasVerb(name2, /^(add|insert|append|prepend|push|link|attach|replace)$/) && !hasVerb(name2, /^(reference|ref|copy)$/);
var soundsLikeTakingOut = (name2) => hasVerb(name2, /^(detach|remove|unlink|take|pop|extract)$/);
var soundsLikeFilling = (name2) => hasVerb(name2, /^(get|recv|receive|fill|print|format|to)$/, /read$/);
var isLengthName = (name2) => /^n[a-z]?$|^cb|^argc$/.test(name2) || hasVerb(
  name2,
  /^(n|sz|cnt|num|bytes|cap|capacity|max|nmemb|nelems?|nitems|nbytes)$|(len|length|size|count)$/
);
var isEndName = (name2) => /^(end|last|limit|stop)$/.test(wordsOf(name2).at(-1) ?? "");
var isOutputName = (name2) => hasVerb(name2, /^(out|output|dst|dest|destination|result)$/);
var isBufferName = (name2) => hasVerb(name2, /(buf|buff|buffer)$/);
var isPathName = (name2) => hasVerb(name2, /^(file|filename|fname|path|pathname|filepath)$/);
function nameAffinity(first, second) {
  if (!first || !second) return 0;
  const words2 = new Set(wordsOf(first.name));
  const others = wordsOf(second.name);
  const shared = others.filter((word) => words2.has(word)).length;
  return shared - 0.25 * (others.length - shared);
}

// src/plan/roles.ts
function objectArgumentsOf(operation) {
  return operation.arguments.filter((argument) => argument.role === "object");
}
var isCreation = (call) => call.form.kind !== "call" || call.result.object?.holding === "value" || soundsLikeCreation(call.name);
var releaseVerdicts = /* @__PURE__ */ new WeakMap();
function isRelease(operation) {
  let verdict = releaseVerdicts.get(operation);
  if (verdict === void 0) {
    const [subject, ...others] = operation.arguments.filter(
      ({ role }) => role !== "global" && role !== "length"
    );
    const alone = subject?.role === "object" && subject.mutable && others.length === 0 && !operation.result.object;
    const named = hasReceiver(operation.callable) ? /^(destroy|release|unref|dispose)$/i.test(operation.name) : soundsLikeRelease(operation.name) || operation.name === "fclose";
    verdict = alone && named;
    releaseVerdicts.set(operation, verdict);
  }
  return verdict;
}
function classOf({ classes }, key) {
  const objectClass = classes.get(key);
  if (!objectClass) throw new Error(`No class ${key} was planned.`);
  return objectClass;
}
function releasersFor(plan, producer, partner = producer) {
  const made = producer.result.object;
  if (!made || made.const || made.holding === "smart" || made.holding === "reference") return [];
  const fitting = classOf(plan, made.class).releasers.filter((releaser) => {
    const needsCount = releaser.arguments.some(({ role }) => role === "length");
    const onVariable = made.holding === "value";
    if (onVariable && (releaser.callable?.kind !== "function" || producer.form.kind === "construct"))
      return false;
    return !needsCount || producer.result.countedBy !== void 0;
  });
  return sortedBy(fitting, (releaser) => {
    const [subject] = objectArgumentsOf(releaser);
    const specific = subject?.class === made.class ? 2 : 0;
    return releaser.callable ? -10 - specific - nameAffinity(partner.callable, releaser.callable) : 0;
  });
}

// src/suite/marks.ts
var LINE = /^(setup|test|check|release) (.+?)(?: <- (.*?))?(?: -> (\S+))?(?: == @(\d+))?$/;
var UNSET = /^\((.*)\)$/;
function linesOf({ steps }) {
  return steps.map(({ role, operation, bindings, keys, label, sameAs }) => {
    const words2 = bindings.map((binding, index) => {
      if (typeof binding === "number") return `@${binding + 1}`;
      if (binding === "null") return "nullptr";
      return binding === "own" ? keys[index] : `(${keys[index]})`;
    });
    while (words2.at(-1) === "()") words2.pop();
    const tail = [
      words2.length > 0 && `<- ${words2.join(", ")}`,
      label && `-> ${label}`,
      sameAs !== void 0 && `== @${sameAs + 1}`
    ];
    return [role, operation.id, ...tail.filter(Boolean)].join(" ");
  });
}
var operationIdsOf = ({ steps }) => steps.map((line) => LINE.exec(line)?.[2] ?? "");
function scenarioOf({ name: name2, steps: lines }, plan, successors) {
  const steps = [];
  const places = [];
  const findSlot = (slot, argument) => {
    const made = steps[places[slot] ?? -1]?.operation.result.object;
    const fits = made && argument.role === "object" && classOf(plan, made.class).kinds.includes(argument.class) && !(made.const && argument.mutable);
    return fits ? places[slot] : void 0;
  };
  for (const line of lines) {
    const [, role, id = "", words2, label, sameAs] = LINE.exec(line) ?? [];
    const { callableId, usesDefaults } = parseOperationId(id);
    const operation = plan.operations.get(id) ?? plan.operations.get(operationIdOf(successors.get(callableId) ?? callableId, usesDefaults));
    const bound = operation && bind2(operation, words2?.split(", ") ?? [], findSlot);
    if (!bound && role !== "check") return void 0;
    places.push(bound && steps.length);
    if (!operation || !bound) continue;
    const same = sameAs && operation.result.object?.holding === "pointer" ? places[Number(sameAs) - 1] : void 0;
    steps.push({ operation, role, ...bound, label, sameAs: same });
  }
  return steps.filter(({ role }) => role === "test").length === 1 ? { name: name2, steps } : void 0;
}
function bind2(operation, words2, findSlot) {
  const parameters = operation.arguments.filter(({ role }) => role !== "global");
  const globals = operation.arguments.slice(parameters.length);
  const given = inParameterOrder(words2.slice(0, parameters.length), parameters);
  const rest = words2.slice(parameters.length);
  const isAbout = (word, { name: name2 }) => new RegExp(`^\\(?(\\w+_)?${name2}(_argument|\\d*)\\)?$`).test(word);
  if (given.length < parameters.length || rest.some((word) => !UNSET.test(word) && !globals.some((global) => isAbout(word, global))))
    return void 0;
  const bindings = [];
  const keys = [];
  for (const [index, argument] of operation.arguments.entries()) {
    const word = argument.role === "global" ? rest.find((each) => isAbout(each, argument)) ?? `(${argument.name})` : given[index] ?? "";
    const binding = bindingOf(word, argument, findSlot);
    if (binding === void 0) return void 0;
    bindings.push(binding);
    keys.push(binding === "own" ? word : UNSET.exec(word)?.[1] ?? "");
  }
  return { bindings, keys };
}
function bindingOf(word, argument, findSlot) {
  if (word.startsWith("@")) return findSlot(Number(word.slice(1)) - 1, argument);
  if (word === "nullptr") return argument.type.kind === "pointer" ? "null" : void 0;
  if (UNSET.test(word)) return argument.role === "global" ? "unset" : void 0;
  return argument.role === "object" ? void 0 : "own";
}
function inParameterOrder(words2, parameters) {
  if (words2.length !== parameters.length) return words2;
  const left = [...words2];
  const named = parameters.map(({ name: name2, role, shape }) => {
    const place = left.indexOf(role === "out-buffer" && shape ? `${name2}_size` : name2);
    return place < 0 ? void 0 : left.splice(place, 1)[0];
  });
  return named.map((word) => word ?? left.shift() ?? "");
}

// src/model/skip.ts
var isSkip = (value) => "reason" in value;

// src/generate/subjects.ts
var CHOOSING_OPTIONS = [
  "profile",
  "density",
  "coverageMode",
  "oracleMode",
  "seed",
  "ruleData",
  "ruleMaxCases",
  "maxCases",
  "deepLevel"
];
var MAX_PROXIES = 3;
var EMPTIED = {
  reason: "no_valid_case",
  detail: "It has not changed since a run or a person left it without cases.",
  fix: "Run with --force."
};
function ownedBy(target, unit) {
  const rank = ({ definition }) => target.owns.indexOf(definition?.file ?? "") * 1e8 + (definition?.line ?? 0);
  return unit.callables.filter(({ definition }) => definition && target.owns.includes(definition.file)).sort((a, b) => rank(a) - rank(b));
}
var Subjects = class {
  constructor(job, plan, draft, settings) {
    this.job = job;
    this.plan = plan;
    this.draft = draft;
    this.settings = settings;
    this.byId = new Map(plan.unit.callables.map((callable) => [callable.id, callable]));
    this.stored = new Map(draft.sheet.sections.map(({ callable, fingerprint }) => [callable, fingerprint]));
    const inScope = draft.owned.filter((callable) => job.inScope(callable));
    const isEdited2 = (callable) => ["new", "changed"].includes(this.changeOf(callable));
    const lostTests = ({ id }) => this.stored.get(id) === "" || (job.changes?.movedIn.includes(id) ?? false);
    const direct = job.changes ? inScope.filter((callable) => isEdited2(callable) || lostTests(callable)) : inScope;
    const proxies = job.changes ? direct.filter((callable) => this.isUncallable(callable)).flatMap((callable) => this.callersOf(callable).slice(0, MAX_PROXIES)) : [];
    this.wanted = /* @__PURE__ */ new Set([...direct, ...proxies]);
    this.listed = draft.owned.filter(
      (callable) => this.wanted.has(callable) || job.inScope(callable) && this.changeOf(callable) === "affected"
    );
    this.searched = this.listed.filter((callable) => !this.leftOut(callable) && !this.isUncallable(callable));
    this.renewed = this.searched.filter(
      (callable) => this.wanted.has(callable) && (settings.force || this.isStale(callable))
    );
  }
  job;
  plan;
  draft;
  settings;
  /** The report has an item for each. */
  listed;
  searched;
  /** Those that get new cases. */
  renewed;
  /** Those that could get cases: all in a whole run, the new and changed in a change run. */
  wanted;
  byId;
  stored;
  changeOf(callable) {
    if (this.job.changes) return this.job.changes.changes.get(callable.id) ?? "unchanged";
    const stored = this.stored.get(callable.id);
    if (stored === void 0)
      return this.stored.size > 0 && this.isUncallable(callable) ? "unchanged" : "new";
    return this.wasRunAsItIs(callable) ? "unchanged" : "changed";
  }
  /** Whether an earlier run searched this very code, under any options. */
  wasRunAsItIs(callable) {
    return this.stored.get(callable.id)?.split(".")[0] === this.fingerprintOf(callable).split(".")[0];
  }
  /** Why the options leave it without tests. */
  leftOut(callable) {
    if (this.settings.scope.exported && callable.internal) {
      return {
        reason: "not_exported",
        detail: "Only its own file can call it.",
        fix: "Leave out --exported."
      };
    }
    return void 0;
  }
  isStale(callable, stored = this.stored.get(callable.id)) {
    return stored !== this.fingerprintOf(callable);
  }
  /** Its recorded cases were chosen under other options, or never run, so they make way. */
  startsOver(callable) {
    return this.settings.force || this.stored.get(callable.id)?.split(".")[1] !== this.fingerprintOf(callable).split(".")[1];
  }
  /** Of its own code with the private code that only such callers reach, and of the options that choose cases. */
  fingerprintOf(callable) {
    const parts2 = /* @__PURE__ */ new Set([callable]);
    for (const part of parts2)
      for (const callee of this.calleesOf(part)) if (callee.access !== "public") parts2.add(callee);
    const { cases } = this.settings;
    const options = JSON.stringify([...CHOOSING_OPTIONS.map((name2) => cases[name2]), cases.budget > 0]);
    const code = [...parts2].map(({ definition }) => definition?.fingerprint ?? "").sort();
    return `${hashOf(...code, ...callable.annotations).slice(0, 8)}.${hashOf(options).slice(0, 4)}`;
  }
  /** The nearest callables of the target that a test can call and that lead to this one. */
  callersOf(callable) {
    const passed = /* @__PURE__ */ new Set([callable]);
    const found = [];
    for (const callee of passed) {
      for (const caller of this.draft.owned.filter(
        ({ definition }) => definition?.facts.calls.includes(callee.id)
      )) {
        if (this.isUncallable(caller) || this.leftOut(caller)) passed.add(caller);
        else found.push(caller);
      }
    }
    return unique(found);
  }
  calleesOf({ definition }) {
    return definition?.facts.calls.flatMap((id) => this.byId.get(id) ?? []) ?? [];
  }
  isUncallable({ id }) {
    const planned = this.plan.subjects.get(id);
    return !planned || isSkip(planned);
  }
};

// src/generate/dependents.ts
async function withDependents(compared, targets, project, store, options) {
  const foreign = new Map(
    compared.flatMap(({ changes, counterparts: counterparts2, removed }) => [
      ...[...changes].filter(([, change]) => change !== "unchanged").flatMap(([id, change]) => [
        [id, change],
        [counterparts2.get(id) ?? id, change]
      ]),
      ...removed.map(({ id }) => [id, "changed"])
    ])
  );
  const counterparts = compared.flatMap((each) => [...each.counterparts]);
  const all = await Promise.all(
    targets.map(async (target) => {
      const own = compared.find((each) => each.target.file === target.file);
      const sheet = foreign.size > 0 && store.has(cfgPathOf(target)) ? store.readSheet(target) : void 0;
      const used = sheet && "sections" in sheet ? scenariosOf(sheet).flatMap(operationIdsOf).map((id) => parseOperationId(id).callableId) : [];
      const tested = new Set(
        sheet && "sections" in sheet ? sheet.sections.map(({ callable }) => callable) : []
      );
      if (!used.some((id) => foreign.has(id) && !tested.has(id))) return own ? [own] : [];
      const unit = own?.unit ?? await analyzeUnit(project, target.file, options.casesFor(target.file));
      const owned = "callables" in unit ? ownedBy(target, unit).map(({ id }) => [id, "unchanged"]) : [];
      const borrowed = [...foreign].filter(
        ([id]) => used.includes(id) || counterparts.some(([now, then]) => now === id && used.includes(then))
      );
      return [
        {
          ...own ?? { target, unit, removed: [], movedIn: [] },
          changes: new Map([...borrowed, ...owned, ...own?.changes ?? []]),
          counterparts: new Map([...counterparts, ...own?.counterparts ?? []])
        }
      ];
    })
  );
  return all.flat();
}

// src/generate/change-run.ts
async function findChangeSet(root, since, revision) {
  const base = await baseFor(root, since, revision);
  return { base, files: await changedFiles(root, base, revision) };
}
async function planChangeRun({ base: commit, files }, places, scope, options, revision) {
  const { checkout, project, store } = places;
  const base = await projectAt(checkout, await snapshotAt(checkout.root, commit));
  const deadline = new Deadline(options.cases.timeLimit);
  const targets = await scope.targets();
  const direct = await compareProjects(project, base, files, targets, options.cases, deadline);
  const compared = await withDependents(direct, targets, project, store, options);
  const concerned = new Set(compared.flatMap(({ target }) => target.owns));
  const lines = /* @__PURE__ */ new Map();
  for (const { path, status } of files) {
    if (status !== "deleted" && isCode(path) && concerned.has(path))
      lines.set(path, new Set(await changedLines(checkout.root, commit, revision, path)));
  }
  return {
    base,
    jobs: sortedBy(compared, (changes) => -weightOf(changes)).map((changes) => ({
      target: changes.target,
      inScope: scope.holds,
      changes
    })),
    admits: ({ target }) => isEditedItself(target, files) || deadline.admits(target.file),
    warnings: () => deadline.warnings(),
    changedLines: lines
  };
}
var WEIGHTS = { new: 100, changed: 100, affected: 1, unchanged: 0 };
var weightOf = ({ changes }) => sumOf(changes.values(), (change) => WEIGHTS[change]);

// src/build/build-files.ts
import { existsSync as existsSync8, readFileSync as readFileSync5, realpathSync as realpathSync2 } from "node:fs";
import { basename as basename5, dirname as dirname5, join as join10, relative as relative5 } from "node:path";

// src/build/generated.ts
import { readFileSync as readFileSync4, statSync } from "node:fs";
import { dirname as dirname4, join as join9, relative as relative4, resolve as resolve6 } from "node:path";

// src/build/words.ts
import { basename as basename4, isAbsolute as isAbsolute2, join as join8, relative as relative3 } from "node:path";
function plainWord(text) {
  return { before: text, after: "" };
}
function suiteWord(path, before = "") {
  return { before, base: "suite", after: `/${path}` };
}
function portableWord(project, argument) {
  for (const folder of [...generatedFoldersOf(project), project.root]) {
    const at2 = argument.indexOf(folder);
    const [before, after] = [argument.slice(0, at2), argument.slice(at2 + folder.length)];
    if (at2 < 0 || !/^(-[\w-]+|.*[=,"'])?$/.test(before) || !/^([/"']|$)/.test(after)) continue;
    const absolute = /^-(D|Wl,)/.test(before);
    if (folder === project.root) return { before, base: "root", absolute, after };
    return { before, base: "suite", absolute, after: `/${copyOf(project, folder)}${after}` };
  }
  return plainWord(argument);
}
function resolveWord({ before, base, after }, places) {
  return before + (base ? places[base] : "") + after;
}
function copyOf(project, path) {
  const folders = generatedFoldersOf(project);
  const folder = folders.find((generated) => isWithin(generated, path));
  if (folder === void 0) return void 0;
  const outsideName = folders.length > 1 ? basename4(folder) : "";
  const name2 = isWithin(project.root, folder) ? relative3(project.root, folder) : outsideName;
  return join8(RUNTIME_FOLDER, "generated", name2, relative3(folder, path));
}
function generatedFoldersOf({ generatedFolders, root }) {
  return generatedFolders.filter((folder) => isAbsolute2(folder) && !isWithin(folder, root));
}

// src/build/generated.ts
var reachedFiles = /* @__PURE__ */ new WeakMap();
function generatedFiles({ project, outDir }, build2) {
  const copies = /* @__PURE__ */ new Map();
  if (project.generatedFolders.length === 0) return copies;
  const known = memoised(reachedFiles, project, () => /* @__PURE__ */ new Map());
  const owned = build2.target.owns.map((file) => ({ ...build2.command, file: join9(project.root, file) }));
  for (const command of [build2.command, ...owned, ...build2.link.sources]) {
    for (const file of memoised(known, JSON.stringify(command), () => reachedBy(project, command))) {
      const copy = copyOf(project, file);
      if (copy === void 0 || copies.has(copy)) continue;
      copies.set(copy, withRelativeRoot(file, project.root, dirname4(join9(outDir, copy))));
    }
  }
  return copies;
}
function reachedBy(project, { file, flags: flags2 }) {
  const folders = flags2.flatMap((flag) => searchFolderIn(flag) ?? []);
  const isOurs2 = (path) => (isWithin(project.root, path) || copyOf(project, path) !== void 0) && isFile(path);
  const find = (name2, first = []) => [...first, ...folders].map((folder) => resolve6(folder, name2)).filter(isOurs2);
  const named = flags2.flatMap(
    (flag) => /^-D\w+=["<](.+)[">]$|^-i(?:nclude|macros)(.+)$/.exec(flag)?.slice(1) ?? []
  );
  const forced = flags2.flatMap((flag) => pathIn(flag) ?? []).filter(isOurs2);
  const reached = /* @__PURE__ */ new Set([file, ...forced, ...named.flatMap((name2) => name2 ? find(name2) : [])]);
  for (const includer of reached) {
    for (const { name: name2, quoted } of includesIn(readTextOrNothing(includer))) {
      for (const found of find(name2, quoted ? [dirname4(includer)] : [])) reached.add(found);
    }
  }
  return [...reached];
}
function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
function withRelativeRoot(file, root, folder) {
  const asBytes = (text) => Buffer.from(text).toString("latin1");
  const [first = "", ...rest] = readFileSync4(file, "latin1").split(asBytes(root));
  const joined2 = rest.reduce((text, part) => {
    const isWholePath = /["<\s=]$/.test(text) && /^[/">\s]/.test(part);
    return text + asBytes(isWholePath ? relative4(folder, root) : root) + part;
  }, first);
  return Buffer.from(joined2, "latin1");
}

// src/build/program.ts
import { posix as posix4 } from "node:path";

// src/project/flags.ts
var STANDARD = /^(-std=|-ansi$)/;
var C_ONLY = /^-f(no-)?(gnu89-inline|common|plan9-extensions|cond-mismatch|hosted|asm)$/;
var UNFIT_FOR_TESTS = /^(-fno-(cxx-)?exceptions|-fno-rtti|-ffreestanding|-nostdinc(\+\+)?)$/;
var LOOSE_MATH = /^-f(fast-math|finite-math-only)$/;
var AFTER_CXX17 = /^-std=(?:c|gnu)\+\+(2\w)$/;
function testFlags(command) {
  const standard = command.flags.findLast((flag) => STANDARD.test(flag)) ?? "";
  const unwanted = [STANDARD, C_ONLY, UNFIT_FOR_TESTS, LOOSE_MATH];
  const kept = command.flags.filter((flag) => !unwanted.some((pattern) => pattern.test(flag)));
  return [`-std=gnu++${AFTER_CXX17.exec(standard)?.[1] ?? "17"}`, ...kept];
}

// src/build/runtime-files.ts
import { readdirSync } from "node:fs";
var LOCATION_FILE = `${RUNTIME_FOLDER}/askeleton_location.c`;
var ONLY_FOR_CPP = /\.hpp$|^askeleton_bridge\.h$/;
function runtimeFiles(framework) {
  const main = framework === "c" ? "main.c" : "main.cpp";
  const filesIn = (folder) => readdirSync(assetPath("templates", folder)).filter((name2) => name2.startsWith("askeleton_") && !(framework === "c" && ONLY_FOR_CPP.test(name2))).sort().map((name2) => ({ asset: assetPath("templates", folder, name2), path: `${RUNTIME_FOLDER}/${name2}` }));
  return [
    { asset: assetPath("templates", framework, main), path: `${RUNTIME_FOLDER}/askeleton_${main}` },
    ...filesIn(framework),
    ...filesIn("runtime"),
    { asset: assetPath("templates", "build", "askeleton_location.c"), path: LOCATION_FILE },
    { asset: assetPath("templates", "runtime", "gitattributes"), path: `${RUNTIME_FOLDER}/.gitattributes` }
  ];
}

// src/build/program.ts
function programOf({ project, framework }, build2) {
  const { folder, stem } = build2.target;
  const includes = [
    suiteWord(folder, "-I"),
    suiteWord(RUNTIME_FOLDER, "-I"),
    { before: "-iquote", base: "root", after: "" }
  ];
  const ours = (role, file, language, flags2) => {
    const words2 = flags2.map((flag) => portableWord(project, flag));
    return objectOf(role, language, suiteWord(`${folder}/${file}`), [...includes, ...words2]);
  };
  const testLanguage = languageByName(build2.testFile);
  const flagsForTest = testLanguage === "c" ? build2.command.flags : testFlags(build2.command);
  const cfgPath = JSON.stringify(`/${folder}/${stem}.cfg`).slice(1);
  const objects = [
    ours("test", build2.testFile, testLanguage, flagsForTest),
    ...build2.bridgeFile ? [ours("bridge", build2.bridgeFile, "c", build2.command.flags)] : [],
    ...build2.codeIn === "source" ? [projectObject("source", project, build2.command)] : [],
    ...build2.link.sources.map((command) => projectObject("linked", project, command)),
    ...build2.link.missing.length > 0 ? [ours("support", stubsFileOf(build2), "c", [])] : [],
    objectOf("support", "c", suiteWord(LOCATION_FILE), [
      { before: '-DASKELETON_CFG_PATH="', base: "suite", absolute: true, after: cfgPath }
    ])
  ];
  const path = `${folder}/${stem}`;
  return {
    name: `${safeName(path)}${safeName(path) === path ? "" : `-${hashOf(path).slice(0, 8)}`}_test`,
    language: framework === "c" && objects.every(({ language }) => language === "c") ? "c" : "c++",
    objects,
    libraries: build2.link.libraries.map((library3) => portableWord(project, library3))
  };
}
function stubsFileOf({ target }) {
  return `${target.stem}_stubs.c`;
}
function runtimeObjects(framework) {
  return runtimeFiles(framework).filter(({ path }) => isSource(path) && path !== LOCATION_FILE).map((file) => {
    const language = languageByName(file.path);
    const standard = plainWord(language === "c" ? "-std=gnu11" : "-std=gnu++17");
    const object = objectOf("support", language, suiteWord(file.path), [standard]);
    return { ...file, ...object, name: `${posix4.basename(file.path)}.o` };
  });
}
function projectObject(role, project, command) {
  const flags2 = command.flags.map((flag) => portableWord(project, flag));
  const misleadingName = !isSource(command.file) || languageByName(command.file) !== command.language;
  if (misleadingName) flags2.push(plainWord(`-x${command.language}`));
  return objectOf(role, command.language, portableWord(project, command.file), flags2);
}
function objectOf(role, language, source, flags2) {
  const stem = safeName(posix4.parse(source.before + source.after).name);
  const digest = hashOf(JSON.stringify([source, flags2])).slice(0, 8);
  return { name: `${stem}-${digest}.${language === "c" ? "c" : "cpp"}.o`, role, language, source, flags: flags2 };
}
function safeName(path) {
  return path.replace(/[^\w/-]/g, "_");
}

// src/build/quoting.ts
function makeText(text) {
  return singleLine(text).replace(/[$#]/g, (character) => character === "$" ? "$$" : "$(hash)");
}
function recipeWord(text) {
  return shellText(singleLine(text)).replaceAll("$", "$$$$");
}
function makeWord({ before, base, absolute, after }) {
  const quoted = (text) => makeText(shellText(text));
  if (!base) return quoted(before);
  if (absolute) return `${quoted(before)}$(absolute_${base})${quoted(after)}`;
  return base === "root" ? `${quoted(before)}$(root)${quoted(after)}` : quoted(`${before}.${after}`);
}
function cmakeText(text) {
  return singleLine(text).replace(/[\\"$]/g, "\\$&");
}
function cmakeWord({ before, base, after }) {
  const text = cmakeText(before) + (base ? `\${ASKELETON_${base.toUpperCase()}}` : "") + cmakeText(after);
  return /^[\w=+./-]+$/.test(text) ? text : `"${text}"`;
}
function shellText(text) {
  return /^[\w=+,./:@-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
function singleLine(text) {
  if (!/[\r\n]/.test(text)) return text;
  throw new UserError(
    `A build file cannot hold the line break in ${JSON.stringify(text)}.`,
    "Rename the file, or take the line break out of the flag."
  );
}

// src/build/stubs.ts
function renderStubs(renderer, missing, onMissingSymbol) {
  const symbols = missing.toSorted((a, b) => a.symbol < b.symbol ? -1 : 1).map(({ symbol, name: name2, kind }) => ({ symbol: JSON.stringify(symbol), name: JSON.stringify(name2), kind }));
  return renderer.render("build/stubs.c", { symbols, returnsZero: onMissingSymbol === "return-zero" });
}

// src/build/build-files.ts
function sharedFiles({ project, outDir, framework, renderer }) {
  const root = relativeTo(physicalPath(outDir), physicalPath(project.root));
  const runtime2 = runtimeObjects(framework);
  const { libraries, junitOption } = FRAMEWORKS[framework];
  const forMake = {
    framework,
    libraries,
    junitOption,
    root: makeText(root),
    runtime: runtime2.map(makeObject)
  };
  const forCmake = {
    framework,
    root: cmakeText(root),
    runtime: runtime2.map(cmakeObject),
    main: runtime2[0]?.name
  };
  return new Map([
    ["Makefile", renderer.render("build/Makefile", forMake)],
    ["CMakeLists.txt", renderer.render("build/CMakeLists.txt", forCmake)],
    [".gitignore", renderer.render("build/gitignore", { framework })],
    ...runtimeFiles(framework).map(({ path, asset }) => [path, readFileSync5(asset)])
  ]);
}
function targetBuildFiles(context, build2) {
  const { framework, renderer } = context;
  const { folder } = build2.target;
  const program = programOf(context, build2);
  const forMake = {
    framework,
    suite: relative5(`/${folder}`, "/"),
    folder: recipeWord(folder),
    program: program.name,
    language: program.language === "c" ? "c" : "cpp",
    objects: program.objects.map(makeObject),
    libraries: program.libraries.map(makeWord)
  };
  const forCmake = {
    framework,
    // CMake's names are global, and an enclosing project may have a `stack_test` of its own.
    program: `askeleton.${program.name.replaceAll("/", ".")}`,
    testName: cmakeWord(plainWord(folder)),
    language: cmakeLanguage(program.language),
    objects: program.objects.map(cmakeObject),
    libraries: program.libraries.map(cmakeWord)
  };
  const files = generatedFiles(context, build2);
  files.set(`${folder}/Makefile`, renderer.render("build/target.mk", forMake));
  files.set(`${folder}/target.cmake`, renderer.render("build/target.cmake", forCmake));
  if (build2.link.missing.length > 0) {
    files.set(
      `${folder}/${stubsFileOf(build2)}`,
      renderStubs(renderer, build2.link.missing, build2.onMissingSymbol)
    );
  }
  return files;
}
function physicalPath(path) {
  return existsSync8(path) ? realpathSync2(path) : join10(physicalPath(dirname5(path)), basename5(path));
}
function makeObject({ name: name2, role, source, flags: flags2 }) {
  const isTest = role === "test" || role === "bridge";
  return { name: name2, isTest, arguments: [...flags2, source].map(makeWord).join(" ") };
}
function cmakeObject({ name: name2, language, source, flags: flags2 }) {
  return { name: name2, language: cmakeLanguage(language), arguments: [source, ...flags2].map(cmakeWord).join(" ") };
}
function cmakeLanguage(language) {
  return language === "c" ? "C" : "CXX";
}

// src/system/lock.ts
import { readlinkSync, rmSync, symlinkSync as symlinkSync2 } from "node:fs";
import { tmpdir } from "node:os";
import { join as join11 } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var PAUSE_MS = 25;
var MAX_PAUSES = 800;
async function exclusively(key, work) {
  const lock = join11(tmpdir(), `askeleton-${process.getuid?.()}-${hashOf(key)}.lock`);
  for (let pauses = 1; !take(lock); pauses++) {
    if (pauses % MAX_PAUSES === 0 || isAbandoned(lock)) rmSync(lock, { force: true });
    else await sleep(PAUSE_MS);
  }
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}
var codeOf2 = (error) => error.code;
function take(lock) {
  try {
    symlinkSync2(String(process.pid), lock);
    return true;
  } catch (error) {
    if (codeOf2(error) === "EEXIST") return false;
    throw error;
  }
}
function isAbandoned(lock) {
  try {
    return !process.kill(Number(readlinkSync(lock)), 0);
  } catch (error) {
    return codeOf2(error) === "ESRCH";
  }
}

// src/generate/fuzz-files.ts
import { basename as basename6 } from "node:path";
function fuzzedSignatures(store, { folder }) {
  return new Map(
    store.list(["*_fuzz.cpp"], `${folder}/fuzz`).flatMap((path) => {
      const [, signature] = /^\/\/ A libFuzzer target for (.+)\s+\/\/ askeleton regenerates/m.exec(String(store.read(path))) ?? [];
      return signature ? [[path, signature]] : [];
    })
  );
}
function fuzzesWhatIsGone(store, target, owned) {
  return [...fuzzedSignatures(store, target).values()].some(
    (fuzzed) => !owned.some(({ signature }) => signature === fuzzed)
  );
}
function generatedFuzzFiles(store, target) {
  const folder = `${target.folder}/fuzz`;
  if (!store.has(`${folder}/targets.mk`)) return [];
  const sheet = store.readSheet(target);
  const cases = new Set(
    "sections" in sheet ? allCasesOf(sheet).map(({ name: name2 }) => name2.replace(/\W/g, "_")) : []
  );
  const seeds = store.list(["seeds/*/*"], folder);
  const own = seeds.filter((path) => cases.has(basename6(path)));
  const fixed = [
    "targets.mk",
    "targets_fixture.hpp",
    "targets_bridge.c",
    ...own.length === seeds.length ? [".gitattributes"] : []
  ];
  return [
    ...fixed.map((name2) => `${folder}/${name2}`).filter((path) => store.has(path)),
    ...fuzzedSignatures(store, target).keys(),
    ...own
  ];
}

// src/generate/delivery.ts
async function deliver(deliveries, run2) {
  const { store } = run2;
  const shared = deliveries.some(hasTests) ? sharedFiles(run2) : /* @__PURE__ */ new Map();
  return exclusively(store.folder, () => {
    const edited = deliveries.filter(({ target, files: files2 }) => store.wasEdited(cfgPathOf(target), files2.get(cfgPathOf(target)))).map(({ target }) => target);
    const safe = deliveries.filter(
      ({ target, heir }) => !edited.some((each) => each === target || each === heir)
    );
    if (safe.some(hasTests)) refuseTwoFrameworks(safe, run2);
    const files = new Map([
      ...safe.some(hasTests) ? shared : [],
      ...safe.flatMap((each) => [...each.files])
    ]);
    const fuzzFiles2 = safe.filter((each) => !hasTests(each) || files.has(`${each.target.folder}/fuzz/targets.mk`)).flatMap(({ target }) => generatedFuzzFiles(store, target));
    store.removeDrafts();
    store.write(files);
    store.remove(fuzzFiles2.filter((path) => !files.has(path)));
    for (const { target } of safe) store.removeGenerated(target, files);
    if (safe.some(hasTests)) removeStaleRuntime(store, files, safe);
    return edited.map(
      (target) => `${store.shownAs}/${cfgPathOf(target)} was edited during the run, so its tests were left as they were. Run again.`
    );
  });
}
function refuseTwoFrameworks(deliveries, { store, framework, options }) {
  const present = frameworkOfSuite(store.folder) ?? framework;
  if (present === framework || options.scope.shard) return;
  const written = new Set(deliveries.map(({ target }) => target.folder));
  const left = store.targets().find(({ folder }) => !written.has(folder) && store.has(`${folder}/target.cmake`));
  if (!left) return;
  throw new UserError(
    `The tests of ${left.file} use ${present} and this run's use ${framework}, so nothing was written.`,
    "If another run changed the suite meanwhile, run again. Otherwise name that file too."
  );
}
var hasTests = ({ target, files }) => files.has(`${target.folder}/Makefile`);
function removeStaleRuntime(store, written, deliveries) {
  const delivered = new Set(deliveries.map(({ target }) => target.folder));
  const isWhole = store.targets().every(({ folder }) => delivered.has(folder) || !store.has(`${folder}/Makefile`));
  const renewsFuzzing = [...written.keys()].some((path) => path.startsWith(`${RUNTIME_FOLDER}/fuzz/`));
  const patterns = [
    `${RUNTIME_FOLDER}/askeleton_*`,
    ...renewsFuzzing ? [`${RUNTIME_FOLDER}/fuzz/*`] : [],
    ...isWhole ? [`${RUNTIME_FOLDER}/generated/**`] : []
  ];
  store.remove(store.list(patterns).filter((path) => !written.has(path)));
}

// src/generate/job.ts
function emptyResult() {
  return {
    items: [],
    behavior_changes: [],
    findings: [],
    broken_preconditions: [],
    failing_tests: [],
    dropped_tests: [],
    errors: [],
    removed: [],
    warnings: []
  };
}
function combined(results) {
  const all = (key) => results.flatMap((result) => result[key]);
  const placeOf2 = ({ file, line }) => `${file}:${line}`;
  return {
    behavior_changes: all("behavior_changes"),
    findings: uniqueBy(all("findings"), placeOf2),
    broken_preconditions: uniqueBy(all("broken_preconditions"), placeOf2),
    failing_tests: all("failing_tests"),
    dropped_tests: all("dropped_tests"),
    errors: uniqueBy(all("errors"), (error) => placeOf2(error) + error.message),
    removed: all("removed"),
    warnings: all("warnings")
  };
}

// src/verify/mutants.ts
import { readFileSync as readFileSync9 } from "node:fs";
import { availableParallelism } from "node:os";
import { join as join14 } from "node:path";

// src/verify/mutant-runner.ts
import { existsSync as existsSync11, mkdirSync as mkdirSync4, readFileSync as readFileSync8, rmSync as rmSync3, symlinkSync as symlinkSync4, writeFileSync as writeFileSync3 } from "node:fs";
import { dirname as dirname7, join as join13, relative as relative6 } from "node:path";

// src/verify/objects.ts
import { existsSync as existsSync10, mkdirSync as mkdirSync3, readFileSync as readFileSync7, rmSync as rmSync2, writeFileSync as writeFileSync2 } from "node:fs";

// src/verify/workspace.ts
import { existsSync as existsSync9, lstatSync as lstatSync2, mkdirSync as mkdirSync2, readFileSync as readFileSync6, symlinkSync as symlinkSync3 } from "node:fs";
import { basename as basename8, dirname as dirname6, join as join12, resolve as resolve7 } from "node:path";

// src/verify/runtime.ts
import { basename as basename7 } from "node:path";
var isCodec = (file) => basename7(file).startsWith("askeleton_value");
async function compileRuntime(toolchain, framework) {
  const include = `-I${assetPath("templates", "runtime")}`;
  const parts2 = runtimeObjects(framework);
  const inC = parts2.filter(({ language }) => language === "c").map(({ asset }) => asset);
  const results = await Promise.all([
    ...[...groupedBy(inC, isCodec).values()].map((files) => compileTogether(toolchain, files, [include])),
    ...parts2.filter(({ language }) => language === "c++").map(
      ({ asset: file, language, flags: flags2 }) => compileObject(toolchain, { file, language, flags: flags2.map(({ before }) => before) }, [include])
    )
  ]);
  return results.map((result) => {
    if ("object" in result) return result.object;
    throw new UserError(
      `The test runtime does not compile for the framework '${framework}':
${result.output.slice(0, 2e3)}`,
      "Install a current release of the framework, or choose another with --framework."
    );
  });
}

// src/verify/workspace.ts
var ROOT = "../root";
var BUILD = "../build";
var workspaces = /* @__PURE__ */ new Map();
async function coverageFlagsOf(toolchain) {
  return await supportsFlags(toolchain, "c", ["--coverage"]) ? ["--coverage"] : [];
}
function projectFilterOf({ c: { family, version } }) {
  return family === "gcc" && parseInt(version) >= 9 ? [`-fprofile-filter-files=${ROOT}/`] : [];
}
var Workspace = class _Workspace {
  constructor(context, stageDir) {
    this.context = context;
    this.stageDir = stageDir;
    this.write(sharedFiles(context));
    symlinkSync3(context.project.root, this.path(ROOT));
  }
  context;
  stageDir;
  suite = join12(scratchFolder("verify"), "suite");
  /** The one workspace of a stage, which the verifier and the mutants share. */
  static of(context, stageDir) {
    return memoised(workspaces, stageDir, () => new _Workspace(context, resolve7(stageDir)));
  }
  /** The absolute form of a path that make or the compiler was given or gave. */
  path(...parts2) {
    return resolve7(this.suite, ...parts2);
  }
  /** The same, but in the project or the stage and not through our links. */
  realPath(path) {
    if (path.startsWith(`${ROOT}/`)) return join12(this.context.project.root, path.slice(ROOT.length));
    return existsSync9(this.path(path)) ? resolve7(this.stageDir, path) : path;
  }
  cfgPath({ target }) {
    return this.path(target.folder, `${target.stem}.cfg`);
  }
  /** Writes a target's build files, so that they agree with `build`. */
  stage(build2) {
    const [top = ""] = build2.target.folder.split("/");
    if (top !== RUNTIME_FOLDER && !lstatSync2(this.path(top), { throwIfNoEntry: false })) {
      mkdirSync2(join12(this.stageDir, top), { recursive: true });
      symlinkSync3(join12(this.stageDir, top), this.path(top));
    }
    this.write(targetBuildFiles(this.context, build2));
    return programOf(this.context, build2);
  }
  /** What the Makefile gives the compiler for an object. */
  argumentsOf({ flags: flags2, source }, root = ROOT) {
    const absolute = { root: this.context.project.root, suite: this.suite };
    return [...flags2, source].map(
      (word) => resolveWord(word, word.absolute ? absolute : { root, suite: "." })
    );
  }
  coverageFlags() {
    return coverageFlagsOf(this.context.project.toolchain);
  }
  /** Runs the delivered Makefile on one target. */
  async make(build2, args2) {
    const { toolchain } = this.context.project;
    const measuring = await this.coverageFlags();
    const coverage = [...measuring, ...measuring.length > 0 ? projectFilterOf(toolchain) : []].join(" ");
    const variables = {
      ASKELETON_ONLY: build2.target.folder,
      ASKELETON_ROOT: ROOT,
      ASKELETON_BUILD: BUILD,
      CC: recipeWord(toolchain.c.command),
      CXX: recipeWord(toolchain["c++"].command),
      EXTRA_CPPFLAGS: toolchain.c.family === "clang" ? "-ferror-limit=0" : "",
      EXTRA_CFLAGS: coverage,
      EXTRA_CXXFLAGS: coverage
    };
    const assignments = Object.entries(variables).map(([name2, value]) => `${name2}=${value}`);
    const result = await asJob(
      () => runProcess("make", [...assignments, ...args2], { cwd: this.suite, env: scratchEnvironment() })
    );
    if (result.code !== 127) return result;
    throw new UserError("GNU Make is missing.", "Install it, such as with `sudo apt-get install make`.");
  }
  /** The compiled runtime and main, from the cache where it has them. */
  async runtime(framework) {
    const objects = await compileRuntime(this.context.project.toolchain, framework);
    return objects.map((object) => this.adopt(object));
  }
  /** The linker arguments that put a program under the guard. */
  async guardArguments() {
    const { objects, linkFlags } = await buildGuard(this.context.project.toolchain);
    return [...objects, ...linkFlags];
  }
  /** The environment of a test program that may write only within `folder`, which must exist. */
  testEnvironment(folder) {
    return {
      ...guardEnvironment([folder]),
      TMPDIR: folder,
      GCOV_PREFIX: folder,
      GCOV_PREFIX_STRIP: "999",
      ASKELETON_CFG: "",
      ASKELETON_SHARD: "",
      ASKELETON_NO_FORK: ""
    };
  }
  /** A plain path for an object that was compiled elsewhere. */
  adopt(object) {
    const path = `${BUILD}/runtime/${basename8(object)}`;
    mkdirSync2(dirname6(this.path(path)), { recursive: true });
    if (!existsSync9(this.path(path))) symlinkSync3(object, this.path(path));
    return path;
  }
  write(files) {
    for (const [name2, content] of files) {
      const path = this.path(name2);
      if (!existsSync9(path) || !readFileSync6(path).equals(Buffer.from(content)))
        writeFileAtomically(path, content);
    }
  }
};

// src/verify/objects.ts
var builds = /* @__PURE__ */ new WeakMap();
var OBJECT_FOLDER = `${BUILD}/objects`;
function buildObject(workspace, build2, object) {
  const known = memoised(builds, workspace, () => /* @__PURE__ */ new Map());
  const isCurrent = (earlier) => earlier.failure === void 0 && digestOf(workspace, earlier.inputs) === earlier.digest;
  const compile2 = () => restoreOrCompile(workspace, build2, object);
  const result = known.get(object.name)?.then((earlier) => isCurrent(earlier) ? earlier : compile2()) ?? compile2();
  known.set(object.name, result);
  return result;
}
async function restoreOrCompile(workspace, build2, object) {
  const path = `${OBJECT_FOLDER}/${object.name}`;
  const fileOf = (extension) => workspace.path(path.replace(/\.o$/, extension));
  const products = [".o", ...(await workspace.coverageFlags()).length > 0 ? [".gcno"] : []];
  const args2 = workspace.argumentsOf(object);
  const source = args2.at(-1) ?? "";
  const { toolchain } = workspace.context.project;
  const described = (rule) => {
    const inputs2 = parseDependencies(rule.split(/(?<!\\)\n/)[0] ?? "", source);
    return { path, inputs: inputs2, digest: digestOf(workspace, inputs2) };
  };
  const isCached = object.role !== "support" && !args2.some((flag) => flag.endsWith("=native"));
  const makefile = readFileSync7(workspace.path("Makefile"));
  const key = hashOf(
    "verify",
    JSON.stringify(toolchain),
    makefile,
    digestOf(workspace, [source]),
    ...products,
    ...args2
  );
  const keyOf2 = ({ inputs: inputs2, digest }, extension) => hashOf(key, digest, extension, ...inputs2);
  if (isCached && await readCache(key)) {
    const listing = await runCompiler(toolchain, object.language, [...args2, "-M", "-MT", "object"], {
      cwd: workspace.suite
    });
    const built2 = described(listing.stdout);
    const stored = await Promise.all(products.map((extension) => readCache(keyOf2(built2, extension))));
    if (listing.ok && stored.every((bytes) => bytes !== void 0)) {
      mkdirSync3(workspace.path(OBJECT_FOLDER), { recursive: true });
      stored.forEach((bytes, index) => writeFileSync2(fileOf(products[index] ?? ""), bytes));
      return built2;
    }
  }
  for (const extension of [".o", ".d"]) rmSync2(fileOf(extension), { force: true });
  const { ok, stderr } = await workspace.make(build2, [`objects=${path}`, path]);
  if (!ok) return { path, inputs: [], digest: "", failure: stderr };
  const built = described(readFileSync7(fileOf(existsSync10(fileOf(".o.inputs")) ? ".o.inputs" : ".d"), "utf8"));
  if (isCached) {
    await Promise.all(
      products.map((extension) => writeCache(keyOf2(built, extension), readFileSync7(fileOf(extension))))
    );
    await writeCache(key, "");
  }
  return built;
}
function digestOf(workspace, inputs2) {
  return digestOfFiles(
    inputs2.map((input) => input.startsWith("/") ? input : `${workspace.suite}/${input}`)
  );
}

// src/verify/results.ts
function readResults(path) {
  const lines = readTextOrNothing(path).split("\n").slice(0, -1);
  return lines.map((line) => JSON.parse(line));
}

// src/verify/mutant-runner.ts
var SHORTEST_LIMIT_SECONDS = 1;
var LONGEST_LIMIT_SECONDS = 10;
var MutantRunner = class _MutantRunner {
  constructor(workspace, subjects, support) {
    this.workspace = workspace;
    this.subjects = subjects;
    this.support = support;
  }
  workspace;
  subjects;
  support;
  baselines = /* @__PURE__ */ new Map();
  static async create(workspace, builds2) {
    const subjects = await Promise.all(builds2.map((build2) => subjectOf(workspace, build2)));
    const support = [
      await workspace.runtime("c"),
      await workspace.guardArguments(),
      await workspace.coverageFlags()
    ];
    return new _MutantRunner(workspace, subjects.flat(), support.flat());
  }
  async judge(mutant) {
    const folder = scratchFolder("mutant");
    try {
      return await this.judgeIn(folder, mutant);
    } finally {
      rmSync3(folder, { recursive: true, force: true });
    }
  }
  async judgeIn(folder, mutant) {
    const reads = ({ inputs: inputs2 }) => [...inputs2.values()].includes(mutant.file);
    const owns = ({ build: build2 }) => Number(build2.target.owns.includes(mutant.file));
    const subjects = this.subjects.filter(({ parts: parts2 }) => parts2.some(reads)).sort((a, b) => owns(b) - owns(a));
    const compiled2 = /* @__PURE__ */ new Map();
    const compile2 = (part) => memoised(compiled2, part.path, () => this.compile(part, mutant, folder));
    const quickest = subjects[0]?.parts.findLast(reads);
    if (!quickest || !await compile2(quickest)) return "does-not-compile";
    for (const subject of mutant.unreached ? [] : subjects) {
      const settings = await memoised(this.baselines, subject, () => this.baseline(subject));
      if (!settings) continue;
      const objects = await Promise.all(
        subject.parts.map((part) => reads(part) ? compile2(part) : part.path)
      );
      if (!objects.every((path) => path !== void 0) || !await this.link(subject, objects, folder)) {
        return "does-not-compile";
      }
      if (!(await asJob(() => this.run(folder, settings, ["--fail-fast"]))).ok) return "killed";
    }
    return "survived";
  }
  /** Compiles in a copy of the project that holds the mutant and links to the rest. */
  async compile({ object, inputs: inputs2 }, mutant, folder) {
    const { root, toolchain } = this.workspace.context.project;
    const copy = join13(folder, "root");
    for (const [spelling, file] of inputs2) {
      mkdirSync4(dirname7(copy + spelling.slice(ROOT.length)), { recursive: true });
      if (existsSync11(join13(copy, file))) continue;
      if (file === mutant.file) writeFileSync3(join13(copy, file), mutant.content);
      else symlinkSync4(join13(root, file), join13(copy, file));
    }
    const output = join13(folder, object.name);
    const goal = mutant.unreached ? ["-fsyntax-only"] : ["-c", "-o", output];
    const args2 = [...this.workspace.argumentsOf(object, copy), ...goal];
    return (await runCompiler(toolchain, object.language, args2, { cwd: this.workspace.suite })).ok ? output : void 0;
  }
  async link({ program }, objects, folder) {
    const { root, toolchain } = this.workspace.context.project;
    const cwd = this.workspace.suite;
    const libraries = program.libraries.map((word) => resolveWord(word, { root, suite: cwd }));
    const args2 = [...objects, ...this.support, ...libraries, "-pthread", "-o", join13(folder, "program")];
    return (await runCompiler(toolchain, program.language, args2, { cwd })).ok;
  }
  run(folder, settings, args2) {
    const env = { ...this.workspace.testEnvironment(folder), ...settings };
    return runProcess(join13(folder, "program"), args2, { cwd: folder, env });
  }
  /** The settings that run only the cases that pass unchanged: one that fails anyway shows nothing. */
  async baseline(subject) {
    const folder = scratchFolder("baseline");
    if (!await this.link(
      subject,
      subject.parts.map(({ path: path2 }) => path2),
      folder
    ))
      return void 0;
    const resultsFile = join13(folder, "results.jsonl");
    const seconds = await asJob(async () => {
      const start2 = performance.now();
      await this.run(folder, { ASKELETON_RESULTS: resultsFile }, []);
      return (performance.now() - start2) / 1e3;
    });
    const passed = new Set(
      readResults(resultsFile).flatMap(({ name: name2, status }) => status === "passed" ? name2 : [])
    );
    const path = this.workspace.cfgPath(subject.build);
    const document = parseCfg(readFileSync8(path), path);
    if (passed.size === 0 || !("blocks" in document)) return void 0;
    const blocks = document.blocks.filter((block2) => block2.kind === "case" && passed.has(block2.name));
    writeFileSync3(join13(folder, "passing.cfg"), printCfg({ ...document, blocks }));
    const limit = Math.min(Math.max(2 * seconds, SHORTEST_LIMIT_SECONDS), LONGEST_LIMIT_SECONDS);
    return { ASKELETON_CFG: join13(folder, "passing.cfg"), ASKELETON_TIMEOUT: limit.toFixed(1) };
  }
};
async function subjectOf(workspace, build2) {
  const { root } = workspace.context.project;
  const program = workspace.stage(build2);
  const parts2 = await Promise.all(
    program.objects.map(async (object) => {
      const { path, inputs: inputs2, failure } = await buildObject(workspace, build2, object);
      const inProject = inputs2.filter(
        (input) => input.startsWith(`${ROOT}/`) && isWithin(root, workspace.realPath(input))
      );
      const named = inProject.map((input) => [input, relative6(root, workspace.realPath(input))]);
      return failure === void 0 ? { object, path, inputs: new Map(named) } : void 0;
    })
  );
  return parts2.every((part) => part !== void 0) ? [{ build: build2, program, parts: parts2 }] : [];
}

// src/verify/mutations.ts
var SWAPS = {
  "<": "<=",
  "<=": "<",
  ">": ">=",
  ">=": ">",
  "==": "!=",
  "!=": "==",
  "+": "-",
  "-": "+",
  "*": "/",
  "/": "*",
  "%": "*",
  "+=": "-=",
  "-=": "+=",
  "*=": "/=",
  "/=": "*=",
  "++": "--",
  "--": "++",
  "&&": "||",
  "||": "&&",
  true: "false",
  false: "true"
};
var NOT_CODE = /^[ \t]*#(?:\\\r?\n|.)*|\/\/.*|\/\*[^]*?\*\/|R"(\w*)\([^]*?\)\1"|"(?:\\[^]|[^"\\\n])*"|(?<!\b\d\w*)'(?:\\.|[^'\\\n])+'/gm;
var TOKEN2 = /\.?\d(?:[eEpP][+-]|[\w.'])*|\w+|<=>|<<=?|>>=?|->|\+\+|--|&&|\|\||[-+*/%<>=!&|^]=|\S/g;
var TEMPLATE_ARGUMENTS = /(?<=\w)<[\w\s:,*&<>]*>/g;
var TYPE_OR_KEYWORD = /^(return|case|else|const|void|char|short|int|long|float|double|unsigned|auto|\w+_t)$/;
function mutationsByLine(source, language) {
  const mutations = /* @__PURE__ */ new Map();
  let offset = 0;
  let lastCode = "";
  for (const [index, line] of blankOut(source).split("\n").entries()) {
    const found = [
      ...swappedTokens(line, language),
      ...negatedConditions(line, source.slice(offset, offset + line.length))
    ];
    found.push(...changedStatement(line, lastCode, language));
    const placed = found.map(({ start: start2, end, replacement }) => ({
      start: offset + start2,
      end: offset + end,
      replacement
    }));
    if (placed.length > 0) mutations.set(index + 1, placed);
    offset += line.length + 1;
    lastCode = line.trim() || lastCode;
  }
  return mutations;
}
function applyMutation(source, { start: start2, end, replacement }) {
  return source.slice(0, start2) + replacement + source.slice(end);
}
function blankOut(source) {
  return source.replace(NOT_CODE, (text) => text.replace(/[^\n]/g, /^[R"']/.test(text) ? "_" : " "));
}
function swappedTokens(line, language) {
  const code = language === "c" ? line : line.replace(TEMPLATE_ARGUMENTS, (text) => "_".repeat(text.length));
  const tokens = [...code.matchAll(TOKEN2)];
  return tokens.flatMap(({ 0: token2, index: start2 }, at2) => {
    const end = start2 + token2.length;
    const previous = tokens[at2 - 1]?.[0] ?? "";
    const isProduct = /[\w)\]]$/.test(previous) && !TYPE_OR_KEYWORD.test(previous) && code[start2 - 1] === " " === (code[end] === " ");
    if (previous === "operator" || token2 === "*" && !isProduct) return [];
    const replacement = Object.hasOwn(SWAPS, token2) ? SWAPS[token2] : changedNumber(token2);
    return replacement === void 0 ? [] : [{ start: start2, end, replacement }];
  });
}
function changedNumber(token2) {
  const [, digits, suffix = ""] = /^(0[xX][\da-fA-F]+|0|[1-9]\d*)([uUlL]*|\.\d*[fFlL]?)$/.exec(token2) ?? [];
  if (digits === void 0) return void 0;
  return (digits === "1" ? "0" : String(BigInt(digits) + 1n)) + suffix;
}
function negatedConditions(line, original) {
  return [...line.matchAll(/\b(?:if|while)\s*\(/g)].flatMap((match2) => {
    const start2 = match2.index + match2[0].length;
    for (let end = start2, depth = 1; end < line.length; end++) {
      depth += Number(line[end] === "(") - Number(line[end] === ")");
      if (depth === 0) return [{ start: start2, end, replacement: `!(${original.slice(start2, end)})` }];
    }
    return [];
  });
}
function changedStatement(line, lastCode, language) {
  const returned = /\breturn\b\s*([^;\s][^;]*);/.exec(line);
  if (returned) {
    if (/^\(?(\d+|true|false|NULL|nullptr|\{\})\)?\s*$/.test(returned[1] ?? "")) return [];
    const { index: start3, 0: text } = returned;
    return [{ start: start3, end: start3 + text.length, replacement: language === "c" ? "return 0;" : "return {};" }];
  }
  const statement = line.trim();
  const startsHere = /([;{}:)]|\belse|\bdo)$/.test(lastCode);
  const isDeclaration = /^(?!(delete|throw|goto)\b)[\w:]+(<.*>)?[\s*&]+[\w(]/.test(statement) && !/^[\w:]+\s*\(/.test(statement);
  const isSimple2 = /^(?!(if|else|for|while|do|case|default)\b)[^{};]+;$/.test(statement);
  if (!startsHere || !isSimple2 || isDeclaration) return [];
  const start2 = line.indexOf(statement);
  return [{ start: start2, end: start2 + statement.length, replacement: ";" }];
}

// src/verify/mutants.ts
async function scoreMutants(context, stageDir, builds2, coverage, { files, count, seed }) {
  const runner = await MutantRunner.create(Workspace.of(context, stageDir), builds2);
  const sites = files.toSorted().flatMap((file) => sitesOf(context.project, file, coverage.get(file) ?? []));
  const draws = draw(sites, seed);
  const trials = [];
  let wanted = count;
  const work = async () => {
    while (wanted > 0) {
      const trial = draws.next().value;
      if (!trial) return;
      wanted--;
      trials.push(trial);
      const { file, source, hits } = trial.site;
      const content = Buffer.from(applyMutation(source, trial.mutation), "latin1");
      trial.verdict = await runner.judge({ file, content, unreached: hits === 0 });
      if (trial.verdict === "does-not-compile") wanted++;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  const killed = trials.filter(({ verdict }) => verdict === "killed").length;
  const survivors = trials.filter(({ verdict }) => verdict === "survived").map(describe2).sort((a, b) => a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1);
  return { killed, total: killed + survivors.length, survivors };
}
function sitesOf(project, file, lines) {
  if (lines.length === 0) return [];
  const source = readFileSync9(join14(project.root, file), "latin1");
  const mutations = mutationsByLine(source, project.commandFor(file).language);
  return lines.map(({ line, hits }) => ({ file, source, line, hits, mutations: mutations.get(line) ?? [] })).filter((site) => site.mutations.length > 0);
}
function* draw(sites, seed) {
  let rolls = 0;
  const roll = (sides) => parseInt(hashOf(`${seed}:${rolls++}`).slice(0, 12), 16) % sides;
  for (let site; site = sites[roll(sites.length)]; ) {
    const [mutation] = site.mutations.splice(roll(site.mutations.length), 1);
    if (site.mutations.length === 0) sites.splice(sites.indexOf(site), 1);
    if (mutation) yield { site, mutation };
  }
  return void 0;
}
function describe2({ site: { file, source, line }, mutation }) {
  const lineOf = (text) => Buffer.from(text.split("\n")[line - 1] ?? "", "latin1").toString().trim();
  return { file, line, original: lineOf(source), mutated: lineOf(applyMutation(source, mutation)) };
}

// src/generate/measure.ts
async function measure(jobs, results, scope, run2) {
  const builds2 = results.flatMap(({ build: build2 }) => build2 ?? []);
  const coverage = builds2.length > 0 ? await run2.verifier.coverage(builds2) : /* @__PURE__ */ new Map();
  const items = results.flatMap((result) => result.items).map((item) => withCoverage(item, coverage));
  const files = unique([
    ...jobs.flatMap(({ target }) => target.owns.filter((file) => scope.holdsFile(file))),
    ...items.map(({ file }) => file)
  ]).filter((file) => coverage.has(file)).sort();
  const {
    mutants: count,
    cases: { seed }
  } = run2.options;
  if (count > 0 && builds2.length > 0) run2.log.progress(`Scoring the tests on ${count} mutants`);
  return {
    items,
    files: files.map(
      (file) => fileCoverageOf(file, coverage.get(file) ?? [], run2.base && (run2.changedLines.get(file) ?? /* @__PURE__ */ new Set()))
    ),
    mutation: count > 0 && builds2.length > 0 ? await scoreMutants(run2, run2.stage.folder, builds2, coverage, { files, count, seed }) : void 0
  };
}
var lineRatio = (lines) => ({
  covered: lines.filter(({ hits }) => hits > 0).length,
  total: lines.length
});
var branchRatio = (lines) => ({
  covered: sumOf(lines, ({ branches }) => branches.covered),
  total: sumOf(lines, ({ branches }) => branches.total)
});
function fileCoverageOf(file, lines, changed) {
  return {
    file,
    lines: lineRatio(lines),
    branches: branchRatio(lines),
    covered_lines: lines.filter(({ hits }) => hits > 0).map(({ line }) => line),
    uncovered_lines: lines.filter(({ hits }) => hits === 0).map(({ line }) => line),
    changed_lines: changed && lineRatio(lines.filter(({ line }) => changed.has(line)))
  };
}
function withCoverage(item, coverage) {
  const lines = coverage.get(item.file)?.filter(({ line }) => item.line <= line && line <= item.end_line);
  if (!lines) return item;
  const ratio = lineRatio(lines);
  return {
    ...item,
    lines: ratio,
    branches: branchRatio(lines),
    reached_through: ratio.covered > 0 ? item.reached_through : void 0
  };
}

// src/generate/orphans.ts
import { existsSync as existsSync14 } from "node:fs";
import { join as join28 } from "node:path";

// src/suite/merge.ts
var isOurs = (block2) => block2.kind === "case" && !block2.pinned;
var DRIVER_KEY = "case.driver";
var isDriven = (block2) => block2.kind === "case" && block2.entries.some(({ key }) => key === DRIVER_KEY);
function sectionFor(sheet, callable, order) {
  const existing = sheet.sections.find((section2) => section2.callable === callable);
  if (existing) return existing;
  const section = { callable, fingerprint: "", blocks: [], scenarios: [] };
  const earlier = new Set(order.slice(0, order.indexOf(callable)));
  sheet.sections.splice(sheet.sections.findLastIndex((other) => earlier.has(other.callable)) + 1, 0, section);
  return section;
}
function retireScenario(section, scenario, why) {
  section.scenarios = section.scenarios.filter((other) => other !== scenario);
  section.blocks.push(
    ...scenario.blocks.filter((block2) => !isOurs(block2)).map((block2) => block2.kind === "case" ? disableCase(block2, why) : block2)
  );
}
function retireSection(sheet, section, why) {
  for (const scenario of section.scenarios) retireScenario(section, scenario, why);
  section.fingerprint = "";
  if (section.blocks.length === 0) sheet.sections = sheet.sections.filter((other) => other !== section);
}
function replaceCase(scenario, old, replacement) {
  scenario.blocks = scenario.blocks.flatMap((block2) => block2 === old ? replacement ?? [] : block2);
}
function removeRecordedCases(section) {
  for (const scenario of section.scenarios)
    scenario.blocks = scenario.blocks.filter((block2) => !isOurs(block2) || isDriven(block2));
  removeEmptyScenarios(section);
}
function removeEmptyScenarios(section) {
  for (const scenario of section.scenarios)
    if (casesIn(scenario.blocks).length === 0) retireScenario(section, scenario, "");
}
function scenarioIn(section, scenario) {
  const existing = section.scenarios.find(({ name: name2 }) => name2 === scenario.name);
  if (existing) return existing;
  const added = { name: scenario.name, steps: linesOf(scenario), blocks: [] };
  section.scenarios.push(added);
  return added;
}
var CaseAdder = class {
  taken;
  constructor(sheet) {
    this.taken = new Set([...allCasesOf(sheet), ...scenariosOf(sheet)].map(({ name: name2 }) => name2));
  }
  add(section, scenario, entries) {
    const holder = scenarioIn(section, scenario);
    const numbers = casesIn(holder.blocks).map(({ name: name2 }) => Number(/_(\d+)$/.exec(name2)?.[1] ?? 0));
    let number = Math.max(0, ...numbers.filter((each) => each < 1e6)) + 1;
    while (this.taken.has(`${scenario.name}_${number}`)) number++;
    const added = recordedCase(`${scenario.name}_${number}`, entries);
    this.taken.add(added.name);
    holder.blocks.push(added);
    return added;
  }
};

// src/explore/explorer/process.ts
var ExplorerStopped = class extends Error {
};
var FRAME = 4;
var SILENCE_LIMIT_MS = 6e4;
var PER_PROGRAM_LIMIT_MS = 3e3;
var ExplorerProcess = class {
  /** It was stopped because it gave no answer for minutes. */
  fellSilent = false;
  child;
  chunks = [];
  received = 0;
  waiting;
  stopped;
  constructor([command = "", ...args2]) {
    const cwd = scratchFolder("cases");
    const env = { ...guardEnvironment([cwd]), ASAN_OPTIONS: "", UBSAN_OPTIONS: "" };
    this.child = startProcess(command, args2, { cwd, env, stdio: ["pipe", "ignore", "pipe", "pipe"] });
    let errors = "";
    this.child.stderr?.on("data", (chunk) => errors = (errors + chunk.toString()).slice(-2e3));
    this.child.stdio[3].on("data", (chunk) => this.receive(chunk));
    const stop2 = () => {
      this.stopped = new ExplorerStopped(errors.trim().split("\n").at(-1) || "it ended without a word");
      this.waiting?.reject(this.stopped);
    };
    this.child.on("close", stop2).on("error", stop2);
  }
  async ask(programs) {
    if (this.stopped) throw this.stopped;
    const timer = setTimeout(
      () => {
        this.fellSilent = true;
        this.close();
      },
      SILENCE_LIMIT_MS + programs.length * PER_PROGRAM_LIMIT_MS
    );
    return new Promise((resolve14, reject) => {
      this.waiting = { resolve: resolve14, reject };
      this.child.stdin?.write(framed(programs));
    }).finally(() => clearTimeout(timer));
  }
  close() {
    stopProcess(this.child);
  }
  receive(chunk) {
    this.chunks.push(chunk);
    this.received += chunk.length;
    if (this.received < FRAME) return;
    if ((this.chunks[0]?.length ?? 0) < FRAME) this.chunks = [Buffer.concat(this.chunks)];
    if (this.received < FRAME + (this.chunks[0]?.readUInt32LE() ?? 0)) return;
    const reply = Buffer.concat(this.chunks).toString("utf8", FRAME);
    this.chunks = [];
    this.received = 0;
    this.waiting?.resolve(reply);
  }
};
function framed(texts) {
  const request = Buffer.allocUnsafe(
    texts.reduce((size, text) => size + FRAME + Buffer.byteLength(text), FRAME)
  );
  let offset = request.writeUInt32LE(request.length - FRAME);
  for (const text of texts) {
    const size = request.write(text, offset + FRAME);
    offset = request.writeUInt32LE(size, offset) + size;
  }
  return request;
}

// src/explore/explorer/build.ts
import { writeFileSync as writeFileSync4 } from "node:fs";
import { join as join17 } from "node:path";

// src/project/link.ts
import { basename as basename10, join as join16 } from "node:path";

// src/project/definers.ts
import { basename as basename9, dirname as dirname8 } from "node:path";
var EVIDENCE = ["member", "definition", "mention", "macros"];
var MAX_GUESSES = { member: 32, definition: 32, mention: 8, macros: 6 };
var DECLARATION_START = /^(?!.*\b(return|else|if|while|for|switch|case|do|static|typedef|new|throw)\b)[\w\s:<>,*&~()[\]]*$/;
var PARAMETERS_THEN_BODY = /^\)?\s*(<[^;{}()]*>\s*)?\((?:[^;{}()]|\((?:[^;{}()]|\([^;{}()]*\))*\)|\{\})*\)[\s)]*(\{|:|->|=\s*default|[A-Za-z_&])/;
var DEFINES_BY_MACRO = /^[A-Z_][A-Z\d_]+\s*\(|^\s*#\s*(define\s+\w*IMPL|include\s*".*\.(c|cc|cpp|inc|inl|ipp|def)")/m;
var DefinerSearch = class {
  constructor(project) {
    this.project = project;
    this.texts = new Map(project.linkCandidates.map((file) => [file, readTextOrNothing(file)]));
    this.unbuilt = new Set(project.unbuilt);
  }
  project;
  texts;
  code = /* @__PURE__ */ new Map();
  mentions = /* @__PURE__ */ new Map();
  evidence = /* @__PURE__ */ new Map();
  standings = /* @__PURE__ */ new Map();
  unbuilt;
  /** The sources that appear to define it. `name` is demangled, and `near` is the source that wants it. */
  likely(name2, near) {
    return this.ranked(name2, near, ["member", "definition"]);
  }
  /** All that may define it: the product's code, then what the build leaves out, then tests and examples. */
  possible(name2, near) {
    return this.ranked(name2, near, EVIDENCE);
  }
  ranked(name2, near, accepted) {
    const { owner, word } = searchWords(name2);
    const guesses = new Map(this.evidenceOf(owner, word, accepted.includes("mention") ? void 0 : near));
    if (accepted.includes("macros")) {
      const unprefixed = word.replace(/^_*[^_]+_+(?=[A-Za-z]\w\w)/, "");
      for (const file of this.mentioning(unprefixed)) {
        if (!guesses.has(file) && this.evidenceIn(file, "", unprefixed) === "definition")
          guesses.set(file, "mention");
      }
      for (const [file, text] of this.texts) {
        if (!guesses.has(file) && DEFINES_BY_MACRO.test(text)) guesses.set(file, "macros");
      }
    }
    const hint = `${owner}${word}`.toLowerCase().replaceAll("_", "");
    const isNamesake = (file) => Number(
      hint.includes(
        basename9(file).replace(/\..*|_/g, "").toLowerCase()
      )
    );
    const inOrder = (a, b) => this.standing(a, near) - this.standing(b, near) || sharedDepth(b, near) - sharedDepth(a, near) || isNamesake(b) - isNamesake(a) || (a < b ? -1 : 1);
    const files = accepted.flatMap((evidence) => {
      const isSure = evidence === "member" || evidence === "definition";
      const fitting = [...guesses.keys()].filter(
        (file) => guesses.get(file) === evidence && (isSure || this.standing(file, near) < 2)
      );
      return fitting.sort(inOrder).slice(0, MAX_GUESSES[evidence]);
    });
    return files.sort((a, b) => this.standing(a, near) - this.standing(b, near));
  }
  standing(file, near) {
    return memoised(this.standings, `${file}
${dirname8(near)}`, () => {
      const { root } = this.project;
      const path = relativeTo(root, file);
      const apart = path.split("/").slice(sharedDepth(path, relativeTo(root, near)));
      if (isAuxiliary(apart.join("/"))) return 2;
      return this.unbuilt.has(file) ? 1 : 0;
    });
  }
  /** Tests and examples are read only where they may be chosen: they are often the bulk of a project. */
  evidenceOf(owner, word, properFor) {
    const known = memoised(this.evidence, `${owner} ${word}`, () => /* @__PURE__ */ new Map());
    return this.mentioning(word).filter((file) => properFor === void 0 || this.standing(file, properFor) === 0).map((file) => [file, memoised(known, file, () => this.evidenceIn(file, owner, word))]);
  }
  mentioning(word) {
    return memoised(
      this.mentions,
      word,
      () => [...this.texts].flatMap(([file, text]) => text.includes(word) ? [file] : [])
    );
  }
  evidenceIn(file, owner, word) {
    const code = memoised(this.code, file, () => withoutComments(this.texts.get(file) ?? ""));
    if (!code.includes(owner)) return void 0;
    const qualifier = new RegExp(`\\b${owner}\\s*(<.*>)?::\\s*~?$`);
    let best;
    for (const { index } of code.matchAll(new RegExp(`\\b${word}\\b`, "g"))) {
      const before = statementBefore(code, index);
      const after = code.slice(index + word.length, index + 2e3);
      const afterName = word === "operator" ? after.replace(/^\s*(\(\)|[^(]*)/, "") : after;
      if (!isDefinition(before, afterName, word === owner)) best ??= "mention";
      else if (owner !== "" && qualifier.test(before) || word === owner && after.startsWith("::"))
        return "member";
      else best = "definition";
    }
    return best;
  }
};
function statementBefore(code, end) {
  let start2 = end;
  while (start2 > Math.max(0, end - 300) && !"\n;{}".includes(code.charAt(start2 - 1))) start2--;
  return code.slice(start2, end);
}
function isDefinition(before, after, namesClass) {
  if (!DECLARATION_START.test(before)) return false;
  if (PARAMETERS_THEN_BODY.test(namesClass ? after.replace(/^::~?\w+/, "") : after)) return true;
  const startsVariable = /^\w/.test(before) && !/\([^*]*$/.test(before);
  return startsVariable && (/^\s*(\[.*\]\s*)?[={]/.test(after) || !/\bextern\b/.test(before) && /^\s*[;,[]/.test(after));
}
function searchWords(name2) {
  let plain2 = name2.replace(/\[abi:\w+\]|\(anonymous namespace\)/g, "").replace(/\boperator\b.*/, "operator");
  while (/<[^<>]*>/.test(plain2)) plain2 = plain2.replace(/<[^<>]*>/g, "");
  const parts2 = (/[\w:~]+$/.exec(plain2.replace(/\(.*/, ""))?.[0] ?? "_").replace("~", "").split("::");
  const word = parts2.at(-1) ?? "";
  return { word, owner: /^(vtable|VTT|typeinfo)\b/.test(name2) ? word : parts2.at(-2) ?? "" };
}

// src/project/libraries.ts
import { join as join15, parse } from "node:path";
var BASIC_LIBRARIES = ["-lm", "-pthread", "-ldl"];
var SYSTEM_LIBRARIES = ["-latomic", "-lrt", "-lutil", "-lresolv", "-lcrypt", "-lstdc++fs"];
var CXX_SYMBOL = /^(_Z|__cxa_|__gxx_|__dynamic_cast|__once_proxy)/;
var answers = /* @__PURE__ */ new Map();
var packages = /* @__PURE__ */ new Map();
async function definedBy2(toolchain, libraries, symbols) {
  const known = memoised(answers, JSON.stringify([toolchain, libraries]), () => /* @__PURE__ */ new Map());
  const open = symbols.filter((symbol) => !known.has(symbol));
  if (open.length > 0) {
    const found = await askLinker(toolchain, libraries, open);
    for (const symbol of open) known.set(symbol, found(symbol));
  }
  return new Set(symbols.filter((symbol) => known.get(symbol)));
}
async function askLinker(toolchain, libraries, symbols) {
  const language = symbols.some((symbol) => CXX_SYMBOL.test(symbol)) ? "c++" : "c";
  const args2 = ["-shared", "-o", join15(scratchFolder("link"), "probe.so")];
  const traced = symbols.map((symbol) => `-Wl,-u,${symbol},-y,${symbol}`);
  const all = [...args2, "-Wl,--no-demangle,--no-as-needed", ...traced, ...libraries, "-lc"];
  const { stdout, stderr } = await runCompiler(toolchain, language, all);
  const found = new Set(
    [...`${stdout}
${stderr}`.matchAll(/definition of ([^\s@]+)/g)].map((match2) => match2[1])
  );
  return (symbol) => found.has(symbol);
}
async function impliedLibraries(texts) {
  const includes = texts.flatMap(includesIn).filter(({ name: name2, quoted }) => !quoted && name2.includes("."));
  const names = includes.filter(({ name: name2 }) => !isStandardHeader(name2)).flatMap(({ name: name2 }) => [parse(name2.split("/")[0] ?? "").name, parse(name2).name]).filter((name2) => /^\w[\w+-]*$/.test(name2));
  const libraries = [];
  for (const name2 of [...new Set(names)].sort()) {
    const registered = await memoised(packages, name2, async () => {
      const { ok, stdout } = await runProcess("pkg-config", ["--libs-only-l", name2]);
      return ok ? stdout.match(/-l\S+/g) ?? [] : [];
    });
    libraries.push(...registered, `-l${name2.replace(/^lib(?=.)|(?<=.)lib$/, "")}`);
  }
  return libraries;
}

// src/project/link.ts
var FROM_TOOLCHAIN = /^(__(asan|ubsan|lsan|tsan|msan|sanitizer|sancov|gcov|llvm|start|stop)_|llvm_gc|(_GLOBAL_OFFSET_TABLE_|__dso_handle|_DYNAMIC|main|_?e(nd|text|data))$)/;
var NEEDS_THREADS = /^(pthread_|thrd_|mtx_|cnd_|sem_|_ZNSt6thread)/;
var searches = /* @__PURE__ */ new WeakMap();
async function planLink(project, objects, options) {
  const link2 = new Link(project, objects, options);
  for (const symbols of await Promise.all(objects.map(readSymbols))) link2.add(symbols);
  while (link2.hasOpenSymbols()) await link2.resolveOpenSymbols();
  return link2.plan();
}
var Link = class {
  constructor(project, objects, options) {
    this.project = project;
    this.objects = objects;
    this.options = options;
  }
  project;
  objects;
  options;
  strong = /* @__PURE__ */ new Set();
  defined = /* @__PURE__ */ new Set();
  /** Symbol to demangled name. */
  wanted = /* @__PURE__ */ new Map();
  tried = /* @__PURE__ */ new Set();
  unresolved = /* @__PURE__ */ new Set();
  units = /* @__PURE__ */ new Map();
  libraries = /* @__PURE__ */ new Set();
  add(symbols) {
    for (const symbol of symbols.strong) this.strong.add(symbol);
    for (const symbol of [...symbols.strong, ...symbols.weak]) this.defined.add(symbol);
    for (const [symbol, name2] of symbols.undefined) {
      if (!FROM_TOOLCHAIN.test(symbol) && !this.options.runtimePrefix?.test(symbol))
        this.wanted.set(symbol, name2);
    }
  }
  hasOpenSymbols() {
    return this.openSymbols().length > 0;
  }
  async resolveOpenSymbols() {
    const open = this.openSymbols();
    open.forEach((symbol) => this.tried.add(symbol));
    const standard = await definedBy2(this.project.toolchain, BASIC_LIBRARIES, open);
    const searched = open.filter((symbol) => !(standard.has(symbol) && symbol.startsWith("_")));
    await this.takeFromSources(searched, "likely");
    const stillOpen = (symbols) => symbols.filter((symbol) => !this.defined.has(symbol));
    const rest = stillOpen(open.filter((symbol) => !standard.has(symbol)));
    const afterNamed = await this.takeFromLibraries(rest, this.project.libraries);
    await this.takeFromSources(afterNamed, "possible");
    if (stillOpen(afterNamed).length === 0) return;
    const guessed = [...await impliedLibraries(this.texts()), ...SYSTEM_LIBRARIES];
    for (const symbol of await this.takeFromLibraries(stillOpen(afterNamed), guessed))
      this.unresolved.add(symbol);
  }
  async plan() {
    const units2 = [...this.units.values()].sort((a, b) => a.command.file < b.command.file ? -1 : 1);
    const uses = (pattern) => [...this.wanted.keys()].some((symbol) => pattern.test(symbol));
    const threads = uses(NEEDS_THREADS) || this.project.libraries.includes("-pthread") ? ["-pthread"] : [];
    const folders = this.libraries.size > 0 ? this.libraryFolders() : [];
    const loader = uses(/^dl(open|sym|addr|close|error)$/) ? ["-ldl"] : [];
    return {
      sources: units2.map((unit) => unit.command),
      objects: units2.map((unit) => unit.object),
      libraries: [.../* @__PURE__ */ new Set([...folders, ...this.libraries, ...threads, ...loader, "-lm"])],
      missing: await this.missingSymbols()
    };
  }
  openSymbols() {
    return [...this.wanted.keys()].filter((symbol) => !this.defined.has(symbol) && !this.tried.has(symbol)).sort();
  }
  async takeFromSources(symbols, breadth) {
    if (symbols.length === 0) return;
    const { project, options } = this;
    const search3 = memoised(searches, project.linkCandidates, () => new DefinerSearch(project));
    const near = options.own[0] ?? join16(project.root, "any.c");
    const guesses = symbols.map(
      (symbol) => search3[breadth](this.wanted.get(symbol) ?? symbol, near).filter((file) => !options.own.includes(file))
    );
    const compiled2 = /* @__PURE__ */ new Map();
    const unitOf = (file) => memoised(compiled2, file, () => this.compile(file));
    if (breadth === "likely") await Promise.all(guesses.flatMap((files) => files.slice(0, 1)).map(unitOf));
    for (const [index, symbol] of symbols.entries()) {
      for (const file of guesses[index] ?? []) {
        if (this.defined.has(symbol)) break;
        const unit = await unitOf(file);
        if (!unit || !(unit.symbols.strong.has(symbol) || unit.symbols.weak.has(symbol))) continue;
        if ([...unit.symbols.strong].some((other) => this.strong.has(other))) continue;
        this.units.set(file, unit);
        this.add(unit.symbols);
      }
    }
  }
  async compile(file, command = this.project.commandFor(file)) {
    const result = await compileObject(this.project.toolchain, command, this.options.extraFlags);
    if (!("object" in result)) return void 0;
    const symbols = await readSymbols(result.object);
    if (!symbols.strong.has("main")) return { command, object: result.object, symbols };
    if (command.flags.at(-1)?.startsWith("-Dmain=")) return void 0;
    const { root } = this.project;
    const tag = hashOf(isWithin(root, file) ? relativeTo(root, file) : basename10(file)).slice(0, 8);
    return this.compile(file, { ...command, flags: [...command.flags, `-Dmain=askeleton_main_${tag}`] });
  }
  /** Adds the libraries that define some of the symbols, and returns the symbols that none does. */
  async takeFromLibraries(symbols, libraries) {
    let left = symbols;
    for (const library3 of new Set(libraries.filter((word) => !word.startsWith("-L")))) {
      if (left.length === 0) break;
      const args2 = [...this.libraryFolders(), library3];
      const found = await definedBy2(this.project.toolchain, args2, left);
      if (found.size > 0) this.libraries.add(library3);
      left = left.filter((symbol) => !found.has(symbol));
    }
    return left;
  }
  libraryFolders() {
    return this.project.libraries.filter((word) => word.startsWith("-L"));
  }
  allObjects() {
    return [...this.objects, ...[...this.units.values()].map((unit) => unit.object)];
  }
  /** The text of the project's files that went into the program. */
  texts() {
    const inputs2 = this.allObjects().flatMap(inputsOf).filter((file) => isWithin(this.project.root, file));
    return [.../* @__PURE__ */ new Set([...this.options.own, ...inputs2])].map(readTextOrNothing);
  }
  async missingSymbols() {
    const symbols = [...this.unresolved].filter((symbol) => !this.defined.has(symbol)).sort();
    if (symbols.length === 0) return [];
    const called = await calledSymbols(this.allObjects());
    const code = withoutComments(this.texts().join("\n"));
    return symbols.map((symbol) => {
      const name2 = this.wanted.get(symbol) ?? symbol;
      const prototype = new RegExp(`\\w(?<!return|else)[\\s*]+${symbol.replace(/\W/g, "\\$&")}\\s*\\(`);
      const isFunction = called.has(symbol) || name2.includes("(") || prototype.test(code);
      return { symbol, name: name2, kind: isFunction ? "function" : "data" };
    });
  }
};

// src/values/library.ts
var ranged = (type, ranges) => Object.entries(ranges).map(([name2, [min, max]]) => ({ name: name2, type, range: [BigInt(min), BigInt(max)] }));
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
var isWideCharacter = (type) => type.kind === "integer" && /^(wchar_t|char16_t|char32_t)$/.test(type.name);
function libraryForm(type) {
  const name2 = type.name.replace(/^(struct |::)?(std::)?(__\w+::)?/, "");
  const types = type.arguments.filter((argument) => typeof argument !== "string");
  const [first] = types;
  const struct = C_STRUCTS[name2];
  if (struct) return { form: "fields", cName: `struct ${name2}`, ...struct };
  if (!type.name.includes("std::")) return void 0;
  const [, prefix, view] = /^(basic_|w|u8|u16|u32|)string(_view)?$/.exec(name2) ?? [];
  if (prefix !== void 0) {
    const wide = first ? isWideCharacter(first) : /^(w|u16|u32)$/.test(prefix);
    return { form: "text", wide, binary: true, header: view ? "string_view" : "string" };
  }
  if (name2 === "filesystem::path") return { form: "text", wide: false, binary: false, header: "filesystem" };
  if (name2 === "byte") return { form: "number", of: BYTE, header: "cstddef" };
  if (/^chrono::(duration|(nano|micro|milli)?seconds|minutes|hours|days)$/.test(name2)) {
    return { form: "number", of: first ?? LONG, header: "chrono" };
  }
  if (name2 === "monostate") return { form: "fields", members: [], header: "variant" };
  return first && templateForm(name2, type, first, types);
}
function templateForm(name2, type, first, types) {
  switch (name2) {
    case "optional":
      return { form: "optional", of: first, header: "optional" };
    case "unique_ptr":
    case "shared_ptr":
      return { form: "pointer", of: first, header: "memory" };
    case "variant":
      return { form: "variant", alternatives: types, header: "variant" };
    case "function":
      return first.kind === "function" ? { form: "function", signature: first, header: "functional" } : void 0;
    case "pair":
    case "tuple": {
      const names = name2 === "pair" ? ["first", "second"] : [];
      const members = types.map((part, index) => ({ name: names[index] ?? String(index), type: part }));
      return { form: "fields", members, header: name2 === "pair" ? "utility" : "tuple" };
    }
  }
  const [, unordered = "", multi, family] = /^(unordered_)?(multi)?(set|map)$/.exec(name2) ?? [];
  if (family) {
    const keyed = family === "map";
    const of = keyed ? { kind: "library", name: "std::pair", arguments: types.slice(0, 2) } : first;
    return { form: "list", of, unique: !multi, keyed, header: unordered + family };
  }
  const header = SEQUENCE_HEADERS[name2];
  if (header === void 0) return void 0;
  const extent = type.arguments[1];
  const length = typeof extent === "string" && /^\d{1,9}[ul]*$/i.test(extent) ? parseInt(extent) : void 0;
  if (name2 === "array" && length === void 0) return void 0;
  return { form: "list", of: first, length, unique: false, keyed: false, header };
}
function heldTypes(form) {
  switch (form.form) {
    case "text":
    case "function":
      return [];
    case "variant":
      return form.alternatives;
    case "fields":
      return form.members.map((member) => member.type);
    default:
      return [form.of];
  }
}

// src/values/members.ts
var cache = /* @__PURE__ */ new WeakMap();
function membersOf2(record2, unit) {
  let members = cache.get(record2);
  if (!members) cache.set(record2, members = pairBuffers(flatten(record2, unit), unit));
  return members;
}
function recordOf(type, unit) {
  return type.kind === "record" ? unit.records.get(type.name) : void 0;
}
function flatten(record2, unit) {
  const open = (field) => {
    const inner = recordOf(field.type, unit);
    const packed = record2.packed;
    if (!inner?.anonymous)
      return field.name ? [{ name: field.name, type: field.type, bits: field.bits, packed }] : [];
    return flatten(inner, unit).map((member) => ({
      ...member,
      name: field.name ? `${field.name}.${member.name}` : member.name,
      packed: packed ?? member.packed
    }));
  };
  const fields = record2.fields.filter((field) => field.access === "public");
  if (record2.keyword === "union") {
    const plain2 = fields.filter((field) => !mayHoldAddress(field.type, unit));
    const chosen = plain2.find(({ type }) => type.kind === "integer" || type.kind === "float") ?? plain2[0] ?? fields[0];
    const union = plain2.length === record2.fields.length ? "plain" : "mixed";
    return chosen ? open(chosen).map((member) => ({ ...member, union })) : [];
  }
  const inherited = record2.bases.flatMap((base) => {
    const parent = recordOf(base, unit);
    return parent ? flatten(parent, unit) : [];
  });
  const isReachable = ({ name: name2 }) => !record2.fields.some((field) => field.name === name2) && inherited.filter((other) => other.name === name2).length === 1;
  return [...inherited.filter(isReachable), ...fields.flatMap(open)];
}
function mayHoldAddress(type, unit) {
  if (type.kind === "array") return mayHoldAddress(type.of, unit);
  if (type.kind === "record") {
    return recordOf(type, unit)?.fields.some((field) => mayHoldAddress(field.type, unit)) ?? true;
  }
  return !["bool", "integer", "float", "enum"].includes(type.kind);
}
function elementOf2(type) {
  return type.kind === "pointer" ? type.to : type.kind === "array" ? type.of : void 0;
}
function snakeCased(name2) {
  return name2.slice(name2.lastIndexOf(".") + 1).replace(/([a-z\d])([A-Z])/g, "$1_$2").toLowerCase().replace(/^(m_|_+)|_+$/g, "");
}
var LENGTH = "(len|length|size|sz|count|cnt|num|n|used)";
var CAPACITY = "(cap|capacity|alloc|allocated)";
var BULK_NAME = /^(data|buf|buff|buffer|ptr|p|s|str|text|content|bytes|begin|start|base|array|arr|mem|chars)$/;
function pairBuffers(members, unit) {
  const isOrdinary = (member) => !member.union && !member.packed && member.bits === void 0;
  const free = new Set(members.filter(isOrdinary));
  const buffers = [...free].filter(({ type }) => {
    const element = elementOf2(type);
    return element && element.kind !== "function" && (type.kind !== "array" || type.length);
  });
  const take2 = (pattern, kind = "integer") => {
    const matcher = new RegExp(`^(${pattern})$`);
    const found = [...free].find(({ name: name2, type }) => type.kind === kind && matcher.test(snakeCased(name2)));
    return found && free.delete(found) ? [found] : [];
  };
  const bounds = /* @__PURE__ */ new Map();
  for (const buffer2 of buffers) {
    const name2 = snakeCased(buffer2.name).replace(/\W/g, "");
    const stem = `(${name2}|${name2.replace(/^next_|(s|_?(ptr|buf|buffer|data))$/, "") || name2})`;
    bounds.set(buffer2, [
      ...take2(name2 === "argv" ? "argc" : `${stem}_?${LENGTH}|(n|num|avail)_?${stem}`),
      ...take2(`${stem}_?(${CAPACITY}|max)`)
    ]);
  }
  const [only, ...others] = buffers.filter((buffer2) => !bounds.get(buffer2)?.length && isBulk(buffer2, unit));
  if (only && others.length === 0) {
    const isPointer2 = only.type.kind === "pointer";
    const length = take2(elementOf2(only.type)?.kind === "void" ? "len|length|size" : LENGTH);
    if (length.length === 0 && isPointer2) length.push(...takeEnd(only, free));
    bounds.set(only, [...length, ...isPointer2 ? take2(CAPACITY) : []]);
  }
  return members.filter((member) => !isOrdinary(member) || free.has(member)).map((member) => bounds.get(member)?.length ? { ...member, bounds: bounds.get(member) } : member);
}
function takeEnd(buffer2, free) {
  const sameElement = (member) => member.type.kind === "pointer" && JSON.stringify(member.type.to) === JSON.stringify(elementOf2(buffer2.type));
  const end = [...free].find((member) => snakeCased(member.name) === "end" && sameElement(member));
  return end && elementOf2(buffer2.type)?.kind !== "void" && free.delete(end) ? [end] : [];
}
function isBulk(member, unit) {
  const element = elementOf2(member.type);
  const name2 = snakeCased(member.name);
  if (!element || name2 === "end" || isLinked(element, unit)) return false;
  if (BULK_NAME.test(name2)) return true;
  if (isPlainChar(element) || element.kind === "void") return false;
  return isByte(element) || /[^su]s$|children/.test(name2);
}
function isLinked(type, unit) {
  const record2 = recordOf(type, unit);
  const pointsBack = (field) => typesWithin(field.type).some((part) => recordOf(part, unit) === record2);
  return record2?.fields.some(pointsBack) ?? false;
}

// src/values/text.ts
var ESCAPES2 = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "	": "\\t" };
var UNESCAPES = { "\\": "\\", '"': '"', n: "\n", r: "\r", t: "	" };
var NEEDS_QUOTES = /^$|^ | $|^nullptr$|[;#"]|[^ -~]/;
var NEEDS_QUOTES_IN_LIST = /[,(){}:]|^[-+.\d]|^(true|false|nan|inf|infinity)$/i;
var QUOTED = /^"(?:[^"\\]|\\[\\"nrt]|\\x[\da-fA-F]{2})*"$/;
function quote(bytes, inList = false) {
  if (!NEEDS_QUOTES.test(bytes) && !(inList && NEEDS_QUOTES_IN_LIST.test(bytes))) return bytes;
  const escape = (byte) => ESCAPES2[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `"${bytes.replace(/[\\"]|[^ -~]/g, escape)}"`;
}
function unquote(text) {
  const trimmed = trimBlanks(text);
  if (!QUOTED.test(trimmed)) return trimmed;
  return trimmed.slice(1, -1).replace(
    /\\(x..|.)/g,
    (_, code) => UNESCAPES[code] ?? String.fromCharCode(parseInt(code.slice(1), 16))
  );
}
var isWellQuoted = (text) => !text.startsWith('"') || QUOTED.test(text);
var trimBlanks = (text) => text.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, "");
var toUtf8 = (text) => Buffer.from(text, "utf8").toString("latin1");
var fromUtf8 = (bytes) => Buffer.from(bytes, "latin1").toString("utf8");

// src/values/scalars.ts
function parseBool(text) {
  return /^(true|1)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : void 0;
}
function parseInteger(text) {
  const [, sign, digits] = /^([-+]?)(0x[\da-f]+|0b[01]+|\d+)$/i.exec(text) ?? [];
  if (digits === void 0) return void 0;
  return sign === "-" ? -BigInt(digits) : BigInt(digits);
}
function formatCharacter(value, inList) {
  return quote(String.fromCharCode(Number(BigInt.asUintN(8, value))), inList);
}
var byteAs = (min, byte) => BigInt(min < 0n && byte > 127 ? byte - 256 : byte);
function parseCharacter2(shape, text) {
  const bytes = unquote(text);
  if (!isWellQuoted(text)) return void 0;
  if (bytes.length === 1) return byteAs(shape.min, bytes.charCodeAt(0));
  const code = parseInteger(text);
  return code === void 0 || code < -128n || code > 255n ? void 0 : byteAs(shape.min, Number(BigInt.asUintN(8, code)));
}
function roundFloat(value, bits) {
  if (bits === 64 || value === 0) return value;
  const stored = Math.fround(value);
  if (!Number.isFinite(stored) || stored === 0) return stored;
  for (let digits = Math.abs(stored) < 2 ** -126 ? 1 : 6; ; digits++) {
    const rounded = Number(stored.toPrecision(digits));
    if (Math.fround(rounded) === stored) return rounded;
  }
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
var isSingleBit = (value) => value > 0n && (value & value - 1n) === 0n;
function formatEnum(shape, value) {
  const exact = shape.enumerators.find((enumerator) => enumerator.value === value);
  if (exact) return exact.name;
  const names = [];
  let rest = value;
  for (const { name: name2, value: bit } of shape.flags ? shape.enumerators : []) {
    if (!isSingleBit(bit) || (rest & bit) === 0n) continue;
    names.push(name2);
    rest &= ~bit;
  }
  return rest === 0n && names.length > 0 ? names.join("|") : String(value);
}
function parseEnum(shape, text) {
  let value = 0n;
  for (const part of text.split("|").map(trimBlanks)) {
    const name2 = part.replace(/^(::)?(\w+(<.*>)?::)*/, "");
    const bits = shape.enumerators.find((enumerator) => enumerator.name === name2)?.value ?? parseInteger(part);
    if (bits === void 0) return void 0;
    value |= bits;
  }
  return value;
}

// src/values/parts.ts
var itemsOf = (value) => Array.isArray(value) ? value : [];
function partsOf2(shape, value) {
  const items = itemsOf(value);
  switch (shape.kind) {
    case "callback":
      return partsOf2(resultsOf(shape), value);
    case "list":
    case "optional":
      return items.map((item, index) => ({ shape: shape.of, value: item, index }));
    case "fields":
      return shape.fields.map((field, index) => ({ shape: field.shape, value: items[index] ?? null, index }));
    case "variant":
      return [{ shape: shape.alternatives[Number(items[0])], value: items[1] ?? null, index: 1 }];
    default:
      return [];
  }
}
function withPart(shape, value, index, part) {
  const items = itemsOf(value).with(index, part);
  return shape.kind === "list" && shape.unique ? withoutDuplicates(shape, items) : items;
}
var NOTHING = { kind: "fields", fields: [], type: { kind: "void" } };
var CALL_COUNT = { kind: "integer", type: INT, min: 0n, max: 99n, character: false };
var allocates = (shape) => shape.memory === "malloc" || shape.memory === "realloc";
function resultsOf(shape) {
  const list2 = { kind: "list", type: shape.type, unique: false, nullable: true };
  if (allocates(shape)) return { ...list2, of: CALL_COUNT, maxLength: 1 };
  return shape.returns ? { ...list2, of: shape.returns } : { ...list2, of: NOTHING, length: 0 };
}
function isNullable(shape) {
  if (shape.kind === "text" || shape.kind === "list") return shape.nullable === true;
  return shape.kind === "callback" || shape.kind === "optional" && shape.pointer === true;
}
function zeroOf(shape) {
  switch (shape.kind) {
    case "bool":
      return false;
    case "integer":
      return clamp(shape, 0n);
    case "float":
      return 0;
    case "enum":
      return isValidEnum(shape, 0n) ? 0n : shape.enumerators[0]?.value ?? 0n;
    case "text":
      return "";
    case "list":
      return fitList(shape, []);
    case "fields":
      return shape.fields.map((field) => zeroOf(field.shape));
    case "optional":
      return null;
    case "variant":
      return [0, zeroOf(shape.alternatives[0] ?? NOTHING)];
    case "callback":
      return [];
  }
}
var clamp = (shape, value) => value < shape.min ? shape.min : value > shape.max ? shape.max : value;
function isValidEnum(shape, value) {
  if (!shape.flags) return shape.enumerators.some((enumerator) => enumerator.value === value);
  return (value & ~shape.enumerators.reduce((all, enumerator) => all | enumerator.value, 0n)) === 0n;
}
function fitText(shape, text) {
  const allowed = shape.binary ? text : text.replaceAll("\0", "");
  return shape.maxLength === void 0 ? allowed : allowed.slice(0, shape.maxLength);
}
function fitList(shape, items) {
  if (shape.length !== void 0) {
    return Array.from({ length: shape.length }, (_, index) => items[index] ?? zeroOf(shape.of));
  }
  const distinct2 = shape.unique ? withoutDuplicates(shape, items) : items;
  return shape.maxLength === void 0 ? distinct2 : distinct2.slice(0, shape.maxLength);
}
function numberAs(shape, number) {
  if (shape.kind === "float") return roundFloat(Number(number), shape.bits);
  if (typeof number === "number" && !Number.isFinite(number)) return void 0;
  const whole = typeof number === "bigint" ? number : BigInt(Math.trunc(number));
  switch (shape.kind) {
    case "bool":
      return whole === 0n || whole === 1n ? whole === 1n : void 0;
    case "enum":
      return isValidEnum(shape, whole) ? whole : void 0;
    case "integer":
      if (shape.character && shape.min < 0n && whole > 127n && whole < 256n) return whole - 256n;
      return clamp(shape, whole) === whole ? whole : void 0;
    default:
      return void 0;
  }
}
function identityOf(value) {
  if (Array.isArray(value)) return `[${value.map(identityOf).join()}]`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
function withoutDuplicates(shape, items) {
  return uniqueBy(items, (item) => identityOf(shape.keyed ? itemsOf(item)[0] ?? null : item));
}

// src/values/support.ts
var isCharacter = (type) => isByte(type) || isWideCharacter(type);
var isTextCharacter = (type) => isPlainChar(type) || isWideCharacter(type);
var isCString = (type) => type.kind === "pointer" && isCharacter(type.to);
function skip(reason, type, problem) {
  const name2 = spell(type);
  return {
    reason,
    detail: `${name2} ${problem}.`,
    fix: `In .askeleton/type_factories.json: {"types": {"${name2}": {"strategy": "factory", "expr": "\u2026"}}}`
  };
}
function obstacleTo(type, context, entered = /* @__PURE__ */ new Set()) {
  switch (type.kind) {
    case "bool":
    case "integer":
    case "float":
    case "function":
      return void 0;
    case "enum":
      return context.unit.enums.has(type.name) ? void 0 : skip("incomplete_type", type, "is not defined");
    case "pointer":
      return obstacleToPointee(type, type.to, context, entered);
    case "array":
      if (!type.length) return skip("unsupported_array_shape", type, "has no known length");
      return obstacleTo(type.of, context, entered);
    case "record":
      return obstacleToRecord(type, context, entered);
    case "library":
      return obstacleToLibrary(type, context, entered);
    default:
      return skip("unsupported_type", type, "cannot be written in a case");
  }
}
function obstacleToPointee(pointer2, to, context, entered) {
  if (to.kind === "void") return skip("unsupported_pointer_pointee", pointer2, "points to no known type");
  const inner = to.kind === "library" ? libraryForm(to)?.form : void 0;
  if (to.kind === "pointer" && !isCString(to) || inner === "pointer" || inner === "function") {
    return skip("unsupported_indirection", pointer2, "points to another pointer");
  }
  return obstacleTo(to, context, entered);
}
function obstacleToLibrary(type, context, entered) {
  const form = libraryForm(type);
  if (!form) return skip("unsupported_type", type, "cannot be written in a case");
  if (form.form === "pointer") {
    const deleter = type.arguments[1];
    const isDefault = !deleter || typeof deleter !== "string" && spell(deleter).includes("default_delete");
    if (!isDefault || form.of.kind === "array")
      return skip("unsupported_type", type, "is not made by a plain new");
    return obstacleToPointee(type, form.of, context, entered);
  }
  const needsFunction = (argument) => typeof argument !== "string" && (argument.kind === "unknown" || signatureOf2(argument) !== void 0);
  if (form.form === "list" && type.arguments.slice(form.keyed ? 2 : 1).some(needsFunction)) {
    return skip("unsupported_type", type, "needs a comparison function");
  }
  return firstOf(heldTypes(form), (held) => obstacleTo(held, context, entered));
}
function signatureOf2(type) {
  const target = type.kind === "pointer" ? type.to : type;
  if (target.kind === "function") return target;
  const form = type.kind === "library" ? libraryForm(type) : void 0;
  return form?.form === "function" ? form.signature : void 0;
}
function obstacleToRecord(type, context, entered) {
  if (entered.has(type.name)) return void 0;
  entered.add(type.name);
  const record2 = recordOf(type, context.unit);
  if (!record2?.file) return skip("incomplete_record", type, "is declared but not defined");
  const isPinned = record2.traits && !record2.traits.movable && !record2.traits.copyable;
  return obstacleToFilling(type, record2, context) ?? (isPinned ? skip("missing_fixture_strategy", type, "can be neither copied nor moved") : void 0) ?? firstOf(membersOf2(record2, context.unit), (member) => {
    if (!member.bounds && elementOf2(member.type)?.kind === "void") return void 0;
    const obstacle = obstacleToMember(member, context, entered);
    return obstacle && skip(obstacle.reason, type, `has the member ${member.name}: ${obstacle.detail.slice(0, -1)}`);
  });
}
function obstacleToFilling(type, record2, context) {
  const { traits } = record2;
  if (traits?.abstract) return skip("abstract_record", type, "is abstract");
  if (!isNameable(record2)) return skip("non_public", type, "has no name that a test can use");
  if (traits && !traits.destructible) return skip("non_public_lifecycle", type, "has no public destructor");
  if (context.isObject(record2.name) || !isOpen(record2, context.unit)) {
    return skip("missing_fixture_strategy", type, "is not a plain struct");
  }
  if (traits && !traits.aggregate && !traits.defaultConstructible) {
    return skip("unusable_constructor", type, "has no default constructor");
  }
  if (heightOf(type, context.unit) <= Math.max(context.deepLevel, 1)) return void 0;
  return {
    reason: "unsupported_type",
    detail: `${record2.name} nests records more than ${context.deepLevel} deep.`,
    fix: `In .askeleton/config.yml: deep-level: ${heightOf(type, context.unit)}`
  };
}
var isNameable = ({ file, anonymous, access }) => file !== void 0 && !anonymous && access === "public";
function isOpen(record2, unit) {
  return record2 !== void 0 && record2.fields.every((field) => field.access === "public" && field.type.kind !== "reference") && record2.bases.every((base) => isOpen(recordOf(base, unit), unit));
}
function heightOf(type, unit) {
  if (type.kind === "array") return heightOf(type.of, unit);
  const record2 = recordOf(type, unit);
  if (!record2) return 0;
  return 1 + Math.max(0, ...membersOf2(record2, unit).map((member) => heightOf(member.type, unit)));
}
function obstacleToMember(member, context, entered) {
  const element = member.bounds && elementOf2(member.type);
  if (element) return element.kind === "void" ? void 0 : obstacleTo(element, context, entered);
  if (member.type.const && (member.bits !== void 0 || member.packed)) {
    return skip("unsupported_type", member.type, "cannot be assigned");
  }
  return obstacleTo(member.type, context, entered);
}
function isReadableMember(member, context) {
  const record2 = recordOf(member.type, context.unit);
  if (record2) return !obstacleToFilling(member.type, record2, context);
  return !obstacleToMember(member, context, /* @__PURE__ */ new Set());
}
function isObservable(declared, context) {
  const type = withoutReference(declared);
  switch (type.kind) {
    case "bool":
    case "integer":
    case "float":
    case "enum":
    case "pointer":
      return true;
    case "array":
      return Boolean(type.length) && isObservable(type.of, context);
    case "record": {
      const record2 = recordOf(type, context.unit);
      if (!record2 || !isNameable(record2)) return false;
      return membersOf2(record2, context.unit).some((member) => isObservableMember(member, context));
    }
    case "library": {
      const form = libraryForm(type);
      if (form?.form !== "fields") return form !== void 0;
      return heldTypes(form).some((held) => isObservable(held, context));
    }
    default:
      return false;
  }
}
function isObservableMember(member, context) {
  return member.union !== "mixed" && member.type.kind !== "reference" && isObservable(member.type, context);
}
function firstOf(items, judge) {
  for (const item of items) {
    const obstacle = judge(item);
    if (obstacle) return obstacle;
  }
  return void 0;
}

// src/values/shape.ts
var FULLY_LISTED_LENGTH = 16;
function shapeOf(declared, context) {
  const type = withoutReference(declared);
  return obstacleTo(type, context) ?? build(type, { context, path: [], links: 0 });
}
function partialShapeOf(recordName, context) {
  return recordShape({ kind: "record", name: recordName }, { context, path: [], links: 0 });
}
function bufferShape(element, context) {
  const obstacle = element.kind === "void" ? void 0 : obstacleTo(element, context);
  return obstacle ?? buffer({ kind: "pointer", to: element }, element, { context, path: [], links: 0 });
}
function canSnapshot(recordName, context) {
  const record2 = context.unit.records.get(recordName);
  if (!record2 || !isNameable(record2)) return false;
  return membersOf2(record2, context.unit).some(
    (member) => !member.union && isObservableMember(member, context)
  );
}
var MAX_LINKS = 3;
function build(type, place) {
  const signature = signatureOf2(type);
  if (signature) return callback(type, signature, place);
  switch (type.kind) {
    case "bool":
      return { kind: "bool", type };
    case "integer":
      return integer2(type, type.bits);
    case "float":
      return { kind: "float", type, bits: type.name === "float" ? 32 : 64 };
    case "enum":
      return enumeration(type, place.context);
    case "pointer":
      if (!isCharacter(type.to)) return pointer(type, type.to, place);
      return { kind: "text", type, binary: false, nullable: true, wide: isWideCharacter(type.to) };
    case "array":
      return array(type, place);
    case "record":
      return recordShape(type, place);
    case "library":
      return library2(type, place);
    default:
      return NOTHING;
  }
}
function integer2(type, bits) {
  const span = 1n << BigInt(type.signed ? bits - 1 : bits);
  const character = isPlainChar(type) && bits === type.bits;
  return { kind: "integer", type, min: type.signed ? -span : 0n, max: span - 1n, character };
}
function enumeration(type, context) {
  const declared = context.unit.enums.get(type.name);
  if (!declared?.enumerators.length) return { kind: "integer", type, min: 0n, max: 127n, character: false };
  const named = isNameable(declared);
  const enumerators = declared.enumerators.map(({ name: name2, value }) => ({
    name: named ? name2 : `${value}`,
    value
  }));
  return { kind: "enum", type, enumerators, flags: named && areFlags(enumerators) };
}
function areFlags(enumerators) {
  const values = [...new Set(enumerators.map(({ value }) => value))].filter((value) => value !== 0n);
  const bits = values.filter(isSingleBit);
  const all = bits.reduce((union, bit) => union | bit, 0n);
  const isCount2 = values.every((value) => value <= values.length);
  return bits.length >= 3 && bits.length * 2 > values.length && !isCount2 && values.every((v) => (v & ~all) === 0n);
}
function linked(type, place) {
  const isLeaf = !["record", "library", "pointer", "array"].includes(type.kind) || place.path.length === 0;
  const isFar = place.links >= Math.min(place.context.deepLevel, MAX_LINKS);
  if (!isLeaf && isFar && holdsRecord(type)) return void 0;
  const shape = build(type, { ...place, links: place.links + (isLeaf ? 0 : 1) });
  return shape.kind === "text" && shape.nullable ? { ...shape, nullable: false } : shape;
}
var holdsRecord = (type) => typesWithin(type).some((part) => part.kind === "record");
function pointer(type, to, place) {
  const of = linked(to, place);
  return { kind: "optional", type, of: of ?? NOTHING, pointer: true, alwaysEmpty: !of };
}
function list(type, element, place) {
  const of = linked(element, place);
  return of ? { kind: "list", type, of, unique: false } : { kind: "list", type, of: NOTHING, unique: false, length: 0 };
}
function fixedList(type, element, length, place) {
  const size = length > FULLY_LISTED_LENGTH ? { maxLength: length } : { length };
  return { kind: "list", type, of: build(element, place), unique: false, ...size };
}
function array(type, place) {
  const { of, length = 0 } = type;
  if (!isCharacter(of)) return fixedList(type, of, length, place);
  const wide = isWideCharacter(of);
  const binary2 = !wide && !isPlainChar(of);
  return { kind: "text", type, binary: binary2, nullable: false, wide, maxLength: binary2 ? length : length - 1 };
}
function buffer(type, element, place) {
  const limits = type.kind === "array" ? { nullable: false, maxLength: type.length } : { nullable: true };
  const isStdByte = element.kind === "library" && element.name === "std::byte";
  if (!isCharacter(element) && !isStdByte && element.kind !== "void")
    return { ...list(type, element, place), ...limits };
  return { kind: "text", type, binary: true, wide: isWideCharacter(element), ...limits };
}
function callback(type, signature, place) {
  const isBlock = (part) => part?.kind === "pointer" && part.to.kind === "void" && !part.to.const;
  const { returns, parameters } = signature;
  if (isBlock(returns) && parameters.some((parameter) => parameter.kind === "integer")) {
    return { kind: "callback", type, memory: parameters.filter(isBlock).length > 1 ? "realloc" : "malloc" };
  }
  if (returns.kind === "void")
    return { kind: "callback", type, memory: parameters.some(isBlock) ? "free" : void 0 };
  const result = withoutReference(returns);
  return {
    kind: "callback",
    type,
    returns: obstacleTo(result, place.context) ? void 0 : linked(result, place)
  };
}
function library2(type, place) {
  const form = libraryForm(type);
  const field = ({ name: name2, type: part, range }) => ({
    name: name2,
    shape: range ? { kind: "integer", type: part, min: range[0], max: range[1], character: false } : build(part, place)
  });
  switch (form?.form) {
    case "text":
      return { kind: "text", type, binary: form.binary, nullable: false, wide: form.wide };
    case "number":
      return { ...build(form.of, place), type };
    case "list":
      if (form.length !== void 0) return fixedList(type, form.of, form.length, place);
      return { ...list(type, form.of, place), unique: form.unique, keyed: form.keyed };
    case "optional":
      return { kind: "optional", type, of: build(form.of, place) };
    case "pointer":
      return pointer(type, form.of, place);
    case "variant":
      return { kind: "variant", type, alternatives: form.alternatives.map((part) => build(part, place)) };
    case "fields":
      return { kind: "fields", type, fields: form.members.map(field) };
    default:
      return NOTHING;
  }
}
function recordShape(type, outer) {
  const { context } = outer;
  const record2 = recordOf(type, context.unit);
  const members = record2 ? membersOf2(record2, context.unit) : [];
  const readable = members.filter((member) => isReadableMember(member, context));
  const place = { ...outer, path: [...outer.path, type.name] };
  const fields = readable.map((member) => ({ name: member.name, shape: memberShape(member, place) }));
  return {
    kind: "fields",
    type,
    fields,
    guessed: readable.length < members.length || hidesInvariant(members)
  };
}
function memberShape(member, place) {
  const { type, bits, bounds } = member;
  const element = elementOf2(type);
  if (bounds && element) return withinBounds(buffer(type, element, place), bounds);
  if (bits !== void 0 && type.kind === "integer") return integer2(type, bits);
  const shape = build(type, place);
  if (shape.kind === "enum" && bits !== void 0) {
    const fitting = shape.enumerators.filter(({ value }) => value < 1n << BigInt(bits));
    return fitting.length > 0 ? { ...shape, enumerators: fitting } : shape;
  }
  const pointsBack = /^(prev|previous|parent|owner)$/.test(snakeCased(member.name));
  return pointsBack && shape.kind === "optional" && shape.pointer ? { ...shape, of: NOTHING, alwaysEmpty: true } : shape;
}
function withinBounds(shape, bounds) {
  if (shape.kind !== "text" && shape.kind !== "list") return shape;
  const limits = bounds.map(
    ({ type }) => type.kind === "integer" && type.bits <= 16 ? 2 ** (type.bits - 1) - 1 : Infinity
  );
  const maxLength = Math.min(shape.maxLength ?? Infinity, ...limits);
  return Number.isFinite(maxLength) ? { ...shape, maxLength } : shape;
}
var CURSOR_NAME = /(^|_)(head|tail|top|pos|position|offset|index|idx|cursor)$/;
function hidesInvariant(members) {
  const isLoosePointer = ({ type, bounds }) => type.kind === "pointer" && !bounds && type.to.kind !== "function" && !(isPlainChar(type.to) && type.to.const);
  const hasCursor = members.some(({ name: name2 }) => CURSOR_NAME.test(snakeCased(name2)));
  return members.some(
    (member) => member.union === "mixed" || isLoosePointer(member) || hasCursor && elementOf2(member.type)
  );
}

// src/values/describe.ts
function describeTypes(types, context) {
  const { unit } = context;
  const enums = /* @__PURE__ */ new Map();
  const structs = /* @__PURE__ */ new Map();
  const headers2 = /* @__PURE__ */ new Set();
  const entered = /* @__PURE__ */ new Set();
  const pending = types.flatMap(typesWithin);
  for (const type of pending) {
    const form = type.kind === "library" ? libraryForm(type) : void 0;
    if (form) headers2.add(form.header);
    if (form?.form === "fields" && form.cName) {
      const members = form.members.map(({ name: name2, type: type2 }) => ({ macro: "MEMBER", name: name2, type: type2 }));
      structs.set(form.cName, { keyword: "struct", members });
    }
    const declared = type.kind === "enum" ? unit.enums.get(type.name) : void 0;
    if (declared && isNameable(declared) && declared.enumerators.length > 0)
      enums.set(declared.name, describeEnum(declared));
    const record2 = recordOf(type, unit);
    if (record2 && isNameable(record2) && !entered.has(record2)) {
      entered.add(record2);
      const all = membersOf2(record2, unit);
      const members = all.flatMap((member) => describeMember(member, context));
      if (members.length > 0) structs.set(record2.name, { keyword: record2.keyword, members });
      pending.push(...all.flatMap((member) => typesWithin(member.type)));
    }
  }
  return { enums, structs, systemIncludes: [...headers2].sort() };
}
function describeEnum({ enumerators }) {
  return {
    enumerators: enumerators.map(({ qualifiedName }) => qualifiedName),
    areFlags: areFlags(enumerators)
  };
}
function describeMember(member, context) {
  const { name: name2, type, bounds: [length, capacity] = [] } = member;
  const readable = isReadableMember(member, context);
  if (!length) {
    const macro2 = macroFor(member, readable, isObservableMember(member, context));
    return macro2 ? [{ macro: macro2, name: name2, type }] : [];
  }
  const buffer2 = {
    macro: readable ? "BUFFER" : "OUTPUT_BUFFER",
    name: name2,
    type,
    length: length.name
  };
  if (!capacity) return [buffer2];
  return [
    buffer2,
    { macro: "CAPACITY", name: capacity.name, type: capacity.type, buffer: name2, length: length.name }
  ];
}
function macroFor(member, readable, observable) {
  if (member.bits !== void 0) return readable ? "BIT_FIELD" : void 0;
  if (member.packed) return readable ? "PACKED" : void 0;
  const isLimit = member.type.kind === "pointer" && /(^|_)(end|limit)$/.test(snakeCased(member.name));
  if (!observable || isLimit) return readable ? "INPUT" : void 0;
  if (member.union) return readable ? "UNION_MEMBER" : void 0;
  return readable ? "MEMBER" : "OUTPUT";
}

// src/render/c-declarations.ts
function declareTypes(unit, used, complete, isVisible) {
  const forward = /* @__PURE__ */ new Set();
  const enums = /* @__PURE__ */ new Map();
  const aliases = /* @__PURE__ */ new Set();
  const bodies = [];
  const defined = [];
  const entered = /* @__PURE__ */ new Set();
  const mention = (type) => {
    for (const part of typesWithin(type)) {
      const alias = unit.aliases.get(part.alias ?? "");
      if (alias && !isVisible(alias.file) && !aliases.has(alias.name)) {
        aliases.add(alias.name);
        mention(alias.type);
      }
      const declared = part.kind === "enum" ? unit.enums.get(part.name) : void 0;
      if (declared && !declared.anonymous && !isVisible(declared.file))
        enums.set(declared.name, enumDefinition(declared));
      const record2 = part.kind === "record" ? unit.records.get(part.name) : void 0;
      const isDeclared = record2?.file && isVisible(record2.file) || alias && isVisible(alias.file);
      if (record2 && !record2.anonymous && !isDeclared) forward.add(`${headOf(record2)};`);
    }
  };
  const define = (record2) => {
    if (!record2?.file || entered.has(record2.name) || isVisible(record2.file)) return;
    entered.add(record2.name);
    for (const { type } of record2.fields) {
      mention(type);
      define(containedRecord(type, unit));
    }
    if (record2.anonymous) return;
    forward.add(`${headOf(record2)};`);
    bodies.push(`${recordDefinition(record2, unit)};`);
    defined.push(record2);
  };
  used.forEach(mention);
  for (const name2 of [...complete].sort()) define(unit.records.get(name2));
  const typedefs = [...unit.aliases.values()].filter(({ name: name2, type }) => aliases.has(name2) && !namesItself(name2, type)).map(
    ({ name: name2, type }) => `typedef ${spellMember({ ...type, alias: type.alias === name2 ? void 0 : type.alias }, name2, unit)};`
  );
  return { lines: [...[...forward].sort(), ...[...enums.values()].sort(), ...typedefs, ...bodies], defined };
}
var namesItself = (alias, type) => (type.kind === "record" || type.kind === "enum") && type.name.replace(/^\w+ /, "") === alias;
var headOf = ({ keyword, name: name2 }) => name2.includes(" ") ? name2 : `${keyword} ${name2}`;
function containedRecord(type, unit) {
  if (type.kind === "array") return containedRecord(type.of, unit);
  return type.kind === "record" ? unit.records.get(type.name) : void 0;
}
function enumDefinition({ name: name2, enumerators }) {
  const lines = enumerators.map((enumerator) => `  ${enumerator.name} = ${enumerator.value},`);
  return [`enum ${name2.replace(/^enum /, "")} {`, ...lines, "};"].join("\n");
}
function recordDefinition(record2, unit) {
  const members = record2.fields.map(({ name: name2, type, bits }) => {
    const member = `${spellMember({ ...type, const: false }, name2, unit)}${bits === void 0 ? "" : ` : ${bits}`};`;
    return member.replace(/^/gm, "  ");
  });
  const head = record2.anonymous ? record2.keyword : headOf(record2);
  return [`${head} {`, ...members, record2.packed ? "} __attribute__((packed))" : "}"].join("\n");
}
function spellMember(type, name2, unit) {
  const inline = (part) => {
    if (part.alias) return part;
    if (part.kind === "array") return { ...part, of: inline(part.of) };
    const record2 = part.kind === "record" ? unit.records.get(part.name) : void 0;
    if (record2?.anonymous) return { kind: "unknown", name: recordDefinition(record2, unit) };
    if (part.kind === "enum" && unit.enums.get(part.name)?.anonymous) return { kind: "unknown", name: "int" };
    const nameless = (each) => each.kind === "record" && !!unit.records.get(each.name)?.anonymous;
    return part.kind === "pointer" && typesWithin(part).some(nameless) ? { kind: "pointer", to: { kind: "void" } } : part;
  };
  return spell(inline(type), name2);
}

// src/render/descriptions.ts
var LINE_WIDTH = 100;
function cppDescriptions({ enums, structs }, unit) {
  const ofEnums = [...enums].map(
    ([name2, described]) => block(`ASKELETON_ENUM(${nameOf("enum", name2, unit)})`, enumLines(described))
  );
  const ofStructs = [...structs].map(
    ([name2, { keyword, members }]) => block(`ASKELETON_STRUCT(${nameOf(keyword, name2, unit)})`, members.map(memberLine))
  );
  return [...ofEnums, ...ofStructs].sort();
}
function block(head, lines) {
  return [`${head} {`, ...lines.map((line) => `  ${line}`), "}"].join("\n");
}
function nameOf(keyword, name2, unit) {
  const isShadowed = unit.globals.has(name2) || unit.callables.some((callable) => callable.qualifiedName === name2);
  return isShadowed ? `${keyword} ${name2}` : name2;
}
function enumLines({ enumerators, areFlags: areFlags2 }) {
  const macro2 = areFlags2 ? "ASKELETON_FLAGS" : "ASKELETON_ENUMERATORS";
  const line = `${macro2}(${enumerators.join(", ")});`;
  return line.length <= LINE_WIDTH ? [line] : `${macro2}(
    ${enumerators.join(",\n    ")});`.split("\n");
}
function memberLine(member) {
  const parts2 = [member.name];
  if ("buffer" in member) parts2.push(member.buffer);
  if ("length" in member) parts2.push(member.length);
  return `ASKELETON_${member.macro}(${parts2.join(", ")});`;
}

// src/render/needs.ts
function needsOf(operations, context) {
  const planned = operations.flatMap((operation) => operation.arguments);
  const byName2 = (items) => uniqueBy(items, ({ name: name2 }) => name2).sort((a, b) => a.name < b.name ? -1 : 1);
  const stubs = byName2(operations.flatMap(({ form }) => form.kind === "stub" ? [form.stub] : []));
  const used = new Set(operations.map(({ callable }) => callable?.id));
  const valued = operations.flatMap((operation) => valuedTypes(operation, context));
  const made = operations.flatMap(
    ({ result }) => result.object?.holding === "value" ? [result.object.class] : []
  );
  const named = [
    ...planned.flatMap((argument) => [
      argument.type,
      ..."held" in argument && typeof argument.held === "object" ? [argument.held] : []
    ]),
    ...operations.map(({ result }) => result.type),
    ...made.map((name2) => ({ kind: "record", name: name2 })),
    ...valued
  ];
  const passedByValue = planned.flatMap(({ type }) => type.kind === "record" ? [type.name] : []);
  const includes = [
    ...planned.some(({ role }) => role === "stream") ? ["sstream"] : [],
    ...planned.some((argument) => argument.role === "object" && /unique|shared/.test(argument.pass)) ? ["memory"] : [],
    ...stubs.length > 0 ? ["string"] : [],
    ...context.unit.language === "c++" ? ["utility"] : []
  ];
  return {
    callables: context.unit.callables.filter(({ id }) => used.has(id)),
    globals: byName2(planned.flatMap((argument) => argument.role === "global" ? [argument.global] : [])),
    stubs,
    named,
    valued,
    declared: unique([...made, ...passedByValue]),
    systemIncludes: includes
  };
}
function valuedTypes({ arguments: planned, result, form }, context) {
  const types = planned.flatMap((argument) => {
    if (argument.role === "buffer" || argument.role === "out-buffer") return [argument.element];
    if (argument.role === "value" || argument.role === "out" || argument.role === "member")
      return [argument.held];
    if (argument.role === "global") return [argument.type];
    return isSnapshot(form) && argument.role === "object" ? [{ kind: "record", name: argument.class }] : [];
  });
  const returned = withoutReference(result.type);
  const isAddress = returned.kind === "pointer" && !result.pointee && result.countedBy === void 0;
  const holdsObject = typesWithin(returned).some((part) => part !== returned && context.classOfValue(part));
  return result.observed && !isAddress && !holdsObject ? [...types, returned] : types;
}

// src/render/reach.ts
var RUNTIME_NAMES = new Set(
  "in in_buffer out_buffer in_file in_path read_into expect snapshot view contents file_contents calls_to bridge".split(
    " "
  )
);
var isIncludable = (file) => !isSource(file);
var headersOf = (unit) => unit.includes.filter(isIncludable);
var ownIncludesOf = (unit) => isIncludable(unit.file) ? headersOf(unit) : [unit.file];
async function chooseReach(project, unit) {
  if (unit.language === "c++") return "headers";
  const declared = unit.callables.filter((callable) => callable.header && !callable.internal);
  const sized = [...unit.records.values()].filter(
    ({ file, traits, anonymous }) => file && traits && !anonymous && (file !== unit.file || isIncludable(file))
  );
  const probe = [
    'extern "C" {',
    ...headersOf(unit).map((header) => `#include "${header}"`),
    "}",
    `namespace probe { ${declared.map(({ name: name2 }) => `using ::${name2};`).join(" ")} }`,
    ...sized.map(({ name: name2, traits }) => `static_assert(sizeof(${name2}) == ${traits?.size}, "");`)
  ].join("\n");
  const flags2 = [
    ...testFlags(project.commandFor(unit.file)),
    "-iquote",
    project.root,
    "-w",
    "-fsyntax-only",
    "-x",
    "c++",
    "-"
  ];
  const { ok } = await runCompiler(project.toolchain, "c++", flags2, { input: probe });
  return ok ? "headers" : "declarations";
}
function isBridged(unit, entity) {
  const inHeader = "definition" in entity && !!entity.definition && isIncludable(entity.definition.file);
  return unit.language === "c" && (entity.internal || inHeader || CPP_KEYWORDS.has(entity.name));
}
var bridgedName = ({ name: name2 }) => CPP_KEYWORDS.has(name2) ? `${name2}_` : name2;
function namesFor(unit, direct = false) {
  const byName2 = groupedBy(unit.callables, ({ qualifiedName }) => qualifiedName);
  const nameOf5 = (entity, name2) => {
    if (direct) return name2;
    if (isBridged(unit, entity)) return `bridge::${bridgedName(entity)}`;
    return RUNTIME_NAMES.has(name2.replace(/::.*/, "")) ? `::${name2}` : name2;
  };
  return {
    unit,
    ofFunction: (callable) => nameOf5(callable, callable.hiddenFriend ? callable.name : callable.qualifiedName),
    ofGlobal: (global) => nameOf5(global, global.name),
    rivalsOf: (callable) => (byName2.get(callable.qualifiedName) ?? []).filter((other) => other.id !== callable.id)
  };
}

// src/render/fixture.ts
var C_ONLY_HEADER = /^(stdatomic|stdnoreturn|stdalign|stdbool|threads|complex|tgmath|iso646)\.h$/;
var systemIncludesOf = (unit) => unit.systemIncludes.filter((header) => !C_ONLY_HEADER.test(header));
function commonFixtureData({ target, types, hooks = "" }) {
  return {
    target: { file: target.file, stem: target.stem },
    guard: `ASKELETON_${target.stem.toUpperCase().replace(/\W+/g, "_")}_FIXTURE`,
    definesMain: types.unit.definesMain,
    oracleMode: types.options.oracleMode,
    hooks
  };
}
function renderFixture(operations, context) {
  const { types, renderer } = context;
  const { unit } = types;
  const needs = needsOf(operations, types);
  const described = describeTypes(needs.valued, types.withoutHiddenRecords());
  const isC = unit.language === "c";
  const includesSource = !isC && !isIncludable(unit.file) && (context.reach === "source" || needsSource(needs, unit));
  const c = isC ? declareC(needs, context) : void 0;
  const bridged = c !== void 0 && c.bridged.length + c.sized.length > 0;
  const data = {
    ...commonFixtureData(context),
    isC,
    systemIncludes: unique([
      ...described.systemIncludes,
      ...needs.systemIncludes,
      ...c?.systemIncludes ?? [],
      ...isIncludable(unit.file) ? systemIncludesOf(unit) : []
    ]).sort(),
    includes: [
      ...includesSource ? [unit.file] : context.reach === "declarations" ? [] : headersOf(unit),
      ...unit.completions ?? []
    ],
    includesSource,
    bridgeIncludes: ownIncludesOf(unit),
    types: c?.types ?? [],
    externals: c?.externals ?? [],
    bridged: c?.bridged ?? [],
    sized: c?.sized ?? [],
    descriptions: cppDescriptions(described, unit),
    stubs: needs.stubs.map((stub) => stubData(stub, types))
  };
  return {
    header: renderer.render("test/fixture.hpp", data),
    bridge: bridged ? renderer.render("test/bridge.c", data) : void 0,
    codeIn: bridged ? "bridge" : includesSource || isIncludable(unit.file) ? "test" : "source"
  };
}
function needsSource({ callables, globals, named, stubs }, unit) {
  const inSource = (file) => file !== void 0 && !isIncludable(file);
  const isPrivate = (type) => inSource(unit.aliases.get(type.alias ?? "")?.file) || type.kind === "enum" && inSource(unit.enums.get(type.name)?.file) || type.kind === "record" && inSource(unit.records.get(type.name)?.file);
  return callables.some(
    ({ header, template, definition }) => !header || template && inSource(definition?.file)
  ) || globals.some(({ header }) => !header) || stubs.some(({ base }) => inSource(unit.records.get(base)?.file)) || named.flatMap(typesWithin).some(isPrivate);
}
function declareC(needs, { types, reach }) {
  const { unit } = types;
  const isVisible = (file) => reach === "headers" && file !== void 0 && isIncludable(file);
  const entities = [
    ...needs.callables.map((callable) => ({ entity: callable, type: functionTypeOf(callable) })),
    ...needs.globals.map((global) => ({ entity: global, type: global.type }))
  ];
  const bridged = entities.filter(({ entity }) => isBridged(unit, entity));
  const externals = entities.filter(({ entity }) => !isBridged(unit, entity) && !isVisible(entity.header));
  const used = [...needs.named, ...[...bridged, ...externals].map(({ type }) => type)];
  const complete = /* @__PURE__ */ new Set([
    ...needs.declared,
    ...describedRecords(needs.valued, types.withoutHiddenRecords().unit)
  ]);
  const { lines, defined } = declareTypes(unit, used, complete, isVisible);
  const declaresAnything = lines.length + bridged.length + externals.length > 0;
  return {
    systemIncludes: declaresAnything ? systemIncludesOf(unit) : [],
    types: lines,
    externals: externals.map(
      ({ entity, type }) => `${type.kind === "function" ? "" : "extern "}${spell(type, entity.name)};`
    ),
    bridged: bridged.map(({ entity, type }) => ({
      name: entity.name,
      declaration: spell({ kind: "reference", to: type, rvalue: false }, bridgedName(entity))
    })),
    sized: defined.filter(isSameInC).map(({ name: name2 }) => ({ name: name2, id: name2.replace(/\W+/g, "_") }))
  };
}
var isSameInC = ({ name: name2 }) => !name2.endsWith("_");
function functionTypeOf({ returns, parameters, variadic }) {
  return { kind: "function", returns, parameters: parameters.map(({ type }) => type), variadic };
}
function describedRecords(types, unit) {
  const names = /* @__PURE__ */ new Set();
  const pending = types.flatMap(typesWithin);
  for (const type of pending) {
    const record2 = type.kind === "record" && !names.has(type.name) ? unit.records.get(type.name) : void 0;
    if (!record2?.file) continue;
    names.add(record2.name);
    pending.push(...record2.fields.flatMap((field) => typesWithin(field.type)));
  }
  return names;
}
function stubData({ name: name2, base, overrides }, types) {
  const methods = overrides.map(({ method, member }) => {
    const parameters = method.parameters.map(({ type }) => spell(type)).join(", ");
    const qualifiers = [method.const && "const", method.refQualifier, method.noexcept && "noexcept"].filter(
      Boolean
    );
    const held = withoutConst(withoutReference(method.returns));
    const traits = held.kind === "record" ? types.unit.records.get(held.name)?.traits : void 0;
    const storable = !isSkip(shapeOf(held, types)) || held.kind !== "record" || traits?.defaultConstructible;
    const moves = method.returns.kind !== "reference" && held.kind === "library" && held.name === "std::unique_ptr";
    return {
      name: method.name,
      declaration: [spell(method.returns, `${method.name}(${parameters})`), ...qualifiers].join(" "),
      member: member && storable ? spell(held, member) : "",
      result: member && storable ? moves ? `std::move(${member})` : member : "",
      isUncallable: member !== void 0 && !storable
    };
  });
  return { name: name2, base, methods };
}

// src/explore/explorer/sites.ts
import { readFileSync as readFileSync10 } from "node:fs";
import { relative as relative7 } from "node:path";
async function symbolsOf3(...files) {
  return (await listSymbols(files, ["-S", "--defined-only"])).filter(({ size }) => size > 0);
}
async function placesOf(executable, addresses, root, files) {
  const input = addresses.map((address) => `${(address - 1).toString(16)}
`).join("");
  const { stdout, code } = await asJob(() => runProcess("addr2line", ["-e", executable], { input }));
  if (code === 127)
    throw new UserError("addr2line is missing.", "Install it with `sudo apt-get install binutils`.");
  const names = /* @__PURE__ */ new Map();
  const places = /* @__PURE__ */ new Map();
  stdout.split("\n").forEach((answer, index) => {
    const [, path = "", line = "0"] = /^(\/.*):(\d+)/.exec(answer) ?? [];
    if (!names.has(path))
      names.set(path, path && files(relative7(root, path)) ? relative7(root, path) : void 0);
    const [file, address] = [names.get(path), addresses[index]];
    if (file && address !== void 0 && line !== "0") places.set(address, { file, line: Number(line) });
  });
  return places;
}
function callSitesOf(executable, targets) {
  const bytes = readFileSync10(executable);
  const sites = [];
  for (const { offset, address, size } of codeSegmentsOf(bytes)) {
    if (process.arch === "arm64") {
      for (let at2 = 0; at2 + 4 <= size; at2 += 4) {
        const word = bytes.readInt32LE(offset + at2);
        if (word >>> 26 === 37 && targets.has(address + at2 + (word << 6 >> 4)))
          sites.push(address + at2 + 4);
      }
      continue;
    }
    for (let at2 = bytes.indexOf(232, offset); at2 >= 0 && at2 + 5 <= offset + size; at2 = bytes.indexOf(232, at2 + 1)) {
      const next = address + at2 - offset + 5;
      if (targets.has(next + bytes.readInt32LE(at2 + 1))) sites.push(next);
    }
  }
  return sites;
}
function codeSegmentsOf(bytes) {
  const word = (at2) => Number(bytes.readBigUInt64LE(at2));
  const headers2 = Array.from(
    { length: bytes.readUInt16LE(56) },
    (_, index) => word(32) + index * bytes.readUInt16LE(54)
  );
  return headers2.filter((at2) => bytes.readUInt32LE(at2) === 1 && bytes.readUInt32LE(at2 + 4) & 1).map((at2) => ({ offset: word(at2 + 8), address: word(at2 + 16), size: word(at2 + 32) }));
}

// src/explore/explorer/layout.ts
var isVariable = ({ type, name: name2 }) => "bBdDuVC".includes(type) && !/^(__odr_asan|__asan|_ZT[VISTC]|DW\.ref)/.test(name2);
async function inspectExplorer(executable, objects, project, unit) {
  const projectFiles = /* @__PURE__ */ new Set([...unit.files, ...project.sources, ...project.headers]);
  const root = rootWithinObjects(project.toolchain, project.root);
  const locate = (addresses) => placesOf(executable, addresses, root, (file) => projectFiles.has(file));
  const [symbols, ofObjects] = await Promise.all([symbolsOf3(executable), symbolsOf3(...objects)]);
  const callsTo = (hook) => callSitesOf(
    executable,
    new Set(symbols.filter(({ name: name2 }) => hook.test(name2)).map(({ address }) => address))
  );
  const sites = await locate(callsTo(/^__sanitizer_cov_trace_/));
  const blocks = callsTo(/^__sanitizer_cov_trace_pc$/).filter((address) => sites.has(address));
  const variables = new Set(ofObjects.filter(isVariable).map(({ name: name2 }) => name2));
  const globals = symbols.filter((symbol) => isVariable(symbol) && variables.has(symbol.name));
  const tables = {
    globals: globals.map(({ address, size }) => `${address.toString(16)} ${size.toString(16)}
`).join(""),
    sites: [...sites.keys()].map((address) => `${address.toString(16)}
`).join("")
  };
  return { sites, blocks, locate, tables };
}

// src/render/dialect.ts
var ZEROS = {
  bool: "0",
  integer: "0",
  float: "0",
  enum: "0",
  pointer: "NULL"
};
var DIALECTS = {
  "c++": {
    language: "c++",
    null: "nullptr",
    auto: "auto",
    bound: "auto&&",
    zeroed: (type, name2) => `${spell(type, name2)}{};`,
    cast: (type, expression) => `static_cast<${spell(type)}>(${expression})`
  },
  c: {
    language: "c",
    null: "NULL",
    auto: "__auto_type",
    bound: "__auto_type",
    zeroed: (type, name2) => `${spell(type, name2)} = ${ZEROS[type.kind] ?? "{0}"};`,
    cast: (type, expression) => `(${spell(type)})${expression}`
  }
};
var cppBuffer = (name2, code) => ({
  lines: [`auto ${name2} = ${code};`],
  data: `${name2}.data()`,
  size: `${name2}.size()`
});
function caseInputs(keyOf2) {
  const key = (index) => JSON.stringify(keyOf2(index));
  const value = (index, type) => `in<${spell({ ...type, const: false })}>(${key(index)})`;
  return {
    value,
    variable: (index, type, name2) => type.kind === "array" ? [`${spell({ ...type, const: false }, name2)}{};`, `read_into(${key(index)}, ${name2});`] : [`${type.const ? "const " : ""}auto ${name2} = ${value(index, type)};`],
    buffer: (index, { element }, name2) => cppBuffer(name2, `in_buffer<${spell(element)}>(${key(index)})`),
    outBuffer: (element, name2, size) => cppBuffer(name2, `out_buffer<${spell({ ...element, const: false })}>(${size})`),
    file: (index, name2) => [`FILE* ${name2} = in_file(${key(index)});`],
    path: (index, name2) => [`const char* ${name2} = in_path(${key(index)});`]
  };
}

// src/render/site.ts
function pointerTo({ name: name2, holding }) {
  return holding === "pointer" ? name2 : holding === "smart" ? `${name2}.get()` : `&${name2}`;
}
var isIndirect = ({ holding }) => holding === "pointer" || holding === "smart";
var valueOf = (object) => isIndirect(object) ? `*${object.name}` : object.name;

// src/render/arguments.ts
function argumentsCode(operation, site) {
  const buffers = /* @__PURE__ */ new Map();
  const codes = [];
  const order = sortedBy(operation.arguments.entries(), ([, argument]) => rankOf(argument));
  for (const [index, argument] of order) {
    const given = site.isGiven(index);
    const exact = needsExactType(operation, index, site);
    const absent = nullFor(argument, site, exact);
    if (given === false) {
      codes[index] = { lines: [], passed: argument.role === "global" ? void 0 : absent };
      if (argument.role === "global") codes[index].observed = site.names.ofGlobal(argument.global);
      continue;
    }
    const code = argumentCode(argument, index, { site, buffers, exact });
    if (given !== true && argument.role === "global")
      code.lines = code.lines.map((line) => `if (${given}) ${line}`);
    else if (given !== true) code.passed = `${given} ? ${code.passed} : ${absent}`;
    codes[index] = code;
  }
  return { codes, lines: order.flatMap(([index]) => codes[index]?.lines ?? []) };
}
function rankOf(argument) {
  if (argument.role === "length") return 2;
  return argument.role === "out-buffer" && argument.sizedLike !== void 0 ? 1 : 0;
}
var nullFor = ({ type }, { dialect }, exact) => exact ? dialect.cast(type, dialect.null) : dialect.null;
function needsExactType(operation, index, site) {
  const { callable } = operation;
  const position = index - (hasReceiver(callable) ? 1 : 0);
  const own = callable?.parameters[position]?.type;
  if (!callable || !own) return callable?.variadic ?? false;
  const typeOf = (type) => spellResolved(withoutConst(type));
  return site.names.rivalsOf(callable).some((rival) => {
    const other = rival.parameters[position]?.type;
    return other !== void 0 && typeOf(other) !== typeOf(own);
  });
}
function argumentCode(argument, index, around) {
  const { site, buffers, exact } = around;
  const { dialect, inputs: inputs2 } = site;
  const name2 = site.variable(index);
  switch (argument.role) {
    case "value":
      return valueCode(argument, index, name2, site);
    case "out":
    case "made":
      return {
        lines: [dialect.zeroed(argument.held, name2)],
        passed: passedAs(argument.pass, name2),
        observed: name2
      };
    case "buffer":
    case "out-buffer": {
      const buffer2 = argument.role === "buffer" ? inputs2.buffer(index, argument, name2) : inputs2.outBuffer(argument.element, name2, outputSize(argument, index, around));
      buffers.set(index, buffer2);
      const untyped = argument.type.kind === "pointer" && argument.type.to.kind === "void";
      return {
        lines: buffer2.lines,
        passed: exact && untyped ? dialect.cast(argument.type, buffer2.data) : buffer2.data,
        observed: name2
      };
    }
    case "length":
      return lengthCode(argument, name2, around);
    case "object":
      return { lines: [], passed: objectCode(argument, index, around) };
    case "file":
      return { lines: inputs2.file(index, name2), passed: name2, observed: `contents(${name2})` };
    case "path": {
      const passed = exact && argument.type.kind !== "pointer" ? `std::string(${name2})` : name2;
      return { lines: inputs2.path(index, name2), passed, observed: `file_contents(${name2})` };
    }
    case "stream": {
      const text = argument.shape ? `(${inputs2.value(index, { kind: "library", name: "std::string", arguments: [] })})` : "";
      return {
        lines: [`${argument.held} ${name2}${text};`],
        passed: passedAs(argument.pass, name2),
        observed: `${name2}.str()`
      };
    }
    case "fixed": {
      const code = argument.code === "nullptr" ? dialect.null : argument.code;
      if (!argument.held)
        return { lines: [], passed: exact ? dialect.cast(withoutConst(argument.type), code) : code };
      const line = code === "{}" ? dialect.zeroed(argument.held, name2) : `${spell(argument.held, name2)} = ${code};`;
      const moves = argument.type.kind === "reference" && argument.type.rvalue;
      return { lines: [line], passed: passedAs(moves ? "move" : argument.pass, name2) };
    }
    case "global": {
      const global = site.names.ofGlobal(argument.global);
      return {
        lines: argument.shape ? [`${global} = ${inputs2.value(index, argument.type)};`] : [],
        observed: global
      };
    }
    case "member":
      return { lines: [] };
  }
}
var passedAs = (pass, name2) => pass === "address" ? `&${name2}` : pass === "move" ? `std::move(${name2})` : name2;
function valueCode(argument, index, name2, { inputs: inputs2, hoists }) {
  const { held, pass } = argument;
  if (pass === "inline" && !hoists) return { lines: [], passed: inputs2.value(index, held) };
  const isOnlyRead = (pass === "variable" || pass === "address") && !argument.observed && held.kind !== "pointer";
  const lines = inputs2.variable(index, { ...held, const: isOnlyRead && isConstTarget(argument.type) }, name2);
  const moves = pass === "inline" && (held.kind === "library" || held.kind === "record");
  const observed = argument.shape?.kind === "callback" ? `calls_to(${name2})` : name2;
  return { lines, passed: passedAs(moves ? "move" : pass, name2), observed };
}
function lengthCode({ of, held, pass }, name2, { site, buffers, exact }) {
  const buffer2 = buffers.get(of);
  const counted = site.object(of)?.count;
  const size = buffer2?.size ?? counted ?? "0";
  if (held.kind === "pointer") return { lines: [], passed: `${buffer2?.data} + ${size}` };
  const hasItsType = spellResolved(held) === spellResolved(SIZE) || !site.hoists && counted !== void 0;
  const needsCast = /^\d+$/.test(size) ? exact : !hasItsType;
  const length = needsCast ? site.dialect.cast(held, size) : size;
  if (pass === "inline") return { lines: [], passed: length };
  return { lines: [`${spell(held, name2)} = ${length};`], passed: passedAs(pass, name2), observed: name2 };
}
var isConstTarget = (type) => (type.kind === "pointer" || type.kind === "reference") && !!type.to.const;
function outputSize(argument, index, { site, buffers }) {
  if (argument.shape) return site.inputs.value(index, SIZE);
  return buffers.get(argument.sizedLike ?? -1)?.size ?? String(argument.size ?? 0);
}
function objectCode(argument, index, { site, exact }) {
  const object = site.object(index);
  if (!object) return nullFor(argument, site, exact);
  const wantsConst = isConstTarget(argument.type);
  const differs = exact && (object.class !== argument.class || object.const !== wantsConst);
  const declared = withoutConst(withoutReference(argument.type));
  switch (argument.pass) {
    case "pointer":
      return differs ? site.dialect.cast(declared, pointerTo(object)) : pointerTo(object);
    case "address":
      return `&${object.name}`;
    case "move":
      return `std::move(${valueOf(object)})`;
    case "unique":
      if (object.owned) return `${spell(declared)}(${object.owned})`;
      return `std::make_unique<${object.class}>(std::move(${valueOf(object)}))`;
    case "shared":
      return `${spell(declared)}(${pointerTo(object)}, [](const void*) {})`;
    case "reference":
      if (!differs || argument.type.kind !== "reference" && object.class === argument.class)
        return valueOf(object);
      if (object.class === argument.class) return `std::as_const(${valueOf(object)})`;
      return site.dialect.cast(
        { kind: "reference", to: withoutReference(argument.type), rvalue: false },
        valueOf(object)
      );
  }
}

// src/render/statement.ts
var LONGEST_SPELLED_TYPE = 44;
var INFIX = /^([-+*/%^&|<>=!]=?|<=>|<<=?|>>=?|&&|\|\|)$/;
function statementOf(operation, site) {
  const { codes, lines } = argumentsCode(operation, site);
  const passed = codes.flatMap((code) => code.passed ?? []);
  const observed = operation.arguments.flatMap((argument, index) => {
    const expression = codes[index]?.observed;
    return argument.observed && expression ? [{ index, expression }] : [];
  });
  const { form, result } = operation;
  const declared = result.object ? { kind: "record", name: result.object.class } : result.type;
  const construct = (name2) => `${spell(declared, name2)}${passed.length > 0 ? `(${passed.join(", ")})` : "{}"};`;
  const declaration = (keep) => ({ before: lines, keep, observed });
  switch (form.kind) {
    case "zeroed":
      return declaration((name2) => [site.dialect.zeroed(declared, name2)]);
    case "filled":
      return { before: [], keep: (name2) => site.inputs.variable(0, declared, name2), observed };
    case "construct":
      return declaration((name2) => [construct(name2)]);
    case "stub":
      return declaration((name2) => [
        construct(name2),
        ...operation.arguments.flatMap(
          (argument, index) => argument.role === "member" ? [`${name2}.${argument.name} = ${site.inputs.value(index, argument.held)};`] : []
        )
      ]);
    case "expression":
    case "call": {
      const owner = form.kind === "expression" && form.owner ? [`${site.dialect.bound} ${site.variable(0)} = ${form.owner.code};`] : [];
      const expression = form.kind === "call" ? callCode(operation, passed, site) : expand(form.code, site);
      const keep = (name2) => [`${declaratorFor(result, name2, site)} = ${expression};`];
      return { before: [...owner, ...lines], expression, keep, observed };
    }
  }
}
function expand(code, site) {
  const object = site.object(0);
  if (!object) return code.replace("$owner", () => site.variable(0));
  return code.replace(
    /\$0(->)?/,
    (_, arrow) => arrow ? `${object.name}${isIndirect(object) ? "->" : "."}` : pointerTo(object)
  );
}
function declaratorFor({ type, object }, name2, site) {
  const returnsObject = object !== void 0 && object.through === void 0;
  const value = withoutReference(type);
  const spelled = spell(withoutConst(type));
  const plain2 = canBeSpelled(type, site.names.unit) && (spelled.length <= LONGEST_SPELLED_TYPE || site.dialect.language === "c");
  if (type.kind === "reference" && value.kind !== "pointer") {
    return plain2 && returnsObject && !type.rvalue ? spell(type, name2) : `${returnsObject ? "auto&&" : "const auto&"} ${name2}`;
  }
  const fixed = !returnsObject && value.kind !== "pointer";
  if (plain2) return spell({ ...value, const: fixed, volatile: false }, name2);
  return `${fixed ? "const " : ""}${site.dialect.auto} ${name2}`;
}
function canBeSpelled(type, { records, enums }) {
  return typesWithin(type).every((part) => {
    if (part.kind !== "record" && part.kind !== "enum") return part.kind !== "unknown";
    const declared = (part.kind === "record" ? records : enums).get(part.name);
    return !declared || declared.access === "public" && !declared.anonymous;
  });
}
function callCode(operation, passed, site) {
  const { callable } = operation;
  if (!callable) throw new Error(`${operation.id} calls nothing.`);
  const templateArguments = callable.template?.arguments ?? [];
  const suffix = templateArguments.length > 0 ? `<${templateArguments.join(", ")}>` : "";
  const symbol = suffix ? void 0 : /^operator\s*([^\w\s"].*)$/.exec(callable.name)?.[1]?.replace(/\s/g, "");
  const operands = hasReceiver(callable) ? [receiverCode(operation, callable, at(passed, 0), site), ...passed.slice(1)] : passed;
  const written = symbol && operatorCode(symbol, operands);
  if (written) return written;
  if (!hasReceiver(callable)) return `${site.names.ofFunction(callable)}${suffix}(${passed.join(", ")})`;
  const [receiver = "", ...rest] = operands;
  const member = receiver.startsWith("*") ? `${receiver.slice(1)}->` : `${receiver}.`;
  return `${member}${callable.name}${suffix && callable.name.startsWith("operator") ? " " : ""}${suffix}(${rest.join(", ")})`;
}
function receiverCode(operation, callable, passed, site) {
  const object = site.object(0);
  const receiver = at(operation.arguments, 0);
  if (!object || receiver.role !== "object" || receiver.pass === "move") return passed;
  const parameters = (of) => of.parameters.map(({ type }) => spellResolved(type)).join();
  const hidden = object.class !== callable.owner && site.names.unit.callables.some(
    (other) => other.owner === object.class && other.name === callable.name && !(other.access === "public" && callable.virtual && parameters(other) === parameters(callable))
  );
  if (hidden) return site.dialect.cast(receiver.type, valueOf(object));
  const hasMutableTwin = site.names.rivalsOf(callable).some((rival) => !rival.const && rival.parameters.length === callable.parameters.length);
  return callable.const && !object.const && hasMutableTwin ? `std::as_const(${valueOf(object)})` : valueOf(object);
}
function operatorCode(symbol, operands) {
  const [first, ...rest] = operands.map((operand) => operand.includes(" ? ") ? `(${operand})` : operand);
  if (first === void 0) return void 0;
  const postfix = first.startsWith("*") ? `(${first})` : first;
  if (symbol === "()") return `${postfix}(${rest.join(", ")})`;
  if (symbol === "[]") return `${postfix}[${rest.join(", ")}]`;
  if (symbol === "++" || symbol === "--")
    return rest.length === 0 ? `${symbol}${first}` : `${postfix}${symbol}`;
  if (rest.length === 0) return /^[-+*!~]$/.test(symbol) ? `${symbol}${first}` : void 0;
  return INFIX.test(symbol) ? `${first} ${symbol} ${rest.join()}` : void 0;
}
function resultChecks(operation, name2, site) {
  const { observed, pointee, countedBy, object } = operation.result;
  const checks = observed ? [{ key: "", expression: object?.holding === "smart" ? `${name2} != nullptr` : name2 }] : [];
  if (pointee) return [...checks, { key: ".value", expression: `*${name2}`, ifSet: true }];
  if (countedBy === void 0 || site.isGiven(countedBy) === false) return checks;
  return [
    ...checks,
    { key: ".items", expression: `view(${name2}, ${site.variable(countedBy)})`, ifSet: true }
  ];
}

// src/explore/explorer/thunks.ts
var RESULT_KEY = "r";
var argumentKey = (index) => `a${index}`;
function thunkIndexOf(file) {
  const index = /(?:^|\/)thunk-(\d+)$/.exec(file)?.[1];
  return index === void 0 ? void 0 : Number(index);
}
function renderThunks(operations, plan, renderer) {
  const names = namesFor(plan.unit);
  const indexes = new Map([...plan.classes.keys()].map((key, index) => [key, index]));
  const made = unique(operations.flatMap(({ result }) => result.object?.class ?? []));
  const taken = new Set(operations.flatMap(objectArgumentsOf).map((argument) => argument.class));
  const upcasts = made.flatMap(
    (from) => classOf(plan, from).kinds.filter(
      (to) => to !== from && taken.has(to) && plan.unit.records.get(to)?.traits && plan.unit.records.get(from)?.access !== "private"
    ).map((to) => ({ from, to, fromIndex: indexes.get(from), toIndex: indexes.get(to) }))
  );
  const thunks = operations.map((operation) => thunkLines(operation, plan, names, indexes));
  return renderer.render("explorer/thunks.cpp", { thunks, upcasts });
}
function thunkLines(operation, plan, names, classIndexes) {
  const fetched = [];
  const objects = operation.arguments.map((argument, index) => {
    if (argument.role !== "object") return void 0;
    const pointer2 = spell(classOf(plan, argument.class).pointer);
    const place = `(${index}, ${classIndexes.get(argument.class)})`;
    const name2 = `askeleton_${argumentKey(index)}`;
    fetched.push(`auto ${name2} = (${pointer2})askeleton_argument${place};`);
    const owned = `(${pointer2})askeleton_moved_argument${place}`;
    return {
      name: name2,
      class: argument.class,
      holding: "pointer",
      const: false,
      count: `askeleton_argument_count(${index})`,
      owned
    };
  });
  const site = {
    dialect: DIALECTS["c++"],
    inputs: caseInputs(argumentKey),
    names,
    hoists: true,
    variable: (index) => `askeleton_${argumentKey(index)}`,
    object: (index) => objects[index],
    isGiven(index) {
      const argument = operation.arguments[index];
      const varies = argument?.role === "global" || argument?.nullable && (argument.role !== "object" || argument.pass === "address");
      return varies ? `askeleton_is_given(${index})` : true;
    }
  };
  const statement = statementOf(operation, site);
  const result = "askeleton_result";
  const keeps = operation.result.observed || operation.result.object && operation.result.object.through === void 0;
  const checks = [
    ...resultChecks(operation, result, site).map(
      ({ key, expression, ifSet }) => `${ifSet ? `if (${result}) ` : ""}expect("${RESULT_KEY}${key}", ${expression});`
    ),
    ...statement.observed.map(({ index, expression }) => {
      const given = operation.arguments[index]?.role === "global" || site.isGiven(index);
      return `${given === true ? "" : `if (${given}) `}expect("${argumentKey(index)}", ${expression});`;
    })
  ];
  return [
    ...fetched,
    ...statement.before,
    "askeleton_call_begins();",
    ...keeps || !statement.expression ? statement.keep(result) : [`(void)(${statement.expression});`],
    "askeleton_call_ends();",
    ...checks.length > 0 ? [`if (askeleton_is_watched()) { ${checks.join(" ")} }`] : [],
    ...madeLines(operation, result, site, plan, classIndexes),
    "askeleton_run_rest();"
  ];
}
function madeLines(operation, result, site, plan, classIndexes) {
  const { object: made, countedBy } = operation.result;
  if (!made) return [];
  const name2 = made.through === void 0 ? result : site.variable(made.through);
  const record2 = plan.unit.records.get(made.class);
  const isStub = operation.form.kind === "stub";
  const owns = made.holding === "value" || made.holding === "smart";
  const flags2 = [
    owns && `(std::is_trivially_destructible_v<decltype(${name2})> ? 0 : ASKELETON_DESTROYED)`,
    made.holding === "value" && "ASKELETON_VARIABLE",
    (record2?.traits?.polymorphic || isStub) && "ASKELETON_POLYMORPHIC",
    !record2 && !isStub && "ASKELETON_HANDLE"
  ].filter(Boolean);
  const kinds = classOf(plan, made.class).kinds;
  const isTaken = [...plan.operations.values()].some(
    (other) => objectArgumentsOf(other).some(({ pass, class: key }) => pass === "unique" && kinds.includes(key))
  );
  const moves = isTaken && made.holding === "value" && (record2?.traits?.movable || isStub);
  const fields = [
    `(void*)${made.holding === "pointer" || made.holding === "smart" ? pointerTo({ ...made, name: name2 }) : `__builtin_addressof(${name2})`}`,
    classIndexes.get(made.class),
    flags2.join(" | ") || "0",
    owns ? `__builtin_addressof(${name2}), sizeof ${name2}` : "nullptr, 0",
    countedBy === void 0 ? "0" : `(size_t)${site.variable(countedBy)}`,
    moves ? `askeleton::move_to_heap<${made.class}>` : "nullptr"
  ];
  return [`askeleton_made({${fields.join(", ")}});`];
}

// src/explore/explorer/build.ts
var SUPPLIED_BY_RUNTIME = /^askeleton_/;
function commandWithoutMain(project, file, definesMain) {
  const command = project.commandFor(file);
  return definesMain ? { ...command, flags: [...command.flags, "-Dmain=askeleton_replaced_main"] } : command;
}
async function buildExplorer(request) {
  const { project, plan, operations } = request;
  const { toolchain, root } = project;
  const folder = scratchFolder("explorer");
  const write2 = (name2, text) => {
    writeFileSync4(join17(folder, name2), text);
    return join17(folder, name2);
  };
  const compileFlags = [
    ...await explorerFlags(project),
    ...wrapsNodeIterators(plan.unit) ? ["-D_GLIBCXX_DEBUG"] : []
  ];
  const source = project.commandFor(plan.unit.file);
  const fixture = renderFixture(operations, request.fixture);
  write2("fixture.hpp", fixture.header);
  const paths = [
    `-iquote${root}`,
    `-I${RUNTIME}`,
    `-I${EXPLORER}`,
    ...request.fixture.hooks ? [`-iquote${request.hooksFolder}`] : []
  ];
  const everyError = toolchain["c++"].family === "clang" ? ["-ferror-limit=0"] : [];
  const commands = [
    {
      file: write2("thunks.cpp", renderThunks(operations, plan, request.fixture.renderer)),
      language: "c++",
      flags: [...testFlags(source), ...paths, ...everyError]
    },
    ...fixture.bridge ? [{ ...source, file: write2("bridge.c", fixture.bridge), flags: [...source.flags, ...paths] }] : [],
    ...fixture.codeIn === "source" ? [commandWithoutMain(project, plan.unit.file, plan.unit.definesMain)] : []
  ];
  const [support, ...compiled2] = await Promise.all([
    explorerLinkArguments(toolchain),
    ...commands.map((command) => compileObject(toolchain, command, compileFlags))
  ]);
  const failure = compiled2.find((result) => "errors" in result);
  if (failure) return { errors: failure.errors.length > 0 ? failure.errors : [unplaced(failure.output)] };
  const own = compiled2.flatMap((result) => "object" in result ? [result.object] : []);
  const link2 = await planLink(project, own, {
    own: [source.file],
    extraFlags: compileFlags,
    runtimePrefix: SUPPLIED_BY_RUNTIME
  });
  const stubs = link2.missing.length > 0 ? [write2("stubs.c", renderStubs(request.fixture.renderer, link2.missing, request.onMissingSymbol))] : [];
  const executable = join17(folder, "explorer");
  const objects = [...own, ...link2.objects];
  const args2 = [
    ...objects,
    `-I${RUNTIME}`,
    ...stubs.flatMap((file) => ["-x", "c", file, "-x", "none"]),
    ...support,
    ...link2.libraries,
    "-o",
    executable
  ];
  const linked2 = await runCompiler(toolchain, "c++", args2);
  if (!linked2.ok) return { errors: [unplaced(linked2.stderr)] };
  const { tables, ...found } = await inspectExplorer(executable, objects, project, plan.unit);
  return {
    command: [
      ...await fixedAddresses(),
      executable,
      write2("globals", tables.globals),
      write2("sites", tables.sites)
    ],
    operations,
    ...found,
    linked: link2.sources.map(({ file }) => file),
    missing: link2.missing
  };
}
function wrapsNodeIterators({ records }) {
  return [...records.values()].some(
    ({ fields }) => fields.some(({ type }) => /^std::.*(map|set|list|tree).*iterator/i.test(spellResolved(type)))
  );
}
function unplaced(output) {
  const lines = output.trim().split("\n");
  return {
    file: "",
    line: 0,
    column: 0,
    message: lines.find((line) => /error|undefined|multiple/.test(line)) ?? lines[0] ?? "",
    context: []
  };
}

// src/model/scenario.ts
var testIndexOf = (steps) => steps.findIndex((step) => step.role === "test");
function testStepOf(steps) {
  const step = steps[testIndexOf(steps)];
  if (!step) throw new Error("A sequence has no test step.");
  return step;
}
var objectsOf = (step) => step.bindings.filter((binding) => typeof binding === "number");
function structureOf(steps) {
  return steps.map((step) => `${step.role} ${step.operation.id} ${step.bindings.join()}`).join("|");
}

// src/render/literals.ts
var ESCAPES3 = { "\n": "\\n", "	": "\\t", "\r": "\\r", '"': '\\"', "\\": "\\\\" };
var PREFIXES2 = { L: /wchar_t|wstring/, u: /char16_t|u16string/, U: /char32_t|u32string/ };
function stringLiteral(text, type) {
  const escaped = text.replace(/[^ -~]|["\\]|(?<=\?)\?/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (code > 255) return `\\U${code.toString(16).padStart(8, "0")}`;
    return ESCAPES3[character] ?? `\\${code.toString(8).padStart(3, "0")}`;
  });
  const spelled = type ? spellResolved(type) : "";
  const prefix = Object.entries(PREFIXES2).find(([, pattern]) => pattern.test(spelled))?.[0] ?? "";
  return `${prefix}"${escaped}"`;
}
function literalOf(shape, value, unit, language) {
  const inner = (part, item) => literalOf(part, item ?? null, unit, language);
  if (value === null) return language === "c" ? "NULL" : shape.type.kind === "pointer" ? "nullptr" : "{}";
  const items = itemsOf(value);
  switch (shape.kind) {
    case "bool":
      return language === "c" ? String(Number(value)) : String(value);
    case "integer":
      return integerLiteral(shape.character, value);
    case "float":
      return floatLiteral(value);
    case "enum": {
      const named = shape.type.kind === "enum" ? unit.enums.get(shape.type.name)?.enumerators : void 0;
      return named?.find((each) => each.value === value)?.qualifiedName ?? `(${spell(withoutConst(shape.type))})${value}`;
    }
    case "text":
      return textLiteral(shape.type, value);
    case "list":
      return `{${items.map((item) => inner(shape.of, item)).join(", ")}}`;
    case "fields": {
      const designates = language === "c";
      return `{${shape.fields.map((field, index) => `${designates ? `.${field.name} = ` : ""}${inner(field.shape, items[index])}`).join(", ")}}`;
    }
    case "optional":
      return inner(shape.of, items[0]);
    case "variant":
      return inner(shape.alternatives[Number(items[0])] ?? shape, items[1]);
    case "callback":
      return "{}";
  }
}
function textLiteral(type, text) {
  const literal = stringLiteral(text, type);
  if (type.kind === "library") return text.includes("\0") ? `{${literal}, ${text.length}}` : literal;
  const fits = type.kind === "array" || type.kind === "pointer" && type.to.const && isTextCharacter(type.to);
  return fits ? literal : `(${spell(withoutConst(type))})${literal}`;
}
function floatLiteral(value) {
  if (Number.isNaN(value)) return '__builtin_nan("")';
  if (!Number.isFinite(value)) return `${value < 0 ? "-" : ""}__builtin_inf()`;
  if (Object.is(value, -0)) return "-0.0";
  return Math.abs(value) >= 2 ** 24 ? value.toExponential() : String(value);
}
function integerLiteral(isCharacter2, value) {
  const character = isCharacter2 && value >= 32n && value < 127n ? String.fromCharCode(Number(value)) : void 0;
  if (character) return `'${character.replace(/['\\]/, "\\$&")}'`;
  if (value === -(1n << 63n)) return `(${value + 1n} - 1)`;
  return value >= 1n << 63n ? `${value}u` : String(value);
}
function hasLiteral(shape, depth = 0) {
  switch (shape.kind) {
    case "callback":
      return false;
    case "list":
      return (depth === 0 || shape.type.kind !== "pointer") && hasLiteral(shape.of, depth + 1);
    case "fields":
      return !shape.guessed && shape.fields.every((field) => hasLiteral(field.shape, depth + 1));
    case "optional":
      return !shape.pointer && hasLiteral(shape.of, depth + 1);
    case "variant":
      return shape.alternatives.every((part) => hasLiteral(part, depth + 1));
    case "text":
      return depth === 0 || !shape.binary || shape.type.kind === "library";
    default:
      return true;
  }
}

// src/values/inline.ts
function formatInline(shape, value, name2, inList = false) {
  if (value === null) return shape.kind === "optional" && !shape.pointer ? "()" : "nullptr";
  const parts2 = () => partsOf2(shape, value).map((part) => {
    const partName = shape.kind === "fields" ? shape.fields[part.index]?.name : name2;
    return formatInline(part.shape, part.value, partName ?? name2, true);
  }).join(",");
  switch (shape.kind) {
    case "bool":
      return String(value);
    case "integer":
      return shape.character ? formatCharacter(value, inList) : String(value);
    case "float":
      return formatFloat(value, shape.bits);
    case "enum":
      return formatEnum(shape, value);
    case "text":
      return quote(shape.wide ? toUtf8(value) : value, inList);
    case "list":
      return `{${parts2()}}`;
    case "fields":
      return `(${parts2()})`;
    case "optional":
      return shape.pointer ? parts2() : `(${parts2()})`;
    case "variant":
      return `(${String(itemsOf(value)[0])},${parts2()})`;
    case "callback":
      return formatMemoryStub(shape, value, name2.slice(name2.lastIndexOf(".") + 1)) ?? `{${parts2()}}`;
  }
}
function formatMemoryStub(shape, value, name2) {
  if (!allocates(shape)) return shape.memory && /free|dealloc|release/i.test(name2) ? "free" : void 0;
  const role = shape.memory === "realloc" || /realloc|resize/i.test(name2) ? "realloc" : "malloc";
  const [successes] = itemsOf(value);
  return successes === void 0 ? role : `${role} fails after ${String(successes)}`;
}
function parseInline(shape, spelled) {
  const text = trimBlanks(spelled);
  if (text === "nullptr") return isNullable(shape) ? null : void 0;
  switch (shape.kind) {
    case "bool":
      return parseBool(text);
    case "integer": {
      const number = shape.character ? parseCharacter2(shape, text) : parseInteger(text);
      return number === void 0 ? void 0 : numberAs(shape, number);
    }
    case "float":
      return parseFloatText(text, shape.bits);
    case "enum":
      return parseEnum(shape, text);
    case "text": {
      const content = shape.wide ? fromUtf8(unquote(text)) : unquote(text);
      return isWellQuoted(text) && fitText(shape, content) === content ? content : void 0;
    }
    case "list":
      return parseList(shape, text);
    case "fields": {
      const shapes = shape.fields.map((field) => field.shape);
      return parseEach(shapes, split2(text, "()"));
    }
    case "optional":
      return parseOptional(shape, text);
    case "variant": {
      const [index = "", ...rest] = split2(text, "()") ?? [];
      const position = Number(parseInteger(index));
      const alternative = shape.alternatives[position];
      const parsed = alternative && parseEach([alternative], rest);
      return parsed && [position, ...parsed];
    }
    case "callback":
      return parseStub(shape, text);
  }
}
function parseList(shape, text) {
  const items = split2(text, "{}");
  if (!items || items.length > (shape.maxLength ?? Infinity)) return void 0;
  return parseEach(new Array(shape.length ?? items.length).fill(shape.of), items);
}
function parseOptional(shape, text) {
  if (shape.alwaysEmpty) return void 0;
  const items = shape.pointer ? [text] : split2(text, "()");
  return items?.length === 0 ? null : parseEach([shape.of], items);
}
function parseStub(shape, text) {
  if (shape.memory === "free" && text === "free") return [];
  if (!allocates(shape)) return parseList(resultsOf(shape), text);
  const match2 = /^(?:malloc|realloc)(?: fails after (\d+))?$/.exec(text);
  if (!match2) return void 0;
  return match2[1] === void 0 ? [] : [BigInt(match2[1])];
}
function parseEach(shapes, texts) {
  if (texts?.length !== shapes.length) return void 0;
  return allDefined(shapes.map((shape, index) => parseInline(shape, texts[index] ?? "")));
}
function allDefined(values) {
  return values.includes(void 0) ? void 0 : values;
}
function split2(text, brackets) {
  if (text.length < 2 || text[0] !== brackets[0] || text.at(-1) !== brackets[1]) return void 0;
  const body2 = text.slice(1, -1);
  if (trimBlanks(body2) === "") return [];
  const items = [];
  let depth = 0;
  let start2 = 0;
  for (const { 0: token2, index } of `${body2},`.matchAll(/"(?:[^"\\]|\\.)*"|[",(){}]/gs)) {
    if (token2 === "(" || token2 === "{") depth++;
    else if (token2 === ")" || token2 === "}") depth--;
    if (depth < 0 || token2 === '"') return void 0;
    if (token2 !== "," || depth > 0) continue;
    items.push(trimBlanks(body2.slice(start2, index)));
    start2 = index + 1;
  }
  return depth === 0 && !items.includes("") ? items : void 0;
}

// src/plan/annotations.ts
var OF_PARAMETER = /^(range|values|length|factory)\s+(\w+)\s+(\S.*)$/;
var OF_CALLABLE = /^(skip|types)\b/;
var FORMS = "skip; range <parameter> <low>..<high>; values <parameter> <value>, \u2026; length <buffer> <parameter>; factory <parameter> <expression>; types <arguments>; \u2026";
function annotationOf(callable, verb, parameter) {
  const matches = callable.annotations.map((text) => OF_PARAMETER.exec(text.trim()));
  return matches.find((match2) => match2?.[1] === verb && match2[2] === parameter)?.[3];
}
var misread = (text, problem) => ({
  reason: "invalid_annotation",
  detail: `"@askeleton ${text}": ${problem}.`,
  fix: `The annotations are: ${FORMS}`
});
function faultyAnnotation(callable) {
  const has = (name2) => callable.parameters.some((parameter) => parameter.name === name2);
  for (const text of callable.annotations.map((each) => each.trim()).filter((each) => !OF_CALLABLE.test(each))) {
    const [, verb, parameter, rest] = OF_PARAMETER.exec(text) ?? [];
    if (!verb) return misread(text, "it is none that askeleton knows");
    if (!has(parameter) && !callable.owner) return misread(text, `there is no parameter ${parameter}`);
    if (has(parameter) && verb === "length" && !has(rest))
      return misread(text, `there is no parameter ${rest}`);
  }
  return void 0;
}
function withAnnotatedValues(argument, callable) {
  const { name: name2, shape } = argument;
  const [range, listed] = [annotationOf(callable, "range", name2), annotationOf(callable, "values", name2)];
  if (range === void 0 && listed === void 0) return argument;
  const text = range === void 0 ? `values ${name2} ${listed}` : `range ${name2} ${range}`;
  if (argument.role !== "value" || !shape) return misread(text, `${name2} takes no value from the case`);
  const values = valuesIn(range?.replace(/\s*\.\.\s*/, ",") ?? listed ?? "", shape);
  if (!values?.length) return misread(text, `these are not values of the type of ${name2}`);
  if (range === void 0) return { ...argument, constraint: { kind: "one-of", values } };
  const [low, high] = values;
  const isNumber = (value) => typeof value === "bigint" || typeof value === "number";
  if (values.length !== 2 || !isNumber(low) || !isNumber(high) || low > high)
    return misread(text, "a range is two numbers, the lower first");
  return { ...argument, constraint: { kind: "range", low, high } };
}
function valuesIn(text, shape) {
  return parseInline({ kind: "list", type: shape.type, of: shape, unique: false }, `{${text}}`);
}

// src/plan/buffers.ts
var OUTPUT_SIZE = { kind: "integer", type: SIZE, min: 0n, max: 4096n, character: false };
var UNSTATED_CHARACTERS = 256;
var UNSTATED_ELEMENTS = 8;
function decayed2(type) {
  return type.kind === "array" ? { kind: "pointer", to: type.const ? { ...type.of, const: true } : type.of } : type;
}
var elementOf3 = (pointer2) => pointer2.to.kind === "void" ? { ...BYTE, const: pointer2.to.const } : pointer2.to;
function planSizedBuffers(callable, context) {
  const planned = callable.parameters.map(() => void 0);
  const buffers = callable.parameters.flatMap((parameter, index) => {
    const type = decayed2(parameter.type);
    if (type.kind !== "pointer" || type.to.kind === "function") return [];
    if (context.classOfPointer(type) || context.classOfPointer(type.to)) return [];
    const shape = bufferShape(elementOf3(type), context);
    const length = isSkip(shape) ? void 0 : lengthParameterOf(callable, index);
    if (isSkip(shape) || length === void 0) return [];
    return [{ parameter, index, type, shape, length, output: isOutput(callable, index, type) }];
  });
  for (const buffer2 of [...buffers.filter((b) => !b.output), ...buffers.filter((b) => b.output)]) {
    if (planned[buffer2.index]) continue;
    const length = planned[buffer2.length];
    if (length && length.role !== "length") continue;
    const common = {
      name: buffer2.parameter.name,
      type: buffer2.type,
      element: elementOf3(buffer2.type),
      sizedLike: length?.of,
      observed: !buffer2.type.to.const
    };
    planned[buffer2.index] = buffer2.output ? { ...common, role: "out-buffer", shape: length ? void 0 : OUTPUT_SIZE } : { ...common, role: "buffer", shape: buffer2.shape };
    const parameter = callable.parameters[buffer2.length];
    if (parameter) planned[buffer2.length] ??= planLength(parameter, buffer2.index);
  }
  return planned;
}
function planLength({ name: name2, type }, of) {
  if (type.kind !== "pointer" && type.kind !== "reference" || isEndName(name2)) {
    return { name: name2, type, role: "length", of, held: withoutConst(type), pass: "inline" };
  }
  const pass = type.kind === "pointer" ? "address" : "variable";
  return { name: name2, type, role: "length", of, held: withoutConst(type.to), pass, observed: !type.to.const };
}
function planUnsizedBuffer(callable, index, context) {
  const parameter = at(callable.parameters, index);
  const type = decayed2(parameter.type);
  if (type.kind !== "pointer" || type.to.kind === "function") return void 0;
  const declared = parameter.type.kind === "array" ? parameter.type.length : void 0;
  const element = elementOf3(type);
  const use = callable.definition?.facts.parameters[index];
  const indexed = use?.indexed || parameter.type.kind === "array";
  const common = { name: parameter.name, type, element, observed: !element.const };
  if (type.to.kind === "void") return { ...common, role: "out-buffer", size: UNSTATED_CHARACTERS };
  const earlier = callable.parameters.slice(0, index);
  const receivesText = !element.const && earlier.some((other) => isTextToRead(other, element));
  const isText2 = isPlainChar(element) || isTextCharacter(element) && !use?.writtenOnly;
  if (receivesText && isText2 || isOutput(callable, index, type) && (indexed || isText2)) {
    const size = declared ?? (isCharacter(element) ? UNSTATED_CHARACTERS : UNSTATED_ELEMENTS);
    return { ...common, role: "out-buffer", size };
  }
  const shape = bufferShape(element, context);
  if (!indexed || isSkip(shape) || isCharacter(element) && declared === void 0) return void 0;
  if (shape.kind === "text") return { ...common, role: "buffer", shape };
  const length = declared ?? (element.kind === "pointer" ? void 0 : UNSTATED_ELEMENTS);
  return { ...common, role: "buffer", shape: shape.kind === "list" ? { ...shape, length } : shape };
}
function isTextToRead({ type }, character) {
  return type.kind === "pointer" && !!type.to.const && isSameType(type.to, character);
}
var isSameType = (one, other) => spellResolved(withoutConst(one)) === spellResolved(withoutConst(other));
function isOutput(callable, index, type) {
  const name2 = callable.parameters[index]?.name ?? "";
  if (type.to.const || type.to.kind === "pointer") return false;
  if (callable.definition?.facts.parameters[index]?.writtenOnly || isOutputName(name2)) return true;
  return isBufferName(name2) && (isTextCharacter(type.to) || soundsLikeFilling(callable.name));
}
var isCount = (type) => type?.kind === "integer" && type.bits > 8;
function lengthParameterOf(callable, index) {
  const { parameters } = callable;
  const pointer2 = at(parameters, index);
  const type = decayed2(pointer2.type);
  if (type.kind !== "pointer") return void 0;
  const annotated = annotationOf(callable, "length", pointer2.name);
  if (annotated !== void 0) return parameters.findIndex(({ name: name2 }) => name2 === annotated);
  const named = parameters.findIndex((other) => other !== pointer2 && isNamedAsLengthOf(pointer2, other));
  if (named >= 0) return named;
  if (isEndOf(type, parameters[index + 1])) return index + 1;
  const bound = callable.definition?.facts.parameters[index]?.boundedBy;
  if (bound !== void 0 && isCount(parameters[bound]?.type)) return bound;
  return neighbouringLength(callable, index, type);
}
function isNamedAsLengthOf(pointer2, { name: name2, type }) {
  const counts = isCount(type.kind === "pointer" || type.kind === "reference" ? type.to : type);
  const belongs = pointer2.name.length > 1 && name2.toLowerCase().includes(pointer2.name.toLowerCase());
  return counts && belongs && isLengthName(name2);
}
function isEndOf(pointer2, next) {
  return next?.type.kind === "pointer" && isEndName(next.name) && isSameType(next.type.to, pointer2.to);
}
function neighbouringLength(callable, index, { to }) {
  const { parameters } = callable;
  const use = callable.definition?.facts.parameters[index];
  const isArray = at(parameters, index).type.kind === "array";
  const isLength = (position) => {
    const other = parameters[position];
    return !!other && isCount(other.type) && isLengthName(other.name);
  };
  const isBytes = isByte(to) || to.kind === "void";
  const isOneValue = use && !use.indexed && !isBytes && (to.kind === "record" || use.writtenOnly);
  if (isOneValue && !isArray) return void 0;
  if (isLength(index + 1)) return index + 1;
  if (isTextCharacter(to) && to.const) return void 0;
  const next = parameters[index + 1];
  const hasSibling = next && decayed2(next.type).kind === "pointer";
  if (hasSibling && (use?.indexed || to.kind === "void") && isLength(index + 2)) return index + 2;
  const isTaken = index >= 2 && lengthParameterOf(callable, index - 2) === index - 1;
  return !isTaken && (use?.indexed || isArray) && isLength(index - 1) ? index - 1 : void 0;
}

// src/plan/library-types.ts
var FILE_TEXT = {
  kind: "text",
  type: C_STRING,
  binary: true,
  nullable: false,
  wide: false
};
var PATH = { role: "path", shape: { ...FILE_TEXT, nullable: true } };
var SMART_POINTERS = {
  "std::unique_ptr": "unique",
  "std::shared_ptr": "shared"
};
var STREAMS = {
  "std::istream": "std::istringstream",
  "std::istringstream": "std::istringstream",
  "std::ostream": "std::ostringstream",
  "std::ostringstream": "std::ostringstream",
  "std::iostream": "std::stringstream",
  "std::stringstream": "std::stringstream"
};
var EMPTY_BY_DEFAULT = /^std::(\w*(vector|list|deque|set|map|queue|stack)|optional|function|\w+_ptr|any)$/;
var OPENS_FILES = /^(f?open(64|_s)?|freopen|l?stat|access|[io]?fstream)$/;
function planLibraryObject(type, pass, context) {
  if (type.kind !== "library") return void 0;
  if (type.name === "FILE" && pass === "address") return { role: "file", shape: FILE_TEXT, observed: true };
  const stream = STREAMS[type.name];
  if (stream) {
    const shape = stream === "std::ostringstream" ? void 0 : FILE_TEXT;
    return { role: "stream", held: stream, pass, shape, observed: stream !== "std::istringstream" };
  }
  const [owned] = type.arguments;
  const objectClass = typeof owned === "object" ? context.classOfValue(owned) : void 0;
  const smart = SMART_POINTERS[type.name];
  if (!smart || !objectClass || pass === "address") return void 0;
  return { role: "object", class: objectClass, pass: smart, mutable: true };
}
function planEmpty(held, pass) {
  if (held.kind !== "library" || !EMPTY_BY_DEFAULT.test(held.name)) return void 0;
  return pass === "inline" ? { role: "fixed", code: `${spell(held)}{}`, pass } : { role: "fixed", code: "{}", held, pass };
}
function namesFile(callable, name2, context) {
  if (!isPathName(name2)) return false;
  const opens = (current, depth) => {
    const facts = current?.definition?.facts;
    if (!facts) return depth === 0;
    const callees = context.unit.callables.filter(({ id }) => depth < 3 && facts.calls.includes(id));
    return facts.externalCalls.some((called) => OPENS_FILES.test(called)) || callees.some((callee) => opens(callee, depth + 1));
  };
  return opens(callable, 0) || /(load|save|read|write|open).*file/i.test(callable.name);
}

// src/plan/by-type.ts
var TOKEN3 = { kind: "integer", type: LONG, min: 0n, max: 99n, character: false };
function planByType(callable, index, context) {
  const parameter = at(callable.parameters, index);
  const type = decayed2(parameter.type);
  const use = callable.definition?.facts.parameters[index];
  if (type.kind === "pointer") return planPointer(callable, index, type, context);
  if (/^operator\s*(\+\+|--)$/.test(callable.name) && type.kind === "integer")
    return { role: "fixed", code: "0", pass: "inline" };
  const held = withoutConst(withoutReference(type));
  const mutable = type.kind === "reference" && !type.to.const;
  const moved = type.kind === "reference" && type.rvalue;
  const objectClass = context.classOfValue(held);
  if (objectClass) {
    const copyable = context.unit.records.get(objectClass)?.traits?.copyable ?? true;
    const pass = moved || type.kind !== "reference" && !copyable ? "move" : "reference";
    return { role: "object", class: objectClass, pass, mutable: mutable || pass === "move" };
  }
  if (held.kind === "pointer" && mutable && context.classOfPointer(held))
    return { role: "made", held, pass: "variable" };
  const special = planLibraryObject(held, "variable", context);
  if (special) return special;
  const isString2 = held.kind === "library" && held.name === "std::string";
  if (isString2 && namesFile(callable, parameter.name, context)) return PATH;
  if (mutable && !moved && use?.writtenOnly && isObservable(held, context)) {
    return { role: "out", held, pass: "variable", observed: true };
  }
  const shape = shapeOf(held, context);
  if (isSkip(shape))
    return planEmpty(held, moved || type.kind !== "reference" ? "inline" : "variable") ?? shape;
  if (shape.kind === "callback")
    return { role: "value", held, pass: "variable", shape, observed: !shape.memory };
  if (type.kind !== "reference") return { role: "value", held, pass: "inline", shape };
  return { role: "value", held, pass: moved ? "move" : "variable", shape, observed: mutable && !moved };
}
function planPointer(callable, index, type, context) {
  const { name: name2 } = at(callable.parameters, index);
  const use = callable.definition?.facts.parameters[index];
  const pointee = type.to.kind === "void" ? castPointee(use, context) ?? type.to : type.to;
  const held = withoutConst(pointee);
  const mutable = !type.to.const;
  const objectClass = context.classOfPointer(type) ?? context.classOfValue(pointee);
  if (objectClass) return { role: "object", class: objectClass, pass: "pointer", mutable };
  const innerClass = context.classOfPointer(pointee);
  if (innerClass) {
    const fills = use ? use.writtenOnly || soundsLikeCreation(callable.name) : !soundsLikeRelease(callable.name);
    return fills || isOutputName(name2) ? { role: "made", held, pass: "address" } : { role: "object", class: innerClass, pass: "address", mutable: true };
  }
  const special = planLibraryObject(held, "address", context);
  if (special) return special;
  if (isPlainChar(pointee) && !mutable && namesFile(callable, name2, context)) {
    return { ...PATH, observed: true };
  }
  if (pointee.kind === "void" && use && !use.indexed) {
    return { role: "value", held: TOKEN3.type, pass: "address", shape: TOKEN3 };
  }
  const buffer2 = pointee === type.to ? planUnsizedBuffer(callable, index, context) : void 0;
  return buffer2 ?? planPointerToValue(name2, type, pointee, use, context);
}
function planPointerToValue(name2, type, pointee, use, context) {
  const held = withoutConst(pointee);
  const mutable = !type.to.const;
  const writtenOnly = mutable && (use ? use.writtenOnly : isOutputName(name2));
  if (writtenOnly && held.kind === "pointer" && !held.to.const)
    return { role: "made", held, pass: "address" };
  if (writtenOnly && isObservable(held, context))
    return { role: "out", held, pass: "address", observed: true };
  const whole = isCharacter(pointee) && pointee === type.to || pointee.kind === "function";
  const shape = shapeOf(whole ? withoutConst(type) : held, context);
  if (isSkip(shape)) {
    const optional = use?.nullChecked || pointee.kind === "function";
    return planEmpty(held, "address") ?? (optional ? { role: "fixed", code: "nullptr", pass: "inline" } : shape);
  }
  if (!whole) return { role: "value", held, pass: "address", shape, observed: mutable };
  return {
    role: "value",
    held: withoutConst(type),
    pass: mutable ? "variable" : "inline",
    shape,
    observed: mutable && !(shape.kind === "callback" && shape.memory)
  };
}
function castPointee(use, context) {
  const pointee = use?.castTo?.kind === "pointer" ? use.castTo.to : void 0;
  if (!pointee || isByte(pointee) || pointee.kind === "void" || use?.indexed) return void 0;
  return context.classOfValue(pointee) || !isSkip(shapeOf(withoutConst(pointee), context)) ? pointee : void 0;
}

// src/values/typical.ts
var INTEGERS = [3n, 5n, 2n, 7n, 4n, 9n, 6n, 8n];
var FLOATS = [2.5, 1.5, 4.25, 0.75, 3.5, 6.5];
var WORDS = ["abc", "hello", "xyz", "world", "test", "data"];
var INTEGERS_BY_NAME = [
  [/(^|_)(index|idx|i|pos|position|offset|start|from|which)$/, [1n, 2n]],
  [/(^|_)(cap|capacity|max|limit)($|_)/, [8n, 16n, 12n]],
  [/(^|_)(base|radix)$/, [10n]],
  [/^year$/, [2020n, 2021n]],
  [/(^|_)port$/, [8080n, 8081n]],
  [/percent/, [25n, 40n]]
];
var TEXTS_BY_NAME = [
  [/(^|_)(path|file|filename)$/, ["file.txt", "other.txt"]],
  [/(^|_)(sep|separator|delim|delimiter)s?$/, [",", "-"]],
  [/(^|_)(url|uri)$/, ["https://example.invalid/a", "https://example.invalid/b"]],
  [/(^|_)email$/, ["a@example.invalid", "b@example.invalid"]],
  [/(^|_)(number|num|digits)$/, ["42", "17"]],
  [/(^|_)key$/, ["key", "id", "tag"]],
  [/(^|_)name$/, ["name", "item", "label"]]
];
var nth = (choices, position) => choices[position % choices.length];
function byName(table, name2) {
  const words2 = snakeCased(name2);
  return table.find(([pattern]) => pattern.test(words2))?.[1];
}
function typicalValue(shape, naming) {
  return typical(shape, naming, []);
}
function typical(shape, naming, around) {
  const configured = configuredValue(shape, naming.defaults);
  if (configured !== void 0) return configured;
  const { name: name2, position } = naming;
  switch (shape.kind) {
    case "bool":
      return true;
    case "integer":
      if (shape.character)
        return BigInt(nth(byName(TEXTS_BY_NAME, name2) ?? [..."axbycz"], position).charCodeAt(0));
      if (around.length > 0 && CURSOR_NAME.test(snakeCased(name2))) return zeroOf(shape);
      return clamp(shape, nth(byName(INTEGERS_BY_NAME, name2) ?? INTEGERS, position));
    case "float":
      return nth(FLOATS, position);
    case "enum":
      return nth(shape.enumerators, position + 1).value;
    case "text":
      return fitText(shape, nth(byName(TEXTS_BY_NAME, name2) ?? WORDS, position));
    case "list":
      return repeatsRecord(shape.of, around) ? zeroOf(shape) : typicalList(shape, shape.length ?? 3, naming, around);
    case "fields": {
      const inner = shape.type.kind === "record" ? [...around, shape.type.name] : around;
      return shape.fields.map(
        (field, index) => typical(field.shape, { ...naming, name: field.name, position: position + index }, inner)
      );
    }
    case "optional":
      return shape.alwaysEmpty || repeatsRecord(shape.of, around) ? null : [typical(shape.of, naming, around)];
    case "variant": {
      const index = Math.max(
        0,
        shape.alternatives.findIndex((part) => part.kind !== "fields" || part.fields.length > 0)
      );
      return [index, typical(nth(shape.alternatives, index), naming, around)];
    }
    case "callback":
      return allocates(shape) ? [] : typical(resultsOf(shape), naming, around);
  }
}
function repeatsRecord({ type }, around) {
  return type.kind === "record" && around.filter((name2) => name2 === type.name).length > 1;
}
function typicalList(shape, length, naming, around = []) {
  const items = Array.from({ length: Math.min(length, shape.maxLength ?? length) }, (_, index) => {
    const item = typical(shape.of, { ...naming, name: "", position: naming.position + index }, around);
    return typeof item === "boolean" ? index % 2 === 0 : item;
  });
  return fitList(shape, items);
}
function configuredValue(shape, defaults) {
  const text = configuredText(shape.type, defaults);
  return text === void 0 ? void 0 : parseInline(shape, text);
}
function configuredText(declared, defaults) {
  if (Object.keys(defaults).length === 0) return void 0;
  const type = withoutConst(declared);
  return [spell(type), spellResolved(type)].flatMap((name2) => [name2, name2.replace(/^std::/, "")]).map((name2) => name2.replaceAll(" ", "_")).filter((name2) => Object.hasOwn(defaults, name2)).map((name2) => defaults[name2])[0];
}

// src/plan/factories.ts
function planFromFactory(callable, name2, type, context) {
  const inner = type.kind === "pointer" || type.kind === "reference" ? type.to : type;
  const factory = factoryFor(callable, name2, inner, context);
  if (!factory) return void 0;
  const code = codeOf3(factory, inner, context);
  if (type.kind !== "pointer") return { role: "fixed", code, held: withoutConst(inner), pass: "variable" };
  return yieldsPointer(code, inner, context) ? { role: "fixed", code, pass: "inline" } : { role: "fixed", code, held: withoutConst(inner), pass: "address" };
}
function factoryFor(callable, parameter, type, context) {
  const expr = annotationOf(callable, "factory", parameter);
  if (expr !== void 0) return { strategy: "factory", expr };
  const { types, functions } = context.strategies.factories;
  const entryIn = (table) => context.configured(table, spell(withoutConst(type))) ?? ("name" in type ? context.configured(table, type.name) : void 0);
  const own = entryIn(context.configured(functions, callable.qualifiedName));
  return own ?? (context.classOfValue(type) ? void 0 : entryIn(types));
}
function codeOf3(factory, type, context) {
  if (factory.strategy === "factory") return factory.expr;
  return factory.strategy === "dummy" ? dummyOf(type, context) : "{}";
}
function dummyOf(type, { unit, strategies: { defaults } }) {
  const record2 = type.kind === "record" ? unit.records.get(type.name) : void 0;
  if (!record2) return defaultCodeOf(type, defaults) ?? "{}";
  const fields = unit.language === "c" || record2.traits?.aggregate ? record2.fields : [];
  const designated = fields.flatMap((field) => {
    const code = field.hasInitializer ? void 0 : defaultCodeOf(field.type, defaults);
    return code ? `.${field.name} = ${code}` : [];
  });
  return `{${designated.join(", ")}}`;
}
function defaultCodeOf(type, defaults) {
  const text = configuredText(type, defaults);
  if (text === void 0) return void 0;
  const isText2 = type.kind === "library" || type.kind === "pointer" && isPlainChar(type.to);
  if (isText2) return JSON.stringify(unquote(text));
  return isPlainChar(type) ? `'${text}'` : text;
}
function yieldsPointer(code, type, context) {
  if (/^\s*(&|new\b|nullptr|NULL|")/.test(code)) return true;
  if (code.startsWith("{")) return false;
  if (type.kind === "record" && !context.unit.records.get(type.name)?.file) return true;
  const called = /(\w+)\s*\(/.exec(code)?.[1];
  return context.unit.callables.some(({ name: name2, returns }) => name2 === called && returns.kind === "pointer");
}

// src/plan/objects.ts
var RAW_MEMORY = "void*";
var TypeContext = class {
  constructor(unit, options, strategies) {
    this.unit = unit;
    this.options = options;
    this.strategies = strategies;
    this.deepLevel = options.deepLevel;
    this.members = groupedBy(unit.callables, (callable) => callable.owner);
    const returned = new Set(unit.callables.map((callable) => callable.returns.alias));
    for (const callable of unit.callables) this.noteLifeCycle(callable, returned);
  }
  unit;
  options;
  strategies;
  deepLevel;
  verdicts = /* @__PURE__ */ new Map();
  handles = /* @__PURE__ */ new Set();
  managed = /* @__PURE__ */ new Set();
  hidden;
  members;
  isObject = (name2) => {
    let verdict = this.verdicts.get(name2);
    if (verdict === void 0) {
      this.verdicts.set(name2, true);
      verdict = this.decide(name2);
      this.verdicts.set(name2, verdict);
    }
    return verdict;
  };
  /** The class of the object that a pointer of this type points to, if it is one. */
  classOfPointer(type) {
    if (type.kind !== "pointer") return void 0;
    if (type.alias && this.handles.has(type.alias)) return type.alias;
    return this.classOfValue(type.to);
  }
  classOfValue(type) {
    return type.kind === "record" && this.isObject(type.name) ? type.name : void 0;
  }
  /** Whether a record of another file points to it: then it is that record's private state. */
  isHidden(name2) {
    this.hidden ??= new Set(
      [...this.unit.records.values()].flatMap(
        ({ file, fields }) => fields.flatMap(({ type }) => {
          const pointed = type.kind === "pointer" && type.to.kind === "record" ? type.to.name : void 0;
          return pointed && this.unit.records.get(pointed)?.file !== file && this.isObject(pointed) ? [pointed] : [];
        })
      )
    );
    return this.hidden.has(name2);
  }
  /** The same types with hidden records made opaque, so that no snapshot enters one. */
  withoutHiddenRecords() {
    const records = [...this.unit.records].map(([name2, record2]) => [
      name2,
      this.isHidden(name2) ? { ...record2, file: void 0, traits: void 0, fields: [] } : record2
    ]);
    return {
      unit: { ...this.unit, records: new Map(records) },
      deepLevel: this.deepLevel,
      isObject: this.isObject
    };
  }
  membersOf(record2) {
    return this.members.get(record2) ?? [];
  }
  /** The record and its public bases, nearest first. */
  lineageOf(name2) {
    const bases = this.unit.records.get(name2)?.bases ?? [];
    return [name2, ...bases.flatMap((base) => base.kind === "record" ? this.lineageOf(base.name) : [])];
  }
  /** The entry of a configuration table for a type, which may be named with or without its scope. */
  configured(table, name2) {
    const key = [name2, name2.replace(/^(struct|union|enum) /, ""), simpleName(name2)].find(
      (candidate) => table && Object.hasOwn(table, candidate)
    );
    return key === void 0 ? void 0 : table?.[key];
  }
  noteLifeCycle(callable, returnedAliases) {
    const first = callable.parameters[0]?.type;
    const releases = callable.parameters.length === 1 && soundsLikeRelease(callable.name);
    if (first?.kind === "pointer" && !first.to.const && callable.kind === "function") {
      const untyped = first.to.kind === "void" || isByte(first.to);
      if (releases && untyped && first.alias && returnedAliases.has(first.alias))
        this.handles.add(first.alias);
      if (first.to.kind === "record" && (releases || this.keepsInvariants(callable, first.to.name))) {
        this.managed.add(first.to.name);
      }
    }
    const made = callable.returns.kind === "pointer" ? callable.returns.to : void 0;
    if (made?.kind === "record" && soundsLikeCreation(callable.name) && this.hasStorage(made.name)) {
      this.managed.add(made.name);
    }
  }
  keepsInvariants(callable, record2) {
    return soundsLikeInit(callable.name) && this.hasStorage(record2);
  }
  /** Members that index or point into storage depend on each other; a pair of coordinates does not. */
  hasStorage(name2) {
    const fields = this.unit.records.get(name2)?.fields ?? [];
    return fields.some(({ type }) => type.kind === "array" || type.kind === "pointer" && !type.to.const);
  }
  decide(name2) {
    const record2 = this.unit.records.get(name2);
    if (!record2?.file || this.managed.has(name2)) return true;
    if (this.configured(this.strategies.instances.types, name2)) return true;
    if (this.configured(this.strategies.factories.types, name2)?.strategy === "factory") return true;
    if (this.unit.language === "c++" && !record2.anonymous && !this.isPlainData(record2)) return true;
    return record2.fields.some(
      ({ name: member, type }) => member === "" ? this.isObject(spellResolved(type)) : this.handles.has(type.alias ?? "") || isSkip(shapeOf(type, this))
    );
  }
  isPlainData({ name: name2, traits, fields, bases }) {
    if (!traits?.defaultConstructible || !traits.movable || traits.polymorphic || bases.length > 0)
      return false;
    if (fields.length === 0 || fields.some((field) => field.access !== "public")) return false;
    const changesItself = (member) => hasReceiver(member) && !member.const;
    return traits.aggregate || !this.membersOf(name2).some(changesItself);
  }
};
function memoryClassOf(pointer2) {
  return spellResolved(withoutConst(pointer2));
}

// src/plan/arguments.ts
function planParameters(callable, context) {
  const paired = planReleasedMemory(callable, context) ?? planSizedBuffers(callable, context);
  const planned = [];
  for (const [index, parameter] of callable.parameters.entries()) {
    const use = callable.definition?.facts.parameters[index];
    const type = decayed2(parameter.type);
    const supply = planFromFactory(callable, parameter.name, type, context) ?? paired[index] ?? planByType(callable, index, context);
    if (isSkip(supply)) {
      return {
        arguments: planned,
        skip: { ...supply, detail: `Parameter ${parameter.name}: ${supply.detail}` }
      };
    }
    const spelledByCase = supply.role === "value" && supply.pass === "inline";
    const checksNull = type.kind === "pointer" && (parameter.hasDefault || (use?.nullChecked ?? false));
    const nullable = checksNull && !spelledByCase && !["fixed", "buffer", "length"].includes(supply.role);
    const argument = withAnnotatedValues({ ...supply, name: parameter.name, type, use, nullable }, callable);
    if (isSkip(argument)) return { arguments: [], skip: argument };
    planned.push(argument);
  }
  return { arguments: planned };
}
function planReleasedMemory(callable, context) {
  const [first, second, ...rest] = callable.parameters;
  if (first?.type.kind !== "pointer" || first.type.to.const || rest.length > 0) return void 0;
  const resizes = /realloc/i.test(callable.name);
  const takesBlock = callable.kind === "function" || callable.kind === "method" && !second && first.type.to.kind === "void";
  if (!(resizes || soundsLikeRelease(callable.name)) || !takesBlock) return void 0;
  const { type, name: name2 } = first;
  const plain2 = type.to.kind !== "library" && type.to.kind !== "function" && !context.classOfPointer(type);
  if (!plain2 || (second ? second.type.kind !== "integer" : context.classOfPointer(type.to))) return void 0;
  const block2 = {
    name: name2,
    type,
    role: "object",
    class: memoryClassOf(type),
    pass: "pointer",
    mutable: true
  };
  return second && !resizes ? [block2, planLength(second, 0)] : [block2];
}

// src/plan/results.ts
var NO_RESULT = { type: { kind: "void" }, observed: false };
function planResult(callable, planned, context) {
  const type = callable.returns;
  const value = withoutReference(type);
  const returned = objectOf2(type, context);
  const through = planned.findIndex((argument) => argument.role === "made");
  const receiver = planned[through];
  const made = receiver?.role === "made" ? objectOf2(receiver.held, context) : void 0;
  const result = {
    type,
    // For a type that only the compiler knows, `expect` observes what it can.
    observed: value.kind === "unknown" || value.kind === "pointer" || returned?.holding === "smart" || isObservable(value, context),
    object: made ? { ...made, through } : returned
  };
  if (value.kind === "void") result.observed = false;
  if (value.kind !== "pointer" || context.classOfPointer(value) || !isObservable(value.to, context))
    return result;
  const countedBy = planned.findIndex(
    (argument) => (argument.role === "out" || argument.role === "value") && argument.observed && argument.held.kind === "integer" && isLengthName(wordsOf(argument.name).at(-1) ?? "")
  );
  if (countedBy >= 0) return { ...result, countedBy };
  return {
    ...result,
    pointee: !isByte(value.to) && value.to.kind !== "void" && value.to.kind !== "function"
  };
}
function objectOf2(type, context) {
  const value = withoutReference(type);
  const own = context.classOfValue(value);
  if (own) {
    const holding = type.kind === "reference" ? "reference" : "value";
    return { class: own, holding, const: holding === "reference" && !!value.const };
  }
  if (value.kind === "pointer") {
    const pointed2 = context.classOfPointer(value);
    if (pointed2) return { class: pointed2, holding: "pointer", const: !!value.to.const };
    const mayBeOwned = !value.to.const && value.to.kind !== "function" && value.to.kind !== "unknown";
    return mayBeOwned ? { class: memoryClassOf(withoutConst(value)), holding: "pointer", const: false } : void 0;
  }
  if (value.kind !== "library" || !/^std::(unique|shared)_ptr$/.test(value.name)) return void 0;
  const [owned] = value.arguments;
  const pointed = typeof owned === "object" ? context.classOfValue(owned) : void 0;
  return pointed && typeof owned === "object" ? { class: pointed, holding: "smart", const: !!owned.const } : void 0;
}

// src/plan/calls.ts
var MAX_GLOBALS = 4;
var OPERATOR_NAMES = {
  "+": "plus",
  "-": "minus",
  "*": "star",
  "/": "divide",
  "%": "modulo",
  "^": "xor",
  "&": "and",
  "|": "or",
  "~": "complement",
  "!": "not",
  "=": "assign",
  "<": "less",
  ">": "greater",
  "==": "equal",
  "!=": "not_equal",
  "<=": "less_equal",
  ">=": "greater_equal",
  "<=>": "compare",
  "<<": "shift_left",
  ">>": "shift_right",
  "&&": "logical_and",
  "||": "logical_or",
  "++": "increment",
  "--": "decrement",
  "()": "call",
  "[]": "subscript",
  "->": "arrow",
  ",": "comma"
};
function planCalls(callable, context) {
  const { arguments: parameters, skip: skip2 } = planParameters(callable, context);
  const required = callable.parameters.filter((parameter) => !parameter.hasDefault).length;
  if (skip2 && parameters.length < required) return skip2;
  const operations = skip2 ? [] : [callWith(callable, callable.id, withVariadics(callable, parameters, context), context)];
  const cutsNoPair = parameters.slice(0, required).every((argument) => argument.role !== "length" || argument.of < required);
  if (required < callable.parameters.length && cutsNoPair) {
    const shortened = planParameters(
      { ...callable, parameters: callable.parameters.slice(0, required) },
      context
    );
    if (!shortened.skip)
      operations.push(callWith(callable, operationIdOf(callable.id, true), shortened.arguments, context));
  }
  return operations.length > 0 || !skip2 ? operations : skip2;
}
function callWith(callable, id, parameters, context) {
  const receiver = planReceiver(callable, context);
  const shifted = receiver ? [receiver, ...parameters.map(afterReceiver)] : parameters;
  const planned = [...shifted, ...planGlobals(callable, context)];
  const constructs = callable.kind === "constructor";
  return {
    id,
    name: operationName(callable),
    form: { kind: constructs ? "construct" : "call" },
    callable,
    arguments: planned,
    result: constructs ? planConstructed(callable.owner ?? "", context) : planResult(callable, planned, context)
  };
}
function afterReceiver(argument) {
  if (argument.role === "length") return { ...argument, of: argument.of + 1 };
  const shares = (argument.role === "buffer" || argument.role === "out-buffer") && argument.sizedLike !== void 0;
  return shares ? { ...argument, sizedLike: (argument.sizedLike ?? 0) + 1 } : argument;
}
function operationName({ name: name2 }) {
  const symbol = /^operator\s*([^\w\s].*)$/.exec(name2)?.[1]?.replace(/\s/g, "");
  if (!symbol) return /^\w+$/.test(name2) ? name2 : identifierFrom(name2);
  return `operator_${OPERATOR_NAMES[symbol] ?? `${OPERATOR_NAMES[symbol.slice(0, -1)] ?? "other"}_assign`}`;
}
function variableNameFor(className) {
  const words2 = wordsOf(simpleName(className).replace(/_[ts]$/, "")).filter((word) => !/^\d/.test(word));
  const last = words2.at(-1) ?? "object";
  return last.length > 2 ? last : words2.join("_") || last;
}
function planConstructed(record2, context) {
  if (!context.isObject(record2)) return { type: { kind: "record", name: record2 }, observed: true };
  return { ...NO_RESULT, object: { class: record2, holding: "value", const: false } };
}
function planReceiver(callable, context) {
  if (!hasReceiver(callable) || !callable.owner) return void 0;
  const held = { kind: "record", name: callable.owner };
  const moved = callable.refQualifier === "&&";
  const common = {
    name: variableNameFor(callable.owner),
    type: { kind: "reference", to: { ...held, const: callable.const }, rvalue: moved }
  };
  const shape = shapeOf(held, context);
  if (isSkip(shape)) {
    return {
      ...common,
      role: "object",
      class: callable.owner,
      pass: moved ? "move" : "reference",
      mutable: !callable.const
    };
  }
  return {
    ...common,
    role: "value",
    held,
    pass: moved ? "move" : "variable",
    shape,
    observed: !callable.const && !moved
  };
}
var isSimple = ({ kind }) => ["bool", "integer", "float", "enum", "text"].includes(kind);
function planGlobals(callable, context) {
  const { reads = [], writes = [] } = callable.definition?.facts ?? {};
  const planned = unique([...reads, ...writes]).flatMap((key) => {
    const global = context.unit.globals.get(key);
    if (!global || global.type.const || global.type.kind === "array" && global.type.of.const) return [];
    const type = withoutConst(global.type);
    const shape = shapeOf(type, context);
    if (isSkip(shape) || global.internal && !isSimple(shape)) return [];
    const settable = reads.includes(key) && type.kind !== "array";
    const observed = writes.includes(key) && isObservable(type, context);
    if (!settable && !observed) return [];
    return [
      { name: simpleName(key), type, role: "global", global, shape: settable ? shape : void 0, observed }
    ];
  });
  return planned.slice(0, MAX_GLOBALS);
}
function withVariadics(callable, parameters, context) {
  const last = parameters.at(-1);
  if (!callable.variadic) return parameters;
  const extra = (name2, type) => {
    const shape = shapeOf(type, context);
    if (isSkip(shape)) return [];
    const present = shape.kind === "text" ? { ...shape, nullable: false } : shape;
    return [{ name: name2, type, role: "value", held: type, pass: "inline", shape: present }];
  };
  const constrained2 = (constraint) => last?.role === "value" ? [...parameters.slice(0, -1), { ...last, constraint }] : parameters;
  const terminator = {
    name: "end",
    type: C_STRING,
    role: "fixed",
    code: "nullptr",
    pass: "inline"
  };
  if (last?.type.kind === "pointer" && isTextCharacter(last.type.to)) {
    const format = constrained2({ kind: "format", directives: ["s", "diuxc"] });
    return [...format, ...extra("text", C_STRING), ...extra("number", INT), terminator];
  }
  if (last?.type.kind === "integer" && isLengthName(last.name)) {
    const names = ["first", "second", "third"];
    return [
      ...constrained2({ kind: "range", low: 0n, high: BigInt(names.length) }),
      ...names.flatMap((name2) => extra(name2, INT))
    ];
  }
  return [...parameters, terminator];
}

// src/render/variables.ts
var MACROS = ["errno", "stdin", "stdout", "stderr", "assert", "unix", "linux", "major", "minor"];
var C_KEYWORDS = "auto break case char const continue default do double else enum extern float for goto if inline int long register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while".split(" ");
function objectNamesOf(steps) {
  const test = testIndexOf(steps);
  const taken = /* @__PURE__ */ new Set(["result"]);
  const names = [];
  names[test] = "result";
  for (const step of [at(steps, test), ...steps]) {
    step.bindings.forEach((binding, position) => {
      const made = typeof binding === "number" ? steps[binding]?.operation.result.object : void 0;
      if (typeof binding !== "number" || !made || names[binding]) return;
      const { name: name2 } = at(step.operation.arguments, position);
      const byClass = variableNameFor(made.class);
      const isReceiver = position === 0 && step.operation.callable?.kind === "method";
      const speaks = !isReceiver && step.operation.form.kind !== "expression" && !/^arg\d+$/.test(name2);
      names[binding] = speaks ? claimName(taken, name2, byClass) : claimName(taken, byClass, `other_${byClass}`);
    });
  }
  return steps.map(({ operation }, index) => {
    const made = operation.result.object;
    return names[index] ?? (made ? claimName(taken, variableNameFor(made.class)) : "");
  });
}
function variableNamer(steps, names) {
  const code = steps.flatMap(({ operation: { callable, form, arguments: planned, result } }) => [
    callable?.kind === "function" || callable?.static ? names.ofFunction(callable) : "",
    form.kind === "expression" ? `${form.code} ${form.owner?.code ?? ""}` : "",
    result.object?.class ?? "",
    spell(result.type),
    ...planned.map((argument) => {
      if (argument.role === "global") return names.ofGlobal(argument.global);
      return argument.role === "fixed" ? argument.code : spell(argument.type);
    })
  ]);
  const used = code.join(" ").replace(/\b(struct|union|enum) \w+|::\w+/g, "").match(/\w+/g) ?? [];
  const taken = /* @__PURE__ */ new Set([...used, ...RUNTIME_NAMES, ...CPP_KEYWORDS, ...C_KEYWORDS, ...MACROS, "std"]);
  return (wanted) => claimName(taken, simpleName(wanted), `the_${simpleName(wanted)}`);
}

// src/render/steps.ts
function writeSteps(steps, style) {
  const claim = variableNamer(steps, style.names);
  const objectNames = objectNamesOf(steps);
  const results = steps.map(({ operation, role }, index) => {
    const returnsObject = operation.result.object && operation.result.object.through === void 0;
    return role === "test" ? claim("result") : returnsObject ? claim(at(objectNames, index)) : "";
  });
  const used = new Set(steps.flatMap((step) => [...objectsOf(step), step.sameAs]));
  const written = [];
  for (const [position, { operation, bindings }] of steps.entries()) {
    const variables = /* @__PURE__ */ new Map();
    const site = {
      dialect: style.dialect,
      names: style.names,
      inputs: style.inputsOf(position),
      hoists: false,
      variable(index) {
        const role = operation.arguments[index]?.role;
        if (role === "object" || role === "global") return "";
        const name2 = variables.get(index) ?? claim(role ? style.wantedName(position, index) : "owner");
        variables.set(index, name2);
        return name2;
      },
      object: (index) => typeof bindings[index] === "number" ? written[bindings[index]]?.object : void 0,
      isGiven: (index) => bindings[index] !== "null" && bindings[index] !== "unset"
    };
    const statement = statementOf(operation, site);
    const result = at(results, position);
    const { object: made, countedBy } = operation.result;
    const object = made && {
      ...made,
      name: made.through === void 0 ? result : site.variable(made.through),
      count: countedBy === void 0 || !site.isGiven(countedBy) ? void 0 : site.variable(countedBy)
    };
    const kept = made && made.through === void 0 && (used.has(position) || made.holding === "value" || made.holding === "smart");
    const lines = kept || !statement.expression ? statement.keep(result || claim("object")) : [`${statement.expression};`];
    const isIdle = kept && !used.has(position) && operation.form.kind === "call" && style.dialect.language === "c++";
    written.push({
      site,
      statement,
      result,
      object,
      lines: isIdle ? lines.map((line) => `[[maybe_unused]] ${line}`) : lines
    });
  }
  return written;
}

// src/fuzz/bytes.ts
var END_OF_TEXT = Buffer.from([255, 0]);
var LONGEST_LIST = 1024;
function isMadeFromBytes(shape) {
  const { type } = shape;
  switch (shape.kind) {
    case "bool":
    case "float":
      return true;
    case "integer":
      return type.kind !== "enum" && shape.max - shape.min + 1n === 1n << BigInt(8 * widthOf(shape));
    case "enum":
      return shape.enumerators.every(({ name: name2 }) => /^\D/.test(name2));
    case "text":
      return !shape.wide && (shape.binary || type.kind !== "pointer" || isPlainChar(type.to));
    case "list":
      return shape.of !== NOTHING && isMadeFromBytes(shape.of);
    case "optional":
      return type.kind === "library" && !shape.alwaysEmpty && isMadeFromBytes(shape.of);
    case "fields":
      return !shape.guessed && shape.fields.every((field) => isMadeFromBytes(field.shape));
    case "variant":
      return shape.alternatives.every(isMadeFromBytes);
    case "callback":
      return false;
  }
}
function seedOf(taken) {
  const pieces = joined(taken.map(({ reading, value }) => piecesFor(reading, value)));
  return pieces && Buffer.concat(
    pieces.flatMap((piece, index) => {
      if (Buffer.isBuffer(piece)) return [piece];
      const text = Buffer.from(piece.text.replaceAll("\xFF", "\xFF\xFF"), "latin1");
      return index === pieces.length - 1 ? [text] : [text, END_OF_TEXT];
    })
  );
}
function piecesFor(reading, value) {
  if (reading.kind === "value") return piecesOf(reading.shape, value);
  if (reading.kind === "between") {
    const fits = typeof value === "bigint" && value >= reading.least && value <= reading.most;
    return fits ? [integerBytes(value, 2)] : void 0;
  }
  if (value === null) return void 0;
  if (typeof value === "string") return [Buffer.from(value, "latin1")];
  return joined(partsOf2(reading.shape, value).map((part) => piecesOf(part.shape, part.value)));
}
function piecesOf(shape, value) {
  if (value === null) return shape.kind === "optional" && !shape.pointer ? [Buffer.of(0)] : void 0;
  const after = (...bytes) => joined([[Buffer.from(bytes)], ...partsOf2(shape, value).map((part) => piecesOf(part.shape, part.value))]);
  switch (shape.kind) {
    case "bool":
      return [Buffer.of(Number(value))];
    case "integer":
      return [integerBytes(value, widthOf(shape))];
    case "float": {
      const bytes = Buffer.alloc(shape.bits / 8);
      bytes[shape.bits === 32 ? "writeFloatLE" : "writeDoubleLE"](value);
      return [bytes];
    }
    case "enum":
      return isValidEnum(shape, value) ? [integerBytes(value, 8)] : void 0;
    case "text":
      return [{ text: value }];
    case "list":
      return listPieces(shape, itemsOf(value));
    case "optional":
      return shape.pointer ? after() : after(1);
    case "variant":
      return after(Number(itemsOf(value)[0]));
    default:
      return after();
  }
}
function listPieces(shape, items) {
  const length = shape.length ?? (shape.nullable === void 0 ? shape.maxLength : void 0);
  if (length !== void 0) {
    return joined(Array.from({ length }, (_, index) => piecesOf(shape.of, items[index] ?? zeroOf(shape.of))));
  }
  if (items.length > LONGEST_LIST) return void 0;
  return joined([...items.flatMap((item) => [[Buffer.of(1)], piecesOf(shape.of, item)]), [Buffer.of(0)]]);
}
function joined(lists) {
  return lists.every((list2) => list2 !== void 0) ? lists.flat() : void 0;
}
function widthOf({ type, min, max }) {
  return Math.ceil((type.kind === "integer" ? type.bits : (max - min).toString(2).length) / 8);
}
function integerBytes(value, width) {
  return Buffer.from(
    Array.from({ length: width }, (_, index) => Number(value >> BigInt(8 * index) & 0xffn))
  );
}

// src/fuzz/arguments.ts
var LARGEST_SIZE = 4096;
var INDEX_WORD = /^(index|idx|pos|position|offset|start|end|row|col|column)$/;
var SIZE_WORD = /^(capacity|width|height|depth|rows|cols|columns|times|repeat|indent)$/;
function readingOf(argument) {
  const { shape } = argument;
  if (!shape || argument.role === "global" || argument.role === "value" && argument.constraint)
    return void 0;
  if (argument.role === "buffer" && argument.sizedLike !== void 0) return { kind: "elements", shape };
  if (shape.kind !== "integer" || shape.max < LARGEST_SIZE) return { kind: "value", shape };
  if (argument.use?.isDivisor) return { kind: "between", least: 1, most: LARGEST_SIZE };
  const isSize = argument.role === "out-buffer" || isLengthName(argument.name) || hasWord(argument, SIZE_WORD);
  return isSize || isIndex(argument) ? { kind: "between", least: 0, most: LARGEST_SIZE } : { kind: "value", shape };
}
function objectionToArguments({ operation, bindings }) {
  const planned = operation.arguments;
  const measured = new Set(planned.flatMap((argument) => argument.role === "length" ? [argument.of] : []));
  for (const [index, argument] of planned.entries()) {
    const binding = bindings[index];
    const endsVariadics = argument.role === "fixed" && operation.callable?.variadic;
    if (binding === "unset" || typeof binding === "number" || endsVariadics) continue;
    const fault = binding === "null" ? "is null in its cases" : faultOf(argument, measured.has(index));
    if (fault) return `${argument.name} ${fault}`;
  }
  return void 0;
}
function faultOf(argument, hasLength) {
  if (argument.role === "global") return argument.shape && "is a global that its cases set by hand";
  if (argument.shape && argument.role !== "out-buffer" && !isMadeFromBytes(argument.shape))
    return "cannot be made from bytes";
  switch (argument.role) {
    case "fixed":
      return argument.code === "nullptr" && !argument.use?.nullChecked ? "could only be null" : void 0;
    case "out-buffer":
      return hasLength ? void 0 : "is written to, and no parameter says how much room it has";
    case "buffer":
      return hasLength || argument.sizedLike !== void 0 ? void 0 : "is a buffer, and no parameter says how long it is";
    case "value":
      return faultOfValue(argument);
    default:
      return void 0;
  }
}
function faultOfValue(argument) {
  const { shape, held, use } = argument;
  if (held.kind === "pointer" && !held.to.const)
    return "is written to, and no parameter says how much room it has";
  if (shape?.kind !== "integer") return void 0;
  if (use?.isDivisor && shape.max < LARGEST_SIZE) return "is a divisor";
  const isChecked = use?.rules.some(({ value }) => typeof value === "bigint" && value > 1n);
  return isIndex(argument) && !shape.character && !isChecked ? "is an index with no known limit" : void 0;
}
var isIndex = (argument) => argument.use?.isIndex || hasWord(argument, INDEX_WORD);
var hasWord = ({ name: name2 }, pattern) => pattern.test(wordsOf(name2).at(-1) ?? "");

// src/fuzz/ownership.ts
var DEPENDS = "who owns its objects depends on how the call goes";
var Ownership = class {
  constructor(plan, programs) {
    this.plan = plan;
    for (const program of programs) {
      for (const release2 of program.filter(({ role }) => role === "release")) {
        const maker = at(program, subjectOf2(release2));
        const isProof = maker.role === "test" || objectsOf(maker).length === 0;
        if (isProof && !this.releases.has(maker.operation)) this.releases.set(maker.operation, release2);
      }
    }
  }
  plan;
  /** For each operation whose caller owns what it makes, a call with which some case released that. */
  releases = /* @__PURE__ */ new Map();
  /** The program's set-up, its call, and the releases that fit any input; or why there are none such. */
  withReleases(program) {
    const calls = program.slice(0, testIndexOf(program) + 1);
    const releases = program.filter((call) => call.role === "release" && subjectOf2(call) < calls.length);
    if (calls.some((call) => linksObjects(call, calls))) return DEPENDS;
    for (const [slot, call] of calls.entries()) {
      const { operation } = call;
      const known = this.releases.get(operation);
      if (releases.some((release2) => subjectOf2(release2) === slot)) {
        if (!known) return DEPENDS;
      } else if (!known) {
        if (call.role === "test" && objectsOf(call).length === 0 && this.needsRelease(operation))
          return "no case shows who releases its result";
      } else if (call.role === "setup") {
        return `the object from ${operation.name} is handed over or released by the call`;
      } else if (objectsOf(call).length > 0) {
        return DEPENDS;
      } else {
        const bindings = known.bindings.map((binding) => typeof binding === "number" ? slot : binding);
        releases.push({ ...known, bindings });
      }
    }
    return [...calls, ...releases];
  }
  needsRelease(operation) {
    return operation.result.object?.holding === "pointer" && releasersFor(this.plan, operation).length > 0;
  }
};
var subjectOf2 = (release2) => at(objectsOf(release2), 0);
function linksObjects(call, calls) {
  const mutable = objectArgumentsOf(call.operation).filter((argument) => argument.mutable);
  const slots = objectsOf(call);
  if (new Set(slots).size < slots.length) return true;
  return mutable.length > 1 && slots.some((slot) => calls[slot]?.operation.result.object?.holding === "pointer");
}

// src/fuzz/body.ts
var INPUT = "fuzz_input";
function bodyOf(program, unit) {
  const written = writeSteps(program, {
    dialect: DIALECTS["c++"],
    names: namesFor(unit),
    inputsOf: (step) => byteInputs(at(program, step), unit, () => void 0),
    wantedName: (step, index) => at(at(program, step).operation.arguments, index).name
  });
  const taken = [];
  const test = testIndexOf(program);
  const lines = program.slice(0, test + 1).flatMap((call, step) => {
    const { site, result, object } = at(written, step);
    const inputs2 = byteInputs(call, unit, (index, reading) => taken.push({ step, index, reading }));
    const statement = statementOf(call.operation, { ...site, inputs: inputs2, hoists: true });
    const isUsed = program.some((other) => objectsOf(other).includes(step));
    const returns = call.operation.result.type.kind !== "void";
    const keeps = !statement.expression || returns && result !== "";
    const isLoose = step === test && !isUsed && object?.holding === "pointer" && !object.const;
    return [
      ...step === test && step > 0 ? [""] : [],
      ...statement.before,
      ...keeps ? statement.keep(result || "object") : [`${statement.expression};`],
      ...step < test && isUsed && object && isIndirect(object) ? [`if (!${object.name}) return;`] : [],
      ...releaseLines(program, written, step),
      ...isLoose ? [`askeleton::may_leak(${object.name});`] : [],
      ...keeps && result && !isUsed && !isLoose ? [`askeleton::use_result(${result});`] : []
    ];
  });
  return { lines, taken };
}
function releaseLines(program, written, slot) {
  const { object } = at(written, slot);
  return program.flatMap((call, step) => {
    if (call.role !== "release" || subjectOf2(call) !== slot || !object) return [];
    const { statement, lines } = at(written, step);
    const release2 = [...statement.before, ...lines].join(" ");
    const mayBeNull = isIndirect(object) && at(program, slot).role === "test";
    const action = mayBeNull ? `if (${object.name}) { ${release2} }` : release2;
    return [`const askeleton::AtExit releases_${object.name}([&] { ${action} });`];
  });
}
function byteInputs({ operation, values }, unit, onTake) {
  const take2 = (index) => {
    const reading = readingOf(at(operation.arguments, index));
    if (reading) onTake(index, reading);
    return reading;
  };
  const value = (index, type) => {
    const [reading, spelled] = [take2(index), spell(withoutConst(type))];
    if (reading?.kind === "between") return `${INPUT}.between<${spelled}>(${reading.least}, ${reading.most})`;
    if (reading) return `${INPUT}.take<${spelled}>()`;
    const { shape } = at(operation.arguments, index);
    const literal = shape ? literalOf(shape, values[index] ?? null, unit, "c++") : "0";
    return DIALECTS["c++"].cast(withoutConst(type), literal);
  };
  const buffers = /* @__PURE__ */ new Map();
  const buffer2 = (name2, call) => cppBuffer(name2, `${INPUT}.${call}`);
  const taking = (index, ...lines) => take2(index) ? lines : [];
  return {
    value,
    variable: (index, type, name2) => type.kind === "array" ? taking(index, `${spell(withoutConst(type), name2)}{};`, `${INPUT}.take_into(${name2});`) : [`${type.const ? "const " : ""}auto ${name2} = ${value(index, type)};`],
    buffer(index, { element, sizedLike }, name2) {
      take2(index);
      buffers.set(index, name2);
      const count = sizedLike === void 0 ? "" : `${buffers.get(sizedLike)}.size()`;
      return buffer2(name2, `buffer<${spell(element)}>(${count})`);
    },
    outBuffer: (element, name2, size) => buffer2(name2, `room<${spell(withoutConst(element))}>(${size})`),
    file: (index, name2) => taking(index, `FILE* ${name2} = ${INPUT}.file();`),
    path: (index, name2) => taking(index, `const char* ${name2} = ${INPUT}.path();`)
  };
}

// src/model/unit.ts
var isFileLocal = (callable) => !!callable?.internal && !callable.header;

// src/plan/call-graph.ts
var CallGraph = class {
  byId;
  constructor({ callables }) {
    this.byId = new Map(callables.map((callable) => [callable.id, callable]));
  }
  /** Of the callable's own body, and then of each body that it leads to. */
  factsFrom(start2) {
    const reached = /* @__PURE__ */ new Set([start2]);
    for (const callable of reached) {
      for (const id of callable?.definition?.facts.calls ?? []) reached.add(this.byId.get(id));
    }
    return [...reached].flatMap((callable) => callable?.definition?.facts ?? []);
  }
};

// src/fuzz/effects.ts
var OUTSIDE_WORLD = new RegExp(
  `^(${[
    "system|popen|v?fork|exec[lv]p?e?|posix_spawnp?|kill|raise|dlopen|syscall|ioctl",
    "remove(_all)?|unlink(at)?|rename(at)?|(mk|rm|ch)dir|creat|f?truncate|f?ch(mod|own)|(sym)?link",
    "create_director(y|ies)|copy_file|resize_file|socket|connect|bind|send(to|msg)?|getaddrinfo|gethostbyname",
    "p?write|p?read|close|dup2|[un]?sleep|nanosleep|sleep_for|getchar|scanf|_?exit|_Exit|quick_exit"
  ].join("|")})$`
);
var OPENS_FILES2 = /^(f?open(at|64|_s)?|freopen|opendir|[io]?fstream)$/;
var ASSERTS = /^(_*assert(_fail|_rtn)?|abort|terminate|__builtin_(trap|unreachable))$/;
function objectionToEffects(callable, graph, mayOpenFiles) {
  if (callable.definition?.facts.externalCalls.some((name2) => ASSERTS.test(name2)))
    return `${callable.name} asserts what its inputs must be`;
  const effect = graph.factsFrom(callable).flatMap(({ externalCalls }) => externalCalls).find((name2) => OUTSIDE_WORLD.test(name2) || !mayOpenFiles && OPENS_FILES2.test(name2));
  return effect && `${callable.name} may call ${effect}`;
}

// src/fuzz/choose.ts
var NO_INPUT = "it takes no input";
function chooseSubjects(plan, cases) {
  const programs = cases.map(({ program }) => program);
  const ownership = new Ownership(plan, programs);
  const graph = new CallGraph(plan.unit);
  const byCallable = groupedBy(cases, ({ program }) => testStepOf(program).operation.callable);
  return [...byCallable].flatMap(([callable, own]) => {
    if (!callable) return [];
    if (isFileLocal(callable)) return { callable, why: "only its own file can call it" };
    const scenarios = sortedBy(
      groupedBy(own, ({ program }) => structureOf(callsOf(program))).values(),
      (group) => weightOf2(callsOf(at(group, 0).program))
    );
    const objections = [];
    for (const group of scenarios) {
      const { program } = at(group, 0);
      const whole = objectionTo(callsOf(program), plan, graph) ?? ownership.withReleases(program);
      if (typeof whole !== "string") return { callable, program: whole, cases: group };
      objections.push(whole);
    }
    return { callable, why: objections.find((why) => why !== NO_INPUT) ?? NO_INPUT };
  });
}
var callsOf = (program) => program.slice(0, testIndexOf(program) + 1);
function weightOf2(calls) {
  const hasNull = calls.some(({ bindings }) => bindings.includes("null"));
  return Number(hasNull) * 1e4 + calls.length * 100 - shapesOf(calls).length;
}
function shapesOf(calls) {
  return calls.flatMap(
    ({ operation, bindings }) => operation.arguments.flatMap(
      (argument, index) => bindings[index] === "own" && argument.shape && readingOf(argument) ? [{ shape: argument.shape, isPath: argument.role === "path" }] : []
    )
  );
}
function objectionTo(calls, plan, graph) {
  const inputs2 = shapesOf(calls);
  if (inputs2.length === 0) return NO_INPUT;
  const isScalar = ({ kind }) => ["bool", "integer", "float", "enum"].includes(kind);
  const mayOpenFiles = inputs2.some(({ isPath }) => isPath) && inputs2.every(({ shape, isPath }) => isPath || isScalar(shape));
  for (const call of calls) {
    const { form, callable, result, name: name2 } = call.operation;
    if (form.kind === "filled" || form.kind === "stub") return "one of its objects is a stand-in";
    const made = calls[objectsOf(call)[0] ?? -1]?.operation.result.object;
    const initializes = made && classOf(plan, made.class).initializers.includes(call.operation);
    if (initializes && call.role === "setup" && result.type.kind !== "void" && shapesOf([call]).length > 0)
      return `${name2} may fail and leave its object unusable`;
    const objection = objectionToArguments(call) ?? (callable && objectionToEffects(callable, graph, mayOpenFiles));
    if (objection) return objection;
  }
  return void 0;
}

// src/fuzz/compile.ts
import { join as join18 } from "node:path";
async function compileErrors({ project, outDir }, { command, target }, files, sources) {
  const folder = scratchFolder("fuzz");
  for (const [name2, text] of files) writeFileAtomically(join18(folder, name2), text);
  const input = sources.map(
    (name2, index) => `#define LLVMFuzzerTestOneInput askeleton_entry_${index}
#include "${name2}"
#undef LLVMFuzzerTestOneInput
`
  );
  const includes = [
    folder,
    join18(outDir, target.folder),
    ...["runtime", "fuzz"].map((name2) => assetPath("templates", name2))
  ];
  const { ok, stderr } = await runCompiler(
    project.toolchain,
    "c++",
    [
      ...includes.map((path) => `-I${path}`),
      `-iquote${project.root}`,
      ...testFlags(command),
      "-w",
      "-fsyntax-only",
      "-x",
      "c++",
      "-"
    ],
    { input: input.join(""), cwd: folder }
  );
  if (ok) return /* @__PURE__ */ new Map();
  const errors = parseErrors(stderr);
  const blamed = errors.flatMap((error) => {
    const isAt2 = (name2) => [error, ...error.context].some(({ file }) => file === name2 || file.endsWith(`/${name2}`));
    const source = sources.find(isAt2);
    return source ? [[source, error.message]] : [];
  });
  const general = errors[0]?.message ?? "the compiler failed";
  return new Map(blamed.length > 0 ? blamed.toReversed() : sources.map((name2) => [name2, general]));
}

// src/fuzz/makefile.ts
import { readdirSync as readdirSync2, readFileSync as readFileSync11 } from "node:fs";
import { basename as basename11 } from "node:path";
function fuzzRuntime(framework) {
  const assetsIn = (folder) => readdirSync2(assetPath("templates", folder)).sort().map((name2) => assetPath("templates", folder, name2));
  const delivered = new Set(runtimeFiles(framework).map(({ asset }) => asset));
  const assets = [
    ...assetsIn("fuzz").filter((asset) => !asset.endsWith(".liquid")),
    // A fuzz target is C++ even where the tests are plain C.
    ...assetsIn("runtime").filter((asset) => /\.h(pp)?$/.test(asset) && !delivered.has(asset))
  ];
  return new Map(assets.map((asset) => [`${RUNTIME_FOLDER}/fuzz/${basename11(asset)}`, readFileSync11(asset)]));
}
function renderTargetsMakefile(context, build2, fuzzers, leftOut) {
  const programFor = (file) => programOf(context, { ...build2, testFile: `fuzz/${file}` });
  const { name: name2, objects, libraries } = programOf(context, build2);
  const oneLine = (text) => text.replace(/\s+/g, " ");
  return context.renderer.render("fuzz/targets.mk", {
    // The program's folder, with the hash that keeps a name of unusual characters apart.
    group: name2.replace(/\/[^/]*?(-[\da-f]{8})?_test$/, "$1"),
    folder: makeWord(plainWord(`${build2.target.folder}/fuzz`)),
    libraries: libraries.map(makeWord),
    objects: objects.filter(({ role }) => role !== "test").map(makeObject),
    fuzzers: fuzzers.map((each) => ({ ...each, object: makeObject(at(programFor(each.file).objects, 0)) })),
    leftOut: leftOut.map(({ callable, why }) => ({ callable: oneLine(callable.id), why: oneLine(why) }))
  });
}

// src/fuzz/targets.ts
var FIXTURE_FILE = "targets_fixture.hpp";
async function fuzzFiles(request) {
  const { context, build: build2, plan } = request;
  const chosen = chooseSubjects(plan, request.cases);
  const leftOut = chosen.filter((each) => "why" in each);
  const names = /* @__PURE__ */ new Set();
  const drafts = chosen.filter((each) => "program" in each).map((subject) => {
    const name2 = claimName(names, nameFor(subject));
    return { ...subject, ...bodyOf(subject.program, plan.unit), name: name2, file: `${name2}_fuzz.cpp` };
  });
  const { fuzzers, fixture, sources } = await compilable(request, drafts, leftOut);
  const { file, folder } = build2.target;
  const { bridge, codeIn } = fixture ?? { codeIn: build2.codeIn };
  const bridgeFile = bridge && "fuzz/targets_bridge.c";
  const command = commandWithoutMain(context.project, file, plan.unit.definesMain && codeIn === "source");
  const makefile = renderTargetsMakefile(
    context,
    { ...build2, command, codeIn, bridgeFile },
    fuzzers,
    leftOut
  );
  const files = fuzzRuntime(context.framework);
  const own = [...sources, ...fuzzers.flatMap(seedsOf), ["targets.mk", makefile]];
  for (const [name2, content] of own) files.set(`${folder}/fuzz/${name2}`, content);
  if (bridge) files.set(`${folder}/${bridgeFile}`, bridge);
  if (fuzzers.length > 0) files.set(`${folder}/fuzz/.gitattributes`, "seeds/** -text\n");
  return files;
}
function nameFor({ callable, program }) {
  const owner = callable.kind === "method" ? simpleName(callable.owner ?? "") : "";
  return identifierFrom(`${owner}_${testStepOf(program).operation.name}`) || "callable";
}
async function compilable(request, fuzzers, leftOut) {
  if (fuzzers.length === 0) return { fuzzers, sources: /* @__PURE__ */ new Map() };
  const { context, build: build2 } = request;
  const operations = fuzzers.flatMap(({ program }) => program.map(({ operation }) => operation));
  const fixture = renderFixture(operations, request.fixture);
  const sources = /* @__PURE__ */ new Map([[FIXTURE_FILE, fixture.header]]);
  for (const { file, name: name2, lines, callable } of fuzzers) {
    const data = { name: name2, lines, signature: callable.signature, fixture: FIXTURE_FILE, input: INPUT };
    sources.set(file, context.renderer.render("fuzz/target.cpp", data));
  }
  const files = fuzzers.map(({ file }) => file);
  const errors = await compileErrors(context, build2, sources, files);
  if (errors.size === 0) return { fuzzers, fixture, sources };
  for (const { callable, file } of fuzzers.filter((each) => errors.has(each.file)))
    leftOut.push({ callable, why: `its target does not compile: ${errors.get(file)}` });
  const rest = fuzzers.filter(({ file }) => !errors.has(file));
  return compilable(request, rest, leftOut);
}
function seedsOf({ name: name2, cases, taken }) {
  const seeds = cases.flatMap((each) => {
    const seed = seedOf(
      taken.map(({ step, index, reading }) => ({
        reading,
        value: at(each.program, step).values[index] ?? null
      }))
    );
    return seed ? [[`seeds/${name2}/${each.name.replace(/\W/g, "_")}`, seed]] : [];
  });
  return uniqueBy(seeds, ([, seed]) => seed.toString("hex"));
}

// src/plan/instances.ts
function planConfiguredProducer(record2, context) {
  const { name: name2 } = record2;
  const instance2 = context.configured(context.strategies.instances.types, name2);
  if (instance2) return planInstance(`configured ${name2}`, name2, instance2, context);
  const factory = context.configured(context.strategies.factories.types, name2);
  if (!factory) return void 0;
  if (factory.strategy !== "factory") {
    return {
      id: `configured ${name2}`,
      name: simpleName(name2),
      form: { kind: "zeroed" },
      arguments: [],
      result: planConstructed(name2, context)
    };
  }
  const subject = yieldsPointer(factory.expr, { kind: "record", name: name2 }, context) ? "pointer" : "value";
  return planInstance(`configured ${name2}`, name2, { expr: factory.expr, subject }, context);
}
function planOwnReceiver(callable, context) {
  const { id, qualifiedName, owner } = callable;
  const entries = Object.entries(context.strategies.instances.functions);
  const [, strategy] = entries.find(([name2]) => `::${qualifiedName}`.endsWith(`::${name2}`)) ?? [];
  return strategy && owner ? planInstance(`configured ${id}`, owner, strategy, context) : void 0;
}
function planInstance(id, record2, strategy, { unit }) {
  const value = { kind: "record", name: record2 };
  const types = {
    value,
    pointer: { kind: "pointer", to: value },
    reference: { kind: "reference", to: value, rvalue: false }
  };
  const object = { class: record2, holding: strategy.subject, const: false };
  return {
    id,
    name: simpleName(record2),
    form: formOf2(strategy, unit),
    arguments: [],
    result: { type: types[strategy.subject], observed: false, object }
  };
}
function formOf2(strategy, unit) {
  if ("expr" in strategy) return { kind: "expression", code: strategy.expr };
  const owner = { code: strategy.ownerExpr, subject: strategy.ownerSubject };
  return { kind: "expression", code: callOnOwner(strategy, unit), owner };
}
function callOnOwner({ callable, ownerType, ownerSubject }, unit) {
  const name2 = simpleName(callable.replace(/\(.*/, "").trim());
  const list2 = /\(.*/.exec(callable)?.[0] ?? "()";
  const isPointer2 = ownerSubject === "pointer";
  const first = unit.callables.find((each) => each.name === name2)?.parameters[0]?.type;
  const isOwner = (type) => type.alias === ownerType || type.kind === "record" && simpleName(type.name) === ownerType;
  if (unit.language !== "c" || !first || !typesWithin(first).some(isOwner))
    return `$owner${isPointer2 ? "->" : "."}${name2}${list2}`;
  const wantsPointer = first.kind === "pointer";
  const operator = isPointer2 === wantsPointer ? "" : wantsPointer ? "&" : "*";
  return `${name2}(${operator}$owner${/^\(\s*\)/.test(list2) ? "" : ", "}${list2.slice(1)}`;
}

// src/plan/makers.ts
var isDeclarable = (record2) => !!record2.traits && record2.access === "public" && !record2.anonymous;
function planVariables(record2, context) {
  const { name: name2, traits } = record2;
  const isC = context.unit.language === "c";
  if (!isDeclarable(record2) || !(isC || traits?.defaultConstructible && traits.destructible)) return [];
  const declaresConstructor = context.membersOf(name2).some((member) => member.kind === "constructor");
  if (declaresConstructor) return [];
  const result = { ...NO_RESULT, object: { class: name2, holding: "value", const: false } };
  const zeroed = {
    id: `zeroed ${name2}`,
    name: simpleName(name2),
    form: { kind: "zeroed" },
    arguments: [],
    result
  };
  const shape = (isC || traits?.aggregate) && !context.isHidden(name2) ? partialShapeOf(name2, context) : void 0;
  if (shape?.kind !== "fields" || shape.fields.length === 0) return [zeroed];
  const held = { kind: "record", name: name2 };
  const members = {
    name: variableNameFor(name2),
    type: held,
    role: "value",
    held,
    pass: "inline",
    shape
  };
  return [zeroed, { ...zeroed, id: `filled ${name2}`, form: { kind: "filled" }, arguments: [members] }];
}
function planStubs(record2, context) {
  if (!isDeclarable(record2) || !record2.traits?.abstract) return [];
  const stub = stubClassOf(record2, context);
  const results = stub.overrides.flatMap(({ method, member }) => {
    const held = withoutConst(withoutReference(method.returns));
    const shape = shapeOf(held, context);
    return member && !isSkip(shape) ? [{ name: member, type: held, role: "member", held, shape }] : [];
  });
  const result = { ...NO_RESULT, object: { class: stub.name, holding: "value", const: false } };
  const base = {
    id: `stub ${record2.name}`,
    name: stub.name,
    form: { kind: "stub", stub },
    arguments: results,
    result
  };
  const constructors = context.membersOf(record2.name).filter((member) => member.kind === "constructor");
  const copies = ({ parameters }) => parameters.some(({ type }) => spellResolved(withoutConst(withoutReference(type))) === record2.name);
  if (constructors.every(copies)) return [base];
  return constructors.filter((constructor) => constructor.access !== "private" && !constructor.deleted && !copies(constructor)).flatMap((constructor) => {
    const calls = planCalls(constructor, context);
    const call = isSkip(calls) ? void 0 : calls[0];
    if (!call) return [];
    return {
      ...base,
      id: `stub ${call.id}`,
      callable: constructor,
      arguments: [...call.arguments, ...results]
    };
  });
}
function stubClassOf(record2, context) {
  const signatureOf4 = (method) => `${method.name}(${method.parameters.map(({ type }) => spellResolved(withoutConst(type))).join()})${method.const}`;
  const methods = context.lineageOf(record2.name).flatMap((name2) => context.membersOf(name2));
  const pure = uniqueBy(methods, signatureOf4).filter((method) => method.pure);
  const overrides = pure.map((method, index) => {
    const overloaded = pure.findIndex((other) => other.name === method.name) < index;
    const member = `${identifierFrom(method.name)}${overloaded ? index : ""}_result`;
    return { method, member: method.returns.kind === "void" ? void 0 : member };
  });
  return {
    name: `Stub${identifierFrom(record2.name.replace(/^[\w:]*::/, ""))}`,
    base: record2.name,
    overrides
  };
}
function onObject(objectClass, name2, code, result) {
  const mutable = !result.observed;
  const subject = {
    name: "object",
    type: objectClass.pointer,
    role: "object",
    class: objectClass.key,
    pass: "pointer",
    mutable
  };
  return {
    id: `${name2} ${objectClass.key}`,
    name: name2,
    form: { kind: "expression", code },
    arguments: [subject],
    result
  };
}
function planBuiltInReleases(objectClass, context) {
  const { pointer: pointer2, key } = objectClass;
  const record2 = context.unit.records.get(key);
  const isCpp = context.unit.language === "c++";
  if (pointer2.kind !== "pointer" || !record2 && !objectClass.kinds.includes(RAW_MEMORY)) return [];
  const release2 = (name2, code) => onObject(objectClass, name2, code, NO_RESULT);
  if (record2 && isCpp && context.isObject(key))
    return record2.traits?.destructible ? [release2("delete", "delete $0")] : [];
  if (pointer2.to.kind === "library" && pointer2.to.name === "FILE") return [release2("fclose", "fclose($0)")];
  if (record2 && objectClass.releasers.length > 0 || pointer2.to.volatile) return [];
  const free = release2("free", "free($0)");
  return isCpp && pointer2.to.kind !== "void" ? [release2("delete[]", "delete[] $0"), release2("delete", "delete $0"), free] : [free];
}
function planBuiltInObservers(objectClass, stub, context) {
  const { pointer: pointer2, key } = objectClass;
  const seen2 = { type: { kind: "unknown", name: "auto" }, observed: true };
  if (stub) return [onObject(objectClass, "calls", "$0->calls", seen2)];
  if (pointer2.kind === "pointer" && pointer2.alias === key && isPlainChar(pointer2.to)) {
    return [onObject(objectClass, "text", "$0", seen2)];
  }
  const record2 = context.unit.records.get(key);
  const visible = record2?.file !== context.unit.file || objectClass.producers.some(({ form }) => form.kind === "zeroed");
  const open = record2?.fields.every((field) => field.access === "public");
  return record2 && visible && open && !context.isHidden(key) && canSnapshot(key, context) ? [onObject(objectClass, "state", SNAPSHOT_CODE, seen2)] : [];
}

// src/plan/classes.ts
function planClasses(calls, context, compiles) {
  const records = [...context.unit.records.values()].filter(({ name: name2 }) => context.isObject(name2));
  const stubMakers = records.flatMap((record2) => planStubs(record2, context));
  const stubs = new Map(
    stubMakers.flatMap(({ form }) => form.kind === "stub" ? [[form.stub.name, form.stub]] : [])
  );
  const classes = emptyClasses(records, calls, stubs.values(), context);
  const offered = calls.filter(({ callable }) => !isFileLocal(callable));
  const local = calls.filter(({ callable }) => isFileLocal(callable));
  const all = [...classes.values()];
  const instances = all.filter(({ key }) => key.includes("<"));
  for (const call of [...offered, ...stubMakers])
    enrol(call, classes, isGuessedMember(call) ? instances : all);
  for (const record2 of records) completeProducers(record2, local, classes, context);
  for (const objectClass of classes.values()) {
    objectClass.releasers.push(...planBuiltInReleases(objectClass, context));
    objectClass.observers.unshift(...planBuiltInObservers(objectClass, stubs.get(objectClass.key), context));
    for (const list2 of ["producers", "observers", "releasers"])
      objectClass[list2] = objectClass[list2].filter(compiles);
  }
  rankProducers(classes);
  return classes;
}
function emptyClasses(records, calls, stubs, context) {
  const classes = /* @__PURE__ */ new Map();
  const declare2 = (key, pointer2, kinds = kindsOf(key, pointer2, context)) => {
    const lists = { producers: [], initializers: [], mutators: [], observers: [], releasers: [] };
    if (!classes.has(key)) classes.set(key, { key, pointer: pointer2, kinds, ...lists });
  };
  const pointerTo2 = (name2) => ({ kind: "pointer", to: { kind: "record", name: name2 } });
  for (const { name: name2 } of records) declare2(name2, pointerTo2(name2));
  for (const call of calls) for (const [key, pointer2] of pointersIn(call)) declare2(key, pointer2);
  for (const { name: name2, base } of stubs) declare2(name2, pointerTo2(name2), [name2, ...context.lineageOf(base)]);
  return classes;
}
function completeProducers(record2, local, classes, context) {
  const objectClass = classOf({ classes }, record2.name);
  const isOwn = record2.file === context.unit.file;
  if (isOwn && objectClass.producers.length === 0) {
    for (const call of local) enrol(call, classes, [objectClass]);
  }
  const configured = planConfiguredProducer(record2, context);
  if (configured) {
    objectClass.producers = [configured];
    objectClass.initializers = [];
  } else if (mayBeDeclared(objectClass, isOwn && !isHeader(context.unit.file))) {
    for (const variable of planVariables(record2, context)) enrol(variable, classes, [...classes.values()]);
  }
}
var isGuessedMember = ({ callable }) => !!callable?.template?.guessed && !!callable.owner?.includes("<");
function mayBeDeclared({ key, producers, initializers }, isPrivate) {
  const own = producers.filter(({ result }) => result.object?.class === key);
  const isHandedOut = isPrivate && own.some(
    ({ callable, arguments: taken }) => callable?.header && taken.every((each) => each.role !== "object" || each.class !== key)
  );
  return initializers.length > 0 || !(isHandedOut || own.some(isCreation));
}
function kindsOf(key, pointer2, context) {
  if (context.unit.records.has(key)) return context.lineageOf(key);
  return key === RAW_MEMORY || context.classOfPointer(pointer2) ? [key] : [key, RAW_MEMORY];
}
function pointersIn({ arguments: planned, result }) {
  const pointers = planned.flatMap(
    (argument) => argument.role === "object" && argument.pass === "pointer" ? [[argument.class, argument.type]] : []
  );
  const through = planned[result.object?.through ?? -1];
  const made = through?.role === "made" ? through.held : result.type.kind === "reference" ? result.type.to : result.type;
  if (result.object?.holding === "pointer") pointers.push([result.object.class, made]);
  return pointers.map(([key, type]) => [key, { ...type, const: false }]);
}
function enrol(call, classes, candidates2) {
  const made = classes.get(call.result.object?.class ?? "");
  const objects = objectArgumentsOf(call);
  for (const objectClass of candidates2) {
    if (made?.kinds.includes(objectClass.key)) objectClass.producers.push(call);
    const fitting = objects.filter((argument) => objectClass.kinds.includes(argument.class));
    if (fitting.length === 0) continue;
    if (isRelease(call)) objectClass.releasers.push(call);
    else if (fitting.some((argument) => argument.mutable)) objectClass.mutators.push(call);
    if (isGetter(call)) objectClass.observers.push(call);
    if (isInitializer(call, fitting[0])) objectClass.initializers.push(call);
  }
}
function isInitializer(call, subject) {
  const first = call.arguments[0];
  const alone = objectArgumentsOf(call).length === 1 && !call.result.object;
  return call.callable?.kind === "function" && first === subject && alone && !!subject?.mutable && soundsLikeInit(call.name);
}
function isGetter(call) {
  const [subject, ...others] = call.arguments.filter(({ role }) => role !== "global");
  if (subject?.role !== "object" || others.length > 0 || subject.pass === "move" || isRelease(call))
    return false;
  const borrows = call.result.object?.holding === "pointer" || call.result.object?.holding === "reference";
  if (/^operator_(star|arrow|not)$/.test(call.name) || borrows && soundsLikeCreation(call.name))
    return false;
  return (call.result.observed || borrows) && (!subject.mutable || call.callable?.kind === "function");
}
function rankProducers(classes) {
  const costs = /* @__PURE__ */ new Map();
  const costOf = (producer, key) => ownCost(producer, key) + sumOf(objectArgumentsOf(producer), (argument) => (costs.get(argument.class) ?? Infinity) + 1);
  for (let changed = true; changed; ) {
    changed = false;
    for (const { key, producers } of classes.values()) {
      const best = Math.min(...producers.map((producer) => costOf(producer, key)));
      changed ||= best < (costs.get(key) ?? Infinity);
      costs.set(key, best);
    }
  }
  for (const objectClass of classes.values()) {
    const cost = (producer) => costOf(producer, objectClass.key);
    const possible = (operation) => cost(operation) < Infinity;
    objectClass.producers = sortedBy(objectClass.producers.filter(possible), cost);
    objectClass.mutators = objectClass.mutators.filter(possible);
    objectClass.initializers = sortedBy(objectClass.initializers, (call) => call.arguments.length);
  }
}
function ownCost(producer, key) {
  const { form, callable, result } = producer;
  const inputs2 = 0.1 * producer.arguments.length + (result.object?.class === key ? 0 : 0.5) + (result.object?.const ? 3 : 0);
  if (form.kind === "stub") return 8 + inputs2;
  if (form.kind !== "call") return 1 + inputs2;
  return (callable?.static ? 2 : callable?.kind === "function" ? 2.5 : 3) + (isCreation(producer) ? 0 : 4) + inputs2;
}

// src/plan/policy.ts
function forbidden(callable) {
  if (callable.unusable) {
    const template = callable.unusable.reason === "unsupported_template_parameter";
    return { ...callable.unusable, fix: template ? namingTypes(callable.qualifiedName) : void 0 };
  }
  if (callable.annotations.some((text) => /^skip\b/.test(text))) {
    return { reason: "excluded", detail: "It is marked @askeleton skip.", fix: "Remove the annotation." };
  }
  if (callable.deleted) return { reason: "non_public", detail: "It is deleted." };
  if (callable.access === "public") return void 0;
  return {
    reason: "non_public",
    detail: `It is ${callable.access}.`,
    fix: "Test it through a public caller."
  };
}
function rejectedInstance({ qualifiedName }, message) {
  return {
    reason: "unsupported_template_parameter",
    detail: `The compiler accepts none of the template arguments tried: ${message}`,
    fix: namingTypes(qualifiedName.replace(/<.*/, ""))
  };
}
var namingTypes = (template) => `In .askeleton/config.yml: template-types: { ${template}: ["<arguments>"] }`;
function hiddenByOverload(callable, { unit }) {
  const isHidden = callable.internal && callable.kind === "function" && callable.qualifiedName.includes("::") && unit.callables.some((other) => other.qualifiedName === callable.qualifiedName && !other.internal);
  return isHidden ? {
    reason: "non_public",
    detail: "A public overload of the same name hides it.",
    fix: "Test it through a public caller."
  } : void 0;
}
function unconstructible(callable, context) {
  const traits = callable.kind === "constructor" ? context.unit.records.get(callable.owner ?? "")?.traits : void 0;
  if (traits?.abstract) return { reason: "abstract_record", detail: `${callable.owner} is abstract.` };
  if (traits && !traits.destructible) {
    return { reason: "non_public_lifecycle", detail: `The destructor of ${callable.owner} is not public.` };
  }
  return void 0;
}
function unsupplied(operation, classes, context) {
  const { callable } = operation;
  const strict = context.options.coverageMode === "strict";
  const fix = "Use --coverage-mode balanced.";
  for (const [index, argument] of operation.arguments.entries()) {
    const isReceiver = index === 0 && hasReceiver(callable);
    if (strict && !isReceiver && isMutableParameter(argument)) {
      const detail = `Parameter ${argument.name} is mutable.`;
      return { reason: "coverage_policy_mutable_parameter", detail, fix };
    }
    if (argument.role !== "object") continue;
    const producers = classes.get(argument.class)?.producers ?? [];
    const usable = producers.filter(({ result }) => !argument.mutable || !result.object?.const);
    if (usable.length === 0) return unmade(argument.class, isReceiver, context);
    if (strict && isReceiver && !usable.some(isDefaultConstruction)) {
      const detail = `${argument.class} needs more than a default constructor.`;
      return { reason: "coverage_policy_instance_construction", detail, fix };
    }
  }
  return void 0;
}
function isMutableParameter({ role, type }) {
  const isIndirect2 = type.kind === "pointer" || type.kind === "reference";
  return role !== "global" && isIndirect2 && !type.to.const && type.to.kind !== "function";
}
var isDefaultConstruction = ({ form, arguments: inputs2 }) => form.kind !== "call" && inputs2.length === 0;
function unmade(name2, isReceiver, context) {
  const record2 = context.unit.records.get(name2);
  const key = name2.replace(/^(struct|union) /, "");
  const fix = isReceiver ? `In .askeleton/instance_strategies.json: {"types": {"${key}": {"expr": "<expression>", "subject": "value"}}}` : `In .askeleton/type_factories.json: {"types": {"${key}": "<expression>"}}`;
  if (record2 && !record2.file)
    return { reason: "incomplete_type", detail: `${name2} is only declared, and nothing makes one.`, fix };
  if (record2?.traits?.abstract) return { reason: "abstract_record", detail: `${name2} is abstract.`, fix };
  const constructors = context.membersOf(name2).filter(({ kind }) => kind === "constructor");
  if (record2?.traits?.destructible === false || constructors.length > 0 && constructors.every(forbidden)) {
    return {
      reason: "non_public_lifecycle",
      detail: `${name2} cannot be made or destroyed from outside.`,
      fix
    };
  }
  if (constructors.length > 0) {
    return {
      reason: "unusable_constructor",
      detail: `No constructor of ${name2} can be given its arguments.`,
      fix
    };
  }
  const reason = isReceiver ? "missing_instance_strategy" : "missing_fixture_strategy";
  return { reason, detail: `Nothing makes a ${name2}.`, fix };
}

// src/plan/plan.ts
function planUnit(context, broken = /* @__PURE__ */ new Map()) {
  const { unit } = context;
  const subjects = /* @__PURE__ */ new Map();
  for (const callable of unit.callables) {
    const calls2 = forbidden(callable) ?? hiddenByOverload(callable, context) ?? faultyAnnotation(callable) ?? unconstructible(callable, context) ?? planCalls(callable, context);
    subjects.set(callable.id, isSkip(calls2) ? calls2 : workingOf(calls2, (call) => broken.get(call.id)));
  }
  const calls = [...subjects.values()].flatMap((planned) => isSkip(planned) ? [] : planned);
  const classes = planClasses(calls, context, (operation) => !broken.has(operation.id));
  const served = [...classes.values()].flatMap(({ producers, observers, releasers }) => [
    ...producers,
    ...observers,
    ...releasers
  ]);
  for (const stub of served)
    if (stub.form.kind === "stub" && stub.callable) subjects.set(stub.callable.id, [stub]);
  const operations = new Map([...calls, ...served].map((operation) => [operation.id, operation]));
  for (const callable of unit.callables) {
    const planned = subjects.get(callable.id);
    if (!planned || isSkip(planned)) continue;
    const producer = classes.has(callable.owner ?? "") ? planOwnReceiver(callable, context) : void 0;
    if (producer) {
      operations.set(producer.id, producer);
      for (const [receiver] of planned.map((call) => call.arguments))
        if (receiver?.role === "object") receiver.producer = producer;
    } else {
      const supplied = workingOf(planned, (call) => unsupplied(call, classes, context));
      subjects.set(callable.id, supplied);
    }
  }
  return { unit, operations, subjects, classes };
}
function workingOf(calls, objectionTo2) {
  const objections = calls.map(objectionTo2);
  const working = calls.filter((_, index) => !objections[index]);
  return working.length > 0 ? working : objections[0] ?? working;
}

// src/render/c-names.ts
var renamed = (name2) => name2.replace(/\w+$/, (word) => CPP_KEYWORDS.has(word) ? `${word}_` : word);
function systemAliasOf({ alias }, unit) {
  const own = unit.aliases.get(alias ?? "");
  return own && own.type.alias !== alias ? systemAliasOf(own.type, unit) : alias;
}
function withCppNames(unit) {
  if (unit.language !== "c") return unit;
  const tags = new Set(
    [...unit.records.keys(), ...unit.enums.keys()].map((name2) => /\s(\w+)$/.exec(name2)?.[1])
  );
  const isUsable = (alias) => {
    const type = unit.aliases.get(alias)?.type;
    const namesItsTag = (type?.kind === "record" || type?.kind === "enum") && type.name.endsWith(` ${alias}`);
    return !CPP_KEYWORDS.has(alias) && (!tags.has(alias) || namesItsTag);
  };
  const convert2 = (original) => {
    const type = original.alias && !isUsable(original.alias) ? { ...original, alias: void 0 } : original;
    switch (type.kind) {
      case "integer": {
        const wide = { ...type, name: systemAliasOf(original, unit) ?? "" };
        return isWideCharacter(wide) ? wide : type;
      }
      case "record":
      case "enum":
        return { ...type, name: renamed(type.name) };
      case "pointer":
        return { ...type, to: convert2(type.to) };
      case "array":
        return { ...type, of: convert2(type.of) };
      case "function":
        return { ...type, returns: convert2(type.returns), parameters: type.parameters.map(convert2) };
      default:
        return type;
    }
  };
  const typed = (item) => ({ ...item, type: convert2(item.type) });
  const byName2 = (items) => new Map(items.map((item) => [item.name, item]));
  return {
    ...unit,
    original: unit,
    callables: unit.callables.map((callable) => ({
      ...callable,
      returns: convert2(callable.returns),
      parameters: callable.parameters.map(typed)
    })),
    records: byName2(
      [...unit.records.values()].map((record2) => ({
        ...record2,
        name: renamed(record2.name),
        fields: record2.fields.map((field) => ({ ...typed(field), name: renamed(field.name) }))
      }))
    ),
    enums: byName2(
      [...unit.enums.values()].map((declared) => ({
        ...declared,
        name: renamed(declared.name),
        enumerators: declared.enumerators.map((each) => ({
          ...each,
          name: renamed(each.name),
          qualifiedName: renamed(each.name)
        }))
      }))
    ),
    aliases: byName2([...unit.aliases.values()].filter(({ name: name2 }) => isUsable(name2)).map(typed)),
    globals: new Map([...unit.globals].map(([key, global]) => [key, typed(global)]))
  };
}

// src/render/wrap.ts
var WIDTH = 108;
var CONTINUATION = "    ";
var TOKEN4 = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|->|[^]/g;
function wrapped2(line) {
  const call = line.length > WIDTH ? longestCall(line) : void 0;
  if (!call) return [line];
  const indent = (/^ */.exec(line)?.[0] ?? "") + CONTINUATION;
  const { head, parts: parts2 } = call;
  const aligned = filled(parts2, " ".repeat(head.length));
  if (aligned.length <= 2 && aligned.every((each) => each.length <= WIDTH)) {
    return aligned.map((each, index) => index === 0 ? head + each.trimStart() : each);
  }
  return [head, ...filled(parts2, indent).flatMap(wrapped2)];
}
function filled(parts2, indent) {
  const lines = [];
  for (const part of parts2) {
    const joined2 = `${lines.at(-1)} ${part}`;
    if (lines.length > 0 && joined2.length <= WIDTH) lines[lines.length - 1] = joined2;
    else lines.push(indent + part);
  }
  return lines;
}
function longestCall(line) {
  let longest = [];
  let cuts2 = [];
  let [depth, angles] = [0, 0];
  const lengthOf2 = (of) => (of.at(-1) ?? 0) - (of[0] ?? 0);
  for (const { 0: token2, index } of line.matchAll(TOKEN4)) {
    if (token2 === "<" && /\w/.test(line.charAt(index - 1))) angles++;
    else if (token2 === ">" && angles > 0) angles--;
    else if (angles > 0) continue;
    else if (/^[({[]$/.test(token2) && depth++ === 0) cuts2 = [index + 1];
    else if (token2 === "," && depth === 1) cuts2.push(index + 1);
    else if (/^[)}\]]$/.test(token2) && --depth === 0 && lengthOf2([...cuts2, index]) > lengthOf2(longest)) {
      longest = [...cuts2, index];
    }
  }
  const starts = longest.slice(0, -1);
  if (starts.length === 0) return void 0;
  const parts2 = starts.map((start2, index) => line.slice(start2, starts[index + 1]).trim());
  return { head: line.slice(0, starts[0]), parts: parts2 };
}

// src/render/c/descriptions.ts
var macro = (name2, ...parts2) => `${name2}(${parts2.filter((part) => part !== void 0).join(", ")})`;
var Descriptions = class {
  constructor(valued, context, reach) {
    this.reach = reach;
    const { unit } = context;
    this.unit = unit;
    this.taken = /* @__PURE__ */ new Set([
      ...unit.callables.map(({ name: name2 }) => name2),
      ...unit.globals.keys(),
      ...unit.aliases.keys()
    ]);
    this.described = describeTypes(valued, context);
  }
  reach;
  unit;
  described;
  names = /* @__PURE__ */ new Map();
  definitions = /* @__PURE__ */ new Map();
  taken;
  /** Undefined where the runtime deduces the description. `sample` is a type or an expression of that type. */
  of(type, purpose, sample = spell(withoutConst(type))) {
    switch (type.kind) {
      case "integer":
        return isWideCharacter(type) ? macro("AS_WIDE", sample) : void 0;
      case "enum":
        return this.ofEnum(type, sample);
      case "record":
      case "library":
        return this.ofStruct(type);
      case "array":
        return macro("ARRAY_OF", sample, this.ofElement(type, sample));
      case "pointer": {
        if (type.to.kind === "function") return purpose === "read" ? this.ofStub(type, type.to) : void 0;
        const isDeduced = isPlainChar(type.to) ? !type.to.volatile : purpose === "observe" && !isWideCharacter(type.to);
        return isDeduced || !this.canEnter(type.to) ? void 0 : this.ofPointer(type, sample);
      }
      default:
        return void 0;
    }
  }
  /** In the order of their names, which keeps a fixture quiet as scenarios come and go. */
  declarations() {
    const sorted = [...this.definitions].sort(([a], [b]) => a < b ? -1 : 1);
    const usedEarly = sorted.filter(
      ([name2], index) => sorted.slice(0, index).some(([, lines]) => lines.join(" ").split(/\W+/).includes(name2))
    );
    const ahead = usedEarly.map(([name2]) => `${macro("ASKELETON_DESCRIPTION", name2)};`);
    return [ahead, ...sorted.map(([, lines]) => lines.flatMap(wrapped2))].filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  }
  canEnter(type) {
    if (type.kind === "record" || type.kind === "library")
      return this.described.structs.has(structName(type));
    if (type.kind === "array") return Boolean(type.length);
    return type.kind !== "void" && type.kind !== "unknown";
  }
  ofPointer(type, sample) {
    return macro("POINTER_TO", this.ofElement(type, sample));
  }
  // Within a struct the compiler is asked for sizes and types, so that a test outlives a change to them.
  ofElement(holder, holderSample) {
    const element = holder.kind === "pointer" ? holder.to : holder.of;
    if (element.kind === "void") return "askeleton_as_void";
    if (element.kind === "record" && !this.unit.records.get(element.name)?.file) return "askeleton_as_void";
    const sample = holderSample.startsWith("self->") ? `${holderSample}[0]` : spell(withoutConst(element));
    return this.of(element, "read", sample) ?? macro("AS", sample);
  }
  define(key, wanted, lines) {
    let name2 = this.names.get(key);
    if (name2 === void 0) {
      name2 = claimName(this.taken, `as_${identifierFrom(simpleName(wanted))}`);
      this.names.set(key, name2);
      this.definitions.set(name2, lines(name2));
    }
    return name2;
  }
  ofEnum(type, sample) {
    const described = this.described.enums.get(type.name);
    if (!described) {
      const isSeen = this.reach === "headers" && isIncludable(this.unit.enums.get(type.name)?.file ?? "");
      return isSeen ? macro("AS_ENUM", sample) : void 0;
    }
    const defining = described.areFlags ? "ASKELETON_FLAGS" : "ASKELETON_ENUM";
    return this.define(type.name, type.name, (name2) => [
      `${macro(defining, name2, type.name, ...described.enumerators)};`
    ]);
  }
  ofStruct(type) {
    const spelled = structName(type);
    const described = this.described.structs.get(spelled);
    if (!described) return void 0;
    return this.define(spelled, type.alias ?? spelled, (name2) => [
      `${macro("ASKELETON_STRUCT", name2, spelled)} {`,
      ...described.members.map(
        (member) => `  ${macro(`ASKELETON_${member.macro}`, member.name, ...this.ofMember(member))};`
      ),
      "}"
    ]);
  }
  /** The arguments that follow a member's name. */
  ofMember(member) {
    const { type } = member;
    const sample = `self->${member.name}`;
    switch (member.macro) {
      case "CAPACITY":
        return [];
      case "BIT_FIELD": {
        const isNameless = type.kind === "enum" && this.unit.enums.get(type.name)?.anonymous;
        const spelled = isNameless ? "int" : spell(type);
        return [spelled, this.of(type, "read", spelled)];
      }
      case "BUFFER":
      case "OUTPUT_BUFFER":
        return [
          member.length,
          type.kind === "pointer" ? this.ofPointer(type, sample) : this.of(type, "read", sample)
        ];
      default:
        return [this.of(type, "read", sample)];
    }
  }
  ofStub({ alias }, signature) {
    const parameters = signature.parameters.map(decayed2);
    const key = spellResolved({ ...signature, parameters: parameters.map(withoutConst) });
    return this.define(key, alias ?? signature.alias ?? "callback", (name2) => {
      const nameAt = (index) => `arg${index + 1}`;
      const declared = parameters.map((type, index) => spell(type, nameAt(index)));
      const list2 = `(${[...declared, ...signature.variadic ? ["..."] : []].join(", ") || "void"})`;
      const passed = parameters.map(
        (type, index) => macro(
          "ASKELETON_ARGUMENT",
          nameAt(index),
          type.kind === "pointer" ? void 0 : this.of(type, "observe")
        )
      );
      const returns = spell(withoutConst(signature.returns));
      if (signature.returns.kind === "void")
        return [`${macro("ASKELETON_VOID_STUB", name2, list2, ...passed)};`];
      const result = this.of(signature.returns, "read") ?? macro("AS", returns);
      return [`${macro("ASKELETON_STUB", name2, returns, result, list2, ...passed)};`];
    });
  }
};
function structName(type) {
  const form = type.kind === "library" ? libraryForm(type) : void 0;
  return form?.form === "fields" && form.cName || type.name;
}

// src/render/c/preamble.ts
var HEADERS = {
  "stdbool.h": /\bbool\b/,
  "stdlib.h": /(?<![\w.])free\(/
};
function preambleFor(lines, unit) {
  const code = lines.join("\n").replace(/"(\\.|[^"\\])*"/g, '""');
  const words2 = new Set(code.match(/\w+/g));
  return {
    systemIncludes: Object.entries(HEADERS).filter(([header, use]) => use.test(code) && !unit.systemIncludes.includes(header)).map(([header]) => header),
    renamed: [...renamedIn(unit), { cpp: "nullptr", c: "NULL" }].filter(({ cpp }) => words2.has(cpp))
  };
}
function renamedIn(unit) {
  const own = new Set(unit.original && namesIn(unit.original));
  return namesIn(unit).filter((name2) => name2.endsWith("_") && CPP_KEYWORDS.has(name2.slice(0, -1)) && !own.has(name2)).sort().map((name2) => ({ cpp: name2, c: name2.slice(0, -1) }));
}
function namesIn({ records, enums }) {
  const named = [
    ...[...records.values()].flatMap((record2) => [record2, ...record2.fields]),
    ...[...enums.values()].flatMap((declared) => [declared, ...declared.enumerators])
  ];
  return unique(named.map(({ name: name2 }) => name2.replace(/^\w+ /, "")));
}

// src/render/c/fixture.ts
function renderCFixture(scenarios, descriptions, context) {
  const { types, renderer } = context;
  const { unit } = types;
  return renderer.render("test/fixture.h", {
    ...commonFixtureData(context),
    includes: ownIncludesOf(unit),
    ...preambleFor([...scenarios, ...descriptions], unit),
    descriptions
  });
}

// src/render/c/references.ts
function withAddresses(step) {
  return { ...step, operation: withResultAddress(withOwnerAddress(step.operation)) };
}
function withOwnerAddress(operation) {
  const { form } = operation;
  if (form.kind !== "expression" || form.owner?.subject !== "reference") return operation;
  const code = form.code.replace("$owner", "(*$owner)");
  return {
    ...operation,
    form: { ...form, code, owner: { code: `&(${form.owner.code})`, subject: "pointer" } }
  };
}
function withResultAddress(operation) {
  const { form, result } = operation;
  if (form.kind !== "expression" || result.type.kind !== "reference" || !result.object) return operation;
  return {
    ...operation,
    form: { ...form, code: `&(${form.code})` },
    result: {
      ...result,
      type: { kind: "pointer", to: result.type.to },
      object: { ...result.object, holding: "pointer" }
    }
  };
}

// src/render/c/style.ts
var RUNTIME_MACRO = /^(IN(_ARRAY|_BUFFER|_FILE|_PATH)?|OUT_BUFFER|EXPECT(_[A-Z]+)?|AS(_ENUM|_WIDE)?|ARRAY_OF|POINTER_TO)$/;
function cNamesFor(unit) {
  return {
    ...namesFor(unit, true),
    ofFunction: ({ name: name2 }) => RUNTIME_MACRO.test(name2) ? `(${name2})` : name2
  };
}
function withoutReferences(scenario) {
  return { ...scenario, steps: scenario.steps.map(withAddresses) };
}
function cStyle(descriptions) {
  return {
    dialect: DIALECTS.c,
    inputs: (keyOf2) => inputs((index) => JSON.stringify(keyOf2(index)), descriptions),
    expectation(key, observation) {
      const [name2, ...parts2] = check(observation, descriptions);
      return `${macro(name2, JSON.stringify(key), ...parts2)};`;
    }
  };
}
function inputs(key, descriptions) {
  const value = (index, type) => macro("IN", spell(withoutConst(type)), key(index), descriptions.of(type, "read"));
  const buffer2 = (name2, declaration) => ({
    lines: [`${declaration};`],
    data: `${name2}.data`,
    size: `${name2}.size`
  });
  return {
    value,
    variable: (index, type, name2) => type.kind === "array" ? [
      `${spell(withoutConst(type), name2)};`,
      `${macro("IN_ARRAY", name2, key(index), descriptions.of(type, "read", name2))};`
    ] : [`${spell(type, name2)} = ${value(index, type)};`],
    buffer: (index, { element }, name2) => buffer2(name2, macro("IN_BUFFER", spell(element), name2, key(index), descriptions.of(element, "read"))),
    outBuffer: (element, name2, size) => buffer2(name2, macro("OUT_BUFFER", spell(withoutConst(element)), name2, size)),
    file: (index, name2) => [`FILE* ${name2} = IN_FILE(${key(index)});`],
    path: (index, name2) => [`const char* ${name2} = IN_PATH(${key(index)});`]
  };
}
function check(observation, descriptions) {
  const { expression } = observation;
  const value = (type) => type.kind === "array" ? ["EXPECT_ARRAY", expression, descriptions.of(type, "observe", expression)] : ["EXPECT", expression, descriptions.of(type, "observe")];
  const items = (data, count, element) => [
    "EXPECT_ITEMS",
    data,
    count,
    descriptions.of(element, "observe")
  ];
  switch (observation.of) {
    case "value":
      return value(observation.type);
    case "items":
      return items(observation.items, observation.count, observation.element);
    case "identity":
      return ["EXPECT_SAME", ...observation.pointers];
    case "snapshot": {
      const { object } = observation;
      const description = descriptions.of({ kind: "record", name: object.class }, "observe");
      return ["EXPECT_SNAPSHOT", pointerTo(object), description ?? "NULL"];
    }
    case "argument": {
      const { argument, variable } = observation;
      if (argument.role === "file") return ["EXPECT_STREAM", variable];
      if (argument.role === "path") return ["EXPECT_FILE", variable];
      if ("element" in argument) return items(`${variable}.data`, `${variable}.size`, argument.element);
      if (argument.role === "value" && argument.shape?.kind === "callback") return ["EXPECT_CALLS", variable];
      return value("held" in argument && typeof argument.held === "object" ? argument.held : argument.type);
    }
  }
}

// src/render/scenario.ts
var CPP_STYLE = {
  dialect: DIALECTS["c++"],
  inputs: caseInputs,
  expectation: (key, { expression }) => `expect("${key}", ${expression});`
};
var SAME_OBJECT_KEY = ".is_same";
function scenarioLines({ steps }, names, style = CPP_STYLE) {
  const written = writeSteps(steps, {
    dialect: style.dialect,
    names,
    inputsOf: (step) => style.inputs((index) => at(at(steps, step).keys, index)),
    wantedName: (step, index) => resultKeyOf(at(steps, step), index)
  });
  const test = testIndexOf(steps);
  const body2 = {
    steps,
    written,
    test,
    expect: (key, what) => style.expectation(`expected${key}`, what)
  };
  const tested = at(written, test);
  const { operation } = at(steps, test);
  const setup = [
    ...written.slice(0, test).flatMap((step) => [...step.statement.before, ...step.lines]),
    ...tested.statement.before
  ];
  const keepsResult = operation.result.observed || at(steps, test).sameAs !== void 0;
  const call = keepsResult ? tested.statement.keep(tested.result) : tested.lines;
  const after = linesOf2([
    ...directChecks(body2),
    ...steps.slice(0, test + 1).map((_, index) => checksOn(index, body2)),
    ...steps.flatMap((step, index) => step.role === "release" ? [release(index, body2)] : [])
  ]);
  return [setup, call, after].filter((part) => part.length > 0).flatMap((part, index) => index > 0 ? ["", ...part] : part).flatMap(wrapped2);
}
function linesOf2(blocks) {
  const merged = [];
  for (const { guard, lines } of blocks.filter((block2) => block2.lines.length > 0)) {
    const last = merged.at(-1);
    if (last && last.guard === guard) last.lines.push(...lines);
    else merged.push({ guard, lines: [...lines] });
  }
  return merged.flatMap(({ guard, lines }) => {
    if (guard === void 0) return lines;
    const short = `if (${guard}) ${lines.join()}`;
    const fits = lines.length === 1 && wrapped2(short).length === 1;
    return fits ? [short] : [`if (${guard}) {`, ...lines.map((line) => `  ${line}`), "}"];
  });
}
function directChecks({ steps, written, test, expect }) {
  const step = at(steps, test);
  const { site, statement, result, object } = at(written, test);
  const { type, countedBy } = step.operation.result;
  const checks = resultChecks(step.operation, result, site);
  const ofResult = checks.filter(({ ifSet }) => !ifSet).map(({ key, expression }) => expect(key, { of: "value", expression, type }));
  const element = type.kind === "pointer" ? type.to : type;
  const ofPointee = checks.filter(({ ifSet }) => ifSet).map(
    ({ key, expression }) => countedBy === void 0 ? expect(key, { of: "value", expression, type: element }) : expect(key, { of: "items", expression, items: result, count: site.variable(countedBy), element })
  );
  const other = written[step.sameAs ?? -1]?.object;
  const pointers = object && other && [object, other].map(pointerTo);
  const identity = pointers ? [expect(SAME_OBJECT_KEY, { of: "identity", expression: pointers.join(" == "), pointers })] : [];
  const ofArguments = statement.observed.map(({ index, expression }) => {
    const argument = at(step.operation.arguments, index);
    const variable = site.variable(index);
    return expect(`.${resultKeyOf(step, index)}`, { of: "argument", expression, argument, variable });
  });
  return [{ lines: [...ofResult, ...identity, ...ofArguments] }, { guard: result, lines: ofPointee }];
}
function resultKeyOf({ operation, keys }, index) {
  const key = at(keys, index);
  return operation.arguments[index]?.role === "out-buffer" ? key.replace(/_size$/, "") : key;
}
function checksOn(subject, body2) {
  const { steps, written } = body2;
  const { object } = at(written, subject);
  const lines = steps.flatMap((step, index) => {
    if (step.role !== "check" || objectsOf(step)[0] !== subject) return [];
    const { statement, result } = at(written, index);
    const inner = linesOf2([checksOn(index, body2)]);
    const { form, result: returned } = step.operation;
    const own = (expression) => {
      const observation = object && isSnapshot(form) ? { of: "snapshot", expression, object } : { of: "value", expression, type: returned.type };
      return step.label ? [body2.expect(`.${step.label}`, observation)] : [];
    };
    return inner.length === 0 ? own(statement.expression ?? "") : [...statement.keep(result), ...own(result), ...inner];
  });
  const mayBeNull = object && isIndirect(object) && at(steps, subject).role !== "setup";
  return { guard: mayBeNull ? object.name : void 0, lines };
}
function release(index, { steps, written, test }) {
  const step = at(steps, index);
  const object = objectsOf(step)[0] === test ? at(written, test).object : void 0;
  const takesNull = step.operation.callable ? step.operation.arguments[0]?.nullable : step.operation.name !== "fclose";
  const guard = object && isIndirect(object) && !takesNull ? object.name : void 0;
  return { guard, lines: at(written, index).lines };
}

// src/suite/test-files.ts
var FRAMEWORK_TITLES = {
  gtest: "GoogleTest",
  boost: "Boost.Test",
  catch: "Catch2",
  c: "Plain C"
};
function unsupportedBy(framework, unit, hooks) {
  if (framework !== "c") return void 0;
  const reason = "unsupported_framework_feature";
  if (unit.language !== "c") {
    return {
      reason,
      detail: `${unit.file} is C++, which a plain C test cannot call.`,
      fix: "Use --framework gtest, boost or catch."
    };
  }
  if (!hooks?.endsWith(".hpp")) return void 0;
  return {
    reason,
    detail: `${hooks} is C++, which a plain C test cannot include.`,
    fix: `Write the hooks in C, and rename the file to ${hooks.replace(/pp$/, "")}.`
  };
}
function renderTestFiles(scenarios, context, framework) {
  const { target, renderer } = context;
  const { folder, stem } = target;
  const isC = framework === "c";
  const [source, header] = isC ? ["c", "h"] : ["cpp", "hpp"];
  const { bodies, fixture } = (isC ? codeInC : codeInCpp)(scenarios, context);
  const test = renderer.render(`test/test.${source}`, {
    target: { file: target.file, stem },
    framework: { name: framework, title: FRAMEWORK_TITLES[framework] },
    scenarios: scenarios.map((scenario, index) => {
      const { qualifiedName = "", signature = "" } = testStepOf(scenario.steps).operation.callable ?? {};
      return { name: scenario.name, callable: { name: qualifiedName, signature }, lines: bodies[index] };
    })
  });
  const [testFile, bridgeFile] = [`${stem}_test.${source}`, fixture.bridge && `${stem}_bridge.c`];
  const files = /* @__PURE__ */ new Map([
    [`${folder}/${testFile}`, test],
    [`${folder}/${stem}_fixture.${header}`, fixture.header]
  ]);
  if (fixture.bridge) files.set(`${folder}/${bridgeFile}`, fixture.bridge);
  const lines = test.split("\n");
  const scenarioAt = (line) => /\((\w+)\)/.exec(lines.slice(0, line).findLast((text) => text.startsWith("TEST_SCENARIO(")) ?? "")?.[1];
  return { files, testFile, bridgeFile, codeIn: fixture.codeIn, scenarioAt };
}
var operationsOf = (scenarios) => scenarios.flatMap(({ steps }) => steps.map(({ operation }) => operation));
function codeInCpp(scenarios, context) {
  const names = namesFor(context.types.unit);
  return {
    bodies: scenarios.map((scenario) => scenarioLines(scenario, names)),
    fixture: renderFixture(operationsOf(scenarios), context)
  };
}
function codeInC(scenarios, context) {
  const { types, reach } = context;
  const { valued } = needsOf(operationsOf(scenarios), types);
  const descriptions = new Descriptions(valued, types.withoutHiddenRecords(), reach);
  const [names, style] = [cNamesFor(types.unit), cStyle(descriptions)];
  const bodies = scenarios.map((scenario) => scenarioLines(withoutReferences(scenario), names, style));
  const header = renderCFixture(bodies.flat(), descriptions.declarations(), context);
  return { bodies, fixture: { header, codeIn: "test" } };
}

// data/boundaries.json
var boundaries_default = {
  minimal: {
    integer: ["0", "min", "max"],
    character: ["a", " "],
    float: ["0", "-max", "max"],
    text: [""],
    length: [0],
    special: []
  },
  standard: {
    integer: ["1", "-1", "min+1", "max-1"],
    character: ["0", "Z", "\n"],
    float: ["1", "-1", "0.5"],
    text: ["a", " "],
    length: [2],
    special: []
  },
  exhaustive: {
    integer: ["127", "128", "255", "256", "32767", "65535", "65536", "2147483647", "4294967295"],
    character: ["\0", "\x7F", "\xFF"],
    float: ["inf", "-inf", "nan", "epsilon", "-epsilon", "min", "-0"],
    text: ["	\r\n", "\xC3\xA9", "\xFF", "a\0b"],
    length: [1],
    special: ["null", "zeroed", "extreme", "full"]
  }
};

// src/values/profiles.ts
var LETTERS = "abcdefghijklmnopqrstuvwxyz";
var MIXED = `${LETTERS}ABCXYZ0123456789 _-.`;
var between = (random, low, high) => low + random.below(high - low + 1);
var PROFILES = {
  random: { number: (r) => between(r, -100, 100), length: (r) => between(r, 0, 6), alphabet: MIXED },
  boundary: {
    number: (r) => r.pick([0, 1, -1, Infinity, -Infinity]),
    length: (r) => r.below(2),
    alphabet: "a0 "
  },
  safe: { number: (r) => between(r, 1, 9), length: (r) => between(r, 1, 4), alphabet: LETTERS },
  stress: { number: (r) => between(r, 1e4, 1e6), length: (r) => between(r, 64, 256), alphabet: MIXED }
};
var FLOAT_MAX = { 32: 34028235e31, 64: Number.MAX_VALUE };
function profileValue(shape, profile, random, inList = false) {
  const ranges = PROFILES[profile];
  const length = () => Math.min(ranges.length(random), inList ? 3 : Infinity);
  const letter = () => ranges.alphabet.charAt(random.below(ranges.alphabet.length));
  const inner = (part) => profileValue(part, profile, random, inList || shape.kind === "list");
  switch (shape.kind) {
    case "bool":
      return random.chance(0.5);
    case "integer": {
      if (shape.character) return BigInt(letter().charCodeAt(0));
      const number = ranges.number(random);
      if (!Number.isFinite(number)) return number < 0 ? shape.min : shape.max;
      return clamp(shape, BigInt(shape.min < 0n ? number : Math.abs(number)));
    }
    case "float": {
      const number = ranges.number(random);
      if (!Number.isFinite(number)) return Math.sign(number) * FLOAT_MAX[shape.bits];
      return roundFloat(profile === "boundary" ? number : number + random.below(4) / 4, shape.bits);
    }
    case "enum":
      return random.pick(shape.enumerators).value;
    case "text":
      return fitText(shape, Array.from({ length: length() }, letter).join(""));
    case "list":
      return fitList(
        shape,
        Array.from({ length: shape.length ?? length() }, () => inner(shape.of))
      );
    case "fields":
      return shape.fields.map((field) => inner(field.shape));
    case "optional": {
      const mayBeEmpty = (profile === "random" || profile === "boundary") && !shape.pointer;
      return shape.alwaysEmpty || mayBeEmpty && random.chance(0.3) ? null : [inner(shape.of)];
    }
    case "variant": {
      const index = random.below(shape.alternatives.length);
      return [index, inner(shape.alternatives[index] ?? NOTHING)];
    }
    case "callback":
      return allocates(shape) ? [] : profileValue(resultsOf(shape), profile, random, true);
  }
}

// src/values/candidates.ts
var DENSITIES = ["minimal", "standard", "exhaustive"];
var FALLBACK_COUNT = 2;
var MAX_RULE_LENGTH = 4096;
var MAX_BOUNDARY_VALUES = 200;
function candidates(shape, hints) {
  const { options, random } = hints;
  const boundaries = DENSITIES.slice(0, DENSITIES.indexOf(options.density) + 1).flatMap(
    (density) => boundaryValues(shape, boundaries_default[density], hints)
  );
  const fallbacks = Array.from(
    { length: FALLBACK_COUNT },
    () => profileValue(shape, options.profile, random)
  );
  const identity = (value) => Object.is(value, -0) ? "-0" : identityOf(value);
  return uniqueBy(
    [
      ...ruleValues(shape, hints),
      ...uniqueBy(boundaries, identity).slice(0, MAX_BOUNDARY_VALUES),
      ...fallbacks
    ],
    identity
  );
}
function ruleValues(shape, hints) {
  const { ruleData, ruleMaxCases, budget } = hints.options;
  const byPath = /* @__PURE__ */ new Map();
  for (const rule of ruleData ? hints.rules : []) {
    const path = rule.path.join(".");
    const value = applyRule(shape, typicalValue(shape, hints), path, rule, hints);
    if (value !== void 0) appendTo(byPath, path, value);
  }
  const limit = budget > 0 ? Infinity : ruleMaxCases;
  return [...byPath.values()].flatMap((values) => uniqueBy(values, identityOf).slice(0, limit));
}
function applyRule(shape, base, path, rule, naming) {
  const into = (index, part, rest = path) => {
    const value = applyRule(part, itemsOf(base)[index] ?? typicalValue(part, naming), rest, rule, naming);
    return value === void 0 ? void 0 : withPart(shape, base ?? [null], index, value);
  };
  const length = Number(rule.value);
  const isLength = rule.isLength && path === "" && Number.isInteger(length) && length >= 0 && length <= MAX_RULE_LENGTH;
  switch (shape.kind) {
    case "fields": {
      const index = shape.fields.findIndex(({ name: name2 }) => `${path}.`.startsWith(`${name2}.`));
      const field = shape.fields[index];
      return field && into(index, field.shape, path.slice(field.name.length + 1));
    }
    case "optional":
      return shape.alwaysEmpty ? void 0 : into(0, shape.of);
    case "list":
      if (isLength) return typicalList(shape, length, naming);
      return itemsOf(base).length > 0 ? into(0, shape.of) : void 0;
    case "text":
      if (isLength) return fitText(shape, "".padEnd(length, "abcdefghij"));
      return path === "" && !rule.isLength ? textForRule(shape, base, rule.value) : void 0;
    default:
      return path === "" && typeof rule.value !== "string" && !rule.isLength ? numberAs(shape, rule.value) : void 0;
  }
}
function textForRule(shape, base, value) {
  if (typeof value === "string") return fitText(shape, value);
  return value > 0 && value < 256 ? fitText(shape, String.fromCharCode(Number(value)) + base) : void 0;
}
function boundaryValues(shape, table, naming) {
  const nulls = isNullable(shape) && table.special.includes("null") ? [null] : [];
  return [...nonNullBoundaries(shape, table, naming), ...nulls].filter((value) => value !== void 0);
}
function nonNullBoundaries(shape, table, naming) {
  const wants = (special) => table.special.includes(special);
  switch (shape.kind) {
    case "bool":
      return [false, true];
    case "integer":
      return shape.character ? table.character.map((character) => numberAs(shape, character.charCodeAt(0))) : table.integer.map((term) => numberAs(shape, integerTerm(shape, term)));
    case "float":
      return table.float.map((term) => floatTerm(shape.bits, term));
    case "enum": {
      const values = shape.enumerators.map(({ value }) => value);
      return shape.flags ? [0n, ...values, values.reduce((all, value) => all | value)] : values;
    }
    case "text": {
      const full = wants("full") && shape.maxLength ? ["a".repeat(Math.min(shape.maxLength, MAX_RULE_LENGTH))] : [];
      return [...table.text, ...full].map((text) => fitText(shape, text));
    }
    case "list": {
      const base = typicalValue(shape, naming);
      const firstItems = itemsOf(base).length > 0 ? boundaryValues(shape.of, table, naming) : [];
      return [
        ...table.length.map((length) => typicalList(shape, length, naming)),
        ...firstItems.map((item) => withPart(shape, base, 0, item))
      ];
    }
    case "fields":
      return [
        ...oneMemberAtATime(shape, table, naming),
        wants("zeroed") ? zeroOf(shape) : void 0,
        wants("extreme") ? extremeOf(shape, naming) : void 0
      ];
    case "optional":
      if (shape.alwaysEmpty) return [];
      return [
        shape.pointer ? void 0 : null,
        ...boundaryValues(shape.of, table, naming).map((value) => [value])
      ];
    case "variant":
      return shape.alternatives.flatMap(
        (part, index) => [typicalValue(part, naming), ...boundaryValues(part, table, naming)].map((value) => [index, value])
      );
    case "callback":
      return allocates(shape) ? [[], [0n], [1n]] : nonNullBoundaries(resultsOf(shape), table, naming);
  }
}
function oneMemberAtATime(shape, table, naming) {
  const base = typicalValue(shape, naming);
  return shape.fields.flatMap(
    (field, index) => boundaryValues(field.shape, table, { ...naming, name: field.name, position: naming.position + index }).slice(0, MAX_BOUNDARY_VALUES).map((value, rank) => ({ rank, value: withPart(shape, base, index, value) }))
  ).sort((a, b) => a.rank - b.rank).map(({ value }) => value);
}
function extremeOf(shape, naming) {
  if (shape.kind === "fields") return shape.fields.map((field) => extremeOf(field.shape, naming));
  if (shape.kind === "integer") return shape.max;
  return shape.kind === "float" ? FLOAT_MAX[shape.bits] : typicalValue(shape, naming);
}
function integerTerm(shape, term) {
  const limit = term.startsWith("min") ? shape.min : term.startsWith("max") ? shape.max : void 0;
  return limit === void 0 ? BigInt(term) : limit + BigInt(term.slice(3));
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

// src/values/codec.ts
function encode(shape, value, key) {
  const entries = [];
  addEntries(shape, value, key, entries);
  return entries;
}
function addEntries(shape, value, key, entries) {
  if (shape.kind === "fields") {
    const items = itemsOf(value);
    shape.fields.forEach(
      (field, index) => addEntries(field.shape, items[index] ?? null, `${key}.${field.name}`, entries)
    );
  } else if (shape.kind === "optional" && shape.pointer && value !== null) {
    addEntries(shape.of, itemsOf(value)[0] ?? null, key, entries);
  } else if (shape.kind === "variant" || shape.kind === "optional" && !shape.pointer) {
    entries.push(
      shape.kind === "variant" ? { key: `${key}.index`, text: String(itemsOf(value)[0]), type: "size_t" } : { key: `${key}.has_value`, text: String(value !== null), type: "bool" }
    );
    for (const part of partsOf2(shape, value)) addEntries(part.shape, part.value, `${key}.value`, entries);
  } else {
    entries.push({ key, text: formatInline(shape, value, key), type: typeName(shape) });
  }
}
var typeNames = /* @__PURE__ */ new WeakMap();
function typeName(shape) {
  let name2 = typeNames.get(shape);
  if (name2 === void 0) typeNames.set(shape, name2 = spell(withoutConst(withoutReference(shape.type))));
  return name2;
}
function decode2(shape, entries, key) {
  const textAt = (wanted) => {
    const entry = entries.find((candidate) => candidate.key === wanted);
    return entry && trimBlanks(entry.text);
  };
  switch (shape.kind) {
    case "fields":
      return allDefined(shape.fields.map((field) => decode2(field.shape, entries, `${key}.${field.name}`)));
    case "optional": {
      const present = shape.pointer ? textAt(key) !== "nullptr" : parseBool(textAt(`${key}.has_value`) ?? "");
      if (present === false) return null;
      if (present === void 0 || shape.alwaysEmpty) return void 0;
      return allDefined([decode2(shape.of, entries, shape.pointer ? key : `${key}.value`)]);
    }
    case "variant": {
      const index = Number(parseInteger(textAt(`${key}.index`) ?? ""));
      const alternative = shape.alternatives[index];
      return alternative && allDefined([index, decode2(alternative, entries, `${key}.value`)]);
    }
    default: {
      const text = textAt(key);
      return text === void 0 ? void 0 : parseInline(shape, text);
    }
  }
}

// src/values/shrink.ts
function complexity(shape, value) {
  if (value === null) return 0;
  switch (shape.kind) {
    case "bool":
      return value ? 0.5 : 0;
    case "integer":
      return shape.character ? characterCost(Number(value) & 255) : magnitudeCost(Number(value));
    case "float":
      if (!Number.isFinite(value)) return 2e3;
      return magnitudeCost(value) + formatFloat(value, shape.bits).length - 1;
    case "enum": {
      const index = shape.enumerators.findIndex((enumerator) => enumerator.value === value);
      return index < 0 ? 1 + magnitudeCost(Number(value)) : index / shape.enumerators.length;
    }
    case "text": {
      const text = value;
      let cost = 0;
      for (let index = 0; index < text.length; index++) cost += characterCost(text.charCodeAt(index));
      return cost;
    }
    default: {
      const perPart = shape.kind === "fields" ? 0 : 2;
      return partsOf2(shape, value).reduce(
        (sum, part) => sum + perPart + complexity(part.shape, part.value),
        0
      );
    }
  }
}
var magnitudeCost = (number) => Math.log2(1 + Math.abs(number)) + (number < 0 ? 0.5 : 0);
function characterCost(code) {
  if (code === 97) return 2;
  if (code === 49) return 2.125;
  if (code > 97 && code <= 122 || code >= 48 && code <= 57) return 2.25;
  if (code >= 32 && code < 127) return 2.5;
  return code === 10 || code === 9 ? 4 : 6;
}
function* simplifications(shape, value) {
  const limit = complexity(shape, value);
  for (const simpler of proposals(shape, value)) {
    if (simpler === void 0 || simpler === null && isNullable(shape)) continue;
    if (complexity(shape, simpler) < limit) yield simpler;
  }
}
function* proposals(shape, value) {
  if (value === null) return;
  switch (shape.kind) {
    case "bool":
      return yield false;
    case "integer":
      for (const number of shape.character ? [0x61n, 0x31n, 0x20n] : smallerIntegers(value)) {
        yield numberAs(shape, number);
      }
      return;
    case "float":
      return yield* simplerFloats(shape, value);
    case "enum":
      yield* shape.enumerators.map((enumerator) => enumerator.value);
      return yield* shape.enumerators.map((flag) => value & ~flag.value).filter((rest) => shape.flags && isValidEnum(shape, rest));
    case "text":
      return yield* simplerTexts(value);
    case "callback":
      return yield* proposals(resultsOf(shape), value);
    case "list":
      if (shape.length !== void 0) yield zeroOf(shape);
      else for (const [start2, count] of cuts(lengthOf(value))) yield itemsOf(value).toSpliced(start2, count);
      break;
    case "optional":
      yield null;
      break;
  }
  for (const part of partsOf2(shape, value)) {
    for (const simpler of proposals(part.shape, part.value)) {
      if (simpler !== void 0) yield withPart(shape, value, part.index, simpler);
    }
  }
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
function simplerFloats(shape, value) {
  const rounded = [1, 2, 3, 6].map((digits) => Number(value.toPrecision(digits)));
  const root = Math.sign(value) * Number(Math.sqrt(Math.abs(value)).toPrecision(1));
  const smaller = [root, Number((value / 10).toPrecision(2)), Math.trunc(value / 2), Math.trunc(value)];
  const numbers = [0, 1, -1, 2, 0.5, 1.5, -value, ...smaller, ...rounded];
  return new Set(numbers.map((number) => roundFloat(number, shape.bits)));
}
function* cuts(length) {
  for (let count = length; count > 0; count = count > 4 ? Math.ceil(count / 2) : count - 1) {
    const stride = count <= 4 && length <= 40 ? 1 : count;
    for (let start2 = length - count; start2 >= 0; start2 -= stride) yield [start2, count];
  }
}
function* simplerTexts(text) {
  const seen2 = /* @__PURE__ */ new Set();
  for (const simpler of textEdits(text)) {
    if (!seen2.has(simpler)) yield simpler;
    seen2.add(simpler);
  }
}
function* textEdits(text) {
  for (const [start2, count] of cuts(text.length)) yield text.slice(0, start2) + text.slice(start2 + count);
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
function holds(shape, value, test) {
  return test(shape, value) || partsOf2(shape, value).some((part) => value !== null && holds(part.shape, part.value, test));
}
var EVERYDAY_INTEGER = 46340n;
var EVERYDAY_FLOAT = 1e9;
function isExtreme(shape, value) {
  return holds(shape, value, (part, held) => {
    if (typeof held === "number") {
      const size = Math.abs(held);
      return !(size <= EVERYDAY_FLOAT) || size > 0 && size < 1 / EVERYDAY_FLOAT;
    }
    if (part.kind !== "integer" || part.character || typeof held !== "bigint") return false;
    const nearLimit = part.max >= 127n && (held >= part.max - 1n || part.min < 0n && held <= part.min + 1n);
    return nearLimit || held > EVERYDAY_INTEGER || held < -EVERYDAY_INTEGER;
  });
}
function holdsNull(shape, value) {
  return holds(shape, value, (part, held) => {
    if (part.kind === "callback" && part.returns && isNullable(part.returns)) return true;
    return held === null ? isNullable(part) : part.kind === "fields" && part.guessed === true;
  });
}
function lengthOf(value) {
  return typeof value === "string" ? value.length : itemsOf(value).length;
}

// src/explore/search/constraints.ts
function constrained(call, changed = -1) {
  let { values } = call;
  call.operation.arguments.forEach((argument, index) => {
    if (argument.role === "value" && argument.constraint) {
      values = values.with(index, within(argument.constraint, values[index] ?? null));
    } else if (argument.role === "buffer" && argument.sizedLike !== void 0) {
      const [leader, follower] = changed === index ? [index, argument.sizedLike] : [argument.sizedLike, index];
      const resized = withLength(values[follower] ?? null, lengthOf(values[leader] ?? null));
      values = values.with(follower, resized).with(leader, withLength(values[leader] ?? null, lengthOf(resized)));
    }
  });
  return values === call.values ? call : { ...call, values };
}
function suggestedBy(constraint) {
  if (constraint?.kind !== "format")
    return constraint?.kind === "range" ? [constraint.low, constraint.high] : constraint?.values ?? [];
  const [text = "", numbers = ""] = constraint.directives;
  return ["100%%", ...[...numbers].map((letter) => `%${text}: %${letter}`)];
}
function within(constraint, value) {
  switch (constraint.kind) {
    case "format":
      return typeof value === "string" ? safeFormat(value, constraint.directives) : value;
    case "range": {
      const number = value;
      return number >= constraint.low ? number <= constraint.high ? number : constraint.high : constraint.low;
    }
    case "one-of": {
      const identity = identityOf(value);
      const spread = [...identity].reduce((sum, character) => sum + character.charCodeAt(0), 0);
      const { values } = constraint;
      return values.some((each) => identityOf(each) === identity) ? value : values[spread % values.length] ?? null;
    }
  }
}
function withLength(value, length) {
  if (typeof value === "string") return value.slice(0, length).padEnd(length, "a");
  if (!Array.isArray(value) || value.length === 0) return value;
  return Array.from({ length }, (_, index) => value[index % value.length]);
}
function safeFormat(format, directives) {
  let next = 0;
  return format.replace(/%([^]?)/g, (whole, letter) => {
    if (letter === "%") return whole;
    if (letter === "" || !directives[next]?.includes(letter)) return letter;
    next++;
    return whole;
  });
}

// src/explore/search/programs.ts
function rebound(call, move) {
  const bindings = call.bindings.map((binding) => typeof binding === "number" ? move(binding) : binding);
  return bindings.every((binding, index) => binding === call.bindings[index]) ? call : { ...call, bindings };
}
function withHead(program, count, head) {
  const shift = head.length - count;
  return [
    ...head,
    ...program.slice(count).map((call) => rebound(call, (slot) => slot >= count ? slot + shift : slot))
  ];
}
function withoutSteps(program, removed) {
  const places = [];
  const kept = [];
  for (const [index, call] of program.entries()) {
    if (removed(index) || objectsOf(call).some((slot) => places[slot] === void 0)) {
      if (call.role === "test") return void 0;
    } else {
      places[index] = kept.length;
      kept.push(rebound(call, (slot) => places[slot] ?? slot));
    }
  }
  return kept;
}
function withoutUnusedObjects(program) {
  const used = new Set(program.flatMap(objectsOf));
  const isUnused = (index) => {
    const { role, operation } = at(program, index);
    const changesAnother = operation.arguments.some(
      (argument) => argument.role === "object" && argument.mutable
    );
    return role === "setup" && !!operation.result.object && !used.has(index) && !changesAnother;
  };
  return program.some((_, index) => isUnused(index)) ? withoutUnusedObjects(withoutSteps(program, isUnused) ?? []) : program;
}
function withBinding(program, step, index, binding) {
  const call = at(program, step);
  return program.with(step, { ...call, bindings: call.bindings.with(index, binding) });
}
function withValue(program, step, index, value) {
  const call = at(program, step);
  return program.with(step, constrained({ ...call, values: call.values.with(index, value) }, index));
}
var asSetup = (program) => program.map((call) => call.role === "test" ? { ...call, role: "setup" } : call);
function inputsOf2(program) {
  const inputs2 = [];
  program.forEach(({ operation, bindings, values }, step) => {
    operation.arguments.forEach((argument, index) => {
      if (argument.shape && bindings[index] === "own")
        inputs2.push({ step, index, argument, shape: argument.shape, value: values[index] ?? null });
    });
  });
  return inputs2;
}
var STEP_WEIGHT = 12;
function weightOf3(program) {
  const files = inputsOf2(program).filter(
    ({ argument }) => argument.role === "path" || argument.role === "file"
  ).length;
  const oddities = program.filter((call) => unique(objectsOf(call)).length < objectsOf(call).length).length;
  return sumOf(inputsOf2(program), ({ shape, value }) => 1 + complexity(shape, value)) + (program.length + files + 4 * oddities) * STEP_WEIGHT;
}
function dataOf(program) {
  const calls = program.filter(({ role }) => role === "setup" || role === "test");
  const values = calls.map(
    ({ values: all, bindings }) => all.filter((_, index) => bindings[index] === "own")
  );
  return structureOf(calls) + JSON.stringify(
    values,
    (_, value) => typeof value === "bigint" || typeof value === "number" ? `${value}` : value
  );
}
function passesNull(program) {
  return program.some(({ bindings }) => bindings.includes("null")) || inputsOf2(program).some(({ shape, value }) => holdsNull(shape, value));
}

// src/explore/cases/data.ts
var isResult = ({ key }) => /^expected($|\.)/.test(key);
function withValuesOf({ steps }, program) {
  return steps.map(({ operation, role, bindings }, index) => {
    const values = role === "setup" || role === "test" ? at(program, index).values : [];
    return { operation, role, bindings, values };
  });
}
function programOf2({ steps }, entries) {
  const program = steps.map(({ operation, role, bindings, keys }) => {
    const values = operation.arguments.map(({ shape, name: name2 }, index) => {
      if (!shape) return void 0;
      return bindings[index] === "own" ? decode2(shape, entries, at(keys, index)) : typicalValue(shape, { name: name2, position: index, defaults: {} });
    });
    return { operation, role, bindings, values };
  });
  const isWhole = program.every(
    ({ operation, values }) => operation.arguments.every(({ shape }, index) => !shape || values[index] !== void 0)
  );
  return isWhole ? program : void 0;
}
function inputEntries({ steps }, program) {
  return inputsOf2(program).flatMap(
    ({ step, index, shape, value }) => encode(shape, value, at(at(steps, step).keys, index))
  );
}
function resultEntries({ steps }, run2) {
  const test = testIndexOf(steps);
  const tested = at(steps, test);
  const entries = run2.observations.flatMap(({ step: index, key, text }) => {
    const step = steps[index];
    const [, root = "", rest = ""] = /^([^.]*)(.*)$/.exec(key) ?? [];
    if (root === "expected") return [{ key, text }];
    if (!step || index !== test && (!step.label || root !== RESULT_KEY)) return [];
    const position = Number(root.slice(1));
    const name2 = root !== RESULT_KEY ? `.${resultKeyOf(step, position)}` : step.label ? `.${step.label}` : "";
    const type = rest === "" && root === RESULT_KEY ? typeNameOf(step.operation.result.type, text) : void 0;
    return [{ key: `expected${name2}${rest}`, text, type }];
  });
  if (tested.sameAs !== void 0 && !entries.some(({ key }) => key === "expected.throws")) {
    const isSame3 = run2.aliases.some(({ step, slot }) => step === test && slot === tested.sameAs);
    entries.splice(1, 0, { key: `expected${SAME_OBJECT_KEY}`, text: String(isSame3), type: "bool" });
  }
  return [
    ...entries,
    ...run2.printed.map(({ stream, text }) => ({ key: `expected.${stream}`, text: quote(text) }))
  ];
}
function typeNameOf(type, text) {
  const value = withoutConst(withoutReference(type));
  if (value.kind === "unknown") return void 0;
  return value.kind === "pointer" && (text === "true" || text === "false") ? `${spell(value)}, non-null` : spell(value);
}
var TOLERANCE = 1e-9;
function isSameResult(first, second) {
  if (first === second) return true;
  const areDecimals = [first, second].every((text) => /^-?\d[\d.e+-]*$/.test(text)) && /[.e]/.test(first + second);
  return areDecimals && Math.abs(Number(first) - Number(second)) <= TOLERANCE * Math.abs(Number(first));
}

// src/generate/adopt/fit.ts
var rootOf = ({ key }) => key.split(".")[0] ?? "";
var isAt = (root) => (entry) => rootOf(entry) === root;
function fitCase({ entries: old }, { scenario, inputs: typical2 }) {
  const { operation } = testStepOf(scenario.steps);
  const inputs2 = inputsOf3(scenario);
  const outputs = operation.arguments.filter(({ role }) => role === "out").map(({ name: name2 }) => name2);
  const given = old.filter((entry) => !isResult(entry));
  const isNamed = (root) => inputs2.some(({ names }) => names.includes(root));
  const unused = given.filter(
    (entry) => !isNamed(rootOf(entry)) && (/^return_|_output$/.test(rootOf(entry)) || outputs.includes(rootOf(entry)))
  );
  const roots = unique(given.filter((entry) => !unused.includes(entry)).map(rootOf));
  const entries = [];
  const supplied = [];
  for (const { key, shape, names, wasRead } of inputs2) {
    const root = roots.find((each) => names.includes(each)) ?? roots.find((each) => /_\d+$/.test(each) && !isNamed(each));
    const own = root === void 0 ? [] : given.filter(isAt(root)).map((entry) => {
      const path = entry.key.split(".").slice(1);
      return { ...entry, key: [key, ...path].join("."), text: respell(entry, shapeAt(shape, path)) };
    });
    if (root !== void 0) roots.splice(roots.indexOf(root), 1);
    const lacking = decode2(shape, own, key) === void 0 ? typical2.filter((entry) => isAt(key)(entry) && !own.some((each) => each.key === entry.key)) : [];
    const whole = [
      ...own,
      ...lacking.map((entry) => wasRead && /^-?[\d.]+$/.test(entry.text) ? { ...entry, text: "0" } : entry)
    ];
    const foreign = own.find((entry) => !shapeAt(shape, entry.key.split(".").slice(1)));
    if (foreign) return `the call has no input ${foreign.key}`;
    if (decode2(shape, whole, key) === void 0)
      return `its ${root ?? key} is no value of the type ${spell(shape.type)}`;
    entries.push(...whole);
    supplied.push(...lacking.map((entry) => entry.key));
  }
  if (roots.length > 0) return `the call has no input ${roots.join(", ")}`;
  if (!programOf2(scenario, entries)) return "its inputs do not make a whole call";
  const returnsText = /\bchar\b|string/.test(spell(operation.result.type));
  const results = old.filter(isResult).map((entry) => ({
    ...entry,
    text: returnsText && !/^\s*\{/.test(entry.text) && entry.key === "expected" ? asText2(entry.text) : asValue(entry.text)
  }));
  const otherTypes = operation.arguments.filter((argument) => isOfOtherType(argument, given)).length;
  return { scenario, entries: [...entries, ...results], supplied, unused, otherTypes };
}
function inputsOf3({ steps }) {
  const test = testIndexOf(steps);
  const tested = testStepOf(steps);
  return steps.slice(0, test + 1).flatMap(
    ({ operation, bindings, keys }, step) => operation.arguments.flatMap(({ name: name2, shape, role }, index) => {
      if (!shape || bindings[index] !== "own") return [];
      const filled2 = operation.form.kind === "filled" && tested.operation.arguments[tested.bindings.indexOf(step)]?.name;
      const names = step === test ? [name2] : filled2 ? [filled2] : [`setup_${name2}`, `setup_owner_${name2}`];
      return [{ key: keys[index] ?? name2, shape, names, wasRead: step === test && role === "value" }];
    })
  );
}
function shapeAt(shape, path) {
  const [first, ...rest] = path;
  if (shape?.kind === "optional" && shape.pointer) return shapeAt(shape.of, path);
  if (!shape || first === void 0) return shape;
  if (shape.kind === "fields") return shapeAt(shape.fields.find(({ name: name2 }) => name2 === first)?.shape, rest);
  if (shape.kind !== "optional") return void 0;
  return first === "has_value" ? { kind: "bool", type: shape.type } : shapeAt(shape.of, rest);
}
var asText2 = (text) => quote(toUtf8(text));
var asValue = (text) => text.includes('"') ? asText2(text) : text.trim();
function respell({ text, type = "" }, shape) {
  if (shape?.kind === "text") return asText2(text);
  if (shape?.kind === "integer" && (shape.character || /\bchar\b/.test(type))) {
    const byte = toUtf8(text).charAt(0) || "\0";
    return shape.character ? quote(byte) : String(byte.charCodeAt(0));
  }
  return shape?.kind === "list" && !text.includes("{") ? `{${asValue(text)}}` : asValue(text);
}
function isOfOtherType({ name: name2, type }, given) {
  const plain2 = (text) => text.replace(/\bconst\b|\w+::|basic_|<char>|[\s&]/g, "");
  const noted = given.find(({ key }) => key === name2)?.type;
  return noted !== void 0 && !plain2(noted).replace(/#.*/, "").startsWith(plain2(spell(type)));
}

// src/values/random.ts
var Random = class {
  state = 2166136261;
  constructor(...seedParts) {
    for (const character of JSON.stringify(seedParts)) {
      this.state = Math.imul(this.state ^ character.charCodeAt(0), 16777619);
    }
  }
  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit) {
    return Math.floor(this.fraction() * limit);
  }
  chance(probability) {
    return this.fraction() < probability;
  }
  pick(choices) {
    if (choices.length === 0) throw new RangeError("There is nothing to pick from.");
    return choices[this.below(choices.length)];
  }
  fraction() {
    this.state = this.state + 2654435769 | 0;
    let mixed = Math.imul(this.state ^ this.state >>> 16, 2246822507);
    mixed = Math.imul(mixed ^ mixed >>> 13, 3266489909);
    return ((mixed ^ mixed >>> 16) >>> 0) / 2 ** 32;
  }
};

// src/explore/search/seeds.ts
var MAX_PRODUCERS = 12;
var MAX_PAIRS = 64;
function seedsFor(operation, composer, options, defaults) {
  const plain2 = composer.plain(operation);
  if (!plain2) return [];
  const test = plain2.length - 1;
  const choices = inputsOf2(plain2).filter(({ step }) => step === test).map(({ index, argument, shape }) => {
    const random = new Random(options.seed, operation.id, argument.name);
    return {
      index,
      values: [
        ...suggestedBy(argument.role === "value" ? argument.constraint : void 0),
        ...candidates(shape, {
          name: argument.name,
          position: index,
          rules: argument.use?.rules ?? [],
          options,
          defaults,
          random
        })
      ]
    };
  });
  const singles = choices.flatMap(
    ({ index, values }) => values.map((value, rank) => ({ rank, program: withValue(plain2, test, index, value) }))
  ).sort((a, b) => a.rank - b.rank).map(({ program }) => program);
  const ofProfile = inputsOf2(plain2).reduce((program, { step, index, argument, shape }) => {
    const isSize = argument.role === "out-buffer";
    return step !== test || isSize ? program : withValue(
      program,
      step,
      index,
      profileValue(shape, options.profile, new Random(options.seed, operation.id, index))
    );
  }, plain2);
  const pairs = choices.flatMap(
    (first, position) => choices.slice(position + 1).flatMap(
      (second) => first.values.slice(0, 4).flatMap(
        (one) => second.values.slice(0, 4).map((other) => withValue(withValue(plain2, test, first.index, one), test, second.index, other))
      )
    )
  );
  const nulls = operation.arguments.flatMap(
    ({ nullable }, index) => nullable ? [withNull(operation, index, composer)] : []
  );
  const unset = testStepOf(plain2).bindings.flatMap(
    (binding, index) => binding === "own" && operation.arguments[index]?.role === "global" ? [withBinding(plain2, test, index, "unset")] : []
  );
  return [
    plain2,
    ...options.profile === "random" ? [...singles, ofProfile] : [ofProfile, ...singles],
    ...nulls,
    ...unset,
    ...withOtherObjects(operation, composer),
    ...pairs.slice(0, MAX_PAIRS)
  ].filter((program) => program !== void 0);
}
function withNull(operation, index, composer) {
  return composer.append([], operation, "test", { given: /* @__PURE__ */ new Map([[index, "null"]]) });
}
function withOtherObjects(operation, composer) {
  return operation.arguments.flatMap((argument, index) => {
    if (argument.role !== "object") return [];
    return composer.producersFor(argument).slice(1, MAX_PRODUCERS).map((producer) => {
      const made = composer.supply([], argument, operation, void 0, 0, producer);
      return made && composer.append(made[0], operation, "test", { given: /* @__PURE__ */ new Map([[index, made[1]]]) });
    });
  });
}

// src/explore/cases/naming.ts
var withoutScopes = (name2) => identifierFrom(name2.replace(/\w+::/g, ""));
function plainNameOf({ callable, name: name2 }, unit) {
  if (!callable) return name2;
  const own = callable.kind === "constructor" ? "constructor" : name2;
  const rivals = unit.callables.filter(
    (other) => other.qualifiedName === callable.qualifiedName && other !== callable
  );
  const typesOf = (of) => of.parameters.map(({ type }) => typeWordOf(type)).join("_");
  const twins = rivals.filter((other) => typesOf(other) === typesOf(callable));
  const instance2 = callable.template?.arguments.map(withoutScopes).join("_");
  const parts2 = [
    callable.owner && withoutScopes(callable.owner),
    own,
    instance2 || twins.length < rivals.length && distinguishingTypes(callable, rivals),
    twins.length > 0 && callable.const && "const"
  ];
  return parts2.filter(Boolean).join("_");
}
function distinguishingTypes({ parameters }, rivals) {
  const words2 = parameters.map(({ type }) => typeWordOf(type));
  const isShared = (word, index) => rivals.every((rival) => rival.parameters[index] && typeWordOf(rival.parameters[index].type) === word);
  return words2.filter((word, index) => !isShared(word, index)).slice(0, 3).join("_");
}
function typeWordOf(type) {
  const value = withoutReference(type);
  const moved = type.kind === "reference" && type.rvalue ? "moved_" : "";
  if (value.kind === "pointer" && !value.alias && value.to.kind === "integer" && value.to.name === "char")
    return "text";
  return moved + withoutScopes(
    spell({ ...value.kind === "pointer" && !value.alias ? value.to : value, const: false }).replace(
      /\b(struct|enum) /,
      ""
    )
  );
}
function scenarioName(steps, plain2, unit, taken) {
  const { operation, bindings } = testStepOf(steps);
  const base = plainNameOf(operation, unit);
  const usual = plain2.filter(({ role }) => role === "setup").map((step) => step.operation);
  const extra = steps.filter((step) => step.role === "setup").flatMap((step) => {
    const index = usual.indexOf(step.operation);
    return index >= 0 && usual.splice(index, 1) ? [] : [step.operation];
  });
  const nulls = operation.arguments.filter((_, index) => bindings[index] === "null").map(({ name: name2 }) => name2);
  const slots = objectsOf(testStepOf(steps));
  const manner = [
    parseOperationId(operation.id).usesDefaults && taken.has(base) && "with_defaults",
    nulls.length > 0 && `with_null_${nulls.join("_and_")}`,
    unique(slots).length < slots.length && "with_itself"
  ].filter(Boolean);
  const telling = extra.filter((each) => each.arguments.some(({ role }) => role === "object"));
  const after = (operations) => {
    const names = unique(
      operations.map(
        (each) => shortName(each, operation) + (extra.filter((other) => other === each).length > 1 && operations.length > 1 ? "_again" : "")
      )
    );
    return names.length > 0 ? [`after_${names.join("_and_")}`] : [];
  };
  const named = (...suffixes) => [base, ...manner, ...suffixes].join("_");
  const shortest = named(...after((telling.length > 0 ? telling : extra).slice(-1)));
  const isFirst = !taken.has(base) && manner.length === 0;
  const lettered = [..."bcdefghijklmnopqrstuvwxyz"].map((letter) => `${shortest}_${letter}`);
  return claimName(taken, isFirst ? base : shortest, named(...after(extra.slice(-2))), ...lettered);
}
function shortName({ name: name2, form }, tested) {
  if (form.kind === "zeroed" || form.kind === "filled") return `${form.kind}_${name2}`;
  const shared = /^[^_]+_/.exec(tested.name)?.[0];
  return shared && name2.startsWith(shared) && /^[a-z]/i.test(name2.slice(shared.length)) ? name2.slice(shared.length) : name2;
}

// src/explore/cases/keys.ts
var RESERVED_KEYS = ["expected", "case", "throws", "what", "stdout", "stderr", "is_same"];
function withKeys(steps, checked, unit) {
  const test = testIndexOf(steps);
  const objects = objectNamesOf(steps);
  const { result, arguments: parameters } = at(steps, test).operation;
  const members = [
    result.pointee && "value",
    result.countedBy !== void 0 && "items",
    ...memberNames(result.type, unit)
  ];
  const taken = /* @__PURE__ */ new Set([
    ...RESERVED_KEYS,
    ...parameters.filter(({ observed: observed2, name: name2 }) => observed2 && members.includes(name2)).map(({ name: name2 }) => name2)
  ]);
  const keys = [];
  for (const index of [test, ...steps.keys()]) {
    const { operation, bindings } = at(steps, index);
    const repeats2 = steps.slice(0, index).filter((step) => step.operation.name === operation.name).length;
    const isUsed = steps.some((step) => objectsOf(step).includes(index));
    const owner = index !== test && isUsed && objects[index] || `${shortName(operation, at(steps, test).operation)}${repeats2 > 0 ? repeats2 + 1 : ""}`;
    keys[index] ??= operation.arguments.map(({ name: name2, role, shape, observed: observed2 }, position) => {
      if (role === "object" || bindings[position] === "null" || index !== test && bindings[position] === "unset")
        return "";
      const key = role === "out-buffer" && shape ? `${name2}_size` : operation.form.kind === "filled" ? owner : name2;
      if (!shape && (index !== test || !observed2)) return key;
      return claimName(
        taken,
        key,
        index === test ? `${key}_argument` : owner.startsWith(key) ? owner : `${owner}_${key}`
      );
    });
  }
  const observed = at(keys, test).filter((_, position) => parameters[position]?.observed).map((key) => key.replace(/_size$/, ""));
  const labels = /* @__PURE__ */ new Set([
    ...RESERVED_KEYS,
    ...observed,
    ...members.filter((name2) => typeof name2 === "string")
  ]);
  const subjects = unique(
    steps.filter(({ role }) => role === "check").flatMap(objectsOf).filter((slot) => slot <= test)
  );
  const pathOf2 = (index) => {
    const step = at(steps, index);
    if (index <= test) return subjects.length > 1 && index !== test ? [at(objects, index)] : [];
    const above = pathOf2(at(objectsOf(step), 0));
    const subject = at(objectsOf(step), 0);
    if (!step.operation.callable && subject < test)
      return step.operation.name === "calls" ? [at(objects, subject), "calls"] : [at(objects, subject)];
    return [...above, step.operation.name];
  };
  return steps.map(({ operation, role, bindings }, index) => ({
    operation,
    role,
    bindings,
    keys: at(keys, index),
    label: checked.has(index) ? claimName(labels, pathOf2(index).join("."), `${pathOf2(index).join(".")}_after`) : void 0
  }));
}
function memberNames(type, unit) {
  const [value] = typesWithin(withoutReference(type));
  if (value?.kind === "record") return unit.records.get(value.name)?.fields.map(({ name: name2 }) => name2) ?? [];
  return value?.kind === "library" && /optional|variant|pair/.test(simpleName(value.name)) ? ["value", "has_value", "index", "first", "second"] : [];
}

// src/explore/explorer/run.ts
var bytesOf = (hexadecimal) => Buffer.from(hexadecimal, "hex").toString("latin1");
function emptyRun() {
  return {
    outcome: "ok",
    step: 0,
    cost: 0,
    detail: "",
    comparisons: [],
    observations: [],
    printed: [],
    nullSlots: [],
    deadSlots: [],
    aliases: [],
    released: [],
    mutatingSteps: [],
    usedChance: false,
    trace: [],
    onInput: false
  };
}
var killedRun = () => ({ ...emptyRun(), outcome: "killed" });
function parseRuns(reply) {
  try {
    return runsIn(reply);
  } catch (error) {
    if (error instanceof SyntaxError) return void 0;
    throw error;
  }
}
function runsIn(reply) {
  const runs = [];
  let run2 = emptyRun();
  for (const line of reply.split("\n")) {
    const words2 = line.split("	");
    const [kind, first = "", second = "", third = ""] = words2;
    if (kind === "=") {
      runs.push(Object.assign(run2, { outcome: first, step: Number(second), cost: Number(third) }));
      run2 = emptyRun();
    } else if (kind === "f") run2.features = words2.slice(1).map(Number);
    else if (kind === "o") run2.observations.push({ step: Number(first), key: second, text: third });
    else if (kind === "c")
      run2.comparisons.push({ address: Number(first), seen: BigInt(second), wanted: BigInt(third) });
    else if (kind === "s")
      run2.comparisons.push({ address: Number(first), seen: bytesOf(second), wanted: bytesOf(third) });
    else if (kind === "p") run2.printed.push({ stream: first, text: bytesOf(second) });
    else if (kind === "n") run2.nullSlots.push(Number(first));
    else if (kind === "d") run2.deadSlots.push(Number(second));
    else if (kind === "a") run2.aliases.push({ step: Number(first), slot: Number(second) });
    else if (kind === "r") run2.released.push(Number(second));
    else if (kind === "m") run2.mutatingSteps.push(Number(first));
    else if (kind === "t") run2.trace = words2.slice(1).map(Number);
    else if (kind === "!") run2.detail = first;
    else if (kind === "k") run2.rejectedKey = first;
    else if (kind === "?") run2.usedChance = true;
    else if (kind === "i") run2.onInput = true;
  }
  return runs;
}
var FEATURE_KINDS = [
  "edge",
  "repeat",
  "often",
  "boundary",
  "boundary",
  "boundary",
  "outcome"
];
var featureKind = (feature) => FEATURE_KINDS[feature % 16] ?? "outcome";
var boundaryOf = (feature) => ({
  isEqual: feature % 16 === 3,
  branch: Math.floor(feature / 16) % 2 ** 20
});
var featureAddress = (feature) => Math.floor(feature / 2 ** 24);

// src/explore/explorer/explorer.ts
var Mode = { onlyIfNew: 1, features: 2, comparisons: 4, record: 8, fresh: 16 };
var MAX_REMEMBERED_CALLS = 8192;
var BINDINGS = { own: -1, null: -2, unset: -3 };
var EMPTY_PROGRAM = "0\0".repeat(4);
var MAX_RESTARTS = 60;
var Explorer = class {
  constructor(program) {
    this.program = program;
    this.thunks = new Map(program.operations.map((operation, index) => [operation, index]));
    this.process = new ExplorerProcess(program.command);
  }
  program;
  process;
  restarts = 0;
  thunks;
  // Weak maps of this many short-lived keys would keep the garbage collector busy.
  encoded = /* @__PURE__ */ new Map();
  inputs = /* @__PURE__ */ new Map();
  has(operation) {
    return this.thunks.has(operation);
  }
  canRun(steps) {
    return steps.every(({ operation }) => this.has(operation));
  }
  async run(programs, { mode = 0, variant = 0, required = [] } = {}) {
    if (this.encoded.size > MAX_REMEMBERED_CALLS) [this.encoded, this.inputs].forEach((map) => map.clear());
    const tail = `${[required.length, ...required].join("\0")}\0`;
    return this.runTexts(
      programs.map(
        (program) => `${mode}\0${variant}\0${program.length}\0${program.map((call) => this.encode(call)).join("")}${tail}`
      )
    );
  }
  async runOne(program, options) {
    return (await this.run([program], options))[0];
  }
  close() {
    this.restarts = MAX_RESTARTS;
    this.process.close();
  }
  /** A wild write or a stray descriptor can break the explorer itself. That costs only the program that does it. */
  async runTexts(texts) {
    if (texts.length === 0) return [];
    try {
      return await this.ask(texts);
    } catch (error) {
      const isWorthRetrying = error instanceof ExplorerStopped && !this.process.fellSilent;
      if (!isWorthRetrying || this.restarts++ >= MAX_RESTARTS) throw error;
    }
    this.process.close();
    this.process = new ExplorerProcess(this.program.command);
    await this.ask([EMPTY_PROGRAM]);
    if (texts.length === 1) return [killedRun()];
    const half = Math.ceil(texts.length / 2);
    return [...await this.runTexts(texts.slice(0, half)), ...await this.runTexts(texts.slice(half))];
  }
  async ask(texts) {
    const runs = parseRuns(await this.process.ask(texts));
    if (runs?.length !== texts.length) throw new ExplorerStopped("its reply was damaged");
    return runs;
  }
  // Programs share most of their calls with the programs that they were made from.
  encode(call) {
    let text = this.encoded.get(call);
    if (text === void 0) {
      const bindings = call.bindings.map((binding) => `${typeof binding === "number" ? binding : BINDINGS[binding]}\0`).join("");
      const thunk = this.thunks.get(call.operation);
      if (thunk === void 0) throw new Error(`The explorer has no thunk for ${call.operation.id}.`);
      const releaser = (call.releaser && this.thunks.get(call.releaser)) ?? -1;
      text = `${thunk}\0${call.role[0]}\0${releaser}\0${call.bindings.length}\0${bindings}${this.encodeInputs(call)}`;
      this.encoded.set(call, text);
    }
    return text;
  }
  encodeInputs({ operation, values }) {
    let text = this.inputs.get(values);
    if (text === void 0) {
      const entries = operation.arguments.flatMap(
        ({ shape, name: name2 }, index) => (shape ? encode(shape, values[index] ?? null, name2) : []).map((entry) => ({
          ...entry,
          key: argumentKey(index) + entry.key.slice(name2.length)
        }))
      );
      text = `${entries.length}\0${entries.map((entry) => `${entry.key}\0${entry.text}\0`).join("")}`;
      this.inputs.set(values, text);
    }
    return text;
  }
};

// src/explore/search/lifetimes.ts
var PAST_THE_END = /^c?r?end$/;
var FOR_THE_END = /^operator_(equal|not_equal|less|greater|minus|decrement)/;
var Lifetimes = class {
  constructor(plan) {
    this.plan = plan;
  }
  plan;
  habits = /* @__PURE__ */ new Map();
  /** For each step, whether its object may be used after all of them. Undefined if one of them misuses an object. */
  usableAfter(steps) {
    const usable = [];
    const bare2 = [];
    const placed = [];
    for (let position = 0; position < steps.length; position++) {
      const step = at(steps, position);
      const { operation, bindings } = step;
      if (step.role === "setup" && this.tiesKnot(steps, step)) return void 0;
      const habits = this.habitsOf(operation);
      const added = bindings[habits.adds];
      if (typeof added === "number") {
        if (placed[added] && (step.role === "setup" || operation.callable?.kind === "function"))
          return void 0;
        placed[added] = true;
      }
      placed[position] = habits.givesPart;
      for (let index = 0; index < bindings.length; index++) {
        const slot = bindings[index];
        const argument = operation.arguments[index];
        if (typeof slot !== "number" || argument?.role !== "object") continue;
        const initializes = bare2[slot] && this.classAt(steps, slot).initializers.includes(operation);
        if (!(usable[slot] || initializes) || !this.fits(at(steps, slot).operation, argument))
          return void 0;
        if (!habits.takesTheEnd && this.habitsOf(at(steps, slot).operation).givesTheEnd) return void 0;
        const isPooled = argument.class === RAW_MEMORY && index > 0 && operation.callable?.kind === "method";
        if (isPooled && at(steps, slot).bindings[0] !== bindings[0]) return void 0;
        bare2[slot] = false;
        usable[slot] = !habits.consumes[index];
        if (argument.mutable && habits.clears) this.forgetBorrowed(steps, slot, usable);
      }
      const isVariable2 = operation.form.kind === "zeroed" || operation.form.kind === "filled";
      bare2[position] = isVariable2 && this.classAt(steps, position).initializers.length > 0;
      usable[position] = !!operation.result.object && !bare2[position];
    }
    return usable;
  }
  isSound(steps) {
    return this.usableAfter(steps) !== void 0;
  }
  /** Whether the object that `producer` makes can be given as this argument. */
  fits(producer, argument) {
    const made = producer.result.object;
    if (!made || made.const && argument.mutable || argument.producer && argument.producer !== producer)
      return false;
    if (argument.pass === "address" && (made.holding !== "pointer" || made.class !== argument.class))
      return false;
    if ((argument.pass === "unique" || argument.pass === "move") && made.holding !== "value") return false;
    return classOf(this.plan, made.class).kinds.includes(argument.class);
  }
  /** Whether it may put an object into itself or into one of its own parts. No test is prepared that way. */
  tiesKnot(steps, { operation, bindings }) {
    const [first] = bindings;
    const [subject] = operation.arguments;
    if (typeof first !== "number" || subject?.role !== "object" || !subject.mutable) return false;
    return operation.arguments.some((argument, index) => {
      const slot = bindings[index];
      const isLinked2 = index > 0 && typeof slot === "number" && argument.role === "object" && argument.mutable;
      return isLinked2 && argument.class === subject.class && ancestorsOf(steps, first).has(slot);
    });
  }
  classAt(steps, slot) {
    return classOf(this.plan, at(steps, slot).operation.result.object?.class ?? "");
  }
  consumes(operation, argument) {
    if (argument.pass === "move" || argument.pass === "unique" || argument.pass === "address" || isRelease(operation))
      return true;
    const isHandle = !this.plan.unit.records.has(argument.class);
    const givesItUp = operation.result.object?.class === argument.class || argument.class === RAW_MEMORY && !!operation.callable;
    return isHandle && !argument.type.const && argument.mutable && givesItUp;
  }
  habitsOf(operation) {
    return memoised(this.habits, operation, () => {
      const { name: name2, arguments: planned, result } = operation;
      const [subject, ...others] = objectArgumentsOf(operation);
      const last = others.at(-1);
      const isRecord = this.plan.unit.records.has(result.object?.class ?? "");
      return {
        clears: soundsLikeClearing(name2),
        givesTheEnd: PAST_THE_END.test(name2),
        takesTheEnd: FOR_THE_END.test(name2),
        consumes: planned.map((argument) => argument.role === "object" && this.consumes(operation, argument)),
        adds: last?.mutable && last.pass === "pointer" && soundsLikeAdding(name2) ? planned.indexOf(last) : -1,
        givesPart: !!subject && isRecord && result.object?.holding === "pointer" && (soundsLikeAdding(name2) || !(soundsLikeCreation(name2) || soundsLikeTakingOut(name2)))
      };
    });
  }
  /** Objects that nothing releases belong to an owner, which may keep them in a pool of its own. */
  forgetBorrowed(steps, cleared, usable) {
    const family = ancestorsOf(steps, cleared);
    usable.forEach((isUsable, slot) => {
      const made = at(steps, slot).operation.result.object;
      if (!isUsable || family.has(slot) || made?.holding === "value" || made?.holding === "smart") return;
      const related = [...ancestorsOf(steps, slot)].some((ancestor) => family.has(ancestor));
      if (related && !this.classAt(steps, slot).releasers.some(({ callable }) => callable))
        usable[slot] = false;
    });
  }
};
function ancestorsOf(steps, slot) {
  const found = /* @__PURE__ */ new Set([slot]);
  for (const each of found) for (const parent of objectsOf(at(steps, each))) found.add(parent);
  return found;
}

// src/explore/cases/check-ranking.ts
var MAX_CHECKS = 5;
var MAX_GETTERS_BESIDE_STATE = 2;
var MAX_PLAIN_FACTS = 3;
var UNREMARKABLE = /^(r=(0|false|nullptr|""|\{\}))?$/;
var isBuiltIn = ({ callable }) => !callable;
var nameOf2 = ({ path }) => path.map(({ name: name2 }) => name2).join(".");
var givesObject = ({ check: check2 }) => !!at(check2.path, -1).result.object;
function scoreOf({ check: check2, now, earlier }) {
  const telling = now.filter((value, index) => {
    const then = earlier?.[index];
    if (earlier && then === void 0) return false;
    return then ? value !== then : !UNREMARKABLE.test(value);
  });
  if (telling.length === 0) return 0;
  const richness = telling.some((value) => !/=(true|false)$/.test(value)) ? 2 : 0;
  return 1 + unique(telling).length + richness + (isBuiltIn(at(check2.path, -1)) ? 10 : 0) - 0.75 * (check2.path.length - 1);
}
function bestOf(sightings, isRelevant) {
  const ranked = uniqueBy(
    sortedBy(sightings, (each) => -scoreOf(each)),
    ({ check: check2, now }) => `${check2.slot} ${now.join("\n")}`
  );
  const states = ranked.filter(({ check: check2 }) => isBuiltIn(at(check2.path, -1)));
  const telling = ranked.filter((each) => !states.includes(each) && scoreOf(each) > 0);
  const plain2 = telling.filter((each) => !givesObject(each));
  const getters = plain2.length + states.length > 0 ? plain2 : telling;
  if (states.length + getters.length > 0)
    return [...states, ...getters.slice(0, states.length > 0 ? MAX_GETTERS_BESIDE_STATE : MAX_CHECKS)];
  return ranked.filter((each) => isRelevant(each.check) || !each.earlier && !givesObject(each)).slice(0, MAX_PLAIN_FACTS);
}

// src/explore/cases/checks.ts
var MAX_CANDIDATES = 100;
var MAX_OBSERVED_CASES = 8;
function stepsForChecks(count, checks) {
  const steps = [];
  const ends = checks.map(
    ({ slot, path }) => path.reduce((subject, operation) => {
      const known = steps.findIndex((step) => step.operation === operation && step.bindings[0] === subject);
      if (known >= 0) return count + known;
      const bindings = operation.arguments.map((_, index) => index === 0 ? subject : "unset");
      return count + steps.push({ operation, role: "check", bindings, values: bindings.map(() => void 0) }) - 1;
    }, slot)
  );
  return { steps, ends };
}
var withChecks = (program, checks) => [
  ...program,
  ...stepsForChecks(program.length, checks).steps
];
var CheckFinder = class {
  constructor(explorer, composer) {
    this.explorer = explorer;
    this.composer = composer;
  }
  explorer;
  composer;
  /** Those that turned out to change or allocate something. */
  impure = /* @__PURE__ */ new Set();
  /** For each callable, the getters that have shown its effect. */
  telling = /* @__PURE__ */ new Map();
  /** Every getter of the result, of the objects that the call may change, and of their owners. */
  candidatesFor(steps) {
    const test = testIndexOf(steps);
    const { operation, bindings } = at(steps, test);
    const usable = this.composer.lifetimes.usableAfter(steps) ?? [];
    const changed = operation.arguments.flatMap((argument, index) => {
      const slot = bindings[index];
      const mayChange = argument.role === "object" && typeof slot === "number" && (argument.mutable || at(steps, slot).operation.form.kind === "stub");
      return mayChange ? [slot] : [];
    });
    const made = operation.result.object;
    const givesItself = made?.holding === "reference" && objectArgumentsOf(operation).some((argument) => argument.mutable && argument.class === made.class);
    const slots = unique([
      ...givesItself ? [] : [test],
      ...changed,
      ...changed.flatMap((slot) => [...ancestorsOf(steps, slot)])
    ]).filter((slot) => usable[slot]);
    const checks = slots.flatMap(
      (slot) => this.observersOf(at(steps, slot).operation).map((observer) => ({ slot, path: [observer] }))
    );
    return checks.filter(({ path }) => at(path, 0) !== operation).slice(0, MAX_CANDIDATES);
  }
  /** The checks for programs of one structure. Each is safe in all of them. */
  async choose(programs) {
    const { operation } = at(at(programs, 0), -1);
    const sightings = await this.look(programs);
    const known = this.telling.get(operation.callable) ?? /* @__PURE__ */ new Set();
    const chosen = bestOf(sightings, (check2) => known.has(nameOf2(check2)));
    for (const sighting of chosen) if (scoreOf(sighting) > 0) known.add(nameOf2(sighting.check));
    this.telling.set(operation.callable, known);
    return sightings.filter((sighting) => chosen.includes(sighting)).map(({ check: check2 }) => check2);
  }
  /** Whether some getter shows that the program's call did anything. */
  async showsEffect(program) {
    return (await this.look([program])).some((sighting) => scoreOf(sighting) > 0);
  }
  async look(programs) {
    const first = at(programs, 0);
    const test = first.length - 1;
    const shallow = await this.observe(programs, this.candidatesFor(first));
    const leads = (check2) => shallow.leadsOn.has(check2) && !shallow.checks.some(({ slot, path }) => slot === check2.slot && isBuiltIn(at(path, 0)));
    const deeper = shallow.checks.filter(leads).flatMap(
      ({ slot, path }) => this.observersOf(at(path, 0)).filter(({ result }) => !result.object).map((observer) => ({ slot, path: [...path, observer] }))
    );
    const after = deeper.length > 0 ? await this.observe(programs, [...shallow.checks, ...deeper.slice(0, MAX_CANDIDATES)]) : shallow;
    const setups = programs.slice(0, MAX_OBSERVED_CASES).map((program) => program.slice(0, test));
    const before = await this.observe(
      setups,
      after.checks.filter(({ slot }) => slot !== test)
    );
    const rated = after.checks.map((check2) => ({
      check: check2,
      now: after.values.get(check2) ?? [],
      earlier: check2.slot === test ? void 0 : before.values.get(check2) ?? []
    }));
    return rated.filter(({ now }) => now.some((value) => value !== ""));
  }
  observersOf(producer) {
    const made = producer.result.object;
    const observers = made ? this.composer.classNamed(made.class).observers : [];
    const fitting = observers.filter(
      (observer) => !this.impure.has(observer) && this.composer.lifetimes.fits(producer, at(objectArgumentsOf(observer), 0))
    );
    return uniqueBy(
      sortedBy(fitting, ({ callable }) => !callable || callable.owner === made?.class ? 0 : 1),
      ({ name: name2 }) => name2
    );
  }
  /** Runs the programs with those of the checks that are safe in all, and gives what each check saw in each. */
  async observe(programs, wanted) {
    const count = at(programs, 0).length;
    let checks = wanted;
    let runs = [];
    while (checks.length > 0) {
      const { steps, ends: ends2 } = stepsForChecks(count, checks);
      runs = await this.explorer.run(
        programs.map((program) => [...program, ...steps]),
        { mode: Mode.record }
      );
      for (const step of runs.flatMap(({ mutatingSteps }) => mutatingSteps)) {
        const { operation } = at(steps, step - count);
        if (objectArgumentsOf(operation)[0]?.mutable) this.impure.add(operation);
      }
      const failed = runs.findIndex(({ outcome }) => outcome !== "ok");
      const unsafe = failed < 0 ? [] : await this.unsafeIn(at(programs, failed), checks, ends2.indexOf(at(runs, failed).step));
      const kept = checks.filter(
        (check2) => !unsafe.includes(check2) && !check2.path.some((operation) => this.impure.has(operation))
      );
      if (kept.length === checks.length) break;
      checks = kept;
    }
    const { ends } = stepsForChecks(count, checks);
    const seen2 = (run2, step) => run2.observations.filter((each) => each.step === step).map(({ key, text }) => `${key}=${text}`).join(" ");
    const isNewObject = (run2, step) => seen2(run2, step) !== "r=false" && !run2.nullSlots.includes(step) && !run2.aliases.some((alias) => alias.step === step);
    return {
      checks,
      values: new Map(checks.map((check2, index) => [check2, runs.map((run2) => seen2(run2, at(ends, index)))])),
      leadsOn: new Set(
        checks.filter(
          ({ path }, index) => at(path, -1).result.object && runs.some((run2) => isNewObject(run2, at(ends, index)))
        )
      )
    };
  }
  /** The checks that spoil a program. `suspect` is the one at which it ended, if it did at one. */
  async unsafeIn(program, checks, suspect) {
    const culprit = checks[suspect];
    const isDead = culprit && (await this.explorer.runOne(program, { mode: Mode.record })).deadSlots.includes(culprit.slot);
    if (culprit)
      return checks.filter(
        ({ slot, path }) => slot === culprit.slot && (isDead || culprit.path.every((operation, index) => path[index] === operation))
      );
    const runs = await this.explorer.run(
      checks.map((check2) => withChecks(program, [check2])),
      { mode: Mode.record }
    );
    const unsafe = checks.filter((_, index) => at(runs, index).outcome !== "ok");
    if (unsafe.length === checks.length) return unsafe;
    for (const [index, check2] of checks.entries())
      if (at(runs, index).outcome === "leak") this.impure.add(at(check2.path, -1));
    return unsafe.length > 0 ? unsafe : checks;
  }
};
function sameObjectIn(program, runs, composer) {
  const test = testIndexOf(program);
  const made = at(program, test).operation.result.object;
  if (made?.holding !== "pointer" || made.through !== void 0 || !composer.plan.unit.records.has(made.class))
    return void 0;
  const isComparable = (slot) => composer.classNamed(at(program, slot).operation.result.object?.class ?? "").kinds.includes(made.class);
  const slots = runs.flatMap(
    ({ aliases }) => aliases.filter(({ step }) => step === test).map(({ slot }) => slot)
  );
  return sortedBy(
    unique(slots).filter(isComparable),
    (slot) => -slots.filter((other) => other === slot).length
  )[0];
}

// src/explore/cases/record.ts
var USUAL_VARIANTS = 4;
var VARIANTS_WITH_CHANCE = 16;
async function record(explorer, scenario, programs, unit) {
  const rounds = [await explorer.run(programs, { mode: Mode.record })];
  const usesChance = at(rounds, 0).some(({ usedChance }) => usedChance);
  for (let variant = 1; variant < (usesChance ? VARIANTS_WITH_CHANCE : USUAL_VARIANTS); variant++) {
    rounds.push(await explorer.run(programs, { mode: Mode.record, variant }));
  }
  const cases = programs.map((_, index) => {
    const runs = rounds.map((round) => at(round, index));
    const seen2 = runs.map((run2) => resultEntries(scenario, run2));
    const textsOf = (key) => new Set(seen2.map((entries) => entries.find((entry) => entry.key === key)?.text));
    const varying = new Set(
      seen2.flat().map(({ key }) => key).filter((key) => textsOf(key).size > 1)
    );
    return { runs, entries: at(seen2, 0), varying };
  });
  const doubtful = new Set(usesChance ? cases.flatMap(({ varying }) => [...varying]) : []);
  return cases.map(({ runs, entries, varying }) => {
    const failure = runs.find(({ outcome }) => outcome !== "ok");
    if (failure) return { failure };
    if (varying.has("expected.throws")) return { failure: { ...at(runs, 0), outcome: "invalid" } };
    const isDoubtful = (key) => varying.has(key) || doubtful.has(key) && at(runs, 0).usedChance;
    const results = entries.filter(
      (entry) => !isDoubtful(entry.key) && !isLibraryMessage(entry, entries, unit)
    );
    return { results, isSteady: varying.size === 0 };
  });
}
function isLibraryMessage({ key, text }, entries, unit) {
  if (key !== "expected.what" || !entries.some((entry) => entry.key === "expected.throws" && entry.text.includes("std::")))
    return false;
  const message = unquote(text) ?? text;
  return !unit.strings.some((literal) => literal.length > 3 && message.includes(literal));
}

// src/explore/cases/scenarios.ts
var stepsUpToTest = ({ steps }) => steps.slice(0, testIndexOf(steps) + 1);
var ScenarioWriter = class {
  /** `names` holds those of all the target's scenarios. New cases join one of `existing` where they fit it. */
  constructor(explorer, composer, existing, names) {
    this.explorer = explorer;
    this.composer = composer;
    this.existing = existing;
    this.names = names;
    this.checks = new CheckFinder(explorer, composer);
  }
  explorer;
  composer;
  existing;
  names;
  checks;
  async write(programs) {
    const cases = [];
    for (const [structure, group] of groupedBy(programs, structureOf)) {
      let left = group;
      for (const scenario of this.existing.filter((each) => structureOf(stepsUpToTest(each)) === structure)) {
        left = await this.recordInto(cases, scenario, left);
      }
      while (left.length > 0) left = await this.startScenario(cases, left);
    }
    return cases;
  }
  /** Makes a scenario for the programs that need the same releases as one of them, and returns the others. */
  async startScenario(cases, programs) {
    const { explorer, composer } = this;
    const runs = await explorer.run(programs, { mode: Mode.record });
    const leader = at(
      sortedBy(programs.keys(), (index) => -at(runs, index).released.length),
      0
    );
    const model = at(programs, leader);
    const releases = releaseSteps(model, at(runs, leader));
    const unnamed = (checks2) => [...model, ...checks2, ...releases];
    const bare2 = { name: "", steps: unnamed([]).map((step) => ({ ...step, keys: [] })) };
    const trials = await explorer.run(programs.map((program) => withValuesOf(bare2, program)));
    const fits = (index) => at(trials, index).outcome === "ok";
    const others = programs.filter((_, index) => index !== leader && !fits(index));
    const members = programs.filter((_, index) => fits(index));
    if (members.length === 0) return others;
    const { steps: checks, ends } = stepsForChecks(model.length, await this.checks.choose(members));
    const steps = withKeys(unnamed(checks), new Set(ends), composer.plan.unit);
    testStepOf(steps).sameAs = sameObjectIn(
      model,
      runs.filter((_, index) => fits(index)),
      composer
    );
    const scenario = { name: "", steps };
    if ((await this.recordInto(cases, scenario, members)).length < members.length) {
      scenario.name = scenarioName(
        model,
        composer.plain(testStepOf(model).operation) ?? [],
        composer.plan.unit,
        this.names
      );
    }
    return others;
  }
  /** Returns the programs that do not run well in the scenario. */
  async recordInto(cases, scenario, programs) {
    const whole = programs.map((program) => withValuesOf(scenario, program));
    const recordings = await record(this.explorer, scenario, whole, this.composer.plan.unit);
    return programs.filter((program, index) => {
      const recording = at(recordings, index);
      if ("results" in recording)
        cases.push({ scenario, inputs: inputEntries(scenario, program), ...recording });
      return "failure" in recording;
    });
  }
};
function releaseSteps(program, { released }) {
  return released.flatMap((slot) => {
    const operation = program[slot]?.releaser;
    const bindings = operation?.arguments.map(
      ({ role }) => role === "object" ? slot : role === "global" ? "unset" : "own"
    );
    return operation && bindings ? [{ operation, role: "release", bindings }] : [];
  });
}

// src/explore/cases/scaffold.ts
var SCAFFOLD_CASES = 8;
function scaffoldCases(operation, composer, options, defaults, names) {
  const seeds = seedsFor(operation, composer, options, defaults);
  const [plain2] = seeds;
  if (!plain2) return [];
  const usable = composer.lifetimes.usableAfter(plain2) ?? [];
  const released = [...plain2.keys()].filter((slot) => {
    const { operation: producer, releaser } = at(plain2, slot);
    return usable[slot] && releaser?.callable && (producer.form.kind !== "call" || soundsLikeCreation(producer.name));
  });
  const { unit } = composer.plan;
  const steps = withKeys(
    [...plain2, ...releaseSteps(plain2, { released: released.toReversed() })],
    /* @__PURE__ */ new Set(),
    unit
  );
  const scenario = { name: scenarioName(plain2, plain2, unit, names), steps };
  const limit = options.density === "exhaustive" ? options.maxCases : Math.min(SCAFFOLD_CASES, options.maxCases);
  return uniqueBy(seeds, dataOf).filter((seed) => structureOf(seed) === structureOf(plain2)).slice(0, limit).map((seed) => ({ scenario, inputs: inputEntries(scenario, seed), results: [], isSteady: true }));
}

// src/explore/search/composer.ts
var MAX_DEPTH = 5;
var Composer = class {
  constructor(plan, isAvailable, defaults) {
    this.plan = plan;
    this.isAvailable = isAvailable;
    this.defaults = defaults;
    this.lifetimes = new Lifetimes(plan);
  }
  plan;
  isAvailable;
  defaults;
  lifetimes;
  classes = /* @__PURE__ */ new Map();
  producers = /* @__PURE__ */ new Map();
  typical = /* @__PURE__ */ new Map();
  releasers = /* @__PURE__ */ new Map();
  /** The class with only the operations that can be run. */
  classNamed(key) {
    return memoised(this.classes, key, () => {
      const found = { ...classOf(this.plan, key) };
      for (const list2 of ["producers", "initializers", "mutators", "observers", "releasers"])
        found[list2] = found[list2].filter(this.isAvailable);
      return found;
    });
  }
  producersFor(argument) {
    return memoised(this.producers, argument, () => {
      const offered = argument.producer ? [argument.producer] : this.classNamed(argument.class).producers;
      const fitting = offered.filter((producer) => this.lifetimes.fits(producer, argument));
      const word = wordsOf(argument.name).at(-1);
      const isNamesake = (producer) => wordsOf(producer.name).at(-1) === word && soundsLikeCreation(producer.name) && producer.arguments.length <= (fitting[0]?.arguments.length ?? 0) + 1;
      return sortedBy(fitting, (producer) => isNamesake(producer) ? 0 : 1);
    });
  }
  releasersOf(producer) {
    return memoised(
      this.releasers,
      producer,
      () => releasersFor(this.plan, producer).filter(this.isAvailable)
    );
  }
  /** The call with typical values and the simplest objects. */
  plain(operation) {
    return this.append([], operation, "test");
  }
  /**
   * Adds a call to the end. Objects that `given` does not bind are made, by the simplest producer or
   * with `random` by any; with `random` an existing one may serve.
   */
  append(program, operation, role, options = {}) {
    const { given, random, depth = 0 } = options;
    let steps = program;
    const bindings = [];
    for (const [index, argument] of operation.arguments.entries()) {
      let binding = given?.get(index);
      if (binding === void 0 && argument.role === "object") {
        const reuses = depth > 0 ? random?.chance(0.9) ?? true : random?.chance(0.5);
        const existing = reuses ? this.slotsFor(steps, argument).filter((slot) => !bindings.includes(slot)) : [];
        if (existing.length > 0) binding = random ? random.pick(existing) : at(existing, 0);
        else {
          const made = this.supply(steps, argument, operation, random, depth);
          if (!made) return void 0;
          [steps, binding] = made;
        }
      }
      bindings.push(
        binding ?? (argument.role === "global" && (role !== "test" || !argument.shape) ? "unset" : "own")
      );
    }
    const position = steps.filter((call2) => call2.operation.arguments.some(({ shape }) => shape)).length;
    const call = {
      operation,
      role,
      bindings,
      values: this.typicalValues(operation, position),
      releaser: this.releasersOf(operation)[0]
    };
    return [...this.withReleaserFor(steps, call), call];
  }
  /** Adds the steps that make an object for an argument of `consumer`, and tells its slot. */
  supply(program, argument, consumer, random, depth = 0, producer) {
    const producers = this.producersFor(argument);
    if (producers.length === 0 || depth > MAX_DEPTH) return void 0;
    const rank = random && depth < 3 ? random.below(random.chance(0.5) ? producers.length : 1 + random.below(producers.length)) : 0;
    const chosen = producer ?? at(producers, rank);
    const steps = this.append(program, chosen, "setup", { random, depth: depth + 1 });
    if (!steps) return void 0;
    const slot = steps.length - 1;
    const { initializers } = this.classNamed(chosen.result.object?.class ?? "");
    const isBare = chosen.form.kind === "zeroed" || chosen.form.kind === "filled";
    if (!isBare || initializers.length === 0 || initializers.includes(consumer)) return [steps, slot];
    const initializer = random?.chance(0.4) ? random.pick(initializers) : at(
      sortedBy(initializers, (each) => -nameAffinity(consumer.callable, each.callable)),
      0
    );
    const ready = this.append(steps, initializer, "setup", {
      given: /* @__PURE__ */ new Map([[0, slot]]),
      random,
      depth: depth + 1
    });
    return ready && [ready, slot];
  }
  /** The slots whose objects could be given as this argument after the steps. */
  slotsFor(steps, argument) {
    const usable = this.lifetimes.usableAfter(steps) ?? [];
    return steps.flatMap(
      ({ operation }, slot) => usable[slot] && this.lifetimes.fits(operation, argument) ? [slot] : []
    );
  }
  /** Neighbouring calls get different values, so that a result shows which one it came from. */
  typicalValues(operation, position) {
    const known = memoised(this.typical, operation, () => []);
    const shift = position % 4;
    const values = () => operation.arguments.map(({ shape, name: name2, role }, index) => {
      if (role === "out-buffer") return shape && 32n;
      const earlier = operation.arguments.slice(0, index).filter((other) => other.shape).length;
      return shape && typicalValue(shape, { name: name2, position: shift + earlier, defaults: this.defaults });
    });
    return known[shift] ??= constrained({
      operation,
      role: "setup",
      bindings: [],
      values: values()
    }).values;
  }
  /** A variable's clean-up function is the one that goes with the function that initialises it. */
  withReleaserFor(steps, { operation, bindings }) {
    const [slot] = bindings;
    const made = typeof slot === "number" ? steps[slot] : void 0;
    const key = made?.operation.result.object?.class;
    if (typeof slot !== "number" || !made || !key || !this.classNamed(key).initializers.includes(operation))
      return steps;
    return steps.with(slot, {
      ...made,
      releaser: releasersFor(this.plan, made.operation, operation).find(this.isAvailable)
    });
  }
};

// src/explore/search/code-map.ts
import { readFileSync as readFileSync12 } from "node:fs";
import { join as join19 } from "node:path";
var MAX_REACH = 200;
var ORDERING = /[^<-]<[^<]|[^->]>[^>]/;
var CodeMap = class {
  constructor(unit, program, root) {
    this.unit = unit;
    this.program = program;
    this.root = root;
    this.byId = new Map(unit.callables.map((callable) => [callable.id, callable]));
    for (const callable of sortedBy(unit.callables, ({ definition }) => definition?.line ?? 0)) {
      if (!callable.definition) continue;
      const { file, line, endLine } = callable.definition;
      const lines = memoised(this.byLine, file, () => []);
      for (let each = line; each <= endLine; each++) lines[each] = callable;
    }
  }
  unit;
  program;
  root;
  byId;
  /** For each file, the callable on each line. */
  byLine = /* @__PURE__ */ new Map();
  reaches = /* @__PURE__ */ new Map();
  dictionaries = /* @__PURE__ */ new Map();
  texts = /* @__PURE__ */ new Map();
  placeOf(feature) {
    return this.program.sites.get(featureAddress(feature));
  }
  /** The callable whose lines hold the address. */
  ownerOf(address) {
    const place = this.program.sites.get(address);
    return place && this.callableAt(place);
  }
  callableAt({ file, line }) {
    return this.byLine.get(file)?.[line];
  }
  /** Only a comparison of order has a boundary; the neighbours of `== '['` mean nothing. */
  comparesOrder({ file, line }) {
    if (!this.texts.has(file))
      this.texts.set(file, readFileSync12(join19(this.root, file), "latin1").split("\n"));
    return ORDERING.test(this.texts.get(file)?.[line - 1]?.replace(/\w<[\w:\s*&,]+>/g, "") ?? "");
  }
  /** The callable and those that it may call, with their distance. */
  reachOf(callable) {
    let reach = this.reaches.get(callable);
    if (reach) return reach;
    reach = /* @__PURE__ */ new Map([[callable, 0]]);
    for (const [caller, distance] of reach) {
      for (const id of caller.definition?.facts.calls ?? []) {
        const callee = this.byId.get(id);
        if (callee && !reach.has(callee) && reach.size < MAX_REACH) reach.set(callee, distance + 1);
      }
    }
    this.reaches.set(callable, reach);
    return reach;
  }
  /** The literals of the code that a callable reaches, or of the whole unit where its body is elsewhere. */
  dictionaryFor(callable) {
    let dictionary = this.dictionaries.get(callable);
    if (dictionary) return dictionary;
    const facts = [...callable ? this.reachOf(callable).keys() : []].flatMap(
      ({ definition }) => definition?.facts ?? []
    );
    const short = (texts) => unique(texts).filter((text) => text.length > 0 && text.length <= 32);
    const own = short(facts.flatMap(({ strings }) => strings));
    const all = short(this.unit.strings);
    const copies = Math.min(8, Math.ceil(2 * all.length / (own.length + 1)));
    dictionary = {
      strings: [...all, ...Array(copies).fill(own).flat()],
      numbers: unique(facts.flatMap(({ numbers }) => numbers))
    };
    this.dictionaries.set(callable, dictionary);
    return dictionary;
  }
};

// src/explore/search/corpus.ts
var MAX_RECIPE_STEPS = 8;
var RECIPES_OF_ANY_OPERATION = 6;
var MAX_COMPARISONS = 64;
var Corpus = class {
  constructor(plan) {
    this.plan = plan;
  }
  plan;
  features = /* @__PURE__ */ new Set();
  specimens = /* @__PURE__ */ new Map();
  recipes = /* @__PURE__ */ new Map();
  values = /* @__PURE__ */ new Map();
  add(program, run2) {
    const features = run2.features ?? [];
    const before = this.features.size;
    for (const feature of features) this.features.add(feature);
    const comparisons = uniqueBy(
      run2.comparisons.toReversed(),
      ({ seen: seen2, wanted }) => `${seen2} ${wanted}`
    ).slice(0, MAX_COMPARISONS);
    const specimen = {
      program,
      features,
      comparisons,
      weight: weightOf3(program),
      novelty: this.features.size - before,
      uses: 0
    };
    const { operation, bindings } = testStepOf(program);
    appendTo(this.specimens, operation, specimen);
    if (specimen.novelty === 0 && this.of(operation).length > RECIPES_OF_ANY_OPERATION) return specimen;
    const test = program.length - 1;
    const changed = bindings.filter(
      (_, index) => operation.arguments[index]?.role === "object" && operation.arguments[index].mutable
    );
    const threw = run2.observations.some(({ key }) => key === "expected.throws");
    for (const slot of program.length <= MAX_RECIPE_STEPS && !threw && !isFileLocal(operation.callable) ? [test, ...changed] : []) {
      const made = typeof slot === "number" ? program[slot]?.operation.result.object : void 0;
      if (typeof slot !== "number" || !made || run2.nullSlots.includes(slot) || run2.deadSlots.includes(slot))
        continue;
      for (const kind of classOf(this.plan, made.class).kinds)
        appendTo(this.recipes, kind, { specimen, slot });
    }
    for (const { step, argument, value } of inputsOf2(program)) {
      if (step === test && typeof value === "string") appendTo(this.values, argument.name, value);
    }
    return specimen;
  }
  of(operation) {
    return this.specimens.get(operation) ?? [];
  }
  /** The best of a few: one that brought much, is light, and has had few turns. */
  pick(operation, random) {
    const specimens = this.of(operation);
    if (specimens.length === 0) return void 0;
    const promise = ({ novelty, uses, weight }) => (novelty > 0 ? 4 : 1) / (10 + uses) / (60 + weight);
    const [first, second] = [random.pick(specimens), random.pick(specimens)];
    const picked = promise(first) >= promise(second) ? first : second;
    picked.uses++;
    return picked;
  }
  recipeFor(objectClass, random) {
    const recipes = this.recipes.get(objectClass);
    return recipes && at(recipes, random.below(recipes.length));
  }
  /** Text that meant something to a parameter of this name, or of any. */
  textFor(name2, random) {
    const texts = random.chance(0.7) && this.values.get(name2) || (this.values.size > 0 ? random.pick([...this.values.values()]) : void 0);
    return texts && random.pick(texts);
  }
};

// src/explore/search/sequence-edits.ts
var SequenceEdits = class {
  constructor(composer, corpus, random, settings) {
    this.composer = composer;
    this.corpus = corpus;
    this.random = random;
    this.settings = settings;
  }
  composer;
  corpus;
  random;
  settings;
  insertCall(program) {
    const { random, composer } = this;
    const count = random.chance(0.75) ? program.length - 1 : random.below(program.length);
    const head = program.slice(0, count);
    const tested = objectsOf(at(program, -1)).filter((slot2) => slot2 < count);
    const slot = tested.length > 0 && random.chance(0.6) ? random.pick(tested) : random.below(count);
    const producer = head[slot]?.operation;
    const mutators = producer?.result.object ? composer.classNamed(producer.result.object.class).mutators : [];
    if (!producer || mutators.length === 0) return void 0;
    const operation = random.pick(mutators);
    const places = operation.arguments.flatMap(
      (argument, index) => argument.role === "object" && composer.lifetimes.fits(producer, argument) ? [index] : []
    );
    const grown = places.length > 0 && this.appendExperienced(head, operation, /* @__PURE__ */ new Map([[random.pick(places), slot]]));
    if (!grown) return void 0;
    const joined2 = withHead(program, count, grown);
    const stillUsable = composer.lifetimes.usableAfter(grown)?.[slot];
    if (stillUsable || !operation.result.object) return joined2;
    return joined2.map(
      (call, index) => index < grown.length ? call : rebound(call, (bound) => bound === slot ? grown.length - 1 : bound)
    );
  }
  /** Appends a set-up call, often with values that took the same operation somewhere before. */
  appendExperienced(head, operation, given) {
    const grown = this.composer.append(head, operation, "setup", { given, random: this.random });
    const known = this.corpus.of(operation);
    if (!grown || known.length === 0 || this.random.chance(0.4)) return grown;
    return grown.with(-1, { ...at(grown, -1), values: at(this.random.pick(known).program, -1).values });
  }
  insertSetting(program) {
    if (this.settings.length === 0) return void 0;
    const count = this.random.chance(0.6) ? program.length - 1 : 0;
    const grown = this.appendExperienced(program.slice(0, count), this.random.pick(this.settings));
    return grown && withHead(program, count, grown);
  }
  pickObjectArgument(program) {
    const step = this.random.chance(0.7) ? program.length - 1 : this.random.below(program.length);
    const places = at(program, step).operation.arguments.flatMap(
      (argument, index) => argument.role === "object" ? [{ step, index, argument }] : []
    );
    return places.length > 0 ? this.random.pick(places) : void 0;
  }
  /** Takes an object that another operation's search has brought into an interesting state. */
  useRecipe(program) {
    const { random, composer } = this;
    const test = at(program, -1);
    const place = this.pickObjectArgument([test]);
    const recipe = place && this.corpus.recipeFor(place.argument.class, random);
    if (!place || !recipe) return void 0;
    const head = asSetup(recipe.specimen.program);
    const given = /* @__PURE__ */ new Map([[place.index, recipe.slot]]);
    const others = objectsOf(test).length > 1 && random.chance(0.5);
    let steps = head;
    if (others) {
      const other = test.bindings.findIndex(
        (binding, index) => typeof binding === "number" && index !== place.index
      );
      steps = [...head, ...head.map((call) => rebound(call, (slot) => slot + head.length))];
      given.set(other, recipe.slot + head.length);
    }
    const grown = composer.append(steps, test.operation, "test", { given, random });
    return grown?.with(-1, { ...at(grown, -1), values: test.values, releaser: test.releaser });
  }
  remakeObject(program) {
    const place = this.pickObjectArgument(program);
    if (!place) return void 0;
    const { step, index, argument } = place;
    const made = this.composer.supply(
      program.slice(0, step),
      argument,
      at(program, step).operation,
      this.random
    );
    return made && withBinding(withHead(program, step, made[0]), made[0].length, index, made[1]);
  }
  rebind(program) {
    const { random } = this;
    const step = random.chance(0.75) ? program.length - 1 : random.below(program.length);
    const { operation, bindings, role } = at(program, step);
    const index = random.below(bindings.length);
    const argument = operation.arguments[index];
    if (!argument) return void 0;
    const choices = argument.role === "object" ? this.composer.slotsFor(program.slice(0, step), argument) : ["own"];
    if (argument.nullable && role === "test") choices.push("null");
    if (argument.role === "global") choices.splice(0, argument.shape && role === "test" ? 0 : 1, "unset");
    const others = choices.filter((choice) => choice !== bindings[index]);
    return others.length > 0 ? withBinding(program, step, index, random.pick(others)) : void 0;
  }
  /** Repeats a step, with a fresh object of the same making for each that it takes after the first. */
  repeatCall(program) {
    const step = this.random.below(program.length);
    const call = at(program, step);
    if (call.role === "test" && isFileLocal(call.operation.callable)) return void 0;
    const count = call.role === "test" ? step : step + 1;
    const [first, ...others] = objectsOf(call);
    const shared = first === void 0 ? /* @__PURE__ */ new Set() : ancestorsOf(program, first);
    const head = program.slice(0, count);
    const copies = /* @__PURE__ */ new Map();
    for (const slot of others.filter((other) => !shared.has(other))) {
      copies.set(slot, head.length);
      head.push({ ...at(program, slot) });
    }
    const repeated = rebound(
      {
        ...call,
        role: "setup",
        bindings: call.bindings.map(
          (binding, index) => call.operation.arguments[index]?.role === "global" ? "unset" : binding
        )
      },
      (slot) => copies.get(slot) ?? slot
    );
    return withHead(program, count, [...head, repeated]);
  }
  removeStep(program) {
    const removed = this.random.below(program.length - 1);
    return withoutSteps(program, (index) => index === removed);
  }
  changeReleaser(program) {
    const step = this.random.below(program.length);
    const call = at(program, step);
    const others = this.composer.releasersOf(call.operation).filter((releaser) => releaser !== call.releaser);
    return others.length > 0 ? program.with(step, { ...call, releaser: this.random.pick(others) }) : void 0;
  }
};

// src/values/mutate-text.ts
var MAX_TEXT_LENGTH = 2100;
var LETTERS2 = [..."aabcdefxyzABEXZ"];
var PUNCTUATION2 = [..." !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~  \n	\r"];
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
  if (roll < 64) return random.pick(LETTERS2);
  if (roll < 76) return random.pick(NUMERALS);
  if (roll < 96) return random.pick(PUNCTUATION2);
  return roll < 98 ? random.pick(UTF8) : String.fromCharCode(random.below(256));
}
function phrase(random, dictionary, depth = 0) {
  const roll = random.below(depth < 2 ? 10 : 5);
  if (roll < 2) return token(random, dictionary);
  if (roll < 3) return random.pick(NUMERALS);
  if (roll < 5) return wrap2(random.pick(LETTERS2), random);
  const inner = phrase(random, dictionary, depth + 1);
  return roll < 8 ? wrap2(inner, random) : inner + random.pick(SEPARATORS) + phrase(random, dictionary, depth + 1);
}
function wrap2(text, random) {
  const pair = random.pick(BRACKETS);
  return pair.charAt(0) + text + pair.charAt(1);
}
function pickRange(text, random) {
  const start2 = random.below(text.length + 1);
  const roll = random.below(8);
  if (roll === 0) return [0, text.length];
  const group = roll < 4 ? groupFrom(text, start2) : void 0;
  if (group) return roll === 1 ? [group[0] + 1, group[1] - 1] : group;
  return [start2, Math.min(text.length, start2 + 1 + random.below(random.chance(0.7) ? 2 : 8))];
}
function groupFrom(text, from) {
  let start2 = from;
  while (start2 < text.length && !OPENERS.includes(text.charAt(start2))) start2++;
  const opener = text.charAt(start2);
  const closer = CLOSERS.charAt(OPENERS.indexOf(opener));
  for (let end = start2 + 1, depth = 1; end < text.length; end++) {
    if (text[end] === closer) depth--;
    else if (text[end] === opener) depth++;
    if (depth === 0) return [start2, end + 1];
  }
  return void 0;
}
function editOnce(text, random, dictionary) {
  const [start2, end] = pickRange(text, random);
  const range = text.slice(start2, end);
  const replaceWith = (piece) => text.slice(0, start2) + piece + text.slice(end);
  const roll = random.below(200);
  if (roll < 36) return replaceWith(token(random, dictionary) + range);
  if (roll < 54) return text + token(random, dictionary);
  if (roll < 84) return replaceWith(token(random, dictionary));
  if (roll < 104) return replaceWith("");
  if (roll < 110) return text.slice(0, start2);
  if (roll < 128) return replaceWith(wrap2(range, random));
  if (roll < 148) return replaceWith(phrase(random, dictionary));
  if (roll < 160) return replaceWith(range + random.pick(SEPARATORS) + phrase(random, dictionary));
  if (roll < 172) return replaceWith(range + (random.chance(0.6) ? random.pick(SEPARATORS) : "") + range);
  if (roll < 180) return replaceWith(nudge(range, random));
  if (roll < 188) return token(random, dictionary);
  if (roll < 199) {
    const other = dictionary.strings.length > 0 ? random.pick(dictionary.strings) : text;
    return text.slice(0, start2) + other.slice(random.below(other.length));
  }
  const unit = range.slice(0, 8) || "a";
  return replaceWith(unit.repeat(Math.ceil(random.pick([17, 33, 70, 70, 260, 260, 1030]) / unit.length)));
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

// src/values/operands.ts
var OPERAND_WIDTHS = [8, 16, 32, 64];
var MAX_WANTED_ITEMS = 300n;
function replaceOperand(shape, value, seen2, wanted, random) {
  if (value === null || seen2 === wanted) return void 0;
  if (shape.kind === "text") {
    const text = replaceInText(value, seen2, wanted, random);
    const fitted = text === void 0 ? value : fitText(shape, text.slice(0, MAX_TEXT_LENGTH));
    return fitted === value ? void 0 : fitted;
  }
  const areNumbers = typeof seen2 === "bigint" && typeof wanted === "bigint";
  if (!Array.isArray(value)) return areNumbers ? replaceNumber(shape, value, seen2, wanted) : void 0;
  const resized = areNumbers && shape.kind === "list" ? resize(shape, value, seen2, wanted, random) : void 0;
  if (resized && random.chance(0.5)) return resized;
  const parts2 = partsOf2(shape, value);
  const first = random.below(parts2.length);
  for (const part of [...parts2.slice(first), ...parts2.slice(0, first)]) {
    const replaced = replaceOperand(part.shape, part.value, seen2, wanted, random);
    if (replaced !== void 0) return withPart(shape, value, part.index, replaced);
  }
  return resized;
}
function replaceNumber(shape, value, seen2, wanted) {
  if (typeof value === "number" && !Number.isFinite(value)) return void 0;
  const held = typeof value === "bigint" ? value : BigInt(Math.trunc(Number(value)));
  if (held !== seen2 && !OPERAND_WIDTHS.some((bits) => BigInt.asUintN(bits, held) === seen2)) return void 0;
  const signed = BigInt.asIntN(wanted < 1n << 32n ? 32 : 64, wanted);
  const isNarrow = shape.kind === "integer" && shape.min < 0n && shape.max < 1n << 15n;
  const readings = isNarrow ? [wanted, signed, BigInt.asIntN(wanted < 256n ? 8 : 16, wanted)] : [wanted, signed];
  return readings.map((reading) => numberAs(shape, reading)).find((fitting) => fitting !== void 0 && fitting !== value);
}
function resize(shape, value, seen2, wanted, random) {
  const items = itemsOf(value);
  if (shape.length !== void 0 || BigInt(items.length) !== seen2 || wanted < 0n || wanted > MAX_WANTED_ITEMS) {
    return void 0;
  }
  const item = (_, index) => items[index] ?? profileValue(shape.of, "random", random, true);
  return fitList(shape, Array.from({ length: Number(wanted) }, item));
}
function replaceInText(text, seen2, wanted, random) {
  if (typeof seen2 === "string" || typeof wanted === "string") {
    return seen2 === "" ? text + String(wanted) : replaceOne(text, String(seen2), String(wanted), random);
  }
  const choices = [replaceOne(text, String(seen2), String(wanted), random)];
  const numerals = wanted > 255n ? text.match(/\d[\da-fA-F]*/g) : null;
  if (numerals)
    choices.push(replaceOne(text, random.pick(numerals), wanted.toString(random.pick([10, 16])), random));
  const [from, to] = [bytesOf2(seen2), bytesOf2(wanted)];
  if (from.length === 1 && to.length === 1) {
    choices.push(replaceOne(text, from, to, random));
    if (seen2 === 0n) choices.push(text + to);
  } else {
    const width = Math.max(from.length, to.length);
    const [little, wantedLittle] = [from.padEnd(width, "\0"), to.padEnd(width, "\0")];
    choices.push(replaceOne(text, little, wantedLittle, random));
    choices.push(replaceOne(text, reversed(little), reversed(wantedLittle), random));
  }
  if (BigInt(text.length) === seen2 && wanted >= 0n && wanted <= MAX_TEXT_LENGTH) {
    choices.push(text.slice(0, Number(wanted)).padEnd(Number(wanted), "a"));
  }
  const possible = choices.filter((choice) => choice !== void 0);
  return possible.length > 0 ? random.pick(possible) : void 0;
}
function bytesOf2(operand) {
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

// src/values/mutate.ts
var MAX_LIST_LENGTH = 80;
function mutate(shape, value, random, dictionary) {
  if (value === null) return profileValue(shape, "safe", random);
  if (isNullable(shape) && random.chance(0.03)) return null;
  switch (shape.kind) {
    case "bool":
      return !value;
    case "integer":
      return mutateInteger(shape, value, random, dictionary);
    case "float":
      return roundFloat(mutateFloat(shape, value, random, dictionary), shape.bits);
    case "enum": {
      const picked = random.pick(shape.enumerators).value;
      return shape.flags && random.chance(0.7) ? value ^ picked : picked;
    }
    case "text":
      return fitText(shape, mutateText(value, random, dictionary));
    case "list":
      return mutateList(shape, itemsOf(value), random, dictionary);
    case "callback":
      if (allocates(shape)) return random.chance(0.3) ? [] : [BigInt(random.below(random.pick([3, 12])))];
      return mutateList(resultsOf(shape), itemsOf(value), random, dictionary);
    case "optional":
      return !shape.pointer && random.chance(0.2) ? null : mutatePart(shape, value, random, dictionary);
    case "variant":
      return random.chance(0.3) ? profileValue(shape, "safe", random) : mutatePart(shape, value, random, dictionary);
    case "fields": {
      const changed = mutatePart(shape, value, random, dictionary);
      return random.chance(0.25) ? mutatePart(shape, changed, random, dictionary) : changed;
    }
  }
}
function mutatePart(shape, value, random, dictionary) {
  const parts2 = partsOf2(shape, value);
  if (parts2.length === 0) return value;
  const part = random.pick(parts2);
  return withPart(shape, value, part.index, mutate(part.shape, part.value, random, dictionary));
}
function mutateInteger(shape, value, random, dictionary) {
  const roll = random.below(100);
  const step = BigInt(random.pick([0, 0, 1, -1]));
  if (roll < 30 && dictionary.numbers.length > 0) {
    const known = numberAs(shape, random.pick(dictionary.numbers));
    if (typeof known === "bigint") return clamp(shape, known + step);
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
function mutateFloat(shape, value, random, dictionary) {
  const roll = random.below(100);
  if (roll < 30 && dictionary.numbers.length > 0) {
    return Number(random.pick(dictionary.numbers)) + random.pick([0, 0, 0, 0.5, -0.5, 1, -1]);
  }
  if (roll < 60 || !Number.isFinite(value)) return (random.below(49) - 16) / 4;
  if (roll < 75) return Number((value + random.pick([1, -1, 0.5, -0.5, 0.1])).toPrecision(6));
  if (roll < 87) return Number((value * random.pick([-1, 2, 0.5, 10, 0.1])).toPrecision(6));
  if (roll < 95) return Number(`${random.pick([1, -1, 2.5])}e${random.below(41) - 20}`);
  return random.pick([NaN, Infinity, -Infinity, FLOAT_MAX[shape.bits], -FLOAT_MAX[shape.bits], 1 / 3]);
}
function mutateList(shape, items, random, dictionary) {
  if (shape.length === 0) return items;
  const fresh = () => {
    const item = profileValue(shape.of, "safe", random, true);
    return random.chance(0.5) ? mutate(shape.of, item, random, dictionary) : item;
  };
  if (items.length === 0) return fitList(shape, [fresh()]);
  const at2 = random.below(items.length);
  const roll = random.below(shape.length === void 0 ? 100 : 55);
  if (roll < 42) return mutatePart(shape, items, random, dictionary);
  if (roll < 47) return fitList(shape, items.with(at2, random.pick(items)));
  if (roll < 51) return items.toReversed();
  if (roll < 55) return [...items.slice(at2), ...items.slice(0, at2)];
  if (roll < 70) return items.toSpliced(at2, 1);
  if (roll < 75) return items.slice(0, at2);
  const added = roll < 98 ? [roll < 92 ? fresh() : random.pick(items)] : Array.from({ length: 4 << random.below(4) }, fresh);
  return fitList(
    shape,
    items.toSpliced(random.below(items.length + 1), 0, ...added).slice(0, MAX_LIST_LENGTH)
  );
}

// src/explore/search/value-edits.ts
var ValueEdits = class {
  constructor(corpus, random, dictionaryFor) {
    this.corpus = corpus;
    this.random = random;
    this.dictionaryFor = dictionaryFor;
  }
  corpus;
  random;
  dictionaryFor;
  pickInput(program, accept = () => true) {
    const inputs2 = inputsOf2(program).filter(accept);
    const tested = inputs2.filter(({ step }) => step === program.length - 1);
    const choices = tested.length > 0 && this.random.chance(0.55) ? tested : inputs2;
    if (choices.length === 0) return void 0;
    const first = this.random.pick(choices);
    return first.shape.kind === "text" || first.shape.kind === "fields" ? first : this.random.pick(choices);
  }
  changeValue(program) {
    const input = this.pickInput(program);
    if (!input) return void 0;
    const dictionary = this.dictionaryFor(at(program, this.random.chance(0.5) ? input.step : -1).operation);
    return withValue(
      program,
      input.step,
      input.index,
      mutate(input.shape, input.value, this.random, dictionary)
    );
  }
  followComparison(program, parent) {
    const { random } = this;
    const comparisons = parent?.comparisons ?? [];
    for (let tries = 0; comparisons.length > 0 && tries < 4; tries++) {
      const comparison = at(comparisons, random.below(1 + random.below(comparisons.length)));
      const swapped = random.chance(typeof comparison.seen === "string" ? 0.4 : 0.2);
      const [seen2, target] = swapped ? [comparison.wanted, comparison.seen] : [comparison.seen, comparison.wanted];
      const wanted = typeof target === "bigint" && random.chance(0.3) ? target + random.pick([1n, -1n]) : target;
      const input = this.pickInput(program);
      const value = input && replaceOperand(input.shape, input.value, seen2, wanted, random);
      if (input && value !== void 0) return withValue(program, input.step, input.index, value);
    }
    return void 0;
  }
  /** What is looked up is often what was put in. */
  copyValue(program) {
    const { random } = this;
    const to = this.pickInput(program);
    const from = to && this.pickInput(
      program,
      (other) => (other.step !== to.step || other.index !== to.index) && other.shape.kind === to.shape.kind
    );
    if (!to || !from) return void 0;
    if (to.shape.kind === "text" && typeof from.value === "string") {
      const words2 = from.value.match(/\w+/g);
      return withValue(
        program,
        to.step,
        to.index,
        fitText(to.shape, words2 && random.chance(0.5) ? random.pick(words2) : from.value)
      );
    }
    const isSameType2 = JSON.stringify(from.shape.type) === JSON.stringify(to.shape.type) && from.argument.role === to.argument.role;
    return isSameType2 ? withValue(program, to.step, to.index, from.value) : void 0;
  }
  borrowText(program) {
    const input = this.pickInput(program, ({ shape }) => shape.kind === "text");
    const text = input && this.corpus.textFor(input.argument.name, this.random);
    if (input?.shape.kind !== "text" || text === void 0) return void 0;
    const own = typeof input.value === "string" && this.random.chance(0.3) ? input.value : "";
    const cut = this.random.below(own.length + 1);
    return withValue(
      program,
      input.step,
      input.index,
      fitText(input.shape, own.slice(0, cut) + text + own.slice(cut))
    );
  }
};

// src/explore/search/mutator.ts
var MAX_STEPS = 12;
var Mutator = class {
  constructor(composer, corpus, random, dictionaryFor, settings) {
    this.composer = composer;
    this.corpus = corpus;
    this.random = random;
    const values = new ValueEdits(corpus, random, dictionaryFor);
    const sequence = new SequenceEdits(composer, corpus, random, settings);
    const weighted = (owner, edits) => edits.flatMap(([weight, edit]) => Array(weight).fill(edit.bind(owner)));
    this.valueEdits = weighted(values, [
      [10, values.changeValue],
      [6, values.followComparison],
      [2, values.copyValue],
      [2, values.borrowText]
    ]);
    this.sequenceEdits = weighted(sequence, [
      [7, sequence.insertCall],
      [5, sequence.useRecipe],
      [3, sequence.remakeObject],
      [3, sequence.rebind],
      [2, sequence.repeatCall],
      [2, sequence.removeStep],
      [1, sequence.insertSetting],
      [1, sequence.changeReleaser]
    ]);
  }
  composer;
  corpus;
  random;
  valueEdits;
  sequenceEdits;
  /** A program that tests the operation, or undefined if this try came to nothing. */
  next(operation) {
    const { random, composer } = this;
    const parent = random.chance(0.96) ? this.corpus.pick(operation, random) : void 0;
    const start2 = parent?.program ?? composer.append([], operation, "test", { random });
    if (!start2) return void 0;
    const hasObjects = start2.length > 1 || operation.arguments.some(({ role }) => role === "object");
    const hasValues = start2.some((call) => call.operation.arguments.some(({ shape }) => shape));
    let program = start2;
    for (let edits = 1 + (random.chance(0.35) ? 1 + random.below(3) : 0), tries = 0; edits > 0 && tries < 8; tries++) {
      const changesSequence = !hasValues || random.chance(hasObjects ? parent ? 0.4 : 0.7 : 0.1);
      const edited = random.pick(changesSequence ? this.sequenceEdits : this.valueEdits)(program, parent);
      if (!edited || edited.length > MAX_STEPS || changesSequence && !composer.lifetimes.isSound(edited))
        continue;
      program = changesSequence ? withoutUnusedObjects(edited) : edited;
      edits--;
    }
    return program === parent?.program || !composer.lifetimes.isSound(program) ? void 0 : program;
  }
};

// src/explore/search/uncovered.ts
var URGENT_LINE_WEIGHT = 20;
var UncoveredLines = class {
  constructor(map, urgent) {
    this.map = map;
    const holdsUrgent = ({ definition }) => !!definition && [...urgent.get(definition.file) ?? []].some(
      (line) => definition.line <= line && line <= definition.endLine
    );
    this.edited = new Set(map.unit.callables.filter(holdsUrgent));
    for (const address of map.program.blocks) {
      const [owner, place] = [map.ownerOf(address), map.program.sites.get(address)];
      if (!owner || !place) continue;
      const lines = this.lines.get(owner) ?? /* @__PURE__ */ new Map();
      this.lines.set(
        owner,
        lines.set(place.line, urgent.get(place.file)?.has(place.line) ? URGENT_LINE_WEIGHT : 1)
      );
    }
  }
  map;
  lines = /* @__PURE__ */ new Map();
  totals = /* @__PURE__ */ new Map();
  /** The callables that hold an urgent line. */
  edited;
  reached = /* @__PURE__ */ new Set();
  /** Whether the callable holds one of the urgent lines, or a private method near it does. */
  isUrgent(callable) {
    return [...callable ? this.map.reachOf(callable) : []].some(
      ([near, distance]) => this.edited.has(near) && (distance === 0 || near.access !== "public" && distance <= 2)
    );
  }
  /** Whether one of the callables has an urgent line that has not run. */
  hasUrgent(callables) {
    return callables.some(
      (callable) => [...this.lines.get(callable)?.values() ?? []].includes(URGENT_LINE_WEIGHT)
    );
  }
  /** How many lines have not run in those of the callables that hold an urgent line. */
  besideUrgent(callables) {
    return sumOf(callables, (callable) => this.edited.has(callable) && this.lines.get(callable)?.size || 0);
  }
  cover(features) {
    for (const address of features.map(featureAddress)) {
      if (this.reached.has(address)) continue;
      this.reached.add(address);
      const owner = this.map.ownerOf(address);
      if (owner && this.lines.get(owner)?.delete(this.map.program.sites.get(address)?.line ?? 0))
        this.totals.clear();
    }
  }
  /** Weighs the uncovered lines that a callable may reach, near ones more. */
  within(callable) {
    if (!callable) return 0;
    let total = this.totals.get(callable);
    if (total === void 0) {
      total = sumOf(
        this.map.reachOf(callable),
        ([callee, distance]) => sumOf(this.lines.get(callee)?.values() ?? [], (weight) => weight) / (1 + distance)
      );
      this.totals.set(callable, total);
    }
    return total;
  }
};

// src/explore/search/search.ts
var BATCH = 400;
var MIN_BUDGET_SHARES = 12;
var MIN_PATIENCE = 2500;
var LINES_PER_STRETCH = 8;
var MAX_TIMEOUTS = 2;
var SEARCH_MODE = Mode.onlyIfNew | Mode.features | Mode.comparisons;
async function search(request) {
  const { explorer, composer, map, options, subjects, supporters, focus } = request;
  const random = new Random(options.seed, map.unit.file);
  const corpus = new Corpus(composer.plan);
  const uncovered = new UncoveredLines(map, focus.urgent);
  const settings = explorer.program.operations.filter(isSetting);
  const mutator = new Mutator(
    composer,
    corpus,
    random,
    ({ callable }) => map.dictionaryFor(callable),
    settings
  );
  const edited = subjects.filter(({ callable }) => uncovered.isUrgent(callable));
  const leading = edited.length > 0 ? edited : subjects;
  const progress = new Map(
    [...supporters, ...subjects].map((operation) => [
      operation,
      { operation, isSubject: leading.includes(operation), idle: 0, timeouts: 0 }
    ])
  );
  let spent = 0;
  let lastGain = 0;
  let sequences = 0;
  const learn = (programs, runs) => {
    runs.forEach((outcome, index) => {
      const program = programs[index];
      const own = progress.get(testStepOf(program).operation);
      sequences++;
      spent += effortOf(outcome);
      if (own) own.idle += effortOf(outcome);
      const blocking = outcome.outcome === "timeout" ? progress.get(program[outcome.step]?.operation) ?? own : void 0;
      if (blocking) blocking.timeouts++;
      if (outcome.outcome !== "ok") return request.failures.add(program, outcome);
      if (!outcome.features) return;
      const isNewEdge = outcome.features.some(
        (feature) => featureKind(feature) === "edge" && !corpus.features.has(feature)
      );
      const { novelty } = corpus.add(program, outcome);
      uncovered.cover(outcome.features);
      if (isNewEdge && own?.isSubject) lastGain = spent;
      if (own) own.idle = isNewEdge ? 0 : own.idle * (novelty > 0 ? 0.7 : 0.95);
    });
  };
  const isBlocked = (program) => program.some(({ operation }) => (progress.get(operation)?.timeouts ?? 0) >= MAX_TIMEOUTS);
  const deadline = Date.now() + options.timeLimit * 1e3;
  for (let start2 = 0; start2 < request.seeds.length && Date.now() < deadline; start2 += 8) {
    const seeds = request.seeds.slice(start2, start2 + 8).filter((program) => !isBlocked(program));
    learn(seeds, await explorer.run(seeds, { mode: SEARCH_MODE }));
  }
  const reached = unique(
    subjects.flatMap(({ callable }) => callable ? [...map.reachOf(callable).keys()] : [])
  );
  const shares = subjects.length + reached.filter(({ access, definition }) => access !== "public" && definition?.file === map.unit.file).length;
  const budget = spent + options.budget * Math.max(Math.min(shares, focus.maxShares), MIN_BUDGET_SHARES);
  const afterSeeds = spent;
  const hasDoneEnough = () => {
    const stretch = 1 + uncovered.besideUrgent(reached) / LINES_PER_STRETCH;
    return spent >= afterSeeds + options.budget * focus.sharesOnceReached * stretch && !uncovered.hasUrgent(reached);
  };
  lastGain = spent;
  const isPromising = () => {
    if (hasDoneEnough()) return false;
    const remaining = sumOf(subjects, (operation) => uncovered.within(operation.callable)) + subjects.filter((each) => corpus.of(each).length === 0).length;
    const patience = remaining > 0 ? Math.max(4 * MIN_PATIENCE, options.budget * subjects.length * 0.15, spent * 0.5) : Math.max(MIN_PATIENCE / 2, 60 * subjects.length);
    return spent - lastGain < patience;
  };
  const nextBatch = () => {
    const portions = sharesOf([...progress.values()], corpus, uncovered, settings.length > 0);
    const size = Math.min(Math.max(BATCH, 2 * progress.size), budget - spent);
    const batch = portions.flatMap(({ operation, share }) => {
      const count = Math.floor(share * size) + (random.chance(share * size % 1) ? 1 : 0);
      return Array.from({ length: count }, () => mutator.next(operation)).filter(
        (program) => program !== void 0
      );
    });
    spent += Math.max(1, (size - batch.length) / 2);
    return batch.filter((program) => !isBlocked(program));
  };
  for (let batch = []; spent < budget && isPromising(); ) {
    if (Date.now() > deadline) return { corpus, timedOut: true, sequences };
    const running = explorer.run(batch, { mode: SEARCH_MODE });
    const next = nextBatch();
    learn(batch, await running);
    batch = next;
  }
  return { corpus, timedOut: false, sequences };
}
function isSetting({ callable, arguments: planned, result }) {
  const writes = (callable?.definition?.facts.writes.length ?? 0) > 0;
  return writes && !callable?.internal && !result.object && planned.every(({ role }) => role !== "object");
}
function effortOf({ outcome, cost }) {
  const survived = outcome === "ok" || outcome === "invalid" || outcome === "leak";
  return 1 + cost / 15e3 + (survived ? 0 : outcome === "timeout" ? 1e3 : 4);
}
function sharesOf(all, corpus, uncovered, hasSettings) {
  const weighted = all.map(({ operation, isSubject, idle, timeouts }) => {
    const canVary = hasSettings || operation.arguments.some(({ shape, role }) => shape || role === "object");
    const need = (corpus.of(operation).length === 0 ? 3 : 0.3) + Math.sqrt(uncovered.within(operation.callable));
    const weight = canVary && timeouts < MAX_TIMEOUTS ? need / (1 + idle / 250) : 0;
    return { operation, isSubject, weight };
  });
  const totalOf = (subjects) => sumOf(weighted, ({ isSubject, weight }) => isSubject === subjects ? weight : 0);
  const [ofSubjects, ofSupporters] = [totalOf(true), totalOf(false)];
  const scale = ofSupporters > ofSubjects ? ofSubjects / ofSupporters : 1;
  const total = ofSubjects + ofSupporters * scale || 1;
  return weighted.map(({ operation, isSubject, weight }) => ({
    operation,
    share: (isSubject ? weight : weight * scale) / total
  }));
}

// src/explore/session.ts
var MAX_ATTEMPTS = 6;
function operationsOf2(plan, callable) {
  const planned = plan.subjects.get(callable.id);
  return !planned || isSkip(planned) ? [] : planned;
}
async function openSession(request) {
  const { project, callables, log } = request;
  const broken = /* @__PURE__ */ new Map();
  let { fixture } = request;
  const { types } = fixture;
  for (let attempt = 1; ; attempt++) {
    const plan = planUnit(types, broken);
    const subjects = callables.flatMap((callable) => operationsOf2(plan, callable));
    const needed = withHelpers(subjects, plan);
    const extra = request.extraOperations.flatMap((id) => plan.operations.get(id) ?? []);
    const operations = [...plan.operations.values()].filter(
      (operation) => needed.has(operation) || extra.includes(operation)
    );
    const onMissingSymbol = types.options.coverageMode === "aggressive" ? "return-zero" : "fail";
    const built = await buildExplorer({
      project,
      plan,
      operations,
      fixture,
      hooksFolder: request.hooksFolder,
      onMissingSymbol
    });
    const fallback = fixture.reach === "headers" ? plan.unit.language === "c" ? "declarations" : "source" : void 0;
    if ("command" in built) {
      const lacksOwn = built.missing.some(
        ({ name: name2 }) => callables.some(
          ({ definition, qualifiedName }) => definition && name2.replace(/\[abi:\w+\]/g, "").startsWith(`${qualifiedName}(`)
        )
      );
      if (lacksOwn && fallback === "source") {
        fixture = { ...fixture, reach: fallback };
        continue;
      }
      const composer = new Composer(plan, (operation) => needed.has(operation), types.strategies.defaults);
      const supporters = [...needed].filter(
        (operation) => !subjects.includes(operation) && isWorthSearching(operation)
      );
      return {
        plan,
        explorer: new Explorer(built),
        composer,
        map: new CodeMap(plan.unit, built, project.root),
        supporters,
        fixture
      };
    }
    const before = broken.size;
    for (const error of built.errors) {
      const operation = operations[culpritOf(error) ?? -1];
      if (operation ? broken.has(operation.id) : error !== built.errors[0]) continue;
      log.debug(
        `${plan.unit.file}: ${operation?.id ?? "the fixture"} does not compile: ${error.file}:${error.line}: ${error.message}`
      );
      if (operation) broken.set(operation.id, skipFor(operation, error));
    }
    const inFixture = built.errors[0] && culpritOf(built.errors[0]) === void 0;
    if (inFixture && fallback) {
      fixture = { ...fixture, reach: fallback };
      broken.clear();
    } else if (broken.size === before || attempt >= MAX_ATTEMPTS) {
      return {
        plan,
        failure: { reason: "test_does_not_compile", detail: describeError(built.errors[0], project.root) }
      };
    }
  }
}
function culpritOf({ file, context }) {
  return [file, ...context.map((place) => place.file)].map(thunkIndexOf).find((index) => index !== void 0);
}
function skipFor({ callable }, { message }) {
  return callable?.template ? rejectedInstance(callable, message) : { reason: "test_does_not_compile", detail: message };
}
function withHelpers(subjects, plan) {
  const needed = new Set(subjects);
  const prepared = /* @__PURE__ */ new Set();
  const readsGlobals = plan.unit.callables.some(({ definition }) => definition?.facts.reads.length);
  if (readsGlobals) {
    for (const operation of plan.operations.values()) if (isSetting(operation)) needed.add(operation);
  }
  for (const operation of needed) {
    const made = operation.result.object && classOf(plan, operation.result.object.class);
    const helpers = made ? [...made.releasers, ...made.observers, ...made.initializers] : [];
    for (const argument of objectArgumentsOf(operation)) {
      if (argument.producer) helpers.push(argument.producer);
      if (prepared.has(argument.class) || isOnlyLookedAt(operation, subjects, plan)) continue;
      prepared.add(argument.class);
      const { producers } = classOf(plan, argument.class);
      const kinds = /* @__PURE__ */ new Set([
        argument.class,
        ...producers.flatMap(({ result }) => result.object?.class ?? [])
      ]);
      helpers.push(...producers, ...[...kinds].flatMap((kind) => classOf(plan, kind).mutators));
    }
    for (const helper of helpers) needed.add(helper);
  }
  return needed;
}
function isOnlyLookedAt(operation, subjects, plan) {
  const [subject] = objectArgumentsOf(operation);
  const { observers, releasers } = classOf(plan, subject?.class ?? "");
  return !subjects.includes(operation) && (observers.includes(operation) || releasers.includes(operation));
}
function isWorthSearching({ arguments: planned, result, form }) {
  const changes = result.object !== void 0 || planned.some((argument) => argument.role === "object" && argument.mutable);
  return changes && form.kind !== "expression" && planned.some(({ shape, role }) => shape || role === "object");
}

// src/generate/adopt/scenarios.ts
var MAX_PRODUCERS2 = 12;
function hostsFor(callable, work) {
  const { plan, draft, fixture } = work;
  const { options, strategies } = fixture.types;
  const [operation] = operationsOf2(plan, callable);
  if (!operation) return [];
  const composerWithout = (left) => new Composer(plan, (each) => !left.includes(each), strategies.defaults);
  const [receiver] = operation.arguments;
  const producers = receiver?.role === "object" ? composerWithout([]).producersFor(receiver) : [];
  const composers = Array.from(
    { length: Math.min(producers.length, MAX_PRODUCERS2) || 1 },
    (_, rank) => composerWithout(producers.slice(0, rank))
  );
  const single = { ...options, maxCases: 1 };
  return composers.flatMap(
    (composer) => scaffoldCases(operation, composer, single, strategies.defaults, draft.scenarioNames())
  ).flatMap(({ scenario: made, inputs: inputs2 }) => {
    const program = programOf2(made, inputs2);
    if (!program) return [];
    const steps = made.steps.map(withGlobalsAsTheyAre);
    const scenario = draft.allScenarios().find((each) => structureOfCalls(each.steps) === structureOfCalls(steps)) ?? {
      ...made,
      steps
    };
    const calls = program.slice(0, testIndexOf(steps) + 1).map((call, index) => ({ ...call, bindings: steps[index]?.bindings ?? [] }));
    return [{ scenario, inputs: inputEntries(scenario, calls) }];
  });
}
var structureOfCalls = (steps) => structureOf(steps.slice(0, testIndexOf(steps) + 1));
function withGlobalsAsTheyAre(step) {
  const isGlobal = (index) => step.operation.arguments[index]?.role === "global";
  return { ...step, bindings: step.bindings.map((binding, index) => isGlobal(index) ? "unset" : binding) };
}

// src/generate/adopt/adopt.ts
var KEPT_FOLDER = "askeleton-1.1";
function adoptLegacyCases(work) {
  const { run: run2, job, draft, result } = work;
  const adoption = { kept: filesInOurWay(work), tentative: /* @__PURE__ */ new Set() };
  const folderOf = ({ owner }) => owner ? simpleName(owner) : job.target.stem;
  for (const folder of unique([job.target.stem, ...draft.owned.map(folderOf)])) {
    const place = { folder, stem: folder };
    const path = cfgPathOf(place);
    const mark = `adopted ${path}`;
    const isDone = draft.sheet.head.some((block2) => block2.kind === "banner" && block2.text.trim() === mark);
    const bytes = !isDone && run2.store.holdsLegacy(place) && run2.store.read(path);
    if (!bytes) continue;
    const declared = work.plan.unit.callables.filter((callable) => folderOf(callable) === folder);
    const { cases, notes } = parseLegacyCfg(bytes);
    const claims = cases.map((old) => {
      const name2 = scenarioNameFor(
        old.name,
        declared.map((callable) => callable.name)
      );
      return {
        old,
        name: name2,
        callables: draft.owned.filter((each) => each.name === name2 && folderOf(each) === folder)
      };
    });
    const isOurFolder = folder === job.target.folder;
    if (!isOurFolder && claims.every(({ callables }) => callables.length === 0)) continue;
    draft.sheet.head.push({ kind: "banner", text: mark });
    const own = claims.filter(({ name: name2, callables }) => isOurFolder || !name2 || callables.length > 0);
    const fitting = own.filter(({ old, callables }) => adoptCase(old, callables, folder, work, adoption));
    if (notes.length > 0) draft.sheet.head.push({ kind: "comment", text: `${notes.join("\n")}
` });
    const left = `${run2.store.shownAs}/${isOurFolder ? `${folder}/${KEPT_FOLDER}` : folder}`;
    const misfits = own.length - fitting.length;
    result.warnings.push(
      `Adopted ${own.length} of ASkeleTon 1.1's cases into ${run2.store.shownAs}/${cfgPathOf(job.target)}${misfits > 0 ? `; ${misfits} did not fit and ${misfits === 1 ? "is" : "are"} switched off` : ""}. The old files are in ${left}.`
    );
  }
  return adoption;
}
function switchOffFailing({ tentative }, { draft, result }) {
  const failing = draft.cases().flatMap((each) => {
    const failure = result.failing_tests.find((one) => one.case === each.cfg.name);
    return failure && tentative.has(failure.case) ? [{ each, message: failure.message }] : [];
  });
  for (const { each, message } of failing) {
    const cause = at(message.trim().split("\n"), 0).replace(/^.*\.cfg:\d+: /, "");
    draft.disable(each, `it failed when it was adopted: ${cause}`);
    result.warnings.push(`The adopted case ${each.cfg.name} fails, and is switched off: ${cause}`);
  }
  if (failing.length > 0) result.failing_tests = [];
  return failing.length > 0;
}
function filesInOurWay({ run: { store }, job: { target } }) {
  const { folder, stem } = target;
  const names = store.holdsLegacy(target) ? [`${stem}.cfg`, `${stem}_test.cpp`, `${stem}_fixture.hpp`, "Makefile", "main.cpp"] : [];
  return new Map(
    names.flatMap((name2) => {
      const [content, path] = [store.read(`${folder}/${name2}`), `${folder}/${KEPT_FOLDER}/${name2}`];
      return content && !store.has(path) ? [[path, content]] : [];
    })
  );
}
function adoptCase(old, callables, folder, work, adoption) {
  const { draft } = work;
  const tries = callables.flatMap(
    (callable2) => hostsFor(callable2, work).map((host) => ({ callable: callable2, fit: fitCase(old, host) }))
  );
  const [best] = sortedBy(
    tries.flatMap(({ callable: callable2, fit: fit3 }) => typeof fit3 === "string" ? [] : [{ callable: callable2, fit: fit3 }]),
    ({ fit: fit3 }) => fit3.otherTypes * 1e3 + fit3.supplied.length
  );
  if (!best) {
    const absence = callables.length > 0 ? "no test can call its function" : `${work.job.target.file} has no such function`;
    const entries = old.entries.filter(({ key }) => !key.startsWith("case.")).map((entry) => ({ ...entry, text: asText2(entry.text) }));
    const kept = caseWithNotes(freeName(`adopted_${folder}_${old.name}`, work), entries, old.notes);
    draft.sheet.head.push(
      disableCase(kept, `Switched off by askeleton: ${String(tries[0]?.fit ?? absence)}.`)
    );
    return false;
  }
  const { callable, fit: fit2 } = best;
  const isNewSection = !draft.sectionOf(callable.id);
  const section = draft.section(callable);
  if (isNewSection) section.fingerprint = "adopted";
  const name2 = claimName2(`${fit2.scenario.name}_${/_(\d+)$/.exec(old.name)?.[1] ?? 1}`, work);
  scenarioIn(section, fit2.scenario).blocks.push(caseWithNotes(name2, fit2.entries, notesOn(old, name2, fit2)));
  draft.resolve(work.plan);
  if (fit2.supplied.length > 0 || !fit2.entries.some(isResult)) adoption.tentative.add(name2);
  return true;
}
function notesOn(old, name2, { supplied, unused }) {
  return [
    ...old.notes,
    ...name2 === old.name ? [] : [`# Was ${old.name}.`],
    ...supplied.length > 0 ? [`# askeleton chose ${supplied.join(", ")}.`] : [],
    ...unused.map(({ key, text }) => `# Not used: ${key}=${text};`)
  ];
}
function caseWithNotes(name2, entries, notes) {
  return caseOf([...notes, pinnedCase(name2, entries).text].join("\n"), 0);
}
function claimName2(wanted, work) {
  const { draft, result } = work;
  const name2 = freeName(wanted, work);
  const rival = draft.cases().find(({ cfg }) => cfg.name === wanted && draft.added.has(wanted));
  if (!rival) return name2;
  replaceCase(rival.holder, rival.cfg, renameCase(rival.cfg, name2));
  draft.added.delete(wanted);
  draft.added.add(name2);
  for (const change of result.behavior_changes) if (change.case === wanted) change.case = name2;
  return wanted;
}
function freeName(wanted, { draft }) {
  const taken = new Set(allCasesOf(draft.sheet).map(({ name: name3 }) => name3));
  let name2 = wanted;
  for (let number = 1; taken.has(name2); number++) name2 = `${wanted.replace(/_\d+$/, "")}_${number}`;
  return name2;
}

// src/generate/cases.ts
import { join as join25 } from "node:path";

// src/explore/findings/findings.ts
import { relative as relative8 } from "node:path";

// src/render/literal-inputs.ts
function literalInputs({ operation, values }, unit) {
  const { language } = unit;
  const literal = (index) => {
    const { shape } = at(operation.arguments, index);
    return shape ? literalOf(shape, values[index] ?? null, unit, language) : "0";
  };
  const text = (index) => String(values[index] ?? "");
  const array2 = (element, name2, length, initializer) => [
    `${spell({ kind: "array", of: element }, name2).replace("[]", `[${length}]`)} = ${initializer};`
  ];
  const writeFile = (index, name2) => `fwrite(${stringLiteral(text(index))}, 1, ${text(index).length}, ${name2});`;
  return {
    value(index, type) {
      const code = literal(index);
      const spelled = spell(withoutConst(type));
      if (code.startsWith("{")) return language === "c" ? `(${spelled})${code}` : `${spelled}${code}`;
      const overloaded = language === "c++" && unit.callables.some(
        (other) => other !== operation.callable && other.qualifiedName === operation.callable?.qualifiedName
      );
      const isExact = /^(int|bool|const char\*)$/.test(spelled) && code !== "nullptr";
      return overloaded && !isExact && type.kind !== "enum" ? DIALECTS[language].cast(withoutConst(type), code) : code;
    },
    variable(index, type, name2) {
      const isMutableText = type.kind === "pointer" && isCharacter(type.to) && !type.to.const && values[index] !== null;
      if (isMutableText) return array2(type.to, name2, "", stringLiteral(text(index), type));
      return [`${spell(type, name2)} = ${literal(index)};`];
    },
    buffer(index, { element }, name2) {
      const value = values[index] ?? null;
      const size = String(lengthOf(typeof value === "string" ? codesOf(value, element) : value));
      if (value === null) return { lines: [], data: DIALECTS[language].null, size };
      const declared = (length, initializer) => ({
        lines: array2(element, name2, length, initializer),
        data: name2,
        size
      });
      if (typeof value !== "string")
        return declared(element.kind === "pointer" ? `${size} + 1` : size, literal(index));
      if (isTextCharacter(element) && element.const) return declared("", stringLiteral(value, element));
      return declared(size, `{${codesOf(value, element).join(", ")}}`);
    },
    outBuffer(element, name2, size) {
      const pointer2 = { kind: "pointer", to: withoutConst(element) };
      return {
        lines: [
          `${spell(pointer2, name2)} = ${DIALECTS[language].cast(pointer2, `calloc(${size}, sizeof *${name2})`)};`
        ],
        data: name2,
        size
      };
    },
    file: (index, name2) => [`FILE* ${name2} = tmpfile();`, writeFile(index, name2), `rewind(${name2});`],
    path(index, name2) {
      const declared = `const char* ${name2} = "reproducer.data";`;
      if (values[index] === null) return [declared, `remove(${name2});`];
      return [
        declared,
        `FILE* ${name2}_file = fopen(${name2}, "wb");`,
        writeFile(index, `${name2}_file`),
        `fclose(${name2}_file);`
      ];
    }
  };
}
function codesOf(text, element) {
  const { bits, signed } = element.kind === "integer" ? element : { bits: 8, signed: false };
  return (bits === 32 ? [...text] : text.split("")).map((character) => {
    const code = character.codePointAt(0) ?? 0;
    return bits === 8 && signed && code > 127 ? code - 256 : code;
  });
}

// src/render/reproducer.ts
function literalLines(program, unit, count) {
  const calls = program.slice(0, testIndexOf(program) + 1);
  const steps = unit.language === "c" ? calls.map(withAddresses) : calls;
  const written = writeSteps(steps, {
    dialect: DIALECTS[unit.language],
    names: namesFor(unit, true),
    inputsOf: (step) => literalInputs(at(steps, step), unit),
    wantedName: (step, index) => at(at(steps, step).operation.arguments, index).name
  });
  return written.slice(0, count).flatMap((step) => [...step.statement.before, ...step.lines]);
}
function renderReproducer(program, unit, renderer, otherSources, flags2) {
  const isC = unit.language === "c";
  const lines = literalLines(program, unit);
  const { systemIncludes = [], renamed: renamed2 = [] } = isC ? preambleFor(lines, unit) : {};
  return renderer.render("test/reproducer", {
    isC,
    includes: isIncludable(unit.file) ? headersOf(unit) : [unit.file, ...unit.completions ?? []],
    definesMain: unit.definesMain,
    command: [
      isC ? "cc" : "c++",
      "-g",
      "-fsanitize=address,undefined",
      ...flags2,
      "-iquote",
      ".",
      `reproducer.${isC ? "c" : "cpp"}`,
      ...otherSources,
      "-lm"
    ].join(" "),
    needsBool: systemIncludes.includes("stdbool.h"),
    renamed: renamed2,
    lines
  });
}

// src/explore/cases/shrink.ts
var BATCH2 = 12;
var MAX_TRIES_PER_VALUE = 600;
var SIMPLEST_PRODUCERS = 2;
async function shrink(original, judge, composer) {
  let program = original;
  let tries = 0;
  const improve = async (proposals2, skipped = 0) => {
    let passed = skipped;
    for (const batch of batches(proposals2, skipped, (proposal) => composer.lifetimes.isSound(proposal))) {
      const accepted = (await judge(batch)).indexOf(true);
      tries += batch.length;
      if (accepted >= 0) {
        program = at(batch, accepted);
        return passed + accepted;
      }
      passed += batch.length;
      if (tries > MAX_TRIES_PER_VALUE) break;
    }
    return void 0;
  };
  const shrinkSteps = async () => {
    for (let rounds = 0; rounds < 2 * original.length; rounds++) {
      tries = 0;
      if (await improve(withFewerSteps(program, composer)) === void 0) return;
    }
  };
  await shrinkSteps();
  const before = program;
  for (const { step, index, shape } of inputsOf2(program).toReversed()) {
    const valueNow = () => at(program, step).values[index] ?? null;
    const position = program.slice(0, step).filter((call) => call.values.some((value) => value !== void 0)).length;
    const typical2 = composer.typicalValues(at(program, step).operation, position)[index] ?? null;
    tries = 0;
    if (isSame2(valueNow(), typical2) || await improve([withValue(program, step, index, typical2)]) !== void 0)
      continue;
    for (let better = shape.kind === "fields"; better; )
      better = await improve(withTypicalMembers(program, { step, index }, typical2)) !== void 0;
    const smaller = () => mapped(simplifications(shape, valueNow()), (value) => withValue(program, step, index, value));
    for (let from = 0; from !== void 0 && tries <= MAX_TRIES_PER_VALUE; ) {
      const next = await improve(smaller(), from);
      from = next ?? (from > 0 ? 0 : void 0);
    }
  }
  if (program !== before) await shrinkSteps();
  return program;
}
function* mapped(items, convert2) {
  for (const item of items) yield convert2(item);
}
function* batches(proposals2, skipped, isSound) {
  let batch = [];
  let seen2 = 0;
  for (const proposal of proposals2) {
    if (proposal && isSound(proposal) && seen2++ >= skipped) batch.push(proposal);
    if (batch.length < BATCH2) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
function isSame2(first, second) {
  if (!Array.isArray(first) || !Array.isArray(second)) return Object.is(first, second);
  return first.length === second.length && first.every((item, index) => isSame2(item, second[index]));
}
function* withTypicalMembers(program, { step, index }, typical2) {
  const members = at(program, step).values[index];
  for (const [position, member] of typical2.entries()) {
    if (!isSame2(members[position] ?? null, member))
      yield withValue(program, step, index, members.with(position, member));
  }
}
function* withFewerSteps(program, composer) {
  const tidy = (edited) => edited && withoutUnusedObjects(edited);
  const test = at(program, -1);
  const plain2 = composer.plain(test.operation);
  if (plain2 && plain2.length < program.length) yield plain2.with(-1, { ...at(plain2, -1), values: test.values });
  for (const [step, call] of program.entries()) {
    const [likeliest] = composer.releasersOf(call.operation);
    if (call.releaser !== likeliest && call.operation.form.kind === "call")
      yield program.with(step, { ...call, releaser: likeliest });
  }
  for (let removed = program.length - 2; removed >= 0; removed--)
    yield tidy(withoutSteps(program, (index) => index === removed));
  for (const [step, call] of program.entries()) {
    const [source] = objectsOf(call);
    if (call.role === "setup" && source !== void 0 && call.operation.result.object) {
      const bypassed = program.map((later) => rebound(later, (slot) => slot === step ? source : slot));
      yield tidy(withoutSteps(bypassed, (index) => index === step));
    }
  }
  for (const [step, call] of program.entries()) {
    for (const [index, argument] of call.operation.arguments.entries()) {
      const binding = call.bindings[index];
      if (argument.role === "global" && binding === "own" && program.length > 1)
        yield withBinding(program, step, index, "unset");
      if (binding === "null" && argument.role !== "object") yield withBinding(program, step, index, "own");
      if (argument.role !== "object" || typeof binding !== "number") continue;
      const producers = composer.producersFor(argument);
      const rank = producers.indexOf(at(program, binding).operation);
      for (const producer of producers.slice(
        0,
        rank < 0 ? SIMPLEST_PRODUCERS : Math.min(rank, SIMPLEST_PRODUCERS)
      )) {
        const made = composer.supply(
          program.slice(0, binding),
          argument,
          call.operation,
          void 0,
          0,
          producer
        );
        const replaced = made && tidy(withProducer(program, binding, made[0], made[1]));
        if (replaced && replaced.length <= program.length) yield replaced;
      }
    }
  }
}
function withProducer(program, old, head, slot) {
  const moved = withHead(program, old, head).map(
    (call) => rebound(call, (bound) => bound === head.length ? slot : bound)
  );
  return withoutSteps(moved, (index) => index === head.length);
}

// src/explore/search/failures.ts
var KEPT_PER_PLACE = 4;
var signatureOf3 = ({ outcome, detail, trace }) => `${outcome} ${detail} ${trace.filter((address) => address < 2 ** 29).slice(0, 6).join()}`;
var Failures = class {
  /** `rank` orders the examples of one place, least first. */
  constructor(rank) {
    this.rank = rank;
  }
  rank;
  byOperation = /* @__PURE__ */ new Map();
  add(program, run2) {
    const { operation } = testStepOf(program);
    const kinds = memoised(this.byOperation, operation, () => /* @__PURE__ */ new Map());
    const key = `${run2.step < testIndexOf(program) ? "setup" : "test"} ${signatureOf3(run2)}`;
    const kind = memoised(kinds, key, () => ({ count: 0, examples: [] }));
    kind.count++;
    if (run2.outcome !== "crash" && kind.count > 1) return;
    kind.examples = sortedBy(
      [...kind.examples, { program, run: run2, weight: weightOf3(program) }],
      this.rank
    ).slice(0, KEPT_PER_PLACE);
  }
  /** Examples of each way in which the operation failed, the commonest way first. */
  of(operation) {
    return sortedBy(this.byOperation.get(operation)?.values() ?? [], ({ count }) => -count).map(
      ({ examples }) => examples
    );
  }
};

// src/explore/findings/excuses.ts
var ARITHMETIC_LIMIT = /^(signed-integer-overflow|float-cast-overflow|pointer-overflow)$/;
var LIFETIME = /use-after|double-free|bad-free|alloc-dealloc/;
var OUT_OF_RANGE = /overflow|underflow|out-of-bounds|invalid-address|negative-size|shift|unknown-crash|param-overlap|vla-bound/;
function excuseFor(program, run2) {
  const test = testIndexOf(program);
  const { operation, bindings } = at(program, test);
  const inputs2 = inputsOf2(program);
  const kind = run2.detail;
  if (run2.outcome === "abort") return kind ? `the assertion ${kind} fails` : "the code aborts on purpose";
  if (operation.callable?.internal) return "its callers, all in its own file, may never pass this";
  if (passesNull(program)) return "an argument is null";
  if (/null/.test(kind) && program.some(takesListOfPointers))
    return "a list of pointers is shorter than it expects";
  if (inputs2.some(({ shape, value }) => isExtreme(shape, value)) || ARITHMETIC_LIMIT.test(kind))
    return "a number is at or beyond its type's extreme";
  if (inputs2.some(({ argument }) => argument.role === "global")) return "a global variable was set by hand";
  if (program.some(isMadeUp) || inputs2.some(({ shape }) => !hasLiteral(shape)))
    return "an argument is a stand-in of ours";
  if (program.some((call) => unique(objectsOf(call)).length < objectsOf(call).length))
    return "one object is passed twice";
  if (program.some((call) => objectsOf(call).some((slot) => isBorrowed2(at(program, slot)))))
    return "an object was borrowed from another, which may have had none to give";
  const linksObjects2 = program.some((call) => objectsOf(call).length > 1);
  if (LIFETIME.test(kind) && (linksObjects2 || program.some(handsOverMemory)))
    return "an object has two owners";
  if (kind === "division-by-zero") {
    return inputs2.some(({ argument, value }) => argument.use?.isDivisor && value === 0n) ? "the divisor that it was given is zero" : void 0;
  }
  const hasObjects = bindings.some((binding) => typeof binding === "number");
  const hasOwnInputs = inputs2.some(({ step }) => step === test);
  if (hasObjects && (/null/.test(kind) || !hasOwnInputs || linksObjects2))
    return "its object is not in a state that allows the call";
  if (run2.onInput && program.some(hasUnstatedRoom)) return "a buffer is shorter than it expects";
  if (OUT_OF_RANGE.test(kind) && inputs2.some((input) => isUncheckedNumber(input, run2)))
    return "a length or index is out of range";
  return void 0;
}
function isBorrowed2({ operation }) {
  const made = operation.result.object?.class;
  const owners = objectArgumentsOf(operation);
  const isHandedBack = operation.callable?.kind === "function" && owners[0]?.class === made && owners[0]?.mutable && !!owners[0].type.alias;
  return owners.length > 0 && operation.form.kind === "call" && !soundsLikeCreation(operation.name) && !isHandedBack;
}
function isMadeUp({ operation }) {
  const followsFormat = operation.arguments.some(
    (argument) => argument.role === "value" && argument.constraint?.kind === "format"
  );
  return operation.form.kind === "filled" || operation.form.kind === "stub" || !!operation.callable?.variadic && !followsFormat || operation.arguments.some(
    ({ role, type }) => role === "fixed" && !followsFormat || role === "value" && type.kind === "pointer" && type.to.kind === "void"
  );
}
function takesListOfPointers({ operation }) {
  return operation.arguments.some(({ shape, type }) => {
    const element = type.kind === "array" ? type.of : type.kind === "pointer" ? type.to : void 0;
    return shape?.kind === "list" && element?.kind === "pointer";
  });
}
function handsOverMemory({ operation }) {
  return operation.arguments.some(
    ({ role, type }) => role !== "object" && role !== "out" && type.kind === "pointer" && !type.to.const
  );
}
function hasUnstatedRoom({ operation }) {
  const sized = new Set(
    operation.arguments.flatMap((argument) => argument.role === "length" ? [argument.of] : [])
  );
  return operation.arguments.some((argument, index) => {
    if (argument.role === "buffer" || argument.role === "out-buffer")
      return !sized.has(index) && argument.sizedLike === void 0;
    const { type } = argument;
    const isText2 = type.kind === "pointer" && type.to.const && type.to.kind === "integer" && type.to.name === "char";
    return type.kind === "pointer" && argument.role !== "object" && !isText2;
  });
}
function isUncheckedNumber({ argument, shape, value }, run2) {
  if (shape.kind === "fields") return run2.onInput;
  if (shape.kind !== "integer" || shape.character || argument.role === "out-buffer") return false;
  const isChecked = argument.use?.rules.some((rule) => typeof rule.value === "bigint" && rule.value > 1n) ?? false;
  return value < 0n || run2.onInput || !isChecked;
}

// src/explore/findings/findings.ts
var rankFailure = ({ program, run: run2, weight }) => weight + (run2.outcome === "crash" && excuseFor(program, run2) ? 1e6 : 0);
async function judgeCrashes(operations, failures, context) {
  const crashes = operations.flatMap((operation) => failures.of(operation).flat()).filter(
    ({ program, run: run2 }) => (run2.outcome === "crash" || run2.outcome === "abort") && run2.step === testIndexOf(program)
  );
  const places = await context.explorer.program.locate([...new Set(crashes.flatMap(({ run: run2 }) => run2.trace))]);
  const placeOf2 = ({ run: run2 }) => run2.trace.map((address) => places.get(address)).find(Boolean);
  const result = { findings: [], brokenPreconditions: [] };
  for (const group of groupedBy(
    crashes.filter(placeOf2),
    (crash) => JSON.stringify(placeOf2(crash))
  ).values()) {
    const [simplest] = sortedBy(group, rankFailure);
    const place = simplest && placeOf2(simplest);
    if (!simplest || !place) continue;
    const { run: run2 } = simplest;
    const program = excuseFor(simplest.program, run2) ? simplest.program : await minimal(simplest, context);
    if (!program) continue;
    const callable = testStepOf(program).operation.callable?.qualifiedName ?? "";
    const kind = run2.outcome === "abort" ? "abort" : run2.detail;
    const why = excuseFor(program, run2);
    if (why) result.brokenPreconditions.push({ callable, ...place, kind, why });
    else result.findings.push({ callable, ...place, kind, ...describe3(program, context) });
  }
  return result;
}
async function minimal({ program, run: run2 }, { explorer, composer }) {
  const crashesAlike = async (programs) => (await explorer.run(programs, { mode: Mode.fresh })).map(
    (other) => signatureOf3(other) === signatureOf3(run2)
  );
  return (await crashesAlike([program]))[0] ? shrink(program, crashesAlike, composer) : void 0;
}
function describe3(program, { composer, project, renderer, explorer }) {
  const { unit } = composer.plan;
  const flags2 = project.commandFor(unit.file).flags.map((flag) => flag.replace(`${project.root}/`, "").replace(project.root, "."));
  const sources = explorer.program.linked.map((file) => relative8(project.root, file));
  return {
    call: literalLines(program, unit).join(" "),
    reproducer: renderReproducer(
      program,
      unit,
      renderer,
      sources,
      flags2.filter((flag) => !/^-\w+\//.test(flag))
    )
  };
}

// src/explore/exploration.ts
var SEEDS_PER_SUPPORTER = 2;
var NO_FOCUS = { urgent: /* @__PURE__ */ new Map(), maxShares: Infinity, sharesOnceReached: Infinity };
async function explore(session, callables, known, focus = NO_FOCUS) {
  const { plan, composer } = session;
  const { options, strategies } = session.fixture.types;
  const seedsOf2 = (operation) => seedsFor(operation, composer, options, strategies.defaults).filter(
    (seed) => composer.lifetimes.isSound(seed)
  );
  const subjects = callables.flatMap((callable) => operationsOf2(plan, callable));
  const seeds = new Map(subjects.map((operation) => [operation, seedsOf2(operation)]));
  const supporters = options.budget > 0 ? session.supporters : [];
  const failures = new Failures(rankFailure);
  const found = await search({
    ...session,
    failures,
    options,
    subjects,
    supporters,
    seeds: [
      ...[...seeds.values()].flat(),
      ...known,
      ...supporters.flatMap((operation) => seedsOf2(operation).slice(0, SEEDS_PER_SUPPORTER))
    ],
    focus
  });
  return { ...found, seeds, failures };
}

// src/record/wrappers.ts
var addressKey = (index) => `p${index}`;
var MADE_KEY = "made";
var RECORDER = "askeleton_recorder::";
var SELF = "askeleton_self";
var RESULT = "askeleton_result";
var VOID = { kind: "void" };
var nameOf3 = (index) => `askeleton_${argumentKey(index)}`;
var addressOf = (name2) => `__builtin_addressof(${name2})`;
var logAddress = (key, pointer2) => `askeleton_log_address("${key}", ${pointer2})`;
function wrappedOf(operations) {
  const calls = operations.filter(
    ({ form, callable }) => (form.kind === "call" || form.kind === "construct") && callable && !callable.variadic && withoutReference(callable.returns).kind !== "unknown"
  );
  return [
    ...[...groupedBy(calls, ({ callable }) => callable)].map(([callable, group]) => ({
      callable,
      operations: group
    })),
    ...operations.filter(({ form }) => form.kind === "zeroed").map((each) => ({ operations: [each] }))
  ];
}
function wrapperIndexOf(file) {
  const index = /(?:^|\/)wrapper-(\d+)$/.exec(file)?.[1];
  return index === void 0 ? void 0 : Number(index);
}
function renderWrappers(wrapped3, numbered, renderer) {
  const wrappers = wrapped3.map(({ callable, operations }) => {
    const first = at(operations, 0);
    const constructs = first.form.kind !== "call";
    const types = [
      ...hasReceiver(callable) ? [at(first.arguments, 0).type] : [],
      ...callable?.parameters.map(({ type }) => decayed2(type)) ?? []
    ];
    const parameters = types.map((type, index) => ({ type: spell(withoutConst(type)), name: nameOf3(index) }));
    return {
      returns: spell(constructs ? VOID : withoutConst(first.result.type)),
      // To the ABI, a method or constructor is a function whose first parameter is the object's address.
      parameters: [...constructs ? [{ type: "void*", name: SELF }] : [], ...parameters],
      attempts: operations.map((operation) => [
        `${RECORDER}operation(${numbered.indexOf(operation)})`,
        ...operation.arguments.flatMap((_, index) => argumentLogs(operation, index)),
        ...parameters.slice(operation.arguments.filter(({ role }) => role !== "global").length).map(({ name: name2 }) => `${RECORDER}is_blank(${name2})`)
      ]),
      results: constructs ? [logAddress(MADE_KEY, SELF)] : [...madeLogs(first), ...resultLogs(first)]
    };
  });
  return renderer.render("record/wrappers.cpp", { wrappers });
}
function argumentLogs(operation, index) {
  const argument = at(operation.arguments, index);
  const name2 = nameOf3(index);
  if (argument.role === "object") return [logAddress(addressKey(index), objectAddress(argument, name2))];
  if (argument.role === "fixed") return argument.code === "nullptr" ? [`!${name2}`] : [];
  if (argument.role === "global") return [];
  const content = contentLog(operation, argument, index) ?? "true";
  const spellsNull = argument.role === "value" && argument.pass !== "address" || argument.role === "buffer" || argument.role === "length" && argument.pass === "inline";
  if (argument.type.kind !== "pointer" || spellsNull && !argument.nullable) return [content];
  return [`(${name2} ? ${content} : ${argument.nullable ? logAddress(addressKey(index), "nullptr") : false})`];
}
function objectAddress({ pass }, name2) {
  if (pass === "pointer") return name2;
  if (pass === "address") return `${name2} ? *${name2} : nullptr`;
  return pass === "unique" || pass === "shared" ? `${name2}.get()` : addressOf(name2);
}
function contentLog(operation, argument, index) {
  const [name2, key] = [nameOf3(index), `"${argumentKey(index)}"`];
  const isPointer2 = argument.type.kind === "pointer";
  if (!argument.shape) return void 0;
  switch (argument.role) {
    case "value": {
      if (argument.shape.kind === "callback") return `!${name2} && askeleton_log_string(${key}, nullptr)`;
      const held = argument.pass === "address" ? `*(${spell({ kind: "pointer", to: argument.held })})` : "";
      return `${RECORDER}${argument.shape.kind === "text" ? "text" : "value"}(${key}, ${held}${name2})`;
    }
    case "buffer": {
      const count = countOf(operation, argument.sizedLike ?? index);
      if (count === void 0) return "false";
      const log = isByte(argument.element) ? "askeleton_log_bytes" : `${RECORDER}items`;
      return `${log}(${key}, ${name2}, ${count})`;
    }
    case "out-buffer":
      return `${RECORDER}value(${key}, ${countOf(operation, index)})`;
    case "file":
      return `askeleton_log_file(${key}, ${name2})`;
    case "path":
      return `askeleton_log_path(${key}, ${isPointer2 ? name2 : `${name2}.c_str()`})`;
    case "stream":
      return `${RECORDER}unread_text(${key}, ${isPointer2 ? "*" : ""}${name2})`;
    default:
      return void 0;
  }
}
function countOf({ arguments: planned, callable }, buffer2) {
  const index = planned.findIndex((other) => other.role === "length" && other.of === buffer2);
  const length = planned[index];
  if (length?.role !== "length") {
    const declared = callable?.parameters[buffer2 - (hasReceiver(callable) ? 1 : 0)]?.type;
    return declared?.kind === "array" ? declared.length?.toString() : void 0;
  }
  const name2 = nameOf3(index);
  if (length.held.kind === "pointer") return `(size_t)(${name2} - ${nameOf3(buffer2)})`;
  return length.pass === "address" ? `(size_t)(${name2} ? *${name2} : 0)` : `(size_t)${name2}`;
}
function madeLogs({ result: { object }, arguments: planned }) {
  if (!object) return [];
  if (object.through !== void 0) {
    const name2 = nameOf3(object.through);
    const isPointer2 = at(planned, object.through).type.kind === "pointer";
    return [logAddress(MADE_KEY, isPointer2 ? `${name2} ? *${name2} : nullptr` : name2)];
  }
  const { holding } = object;
  const pointer2 = holding === "pointer" ? RESULT : holding === "smart" ? `${RESULT}.get()` : addressOf(RESULT);
  return [logAddress(MADE_KEY, pointer2)];
}
function resultLogs({ result }) {
  const type = withoutReference(result.type);
  const isPlain = ["bool", "integer", "float", "enum"].includes(type.kind) || type.kind === "pointer" && !result.pointee && result.countedBy === void 0 || type.kind === "library" && type.name === "std::string";
  return result.observed && isPlain ? [`${RECORDER}value("${RESULT_KEY}", ${RESULT})`] : [];
}

// src/record/calls.ts
var NULL_ADDRESS = "0";
var SUMMARY = /\.\.\. \(\d+ characters, hash [\da-f]{8}\)/;
function readCall(line, operations) {
  const [number, ...fields] = line.split("	");
  const entries = fields.map((field) => {
    const equals = field.indexOf("=");
    return { key: field.slice(0, equals), text: field.slice(equals + 1) };
  });
  const textAt = (wanted) => entries.find(({ key }) => key === wanted)?.text;
  const whole = entries.filter(({ text }) => !SUMMARY.test(text));
  const operation = operations[Number(number)];
  if (!operation) return void 0;
  const planned = operation.arguments;
  const addresses = planned.map((_, index) => textAt(addressKey(index)));
  const values = planned.map(({ shape }, index) => shape && decode2(shape, whole, argumentKey(index)));
  const isWhole = planned.every(
    ({ shape, role }, index) => !shape || role === "global" || values[index] !== void 0 || addresses[index] === NULL_ADDRESS
  );
  return {
    operation,
    values: isWhole && textAt("unfit") === void 0 ? values : void 0,
    addresses,
    made: textAt(MADE_KEY),
    result: textAt(RESULT_KEY),
    threw: textAt("threw") !== void 0
  };
}

// src/record/effects.ts
var Effects = class {
  graph;
  constMethods;
  globals = /* @__PURE__ */ new Map();
  constructor(unit) {
    this.graph = new CallGraph(unit);
    this.constMethods = new Set(unit.callables.flatMap((each) => each.const ? each.qualifiedName : []));
  }
  changesObjects(operation) {
    const finds = operation.result.object && this.constMethods.has(operation.callable?.qualifiedName ?? "");
    return objectArgumentsOf(operation).some(({ mutable }, index) => mutable && !(finds && index === 0));
  }
  /** Whether it is called for what it does to globals. */
  isSetting(operation) {
    const involvesObjects = objectArgumentsOf(operation).length > 0 || operation.result.object;
    return !involvesObjects && this.globalsOf(operation).writes.length > 0;
  }
  dependsOn(operation, setting) {
    const { reads } = this.globalsOf(operation);
    return this.globalsOf(setting).writes.some((global) => reads.has(global));
  }
  globalsOf({ callable }) {
    return memoised(this.globals, callable, () => {
      const facts = this.graph.factsFrom(callable);
      return {
        reads: new Set(facts.flatMap(({ reads }) => reads)),
        writes: facts.flatMap(({ writes }) => writes)
      };
    });
  }
};

// src/record/history.ts
var MAX_CHANGES = 64;
var MAX_SETTINGS = 16;
var isEvent = (source) => typeof source === "object";
var History = class {
  constructor(session) {
    this.session = session;
    this.effects = new Effects(session.plan.unit);
  }
  session;
  /** By address, latest first, one for each class that the object was given out as. */
  givers = /* @__PURE__ */ new Map();
  families = /* @__PURE__ */ new WeakMap();
  effects;
  settings = [];
  count = 0;
  /** Undefined for a call that no case can repeat. */
  add(call) {
    const { operation, values, made } = call;
    const sources = operation.arguments.map((_, index) => this.sourceOf(operation, index, call));
    if (!values || !sources.every((source) => source !== void 0)) {
      if (made) this.givers.delete(made);
      return void 0;
    }
    const family = this.merged([...sources.filter(isEvent), ...this.earlierGivers(operation, made)]);
    const settings = this.settings.filter((other) => this.effects.dependsOn(operation, other.operation));
    const event = {
      ...call,
      order: this.count++,
      values,
      sources,
      causes: [...family.changes, ...settings]
    };
    this.families.set(event, family);
    if (call.threw) return event;
    if (this.effects.changesObjects(operation)) family.changes = bounded([...family.changes, event]);
    if (this.effects.isSetting(operation)) this.settings = [...this.settings, event].slice(-MAX_SETTINGS);
    if (isRelease(operation)) for (const address of call.addresses) this.givers.delete(address ?? "");
    if (made && made !== NULL_ADDRESS && operation.result.object) this.giveOut(made, event);
    return event;
  }
  /** The call as the test step, after all that led to it. Undefined if that is more than `maxSteps`. */
  programOf(last, maxSteps) {
    const needed = /* @__PURE__ */ new Set([last, ...last.causes]);
    for (const event of needed) {
      if (needed.size > maxSteps) return void 0;
      for (const source of event.sources.filter(isEvent)) needed.add(source);
    }
    const events = sortedBy(needed, ({ order }) => order);
    let program = [];
    for (const event of events) {
      const bindings = event.sources.map((source) => isEvent(source) ? events.indexOf(source) : source);
      const role = event === last ? "test" : "setup";
      program = this.session.composer.append(program, event.operation, role, {
        given: new Map(bindings.entries())
      });
      if (!program) return void 0;
      const call = at(program, -1);
      const values = call.values.map(
        (unused, index) => bindings[index] === "own" ? event.values[index] : unused
      );
      program = program.with(-1, { ...call, values });
    }
    return program;
  }
  sourceOf(operation, index, call) {
    const argument = at(operation.arguments, index);
    const address = call.addresses[index] ?? "";
    if (argument.role === "global") return "unset";
    if (argument.role !== "object") return address === NULL_ADDRESS ? "null" : "own";
    if (address === NULL_ADDRESS) return argument.pass === "pointer" ? "null" : void 0;
    const giver = this.givers.get(address)?.find((event) => this.session.composer.lifetimes.fits(event.operation, argument));
    const mayBeBare = !giver || giver.operation.form.kind === "zeroed";
    return mayBeBare && this.declared(operation, argument, address) || giver;
  }
  /** No call makes a C variable: it shows when it is initialised. */
  declared(user, argument, address) {
    const { initializers, producers } = this.session.composer.classNamed(argument.class);
    const operation = producers.find(({ form }) => form.kind === "zeroed");
    if (!initializers.includes(user)) return void 0;
    return operation && this.add({ operation, values: [], addresses: [], made: address, threw: false });
  }
  /** A function such as `instance()` gives out the same object again, with its history. */
  earlierGivers(operation, address = "") {
    const findsAgain = objectArgumentsOf(operation).length === 0 && operation.result.object?.holding !== "value" && operation.arguments.every(({ role }) => role === "global") && !soundsLikeCreation(operation.name);
    return findsAgain ? this.givers.get(address) ?? [] : [];
  }
  giveOut(address, event) {
    const made = event.operation.result.object;
    const stillValid = (this.givers.get(address) ?? []).filter((other) => {
      const earlier = other.operation.result.object;
      const isReplaced = earlier?.class === made?.class && earlier?.const === made?.const;
      return !isReplaced && this.familyOf(other) === this.familyOf(event);
    });
    this.givers.set(address, [event, ...stillValid]);
  }
  familyOf(event) {
    let family = this.families.get(event) ?? { changes: [] };
    while (family.mergedInto) family = family.mergedInto;
    this.families.set(event, family);
    return family;
  }
  merged(events) {
    const [first = { changes: [] }, ...others] = unique(events.map((event) => this.familyOf(event)));
    for (const other of others) {
      first.changes = bounded(sortedBy([...first.changes, ...other.changes], ({ order }) => order));
      other.mergedInto = first;
    }
    return first;
  }
};
function bounded(changes) {
  return changes.toSpliced(MAX_CHANGES / 2, Math.max(0, changes.length - MAX_CHANGES));
}

// src/record/candidates.ts
var MAX_STEPS2 = 150;
var MAX_CALLS_PER_OPERATION = 2e3;
var MAX_PROGRAMS_PER_OPERATION = 500;
var BATCH3 = 100;
async function candidatesOf(lines, driver, { callables, session, log }) {
  const rejections = /* @__PURE__ */ new Set();
  const reject = ({ id }, why) => rejections.add(`${driver}: a call of ${id} ${why}`);
  const slices = slicesOf(lines, new Set(callables.map(({ id }) => id)), session, reject);
  const candidates2 = [];
  for (let start2 = 0; start2 < slices.length; start2 += BATCH3) {
    const batch = slices.slice(start2, start2 + BATCH3);
    const programs = batch.map(({ program }) => program);
    for (const [index, run2] of (await session.explorer.run(programs, { mode: Mode.features })).entries()) {
      const { program, event } = at(batch, index);
      if (run2.outcome !== "ok")
        reject(event.operation, `fails when it is repeated: ${run2.detail || run2.outcome}`);
      else if (!repeats(run2, event)) reject(event.operation, "gives another result when it is repeated");
      else candidates2.push({ program, driver, edges: edgesOf(run2, session) });
    }
  }
  for (const rejection of rejections) log.debug(rejection);
  return candidates2;
}
function edgesOf({ features = [] }, { map, fixture }) {
  return features.filter(
    (feature) => featureKind(feature) === "edge" && fixture.target.owns.includes(map.placeOf(feature)?.file ?? "")
  );
}
function slicesOf(lines, ids, session, reject) {
  const history = new History(session);
  const tallies = /* @__PURE__ */ new Map();
  const slices = [];
  for (const line of lines) {
    const call = readCall(line, session.explorer.program.operations);
    if (!call) continue;
    const { operation } = call;
    const event = history.add(call);
    if (!ids.has(operation.callable?.id ?? "")) continue;
    if (!event) {
      reject(
        operation,
        call.values ? "takes an object of unknown origin" : "has an argument that no case can hold"
      );
      continue;
    }
    const tally = memoised(tallies, operation, () => ({ calls: 0, programs: /* @__PURE__ */ new Set() }));
    if (++tally.calls > MAX_CALLS_PER_OPERATION || tally.programs.size >= MAX_PROGRAMS_PER_OPERATION)
      continue;
    const whole = history.programOf(event, MAX_STEPS2);
    const program = whole && withoutDoubtfulSteps(whole, session.composer.lifetimes);
    if (!program) {
      reject(operation, whole ? "may use an object that is gone" : "needs too many earlier calls");
      continue;
    }
    const hash = hashOf(dataOf(program));
    if (!tally.programs.has(hash)) slices.push({ program, event });
    tally.programs.add(hash);
  }
  return slices;
}
function withoutDoubtfulSteps(program, lifetimes) {
  if (lifetimes.isSound(program)) return program;
  const first = program.findIndex((_, index) => !lifetimes.isSound(program.slice(0, index + 1)));
  const rest = withoutSteps(program, (index) => index === first);
  return rest && withoutDoubtfulSteps(rest, lifetimes);
}
function repeats({ observations }, { result, threw }) {
  const textAt = (wanted) => observations.find(({ key }) => key === wanted)?.text;
  if (threw !== (textAt("expected.throws") !== void 0)) return false;
  return result === void 0 || isSameResult(result, textAt(RESULT_KEY) ?? result);
}

// src/record/choose.ts
var MAX_STEPS3 = 12;
var MAX_CHARACTERS = 12e3;
var WEIGHT_OF_A_CASE = 200;
async function chooseCandidates(candidates2, existing, session) {
  const { explorer, fixture } = session;
  const runs = await explorer.run(existing, { mode: Mode.features });
  const covered = new Set(runs.flatMap((run2) => edgesOf(run2, session)));
  const subjects = existing.map(callableOf);
  const hasRoom = ({ program }) => subjects.filter((id) => id === callableOf(program)).length < fixture.types.options.maxCases;
  const lightest = uniqueBy(
    sortedBy(candidates2, ({ program }) => weightOf3(program)),
    ({ program, edges }) => `${callableOf(program)} ${edges.join()}`
  );
  let open = lightest.map((candidate) => ({
    candidate,
    weight: weightOf3(candidate.program) + WEIGHT_OF_A_CASE,
    gain: candidate.edges,
    /** The size of the gain for which it could not be made small enough. */
    failedAt: 0
  }));
  const chosen = [];
  for (; ; ) {
    for (const each of open) each.gain = each.gain.filter((edge) => !covered.has(edge));
    open = open.filter(({ gain, candidate }) => gain.length > 0 && hasRoom(candidate));
    const untried = open.filter(({ gain, failedAt }) => gain.length !== failedAt);
    const [best] = sortedBy(untried, ({ gain, weight }) => -gain.length / weight);
    if (!best) return chosen;
    best.failedAt = best.gain.length;
    const program = await reviewable(best.candidate.program, best.gain, session);
    const run2 = program && await explorer.runOne(program, { mode: Mode.features });
    const edges = run2?.outcome === "ok" ? edgesOf(run2, session) : [];
    if (!program || edges.every((edge) => covered.has(edge))) continue;
    chosen.push({ ...best.candidate, program, edges });
    subjects.push(callableOf(program));
    for (const edge of edges) covered.add(edge);
  }
}
var callableOf = (program) => testStepOf(program).operation.callable?.id;
async function reviewable(original, edges, session) {
  const results = resultsOf2(await session.explorer.runOne(original));
  let program = original;
  for (const demand of [{ edges, results }, { edges }, { edges: edges.slice(0, 1) }]) {
    program = await withFewerSteps2(program, demand, session);
    const entries = inputsOf2(program).flatMap(({ shape, value }) => encode(shape, value, ""));
    if (program.length <= MAX_STEPS3 && sumOf(entries, ({ text }) => text.length) <= MAX_CHARACTERS)
      return program;
  }
  return void 0;
}
async function withFewerSteps2(original, demand, { explorer, composer }) {
  const isMet = (run2) => run2.outcome === "ok" && (demand.results === void 0 || demand.results === resultsOf2(run2));
  let program = original;
  for (let size = original.length - 1; size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let end = program.length - 1; end > 0; end = Math.min(end - size, program.length - 1)) {
      const rest = withoutSteps(program, (index) => index >= end - size && index < end);
      const trials = uniqueBy(rest ? [withoutUnusedObjects(rest), rest] : [], ({ length }) => length);
      const sound = trials.filter((trial) => composer.lifetimes.isSound(trial));
      const accepted = (await explorer.run(sound, { required: demand.edges })).findIndex(isMet);
      if (accepted >= 0) program = at(sound, accepted);
    }
  }
  return program;
}
var resultsOf2 = ({ observations }) => observations.map(({ key, text }) => `${key}=${text}`).join("\n");

// src/record/driver.ts
import { existsSync as existsSync12 } from "node:fs";
import { basename as basename12, isAbsolute as isAbsolute3, join as join20, resolve as resolve8 } from "node:path";
var ROOM = process.arch === "arm64" ? 1 : 5;
var FLAGS = [
  "-O0",
  "-fno-inline",
  "-gdwarf-4",
  "-g1",
  "-w",
  "-fno-pie",
  `-fpatchable-function-entry=${ROOM}`
];
var compiled = /* @__PURE__ */ new WeakMap();
function compileDriver(project, source) {
  const known = compiled.get(project) ?? /* @__PURE__ */ new Map();
  compiled.set(project, known);
  return memoised(known, source, () => compile(project, source));
}
async function compile(project, source) {
  const { toolchain, root } = project;
  const fix = "Name a C or C++ source that has a main function.";
  if (!existsSync12(resolve8(root, source))) throw new UserError(`The driver ${source} does not exist.`, fix);
  const flags2 = [...FLAGS, ...await steadyVariables(toolchain)];
  const result = await compileObject(toolchain, project.commandFor(source), flags2);
  if ("errors" in result) {
    const [first] = result.errors;
    const file = first && (isWithin(root, first.file) ? relativeTo(root, first.file) : first.file);
    throw new UserError(
      `The driver ${source} does not compile: ${first ? `${file}:${first.line}: ${first.message}` : result.output.trim()}`,
      "Correct it, or name a build with -p whose compile commands include it."
    );
  }
  if (!(await readSymbols(result.object)).strong.has("main"))
    throw new UserError(`The driver ${source} has no main function.`, fix);
  const own = inputsOf(result.object).filter(isSource);
  const link2 = await planLink(project, [result.object], { own, extraFlags: flags2 });
  if (link2.missing[0]) {
    throw new UserError(
      `The driver ${source} does not link: nothing defines ${link2.missing[0].name}.`,
      "Add the source that defines it to the project, or install its library."
    );
  }
  const objects = [result.object, ...link2.objects];
  return {
    // Some releases of GCC list inline functions there in a way that their own linker refuses.
    objects: await Promise.all(objects.map((each) => withoutSection(each, "__patchable_function_entries"))),
    libraries: link2.libraries,
    files: new Set(
      objects.flatMap(inputsOf).map((file) => isAbsolute3(file) ? relativeTo(root, file) : file)
    )
  };
}
async function steadyVariables(toolchain) {
  for (const filling of ["zero", "pattern"]) {
    const flags2 = [`-ftrivial-auto-var-init=${filling}`];
    const languages = ["c", "c++"].map((language) => supportsFlags(toolchain, language, flags2));
    if ((await Promise.all(languages)).every(Boolean)) return flags2;
  }
  return [];
}
async function withoutSection(object, pattern) {
  const copy = join20(scratchFolder("driver"), basename12(object));
  const { ok, code, stderr } = await runProcess("objcopy", [`--remove-section=${pattern}`, object, copy]);
  if (code === 127)
    throw new UserError("objcopy is missing.", "Install it with `sudo apt-get install binutils`.");
  if (!ok) throw new Error(`objcopy cannot copy ${object}: ${stderr}`);
  return copy;
}

// src/record/recorder.ts
import { readdirSync as readdirSync3, writeFileSync as writeFileSync5 } from "node:fs";
import { join as join21 } from "node:path";

// src/record/functions.ts
var STRING = /std::(?:__\w+::)?basic_string<char,std::(?:__\w+::)?char_traits<char>,std::(?:__\w+::)?allocator<char>>/g;
async function addressesOf(wrapped3, executable, root) {
  const symbols = await symbolsIn(executable);
  const byName2 = groupedBy(symbols, ({ demangled }) => nameIn(demangled));
  const namesakes = wrapped3.map((each) => byName2.get(plain(nameOf4(each))) ?? []);
  const starts = namesakes.flat().map(({ address }) => address + 1);
  const places = await placesOf(executable, starts, root, () => true);
  const defines = ({ definition }, { address }) => {
    const place = places.get(address + 1);
    if (!place || !definition) return false;
    return place.file === definition.file && place.line >= definition.line && place.line <= definition.endLine;
  };
  return wrapped3.map((each, index) => {
    const { callable } = each;
    const candidates2 = at(namesakes, index);
    const exact = candidates2.filter(({ demangled }) => hasSignature(demangled, each));
    const placed = candidates2.filter((symbol) => callable && defines(callable, symbol));
    const isClear = groupedBy(placed, ({ demangled }) => demangled).size === 1 && !callable?.template;
    const matches = callable?.definition ? placed.filter((symbol) => exact.includes(symbol) || isClear && !sharesLine(callable, wrapped3)) : exact.filter(() => !callable?.internal);
    const isConstructor = !callable || callable.kind === "constructor";
    return (isConstructor ? completeConstructor(matches, symbols) : matches[0])?.address;
  });
}
function nameOf4({ callable, operations }) {
  const made = at(operations, 0).result.object?.class ?? "";
  if (!callable) return `${made}::${simpleName(made)}`;
  const own = callable.template?.arguments ?? [];
  const isNamed = own.length === 0 || callable.qualifiedName.endsWith(">");
  return isNamed ? callable.qualifiedName : `${callable.qualifiedName}<${own.join()}>`;
}
function sharesLine(callable, wrapped3) {
  return wrapped3.some(
    ({ callable: other }) => other !== callable && other?.qualifiedName === callable.qualifiedName && other.definition?.line === callable.definition?.line
  );
}
function hasSignature(demangled, { callable }) {
  if (!demangled.includes("(") || callable?.template?.arguments.length) return true;
  const words2 = (text) => (plain(text.slice(parametersAt(text))).match(/\w+|[*&,]/g) ?? []).sort().join(" ");
  return words2(demangled) === words2(callable?.id ?? "()");
}
function completeConstructor(variants, symbols) {
  const complete = variants.find(({ mangled }) => /C1[EIB]/.test(mangled));
  if (complete || !variants[0]) return complete;
  const owner = nameIn(variants[0].demangled).replace(/::[^:]*$/, "");
  const hasVirtualBases = symbols.some(
    ({ demangled }) => plain(demangled).startsWith(`construction vtable for ${owner}-in-`)
  );
  return hasVirtualBases ? void 0 : variants[0];
}
function plain(name2) {
  return name2.replace(/\[abi:\w+\]|\(anonymous namespace\)::/g, "").replace(/ (?!\w)|(?<![\w>*&]) /g, "").replace(STRING, "std::string");
}
function parametersAt(signature) {
  let depth = 0;
  for (let index = signature.lastIndexOf(")"); index >= 0; index--) {
    if (signature[index] === ")") depth++;
    if (signature[index] === "(" && --depth === 0) return index;
  }
  return signature.length;
}
function nameIn(demangled) {
  const name2 = plain(demangled.slice(0, parametersAt(demangled)));
  if (!name2.endsWith(">") || /\boperator\b/.test(name2)) return name2;
  let depth = 0;
  for (let index = name2.length - 1; index >= 0; index--) {
    if (name2[index] === ">") depth++;
    if (name2[index] === "<") depth--;
    if (name2[index] === " " && depth === 0) return name2.slice(index + 1);
  }
  return name2;
}
async function symbolsIn(executable) {
  const list2 = async (...options) => {
    const { stdout } = await runProcess("nm", ["-p", "--defined-only", ...options, executable]);
    return [...stdout.matchAll(/^([\da-f]+) \w (.+)$/gm)];
  };
  const [mangled, demangled] = await Promise.all([list2(), list2("-C")]);
  return mangled.map(([, address = "", name2 = ""], index) => ({
    address: parseInt(address, 16),
    mangled: name2,
    demangled: demangled[index]?.[2] ?? name2
  })).sort((a, b) => a.address - b.address);
}

// src/record/recorder.ts
var RECORD = assetPath("templates", "record");
var FLAGS2 = [
  "-O0",
  "-w",
  "-fno-pie",
  "-ffunction-sections",
  "-fdata-sections",
  `-I${RUNTIME}`,
  `-I${RECORD}`
];
async function compileWrappers(session, project, log) {
  const { operations } = session.explorer.program;
  const { file: source } = session.plan.unit;
  const folder = scratchFolder("wrappers");
  const file = join21(folder, "wrappers.cpp");
  const everyError = project.toolchain["c++"].family === "clang" ? ["-ferror-limit=0"] : [];
  const flags2 = [...testFlags(project.commandFor(source)), `-iquote${project.root}`, ...everyError];
  let wrapped3 = wrappedOf(operations);
  const typed = wrapped3.flatMap((each) => each.operations).map(withOnlyTypes);
  writeFileSync5(
    join21(folder, "fixture.hpp"),
    renderFixture(typed, { ...session.fixture, hooks: void 0 }).header
  );
  for (; ; ) {
    writeFileSync5(file, renderWrappers(wrapped3, operations, session.fixture.renderer));
    const result = await compileObject(project.toolchain, { file, language: "c++", flags: flags2 }, FLAGS2);
    if ("object" in result) return { object: await withoutSection(result.object, ".init_array*"), wrapped: wrapped3 };
    const broken = /* @__PURE__ */ new Set();
    for (const error of result.errors) {
      const places = [error, ...error.context].flatMap((place) => wrapperIndexOf(place.file) ?? []);
      const culprit = wrapped3[places[0] ?? -1];
      log.debug(`${source}: cannot record ${culprit?.operations[0]?.id ?? "its calls"}: ${error.message}`);
      broken.add(culprit);
    }
    if (!wrapped3.some((each) => broken.has(each)))
      return new Error(result.errors[0]?.message ?? result.output);
    wrapped3 = wrapped3.filter((each) => !broken.has(each));
  }
}
function withOnlyTypes(operation) {
  const parameters = operation.arguments.filter(({ role }) => role !== "global");
  return { ...operation, callable: void 0, arguments: parameters };
}
async function linkRecorder(project, source, driver, { object, wrapped: wrapped3 }) {
  const { toolchain, root } = project;
  const folder = scratchFolder("recorder");
  const [executable, functions] = [join21(folder, "driver"), join21(folder, "functions")];
  const [guard, runtime2] = await Promise.all([buildGuard(toolchain), compileRuntime2(toolchain)]);
  const { ok, stderr } = await runCompiler(toolchain, "c++", [
    // Of what the wrappers' fixture defines too, the driver's own definition comes first and is used.
    ...[...driver.objects, object, "-Wl,--allow-multiple-definition", "-Wl,--gc-sections"],
    ...[...runtime2, ...guard.objects, ...guard.linkFlags, ...driver.libraries],
    ...["-no-pie", "-pthread", "-o", executable]
  ]);
  if (!ok) {
    const cause = stderr.split("\n").find((line) => /undefined|cannot find|error/.test(line)) ?? stderr;
    throw new UserError(`The driver ${source} does not link: ${cause}`, "Check that the project builds it.");
  }
  const addresses = await addressesOf(wrapped3, executable, root);
  const lines = addresses.map((address, index) => address ? `${index} ${address.toString(16)}
` : "");
  writeFileSync5(functions, lines.join(""));
  return { executable, functions };
}
function compileRuntime2(toolchain) {
  const sourcesIn = (folder, pattern) => readdirSync3(folder).flatMap((name2) => pattern.test(name2) ? join21(folder, name2) : []);
  const files = [...sourcesIn(RECORD, /\.c$/), ...sourcesIn(RUNTIME, /^askeleton_value.*\.c$/)].sort();
  return Promise.all(
    files.map(async (file) => {
      const command = { file, language: "c", flags: ["-std=gnu11", "-D_GNU_SOURCE"] };
      const result = await compileObject(toolchain, command, FLAGS2);
      if ("object" in result) return result.object;
      throw new UserError(
        `The recorder does not build with ${toolchain.c.command}:
${result.output}`,
        "Install the C headers with `sudo apt-get install build-essential`."
      );
    })
  );
}

// src/record/run.ts
import { readFileSync as readFileSync14, rmSync as rmSync4, writeFileSync as writeFileSync7 } from "node:fs";
import { constants as constants2 } from "node:os";
import { dirname as dirname10, join as join23 } from "node:path";

// src/project/work-copy.ts
import { constants, copyFileSync, existsSync as existsSync13, mkdirSync as mkdirSync5, realpathSync as realpathSync3, statSync as statSync2 } from "node:fs";
import { readFileSync as readFileSync13, symlinkSync as symlinkSync5, utimesSync, writeFileSync as writeFileSync6 } from "node:fs";
import { basename as basename14, dirname as dirname9, join as join22, resolve as resolve10 } from "node:path";

// src/project/build.ts
import { basename as basename13, resolve as resolve9 } from "node:path";
var FOR_TESTS = /(^|[^a-z])(unit)?(tests?|fuzz|bench|example)|tests?([^a-z]|$)/i;
var TEST_MACRO = /^-D\w*(TEST|FUZZ|BENCH)/;
var MACHINE_FLAG = /^(-m|--sysroot|-isysroot|-fshort-(enums|wchar)$|-ffreestanding$)/;
function buildFrom(origin, invocations, root) {
  const build2 = { origin, commands: /* @__PURE__ */ new Map(), compilers: {}, libraries: [], generatedFolders: [] };
  const onlyForTests = /* @__PURE__ */ new Set();
  const libraries = /* @__PURE__ */ new Set();
  for (const invocation of invocations) {
    const words2 = withoutLaunchers(invocation.words);
    const [program = "", ...rest] = words2;
    const { flags: flags2, inputs: inputs2, output = "", ...parsed } = parseArguments(rest, invocation.directory);
    parsed.libraries.forEach((library3) => libraries.add(library3));
    const isCross = isCrossCompiler(words2);
    for (const name2 of invocation.file ? [invocation.file] : inputs2) {
      const file = canonical(root, resolve9(invocation.directory, name2));
      if (!isSource(file) || basename13(file).startsWith("cmake_pch")) continue;
      const forTests = FOR_TESTS.test(programBuiltBy(output, file));
      if (build2.commands.has(file) && (forTests || !onlyForTests.has(file))) continue;
      if (forTests) onlyForTests.add(file);
      else onlyForTests.delete(file);
      const language = parsed.language ?? (basename13(program).includes("++") ? "c++" : languageByName(file));
      const kept = flags2.filter(
        (flag) => !(forTests && TEST_MACRO.test(flag)) && !(isCross && MACHINE_FLAG.test(flag))
      );
      build2.commands.set(file, { file, language, flags: kept });
      const path = program.includes("/") ? resolve9(invocation.directory, program) : program;
      const drives = basename13(program).includes("++") || isCross ? language : "c";
      build2.compilers[drives] ??= [path, ...rest];
    }
  }
  return { ...build2, libraries: [...libraries] };
}
function programBuiltBy(output, source) {
  const target = /([^/]+)\.(dir|p)\//.exec(output)?.[1];
  return target ?? basename13(output).replace(basename13(source).replace(/\.\w+$/, ""), "");
}
function mergeBuilds(builds2) {
  const lastFirst = builds2.toReversed();
  return {
    origin: builds2[0]?.origin ?? "inferred",
    commands: new Map(lastFirst.flatMap((build2) => [...build2.commands])),
    compilers: Object.assign({}, ...lastFirst.map((build2) => build2.compilers)),
    libraries: [...new Set(builds2.flatMap((build2) => build2.libraries))],
    generatedFolders: [...new Set(builds2.flatMap((build2) => build2.generatedFolders))]
  };
}
function mapFlags(build2, map) {
  const commands = [...build2.commands.values()].map((command) => ({
    ...command,
    flags: command.flags.flatMap(map)
  }));
  return { ...build2, commands: new Map(commands.map((command) => [command.file, command])) };
}
function distinctFlags(build2) {
  return [...new Set([...build2.commands.values()].flatMap((command) => command.flags))];
}

// src/project/work-copy.ts
var NOT_COPIED = /^(\.git|node_modules|\.venv|\.cache|CMakeCache\.txt|CMakeFiles)$/;
function makeWorkCopy(root, outDir) {
  const scratch = scratchFolder("configure");
  const source = join22(scratch, "source", basename14(root));
  const copyFolder = (from) => {
    const to = rebase(from, root, source);
    const entries = entriesOf(from);
    if (from === dirname9(scratch)) return;
    if (from !== root && isBuildFolder(entries.map((entry) => entry.name))) return;
    mkdirSync5(to, { recursive: true });
    if (from === outDir && from !== root) return writeFileSync6(join22(to, "CMakeLists.txt"), "");
    for (const entry of entries.filter(({ name: name2 }) => !NOT_COPIED.test(name2))) {
      const path = join22(from, entry.name);
      if (entry.isDirectory()) copyFolder(path);
      else copyEntry(path, join22(to, entry.name), entry.isSymbolicLink());
    }
  };
  const copyEntry = (from, to, isLink) => {
    try {
      if (isLink) return symlinkSync5(rebase(realpathSync3(from), root, source), to);
      const status = statSync2(from);
      if (!status.isFile()) return;
      copyFileSync(from, to, constants.COPYFILE_FICLONE);
      if (!isSource(from)) utimesSync(to, status.atime, status.mtime);
    } catch {
    }
  };
  copyFolder(root);
  return { root, source, build: join22(scratch, "build"), generated: join22(scratch, "generated") };
}
function adoptBuild(build2, copy) {
  const generatedFrom = (path) => rebase(
    rebase(path, copy.source, join22(copy.generated, "source")),
    copy.build,
    join22(copy.generated, "build")
  );
  const originalOf = (path) => rebase(path, copy.source, copy.root);
  const isNew = (path) => isWithin(copy.build, path) || !existsSync13(originalOf(path));
  const inCopy = (path) => isWithin(copy.source, path) || isWithin(copy.build, path);
  const placeOf2 = (path) => isNew(path) ? generatedFrom(path) : originalOf(path);
  const gather = (path) => {
    if (!isNew(path) || !existsSync13(path)) return;
    mkdirSync5(dirname9(generatedFrom(path)), { recursive: true });
    const text = withoutScratchPaths(readFileSync13(path, "latin1"), copy, "latin1");
    writeFileSync6(generatedFrom(path), text, "latin1");
  };
  const gatherHeaders = (folder) => {
    for (const entry of entriesOf(folder).filter(({ name: name2 }) => !/^(CMakeFiles|meson-\w+)$/.test(name2))) {
      const path = join22(folder, entry.name);
      if (entry.isDirectory()) gatherHeaders(path);
      else if (isCode(path) && !isSource(path)) gather(path);
    }
  };
  [copy.source, copy.build].forEach(gatherHeaders);
  const forced = distinctFlags(build2).flatMap(
    (flag) => /^-i(nclude|macros)/.test(flag) && pathIn(flag) || []
  );
  [...build2.commands.keys(), ...forced].filter(inCopy).forEach(gather);
  const adopted = mapFlags(build2, (flag) => {
    const folder = searchFolderIn(flag);
    if (!folder || !inCopy(folder)) return withoutScratchPaths(mapPath(flag, placeOf2), copy, "utf8");
    const places = [...isNew(folder) ? [] : [originalOf(folder)], generatedFrom(folder)];
    return places.filter((place) => existsSync13(place)).map((place) => mapPath(flag, () => place));
  });
  const commands = [...adopted.commands.values()].map((command) => {
    const beside = generatedFrom(dirname9(command.file));
    const hasHeaders = !isNew(command.file) && inCopy(command.file) && entriesOf(beside).some((entry) => entry.isFile());
    return {
      ...command,
      file: placeOf2(command.file),
      flags: [...command.flags, ...hasHeaders ? [`-iquote${beside}`] : []]
    };
  });
  return {
    ...build2,
    commands: new Map(
      commands.filter(({ file }) => existsSync13(file)).map((command) => [command.file, command])
    ),
    libraries: build2.libraries.filter((library3) => !inCopy(resolve10(library3.replace(/^-L/, "")))),
    generatedFolders: existsSync13(copy.generated) ? [copy.generated] : []
  };
}
function withoutScratchPaths(text, copy, encoding) {
  const spelled = (path) => Buffer.from(path).toString(encoding);
  return text.replaceAll(spelled(copy.source), () => spelled(copy.root)).replaceAll(spelled(copy.build), () => spelled(join22(copy.root, "build")));
}

// src/record/run.ts
var EXIT = { stopped: 86, logFull: 88, afterSignal: 128 };
var STEADY_HEAP = { MALLOC_PERTURB_: "255", GLIBC_TUNABLES: "glibc.malloc.tcache_count=0" };
function runDriver(request) {
  const { recorder, root, outDir, seconds } = request;
  return asJob(async () => {
    const cwd = makeWorkCopy(root, outDir).source;
    const folder = scratchFolder("calls");
    const log = join23(folder, "calls.log");
    writeFileSync7(log, "");
    const env = {
      ...guardEnvironment([folder, cwd]),
      ...STEADY_HEAP,
      ASKELETON_RECORD_FUNCTIONS: recorder.functions,
      ASKELETON_RECORD_LOG: log
    };
    const options = { cwd, env, timeoutMs: seconds * 1e3 };
    const result = await runProcess(recorder.executable, request.arguments, options);
    const lines = readFileSync14(log, "latin1").split("\n").slice(0, -1);
    const isPortable = (line) => !line.includes(dirname10(folder)) && !line.includes(`${root}/`);
    for (const used of [cwd, folder]) rmSync4(used, { recursive: true, force: true });
    return { lines: lines.filter(isPortable), trouble: troubleOf(result, seconds) };
  });
}
function troubleOf({ ok, code, timedOut, stderr }, seconds) {
  if (ok) return void 0;
  if (timedOut) return `did not end within ${seconds} s`;
  const attempt = /^askeleton guard: (.*)$/m.exec(stderr)?.[1];
  if (code === EXIT.stopped && attempt) return `was stopped when it tried to ${attempt}`;
  if (code === EXIT.logFull) return "was stopped when its log was full";
  const signal = Object.entries(constants2.signals).find(([, number]) => number + EXIT.afterSignal === code);
  if (signal) return `crashed with ${signal[0]}`;
  return code === null ? "was killed" : `ended with exit code ${code}`;
}

// src/record/driven.ts
var MAX_SECONDS = 30;
var REAL_DATA = "Cases recorded from a driver hold its real data, and will be committed. Check those with a case.driver key for secrets and personal data.";
var warnings = /* @__PURE__ */ new WeakMap();
async function drivenPrograms(request) {
  const { session, callables, project, options, log } = request;
  const { target } = session.fixture;
  const candidates2 = [];
  let wrappers;
  for (const { source, arguments: args2 } of callables.length > 0 ? options.drivers : []) {
    const driver = await compileDriver(project, source);
    if (!target.owns.some((file) => driver.files.has(file))) continue;
    log.progress(`${target.file}: recording ${source}`);
    wrappers ??= await compileWrappers(session, project, log);
    if (wrappers instanceof Error) {
      warnOnce(request, `Calls to ${target.file} cannot be recorded: ${wrappers.message}`);
      return [];
    }
    const { lines, trouble } = await runDriver({
      recorder: await linkRecorder(project, source, driver, wrappers),
      arguments: args2,
      root: project.root,
      outDir: options.output.outDir,
      seconds: Math.min(MAX_SECONDS, session.fixture.types.options.timeLimit)
    });
    if (trouble)
      warnOnce(request, `The driver ${source} ${trouble}. The calls that it made until then are used.`);
    const repeatable = await candidatesOf(lines, source, request);
    log.detail(
      `${target.file}: calls from ${source}: ${lines.length}, distinct and repeatable: ${repeatable.length}`
    );
    candidates2.push(repeatable);
  }
  if (candidates2.length === 0) return [];
  const chosen = await chooseCandidates(candidates2.flat(), request.existing, session);
  if (chosen.length > 0) warnOnce(request, REAL_DATA);
  return chosen;
}
function warnOnce({ options, log }, message) {
  const given = warnings.get(options) ?? /* @__PURE__ */ new Set();
  if (!given.has(message)) log.warn(message);
  warnings.set(options, given.add(message));
}

// src/explore/findings/endings.ts
var ENDINGS = {
  abort: "aborts",
  crash: "crashes",
  exit: "calls exit()",
  hang: "does not end",
  invalid: "gets no usable object",
  killed: "is killed",
  leak: "leaks memory",
  limit: "exceeds a limit",
  timeout: "blocks"
};
function endingOf({ outcome, detail }) {
  if (outcome === "blocked") return `is stopped by the guard (${detail})`;
  return `${ENDINGS[outcome] ?? "fails"}${detail ? ` (${detail})` : ""}`;
}
function crashOf(run2) {
  const kinds = {
    abort: run2.detail ? `fails the assertion ${run2.detail}` : "abort",
    exit: "exit",
    hang: "endless loop"
  };
  return `crashes (${kinds[run2.outcome] ?? (run2.detail || run2.outcome)})`;
}

// src/explore/behavior/contrast.ts
var FATAL = /* @__PURE__ */ new Set(["crash", "abort", "exit"]);
var QUICK_COST = 5e4;
var seen = (run2, step, key) => run2.observations.find((each) => each.step === step && each.key === key)?.text;
function contrastOfCall(program, before, after) {
  const test = testIndexOf(program);
  const returned = (run2) => run2.outcome === "ok" || run2.outcome === "leak" || run2.step > test;
  const ends = (run2, other) => run2.step === test && other.outcome === "ok" && (FATAL.has(run2.outcome) || run2.outcome === "hang" && other.cost < QUICK_COST);
  const resultOf2 = (run2) => returned(run2) ? returnOf(program, run2) : crashOf(run2);
  const inResult = { observed: "result", before: resultOf2(before), after: resultOf2(after) };
  if (!returned(before) || !returned(after))
    return ends(before, after) || ends(after, before) ? inResult : void 0;
  if (before.outcome !== "ok" && after.outcome !== "ok") return void 0;
  if (seen(before, test, "expected.throws") !== seen(after, test, "expected.throws")) return inResult;
  const outputOf = ({ printed }) => quote(printed.map(({ text }) => text).join(""));
  const inOutput = { observed: "output", before: outputOf(before), after: outputOf(after) };
  const printsOtherwise = before.outcome === after.outcome && inOutput.before !== inOutput.after;
  return contrastOfObservations(program, before, after) ?? (printsOtherwise ? inOutput : void 0);
}
function contrastOfObservations(program, before, after) {
  const test = testIndexOf(program);
  const earlier = new Map(before.observations.map(({ step, key, text }) => [`${step} ${key}`, text]));
  for (const { step, key, text } of after.observations) {
    const then = step >= test && step < program.length ? earlier.get(`${step} ${key}`) : void 0;
    if (then === void 0 || isSameResult(asNumber(then), asNumber(text))) continue;
    const { operation } = at(program, step);
    const [, root = "", member = ""] = /^([^.]*)(.*)$/.exec(key) ?? [];
    const show = (value) => key === RESULT_KEY ? shown(value, operation) : value;
    return {
      observed: subjectOf3(root, operation, step === test) + member,
      before: show(then),
      after: show(text)
    };
  }
  return void 0;
}
function subjectOf3(root, operation, isTested) {
  if (root === "expected") return "exception";
  if (root !== RESULT_KEY) return operation.arguments[Number(root.slice(1))]?.name ?? root;
  return isTested ? "result" : `${operation.name}${operation.callable ? "()" : ""}`;
}
function returnOf(program, run2) {
  const test = testIndexOf(program);
  const thrown = seen(run2, test, "expected.throws");
  if (thrown) return `throws ${thrown}`;
  const whole = seen(run2, test, RESULT_KEY);
  if (whole !== void 0) return shown(whole, testStepOf(program).operation);
  const members = run2.observations.filter(
    ({ step, key }) => step === test && key.startsWith(`${RESULT_KEY}.`)
  );
  return members.length > 0 ? `{${members.map(({ key, text }) => `${key.slice(2)}: ${text}`).join(", ")}}` : "";
}
var asNumber = (text) => text === "true" ? "1" : text === "false" ? "0" : text;
function shown(text, { result }) {
  if (result.type.kind !== "pointer" || text !== "true" && text !== "false") return text;
  return text === "true" ? "non-null" : "nullptr";
}

// src/explore/behavior/transfer.ts
var Transfer = class {
  constructor(to, ids) {
    this.to = to;
    this.ids = ids;
  }
  to;
  ids;
  // Programs share most of their calls.
  calls = /* @__PURE__ */ new WeakMap();
  counterparts = /* @__PURE__ */ new Map();
  /** Undefined if the other version has no such call, or cannot take these values. */
  program(program) {
    const calls = program.map((call) => {
      if (!this.calls.has(call)) this.calls.set(call, this.call(call));
      return this.calls.get(call);
    });
    return calls.every((call) => call !== void 0) && this.to.composer.lifetimes.isSound(calls) ? calls : void 0;
  }
  operation(operation) {
    if (!this.counterparts.has(operation)) {
      const { id, callable } = operation;
      const other = this.to.plan.operations.get(
        callable ? id.replace(callable.id, () => this.ids.get(callable.id) ?? callable.id) : id
      );
      const isAlike = other && this.to.explorer.has(other) && outlineOf2(other) === outlineOf2(operation);
      this.counterparts.set(operation, isAlike ? other : void 0);
    }
    return this.counterparts.get(operation);
  }
  call(call) {
    const operation = this.operation(call.operation);
    if (!operation) return void 0;
    const sources = operation.arguments.map(({ name: name2, role }, index) => {
      const isNamesake = (argument) => argument?.name === name2 && argument.role === role;
      const named = isNamesake(call.operation.arguments[index]) ? index : call.operation.arguments.findLastIndex(isNamesake);
      return role === "global" || haveSameNames(operation, call.operation) ? named : index;
    });
    const losesGlobal = call.operation.arguments.some(
      ({ role }, index) => role === "global" && call.bindings[index] === "own" && !sources.includes(index)
    );
    const values = operation.arguments.map(({ shape }, index) => {
      const source = sources[index] ?? -1;
      const from = call.operation.arguments[source]?.shape;
      if (!shape || !from) return shape && this.to.composer.typicalValues(operation, 0)[index];
      return decode2(shape, encode(from, call.values[source] ?? null, "value"), "value");
    });
    const bindings = sources.map((source) => call.bindings[source] ?? "unset");
    const fits = operation.arguments.every(({ shape, nullable, role }, index) => {
      const passesNull2 = bindings[index] !== "null" || nullable || role === "object";
      return passesNull2 && (!shape || call.role === "check" || values[index] !== void 0);
    });
    return fits && !losesGlobal ? {
      operation,
      role: call.role,
      bindings,
      values,
      releaser: call.releaser && this.operation(call.releaser)
    } : void 0;
  }
};
var parametersOf2 = (operation) => operation.arguments.filter(({ role }) => role !== "global");
function haveSameNames(first, second) {
  const namesOf = (operation) => parametersOf2(operation).map(({ name: name2 }) => name2).sort().join();
  return namesOf(first) === namesOf(second);
}
function outlineOf2(operation) {
  const roles = parametersOf2(operation).map((argument) => {
    if (argument.role === "object") return argument.class;
    return argument.role === "fixed" ? spellResolved(argument.type) : `${argument.role} ${argument.shape?.kind}`;
  });
  return roles.sort().join();
}

// src/explore/behavior/differences.ts
var MAX_DIFFERENCES = 3;
var MAX_EXAMINED = 12;
var MAX_RANDOM_PROGRAMS = 300;
var CONFIRMING_VARIANTS = [1, 2, 3];
var Comparer = class {
  /** `counterparts` maps head's ids to base's. The results of an `edited` getter say nothing about other calls. */
  constructor(head, base, counterparts, edited) {
    this.head = head;
    this.base = base;
    this.counterparts = counterparts;
    this.edited = edited;
    this.toBase = new Transfer(base.session, counterparts);
    this.toHead = new Transfer(head.session, new Map([...counterparts].map(([now, then]) => [then, now])));
    this.checks = new CheckFinder(head.session.explorer, head.session.composer);
  }
  head;
  base;
  counterparts;
  edited;
  toBase;
  toHead;
  checks;
  checksByStructure = /* @__PURE__ */ new Map();
  checkSteps = /* @__PURE__ */ new Map();
  comparable = /* @__PURE__ */ new Map();
  /**
   * `known` are the programs of existing cases: their differences come first and are not shrunk.
   * `effort`, up to 1, scales the number of programs made at random.
   */
  async compare(callable, known, effort) {
    const programs = uniqueBy(
      [...known, ...sortedBy(this.programsFor(callable, effort), weightOf3)],
      dataOf
    ).filter((program) => this.toBase.program(program));
    const found = await this.differencesOf(programs);
    const differences = [];
    const kindOf = ({ observed, before, after }) => [observed, ...[before, after].map((text) => /^(throws|crashes)/.exec(text)?.[0])].join();
    let examined = 0;
    for (const [index, suspect] of found.entries()) {
      if (!suspect || callable.internal && isBeyondItsCallers(suspect)) continue;
      const isKnown = known.includes(at(programs, index));
      const isRepeat = differences.length >= MAX_DIFFERENCES || differences.some((other) => kindOf(other) === kindOf(suspect));
      if (!isKnown && (isRepeat || examined++ >= MAX_EXAMINED)) continue;
      const differsAlike = async (smaller) => (await this.differencesOf(smaller)).map(
        (other) => other !== void 0 && kindOf(other) === kindOf(suspect)
      );
      const program = isKnown ? suspect.program : await shrink(suspect.program, differsAlike, this.head.session.composer);
      const confirmed = await this.confirm(program);
      if (confirmed) differences.push(confirmed);
    }
    return { compared: programs.length, differences };
  }
  /** What each version's search found or crashed on, the seeds, and more programs at random. */
  programsFor(callable, effort) {
    const { session, exploration } = this.head;
    const baseCallable = this.base.session.plan.unit.callables.find(
      ({ id }) => id === (this.counterparts.get(callable.id) ?? callable.id)
    );
    const foundIn = ({ session: { plan }, exploration: { corpus, failures, seeds } }, of) => (of ? operationsOf2(plan, of) : []).flatMap((operation) => [
      ...seeds.get(operation) ?? [],
      ...corpus.of(operation).map(({ program }) => program),
      ...failures.of(operation).flat().filter(({ program, run: run2 }) => run2.step === testIndexOf(program)).map(({ program }) => program)
    ]);
    const { options } = session.fixture.types;
    const mutator = new Mutator(
      session.composer,
      exploration.corpus,
      new Random(options.seed, callable.id),
      (each) => session.map.dictionaryFor(each.callable),
      []
    );
    const count = Math.ceil(effort * Math.min(options.budget, MAX_RANDOM_PROGRAMS));
    const random = operationsOf2(session.plan, callable).flatMap(
      (operation) => Array.from({ length: count }, () => mutator.next(operation))
    );
    const ofBase = foundIn(this.base, baseCallable).map((program) => this.toHead.program(program));
    return [...foundIn(this.head, callable), ...ofBase, ...random].filter((program) => program !== void 0);
  }
  /** The difference, if it is the same in every variant and was not there before the call. */
  async confirm(program) {
    const [first] = await this.differencesOf([program], Mode.fresh);
    if (!first) return void 0;
    for (const variant of CONFIRMING_VARIANTS) {
      const [again] = await this.differencesOf([program], variant === 1 ? Mode.fresh : 0, variant);
      if (again?.observed !== first.observed || again.before !== first.before || again.after !== first.after)
        return void 0;
    }
    const setup = program.slice(0, -1);
    const prepared = withChecks(
      setup,
      this.checksFor(program).filter(({ slot }) => slot < setup.length)
    );
    const [[then], [now]] = await this.runBoth([prepared], Mode.record, 0);
    const seen2 = (run2) => JSON.stringify([run2?.observations, run2?.nullSlots, run2?.printed]);
    return seen2(then) === seen2(now) ? first : void 0;
  }
  checksFor(program) {
    return memoised(
      this.checksByStructure,
      structureOf(program),
      () => this.checks.candidatesFor(program).filter(
        ({ path }) => path.every((getter) => memoised(this.comparable, getter, () => this.isComparable(getter)))
      )
    );
  }
  checkStepsFor(program) {
    return memoised(
      this.checkSteps,
      structureOf(program),
      () => stepsForChecks(program.length, this.checksFor(program)).steps
    );
  }
  isComparable(getter) {
    const [subject] = objectArgumentsOf(getter);
    if (!subject || this.edited.has(getter.callable?.id ?? "") || !this.toBase.operation(getter))
      return false;
    if (getter.callable) return !subject.mutable || getter.callable.definition?.facts.writes.length === 0;
    return layoutOf(subject.class, this.head.session.plan.unit) === layoutOf(subject.class, this.base.session.plan.unit);
  }
  async runBoth(programs, mode, variant) {
    const atBase = programs.map((program) => this.toBase.program(program));
    const [then, now] = await Promise.all([
      this.base.session.explorer.run(
        atBase.filter((program) => program !== void 0),
        { mode, variant }
      ),
      this.head.session.explorer.run(programs, { mode, variant })
    ]);
    return [atBase.map((program) => program && then.shift()), now];
  }
  async differencesOf(programs, mode = 0, variant = 0) {
    const [then, now] = await this.runBoth(programs, Mode.record | mode, variant);
    const pairs = programs.map((program, index) => ({ program, before: then[index], after: at(now, index) }));
    const steady = pairs.filter(({ before, after }) => before && !before.usedChance && !after.usedChance);
    const contrasts = new Map(
      steady.map(({ program, before, after }) => [program, before && contrastOfCall(program, before, after)])
    );
    const alike = steady.filter(
      ({ program, before, after }) => !contrasts.get(program) && before?.outcome === "ok" && after.outcome === "ok" && this.checksFor(program).length > 0
    );
    const checked = alike.map(({ program }) => [...program, ...this.checkStepsFor(program)]);
    const [earlier, later] = await this.runBoth(checked, Mode.record | mode, variant);
    alike.forEach(({ program }, index) => {
      const [before, after] = [earlier[index], at(later, index)];
      if (before && !before.usedChance && !after.usedChance)
        contrasts.set(program, contrastOfObservations(at(checked, index), before, after));
    });
    return programs.map((program) => {
      const contrast = contrasts.get(program);
      return contrast && { program, ...contrast };
    });
  }
};
function isBeyondItsCallers({ program, before, after }) {
  return after.startsWith("crashes") || passesNull(program) && !before.startsWith("crashes");
}
function layoutOf(name2, unit) {
  const names = /* @__PURE__ */ new Set([name2]);
  const fieldsOf = (record2) => unit.records.get(record2)?.fields ?? [];
  for (const each of names) {
    for (const part of fieldsOf(each).flatMap(({ type }) => typesWithin(type)))
      if (part.kind === "record") names.add(part.name);
  }
  return [...names].flatMap((each) => fieldsOf(each).map((field) => spellResolved(field.type, field.name))).join();
}

// src/generate/draft.ts
var callsOf2 = (program) => {
  const releasers = new Map(
    program.filter(({ role }) => role === "release").map(({ operation, bindings }) => [bindings[0], operation])
  );
  return program.slice(0, testIndexOf(program) + 1).map((call, slot) => ({ ...call, releaser: releasers.get(slot) ?? call.releaser }));
};
var Draft = class {
  /** `owned` are the target's callables in the order of the source. `successors` maps old ids to new ones. */
  constructor(sheet, owned, successors) {
    this.sheet = sheet;
    this.owned = owned;
    this.successors = successors;
  }
  sheet;
  owned;
  successors;
  /** The names of the cases that this run wrote for the first time. */
  added = /* @__PURE__ */ new Set();
  /** By callable id: why it has no case, where the plan does not say. */
  skips = /* @__PURE__ */ new Map();
  /** The ids of the callables whose tests were removed with them. */
  removed = [];
  /** The names of the scenarios that lost a check, whose cases still expect it. */
  trimmed = /* @__PURE__ */ new Set();
  scenarios = /* @__PURE__ */ new Map();
  /** Reads every scenario against the plan, and retires those that no longer fit the code. */
  resolve(plan) {
    const ids = new Set(this.owned.map(({ id }) => id));
    this.scenarios.clear();
    for (const section of this.sheet.sections) {
      const id = ids.has(section.callable) ? section.callable : this.successors.get(section.callable);
      if (id === void 0 || !ids.has(id) || id !== section.callable && this.sectionOf(id)) {
        if (section.scenarios.length > 0) this.removed.push(section.callable);
        retireSection(this.sheet, section, `Switched off by askeleton: ${section.callable} is gone.`);
        continue;
      }
      section.callable = id;
      for (const holder of section.scenarios) this.resolveScenario(section, holder, plan);
    }
  }
  resolveScenario(section, holder, plan) {
    const scenario = scenarioOf(holder, plan, this.successors);
    if (scenario) {
      if (scenario.steps.length < holder.steps.length) this.trimmed.add(holder.name);
      holder.steps = linesOf(scenario);
      this.scenarios.set(holder.name, scenario);
      return;
    }
    retireScenario(section, holder, "Switched off by askeleton: its calls no longer fit the code.");
    section.fingerprint = "";
  }
  sectionOf(id) {
    return this.sheet.sections.find(({ callable }) => callable === id);
  }
  section({ id }) {
    return sectionFor(
      this.sheet,
      id,
      this.owned.map((callable) => callable.id)
    );
  }
  /** In the order of the sheet. */
  allScenarios() {
    return scenariosOf(this.sheet).flatMap(({ name: name2 }) => this.scenarios.get(name2) ?? []);
  }
  scenarioNames() {
    return new Set(scenariosOf(this.sheet).map(({ name: name2 }) => name2));
  }
  cases() {
    return scenariosOf(this.sheet).flatMap((holder) => {
      const scenario = this.scenarios.get(holder.name);
      const callable = scenario && testStepOf(scenario.steps).operation.callable;
      if (!scenario || !callable) return [];
      return casesIn(holder.blocks).map((cfg) => ({
        cfg,
        holder,
        scenario,
        callable,
        program: programOf2(scenario, cfg.entries)
      }));
    });
  }
  add(cases, oracleMode, wasRun) {
    const adder = new CaseAdder(this.sheet);
    for (const { scenario, inputs: inputs2, results, isSteady } of cases) {
      const { callable } = testStepOf(scenario.steps).operation;
      if (!callable || oracleMode !== "explicit" && !isSteady) continue;
      this.scenarios.set(scenario.name, scenario);
      this.added.add(
        adder.add(this.section(callable), scenario, wasRun ? entriesFor(inputs2, results, oracleMode) : inputs2).name
      );
    }
    fileCasesByName(this.sheet);
  }
  /** Gives a recorded case other entries, or with none removes it. */
  rewrite({ cfg, holder }, entries) {
    replaceCase(holder, cfg, entries && recordedCase(cfg.name, entries));
    if (!entries) this.added.delete(cfg.name);
  }
  disable({ cfg, holder }, why) {
    replaceCase(holder, cfg, disableCase(cfg, `Switched off by askeleton: ${why}`));
  }
  retire(name2, why) {
    for (const section of this.sheet.sections) {
      const holder = section.scenarios.find((each) => each.name === name2);
      if (holder) retireScenario(section, holder, `Switched off by askeleton: ${why}`);
    }
  }
  removeEmptyScenarios() {
    this.sheet.sections.forEach(removeEmptyScenarios);
  }
};
function entriesFor(inputs2, results, oracleMode) {
  if (results.length === 0) return [{ key: "case.smoke", text: "true" }, ...inputs2];
  return oracleMode === "explicit" ? [...inputs2, ...results] : inputs2;
}

// src/generate/focus.ts
import { join as join24 } from "node:path";
var SHARES_FOR_AFFECTED = 20;
var SHARES_ONCE_REACHED = { head: 4, base: 2 };
function focusOf({ changes }, run2, version) {
  if (!changes || !run2.base) return void 0;
  const edited = [...changes.changes].filter(([, change]) => change === "new" || change === "changed");
  const [atHead, atBase] = [new Listing(run2.project, changes.unit), new Listing(run2.base, changes.baseUnit)];
  const urgent = /* @__PURE__ */ new Map();
  for (const [id] of edited) {
    const [now, then] = [atHead.callable(id), atBase.callable(changes.counterparts.get(id) ?? id)];
    const [after, before] = [atHead.linesOf(now), atBase.linesOf(then)];
    const file = (version === "head" ? now : then)?.definition?.file;
    const lines = version === "head" ? editedLines(after, before) : editedLines(before, after);
    if (file !== void 0) for (const line of lines) memoised(urgent, file, () => /* @__PURE__ */ new Set()).add(line);
  }
  for (const [file, lines] of version === "head" ? run2.changedLines : [])
    urgent.set(file, /* @__PURE__ */ new Set([...lines, ...urgent.get(file) ?? []]));
  return {
    urgent,
    maxShares: edited.length + SHARES_FOR_AFFECTED,
    sharesOnceReached: edited.length > 0 ? edited.length * SHARES_ONCE_REACHED[version] : Infinity
  };
}
function editedLines(own, other) {
  const lackedBy = (lines, of) => {
    const texts = new Set(lines.values());
    return [...of].flatMap(([line, text]) => texts.has(text) ? [] : line);
  };
  const differing = lackedBy(other, own);
  const readsAlike2 = differing.length + lackedBy(own, other).length === 0;
  return readsAlike2 ? [...own.keys()] : [...[...own.keys()].slice(0, 1), ...differing];
}
var Listing = class {
  constructor(project, unit) {
    this.project = project;
    const callables = unit && "callables" in unit ? unit.callables : [];
    this.byId = new Map(callables.map((callable) => [callable.id, callable]));
  }
  project;
  byId;
  texts = /* @__PURE__ */ new Map();
  callable(id) {
    return this.byId.get(id);
  }
  linesOf(callable) {
    if (!callable?.definition) return /* @__PURE__ */ new Map();
    const { file, line, endLine } = callable.definition;
    const all = memoised(
      this.texts,
      file,
      () => readTextOrNothing(join24(this.project.root, file)).split("\n")
    );
    return new Map(
      all.slice(line - 1, endLine).map((text, index) => [line + index, text.replace(/\s/g, "")])
    );
  }
};

// src/generate/changes.ts
function describeChange({ program, observed, before, after }, unit, caseName, pinned) {
  const { operation, bindings } = testStepOf(program);
  const test = program.length - 1;
  const inputs2 = inputsOf2(program).filter(({ step }) => step === test).flatMap(({ shape, value, argument }) => encode(shape, value, argument.name));
  const nulls = operation.arguments.filter((_, index) => bindings[index] === "null").map(({ name: name2 }) => ({ key: name2, text: "nullptr" }));
  const { qualifiedName = "", definition } = operation.callable ?? {};
  return {
    callable: qualifiedName,
    file: definition?.file ?? unit.file,
    line: definition?.line ?? 1,
    case: caseName,
    inputs: Object.fromEntries([...inputs2, ...nulls].map(({ key, text }) => [key, text])),
    setup: test > 0 ? literalLines(program, unit, test).map((line) => line.replace(/;$/, "")) : void 0,
    observed,
    before,
    after,
    pinned
  };
}
async function exploreBase(job, callables, head, run2) {
  const { baseUnit, baseTarget, counterparts } = job.changes ?? {};
  if (!run2.base || !baseUnit || !baseTarget) return void 0;
  const unit = withCppNames(baseUnit);
  const ids = new Set(callables.map(({ id }) => counterparts?.get(id) ?? id));
  const earlier = unit.callables.filter(({ id, definition }) => definition && ids.has(id));
  if (earlier.length === 0) return void 0;
  const types = new TypeContext(unit, head.types.options, head.types.strategies);
  const fixture = { ...head, target: baseTarget, types, reach: await chooseReach(run2.base, baseUnit) };
  const hooksFolder = `${run2.store.folder}/${job.target.folder}`;
  const session = await openSession({
    project: run2.base,
    fixture,
    hooksFolder,
    callables: earlier,
    extraOperations: [],
    log: run2.log
  });
  if ("explorer" in session)
    return {
      session,
      exploration: await explore(session, earlier, [], focusOf(job, run2, "base"))
    };
  run2.log.warn(
    `${job.target.file} does not build as it was before the change, so its behaviour was not compared: ${session.failure.detail}`
  );
  return void 0;
}
async function reviewBehavior({ job, subjects, fixture }, head, base, known) {
  const { changes = /* @__PURE__ */ new Map(), counterparts = /* @__PURE__ */ new Map() } = job.changes ?? {};
  const edited = new Set([...changes].filter(([, change]) => change !== "unchanged").map(([id]) => id));
  const comparer = new Comparer(head, base, counterparts, edited);
  const review = { differences: [], inputsCompared: /* @__PURE__ */ new Map(), warnings: [] };
  const callables = subjects.searched;
  const deadline = new Deadline(fixture.types.options.timeLimit);
  for (const callable of callables.filter(
    ({ id }) => changes.get(id) === "changed" || changes.get(id) === "affected"
  )) {
    if (!subjects.wanted.has(callable) && !deadline.admits(callable.qualifiedName)) continue;
    const own = runnable(
      known.filter((each) => each.callable === callable && each.cfg.enabled),
      head.session
    );
    const { compared, differences } = await comparer.compare(
      callable,
      own,
      changes.get(callable.id) === "changed" ? 1 : Math.min(1, SHARES_FOR_AFFECTED / callables.length)
    );
    review.differences.push(...differences);
    review.inputsCompared.set(callable.id, compared);
  }
  return { ...review, warnings: deadline.warnings() };
}
function runnable(cases, { explorer }) {
  return cases.flatMap(({ program }) => program && explorer.canRun(program) ? [callsOf2(program)] : []);
}
function describeDifferences(differences, cases, unit) {
  const byData = /* @__PURE__ */ new Map();
  for (const each of cases)
    if (each.program) byData.set(dataOf(each.program), [...byData.get(dataOf(each.program)) ?? [], each]);
  return differences.map((difference) => {
    const showing = byData.get(dataOf(difference.program));
    const cfg = showing && (showing.find((each) => each.cfg.pinned) ?? at(showing, 0)).cfg;
    return describeChange(difference, unit, cfg?.name ?? "", cfg?.pinned ?? false);
  });
}
function attributeUpdates(updates, reviewed, job) {
  const isEdited2 = (callable) => isTouchedBy(job, callable);
  const fresh = updates.filter(({ change }) => !reviewed.some((each) => each.case === change.case));
  const explained = new Set(reviewed.map(({ callable }) => callable));
  return fresh.flatMap(({ change, scenario: { steps }, key }) => {
    const getter = steps.find(
      ({ label }) => label !== void 0 && `${key}.`.startsWith(`expected.${label}.`)
    );
    const suspects = [getter, testStepOf(steps), ...steps].map((step) => step?.operation.callable);
    const culprit = suspects.find(isEdited2);
    if (!culprit || culprit === testStepOf(steps).operation.callable) return change;
    if (explained.has(culprit.qualifiedName)) return [];
    explained.add(culprit.qualifiedName);
    const { file = change.file, line = change.line } = culprit.definition ?? {};
    return {
      ...change,
      callable: culprit.qualifiedName,
      file,
      line,
      inputs: {},
      setup: void 0,
      observed: `${key} of ${change.case}`
    };
  });
}
var isTouchedBy = ({ changes }, callable) => (changes?.changes.get(callable?.id ?? "") ?? "unchanged") !== "unchanged";

// src/explore/cases/select.ts
var USUAL_CASES = 8;
var CASES_FOR_OUTCOMES = 5;
var FEWEST_CASES = 2;
var MAX_TRIES_FOR_EFFECT = 24;
async function selectCases(request) {
  const { options, subjects } = request;
  const selection = new Selection(request);
  await selection.countExisting();
  const usual = Math.min(USUAL_CASES, options.maxCases);
  const operations = [...subjects.keys()];
  for (const internal of [false, true]) {
    const group = operations.filter(({ callable }) => !!callable?.internal === internal);
    const whole = uniqueBy(group, ({ callable }) => callable);
    for (const operation of group) {
      await selection.takeFirst(operation);
      if (!whole.includes(operation)) continue;
      await selection.coverOwn(operation, "edge", options.maxCases);
      await selection.coverOwn(operation, "boundary", Math.min(2 * usual, options.maxCases));
      await selection.coverOwn(operation, "outcome", Math.min(CASES_FOR_OUTCOMES, usual));
      await selection.fillFromSeeds(operation);
    }
    await selection.coverShared(whole, "edge", options.maxCases);
    await selection.coverShared(whole, "boundary", options.maxCases);
    await selection.coverShared(whole, "repeat", usual);
    await selection.coverShared(
      whole.filter((operation) => objectArgumentsOf(operation).length === 0),
      "often",
      usual
    );
  }
  return selection.chosen;
}
var Selection = class {
  constructor(request) {
    this.request = request;
    this.checks = new CheckFinder(request.explorer, request.composer);
    this.idleBoundaries = idleBoundariesOf(request.corpus.features);
  }
  request;
  chosen = [];
  covered = /* @__PURE__ */ new Set();
  coveredByOwn = /* @__PURE__ */ new Map();
  cases = /* @__PURE__ */ new Map();
  idleBoundaries;
  checks;
  async countExisting() {
    const { explorer, existing } = this.request;
    (await explorer.run(existing, { mode: Mode.features })).forEach(
      (run2, index) => this.count(at(existing, index), run2)
    );
  }
  /** The first seed that runs is what a person would write first, unless nothing shows that it did anything. */
  async takeFirst(operation) {
    const { corpus, options, subjects, explorer, composer } = this.request;
    const [first] = corpus.of(operation);
    const tested = this.casesOf(operation).some(({ program }) => testStepOf(program).operation === operation);
    if (!first || tested || this.casesOf(operation).length >= options.maxCases) return;
    const seeds = subjects.get(operation) ?? [];
    const isSilent = !operation.result.observed && !operation.result.object && operation.arguments.every(({ observed }) => !observed);
    const others = isSilent && first.program.length > 1 ? [...seeds, ...sortedBy(corpus.of(operation), ({ weight }) => weight).map(({ program }) => program)] : [];
    for (const program of uniqueBy(others, structureOf).slice(0, MAX_TRIES_FOR_EFFECT)) {
      const showsEffect = async (candidate) => (await explorer.runOne(candidate)).outcome === "ok" && this.checks.showsEffect(candidate);
      if (!await showsEffect(program)) continue;
      const judge = async (candidates2) => {
        const verdicts = [];
        for (const candidate of candidates2)
          verdicts.push(!verdicts.includes(true) && await showsEffect(candidate));
        return verdicts;
      };
      return this.take(seeds.includes(program) ? program : await shrink(program, judge, composer));
    }
    const own = first.features.filter(
      (feature) => featureKind(feature) === "edge" && this.isOwn(feature, operation)
    );
    await this.take(first.program, seeds.includes(first.program) ? void 0 : own);
  }
  async coverOwn(operation, kind, limit) {
    const covered = () => this.coveredByOwn.get(operation.callable) ?? /* @__PURE__ */ new Set();
    const wanted = (feature) => this.isOfKind(feature, kind) && (kind === "outcome" || this.isOwn(feature, operation));
    await this.cover([operation], wanted, (feature) => covered().has(feature), limit);
  }
  async coverShared(operations, kind, limit) {
    const { map, files } = this.request;
    const wanted = (feature) => this.isOfKind(feature, kind) && files.has(map.placeOf(feature)?.file ?? "");
    await this.cover(operations, wanted, (feature) => this.covered.has(feature), limit);
  }
  /** One case cannot tell a function from a constant. Options that ask for certain data get it as it is. */
  async fillFromSeeds(operation) {
    const { options, explorer, subjects } = this.request;
    const seeds = subjects.get(operation) ?? [];
    const wantsAll = options.budget === 0 || options.density === "exhaustive";
    const wanted = wantsAll ? options.maxCases : Math.max(FEWEST_CASES, this.casesOf(operation).length + (options.profile === "random" ? 0 : 1));
    const limit = Math.min(wanted, options.maxCases);
    if (this.casesOf(operation).length >= limit) return;
    const plain2 = seeds.filter((seed) => structureOf(seed) === structureOf(at(seeds, 0))).slice(0, wantsAll ? 4 * limit : 8);
    const runs = await explorer.run(plain2, { mode: Mode.features });
    const hasResults = runs.some(({ observations }) => observations.length > 0);
    for (const [index, run2] of runs.entries()) {
      const [seed, known] = [at(plain2, index), this.casesOf(operation)];
      if (run2.outcome !== "ok" || known.length >= limit || known.some(({ program }) => dataOf(program) === dataOf(seed)))
        continue;
      const asked = wantsAll || options.profile !== "random";
      if (!asked && hasResults && known.some(({ results }) => results === resultsOf3(run2))) continue;
      this.chosen.push(seed);
      this.count(seed, run2);
    }
  }
  /** Greedy set cover. A candidate's gain only falls, so the best needs to be counted again and no other. */
  async cover(operations, wanted, isCovered, limit) {
    const worth = (specimen, gain) => {
      const known = this.casesOf(testStepOf(specimen.program).operation);
      const sharesTest = known.some(({ program }) => structureOf(program) === structureOf(specimen.program));
      return Math.sqrt(gain) / (specimen.weight + (sharesTest ? 20 : 50) + 2 * known.length);
    };
    const candidates2 = operations.flatMap(
      (operation) => this.request.corpus.of(operation).flatMap((specimen) => {
        const gain = specimen.features.filter((feature) => !isCovered(feature) && wanted(feature));
        return gain.length > 0 ? [{ operation, specimen, gain, worth: worth(specimen, gain.length) }] : [];
      })
    );
    const queue = sortedBy(candidates2.toReversed(), (candidate) => candidate.worth);
    for (let best = queue.pop(); best; best = queue.pop()) {
      const gain = best.gain.filter((feature) => !isCovered(feature));
      if (gain.length === 0 || this.casesOf(best.operation).length >= limit) continue;
      const now = worth(best.specimen, gain.length);
      if (now < best.worth && now < (queue.at(-1)?.worth ?? 0)) {
        queue.splice(queue.findLastIndex((other) => other.worth <= now) + 1, 0, {
          ...best,
          gain,
          worth: now
        });
      } else await this.take(best.specimen.program, gain);
    }
  }
  async take(original, required) {
    const { explorer, composer } = this.request;
    const judge = async (programs) => (await explorer.run(programs, { required })).map(({ outcome }) => outcome === "ok");
    const program = required ? await shrink(original, judge, composer) : original;
    const run2 = await explorer.runOne(program, { mode: Mode.features });
    if (run2.outcome !== "ok" || this.casesOf(testStepOf(program).operation).some((known) => dataOf(known.program) === dataOf(program)))
      return;
    this.chosen.push(program);
    this.count(program, run2);
  }
  count(program, run2) {
    const { callable } = testStepOf(program).operation;
    const own = this.coveredByOwn.get(callable) ?? /* @__PURE__ */ new Set();
    this.coveredByOwn.set(callable, own);
    for (const feature of run2.features ?? []) {
      own.add(feature);
      this.covered.add(feature);
    }
    appendTo(this.cases, callable, { program, results: resultsOf3(run2) });
  }
  casesOf({ callable }) {
    return this.cases.get(callable) ?? [];
  }
  isOwn(feature, { callable }) {
    const place = this.request.map.placeOf(feature);
    const own = callable?.definition;
    return !!own && place?.file === own.file && (this.request.map.ownerOf(featureAddress(feature))?.definition?.line ?? 0) === own.line;
  }
  isOfKind(feature, kind) {
    if (featureKind(feature) !== kind) return false;
    const place = kind === "boundary" ? this.request.map.placeOf(feature) : void 0;
    return !place || this.request.map.comparesOrder(place) && !this.idleBoundaries.has(feature);
  }
};
function idleBoundariesOf(features) {
  const boundaries = [...features].filter((feature) => featureKind(feature) === "boundary");
  const idle = [...groupedBy(boundaries, featureAddress).values()].flatMap((group) => {
    const atBound = group.map(boundaryOf).find(({ isEqual }) => isEqual);
    const alike = group.filter(
      (feature) => !boundaryOf(feature).isEqual && boundaryOf(feature).branch === atBound?.branch
    );
    return alike.length + 1 < group.length ? alike : [];
  });
  return new Set(idle);
}
var resultsOf3 = ({ observations }) => observations.map(({ key, text }) => `${key}=${text}`).join("\n");

// src/explore/findings/no-case.ts
function whyNoCase(operations, failures, missing) {
  const examples = operations.flatMap(
    (operation) => failures.of(operation).flatMap((kind) => kind.slice(0, 1))
  );
  const ownEndings = examples.filter(({ program, run: run2 }) => run2.step === testIndexOf(program));
  const telling = ownEndings.length > 0 ? ownEndings : examples;
  const undefinedSymbol = telling.find(({ run: run2 }) => missing.some(({ name: name2 }) => name2 === run2.rejectedKey));
  if (undefinedSymbol) {
    return {
      reason: "undefined_symbol",
      detail: `It reaches ${undefinedSymbol.run.rejectedKey}, which nothing defines.`,
      fix: "In .askeleton/config.yml: coverage-mode: aggressive"
    };
  }
  const blocked = telling.find(({ run: run2 }) => run2.outcome === "blocked");
  if (blocked) return { reason: "blocked_by_guard", detail: `It would ${blocked.run.detail}.` };
  const example = examples.find(({ program, run: run2 }) => run2.step >= testIndexOf(program)) ?? examples[0];
  const culprit = example && example.run.step < testIndexOf(example.program) ? example.program[example.run.step]?.operation.name : void 0;
  const subject = culprit ? `${culprit}, which prepares it,` : "it";
  return {
    reason: "no_valid_case",
    detail: example ? `With the inputs tried, ${subject} mostly ${endingOf(example.run)}.` : "No input gave the same result in every run.",
    fix: "Give it valid arguments in .askeleton/type_factories.json, or raise --budget."
  };
}

// src/generate/new-cases.ts
function writeCases(programs, draft, session) {
  const { explorer, composer } = session;
  const known = new Set(runnable(draft.cases(), session).map(dataOf));
  const usable = draft.allScenarios().filter(({ steps }) => explorer.canRun(steps));
  return new ScenarioWriter(explorer, composer, usable, draft.scenarioNames()).write(
    programs.filter((program) => !known.has(dataOf(program)))
  );
}
async function addDrivenCases({ draft, fixture }, session, driven) {
  for (const [driver, group] of groupedBy(driven, (each) => each.driver)) {
    const cases = await writeCases(
      group.map(({ program }) => program),
      draft,
      session
    );
    const origin = { key: DRIVER_KEY, text: quote(toUtf8(driver)) };
    draft.add(
      cases.map((each) => ({ ...each, inputs: [origin, ...each.inputs] })),
      fixture.types.options.oracleMode,
      true
    );
  }
}
async function addCases(work, session, exploration, distinguishing) {
  const { draft, subjects, job } = work;
  const { options } = session.fixture.types;
  const renewed = subjects.renewed.flatMap((callable) => operationsOf2(session.plan, callable));
  const existing = runnable(draft.cases(), session);
  const selected = await selectCases({
    ...session,
    corpus: exploration.corpus,
    options,
    subjects: new Map(renewed.map((operation) => [operation, exploration.seeds.get(operation) ?? []])),
    existing,
    files: new Set(job.target.owns)
  });
  work.run.log.debug(`${job.target.file}: chose ${selected.length} cases`);
  const programs = uniqueBy(
    [...selected, ...distinguishing.filter((program) => renewed.includes(testStepOf(program).operation))],
    dataOf
  );
  draft.add(await writeCases(programs, draft, session), options.oracleMode, true);
  for (const callable of subjects.renewed)
    draft.section(callable).fingerprint = subjects.fingerprintOf(callable);
  for (const callable of subjects.searched) {
    const operations = operationsOf2(session.plan, callable);
    if (operations.length === 0) continue;
    const wasEmptied = !subjects.renewed.includes(callable) && operations.some((operation) => exploration.corpus.of(operation).length > 0);
    draft.skips.set(
      callable.id,
      wasEmptied ? EMPTIED : whyNoCase(operations, exploration.failures, session.explorer.program.missing)
    );
  }
}

// src/generate/replay.ts
async function replayCases(cases, draft, session, onDropped) {
  const changes = [];
  const { oracleMode } = session.fixture.types.options;
  const { unit } = session.plan;
  for (const unfit of cases.filter(({ program }) => !program)) {
    onDropped(unfit, "Its inputs no longer fit the types of the parameters.");
    draft.rewrite(unfit, void 0);
  }
  for (const [scenario, group] of groupedBy(
    cases.filter(({ program }) => program),
    (each) => each.scenario
  )) {
    const programs = group.map(({ program }) => program);
    const recordings = await record(session.explorer, scenario, programs, unit);
    for (const [index, each] of group.entries()) {
      const recording = at(recordings, index);
      const { entries, name: name2 } = each.cfg;
      const old = entries.filter(isResult);
      const report = (key, before, after) => {
        const observed = key.replace(/^expected\.?/, "") || "result";
        const difference = { program: callsOf2(at(programs, index)), observed, before, after };
        changes.push({ change: describeChange(difference, unit, name2, false), scenario, key });
      };
      if ("failure" in recording) {
        draft.rewrite(each, void 0);
        const { failure } = recording;
        const inCall = programs[index]?.[failure.step]?.role === "test" && failure.outcome !== "leak" && failure.outcome !== "invalid";
        if (inCall) report("expected", outcomeOf(old), crashOf(failure));
        else onDropped(each, `Its scenario now ${endingOf(failure)}.`);
        continue;
      }
      const textOf = (key) => recording.results.find((entry) => entry.key === key)?.text;
      const differing = old.find(({ key, text }) => !isSameResult(text, textOf(key) ?? text));
      const throwsNow = old.length > 0 && outcomeOf(old).startsWith("throws ") !== outcomeOf(recording.results).startsWith("throws ");
      if (throwsNow) report("expected", outcomeOf(old), outcomeOf(recording.results));
      else if (differing) report(differing.key, differing.text, textOf(differing.key) ?? "");
      if (throwsNow || differing || old.some(({ key }) => textOf(key) === void 0)) {
        const inputs2 = entries.filter((entry) => !isResult(entry) && entry.key !== "case.smoke");
        draft.rewrite(each, entriesFor(inputs2, recording.results, oracleMode));
      }
    }
  }
  return changes;
}
function outcomeOf(results) {
  const textOf = (key) => results.find((entry) => entry.key === key)?.text;
  const thrown = textOf("expected.throws");
  return thrown ? `throws ${thrown}` : textOf("expected") ?? "";
}

// src/generate/cases.ts
async function findCases(work) {
  const { run: run2, job, draft, subjects } = work;
  const touched = draft.allScenarios().filter(touchedIn(work));
  if (subjects.searched.length + touched.length === 0) return;
  const opening = openSession({
    project: run2.project,
    fixture: work.fixture,
    hooksFolder: join25(run2.store.folder, job.target.folder),
    callables: subjects.searched,
    extraOperations: touched.flatMap(({ steps }) => steps.map(({ operation }) => operation.id)),
    log: run2.log
  });
  const exploringBase = exploreBase(job, subjects.searched, work.fixture, run2);
  exploringBase.catch(() => void 0);
  const session = await opening;
  try {
    if ("explorer" in session) await findCasesWith(session, work, exploringBase);
    else subjects.searched.forEach(({ id }) => draft.skips.set(id, session.failure));
  } finally {
    if ("explorer" in session) session.explorer.close();
    (await exploringBase.catch(() => void 0))?.session.explorer.close();
  }
}
function touchedIn({ job, draft, subjects }) {
  const searched = new Set(subjects.searched.map(({ id }) => id));
  return ({ name: name2, steps }) => draft.trimmed.has(name2) || steps.some(
    ({ operation: { callable }, role }) => callable && (role === "test" ? searched.has(callable.id) : isTouchedBy(job, callable))
  );
}
async function findCasesWith(session, work, exploringBase) {
  const { run: run2, job, draft, subjects, result } = work;
  const note = (text) => run2.log.debug(`${job.target.file}: ${text}`);
  work.plan = session.plan;
  work.fixture = session.fixture;
  draft.resolve(session.plan);
  note(`built an explorer with ${session.explorer.program.operations.length} thunks`);
  const committed = committedCases(work);
  const { exploration, driven } = await search2(session, work, committed);
  note(`searched ${exploration.sequences} sequences`);
  const base = await exploringBase;
  const review = base && await reviewBehavior(work, { session, exploration }, base, committed);
  if (review) note(`compared ${sumOf(review.inputsCompared.values(), Number)} inputs`);
  const differences = review?.differences ?? [];
  result.warnings.push(...review?.warnings ?? []);
  work.inputsCompared = review?.inputsCompared ?? /* @__PURE__ */ new Map();
  const restarted = subjects.renewed.filter((callable) => subjects.startsOver(callable));
  const updates = await updateRecordedCases(session, work);
  for (const callable of restarted) removeRecordedCases(draft.section(callable));
  await addDrivenCases(work, session, driven);
  await addCases(
    work,
    session,
    exploration,
    differences.map(({ program }) => program)
  );
  const reviewed = describeDifferences(differences, [...draft.cases(), ...committed], session.plan.unit);
  result.behavior_changes.push(...reviewed, ...attributeUpdates(updates, reviewed, job));
  const newlyCrashing = differences.filter(({ after }) => after.startsWith("crashes")).map(({ program }) => testStepOf(program).operation.callable);
  const operations = subjects.searched.filter((callable) => subjects.wanted.has(callable) || newlyCrashing.includes(callable)).flatMap((callable) => operationsOf2(session.plan, callable));
  const crashes = await judgeCrashes(operations, exploration.failures, { ...session, ...run2 });
  result.findings.push(...crashes.findings);
  result.broken_preconditions.push(...crashes.brokenPreconditions);
}
async function search2(session, { run: run2, job, subjects, result }, committed) {
  const driven = await drivenPrograms({
    ...run2,
    session,
    callables: subjects.searched.filter((callable) => subjects.wanted.has(callable)),
    existing: runnable(
      committed.filter(({ cfg }) => cfg.pinned || isDriven(cfg)),
      session
    )
  });
  const seeds = [
    ...runnable(
      committed.filter(({ isSeed }) => isSeed),
      session
    ),
    ...driven.map(({ program }) => program)
  ];
  const exploration = await explore(session, subjects.searched, seeds, focusOf(job, run2, "head"));
  if (exploration.timedOut) {
    result.warnings.push(
      `The search of ${job.target.file} reached --time-limit, so another run may choose other cases.`
    );
  }
  return { exploration, driven };
}
function updateRecordedCases(session, work) {
  const { run: run2, job, draft, result } = work;
  const isTouched = touchedIn(work);
  const recorded = draft.cases().filter(
    ({ cfg, scenario }) => !cfg.pinned && isTouched(scenario) && session.explorer.canRun(scenario.steps)
  );
  const file = `${run2.store.shownAs}/${cfgPathOf(job.target)}`;
  return replayCases(recorded, draft, session, ({ callable, cfg }, message) => {
    const { name: name2, line } = cfg;
    result.dropped_tests.push({
      callable: callable.qualifiedName,
      case: name2,
      file,
      line,
      pinned: false,
      message
    });
  });
}
function committedCases({ run: run2, job, draft, plan, successors, subjects }) {
  const sheet = run2.committed.readSheet(
    job.changes?.baseTarget && !run2.committed.has(job.target.folder) ? job.changes.baseTarget : job.target
  );
  if (!("sections" in sheet)) return [];
  const committed = new Draft(sheet, draft.owned, successors);
  committed.resolve(plan);
  const searched = new Set(subjects.searched.map(({ id }) => id));
  const own = committed.cases().filter(({ callable }) => searched.has(callable.id));
  return own.map((each) => {
    const { cfg, callable } = each;
    const isOutdated = !subjects.startsOver(callable) && subjects.isStale(callable, committed.sectionOf(callable.id)?.fingerprint);
    return { ...each, isSeed: cfg.pinned || isDriven(cfg) || isOutdated };
  });
}

// src/generate/hooks.ts
function hooksFileFor({ target, changes }, isAskedFor, run2) {
  const { store, renderer } = run2;
  const isC = run2.framework === "c";
  const extensions = isC ? ["h", "hpp"] : ["hpp", "h"];
  const pathOf2 = ({ folder, stem }, extension2) => `${folder}/${stem}_hooks.${extension2}`;
  const extensionIn = (holder) => extensions.find((each) => store.has(pathOf2(holder, each)));
  if (!extensionIn(target)) {
    const earlier = changes?.baseTarget;
    const extension2 = earlier && extensionIn(earlier);
    const carried = extension2 && store.read(pathOf2(earlier, extension2));
    if (carried) store.write(/* @__PURE__ */ new Map([[pathOf2(target, extension2), carried]]));
    else if (isAskedFor) {
      const text = renderer.render("hooks/hooks", { target: { file: target.file, stem: target.stem }, isC });
      store.write(/* @__PURE__ */ new Map([[pathOf2(target, extensions[0]), text]]));
    }
  }
  const extension = extensionIn(target);
  return extension && `${target.stem}_hooks.${extension}`;
}

// src/generate/items.ts
var MAX_NAMED_CALLERS = 5;
function itemsOf2(work, counts, failure) {
  const { draft, subjects } = work;
  const cases = groupedBy(failure ? [] : draft.cases().filter(counts), ({ callable }) => callable.id);
  const casesOf = (callables) => callables.flatMap(({ id }) => cases.get(id) ?? []);
  return [...groupedBy(subjects.listed, ({ id, template }) => template?.pattern ?? id).values()].map(
    (instances) => {
      const callable = instances.find(({ id }) => cases.has(id)) ?? at(instances, 0);
      const own = casesOf(instances);
      const item = {
        ...itemFor(callable, work.job.target.stem),
        change: subjects.changeOf(callable),
        inputs_compared: work.inputsCompared.get(callable.id)
      };
      if (own.length > 0) {
        const smoke = own.filter(({ cfg }) => cfg.entries.some(({ key }) => key === "case.smoke"));
        const added = own.filter(({ cfg }) => draft.added.has(cfg.name));
        return {
          ...item,
          status: "generated",
          test_cases: own.length,
          added_cases: added.length,
          smoke_cases: smoke.length
        };
      }
      const callers = unique(
        subjects.callersOf(callable).filter(({ id }) => cases.has(id)).map(({ qualifiedName }) => qualifiedName)
      );
      const reached = callers.length > 0 ? { reached_through: callers.slice(0, MAX_NAMED_CALLERS) } : {};
      return { ...item, status: "skipped", ...skipOf(work, callable, failure), ...reached };
    }
  );
}
function itemFor(callable, stem) {
  const { kind, name: name2, qualifiedName, definition, owner, signature } = callable;
  return {
    id: callable.id,
    kind,
    name: name2,
    qualified_name: qualifiedName,
    file: definition?.file ?? "",
    line: definition?.line ?? 0,
    end_line: definition?.endLine ?? 0,
    column: definition?.column ?? 0,
    target: owner ? simpleName(owner) : stem,
    is_class: owner !== void 0,
    signature,
    exported: callable.access === "public" && !isFileLocal(callable)
  };
}
function skipOf({ subjects, plan, draft }, callable, failure) {
  const planned = plan.subjects.get(callable.id);
  const known = subjects.leftOut(callable) ?? (planned && isSkip(planned) ? planned : void 0);
  if (!subjects.wanted.has(callable)) {
    const consequence = known ? `and it was not compared: ${known.detail}` : "so it was only compared.";
    return { reason: "not_changed", detail: `Its own code did not change, ${consequence}` };
  }
  if (known) return known;
  const pinned = draft.cases().filter((each) => each.callable.id === callable.id);
  if (!failure && pinned.length > 0)
    return {
      reason: "failed_verification",
      detail: "Its cases are pinned, and each fails or is switched off."
    };
  return failure ?? draft.skips.get(callable.id) ?? {
    reason: "no_valid_case",
    detail: "No call of it could be put together."
  };
}

// src/generate/misfits.ts
import { join as join26 } from "node:path";

// src/generate/verification.ts
var MAX_ROUNDS = 8;
var NO_LINK = { sources: [], libraries: [], missing: [] };
function buildOf({ run: run2, job, plan, fixture }, test, link2) {
  const { testFile, bridgeFile, codeIn } = test;
  const command = commandWithoutMain(
    run2.project,
    job.target.file,
    plan.unit.definesMain && codeIn === "source"
  );
  const onMissingSymbol = fixture.types.options.coverageMode === "aggressive" ? "return-zero" : "fail";
  return { target: job.target, command, testFile, bridgeFile, codeIn, link: link2, onMissingSymbol };
}
function filesOf({ run: run2, job, draft }, test, build2) {
  return new Map([
    ...test.files,
    ...targetBuildFiles(run2, build2),
    [cfgPathOf(job.target), printSheet(draft.sheet, job.target.file)]
  ]);
}
async function verifyTarget(work) {
  const { run: run2, job, draft } = work;
  let problem = "";
  for (let round = 0; round < MAX_ROUNDS; round++) {
    draft.removeEmptyScenarios();
    if (draft.allScenarios().length === 0) return void 0;
    const test = renderTestFiles(draft.allScenarios(), work.fixture, run2.framework);
    run2.stage.write(
      new Map([
        ...test.files,
        ...hooksOf(work),
        [cfgPathOf(job.target), printSheet(draft.sheet, job.target.file)]
      ])
    );
    const compiled2 = await run2.verifier.compile(buildOf(work, test, NO_LINK));
    if ("errors" in compiled2) {
      problem = describeError(placedInSuite(compiled2.errors[0], work), run2.project.root);
      if (dropUncompilable(work, test, compiled2.errors) || widenReach(work)) continue;
      break;
    }
    const { file } = run2.project.commandFor(job.target.file);
    const link2 = await planLink(run2.project, compiled2.objects, {
      own: [file],
      // The explorer has compiled the other sources with these flags already.
      extraFlags: await explorerFlags(run2.project),
      runtimePrefix: SUPPLIED_BY_RUNTIME
    });
    const build2 = buildOf(work, test, link2);
    const outcome = await run2.verifier.run(build2);
    if ("error" in outcome) return { reason: "failed_verification", detail: outcome.error };
    const failed = outcome.cases.filter(({ status }) => status === "failed");
    problem = failed[0]?.message ?? "";
    if (dropFailed(work, failed, round === 0)) continue;
    const files = filesOf(work, test, build2);
    work.result.failing_tests.push(
      ...failed.map((failure) => describeFailure(work, failure.name, failure.message))
    );
    return {
      files,
      build: build2,
      passed: new Set(outcome.cases.filter(({ status }) => status === "passed").map(({ name: name2 }) => name2))
    };
  }
  return { reason: "test_does_not_compile", detail: problem };
}
function hooksOf({ run: run2, job, fixture }) {
  const path = `${job.target.folder}/${fixture.hooks}`;
  const content = fixture.hooks && run2.store.read(path);
  return new Map(content ? [[path, content]] : []);
}
function widenReach(work) {
  if (work.fixture.reach !== "headers") return false;
  work.fixture = { ...work.fixture, reach: work.plan.unit.language === "c" ? "declarations" : "source" };
  return true;
}
function scenarioBlamedFor(error, test) {
  const place = [error, ...error.context].find(({ file }) => file.endsWith(`/${test.testFile}`));
  return place && test.scenarioAt(place.line);
}
function placedInSuite(error, { run: run2, fixture }) {
  if (!error?.file.endsWith(`/${fixture.hooks}`)) return error;
  return { ...error, file: rebase(error.file, run2.stage.folder, run2.outDir) };
}
function dropUncompilable(work, test, errors) {
  const { draft, run: run2 } = work;
  const nameOf5 = (error) => scenarioBlamedFor(error, test);
  if (errors.some((error, index) => index === 0 && !nameOf5(error))) return false;
  const cases = draft.cases();
  for (const [name2, { message }] of new Map(errors.toReversed().map((error) => [nameOf5(error), error]))) {
    run2.log.debug(`${work.job.target.file}: ${name2} does not compile: ${message}`);
    for (const { cfg, callable } of cases.filter(({ scenario }) => scenario.name === name2)) {
      work.result.dropped_tests.push(describeFailure(work, cfg.name, `It does not compile: ${message}`));
      draft.skips.set(callable.id, { reason: "test_does_not_compile", detail: message });
      draft.added.delete(cfg.name);
    }
    if (name2) draft.retire(name2, `its test does not compile: ${message}`);
  }
  return true;
}
function dropFailed(work, failed, mayTrim) {
  const { draft } = work;
  const cases = new Map(draft.cases().map((each) => [each.cfg.name, each]));
  let changed = false;
  for (const { name: name2, message, mismatches, crashed } of failed) {
    const each = cases.get(name2);
    if (!each || each.cfg.pinned && (each.program || work.subjects.changeOf(each.callable) !== "changed" || !changedSignature(work, each)))
      continue;
    changed = true;
    if (each.cfg.pinned) {
      draft.disable(each, `its inputs no longer fit ${each.callable.signature}.`);
      continue;
    }
    const kept = each.cfg.entries.filter(({ key }) => !mismatches.some((mismatch) => mismatch.key === key));
    const isTrimmable = mayTrim && draft.added.has(name2) && !crashed && !mismatches.some(({ key }) => key === "expected.throws") && kept.length < each.cfg.entries.length;
    work.run.log.debug(message);
    if (!isTrimmable) {
      work.result.dropped_tests.push(describeFailure(work, name2, message));
      draft.skips.set(each.callable.id, {
        reason: "failed_verification",
        detail: message.split("\n").slice(0, 6).join("\n")
      });
    }
    draft.rewrite(
      each,
      isTrimmable ? entriesFor(
        kept.filter((entry) => !isResult(entry)),
        kept.filter(isResult),
        "explicit"
      ) : void 0
    );
  }
  return changed;
}
function changedSignature({ job }, { callable }) {
  const id = job.changes?.counterparts.get(callable.id) ?? callable.id;
  const before = job.changes?.baseUnit?.callables.find((each) => each.id === id);
  return before !== void 0 && before.signature !== callable.signature;
}
function describeFailure({ run: run2, job, draft }, name2, message) {
  const text = printSheet(draft.sheet, job.target.file).toString("latin1").replaceAll("\0", "");
  const section = draft.sheet.sections.find(
    ({ scenarios }) => scenarios.some(({ blocks }) => blocks.some((block2) => "name" in block2 && block2.name === name2))
  );
  return {
    callable: draft.owned.find(({ id }) => id === section?.callable)?.qualifiedName ?? "",
    case: name2,
    file: `${run2.store.shownAs}/${cfgPathOf(job.target)}`,
    line: text.split("\n").findIndex((line) => line.replace(/\s/g, "").startsWith(`${name2}:`)) + 1,
    pinned: allCasesOf(draft.sheet).find((each) => each.name === name2)?.pinned ?? false,
    message
  };
}

// src/generate/misfits.ts
var MAX_ROUNDS2 = 6;
var isGuess = ({ steps }) => steps.some(({ operation }) => operation.callable?.template?.guessed);
async function dropMisfits({ run: run2, job, draft, fixture }) {
  const { project } = run2;
  for (let round = 0; round < MAX_ROUNDS2; round++) {
    const added = draft.cases().filter(({ cfg }) => draft.added.has(cfg.name));
    const guesses = [...new Set(added.map(({ scenario }) => scenario))].filter(isGuess);
    if (guesses.length === 0) return;
    const test = renderTestFiles(guesses, fixture, run2.framework);
    const trial = new SuiteStore(scratchFolder("trial"), "");
    trial.write(test.files);
    const { stderr } = await runCompiler(project.toolchain, "c++", [
      ...testFlags(project.commandFor(job.target.file)),
      ...[project.root, assetPath("templates", "runtime"), join26(run2.store.folder, job.target.folder)].map(
        (folder) => `-iquote${folder}`
      ),
      "-w",
      "-fsyntax-only",
      join26(trial.folder, job.target.folder, test.testFile)
    ]);
    const causes = new Map(
      parseErrors(stderr).map((error) => [scenarioBlamedFor(error, test), error.message])
    );
    const misfits = guesses.filter(({ name: name2 }) => causes.has(name2));
    if (misfits.length === 0) return;
    for (const { name: name2, steps } of misfits) {
      const { callable } = testStepOf(steps).operation;
      if (callable) draft.skips.set(callable.id, rejectedInstance(callable, causes.get(name2) ?? ""));
    }
    for (const each of added.filter(({ scenario }) => misfits.includes(scenario)))
      draft.rewrite(each, void 0);
    draft.removeEmptyScenarios();
  }
}

// src/generate/link-guess.ts
import { basename as basename15, join as join27 } from "node:path";
var guessers = /* @__PURE__ */ new Map();
function guessLink(project, options, unit, tested) {
  return memoised(guessers, project, () => new LinkGuesser(project, options)).guess(unit, tested);
}
var LinkGuesser = class {
  constructor(project, options) {
    this.project = project;
    this.options = options;
    this.search = new DefinerSearch(project);
    this.sourcesByStem = groupedBy(project.sources, stemOf);
  }
  project;
  options;
  search;
  sourcesByStem;
  programs = /* @__PURE__ */ new Map();
  /** Undefined for a source that cannot be linked into a test. */
  needs = /* @__PURE__ */ new Map();
  async guess(unit, tested) {
    const { project } = this;
    if (isSource(unit.file)) await this.needsOf(unit.file);
    const reached = new Set(this.neededBy(unit, tested));
    const linked2 = [];
    for (const file of reached) {
      const needs = file === unit.file ? void 0 : await this.needsOf(file);
      if (needs) linked2.push(file);
      for (const other of needs ?? []) reached.add(other);
    }
    return {
      sources: linked2.sort().map((file) => project.commandFor(file)),
      libraries: unique([...project.libraries, "-lm"]),
      missing: []
    };
  }
  needsOf(file) {
    return memoised(this.needs, file, async () => {
      if (this.isProgram(file)) return void 0;
      const unit = await analyzeUnit(this.project, file, this.options.casesFor(file));
      if (!("callables" in unit) || unit.definesMain) return void 0;
      const needs = this.neededBy(unit, []);
      for (const other of needs) this.needsOf(other).catch(() => void 0);
      return needs;
    });
  }
  neededBy({ file, files, callables }, tested) {
    const { root } = this.project;
    const called = /* @__PURE__ */ new Set([
      ...tested,
      ...callables.flatMap(({ definition }) => definition?.facts.calls ?? [])
    ]);
    const isElsewhere = ({ id, definition }) => !definition && called.has(id);
    const definers = unique(callables.filter(isElsewhere).map(({ qualifiedName }) => qualifiedName)).flatMap((name2) => this.search.likely(name2, join27(root, file)).slice(0, 1)).map((path) => relativeTo(root, path));
    const partners = files.flatMap((header) => this.partnerOf(header) ?? []);
    return unique([...definers, ...partners]).filter((other) => !files.includes(other));
  }
  partnerOf(header) {
    const namesakes = this.sourcesByStem.get(stemOf(header))?.filter((file) => !this.isProgram(file));
    return nearest(header, namesakes ?? []);
  }
  isProgram(file) {
    return memoised(
      this.programs,
      file,
      () => plainlyDefinesMain(readTextOrNothing(join27(this.project.root, file)))
    );
  }
};
var stemOf = (file) => withoutExtension(basename15(file));

// src/generate/scaffold.ts
function scaffold({ draft, subjects, plan, fixture, run: run2 }) {
  const { options, strategies } = fixture.types;
  const composer = new Composer(plan, () => true, strategies.defaults);
  if (run2.options.force)
    for (const callable of subjects.renewed) removeRecordedCases(draft.section(callable));
  const names = draft.scenarioNames();
  const lacking = subjects.renewed.filter(({ id }) => !draft.sectionOf(id)?.scenarios.length);
  const tried = lacking.filter((callable) => !run2.options.force && subjects.wasRunAsItIs(callable));
  for (const { id } of tried) draft.skips.set(id, EMPTIED);
  const bare2 = lacking.filter((callable) => !tried.includes(callable));
  const cases = bare2.flatMap((callable) => {
    draft.section(callable).fingerprint = "";
    return operationsOf2(plan, callable).slice(0, 1).flatMap((operation) => scaffoldCases(operation, composer, options, strategies.defaults, names));
  });
  draft.add(cases, options.oracleMode, false);
}
async function scaffoldFiles(work) {
  const scenarios = work.draft.allScenarios();
  if (scenarios.length === 0) return void 0;
  const test = renderTestFiles(scenarios, work.fixture, work.run.framework);
  const called = scenarios.flatMap(
    ({ steps }) => steps.flatMap(({ operation }) => operation.callable?.id ?? [])
  );
  const link2 = await guessLink(work.run.project, work.run.options, work.plan.unit, called);
  return filesOf(work, test, buildOf(work, test, link2));
}

// src/generate/texts.ts
function withTextsNamed(change, { plan, fixture }) {
  const callable = plan.unit.callables.find(
    ({ qualifiedName, definition }) => qualifiedName === change.callable && definition?.line === change.line
  );
  const [operation] = callable ? operationsOf2(plan, callable) : [];
  if (!operation) return change;
  const shapeFor = (type) => {
    const shape = type && shapeOf(type, fixture.types);
    return shape && !isSkip(shape) ? shape : void 0;
  };
  const isText2 = (key) => {
    const [root, ...members] = key.split(".");
    const argument = operation.arguments.find(({ name: name2 }) => name2 === root);
    const getter = plan.unit.callables.find(({ name: name2 }) => name2 === (members.at(-1) ?? root));
    const shape = root === "result" ? shapeFor(operation.result.type) : argument?.shape ?? shapeFor(argument?.type);
    return (members.reduce(memberOf, shape) ?? shapeFor(getter?.returns))?.kind === "text";
  };
  const isPrinted = (key) => ["output", "stdout", "stderr", "what"].includes(key);
  const strings = [...Object.keys(change.inputs), change.observed].filter(
    (key) => isPrinted(key) || isText2(key)
  );
  return strings.length > 0 ? { ...change, strings } : change;
}
function memberOf(shape, name2) {
  if (shape?.kind === "optional")
    return shape.pointer ? memberOf(shape.of, name2) : name2 === "value" ? shape.of : void 0;
  return shape?.kind === "fields" ? shape.fields.find((field) => field.name === name2)?.shape : void 0;
}

// src/generate/target.ts
async function generateTarget(job, run2) {
  const result = await resultOf(job, run2);
  forgetUnit(run2.project, job.target.file, run2.options.casesFor(job.target.file));
  return result;
}
async function resultOf(job, run2) {
  const { target } = job;
  const { project, options, store } = run2;
  const result = emptyResult();
  const cases = options.casesFor(target.file);
  const analyzed = job.changes?.unit ?? await analyzeUnit(project, target.file, cases);
  if (!("callables" in analyzed)) return { ...result, errors: [analyzed] };
  const unit = withCppNames(analyzed);
  const owned = ownedBy(target, unit);
  const stored = storedAs(job, store);
  const read = store.readSheet(stored);
  if (!owned.some(job.inScope) && !store.has(cfgPathOf(stored))) return result;
  const sheet = "sections" in read ? read : sheetOf(emptyDocument());
  const printedBefore = printSheet(sheet, target.file);
  await nextTurn();
  const types = new TypeContext(unit, cases, options.strategies);
  const plan = planUnit(types);
  const successors = successorsOf(sheet, owned, job);
  const draft = new Draft(sheet, owned, successors);
  draft.resolve(plan);
  const hooks = hooksFileFor(
    job,
    options.output.hooks && owned.some(job.inScope) && !unsupportedBy(run2.framework, unit),
    run2
  );
  const fixture = {
    target,
    types,
    renderer: run2.renderer,
    reach: await chooseReach(project, analyzed),
    hooks
  };
  const subjects = new Subjects(job, plan, draft, { ...options, cases });
  const work = {
    run: run2,
    job,
    draft,
    subjects,
    plan,
    fixture,
    result,
    successors,
    inputsCompared: /* @__PURE__ */ new Map()
  };
  if (!("sections" in read)) {
    const detail = `${read.file}:${read.line}: ${read.message}`;
    return giveUp(work, { reason: "unreadable_cfg", detail, fix: "Correct that line." }, read);
  }
  const [foreign] = store.foreignFiles(target);
  if (foreign) {
    const file = `${store.shownAs}/${foreign}`;
    const detail = `The tests of ${target.file} would overwrite ${file}, which askeleton did not write.`;
    const fix = "Move that file away, or give the suite an --out-dir of its own.";
    return giveUp(
      work,
      { reason: "folder_in_use", detail, fix },
      { file, line: 1, column: 1, message: `${detail} ${fix}` }
    );
  }
  const unsupported = unsupportedBy(run2.framework, unit, hooks);
  if (unsupported) return { ...result, items: itemsOf2(work, () => false, unsupported) };
  const count = subjects.listed.length;
  run2.log.progress(`${target.file}: ${count} ${count === 1 ? "callable" : "callables"}`);
  const outcome = options.run ? await recordAndVerify(work) : await writeOnly(work);
  if (isSkip(outcome)) return giveUp(work, outcome);
  const files = new Map([...outcome.kept, ...outcome.files ?? filesWithoutTests(sheet, job)]);
  const original = store.read(cfgPathOf(target));
  if (original && files.has(cfgPathOf(target)) && printSheet(sheet, target.file).equals(printedBefore))
    files.set(cfgPathOf(target), original);
  const items = itemsOf2(work, ({ cfg }) => outcome.passed?.has(cfg.name) ?? cfg.enabled);
  const unbuilt = !outcome.files && items.find(({ reason }) => reason === "test_does_not_compile");
  if (unbuilt) result.errors.push(errorFor(target, unbuilt.detail ?? ""));
  const changes = result.behavior_changes.map((change) => withTextsNamed(change, work));
  return { ...result, behavior_changes: changes, items, files, removed: draft.removed };
}
function storedAs({ target, changes }, store) {
  return changes?.baseTarget && !store.read(cfgPathOf(target)) ? changes.baseTarget : target;
}
async function writeOnly(work) {
  scaffold(work);
  await dropMisfits(work);
  const { kept } = adoptLegacyCases(work);
  return { kept, files: await scaffoldFiles(work) };
}
async function recordAndVerify(work) {
  const { run: run2, job, draft, result } = work;
  try {
    await findCases(work);
  } catch (error) {
    if (!(error instanceof ExplorerStopped)) throw error;
    return {
      reason: "no_valid_case",
      detail: `The program that calls ${job.target.file} stopped: ${error.message}`
    };
  }
  const adoption = adoptLegacyCases(work);
  const count = draft.cases().length;
  if (count > 0) run2.log.progress(`${job.target.file}: verifying ${count} ${count === 1 ? "case" : "cases"}`);
  let verified = await verifyTarget(work);
  if (switchOffFailing(adoption, work)) verified = await verifyTarget(work);
  if (!verified) return { kept: adoption.kept, passed: /* @__PURE__ */ new Set() };
  if (isSkip(verified)) return verified;
  result.build = verified.build;
  const fuzz = run2.options.output.fuzz || fuzzesWhatIsGone(run2.store, job.target, draft.owned) ? await fuzzTargets(work, verified) : [];
  return { kept: adoption.kept, files: new Map([...verified.files, ...fuzz]), passed: verified.passed };
}
function giveUp(work, failure, error = errorFor(work.job.target, failure.detail)) {
  const { result } = work;
  return { ...result, errors: [...result.errors, error], items: itemsOf2(work, () => false, failure) };
}
function errorFor({ file }, detail) {
  const [, path = file, line = 1, column = 1, cause = detail] = /^([^\s:][^\n:]*):(\d+):(\d+): (?:error: )?(.*)$/s.exec(detail) ?? [];
  return {
    file: path,
    line: Number(line),
    column: Number(column),
    message: `The tests of ${file} cannot be built or run: ${cause}`
  };
}
function fuzzTargets({ run: run2, plan, fixture, draft }, { build: build2, passed }) {
  const cases = draft.cases().flatMap(({ cfg: { name: name2 }, program }) => program && passed.has(name2) ? [{ name: name2, program }] : []);
  return fuzzFiles({ context: run2, build: build2, plan, fixture, cases });
}
function filesWithoutTests(sheet, { target }) {
  const holdsEdits = sheet.head.length > 0 || sheet.sections.some(({ blocks }) => blocks.length > 0);
  return new Map(holdsEdits ? [[cfgPathOf(target), printSheet(sheet, target.file)]] : []);
}
function successorsOf(sheet, owned, { changes }) {
  const successors = new Map([...changes?.counterparts ?? []].map(([now, then]) => [then, now]));
  const [ids, stored] = [
    new Set(owned.map(({ id }) => id)),
    new Set(sheet.sections.map(({ callable }) => callable))
  ];
  for (const id of [...stored].filter((each) => !ids.has(each) && !successors.has(each))) {
    const namesakes = owned.filter(
      (callable) => !stored.has(callable.id) && callable.access === "public" && id.startsWith(`${callable.qualifiedName}(`)
    );
    if (namesakes.length === 1 && namesakes[0]) successors.set(id, namesakes[0].id);
  }
  return successors;
}

// src/generate/orphans.ts
function findOrphans({ store, project }, isConcerned, { jobs, done }) {
  return store.targets().filter(({ file }) => isConcerned(file) && !existsSync14(join28(project.root, file))).flatMap((target) => {
    const heir = jobs.find((job) => storedAs(job, store).folder === target.folder)?.target;
    if (!heir) return retired(target, store);
    const hasMoved = done.includes(heir) && heir.folder !== target.folder;
    return hasMoved ? [{ target, files: /* @__PURE__ */ new Map(), removed: [], heir }] : [];
  });
}
function retired(target, store) {
  const sheet = store.readSheet(target);
  if (!("sections" in sheet)) return [];
  const removed = sheet.sections.filter(({ scenarios }) => scenarios.length > 0).map(({ callable }) => callable);
  for (const section of sheet.sections)
    retireSection(sheet, section, `Switched off by askeleton: ${target.file} is gone.`);
  return [{ target, files: filesWithoutTests(sheet, { target }), removed }];
}

// src/generate/preparation.ts
function compileAhead(toolchain, framework) {
  aheadOfNeed(async () => {
    await explorerLinkArguments(toolchain);
    if (await isInstalled(toolchain, framework))
      await Promise.all([compileRuntime(toolchain, framework), coverageFlagsOf(toolchain)]);
  });
}
async function requireMeansToRun(toolchain, framework, install) {
  await instrumentationFor(toolchain);
  if (await isInstalled(toolchain, framework)) return;
  await install?.(framework);
  if (await isInstalled(toolchain, framework)) return;
  throw new UserError(
    `The test framework ${framework} is not installed.`,
    `Install it with: sudo ${installCommand(framework).join(" ")}`
  );
}
async function missingProtections(toolchain) {
  const warnings2 = [];
  if (!(await instrumentationFor(toolchain)).sanitized) {
    warnings2.push(
      "The compiler has no working sanitizers, so memory errors may go unnoticed. `askeleton doctor` says what to install."
    );
  }
  if (await guardKind(toolchain) !== "kernel") {
    warnings2.push(
      "The kernel offers no seccomp filter here, so the guard intercepts calls to the C library instead."
    );
  }
  return warnings2;
}

// src/generate/scope.ts
import { join as join29 } from "node:path";

// src/generate/at-line.ts
function callablesAt({ callables }, { file, line, text }) {
  const defined = callables.flatMap((callable) => {
    const { definition } = callable;
    if (definition?.file !== file) return [];
    return [
      { callable, definition, distance: Math.max(0, definition.line - line, line - definition.endLine) }
    ];
  });
  const around = defined.filter(({ distance }) => distance === 0).map(({ callable }) => callable);
  const called = text.split(/\r\n?|\n/)[line - 1]?.match(/\w+(?=\s*\()/g) ?? [];
  const found = around.length > 0 ? around : callables.filter(({ header, name: name2 }) => header === file && called.includes(name2));
  if (found.length > 0) return found;
  const nearest2 = uniqueBy(
    sortedBy(defined, ({ distance }) => distance),
    ({ definition }) => definition.line
  ).slice(0, 2).map(({ callable, definition }) => `${callable.qualifiedName} at line ${definition.line}`);
  throw new UserError(
    `${file}:${line} is in no function.`,
    `${nearest2.length > 0 ? `Nearest to it: ${nearest2.join(", ")}. ` : ""}Name a line of a function, or the whole file.`
  );
}

// src/generate/scope.ts
var Scope = class {
  /** `root` is the checkout's, which the options' paths are in; the project may be a snapshot of it. */
  constructor(root, project, options) {
    this.project = project;
    this.options = options;
    const inProject = (path) => relativeTo(root, canonical(root, path));
    this.paths = options.scope.paths.map((path) => join29(project.root, inProject(path)));
    this.lines = new Map([...options.scope.lines].map(([path, lines]) => [inProject(path), lines]));
  }
  project;
  options;
  paths;
  /** By file, relative to the root. */
  lines;
  atLines = /* @__PURE__ */ new Set();
  holdsFile(file) {
    return this.paths.length === 0 || this.paths.some((path) => isWithin(path, join29(this.project.root, file)));
  }
  holds = ({ id, definition, header, qualifiedName }) => {
    const { only, exclude } = this.options.scope;
    const isChosenIn = (file2) => !this.lines.has(file2) || this.atLines.has(`${file2}:${id}`);
    const file = definition?.file ?? "";
    const declaredInPath = header !== void 0 && this.paths.includes(join29(this.project.root, header)) && isChosenIn(header);
    return (this.holdsFile(file) && isChosenIn(file) || declaredInPath) && (only?.test(qualifiedName) ?? true) && !exclude?.test(qualifiedName);
  };
  /** Finds the callable at each `file:line`. */
  async requireCallablesAtLines() {
    for (const [file, lines] of this.lines) {
      const owner = targetsOf(this.project).find(({ owns }) => owns.includes(file))?.file ?? file;
      const unit = await analyzeUnit(this.project, owner, this.options.casesFor(owner));
      if (!("callables" in unit)) continue;
      const text = readTextOrNothing(join29(this.project.root, file));
      for (const line of lines)
        for (const { id } of callablesAt(unit, { file, line, text })) this.atLines.add(`${file}:${id}`);
    }
  }
  async targets() {
    const declared = await this.declaredInNamedHeaders();
    const defines = ({ file }) => declared?.test(readTextOrNothing(join29(this.project.root, file))) ?? false;
    return targetsOf(this.project).filter(
      (target) => target.owns.some((file) => this.holdsFile(file)) || !isHeader(target.file) && defines(target)
    );
  }
  /** Most headers have no bodies, and analysing each would take longer than all the sources. */
  async withCode(targets, store) {
    const kept = await Promise.all(
      targets.map(
        async (target) => !isHeader(target.file) || store.has(cfgPathOf(target)) || definesCallables(this.project, target.file, target.owns)
      )
    );
    return targets.filter((_, index) => kept[index]);
  }
  /** Deals the targets out by size, largest first, so that shards take about as long as each other. */
  shareOf(items) {
    const { shard } = this.options.scope;
    if (!shard) return items;
    const sizeOf = ({ target }) => 2e3 + target.owns.reduce((sum, file) => sum + readTextOrNothing(join29(this.project.root, file)).length, 0);
    const loads = Array(shard.count).fill(0);
    const mine = items.map((item) => ({ item, size: sizeOf(item) })).sort((a, b) => b.size - a.size).filter(({ size }) => {
      const lightest = loads.indexOf(Math.min(...loads));
      loads[lightest] = (loads[lightest] ?? 0) + size;
      return lightest === shard.index - 1;
    });
    return items.filter((item) => mine.some((each) => each.item === item));
  }
  /** Matches a call or definition of any function that a header among the paths declares. */
  async declaredInNamedHeaders() {
    const headers2 = this.paths.filter(isHeader).map((path) => relativeTo(this.project.root, path));
    const units2 = await Promise.all(
      headers2.map((header) => analyzeUnit(this.project, header, this.options.cases))
    );
    const names = units2.flatMap(
      (unit) => "callables" in unit ? unit.callables.filter(
        ({ header, definition, name: name2 }) => header === unit.file && !definition && /^\w+$/.test(name2)
      ).map(({ name: name2 }) => name2) : []
    );
    return names.length > 0 ? new RegExp(`\\b(${names.join("|")})\\b`) : void 0;
  }
};

// src/generate/switch.ts
var isSwitching = (framework, store) => (frameworkOfSuite(store.folder) ?? framework) !== framework;
function jobsForTheRest(jobs, project, store) {
  return targetsOf(project).filter(
    ({ file, folder }) => store.has(`${folder}/target.cmake`) && !jobs.some(({ target }) => target.file === file)
  ).map((target) => ({ target, inScope: () => false }));
}
function refuseHalfASwitch(jobs, results, { store, framework }) {
  const stuck = jobs.findIndex(
    ({ target }, index) => !results[index]?.files && store.has(`${target.folder}/target.cmake`)
  );
  const file = jobs[stuck]?.target.file;
  if (!file) return;
  const [error] = results[stuck]?.errors ?? [];
  const skip2 = results[stuck]?.items.find(({ reason }) => reason === "unsupported_framework_feature");
  throw new UserError(
    `The suite cannot be switched to ${framework}, since the tests of ${file} cannot be written again. It is as it was.` + (error ? `
${error.file}:${error.line}:${error.column}: error: ${error.message}` : skip2 ? `
${skip2.detail}` : ""),
    "Fix that first, or give the other framework an --out-dir of its own."
  );
}

// src/project/discover.ts
import { existsSync as existsSync18, statSync as statSync4 } from "node:fs";
import { dirname as dirname12, join as join33, posix as posix5 } from "node:path";

// src/project/configure.ts
import { existsSync as existsSync17, mkdirSync as mkdirSync6, rmSync as rmSync5, writeFileSync as writeFileSync9 } from "node:fs";
import { basename as basename16, join as join32 } from "node:path";

// src/project/cmake-checks.ts
import { existsSync as existsSync15, statSync as statSync3, writeFileSync as writeFileSync8 } from "node:fs";
import { join as join30 } from "node:path";
var CHECK_RESULT = /^\/\/(?:Test|Have (?:include|includes|function|symbol|library)) .*\n(?:\/\/.*\n)*(\w+):INTERNAL=(1?)$/gm;
var READS_PROJECT = /CMAKE_REQUIRED_INCLUDES|CMAKE_REQUIRED_\w+[^)]*(-I|_DIR)|try_(compile|run)/i;
var SYSTEM_STATE = [
  "/var/lib/dpkg/status",
  "/usr/include",
  "/usr/local/include",
  "/usr/lib",
  "/usr/local/lib",
  "/etc/ld.so.cache"
];
var BUILD_VARIABLE = /^(PATH|CC|CXX|\w*FLAGS|C\w*PATH|LIBRARY_PATH|CMAKE_\w+)$/;
var CMakeChecks = class _CMakeChecks {
  constructor(key) {
    this.key = key;
  }
  key;
  static async of(source, folder, env) {
    const names = globSync(["**/CMakeLists.txt", "**/*.cmake", "**/cmake/**"], {
      cwd: source,
      followSymbolicLinks: false
    }).sort();
    const scripts = names.map((name2) => readTextOrNothing(join30(source, name2)));
    if (scripts.some((script) => READS_PROJECT.test(script))) return new _CMakeChecks(void 0);
    const compilers = [env.CC ?? "cc", env.CXX ?? "c++"].map((command) => command.split(" ")[0] ?? "");
    const versions = await Promise.all(compilers.map(describeCompiler));
    const stamps = SYSTEM_STATE.map((path) => existsSync15(path) ? statSync3(path).mtimeMs : 0);
    const variables = Object.entries({ ...process.env, ...env }).filter(
      ([name2]) => BUILD_VARIABLE.test(name2)
    );
    const setting = JSON.stringify([folder.slice(source.length), names, versions, stamps, variables.sort()]);
    return new _CMakeChecks(hashOf("cmake checks", setting, ...scripts));
  }
  /** Arguments that hand CMake the known results, through a script written at `path`. */
  async recall(path) {
    const script = this.key && await readCache(this.key);
    if (!script) return [];
    writeFileSync8(path, script);
    return ["-C", path];
  }
  async remember(buildFolder) {
    const results = [...readTextOrNothing(join30(buildFolder, "CMakeCache.txt")).matchAll(CHECK_RESULT)];
    const lines = results.map(([, name2, value]) => `set(${name2} "${value}" CACHE INTERNAL "Test ${name2}")
`);
    if (this.key && lines.length > 0) await writeCache(this.key, lines.join(""));
  }
};

// src/project/database.ts
import { existsSync as existsSync16 } from "node:fs";
import { dirname as dirname11, join as join31, resolve as resolve11 } from "node:path";
var DATABASE_NAME = "compile_commands.json";
var USUAL_FOLDER = /^(_?build.*|cmake-build-.*|out|\.build|debug|release)$/i;
var FIX = "Generate it again (CMake: -DCMAKE_EXPORT_COMPILE_COMMANDS=ON; Make: bear -- make), or remove it.";
var JSON_TOKEN = /"(?:[^"\\\n\r\t]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|-?\d[\d.eE+-]*|true|false|null|\S/g;
function findDatabase(folder) {
  const below = (parent) => entriesOf(parent).filter((entry) => !entry.isFile()).map((entry) => entry.name).sort();
  const usual = below(folder).flatMap((name2) => USUAL_FOLDER.test(name2) ? [join31(folder, name2)] : []);
  const deeper = (parents) => parents.flatMap((parent) => below(parent).map((name2) => join31(parent, name2)));
  const presets = deeper(usual.filter((parent) => !existsSync16(join31(parent, "CMakeCache.txt"))));
  return [folder, ...usual, ...presets, ...deeper([join31(folder, "out", "build")])].map((candidate) => join31(candidate, DATABASE_NAME)).find((path) => existsSync16(path));
}
function readDatabase(path) {
  const { text, entries } = readEntries(path);
  return entries.map((entry, index) => {
    const fail = (problem) => {
      throw new UserError(
        `${path}:${lineAt(text, scan2(text).entries[index] ?? 0)}: this entry ${problem}.`,
        FIX
      );
    };
    const { directory = ".", file, command, arguments: listed } = entry ?? {};
    if (typeof file !== "string") return fail('has no "file"');
    if (typeof directory !== "string") return fail('has a "directory" that is not a string');
    const base = { directory: resolve11(dirname11(path), directory), file };
    if (Array.isArray(listed) && listed.every((word) => typeof word === "string"))
      return { ...base, words: listed };
    if (typeof command !== "string") return fail('has neither a "command" string nor a list of "arguments"');
    try {
      return { ...base, words: split(command.replaceAll("\\$$", () => "$")) };
    } catch {
      return fail('has a "command" with an unclosed quote');
    }
  });
}
function appendToDatabase(path, root, toolchain, commands) {
  const { text, entries } = existsSync16(path) ? readEntries(path) : { text: "", entries: [] };
  const added = commands.map(({ file, language, flags: flags2 }) => ({
    directory: root,
    file,
    arguments: [toolchain[language].command, ...flags2, "-c", file]
  }));
  const json = `${JSON.stringify([...entries, ...added], null, 2)}
`;
  writeFileAtomically(path, text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json);
}
function readEntries(path) {
  let text;
  let entries;
  try {
    text = readText(path);
  } catch (error) {
    throw new UserError(`Cannot read ${path}: ${error.message}`, FIX);
  }
  try {
    entries = JSON.parse(text);
  } catch {
    const { fault } = scan2(text);
    const found = /^.{1,20}/.exec(text.slice(fault))?.[0];
    const problem = found ? `unexpected \`${found}\`` : "it ends too early";
    throw new UserError(`${path}:${lineAt(text, fault)}: this is not valid JSON: ${problem}.`, FIX);
  }
  if (!Array.isArray(entries))
    throw new UserError(`${path}:1: a compile database is a list of entries.`, FIX);
  return { text, entries };
}
function scan2(text) {
  const entries = [];
  const closers = [];
  let expected = "value";
  let justOpened = false;
  for (const { 0: token2, index } of text.matchAll(JSON_TOKEN)) {
    const opens = token2 === "[" || token2 === "{";
    if (token2 === closers.at(-1) && (expected === "comma" || justOpened)) {
      closers.pop();
      expected = "comma";
    } else if (expected === "value" && (opens || token2.length > 1 || /\d/.test(token2))) {
      if (closers.length === 1) entries.push(index);
      if (opens) closers.push(token2 === "[" ? "]" : "}");
      expected = token2 === "{" ? "key" : opens ? "value" : "comma";
    } else if (expected === "key" && /^".*"$/.test(token2)) expected = "colon";
    else if (expected === "colon" && token2 === ":") expected = "value";
    else if (expected === "comma" && token2 === "," && closers.length > 0) {
      expected = closers.at(-1) === "}" ? "key" : "value";
    } else return { entries, fault: index };
    justOpened = opens;
  }
  return { entries, fault: text.trimEnd().length };
}
function lineAt(text, offset) {
  return text.slice(0, offset).split("\n").length;
}

// src/project/configure.ts
var ConfigureFailure = class extends Error {
};
var CONFIGURE_TIMEOUT_MS = 10 * 6e4;
var GENERATE_TIMEOUT_MS = 6e4;
var configureCMake = async (folder, copy, env) => {
  const api = join32(copy.build, ".cmake", "api", "v1");
  mkdirSync6(join32(api, "query"), { recursive: true });
  writeFileSync9(join32(api, "query", "codemodel-v2"), "");
  const hasNinja = findOnPath("ninja") !== void 0;
  const settings = [
    "CMAKE_EXPORT_COMPILE_COMMANDS=ON",
    // With assertions on, a call that breaks a precondition shows itself.
    "CMAKE_BUILD_TYPE=Debug",
    "BUILD_TESTING=OFF",
    "CMAKE_UNITY_BUILD=OFF",
    "CMAKE_EXPORT_NO_PACKAGE_REGISTRY=ON",
    // CMake 4 otherwise refuses the many projects that ask for a version before 3.5.
    "CMAKE_POLICY_VERSION_MINIMUM=3.5"
  ];
  const args2 = ["-S", folder, "-B", copy.build, "-G", hasNinja ? "Ninja" : "Unix Makefiles"];
  const checks = await CMakeChecks.of(copy.source, folder, env);
  const known = await checks.recall(join32(copy.build, "known-checks.cmake"));
  const configure = (...more) => runTool(
    "cmake",
    [...args2, ...known, ...[...settings, ...more].map((setting) => `-D${setting}`)],
    folder,
    env
  );
  await configure(`CMAKE_MODULE_PATH=${assetPath("templates", "cmake")}`).catch(() => {
    rmSync5(join32(copy.build, "CMakeCache.txt"), { force: true });
    return configure();
  });
  if (known.length === 0) await checks.remember(copy.build);
  if (hasNinja) await generateCode(copy.build);
  return readConfigured("cmake", copy, cmakeLibraries(join32(api, "reply")));
};
var configureMeson = async (folder, copy, env) => {
  await runTool("meson", ["setup", "--buildtype=debug", "--unity=off", copy.build, folder], folder, env);
  await generateCode(copy.build);
  const linkLines = readTextOrNothing(join32(copy.build, "build.ninja")).matchAll(/^ LINK_ARGS = (.*)$/gm);
  return readConfigured(
    "meson",
    copy,
    [...linkLines].flatMap((match2) => (match2[1] ?? "").split(" "))
  );
};
async function runTool(tool, args2, cwd, env) {
  const result = await asJob(() => runProcess(tool, args2, { cwd, env, timeoutMs: CONFIGURE_TIMEOUT_MS }));
  if (!result.ok) throw new ConfigureFailure(causeOfFailure(tool, result));
}
function causeOfFailure(tool, { code, timedOut, stdout, stderr }) {
  if (code === 127) return `${tool} is not installed (sudo apt-get install ${tool})`;
  if (timedOut) return `${tool} took too long`;
  const lines = `${stderr}
${stdout}`.split("\n").map((line) => line.trim());
  const first = lines.findIndex((line) => /error|\*\*\*/i.test(line));
  if (first < 0) return `${tool} names no source to compile`;
  return lines.slice(first, first + (lines[first]?.endsWith(":") ? 2 : 1)).join(" ");
}
function readConfigured(origin, copy, linkWords) {
  const database = join32(copy.build, DATABASE_NAME);
  const build2 = buildFrom(origin, existsSync17(database) ? readDatabase(database) : [], copy.source);
  return { ...build2, libraries: [.../* @__PURE__ */ new Set([...build2.libraries, ...linkWords.flatMap(asLibrary)])] };
}
async function generateCode(buildFolder) {
  const { stdout } = await runProcess("ninja", ["-t", "targets", "all"], { cwd: buildFolder });
  const outputs = [...stdout.matchAll(/^(.+): CUSTOM_COMMAND\w*$/gm)].map((match2) => match2[1] ?? "").filter(isCode);
  if (outputs.length === 0) return;
  await runProcess("ninja", ["-k", "0", ...outputs], { cwd: buildFolder, timeoutMs: GENERATE_TIMEOUT_MS });
}
function cmakeLibraries(reply) {
  const names = entriesOf(reply).map((entry) => entry.name);
  return names.filter((name2) => name2.startsWith("target-")).sort().flatMap((name2) => JSON.parse(readText(join32(reply, name2))).link?.commandFragments ?? []).flatMap(({ fragment, role }) => role === "flags" ? [] : split(fragment));
}
function asLibrary(word) {
  if (/^(-l.|-L\/|-pthread$)/.test(word)) return [word];
  const name2 = /^lib(.+?)\.(so|a|dylib|tbd)$/.exec(basename16(word))?.[1];
  if (!name2 || !word.startsWith("/")) return [];
  return /^(\/usr)?\/lib(64)?\/([^/]+-linux-[^/]+\/)?[^/]+$/.test(word) ? [`-l${name2}`] : [word];
}

// src/project/make.ts
import { resolve as resolve12 } from "node:path";
var DRY_RUN_TIMEOUT_MS = 6e4;
var DIRECTORY_CHANGE = /^\S*make(?:\[\d+\])?: (Entering|Leaving) directory [`'](.*)'$/;
var SHELL_COMMAND = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|`[^`]*`|\\.|[^;&|()"'`\\])+/g;
var configureMake = async (folder, copy, env) => {
  const args2 = ["--dry-run", "--keep-going", "--print-directory"];
  const result = await runProcess("make", args2, { cwd: folder, env, timeoutMs: DRY_RUN_TIMEOUT_MS });
  const build2 = buildFrom("make", invocationsIn(result.stdout, folder), copy.source);
  if (build2.commands.size === 0) throw new ConfigureFailure(causeOfFailure("make", result));
  return build2;
};
function invocationsIn(output, folder) {
  const invocations = [];
  const entered = [];
  for (const line of output.replaceAll("\\\n", " ").split("\n")) {
    const change = DIRECTORY_CHANGE.exec(line);
    if (change?.[1] === "Entering") entered.push(change[2] ?? folder);
    else if (change) entered.pop();
    let directory = entered.at(-1) ?? folder;
    for (const words2 of change ? [] : commandsIn(line)) {
      if (words2[0] === "cd") directory = resolve12(directory, words2[1] ?? ".");
      const start2 = words2.some((word) => word.endsWith("libtool")) ? words2.findIndex(isCompiler) : 0;
      const command = withoutLaunchers(words2.slice(start2));
      if (isCompiler(command[0] ?? "") && !command.some((word) => /^-(E|MM?)$/.test(word))) {
        invocations.push({ directory, words: command });
      }
    }
  }
  return invocations;
}
function commandsIn(line) {
  return (line.match(SHELL_COMMAND) ?? []).flatMap((command) => {
    try {
      return [split(command.replace(/`[^`]*`/g, ""))];
    } catch {
      return [];
    }
  });
}

// src/project/discover.ts
var PROJECT_CALL = /^\s*project\s*\(/im;
var BUILD_SYSTEMS = [
  { name: "CMake", scripts: ["CMakeLists.txt"], top: PROJECT_CALL, configure: configureCMake },
  { name: "Meson", scripts: ["meson.build"], top: PROJECT_CALL, configure: configureMeson },
  { name: "Make", scripts: ["GNUmakefile", "makefile", "Makefile"], top: /\S/, configure: configureMake }
];
function namedDatabase(buildDir) {
  return statSync4(buildDir, { throwIfNoEntry: false })?.isFile() ? buildDir : join33(buildDir, DATABASE_NAME);
}
async function foreseeToolchain(root, options) {
  const configures = !options.buildDir && !findDatabase(root) && systemsIn(root)[0]?.top === PROJECT_CALL;
  return configures ? findToolchain(chosenCompilers(options), {}, false).catch(() => void 0) : void 0;
}
async function discoverBuild(tree, files, selection, options, log) {
  if (options.buildDir) {
    const database = namedDatabase(options.buildDir);
    if (existsSync18(database)) return databaseBuild(database, tree);
    if (options.bootstrapCompdb) return mergeBuilds([]);
    throw new UserError(
      `There is no ${DATABASE_NAME} in ${options.buildDir}.`,
      "Configure the build first, add --bootstrap-compdb, or leave out -p to have the flags found for you."
    );
  }
  const asked = /* @__PURE__ */ new Map();
  const ask2 = (folder) => memoised(asked, folder, () => buildOf2(folder, tree, selection, options, log));
  const builds2 = /* @__PURE__ */ new Set();
  for (const path of selection.paths.length > 0 ? selection.paths : ["."]) {
    const wanted = files.filter((file) => isWithin(path, file));
    const sources = wanted.filter(isSource).map((file) => join33(tree.root, file));
    const covers = (build2) => sources.length === 0 || sources.some((file) => build2.commands.has(file));
    const standsAlone = systemsIn(join33(tree.root, path)).some((system) => system.top === PROJECT_CALL);
    const ownFirst = standsAlone || findDatabase(join33(tree.root, path)) ? [path] : [];
    const found = [];
    for (const folder of [...ownFirst, ".", ...ancestry(path)]) {
      const build2 = await ask2(folder);
      if (build2) found.unshift(build2);
      if (build2 && covers(build2)) break;
    }
    for (const folder of found.length > 0 ? [] : outermostProjects(tree.root, path, wanted)) {
      const build2 = await ask2(folder);
      if (build2) found.push(build2);
    }
    found.forEach((build2) => builds2.add(build2));
  }
  return mergeBuilds([...builds2]);
}
function systemsIn(folder) {
  return BUILD_SYSTEMS.filter(
    ({ scripts, top }) => scripts.some((script) => top.test(readTextOrNothing(join33(folder, script))))
  );
}
function outermostProjects(root, top, files) {
  const known = /* @__PURE__ */ new Map();
  const isProject = (folder) => memoised(
    known,
    folder,
    () => systemsIn(join33(root, folder)).length > 0 || !!findDatabase(join33(root, folder))
  );
  const folders = [...new Set(files.map((file) => posix5.dirname(file)))];
  const below = (folder) => ancestry(folder).filter((above) => !isWithin(above, top));
  return [...new Set(folders.flatMap((folder) => below(folder).find(isProject) ?? []))];
}
async function buildOf2(folder, tree, selection, options, log) {
  const { root } = tree;
  const database = findDatabase(join33(root, folder));
  if (database) {
    const build2 = databaseBuild(database, tree);
    if ([...build2.commands.keys()].some((file) => isWithin(root, file))) return build2;
    log.warn(`${relativeTo(root, database)} names no file of this checkout, so it is not used.`);
  }
  const { c, "c++": cxx } = chosenCompilers(options);
  const env = { ...scratchEnvironment(), ...c && { CC: c.join(" ") }, ...cxx && { CXX: cxx.join(" ") } };
  const systems = systemsIn(join33(root, folder));
  for (const [index, { name: name2, configure }] of systems.entries()) {
    log.progress(`Reading the flags from ${name2}${folder === "." ? "" : ` in ${folder}`}`);
    const copy = makeWorkCopy(root, join33(root, selection.outDir));
    try {
      return adoptBuild(await configure(join33(copy.source, folder), copy, env), copy);
    } catch (error) {
      if (!(error instanceof ConfigureFailure)) throw error;
      const cause = error.message.replaceAll(`${copy.source}/`, "").replace(/\.$/, "");
      const next = systems[index + 1];
      const instead = next ? `Trying ${next.name}` : "Inferring them from the sources";
      log.warn(`${name2} gave no compiler flags: ${cause}. ${instead}; -p names a compile database to use.`);
    }
  }
  return void 0;
}
function databaseBuild(database, tree) {
  const { root } = tree;
  const places = /* @__PURE__ */ new Map();
  const build2 = mapFlags(
    buildFrom("database", readDatabase(database), root),
    (flag) => memoised(places, flag, () => mapPath(flag, (path) => canonical(root, path)))
  );
  for (const file of build2.commands.keys()) if (!existsSync18(file)) build2.commands.delete(file);
  const home = canonical(root, dirname12(database));
  const isGenerated = (folder) => isWithin(root, folder) ? ancestry(relativeTo(root, folder)).some((above) => tree.generated.has(above)) : isWithin(home, folder) && !isWithin(home, root);
  const used = [
    ...distinctFlags(build2).flatMap((flag) => searchFolderIn(flag) ?? []),
    ...[...build2.commands.keys()].map(dirname12)
  ];
  const generated = [...new Set(used)].filter((folder) => isGenerated(folder) && existsSync18(folder)).sort();
  const outermost = generated.filter(
    (folder) => !generated.some((other) => other !== folder && isWithin(other, folder))
  );
  return { ...build2, generatedFolders: outermost };
}

// src/project/load.ts
import { join as join35 } from "node:path";

// src/project/commands.ts
import { basename as basename17, dirname as dirname13, join as join34, resolve as resolve13 } from "node:path";
var CommandFinder = class {
  /** `sources` are the project's own, relative to the root. */
  constructor(tree, sources, listed) {
    this.tree = tree;
    this.listed = listed;
    this.includes = new IncludeFinder(tree);
    this.languages = new Set(sources.map(languageByName));
    for (const source of sources) {
      memoised(this.sourcesByStem, withoutExtension(basename17(source)), () => []).push(
        join34(tree.root, source)
      );
    }
  }
  tree;
  listed;
  includes;
  found = /* @__PURE__ */ new Map();
  sourcesByStem = /* @__PURE__ */ new Map();
  neighbours = /* @__PURE__ */ new Map();
  nearestByFolder = /* @__PURE__ */ new Map();
  languages;
  commandFor(path) {
    const file = resolve13(this.tree.root, path);
    return this.listed.get(file) ?? memoised(this.found, file, () => this.infer(file));
  }
  infer(file) {
    const namesakes = isSource(file) ? [] : this.sourcesByStem.get(withoutExtension(basename17(file)));
    const namesake = nearest(file, namesakes ?? []);
    const language = file.endsWith(".h") ? this.languageOfHeader(file, namesake) : languageByName(file);
    const neighbour2 = this.listed.get(namesake ?? "") ?? this.neighbourOf(file, language);
    const flags2 = (neighbour2?.flags ?? []).filter(
      (flag) => neighbour2?.language === language || /^-[DUIi]/.test(flag)
    );
    const { added, reached } = this.includes.follow(file, flags2);
    const lacksStandard = language === "c++" && neighbour2?.language !== language;
    const standard = lacksStandard ? [inferredStandard(reached.map(readTextOrNothing))] : [];
    return { file, language, flags: [...standard, ...flags2, ...added] };
  }
  neighbourOf(file, language) {
    const pool = memoised(this.neighbours, language, () => {
      const all = [...this.listed.values()];
      const proper = all.filter((command) => !isAuxiliary(relativeTo(this.tree.root, command.file)));
      const alike = [proper, all].map(
        (commands) => commands.filter((command) => command.language === language)
      );
      const best = [...alike, proper, all].find((commands) => commands.length > 0) ?? [];
      return best.map((command) => command.file).sort();
    });
    const folder = `${dirname13(file)}/`;
    return this.listed.get(
      memoised(this.nearestByFolder, language + folder, () => nearest(folder, pool)) ?? ""
    );
  }
  languageOfHeader(file, namesake) {
    if (namesake && (this.listed.get(namesake)?.language ?? languageByName(namesake)) === "c++") return "c++";
    if (looksLikeCxx(readTextOrNothing(file))) return "c++";
    if (namesake) return "c";
    if (this.languages.size === 1) return this.languages.has("c") ? "c" : "c++";
    const isCxx = (header) => /\.h(h|pp|xx)$/.test(header) || looksLikeCxx(readTextOrNothing(header));
    return this.includes.follow(file, []).reached.some(isCxx) ? "c++" : "c";
  }
};

// src/project/portable-flags.ts
var DOUBTFUL = /^-(f|m|std=)/;
var DRAFT_NAMES = [
  [/\+\+26$/, "++2c"],
  [/\+\+23$/, "++2b"],
  [/\+\+20$/, "++2a"],
  [/(c|gnu)23$/, "$12x"]
];
async function fitToCompiler(build2, toolchain) {
  const verdicts = /* @__PURE__ */ new Map();
  const accepts = (language, flags2) => memoised(verdicts, [language, ...flags2].join(" "), async () => {
    const { ok, stderr } = await runCompiler(toolchain, language, [
      ...flags2,
      "-E",
      "-x",
      language,
      "/dev/null"
    ]);
    return ok && !stderr.includes("but not for");
  });
  const fit2 = async (language, flag) => {
    if (!DOUBTFUL.test(flag) || await accepts(language, [flag])) return [flag];
    const draft = DRAFT_NAMES.reduce((name2, [final, early]) => name2.replace(final, early), flag);
    return draft !== flag && await accepts(language, [draft]) ? [draft] : [];
  };
  const commands = await Promise.all(
    [...build2.commands.values()].map(async (command) => {
      const { language } = command;
      const doubtful = command.flags.filter((flag) => DOUBTFUL.test(flag));
      const allFit = doubtful.length === 0 || await accepts(language, doubtful);
      const flags2 = allFit ? command.flags : (await Promise.all(command.flags.map((flag) => fit2(language, flag)))).flat();
      const lacksStandard = language === "c++" && !flags2.some((flag) => /^-(std=|ansi$)/.test(flag));
      return { ...command, flags: lacksStandard ? [defaultStandard(toolchain), ...flags2] : flags2 };
    })
  );
  return { ...build2, commands: new Map(commands.map((command) => [command.file, command])) };
}
function defaultStandard({ "c++": { family, version } }) {
  return family === "gcc" && parseInt(version) >= 16 ? "-std=gnu++20" : "-std=gnu++17";
}

// src/project/load.ts
async function loadProject(root, options, log) {
  requireSupportedPlatform();
  const selection = selectionOf(root, options);
  const tree = await listTree(root, selection.paths, selection.outDir);
  const { sources, headers: headers2 } = selectFiles(tree, selection);
  const discovered = await discoverBuild(tree, [...sources, ...headers2], selection, options.build, log);
  const chosen = chosenCompilers(options.build);
  const hasCxxSources = sources.some((source) => languageByName(source) === "c++");
  const toolchain = await findToolchain(chosen, discovered.compilers, hasCxxSources);
  const build2 = await fitToCompiler(discovered, toolchain);
  const finder = new CommandFinder(tree, sources, build2.commands);
  log.debug(`Flags: ${build2.origin}. Compilers: ${toolchain.c.command}, ${toolchain["c++"].command}.`);
  const unlisted = sources.filter((source) => !build2.commands.has(join35(root, source)));
  if (options.build.bootstrapCompdb) {
    const { buildDir } = options.build;
    const database = buildDir ? namedDatabase(buildDir) : findDatabase(root) ?? join35(root, DATABASE_NAME);
    const lacking = (build2.origin === "database" ? unlisted : sources).filter(
      (source) => selection.paths.length === 0 || selection.paths.some((path) => isWithin(path, source))
    );
    const commands = lacking.map((source) => finder.commandFor(source));
    if (commands.length > 0) appendToDatabase(database, root, toolchain, commands);
  }
  const before = (language) => userArguments([...chosen[language]?.slice(1) ?? [], ...options.build.extraArgsBefore]);
  const extraBefore = { c: before("c"), "c++": before("c++") };
  const extraAfter = userArguments(options.build.extraArgs);
  const commandFor = (file) => {
    const { language, flags: flags2, ...command } = finder.commandFor(file);
    const fitting = (extra) => extra.flags.filter((flag) => !flag.startsWith("-std=") || flag.includes("++") === (language === "c++"));
    return {
      ...command,
      language,
      flags: [...fitting(extraBefore[language]), ...flags2, ...fitting(extraAfter)]
    };
  };
  const suite = join35(root, selection.outDir);
  const built = [...build2.commands.keys()].filter((file) => suite === root || !isWithin(suite, file)).sort();
  const present = tree.files.filter(isSource).map((file) => join35(root, file));
  return {
    root,
    toolchain,
    origin: build2.origin,
    sources,
    headers: headers2,
    linkCandidates: [.../* @__PURE__ */ new Set([...built, ...present])],
    unbuilt: built.length > 0 ? present.filter((file) => !build2.commands.has(file)) : [],
    libraries: [.../* @__PURE__ */ new Set([...build2.libraries, ...extraBefore.c.libraries, ...extraAfter.libraries])],
    generatedFolders: build2.generatedFolders,
    selection,
    commandFor
  };
}
function selectionOf(root, { scope, outDir }) {
  const paths = scope.paths.map((path) => canonical(root, path)).filter((path) => isWithin(root, path));
  return {
    paths: paths.map((path) => relativeTo(root, path)),
    outDir: relativeTo(root, canonical(root, outDir)),
    includeImplUnderInclude: scope.includeImplUnderInclude
  };
}
function userArguments(words2) {
  const parsed = parseArguments(words2, process.cwd());
  const others = words2.filter(
    (word) => /^-(f|W(?![lp],)|w$|nostdinc|stdlib=)/.test(word) && !parsed.flags.includes(word)
  );
  return { ...parsed, flags: [...parsed.flags, ...others] };
}

// src/verify/verifier.ts
import { mkdirSync as mkdirSync7, readFileSync as readFileSync15, rmSync as rmSync6 } from "node:fs";
import { join as join37, relative as relative10 } from "node:path";

// src/verify/coverage.ts
import { existsSync as existsSync19, readdirSync as readdirSync4, symlinkSync as symlinkSync6 } from "node:fs";
import { join as join36, relative as relative9 } from "node:path";
async function measureCoverage(workspace, runFolders) {
  const { root, toolchain } = workspace.context.project;
  const unmeasured = (cause) => ({
    files: /* @__PURE__ */ new Map(),
    warning: `Coverage was not measured: ${cause}`
  });
  if ((await workspace.coverageFlags()).length === 0) {
    return unmeasured(
      `${toolchain.c.command} cannot link with --coverage. For Clang, install libclang-rt-dev.`
    );
  }
  const gcov = await findGcov(toolchain.c);
  if (!gcov) {
    const tool = toolchain.c.family === "gcc" ? "gcov" : "llvm-cov";
    return unmeasured(`install the ${tool} that belongs to ${toolchain.c.command} ${toolchain.c.version}.`);
  }
  const totals = /* @__PURE__ */ new Map();
  let error;
  const measure2 = async (folder) => {
    const dataFiles = pairWithNotes(workspace, folder);
    const counts = dataFiles.length > 0 ? await readCounts(gcov, dataFiles, workspace.suite) : [];
    if ("error" in counts) error = counts.error;
    else for (const count of counts) if (count.file.startsWith(`${ROOT}/`)) add(totals, count);
  };
  await Promise.all(runFolders.map((folder) => asJob(() => measure2(folder))));
  if (error !== void 0) return unmeasured(`${gcov[0]} failed: ${error}`);
  const byFile = /* @__PURE__ */ new Map();
  for (const [spelling, lines] of totals) {
    const path = workspace.realPath(spelling);
    if (!isWithin(root, path)) continue;
    for (const [line, count] of lines) add(byFile, { file: relative9(root, path), line, ...count });
  }
  const files = [...byFile].sort(([a], [b]) => a < b ? -1 : 1);
  return { files: new Map(files.map(([file, lines]) => [file, summarise(lines)])) };
}
function pairWithNotes(workspace, folder) {
  const names = readdirSync4(folder).filter((name2) => name2.endsWith(".gcda"));
  return names.map((name2) => {
    const notes = name2.replace(/gcda$/, "gcno");
    if (!existsSync19(join36(folder, notes)))
      symlinkSync6(workspace.path(OBJECT_FOLDER, notes), join36(folder, notes));
    return join36(folder, name2);
  });
}
function add(totals, { file, line, hits, branches }) {
  const lines = memoised(totals, file, () => /* @__PURE__ */ new Map());
  const total = memoised(lines, line, () => ({ hits: 0, branches: [] }));
  total.hits += hits;
  branches.forEach((taken, at2) => total.branches[at2] ||= taken);
}
function summarise(lines) {
  return [...lines].map(([line, { hits, branches }]) => ({
    line,
    hits,
    branches: { covered: branches.filter(Boolean).length, total: branches.length }
  })).sort((a, b) => a.line - b.line);
}

// src/verify/verifier.ts
var MAX_ERROR_LENGTH = 4e3;
var CASES_PER_SHARD = 300;
var Verifier = class {
  constructor(context, stageDir) {
    this.context = context;
    this.workspace = Workspace.of(context, stageDir);
  }
  context;
  /** What the user should be told, such as that coverage could not be measured. */
  warnings = [];
  workspace;
  linked = /* @__PURE__ */ new Map();
  support;
  /** Compiles the test, the bridge and the target's own source. */
  async compile(build2) {
    const own = this.workspace.stage(build2).objects.filter(({ role }) => role !== "linked" && role !== "support");
    const built = await Promise.all(own.map((object) => buildObject(this.workspace, build2, object)));
    const errors = built.flatMap(
      ({ failure }) => failure === void 0 ? [] : this.diagnose(build2, failure)
    );
    return errors.length > 0 ? { errors } : { objects: built.map(({ path }) => this.workspace.path(path)) };
  }
  /** Links and runs a target's cases under the guard. Its coverage is then that of this run alone. */
  async run(build2) {
    const { workspace } = this;
    const program = workspace.stage(build2);
    const [built, [runtime2, guard]] = await Promise.all([
      Promise.all(program.objects.map((object) => buildObject(workspace, build2, object))),
      this.supportObjects()
    ]);
    const failure = built.find((object) => object.failure !== void 0)?.failure;
    if (failure !== void 0) return { error: this.explain(failure) };
    this.dropStaleExecutable(program, built);
    const linking = [
      ...built.map(({ path }) => `--assume-old=${path}`),
      `ASKELETON_RUNTIME=${runtime2.join(" ")}`,
      `EXTRA_LDFLAGS=${guard.map(recipeWord).join(" ")}`,
      ...["EXTRA_LIBS=", "TEST_ARGS=", "JUNIT="]
    ];
    const count = this.countCases(build2);
    const shards = Math.ceil((count || 1) / CASES_PER_SHARD);
    const linked2 = shards > 1 ? await workspace.make(build2, ["all", ...linking]) : void 0;
    if (linked2?.ok === false) return { error: this.explain(linked2.stderr) };
    rmSync6(this.runFolder(program), { recursive: true, force: true });
    const runs = await Promise.all(
      Array.from(
        { length: shards },
        (_, index) => this.runShard(build2, join37(this.runFolder(program), String(index)), `${index + 1}/${shards}`, linking)
      )
    );
    const cases = runs.flatMap((run2) => run2.cases);
    const unexplained = runs.find(
      ({ ok, cases: own }) => !ok && own.every(({ status }) => status !== "failed")
    );
    if (unexplained || cases.length !== count) {
      const output = (unexplained ?? runs.find(({ ok }) => !ok) ?? at(runs, 0)).stderr;
      return { error: this.explain(output) || "The test program did not run every case." };
    }
    return { cases: cases.map((result) => ({ ...result, message: this.withFinalPaths(result.message) })) };
  }
  async runShard(build2, folder, shard, linking) {
    mkdirSync7(folder, { recursive: true });
    const resultsFile = join37(folder, "results.jsonl");
    const environment = {
      ...this.workspace.testEnvironment(folder),
      ASKELETON_RESULTS: resultsFile,
      ASKELETON_SHARD: shard
    };
    const settings = Object.entries(environment).map(([name2, value]) => recipeWord(`${name2}=${value}`));
    const result = await this.workspace.make(build2, [
      "test",
      ...linking,
      `TEST_WRAPPER=env ${settings.join(" ")}`
    ]);
    return { ...result, cases: readResults(resultsFile) };
  }
  /** What the last run of each of these targets covered, by file relative to the root. */
  async coverage(builds2) {
    const folders = builds2.map((build2) => this.runFolder(programOf(this.context, build2))).flatMap((folder) => entriesOf(folder).map(({ name: name2 }) => join37(folder, name2)));
    const { files, warning } = await measureCoverage(this.workspace, folders);
    if (warning && !this.warnings.includes(warning)) this.warnings.push(warning);
    return files;
  }
  supportObjects() {
    return this.support ??= Promise.all([
      this.workspace.runtime(this.context.framework),
      this.workspace.guardArguments()
    ]);
  }
  runFolder({ name: name2 }) {
    return this.workspace.path(BUILD, `${name2}.run`);
  }
  // Make is told that the objects are old, since their content decides and not their dates.
  dropStaleExecutable({ name: name2 }, built) {
    const digest = hashOf(...built.flatMap((object) => [object.path, object.digest]));
    if (this.linked.get(name2) !== digest) rmSync6(this.workspace.path(BUILD, name2), { force: true });
    this.linked.set(name2, digest);
  }
  countCases(build2) {
    const path = this.workspace.cfgPath(build2);
    const document = parseCfg(readFileSync15(path), path);
    return "blocks" in document ? document.blocks.filter(({ kind }) => kind === "case").length : void 0;
  }
  diagnose(build2, output) {
    const placed = (place) => ({
      ...place,
      file: this.workspace.realPath(place.file)
    });
    const errors = parseErrors(output).map((error) => ({
      ...placed(error),
      context: error.context.map(placed)
    }));
    const file = `./${build2.target.folder}/${build2.testFile}`;
    return errors.length > 0 ? errors : [placed({ file, line: 1, column: 1, message: this.explain(output), context: [] })];
  }
  explain(output) {
    const lines = output.split("\n").filter((line) => !/^make: Target .* not remade/.test(line));
    return this.withFinalPaths(lines.join("\n").trim()).slice(0, MAX_ERROR_LENGTH);
  }
  /** Paths relative to the root, as they will be once the suite is delivered. */
  withFinalPaths(text) {
    const outDir = relative10(this.context.project.root, this.context.outDir) || ".";
    return text.replaceAll(this.workspace.suite, () => outDir).replaceAll(`${ROOT}/`, "").replaceAll(`${BUILD}/`, "");
  }
};

// src/pipeline.ts
async function runPipeline(request) {
  const { root, options, log, revision } = request;
  const outDir = relativeTo(root, options.output.outDir);
  setJobs(options.jobs);
  const { since } = options.scope;
  const changeSet = since === void 0 ? void 0 : await findChangeSet(root, since, revision);
  if (changeSet && !touchesCode(changeSet.files, outDir)) {
    return { ...emptyResult(), framework: options.output.framework ?? "gtest", sources: [], files: [] };
  }
  tuneEngineForShortRuns();
  log.progress("Reading the project");
  const store = new SuiteStore(request.suiteDir ?? options.output.outDir, outDir);
  const frameworks = /* @__PURE__ */ new Map();
  const frameworkIn = async (folder) => options.output.framework ?? memoised(frameworks, folder, () => detectFramework(folder, store.folder));
  const foreseen = options.run ? await foreseeToolchain(root, options.build) : void 0;
  if (foreseen) compileAhead(foreseen, await frameworkIn(root));
  const loaded2 = await loadProject(root, { ...options, outDir: options.output.outDir }, log);
  const checkout = { ...loaded2, tested: store.targets() };
  const project = revision ? await projectAt(checkout, await snapshotAt(root, revision)) : checkout;
  const framework = await frameworkIn(project.root);
  if (options.run) compileAhead(project.toolchain, framework);
  const scope = new Scope(root, project, options);
  await scope.requireCallablesAtLines();
  const changeRun = changeSet && await planChangeRun(changeSet, { checkout, project, store }, scope, options, revision);
  const switching = isSwitching(framework, store);
  const allJobs = changeRun?.jobs ?? (await scope.withCode(await scope.targets(), store)).map((target) => ({ target, inScope: scope.holds }));
  const jobs = scope.shareOf([...allJobs, ...switching ? jobsForTheRest(allJobs, project, store) : []]);
  expectUnits(
    project,
    jobs.map(({ target }) => target.file)
  );
  const context = {
    project,
    outDir: join38(project.root, outDir),
    framework,
    renderer: createRenderer({
      templateDir: options.output.templateDir,
      params: options.output.templateParams
    })
  };
  const stage = new SuiteStore(scratchFolder("stage"), outDir);
  const run2 = {
    ...context,
    options,
    log,
    store,
    stage,
    committed: new SuiteStore(context.outDir, outDir),
    verifier: new Verifier(context, stage.folder),
    base: changeRun?.base,
    changedLines: changeRun?.changedLines ?? /* @__PURE__ */ new Map()
  };
  const runsCode = options.run && jobs.length > 0;
  if (runsCode) await requireMeansToRun(project.toolchain, framework, request.installFramework);
  const limit = pLimit(targetsAtOnce(options));
  const begins = (job) => switching || (changeRun?.admits(job) ?? true);
  const results = await limit.map(jobs, (job) => begins(job) ? generateTarget(job, run2) : emptyResult());
  if (switching) refuseHalfASwitch(jobs, results, run2);
  const { items, ...measured } = await measure(jobs, results, scope, run2);
  const deliveries = jobs.flatMap(
    ({ target }, index) => results[index]?.files ? [{ target, files: results[index].files }] : []
  );
  const isConcerned = (file) => switching || scope.holdsFile(file) && (changeSet?.files.some(({ path, oldPath }) => (oldPath ?? path) === file) ?? true);
  const orphans = findOrphans(run2, isConcerned, {
    jobs: allJobs,
    done: deliveries.map(({ target }) => target)
  });
  const warnings2 = [
    ...runsCode ? await missingProtections(project.toolchain) : [],
    ...await deliver([...deliveries, ...orphans], run2),
    ...run2.verifier.warnings,
    ...changeRun?.warnings() ?? []
  ];
  const all = combined(results);
  return {
    items,
    ...all,
    ...measured,
    framework,
    sources: jobs.filter((_, index) => results[index]?.items.length || results[index]?.errors.length).map(({ target }) => target.file),
    removed: [...all.removed, ...orphans.flatMap(({ removed }) => removed)],
    warnings: [...warnings2, ...all.warnings]
  };
}
function targetsAtOnce({ jobs, run: run2 }) {
  if (jobs === 1) return 1;
  return jobs + (run2 ? 1 : 6);
}
export {
  runPipeline
};
