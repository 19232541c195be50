import { join } from 'node:path';
import { readTextOrNothing } from '../paths.js';
import { configureAutotools } from './autotools.js';
import { configureCMake } from './cmake.js';
import type { Configure } from './configure.js';
import { configureMake } from './make.js';
import { configureMeson } from './meson.js';
import { orWithStandIns } from './stand-ins.js';

interface BuildSystem {
  name: string;
  scripts: string[];
  /** What tells a project's top script from that of a subdirectory. */
  top: RegExp;
  /** Whether a folder with such a script is a whole project, whatever lies above it. */
  standsAlone: boolean;
  /** The look of its first `--configure-arg`. */
  argument: RegExp;
  takesPreset?: boolean;
  configure: Configure;
}

const PROJECT_CALL = /^\s*project\s*\(/im;

/** In the order in which they are tried. */
const BUILD_SYSTEMS: BuildSystem[] = [
  {
    name: 'CMake',
    scripts: ['CMakeLists.txt'],
    top: PROJECT_CALL,
    standsAlone: true,
    argument: /^(-[A-Z]|--(toolchain|install-prefix|log-level|no-warn|preset))/,
    takesPreset: true,
    configure: configureCMake,
  },
  {
    name: 'Meson',
    scripts: ['meson.build'],
    top: PROJECT_CALL,
    standsAlone: true,
    argument: /^(-D|--(?!enable|disable|with|host))/,
    configure: orWithStandIns(configureMeson),
  },
  {
    name: 'configure',
    scripts: ['configure.ac', 'configure.in', 'configure'],
    top: /\bAC_INIT\b|^#!/,
    standsAlone: true,
    argument: /^(--|\w+=)/,
    configure: configureAutotools,
  },
  {
    name: 'Make',
    scripts: ['GNUmakefile', 'makefile', 'Makefile'],
    top: /\S/,
    standsAlone: false,
    argument: /^\w/,
    configure: configureMake,
  },
];

export function systemsIn(folder: string): BuildSystem[] {
  return BUILD_SYSTEMS.filter(({ scripts, top }) =>
    scripts.some((script) => top.test(readTextOrNothing(join(folder, script)))),
  );
}
