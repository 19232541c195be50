import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  DEFAULT_FRAMEWORK,
  FRAMEWORK_NAMES,
  split
} from "./chunk-SQSIW64W.js";
import {
  glob
} from "./chunk-YX7AQX77.js";
import {
  UserError,
  assetPath,
  isWithin,
  memoised,
  readTextOrNothing
} from "./chunk-IKGND7TM.js";

// src/lib/system/run-state.ts
import { AsyncLocalStorage } from "node:async_hooks";
var runs = new AsyncLocalStorage();
var outsideRuns = /* @__PURE__ */ new Map();
function asOneRun(work) {
  return runs.run(/* @__PURE__ */ new Map(), work);
}
function perRun(make) {
  return () => memoised(runs.getStore() ?? outsideRuns, make, make);
}

// src/lib/system/deadline.ts
import { AsyncLocalStorage as AsyncLocalStorage2 } from "node:async_hooks";
import { setMaxListeners } from "node:events";
var OutOfTime = class extends Error {
};
var clock = perRun(() => ({ startedAt: 0, length: Infinity }));
var abandonment = new AsyncLocalStorage2();
function setDeadline(seconds, startedAt) {
  Object.assign(clock(), { startedAt, length: (seconds ?? Infinity) * 1e3 });
}
function millisecondsLeft(part = 1) {
  const { startedAt, length } = clock();
  return Math.max(0, startedAt + part * length - Date.now());
}
function endOfStep(limitSeconds, share) {
  return Date.now() + Math.min(limitSeconds * 1e3, share * millisecondsLeft());
}
async function beforeDeadline(work, part = 1) {
  const left = millisecondsLeft(part);
  if (left === Infinity) return work();
  if (left === 0) return void 0;
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  let timer;
  const late = new Promise((resolve) => {
    timer = setTimeout(() => {
      resolve(void 0);
      if (!process.listeners("unhandledRejection").includes(unlessOutOfTime))
        process.on("unhandledRejection", unlessOutOfTime);
      controller.abort(new OutOfTime());
    }, left);
  });
  try {
    return await Promise.race([late, abandonment.run(controller.signal, work)]);
  } catch (error) {
    return unlessOutOfTime(error);
  } finally {
    clearTimeout(timer);
  }
}
var abandonedSignal = () => abandonment.getStore();
function unlessOutOfTime(error) {
  if (!(error instanceof OutOfTime)) throw error;
}

// src/lib/system/process.ts
import { spawn as spawn2 } from "node:child_process";

// src/lib/system/environment.ts
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
var RUNNER_VARIABLE = /^(INPUT_|ACTIONS_|GITHUB_|RUNNER_|STATE_)/;
var SECRET_VARIABLE = /TOKEN|SECRET|PASSW|CREDENTIAL|(^|_)KEY($|_)|^GIT_CONFIG_|^SSH_AUTH_SOCK$/i;
var MAKE_VARIABLE = /^(MAKEFLAGS|MFLAGS|MAKELEVEL)$/;
function childEnvironment(extra = {}) {
  const hidden = [RUNNER_VARIABLE, SECRET_VARIABLE, MAKE_VARIABLE];
  const kept = Object.entries(process.env).filter(([name]) => !hidden.some((pattern) => pattern.test(name)));
  return { ...Object.fromEntries(kept), LC_ALL: "C", ...extra };
}
function findOnPath(name) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder2) => join(folder2, name)).find((path) => existsSync(path));
}

// src/lib/system/spool.ts
import { closeSync, fstatSync, openSync, readSync, unlinkSync } from "node:fs";
import { join as join3 } from "node:path";

// src/lib/system/scratch.ts
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join as join2 } from "node:path";

// src/lib/system/watchdog.ts
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
var MARK = { name: "ASKELETON_RUN", value: randomUUID() };
var watchdog;
var programsOutsideGroups = 0;
function watchedEnvironment() {
  watchdog ??= startWatchdog();
  return { [MARK.name]: MARK.value };
}
function tellWatchdog(subject, value) {
  watchdog ??= startWatchdog();
  watchdog.stdin?.write(`${subject} ${value}
`);
}
async function underWatchdog(program) {
  programsOutsideGroups++;
  try {
    return await program;
  } finally {
    programsOutsideGroups--;
  }
}
function startWatchdog() {
  const script = assetPath("templates", "system", "watchdog.sh");
  const child = spawn("/bin/sh", [script, `${MARK.name}=${MARK.value}`], {
    cwd: "/",
    env: childEnvironment(),
    stdio: ["pipe", "ignore", "ignore"],
    detached: true
  });
  child.on("error", () => void 0).unref();
  child.stdin?.on("error", () => void 0).unref();
  process.on("exit", () => programsOutsideGroups === 0 && child.kill("SIGKILL"));
  return child;
}

// src/lib/system/scratch.ts
var runFolder;
var toolFolder;
function scratchFolder(purpose) {
  runFolder ??= createRunFolder();
  return mkdtempSync(join2(runFolder, `${purpose}-`));
}
function scratchEnvironment() {
  return { TMPDIR: toolFolder ??= scratchFolder("tools") };
}
function createRunFolder() {
  const folder2 = realpathSync(mkdtempSync(join2(tmpdir(), "askeleton-")));
  if (!process.env.ASKELETON_KEEP_SCRATCH) {
    tellWatchdog("folder", folder2);
    process.on("exit", () => rmSync(folder2, { recursive: true, force: true, maxRetries: 3 }));
  }
  return folder2;
}

// src/lib/system/spool.ts
var folder;
var Spool = class {
  descriptor;
  constructor() {
    const path = join3(folder ??= scratchFolder("spool"), "output");
    this.descriptor = openSync(path, "w+");
    unlinkSync(path);
  }
  get size() {
    return fstatSync(this.descriptor).size;
  }
  /** Its first bytes. It cannot be used afterwards. */
  take(mostBytes) {
    const bytes = Buffer.allocUnsafe(Math.min(this.size, mostBytes));
    const length = readSync(this.descriptor, bytes, 0, bytes.length, 0);
    closeSync(this.descriptor);
    return bytes.subarray(0, length);
  }
};

// src/lib/system/process.ts
var MAX_OUTPUT_BYTES = 400 * 2 ** 20;
var SPOOL_CHECK_MS = 500;
var running = /* @__PURE__ */ new Set();
process.on("exit", () => running.forEach(stopProcess));
function startProcess(command, args, options = {}) {
  const abandoned = abandonedSignal();
  abandoned?.throwIfAborted();
  const env = childEnvironment({ ...options.env, ...watchedEnvironment() });
  const child = spawn2(command, args, { ...options, env, detached: true });
  const announce = () => tellWatchdog("groups", [...running].flatMap(({ pid }) => pid ?? []).join(" "));
  const stop = () => stopProcess(child);
  abandoned?.addEventListener("abort", stop);
  running.add(child);
  announce();
  child.on("close", () => {
    abandoned?.removeEventListener("abort", stop);
    running.delete(child);
    announce();
  });
  child.stdin?.on("error", () => void 0);
  return child;
}
function stopProcess(child) {
  try {
    if (child.pid !== void 0 && running.has(child)) process.kill(-child.pid, "SIGKILL");
  } catch {
  }
}
async function runProcess(command, args, options = {}) {
  const spools = options.spooled ? [new Spool(), new Spool()] : [];
  const [out = "pipe", err = "pipe"] = spools.map(({ descriptor }) => descriptor);
  const child = startProcess(command, args, {
    cwd: options.cwd,
    env: options.env,
    stdio: ["pipe", out, err]
  });
  const stdout = [];
  const stderr = [];
  let bytes = 0;
  let timedOut = false;
  const collectInto = (chunks) => (chunk) => {
    bytes += chunk.length;
    if (bytes > MAX_OUTPUT_BYTES) stopProcess(child);
    else chunks.push(chunk);
  };
  child.stdout?.on("data", collectInto(stdout));
  child.stderr?.on("data", collectInto(stderr));
  child.stdin?.end(options.input);
  const timer = setTimeout(
    () => {
      timedOut = true;
      stopProcess(child);
    },
    options.timeoutMs ?? 30 * 6e4
  );
  const isFlooding = () => spools.some(({ size }) => size > MAX_OUTPUT_BYTES);
  const watch = setInterval(() => isFlooding() && stopProcess(child), SPOOL_CHECK_MS);
  const result = await new Promise((resolve) => {
    const finish = (code) => {
      clearTimeout(timer);
      clearInterval(watch);
      const ok = code === 0 && !isFlooding();
      const [outBytes, errBytes] = spools.splice(0).map((spool) => spool.take(MAX_OUTPUT_BYTES));
      const text = (chunks, spooled) => (spooled?.length ? spooled : Buffer.concat(chunks)).toString(options.encoding);
      resolve({ ok, code, timedOut, stdout: text(stdout, outBytes), stderr: text(stderr, errBytes) });
    };
    child.on("error", (error) => {
      stderr.push(Buffer.from(error.message));
      finish(127);
    });
    child.on("close", finish);
  });
  abandonedSignal()?.throwIfAborted();
  return result;
}

// src/lib/build/context.ts
var RUNTIME_FOLDER = ".askeleton";

// src/lib/build/frameworks/boost.ts
var boostTest = {
  title: "Boost.Test",
  language: "c++",
  junitOption: "--logger=HRF,test_suite --logger=JUNIT,all,",
  libraries: ["-lboost_unit_test_framework"],
  findInCmake: `if(NOT TARGET Boost::unit_test_framework)
  find_package(Boost REQUIRED COMPONENTS unit_test_framework)
endif()
set(askeleton_framework Boost::unit_test_framework)`,
  dependency: {
    headers: ["boost/test/unit_test.hpp"],
    usage: /include\s*[<"]boost\/test\/|unit_test_framework/,
    packages: {
      "apt-get": "libboost-test-dev",
      dnf: "boost-devel",
      zypper: "libboost_test-devel",
      pacman: "boost",
      apk: "boost-dev",
      brew: "boost"
    }
  }
};

// src/lib/build/frameworks/c.ts
var plainC = {
  title: "Plain C",
  language: "c",
  junitOption: "--junit=",
  libraries: [],
  findInCmake: 'set(askeleton_framework "")',
  dependency: null
};

// src/lib/build/frameworks/catch.ts
var catch2 = {
  title: "Catch2",
  language: "c++",
  junitOption: "--reporter junit --out ",
  libraries: [],
  findInMake: `# Catch2 3 is a library, and Catch2 2 a header.
LIBS := $(shell $(CXX) $(EXTRA_CPPFLAGS) $(EXTRA_CXXFLAGS) -E -x c++ -include catch2/catch_version_macros.hpp \\
  /dev/null >/dev/null 2>&1 && echo -lCatch2)`,
  findInCmake: `if(NOT TARGET Catch2::Catch2)
  find_package(Catch2 REQUIRED)
endif()
set(askeleton_framework Catch2::Catch2)`,
  dependency: {
    headers: ["catch2/catch_session.hpp", "catch2/catch.hpp"],
    usage: /include\s*[<"](catch2\/|catch(_amalgamated)?\.hpp)|\bCatch2\b/,
    packages: {
      "apt-get": "catch2",
      dnf: "catch-devel",
      zypper: "Catch2-devel",
      pacman: "catch2",
      apk: "catch2",
      brew: "catch2"
    }
  }
};

// src/lib/build/frameworks/gtest.ts
var googleTest = {
  title: "GoogleTest",
  language: "c++",
  junitOption: "--gtest_output=xml:",
  libraries: ["-lgtest", "-pthread"],
  findInCmake: `if(NOT TARGET GTest::gtest AND NOT TARGET gtest)
  find_package(GTest REQUIRED)
endif()
foreach(candidate GTest::GTest gtest GTest::gtest)
  if(TARGET \${candidate})
    set(askeleton_framework \${candidate})
  endif()
endforeach()`,
  dependency: {
    headers: ["gtest/gtest.h"],
    usage: /include\s*[<"]g(test|mock)\/|\bGTest\b|\bgoogletest\b|\bgtest_main\b|-lgtest\b/,
    packages: {
      "apt-get": "libgtest-dev",
      dnf: "gtest-devel",
      zypper: "gtest",
      pacman: "gtest",
      apk: "gtest-dev",
      brew: "googletest"
    }
  }
};

// src/lib/build/frameworks/table.ts
var FRAMEWORKS = {
  gtest: googleTest,
  boost: boostTest,
  catch: catch2,
  c: plainC
};
var isWrittenInC = (framework) => FRAMEWORKS[framework].language === "c";

// src/lib/build/frameworks.ts
import { existsSync as existsSync2 } from "node:fs";
import { join as join4 } from "node:path";
var INSTALL_ARGUMENTS = {
  "apt-get": ["install", "-y"],
  dnf: ["install", "-y"],
  zypper: ["install", "-y"],
  pacman: ["-S", "--noconfirm"],
  apk: ["add"],
  brew: ["install"]
};
var BUILD_FILES = ["{,*/}{CMakeLists.txt,meson.build,Makefile}"];
var TEST_FILES = [
  "{,*/}{test,tests,unittest,unittests}/{,*/}*.{cpp,cc,cxx}",
  "{,*/}*{test,tests}.{cpp,cc,cxx}"
];
var DEEPEST_FOLDER = 3;
var MAX_FILES_READ = 200;
function frameworkOfSuite(suiteDir) {
  if (existsSync2(join4(suiteDir, RUNTIME_FOLDER, "askeleton_main.c"))) return "c";
  return mostUsed([join4(suiteDir, RUNTIME_FOLDER, "askeleton_main.cpp")]);
}
function styleOfSuite(suiteDir) {
  const mains = ["c", "cpp"].map((ending) => join4(suiteDir, RUNTIME_FOLDER, `askeleton_main.${ending}`));
  return mains.some((main) => readTextOrNothing(main).includes("--style plain")) ? "plain" : "cfg";
}
async function detectFramework(root, suiteDir) {
  const list = async (cwd, patterns, outside) => (await glob(patterns, { cwd, deep: DEEPEST_FOLDER, absolute: true, caseSensitiveMatch: false })).filter((file) => outside === void 0 || !isWithin(outside, file)).sort().slice(0, MAX_FILES_READ);
  return frameworkOfSuite(suiteDir) ?? mostUsed(await list(suiteDir, ["*/*.{cpp,hpp}"])) ?? mostUsed(await list(root, [...BUILD_FILES, ...TEST_FILES], suiteDir)) ?? DEFAULT_FRAMEWORK;
}
function mostUsed(files) {
  const texts = files.map(readTextOrNothing);
  const counts = FRAMEWORK_NAMES.map((framework) => ({
    framework,
    uses: texts.filter((text) => FRAMEWORKS[framework].dependency?.usage.test(text)).length
  }));
  return counts.sort((a, b) => b.uses - a.uses).find(({ uses }) => uses > 0)?.framework;
}
async function isInstalled(toolchain, framework) {
  const headers = FRAMEWORKS[framework].dependency?.headers;
  if (!headers) return true;
  const input = `#if !(${headers.map((header) => `__has_include(<${header}>)`).join(" || ")})
#error
#endif
`;
  return (await runProcess(toolchain["c++"].command, ["-E", "-x", "c++", "-"], { input })).ok;
}
function installCommand(framework) {
  const packages = FRAMEWORKS[framework].dependency?.packages;
  const managers = Object.keys(INSTALL_ARGUMENTS);
  const manager = managers.find(findOnPath) ?? "apt-get";
  return packages ? [manager, ...INSTALL_ARGUMENTS[manager], packages[manager]] : [];
}

// src/lib/project/toolchain.ts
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
var descriptions = perRun(() => /* @__PURE__ */ new Map());
var toolchains = perRun(() => /* @__PURE__ */ new Map());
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
async function findToolchain(wishes, named, hasCxxSources) {
  const chosen = Object.fromEntries(
    Object.entries(wishes).filter(([, words]) => words && !isCrossCompiler(words))
  );
  const deciding = chosen.c ?? chosen["c++"] ? chosen : named;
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
  return shared({ c, "c++": cxx ?? { ...c, command: "c++" } });
}
function withAbiFlags(toolchain, abiFlags) {
  if (abiFlags.length === 0) return toolchain;
  return shared({ c: { ...toolchain.c, abiFlags }, "c++": { ...toolchain["c++"], abiFlags } });
}
function shared(toolchain) {
  return memoised(toolchains(), JSON.stringify(toolchain), () => toolchain);
}
var wordsOfCompiler = ({ command, abiFlags = [] }) => [command, ...abiFlags];
function partnerOf(command, language) {
  const driver = DRIVER.exec(basename(command ?? ""))?.[2];
  const pair = PARTNERS.find((names) => names.some((name) => name === driver));
  if (!command || !driver || !pair) return void 0;
  const at = command.lastIndexOf(driver);
  return command.slice(0, at) + pair[language === "c" ? 0 : 1] + command.slice(at + driver.length);
}
function describeCompiler(command) {
  return memoised(descriptions(), `${command} ${process.env.PATH}`, async () => {
    const { ok, stderr } = await runProcess(command, ["-v"], { timeoutMs: 6e4 });
    return ok ? stderr : "";
  });
}
async function identify(named) {
  const command = findOnPath(basename(named)) === named ? basename(named) : named;
  const match = /\b(gcc|clang) version (\d[\d.]*)/.exec(await describeCompiler(command));
  if (!match) return void 0;
  return { command, family: match[1] === "clang" ? "clang" : "gcc", version: match[2] ?? "" };
}

export {
  childEnvironment,
  findOnPath,
  asOneRun,
  perRun,
  setDeadline,
  millisecondsLeft,
  endOfStep,
  beforeDeadline,
  watchedEnvironment,
  underWatchdog,
  scratchFolder,
  scratchEnvironment,
  startProcess,
  stopProcess,
  runProcess,
  RUNTIME_FOLDER,
  FRAMEWORKS,
  isWrittenInC,
  frameworkOfSuite,
  styleOfSuite,
  detectFramework,
  isInstalled,
  installCommand,
  requireSupportedPlatform,
  missingCompiler,
  withoutLaunchers,
  isCompiler,
  isCrossCompiler,
  chosenCompilers,
  findToolchain,
  withAbiFlags,
  wordsOfCompiler,
  describeCompiler
};
