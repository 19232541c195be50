import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  runProcess
} from "./chunk-GJ6QSAAM.js";
import {
  escapePath,
  glob
} from "./chunk-CYBNCG64.js";
import {
  readTextOrNothing
} from "./chunk-ZENM63CQ.js";

// src/build/frameworks.ts
import { existsSync } from "node:fs";
import { delimiter, join, relative } from "node:path";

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
var MAX_FILES_READ = 200;
async function detectFramework(project, suiteDir) {
  if (existsSync(join(suiteDir, RUNTIME_FOLDER, "askeleton_main.c"))) return "c";
  const ofOurs = mostUsed([join(suiteDir, RUNTIME_FOLDER, "askeleton_main.cpp")]);
  const list = async (cwd, patterns, ignore = []) => (await glob(patterns, { cwd, ignore, absolute: true, caseSensitiveMatch: false })).sort().slice(0, MAX_FILES_READ);
  const suitePattern = `${escapePath(relative(project.root, suiteDir))}/**`;
  return ofOurs ?? mostUsed(await list(suiteDir, ["*/*.{cpp,hpp}"])) ?? mostUsed(await list(project.root, [...BUILD_FILES, ...TEST_FILES], [suitePattern])) ?? "gtest";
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
  const folders = (process.env.PATH ?? "").split(delimiter);
  const installers = Object.keys(INSTALLERS);
  const installer = installers.find((name) => folders.some((folder) => existsSync(join(folder, name)))) ?? "apt-get";
  return packages ? [installer, ...INSTALLERS[installer], packages[installer]] : [];
}

export {
  RUNTIME_FOLDER,
  FRAMEWORKS,
  detectFramework,
  isInstalled,
  installCommand
};
