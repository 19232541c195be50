import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  CALL_LIMIT,
  CallGraph,
  FAILURES,
  NULL_CODE,
  SNAPSHOT_CODE,
  SYSTEM_CALLS,
  SYSTEM_CALL_SET_UP,
  SuiteStore,
  WITH_CONTENT,
  cfgPathOf,
  claimed,
  elementsCode,
  fakeArgument,
  fakeOf,
  filesWithoutTests,
  hasReceiver,
  holdsCapacity,
  includesIn,
  isAmbient,
  isLength,
  isNullPointer,
  isNullable,
  isPlainValue,
  isRegisters,
  isStandardHeader,
  isWrapped,
  operationIdOf,
  parametersOf,
  partsOf,
  pathIn,
  planAmbient,
  pointerTo,
  rankOfRole,
  receivesObject,
  retireSection,
  roleOf,
  searchFolderIn,
  takesAddress,
  takesObject,
  withCallbackName,
  zeroOf
} from "./chunk-3AK6S4OK.js";
import {
  BYTE,
  C_STRING,
  FIRST_DEVICE_ADDRESS,
  INT,
  LONG,
  RESULTS,
  SIZE,
  TYPES,
  bufferShape,
  callbackSignature,
  canSnapshot,
  describeTypes,
  formOf,
  hexadecimal,
  isByte,
  isCharacter,
  isObservable,
  isPlainChar,
  isSkip,
  isTextCharacter,
  isWideCharacter,
  kindOf,
  listOf,
  membersOf,
  outermost,
  partialShapeOf,
  recordOf,
  shapeOf,
  signatureOf,
  spell,
  spellResolved,
  standardType,
  toUtf8,
  trimBlanks,
  typesWithin,
  unquote,
  withoutConst,
  withoutReference
} from "./chunk-DY3MM4RZ.js";
import {
  CPP_KEYWORDS,
  allCasesOf,
  claimName,
  identifierFrom,
  simpleName,
  suggests,
  wordsOf
} from "./chunk-3L3ET72S.js";
import {
  runCompiler
} from "./chunk-YWDKMHFZ.js";
import {
  FRAMEWORKS,
  RUNTIME_FOLDER,
  findOnPath,
  frameworkOfSuite,
  isWrittenInC,
  perRun,
  runProcess,
  scratchFolder
} from "./chunk-DCQVBVWP.js";
import {
  hashOf
} from "./chunk-YX7AQX77.js";
import {
  UserError,
  assetPath,
  isHeader,
  isSource,
  isWithin,
  languageByName,
  memoised,
  readText,
  readTextOrNothing,
  relativeTo
} from "./chunk-IKGND7TM.js";
import {
  at,
  groupedBy,
  sortedBy,
  unique,
  uniqueBy
} from "./chunk-NYCIALFL.js";

// src/stages/6-deliver/framework-switch.ts
function refusePartialSwitch(results, { store, framework }) {
  const stuck = results.find(({ target, files }) => !files && store.has(`${target.folder}/target.cmake`));
  if (!stuck) return;
  const { file } = stuck.target;
  const [error] = stuck.errors;
  const skip = stuck.items.find(({ reason }) => reason === "unsupported_framework_feature");
  throw new UserError(
    `The suite cannot be switched to ${framework}, since the tests of ${file} cannot be written again. It is as it was.` + (error ? `
${error.file}:${error.line}:${error.column}: error: ${error.message}` : skip ? `
${skip.detail}` : ""),
    "Fix that first, or give the other framework an --out-dir of its own."
  );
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

// src/stages/6-deliver/orphans.ts
import { existsSync } from "node:fs";
import { join } from "node:path";

// src/lib/run/context.ts
function storedAs({ target, changes }, store) {
  return changes?.baseTarget && !store.read(cfgPathOf(target)) ? changes.baseTarget : target;
}
var isTouchedBy = ({ changes }, callable) => (changes?.changes.get(callable?.id ?? "") ?? "unchanged") !== "unchanged";

// src/stages/6-deliver/orphans.ts
function findOrphans({ run: { store, project }, jobsOfAllShards, mayRemove }, written) {
  return store.targets().filter(({ file }) => mayRemove(file) && !existsSync(join(project.root, file))).flatMap((target) => {
    const renamedTo = jobsOfAllShards.find((job) => storedAs(job, store).folder === target.folder)?.target;
    if (!renamedTo) return retired(target, store);
    const hasMoved = written.includes(renamedTo) && renamedTo.folder !== target.folder;
    return hasMoved ? [{ target, files: /* @__PURE__ */ new Map(), removed: [], renamedTo }] : [];
  });
}
function retired(target, store) {
  const caseFile = store.readCaseFile(target);
  if (!("sections" in caseFile)) return [];
  const removed = caseFile.sections.filter(({ scenarios }) => scenarios.length > 0).map(({ callable }) => callable);
  for (const section of caseFile.sections)
    retireSection(caseFile, section, `Switched off by askeleton: ${target.file} is gone.`);
  return [{ target, files: filesWithoutTests(caseFile, target), removed }];
}

// src/lib/build/build-files.ts
import { existsSync as existsSync3, realpathSync } from "node:fs";
import { basename as basename4, dirname as dirname3, join as join5, relative as relative3 } from "node:path";

// src/lib/build/generated.ts
import { readFileSync, statSync } from "node:fs";
import { dirname, join as join3, relative as relative2, resolve } from "node:path";

// src/lib/build/words.ts
import { basename, isAbsolute, join as join2, relative } from "node:path";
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
  const outsideName = folders.length > 1 ? basename(folder) : "";
  const name = isWithin(project.root, folder) ? relative(project.root, folder) : outsideName;
  return join2(RUNTIME_FOLDER, "generated", name, relative(folder, path));
}
function generatedFoldersOf({ generatedFolders, root }) {
  return generatedFolders.filter((folder) => isAbsolute(folder) && !isWithin(folder, root));
}

// src/lib/build/generated.ts
var reachedFiles = perRun(() => /* @__PURE__ */ new WeakMap());
function generatedFiles({ project, outDir }, build) {
  const copies = /* @__PURE__ */ new Map();
  if (project.generatedFolders.length === 0) return copies;
  const known = memoised(reachedFiles(), project, () => /* @__PURE__ */ new Map());
  const owned = build.target.owns.map((file) => ({ ...build.command, file: join3(project.root, file) }));
  for (const command of [build.command, ...owned, ...build.link.sources]) {
    for (const file of memoised(known, JSON.stringify(command), () => reachedBy(project, command))) {
      const copy = copyOf(project, file);
      if (copy === void 0 || copies.has(copy)) continue;
      copies.set(copy, withRelativeRoot(file, project.root, dirname(join3(outDir, copy))));
    }
  }
  return copies;
}
function reachedBy(project, { file, flags }) {
  const folders = flags.flatMap((flag) => searchFolderIn(flag) ?? []);
  const isOurs = (path) => (isWithin(project.root, path) || copyOf(project, path) !== void 0) && isFile(path);
  const find = (name, first = []) => [...first, ...folders].map((folder) => resolve(folder, name)).filter(isOurs);
  const named = flags.flatMap(
    (flag) => /^-D\w+=["<](.+)[">]$|^-i(?:nclude|macros)(.+)$/.exec(flag)?.slice(1) ?? []
  );
  const forced = flags.flatMap((flag) => pathIn(flag) ?? []).filter(isOurs);
  const reached = /* @__PURE__ */ new Set([file, ...forced, ...named.flatMap((name) => name ? find(name) : [])]);
  for (const includer of reached) {
    for (const { name, quoted } of includesIn(readTextOrNothing(includer))) {
      for (const found of find(name, quoted ? [dirname(includer)] : [])) reached.add(found);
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
  const [first = "", ...rest] = readFileSync(file, "latin1").split(asBytes(root));
  const joined = rest.reduce((text, part) => {
    const isWholePath = /["<\s=]$/.test(text) && /^[/">\s]/.test(part);
    return text + asBytes(isWholePath ? relative2(folder, root) : root) + part;
  }, first);
  return Buffer.from(joined, "latin1");
}

// src/lib/build/program.ts
import { posix } from "node:path";

// src/lib/project/language.ts
var COMMENT_OR_LITERAL = /\/\*[\s\S]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
var CXX_SYNTAX = /\bnamespace\s+[\w:]*\s*\{|\busing\s+(namespace\b|\w+\s*=)|\btemplate\s*<|\bclass\s+\w+[\w\s]*[:{;]|\b(public|private|protected)\s*:\s*[A-Za-z_~]|\bstd::|\w::~?\w+\s*\(|\b\w+_cast\s*<|#\s*include\s*<(\w+|.*\.hpp)>|[(,]\s*(const\s+)?\w+\s*&\s*\w+\s*[,)]\s*(\{|const\s+\w)/;
var CXX20_SYNTAX = /<=>|\bconcept\s+\w+\s*=|\bconst(eval|init)\s|\bco_(await|yield|return)\b|#\s*include\s*<(span|concepts|ranges|compare|bit|numbers|format|coroutine|source_location)>|\.(starts|ends)_with\(/;
var CXX23_SYNTAX = /#\s*include\s*<(expected|print|mdspan|flat_map|generator)>|\bstd::to_underlying\b/;
var C23_SYNTAX = /\b(nullptr|typeof_unqual|_BitInt)\b|\bconstexpr\s|\benum(\s+\w+)?\s*:\s*\w[\w\s]*\{|\[\[\w|#\s*(embed\b|include\s*<std(bit|ckdint)\.h>)/;
var C23_KEYWORDS = [
  [/\b(bool|true|false)\b/, /<stdbool\.h>/],
  [/\bstatic_assert\b/, /<assert\.h>/],
  [/\bthread_local\b/, /<threads\.h>/],
  [/\balign(as|of)\b/, /<stdalign\.h>/]
];
var DECLARES_BOOL = /\btypedef\b[^;]*[\s}]bool\s*;|\benum\b[^;(){]*\{\s*(false|true)\b/;
var DEFINES_KEYWORD = /#\s*define\s+(bool|true|nullptr|constexpr|static_assert|thread_local|align(as|of))\b/;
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
function inferredCStandard(texts) {
  const all = texts.map(withoutComments);
  const code = all.map((text) => outside(/__cplusplus|__STDC_VERSION__|__has_/, text)).join("\n");
  if (DECLARES_BOOL.test(code)) return "-std=gnu17";
  const whole = all.join("\n");
  if (DEFINES_KEYWORD.test(whole) || DECLARES_BOOL.test(whole)) return void 0;
  const lacksHeader = C23_KEYWORDS.some(([word, header]) => word.test(code) && !header.test(whole));
  return lacksHeader || C23_SYNTAX.test(code) ? "-std=gnu2x" : void 0;
}
function outside(condition, text) {
  let depth = 0;
  const lines = text.split("\n").filter((line) => {
    const directive = /^\s*#\s*(if|endif)/.exec(line)?.[1];
    if (directive === "if" && (depth > 0 || condition.test(line))) depth++;
    if (directive === "endif" && depth > 0) depth--;
    return depth === 0;
  });
  return lines.join("\n");
}

// src/lib/project/vendor-keywords.ts
var PLACEMENTS = `__interrupt __irq __fiq __naked __nested __task __monitor __critical __reentrant __banked
  __stackless __intrinsic __arm __thumb __ramfunc __root __no_init __persistent __far __near __huge __code
  __xdata __idata __pdata __flash __eeprom __pure __value_in_regs __noreturn`.split(/\s+/);
var PLACEMENTS_WITH_ARGUMENTS = ["__interrupt", "__at", "__using", "__section", "__swi", "__svc"];
var EQUIVALENTS = {
  __packed: "__attribute__((packed))",
  __PACKED: "__attribute__((packed))",
  __weak: "__attribute__((weak))",
  __WEAK: "__attribute__((weak))",
  __forceinline: "__inline__",
  __INLINE: "__inline__",
  __STATIC_INLINE: "static __inline__",
  __STATIC_FORCEINLINE: "static __inline__",
  __bit: "unsigned char",
  __IO: "volatile",
  __IOM: "volatile",
  __O: "volatile",
  __OM: "volatile",
  __I: "volatile const",
  __IM: "volatile const"
};
var HARMFUL_ATTRIBUTES = ["interrupt", "naked", "__interrupt__", "__naked__"];
var inAttribute = (pattern) => new RegExp(`__attribute(__)?\\s*\\(\\s*\\([^;{\\n]*?\\b${pattern}|\\[\\[gnu::${pattern}`);
var asKeyword = (name) => new RegExp(`\\b${name}\\s+[\\w*{]|[)}]\\s*${name}\\s*[;{]|#\\s*define\\s+\\w+\\s+${name}\\b`);
var replacement = (name, rest, use) => ({
  name,
  definition: name + rest,
  use
});
var REPLACEMENTS = [
  ...PLACEMENTS_WITH_ARGUMENTS.map((name) => replacement(name, "(...)=", new RegExp(`\\b${name}\\s*\\(`))),
  ...PLACEMENTS.map((name) => replacement(name, "=", asKeyword(name))),
  ...Object.entries(EQUIVALENTS).map(([name, text]) => replacement(name, `=${text}`, asKeyword(name))),
  ...["__align", "__ALIGNED"].map(
    (name) => replacement(name, "(n)=__attribute__((aligned(n)))", new RegExp(`\\b${name}\\s*\\(`))
  ),
  replacement("interrupt", "=", /\bvoid\s+interrupt\s+\w+\s*\(|\binterrupt\s+void\b/),
  // An unknown attribute is ignored, and a variable of the same name only gets another name.
  ...HARMFUL_ATTRIBUTES.map((name) => replacement(name, `=${name}_`, inAttribute(`${name}\\b`))),
  // On the host, code in these sections cannot run, or runs before `main`.
  replacement("section", "(name)=unused", inAttribute('section\\s*\\(\\s*"\\.(data|bss|init|fini)["./]')),
  replacement("target", "(name)=unused", inAttribute('target\\s*\\(\\s*"(thumb|arm)"'))
];
var MENTIONS_ANY = new RegExp(`\\b(${REPLACEMENTS.map(({ name }) => name).join("|")})\\b`);
var VENDOR_COMPILER = /__CC_ARM|__ARMCC_VERSION|__ICC|__IAR|__TI_|__TASKING|SDCC|__C51|__XC|__CSMC|__ghs|__WATCOMC|__BORLANDC|_MSC_VER|_WIN32/;
function vendorWordsIn(text) {
  if (!MENTIONS_ANY.test(text)) return { used: [], defined: [] };
  const code = text.replace(/\/\*[^]*?\*\/|\/\/.*/g, " ");
  const forAnyCompiler = outside(VENDOR_COMPILER, code);
  return {
    used: REPLACEMENTS.filter(({ use }) => use.test(forAnyCompiler)),
    defined: [...withoutComments(text).matchAll(/#\s*define\s+(\w+)/g)].map(([, name = ""]) => name)
  };
}
function vendorFlags(files, flags) {
  const used = new Set(files.flatMap((file) => file.used));
  if (used.size === 0) return [];
  const defined = /* @__PURE__ */ new Set([
    ...files.flatMap((file) => file.defined),
    ...flags.flatMap((flag) => /^-D(\w+)/.exec(flag)?.[1] ?? [])
  ]);
  const needed = REPLACEMENTS.filter((each) => used.has(each) && !defined.has(each.name));
  const macros = uniqueBy(needed, ({ name }) => name).map(({ definition: definition2 }) => `-D${definition2}`);
  return macros.length > 0 ? [...macros, "-Wno-attributes"] : [];
}
var BREAKS_CXX_LIBRARY = /^-D(__root|__code|__task|__asm_*\([\w,.]+\)|(target|section)\(name\))=/;

// src/lib/project/flags.ts
var STANDARD = /^(-std=|-ansi$)/;
var C_ONLY = /^-f(no-)?(gnu89-inline|common|plan9-extensions|cond-mismatch|hosted|asm)$/;
var UNFIT_FOR_TESTS = /^(-fno-(cxx-)?exceptions|-fno-rtti|-ffreestanding|-nostdinc(\+\+)?)$/;
var LOOSE_MATH = /^-f(fast-math|finite-math-only)$/;
var AFTER_CXX17 = /^-std=(?:c|gnu)\+\+(2\w)$/;
function testFlags(command) {
  const standard = command.flags.findLast((flag) => STANDARD.test(flag)) ?? "";
  const unwanted = [STANDARD, C_ONLY, UNFIT_FOR_TESTS, LOOSE_MATH];
  if (command.language === "c") unwanted.push(/^-Wno-(?!attributes$)/, BREAKS_CXX_LIBRARY);
  const kept = command.flags.filter((flag) => !unwanted.some((pattern) => pattern.test(flag)));
  return [`-std=gnu++${AFTER_CXX17.exec(standard)?.[1] ?? "17"}`, ...kept];
}

// src/lib/build/runtime-files.ts
import { readdirSync } from "node:fs";
import { basename as basename3 } from "node:path";

// src/lib/build/joined.ts
import { existsSync as existsSync2, readFileSync as readFileSync2 } from "node:fs";
import { basename as basename2, dirname as dirname2, join as join4 } from "node:path";
var PRIVATE_HEADER = /_internal\.h$|^askeleton_(cfg|device|describe)\.h$|^askeleton_(exception|scenario|value_(write|fake|snapshot|stub))\.hpp$/;
var INCLUDE = /^#include "(askeleton_[\w.]+)".*\n/gm;
var FEATURES = ["_GNU_SOURCE", "_DARWIN_C_SOURCE"].map((name) => `#ifndef ${name}
#define ${name}
#endif
`).join("");
var isPrivateHeader = (name) => PRIVATE_HEADER.test(name);
var withPrivateHeaders = (asset) => expanded(asset, /* @__PURE__ */ new Set());
function joinedSources(assets) {
  const seen2 = /* @__PURE__ */ new Set();
  const parts = assets.map((asset) => `/* ---- ${basename2(asset)} ---- */
${expanded(asset, seen2)}`);
  return [
    `/* Generated by askeleton from the files named below: edits are overwritten. */
${FEATURES}`,
    ...parts
  ].join("\n");
}
function expanded(asset, seen2) {
  return readFileSync2(asset, "utf8").replace(INCLUDE, (line, name) => {
    if (!isPrivateHeader(name)) return line;
    if (seen2.has(name)) return "";
    seen2.add(name);
    const beside = join4(dirname2(asset), name);
    return `${expanded(existsSync2(beside) ? beside : assetPath("templates", "runtime", name), seen2)}
`;
  });
}

// src/lib/build/runtime-files.ts
var LOCATION_FILE = `${RUNTIME_FOLDER}/askeleton_location.c`;
var projectScript = () => ({
  asset: assetPath("templates", "build", "askeleton_project.cmake"),
  path: `${RUNTIME_FOLDER}/askeleton_project.cmake`
});
var ONLY_FOR_CPP = /\.hpp$|^askeleton_bridge\.h$/;
var isCodec = (file) => basename3(file).startsWith("askeleton_value");
var contentOf = ({ asset, joined }) => joined ? joinedSources([asset, ...joined]) : withPrivateHeaders(asset);
function runtimeFiles(framework, style = "cfg") {
  if (style === "plain") return plainFiles(framework);
  const main = isWrittenInC(framework) ? "main.c" : "main.cpp";
  const filesIn = (folder) => readdirSync(assetPath("templates", folder)).filter(
    (name) => name.startsWith("askeleton_") && !(isWrittenInC(framework) && ONLY_FOR_CPP.test(name))
  ).sort().map((name) => ({ asset: assetPath("templates", folder, name), path: `${RUNTIME_FOLDER}/${name}` }));
  const files = [...filesIn(framework), ...filesIn("runtime")];
  const sources = files.map(({ asset }) => asset).filter((asset) => asset.endsWith(".c"));
  const library = (name, [asset = "", ...joined]) => ({
    asset,
    joined,
    path: `${RUNTIME_FOLDER}/${name}`
  });
  return [
    { asset: assetPath("templates", framework, main), path: `${RUNTIME_FOLDER}/askeleton_${main}` },
    library(
      "askeleton_runner.c",
      sources.filter((asset) => !isCodec(asset))
    ),
    library("askeleton_values.c", sources.filter(isCodec)),
    ...files.filter(({ asset }) => !sources.includes(asset) && !isPrivateHeader(basename3(asset))),
    { asset: assetPath("templates", "build", "askeleton_location.c"), path: LOCATION_FILE },
    projectScript(),
    { asset: assetPath("templates", "runtime", "gitattributes"), path: `${RUNTIME_FOLDER}/.gitattributes` }
  ];
}
function plainFiles(framework) {
  const [ending, folder, header] = isWrittenInC(framework) ? ["c", "plain", "askeleton_check.h"] : ["cpp", "runtime", "askeleton_bridge.h"];
  const plain = (name) => assetPath("templates", "plain", name);
  return [
    { asset: plain(`${framework}.${ending}`), path: `${RUNTIME_FOLDER}/askeleton_main.${ending}` },
    { asset: assetPath("templates", folder, header), path: `${RUNTIME_FOLDER}/${header}` },
    projectScript(),
    { asset: assetPath("templates", "runtime", "gitattributes"), path: `${RUNTIME_FOLDER}/.gitattributes` },
    { asset: plain("clang-format"), path: `${RUNTIME_FOLDER}/.clang-format` },
    { asset: plain("gitattributes"), path: ".gitattributes" }
  ];
}

// src/lib/build/stubs.ts
var needsStubs = ({ missing, skipsFailedInitialisers }) => missing.length > 0 || skipsFailedInitialisers === true;
function renderStubs(renderer, { missing, skipsFailedInitialisers = false }, onMissingSymbol, traced = false) {
  const symbols = missing.toSorted((a, b) => a.symbol < b.symbol ? -1 : 1).map(({ symbol, name, kind, threadLocal = false }) => ({
    symbol: JSON.stringify(symbol),
    name: JSON.stringify(name),
    kind,
    threadLocal
  }));
  const data = { symbols, returnsZero: onMissingSymbol === "return-zero", skipsFailedInitialisers };
  return [
    skipsFailedInitialisers ? renderer.render("build/startup.c", { traced }) : "",
    missing.length > 0 ? renderer.render("build/stubs.c", data) : ""
  ].join("");
}

// src/lib/build/program.ts
function programOf({ project, framework, style }, build) {
  const { folder, stem } = build.target;
  const includes = [
    suiteWord(folder, "-I"),
    suiteWord(RUNTIME_FOLDER, "-I"),
    { before: "-iquote", base: "root", after: "" }
  ];
  const ours = (role, file, language, flags) => {
    const words = flags.map((flag) => portableWord(project, flag));
    return objectOf(role, language, suiteWord(`${folder}/${file}`), [...includes, ...words]);
  };
  const testLanguage = languageByName(build.testFile);
  const flagsForTest = testLanguage === "c" ? build.command.flags : testFlags(build.command);
  const cfgPath = JSON.stringify(`/${folder}/${stem}.cfg`).slice(1);
  const location = objectOf("support", "c", suiteWord(LOCATION_FILE), [
    { before: '-DASKELETON_CFG_PATH="', base: "suite", absolute: true, after: cfgPath }
  ]);
  const objects = [
    ours("test", build.testFile, testLanguage, flagsForTest),
    ...build.bridgeFile ? [ours("bridge", build.bridgeFile, "c", build.command.flags)] : [],
    ...build.codeIn === "source" ? [projectObject("source", project, build.command)] : [],
    ...build.link.sources.map((command) => projectObject("linked", project, command)),
    ...needsStubs(build.link) ? [ours("support", stubsFileOf(build), "c", [])] : [],
    ...style === "plain" ? [] : [location]
  ];
  const path = `${folder}/${stem}`;
  return {
    name: `${safeName(path)}${safeName(path) === path ? "" : `-${hashOf(path).slice(0, 8)}`}_test`,
    language: isWrittenInC(framework) && objects.every(({ language }) => language === "c") ? "c" : "c++",
    objects: objects.map((object) => withAbi(project, object)),
    libraries: [
      ...abiWords(project),
      ...build.link.libraries.map((library) => portableWord(project, library))
    ]
  };
}
var abiWords = ({ toolchain }) => (toolchain.c.abiFlags ?? []).map(plainWord);
function withAbi(project, object) {
  const lacking = abiWords(project).filter(
    (word) => !object.flags.some(({ before }) => before === word.before)
  );
  return { ...object, flags: [...lacking, ...object.flags] };
}
function stubsFileOf({ target }) {
  return `${target.stem}_stubs.c`;
}
function runtimeObjects(framework, style) {
  return runtimeFiles(framework, style).filter(({ path }) => isSource(path) && path !== LOCATION_FILE).map((file) => {
    const language = languageByName(file.path);
    const standard = plainWord(language === "c" ? "-std=gnu11" : "-std=gnu++17");
    const object = objectOf("support", language, suiteWord(file.path), [standard]);
    return { ...file, ...object, name: `${posix.basename(file.path)}.o` };
  });
}
function projectObject(role, project, command) {
  const flags = command.flags.map((flag) => portableWord(project, flag));
  const misleadingName = !isSource(command.file) || languageByName(command.file) !== command.language;
  if (misleadingName) flags.push(plainWord(`-x${command.language}`));
  return objectOf(role, command.language, portableWord(project, command.file), flags);
}
function objectOf(role, language, source, flags) {
  const stem = safeName(posix.parse(source.before + source.after).name);
  const digest = hashOf(JSON.stringify([source, flags])).slice(0, 8);
  return { name: `${stem}-${digest}.${language === "c" ? "c" : "cpp"}.o`, role, language, source, flags };
}
function safeName(path) {
  return path.replace(/[^\w/-]/g, "_");
}

// src/lib/build/quoting.ts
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

// src/lib/build/build-files.ts
function sharedFiles({ project, outDir, framework, renderer, style }) {
  const root = relativeTo(physicalPath(outDir), physicalPath(project.root));
  const runtime = runtimeObjects(framework, style).map((object) => withAbi(project, object));
  const { language, libraries, junitOption, findInMake, findInCmake } = FRAMEWORKS[framework];
  const forMake = {
    framework,
    libraries,
    junitOption,
    findFramework: findInMake,
    root: makeText(root),
    runtime: runtime.map(makeObject)
  };
  const forCmake = {
    framework,
    testLanguage: cmakeLanguage(language),
    findFramework: findInCmake,
    root: cmakeText(root),
    runtime: runtime.map(cmakeObject),
    main: runtime[0]?.name,
    isPlain: style === "plain"
  };
  return new Map([
    ["Makefile", renderer.render("build/Makefile", forMake)],
    ["CMakeLists.txt", renderer.render("build/CMakeLists.txt", forCmake)],
    [".gitignore", renderer.render("build/gitignore", { framework, isPlain: style === "plain" })],
    ...runtimeFiles(framework, style).map((file) => [file.path, contentOf(file)])
  ]);
}
function targetBuildFiles(context, build) {
  const { framework, renderer } = context;
  const { folder } = build.target;
  const program = programOf(context, build);
  const forMake = {
    framework,
    suite: relative3(`/${folder}`, "/"),
    folder: recipeWord(folder),
    program: program.name,
    language: program.language === "c" ? "c" : "cpp",
    objects: program.objects.map(makeObject),
    libraries: program.libraries.map(makeWord)
  };
  const forCmake = {
    framework,
    testLanguage: cmakeLanguage(FRAMEWORKS[framework].language),
    // CMake's names are global, and an enclosing project may have a `stack_test` of its own.
    program: `askeleton.${program.name.replaceAll("/", ".")}`,
    testName: cmakeWord(plainWord(folder)),
    language: cmakeLanguage(program.language),
    objects: program.objects.map(cmakeObject),
    libraries: program.libraries.map(cmakeWord)
  };
  const files = generatedFiles(context, build);
  files.set(`${folder}/Makefile`, renderer.render("build/target.mk", forMake));
  files.set(`${folder}/target.cmake`, renderer.render("build/target.cmake", forCmake));
  if (needsStubs(build.link)) {
    const isPlain = context.style === "plain";
    const styled = { render: (name, data) => renderer.render(name, { ...data, isPlain }) };
    files.set(`${folder}/${stubsFileOf(build)}`, renderStubs(styled, build.link, build.onMissingSymbol));
  }
  return files;
}
function physicalPath(path) {
  return existsSync3(path) ? realpathSync(path) : join5(physicalPath(dirname3(path)), basename4(path));
}
function makeObject({ name, role, source, flags }) {
  const isTest = role === "test" || role === "bridge";
  return { name, isTest, arguments: [...flags, source].map(makeWord).join(" ") };
}
function cmakeObject({ name, language, source, flags }) {
  return { name, language: cmakeLanguage(language), arguments: [source, ...flags].map(cmakeWord).join(" ") };
}
function cmakeLanguage(language) {
  return language === "c" ? "C" : "CXX";
}

// src/lib/plain/files.ts
import { join as join7 } from "node:path";

// src/lib/values/devices.ts
var GEOMETRY = [
  ["blockSize", 256n],
  ["blockCount", 32n],
  ["cacheSize", 64n],
  ["deviceSize", 8192n],
  ["unitSize", 16n]
];
function deviceShapeOf(struct, context) {
  const record = recordOf(struct.type, context.unit);
  const members = record ? membersOf(record, context.unit) : [];
  const callbacks = struct.fields.flatMap((field) => accessOf(field, context) ?? []);
  const [read, write, erase] = ["reads", "writes", "erases"].map(
    (use) => callbacks.find((each) => each.use === use)
  );
  const isDevice = read && [2, 3].includes(read.numbers) && write?.numbers === read.numbers && (erase ? erase.numbers === read.numbers || erase.numbers === read.numbers - 2 : read.numbers === 3) && erase?.numbers !== 0;
  if (!isDevice) return void 0;
  const fields = struct.fields.filter(({ name }) => !callbacks.some((each) => each.name === name)).flatMap((field) => [field, ...ownLengthOf(field, members, context)]);
  return {
    kind: "device",
    type: struct.type,
    callbacks: callbacks.map(
      (each) => [read, write, erase].includes(each) ? each : { ...each, use: "succeeds" }
    ),
    fields,
    usual: fields.map(usualValueOf)
  };
}
function accessOf({ name, shape: { type } }, context) {
  const [signature, described] = [signatureOf(type), callbackSignature(name, type, context)];
  if (!signature || !described) return void 0;
  const { returns, parameters } = signature;
  const isStatus = returns.kind === "enum" || returns.kind === "integer" && !isCount(returns);
  if (!isStatus && returns.kind !== "void") return void 0;
  const data = described.uses.find(({ length, held }) => length && (held?.kind === "void" || isBytes(held)));
  const isPlain = parameters.every(({ kind }) => kind === "integer" || kind === "pointer");
  const transfer = data && (data.how === "out" ? "reads" : "writes");
  return {
    name,
    use: isPlain && (transfer ?? (suggests(name, "erasing") && "erases")) || "succeeds",
    result: isStatus ? TYPES.shapeAt(returns, outermost(context)) : void 0,
    numbers: parameters.filter(({ kind }) => kind === "integer").length
  };
}
var isCount = ({ alias = "" }) => /size_t$/.test(alias);
var isBytes = (type) => type?.kind === "integer" && type.bits === 8;
function ownLengthOf({ name, shape }, members, context) {
  const [length] = members.find((member) => member.name === name)?.bounds ?? [];
  return length?.type.kind === "integer" && isNullable(shape) ? [{ name: length.name, shape: TYPES.shapeAt(length.type, outermost(context)) }] : [];
}
function usualValueOf({ name, shape }) {
  const size = GEOMETRY.find(([meaning]) => suggests(name, meaning))?.[1];
  if (shape.kind === "integer" && size !== void 0 && size <= shape.max) return size;
  const isCallback = shape.kind === "callback" || shape.kind === "fake";
  return isNullable(shape) && !isCallback ? null : zeroOf(shape);
}

// src/lib/values/inline.ts
function formatInline(shape, value, name, inList = false) {
  if (isNullPointer(shape, value)) return "nullptr";
  const spelled = (part) => formatInline(part.shape, part.value, part.name ?? name, true);
  return kindOf(shape).format(shape, value, {
    name,
    inList,
    parts: () => partsOf(shape, value).map(spelled).join(","),
    part: (index) => spelled(at(partsOf(shape, value), index))
  });
}
function parseInline(shape, spelled) {
  const text = trimBlanks(spelled);
  if (text === "nullptr") return isNullable(shape) ? null : void 0;
  return kindOf(shape).parse(shape, text, parseInline);
}

// src/lib/operations/annotations.ts
var OF_PARAMETER = /^(range|values|length|factory)\s+(\w+)\s+(\S.*)$/;
var OF_CALLABLE = /^(skip|types)\b/;
var FORMS = "skip; range <parameter> <low>..<high>; values <parameter> <value>, \u2026; length <buffer> <parameter>; factory <parameter> <expression>; types <arguments>; \u2026";
function annotationOf(callable, verb, parameter) {
  const matches = callable.annotations.map((text) => OF_PARAMETER.exec(text.trim()));
  return matches.find((match) => match?.[1] === verb && match[2] === parameter)?.[3];
}
var misread = (text, problem) => ({
  reason: "invalid_annotation",
  detail: `"@askeleton ${text}": ${problem}.`,
  fix: `The annotations are: ${FORMS}`
});
function faultyAnnotation(callable) {
  const has = (name) => callable.parameters.some((parameter) => parameter.name === name);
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
  const { name, shape } = argument;
  const [range, listed] = [annotationOf(callable, "range", name), annotationOf(callable, "values", name)];
  if (range === void 0 && listed === void 0) return argument;
  const text = range === void 0 ? `values ${name} ${listed}` : `range ${name} ${range}`;
  if (!isPlainValue(argument) || !shape) return misread(text, `${name} takes no value from the case`);
  const values = valuesIn(range?.replace(/\s*\.\.\s*/, ",") ?? listed ?? "", shape);
  if (!values?.length) return misread(text, `these are not values of the type of ${name}`);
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

// src/lib/operations/related-arrays.ts
var MAX_PARALLEL_TEXTS = 32;
var elementOf = (type) => type.kind === "pointer" ? type.to : type.kind === "array" ? type.of : void 0;
function planRelatedArrays(callable, context) {
  const planned = callable.parameters.map((parameter) => planMatrix(parameter, callable, context));
  for (const [index, { name, type }] of callable.parameters.entries()) {
    const of = textsMeasuredBy(callable, index);
    const texts = callable.parameters[of];
    const [element, text] = [elementOf(type), texts && elementOf(texts.type)];
    const shape = text && bufferShape(text, context);
    if (!element || !texts || !text || !shape || isSkip(shape)) continue;
    planned[of] = {
      name: texts.name,
      type: texts.type,
      role: "buffer",
      element: text,
      shape,
      observed: !text.const
    };
    planned[index] = { name, type, role: "lengths", element, of };
  }
  return planned;
}
function planMatrix(parameter, { parameters }, context) {
  const { name, type } = parameter;
  const extents = [];
  let element = type;
  for (; element.kind === "array"; element = element.of) {
    const { length, extent } = element;
    const argument = parameters.findIndex((other) => other.name === extent && other.type.kind === "integer");
    if (length === void 0 && argument < 0) return void 0;
    extents.push(length ?? { argument });
  }
  if (typeof extents[1] !== "object" || extents.slice(2).some((each) => typeof each === "object"))
    return void 0;
  const shape = bufferShape(element, context);
  if (isSkip(shape) || shape.kind !== "list" && shape.kind !== "text") return void 0;
  return {
    name,
    type,
    role: "matrix",
    element,
    extents,
    shape: { ...shape, nullable: false },
    observed: !element.const
  };
}
function textsMeasuredBy({ parameters, definition: definition2 }, index) {
  const own = parameters[index];
  const element = own && elementOf(own.type);
  const use = definition2?.facts.parameters[index];
  if (!own || element?.kind !== "integer" || element.bits === 8 || use?.writtenOnly) return -1;
  if (!(element.const || use?.indexed) || !suggests(own.name.replace(/s$/, ""), "length")) return -1;
  const isTexts = ({ type }) => {
    const text = elementOf(type);
    return text?.kind === "pointer" && isPlainChar(text.to);
  };
  return parameters.findLastIndex((other, position) => position < index && isTexts(other));
}
function withKeyedLengths(planned, lengthOf) {
  const result = [...planned];
  for (const [of, array] of planned.entries()) {
    const index = lengthOf(of) ?? -1;
    const length = result[index];
    if (!isPlainValue(length) || length.constraint || length.shape?.kind !== "integer") continue;
    const { shape } = array;
    if (shape?.kind === "text" || shape?.kind === "list" && shape.length === void 0) {
      const most = Math.min(Number(length.shape.max), shape.kind === "list" ? MAX_PARALLEL_TEXTS : Infinity);
      result[index] = { ...length, constraint: { kind: "length-of", of, most } };
      if (shape.kind === "text" && !array.observed)
        result[of] = { ...array, shape: { ...shape, binary: true } };
      continue;
    }
    const room = shape?.kind === "list" ? shape.length : holdsCapacity(array) && "size" in array ? array.size : 1;
    const high = BigInt(Math.min(room ?? 1, Number(length.shape.max)));
    result[index] = { ...length, constraint: { kind: "range", low: 0n, high } };
  }
  return result;
}

// src/lib/operations/buffers.ts
var OUTPUT_SIZE = { kind: "integer", type: SIZE, min: 0n, max: 4096n, character: false };
var UNSTATED_CHARACTERS = 256;
var UNSTATED_ELEMENTS = 8;
function decayed(type) {
  return type.kind === "array" ? { kind: "pointer", to: type.const ? { ...type.of, const: true } : type.of } : type;
}
var elementOf2 = (pointer) => pointer.to.kind === "void" ? { ...BYTE, const: pointer.to.const } : pointer.to;
function planSizedBuffers(callable, context) {
  const planned = planRelatedArrays(callable, context);
  const buffers = callable.parameters.flatMap((parameter, index) => {
    const type = decayed(parameter.type);
    if (type.kind !== "pointer" || type.to.kind === "function" || planned[index]) return [];
    if (context.classOfPointer(type) || context.classOfPointer(type.to)) return [];
    const shape = bufferShape(elementOf2(type), context);
    const length = isSkip(shape) ? void 0 : lengthParameterOf(callable, index);
    if (isSkip(shape) || length === void 0) return [];
    return [{ parameter, index, type, shape, length, output: isOutput(callable, index, type) }];
  });
  for (const buffer of [...buffers.filter((b) => !b.output), ...buffers.filter((b) => b.output)]) {
    if (planned[buffer.index]) continue;
    const length = planned[buffer.length];
    if (length && !isLength(length)) continue;
    const common = {
      name: buffer.parameter.name,
      type: buffer.type,
      element: elementOf2(buffer.type),
      sizedLike: length?.of,
      observed: !buffer.type.to.const
    };
    planned[buffer.index] = buffer.output ? { ...common, role: "out-buffer", shape: length ? void 0 : OUTPUT_SIZE } : { ...common, role: "buffer", shape: buffer.shape };
    const parameter = callable.parameters[buffer.length];
    if (parameter) planned[buffer.length] ??= planLength(parameter, buffer.index);
  }
  return planned;
}
function planLength({ name, type }, of) {
  if (type.kind !== "pointer" && type.kind !== "reference" || suggests(name, "end")) {
    return { name, type, role: "length", of, held: withoutConst(type), pass: "inline" };
  }
  const pass = type.kind === "pointer" ? "address" : "variable";
  return { name, type, role: "length", of, held: withoutConst(type.to), pass, observed: !type.to.const };
}
function planUnsizedBuffer(callable, index, context) {
  const parameter = at(callable.parameters, index);
  const type = decayed(parameter.type);
  if (type.kind !== "pointer" || type.to.kind === "function") return void 0;
  const declared = parameter.type.kind === "array" ? parameter.type.length : void 0;
  const element = elementOf2(type);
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
  if (shape.kind === "text") {
    const least = (declared ?? 0) - (element.const && isTextCharacter(element) ? 1 : 0);
    const nullable = declared === void 0 || !!use?.nullChecked;
    return { ...common, role: "buffer", shape: { ...shape, nullable }, least: declared && least };
  }
  const length = declared ?? (element.kind === "pointer" ? void 0 : UNSTATED_ELEMENTS);
  return { ...common, role: "buffer", shape: shape.kind === "list" ? { ...shape, length } : shape };
}
function isTextToRead({ type }, character) {
  return type.kind === "pointer" && !!type.to.const && isSameType(type.to, character);
}
var isSameType = (one, other) => spellResolved(withoutConst(one)) === spellResolved(withoutConst(other));
function isOutput(callable, index, type) {
  const name = callable.parameters[index]?.name ?? "";
  if (type.to.const || type.to.kind === "pointer") return false;
  if (callable.definition?.facts.parameters[index]?.writtenOnly || suggests(name, "output")) return true;
  return suggests(name, "buffer") && (isTextCharacter(type.to) || suggests(callable.name, "filling"));
}
function keyedLengthOf(callable, planned, index) {
  const { parameters } = callable;
  const pointer = at(parameters, index);
  const type = decayed(pointer.type);
  const own = at(planned, index);
  const isPaired = planned.some((other) => isLength(other) && other.of === index);
  if (type.kind !== "pointer" || type.to.kind === "function" || isPaired || takesObject(own))
    return void 0;
  const isParallel = planned.some((other) => "of" in other && other.of === index);
  const counts = (position) => {
    const other = parameters[position]?.type;
    return other?.kind === "integer" && (isParallel || other.bits === 8 && !isPlainChar(other));
  };
  const use = callable.definition?.facts.parameters[index];
  if (use?.boundedBy !== void 0 && counts(use.boundedBy)) return use.boundedBy;
  const isArray = isParallel || use?.indexed || isByte(type.to) || type.to.kind === "void";
  const neighbours = isArray ? [index + 1, index - 1, index + 2] : [];
  return neighbours.find((position) => counts(position) && suggests(at(parameters, position).name, "length"));
}
var isCount2 = (type) => type?.kind === "integer" && type.bits > 8;
function lengthParameterOf(callable, index) {
  const { parameters } = callable;
  const pointer = at(parameters, index);
  const type = decayed(pointer.type);
  if (type.kind !== "pointer") return void 0;
  const extent = pointer.type.kind === "array" ? pointer.type.extent : void 0;
  if (parameters.some(({ name }) => name === extent))
    return parameters.findIndex(({ name }) => name === extent);
  const annotated = annotationOf(callable, "length", pointer.name);
  if (annotated !== void 0) return parameters.findIndex(({ name }) => name === annotated);
  const named = parameters.findIndex((other) => other !== pointer && isNamedAsLengthOf(pointer, other));
  if (named >= 0) return named;
  if (isEndOf(type, parameters[index + 1])) return index + 1;
  const bound = callable.definition?.facts.parameters[index]?.boundedBy;
  if (bound !== void 0 && isCount2(parameters[bound]?.type)) return bound;
  return neighbouringLength(callable, index, type);
}
function isNamedAsLengthOf(pointer, { name, type }) {
  const counts = isCount2(type.kind === "pointer" || type.kind === "reference" ? type.to : type);
  const belongs = pointer.name.length > 1 && name.toLowerCase().includes(pointer.name.toLowerCase());
  return counts && belongs && suggests(name, "length");
}
function isEndOf(pointer, next) {
  return next?.type.kind === "pointer" && suggests(next.name, "end") && isSameType(next.type.to, pointer.to);
}
function neighbouringLength(callable, index, { to }) {
  const { parameters } = callable;
  const use = callable.definition?.facts.parameters[index];
  const isArray = at(parameters, index).type.kind === "array";
  const isLengthAt = (position) => {
    const other = parameters[position];
    return !!other && isCount2(other.type) && suggests(other.name, "length");
  };
  const isBytes2 = isByte(to) || to.kind === "void";
  const isOneValue = use && !use.indexed && !isBytes2 && (to.kind === "record" || use.writtenOnly);
  if (isOneValue && !isArray) return void 0;
  if (isLengthAt(index + 1)) return index + 1;
  if (isTextCharacter(to) && to.const) return void 0;
  const next = parameters[index + 1];
  const hasSibling = next && decayed(next.type).kind === "pointer";
  if (hasSibling && (use?.indexed || to.kind === "void") && isLengthAt(index + 2)) return index + 2;
  const isTaken = index >= 2 && lengthParameterOf(callable, index - 2) === index - 1;
  return !isTaken && (use?.indexed || isArray) && isLengthAt(index - 1) ? index - 1 : void 0;
}

// src/lib/operations/library-objects.ts
var keyOf = ({ type }, { records }) => records.has(type) ? type : `library ${type}`;
var pointerTo2 = ({ type }, { records }) => ({
  kind: "pointer",
  to: records.has(type) ? { kind: "record", name: type } : { kind: "library", name: type, arguments: [] }
});
function planLibraryObject(pointee, unit) {
  const key = libraryClassOf(pointee, unit);
  return key ? { role: "object", class: key, pass: "pointer", mutable: !pointee.const } : void 0;
}
function libraryClassOf(type, unit) {
  const maker = unit.libraryMakers?.find((each) => type.kind === "library" && each.type === type.name);
  return maker && keyOf(maker, unit);
}
function planLibraryClasses(unit) {
  const chainOf = (maker) => [
    maker,
    ...maker.needs ? chainOf(maker.needs) : []
  ];
  return (unit.libraryMakers ?? []).flatMap(chainOf).map((maker) => {
    const key = keyOf(maker, unit);
    const pointer = pointerTo2(maker, unit);
    const make = {
      ...callOf(maker.code, maker.needs, unit),
      id: `make ${key}`,
      result: { type: pointer, observed: false, object: { class: key, holding: "pointer", const: false } }
    };
    const release = {
      ...callOf(`${maker.releaser}($0)`, maker, unit),
      id: `release ${key}`,
      result: { type: { kind: "void" }, observed: false }
    };
    return {
      key,
      pointer,
      kinds: [key],
      producers: [make],
      initializers: [],
      mutators: [],
      observers: [],
      releasers: [release]
    };
  });
}
function callOf(code, subject, unit) {
  const object = (maker) => ({
    name: "object",
    type: pointerTo2(maker, unit),
    role: "object",
    class: keyOf(maker, unit),
    pass: "pointer",
    mutable: true
  });
  return {
    name: code.replace(/\(.*/, ""),
    form: { kind: "expression", code, isOfLibrary: true },
    arguments: subject ? [object(subject)] : []
  };
}

// src/lib/operations/by-type.ts
var TOKEN = { kind: "integer", type: LONG, min: 0n, max: 99n, character: false };
var EMPTY_BY_DEFAULT = /^std::(\w*(vector|list|deque|set|map|queue|stack)|optional|function|\w+_ptr|any)$/;
function planByType(callable, index, context) {
  const parameter = at(callable.parameters, index);
  const type = decayed(parameter.type);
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
    const isId = type.kind === "record" && context.isId(objectClass);
    return { role: "object", class: objectClass, pass, mutable: mutable || isId || pass === "move" };
  }
  if (held.kind === "pointer" && mutable && context.classOfPointer(held))
    return { role: "made", held, pass: "variable" };
  const special = claimed({ callable, name: parameter.name, held, pass: "variable", mutable }, context);
  if (special) return special;
  if (mutable && !moved && use?.writtenOnly && isObservable(held, context)) {
    return { role: "out", held, pass: "variable", observed: true };
  }
  const shape = shapeOf(held, context);
  if (isSkip(shape))
    return planEmpty(held, moved || type.kind !== "reference" ? "inline" : "variable") ?? shape;
  if (shape.kind === "callback")
    return {
      role: "value",
      held,
      pass: "variable",
      shape: withCallbackName(shape, parameter.name, context),
      observed: !shape.memory
    };
  if (type.kind !== "reference") return { role: "value", held, pass: "inline", shape };
  return { role: "value", held, pass: moved ? "move" : "variable", shape, observed: mutable && !moved };
}
function planPointer(callable, index, type, context) {
  const { name } = at(callable.parameters, index);
  const use = callable.definition?.facts.parameters[index];
  const pointee = type.to.kind === "void" ? castPointee(use, context) ?? type.to : type.to;
  const held = withoutConst(pointee);
  const mutable = !type.to.const;
  const objectClass = context.classOfPointer(type) ?? context.classOfValue(pointee);
  if (objectClass) return { role: "object", class: objectClass, pass: "pointer", mutable };
  const innerClass = context.classOfPointer(pointee);
  if (innerClass) {
    const fills = use ? use.writtenOnly || suggests(callable.name, "creation") : !suggests(callable.name, "release");
    return fills || suggests(name, "output") ? { role: "made", held, pass: "address" } : { role: "object", class: innerClass, pass: "address", mutable: true };
  }
  const special = claimed({ callable, name, held, pass: "address", mutable }, context);
  if (special) return special;
  if (pointee.kind === "void" && use && !use.indexed) {
    return { role: "value", held: TOKEN.type, pass: "address", shape: TOKEN };
  }
  const buffer = pointee === type.to ? planUnsizedBuffer(callable, index, context) : void 0;
  return buffer ?? planPointerToValue(name, type, pointee, use, context);
}
function planPointerToValue(name, type, pointee, use, context) {
  const held = withoutConst(pointee);
  const mutable = !type.to.const;
  const writtenOnly = mutable && (use ? use.writtenOnly : suggests(name, "output"));
  if (writtenOnly && held.kind === "pointer" && !held.to.const)
    return { role: "made", held, pass: "address" };
  if (writtenOnly && isObservable(held, context))
    return { role: "out", held, pass: "address", observed: true };
  const whole = isCharacter(pointee) && pointee === type.to || pointee.kind === "function";
  const shape = shapeOf(whole ? withoutConst(type) : held, context);
  if (isSkip(shape)) {
    const optional = use?.nullChecked || pointee.kind === "function";
    return planEmpty(held, "address") ?? (optional ? { role: "fixed", code: "nullptr", pass: "inline" } : planLibraryObject(pointee, context.unit) ?? shape);
  }
  if (!whole) return { role: "value", held, pass: "address", shape, observed: mutable };
  return {
    role: "value",
    held: withoutConst(type),
    pass: mutable ? "variable" : "inline",
    shape: withCallbackName(shape, name, context),
    observed: mutable && !(shape.kind === "callback" && shape.memory)
  };
}
function castPointee(use, context) {
  const pointee = use?.castTo?.kind === "pointer" ? use.castTo.to : void 0;
  if (!pointee || isByte(pointee) || pointee.kind === "void" || use?.indexed) return void 0;
  return context.classOfValue(pointee) || !isSkip(shapeOf(withoutConst(pointee), context)) ? pointee : void 0;
}
function planEmpty(held, pass) {
  if (held.kind !== "library" || !EMPTY_BY_DEFAULT.test(held.name)) return void 0;
  return pass === "inline" ? { role: "fixed", code: `${spell(held)}{}`, pass } : { role: "fixed", code: "{}", held, pass };
}

// src/lib/values/typical.ts
function typicalValue(shape, naming) {
  const text = configuredText(shape.type, naming.defaults);
  const configured = text === void 0 ? void 0 : parseInline(shape, text);
  return configured === void 0 ? kindOf(shape).typical(shape, typicalContext(naming)) : configured;
}
function typicalContext({ name, position, around = [], defaults }) {
  return {
    name,
    position,
    around,
    zero: zeroOf,
    typical: (shape, slot) => typicalValue(shape, { name, position, around, defaults, ...slot })
  };
}
function configuredText(declared, defaults) {
  if (Object.keys(defaults).length === 0) return void 0;
  const type = withoutConst(declared);
  return [spell(type), spellResolved(type)].flatMap((name) => [name, name.replace(/^std::/, "")]).map((name) => name.replaceAll(" ", "_")).filter((name) => Object.hasOwn(defaults, name)).map((name) => defaults[name])[0];
}

// src/lib/operations/factories.ts
function planFromFactory(callable, name, type, context) {
  const inner = type.kind === "pointer" || type.kind === "reference" ? type.to : type;
  const factory = factoryFor(callable, name, inner, context);
  if (!factory) return void 0;
  const code = codeOf(factory, inner, context);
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
function codeOf(factory, type, context) {
  if (factory.strategy === "factory") return factory.expr;
  return factory.strategy === "dummy" ? dummyOf(type, context) : "{}";
}
function dummyOf(type, { unit, strategies: { defaults } }) {
  const record = type.kind === "record" ? unit.records.get(type.name) : void 0;
  if (!record) return defaultCodeOf(type, defaults) ?? "{}";
  const fields = unit.language === "c" || record.traits?.aggregate ? record.fields : [];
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
  return context.unit.callables.some(({ name, returns }) => name === called && returns.kind === "pointer");
}

// src/lib/operations/objects.ts
var RAW_MEMORY = "void*";
var TypeContext = class {
  constructor(unit, options, strategies, faked = []) {
    this.unit = unit;
    this.options = options;
    this.strategies = strategies;
    this.faked = faked;
    this.deepLevel = options.deepLevel;
    this.members = groupedBy(unit.callables, (callable) => callable.owner);
    this.ids = idsAmong(unit.callables);
    const returned = new Set(unit.callables.map((callable) => callable.returns.alias));
    for (const callable of unit.callables) this.noteLifeCycle(callable, returned);
  }
  unit;
  options;
  strategies;
  faked;
  deepLevel;
  objectsByName = /* @__PURE__ */ new Map();
  handles = /* @__PURE__ */ new Set();
  managed = /* @__PURE__ */ new Set();
  /** The structs that a header defines, and that a public function of this very file creates. */
  handedOut = /* @__PURE__ */ new Set();
  hidden;
  ids;
  members;
  isObject = (name) => {
    let answer = this.objectsByName.get(name);
    if (answer === void 0) {
      this.objectsByName.set(name, true);
      answer = this.decide(name);
      this.objectsByName.set(name, answer);
    }
    return answer;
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
  /** Whether a record of another header points to it, and this unit hands none out: then it is that record's private state. */
  isHidden(name) {
    this.hidden ??= new Set(
      [...this.unit.records.values()].flatMap(
        ({ file, fields }) => (isHeader(file ?? "") ? fields : []).flatMap(({ type }) => {
          const pointed = type.kind === "pointer" && type.to.kind === "record" ? type.to.name : void 0;
          return pointed && this.unit.records.get(pointed)?.file !== file && this.isObject(pointed) ? [pointed] : [];
        })
      )
    );
    return this.hidden.has(name) && !this.handedOut.has(name);
  }
  /** The same types with hidden records made opaque, so that no snapshot enters one. */
  withoutHiddenRecords() {
    const records = [...this.unit.records].map(([name, record]) => [
      name,
      this.isHidden(name) ? { ...record, file: void 0, traits: void 0, fields: [] } : record
    ]);
    return {
      unit: { ...this.unit, records: new Map(records) },
      deepLevel: this.deepLevel,
      isObject: this.isObject
    };
  }
  /** Whether the record only names an object that lives elsewhere, so that a call can change that through a copy. */
  isId(name) {
    return this.ids.has(name);
  }
  membersOf(record) {
    return this.members.get(record) ?? [];
  }
  /** The record and its public bases, nearest first. */
  lineageOf(name) {
    const bases = this.unit.records.get(name)?.bases ?? [];
    return [name, ...bases.flatMap((base) => base.kind === "record" ? this.lineageOf(base.name) : [])];
  }
  /** The entry of a configuration table for a type, which may be named with or without its scope. */
  configured(table, name) {
    const key = [name, name.replace(/^(struct|union|enum) /, ""), simpleName(name)].find(
      (candidate) => table && Object.hasOwn(table, candidate)
    );
    return key === void 0 ? void 0 : table?.[key];
  }
  noteLifeCycle(callable, returnedAliases) {
    const first = callable.parameters[0]?.type;
    const releases = callable.parameters.length === 1 && suggests(callable.name, "release");
    if (first?.kind === "pointer" && !first.to.const && callable.kind === "function") {
      const untyped = first.to.kind === "void" || isByte(first.to);
      if (releases && untyped && first.alias && returnedAliases.has(first.alias))
        this.handles.add(first.alias);
      if (first.to.kind === "record" && (releases || this.keepsInvariants(callable, first.to.name))) {
        this.managed.add(first.to.name);
      }
    }
    const made = callable.returns.kind === "pointer" ? callable.returns.to : void 0;
    if (made?.kind === "record" && suggests(callable.name, "creation") && this.hasStorage(made.name)) {
      this.managed.add(made.name);
      const { file, records } = this.unit;
      if (callable.header && callable.definition?.file === file && records.get(made.name)?.file === callable.header)
        this.handedOut.add(made.name);
    }
  }
  keepsInvariants(callable, record) {
    return suggests(callable.name, "initialization") && this.hasStorage(record);
  }
  /** Members that index or point into storage depend on each other; a pair of coordinates does not. */
  hasStorage(name) {
    const fields = this.unit.records.get(name)?.fields ?? [];
    return fields.some(({ type }) => type.kind === "array" || type.kind === "pointer" && !type.to.const);
  }
  decide(name) {
    const record = this.unit.records.get(name);
    if (!record?.file || this.managed.has(name) || this.isId(name)) return true;
    if (this.configured(this.strategies.instances.types, name)) return true;
    if (this.configured(this.strategies.factories.types, name)?.strategy === "factory") return true;
    if (this.unit.language === "c++" && !record.anonymous && !this.isPlainData(record)) return true;
    return record.fields.some(
      ({ name: member, type }) => member === "" ? this.isObject(spellResolved(type)) : this.handles.has(type.alias ?? "") || isSkip(shapeOf(type, this))
    );
  }
  isPlainData({ name, traits, fields, bases }) {
    if (!traits?.defaultConstructible || !traits.movable || traits.polymorphic || bases.length > 0)
      return false;
    if (fields.length === 0 || fields.some((field) => field.access !== "public")) return false;
    const changesItself = (member) => hasReceiver(member) && !member.const;
    return traits.aggregate || !this.membersOf(name).some(changesItself);
  }
};
function idsAmong(callables) {
  const functions = callables.filter(({ kind }) => kind === "function");
  const created = functions.flatMap(
    ({ name, returns }) => returns.kind === "record" && suggests(name, "creation") ? returns.name : []
  );
  const released = functions.flatMap(
    ({ name, parameters: [first] }) => first?.type.kind === "record" && suggests(name, "release") ? first.type.name : []
  );
  return new Set(created.filter((name) => released.includes(name)));
}
function memoryClassOf(pointer) {
  return spellResolved(withoutConst(pointer));
}

// src/lib/operations/peripherals.ts
function withPeripherals(argument) {
  const { shape, use } = argument;
  if (!use?.bases || shape?.kind !== "integer") return argument;
  const enumerators = use.bases.map((value) => ({ name: hexadecimal(value), value }));
  return { ...argument, shape: { kind: "enum", type: shape.type, enumerators, flags: false } };
}
function outOfReach(callable, unit) {
  if (!unit.isFirmware) return void 0;
  const low = new CallGraph(unit).factsFrom(callable).flatMap(({ device }) => device?.accesses ?? []).find(({ isRelative, address }) => !isRelative && address < FIRST_DEVICE_ADDRESS);
  return low && {
    reason: "blocked_by_guard",
    detail: `It uses the fixed address ${hexadecimal(low.address)}, and a process can have no memory below ${hexadecimal(FIRST_DEVICE_ADDRESS)}.`
  };
}

// src/lib/operations/arguments.ts
function planParameters(callable, context) {
  const paired = planReleasedMemory(callable, context) ?? planSizedBuffers(callable, context);
  const planned = [];
  for (const [index, parameter] of callable.parameters.entries()) {
    const use = callable.definition?.facts.parameters[index];
    const type = decayed(parameter.type);
    const supply = planFromFactory(callable, parameter.name, type, context) ?? paired[index] ?? planByType(callable, index, context);
    if (isSkip(supply)) {
      return {
        arguments: planned,
        skip: { ...supply, detail: `Parameter ${parameter.name}: ${supply.detail}` }
      };
    }
    const supplied = { ...supply, name: parameter.name, type, use };
    const checksNull = type.kind === "pointer" && (parameter.hasDefault || (use?.nullChecked ?? false));
    const nullable = checksNull && roleOf(supplied).mayBindNull(supplied);
    const argument = withAnnotatedValues({ ...supplied, nullable }, callable);
    if (isSkip(argument)) return { arguments: [], skip: argument };
    planned.push(withPeripherals(argument));
  }
  return { arguments: withKeyedLengths(planned, (index) => keyedLengthOf(callable, planned, index)) };
}
function planReleasedMemory(callable, context) {
  const [first, second, ...rest] = callable.parameters;
  if (first?.type.kind !== "pointer" || first.type.to.const || rest.length > 0) return void 0;
  const resizes = suggests(callable.name, "reallocation");
  const takesBlock = callable.kind === "function" || callable.kind === "method" && !second && first.type.to.kind === "void";
  if (!(resizes || suggests(callable.name, "release")) || !takesBlock) return void 0;
  const { type, name } = first;
  const plain = type.to.kind !== "library" && type.to.kind !== "function" && !context.classOfPointer(type);
  if (!plain || (second ? second.type.kind !== "integer" : context.classOfPointer(type.to))) return void 0;
  const block2 = {
    name,
    type,
    role: "object",
    class: memoryClassOf(type),
    pass: "pointer",
    mutable: true
  };
  return second && !resizes ? [block2, planLength(second, 0)] : [block2];
}

// src/lib/project/platform.ts
var isPlatformPath = (path) => !/(^|\/)system_[^/]*$/.test(path) && (suggests(path, "platformFolder") || suggests(path, "platformFile"));
var isPlatformSource = (root, file) => isPlatformPath(relativeTo(root, file));
var fakesPlatform = (path, { coverageMode }) => coverageMode !== "strict" && !isPlatformPath(path);

// src/lib/values/system-fakes.ts
var BYTES = { kind: "text", type: C_STRING, binary: true, nullable: false, wide: false };
function systemFakeOf(name, { failures, detail }) {
  const outcome = {
    kind: "enum",
    type: { kind: "unknown", name: "errno" },
    flags: false,
    enumerators: [
      { name: "ok", value: 0n },
      ...failures.map((each) => ({ name: each, value: BigInt(FAILURES[each]) }))
    ]
  };
  const lists = [{ name: RESULTS, shape: listOf(outcome) }];
  if (detail) {
    const number = {
      kind: "integer",
      type: INT,
      min: 0n,
      max: BigInt(detail.most ?? 0),
      character: false
    };
    lists.push({ name: detail.name, shape: listOf(detail.most === void 0 ? BYTES : number) });
  }
  const signature = `${name}(${detail ? `out ${detail.name}` : ""})`;
  const type = { kind: "function", returns: INT, parameters: [], variadic: false };
  const shape = { kind: "fake", type, signature, lists, isCallback: false, succeedsWhenEmpty: true };
  return { key: name, type, signature, shape, valued: [], result: "listed", setUp: SYSTEM_CALL_SET_UP };
}

// src/lib/operations/assembly.ts
var ASSEMBLY = {
  key: "assembly",
  type: { kind: "function", returns: INT, parameters: [], variadic: false },
  signature: "asm(text)",
  valued: [],
  result: "zero"
};
function assemblyFakes(callable, unit) {
  const hasAny = unit.callables.some(({ definition: definition2 }) => definition2?.facts.assembly);
  return hasAny && new CallGraph(unit).factsFrom(callable).some(({ assembly }) => assembly) ? [ASSEMBLY] : [];
}
var computes = (statement) => !/^"\s*("\s*:|mrs\b|csrr)/i.test(statement) && /"[=+]|\[%|\(%/.test(statement);
function irreplaceableAssembly({ definition: definition2 }) {
  const statement = definition2?.facts.assembly?.find(computes);
  if (statement === void 0) return void 0;
  return {
    reason: "unsupported_syntax",
    detail: `It computes with another machine's assembly: ${/"[^"]*"/.exec(statement)?.[0] ?? statement}.`,
    fix: "Give it a branch in plain C for other machines."
  };
}

// src/lib/operations/fakes.ts
var MAX_FAKES = 20;
function planFakes(callable, context) {
  return [
    ...undefinedFunctions(callable, context),
    ...systemCalls(callable, context),
    ...assemblyFakes(callable, context.unit)
  ].slice(0, MAX_FAKES).map((fake) => fakeArgument(fake));
}
var isIdleFake = ({ callable, result }, { faked }) => result.object?.holding !== "pointer" && faked.some((each) => each.callable === callable);
var isLeftOut = ({ callable }, { unit, faked, options }) => !!callable && !callable.definition && fakesPlatform(unit.file, options) && isPlatformPath(callable.header ?? "") && !faked.some((each) => each.callable === callable);
var OPENS_DESCRIPTOR = /^(open(at)?|creat|pipe2?|dup[23]?|fileno|mko?stemps?|eventfd|epoll_create1?)$/;
function systemCalls(callable, { unit, options }) {
  const isRefused = (name) => SYSTEM_CALLS.get(name)?.isRefused ?? false;
  const usesAny = unit.callables.some(({ definition: definition2 }) => definition2?.facts.externalCalls.some(isRefused));
  if (!usesAny || options.coverageMode === "strict") return [];
  const reached = unique(
    new CallGraph(unit).factsFrom(callable).flatMap(({ externalCalls }) => externalCalls)
  );
  if (!reached.some(isRefused) && reached.some((name) => OPENS_DESCRIPTOR.test(name))) return [];
  return reached.flatMap((name) => {
    const call2 = SYSTEM_CALLS.get(name);
    return call2 ? systemFakeOf(name, call2) : [];
  });
}
function undefinedFunctions(callable, context) {
  const { unit, faked } = context;
  if (faked.length === 0) return [];
  const facts = new CallGraph(unit).factsFrom(callable);
  const reached = unique([callable.id, ...facts.flatMap(({ calls }) => calls)]);
  const globals = facts.flatMap(({ reads }) => reads);
  const fakedIds = new Set(faked.map((each) => each.callable.id));
  const leaving = unit.callables.filter(
    ({ id, definition: definition2 }) => !definition2 && !fakedIds.has(id) && reached.includes(id)
  );
  const near = reached.flatMap((id) => faked.filter((each) => each.callable.id === id));
  const isFar = ({ through }) => leaving.some(({ name }) => through === "any" || through.includes(name)) || through !== "any" && through.some((name) => globals.includes(name));
  const far = faked.filter((each) => !near.includes(each) && isFar(each));
  return [...near, ...far].map((each) => fakeOf(each.callable, context));
}

// src/lib/operations/results.ts
var NO_RESULT = { type: { kind: "void" }, observed: false };
var LIBRARY_GETTERS = /* @__PURE__ */ new Map([
  ["error_code", "value"],
  ["error_condition", "value"],
  ["bitset", "to_string"]
]);
function planResult(callable, planned, context) {
  const type = callable.returns;
  const value = withoutReference(type);
  const returned = objectOf2(type, context);
  const through = planned.findIndex(receivesObject);
  const receiver = planned[through];
  const made = receivesObject(receiver) ? objectOf2(receiver.held, context) : void 0;
  const result = {
    type,
    // For a type that only the compiler knows, `expect` observes what it can.
    observed: value.kind === "unknown" || value.kind === "pointer" || returned?.holding === "smart" || isObservable(value, context),
    object: made ? { ...made, through } : returned
  };
  const status = made && !result.observed ? successGetterOf(value, context) : void 0;
  const getter = status ?? LIBRARY_GETTERS.get(standardType(value)?.name ?? "");
  if (getter) return { ...result, observed: true, getter };
  if (value.kind === "void") result.observed = false;
  if (value.kind !== "pointer" || context.classOfPointer(value) || !isObservable(value.to, context))
    return result;
  const countedBy = planned.findIndex(
    (argument) => roleOf(argument).receives?.(argument)?.kind === "integer" && suggests(wordsOf(argument.name).at(-1) ?? "", "length")
  );
  if (countedBy >= 0) return { ...result, countedBy };
  return {
    ...result,
    pointee: !isByte(value.to) && value.to.kind !== "void" && value.to.kind !== "function"
  };
}
function successGetterOf(type, context) {
  const members = type.kind === "record" ? context.membersOf(type.name) : [];
  return members.find(
    ({ name, access, parameters, returns, const: isConst }) => access === "public" && isConst && parameters.length === 0 && returns.kind === "bool" && suggests(name, "success")
  )?.name;
}
function objectOf2(type, context) {
  const value = withoutReference(type);
  const own = context.classOfValue(value);
  if (own) {
    const holding = type.kind === "reference" ? "reference" : "value";
    return { class: own, holding, const: holding === "reference" && !!value.const };
  }
  if (value.kind === "pointer") {
    const pointed2 = context.classOfPointer(value) ?? libraryClassOf(value.to, context.unit);
    if (pointed2) return { class: pointed2, holding: "pointer", const: !!value.to.const };
    const mayBeOwned = !value.to.const && value.to.kind !== "function" && value.to.kind !== "unknown";
    return mayBeOwned ? { class: memoryClassOf(withoutConst(value)), holding: "pointer", const: false } : void 0;
  }
  if (value.kind !== "library" || !/^std::(unique|shared)_ptr$/.test(value.name)) return void 0;
  const [owned] = value.arguments;
  const pointed = typeof owned === "object" ? context.classOfValue(owned) : void 0;
  return pointed && typeof owned === "object" ? { class: pointed, holding: "smart", const: !!owned.const } : void 0;
}

// src/lib/operations/variadics.ts
var isText = ({ type }) => type.kind === "pointer" && isTextCharacter(type.to);
function asVariadic(callable) {
  const [format, list] = callable.parameters.slice(-2);
  if (list?.type.kind !== "library" || list.type.name !== "va_list" || !format || !isText(format))
    return void 0;
  const isPlainCall = callable.kind !== "constructor" && !callable.template && /^\w+$/.test(callable.name);
  return isPlainCall && callable.returns.kind !== "unknown" && !callable.variadic ? { ...callable, parameters: callable.parameters.slice(0, -1), variadic: true } : void 0;
}
function hasOwnFormat(callable, { unit }) {
  const bodies = new CallGraph(unit).factsFrom(callable);
  const mentions = (letter) => bodies.some(({ numbers }) => numbers.includes(BigInt(letter.charCodeAt(0))));
  const takesArguments = bodies.some(({ externalCalls }) => externalCalls.includes("__builtin_va_arg"));
  return takesArguments && ![..."%sd"].every(mentions);
}
function withVariadics(callable, parameters, context) {
  const last = parameters.at(-1);
  if (!callable.variadic) return parameters;
  const extra = (name, type) => {
    const shape = shapeOf(type, context);
    if (isSkip(shape)) return [];
    const present = shape.kind === "text" ? { ...shape, nullable: false } : shape;
    return [{ name, type, role: "value", held: type, pass: "inline", shape: present }];
  };
  const constrained = (constraint) => isPlainValue(last) ? [...parameters.slice(0, -1), { ...last, constraint }] : parameters;
  const terminator = {
    name: "end",
    type: C_STRING,
    role: "fixed",
    code: "nullptr",
    pass: "inline"
  };
  if (last && isText(last)) {
    const format = constrained({
      kind: "format",
      directives: ["s", "diuxc"],
      isOwn: hasOwnFormat(callable, context)
    });
    return [...format, ...extra("text", C_STRING), ...extra("number", INT), terminator];
  }
  if (last?.type.kind === "integer" && suggests(last.name, "length")) {
    const names = ["first", "second", "third"];
    return [
      ...constrained({ kind: "range", low: 0n, high: BigInt(names.length) }),
      ...names.flatMap((name) => extra(name, INT))
    ];
  }
  return [...parameters, terminator];
}

// src/lib/operations/calls.ts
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
  const { arguments: parameters, skip } = planParameters(callable, context);
  const required = callable.parameters.filter((parameter) => !parameter.hasDefault).length;
  if (skip && parameters.length < required) return planWrapped(callable, context) ?? skip;
  const operations = skip ? [] : [callWith(callable, callable.id, withVariadics(callable, parameters, context), context)];
  const cutsNoPair = parameters.slice(0, required).every((argument) => !isLength(argument) || argument.of < required);
  if (required < callable.parameters.length && cutsNoPair) {
    const shortened = planParameters(
      { ...callable, parameters: callable.parameters.slice(0, required) },
      context
    );
    if (!shortened.skip)
      operations.push(callWith(callable, operationIdOf(callable.id, true), shortened.arguments, context));
  }
  return operations.length > 0 || !skip ? operations : skip;
}
function planWrapped(callable, context) {
  const variadic = asVariadic(callable);
  if (!variadic || hasOwnFormat(callable, context)) return void 0;
  const { arguments: parameters, skip } = planParameters(variadic, context);
  if (skip) return skip;
  if (!isPlainValue(parameters.at(-1))) return void 0;
  const call2 = callWith(callable, callable.id, withVariadics(variadic, parameters, context), context);
  return [{ ...call2, form: { kind: "call", isWrapped: true } }];
}
function callWith(callable, id, parameters, context) {
  const receiver = planReceiver(callable, context);
  const shifted = receiver ? [receiver, ...parameters.map(afterReceiver)] : parameters;
  const ambient = planAmbient(callable, context);
  const fakes = planFakes(callable, context);
  const isStopped = callable.definition?.facts.loopsForever && callable.kind !== "constructor" && (fakes.length + shifted.length > 0 || ambient.some(isRegisters));
  const planned = [...shifted, ...ambient, ...fakes, ...isStopped ? [CALL_LIMIT] : []];
  const constructs = callable.kind === "constructor";
  return {
    id,
    name: operationName(callable),
    form: { kind: constructs ? "construct" : "call" },
    callable,
    arguments: planned,
    result: constructs ? planConstructed(callable.owner ?? "", context) : isStopped ? NO_RESULT : planResult(callable, planned, context)
  };
}
function afterReceiver(argument) {
  return roleOf(argument).shifted?.(argument, 1) ?? argument;
}
function operationName({ name }) {
  const symbol = /^operator\s*([^\w\s].*)$/.exec(name)?.[1]?.replace(/\s/g, "");
  if (!symbol) return /^\w+$/.test(name) ? name : identifierFrom(name);
  return `operator_${OPERATOR_NAMES[symbol] ?? `${OPERATOR_NAMES[symbol.slice(0, -1)] ?? "other"}_assign`}`;
}
function variableNameFor(className) {
  const words = wordsOf(simpleName(className).replace(/_[ts]$/, "")).filter((word) => !/^\d/.test(word));
  const last = words.at(-1) ?? "object";
  return last.length > 2 ? last : words.join("_") || last;
}
function planConstructed(record, context) {
  if (!context.isObject(record)) return { type: { kind: "record", name: record }, observed: true };
  return { ...NO_RESULT, object: { class: record, holding: "value", const: false } };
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

// src/lib/operations/views.ts
var isSame = (one, other) => spellResolved(withoutConst(one)) === spellResolved(withoutConst(other));
var isCount3 = (type) => type.kind === "integer" && type.bits >= 32;
function viewClassOf(name, context) {
  const record = context.unit.records.get(name);
  if (!record || !isBarePair(record) || isConfigured(name, context)) return void 0;
  const pointer = record.fields.find(({ type }) => type.kind === "pointer")?.type;
  if (pointer?.kind !== "pointer" || pointer.to.kind === "void" || pointer.to.kind === "function")
    return void 0;
  const bounds = (type) => isCount3(type) || isSame(type, pointer);
  if (!record.fields.every(({ type }) => bounds(type))) return void 0;
  const members = context.membersOf(name).filter(({ access, deleted }) => access === "public" && !deleted);
  const [bound] = members.flatMap(({ kind, parameters: [first, second, ...rest] }) => {
    if (kind !== "constructor" || !first || !second || rest.length > 0) return [];
    const isExtent = suggests(second.name, second.type.kind === "pointer" ? "end" : "length");
    return isSame(first.type, pointer) && bounds(second.type) && isExtent ? withoutConst(second.type) : [];
  });
  const held = { kind: "record", name };
  return bound && { held, element: pointer.to, bound, access: accessOf2(members, pointer) };
}
function isBarePair({ fields, bases, traits, access }) {
  const isPlain = !!traits?.triviallyCopyable && traits.copyable && !traits.polymorphic;
  return isPlain && access === "public" && fields.length === 2 && bases.length === 0;
}
function isConfigured(name, context) {
  const { instances, factories } = context.strategies;
  return !!(context.configured(instances.types, name) ?? context.configured(factories.types, name));
}
function accessOf2(members, pointer) {
  const getters = members.filter((each) => hasReceiver(each) && each.const && each.parameters.length === 0);
  const data = getters.find(({ name, returns }) => isSame(returns, pointer) && suggests(name, "bulk"));
  const [size] = sortedBy(
    getters.filter(({ name, returns }) => isCount3(returns) && suggests(name, "elementCount")),
    ({ name }) => name.length
  );
  return data && size && { data: `${data.name}()`, size: `${size.name}()` };
}
function preferContent(objectClass, context) {
  const viewClass = viewClassOf(objectClass.key, context);
  if (!viewClass) return;
  objectClass.producers = sortedBy(
    objectClass.producers,
    ({ form, arguments: planned }) => form.kind === "construct" && planned.some(isLength) ? 0 : 1
  );
  objectClass.observers = objectClass.observers.filter(({ result }) => result.type.kind !== "pointer");
}
function withViewContents(call2, context) {
  const planned = call2.arguments.map(
    (argument, index) => index === 0 && hasReceiver(call2.callable) ? argument : asView(argument, context) ?? argument
  );
  const hasViews = planned.some((argument, index) => argument !== call2.arguments[index]);
  return hasViews ? { ...call2, id: call2.id + WITH_CONTENT, arguments: planned } : call2;
}
function asView(argument, context) {
  if (!takesObject(argument) || !["reference", "pointer", "move"].includes(argument.pass)) return void 0;
  const viewClass = viewClassOf(argument.class, context);
  const shape = viewClass && bufferShape(viewClass.element, context);
  const { name, type, use, nullable, mutable } = argument;
  const isOne = type.kind !== "pointer" || type.to.kind === "record" && !use?.indexed;
  if (!viewClass || !shape || isSkip(shape) || !isOne) return void 0;
  const pass = argument.pass === "pointer" ? "address" : argument.pass === "move" ? "move" : "variable";
  return {
    name,
    type,
    use,
    nullable,
    role: "view",
    ...viewClass,
    pass,
    shape: shape.kind === "text" || shape.kind === "list" ? { ...shape, nullable: false } : shape,
    observed: !viewClass.element.const || mutable && pass !== "move" && !!viewClass.access
  };
}

// src/lib/operations/makers.ts
var isDeclarable = (record) => !!record.traits && record.access === "public" && !record.anonymous;
function planVariables(record, context) {
  const { name, traits } = record;
  const isC = context.unit.language === "c";
  if (!isDeclarable(record) || !(isC || traits?.defaultConstructible && traits.destructible)) return [];
  const declaresConstructor = context.membersOf(name).some((member) => member.kind === "constructor");
  if (declaresConstructor) return [];
  const result = { ...NO_RESULT, object: { class: name, holding: "value", const: false } };
  const zeroed = {
    id: `zeroed ${name}`,
    name: simpleName(name),
    form: { kind: "zeroed" },
    arguments: [],
    result
  };
  const shape = (isC || traits?.aggregate) && !context.isHidden(name) ? partialShapeOf(name, context) : void 0;
  if (shape?.kind !== "fields" || shape.fields.length === 0) return [zeroed];
  const held = { kind: "record", name };
  const members = {
    name: variableNameFor(name),
    type: held,
    role: "value",
    held,
    pass: "inline",
    shape
  };
  const filled2 = {
    ...zeroed,
    id: `filled ${name}`,
    form: { kind: "filled" },
    arguments: [members]
  };
  const device = deviceShapeOf(shape, context);
  return device ? [zeroed, filled2, { ...filled2, id: `device ${name}`, arguments: [{ ...members, shape: device }] }] : [zeroed, filled2];
}
var makesDevice = ({ arguments: [members] }) => members?.shape?.kind === "device";
function planNullPointer({ key, pointer, mutators }) {
  if (!mutators.some(({ arguments: planned }) => takesAddress(planned[0]) && planned.length > 1)) return [];
  const result = {
    type: pointer,
    observed: false,
    object: { class: key, holding: "pointer", const: false }
  };
  return [
    { id: `null ${key}`, name: "null", form: { kind: "expression", code: NULL_CODE }, arguments: [], result }
  ];
}
function planStubs(record, context) {
  if (!isDeclarable(record) || !record.traits?.abstract) return [];
  const stub = stubClassOf(record, context);
  const results = stub.overrides.flatMap(({ method, member }) => {
    const held = withoutConst(withoutReference(method.returns));
    const shape = shapeOf(held, context);
    return member && !isSkip(shape) ? [{ name: member, type: held, role: "member", held, shape }] : [];
  });
  const fakesAfter = (parameters) => stub.overrides.flatMap(({ method, member }) => {
    const fake = fakeOf(method, context, record.name);
    const place = fake.result === "listed" ? results.findIndex(({ name }) => name === member) : -1;
    return fake.shape ? fakeArgument(fake, place < 0 ? void 0 : parameters + place) : [];
  }).slice(0, Math.max(0, MAX_FAKES - results.length / 2));
  const result = { ...NO_RESULT, object: { class: stub.name, holding: "value", const: false } };
  const base = {
    id: `stub ${record.name}`,
    name: stub.name,
    form: { kind: "stub", stub },
    arguments: [...results, ...fakesAfter(0)],
    result
  };
  const constructors = context.membersOf(record.name).filter((member) => member.kind === "constructor");
  const copies = ({ parameters }) => parameters.some(({ type }) => spellResolved(withoutConst(withoutReference(type))) === record.name);
  if (constructors.every(copies)) return [base];
  return constructors.filter((constructor) => constructor.access !== "private" && !constructor.deleted && !copies(constructor)).flatMap((constructor) => {
    const calls = planCalls(constructor, context);
    const call2 = isSkip(calls) ? void 0 : calls[0];
    if (!call2) return [];
    return {
      ...base,
      id: `stub ${call2.id}`,
      callable: constructor,
      arguments: [
        ...parametersOf(call2),
        ...results,
        ...call2.arguments.filter(isAmbient),
        ...fakesAfter(parametersOf(call2).length)
      ]
    };
  });
}
function stubClassOf(record, context) {
  const signatureOf2 = (method) => `${method.name}(${method.parameters.map(({ type }) => spellResolved(withoutConst(type))).join()})${method.const}`;
  const methods = context.lineageOf(record.name).flatMap((name) => context.membersOf(name));
  const pure = uniqueBy(methods, signatureOf2).filter((method) => method.pure);
  const overrides = pure.map((method, index) => {
    const overloaded = pure.findIndex((other) => other.name === method.name) < index;
    const member = `${identifierFrom(method.name)}${overloaded ? index : ""}_result`;
    return { method, member: method.returns.kind === "void" ? void 0 : member };
  });
  return {
    name: `Stub${identifierFrom(record.name.replace(/^[\w:]*::/, ""))}`,
    base: record.name,
    overrides
  };
}
function onObject(objectClass, name, code, result) {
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
    id: `${name} ${objectClass.key}`,
    name,
    form: { kind: "expression", code },
    arguments: [subject],
    result
  };
}
function planBuiltInReleases(objectClass, context) {
  const { pointer, key } = objectClass;
  const record = context.unit.records.get(key);
  const isCpp = context.unit.language === "c++";
  if (pointer.kind !== "pointer" || !record && !objectClass.kinds.includes(RAW_MEMORY)) return [];
  const release = (name, code) => onObject(objectClass, name, code, NO_RESULT);
  if (record && isCpp && context.isObject(key))
    return record.traits?.destructible ? [release("delete", "delete $0")] : [];
  if (pointer.to.kind === "library" && pointer.to.name === "FILE") return [release("fclose", "fclose($0)")];
  if (record && objectClass.releasers.length > 0 || pointer.to.volatile) return [];
  const free = release("free", "free($0)");
  return isCpp && pointer.to.kind !== "void" ? [release("delete[]", "delete[] $0"), release("delete", "delete $0"), free] : [free];
}
var seen = { type: { kind: "unknown", name: "auto" }, observed: true };
var CALLED_NAMES_CODE = "$0->calls";
var planCalledNames = (stub) => onObject(stub, "calls", CALLED_NAMES_CODE, seen);
function planBuiltInObservers(objectClass, stub, context) {
  const { pointer, key } = objectClass;
  if (stub || context.isId(key)) return [];
  if (pointer.kind === "pointer" && pointer.alias === key && isPlainChar(pointer.to)) {
    return [onObject(objectClass, "text", "$0", seen)];
  }
  const access = viewClassOf(key, context)?.access;
  const content = access ? [onObject(objectClass, "content", elementsCode(access, "$0->"), seen)] : [];
  const record = context.unit.records.get(key);
  const visible = record?.file !== context.unit.file || objectClass.producers.some(({ form }) => form.kind === "zeroed");
  const open = record?.fields.every((field) => field.access === "public");
  return record && visible && open && !context.isHidden(key) && canSnapshot(key, context) ? [...content, onObject(objectClass, "state", SNAPSHOT_CODE, seen)] : content;
}

// src/lib/render/c-declarations.ts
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
      const record = part.kind === "record" ? unit.records.get(part.name) : void 0;
      const isDeclared = record?.file && isVisible(record.file) || alias && isVisible(alias.file);
      if (record && !record.anonymous && !isDeclared) forward.add(`${headOf(record)};`);
    }
  };
  const define = (record) => {
    if (!record?.file || entered.has(record.name) || isVisible(record.file)) return;
    entered.add(record.name);
    for (const { type } of record.fields) {
      mention(type);
      define(containedRecord(type, unit));
    }
    if (record.anonymous) return;
    forward.add(`${headOf(record)};`);
    bodies.push(`${recordDefinition(record, unit)};`);
    defined.push(record);
  };
  used.forEach(mention);
  for (const name of [...complete].sort()) define(unit.records.get(name));
  const typedefs = [...unit.aliases.values()].filter(({ name, type }) => aliases.has(name) && !namesItself(name, type)).map(
    ({ name, type }) => `typedef ${spellMember({ ...type, alias: type.alias === name ? void 0 : type.alias }, name, unit)};`
  );
  return { lines: [...[...forward].sort(), ...[...enums.values()].sort(), ...typedefs, ...bodies], defined };
}
var ATOMIC_STAND_INS = {
  _Atomic: "#define _Atomic",
  atomic_flag: "typedef struct { bool is_set; } atomic_flag;",
  memory_order: "typedef int memory_order;"
};
function atomicStandIns(code) {
  const words = new Set(code.join(" ").match(/\w+/g));
  return Object.entries(ATOMIC_STAND_INS).flatMap(([word, line]) => words.has(word) ? line : []);
}
var namesItself = (alias, type) => (type.kind === "record" || type.kind === "enum") && type.name.replace(/^\w+ /, "") === alias;
var headOf = ({ keyword, name }) => name.includes(" ") ? name : `${keyword} ${name}`;
function containedRecord(type, unit) {
  if (type.kind === "array") return containedRecord(type.of, unit);
  return type.kind === "record" ? unit.records.get(type.name) : void 0;
}
function enumDefinition({ name, enumerators, underlying }) {
  const lines = enumerators.map((enumerator) => `  ${enumerator.name} = ${enumerator.value},`);
  const base = underlying ? ` : ${spellResolved(underlying)}` : "";
  return [`enum ${name.replace(/^enum /, "")}${base} {`, ...lines, "};"].join("\n");
}
var aligned = (alignment) => alignment ? ` __attribute__((aligned(${alignment})))` : "";
function recordDefinition(record, unit) {
  const paddingBefore = (index) => (record.padding ?? []).flatMap(
    ({ before, type, bits }) => before === index ? `${spellResolved(type)} : ${bits};` : []
  );
  const members = record.fields.flatMap(({ name, type, bits, alignment }, index) => [
    ...paddingBefore(index),
    `${spellMember({ ...type, const: false }, name, unit)}${bits === void 0 ? "" : ` : ${bits}`}${aligned(alignment)};`
  ]);
  return [
    `${record.anonymous ? record.keyword : headOf(record)} {`,
    ...[...members, ...paddingBefore(record.fields.length)].map((member) => member.replace(/^/gm, "  ")),
    `}${record.packed ? " __attribute__((packed))" : ""}${aligned(record.alignment)}`
  ].join("\n");
}
function spellMember(type, name, unit) {
  const inline = (part) => {
    if (part.alias) return part;
    if (part.kind === "array") return { ...part, of: inline(part.of) };
    const record = part.kind === "record" ? unit.records.get(part.name) : void 0;
    if (record?.anonymous) return { kind: "unknown", name: recordDefinition(record, unit) };
    const declared = part.kind === "enum" ? unit.enums.get(part.name) : void 0;
    if (declared?.anonymous) return { kind: "unknown", name: spellResolved(declared.underlying ?? INT) };
    const nameless = (each) => each.kind === "record" && !!unit.records.get(each.name)?.anonymous;
    return part.kind === "pointer" && typesWithin(part).some(nameless) ? { kind: "pointer", to: { kind: "void" } } : part;
  };
  return spell(inline(type), name);
}

// src/lib/render/descriptions.ts
var LINE_WIDTH = 100;
function cppDescriptions({ enums, structs }, unit) {
  const ofEnums = [...enums].map(
    ([name, described]) => block(`ASKELETON_ENUM(${nameOf("enum", name, unit)})`, enumLines(described))
  );
  const ofStructs = [...structs].map(
    ([name, { keyword, members }]) => block(`ASKELETON_STRUCT(${nameOf(keyword, name, unit)})`, members.map(memberLine))
  );
  return [...ofEnums, ...ofStructs].sort();
}
function block(head, lines) {
  return [`${head} {`, ...lines.map((line) => `  ${line}`), "}"].join("\n");
}
function nameOf(keyword, name, unit) {
  const isShadowed = unit.globals.has(name) || unit.callables.some((callable) => callable.qualifiedName === name);
  return isShadowed ? `${keyword} ${name}` : name;
}
function enumLines({ enumerators, areFlags }) {
  const macro2 = areFlags ? "ASKELETON_FLAGS" : "ASKELETON_ENUMERATORS";
  const line = `${macro2}(${enumerators.join(", ")});`;
  return line.length <= LINE_WIDTH ? [line] : `${macro2}(
    ${enumerators.join(",\n    ")});`.split("\n");
}
function memberLine(member) {
  const parts = [member.name];
  if ("buffer" in member) parts.push(member.buffer);
  if ("signature" in member) parts.push(JSON.stringify(member.signature));
  if ("length" in member) parts.push(member.length);
  return `ASKELETON_${member.macro}(${parts.join(", ")});`;
}

// src/lib/render/wrap.ts
var WIDTH = 108;
var CONTINUATION = "    ";
var TOKEN2 = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|->|[^]/g;
function wrapped(line) {
  const call2 = line.length > WIDTH ? longestCall(line) : void 0;
  if (!call2) return [line];
  const indent = (/^ */.exec(line)?.[0] ?? "") + CONTINUATION;
  const { head, parts } = call2;
  const aligned2 = filled(parts, " ".repeat(head.length));
  if (aligned2.length <= 2 && aligned2.every((each) => each.length <= WIDTH)) {
    return aligned2.map((each, index) => index === 0 ? head + each.trimStart() : each);
  }
  return [head, ...filled(parts, indent).flatMap(wrapped)];
}
function filled(parts, indent) {
  const lines = [];
  for (const part of parts) {
    const joined = `${lines.at(-1)} ${part}`;
    if (lines.length > 0 && joined.length <= WIDTH) lines[lines.length - 1] = joined;
    else lines.push(indent + part);
  }
  return lines;
}
function longestCall(line) {
  let longest = [];
  let cuts = [];
  let [depth, angles] = [0, 0];
  const lengthOf = (of) => (of.at(-1) ?? 0) - (of[0] ?? 0);
  for (const { 0: token, index } of line.matchAll(TOKEN2)) {
    if (token === "<" && /\w/.test(line.charAt(index - 1))) angles++;
    else if (token === ">" && angles > 0) angles--;
    else if (angles > 0) continue;
    else if (/^[({[]$/.test(token) && depth++ === 0) cuts = [index + 1];
    else if (token === "," && depth === 1) cuts.push(index + 1);
    else if (/^[)}\]]$/.test(token) && --depth === 0 && lengthOf([...cuts, index]) > lengthOf(longest)) {
      longest = [...cuts, index];
    }
  }
  const starts = longest.slice(0, -1);
  if (starts.length === 0) return void 0;
  const parts = starts.map((start, index) => line.slice(start, starts[index + 1]).trim());
  return { head: line.slice(0, starts[0]), parts };
}

// src/lib/render/fakes.ts
var parameterNamesOf = ({ parameters }) => parameters.map((_, index) => `arg${index + 1}`);
function declarationOf(callable, name, empty = "") {
  const names = parameterNamesOf(callable);
  const parameters = callable.parameters.map(({ type }, index) => spell(type, names[index]));
  const list = [...parameters, ...callable.variadic ? ["..."] : []].join(", ") || empty;
  const qualifiers = [callable.const && "const", callable.refQualifier, callable.noexcept && "noexcept"];
  const declarator = [`@(${list})`, ...qualifiers.filter(Boolean)].join(" ");
  return spell(callable.returns, declarator).replace("@", () => name);
}
function definition(declaration, statements) {
  return [
    ...wrapped(`__attribute__((weak)) ${declaration} {`),
    ...statements.flatMap((statement) => wrapped(`  ${statement}`)),
    "}"
  ];
}
function memoryStatements({ result, type }, call2) {
  const cast = `return (${spell(type.returns)})`;
  if (result === "handle") return [`${cast}askeleton_fake_handle(${call2});`];
  if (result === "memory") return [`${cast}askeleton_fake_memory(${call2}, (size_t)arg1);`];
  return result === "free" ? [`${call2};`, "askeleton_fake_free(arg1);"] : void 0;
}
var callOf2 = ({ signature }, callable) => `askeleton::call_fake(${[JSON.stringify(signature), ...parameterNamesOf(callable)].join(", ")})`;
function fakeFunctions(types, rejects = false) {
  return types.faked.map(({ callable, hasCLinkage }) => {
    const fake = fakeOf(callable, types);
    const call2 = callOf2(fake, callable);
    const statements = memoryStatements(fake, call2) ?? (callable.returns.kind === "void" ? [`${call2};`] : [`return askeleton::fake_result<${spell(callable.returns)}>(${call2});`]);
    const name = hasCLinkage ? `(${callable.name})` : callable.qualifiedName;
    const rejection = `askeleton_reject("${callable.name}", "the project does not define it");`;
    const lines = definition(declarationOf(callable, name), rejects ? [rejection] : statements);
    return `${hasCLinkage ? 'extern "C" ' : ""}${lines.join("\n")}`;
  });
}
function stubData({ name, base, overrides }, notesNames, types) {
  const methods = overrides.map(({ method, member }) => {
    const held = withoutConst(withoutReference(method.returns));
    const traits = held.kind === "record" ? types.unit.records.get(held.name)?.traits : void 0;
    const storable = !isSkip(shapeOf(held, types)) || held.kind !== "record" || traits?.defaultConstructible;
    const moves = method.returns.kind !== "reference" && held.kind === "library" && held.name === "std::unique_ptr";
    const copies = method.returns.kind === "record" && traits?.copyable;
    const returned = moves ? `std::move(${member})` : copies ? `std::as_const(${member})` : member;
    const fake = fakeOf(method, types, base);
    const statements = fake.result === "listed" ? [
      `askeleton_stub* const askeleton_called = ${callOf2(fake, method)};`,
      "if (askeleton_has_result(askeleton_called))",
      `  return askeleton::fake_result<${spell(method.returns)}>(askeleton_called);`
    ] : [`${callOf2(fake, method)};`];
    return {
      name: method.name,
      declaration: declarationOf(method, method.name),
      statements: statements.flatMap(wrapped),
      member: member && storable ? spell(held, member) : "",
      result: member && storable ? returned : "",
      isUncallable: member !== void 0 && !storable
    };
  });
  return { name, base, methods, notesNames };
}

// src/lib/render/needs.ts
function needsOf(operations, context) {
  const planned = operations.flatMap((operation) => operation.arguments);
  const needed = operations.flatMap(argumentNeedsOf);
  const byName = (items) => uniqueBy(items, ({ name }) => name).sort((a, b) => a.name < b.name ? -1 : 1);
  const stubs = byName(operations.flatMap(({ form }) => form.kind === "stub" ? [form.stub] : []));
  const used = new Set(operations.map(({ callable }) => callable?.id));
  const faked = context.faked.map(({ callable }) => callable);
  const fakes = [
    ...faked.map((callable) => fakeOf(callable, context)),
    ...stubs.flatMap(({ overrides }) => overrides.map(({ method }) => fakeOf(method, context)))
  ];
  const valued = [
    ...operations.flatMap((operation) => valuedTypes(operation, context)),
    ...fakes.flatMap((fake) => fake.valued)
  ];
  const made = operations.flatMap(
    ({ result }) => result.object?.holding === "value" ? [result.object.class] : []
  );
  const named = [
    ...needed.flatMap(({ argument, named: named2 }) => named2 ? [argument.type, named2] : [argument.type]),
    ...operations.map(({ result }) => result.type),
    ...made.map((name) => ({ kind: "record", name })),
    ...valued,
    ...faked.flatMap(({ returns, parameters }) => [returns, ...parameters.map(({ type }) => type)])
  ];
  const passedByValue = [
    ...planned.map(({ type }) => type),
    ...fakes.flatMap(({ type }) => [type.returns, ...type.parameters])
  ].flatMap((type) => type.kind === "record" ? [type.name] : []);
  const wrapped2 = unique(operations.filter(isWrapped).flatMap(({ callable }) => callable ?? []));
  const includes = [
    ...unique(
      sortedBy(needed, ({ argument }) => rankOfRole(argument)).flatMap(({ include }) => include ?? [])
    ),
    ...operations.some(isWrapped) ? ["stdarg.h"] : [],
    ...operations.some(({ form }) => "isOfLibrary" in form) ? context.unit.systemIncludes.filter((header) => !isStandardHeader(header)) : [],
    ...stubs.length > 0 ? ["string"] : [],
    ...context.unit.language === "c++" ? ["utility"] : []
  ];
  return {
    callables: context.unit.callables.filter(({ id }) => used.has(id)),
    wrapped: wrapped2,
    globals: byName(needed.flatMap(({ global }) => global ?? [])),
    stubs,
    named,
    valued,
    declared: unique([...made, ...passedByValue]),
    systemIncludes: includes
  };
}
function argumentNeedsOf(operation) {
  return operation.arguments.map((argument) => ({
    argument,
    ...roleOf(argument).needs(argument, operation)
  }));
}
function valuedTypes(operation, context) {
  const { result } = operation;
  const types = argumentNeedsOf(operation).flatMap(({ valued }) => valued ?? []);
  const returned = withoutReference(result.type);
  const isAddress = returned.kind === "pointer" && !result.pointee && result.countedBy === void 0;
  if (!result.observed || result.getter || isAddress) return types;
  const holdsObject = typesWithin(returned).some((part) => part !== returned && context.classOfValue(part));
  return [...types, ...holdsObject ? valuesBesideObjects(returned, context) : [returned]];
}
function valuesBesideObjects(holder, context) {
  return typesWithin(holder).filter(
    (part) => part.kind === "enum" || part.kind === "record" && !context.classOfValue(part)
  );
}

// src/lib/render/reach.ts
var RUNTIME_NAMES = new Set(
  "in in_buffer out_buffer in_file in_path read_into expect snapshot view contents file_contents calls_to bridge".split(
    " "
  )
);
var isIncludable = (file) => !isSource(file);
var headersOf = (unit) => unit.includes.filter(isIncludable);
var ownIncludesOf = (unit) => isIncludable(unit.file) ? headersOf(unit) : [unit.file, ...unit.completions ?? []];
async function chooseReach(project, unit) {
  if (unit.language === "c++") return "headers";
  const declared = unit.callables.filter((callable) => callable.header && !callable.internal);
  const sized = [...unit.records.values()].filter(
    ({ file, traits, anonymous }) => file && traits && !anonymous && (file !== unit.file || isIncludable(file))
  );
  const probe = [
    // Clang accepts `_Atomic` in C++ too, but the runtime cannot read or write such a value there.
    "#define _Atomic @",
    'extern "C" {',
    ...[...headersOf(unit), ...unit.completions ?? []].map((header) => `#include "${header}"`),
    "}",
    `namespace probe { ${declared.map(({ name }) => `using ::${name};`).join(" ")} }`,
    ...sized.map(({ name, traits }) => `static_assert(sizeof(${name}) == ${traits?.size}, "");`)
  ].join("\n");
  const flags = [
    ...testFlags(project.commandFor(unit.file)),
    "-iquote",
    project.root,
    "-w",
    "-fsyntax-only",
    "-x",
    "c++",
    "-"
  ];
  const { ok } = await runCompiler(project.toolchain, "c++", flags, { input: probe });
  return ok ? "headers" : "declarations";
}
var widerReach = (reach, { language }) => reach !== "headers" ? void 0 : language === "c" ? "declarations" : "source";
function isBridged(unit, entity) {
  const inHeader = "definition" in entity && !!entity.definition && isIncludable(entity.definition.file);
  return unit.language === "c" && (entity.internal || inHeader || CPP_KEYWORDS.has(entity.name));
}
var bridgedName = ({ name }) => CPP_KEYWORDS.has(name) ? `${name}_` : name;
function namesFor(unit, direct = false) {
  const byName = groupedBy(unit.callables, ({ qualifiedName }) => qualifiedName);
  const nameOf2 = (entity, name) => {
    if (direct) return name;
    if (isBridged(unit, entity)) return `bridge::${bridgedName(entity)}`;
    return RUNTIME_NAMES.has(name.replace(/::.*/, "")) ? `::${name}` : name;
  };
  return {
    unit,
    ofFunction: (callable) => nameOf2(callable, callable.hiddenFriend ? callable.name : callable.qualifiedName),
    ofGlobal: (global) => nameOf2(global, global.name),
    rivalsOf: (callable) => (byName.get(callable.qualifiedName) ?? []).filter((other) => other.id !== callable.id)
  };
}

// src/lib/render/variadic-wrappers.ts
var wrapperNameOf = ({ qualifiedName }) => `variadic_${identifierFrom(qualifiedName)}`;
function wrappersCalledBy(lines, names) {
  const words = new Set(lines.join("\n").match(/\bvariadic_\w+/g));
  return names.unit.callables.filter((callable) => words.size > 0 && words.has(wrapperNameOf(callable))).flatMap((callable) => wrapperOf(callable, names) ?? []);
}
function wrapperOf(callable, names) {
  const variadic = asVariadic(callable);
  if (!variadic) return void 0;
  const object = { kind: "record", name: callable.owner ?? "", const: callable.const };
  const receiver = hasReceiver(callable) ? [{ name: "object", type: { kind: "reference", to: object, rvalue: false }, hasDefault: false }] : [];
  const wrapper = {
    ...variadic,
    parameters: [...receiver, ...variadic.parameters],
    const: false,
    refQualifier: void 0,
    noexcept: false
  };
  const parameters = parameterNamesOf(wrapper);
  const callee = hasReceiver(callable) ? `${parameters[0]}.${callable.name}` : names.ofFunction(callable);
  const call2 = `${callee}(${[...parameters.slice(receiver.length), "rest"].join(", ")});`;
  const returns = callable.returns.kind !== "void";
  const statements = [
    "va_list rest;",
    `va_start(rest, ${parameters.at(-1)});`,
    returns ? `${spell(withoutConst(callable.returns), "askeleton_result")} = ${call2}` : call2,
    "va_end(rest);",
    ...returns ? ["return askeleton_result;"] : []
  ];
  return [
    ...wrapped(`__attribute__((unused)) static ${declarationOf(wrapper, wrapperNameOf(callable))} {`),
    ...statements.flatMap((statement) => wrapped(`  ${statement}`)),
    "}"
  ].join("\n");
}

// src/lib/render/fixture.ts
var C_ONLY_HEADER = /^(stdatomic|stdnoreturn|stdalign|stdbool|complex|tgmath|iso646)\.h$/;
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
  const includesSource = !isC && !isIncludable(unit.file) && (context.reach === "source" || needsSource(needs, unit) || types.faked.some(({ callable }) => !callable.header));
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
      ...context.reach === "declarations" ? [] : unit.completions ?? []
    ],
    includesSource,
    bridgeIncludes: ownIncludesOf(unit),
    types: c?.types ?? [],
    externals: c?.externals ?? [],
    bridged: c?.bridged ?? [],
    sized: c?.sized ?? [],
    descriptions: [
      ...cppDescriptions(described, unit),
      ...fakeFunctions(types, context.hasNoFakes),
      ...needs.wrapped.flatMap((callable) => wrapperOf(callable, namesFor(unit)) ?? [])
    ],
    stubs: needs.stubs.map(
      (stub) => stubData(
        stub,
        operations.some((each) => checksCalledNames(each, stub)),
        types
      )
    )
  };
  return {
    header: renderer.render("test/fixture.hpp", data),
    bridge: bridged ? renderer.render("test/bridge.c", data) : void 0,
    redeclared: c?.sized.map(({ name }) => name),
    codeIn: bridged ? "bridge" : includesSource || isIncludable(unit.file) ? "test" : "source"
  };
}
var checksCalledNames = ({ form, arguments: [subject] }, { name }) => form.kind === "expression" && form.code === CALLED_NAMES_CODE && takesObject(subject) && subject.class === name;
function needsSource({ callables, globals, named, stubs }, unit) {
  const inSource = (file) => file !== void 0 && !isIncludable(file);
  const isPrivate = (type) => inSource(unit.aliases.get(type.alias ?? "")?.file) || type.kind === "enum" && inSource(unit.enums.get(type.name)?.file) || type.kind === "record" && inSource(unit.records.get(type.name)?.file);
  return callables.some(
    ({ header, template, definition: definition2 }) => !header || template && inSource(definition2?.file)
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
    types: [...atomicStandIns([...lines, ...used.map((type) => spell(type))]), ...lines],
    externals: externals.map(({ entity, type }) => `${storageOf(entity)}${spell(type, entity.name)};`),
    bridged: bridged.map(({ entity, type }) => ({
      name: entity.name,
      declaration: spell({ kind: "reference", to: type, rvalue: false }, bridgedName(entity)),
      threadLocal: isThreadLocal(entity)
    })),
    sized: defined.filter(isSameInC).map(({ name }) => ({ name, id: name.replace(/\W+/g, "_") }))
  };
}
var isSameInC = ({ name }) => !name.endsWith("_");
var isThreadLocal = (entity) => "threadLocal" in entity;
var storageOf = (entity) => "signature" in entity ? "" : isThreadLocal(entity) ? "extern __thread " : "extern ";
function functionTypeOf({ returns, parameters, variadic }) {
  return { kind: "function", returns, parameters: parameters.map(({ type }) => type), variadic };
}
function describedRecords(types, unit) {
  const names = /* @__PURE__ */ new Set();
  const pending = types.flatMap(typesWithin);
  for (const type of pending) {
    const record = type.kind === "record" && !names.has(type.name) ? unit.records.get(type.name) : void 0;
    if (!record?.file) continue;
    names.add(record.name);
    pending.push(...record.fields.flatMap((field) => typesWithin(field.type)));
  }
  return names;
}

// src/lib/render/c/preamble.ts
var HEADERS = {
  "setjmp.h": /\bASKELETON_UNTIL_STOPPED\b/,
  "stdarg.h": /\bva_start\b/,
  "stdbool.h": /\bbool\b/,
  "stdlib.h": /(?<![\w.])free\(/
};
function preambleFor(lines, unit) {
  const code = lines.join("\n").replace(/"(\\.|[^"\\])*"/g, '""');
  const words = new Set(code.match(/\w+/g));
  return {
    systemIncludes: Object.entries(HEADERS).filter(([header, use]) => use.test(code) && !unit.systemIncludes.includes(header)).map(([header]) => header),
    renamed: [...renamedIn(unit), { cpp: "nullptr", c: "NULL" }].filter(({ cpp }) => words.has(cpp))
  };
}
function renamedIn(unit) {
  const own = new Set(unit.original && namesIn(unit.original));
  return namesIn(unit).filter((name) => name.endsWith("_") && CPP_KEYWORDS.has(name.slice(0, -1)) && !own.has(name)).sort().map((name) => ({ cpp: name, c: name.slice(0, -1) }));
}
function namesIn({ records, enums }) {
  const named = [
    ...[...records.values()].flatMap((record) => [record, ...record.fields]),
    ...[...enums.values()].flatMap((declared) => [declared, ...declared.enumerators])
  ];
  return unique(named.map(({ name }) => name.replace(/^\w+ /, "")));
}

// src/lib/render/dialect.ts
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
    zeroed: (type, name) => `${spell(type, name)}{};`,
    cast: (type, expression) => `static_cast<${spell(type)}>(${expression})`
  },
  c: {
    language: "c",
    null: "NULL",
    auto: "__auto_type",
    bound: "__auto_type",
    zeroed: (type, name) => `${spell(type, name)} = ${ZEROS[type.kind] ?? "{0}"};`,
    cast: (type, expression) => `(${spell(type)})${expression}`
  }
};
var cppBuffer = (name, code) => ({
  lines: [`auto ${name} = ${code};`],
  data: `${name}.data()`,
  size: `${name}.size()`
});
var surroundingsOf = (value) => ({
  environment: (variable, index) => [
    index === void 0 ? `askeleton_hide_variable("${variable}");` : `askeleton_set_variable("${variable}", ${value(index, C_STRING)});`
  ],
  clearErrno: ["askeleton_clear_errno();"]
});
function caseInputs(keyOf2) {
  const key = (index) => JSON.stringify(keyOf2(index));
  const value = (index, type) => `in<${spell({ ...type, const: false })}>(${key(index)})`;
  return {
    key,
    value,
    ...surroundingsOf(value),
    variable: (index, type, name) => type.kind === "array" ? [`${spell({ ...type, const: false }, name)}{};`, `read_into(${key(index)}, ${name});`] : [`${type.const ? "const " : ""}auto ${name} = ${value(index, type)};`],
    buffer: (index, { element }, name) => cppBuffer(name, `in_buffer<${spell(element)}>(${key(index)})`),
    outBuffer: (element, name, size) => cppBuffer(name, `out_buffer<${spell({ ...element, const: false })}>(${size})`),
    file: (index, name) => [`FILE* ${name} = in_file(${key(index)});`],
    path: (index, name) => [`const char* ${name} = in_path(${key(index)});`]
  };
}

// src/lib/render/c/descriptions.ts
var macro = (name, ...parts) => `${name}(${parts.filter((part) => part !== void 0).join(", ")})`;
var Descriptions = class {
  constructor(valued, context, reach) {
    this.reach = reach;
    const { unit } = context;
    this.unit = unit;
    this.taken = /* @__PURE__ */ new Set([
      ...unit.callables.map(({ name }) => name),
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
  /** Of an argument of a fake, which may note or fill the one value that it points to. */
  ofArgument(declared) {
    const type = decayed(declared);
    if (type.kind !== "pointer") return this.of(type, "observe");
    return ["pointer", "function", "array"].includes(type.to.kind) ? void 0 : this.of(type, "read");
  }
  /** In the order of their names, which keeps a fixture quiet as scenarios come and go. */
  declarations() {
    const sorted = [...this.definitions].sort(([a], [b]) => a < b ? -1 : 1);
    const usedEarly = sorted.filter(
      ([name], index) => sorted.slice(0, index).some(([, lines]) => lines.join(" ").split(/\W+/).includes(name))
    );
    const ahead = usedEarly.map(([name]) => `${macro("ASKELETON_DESCRIPTION", name)};`);
    return [ahead, ...sorted.map(([, lines]) => lines.flatMap(wrapped))].filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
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
    let name = this.names.get(key);
    if (name === void 0) {
      name = claimName(this.taken, `as_${identifierFrom(simpleName(wanted))}`);
      this.names.set(key, name);
      this.definitions.set(name, lines(name));
    }
    return name;
  }
  ofEnum(type, sample) {
    const described = this.described.enums.get(type.name);
    if (!described) {
      const isSeen = this.reach === "headers" && isIncludable(this.unit.enums.get(type.name)?.file ?? "");
      return isSeen ? macro("AS_ENUM", sample) : void 0;
    }
    const defining = described.areFlags ? "ASKELETON_FLAGS" : "ASKELETON_ENUM";
    return this.define(type.name, type.name, (name) => [
      `${macro(defining, name, type.name, ...described.enumerators)};`
    ]);
  }
  ofStruct(type) {
    const spelled = structName(type);
    const described = this.described.structs.get(spelled);
    if (!described) return void 0;
    return this.define(spelled, type.alias ?? spelled, (name) => [
      `${macro("ASKELETON_STRUCT", name, spelled)} {`,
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
      case "FAKE":
        return [JSON.stringify(member.signature)];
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
    const parameters = signature.parameters.map(decayed);
    const key = spellResolved({ ...signature, parameters: parameters.map(withoutConst) });
    return this.define(key, alias ?? signature.alias ?? "callback", (name) => {
      const nameAt = (index) => `arg${index + 1}`;
      const declared = parameters.map((type, index) => spell(type, nameAt(index)));
      const list = `(${[...declared, ...signature.variadic ? ["..."] : []].join(", ") || "void"})`;
      const passed = parameters.map(
        (type, index) => macro("ASKELETON_ARGUMENT", nameAt(index), this.ofArgument(type))
      );
      const returns = spell(withoutConst(signature.returns));
      if (signature.returns.kind === "void")
        return [`${macro("ASKELETON_VOID_STUB", name, list, ...passed)};`];
      const result = this.of(signature.returns, "read") ?? macro("AS", returns);
      return [`${macro("ASKELETON_STUB", name, returns, result, list, ...passed)};`];
    });
  }
};
function structName(type) {
  return formOf(type)?.cStruct?.name ?? type.name;
}

// src/lib/render/c/references.ts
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

// src/lib/render/c/style.ts
var RUNTIME_MACRO = /^(IN(_ARRAY|_BUFFER|_FILE|_PATH)?|OUT_BUFFER|EXPECT(_[A-Z]+)?|AS(_ENUM|_WIDE)?|ARRAY_OF|POINTER_TO)$/;
function cNamesFor(unit) {
  return {
    ...namesFor(unit, true),
    ofFunction: ({ name }) => RUNTIME_MACRO.test(name) ? `(${name})` : name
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
      const [name, ...parts] = check(observation, descriptions);
      return `${macro(name, JSON.stringify(key), ...parts)};`;
    }
  };
}
function inputs(key, descriptions) {
  const value = (index, type) => macro("IN", spell(withoutConst(type)), key(index), descriptions.of(type, "read"));
  const buffer = (name, declaration) => ({
    lines: [`${declaration};`],
    data: `${name}.data`,
    size: `${name}.size`
  });
  return {
    key,
    value,
    ...surroundingsOf(value),
    variable: (index, type, name) => type.kind === "array" ? [
      `${spell(withoutConst(type), name)};`,
      `${macro("IN_ARRAY", name, key(index), descriptions.of(type, "read", name))};`
    ] : [`${spell(type, name)} = ${value(index, type)};`],
    buffer: (index, { element }, name) => buffer(name, macro("IN_BUFFER", spell(element), name, key(index), descriptions.of(element, "read"))),
    outBuffer: (element, name, size) => buffer(name, macro("OUT_BUFFER", spell(withoutConst(element)), name, size)),
    file: (index, name) => [`FILE* ${name} = IN_FILE(${key(index)});`],
    path: (index, name) => [`const char* ${name} = IN_PATH(${key(index)});`]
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
      const how = roleOf(argument).checkInC(argument);
      if ("macro" in how) return [how.macro, variable];
      return "items" in how ? items(`${variable}.data`, `${variable}.size`, how.items) : value(how.value);
    }
  }
}

// src/lib/render/c/fixture.ts
function renderCFixture(scenarios, descriptions, context) {
  const { types, renderer } = context;
  const { unit } = types;
  const definitions = [...descriptions, ...wrappersCalledBy(scenarios, cNamesFor(unit))];
  return renderer.render("test/fixture.h", {
    ...commonFixtureData(context),
    includes: ownIncludesOf(unit),
    ...preambleFor([...scenarios, ...definitions], unit),
    descriptions: definitions
  });
}

// src/lib/plain/format.ts
import { existsSync as existsSync4 } from "node:fs";
import { dirname as dirname4, join as join6 } from "node:path";
var STYLE_FILES = [".clang-format", "_clang-format"];
async function formatted(code, path, root) {
  if (!hasStyle(dirname4(path), root) || !findOnPath("clang-format")) return { code };
  const args = [
    "--style=file",
    "--fallback-style=none",
    "--sort-includes=false",
    `--assume-filename=${path}`
  ];
  const { ok, stdout, stderr } = await runProcess("clang-format", args, { input: code });
  return ok ? { code: stdout || code } : { code, problem: stderr.trim().split("\n")[0] ?? "" };
}
function hasStyle(folder, root) {
  if (STYLE_FILES.some((name) => existsSync4(join6(folder, name)))) return true;
  return folder !== root && isWithin(root, folder) && hasStyle(dirname4(folder), root);
}

// src/lib/plain/syntax.ts
var call = (macro2) => (...parts) => `${macro2}(${parts.join(", ")})`;
var captured = (output, pattern) => [...output.matchAll(pattern)].flatMap((match) => match[1] ?? []);
var distance = (actual, expected) => `std::fabs(${actual} ${expected.startsWith("-") ? `+ ${expected.slice(1)}` : `- ${expected}`})`;
var SYNTAX = {
  gtest: {
    symbols: /^_Z[A-Z]+7testing(8internal|\d+[A-Z])/,
    includes: ["#include <gtest/gtest.h>"],
    header: call("TEST"),
    isTrue: call("EXPECT_TRUE"),
    isFalse: call("EXPECT_FALSE"),
    require: call("ASSERT_TRUE"),
    equal: call("EXPECT_EQ"),
    same: call("EXPECT_EQ"),
    sameText: call("EXPECT_STREQ"),
    near: call("EXPECT_NEAR"),
    throws: call("EXPECT_THROW"),
    only: (name) => `--gtest_filter=*.${name}`,
    // One that crashed began, and has no `OK`.
    failedIn(output) {
      const ended = new Set(captured(output, /\[ +(?:OK|SKIPPED) \] \w+\.(\w+)/g));
      return captured(output, /\[ RUN +\] \w+\.(\w+)/g).filter((name) => !ended.has(name));
    }
  },
  boost: {
    symbols: /^_Z[A-Z]+5boost(9unit_test|10test_tools|\d+execution_)/,
    includes: ["#include <boost/test/unit_test.hpp>"],
    header: (_, name) => `BOOST_AUTO_TEST_CASE(${name})`,
    isTrue: call("BOOST_CHECK"),
    isFalse: (condition) => `BOOST_CHECK(!${condition})`,
    require: call("BOOST_REQUIRE"),
    equal: call("BOOST_CHECK_EQUAL"),
    same: (actual, expected) => `BOOST_CHECK(${actual} == ${expected})`,
    sameText: call("BOOST_CHECK_EQUAL"),
    near: (actual, expected, tolerance) => `BOOST_CHECK_LE(${distance(actual, expected)}, ${tolerance})`,
    throws: call("BOOST_CHECK_THROW"),
    only: (name) => `--run_test=${name}`,
    failedIn: (output) => captured(output, /error: in "(?:[^"]*\/)?([^"/]+)"/g)
  },
  catch: {
    symbols: /^_Z[A-Z]+5Catch/,
    includes: [
      "#if __has_include(<catch2/catch_test_macros.hpp>)",
      "#include <catch2/catch_test_macros.hpp>",
      "#else",
      "#include <catch2/catch.hpp>",
      "#endif"
    ],
    header: (_, name) => `TEST_CASE("${name}")`,
    isTrue: call("CHECK"),
    isFalse: call("CHECK_FALSE"),
    require: call("REQUIRE"),
    equal: (actual, expected) => `CHECK(${actual} == ${expected})`,
    same: (actual, expected) => `CHECK(${actual} == ${expected})`,
    sameText: (actual, expected) => `CHECK(std::string(${actual}) == ${expected})`,
    near: (actual, expected, tolerance) => `CHECK(${distance(actual, expected)} <= ${tolerance})`,
    // It takes an expression, and the statement may be a declaration.
    throws: (statement, type) => `CHECK_THROWS_AS([&] { ${statement}; }(), ${type})`,
    only: (name) => name,
    failedIn: (output) => captured(output, /^-{20,}\n(.+)\n(?: .*\n)*-{20,}$/gm)
  },
  c: {
    symbols: /^askeleton_/,
    includes: [],
    header: (_, name) => `TEST(${name})`,
    isTrue: call("CHECK"),
    isFalse: (condition) => `CHECK(!${condition})`,
    require: call("REQUIRE"),
    equal: call("CHECK_EQUAL"),
    same: call("CHECK_EQUAL"),
    sameText: call("CHECK_TEXT"),
    near: call("CHECK_NEAR"),
    throws: (statement) => statement,
    only: (name) => `--filter=${name}`,
    failedIn: (output) => captured(output, /^FAILED (\w+)$/gm)
  }
};
var LITERAL = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;
var withoutLiterals = (code) => code.replace(LITERAL, '""');
function operand(code) {
  let outer = withoutLiterals(code);
  while (/\([^()]*\)/.test(outer)) outer = outer.replace(/\([^()]*\)/g, "");
  return /[ ,]/.test(outer) ? `(${code})` : code;
}

// src/lib/plain/test-file.ts
var TOKEN3 = /\/\/.*|\/\*[^]*?\*\/|R"([^(\s]*)\([^]*?\)\1"|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\d[\w'.]*|\w+|\S/g;
var MARK = /^\/[/*] recorded by askeleton ([\da-f]{8})(?: \*\/)?\s*$/;
var TEST_MACRO = /^(TEST(_F|_P|_CASE)?|BOOST_(AUTO|FIXTURE)_TEST_CASE)$/;
var ENDS_WITH_COMMENT = /(^|\n)[ \t]*(\/\/.*|.*\*\/)[ \t]*\r?\n[ \t]*$/;
var UNSIGNED = "00000000";
var unsignedMark = (isC) => isC ? `/* recorded by askeleton ${UNSIGNED} */` : `// recorded by askeleton ${UNSIGNED}`;
function signed(piece) {
  const { text, test } = piece;
  if (!test) return piece;
  return {
    text: text.replace(UNSIGNED, test.checksum),
    test: { ...test, mark: test.checksum, isRecorded: true }
  };
}
function piecesOf(text) {
  const matches = [...text.matchAll(TOKEN3)];
  const tokens = matches.map(([token]) => token);
  const startOf = (index) => matches[index]?.index ?? text.length;
  const pieces = [];
  let done = 0;
  for (let first = 0; first < tokens.length; first++) {
    if (!TEST_MACRO.test(tokens[first] ?? "") || tokens[first + 1] !== "(") continue;
    const closed = closing(tokens, first + 1, "()");
    const last = tokens[closed + 1] === "{" ? closing(tokens, closed + 1, "{}") : tokens.length;
    if (last === tokens.length) continue;
    const mark = MARK.exec(tokens[first - 1] ?? "")?.[1];
    const start = startOf(mark ? first - 1 : first);
    const end = startOf(last) + (/^}([ \t]*\/\/[^\r\n]*)?/.exec(text.slice(startOf(last)))?.[0].length ?? 1);
    const above = text.slice(done, start);
    const checksum = checksumOf(text.slice(startOf(first), end));
    const isRecorded = mark === checksum && !ENDS_WITH_COMMENT.test(above);
    const name = nameIn(tokens.slice(first, closed));
    pieces.push(
      { text: above },
      { text: text.slice(start, end), test: { name, checksum, mark, isRecorded } }
    );
    [done, first] = [end, last];
  }
  return [...pieces, { text: text.slice(done) }];
}
function nameIn([macro2 = "", , first = "", , second]) {
  return /^TEST(_F|_P)?$/.test(macro2) && second ? second : first.replaceAll('"', "");
}
function closing(tokens, open, brackets) {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    if (tokens[index] === brackets[0]) depth++;
    if (tokens[index] === brackets[1] && --depth === 0) return index;
  }
  return tokens.length;
}
function checksumOf(code) {
  const tokens = [...code.matchAll(TOKEN3)].map(([token]) => token.trimEnd());
  return hashOf(tokens.join("\n").replaceAll('"\n"', "")).slice(0, 8);
}
var textOf = (pieces) => pieces.map(({ text }) => text).join("");
function placesOf(pieces) {
  const places = /* @__PURE__ */ new Map();
  let line = 1;
  for (const { text, test } of pieces) {
    const first = line;
    line += text.split("\n").length - 1;
    if (test) places.set(test.name, { first, last: line });
  }
  return places;
}
function merged(file, fresh) {
  const lineEnd = textOf(file).includes("\r\n") ? "\r\n" : "\n";
  const fitted = (piece) => ({ ...piece, text: piece.text.replace(/\r?\n/g, lineEnd) });
  const tests = fresh.filter(({ test }) => test);
  const pieces = [];
  for (const piece of file) {
    const { test } = piece;
    const successor = tests.find((each) => each.test?.name === test?.name);
    if (!test?.isRecorded || successor?.test?.checksum === test.checksum) pieces.push(piece);
    else if (successor) pieces.push(fitted(successor));
    else pieces.push({ text: (pieces.pop()?.text ?? "").replace(/\s+$/, "") });
  }
  const placeOf = (piece) => pieces.findIndex(({ test }) => test && test.name === piece?.test?.name);
  const gap = { text: lineEnd.repeat(2) };
  for (const [index, piece] of tests.entries()) {
    if (placeOf(piece) >= 0) continue;
    const [before, next] = [placeOf(tests[index - 1]), pieces.findIndex(({ test }) => test?.isRecorded)];
    if (before >= 0) pieces.splice(before + 1, 0, gap, fitted(piece));
    else if (next >= 0) pieces.splice(next, 0, fitted(piece), gap);
    else {
      const end = { text: (pieces.pop()?.text ?? "").replace(/\s+$/, "") };
      pieces.push(end, gap, fitted(piece), { text: lineEnd });
    }
  }
  return pieces;
}
var ownTextOf = (file) => textOf(file.filter(({ test }) => !test?.isRecorded)).replace(/\s*\n/g, "\n");
function holdsEdits(file, head) {
  const words = (text) => text.replace(/[\s/*]/g, "");
  return words(ownTextOf(file)) !== words(head);
}

// src/lib/plain/files.ts
var HEADERS2 = [
  [/\bvariadic_/, { c: "stdarg.h", cpp: "cstdarg" }],
  [/\berrno\b/, { c: "errno.h", cpp: "cerrno" }],
  [/\b(isnan|fabs|INFINITY)\b/, { c: "math.h", cpp: "cmath" }],
  [/\bFILE\b/, { c: "stdio.h", cpp: "cstdio" }],
  [/\b(setenv|unsetenv|free)\(/, { c: "stdlib.h", cpp: "cstdlib" }],
  [/\bmemcmp\(/, { c: "string.h", cpp: "cstring" }],
  [/\b(true|false|bool)\b/, { c: "stdbool.h", cpp: "" }],
  [/\bstd::string\b/, { cpp: "string" }],
  [/\bstd::(move|as_const)\b/, { cpp: "utility" }]
];
var testFileOf = ({ stem }, framework) => `${stem}_test.${isWrittenInC(framework) ? "c" : "cpp"}`;
var fixtureFileOf = ({ stem }, framework) => `${stem}_fixture.${isWrittenInC(framework) ? "h" : "hpp"}`;
function headOf2(target, { framework, renderer }) {
  return renderer.render("plain/head", {
    target: { file: target.file, stem: target.stem },
    framework: { name: framework, title: FRAMEWORKS[framework].title },
    includes: SYNTAX[framework].includes,
    fixture: fixtureFileOf(target, framework)
  });
}
async function renderPlainFiles(tests, ownCode, context, build) {
  const { target } = context;
  const { framework, outDir, project } = build;
  const format = (code2, name) => formatted(code2, join7(outDir, target.folder, name), project.root);
  const group = identifierFrom(`${target.stem}_test`).replace(/^\d/, "n$&");
  const blocks = tests.map(
    ({ name, lines }) => [
      unsignedMark(isWrittenInC(framework)),
      `${SYNTAX[framework].header(group, name)} {`,
      ...lines.map((line) => line && `  ${line}`),
      "}\n"
    ].join("\n")
  );
  const testFile = testFileOf(target, framework);
  const { code, problem } = await format([headOf2(target, build), ...blocks].join("\n"), testFile);
  const { header, bridge, codeIn } = fixtureOf(tests, ownCode, context, framework);
  const bridgeFile = bridge && `${target.stem}_bridge.c`;
  const files = /* @__PURE__ */ new Map();
  for (const [name, text] of [
    [fixtureFileOf(target, framework), header],
    [bridgeFile, bridge]
  ]) {
    if (name && text) files.set(`${target.folder}/${name}`, (await format(text, name)).code);
  }
  return { pieces: piecesOf(toUtf8(code)).map(signed), files, testFile, bridgeFile, codeIn, problem };
}
function fixtureOf(tests, ownCode, context, framework) {
  const isC = isWrittenInC(framework);
  const lines = [...tests.flatMap((test) => test.lines), ownCode];
  const code = withoutLiterals(lines.join("\n"));
  const standardIncludes = HEADERS2.flatMap(([use, { c, cpp }]) => use.test(code) && (isC ? c : cpp) || []);
  const wrappers = wrappersCalledBy(lines, namesFor(context.types.unit, isC));
  const renderer = {
    render: (name, data) => context.renderer.render(name.replace("test/fixture", "plain/fixture"), {
      ...data,
      standardIncludes,
      wrappers
    })
  };
  const plain = { ...context, renderer };
  if (isC) return { header: renderCFixture(lines, [], plain), codeIn: "test" };
  return renderFixture(
    tests.flatMap(({ operations }) => operations),
    plain
  );
}

// src/lib/plain/stored.ts
var testPathOf = (target, { framework }) => `${target.folder}/${testFileOf(target, framework)}`;
var bytesOf = (pieces) => Buffer.from(textOf(pieces), "latin1");
function storedTests(target, storedAs2, context) {
  const text = context.store.read(testPathOf(storedAs2, context))?.toString("latin1");
  const mentions = (of) => [`"${fixtureFileOf(of, context.framework)}"`, `Tests of ${of.file}.`].map(toUtf8);
  const now = mentions(target);
  const renamed = mentions(storedAs2).reduce(
    (so, old, index) => so?.replace(old, () => now[index] ?? old),
    text
  );
  return renamed === void 0 ? void 0 : piecesOf(renamed);
}
var isEdited = (file, target, context) => holdsEdits(file, toUtf8(headOf2(target, context)));
function editsLeftBy(target, context) {
  const file = storedTests(target, target, context);
  if (!file || !isEdited(file, target, context)) return /* @__PURE__ */ new Map();
  return /* @__PURE__ */ new Map([[testPathOf(target, context), bytesOf(merged(file, []))]]);
}

// src/lib/suite/fuzz-files.ts
import { basename as basename5 } from "node:path";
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
  const caseFile = store.readCaseFile(target);
  const cases = new Set(
    "sections" in caseFile ? allCasesOf(caseFile).map(({ name }) => name.replace(/\W/g, "_")) : []
  );
  const seeds = store.list(["seeds/*/*"], folder);
  const own = seeds.filter((path) => cases.has(basename5(path)));
  const fixed = [
    "targets.mk",
    "targets_fixture.hpp",
    "targets_bridge.c",
    ...own.length === seeds.length ? [".gitattributes"] : []
  ];
  return [
    ...fixed.map((name) => `${folder}/${name}`).filter((path) => store.has(path)),
    ...fuzzedSignatures(store, target).keys(),
    ...own
  ];
}

// src/lib/system/lock.ts
import { tmpdir } from "node:os";
import { join as join8 } from "node:path";
var STALE_MS = 1e4;
var RETRY = { retries: 2e3, factor: 1, minTimeout: 25 };
process.on("SIGXFSZ", () => void 0);
async function exclusively(key, work) {
  const { default: lockfile } = await import("./proper-lockfile-G6BCPGFN.js");
  const release = await lockfile.lock(join8(tmpdir(), `askeleton-${process.getuid?.()}-${hashOf(key)}`), {
    realpath: false,
    stale: STALE_MS,
    retries: RETRY,
    // The work is synchronous, so it is already done when a lost lock is noticed.
    onCompromised: () => void 0
  });
  try {
    return work();
  } finally {
    await release().catch(() => void 0);
  }
}

// src/stages/6-deliver/write.ts
async function writeSuite(given, run) {
  const { store } = run;
  const isPlain = store.style === "plain";
  const deliveries = isPlain ? given.map((each) => withEditsLeft(each, run)) : given;
  const editedPathOf = (target) => isPlain ? testPathOf(target, run) : cfgPathOf(target);
  const shared = deliveries.some(hasTests) ? sharedFiles({ ...run, style: store.style }) : /* @__PURE__ */ new Map();
  return exclusively(store.folder, () => {
    const edited = deliveries.filter(({ target, files: files2 }) => store.wasEdited(editedPathOf(target), files2.get(editedPathOf(target)))).map(({ target }) => target);
    const safe = deliveries.filter(
      ({ target, renamedTo }) => !edited.some((each) => each === target || each === renamedTo)
    );
    if (safe.some(hasTests)) refuseTwoFrameworks(safe, run);
    const files = new Map([
      ...safe.some(hasTests) ? shared : [],
      ...safe.flatMap((each) => [...each.files])
    ]);
    const fuzzFiles = safe.filter((each) => !hasTests(each) || files.has(`${each.target.folder}/fuzz/targets.mk`)).flatMap(({ target }) => generatedFuzzFiles(store, target));
    store.removeDrafts();
    store.write(files);
    store.remove(fuzzFiles.filter((path) => !files.has(path)));
    for (const { target } of safe) store.removeGenerated(target, files);
    if (safe.some(hasTests)) removeStaleRuntime(store, files, safe);
    return edited.map(
      (target) => `${store.shown(editedPathOf(target))} was edited during the run, so its tests were left as they were. Run again.`
    );
  });
}
var hasTests = ({ target, files }) => files.has(`${target.folder}/Makefile`);
function withEditsLeft(delivery, run) {
  if (hasTests(delivery) || delivery.renamedTo) return delivery;
  return { ...delivery, files: new Map([...delivery.files, ...editsLeftBy(delivery.target, run)]) };
}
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

// src/stages/6-deliver/preview.ts
import { cpSync, existsSync as existsSync5, realpathSync as realpathSync2 } from "node:fs";
import { basename as basename6, join as join9 } from "node:path";
async function previewOf(outDir, run) {
  const [real, copy] = [new SuiteStore(outDir, outDir), new SuiteStore(scratchFolder("preview"), outDir)];
  const isCopied = (path) => basename6(path) !== ".build" && existsSync5(path);
  if (existsSync5(outDir))
    cpSync(realpathSync2(outDir), copy.folder, { recursive: true, dereference: true, filter: isCopied });
  const before = copy.list(["**"]);
  const results = await run(copy.folder);
  const after = copy.list(["**"]);
  const tests = copy.targets().filter(({ file }) => results.sources.includes(file)).flatMap((target) => [
    ...after.filter((path) => path.startsWith(`${target.folder}/${target.stem}_test.`)),
    ...after.filter((path) => path === cfgPathOf(target))
  ]).map((path) => ({ path, text: readText(join9(copy.folder, path)) }));
  const preview = {
    created: after.filter((path) => !before.includes(path)),
    updated: after.filter((path) => before.includes(path) && real.differs(path, copy.read(path))),
    removed: before.filter((path) => !after.includes(path)),
    tests
  };
  return { results, preview };
}

// src/stages/6-deliver/index.ts
async function deliver(selection, results) {
  const { run, switchesFramework } = selection;
  if (switchesFramework) refusePartialSwitch(results, run);
  const deliveries = results.flatMap(({ target, files }) => files ? [{ target, files }] : []);
  const orphans = findOrphans(
    selection,
    deliveries.map(({ target }) => target)
  );
  const warnings = await writeSuite([...deliveries, ...orphans], run);
  return { removed: orphans.flatMap(({ removed }) => removed), warnings };
}

export {
  piecesOf,
  placesOf,
  merged,
  ownTextOf,
  withoutComments,
  looksLikeCxx,
  plainlyDefinesMain,
  inferredStandard,
  inferredCStandard,
  outside,
  vendorWordsIn,
  vendorFlags,
  testFlags,
  isPrivateHeader,
  withPrivateHeaders,
  isCodec,
  runtimeFiles,
  needsStubs,
  renderStubs,
  plainWord,
  resolveWord,
  programOf,
  withAbi,
  stubsFileOf,
  runtimeObjects,
  recipeWord,
  makeWord,
  sharedFiles,
  targetBuildFiles,
  makeObject,
  RAW_MEMORY,
  TypeContext,
  formatInline,
  parseInline,
  faultyAnnotation,
  irreplaceableAssembly,
  decayed,
  planLibraryClasses,
  typicalValue,
  typicalContext,
  yieldsPointer,
  outOfReach,
  isPlatformSource,
  fakesPlatform,
  isIdleFake,
  isLeftOut,
  planCalls,
  variableNameFor,
  planConstructed,
  preferContent,
  withViewContents,
  planVariables,
  makesDevice,
  planNullPointer,
  planStubs,
  planBuiltInReleases,
  planCalledNames,
  planBuiltInObservers,
  RUNTIME_NAMES,
  ownIncludesOf,
  chooseReach,
  widerReach,
  namesFor,
  storedAs,
  isTouchedBy,
  DIALECTS,
  cppBuffer,
  caseInputs,
  wrapped,
  parameterNamesOf,
  declarationOf,
  definition,
  memoryStatements,
  wrapperNameOf,
  wrappersCalledBy,
  macro,
  Descriptions,
  needsOf,
  renderFixture,
  preambleFor,
  withAddresses,
  cNamesFor,
  withoutReferences,
  cStyle,
  renderCFixture,
  fuzzesWhatIsGone,
  SYNTAX,
  withoutLiterals,
  operand,
  renderPlainFiles,
  testPathOf,
  bytesOf,
  storedTests,
  previewOf,
  deliver
};
