import { isUtf8 } from 'node:buffer';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PatchFile } from '../7-report/index.js';
import { scratchFolder } from '../../lib/system/scratch.js';
import { isInRuntime } from './paths.js';
import type { Git, GitOptions } from '../../lib/git/git.js';
import { diffTrees, inWorkTree } from '../../lib/git/trees.js';

const DIFF = ['diff-tree', '-r', '--patch', '--binary'];

/** The patch between two trees, for `git apply`. */
export function wholePatch(git: Git, from: string, to: string, folder: string): Promise<Buffer> {
  return git.bytes([...DIFF, from, to, '--', folder]);
}

/** The same patch file by file, in the forms that survive being posted as text. */
export async function patchFiles(git: Git, from: string, to: string, folder: string): Promise<PatchFile[]> {
  const split = (patch: string): string[] => patch.split(/^(?<!\r)(?=diff --git )/m);
  const changes = await diffTrees(git, from, to, folder);
  const plain = split((await wholePatch(git, from, to, folder)).toString('latin1'));
  const packed = split(await git.output([...DIFF, from, to, '--', folder], await asBinary(git)));
  return changes.map(({ path }, index) => {
    const bytes = Buffer.from(plain[index] ?? '', 'latin1');
    const survives = isUtf8(bytes) && !bytes.includes('\r');
    const readable = survives ? bytes.toString() : undefined;
    return { path, isRuntime: isInRuntime(path, folder), readable, packed: packed[index] ?? '' };
  });
}

/** A work tree whose only attributes make git compress every file in a patch. */
function asBinary(git: Git): Promise<GitOptions> {
  const folder = scratchFolder('attributes');
  writeFileSync(join(folder, '.gitattributes'), '* -diff\n');
  return inWorkTree(git, folder);
}
