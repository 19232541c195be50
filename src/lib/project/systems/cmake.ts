import { mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { split } from 'shlex';
import { globSync } from 'tinyglobby';
import { assetPath } from '../../system/assets.js';
import { findOnPath } from '../../system/environment.js';
import { runProcess } from '../../system/process.js';
import type { Build } from '../build.js';
import { installAdvice, missingPackageIn } from '../packages.js';
import { isCode, readText, readTextOrNothing } from '../paths.js';
import { isAuxiliary } from '../selection.js';
import { entriesOf } from '../tree.js';
import { CMakeChecks } from './cmake-checks.js';
import { settingsToTry, type Settings } from './cmake-settings.js';
import {
  ConfigureFailure,
  DOWNLOAD_TIMEOUT_MS,
  failureIn,
  GENERATE_TIMEOUT_MS,
  OFFLINE,
  runTool,
} from './configure.js';
import type { Configure, ConfigureRequest } from './configure.js';
import { generateWithNinja, readConfigured } from './ninja.js';
import { emptyAuxiliaryScripts, namesOptionalPart, namesPackage, valueWithout } from './optional-parts.js';
import { orWithStandIns } from './stand-ins.js';

const OUR_SETTINGS = [
  '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON',
  // With assertions on, a call that breaks a precondition shows itself.
  '-DCMAKE_BUILD_TYPE=Debug',
  '-DBUILD_TESTING=OFF',
  '-DCMAKE_UNITY_BUILD=OFF',
  '-DCMAKE_EXPORT_NO_PACKAGE_REGISTRY=ON',
  // CMake 4 otherwise refuses the many projects that ask for a version before 3.5.
  '-DCMAKE_POLICY_VERSION_MINIMUM=3.5',
  // With Ninja, every check of C++20 code fails where the compiler's module scanner is not installed.
  '-DCMAKE_CXX_SCAN_FOR_MODULES=OFF',
];
const FAILED_DOWNLOAD = /FetchContent|\bCPM|download|failed to clone/i;
// One option may reveal others, which a script declares only after the line that failed.
const MAX_ROUNDS = 6;

export const configureCMake: Configure = async (request) => {
  const failures: { settings: Settings; failure: ConfigureFailure }[] = [];
  for (const settings of await settingsToTry(request)) {
    const configure = orWithStandIns((each) => new CMakeRun(each, settings).build());
    const build = await configure(request).catch((failure: unknown) => {
      if (!(failure instanceof ConfigureFailure)) throw failure;
      failures.push({ settings, failure });
    });
    if (!build) continue;
    const passedOver = failures.map(
      (each) =>
        `CMake failed with ${each.settings.name || 'its defaults'}, so that was not used: ${each.failure.message}`,
    );
    return { ...build, warnings: [...passedOver, ...build.warnings] };
  }
  throw failures[0]?.failure ?? new ConfigureFailure('there is no configuration to try');
};

/** One configuration, from which more and more is left out until it configures. */
class CMakeRun {
  private readonly hasNinja = findOnPath('ninja') !== undefined;
  private readonly switchedOff: string[] = [];
  private readonly warnings: string[] = [];
  private emptied: string[] = [];
  private readonly cache: string;
  private readonly api: string;

  constructor(
    private readonly request: ConfigureRequest,
    private readonly settings: Settings,
  ) {
    this.cache = join(request.copy.build, 'CMakeCache.txt');
    this.api = join(request.copy.build, '.cmake', 'api', 'v1');
  }

  async build(): Promise<Build> {
    const { copy, folder } = this.request;
    this.startAfresh();
    const checks = await CMakeChecks.of(this.request, this.settings.args);
    const known = await checks.recall(join(copy.build, 'known-checks.cmake'));

    let failure = await this.attempts([...known, `-DCMAKE_MODULE_PATH=${assetPath('templates', 'cmake')}`]);
    if (failure) {
      // The project may insist on a warning flag, or bring modules of the same names.
      rmSync(this.cache, { force: true });
      failure = await this.attempts(known);
    }
    if (failure) {
      this.emptied = emptyAuxiliaryScripts(folder, 'CMakeLists.txt');
      if (this.emptied.length > 0) failure = await this.attempts([]);
    }
    // What is still missing, the project's own code needs.
    if (failure ? FAILED_DOWNLOAD.test(failure.output) : hasEmptyDownload(this.request)) {
      // A script would take the empty file that a failed download leaves for the real one.
      this.startAfresh();
      failure = await this.attempt([], DOWNLOAD_TIMEOUT_MS);
    }
    if (failure) throw failure;
    if (known.length === 0) await checks.remember(copy.build);
    return this.read();
  }

  private startAfresh(): void {
    rmSync(this.request.copy.build, { recursive: true, force: true });
    mkdirSync(join(this.api, 'query'), { recursive: true });
    writeFileSync(join(this.api, 'query', 'codemodel-v2'), '');
  }

  private async read(): Promise<Build> {
    const { request, settings, switchedOff, emptied, warnings } = this;
    await (this.hasNinja ? generateWithNinja(request) : generateWithMake(request));
    const parts = [
      settings.name,
      [...switchedOff, ...request.args].join(' '),
      emptied.length > 0 ? `without ${emptied.join(', ')}` : '',
    ];
    const build = readConfigured('cmake', request.copy, linkWordsIn(join(this.api, 'reply')));
    return { ...build, warnings, configuration: parts.filter(Boolean) };
  }

  private async attempts(extra: string[]): Promise<ConfigureFailure | undefined> {
    let failure = await this.attempt(extra);
    for (let round = 0; failure && round < MAX_ROUNDS && this.switchOffMore(failure); round++)
      failure = await this.attempt(extra);
    return failure;
  }

  private attempt(extra: string[], downloadMs?: number): Promise<ConfigureFailure | undefined> {
    const { request, settings, switchedOff } = this;
    const generator = this.hasNinja ? 'Ninja' : 'Unix Makefiles';
    const places = ['-S', request.folder, '-B', request.copy.build, '-G', generator];
    const args = [...places, ...settings.args, ...extra, ...OUR_SETTINGS, ...switchedOff, ...request.args];
    return failureIn(runTool('cmake', args, request, downloadMs));
  }

  /** Tests, samples and the like go first, and then a feature whose package is missing. */
  private switchOffMore(failure: ConfigureFailure): boolean {
    const isChosen = (name: string): boolean => this.request.args.some((arg) => arg.includes(name));
    const options = [...readTextOrNothing(this.cache).matchAll(/^([\w-]+):BOOL=(.*)$/gm)]
      .filter(([, name = '', value = '']) => /^(ON|TRUE|YES|Y|1)$/i.test(value) !== valueWithout(name))
      .map(([, name = '']) => name)
      .filter((name) => !name.startsWith('CMAKE_') && !isChosen(name));
    const settingsFor = (names: string[]): string[] =>
      names
        .map((name) => `-D${name}=${valueWithout(name) ? 'ON' : 'OFF'}`)
        .filter((setting) => !this.switchedOff.includes(setting));

    let more = settingsFor(options.filter(namesOptionalPart));
    const missing = missingPackageIn(failure.output);
    if (more.length === 0 && missing) {
      more = settingsFor(options.filter((name) => namesPackage(name, missing)));
      if (more.length > 0)
        this.warnings.push(`${installAdvice(missing)} Until then, CMake runs with ${more.join(' ')}.`);
    }
    this.switchedOff.push(...more);
    return more.length > 0;
  }
}

/** A script that does not check its `file(DOWNLOAD)` configures all the same, with an empty header. */
function hasEmptyDownload({ folder, copy }: ConfigureRequest): boolean {
  const isEmptyCode = (file: string): boolean => isCode(file) && statSync(file).size === 0;
  const downloads = (script: string): boolean =>
    !isAuxiliary(script) && /\bfile\s*\(\s*DOWNLOAD\b/i.test(readTextOrNothing(join(folder, script)));
  const list = { followSymbolicLinks: false, ignore: ['**/CMakeFiles/**'] };
  return (
    globSync('**', { ...list, cwd: copy.build, absolute: true }).some(isEmptyCode) &&
    globSync(['**/CMakeLists.txt', '**/*.cmake'], { ...list, cwd: folder }).some(downloads)
  );
}

/** CMake's top Makefile knows no generated file: each has its rule in the makefile of a target. */
async function generateWithMake({ copy, env }: ConfigureRequest): Promise<void> {
  const deadline = Date.now() + GENERATE_TIMEOUT_MS;
  for (const makefile of globSync('**/CMakeFiles/*.dir/build.make', { cwd: copy.build }).sort()) {
    const rules = readText(join(copy.build, makefile)).matchAll(/^([^\s:#]+):.*\n\t/gm);
    const outputs = [...rules].map((match) => match[1] ?? '').filter(isCode);
    const make = (...args: string[]): Promise<{ ok: boolean }> =>
      runProcess('make', ['--keep-going', ...args], {
        cwd: copy.build,
        env: { ...env, ...OFFLINE },
        timeoutMs: Math.max(1, deadline - Date.now()),
      });
    if (outputs.length === 0 || (await make('-f', makefile, ...outputs)).ok) continue;
    // The generator is a program of the project, which only the rule of the whole target builds first.
    await make('-f', 'CMakeFiles/Makefile2', `${dirname(makefile)}/all`);
  }
}

interface CMakeTarget {
  link?: { commandFragments?: { fragment: string; role: string }[] };
}

/** The linker's words in a reply of CMake's file API. */
function linkWordsIn(reply: string): string[] {
  const names = entriesOf(reply).map((entry) => entry.name);
  return names
    .filter((name) => name.startsWith('target-'))
    .sort()
    .flatMap((name) => (JSON.parse(readText(join(reply, name))) as CMakeTarget).link?.commandFragments ?? [])
    .flatMap(({ fragment }) => split(fragment));
}
