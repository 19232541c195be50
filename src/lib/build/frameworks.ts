import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { glob } from 'tinyglobby';
import type { Framework } from '../model/options.js';
import type { Toolchain } from '../model/project.js';
import { isWithin, readTextOrNothing } from '../project/paths.js';
import { findOnPath } from '../system/environment.js';
import { runProcess } from '../system/process.js';
import { RUNTIME_FOLDER } from './context.js';

const INSTALLERS = {
  'apt-get': ['install', '-y'],
  dnf: ['install', '-y'],
  zypper: ['install', '-y'],
  pacman: ['-S', '--noconfirm'],
  apk: ['add'],
  brew: ['install'],
};
type Installer = keyof typeof INSTALLERS;

interface FrameworkFacts {
  /** Any one of them shows that it is installed. */
  headers: string[];
  libraries: string[];
  /** What stands before the name of the XML file. */
  junitOption: string;
  /** What a source or a build file that uses it holds. */
  sign?: RegExp;
  packages?: Record<Installer, string>;
}

export const FRAMEWORKS: Record<Framework, FrameworkFacts> = {
  gtest: {
    headers: ['gtest/gtest.h'],
    libraries: ['-lgtest', '-pthread'],
    junitOption: '--gtest_output=xml:',
    sign: /include\s*[<"]g(test|mock)\/|\bGTest\b|\bgoogletest\b|\bgtest_main\b|-lgtest\b/,
    packages: {
      'apt-get': 'libgtest-dev',
      dnf: 'gtest-devel',
      zypper: 'gtest',
      pacman: 'gtest',
      apk: 'gtest-dev',
      brew: 'googletest',
    },
  },
  boost: {
    headers: ['boost/test/unit_test.hpp'],
    libraries: ['-lboost_unit_test_framework'],
    junitOption: '--logger=HRF,test_suite --logger=JUNIT,all,',
    sign: /include\s*[<"]boost\/test\/|unit_test_framework/,
    packages: {
      'apt-get': 'libboost-test-dev',
      dnf: 'boost-devel',
      zypper: 'libboost_test-devel',
      pacman: 'boost',
      apk: 'boost-dev',
      brew: 'boost',
    },
  },
  catch: {
    headers: ['catch2/catch_session.hpp', 'catch2/catch.hpp'],
    // The Makefile adds the library where it finds version 3.
    libraries: [],
    junitOption: '--reporter junit --out ',
    sign: /include\s*[<"](catch2\/|catch(_amalgamated)?\.hpp)|\bCatch2\b/,
    packages: {
      'apt-get': 'catch2',
      dnf: 'catch-devel',
      zypper: 'Catch2-devel',
      pacman: 'catch2',
      apk: 'catch2',
      brew: 'catch2',
    },
  },
  c: { headers: [], libraries: [], junitOption: '--junit=' },
};

const BUILD_FILES = ['{,*/}{CMakeLists.txt,meson.build,Makefile}'];
const TEST_FILES = [
  '{,*/}{test,tests,unittest,unittests}/{,*/}*.{cpp,cc,cxx}',
  '{,*/}*{test,tests}.{cpp,cc,cxx}',
];
// The patterns alone do not keep the search from walking the whole tree.
const DEEPEST_FOLDER = 3;
const MAX_FILES_READ = 200;

/** Undefined where there is no suite yet. */
export function frameworkOfSuite(suiteDir: string): Framework | undefined {
  if (existsSync(join(suiteDir, RUNTIME_FOLDER, 'askeleton_main.c'))) return 'c';
  return mostUsed([join(suiteDir, RUNTIME_FOLDER, 'askeleton_main.cpp')]);
}

/** The framework of the suite in `suiteDir`, else the one that the project uses most, else GoogleTest. */
export async function detectFramework(root: string, suiteDir: string): Promise<Framework> {
  const list = async (cwd: string, patterns: string[], outside?: string): Promise<string[]> =>
    (await glob(patterns, { cwd, deep: DEEPEST_FOLDER, absolute: true, caseSensitiveMatch: false }))
      .filter((file) => outside === undefined || !isWithin(outside, file))
      .sort()
      .slice(0, MAX_FILES_READ);
  return (
    frameworkOfSuite(suiteDir) ??
    mostUsed(await list(suiteDir, ['*/*.{cpp,hpp}'])) ??
    mostUsed(await list(root, [...BUILD_FILES, ...TEST_FILES], suiteDir)) ??
    'gtest'
  );
}

function mostUsed(files: string[]): Framework | undefined {
  const texts = files.map(readTextOrNothing);
  const counts = (['gtest', 'boost', 'catch'] as const).map((framework) => ({
    framework,
    uses: texts.filter((text) => FRAMEWORKS[framework].sign?.test(text)).length,
  }));
  return counts.sort((a, b) => b.uses - a.uses).find(({ uses }) => uses > 0)?.framework;
}

/** Asks the preprocessor for the header without reading it. */
export async function isInstalled(toolchain: Toolchain, framework: Framework): Promise<boolean> {
  const { headers } = FRAMEWORKS[framework];
  if (headers.length === 0) return true;
  const input = `#if !(${headers.map((header) => `__has_include(<${header}>)`).join(' || ')})\n#error\n#endif\n`;
  return (await runProcess(toolchain['c++'].command, ['-E', '-x', 'c++', '-'], { input })).ok;
}

/** The words of the command that installs it here, without `sudo`. Empty if it needs no package. */
export function installCommand(framework: Framework): string[] {
  const { packages } = FRAMEWORKS[framework];
  const installers = Object.keys(INSTALLERS) as Installer[];
  const installer = installers.find(findOnPath) ?? 'apt-get';
  return packages ? [installer, ...INSTALLERS[installer], packages[installer]] : [];
}
