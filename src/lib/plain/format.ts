import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWithin } from '../project/paths.js';
import { findOnPath } from '../system/environment.js';
import { runProcess } from '../system/process.js';

const STYLE_FILES = ['.clang-format', '_clang-format'];

/**
 * The code as the project's `.clang-format` wants it at `path`, which is absolute. It is unchanged if the
 * project has no such file or clang-format is not installed, and comes with a `problem` if that fails.
 */
export async function formatted(
  code: string,
  path: string,
  root: string,
): Promise<{ code: string; problem?: string }> {
  if (!hasStyle(dirname(path), root) || !findOnPath('clang-format')) return { code };
  // The order of a fixture's includes matters.
  const args = [
    '--style=file',
    '--fallback-style=none',
    '--sort-includes=false',
    `--assume-filename=${path}`,
  ];
  const { ok, stdout, stderr } = await runProcess('clang-format', args, { input: code });
  // Newer releases print nothing for a file that `.clang-format-ignore` names.
  return ok ? { code: stdout || code } : { code, problem: stderr.trim().split('\n')[0] ?? '' };
}

function hasStyle(folder: string, root: string): boolean {
  if (STYLE_FILES.some((name) => existsSync(join(folder, name)))) return true;
  return folder !== root && isWithin(root, folder) && hasStyle(dirname(folder), root);
}
