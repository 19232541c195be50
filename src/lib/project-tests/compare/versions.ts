// The two versions of a change, as the project's tests see them: which files differ, and what to watch in each.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TargetChanges } from '../../changes/compare.js';
import type { Edit, EditedCode } from '../../changes/edits.js';
import type { Place } from '../../explore/explorer/sites.js';
import { unique } from '../../model/lists.js';
import type { Project } from '../../model/project.js';
import type { Callable } from '../../model/unit.js';
import { isCode, isWithin, readTextOrNothing } from '../../project/paths.js';
import { isAuxiliary } from '../../project/selection.js';
import { ancestry, listTree } from '../../project/tree.js';
import type { Watch, Watched } from '../trace/probes.js';
import type { Overlay } from '../workspace.js';
import type { Sides } from './differences.js';

export type Side = 'before' | 'after';

export interface Change {
  head: Project;
  base: Project;
  targets: TargetChanges[];
  edits: Edit[];
}

export interface Versions extends Sides {
  /** What turns the head's code into the base's, and the head's tests into the base's. */
  baseCode: Overlay;
  baseTests: Overlay;
  watch: Record<Side, Watch>;
}

const NAMES_ITS_LINE = /__LINE__|__builtin_LINE|source_location/;

export const holds = ({ definition }: Callable, { file, line }: Place): boolean =>
  definition?.file === file && definition.line <= line && line <= definition.endLine;

export const runsEditedLine = (code: EditedCode | undefined, lines: Place[]): boolean =>
  lines.some(({ file, line }) => file === code?.file && code.lines.has(line));

export async function versionsOf(change: Change): Promise<Versions> {
  const { head, base, targets, edits } = change;
  const product = new Set([head, base].flatMap(({ sources, headers }) => [...sources, ...headers]));
  const isTest = (file: string): boolean => !product.has(file) && isAuxiliary(file);
  const differing = [...(await overlayBetween(head, base))];
  const baseCode = new Map(differing.filter(([file]) => !isTest(file)));
  const pairs = targets.flatMap(pairsOf);
  const touched = pairs.filter(({ isTouched }) => isTouched);
  const watchOf = (side: Side): Watch => ({
    callables: pairs.map((pair) => pair[side]),
    files: new Set([
      ...baseCode.keys(),
      ...touched.flatMap((pair) => pair[side].callable.definition?.file ?? []),
    ]),
  });
  const read = unique(touched.flatMap(({ after }) => after.unit.files));
  const namesLines = read.some((file) => NAMES_ITS_LINE.test(readTextOrNothing(join(head.root, file))));
  const holdsLine = ({ callable }: Watched, line: number): boolean =>
    holds(callable, { file: callable.definition?.file ?? '', line });
  return {
    baseCode,
    baseTests: new Map(differing.filter(([file]) => isTest(file))),
    watch: { before: watchOf('before'), after: watchOf('after') },
    isTestCode: ({ file }) => !baseCode.has(file) && !product.has(file),
    isInEditedCode: (site, side) => edits.some(({ [side]: code }) => code && holds(code.callable, site)),
    mayBeSameLine: (then, now) =>
      namesLines && pairs.some(({ before, after }) => holdsLine(before, then) && holdsLine(after, now)),
  };
}

/** The callables that a target has in both versions. */
function pairsOf(changes: TargetChanges): { before: Watched; after: Watched; isTouched: boolean }[] {
  const { target, unit, baseUnit, counterparts } = changes;
  if (!('callables' in unit) || !baseUnit) return [];
  const earlier = new Map(baseUnit.callables.map((callable) => [callable.id, callable]));
  return unit.callables.flatMap((callable) => {
    const twin = earlier.get(counterparts.get(callable.id) ?? '');
    const change = changes.changes.get(callable.id);
    const common = { key: `${target.file} ${callable.id}`, isEdited: change === 'changed' };
    if (!twin?.definition || !callable.definition) return [];
    return {
      before: { ...common, callable: twin, unit: baseUnit },
      after: { ...common, callable, unit },
      isTouched: change !== 'unchanged',
    };
  });
}

/** The code files in which two trees differ, as the second has them. Submodules and generated files are the first's. */
async function overlayBetween(from: Project, to: Project): Promise<Overlay> {
  const { paths = [], outDir = 'tests/generated' } = from.selection ?? {};
  const trees = await Promise.all([from, to].map(({ root }) => listTree(root, paths, outDir)));
  const isBorrowed = (part: string): boolean =>
    trees.some(({ foreign, generated }) => foreign.has(part) || generated.has(part));
  const files = unique(trees.flatMap((tree) => tree.files)).filter(
    (file) => isCode(file) && !isWithin(outDir, file) && !ancestry(file).some(isBorrowed),
  );
  const read = (root: string, file: string): Buffer | undefined =>
    existsSync(join(root, file)) ? readFileSync(join(root, file)) : undefined;
  return new Map(
    files.sort().flatMap((file): [string, Buffer | undefined][] => {
      const [now, then] = [read(from.root, file), read(to.root, file)];
      return now && then?.equals(now) ? [] : [[file, then]];
    }),
  );
}
