import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { readCache, writeCache } from '../../system/cache.js';
import { hashOf } from '../../system/hash.js';
import { readTextOrNothing } from '../paths.js';
import { describeCompiler } from '../toolchain.js';

const CHECK_RESULT =
  /^\/\/(?:Test|Have (?:include|includes|function|symbol|library)) .*\n(?:\/\/.*\n)*(\w+):INTERNAL=(1?)$/gm;
// With these a check may read the project's own files, which the key does not cover.
const READS_PROJECT = /CMAKE_REQUIRED_INCLUDES|CMAKE_REQUIRED_\w+[^)]*(-I|_DIR)|try_(compile|run)/i;
const SYSTEM_STATE = [
  '/var/lib/dpkg/status',
  '/usr/include',
  '/usr/local/include',
  '/usr/lib',
  '/usr/local/lib',
  '/etc/ld.so.cache',
];
const BUILD_VARIABLE = /^(PATH|CC|CXX|\w*FLAGS|C\w*PATH|LIBRARY_PATH|CMAKE_\w+)$/;

/**
 * The results of CMake's checks of the compiler and the system, which take most of a configure.
 * They are reused only while the scripts, the compilers and the installed packages stay the same.
 */
export class CMakeChecks {
  private constructor(private readonly key: string | undefined) {}

  static async of(source: string, folder: string, env: Record<string, string>): Promise<CMakeChecks> {
    const names = globSync(['**/CMakeLists.txt', '**/*.cmake', '**/cmake/**'], {
      cwd: source,
      followSymbolicLinks: false,
    }).sort();
    const scripts = names.map((name) => readTextOrNothing(join(source, name)));
    if (scripts.some((script) => READS_PROJECT.test(script))) return new CMakeChecks(undefined);

    const compilers = [env.CC ?? 'cc', env.CXX ?? 'c++'].map((command) => command.split(' ')[0] ?? '');
    const versions = await Promise.all(compilers.map(describeCompiler));
    const stamps = SYSTEM_STATE.map((path) => (existsSync(path) ? statSync(path).mtimeMs : 0));
    const variables = Object.entries({ ...process.env, ...env }).filter(([name]) =>
      BUILD_VARIABLE.test(name),
    );
    const setting = JSON.stringify([folder.slice(source.length), names, versions, stamps, variables.sort()]);
    return new CMakeChecks(hashOf('cmake checks', setting, ...scripts));
  }

  /** Arguments that hand CMake the known results, through a script written at `path`. */
  async recall(path: string): Promise<string[]> {
    const script = this.key && (await readCache(this.key));
    if (!script) return [];
    writeFileSync(path, script);
    return ['-C', path];
  }

  async remember(buildFolder: string): Promise<void> {
    const results = [...readTextOrNothing(join(buildFolder, 'CMakeCache.txt')).matchAll(CHECK_RESULT)];
    const lines = results.map(([, name, value]) => `set(${name} "${value}" CACHE INTERNAL "Test ${name}")\n`);
    if (this.key && lines.length > 0) await writeCache(this.key, lines.join(''));
  }
}
