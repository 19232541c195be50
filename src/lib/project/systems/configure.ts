import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { split } from 'shlex';
import { assetPath } from '../../system/assets.js';
import { findOnPath } from '../../system/environment.js';
import { asJob } from '../../system/jobs.js';
import { runProcess, type ProcessResult } from '../../system/process.js';
import { buildFrom, type Build } from '../build.js';
import { CMakeChecks } from './cmake-checks.js';
import { DATABASE_NAME, readDatabase } from '../database.js';
import { isCode, readText, readTextOrNothing } from '../paths.js';
import { entriesOf } from '../tree.js';
import type { WorkCopy } from '../work-copy.js';

/** A build system could not tell how the project is compiled. */
export class ConfigureFailure extends Error {}

/** Asks a build system about `folder`, which lies within the copy. */
export type Configure = (folder: string, copy: WorkCopy, env: Record<string, string>) => Promise<Build>;

const CONFIGURE_TIMEOUT_MS = 10 * 60_000;
const GENERATE_TIMEOUT_MS = 60_000;

export const configureCMake: Configure = async (folder, copy, env) => {
  const api = join(copy.build, '.cmake', 'api', 'v1');
  mkdirSync(join(api, 'query'), { recursive: true });
  writeFileSync(join(api, 'query', 'codemodel-v2'), '');
  const hasNinja = findOnPath('ninja') !== undefined;
  const settings = [
    'CMAKE_EXPORT_COMPILE_COMMANDS=ON',
    // With assertions on, a call that breaks a precondition shows itself.
    'CMAKE_BUILD_TYPE=Debug',
    'BUILD_TESTING=OFF',
    'CMAKE_UNITY_BUILD=OFF',
    'CMAKE_EXPORT_NO_PACKAGE_REGISTRY=ON',
    // CMake 4 otherwise refuses the many projects that ask for a version before 3.5.
    'CMAKE_POLICY_VERSION_MINIMUM=3.5',
  ];
  const args = ['-S', folder, '-B', copy.build, '-G', hasNinja ? 'Ninja' : 'Unix Makefiles'];
  const checks = await CMakeChecks.of(copy.source, folder, env);
  const known = await checks.recall(join(copy.build, 'known-checks.cmake'));
  const configure = (...more: string[]): Promise<void> =>
    runTool(
      'cmake',
      [...args, ...known, ...[...settings, ...more].map((setting) => `-D${setting}`)],
      folder,
      env,
    );
  await configure(`CMAKE_MODULE_PATH=${assetPath('templates', 'cmake')}`).catch(() => {
    // The project may insist on a warning flag, or bring modules of the same names.
    rmSync(join(copy.build, 'CMakeCache.txt'), { force: true });
    return configure();
  });
  if (known.length === 0) await checks.remember(copy.build);
  if (hasNinja) await generateCode(copy.build);
  return readConfigured('cmake', copy, cmakeLibraries(join(api, 'reply')));
};

export const configureMeson: Configure = async (folder, copy, env) => {
  await runTool('meson', ['setup', '--buildtype=debug', '--unity=off', copy.build, folder], folder, env);
  await generateCode(copy.build);
  const linkLines = readTextOrNothing(join(copy.build, 'build.ninja')).matchAll(/^ LINK_ARGS = (.*)$/gm);
  return readConfigured(
    'meson',
    copy,
    [...linkLines].flatMap((match) => (match[1] ?? '').split(' ')),
  );
};

async function runTool(
  tool: string,
  args: string[],
  cwd: string,
  env: Record<string, string>,
): Promise<void> {
  const result = await asJob(() => runProcess(tool, args, { cwd, env, timeoutMs: CONFIGURE_TIMEOUT_MS }));
  if (!result.ok) throw new ConfigureFailure(causeOfFailure(tool, result));
}

export function causeOfFailure(tool: string, { code, timedOut, stdout, stderr }: ProcessResult): string {
  if (code === 127) return `${tool} is not installed (sudo apt-get install ${tool})`;
  if (timedOut) return `${tool} took too long`;
  const lines = `${stderr}\n${stdout}`.split('\n').map((line) => line.trim());
  const first = lines.findIndex((line) => /error|\*\*\*/i.test(line));
  if (first < 0) return `${tool} names no source to compile`;
  return lines.slice(first, first + (lines[first]?.endsWith(':') ? 2 : 1)).join(' ');
}

function readConfigured(origin: 'cmake' | 'meson', copy: WorkCopy, linkWords: string[]): Build {
  const database = join(copy.build, DATABASE_NAME);
  // A library of headers alone compiles nothing.
  const build = buildFrom(origin, existsSync(database) ? readDatabase(database) : [], copy.source);
  return { ...build, libraries: [...new Set([...build.libraries, ...linkWords.flatMap(asLibrary)])] };
}

/** Builds the sources and headers that the build generates. What fails shows up later as a missing file. */
async function generateCode(buildFolder: string): Promise<void> {
  const { stdout } = await runProcess('ninja', ['-t', 'targets', 'all'], { cwd: buildFolder });
  const outputs = [...stdout.matchAll(/^(.+): CUSTOM_COMMAND\w*$/gm)]
    .map((match) => match[1] ?? '')
    .filter(isCode);
  if (outputs.length === 0) return;
  await runProcess('ninja', ['-k', '0', ...outputs], { cwd: buildFolder, timeoutMs: GENERATE_TIMEOUT_MS });
}

interface CMakeTarget {
  link?: { commandFragments?: { fragment: string; role: string }[] };
}

/** The linker's words in a reply of CMake's file API. */
function cmakeLibraries(reply: string): string[] {
  const names = entriesOf(reply).map((entry) => entry.name);
  return names
    .filter((name) => name.startsWith('target-'))
    .sort()
    .flatMap((name) => (JSON.parse(readText(join(reply, name))) as CMakeTarget).link?.commandFragments ?? [])
    .flatMap(({ fragment, role }) => (role === 'flags' ? [] : split(fragment)));
}

/** An installed library by a name that holds on other machines too. */
function asLibrary(word: string): string[] {
  if (/^(-l.|-L\/|-pthread$)/.test(word)) return [word];
  const name = /^lib(.+?)\.(so|a|dylib|tbd)$/.exec(basename(word))?.[1];
  if (!name || !word.startsWith('/')) return [];
  return /^(\/usr)?\/lib(64)?\/([^/]+-linux-[^/]+\/)?[^/]+$/.test(word) ? [`-l${name}`] : [word];
}
