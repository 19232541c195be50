import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoised } from '../model/memo.js';
import type { Toolchain } from '../model/project.js';
import { scratchFolder } from '../system/scratch.js';
import { perRun } from '../system/run-state.js';
import { compileObject, type CompileResult } from './compiler.js';

const sources = perRun(() => new Map<string, string>());

/** Compiles C files of ours as one, which takes half as long as compiling each. */
export function compileTogether(
  toolchain: Toolchain,
  files: string[],
  flags: string[],
): Promise<CompileResult> {
  const text = files.map((file) => `#include "${file}"\n`).join('');
  const file = memoised(sources(), text, () => {
    const path = join(scratchFolder('together'), 'together.c');
    writeFileSync(path, text);
    return path;
  });
  // The first file's headers are every file's, so none can choose its own features.
  return compileObject(toolchain, { file, language: 'c', flags }, ['-std=gnu11', '-D_GNU_SOURCE', '-w']);
}
