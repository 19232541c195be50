// The build folder that CMake or Meson has set up.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../model/lists.js';
import { runProcess } from '../../system/process.js';
import { buildFrom, type Build } from '../build.js';
import { DATABASE_NAME, readDatabase } from '../database.js';
import { librariesAmong } from '../link-words.js';
import { isCode } from '../paths.js';
import type { WorkCopy } from '../work-copy.js';
import { GENERATE_TIMEOUT_MS, OFFLINE, type ConfigureRequest } from './configure.js';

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
  await runProcess('ninja', ['-k', '0', ...outputs], {
    cwd: copy.build,
    env: { ...env, ...OFFLINE },
    timeoutMs: GENERATE_TIMEOUT_MS,
  });
}
