// Bounds how many files are analysed that a change reaches and does not edit. An edit to a header may reach them all.
import type { Unverified } from '../model/report.js';
import { includesIn } from '../project/includes.js';
import { abridged } from '../model/lists.js';
import type { Project, Target } from '../model/project.js';
import { isSource } from '../project/paths.js';
import { piecesOf } from './pieces.js';
import { isEditedItself, type ChangedFile } from './revisions.js';
import { readCode, type TextIndex } from './text-index.js';

/** Each costs two analyses and two explorers, and more of them mostly show the same change again. */
const MAX_FILES = 8;
const MAX_NAMED = 5;

export class FileLimit {
  private readonly admitted = new Set<string>();
  private readonly left = new Set<string>();
  private readonly needed: Set<string>;
  private readonly isLifted: boolean;
  private readonly withOtherIncludes?: string;

  /** `files` are the edited ones. */
  constructor(head: Project, base: Project, files: ChangedFile[], index: TextIndex) {
    const headers = files.filter(({ path }) => !isSource(path));
    const differing = (
      { path, oldPath = path }: ChangedFile,
      partsOf: (text: string) => string[],
    ): string[] => {
      const then = partsOf(readCode(base.root, oldPath) ?? '');
      const now = partsOf(readCode(head.root, path) ?? '');
      return [...then, ...now].filter((part) => !then.includes(part) || !now.includes(part));
    };
    // A macro edits the callables that use it, wherever they are.
    const macros = headers.flatMap((header) => differing(header, macrosIn));
    this.needed = index.mentioning(macros.map((macro) => /^\w*/.exec(macro)?.[0] ?? ''));
    this.withOtherIncludes = headers.find(
      (header) => differing(header, (text) => includesIn(text).map(({ name }) => name)).length > 0,
    )?.path;
    // Stored cases must be brought up to date wherever the change leads.
    this.isLifted = (head.tested ?? []).some((target) => !isEditedItself(target, files));
  }

  /** Has the target analysed however many others are. */
  insistOn({ file }: Target): void {
    this.needed.add(file);
  }

  /** If not, it is noted as left. */
  admits({ file, owns }: Target): boolean {
    if (this.isLifted || this.admitted.has(file) || owns.some((each) => this.needed.has(each))) return true;
    const hasRoom = this.admitted.size < MAX_FILES;
    (hasRoom ? this.admitted : this.left).add(file);
    return hasRoom;
  }

  /** Another `#include` may bring any macro into the files that were left. */
  unverified(): Unverified[] {
    const file = this.withOtherIncludes;
    const why = 'Its `#include` lines changed, and not every file that includes it was compared.';
    return file && this.left.size > 0
      ? [
          {
            file,
            line: 1,
            end_line: 1,
            reason: 'not_compared',
            why,
            fix: 'Name those files among the paths.',
          },
        ]
      : [];
  }

  warnings(): string[] {
    const named = abridged([...this.left], MAX_NAMED);
    return this.left.size > 0
      ? [`The change may affect callers in many files. Not compared: ${named}. To compare some, name them.`]
      : [];
  }
}

/** Each begins with the macro's name, and holds its text and the conditions around it. */
function macrosIn(text: string): string[] {
  return piecesOf(text)
    .filter(({ kind }) => kind === 'macro')
    .map(({ tokens, context }) => [...tokens.slice(2).map((token) => token.text), context].join(' '));
}
