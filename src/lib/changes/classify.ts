import { symbolOf } from '../analyze/symbols.js';
import type { Target } from '../model/project.js';
import type { Change, SourceError } from '../model/report.js';
import type { Callable, Unit } from '../model/unit.js';
import { hunksOf } from './diff.js';

export interface AtBase {
  baseTarget?: Target;
  baseUnit?: Unit;
  /** Why the source did not compile before the change. */
  baseError?: SourceError;
}

export interface Versions extends AtBase {
  target: Target;
  unit: Unit | SourceError;
}

interface Classified {
  changes: Map<string, Change>;
  counterparts: Map<string, string>;
  removed: Callable[];
  movedIn: string[];
}

function definedBy(target: Target | undefined, unit: Unit | SourceError | undefined): Callable[] {
  const callables = unit && 'callables' in unit ? unit.callables : [];
  return callables.filter(({ definition }) => definition && target?.owns.includes(definition.file));
}

/** By id and, since the instances of a template come and go with its uses, by symbol. */
function indexOf(callables: Callable[]): (wanted: Callable) => Callable | undefined {
  const byId = new Map(callables.map((callable) => [callable.id, callable]));
  const bySymbol = new Map(callables.map((callable) => [symbolOf(callable), callable]));
  return (wanted) => byId.get(wanted.id) ?? bySymbol.get(symbolOf(wanted));
}

/** What a target defined at base and does not define now. Nothing is known of one that does not compile. */
export function vanished({ target, unit, baseTarget, baseUnit }: AtBase & Partial<Versions>): Callable[] {
  if (unit && !('callables' in unit)) return [];
  const findNow = indexOf(definedBy(target, unit));
  return definedBy(baseTarget, baseUnit).filter((callable) => !findNow(callable));
}

/** `reaching` holds the symbols that reach a change, and `gone` what vanished from any target. */
export function classify(versions: Versions, reaching: Set<string>, gone: Callable[]): Classified {
  const result: Classified = {
    changes: new Map(),
    counterparts: new Map(),
    removed: vanished(versions),
    movedIn: [],
  };
  const findBefore = indexOf(definedBy(versions.baseTarget, versions.baseUnit));
  const findGone = indexOf(gone);
  for (const callable of definedBy(versions.target, versions.unit)) {
    const { id } = callable;
    const here = findBefore(callable) ?? takeNamesake(callable, result.removed);
    const before = here ?? findGone(callable);
    const isSame = before?.definition?.fingerprint === callable.definition?.fingerprint;
    const reach = reaching.has(symbolOf(callable)) ? 'affected' : 'unchanged';
    result.changes.set(id, !before ? 'new' : isSame ? reach : 'changed');
    const isOtherInstance = before?.template !== undefined && before.id !== id;
    if (here && !isOtherInstance) result.counterparts.set(id, here.id);
    if (before && !here) result.movedIn.push(id);
  }
  return result;
}

/** For a source that did not compile before: a callable has changed if a line of its text has. `textsOf` gives the base's and the head's. */
export function classifyByText({ target, unit }: Versions, textsOf: (file: string) => string[]): Classified {
  const hunks = new Map(
    target.owns.map((file) => {
      const [then = [], now = []] = textsOf(file).map((text) => text.split('\n'));
      return [file, hunksOf(then, now)];
    }),
  );
  const changes = definedBy(target, unit).map(({ id, definition }): [string, Change] => {
    const { file = '', line = 0, endLine = 0 } = definition ?? {};
    const isEdited = hunks.get(file)?.some(({ after }) => after.start < endLine && line <= after.end);
    return [id, isEdited ? 'changed' : 'unchanged'];
  });
  return { changes: new Map(changes), counterparts: new Map(), removed: [], movedIn: [] };
}

/** Takes out the overload that most likely became this callable when its signature changed. */
function takeNamesake(callable: Callable, removed: Callable[]): Callable | undefined {
  const likeness = (other: Callable): number =>
    other.parameters.filter(({ name }, at) => callable.parameters[at]?.name === name).length;
  const [best] = removed
    .filter(({ qualifiedName }) => qualifiedName === callable.qualifiedName)
    .sort((a, b) => likeness(b) - likeness(a));
  if (best) removed.splice(removed.indexOf(best), 1);
  return best;
}
