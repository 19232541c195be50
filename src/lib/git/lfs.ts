// A commit holds a file of Git LFS as a few lines that point to its content.
import { createHash } from 'node:crypto';
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { abridged } from '../model/lists.js';
import type { Git } from './git.js';

const POINTER =
  /^version https:\/\/git-lfs\.\S+\r?\n(?:ext-.*\n)*oid sha256:([\da-f]{64})\r?\nsize (\d+)\s*$/;
const POINTER_BYTES = { least: 100, most: 1024 };

export interface Pointer {
  text: Buffer;
  digest: string;
  size: number;
}

export function readPointer(text: Buffer): Pointer | undefined {
  const [, digest, size] = (text.length <= POINTER_BYTES.most && POINTER.exec(text.toString('latin1'))) || [];
  return digest ? { text, digest, size: Number(size) } : undefined;
}

export function pointerAt(file: string): Pointer | undefined {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  const fits = stats?.isFile() && stats.size >= POINTER_BYTES.least && stats.size <= POINTER_BYTES.most;
  return fits ? readPointer(readFileSync(file)) : undefined;
}

export const pointsTo = ({ digest, size }: Pointer, content: Buffer): boolean =>
  content.length === size && createHash('sha256').update(content).digest('hex') === digest;

/** From the checkout if it has that version, else from git-lfs, which may download it. `path` is from the root. */
export async function contentOf(git: Git, path: string, pointer: Pointer): Promise<Buffer | undefined> {
  const file = join(git.root, path);
  const local =
    lstatSync(file, { throwIfNoEntry: false })?.size === pointer.size ? readFileSync(file) : undefined;
  if (local && pointsTo(pointer, local)) return local;
  const { stdout } = await git.attempt(['lfs', 'smudge', '--', path], {
    input: pointer.text,
    env: { GIT_LFS_SKIP_SMUDGE: '0' },
  });
  return pointsTo(pointer, stdout) ? stdout : undefined;
}

export function describePointers(paths: string[]): string {
  return (
    `Git LFS holds ${abridged(paths, 3)}, and only the pointer text is here. ` +
    'Install git-lfs and run "git lfs pull"; in a workflow, give actions/checkout `lfs: true`.'
  );
}
