// Which framework a project uses, and whether this machine has it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { glob } from 'tinyglobby';
import type { Style } from '../model/build.js';
import { DEFAULT_FRAMEWORK, FRAMEWORK_NAMES, type Framework } from '../model/options.js';
import type { Toolchain } from '../model/project.js';
import { isWithin, readTextOrNothing } from '../project/paths.js';
import { findOnPath } from '../system/environment.js';
import { runProcess } from '../system/process.js';
import { RUNTIME_FOLDER } from './context.js';
import type { PackageManager } from './frameworks/definition.js';
import { FRAMEWORKS } from './frameworks/table.js';

const INSTALL_ARGUMENTS: Record<PackageManager, string[]> = {
  'apt-get': ['install', '-y'],
  dnf: ['install', '-y'],
  zypper: ['install', '-y'],
  pacman: ['-S', '--noconfirm'],
  apk: ['add'],
  brew: ['install'],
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

/** A plain suite's `main` says what it is. */
export function styleOfSuite(suiteDir: string): Style {
  const mains = ['c', 'cpp'].map((ending) => join(suiteDir, RUNTIME_FOLDER, `askeleton_main.${ending}`));
  return mains.some((main) => readTextOrNothing(main).includes('--style plain')) ? 'plain' : 'cfg';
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
    DEFAULT_FRAMEWORK
  );
}

function mostUsed(files: string[]): Framework | undefined {
  const texts = files.map(readTextOrNothing);
  const counts = FRAMEWORK_NAMES.map((framework) => ({
    framework,
    uses: texts.filter((text) => FRAMEWORKS[framework].dependency?.usage.test(text)).length,
  }));
  return counts.sort((a, b) => b.uses - a.uses).find(({ uses }) => uses > 0)?.framework;
}

/** Asks the preprocessor for the header without reading it. */
export async function isInstalled(toolchain: Toolchain, framework: Framework): Promise<boolean> {
  const headers = FRAMEWORKS[framework].dependency?.headers;
  if (!headers) return true;
  const input = `#if !(${headers.map((header) => `__has_include(<${header}>)`).join(' || ')})\n#error\n#endif\n`;
  return (await runProcess(toolchain['c++'].command, ['-E', '-x', 'c++', '-'], { input })).ok;
}

/** The words of the command that installs it here, without `sudo`. Empty if it needs no package. */
export function installCommand(framework: Framework): string[] {
  const packages = FRAMEWORKS[framework].dependency?.packages;
  const managers = Object.keys(INSTALL_ARGUMENTS) as PackageManager[];
  const manager = managers.find(findOnPath) ?? 'apt-get';
  return packages ? [manager, ...INSTALL_ARGUMENTS[manager], packages[manager]] : [];
}
