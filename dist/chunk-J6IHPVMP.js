import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  memoised,
  runProcess
} from "./chunk-VTFU5UEJ.js";
import {
  split
} from "./chunk-YRKIMYBJ.js";
import {
  findOnPath,
  glob
} from "./chunk-CAA7HW2Y.js";
import {
  UserError,
  isWithin,
  readTextOrNothing
} from "./chunk-ADK6ZRE6.js";

// src/build/frameworks.ts
import { existsSync } from "node:fs";
import { join } from "node:path";

// src/build/context.ts
var RUNTIME_FOLDER = ".askeleton";

// src/build/frameworks.ts
var INSTALLERS = {
  "apt-get": ["install", "-y"],
  dnf: ["install", "-y"],
  zypper: ["install", "-y"],
  pacman: ["-S", "--noconfirm"],
  apk: ["add"],
  brew: ["install"]
};
var FRAMEWORKS = {
  gtest: {
    headers: ["gtest/gtest.h"],
    libraries: ["-lgtest", "-pthread"],
    junitOption: "--gtest_output=xml:",
    sign: /include\s*[<"]g(test|mock)\/|\bGTest\b|\bgoogletest\b|\bgtest_main\b|-lgtest\b/,
    packages: {
      "apt-get": "libgtest-dev",
      dnf: "gtest-devel",
      zypper: "gtest",
      pacman: "gtest",
      apk: "gtest-dev",
      brew: "googletest"
    }
  },
  boost: {
    headers: ["boost/test/unit_test.hpp"],
    libraries: ["-lboost_unit_test_framework"],
    junitOption: "--logger=HRF,test_suite --logger=JUNIT,all,",
    sign: /include\s*[<"]boost\/test\/|unit_test_framework/,
    packages: {
      "apt-get": "libboost-test-dev",
      dnf: "boost-devel",
      zypper: "libboost_test-devel",
      pacman: "boost",
      apk: "boost-dev",
      brew: "boost"
    }
  },
  catch: {
    headers: ["catch2/catch_session.hpp", "catch2/catch.hpp"],
    // The Makefile adds the library where it finds version 3.
    libraries: [],
    junitOption: "--reporter junit --out ",
    sign: /include\s*[<"](catch2\/|catch(_amalgamated)?\.hpp)|\bCatch2\b/,
    packages: {
      "apt-get": "catch2",
      dnf: "catch-devel",
      zypper: "Catch2-devel",
      pacman: "catch2",
      apk: "catch2",
      brew: "catch2"
    }
  },
  c: { headers: [], libraries: [], junitOption: "--junit=" }
};
var BUILD_FILES = ["{,*/}{CMakeLists.txt,meson.build,Makefile}"];
var TEST_FILES = [
  "{,*/}{test,tests,unittest,unittests}/{,*/}*.{cpp,cc,cxx}",
  "{,*/}*{test,tests}.{cpp,cc,cxx}"
];
var DEEPEST_FOLDER = 3;
var MAX_FILES_READ = 200;
function frameworkOfSuite(suiteDir) {
  if (existsSync(join(suiteDir, RUNTIME_FOLDER, "askeleton_main.c"))) return "c";
  return mostUsed([join(suiteDir, RUNTIME_FOLDER, "askeleton_main.cpp")]);
}
async function detectFramework(root, suiteDir) {
  const list = async (cwd, patterns, outside) => (await glob(patterns, { cwd, deep: DEEPEST_FOLDER, absolute: true, caseSensitiveMatch: false })).filter((file) => outside === void 0 || !isWithin(outside, file)).sort().slice(0, MAX_FILES_READ);
  return frameworkOfSuite(suiteDir) ?? mostUsed(await list(suiteDir, ["*/*.{cpp,hpp}"])) ?? mostUsed(await list(root, [...BUILD_FILES, ...TEST_FILES], suiteDir)) ?? "gtest";
}
function mostUsed(files) {
  const texts = files.map(readTextOrNothing);
  const counts = ["gtest", "boost", "catch"].map((framework) => ({
    framework,
    uses: texts.filter((text) => FRAMEWORKS[framework].sign?.test(text)).length
  }));
  return counts.sort((a, b) => b.uses - a.uses).find(({ uses }) => uses > 0)?.framework;
}
async function isInstalled(toolchain, framework) {
  const { headers } = FRAMEWORKS[framework];
  if (headers.length === 0) return true;
  const input = `#if !(${headers.map((header) => `__has_include(<${header}>)`).join(" || ")})
#error
#endif
`;
  return (await runProcess(toolchain["c++"].command, ["-E", "-x", "c++", "-"], { input })).ok;
}
function installCommand(framework) {
  const { packages } = FRAMEWORKS[framework];
  const installers = Object.keys(INSTALLERS);
  const installer = installers.find(findOnPath) ?? "apt-get";
  return packages ? [installer, ...INSTALLERS[installer], packages[installer]] : [];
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
var descriptions = /* @__PURE__ */ new Map();
var toolchains = /* @__PURE__ */ new Map();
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
  const toolchain = { c, "c++": cxx ?? { ...c, command: "c++" } };
  return memoised(toolchains, JSON.stringify(toolchain), () => toolchain);
}
function partnerOf(command, language) {
  const driver = DRIVER.exec(basename(command ?? ""))?.[2];
  const pair = PARTNERS.find((names) => names.some((name) => name === driver));
  if (!command || !driver || !pair) return void 0;
  const at = command.lastIndexOf(driver);
  return command.slice(0, at) + pair[language === "c" ? 0 : 1] + command.slice(at + driver.length);
}
function describeCompiler(command) {
  return memoised(descriptions, `${command} ${process.env.PATH}`, async () => {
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
  RUNTIME_FOLDER,
  FRAMEWORKS,
  frameworkOfSuite,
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
  describeCompiler
};
