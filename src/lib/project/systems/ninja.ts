// The build folder that CMake or Meson has set up.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../model/lists.js';
import { runProcess, type ProcessResult } from '../../system/process.js';
import { buildFrom, type Build } from '../build.js';
import { DATABASE_NAME, readDatabase } from '../database.js';
import { librariesAmong } from '../link-words.js';
import { isCode, readTextOrNothing } from '../paths.js';
import type { WorkCopy } from '../work-copy.js';
import { GENERATE_TIMEOUT_MS, OFFLINE, type ConfigureRequest } from './configure.js';

const ORDER_ONLY_INPUTS = /^(build .*: CUSTOM_COMMAND.*) \|\| .*$/gm;

export function readConfigured(origin: 'cmake' | 'meson', copy: WorkCopy, linkWords: string[]): Build {
  const database = join(copy.build, DATABASE_NAME);
  // A library of headers alone compiles nothing.
  const build = buildFrom(origin, existsSync(database) ? readDatabase(database) : [], copy.source);
  return { ...build, libraries: unique([...build.libraries, ...librariesAmong(linkWords, copy.build)]) };
}

/** Builds the sources and headers that the build generates. What fails shows up later as a missing file. */
export async function generateWithNinja({ copy, env }: ConfigureRequest): Promise<void> {
  const { stdout } = await runProcess('ninja', ['-t', 'targets', 'all'], { cwd: copy.build });
  const outputs = [...stdout.matchAll(/^(.+): CUSTOM_COMMAND\w*$/gm)]
    .map((match) => match[1] ?? '')
    .filter(isCode);
  if (outputs.length === 0) return;
  const options = { cwd: copy.build, env: { ...env, ...OFFLINE }, timeoutMs: GENERATE_TIMEOUT_MS };
  const generate = (manifest: string): Promise<ProcessResult> =>
    runProcess('ninja', ['-f', manifest, '-k', '0', ...outputs], options);
  // CMake orders a target's commands after all its libraries, which they seldom need and which take minutes to build.
  const manifest = readTextOrNothing(join(copy.build, 'build.ninja'));
  writeFileSync(join(copy.build, 'unordered.ninja'), manifest.replace(ORDER_ONLY_INPUTS, '$1'));
  const first = await generate('unordered.ninja');
  if (!first.ok && !first.timedOut) await generate('build.ninja');
}
