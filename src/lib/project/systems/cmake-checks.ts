import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { readCache, writeCache } from '../../system/cache.js';
import { hashOf } from '../../system/hash.js';
import { perRun } from '../../system/run-state.js';
import { readTextOrNothing } from '../paths.js';
import type { ConfigureRequest } from './configure.js';
import { stateOfMachine } from './machine.js';

const CHECK_RESULT =
  /^\/\/(?:Test|Have (?:include|includes|function|symbol|library)) .*\n(?:\/\/.*\n)*(\w+):INTERNAL=(1?)$/gm;
// With these a check may read the project's own files, which the key does not cover.
const READS_PROJECT = /CMAKE_REQUIRED_INCLUDES|CMAKE_REQUIRED_\w+[^)]*(-I|_DIR)|try_(compile|run)/i;

const inThisRun = perRun(() => new Map<string, Buffer | string>());

/**
 * The results of CMake's checks of the compiler and the system, which take most of a configure.
 * They are reused only while the scripts, the compilers and the installed packages stay the same.
 */
export class CMakeChecks {
  private constructor(
    private readonly key: string | undefined,
    /** The same for each configure of one folder in this run, such as a second that has the tests on. */
    private readonly keyInRun: string,
  ) {}

  static async of(
    { copy: { root, source }, folder, env, args }: ConfigureRequest,
    settings: string[],
  ): Promise<CMakeChecks> {
    const names = globSync(['**/CMakeLists.txt', '**/*.cmake', '**/cmake/**', '**/CMake*Presets.json'], {
      cwd: source,
      followSymbolicLinks: false,
    }).sort();
    const scripts = names.map((name) => readTextOrNothing(join(source, name)));
    const keyInRun = hashOf(JSON.stringify([root, folder.slice(source.length), settings]), ...scripts);
    if (scripts.some((script) => READS_PROJECT.test(script))) return new CMakeChecks(undefined, keyInRun);

    const setting = JSON.stringify([folder.slice(source.length), names, settings, args]);
    return new CMakeChecks(hashOf('cmake checks', setting, await stateOfMachine(env), ...scripts), keyInRun);
  }

  /** Arguments that hand CMake the known results, through a script written at `path`. */
  async recall(path: string): Promise<string[]> {
    const script = (this.key && (await readCache(this.key))) || inThisRun().get(this.keyInRun);
    if (!script) return [];
    inThisRun().set(this.keyInRun, script);
    writeFileSync(path, script);
    return ['-C', path];
  }

  async remember(buildFolder: string): Promise<void> {
    const results = [...readTextOrNothing(join(buildFolder, 'CMakeCache.txt')).matchAll(CHECK_RESULT)];
    const lines = results.map(([, name, value]) => `set(${name} "${value}" CACHE INTERNAL "Test ${name}")\n`);
    inThisRun().set(this.keyInRun, lines.join(''));
    if (this.key && lines.length > 0) await writeCache(this.key, lines.join(''));
  }
}
