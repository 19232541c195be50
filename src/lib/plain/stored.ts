// What a suite's plain test file holds before a run.
import type { BuildContext } from '../build/context.js';
import type { SuiteFiles } from '../model/build.js';
import type { Target } from '../model/project.js';
import type { SuiteStore } from '../suite/store.js';
import { toUtf8 } from '../values/text.js';
import { fixtureFileOf, headOf, testFileOf } from './files.js';
import { holdsEdits, merged, piecesOf, textOf, type Piece } from './test-file.js';

type Context = BuildContext & { store: SuiteStore };

export const testPathOf = (target: Target, { framework }: BuildContext): string =>
  `${target.folder}/${testFileOf(target, framework)}`;

export const bytesOf = (pieces: Piece[]): Buffer => Buffer.from(textOf(pieces), 'latin1');

/** `storedAs` is the target's old name if its source was just renamed. Undefined if it has no test file. */
export function storedTests(target: Target, storedAs: Target, context: Context): Piece[] | undefined {
  const text = context.store.read(testPathOf(storedAs, context))?.toString('latin1');
  const mentions = (of: Target): string[] =>
    [`"${fixtureFileOf(of, context.framework)}"`, `Tests of ${of.file}.`].map(toUtf8);
  const now = mentions(target);
  const renamed = mentions(storedAs).reduce(
    (so, old, index) => so?.replace(old, () => now[index] ?? old),
    text,
  );
  return renamed === undefined ? undefined : piecesOf(renamed);
}

const isEdited = (file: Piece[], target: Target, context: BuildContext): boolean =>
  holdsEdits(file, toUtf8(headOf(target, context)));

/** For a target that loses its tests: what a person wrote in its test file, which is then no longer built. */
export function editsLeftBy(target: Target, context: Context): SuiteFiles {
  const file = storedTests(target, target, context);
  if (!file || !isEdited(file, target, context)) return new Map();
  return new Map([[testPathOf(target, context), bytesOf(merged(file, []))]]);
}
