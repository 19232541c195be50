// Which lines of which callables a change edited. Preprocessed tokens decide, so an edited macro counts where it is used.
import { symbolOf } from '../analyze/symbols.js';
import { sumOf, unique, uniqueBy } from '../model/lists.js';
import type { Target } from '../model/project.js';
import { spellResolved } from '../model/spelling.js';
import type { Callable, Unit } from '../model/unit.js';
import type { TargetChanges } from './compare.js';
import { tokenHunksOf, withMovesJoined, type Code, type Hunk, type Span } from './diff.js';

/** One version of an edited callable. */
export interface EditedCode {
  callable: Callable;
  file: string;
  /** The lines with tokens that the other version lacks, each with the line to report: its own at head, or where it stood. */
  lines: Map<number, number>;
  /** The lines that end a statement or hold a condition or call. It stands in where no compiler says which have code. */
  statements: Set<number>;
}

/** What a change did to one callable. The instances of a template are one. */
export interface Edit {
  target: Target;
  /** Absent for a new callable. */
  before?: EditedCode;
  /** Absent for a deleted one. */
  after?: EditedCode;
  /** False for new code that no callable of the base has come to use. The verdict is not about that. */
  concernsBase: boolean;
  /** Its parameters, result, defaults, `noexcept` or the initialisers of its class's members differ. */
  changesSignature: boolean;
  /** Code was both removed and added, and more of it in one place than a small mistake would change. */
  isRewrite: boolean;
  /** The lines at head on which only the words of an arithmetic type differ. */
  retyped: number[];
}

const NO_CODE: Code = { text: [], line: [] };
const REWRITTEN_TOKENS = { inOnePlace: 5, onEachSide: 4 };
const ARITHMETIC_TYPE = /^(char|short|int|long|signed|unsigned|float|double|bool|_Bool|s?size_t|u?int\w*_t)$/;

/** The version at head, or of a deleted callable that at base. */
export const editedCodeOf = ({ before, after }: Edit): EditedCode => (after ?? before) as EditedCode;

export function editsOf(all: TargetChanges[]): Edit[] {
  const moved = new Set(all.flatMap(({ movedIn }) => movedIn));
  return all.flatMap((changes) => editsOfTarget(changes, moved));
}

function editsOfTarget(
  { target, unit, baseUnit, changes, counterparts, removed }: TargetChanges,
  moved: Set<string>,
): Edit[] {
  if (!('callables' in unit)) return [];
  const having = (change: string): Callable[] =>
    uniqueBy(
      unit.callables.filter(
        ({ id, definition }) => changes.get(id) === change && target.owns.includes(definition?.file ?? ''),
      ),
      symbolOf,
    );
  const earlier = (callable: Callable): Callable | undefined =>
    baseUnit?.callables.find(({ id }) => id === counterparts.get(callable.id)) ??
    baseUnit?.callables.find((each) => each.definition && symbolOf(each) === symbolOf(callable));
  const used = usedBy([...having('changed'), ...having('affected')], unit);
  const edit = (before: Callable | undefined, after: Callable | undefined, concernsBase = true): Edit => ({
    target,
    ...differenceOf(codeOf(before, baseUnit), codeOf(after, unit), { before, after, file: target.file }),
    concernsBase,
    changesSignature: !!before && !!after && !haveOneSignature(before, baseUnit, after, unit),
  });
  return [
    ...having('changed').map((callable) => edit(earlier(callable), callable)),
    ...having('new').map((callable) =>
      edit(undefined, callable, used.has(symbolOf(callable)) || mayOverride(callable, baseUnit)),
    ),
    ...uniqueBy(removed, symbolOf)
      .filter(({ id }) => !moved.has(id))
      .map((callable) => edit(callable, undefined)),
  ];
}

/** What the tokens of two bodies show. `file` is for a callable that has no definition. */
function differenceOf(
  then: Code,
  now: Code,
  { before, after, file }: { before?: Callable; after?: Callable; file: string },
): Pick<Edit, 'before' | 'after' | 'isRewrite' | 'retyped'> {
  const separate = tokenHunksOf(then, now);
  const hunks = withMovesJoined(separate, then, now);
  const standsAt = ({ after: { start } }: Hunk): number | undefined => now.line[start] ?? now.line.at(-1);
  const version = (callable: Callable, { text, line }: Code, lines: [number, number][]): EditedCode => ({
    callable,
    file: callable.definition?.file ?? file,
    lines: new Map(lines),
    statements: new Set(line.filter((_, index) => text[index] === ';' || text[index] === '(')),
  });
  const removed = hunks.flatMap((hunk) =>
    linesIn(then, hunk.before).map((line): [number, number] => [line, standsAt(hunk) ?? line]),
  );
  const added = hunks.flatMap((hunk) =>
    linesIn(now, hunk.after).map((line): [number, number] => [line, line]),
  );
  // Within a rewrite such a hunk is chance: two declarations happen to be aligned.
  const isRetyping = hunks.every((hunk) => isType(then, hunk.before) && isType(now, hunk.after));
  return {
    before: before && version(before, then, removed),
    after: after && version(after, now, added),
    isRewrite: hunks.length === separate.length && isRewrite(hunks),
    retyped: isRetyping ? unique(hunks.flatMap((hunk) => standsAt(hunk) ?? [])) : [],
  };
}

const isRewrite = (hunks: Hunk[]): boolean =>
  hunks.some((hunk) => sizeOf(hunk.before) + sizeOf(hunk.after) >= REWRITTEN_TOKENS.inOnePlace) &&
  (['before', 'after'] as const).every(
    (side) => sumOf(hunks, (hunk) => sizeOf(hunk[side])) >= REWRITTEN_TOKENS.onEachSide,
  );

const isType = ({ text }: Code, { start, end }: Span): boolean =>
  text.slice(start, end).every((token) => ARITHMETIC_TYPE.test(token));

/** A new override changes what an old class does, though no old line is edited. */
const mayOverride = ({ virtual, owner = '' }: Callable, baseUnit: Unit | undefined): boolean =>
  Boolean(virtual && baseUnit?.records.get(owner)?.bases.length);

const codeOf = (callable: Callable | undefined, unit: Unit | undefined): Code =>
  (callable && unit?.symbols?.get(symbolOf(callable))?.body) ?? NO_CODE;

const sizeOf = ({ start, end }: Span): number => end - start;

const linesIn = ({ line }: Code, { start, end }: Span): number[] => unique(line.slice(start, end));

/** The keys of all symbols that these callables use, by any route. */
function usedBy(callables: Callable[], { symbols }: Unit): Set<string> {
  const found = new Set(callables.map(symbolOf));
  for (const key of found) for (const used of symbols?.get(key)?.uses ?? []) found.add(used);
  return found;
}

function haveOneSignature(
  before: Callable,
  baseUnit: Unit | undefined,
  after: Callable,
  unit: Unit,
): boolean {
  const signatureOf = (callable: Callable, within: Unit | undefined): string =>
    [
      ...(callable.template ? [] : [callable.returns, ...callable.parameters.map(({ type }) => type)]).map(
        (type) => spellResolved(type),
      ),
      within?.symbols?.get(symbolOf(callable))?.besidesBody,
    ].join();
  // A renamed parameter is the same parameter, but one that changed places is not.
  const hasMoved = before.parameters.some(
    ({ name }, index) => ![-1, index].includes(after.parameters.findIndex((each) => each.name === name)),
  );
  return !hasMoved && signatureOf(before, baseUnit) === signatureOf(after, unit);
}
