// Which configuration of a CMake project to read: a preset, that of an existing build, or the defaults.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../model/errors.js';
import { runProcess } from '../../system/process.js';
import { buildFoldersOf } from '../database.js';
import { canonical, readTextOrNothing, rebase, relativeTo } from '../paths.js';
import type { ConfigureRequest } from './configure.js';

export interface Settings {
  args: string[];
  /** Completes "CMake, …". */
  name: string;
}

const PRESET_FILES = ['CMakePresets.json', 'CMakeUserPresets.json'];
const DEBUG_PRESET = /^((linux|unix|gcc|ninja|x64|host|native)[-_])*debug$/i;
const CACHE_ENTRY = /^([\w.+-]+):(BOOL|STRING|PATH|FILEPATH|UNINITIALIZED)=(.*)$/gm;
const CMAKE_CHOICE = /^CMAKE_((C|CXX)_(FLAGS|STANDARD)|TOOLCHAIN_FILE|PREFIX_PATH)$/;

/** The configurations to try, best first. */
export async function settingsToTry(request: ConfigureRequest): Promise<Settings[]> {
  const presets = await usablePresets(request);
  const withPreset = (name: string): Settings => ({ args: ['--preset', name], name: `preset ${name}` });
  if (request.preset !== undefined) {
    if (presets.includes(request.preset)) return [withPreset(request.preset)];
    throw new UserError(
      `CMake has no configure preset "${request.preset}" for this machine.`,
      presets.length > 0 ? `Choose one of: ${presets.join(', ')}.` : 'Leave out --preset.',
    );
  }
  const unused = presets.length > 0 ? `no preset (--preset takes ${presets.join(', ')})` : '';
  const plain = { args: [], name: unused };
  const usual =
    presets.find((name) => name.toLowerCase() === 'default') ??
    (presets.length === 1 ? presets[0] : presets.find((name) => DEBUG_PRESET.test(name)));
  const inOrder =
    usual === undefined ? [plain, ...presets.slice(0, 1).map(withPreset)] : [withPreset(usual), plain];
  return [...existingSettings(request), ...inOrder];
}

/** CMake leaves out those that are hidden or meant for another system. */
async function usablePresets({ folder, env }: ConfigureRequest): Promise<string[]> {
  if (!PRESET_FILES.some((name) => existsSync(join(folder, name)))) return [];
  const { stdout } = await runProcess('cmake', ['--list-presets'], { cwd: folder, env });
  return [...stdout.matchAll(/^ +"([^"]+)"/gm)].map((match) => match[1] ?? '');
}

/** What was chosen in a build folder of the checkout. What CMake found there, it finds again. */
function existingSettings({ folder, copy }: ConfigureRequest): Settings[] {
  const original = rebase(folder, copy.source, copy.root);
  for (const path of buildFoldersOf(original).map((build) => join(build, 'CMakeCache.txt'))) {
    const text = readTextOrNothing(path);
    const home = /^CMAKE_HOME_DIRECTORY:INTERNAL=(.*)$/m.exec(text)?.[1];
    if (home === undefined || canonical(copy.root, home) !== original) continue;
    const args = [...text.matchAll(CACHE_ENTRY)].flatMap(([, name = '', type = '', value = '']) => {
      const isChoice = name.startsWith('CMAKE_') ? CMAKE_CHOICE.test(name) : !type.endsWith('PATH');
      return isChoice && value !== '' ? [`-D${name}=${value}`] : [];
    });
    return [{ args, name: `the settings of ${relativeTo(copy.root, path)}` }];
  }
  return [];
}
