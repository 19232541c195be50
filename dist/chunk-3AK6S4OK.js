import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  C_STRING,
  INT,
  SIZE,
  TYPES,
  hexadecimal,
  identityOf,
  isByte,
  isDeviceAddress,
  isObservable,
  isOpaque,
  isPlainChar,
  isRegisterBlock,
  isSkip,
  itemsOf,
  kindOf,
  memoryRoleOf,
  namedCallback,
  outermost,
  recordOf,
  replyLists,
  shapeOf,
  signatureFor,
  spell,
  spellResolved,
  withoutConst,
  withoutReference
} from "./chunk-DY3MM4RZ.js";
import {
  disableCase,
  emptyDocument,
  parseCfg,
  recordedCase
} from "./chunk-N5OOPGIV.js";
import {
  DRAFT_NAME,
  FORMAT_VERSION,
  allCasesOf,
  caseFileOf,
  casesIn,
  formatVersionOf,
  identifierFrom,
  nameAffinity,
  printCaseFile,
  scenariosOf,
  simpleName,
  suggests,
  targetFileOf,
  writeFilesTogether
} from "./chunk-3L3ET72S.js";
import {
  childEnvironment,
  styleOfSuite,
  underWatchdog,
  watchedEnvironment
} from "./chunk-DCQVBVWP.js";
import {
  split
} from "./chunk-SQSIW64W.js";
import {
  globSync
} from "./chunk-YX7AQX77.js";
import {
  UserError,
  decode,
  isCode,
  isHeader,
  isSource,
  isWithin,
  memoised,
  nearest,
  readText,
  readTextOrNothing,
  sharedDepth,
  withoutExtension
} from "./chunk-IKGND7TM.js";
import {
  at,
  groupedBy,
  sortedBy,
  unique,
  uniqueBy
} from "./chunk-NYCIALFL.js";

// src/lib/git/git.ts
import { AsyncLocalStorage } from "node:async_hooks";
import { join } from "node:path";

// src/lib/git/run.ts
var TIMEOUT_MS = 30 * 6e4;
var failure = (stderr) => ({
  ok: false,
  started: true,
  stdout: Buffer.alloc(0),
  stderr
});
async function runGit({ cwd, args, config, env, input = "" }) {
  const { simpleGit } = await import("./dist-6DIE7RKG.js");
  const environment2 = childEnvironment({ ...configVariables(config), ...env, ...watchedEnvironment() });
  const abort = AbortSignal.timeout(TIMEOUT_MS);
  const start = (resolve3) => {
    const options = {
      baseDir: cwd,
      abort,
      // Both are ours or the user's own, such as GIT_SSL_CAINFO. Neither comes from the repository.
      allowEnvironment: Object.keys(environment2),
      allowConfig: config.map(([key]) => key),
      completion: { onClose: true, onExit: false },
      // An empty buffer, unlike an empty string, closes git's input.
      input: () => Buffer.from(input),
      // Only this hook gets the exit code and the output as bytes.
      errors(_error, { exitCode, stdOut, stdErr }) {
        const [stdout, stderr] = [Buffer.concat(stdOut), Buffer.concat(stdErr).toString()];
        resolve3({ ok: exitCode === 0, started: !(exitCode < 0), stdout, stderr });
        return void 0;
      }
    };
    return simpleGit(options).env(environment2).outputHandler(skipWaitForOutput).raw(args);
  };
  const result = new Promise((resolve3, reject) => {
    abort.addEventListener("abort", () => resolve3(failure("it did not end in time")));
    start(resolve3).catch(reject);
  });
  return underWatchdog(result.catch((error) => failure(error.message)));
}
function configVariables(config) {
  const pairs = config.flatMap(([key, value2], index) => [
    [`GIT_CONFIG_KEY_${index}`, key],
    [`GIT_CONFIG_VALUE_${index}`, value2]
  ]);
  return Object.fromEntries([["GIT_CONFIG_COUNT", String(config.length)], ...pairs]);
}
function skipWaitForOutput(_command, stdout) {
  queueMicrotask(() => stdout.emit("data", Buffer.alloc(0)));
}

// src/lib/git/git.ts
var CONFIG = [
  // The user's hooks are for the user's own commits, and must not be handed the token.
  ["core.hooksPath", "/dev/null"],
  ["core.fsmonitor", "false"],
  ["core.splitIndex", "false"],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"]
];
var isObjectId = (name) => /^([\da-f]{40}|[\da-f]{64})$/.test(name);
var basicCredentials = (token) => Buffer.from(`x-access-token:${token}`).toString("base64");
function authorization({ serverUrl, token }) {
  const header = `http.${new URL(serverUrl).origin}/.extraheader`;
  const values = token ? ["", `AUTHORIZATION: basic ${basicCredentials(token)}`] : [];
  return values.map((value2) => [header, value2]);
}
var workspaces = new AsyncLocalStorage();
function inWorkspace(workspace, work) {
  return workspaces.run(workspace, work);
}
var Git = class {
  constructor(root) {
    this.root = root;
    const current = workspaces.getStore();
    const workspace = current?.root === root ? current : void 0;
    this.config = [...CONFIG, ...workspace ? authorization(workspace) : []];
    this.env = workspace ? { GIT_DIR: join(root, ".git"), GIT_WORK_TREE: root } : {};
  }
  root;
  /** The ids of commits that are known to be here. */
  present = /* @__PURE__ */ new Set();
  /** Known until the next fetch. */
  shallow;
  answers = /* @__PURE__ */ new Map();
  config;
  env;
  /** Runs a command that may fail. Git never prompts, and takes paths literally. */
  attempt(args, options = {}) {
    if (args[0] === "fetch") this.shallow = void 0;
    return runGit({
      cwd: this.root,
      ...options,
      args,
      config: [...this.config, ...options.config ?? []],
      env: { GIT_TERMINAL_PROMPT: "0", GIT_LITERAL_PATHSPECS: "1", ...this.env, ...options.env }
    });
  }
  /** The output of a command that must succeed. */
  async bytes(args, options) {
    const { ok, started, stdout, stderr } = await this.attempt(args, options);
    if (ok) return stdout;
    if (!started) throw new UserError("git is not installed.", "Install git, or run without --since.");
    throw new UserError(
      `git ${args[0]} failed in ${this.root}: ${stderr.trim().replace(/^fatal: /, "")}`,
      "Run within a working git checkout, or without --since. In a workflow, actions/checkout must run before this step."
    );
  }
  /** For a question about objects, whose answer cannot change if they are named by id. It is then asked only once. */
  immutable(ids, args) {
    if (!ids.every(isObjectId)) return this.output(args);
    return memoised(this.answers, args.join("\0"), () => this.output(args));
  }
  async output(args, options) {
    return (await this.bytes(args, options)).toString();
  }
  async line(args, options) {
    return (await this.output(args, options)).trim();
  }
  /** The fields of output that `-z` separates. */
  async fields(args, options) {
    return (await this.output(args, options)).split("\0").slice(0, -1);
  }
  /** The trimmed output, or nothing if the command fails. */
  async ask(args) {
    const result = await this.attempt(args);
    return result.ok ? result.stdout.toString().trim() : void 0;
  }
};

// src/lib/suite/store.ts
import { existsSync, lstatSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { basename, dirname, join as join2 } from "node:path";

// src/lib/suite/legacy.ts
var textOf = (bytes) => (bytes && decode(bytes)?.text) ?? "";
function isLegacy(cfg, fixture) {
  const hasBanner = (bytes) => /^\/\/+ File generated automatically by askeleton/im.test(textOf(bytes));
  return cfg !== void 0 && !/^\/{4} askeleton format \d/m.test(textOf(cfg)) && (hasBanner(cfg) || hasBanner(fixture));
}

// src/lib/suite/store.ts
var cfgPathOf = ({ folder, stem }) => `${folder}/${stem}.cfg`;
var recordPathOf = (cfgPath) => cfgPath.replace(/([^/]+)\.cfg$/, ".$1.recorded");
var CASE_FILES = ["**/*.cfg", "**/.*.recorded"];
var isCaseFile = (path2) => /\.cfg$|(^|\/)\.[^/]+\.recorded$/.test(path2);
var stemOfCaseFile = (path2) => basename(path2).replace(/^\.(.+)\.recorded$|^(.+)\.cfg$/, "$1$2");
function filesWithoutTests(caseFile, target) {
  const holdsEdits = caseFile.head.length > 0 || caseFile.sections.some(({ blocks }) => blocks.length > 0);
  return new Map(holdsEdits ? [[cfgPathOf(target), printCaseFile(caseFile, target.file)]] : []);
}
function isGenerated(name, stem) {
  const own = ["_test.cpp", "_test.c", "_fixture.hpp", "_fixture.h", "_bridge.c", "_stubs.c"].map(
    (ending) => stem + ending
  );
  return [...own, "Makefile", "target.cmake"].includes(name);
}
var SuiteStore = class {
  /** `shownAs` is the suite's path in messages. */
  constructor(folder, shownAs, style = styleOfSuite(folder)) {
    this.folder = folder;
    this.shownAs = shownAs;
    this.style = style;
  }
  folder;
  shownAs;
  style;
  seen = /* @__PURE__ */ new Map();
  /** The file's path in messages. */
  shown(path2) {
    return `${this.shownAs}/${this.located(path2)}`;
  }
  has(path2) {
    return existsSync(join2(this.folder, this.located(path2)));
  }
  /** The file as it was when this run first read it. */
  read(path2) {
    if (!this.seen.has(path2)) this.seen.set(path2, this.current(path2));
    return this.seen.get(path2);
  }
  /** Whether something else has written the file since it was read, and not with what is `intended` for it. */
  wasEdited(path2, intended) {
    return this.differs(path2, this.read(path2)) && (intended === void 0 || this.differs(path2, intended));
  }
  /** Whether the file now holds anything else. */
  differs(path2, content) {
    const now = this.current(path2);
    return now && content !== void 0 ? !now.equals(Buffer.from(content)) : now !== content;
  }
  readCaseFile(target) {
    const file2 = this.shown(cfgPathOf(target));
    const bytes = this.holdsLegacy(target) ? void 0 : this.read(cfgPathOf(target));
    const document = bytes ? parseCfg(bytes, file2) : emptyDocument();
    if (!("blocks" in document)) return document;
    const version = formatVersionOf(document) ?? FORMAT_VERSION;
    if (version <= FORMAT_VERSION) return caseFileOf(document);
    return {
      file: file2,
      line: 1,
      column: 1,
      message: `It has format ${version}, which is newer than this askeleton. Update askeleton.`
    };
  }
  /** Whether the target's place holds the output of ASkeleTon 1.1. */
  holdsLegacy(place) {
    return isLegacy(this.read(cfgPathOf(place)), this.read(`${place.folder}/${place.stem}_fixture.hpp`));
  }
  /** A person's files in a target's folder that have the names of ours. */
  foreignFiles(place) {
    if (this.has(`${place.folder}/target.cmake`) || this.holdsLegacy(place)) return [];
    return this.list(["*"], place.folder).filter(
      (path2) => isGenerated(basename(path2), place.stem) && !this.current(path2)?.includes("askeleton")
    );
  }
  /** The files that match, in order, without build products. */
  list(patterns, folder = ".") {
    if (!this.has(folder)) return [];
    const found = globSync(patterns, { cwd: join2(this.folder, folder), dot: true, ignore: ["**/.build/**"] });
    return found.map((path2) => join2(folder, path2)).sort();
  }
  /** The targets that have a `.cfg` here, whether or not their source still exists. */
  targets() {
    return this.list(CASE_FILES).flatMap((path2) => {
      const file2 = targetFileOf(this.current(path2) ?? Buffer.alloc(0));
      return file2 ? [{ file: file2, owns: [file2], folder: dirname(path2), stem: stemOfCaseFile(path2) }] : [];
    });
  }
  /** Files that have the content already are left alone, so that Make does not rebuild them. */
  write(files) {
    const changed = [...files].filter(([path2, content]) => this.differs(path2, content));
    writeFilesTogether(changed.map(([path2, content]) => [join2(this.folder, this.located(path2)), content]));
  }
  /** Removes the `.cfg` and the generated files of a target that are not among `kept`. */
  removeGenerated({ folder, stem }, kept) {
    const goes = (name) => isGenerated(name, stem) || name === this.located(`${stem}.cfg`);
    const staying = new Set([...kept.keys()].map((path2) => this.located(path2)));
    const foreign = this.foreignFiles({ folder, stem });
    this.remove(
      this.list(["*"], folder).filter(
        (path2) => goes(basename(path2)) && !staying.has(path2) && !foreign.includes(path2)
      )
    );
  }
  /** Removes what a run that was killed while writing has left. */
  removeDrafts() {
    this.remove(this.list(["**/.*.tmp"]).filter((path2) => DRAFT_NAME.test(basename(path2))));
  }
  /** Removes the files, and the folders that this leaves empty. */
  remove(paths) {
    for (const path2 of paths) {
      rmSync(join2(this.folder, path2), { force: true });
      for (let folder = dirname(path2); folder !== "." && this.isEmpty(folder); folder = dirname(folder))
        rmdirSync(join2(this.folder, folder));
    }
  }
  located(path2) {
    return this.style === "plain" ? recordPathOf(path2) : path2;
  }
  isEmpty(folder) {
    const path2 = join2(this.folder, folder);
    return lstatSync(path2).isDirectory() && readdirSync(path2).length === 0;
  }
  current(path2) {
    return this.has(path2) ? readFileSync(join2(this.folder, this.located(path2))) : void 0;
  }
};

// src/lib/model/operation.ts
var hasReceiver = (callable) => callable?.kind === "method" && !callable.static;
var isWrapped = ({ form }) => form.kind === "call" && !!form.isWrapped;
var makesStandIn = ({ form }) => form.kind === "filled" || form.kind === "stub" || form.kind === "zeroed" && !!form.isStandIn;
var WITH_DEFAULTS = " with defaults";
var WITH_CONTENT = " with content";
var operationIdOf = (callableId, usesDefaults) => usesDefaults ? callableId + WITH_DEFAULTS : callableId;
function parseOperationId(id) {
  const call = id.endsWith(WITH_CONTENT) ? id.slice(0, -WITH_CONTENT.length) : id;
  const usesDefaults = call.endsWith(WITH_DEFAULTS);
  return { callableId: usesDefaults ? call.slice(0, -WITH_DEFAULTS.length) : call, usesDefaults };
}
var NULL_CODE = "nullptr";
var makesNull = ({ form, id }) => form.kind === "expression" && form.code === NULL_CODE && id.startsWith("null ");
var SNAPSHOT_CODE = "snapshot($0)";
var isSnapshot = (form) => form.kind === "expression" && form.code === SNAPSHOT_CODE;

// src/lib/model/call-graph.ts
var CallGraph = class {
  byId;
  constructor({ callables }) {
    this.byId = new Map(callables.map((callable) => [callable.id, callable]));
  }
  /** Of the callable's own body, and then of each body that it leads to. */
  factsFrom(start) {
    const reached = /* @__PURE__ */ new Set([start]);
    for (const callable of reached) {
      for (const id of callable?.definition?.facts.calls ?? []) reached.add(this.byId.get(id));
    }
    return [...reached].flatMap((callable) => callable?.definition?.facts ?? []);
  }
};

// src/lib/model/system-calls.ts
var FAILURES = {
  EPERM: 1,
  ENOENT: 2,
  ESRCH: 3,
  EINTR: 4,
  EIO: 5,
  EBADF: 9,
  EAGAIN: 11,
  ENOMEM: 12,
  EACCES: 13,
  EBUSY: 16,
  ENODEV: 19,
  EINVAL: 22,
  EMFILE: 24,
  ENOTTY: 25,
  ENOSPC: 28,
  EPIPE: 32,
  ENOPROTOOPT: 92,
  EAFNOSUPPORT: 97,
  EADDRINUSE: 98,
  EADDRNOTAVAIL: 99,
  ENETUNREACH: 101,
  ECONNABORTED: 103,
  ECONNRESET: 104,
  EISCONN: 106,
  ENOTCONN: 107,
  ETIMEDOUT: 110,
  ECONNREFUSED: 111,
  EHOSTUNREACH: 113,
  EALREADY: 114,
  EINPROGRESS: 115,
  EAI_NONAME: -2,
  EAI_AGAIN: -3,
  EAI_FAIL: -4,
  EAI_MEMORY: -10
};
var refused = (failures, detail) => ({
  isRefused: true,
  failures,
  detail
});
var allowed = (failures, detail) => ({
  isRefused: false,
  failures,
  detail
});
var OF_STREAM = ["ECONNRESET", "EAGAIN", "EINTR", "ETIMEDOUT", "EPIPE", "EIO"];
var DATA = { name: "data" };
var COUNT = { name: "count", most: 4096 };
var READY = { name: "ready", most: 4 };
var SYSTEM_CALLS = new Map(
  Object.entries({
    socket: refused(["EMFILE", "EAFNOSUPPORT", "EACCES"]),
    connect: refused([
      "ECONNREFUSED",
      "EINPROGRESS",
      "EHOSTUNREACH",
      "EADDRNOTAVAIL",
      "EALREADY",
      "EISCONN",
      "EAGAIN",
      "EINTR",
      "ETIMEDOUT"
    ]),
    bind: refused(["EADDRINUSE", "EACCES", "EADDRNOTAVAIL"]),
    listen: refused(["EADDRINUSE"]),
    accept: refused(["EAGAIN", "EINTR", "ECONNABORTED", "EMFILE"]),
    getsockname: refused(["EBADF"]),
    getpeername: refused(["ENOTCONN"]),
    shutdown: refused(["ENOTCONN"]),
    setsockopt: refused(["EINVAL", "ENOPROTOOPT"]),
    getsockopt: refused(["EINVAL", "ENOPROTOOPT"], { name: "value", most: 65535 }),
    getaddrinfo: refused(["EAI_NONAME", "EAI_AGAIN", "EAI_FAIL", "EAI_MEMORY"], { name: "count", most: 3 }),
    recv: refused(OF_STREAM, DATA),
    recvfrom: refused(OF_STREAM, DATA),
    send: refused(OF_STREAM, COUNT),
    sendto: refused(OF_STREAM, COUNT),
    ioctl: refused(["EINVAL", "ENOTTY", "EBUSY", "EINTR", "ENODEV"]),
    kill: refused(["ESRCH", "EPERM"]),
    system: refused(["ENOMEM"], { name: "status", most: 255 }),
    read: allowed(OF_STREAM, DATA),
    write: allowed([...OF_STREAM, "ENOSPC"], COUNT),
    close: allowed(["EIO", "EINTR"]),
    fcntl: allowed(["EBADF"], { name: "flags", most: 65535 }),
    poll: allowed(["ENOMEM", "EINTR"], READY),
    select: allowed(["EBADF", "EINTR"], READY)
  })
);
var SYSTEM_CALL_SET_UP = "askeleton_fake_system_call";
var ALLOCATION_SET_UP = "askeleton_fail_allocation";
var WRAPPED_BY_SET_UP = {
  [SYSTEM_CALL_SET_UP]: [...SYSTEM_CALLS.keys(), "fcntl64", "freeaddrinfo"],
  [ALLOCATION_SET_UP]: ["malloc", "calloc", "realloc", "strdup", "strndup"]
};

// src/lib/roles/allocation.ts
var FAILING_ALLOCATION = {
  name: "failing_allocation",
  type: INT,
  role: "allocation",
  shape: { kind: "integer", type: INT, min: 1n, max: 32n, character: false }
};
var allocation = {
  ambient: {
    plan: planFailure,
    observed: () => "",
    precondition: "an allocation was made to fail",
    startsUnset: true,
    scenarioSuffix: "out_of_memory"
  },
  mayBindNull: () => false,
  suggested: () => [1n, 2n, 3n, 4n],
  code(_argument, { site: { inputs }, index }) {
    const key = inputs.key?.(index);
    if (!key) return { lines: [] };
    return {
      lines: [`${ALLOCATION_SET_UP}(${key});`],
      around: (call) => `ASKELETON_COUNTING_ALLOCATIONS(${call})`
    };
  },
  hasVariable: false,
  needs: () => ({}),
  checkInC: () => ({ value: INT }),
  plainObstacle: "makes an allocation fail",
  doubts: () => ({}),
  log: () => [],
  fuzzed: () => "nothing",
  fuzzObjection: () => "makes an allocation fail"
};
function planFailure(callable, { unit }) {
  if (unit.language !== "c" || !unit.callables.some(({ definition }) => definition?.facts.allocates))
    return [];
  return new CallGraph(unit).factsFrom(callable).some(({ allocates }) => allocates) ? [FAILING_ALLOCATION] : [];
}

// src/lib/values/layout.ts
var partsOf = (shape, value2) => kindOf(shape).parts(shape, value2);
var withPart = (shape, value2, index, part) => kindOf(shape).withPart(shape, value2, index, part);
var memberOf = (shape, name) => kindOf(shape).member(shape, name, memberOf);
var isNullable = (shape) => kindOf(shape).nullMeans(shape) === "null pointer";
var isNullPointer = (shape, value2) => value2 === null && kindOf(shape).nullMeans(shape) !== "empty";
var zeroOf = (shape) => kindOf(shape).zero(shape, { zero: zeroOf });

// src/lib/values/shrink.ts
function complexity(shape, value2) {
  return value2 === null ? 0 : kindOf(shape).complexity(shape, value2, complexityOfParts);
}
function complexityOfParts(shape, value2, perPart) {
  return partsOf(shape, value2).reduce((sum, part) => sum + perPart + complexity(part.shape, part.value), 0);
}
function* simplifications(shape, value2) {
  const limit = complexity(shape, value2);
  for (const simpler of proposals(shape, value2)) {
    if (simpler === void 0 || simpler === null && isNullable(shape)) continue;
    if (complexity(shape, simpler) < limit) yield simpler;
  }
}
function* proposals(shape, value2) {
  if (value2 === null) return;
  yield* kindOf(shape).simpler(shape, value2, { zero: zeroOf });
  for (const part of partsOf(shape, value2)) {
    for (const simpler of proposals(part.shape, part.value)) {
      if (simpler !== void 0) yield withPart(shape, value2, part.index, simpler);
    }
  }
}
function holds(shape, value2, test) {
  return test(shape, value2) || partsOf(shape, value2).some((part) => value2 !== null && holds(part.shape, part.value, test));
}
function isExtreme(shape, value2) {
  return holds(shape, value2, (part, held) => held !== null && kindOf(part).isExtreme(part, held));
}
function holdsNull(shape, value2) {
  return holds(
    shape,
    value2,
    (part, held) => held === null ? isNullable(part) : kindOf(part).mayHideNull(part, isNullable)
  );
}
function lengthOf(value2) {
  return typeof value2 === "string" ? value2.length : itemsOf(value2).length;
}

// src/lib/roles/support/common.ts
var FILE_TEXT = {
  kind: "text",
  type: C_STRING,
  binary: true,
  nullable: false,
  wide: false
};
var RECORDER = "askeleton_recorder::";
var LARGEST_FUZZED_SIZE = 4096;
var UNSTATED_ROOM = "is written to, and no parameter says how much room it has";
var isIndex = ({ name, use }) => use?.isIndex || suggests(name, "index");
var isConstTarget = (type) => (type.kind === "pointer" || type.kind === "reference") && !!type.to.const;
var passedAs = (pass, name) => pass === "address" ? `&${name}` : pass === "move" ? `std::move(${name})` : name;
var nullFor = ({ type }, { dialect }, exact) => exact ? dialect.cast(type, dialect.null) : dialect.null;
function zeroedCode(held, pass, { site, name }) {
  return { lines: [site.dialect.zeroed(held, name)], passed: passedAs(pass, name), observed: name };
}
function bufferCode({ type }, buffer2, { site, name, exact }) {
  const untyped = type.kind === "pointer" && type.to.kind === "void";
  const passed = exact && untyped ? site.dialect.cast(type, buffer2.data) : buffer2.data;
  return { lines: buffer2.lines, passed, observed: name, buffer: buffer2 };
}
function pointerDoubts({ type }) {
  if (type.kind !== "pointer") return {};
  return { lendsMemory: !type.to.const, hasUnstatedRoom: !(type.to.const && isPlainChar(type.to)) };
}
function logged(argument, place, content = "true", takesNull = false) {
  if (argument.type.kind !== "pointer" || takesNull && !argument.nullable) return [content];
  return [`(${place.name} ? ${content} : ${argument.nullable ? place.logAddress("nullptr") : false})`];
}

// src/lib/roles/length.ts
var isLength = (argument) => argument?.role === "length";
var hasLength = ({ operation, index }) => operation.arguments.some((other) => isLength(other) && other.of === index);
var length = {
  mayBindNull: () => false,
  shifted: (argument, by) => ({ ...argument, of: argument.of + by }),
  code({ of, held, pass }, { site, name, buffers, exact }) {
    const buffer2 = buffers.get(of);
    const counted = site.object(of)?.count;
    const size = buffer2?.size ?? counted ?? "0";
    if (held.kind === "pointer") return { lines: [], passed: `${buffer2?.data} + ${size}` };
    const hasItsType = spellResolved(held) === spellResolved(SIZE) || !site.hoists && counted !== void 0;
    const needsCast = /^\d+$/.test(size) ? exact : !hasItsType;
    const code = needsCast ? site.dialect.cast(held, size) : size;
    if (pass === "inline") return { lines: [], passed: code };
    return { lines: [`${spell(held, name)} = ${code};`], passed: passedAs(pass, name), observed: name };
  },
  // After every buffer.
  order: () => 2,
  hasVariable: true,
  needs: ({ held }) => ({ named: held }),
  checkInC: ({ held }) => ({ value: held }),
  doubts: pointerDoubts,
  log: (argument, place) => logged(argument, place, "true", argument.pass === "inline"),
  fuzzed: () => "nothing",
  fuzzObjection: () => void 0
};
function loggedCountOf(buffer2, { operation, nameOf }) {
  const { arguments: planned, callable } = operation;
  const index = planned.findIndex((other) => isLength(other) && other.of === buffer2);
  const argument = planned[index];
  if (!isLength(argument)) {
    const declared = callable?.parameters[buffer2 - (hasReceiver(callable) ? 1 : 0)]?.type;
    return declared?.kind === "array" ? declared.length?.toString() : void 0;
  }
  const name = nameOf(index);
  if (argument.held.kind === "pointer") return `(size_t)(${name} - ${nameOf(buffer2)})`;
  return argument.pass === "address" ? `(size_t)(${name} ? *${name} : 0)` : `(size_t)${name}`;
}

// src/lib/roles/support/constraints.ts
function suggestedBy(constraint) {
  if (constraint.kind === "length-of") return [0n, 1n];
  if (constraint.kind !== "format")
    return constraint.kind === "range" ? [constraint.low, constraint.high] : constraint.values;
  const [text = "", numbers = ""] = constraint.directives;
  return ["100%%", ...[...numbers].map((letter) => `%${text}: %${letter}`)];
}
function within(constraint, value2) {
  switch (constraint.kind) {
    case "format":
      return typeof value2 === "string" ? safeFormat(value2, constraint.directives) : value2;
    case "length-of":
      return within({ kind: "range", low: 0n, high: BigInt(constraint.most) }, value2);
    case "range": {
      const number = value2;
      return number >= constraint.low ? number <= constraint.high ? number : constraint.high : constraint.low;
    }
    case "one-of": {
      const identity = identityOf(value2);
      const spread = [...identity].reduce((sum, character) => sum + character.charCodeAt(0), 0);
      const { values } = constraint;
      return values.some((each) => identityOf(each) === identity) ? value2 : values[spread % values.length] ?? null;
    }
  }
}
function withLength(value2, length2) {
  if (typeof value2 === "string") return value2.slice(0, length2).padEnd(length2, "a");
  if (!Array.isArray(value2) || value2.length === 0) return value2;
  return Array.from({ length: length2 }, (_, index) => value2[index % value2.length]);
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

// src/lib/roles/buffer.ts
var buffer = {
  mayBindNull: () => false,
  shifted: (argument, by) => argument.sizedLike === void 0 ? argument : { ...argument, sizedLike: argument.sizedLike + by },
  // A check of all its bytes is seldom passed one byte at a time.
  suggested: ({ least }) => least ? ["\0", "\xFF"].map((byte) => byte.repeat(least)) : [],
  // Of two buffers that share a length, the one that was just edited decides it.
  constrain({ sizedLike, least }, index, values, changed) {
    if (least !== void 0) return values.with(index, filledTo(least, values[index]));
    if (sizedLike === void 0) return values;
    const [leader, follower] = changed === index ? [index, sizedLike] : [sizedLike, index];
    const resized2 = withLength(values[follower] ?? null, lengthOf(values[leader] ?? null));
    return values.with(follower, resized2).with(leader, withLength(values[leader] ?? null, lengthOf(resized2)));
  },
  code: (argument, place) => bufferCode(argument, place.site.inputs.buffer(place.index, argument, place.name), place),
  hasVariable: true,
  needs: ({ element }) => ({ valued: element }),
  checkInC: ({ element }) => ({ items: element }),
  doubts: (argument, call) => ({
    ...pointerDoubts(argument),
    hasUnstatedRoom: !hasLength(call) && argument.sizedLike === void 0 && argument.least === void 0
  }),
  log(argument, place) {
    const count = loggedCountOf(argument.sizedLike ?? place.index, place);
    const log = isByte(argument.element) ? "askeleton_log_bytes" : `${RECORDER}items`;
    const content = count === void 0 ? "false" : `${log}(${place.key}, ${place.name}, ${count})`;
    return logged(argument, place, content, true);
  },
  fuzzed: ({ sizedLike }) => sizedLike === void 0 ? "value" : "elements",
  fuzzObjection: ({ sizedLike }, call) => hasLength(call) || sizedLike !== void 0 ? void 0 : "is a buffer, and no parameter says how long it is"
};
var filledTo = (least, value2) => typeof value2 === "string" ? value2.padEnd(least, "\0") : value2;

// src/lib/roles/call-limit.ts
var [MIN_CALLS, MAX_CALLS] = [4n, 40n];
var CALL_LIMIT = {
  name: "stop_after_calls",
  type: INT,
  role: "call-limit",
  shape: { kind: "integer", type: INT, min: MIN_CALLS, max: MAX_CALLS, character: false }
};
var callLimit = {
  ambient: {
    plan: () => [],
    observed: () => "",
    precondition: "it was stopped from outside",
    staysSet: () => true
  },
  mayBindNull: () => false,
  suggested: () => [12n, MAX_CALLS],
  code: (_argument, { site: { inputs }, index }) => inputs.key ? {
    lines: [`askeleton_stop_after_calls(${inputs.value(index, INT)});`],
    around: (call) => `ASKELETON_UNTIL_STOPPED(${call})`
  } : { lines: [] },
  hasVariable: false,
  needs: () => ({ include: "setjmp.h" }),
  checkInC: () => ({ value: INT }),
  plainObstacle: "ends a loop that has no end",
  doubts: () => ({ isStandIn: true }),
  log: () => ["false"],
  fuzzed: () => "nothing",
  fuzzObjection: () => "ends a loop that has no end"
};

// src/lib/roles/path.ts
var PATH = { role: "path", shape: { ...FILE_TEXT, nullable: true } };
var OPENS_FILES = /^(f?open(64|_s)?|freopen|l?stat|access|[io]?fstream)$/;
var path = {
  claim({ callable, name, held, pass, mutable }, { unit }) {
    const isText = pass === "address" ? isPlainChar(held) && !mutable : held.kind === "library" && held.name === "std::string";
    if (!isText || !suggests(name, "path") || !opensFile(callable, unit)) return void 0;
    return pass === "address" ? { ...PATH, observed: true } : PATH;
  },
  mayBindNull: () => true,
  file: "named",
  code: ({ type }, { site, index, name, exact }) => ({
    lines: site.inputs.path(index, name),
    passed: exact && type.kind !== "pointer" ? `std::string(${name})` : name,
    observed: `file_contents(${name})`
  }),
  hasVariable: true,
  needs: () => ({}),
  checkInC: () => ({ macro: "EXPECT_FILE" }),
  doubts: pointerDoubts,
  log(argument, place) {
    const text = argument.type.kind === "pointer" ? place.name : `${place.name}.c_str()`;
    return logged(argument, place, `askeleton_log_path(${place.key}, ${text})`);
  },
  fuzzed: () => "value",
  fuzzObjection: () => void 0
};
function opensFile(callable, unit) {
  const opens = (current, depth) => {
    const facts = current.definition?.facts;
    if (!facts) return depth === 0;
    const callees = unit.callables.filter(({ id }) => depth < 3 && facts.calls.includes(id));
    return facts.externalCalls.some((called) => OPENS_FILES.test(called)) || callees.some((callee) => opens(callee, depth + 1));
  };
  return opens(callable, 0) || suggests(callable.name, "fileAccess");
}

// src/lib/roles/environment-file.ts
var MAX_FILES = 2;
var MAX_SETTINGS = 100;
var environmentFile = {
  ambient: { plan: planFiles, observed: () => "", startsUnset: true, scenarioSuffix: "with_file" },
  mayBindNull: () => false,
  file: "named",
  suggested: ({ texts }) => texts,
  code({ variable }, { site: { inputs }, index, name }) {
    const key = inputs.key?.(index);
    return key ? { lines: [`askeleton_set_variable("${variable}", askeleton_in_path(${key}));`] } : { lines: [...inputs.path(index, name), `setenv("${variable}", ${name}, 1);`] };
  },
  // After the same variable's plain value, which it replaces.
  order: () => 1,
  hasVariable: true,
  needs: () => ({}),
  checkInC: () => ({ value: C_STRING }),
  doubts: () => ({}),
  log: () => [],
  fuzzed: () => "nothing",
  fuzzObjection: () => void 0
};
function planFiles(callable, { unit }) {
  if (!unit.callables.some(({ definition }) => definition?.facts.environment)) return [];
  const bodies = new CallGraph(unit).factsFrom(callable);
  const opening = bodies.filter(({ externalCalls }) => externalCalls.some((name) => OPENS_FILES.test(name)));
  const variables = unique(bodies.flatMap(({ environment: environment2 }) => environment2 ?? [])).filter(
    (variable) => suggests(variable, "fileVariable")
  );
  const settings = unique(opening.flatMap(({ strings }) => strings)).filter(
    (text) => /^[\w.-]{3,}$/.test(text)
  );
  return (opening.length > 0 ? variables : []).slice(0, MAX_FILES).map((variable) => ({
    name: `file_${variable}`,
    type: C_STRING,
    role: "environment-file",
    shape: FILE_TEXT,
    variable,
    texts: ["", ...settings.slice(0, MAX_SETTINGS).map((setting) => `${setting}=1
`)]
  }));
}

// src/lib/roles/environment.ts
var MAX_VARIABLES = 6;
var MAX_TEXTS = 16;
var TEXT = { kind: "text", type: C_STRING, binary: false, nullable: true, wide: false };
var environment = {
  ambient: {
    plan: planVariables,
    observed: () => "",
    unset: ({ variable }, { inputs }) => inputs.environment?.(variable) ?? []
  },
  mayBindNull: () => false,
  suggested: ({ texts }) => [null, ...texts],
  code: ({ variable }, { site, index }) => ({ lines: site.inputs.environment?.(variable, index) ?? [] }),
  hasVariable: false,
  needs: () => ({}),
  checkInC: () => ({ value: C_STRING }),
  doubts: () => ({}),
  log: () => [],
  fuzzed: () => "nothing",
  fuzzObjection: () => void 0
};
function planVariables(callable, { unit }) {
  if (!unit.callables.some(({ definition }) => definition?.facts.environment)) return [];
  const readers = new CallGraph(unit).factsFrom(callable).filter((facts) => facts.environment);
  const variables = unique(readers.flatMap((facts) => facts.environment ?? []));
  return variables.slice(0, MAX_VARIABLES).map((variable) => ({
    name: `env_${variable}`,
    type: C_STRING,
    role: "environment",
    shape: TEXT,
    variable,
    texts: unique(readers.filter((facts) => facts.environment?.includes(variable)).flatMap(textsIn)).filter((text) => !variables.includes(text) && !text.includes("\0")).slice(0, MAX_TEXTS)
  }));
}
function textsIn({ strings, numbers }) {
  const integers = numbers.filter((number) => typeof number === "bigint");
  return [
    ...strings,
    "1",
    "0",
    ...integers.flatMap((number) => [number, number + 1n, number - 1n]).map(String)
  ];
}

// src/lib/roles/error-number.ts
var OBSERVED = "askeleton_errno_name()";
var errorNumber = {
  ambient: {
    plan: planErrorNumber,
    observed: () => OBSERVED,
    unset: (_, { inputs }) => inputs.clearErrno ?? []
  },
  mayBindNull: () => false,
  code: (_, { site }) => ({ lines: site.inputs.clearErrno ?? [], observed: OBSERVED }),
  // Last, since preparing another argument may set it.
  order: () => 9,
  hasVariable: false,
  needs: () => ({}),
  checkInC: () => ({ value: C_STRING }),
  plainCheck: "errno",
  doubts: () => ({}),
  log: () => [],
  fuzzed: () => "nothing",
  fuzzObjection: () => void 0
};
function planErrorNumber(callable, { unit }) {
  const sets = unit.callables.some(({ definition }) => definition?.facts.setsErrno) && new CallGraph(unit).factsFrom(callable).some(({ setsErrno }) => setsErrno);
  return sets ? [{ name: "errno", type: C_STRING, role: "errno", observed: true }] : [];
}

// src/lib/values/fakes.ts
var TRUTH = { kind: "bool", type: { kind: "bool" } };
function fakeOf(callable, context, owner = callable.owner) {
  const { parameters, returns, variadic } = callable;
  const type = {
    kind: "function",
    returns,
    parameters: parameters.map((each) => each.type),
    variadic
  };
  const key = /^\w+$/.test(callable.name) ? callable.name : identifierFrom(callable.name);
  const signature = signatureFor(owner ? `${simpleName(owner)}.${key}` : key, parameters, context);
  const place = outermost(context);
  const result = resultOf(callable, type, context);
  const held = withoutConst(withoutReference(returns));
  const listed = result === "listed" ? TYPES.linkedShapeAt(held, place) : void 0;
  const lists = replyLists(
    result === "handle" || result === "memory" ? TRUTH : listed,
    signature,
    place,
    TYPES
  );
  const hasReplies = lists.length > 0 || signature.uses.some(({ how }) => how === "handle");
  return {
    key,
    type,
    signature: signature.text,
    shape: hasReplies ? { kind: "fake", type, signature: signature.text, lists, isCallback: false } : void 0,
    valued: [...signature.uses.flatMap((use) => use.held ?? []), ...listed ? [held] : []],
    result
  };
}
function resultOf({ name, returns, pure }, type, context) {
  const memory = pure ? void 0 : memoryRoleOf(type);
  if (memory === "malloc" && type.parameters.length === 1 && suggests(name, "allocation")) return "memory";
  if (memory === "free" && type.parameters.length === 1 && suggests(name, "freeHook")) return "free";
  if (!pure && returns.kind === "pointer" && isOpaque(returns.to, context)) return "handle";
  const isListed = returns.kind !== "void" && !TYPES.obstacleTo(withoutReference(returns), context);
  return isListed ? "listed" : "zero";
}
var withCallbackName = (shape, name, context) => namedCallback(shape, name, outermost(context), TYPES);
var isCallback = (shape) => shape?.kind === "callback" || shape?.kind === "fake" && shape.isCallback;
function holdsFake(shape) {
  if (shape.kind === "callback") return shape.signature !== void 0 || !shape.memory;
  if (shape.kind === "device") return true;
  if (shape.kind === "fields") return shape.fields.some((field) => holdsFake(field.shape));
  return shape.kind === "fake" || (shape.kind === "list" || shape.kind === "optional") && holdsFake(shape.of);
}

// src/lib/model/site.ts
function pointerTo({ name, holding }) {
  return holding === "pointer" ? name : holding === "smart" ? `${name}.get()` : `&${name}`;
}
var isIndirect = ({ holding }) => holding === "pointer" || holding === "smart";
var valueOf = (object2) => isIndirect(object2) ? `*${object2.name}` : object2.name;

// src/lib/roles/handle.ts
var MAX_HANDLES = 8;
var OTHER_PERIPHERAL = 0x50000000n;
var ADDRESS = { kind: "integer", name: "unsigned int", bits: 32, signed: false };
var handle = {
  ambient: { plan: planHandles, observed: () => "", staysSet: () => true },
  mayBindNull: () => false,
  code({ member: member2, holder }, { site, index }) {
    const assigned = (pointer2, address2) => `${pointer2} = (__typeof__(${pointer2}))${address2};`;
    if ("global" in holder)
      return {
        lines: [assigned(`${site.names.ofGlobal(holder.global)}.${member2}`, hexadecimal(holder.address))]
      };
    const [object2, address] = [site.object(holder.of), site.inputs.value(index, ADDRESS)];
    if (!object2 || object2.const) return { lines: [`(void)${address};`] };
    const pointer = `${object2.name}${isIndirect(object2) ? "->" : "."}${member2}`;
    const isUnset = isIndirect(object2) ? `${object2.name} && !${pointer}` : `!${pointer}`;
    return { lines: [`if (${isUnset}) ${assigned(pointer, `(unsigned long)${address}`)}`] };
  },
  hasVariable: false,
  mentions: ({ holder }, names) => "global" in holder ? names.ofGlobal(holder.global) : "",
  needs: ({ holder }) => "global" in holder ? { global: holder.global } : {},
  checkInC: () => ({ value: INT }),
  plainObstacle: "needs the registers of a device",
  doubts: () => ({}),
  log: () => ["false"],
  fuzzed: () => "nothing",
  fuzzObjection: () => "stands for the registers of a device"
};
function peripheralsIn(type, unit) {
  const fields = unit.isFirmware && recordOf(type, unit)?.fields || [];
  return fields.flatMap(
    ({ name, access, type: held }) => access === "public" && held.kind === "pointer" && !held.const && isRegisterBlock(recordOf(held.to, unit)) ? name : []
  );
}
function handleParametersOf({ parameters, definition }, { unit, isObject }) {
  return parameters.flatMap(
    ({ name, type }, position) => definition && type.kind === "pointer" && type.to.kind === "record" && isObject(type.to.name) ? peripheralsIn(type.to, unit).map((member2) => ({ position, name, member: member2 })) : []
  );
}
function planHandles(callable, context) {
  const { unit } = context;
  if (!unit.isFirmware) return [];
  const reached = new CallGraph(unit).factsFrom(callable);
  const ofGlobals = uniqueBy(
    reached.flatMap(({ device }) => device?.handles ?? []),
    ({ address }) => address
  ).flatMap(({ global: key, member: member2, address }) => {
    const global2 = unit.globals.get(key);
    return global2 ? [{ name: `${key}_${member2}`, type: INT, role: "handle", member: member2, holder: { global: global2, address } }] : [];
  });
  const enumerators = unique([
    ...reached.flatMap(({ comparedAddresses = [] }) => comparedAddresses),
    OTHER_PERIPHERAL
  ]).map((value2) => ({ name: hexadecimal(value2), value: value2 }));
  const ofParameters = handleParametersOf(callable, context).map(({ position, name, member: member2 }) => ({
    name: `${name}_${member2}`,
    type: ADDRESS,
    role: "handle",
    member: member2,
    holder: { of: position + Number(hasReceiver(callable)) },
    shape: { kind: "enum", type: ADDRESS, enumerators, flags: false }
  }));
  return [...ofParameters, ...ofGlobals].slice(0, MAX_HANDLES);
}

// src/lib/roles/registers.ts
var MAX_NAMED = 40;
var OTHER = "other";
var BACK = "askeleton_back_registers();";
var isRegisters = (argument) => argument.role === "registers";
var registers = {
  ambient: {
    plan: planRegisters,
    observed: () => "",
    staysSet: () => true,
    unset: (_argument, { inputs }) => inputs.key ? [BACK] : [],
    precondition: "a register held a value of our choosing"
  },
  mayBindNull: () => false,
  code({ named, shape }, { site, index }) {
    const key = site.inputs.key?.(index);
    const lines = named.map(
      ({ name, address, bytes }) => `askeleton_register(${key}, "${name}", ${hexadecimal(address)}, ${bytes});`
    );
    if (shape?.kind === "registers" && shape.registers.some(({ name }) => name === OTHER))
      lines.push(`askeleton_other_registers(${key});`);
    return { lines: !key ? [] : lines.length > 0 ? lines : [BACK] };
  },
  hasVariable: false,
  mentions: () => "",
  needs: () => ({}),
  checkInC: () => ({ value: INT }),
  plainObstacle: "needs the registers of a device",
  doubts: ({ hasOthers }) => ({ isStandIn: hasOthers }),
  log: () => ["false"],
  fuzzed: () => "nothing",
  fuzzObjection: () => "stands for the registers of a device"
};
function planRegisters(callable, context) {
  const { unit } = context;
  if (!unit.isFirmware) return [];
  const reached = new CallGraph(unit).factsFrom(callable);
  const called = /* @__PURE__ */ new Set([callable.id, ...reached.flatMap(({ calls }) => calls)]);
  const takesHandle = handleParametersOf(callable, context).length > 0;
  const hasOthers = takesHandle || reached.some(({ device }) => device?.computesAddress) || unit.callables.some(({ id, definition }) => !definition && called.has(id));
  const accesses = reached.flatMap(({ device }) => device?.accesses ?? []);
  if (accesses.length === 0 && !hasOthers) return [];
  const peripherals = reached.flatMap(
    ({ peripherals: peripherals2 = [], passedAddresses = [] }, index) => peripherals2.filter(({ address }) => index === 0 || passedAddresses.includes(address))
  );
  const placed = accesses.flatMap(
    (access) => access.isRelative ? peripherals.map(({ name, address }) => ({
      ...access,
      name: `${access.name}(${name})`,
      address: address + access.address
    })) : [access]
  ).filter(({ address }) => isDeviceAddress(address));
  const named = uniqueBy(placed, ({ address }) => address).slice(0, MAX_NAMED);
  const keyAt = new Map(named.map(({ address, name }) => [address, name.replace(/\(.*/, "")]));
  const computedUses = reached.flatMap(({ device }) => device?.computedUses ?? []);
  const read = [
    ...[...groupedBy(placed, ({ address }) => keyAt.get(address))].flatMap(
      ([name, own]) => name === void 0 ? [] : readRegister(
        name,
        at(own, 0).bytes,
        own.map(({ use }) => use)
      )
    ),
    ...readRegister(OTHER, 4, takesHandle ? ["read"] : computedUses)
  ];
  const shape = { kind: "registers", type: INT, registers: read };
  return [{ name: "reads", type: INT, role: "registers", named, hasOthers, shape }];
}
function readRegister(name, bytes, uses) {
  if (uses.every((use) => use === "write")) return [];
  const top = 1n << BigInt(8 * bytes - 1);
  if (uses.includes("update") || uses.includes("write")) return [{ name, bytes, telling: 2n * top - 1n }];
  return [uses.includes("set") ? { name, bytes, telling: top } : { name, bytes }];
}

// src/lib/roles/fake.ts
var fakeArgument = (fake2, repeatedAt) => ({
  name: fake2.key,
  type: fake2.type,
  role: "fake",
  fake: fake2,
  shape: fake2.shape,
  repeatedAt
});
var isFake = (argument) => argument?.role === "fake";
var involvesFake = (argument) => isFake(argument) || isRegisters(argument) || argument.shape !== void 0 && holdsFake(argument.shape);
var fake = {
  ambient: {
    plan: () => [],
    observed: () => "",
    // Empty lists take no line of a case, and one scenario then serves all replies.
    staysSet: ({ shape }) => shape !== void 0,
    precondition: "a fake gave a reply of our choosing"
  },
  mayBindNull: () => false,
  // One result reads better as the method's only one than as a list of one.
  constrain({ repeatedAt }, index, values) {
    const lists = itemsOf(values[index]);
    const [only, ...others] = itemsOf(lists[0]);
    if (repeatedAt === void 0 || only === void 0 || others.length > 0) return values;
    return values.with(repeatedAt, only).with(index, lists.with(0, []));
  },
  code({ fake: { signature, setUp = "askeleton_fake" } }, { site, index }) {
    const key = site.inputs.key?.(index);
    return { lines: key ? [`${setUp}(${key}, ${JSON.stringify(signature)});`] : [] };
  },
  hasVariable: false,
  mentions: () => "",
  needs: () => ({}),
  checkInC: ({ type }) => ({ value: type }),
  doubts: () => ({ isStandIn: true }),
  log: () => [],
  fuzzed: () => "nothing",
  fuzzObjection: () => "is a fake"
};

// src/lib/roles/file.ts
var file = {
  claim: ({ held, pass }) => held.kind === "library" && held.name === "FILE" && pass === "address" ? { role: "file", shape: FILE_TEXT, observed: true } : void 0,
  mayBindNull: () => true,
  file: "open",
  code: (_, { site, index, name }) => ({
    lines: site.inputs.file(index, name),
    passed: name,
    observed: `contents(${name})`
  }),
  hasVariable: true,
  needs: () => ({}),
  checkInC: () => ({ macro: "EXPECT_STREAM" }),
  doubts: pointerDoubts,
  log: (argument, place) => logged(argument, place, `askeleton_log_file(${place.key}, ${place.name})`),
  fuzzed: () => "value",
  fuzzObjection: () => void 0
};

// src/lib/roles/value.ts
var isPlainValue = (argument) => argument?.role === "value";
var isFormat = (argument) => isPlainValue(argument) && argument.constraint?.kind === "format" && !argument.constraint.isOwn;
var value = {
  mayBindNull: ({ pass }) => pass !== "inline",
  shifted: (argument, by) => argument.constraint?.kind === "length-of" ? { ...argument, constraint: { ...argument.constraint, of: argument.constraint.of + by } } : argument,
  receives: ({ observed, held }) => observed ? held : void 0,
  suggested: ({ constraint }) => constraint ? suggestedBy(constraint) : [],
  constrain({ constraint }, index, values, changed) {
    if (!constraint) return values;
    const own = within(constraint, values[index] ?? null);
    if (constraint.kind !== "length-of") return values.with(index, own);
    const content = values[constraint.of] ?? null;
    const wanted = changed === index ? Number(own) : Math.min(lengthOf(content), constraint.most);
    const resized2 = withLength(content, wanted);
    return values.with(constraint.of, resized2).with(index, BigInt(lengthOf(resized2)));
  },
  code(argument, { site: { inputs, hoists, dialect }, index, name }) {
    const { held, pass } = argument;
    if (pass === "inline" && !hoists) return { lines: [], passed: inputs.value(index, held) };
    const isOnlyRead = (pass === "variable" || pass === "address") && !argument.observed && held.kind !== "pointer";
    const lines = inputs.variable(
      index,
      { ...held, const: isOnlyRead && isConstTarget(argument.type) },
      name
    );
    const moves = pass === "inline" && (held.kind === "library" || held.kind === "record");
    const observed = isCallback(argument.shape) ? `calls_to(${name})` : name;
    const described = inputs.key ? describingLines(argument, name, dialect.language) : [];
    return { lines: [...lines, ...described], passed: passedAs(moves ? "move" : pass, name), observed };
  },
  hasVariable: true,
  needs: ({ held }) => ({ named: held, valued: held }),
  checkInC: ({ shape, held }) => isCallback(shape) ? { macro: "EXPECT_CALLS" } : { value: held },
  doubts: (argument) => ({
    ...pointerDoubts(argument),
    isStandIn: argument.type.kind === "pointer" && argument.type.to.kind === "void"
  }),
  log: (argument, place) => logged(argument, place, contentLog(argument, place), argument.pass !== "address"),
  // A constrained value, such as a format, stays as its case has it.
  fuzzed: ({ constraint }) => constraint ? "nothing" : "value",
  fuzzObjection(argument) {
    const { shape, held, use } = argument;
    if (argument.constraint?.kind === "length-of") return "is a length that the bytes would not keep to";
    if (held.kind === "pointer" && !held.to.const) return UNSTATED_ROOM;
    if (shape?.kind !== "integer") return void 0;
    if (use?.isDivisor && shape.max < LARGEST_FUZZED_SIZE) return "is a divisor";
    const isChecked = use?.rules.some((rule) => typeof rule.value === "bigint" && rule.value > 1n);
    return isIndex(argument) && !shape.character && !isChecked ? "is an index with no known limit" : void 0;
  }
};
function describingLines({ shape }, name, language) {
  const signature = shape && "signature" in shape && shape.signature && JSON.stringify(shape.signature);
  if (!signature) return [];
  return language === "c" ? [`askeleton_describe_fake((askeleton_function)${name}, ${signature});`] : [`askeleton::describe_fake(${name}, ${signature});`];
}
function contentLog({ shape, pass, held }, { name, key }) {
  if (!shape) return void 0;
  if (isCallback(shape)) return `!${name} && askeleton_log_string(${key}, nullptr)`;
  const dereference = pass === "address" ? `*(${spell({ kind: "pointer", to: held })})` : "";
  return `${RECORDER}${shape.kind === "text" ? "text" : "value"}(${key}, ${dereference}${name})`;
}

// src/lib/roles/fixed.ts
var fixed = {
  mayBindNull: () => false,
  outline: ({ type }) => spellResolved(type),
  code(argument, { site: { dialect }, name, exact }) {
    const { type, held, pass } = argument;
    const code = argument.code === "nullptr" ? dialect.null : argument.code;
    if (!held) return { lines: [], passed: exact ? dialect.cast(withoutConst(type), code) : code };
    const line = code === "{}" ? dialect.zeroed(held, name) : `${spell(held, name)} = ${code};`;
    const moves = type.kind === "reference" && type.rvalue;
    return { lines: [line], passed: passedAs(moves ? "move" : pass, name) };
  },
  hasVariable: true,
  mentions: ({ code }) => code,
  needs: ({ held }) => ({ named: held }),
  checkInC: ({ held, type }) => ({ value: held ?? type }),
  // After a format it is the null pointer that ends the arguments, which the callee never reads.
  doubts: (argument, { operation }) => ({
    ...pointerDoubts(argument),
    isStandIn: !operation.arguments.some(isFormat)
  }),
  log: ({ code }, { name }) => code === "nullptr" ? [`!${name}`] : [],
  fuzzed: () => "nothing",
  fuzzObjection: ({ code, use }, { operation }) => code === "nullptr" && !use?.nullChecked && !operation.callable?.variadic ? "could only be null" : void 0
};

// src/lib/roles/global.ts
var MAX_GLOBALS = 4;
var global = {
  ambient: {
    plan: planGlobals,
    observed: (argument, names) => names.ofGlobal(argument.global),
    precondition: "a global variable was set by hand"
  },
  mayBindNull: () => false,
  code(argument, { site, index }) {
    const name = site.names.ofGlobal(argument.global);
    const lines = argument.shape ? [`${name} = ${site.inputs.value(index, argument.type)};`] : [];
    return { lines, observed: name };
  },
  hasVariable: false,
  mentions: (argument, names) => names.ofGlobal(argument.global),
  needs: (argument) => ({ valued: argument.type, global: argument.global }),
  checkInC: ({ type }) => ({ value: type }),
  doubts: pointerDoubts,
  log: () => [],
  fuzzed: () => "nothing",
  fuzzObjection: ({ shape }) => shape && "is a global that its cases set by hand"
};
var isSimple = ({ kind }) => ["bool", "integer", "float", "enum", "text"].includes(kind);
var isOwnHandle = ({ type, isForeign }, context) => !isForeign && peripheralsIn(type, context.unit).length > 0 && isObservable(type, context);
function planGlobals(callable, context) {
  const { reads = [], writes = [] } = callable.definition?.facts ?? {};
  const planned = unique([...reads, ...writes]).flatMap((key) => {
    const global2 = context.unit.globals.get(key);
    if (!global2 || global2.type.const || global2.type.kind === "array" && global2.type.of.const) return [];
    const type = withoutConst(global2.type);
    const shape = shapeOf(type, context);
    if (isSkip(shape) && isOwnHandle(global2, context) && writes.includes(key))
      return [{ name: simpleName(key), type, role: "global", global: global2, observed: true }];
    if (isSkip(shape) || global2.internal && !isSimple(shape)) return [];
    const settable = reads.includes(key) && type.kind !== "array";
    const observed = writes.includes(key) && isObservable(type, context);
    if (!settable && !observed) return [];
    return [
      { name: simpleName(key), type, role: "global", global: global2, shape: settable ? shape : void 0, observed }
    ];
  });
  return planned.slice(0, MAX_GLOBALS);
}

// src/lib/roles/lengths.ts
var lengths = {
  mayBindNull: () => true,
  shifted: (argument, by) => ({ ...argument, of: argument.of + by }),
  code({ element, of }, { site, name, buffers }) {
    const texts = buffers.get(of) ?? { data: site.dialect.null, size: "0" };
    const room = site.inputs.outBuffer(element, name, texts.size);
    const at2 = `${name}_at`;
    const length2 = site.dialect.cast(withoutConst(element), `__builtin_strlen(${texts.data}[${at2}])`);
    const loop = `for (size_t ${at2} = 0; ${at2} < ${texts.size}; ${at2}++)`;
    return { lines: [...room.lines, loop, `  ${room.data}[${at2}] = ${length2};`], passed: room.data };
  },
  // After the list.
  order: () => 1,
  hasVariable: true,
  needs: ({ element }) => ({ named: element }),
  checkInC: ({ element }) => ({ items: element }),
  doubts: () => ({}),
  // A real call may give lengths that are not those of its texts.
  log: () => ["false"],
  fuzzed: () => "nothing",
  fuzzObjection: () => "runs parallel to another array"
};

// src/lib/roles/made.ts
var receivesObject = (argument) => argument?.role === "made";
var made = {
  mayBindNull: () => true,
  code: ({ held, pass }, place) => zeroedCode(held, pass, place),
  hasVariable: true,
  needs: ({ held }) => ({ named: held }),
  checkInC: ({ held }) => ({ value: held }),
  doubts: pointerDoubts,
  log: logged,
  fuzzed: () => "nothing",
  fuzzObjection: () => void 0
};

// src/lib/roles/matrix.ts
var EXTENTS = { least: 1, most: 5 };
var matrix = {
  mayBindNull: () => false,
  constrain({ extents, shape }, index, values) {
    const held = [...values];
    let count = 1;
    for (const extent of extents) {
      if (typeof extent === "number") count *= extent;
      else {
        const size = Math.min(Math.max(Number(held[extent.argument]), EXTENTS.least), EXTENTS.most);
        held[extent.argument] = BigInt(size);
        count *= size;
      }
    }
    const content = values[index] ?? [];
    const isEmpty = shape?.kind === "list" && Array.isArray(content) && content.length === 0;
    return held.with(index, resized(isEmpty ? [zeroOf(shape.of)] : content, count));
  },
  code({ type, element }, { site, index, name }) {
    const { lines, data } = site.inputs.buffer(index, { element }, name);
    const rows = site.dialect.language === "c" ? element.const ? "const void*" : "void*" : spell(type);
    return { lines, passed: `(${rows})${data}`, observed: name };
  },
  hasVariable: true,
  needs: ({ element }) => ({ valued: element }),
  checkInC: ({ element }) => ({ items: element }),
  doubts: ({ element }) => ({ lendsMemory: !element.const }),
  log: () => ["false"],
  fuzzed: () => "nothing",
  fuzzObjection: () => "is a variable-length array"
};
function resized(content, count) {
  if (!Array.isArray(content)) return withLength(content, count);
  const { length: length2 } = content;
  return Array.from({ length: count }, (_, at2) => content[(at2 + Math.floor(at2 / length2)) % length2]);
}

// src/lib/roles/member.ts
var member = {
  mayBindNull: () => false,
  code: ({ name, held }, { site, index }) => ({
    lines: [],
    onFake: (fake2) => [`${fake2}.${name} = ${site.inputs.value(index, held)};`]
  }),
  hasVariable: true,
  needs: ({ held }) => ({ named: held, valued: held }),
  checkInC: ({ held }) => ({ value: held }),
  doubts: pointerDoubts,
  log: logged,
  fuzzed: () => "value",
  fuzzObjection: () => void 0
};

// src/lib/roles/object.ts
var SMART_POINTERS = {
  "std::unique_ptr": "unique",
  "std::shared_ptr": "shared"
};
var takesObject = (argument) => argument?.role === "object";
var changesObject = (argument) => takesObject(argument) && argument.mutable;
var takesAddress = (argument) => takesObject(argument) && argument.pass === "address";
var isSmart = (pass) => pass === "unique" || pass === "shared";
var object = {
  claim({ held, pass }, { isObject }) {
    if (held.kind !== "library" || pass === "address") return void 0;
    const [owned] = held.arguments;
    const smart = SMART_POINTERS[held.name];
    return typeof owned === "object" && owned.kind === "record" && isObject(owned.name) && smart ? { role: "object", class: owned.name, pass: smart, mutable: true } : void 0;
  },
  mayBindNull: () => true,
  outline: (argument) => argument.class,
  code: (argument, place) => ({ lines: [], passed: passedObject(argument, place) }),
  hasVariable: false,
  needs: (argument, { form }) => ({
    valued: isSnapshot(form) ? { kind: "record", name: argument.class } : void 0,
    include: isSmart(argument.pass) ? "memory" : void 0
  }),
  checkInC: ({ type }) => ({ value: type }),
  doubts: () => ({}),
  log({ pass }, { name, logAddress }) {
    if (pass === "pointer") return [logAddress(name)];
    if (pass === "address") return [logAddress(`${name} ? *${name} : nullptr`)];
    return [logAddress(isSmart(pass) ? `${name}.get()` : `__builtin_addressof(${name})`)];
  },
  fuzzed: () => "nothing",
  fuzzObjection: () => void 0
};
function passedObject(argument, { site, index, exact }) {
  const variable = site.object(index);
  if (!variable) return nullFor(argument, site, exact);
  const wantsConst = isConstTarget(argument.type);
  const differs = exact && (variable.class !== argument.class || variable.const !== wantsConst);
  const declared = withoutConst(withoutReference(argument.type));
  switch (argument.pass) {
    case "pointer":
      return differs ? site.dialect.cast(declared, pointerTo(variable)) : pointerTo(variable);
    case "address":
      return `&${variable.name}`;
    case "move":
      return `std::move(${valueOf(variable)})`;
    case "unique":
      if (variable.owned) return `${spell(declared)}(${variable.owned})`;
      return `std::make_unique<${variable.class}>(std::move(${valueOf(variable)}))`;
    case "shared":
      return `${spell(declared)}(${pointerTo(variable)}, [](const void*) {})`;
    case "reference":
      if (argument.type.kind === "record" && !variable.const && hasForwardingConstructor(argument.class, site.names.unit))
        return `std::as_const(${valueOf(variable)})`;
      if (!differs || argument.type.kind !== "reference" && variable.class === argument.class)
        return valueOf(variable);
      if (variable.class === argument.class) return `std::as_const(${valueOf(variable)})`;
      return site.dialect.cast(
        { kind: "reference", to: withoutReference(argument.type), rvalue: false },
        valueOf(variable)
      );
  }
}
var hasForwardingConstructor = (owner, { callables }) => callables.some((callable) => callable.owner === owner && callable.template?.forwards);

// src/lib/roles/out-buffer.ts
var outBuffer = {
  mayBindNull: () => true,
  shifted: (argument, by) => argument.sizedLike === void 0 ? argument : { ...argument, sizedLike: argument.sizedLike + by },
  holdsCapacity: true,
  code(argument, place) {
    const { site, index, name, buffers } = place;
    const size = argument.shape ? site.inputs.value(index, SIZE) : buffers.get(argument.sizedLike ?? -1)?.size ?? String(argument.size ?? 0);
    return bufferCode(argument, site.inputs.outBuffer(argument.element, name, size), place);
  },
  // After the buffer whose size it takes.
  order: ({ sizedLike }) => sizedLike === void 0 ? 0 : 1,
  hasVariable: true,
  needs: ({ element }) => ({ valued: element }),
  checkInC: ({ element }) => ({ items: element }),
  doubts: (argument, call) => ({
    ...pointerDoubts(argument),
    hasUnstatedRoom: !hasLength(call) && argument.sizedLike === void 0
  }),
  log: (argument, place) => logged(
    argument,
    place,
    argument.shape && `${RECORDER}value(${place.key}, ${loggedCountOf(place.index, place)})`
  ),
  fuzzed: () => "value",
  fuzzObjection: (_, call) => hasLength(call) ? void 0 : UNSTATED_ROOM
};

// src/lib/roles/out.ts
var isOutParameter = ({ role }) => role === "out";
var out = {
  mayBindNull: () => true,
  receives: ({ observed, held }) => observed ? held : void 0,
  code: ({ held, pass }, place) => zeroedCode(held, pass, place),
  hasVariable: true,
  needs: ({ held }) => ({ named: held, valued: held }),
  checkInC: ({ held }) => ({ value: held }),
  doubts: (argument) => ({ ...pointerDoubts(argument), lendsMemory: false }),
  log: logged,
  fuzzed: () => "nothing",
  fuzzObjection: () => void 0
};

// src/lib/roles/stream.ts
var STREAMS = {
  "std::istream": "std::istringstream",
  "std::istringstream": "std::istringstream",
  "std::ostream": "std::ostringstream",
  "std::ostringstream": "std::ostringstream",
  "std::iostream": "std::stringstream",
  "std::stringstream": "std::stringstream"
};
var STRING = { kind: "library", name: "std::string", arguments: [] };
var stream = {
  claim({ held, pass }) {
    const backed = held.kind === "library" ? STREAMS[held.name] : void 0;
    if (!backed) return void 0;
    const shape = backed === "std::ostringstream" ? void 0 : FILE_TEXT;
    return { role: "stream", held: backed, pass, shape, observed: backed !== "std::istringstream" };
  },
  mayBindNull: () => true,
  code: ({ held, pass, shape }, { site, index, name }) => ({
    lines: [`${held} ${name}${shape ? `(${site.inputs.value(index, STRING)})` : ""};`],
    passed: passedAs(pass, name),
    observed: `${name}.str()`
  }),
  hasVariable: true,
  needs: () => ({ include: "sstream" }),
  checkInC: ({ type }) => ({ value: type }),
  plainCheck: "string",
  doubts: pointerDoubts,
  log(argument, place) {
    const passed = `${argument.type.kind === "pointer" ? "*" : ""}${place.name}`;
    return logged(argument, place, argument.shape && `${RECORDER}unread_text(${place.key}, ${passed})`);
  },
  fuzzed: () => "value",
  fuzzObjection: () => void 0
};

// src/lib/roles/view.ts
var elementsCode = ({ data, size }, within2) => `view(${within2}${data}, ${within2}${size})`;
var view = {
  mayBindNull: () => true,
  code({ type, held, element, bound, access, pass }, { site, index, name }) {
    const storage = `${name}_content`;
    const { lines, data, size } = site.inputs.buffer(index, { element }, storage);
    const hasItsType = bound.kind === "integer" && bound.name === "unsigned long" && size !== "0";
    const length2 = hasItsType ? size : site.dialect.cast(bound.kind === "pointer" ? SIZE : bound, size);
    const second = bound.kind === "pointer" ? `${data} + ${size}` : length2;
    return {
      lines: [...lines, `${spell({ ...held, const: isConstTarget(type) }, name)}(${data}, ${second});`],
      passed: passedAs(pass, name),
      observed: element.const && access ? elementsCode(access, `${name}.`) : storage
    };
  },
  hasVariable: true,
  needs: ({ held, element }) => ({ named: held, valued: element }),
  checkInC: ({ element }) => ({ items: element }),
  plainCheck: "array",
  doubts: ({ element }) => ({ lendsMemory: !element.const }),
  log(argument, place) {
    const { access, element, pass } = argument;
    if (!access) return ["false"];
    const within2 = `${place.name}${pass === "address" ? "->" : "."}`;
    const log = isByte(element) ? "askeleton_log_bytes" : `${RECORDER}items`;
    return logged(argument, place, `${log}(${place.key}, ${within2}${access.data}, ${within2}${access.size})`);
  },
  fuzzed: () => "value",
  fuzzObjection: () => void 0
};

// src/lib/roles/index.ts
var ROLES = {
  value,
  out,
  buffer,
  "out-buffer": outBuffer,
  length,
  lengths,
  matrix,
  view,
  file,
  stream,
  path,
  object,
  made,
  fixed,
  global,
  environment,
  "environment-file": environmentFile,
  errno: errorNumber,
  allocation,
  handle,
  registers,
  fake,
  "call-limit": callLimit,
  member
};
var ALL = Object.values(ROLES);
var roleOf = ({ role }) => ROLES[role];
var rankOfRole = (argument) => ALL.indexOf(roleOf(argument));
function claimed(parameter, context) {
  for (const role of ALL) {
    const supply = role.claim?.(parameter, context);
    if (supply) return supply;
  }
  return void 0;
}
var planAmbient = (callable, context) => ALL.flatMap(({ ambient }) => ambient?.plan(callable, context) ?? []);
var isAmbient = (argument) => argument !== void 0 && roleOf(argument).ambient !== void 0;
var mayBeUnset = (argument) => argument !== void 0 && isAmbient(argument) && !roleOf(argument).ambient?.staysSet?.(argument);
var startsUnset = (argument) => roleOf(argument).ambient?.startsUnset ?? false;
var parametersOf = (operation) => operation.arguments.filter((argument) => !isAmbient(argument));
var holdsCapacity = (argument) => roleOf(argument).holdsCapacity ?? false;
var inputKeyOf = (argument) => holdsCapacity(argument) && argument.shape ? `${argument.name}_size` : argument.name;
var outputKeyOf = (argument, inputKey) => holdsCapacity(argument) ? inputKey.replace(/_size$/, "") : inputKey;
var hasDoubt = (operation, doubt) => operation.arguments.some(
  (argument, index) => roleOf(argument).doubts(argument, { operation, index })[doubt]
);
function constrained(call, changed = -1) {
  const values = call.operation.arguments.reduce(
    (held, argument, index) => roleOf(argument).constrain?.(argument, index, held, changed) ?? held,
    call.values
  );
  return values === call.values ? call : { ...call, values };
}

// src/lib/operations/life-cycle.ts
function objectArgumentsOf(operation) {
  return operation.arguments.filter(takesObject);
}
var isCreation = (call) => call.form.kind !== "call" || call.result.object?.holding === "value" || suggests(call.name, "creation");
var releaseVerdicts = /* @__PURE__ */ new WeakMap();
function isRelease(operation) {
  let verdict = releaseVerdicts.get(operation);
  if (verdict === void 0) {
    const [subject, ...others] = parametersOf(operation).filter((argument) => !isLength(argument));
    const alone = changesObject(subject) && others.length === 0 && !operation.result.object;
    const named = hasReceiver(operation.callable) ? suggests(operation.name, "selfRelease") : suggests(operation.name, "release") || suggests(operation.name, "unmounting") || operation.name === "fclose";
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
function collectsPointers(plan, key) {
  const { mutators, releasers } = classOf(plan, key);
  const isContainer = ({ type }) => type.kind === "library" && type.arguments.some(
    (each) => typeof each !== "string" && each.kind === "pointer" && each.to.kind === "record"
  );
  const cleansUp = (call) => !!call.callable && parametersOf(call).length === 1 && suggests(call.name, "release");
  return !!plan.unit.records.get(key)?.fields.some(isContainer) && ![...mutators, ...releasers].some(cleansUp);
}
function releasersFor(plan, producer, partner = producer) {
  const made2 = producer.result.object;
  if (!made2 || made2.const || made2.holding === "smart" || made2.holding === "reference") return [];
  const { releasers, protocol } = classOf(plan, made2.class);
  if (protocol?.closers.length && producer.form.kind === "zeroed") return protocol.closers;
  const fitting = releasers.filter((releaser) => {
    const needsCount = releaser.arguments.some(isLength);
    const onVariable = made2.holding === "value";
    if (onVariable && (releaser.callable?.kind !== "function" || producer.form.kind === "construct"))
      return false;
    return !needsCount || producer.result.countedBy !== void 0;
  });
  return sortedBy(fitting, (releaser) => {
    const [subject] = objectArgumentsOf(releaser);
    const specific = subject?.class === made2.class ? 2 : 0;
    return releaser.callable ? -10 - specific - nameAffinity(partner.callable, releaser.callable) : 0;
  });
}

// src/lib/suite/marks.ts
var LINE = /^(setup|test|check|release) (.+?)(?: <- (.*?))?(?: -> (\S+))?(?: == @(\d+))?$/;
var UNSET = /^\((.*)\)$/;
var FAKE = /^fake (\w+)(?: as (\w+))?$/;
function linesOf({ steps }) {
  return steps.map(({ role, operation, bindings, keys, label, sameAs }) => {
    const words = bindings.flatMap((binding, index) => {
      const argument = at(operation.arguments, index);
      if (isFake(argument)) return binding === "own" ? fakeWord(argument.name, at(keys, index)) : [];
      if (startsUnset(argument) && binding === "unset") return [];
      if (typeof binding === "number") return `@${binding + 1}`;
      if (binding === "null") return "nullptr";
      return binding === "own" ? at(keys, index) : `(${keys[index]})`;
    });
    while (words.at(-1) === "()") words.pop();
    const tail = [
      words.length > 0 && `<- ${words.join(", ")}`,
      label && `-> ${label}`,
      sameAs !== void 0 && `== @${sameAs + 1}`
    ];
    return [role, operation.id, ...tail.filter(Boolean)].join(" ");
  });
}
var fakeWord = (name, key) => `fake ${name}${key === name ? "" : ` as ${key}`}`;
var operationIdsOf = ({ steps }) => steps.map((line) => LINE.exec(line)?.[2] ?? "");
function scenarioOf({ name, steps: lines }, plan, successors) {
  const steps = [];
  const places = [];
  const findSlot = (slot, argument) => {
    const made2 = steps[places[slot] ?? -1]?.operation.result.object;
    const fits = made2 && takesObject(argument) && classOf(plan, made2.class).kinds.includes(argument.class) && !(made2.const && argument.mutable);
    return fits ? places[slot] : void 0;
  };
  for (const line of lines) {
    const [, role, id = "", words, label, sameAs] = LINE.exec(line) ?? [];
    const { callableId, usesDefaults } = parseOperationId(id);
    const successor = operationIdOf(successors.get(callableId) ?? callableId, usesDefaults);
    const boundTo = (call) => bind(call, words?.split(", ") ?? [], findSlot, role === "test");
    const operation = [id, successor, successor + WITH_CONTENT].flatMap((each) => plan.operations.get(each) ?? []).find(boundTo);
    const bound = operation && boundTo(operation);
    if (!bound && role !== "check") return void 0;
    places.push(bound && steps.length);
    if (!operation || !bound) continue;
    const same = sameAs && operation.result.object?.holding === "pointer" ? places[Number(sameAs) - 1] : void 0;
    steps.push({ operation, role, ...bound, label, sameAs: same });
  }
  return steps.filter(({ role }) => role === "test").length === 1 ? { name, steps } : void 0;
}
function bind(operation, words, findSlot, isTested) {
  const parameters = parametersOf(operation);
  const globals = operation.arguments.slice(parameters.length);
  const given = inParameterOrder(words.slice(0, parameters.length), parameters);
  const fakes = words.map((word) => FAKE.exec(word)).filter((match) => match !== null);
  const rest = words.slice(parameters.length).filter((word) => !FAKE.test(word));
  const isAbout = (word, { name }) => new RegExp(`^\\(?(\\w+_)?${name}(_argument|\\d*)\\)?$`).test(word);
  if (given.length < parameters.length || rest.some((word) => !UNSET.test(word) && !globals.some((global2) => isAbout(word, global2))))
    return void 0;
  const bindings = [];
  const keys = [];
  for (const [index, argument] of operation.arguments.entries()) {
    if (isFake(argument)) {
      const place = fakes.findIndex(([, name2]) => name2 === argument.name);
      const [, name, key = name] = (place < 0 ? void 0 : fakes.splice(place, 1)[0]) ?? [];
      bindings.push(key && argument.shape ? "own" : "unset");
      keys.push(key ?? "");
      continue;
    }
    const word = isAmbient(argument) ? rest.find((each) => isAbout(each, argument)) ?? (isTested ? `(${argument.name})` : "()") : given[index] ?? "";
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
  if (UNSET.test(word)) return isAmbient(argument) ? "unset" : void 0;
  return takesObject(argument) ? void 0 : "own";
}
function inParameterOrder(words, parameters) {
  if (words.length !== parameters.length) return words;
  const left = [...words];
  const named = parameters.map((argument) => {
    const place = left.indexOf(inputKeyOf(argument));
    return place < 0 ? void 0 : left.splice(place, 1)[0];
  });
  return named.map((word) => word ?? left.shift() ?? "");
}

// src/lib/suite/merge.ts
var isOurs = (block) => block.kind === "case" && !block.pinned;
var DRIVER_KEY = "case.driver";
var isDriven = (block) => block.kind === "case" && block.entries.some(({ key }) => key === DRIVER_KEY);
function sectionFor(caseFile, callable, order) {
  const existing = caseFile.sections.find((section2) => section2.callable === callable);
  if (existing) return existing;
  const section = { callable, fingerprint: "", blocks: [], scenarios: [] };
  const earlier = new Set(order.slice(0, order.indexOf(callable)));
  caseFile.sections.splice(
    caseFile.sections.findLastIndex((other) => earlier.has(other.callable)) + 1,
    0,
    section
  );
  return section;
}
function retireScenario(section, scenario, why) {
  section.scenarios = section.scenarios.filter((other) => other !== scenario);
  section.blocks.push(
    ...scenario.blocks.filter((block) => !isOurs(block)).map((block) => block.kind === "case" ? disableCase(block, why) : block)
  );
}
function retireSection(caseFile, section, why) {
  for (const scenario of section.scenarios) retireScenario(section, scenario, why);
  section.fingerprint = "";
  if (section.blocks.length === 0) caseFile.sections = caseFile.sections.filter((other) => other !== section);
}
function replaceCase(scenario, old, replacement) {
  scenario.blocks = scenario.blocks.flatMap((block) => block === old ? replacement ?? [] : block);
}
function removeRecordedCases(section) {
  for (const scenario of section.scenarios)
    scenario.blocks = scenario.blocks.filter((block) => !isOurs(block) || isDriven(block));
  removeEmptyScenarios(section);
}
function removeEmptyScenarios(section) {
  for (const scenario of section.scenarios)
    if (casesIn(scenario.blocks).length === 0) retireScenario(section, scenario, "");
}
function scenarioIn(section, scenario) {
  const existing = section.scenarios.find(({ name }) => name === scenario.name);
  if (existing) return existing;
  const added = { name: scenario.name, steps: linesOf(scenario), blocks: [] };
  section.scenarios.push(added);
  return added;
}
var CaseAdder = class {
  taken;
  constructor(caseFile) {
    this.taken = new Set([...allCasesOf(caseFile), ...scenariosOf(caseFile)].map(({ name }) => name));
  }
  add(section, scenario, entries) {
    const holder = scenarioIn(section, scenario);
    const numbers = casesIn(holder.blocks).map(({ name }) => Number(/_(\d+)$/.exec(name)?.[1] ?? 0));
    let number = Math.max(0, ...numbers.filter((each) => each < 1e6)) + 1;
    while (this.taken.has(`${scenario.name}_${number}`)) number++;
    const added = recordedCase(`${scenario.name}_${number}`, entries);
    this.taken.add(added.name);
    holder.blocks.push(added);
    return added;
  }
};

// src/lib/project/arguments.ts
import { existsSync as existsSync2 } from "node:fs";
import { basename as basename2, resolve } from "node:path";
var PATH_FLAG = /^(-I|-isystem|-iquote|-idirafter|-include(?!-pch)|-imacros|--sysroot=|-isysroot|-F)(.+)$/;
var TAKES_VALUE = /^(-[IDUxoLlFBTuz]|-M[FTQJ]|-i(system|quote|dirafter|nclude(-pch)?|macros|sysroot|prefix|withprefix)|--(sysroot|param|include|serialize-diagnostics)|-target|-arch|-mllvm|-framework|-X(linker|assembler))$/;
var MEANINGFUL_FEATURES = [
  "(un)?signed-(char|bitfields)|short-(enums|wchar)|pack-struct|wrapv|strict-(aliasing|overflow)|common",
  "(cxx-)?exceptions|permissive|char8_t|coroutines(-ts)?|concepts|operator-names|sized-deallocation|aligned-new",
  "(ms|plan9)-extensions|declspec|gnu89-inline|gnu-keywords|asm|dollars-in-identifiers|lax-vector-conversions",
  "builtin(-.+)?|freestanding|openmp(-simd)?|(input|exec|wide-exec)-charset|template-depth(-\\d+)?|constexpr-[a-z-]+"
].join("|");
var MEANINGFUL = new RegExp(
  `^(-[DU].+|-std=.+|-ansi|-pthread|-trigraphs|-m.+|-Wno-(?!error$).+|-f(no-)?(${MEANINGFUL_FEATURES})(=.*)?)$`
);
var UNFIT = /^(-m(32|x32|llvm.*|tune=.*|(no-)?omit-leaf.*)|-[DU](_FORTIFY_SOURCE|_GLIBCXX_DEBUG(_PEDANTIC)?)(=.*)?)$/;
var MAX_RESPONSE_DEPTH = 16;
function parseArguments(words, directory) {
  const result = { flags: [], inputs: [], libraries: [] };
  const queue = expandResponseFiles(words, directory, 0).flatMap(unwrap);
  for (let at2 = 0; at2 < queue.length; at2++) {
    let word = queue[at2] ?? "";
    if (TAKES_VALUE.test(word)) word += (word.startsWith("--") ? "=" : "") + (queue[++at2] ?? "");
    word = word.replace(/^--include=/, "-include").replace(/^--std=/, "-std=");
    const [, option, path2 = ""] = PATH_FLAG.exec(word) ?? [];
    if (option === "-include" || option === "-imacros")
      result.flags.push(...forcedInclude(option, path2, directory));
    else if (option) result.flags.push(option + resolve(directory, path2));
    else if (word.startsWith("-include-pch")) result.flags.push(...precompiledSource(word, directory));
    else if (word.startsWith("-o")) result.output = word.slice(2);
    else if (/^-xc(\+\+)?$/.test(word)) result.language = word === "-xc" ? "c" : "c++";
    else if (word.startsWith("-l")) result.libraries.push(word);
    else if (word.startsWith("-L")) result.libraries.push(`-L${resolve(directory, word.slice(2))}`);
    else if (MEANINGFUL.test(word) && !UNFIT.test(word)) result.flags.push(word);
    else if (!word.startsWith("-")) result.inputs.push(word);
    if (word === "-pthread" || word === "-fopenmp") result.libraries.push(word);
  }
  result.flags = result.flags.filter((flag, at2, all) => !PATH_FLAG.test(flag) || all.indexOf(flag) === at2);
  return result;
}
function pathIn(flag) {
  const path2 = PATH_FLAG.exec(flag)?.[2];
  return path2?.startsWith("/") ? path2 : void 0;
}
function searchFolderIn(flag) {
  return /^-(I|isystem|iquote|idirafter)/.test(flag) ? pathIn(flag) : void 0;
}
function mapPath(flag, map) {
  const path2 = pathIn(flag);
  return path2 ? flag.slice(0, -path2.length) + map(path2) : flag;
}
function unwrap(word) {
  if (word === "-Xclang" || word === "-Xpreprocessor") return [];
  return /^-Wp,-[DUI]/.test(word) ? word.split(",").slice(1) : [word];
}
function expandResponseFiles(words, directory, depth) {
  return words.flatMap((word) => {
    if (!word.startsWith("@")) return [word];
    const file2 = resolve(directory, word.slice(1));
    if (file2.endsWith(".modmap")) return [];
    try {
      if (depth > MAX_RESPONSE_DEPTH) throw new Error("it includes itself");
      return expandResponseFiles(split(readText(file2)), directory, depth + 1);
    } catch (error) {
      if (error instanceof UserError) throw error;
      throw new UserError(
        `Cannot read the response file ${file2}: ${error.message}`,
        "Configure the build again, so that it is written anew."
      );
    }
  });
}
function forcedInclude(option, path2, directory) {
  const file2 = resolve(directory, path2);
  if (/^cmake_pch\.h(xx)?$/.test(basename2(file2))) {
    const included = readTextOrNothing(file2).matchAll(/^#include ["<](.+)[">]/gm);
    return [...included].map((match) => option + match[1]);
  }
  return [option + (existsSync2(file2) ? file2 : path2)];
}
function precompiledSource(word, directory) {
  const header = word.slice("-include-pch".length).replace(/\.[pg]ch$/, "");
  return existsSync2(resolve(directory, header)) ? forcedInclude("-include", header, directory) : [];
}

// src/lib/project/tree.ts
import { readdirSync as readdirSync2, realpathSync, statSync } from "node:fs";
import { join as join3, posix } from "node:path";
var NEVER_CODE = /^(\..*|node_modules|CMakeFiles|__pycache__)$/;
var BUILD_PRODUCT = /^(CMakeCache\.txt|meson-private)$/;
var BUILD_SCRIPT = /^(CMakeLists\.txt|meson\.build)$/;
function isBuildFolder(names) {
  return names.some((name) => BUILD_PRODUCT.test(name)) && !names.some((name) => BUILD_SCRIPT.test(name));
}
async function listTree(root, named, outDir) {
  const ignored = await ignoredPaths(root);
  const tree = { root, files: [], foreign: new Set(ignored), generated: new Set(ignored) };
  const followed = /* @__PURE__ */ new Set();
  const leadsToNamed = (folder) => named.some((path2) => isWithin(folder, path2));
  const visit = (folder) => {
    const entries = entriesOf(join3(root, folder));
    const names = entries.map((entry) => entry.name);
    if (folder !== ".") {
      if (isBuildFolder(names)) tree.generated.add(folder);
      if (names.includes(".git")) tree.foreign.add(folder);
      const isSuite = folder === outDir || names.includes(".askeleton") && holdsRuntime(join3(root, folder));
      if ((isSuite || tree.generated.has(folder)) && !leadsToNamed(folder)) return;
    }
    for (const entry of entries) {
      const path2 = posix.join(folder, entry.name);
      const kind = entry.isSymbolicLink() ? followLink(path2) : entry;
      if (kind?.isFile() && isCode(path2) && !entry.name.startsWith(".")) tree.files.push(path2);
      else if (kind?.isDirectory() && (!NEVER_CODE.test(entry.name) || leadsToNamed(path2))) visit(path2);
    }
  };
  const followLink = (path2) => {
    tree.foreign.add(path2);
    try {
      const real = realpathSync(join3(root, path2));
      const status = statSync(real);
      if (status.isFile()) return status;
      if (!leadsToNamed(path2) || isWithin(real, root) || followed.has(real)) return void 0;
      followed.add(real);
      return status;
    } catch {
      return void 0;
    }
  };
  visit(".");
  tree.files.sort();
  return tree;
}
function entriesOf(folder) {
  try {
    return readdirSync2(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
function holdsRuntime(folder) {
  return entriesOf(join3(folder, ".askeleton")).some(
    ({ name }) => /^askeleton_(case\.h|main\.c(pp)?)$/.test(name)
  );
}
async function ignoredPaths(root) {
  if (!entriesOf(root).some((entry) => entry.name === ".git")) return [];
  const args = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
  const { stdout } = await new Git(root).attempt(args);
  return stdout.toString().split("\0").flatMap((path2) => path2 ? [path2.replace(/\/$/, "")] : []);
}
function ancestry(path2) {
  if (path2 === ".") return [];
  return path2.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
}

// src/lib/project/packages.ts
var PACKAGES = {
  "autoconf automake libtool": "autoreconf autoconf autoheader aclocal automake libtoolize",
  "autoconf-archive": "autoconf-archive",
  autopoint: "autopoint",
  bison: "bison yacc",
  cmake: "cmake",
  flex: "flex lex",
  gettext: "gettext msgfmt",
  gperf: "gperf",
  make: "make",
  meson: "meson",
  nasm: "nasm",
  "ninja-build": "ninja",
  "pkg-config": "pkg-config pkgconfig",
  re2c: "re2c",
  "libabsl-dev": "absl",
  "libarchive-dev": "archive",
  "libasound2-dev": "alsa",
  "libboost-all-dev": "boost",
  "libbrotli-dev": "brotli brotlidec brotlienc",
  "libbz2-dev": "bzip2 bz2 bzlib",
  "libc-ares-dev": "ares cares c-ares",
  "libcap-dev": "cap capability",
  "libcurl4-openssl-dev": "curl",
  "libdbus-1-dev": "dbus dbus-1",
  "libedit-dev": "edit histedit editline",
  "libeigen3-dev": "eigen eigen3",
  "libelf-dev": "elf gelf",
  "libev-dev": "ev",
  "libevent-dev": "event event2",
  "libexpat1-dev": "expat",
  "libffi-dev": "ffi",
  "libfmt-dev": "fmt",
  "libfreetype-dev": "freetype freetype2 ft2build",
  "libfuse3-dev": "fuse3",
  "libgflags-dev": "gflags",
  "libgl-dev": "opengl gl",
  "libglfw3-dev": "glfw glfw3",
  "libglib2.0-dev": "glib glib-2.0 gio-2.0 gobject-2.0",
  "libgmp-dev": "gmp",
  "libgnutls28-dev": "gnutls",
  "libgoogle-glog-dev": "glog",
  "libgtest-dev": "gtest",
  "libgtk-3-dev": "gtk gtk+-3.0",
  "libhwloc-dev": "hwloc",
  "libicu-dev": "icu icu-uc unicode",
  "libjansson-dev": "jansson",
  "libjpeg-dev": "jpeg jpeglib",
  "libjson-c-dev": "json-c",
  "liblz4-dev": "lz4",
  "liblzma-dev": "lzma",
  "libmbedtls-dev": "mbedtls",
  "libncurses-dev": "curses ncurses ncursesw tinfo term",
  "libnl-3-dev": "netlink nl-3.0",
  "libonig-dev": "oniguruma",
  "libpcap-dev": "pcap",
  "libpcre2-dev": "pcre2 pcre2-8",
  "libpng-dev": "png",
  "libpq-dev": "postgresql pq pq-fe",
  "libprotobuf-dev protobuf-compiler": "protobuf protoc",
  "libreadline-dev": "readline",
  "libsdl2-dev": "sdl2 sdl",
  "libsensors-dev": "sensors",
  "libsnappy-dev": "snappy",
  "libsodium-dev": "sodium",
  "libspdlog-dev": "spdlog",
  "libsqlite3-dev": "sqlite3",
  "libssl-dev": "openssl ssl crypto",
  "libsystemd-dev": "systemd",
  "libtbb-dev": "tbb",
  "libudev-dev": "udev",
  "libunwind-dev": "unwind",
  "liburing-dev": "uring",
  "libusb-1.0-0-dev": "usb-1.0 usb",
  "libuv1-dev": "uv",
  "libx11-dev": "x11",
  "libxml2-dev": "xml2 xml xml-2.0",
  "libyaml-cpp-dev": "yaml-cpp",
  "libyaml-dev": "yaml yaml-0.1",
  "libzmq3-dev": "zmq",
  "libzstd-dev": "zstd",
  "nlohmann-json3-dev": "nlohmann nlohmann_json",
  "python3-dev": "python python3",
  "qt6-base-dev": "qt6",
  "qtbase5-dev": "qt5",
  "uuid-dev": "uuid",
  "zlib1g-dev": "zlib z"
};
var NOT_FOUND = [
  /Error.*\n\s*Could NOT find ([\w+-]+)/,
  /Error.*\n\s*(?:.*\n\s*){0,4}?Could not find a package configuration file provided by\s+"([\w+-]+)"/,
  /No package '([\w.+-]+)' found|Package '([\w.+-]+)'(?:, required by '[^']*',)? (?:was )?not found/,
  /ERROR: (?:Dependency|Program|C(?:\+\+)? (?:shared or static )?library) ["']([\w.+-]+)["'].* not found/,
  /([\w+-]+): (?:command )?not found$/m,
  /Could not detect (Ninja)/,
  /Can't exec "([\w+-]+)"/
];
var UNDEFINED_MACROS = [
  [/undefined macro: AX_|unexpected token.*\n.*\bAX_/, "autoconf-archive"],
  [/undefined macro: PKG_|unexpected token.*\n.*\bPKG_/, "pkg-config"],
  [/undefined macro: (LT_INIT|AC_PROG_LIBTOOL)|'LIBTOOL' is undefined/, "libtoolize"]
];
var MISSING_HEADER = /^(.+): No such file or directory$|^'(.+)' file not found/;
function packageFor(name) {
  const spellings = [name.toLowerCase(), name.toLowerCase().replace(/^lib/, "")];
  return Object.keys(PACKAGES).find(
    (key) => PACKAGES[key]?.split(" ").some((each) => spellings.includes(each))
  );
}
function missingPackageIn(output) {
  for (const pattern of NOT_FOUND) {
    const name = pattern.exec(output)?.slice(1).find(Boolean);
    if (name) return name;
  }
  const words = /^configure: error: (.*)/m.exec(output)?.[1]?.match(/[A-Za-z][\w+-]+/g) ?? [];
  return UNDEFINED_MACROS.find(([pattern]) => pattern.test(output))?.[1] ?? words.find(packageFor);
}
function installAdvice(name) {
  const known = packageFor(name);
  return known ? `${name} is missing: \`sudo apt-get install ${known}\` installs it.` : `${name} is missing: \`apt-cache search ${name}\` shows its package.`;
}
function missingHeaderIn(message) {
  return MISSING_HEADER.exec(message)?.slice(1).find(Boolean);
}
function withInstallAdvice(message) {
  const name = missingHeaderIn(message)?.replace(/\.\w+$/, "").split("/").find(packageFor);
  return name ? `${message}. ${installAdvice(name)}` : message;
}

// src/lib/project/platforms.ts
var PLATFORM_WORD = /^(win(32|64|dows|rt|ce)|msvc|mingw|cygwin|darwin|xcode|macosx?|osx|(free|net|open|dragonfly)?bsd|dragonfly|solaris|sunos|aix|hpux|haiku|os2|os390|zos|qnx|vxworks|android|emscripten|wasm|fuchsia|kqueue|iocp|freertos|zephyr|threadx|arduino|mbed)$/;
var FOREIGN_HEADER = new RegExp(
  `^(${[
    "(windows|winsock2?|ws2tcpip|windef|winbase|io|direct|process|conio|tchar|intrin|crtdbg|d3d\\w+|dbghelp)\\.h",
    "(mach|mach-o|libkern|dispatch|CoreFoundation|CoreServices|Foundation|IOKit)/.*|(TargetConditionals|Availability\\w*)\\.h",
    "sys/(event|sysctl|devpoll|port|pstat|neutrino)\\.h|(kvm|kstat|port|libproc|libutil)\\.h",
    "(android|emscripten|zephyr|freertos|avr|pico|hardware)/.*|(emscripten|zephyr|FreeRTOS|Arduino|mbed|vxWorks)\\.h",
    "(cmsis_\\w+|core_cm\\w+|stm32\\w+|esp_\\w+|nrf\\w*|msp430\\w*|xc|tx_api|arm_(neon|sve|acle)|altivec)\\.h"
  ].join("|")})$`,
  "i"
);
var REFUSAL = /^#error\b.*\b(platform|architecture|operating system|OS|windows|win32|macos|only (for|on|supports?))\b/i;
function platformNamedBy(path2) {
  const words = path2.toLowerCase().split(/[^a-z\d]+/);
  return words.find((word) => PLATFORM_WORD.test(word)) ?? /[-_/](win)[./]/.exec(path2)?.[1];
}
function isPlatformError(message) {
  return FOREIGN_HEADER.test(missingHeaderIn(message) ?? "") || REFUSAL.test(message);
}

// src/lib/project/selection.ts
import { posix as posix2 } from "node:path";
var TEST_FOLDER = /^(_*(unit|integration|regression)?[-_]?tests?_*|testing|testsuite|testdata|tests?[-_].*|.*[-_]tests?)$/i;
var EXTRA_FOLDER = /^(examples?|samples?|demos?|bench(es|marks?)?|(oss-?)?fuzz(ers?|ing)?|contrib|docs?|mocks?)$/i;
var VENDOR_FOLDER = /^(_?(third|3rd)[-_]?party|vendor(ed)?|externals?|extern|_?deps|dependencies|subprojects|submodules|vcpkg_installed|googletest|gtest|catch2|doctest)$/i;
var OUTPUT_FOLDER = /^(_?build(dir|[-_.].*)?|cmake(-build-.*)?|bazel-.*|out|dist|single_include)$/;
var TEST_STEM = /^((unit_?)?tests?([-_].*|\d*|help(ers?)?|main|suite|runner|utils?)|.*[-_.]((unit)?tests?|bench(mark)?|fuzz(er)?)|(bench(mark)?|fuzz(er)?)s?(_.*|\d*)|catch(_amalgamated)?|doctest)$/i;
var CAMEL_TEST_STEM = /^Test[A-Z]|[a-z\d]Tests?$/;
var JOINED_TEST_STEM = /(?<!la|con|pro|at|de|short|fas|grea|smar|ligh|brigh|hot|fit|hit|ray|depth|[^a-z]t|^t)tests?$/;
function isAuxiliary(path2) {
  const folders = path2.split("/").slice(0, -1);
  const stem = withoutExtension(posix2.basename(path2));
  return folders.some((name) => TEST_FOLDER.test(name) || EXTRA_FOLDER.test(name)) || [TEST_STEM, CAMEL_TEST_STEM, JOINED_TEST_STEM].some((pattern) => pattern.test(stem));
}
function selectFiles(tree, selection) {
  const named = new Set(selection.paths);
  const isOwnBelow = (top, file2) => {
    const path2 = posix2.relative(top, file2);
    const folders = path2.split("/").slice(0, -1);
    const isForeign = (part) => part !== top && isWithin(top, part) && tree.foreign.has(part);
    if (ancestry(file2).some(isForeign) || isAuxiliary(path2) || suggests(path2, "platformFolder")) return false;
    if (folders.some((name) => VENDOR_FOLDER.test(name)) || OUTPUT_FOLDER.test(folders[0] ?? ""))
      return false;
    return selection.includeImplUnderInclude || !isSource(file2) || !folders.includes("include");
  };
  const own = tree.files.filter(
    (file2) => named.has(file2) || [".", ...ancestry(file2).filter((folder) => named.has(folder))].some((top) => isOwnBelow(top, file2))
  );
  const namedStems = new Set(
    selection.paths.filter((path2) => isSource(path2) || isHeader(path2)).map(withoutExtension)
  );
  const partners = tree.files.filter((file2) => namedStems.has(withoutExtension(file2)));
  const files = [.../* @__PURE__ */ new Set([...own, ...partners])].sort();
  return { sources: files.filter(isSource), headers: files.filter(isHeader) };
}

// src/lib/project/includes.ts
import { existsSync as existsSync3 } from "node:fs";
import { basename as basename3, dirname as dirname2, join as join4, resolve as resolve2 } from "node:path";
var STANDARD_HEADER = /^((sys|arpa|net|netinet|linux|bits)\/.*|(assert|complex|ctype|errno|fenv|float|inttypes|limits|locale|math|setjmp|signal|std(arg|atomic|bool|def|int|io|lib)|strings?|threads|time|wchar|wctype|alloca|dirent|dlfcn|endian|err|error|fcntl|features|getopt|glob|malloc|memory|netdb|poll|pthread|regex|sched|search|semaphore|syslog|termios|unistd|windows|io)\.h)$/;
var isStandardHeader = (name) => STANDARD_HEADER.test(name);
function includesIn(text) {
  const matches = text.matchAll(/^[ \t]*#[ \t]*include[ \t]*(["<])([^">\n]+)[">]/gm);
  return [...matches].map((match) => ({ name: match[2] ?? "", quoted: match[1] === '"' }));
}
var IncludeFinder = class {
  constructor(tree) {
    this.tree = tree;
    for (const file2 of tree.files) {
      const path2 = join4(tree.root, file2);
      memoised(this.byName, basename3(file2), () => []).push(path2);
      if (STANDARD_HEADER.test(basename3(file2))) this.shadowingFolders.add(dirname2(path2));
    }
  }
  tree;
  byName = /* @__PURE__ */ new Map();
  includes = /* @__PURE__ */ new Map();
  shadowingFolders = /* @__PURE__ */ new Set();
  /** The flags that `file` needs beside these, and the project's files that it then reads. */
  follow(file2, flags) {
    const folders = flags.flatMap((flag) => searchFolderIn(flag) ?? []);
    const added = [];
    const reached = /* @__PURE__ */ new Set([file2]);
    for (const includer of reached) {
      for (const include of memoised(
        this.includes,
        includer,
        () => includesIn(readTextOrNothing(includer))
      )) {
        const searched = include.quoted ? [dirname2(includer), ...folders] : folders;
        let found = searched.map((folder) => resolve2(folder, include.name)).find((path2) => existsSync3(path2));
        if (!found && (found = this.locate(include, includer))) {
          const folder = found.slice(0, -include.name.length - 1);
          const forQuotesOnly = include.quoted && this.shadowingFolders.has(folder);
          added.push((forQuotesOnly ? "-iquote" : "-I") + folder);
          folders.push(folder);
        }
        if (found && isWithin(this.tree.root, found)) reached.add(found);
      }
    }
    return { added, reached: [...reached] };
  }
  locate({ name, quoted }, includer) {
    const isMeant = (path2) => path2.endsWith(`/${name}`) && path2 !== includer;
    const matches = this.byName.get(basename3(name))?.filter(isMeant) ?? [];
    if (matches.length === 0 || !quoted && STANDARD_HEADER.test(name)) return void 0;
    const inRoot = matches.filter((path2) => isWithin(this.tree.root, path2.slice(0, -name.length - 1)));
    const apart = (path2) => path2.split("/").slice(sharedDepth(includer, path2)).join("/");
    const proper = inRoot.filter((path2) => !isAuxiliary(apart(path2)));
    const fallback = quoted && !STANDARD_HEADER.test(name) ? inRoot : [];
    const neutral = proper.filter((path2) => !platformNamedBy(apart(path2)));
    return nearest(includer, [neutral, proper].find((paths) => paths.length > 0) ?? fallback);
  }
};

export {
  runGit,
  basicCredentials,
  inWorkspace,
  Git,
  hasReceiver,
  isWrapped,
  makesStandIn,
  WITH_CONTENT,
  operationIdOf,
  parseOperationId,
  NULL_CODE,
  makesNull,
  SNAPSHOT_CODE,
  isSnapshot,
  CallGraph,
  FAILURES,
  SYSTEM_CALLS,
  SYSTEM_CALL_SET_UP,
  ALLOCATION_SET_UP,
  WRAPPED_BY_SET_UP,
  partsOf,
  withPart,
  memberOf,
  isNullable,
  isNullPointer,
  zeroOf,
  complexity,
  simplifications,
  isExtreme,
  holdsNull,
  lengthOf,
  RECORDER,
  LARGEST_FUZZED_SIZE,
  isIndex,
  nullFor,
  isLength,
  withLength,
  CALL_LIMIT,
  fakeOf,
  withCallbackName,
  isCallback,
  holdsFake,
  pointerTo,
  isIndirect,
  valueOf,
  isRegisters,
  fakeArgument,
  isFake,
  involvesFake,
  isPlainValue,
  isFormat,
  receivesObject,
  takesObject,
  changesObject,
  takesAddress,
  isOutParameter,
  elementsCode,
  roleOf,
  rankOfRole,
  claimed,
  planAmbient,
  isAmbient,
  mayBeUnset,
  startsUnset,
  parametersOf,
  holdsCapacity,
  inputKeyOf,
  outputKeyOf,
  hasDoubt,
  constrained,
  objectArgumentsOf,
  isCreation,
  isRelease,
  classOf,
  collectsPointers,
  releasersFor,
  linesOf,
  operationIdsOf,
  scenarioOf,
  DRIVER_KEY,
  isDriven,
  sectionFor,
  retireScenario,
  retireSection,
  replaceCase,
  removeRecordedCases,
  removeEmptyScenarios,
  scenarioIn,
  CaseAdder,
  cfgPathOf,
  CASE_FILES,
  isCaseFile,
  stemOfCaseFile,
  filesWithoutTests,
  isGenerated,
  SuiteStore,
  parseArguments,
  pathIn,
  searchFolderIn,
  mapPath,
  isBuildFolder,
  listTree,
  entriesOf,
  ancestry,
  missingPackageIn,
  installAdvice,
  missingHeaderIn,
  withInstallAdvice,
  platformNamedBy,
  isPlatformError,
  isAuxiliary,
  selectFiles,
  isStandardHeader,
  includesIn,
  IncludeFinder
};
