// Lets a build system configure a project whose cross-compiler is not installed. Nothing is built with these.
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { unique } from '../../model/lists.js';
import { findOnPath } from '../../system/environment.js';
import { scratchFolder } from '../../system/scratch.js';
import { readTextOrNothing } from '../paths.js';
import { isCrossCompiler } from '../toolchain.js';
import { ConfigureFailure, type Configure, type ConfigureRequest } from './configure.js';

const SCRIPTS = ['**/CMakeLists.txt', '**/*.{cmake,ini,cross}', '*.{txt,json}'];
const TRIPLE = /\b(?:avr(?=-)|\w+(?:-\w+)*?-(?:elf|eabi(?:hf)?|linux-(?:gnu|musl)\w*|w64-mingw32))\b/g;
const ABOUT_THE_COMPILER = /compiler|toolchain|gcc/i;
const BINARY_TOOLS = ['ar', 'as', 'ld', 'nm', 'objcopy', 'objdump', 'ranlib', 'readelf', 'size', 'strip'];
const DRIVERS = { gcc: 'cc', cc: 'cc', 'g++': 'c++', 'c++': 'c++' };

const driverScript = (host: string): string => `#!/bin/sh
# The host's compiler, without the arguments that only the target's knows.
for word; do
  shift
  if [ -n "$skip" ]; then skip=; continue; fi
  case $word in
    -T | -specs | --specs) skip=1 ;;
    -Wl,--version) set -- "$@" "$word" ;;
    -m* | -T* | -specs=* | --specs=* | --sysroot=* | -Wl,* | -nostartfiles | -nostdlib | -lnosys) ;;
    *) set -- "$@" "$word" ;;
  esac
done
exec ${host} "$@"
`;

/** Tries again with stand-ins where the lack of a cross-compiler may have caused a failure. */
export function orWithStandIns(configure: Configure): Configure {
  return (request) =>
    configure(request).catch((error: unknown) => {
      const second = error instanceof ConfigureFailure && withStandIns(request, error);
      if (!second) throw error;
      return configure(second);
    });
}

function withStandIns(request: ConfigureRequest, failure: ConfigureFailure): ConfigureRequest | undefined {
  if (!ABOUT_THE_COMPILER.test(failure.message)) return undefined;
  const scripts = globSync(SCRIPTS, { cwd: request.folder, absolute: true, followSymbolicLinks: false });
  const texts = [failure.message, ...request.args, request.env.CC ?? '', ...scripts.map(readTextOrNothing)];
  const triples = unique(texts.flatMap((text) => text.match(TRIPLE) ?? [])).filter(
    (triple) => isCrossCompiler([`${triple}-gcc`]) && !findOnPath(`${triple}-gcc`),
  );
  if (triples.length === 0) return undefined;

  const folder = scratchFolder('stand-ins');
  for (const triple of triples) {
    const write = (tool: string, text: string): void =>
      writeFileSync(join(folder, `${triple}-${tool}`), text, { mode: 0o755 });
    for (const [tool, host] of Object.entries(DRIVERS)) write(tool, driverScript(host));
    for (const tool of BINARY_TOOLS) write(tool, `#!/bin/sh\nexec ${tool} "$@"\n`);
  }
  return { ...request, env: { ...request.env, PATH: `${process.env.PATH}${delimiter}${folder}` } };
}
