import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  UserError,
  decode,
  encode
} from "./chunk-IKGND7TM.js";
import {
  groupedBy,
  sortedBy
} from "./chunk-NYCIALFL.js";

// src/lib/system/files.ts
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

// src/lib/model/names.ts
function wordsOf(identifier) {
  return (identifier.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((word) => word.toLowerCase());
}
function simpleName(qualified) {
  return qualified.replace(/<.*>/, "").replace(/^.*(::|\s)/, "");
}
function identifierFrom(text) {
  return text.replace(/[^A-Za-z0-9]+/g, "_").replace(/^_+|_+$/g, "");
}
function claimName(taken, ...wanted) {
  let name = wanted.find((candidate) => !taken.has(candidate));
  for (let number = 2; name === void 0; number++) {
    if (!taken.has(`${wanted[0]}${number}`)) name = `${wanted[0]}${number}`;
  }
  taken.add(name);
  return name;
}
var CPP_KEYWORDS = new Set(
  `alignas alignof and and_eq asm bitand bitor bool catch char8_t char16_t char32_t class co_await co_return
  co_yield compl concept const_cast consteval constexpr constinit decltype delete dynamic_cast explicit export
  false friend mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public
  reinterpret_cast requires static_assert static_cast template this thread_local throw true try typeid typename
  using virtual wchar_t xor xor_eq`.split(/\s+/)
);
function snakeCased(name) {
  return name.slice(name.lastIndexOf(".") + 1).replace(/([a-z\d])([A-Z])/g, "$1_$2").toLowerCase().replace(/^(m_|_+)|_+$/g, "");
}

// src/lib/model/guesses.ts
var GUESSES = {
  // Functions and methods.
  /** It makes a new object. */
  creation: {
    word: /^(new|create|make|open|alloc|parse|load|from|dup|duplicate|clone|copy|init)$/,
    ending: /(new|open|alloc|dup|empty)$/
  },
  /** A function of another library that makes an object and touches nothing outside it. */
  libraryMaker: { lastWord: /^(new|create|alloc)$/ },
  /** It prepares a variable that the caller declared. */
  initialization: { word: /^(init|initiali[sz]e|setup|open|create|construct)$/, ending: /(?<!de|un)init$/ },
  /** It makes a file system ready for use. */
  mounting: { lastWord: /^mount$/ },
  /** It writes an empty file system. */
  formatting: { lastWord: /^(format|mkfs)$/ },
  unmounting: { lastWord: /^un?mount$/ },
  /** It opens a file or a cursor. */
  opening: { word: /^open/ },
  /** A callback that erases a part of a storage device. */
  erasing: { written: /erase/i },
  /** It prepares a whole library or module. */
  libraryInitialization: {
    word: /^(init|initiali[sz]e|setup|startup|start|begin)$/,
    ending: /(?<!de|un)init$/
  },
  /** A function that ends the life of its argument. */
  release: {
    word: /^(delete|del|destroy|release|dispose|fini|unref|decref|cleanup|deinit|uninit|dealloc|teardown|done)$|free(?!z|d|list)|close$/,
    lastWord: /^end$/
  },
  /** A method that ends the life of its object. `close` leaves an object that its destructor still ends. */
  selfRelease: { written: /^(destroy|release|unref|dispose)$/i },
  /** It takes a block of memory and gives one of another size. */
  reallocation: { written: /realloc/i },
  /** After it, pointers borrowed from its object may dangle without a sanitizer seeing it. */
  clearing: { word: /^(clear|reset|parse|load|delete|destroy|erase|remove|free|copy)$/ },
  /** It hands one object over to another, which then owns it. */
  adding: {
    word: /^(add|insert|append|prepend|push|link|attach|replace)$/,
    unless: /^(reference|ref|copy)$/
  },
  /** It takes an object away from its owner. */
  takingOut: { word: /^(detach|remove|unlink|take|pop|extract)$/ },
  /** It replaces a part of its object. */
  setting: { word: /^(set|put|store|update|assign|write|emplace|enqueue)$/ },
  /** It puts one element in the place of another, so its object does not grow. */
  replacing: { word: /^(replace|swap)$/ },
  /** It finds a part of its object by a key or a position. */
  lookup: { word: /^(get|at|nth|find|lookup|search|peek|has|contains|is|count)$/ },
  /** It tells how many elements its object holds. */
  elementCount: { lastWord: /^(size|count|length|len)$/, unless: /^(max|ref|use|item|elem|element|byte)$/ },
  /** The last call on a builder, which gives what was built. */
  building: { word: /^(build|finish|finali[sz]e)$/ },
  /** It writes its object out as text. */
  printing: {
    word: /^(print|dumps?|seriali[sz]e|stringify|render)$/,
    snakeCase: /(^|_)to_(string|str|text|json)$/
  },
  /** It shows its object to a person. `print_newline` adds to a printer's text instead. */
  dumping: { word: /^dumps?$/, lastWord: /^print$/, written: /^[Pp]rint_?([Ss]tat|[Dd]ebug|[Tt]ree|[Aa]ll)/ },
  /** A getter that says whether the call that returned its object went well. */
  success: { snakeCase: /^(is_)?(ok|success|succeeded)$/ },
  /** It writes to the buffer that it is given. */
  filling: { word: /^(get|recv|receive|fill|print|format|to)$/, ending: /read$/ },
  /** A fake of it fills what its pointers point to. */
  receiving: {
    word: /^(get|recv|receive|fill|load|fetch|peek|query|rx|take|pop)$/,
    ending: /read$|^recv/,
    written: /(^|_)read|Read/
  },
  /** A fake of it only reads what its pointers point to, even if they are not const. */
  sending: {
    word: /^(write|send|put|transmit|tx|prog|program|log|on|emit|print|set|init|config|configure|store|save)$/
  },
  /** It returns a new block of memory. */
  allocation: { written: /(?<!de)alloc(?!a$)|strn?dup/i },
  /** It opens the file whose name it is given. */
  fileAccess: { written: /(load|save|read|write|open).*file/i },
  /** It gives an iterator that points past the last element. */
  pastTheEnd: { written: /^c?r?end$/ },
  /** A method of a class that we cannot read, which leaves its object as it is. */
  readOnlyMethod: { written: /^(size|length|empty|find|count|contains|c_str|c?begin|c?end|load)$/ },
  /** Its callers go by the sign of its result, or by no value in particular. */
  comparisonOrHash: { written: /cmp|compare|hash/i },
  /** An assertion calls it when it fails. */
  assertionFailure: { written: /assert|abort|trap/i },
  /** It gives the project's version. */
  version: { written: /version|(^|_)(ver|vsn|release)($|_)/i },
  /** One test of a test program, and not what prepares or sums up all of them. */
  testCase: {
    word: /^tests?$/,
    unless: /^(init|setup|set|teardown|cleanup|begin|end|start|finish|summary|report|results?)$/
  },
  /** A test framework calls it before each test. */
  testSetUp: { written: /^set_?up$/i },
  // Parameters.
  /** The number of elements of a buffer. */
  length: {
    written: /^n[a-z]?$|^cb|^argc$/,
    word: /^(n|sz|cnt|num|bytes|cap|capacity|max|nmemb|nelems?|nitems|nbytes)$|(len|length|size|count)$/
  },
  /** A looser `length`, for the integer that follows a pointer in a traced call. */
  tracedLength: { written: /len|size|count|bytes|^n$|cap/i },
  /** A pointer to the end of a buffer. */
  end: { lastWord: /^(end|last|limit|stop)$/ },
  /** The callee writes its result there. */
  output: { word: /^(out|output|dst|dest|destination|result)$/ },
  sentData: { word: /^(tx|src|source|in|input|cmd)$/ },
  receivedData: { word: /^(rx|reply|response)$/ },
  /** The caller's own data, which a callback gets back. */
  context: { word: /^(ctx|context|user|userdata|opaque|priv|cookie|arg|handle|self|dev)$/ },
  buffer: { word: /(buf|buff|buffer)$/ },
  /** A set of bits, each of which switches something on. */
  options: { lastWord: /^(flags|options|opts)$/ },
  /** It says whether a file is opened to read, to write or to create it. */
  openMode: { ending: /(flags?|mode|options|opts)$/ },
  /** The name of a file. */
  path: { word: /^(file|filename|fname|path|pathname|filepath)$/ },
  /** A path within a file system that the code itself implements. */
  anyPath: { written: /(path|name|file|dir)$/i },
  /** A position within something else. */
  index: { lastWord: /^(index|idx|pos|position|offset|start|end|row|col|column)$/ },
  /** A number that decides how much memory or time the call takes. */
  extent: { lastWord: /^(capacity|width|height|depth|rows|cols|columns|times|repeat|indent)$/ },
  // Parameters and members whose name suggests a typical value.
  position: { snakeCase: /(^|_)(index|idx|i|pos|position|offset|start|from|which)$/ },
  limit: { snakeCase: /(^|_)(cap|capacity|max|limit)($|_)/ },
  radix: { snakeCase: /(^|_)(base|radix)$/ },
  year: { snakeCase: /^year$/ },
  port: { snakeCase: /(^|_)port$/ },
  percentage: { snakeCase: /percent/ },
  fileName: { snakeCase: /(^|_)(path|file|filename)$/ },
  separator: { snakeCase: /(^|_)(sep|separator|delim|delimiter)s?$/ },
  url: { snakeCase: /(^|_)(url|uri)$/ },
  email: { snakeCase: /(^|_)email$/ },
  digits: { snakeCase: /(^|_)(number|num|digits)$/ },
  key: { snakeCase: /(^|_)key$/ },
  name: { snakeCase: /(^|_)name$/ },
  // Members of a struct.
  /** The size of what a storage device erases at once. */
  blockSize: { snakeCase: /(block|sector|erase)_?(size|sz|len|length|bytes)$|erase_block$/ },
  blockCount: { snakeCase: /(block|sector|erase|page)_?(count|cnt|num)$|(blocks|sectors|pages)$/ },
  cacheSize: { snakeCase: /(cache|buffer|buf|page)_?(size|sz|len|length|bytes)$/ },
  deviceSize: { snakeCase: /^((total|flash|disk|device|phys|partition)_?)?(size|capacity)$/ },
  /** Any other size, such as the least that a device reads. */
  unitSize: { lastWord: /^(size|sz|align|alignment|unit|granularity)$/ },
  /** A pointer to many elements. */
  bulk: {
    snakeCase: /^(data|buf|buff|buffer|ptr|p|s|str|text|content|bytes|begin|start|base|array|arr|mem|chars)$/
  },
  plural: { snakeCase: /[^su]s$|children/ },
  /** A position within another member. */
  cursor: { snakeCase: /(^|_)(head|tail|top|pos|position|offset|index|idx|cursor)$/ },
  /** A pointer past the end of another member, with nothing behind it to read. */
  endPointer: { snakeCase: /(^|_)(end|limit)$/ },
  /** A pointer to the struct that points to this one. */
  backPointer: { snakeCase: /^(prev|previous|parent|owner)$/ },
  /** An integer type that stands for `bool`. */
  booleanType: { written: /bool(ean)?(_t)?$/i },
  /** The enumerator of a status that says that all went well. */
  successCode: { lastWord: /^(ok|success|none|noerr|noerror)$/ },
  /** A callback that stands for `free`. */
  freeHook: { written: /free|dealloc|release/i },
  /** A callback that stands for `realloc`. */
  reallocHook: { written: /realloc|resize/i },
  // Environment variables.
  /** Its value is the name of a file. */
  fileVariable: { written: /((?<!S|A)RC|FILE|CONF|CONFIG|CFG|INI|(CONF|CONFIG|FILE)_PATH)$/ },
  // Template parameters.
  iteratorType: { written: /It$|Iter(ator)?\d?$/ },
  /** A function that returns `bool`. */
  predicateType: { written: /Pred(icate)?$|Comp(are|arator)?$|Cmp$|Less$/ },
  functionType: { written: /^(F|Fn|Op)$|Func(tion|tor)?$|Callback$|Callable$|Visitor$/ },
  /** A function of two arguments. */
  binaryFunctionType: { written: /Comp|Cmp|Less|Binary/ },
  // Paths.
  /** It lies within a copy of a vendor's HAL or of an RTOS. CMSIS's mathematics needs no hardware. */
  platformFolder: {
    written: /(^|\/)(\w+_(HAL|LL|StdPeriph)_Driver|\w+_standard_peripheral|CMSIS(?!\/(DSP|NN))|FreeRTOS[^/]*\/(Source|portable|include)|FreeRTOS-Kernel|threadx\/(common|ports)|rt-thread|ChibiOS|libopencm3\/lib|nrfx|nRF5_SDK[^/]*|pico-sdk|esp-idf|driverlib|emlib)\//i
  },
  /** It is a file of one, wherever it was put. The files that a person fills in have similar names. */
  platformFile: {
    written: /(^|\/)((stm32|gd32|ch32)\w+x_(?!it\.|hal_(msp|timebase))\w+|fsl_\w+|freertos[^/]*\/(src\/)?(tasks|queue|list|timers|event_groups|stream_buffer|port|heap_\d))\.[ch]$/i
  }
};
function suggests(name, meaning) {
  const { written, snakeCase, word, lastWord, ending, unless } = GUESSES[meaning];
  const all = word || lastWord || ending || unless ? wordsOf(name) : [];
  const words = all.filter((each) => !/^\d/.test(each));
  if (unless && words.some((each) => unless.test(each))) return false;
  return Boolean(
    written?.test(name) || snakeCase?.test(snakeCased(name)) || word && words.some((each) => word.test(each)) || lastWord?.test(all.at(-1) ?? "") || ending?.test(words.at(-1) ?? "")
  );
}
var MEMBER_LENGTH = "(len|length|size|sz|count|cnt|num|n|used)";
var MEMBER_CAPACITY = "(cap|capacity|alloc|allocated)";
function boundNamesOf(buffer) {
  const name = snakeCased(buffer).replace(/\W/g, "");
  const stem = `(${name}|${name.replace(/^next_|(s|_?(ptr|buf|buffer|data))$/, "") || name})`;
  return {
    length: name === "argv" ? "argc" : `${stem}_?${MEMBER_LENGTH}|(n|num|avail)_?${stem}`,
    capacity: `${stem}_?(${MEMBER_CAPACITY}|max)`
  };
}
var bareBoundNames = (isUntyped) => ({
  length: isUntyped ? "len|length|size" : MEMBER_LENGTH,
  capacity: MEMBER_CAPACITY
});
function nameAffinity(first, second) {
  if (!first || !second) return 0;
  const words = new Set(wordsOf(first.name));
  const others = wordsOf(second.name);
  const shared = others.filter((word) => words.has(word)).length;
  return shared - 0.25 * (others.length - shared);
}

// src/lib/cfg/print.ts
function printCfg(document) {
  const { blocks, lineEnd } = document;
  const parts = blocks.map((block, index) => {
    const text = block.saved?.text ?? freshText(block).replace(/\r\n?|\n/g, lineEnd);
    const isLast = index === blocks.length - 1;
    const keepsEnd = /[\r\n]$/.test(text) || isLast && block.saved;
    const below = isLast ? block.saved?.below ?? "" : "";
    return spaceAbove(block, blocks[index - 1], lineEnd) + text + (keepsEnd ? "" : lineEnd) + below;
  });
  return encode(parts.join(""), document);
}
function freshText(block) {
  return block.kind === "banner" ? `//// ${block.text.replace(/[\r\n]+/g, " ")}`.trimEnd() : block.text;
}
function spaceAbove(block, previous, lineEnd) {
  const previousIndex = previous ? previous.saved?.index : -1;
  if (block.saved && previousIndex === block.saved.index - 1) return block.saved.above;
  if (!previous || previous.kind === "banner") return "";
  return block.kind === "banner" && block.apart ? lineEnd + lineEnd : lineEnd;
}

// src/lib/suite/case-file.ts
var FORMAT_VERSION = 1;
var TITLE = /^askeleton format (\d+)\b/;
var CALLABLE = /^callable (.+?)(?: @(\S+))?$/;
var SCENARIO = /^scenario (\w+)$/;
var STEP = /^(setup|test|check|release) /;
var casesIn = (blocks) => blocks.filter((block) => block.kind === "case");
var scenariosOf = (caseFile) => caseFile.sections.flatMap((section) => section.scenarios);
var blockListsOf = (caseFile) => [
  caseFile.head,
  ...[...caseFile.sections, ...scenariosOf(caseFile)].map(({ blocks }) => blocks)
];
var allCasesOf = (caseFile) => casesIn(blockListsOf(caseFile).flat());
function copyOfCaseFile({ document, head, sections }) {
  return {
    document,
    head: [...head],
    sections: sections.map((section) => ({
      ...section,
      blocks: [...section.blocks],
      scenarios: section.scenarios.map((scenario) => ({
        ...scenario,
        steps: [...scenario.steps],
        blocks: [...scenario.blocks]
      }))
    }))
  };
}
function scenarioNameFor(caseName, names) {
  return sortedBy(
    [...names].filter((name) => caseName === name || caseName.startsWith(`${name}_`)),
    (name) => -name.length
  )[0];
}
function formatVersionOf({ blocks }) {
  const title = blocks.flatMap(
    (block) => block.kind === "banner" ? TITLE.exec(block.text.trim())?.[1] ?? [] : []
  )[0];
  return title === void 0 ? void 0 : Number(title);
}
function targetFileOf(bytes) {
  const text = decode(bytes)?.text ?? bytes.toString("latin1").replaceAll("\0", "");
  return /askeleton format \d+: the cases of (.+)\. Edit /.exec(text)?.[1];
}
function isStepOf({ blocks }, block) {
  return block.kind === "banner" && STEP.test(block.text.trim()) && (blocks.length === 0 || /^\s/.test(block.text));
}
function caseFileOf(document) {
  const caseFile = { document, head: [], sections: [] };
  for (const block of document.blocks) {
    const section = caseFile.sections.at(-1);
    const scenario = section?.scenarios.at(-1);
    const text = block.kind === "banner" ? block.text.trim() : "";
    const [callable, named] = [CALLABLE.exec(text), SCENARIO.exec(text)];
    if (callable)
      caseFile.sections.push({
        callable: callable[1] ?? "",
        fingerprint: callable[2] ?? "",
        blocks: [],
        scenarios: []
      });
    else if (named && section) section.scenarios.push({ name: named[1] ?? "", steps: [], blocks: [] });
    else if (scenario && isStepOf(scenario, block)) scenario.steps.push(text);
    else if (!TITLE.test(text)) ((scenario ?? section)?.blocks ?? caseFile.head).push(block);
  }
  fileCasesByName(caseFile);
  return caseFile;
}
function fileCasesByName(caseFile) {
  const scenarios = new Map(scenariosOf(caseFile).map((scenario) => [scenario.name, scenario]));
  for (const blocks of blockListsOf(caseFile)) {
    for (const found of casesIn(blocks)) {
      const owner = scenarios.get(found.name.replace(/_\d+$/, "")) ?? scenarios.get(scenarioNameFor(found.name, scenarios.keys()) ?? "");
      if (owner && owner.blocks !== blocks) owner.blocks.push(...blocks.splice(blocks.indexOf(found), 1));
    }
  }
}
function printCaseFile(caseFile, targetFile) {
  const existing = groupedBy(
    caseFile.document.blocks.filter((block) => block.kind === "banner"),
    ({ text }) => text
  );
  const banner = (text) => existing.get(text)?.shift() ?? { kind: "banner", text };
  const blocks = [
    banner(
      `askeleton format ${FORMAT_VERSION}: the cases of ${targetFile}. Edit or add a case and it is yours; leave these lines.`
    ),
    ...caseFile.head,
    ...caseFile.sections.flatMap((section) => [
      // Git merges two edits only if an unchanged line parts them. One branch may add a case above this line
      // while another changes its fingerprint, and the first blank line counts as part of the added case.
      {
        ...banner(`callable ${section.callable}${section.fingerprint && ` @${section.fingerprint}`}`),
        apart: true
      },
      ...section.blocks,
      ...section.scenarios.flatMap(({ name, steps, blocks: own }) => [
        banner(`scenario ${name}`),
        ...steps.map((step) => banner(`  ${step}`)),
        ...own
      ])
    ])
  ];
  return printCfg({ ...caseFile.document, blocks });
}

export {
  wordsOf,
  simpleName,
  identifierFrom,
  claimName,
  CPP_KEYWORDS,
  snakeCased,
  suggests,
  boundNamesOf,
  bareBoundNames,
  nameAffinity,
  printCfg,
  FORMAT_VERSION,
  casesIn,
  scenariosOf,
  allCasesOf,
  copyOfCaseFile,
  scenarioNameFor,
  formatVersionOf,
  targetFileOf,
  caseFileOf,
  fileCasesByName,
  printCaseFile,
  DRAFT_NAME,
  writeFileAtomically,
  writeFilesTogether
};
