import { join } from 'node:path';
import type { Focus } from '../explore/search/search.js';
import { memoised } from '../model/memo.js';
import type { Project } from '../model/project.js';
import type { SourceError } from '../model/report.js';
import type { Callable, Unit } from '../model/unit.js';
import { readTextOrNothing } from '../project/paths.js';
import type { RunContext, TargetJob } from './context.js';

/** The callables that a change affects but does not edit share the search budget of this many callables. */
export const SHARES_FOR_AFFECTED = 20;
/** The budget for each edited callable once its edited lines have run. The base gets less: most inputs to compare come from the head. */
const SHARES_ONCE_REACHED = { head: 4, base: 2 };

/** Of a callable: the text of each of its lines, by number. */
type Lines = Map<number, string>;

/** Where the search of one version of a changed target should go first, and how far. */
export function focusOf(
  { changes }: TargetJob,
  run: RunContext,
  version: 'head' | 'base',
): Focus | undefined {
  if (!changes || !run.base) return undefined;
  const edited = [...changes.changes].filter(([, change]) => change === 'new' || change === 'changed');
  const [atHead, atBase] = [new Listing(run.project, changes.unit), new Listing(run.base, changes.baseUnit)];
  const urgent = new Map<string, Set<number>>();
  for (const [id] of edited) {
    const [now, then] = [atHead.callable(id), atBase.callable(changes.counterparts.get(id) ?? id)];
    const [after, before] = [atHead.linesOf(now), atBase.linesOf(then)];
    const file = (version === 'head' ? now : then)?.definition?.file;
    const lines = version === 'head' ? editedLines(after, before) : editedLines(before, after);
    if (file !== undefined) for (const line of lines) memoised(urgent, file, () => new Set()).add(line);
  }
  // What changed in other files may be reached from this one.
  for (const [file, lines] of version === 'head' ? run.changedLines : [])
    urgent.set(file, new Set([...lines, ...(urgent.get(file) ?? [])]));
  return {
    urgent,
    maxShares: edited.length + SHARES_FOR_AFFECTED,
    sharesOnceReached: edited.length > 0 ? edited.length * SHARES_ONCE_REACHED[version] : Infinity,
  };
}

/** The first line, and those that the other version lacks. If both read the same, as when a macro was edited, every line. */
function editedLines(own: Lines, other: Lines): number[] {
  const lackedBy = (lines: Lines, of: Lines): number[] => {
    const texts = new Set(lines.values());
    return [...of].flatMap(([line, text]) => (texts.has(text) ? [] : line));
  };
  const differing = lackedBy(other, own);
  const readsAlike = differing.length + lackedBy(own, other).length === 0;
  return readsAlike ? [...own.keys()] : [...[...own.keys()].slice(0, 1), ...differing];
}

/** The source text of one version's callables. */
class Listing {
  private readonly byId: Map<string, Callable>;
  private readonly texts = new Map<string, string[]>();

  constructor(
    private readonly project: Project,
    unit: Unit | SourceError | undefined,
  ) {
    const callables = unit && 'callables' in unit ? unit.callables : [];
    this.byId = new Map(callables.map((callable) => [callable.id, callable]));
  }

  callable(id: string): Callable | undefined {
    return this.byId.get(id);
  }

  linesOf(callable: Callable | undefined): Lines {
    if (!callable?.definition) return new Map();
    const { file, line, endLine } = callable.definition;
    const all = memoised(this.texts, file, () =>
      readTextOrNothing(join(this.project.root, file)).split('\n'),
    );
    return new Map(
      all.slice(line - 1, endLine).map((text, index) => [line + index, text.replace(/\s/g, '')]),
    );
  }
}
