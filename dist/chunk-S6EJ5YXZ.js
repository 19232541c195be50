import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  scratchFolder
} from "./chunk-LGJWSZH7.js";
import {
  memoised,
  runProcess
} from "./chunk-GJ6QSAAM.js";
import {
  split
} from "./chunk-YRKIMYBJ.js";
import {
  hashOf
} from "./chunk-CYBNCG64.js";
import {
  UserError,
  assetPath
} from "./chunk-ZENM63CQ.js";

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

// src/system/jobs.ts
import { availableParallelism } from "node:os";
var pool = pLimit(availableParallelism());
function setJobs(count) {
  pool.concurrency = count;
}
function asJob(work) {
  return pool(work);
}

// src/project/toolchain.ts
import { basename } from "node:path";
var LAUNCHER = /^(ccache|sccache|distcc|icecc|buildcache|env)$/;
var USUAL = { c: ["cc", "gcc", "clang"], "c++": ["c++", "g++", "clang++"] };
var DRIVER = /^(?:(.+)-)?(cc|gcc|clang|c\+\+|g\+\+|clang\+\+)(-[\d.]+|-posix|-win32)?(\.exe)?$/;
var FOREIGN_DRIVER = /^(cl|clang-cl|emcc|em\+\+|armcc|armclang|icc(arm|avr|430|rx)|sdcc|xc\d+(-cc)?)(\.exe)?$/i;
var MACHINE_NAME = /^(avr|msp430|xtensa|riscv|arm|thumb|aarch64|mips|powerpc|wasm|i.86|x86_64|tricore)|-(none|elf|eabi\w*|linux|w64|apple|unknown)(-|$)/;
var PARTNERS = [
  ["clang", "clang++"],
  ["gcc", "g++"],
  ["cc", "c++"]
];
function requireSupportedPlatform(platform = process.platform) {
  if (platform === "linux" || platform === "darwin") return;
  throw new UserError(
    `askeleton does not run on this platform (${platform}).`,
    "Run it on Linux: in WSL, in a container, or with `runs-on: ubuntu-latest`."
  );
}
function missingCompiler(language, command) {
  const [name, flag] = language === "c" ? ["C", "--cc"] : ["C++", "--cxx"];
  const packages = command?.includes("clang") ? "clang" : "build-essential";
  const install = process.platform === "darwin" ? "xcode-select --install" : `sudo apt-get install ${packages}`;
  return new UserError(
    command ? `The ${name} compiler '${command}' is missing or does not run.` : `No ${name} compiler was found.`,
    `Install one with \`${install}\`, or name GCC or Clang with ${flag}.`
  );
}
function withoutLaunchers(words) {
  const start = words.findIndex((word) => !LAUNCHER.test(basename(word)) && !/^\w+=/.test(word));
  return start < 0 ? [] : words.slice(start);
}
function isCompiler(word) {
  return !word.startsWith("-") && [DRIVER, FOREIGN_DRIVER].some((pattern) => pattern.test(basename(word)));
}
function isCrossCompiler([program = "", ...args]) {
  const name = program.split(/[\\/]/).at(-1) ?? "";
  const target = /(?:^| )(?:--target=|-target )(\S+)/.exec(args.join(" "))?.[1] ?? DRIVER.exec(name)?.[1];
  if (FOREIGN_DRIVER.test(name)) return true;
  if (!target || !MACHINE_NAME.test(target)) return false;
  const processor = process.arch === "arm64" ? /^(aarch64|arm64)-/ : /^(x86_64|amd64)-/;
  const system = process.platform === "darwin" ? /apple/ : /linux(?!-android)/;
  return !(processor.test(target) && system.test(target));
}
function chosenCompilers(build) {
  const wordsOf = (text = "") => {
    const words = withoutLaunchers(/["']| -|^\S+ \S+$/.test(text) ? split(text) : [text.trim()]);
    return words[0] ? words : void 0;
  };
  const byOption = { c: wordsOf(build.cc), "c++": wordsOf(build.cxx) };
  return {
    c: byOption.c ?? wordsOf(process.env.CC),
    "c++": byOption["c++"] ?? wordsOf(process.env.CXX)
  };
}
async function findToolchain(chosen, named, hasCxxSources) {
  const userChose = chosen.c ?? chosen["c++"];
  const deciding = userChose ? chosen : named;
  const cross = [deciding.c, deciding["c++"]].find((words) => words && isCrossCompiler(words));
  if (cross) {
    throw new UserError(
      `The project is built with a cross-compiler (${cross[0]}), whose programs cannot run on this machine.`,
      "Name compilers for this machine, such as `--cc gcc --cxx g++`. The build's macros and include paths are kept."
    );
  }
  const find = async (language) => {
    const wanted = chosen[language]?.[0];
    const partner = partnerOf(deciding[language === "c" ? "c++" : "c"]?.[0], language);
    for (const command of wanted ? [wanted] : [deciding[language]?.[0], partner, ...USUAL[language]]) {
      const compiler = command && await identify(command);
      if (compiler) return compiler;
    }
    if (wanted) throw missingCompiler(language, wanted);
    return void 0;
  };
  const [c, cxx] = await Promise.all([find("c"), find("c++")]);
  if (!c) throw missingCompiler("c");
  if (!cxx && hasCxxSources) throw missingCompiler("c++");
  return { c, "c++": cxx ?? { ...c, command: "c++" } };
}
function partnerOf(command, language) {
  const driver = DRIVER.exec(basename(command ?? ""))?.[2];
  const pair = PARTNERS.find((names) => names.some((name) => name === driver));
  if (!command || !driver || !pair) return void 0;
  const at = command.lastIndexOf(driver);
  return command.slice(0, at) + pair[language === "c" ? 0 : 1] + command.slice(at + driver.length);
}
async function identify(command) {
  const { ok, stderr } = await runProcess(command, ["-v"], { timeoutMs: 6e4 });
  const match = /\b(gcc|clang) version (\d[\d.]*)/.exec(stderr);
  if (!ok || !match) return void 0;
  return { command, family: match[1] === "clang" ? "clang" : "gcc", version: match[2] ?? "" };
}

// src/project/compiler.ts
import { existsSync } from "node:fs";
import { readFile as readFile2, writeFile as writeFile2 } from "node:fs/promises";
import { cpus } from "node:os";
import { join as join2, parse } from "node:path";

// src/project/diagnostics.ts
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

// src/project/object-cache.ts
import { readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";

// src/system/cache.ts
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
    const bytes = Buffer.from(content);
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

// src/project/object-cache.ts
var RANDOM_SUFFIX_LENGTH = 6;
var digests = /* @__PURE__ */ new Map();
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
    return memoised(digests, `${file}:${ino}:${size}:${ctimeNs}`, () => hashOf(readFileSync(file)));
  } catch {
    return "unreadable";
  }
}
var CachedObject = class {
  fixedNames;
  key;
  constructor(compiler, args, source, anyScratchFolder) {
    this.fixedNames = fixedNamesFor(args, dirname(anyScratchFolder));
    this.key = hashOf("object", compiler, digestOfFile(source), ...args.map((arg) => this.fix(arg)));
  }
  /** False when this source was never stored with these flags, which spares listing its headers. */
  async mayExist() {
    return await readCache(this.key) !== void 0;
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
    return this.fixedNames.reduce((result, [actual, fixed]) => result.replaceAll(actual, fixed), text);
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

// src/project/compiler.ts
var HAS_SIDE_FILES = /^(--coverage|-ftest-coverage|-fprofile-arcs|-gsplit-dwarf)$/;
var supported = /* @__PURE__ */ new Map();
var identities = /* @__PURE__ */ new Map();
var compilations = /* @__PURE__ */ new Map();
var inputsByObject = /* @__PURE__ */ new Map();
var objectFolder;
var objectCount = 0;
async function runCompiler(toolchain, language, args, options = {}) {
  const { command } = toolchain[language];
  const result = await asJob(() => runProcess(command, args, options));
  const neverStarted = result.code === 127 && result.stderr.includes("ENOENT");
  if (neverStarted && existsSync(options.cwd ?? ".")) throw missingCompiler(language, command);
  return result;
}
function supportsFlags(toolchain, language, flags) {
  return memoised(supported, hashOf(toolchain[language].command, language, ...flags), async () => {
    const cwd = scratchFolder("probe");
    const source = language === "c" ? "probe.c" : "probe.cpp";
    await writeFile2(join2(cwd, source), "int main(void) { return 0; }\n");
    return (await runCompiler(toolchain, language, [source, ...flags, "-o", "probe"], { cwd })).ok;
  });
}
async function compileObject(toolchain, command, extraFlags) {
  const args = [...command.flags, ...extraFlags, "-x", command.language, command.file];
  const key = hashOf(toolchain[command.language].command, ...args);
  const earlier = compilations.get(key);
  if (earlier) {
    const { result: result2, inputs: inputs2, digest } = await earlier;
    if (digestOfFiles(inputs2) === digest) return result2;
    if (compilations.get(key) === earlier) compilations.delete(key);
  }
  const { result, inputs } = await memoised(
    compilations,
    key,
    () => restoreOrCompile(toolchain, command, args)
  );
  if ("object" in result) inputsByObject.set(result.object, inputs);
  return result;
}
function inputsOf(object) {
  return inputsByObject.get(object) ?? [];
}
async function restoreOrCompile(toolchain, { file, language }, args) {
  objectFolder ??= scratchFolder("objects");
  const object = join2(objectFolder, `${++objectCount}-${parse(file).name}.o`);
  const run = (...more) => runCompiler(toolchain, language, [...args, ...more], { cwd: "/" });
  const cached = args.some((flag) => HAS_SIDE_FILES.test(flag)) ? void 0 : new CachedObject(await identityOf(toolchain, language, args), args, file, objectFolder);
  if (await cached?.mayExist()) {
    const listing = await run("-M", "-MT", "object");
    const inputs2 = parseDependencies(listing.stdout, file);
    const bytes = listing.ok ? await cached?.read(inputs2) : void 0;
    if (bytes) {
      await writeFile2(object, bytes);
      return { result: { object }, inputs: inputs2, digest: digestOfFiles(inputs2) };
    }
  }
  const started = Date.now();
  const { ok, stderr } = await run("-c", "-o", object, "-MD", "-MT", "object", "-MF", `${object}.d`);
  const rule = await readFile2(`${object}.d`, "utf8").catch(() => "");
  const inputs = parseDependencies(rule, file);
  const digest = rule ? digestOfFiles(inputs) : "";
  if (!ok) return { result: { errors: parseErrors(stderr), output: stderr }, inputs, digest };
  if (rule) await cached?.write(inputs, await readFile2(object), started);
  return { result: { object }, inputs, digest };
}
async function identityOf(toolchain, language, args) {
  const { command } = toolchain[language];
  const build = await memoised(identities, command, async () => (await runProcess(command, ["-v"])).stderr);
  const processor = args.some((flag) => flag.endsWith("=native")) ? cpus()[0]?.model ?? "" : "";
  return hashOf(command, build, processor);
}

// src/project/guard.ts
import { join as join3 } from "node:path";
var SHARED_SOURCES = ["guard.c", "paths.c", "privileges.c"];
var FLAGS = ["-std=gnu11", "-O1", "-fPIC", "-U_FORTIFY_SOURCE"];
var guards = /* @__PURE__ */ new Map();
async function buildGuard(toolchain) {
  const { objects, linkFlags } = await strongestGuard(toolchain);
  return { objects, linkFlags };
}
async function guardKind(toolchain) {
  return (await strongestGuard(toolchain)).kind;
}
function guardEnvironment(writableFolders) {
  return {
    ASKELETON_GUARD_FOLDERS: writableFolders.join("\n"),
    TMPDIR: writableFolders[0] ?? "",
    // The leak check traces the process, and Clang's symbolizer is a process of its own.
    LSAN_OPTIONS: "detect_leaks=0",
    ASAN_SYMBOLIZER_PATH: "",
    UBSAN_SYMBOLIZER_PATH: ""
  };
}
function strongestGuard(toolchain) {
  const mayUseKernel = process.platform === "linux" && process.env.ASKELETON_GUARD !== "libc";
  return memoised(guards, `${toolchain.c.command} ${mayUseKernel}`, async () => {
    const kernel = mayUseKernel ? await kernelGuard(toolchain) : void 0;
    return kernel ? { ...kernel, kind: "kernel" } : { ...await libcGuard(toolchain), kind: "libc" };
  });
}
async function kernelGuard(toolchain) {
  const sources = ["probe.c", ...SHARED_SOURCES, "seccomp.c", "seccomp_handler.c"];
  const cwd = scratchFolder("guard");
  const probe = join3(cwd, "probe");
  const { objects } = await compileAndLink(toolchain, sources, ["-o", probe]);
  const works = objects && (await runProcess(probe, [], { cwd, env: guardEnvironment([cwd]) })).ok;
  return works ? { objects: objects.slice(1), linkFlags: [] } : void 0;
}
async function libcGuard(toolchain) {
  const library = join3(scratchFolder("guard"), "libaskeleton_guard.so");
  const args = ["-shared", "-o", library, "-ldl"];
  const { objects, output } = await compileAndLink(toolchain, [...SHARED_SOURCES, "libc.c"], args);
  if (!objects) {
    throw new UserError(
      `The guard that the code under test runs in does not build with ${toolchain.c.command}:
${output}`,
      "Install the C library's headers (`sudo apt-get install build-essential`), or use --no-run."
    );
  }
  return {
    objects: [],
    linkFlags: process.platform === "linux" ? ["-Wl,--no-as-needed", library] : [library]
  };
}
async function compileAndLink(toolchain, sources, linkArgs) {
  const files = sources.map((name) => assetPath("templates", "guard", name));
  const results = await Promise.all(
    files.map((file) => compileObject(toolchain, { file, language: "c", flags: FLAGS }, []))
  );
  const objects = [];
  for (const result of results) {
    if (!("object" in result)) return { output: result.output };
    objects.push(result.object);
  }
  const { ok, stderr } = await runCompiler(toolchain, "c", [...objects, ...linkArgs]);
  return { objects: ok ? objects : void 0, output: stderr };
}

// src/verify/gcov.ts
import { basename as basename2, dirname as dirname2, join as join4 } from "node:path";
async function findGcov({ command, family, version }) {
  const major = parseInt(version);
  const tool = family === "gcc" ? "gcov" : "llvm-cov";
  const sibling = join4(dirname2(command), basename2(command).replace(/clang|gcc|cc/, tool));
  for (const name of new Set([sibling, `${tool}-${major}`, tool].filter((path) => path.includes(tool)))) {
    const { ok, stdout } = await runProcess(name, ["--version"]);
    const fits = new RegExp(family === "gcc" ? `\\) ${major}\\.` : `version ${major}\\.`).test(stdout);
    if (ok && fits) return family === "gcc" ? [name] : [name, "gcov"];
  }
  return void 0;
}
async function readCounts([tool = "", ...subcommand], dataFiles, cwd) {
  const isLlvm = subcommand.length > 0;
  const format = isLlvm ? ["-c"] : ["--json-format"];
  const args = [...subcommand, ...format, "--stdout", "--relative-only", "-b", ...dataFiles];
  const { ok, stdout, stderr } = await runProcess(tool, args, { cwd });
  if (!ok) return { error: stderr.split("\n")[0] ?? "" };
  return isLlvm ? parseAnnotatedSource(stdout) : stdout.split("\n").filter(Boolean).flatMap(parseJsonReport);
}
function parseJsonReport(json) {
  return JSON.parse(json).files.flatMap(
    ({ file, lines }) => lines.map(({ line_number: line, count: hits, branches = [] }) => ({
      file,
      line,
      hits,
      // A call that may throw has two edges: the return, then the exception. Neither is a decision.
      branches: branches.filter((branch, at) => !branch.throw && !branches[at + 1]?.throw).map(({ count }) => count > 0)
    }))
  );
}
var DECISION = /\b(if|for|while|switch|and|or)\b|\?|&&|\|\|/;
function parseAnnotatedSource(text) {
  const counts = [];
  let file = "";
  let deciding;
  for (const row of text.split("\n")) {
    const [, count, line, code = ""] = /^ *(-|#+|=+|\d+)\*?: *(\d+):(.*)/s.exec(row) ?? [];
    if (count === void 0) {
      if (row.startsWith("branch")) deciding?.branches.push(/taken [1-9]/.test(row));
    } else if (line === "0") {
      if (code.startsWith("Source:")) file = code.slice("Source:".length);
    } else if (count !== "-") {
      counts.push({ file, line: Number(line), hits: Number(count) || 0, branches: [] });
      deciding = file.endsWith(".c") || DECISION.test(code) ? counts.at(-1) : void 0;
    }
  }
  return counts;
}

export {
  pLimit,
  setJobs,
  asJob,
  parseErrors,
  describeError,
  readCache,
  writeCache,
  parseDependencies,
  digestOfFiles,
  requireSupportedPlatform,
  withoutLaunchers,
  isCompiler,
  isCrossCompiler,
  chosenCompilers,
  findToolchain,
  runCompiler,
  supportsFlags,
  compileObject,
  inputsOf,
  buildGuard,
  guardKind,
  guardEnvironment,
  findGcov,
  readCounts
};
