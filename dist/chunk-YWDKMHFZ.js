import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  describeCompiler,
  missingCompiler,
  perRun,
  runProcess,
  scratchEnvironment,
  scratchFolder,
  wordsOfCompiler
} from "./chunk-DCQVBVWP.js";
import {
  hashOf
} from "./chunk-YX7AQX77.js";
import {
  memoised
} from "./chunk-IKGND7TM.js";

// node_modules/yocto-queue/index.js
var Node = class {
  value;
  next;
  constructor(value) {
    this.value = value;
  }
};
var Queue = class {
  #head;
  #tail;
  #size;
  constructor() {
    this.clear();
  }
  enqueue(value) {
    const node = new Node(value);
    if (this.#head) {
      this.#tail.next = node;
      this.#tail = node;
    } else {
      this.#head = node;
      this.#tail = node;
    }
    this.#size++;
  }
  dequeue() {
    const current = this.#head;
    if (!current) {
      return;
    }
    this.#head = this.#head.next;
    this.#size--;
    if (!this.#head) {
      this.#tail = void 0;
    }
    return current.value;
  }
  peek() {
    if (!this.#head) {
      return;
    }
    return this.#head.value;
  }
  clear() {
    this.#head = void 0;
    this.#tail = void 0;
    this.#size = 0;
  }
  get size() {
    return this.#size;
  }
  *[Symbol.iterator]() {
    let current = this.#head;
    while (current) {
      yield current.value;
      current = current.next;
    }
  }
  *drain() {
    while (this.#head) {
      yield this.dequeue();
    }
  }
};

// node_modules/p-limit/index.js
function pLimit(concurrency) {
  let rejectOnClear = false;
  if (typeof concurrency === "object") {
    ({ concurrency, rejectOnClear = false } = concurrency);
  }
  validateConcurrency(concurrency);
  if (typeof rejectOnClear !== "boolean") {
    throw new TypeError("Expected `rejectOnClear` to be a boolean");
  }
  const queue = new Queue();
  let activeCount = 0;
  const resumeNext = () => {
    if (activeCount < concurrency && queue.size > 0) {
      activeCount++;
      queue.dequeue().run();
    }
  };
  const next = () => {
    activeCount--;
    resumeNext();
  };
  const run = async (function_, resolve2, arguments_) => {
    const result = (async () => function_(...arguments_))();
    resolve2(result);
    try {
      await result;
    } catch {
    }
    next();
  };
  const enqueue = (function_, resolve2, reject, arguments_) => {
    const queueItem = { reject };
    new Promise((internalResolve) => {
      queueItem.run = internalResolve;
      queue.enqueue(queueItem);
    }).then(run.bind(void 0, function_, resolve2, arguments_));
    if (activeCount < concurrency) {
      resumeNext();
    }
  };
  const generator = (function_, ...arguments_) => new Promise((resolve2, reject) => {
    enqueue(function_, resolve2, reject, arguments_);
  });
  Object.defineProperties(generator, {
    activeCount: {
      get: () => activeCount
    },
    pendingCount: {
      get: () => queue.size
    },
    clearQueue: {
      value() {
        if (!rejectOnClear) {
          queue.clear();
          return;
        }
        const abortError = AbortSignal.abort().reason;
        while (queue.size > 0) {
          queue.dequeue().reject(abortError);
        }
      }
    },
    concurrency: {
      get: () => concurrency,
      set(newConcurrency) {
        validateConcurrency(newConcurrency);
        concurrency = newConcurrency;
        queueMicrotask(() => {
          while (activeCount < concurrency && queue.size > 0) {
            resumeNext();
          }
        });
      }
    },
    map: {
      async value(iterable, function_) {
        const promises = [];
        try {
          Array.from(iterable, (value, index) => {
            const promise = generator(function_, value, index);
            promises.push(promise);
            return promise;
          });
        } catch (error) {
          for (const promise of promises) {
            promise.catch(() => {
            });
          }
          throw error;
        }
        return Promise.all(promises);
      }
    }
  });
  return generator;
}
function validateConcurrency(concurrency) {
  if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
    throw new TypeError("Expected `concurrency` to be a number from 1 and up");
  }
}

// src/lib/system/jobs.ts
import { AsyncLocalStorage } from "node:async_hooks";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
var pool = pLimit(1);
var spareCores = pLimit(1);
var turns = pLimit(1);
var isAhead = new AsyncLocalStorage();
function setJobs(count) {
  pool.concurrency = count;
  spareCores.concurrency = Math.max(1, count - 1);
}
setJobs(availableParallelism());
function asJob(work) {
  return isAhead.getStore() ? spareCores(() => pool(work)) : pool(work);
}
function aheadOfNeed(work) {
  isAhead.run(true, work).catch(() => void 0);
}
var nextTurn = () => turns(() => setImmediate());

// src/lib/project/compiler.ts
import { existsSync } from "node:fs";
import { readFile as readFile2, writeFile as writeFile2 } from "node:fs/promises";
import { cpus } from "node:os";
import { join as join2, parse } from "node:path";

// src/lib/project/diagnostics.ts
var MESSAGE = /^(\S.*?):(\d+):(?:(\d+):)? (fatal error|error|sorry, unimplemented|warning|note): (.*)$/i;
var INCLUDED_FROM = /^(In file included| +) from (.+?):(\d+)(?::\d+)?[,:]$/;
var REQUIRED_FROM = /^(\S.*?):(\d+):(?:\d+:)? {2,}(?:recursively )?(?:required|in '?constexpr|in .*expansion)/;
var SCOPE_HEADING = /^\S.*?: (?:In |At global scope|At top level).*:$/;
var LEADING_NOTE = /^(in (expansion of|instantiation of|call to|implicit|defaulted|evaluation of)|expanded from|while )|(requested|required|needed) here$/;
var EXPLAINING_NOTE = /implicitly deleted because|substitution failed/;
function parseErrors(stderr) {
  const errors = [];
  let instantiation = [];
  let pendingIncluders = [];
  const includers = /* @__PURE__ */ new Map();
  let open;
  let explained;
  for (const text of stderr.split(/\r?\n/)) {
    const included = INCLUDED_FROM.exec(text);
    const required = REQUIRED_FROM.exec(text);
    const match = MESSAGE.exec(text);
    if (included) {
      pendingIncluders.push({ file: included[2] ?? "", line: Number(included[3]) });
    } else if (required) {
      instantiation.push({ file: required[1] ?? "", line: Number(required[2]) });
    } else if (match) {
      const [, file = "", line, column, severity = "", message = ""] = match;
      if (pendingIncluders.length > 0) includers.set(file, pendingIncluders);
      pendingIncluders = [];
      const place = { file, line: Number(line) };
      if (/^note$/i.test(severity)) {
        if (LEADING_NOTE.test(message)) open?.context.push(place);
        explained = EXPLAINING_NOTE.test(message) ? open : void 0;
        continue;
      }
      open = void 0;
      if (/^warning$/i.test(severity)) continue;
      const cause = explained ? [{ file: explained.file, line: explained.line }, ...explained.context] : [];
      open = { ...place, column: Number(column ?? 0), message, context: [...instantiation, ...cause] };
      explained = void 0;
      errors.push(open);
    } else if (SCOPE_HEADING.test(text)) {
      instantiation = [];
    }
  }
  inheritClangContext(errors, stderr);
  for (const error of errors) error.context.push(...includers.get(error.file) ?? []);
  return errors;
}
function inheritClangContext(errors, stderr) {
  if (!/requested here$/m.test(stderr)) return;
  errors.forEach((error, index) => {
    const previous = errors[index - 1];
    const inOtherFile = previous?.context.some((place) => place.file !== error.file);
    if (error.context.length === 0 && previous?.file === error.file && inOtherFile) {
      error.context.push(...previous.context);
    }
  });
}
function describeError(error, root) {
  if (!error) return "";
  const message = error.message.replace(/\S*\/askeleton-\w{6}\/\S*\//g, "");
  const isOwn = error.file.startsWith(`${root}/`);
  return isOwn ? `${error.file.slice(root.length + 1)}:${error.line}:${error.column}: ${message}` : message;
}

// src/lib/project/object-cache.ts
import { readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";

// src/lib/system/cache.ts
import { randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
var MAX_BYTES = 512 * 2 ** 20;
var CHECKSUM_LENGTH = hashOf().length;
var ENTRY_NAME = /^[0-9a-f]{32}(\.[0-9a-f-]+\.tmp)?$/;
var trimmed;
function entriesFolder() {
  const { ASKELETON_CACHE_DIR: chosen, XDG_CACHE_HOME: caches } = process.env;
  return resolve(chosen || join(caches || join(homedir(), ".cache"), "askeleton"), "v1");
}
async function readCache(key) {
  try {
    const path = join(entriesFolder(), hashOf(key));
    const entry = await readFile(path);
    const content = entry.subarray(CHECKSUM_LENGTH);
    if (entry.toString("latin1", 0, CHECKSUM_LENGTH) !== hashOf(key, content)) return void 0;
    await utimes(path, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date()).catch(() => void 0);
    return content;
  } catch {
    return void 0;
  }
}
async function writeCache(key, content) {
  try {
    await mkdir(entriesFolder(), { recursive: true, mode: 448 });
    await (trimmed ??= trimCache(MAX_BYTES));
    const path = join(entriesFolder(), hashOf(key));
    const temporary = `${path}.${randomUUID()}.tmp`;
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    try {
      await writeFile(temporary, [hashOf(key, bytes), bytes]);
      await rename(temporary, path);
    } finally {
      await rm(temporary, { force: true });
    }
  } catch {
  }
}
async function trimCache(maxBytes) {
  const folder = entriesFolder();
  const names = (await readdir(folder).catch(() => [])).filter((name) => ENTRY_NAME.test(name));
  const entries = await Promise.all(
    names.map(async (name) => {
      const status = await stat(join(folder, name)).catch(() => void 0);
      return { name, size: status?.size ?? 0, used: status?.mtimeMs ?? 0 };
    })
  );
  let total = 0;
  for (const { name, size } of entries.sort((a, b) => b.used - a.used)) {
    total += size;
    if (total > maxBytes) await rm(join(folder, name), { force: true }).catch(() => void 0);
  }
}

// src/lib/project/object-cache.ts
var RANDOM_SUFFIX_LENGTH = 6;
var HIDDEN_ROOT = "/askeleton-project";
var ROOT_HIDING = new RegExp(`^-ffile-prefix-map=(.+)/=${HIDDEN_ROOT}/$`, "s");
var digests = perRun(() => /* @__PURE__ */ new Map());
function rootWithinObjects({ c: { family, version } }, root) {
  const knowsFlag = parseInt(version) >= (family === "gcc" ? 8 : 10);
  return knowsFlag && !root.includes("=") ? HIDDEN_ROOT : root;
}
function rootHidingFlags(toolchain, root) {
  return rootWithinObjects(toolchain, root) === root ? [] : [`-ffile-prefix-map=${root}/=${HIDDEN_ROOT}/`];
}
function parseDependencies(rule, source) {
  const words = rule.replace(/\\\r?\n/g, " ").match(/(?:\\[ #]|[^ \t\r\n])+/g) ?? [];
  const files = words.slice(1).map((word) => word.replace(/\\([ #])/g, "$1").replaceAll("$$", "$"));
  return [.../* @__PURE__ */ new Set([source, ...files])];
}
function digestOfFiles(files) {
  return hashOf(...files.map(digestOfFile));
}
function digestOfFile(file) {
  try {
    const { ino, size, ctimeNs } = statSync(file, { bigint: true });
    return memoised(digests(), `${file}:${ino}:${size}:${ctimeNs}`, () => hashOf(readFileSync(file)));
  } catch {
    return "unreadable";
  }
}
var CachedObject = class {
  fixedNames;
  key;
  hiddenRoot;
  constructor(compiler, args, source, anyScratchFolder) {
    this.hiddenRoot = args.map((arg) => ROOT_HIDING.exec(arg)?.[1]).find(Boolean);
    this.fixedNames = fixedNamesFor(
      args.map((arg) => this.hideRoot(arg)),
      dirname(anyScratchFolder)
    );
    this.key = hashOf("object", compiler, digestOfFile(source), ...args.map((arg) => this.fix(arg)));
  }
  /** False when no run can have compiled this source with these flags, which spares listing its headers. */
  async mayExist() {
    return this.hiddenRoot !== void 0 || await readCache(this.key) !== void 0;
  }
  async read(inputs) {
    const bytes = await readCache(this.keyWith(inputs));
    if (bytes) for (const [actual, fixed] of this.fixedNames) overwrite(bytes, fixed, actual);
    return bytes;
  }
  async write(inputs, bytes, compiledAt) {
    const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity;
    if (inputs.some((file) => changedAt(file) > compiledAt + 1)) return;
    for (const [actual, fixed] of this.fixedNames) overwrite(bytes, actual, fixed);
    await Promise.all([writeCache(this.keyWith(inputs), bytes), writeCache(this.key, "")]);
  }
  keyWith(inputs) {
    return hashOf(this.key, digestOfFiles(inputs), ...inputs.map((file) => this.fix(file)));
  }
  fix(text) {
    return this.fixedNames.reduce(
      (result, [actual, fixed]) => result.replaceAll(actual, fixed),
      this.hideRoot(text)
    );
  }
  // A macro that names the root ends up in the object as it is.
  hideRoot(text) {
    if (this.hiddenRoot === void 0 || text.startsWith("-D")) return text;
    return `${text}/`.replace(`${this.hiddenRoot}/`, `${HIDDEN_ROOT}/`).slice(0, -1);
  }
};
function fixedNamesFor(args, runFolder) {
  const names = args.flatMap((arg) => arg.split(`${runFolder}/`).slice(1)).map((rest) => rest.split("/")[0]);
  const numbered = (name, number) => name.slice(0, -RANDOM_SUFFIX_LENGTH) + String(number).padStart(RANDOM_SUFFIX_LENGTH, "#");
  return [...new Set(names)].map((name = "", index) => [
    `${runFolder}/${name}`,
    `${numbered(runFolder, 0)}/${numbered(name, index)}`
  ]);
}
function overwrite(bytes, from, to) {
  for (let at = bytes.indexOf(from); at >= 0; at = bytes.indexOf(from, at + 1)) bytes.write(to, at);
}

// src/lib/project/compiler.ts
var HAS_SIDE_FILES = /^(--coverage|-ftest-coverage|-fprofile-arcs|-gsplit-dwarf)$/;
var supported = perRun(() => /* @__PURE__ */ new Map());
var turns2 = perRun(() => /* @__PURE__ */ new Map());
var compilations = perRun(() => /* @__PURE__ */ new Map());
var inputsByObject = perRun(() => /* @__PURE__ */ new Map());
var objectFolder;
var objectCount = 0;
async function runCompiler(toolchain, language, args, options = {}) {
  const { command, abiFlags = [] } = toolchain[language];
  const result = await asJob(
    () => runProcess(command, [...abiFlags, ...args], { ...options, env: scratchEnvironment(), spooled: true })
  );
  const neverStarted = result.code === 127 && result.stderr.includes("ENOENT");
  if (neverStarted && existsSync(options.cwd ?? ".")) throw missingCompiler(language, command);
  return result;
}
function supportsFlags(toolchain, language, flags) {
  return memoised(
    supported(),
    hashOf(...wordsOfCompiler(toolchain[language]), language, ...flags),
    async () => {
      const cwd = scratchFolder("probe");
      const source = language === "c" ? "probe.c" : "probe.cpp";
      await writeFile2(join2(cwd, source), "int main(void) { return 0; }\n");
      return (await runCompiler(toolchain, language, [source, ...flags, "-o", "probe"], { cwd })).ok;
    }
  );
}
async function compileObject(toolchain, command, extraFlags) {
  const args = [...command.flags, ...extraFlags, "-x", command.language, command.file];
  const key = hashOf(...wordsOfCompiler(toolchain[command.language]), ...args);
  const earlier = compilations().get(key);
  if (earlier) {
    const { result: result2, inputs: inputs2, digest } = await earlier;
    if (digestOfFiles(inputs2) === digest) return result2;
    if (compilations().get(key) === earlier) compilations().delete(key);
  }
  const { result, inputs } = await memoised(
    compilations(),
    key,
    () => restoreOrCompile(toolchain, command, args)
  );
  if ("object" in result) inputsByObject().set(result.object, inputs);
  return result;
}
function inputsOf(object) {
  return inputsByObject().get(object) ?? [];
}
async function restoreOrCompile(toolchain, { file, language }, args) {
  objectFolder ??= scratchFolder("objects");
  const object = join2(objectFolder, `${++objectCount}-${parse(file).name}.o`);
  const run = (...more) => runCompiler(toolchain, language, [...args, ...more], { cwd: "/" });
  const cached = args.some((flag) => HAS_SIDE_FILES.test(flag)) ? void 0 : new CachedObject(await identityOf(toolchain, language, args), args, file, objectFolder);
  const compile = async () => {
    const started = Date.now();
    const { ok, stderr } = await run("-c", "-o", object, "-MD", "-MT", "object", "-MF", `${object}.d`);
    const rule = await readFile2(`${object}.d`, "utf8").catch(() => "");
    const inputs2 = parseDependencies(rule, file);
    const digest = rule ? digestOfFiles(inputs2) : "";
    if (!ok) return { result: { errors: parseErrors(stderr), output: stderr }, inputs: inputs2, digest };
    if (rule) await cached?.write(inputs2, await readFile2(object), started);
    return { result: { object }, inputs: inputs2, digest };
  };
  if (!cached || !await cached.mayExist()) return compile();
  const listing = await run("-M", "-MT", "object");
  if (!listing.ok) return compile();
  const inputs = parseDependencies(listing.stdout, file);
  const inTurn = memoised(turns2(), cached.keyWith(inputs), () => pLimit(1));
  return inTurn(async () => {
    const bytes = await cached.read(inputs);
    if (!bytes) return compile();
    await writeFile2(object, bytes);
    return { result: { object }, inputs, digest: digestOfFiles(inputs) };
  });
}
async function identityOf(toolchain, language, args) {
  const { command } = toolchain[language];
  const processor = args.some((flag) => flag.endsWith("=native")) ? cpus()[0]?.model ?? "" : "";
  return hashOf(...wordsOfCompiler(toolchain[language]), await describeCompiler(command), processor);
}

export {
  pLimit,
  setJobs,
  asJob,
  aheadOfNeed,
  nextTurn,
  parseErrors,
  describeError,
  readCache,
  writeCache,
  HIDDEN_ROOT,
  rootWithinObjects,
  rootHidingFlags,
  parseDependencies,
  digestOfFiles,
  runCompiler,
  supportsFlags,
  compileObject,
  inputsOf
};
