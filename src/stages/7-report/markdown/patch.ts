import { posix } from 'node:path';
import { groupedBy } from '../../../lib/model/lists.js';
import { counted } from '../phrases.js';
import { fenced, folded, paragraphs } from './text.js';
import type { PatchFile } from './view.js';

const HOW_TO = 'Copy it into `tests.patch` and run `git apply tests.patch` at the top of the repository.';

/** The whole patch in at most `room` characters, as readable as that allows. Nothing if no form fits. */
export function wholePatch(files: PatchFile[], room: number): string | undefined {
  const isData = ({ path }: PatchFile): boolean => path.endsWith('.cfg');
  const packings: ((file: PatchFile) => boolean)[] = [
    () => false,
    (file) => file.isRuntime,
    (file) => !isData(file),
    () => true,
  ];
  for (const packs of packings) {
    const parts = runtimeLast(files).map((file) => (packs(file) ? file.packed : asReadable(file)));
    const text = folded(`The patch, for ${counted(files.length, 'file')}`, paragraphs(HOW_TO, block(parts)));
    if (text.length <= room) return text;
  }
  return undefined;
}

/** As many whole targets as fit. What is there still applies. */
export function cutPatch(files: PatchFile[], room: number, whereItIs: string): string {
  const folders = groupedBy(runtimeLast(files), (file) => (file.isRuntime ? '' : posix.dirname(file.path)));
  const testFiles = files.filter(({ isRuntime }) => !isRuntime).length;
  const render = (parts: string[]): string =>
    paragraphs(
      parts.length === testFiles
        ? `**This patch has the tests, but not the runtime that they need,** which is too long to post. ${whereItIs}`
        : `**The patch is too long to post${parts.length > 0 ? ' in full' : ''}.** ${whereItIs}`,
      parts.length > 0 &&
        folded(
          `The patch, for ${parts.length} of ${counted(files.length, 'file')}`,
          paragraphs(HOW_TO, block(parts)),
        ),
    );
  let kept: string[] = [];
  for (const folder of folders.values()) {
    const more = [...kept, ...folder.map(asReadable)];
    if (render(more).length <= room) kept = more;
  }
  return render(kept);
}

const runtimeLast = (files: PatchFile[]): PatchFile[] =>
  files.toSorted((a, b) => Number(a.isRuntime) - Number(b.isRuntime));

const asReadable = (file: PatchFile): string => file.readable ?? file.packed;

/** Copying drops the last line end, and with it the empty line that must close a packed file. */
const block = (parts: string[]): string => fenced('diff', `${parts.join('')}-- \n`);
