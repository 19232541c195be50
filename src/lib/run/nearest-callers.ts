// Which of the callables that a change affects are compared. A new member of a common struct affects hundreds.
import { sortedBy } from '../model/lists.js';
import type { Plan } from '../model/operation.js';
import { isFileLocal, type Callable } from '../model/unit.js';

/** More may show an effect that the edited callable hides, and each makes both explorers slower to build. */
const MAX_CALLERS = 24;
/** Of those that call none of the target's edited callables, where it has any. */
const MAX_OTHERS = 6;

/** A difference in a set-up call hides those after it, so the usual ones are always compared. */
export function usualSetUpOf({ classes }: Plan): Callable[] {
  return [...classes.values()]
    .flatMap(({ producers, initializers, protocol }) => [
      producers[0],
      initializers[0],
      protocol?.formatter,
      ...(protocol?.openers ?? []),
    ])
    .flatMap((operation) => operation?.callable ?? []);
}

/** The callers of the `edited` callables come first, and among them the exported ones and then the nearest. */
export function nearestAffected(affected: Callable[], edited: Callable[]): Callable[] {
  if (affected.length <= MAX_CALLERS) return affected;
  const calls = (caller: Callable, callee: Callable): boolean =>
    caller !== callee && !!caller.definition?.facts.calls.includes(callee.id);
  const withCallers = (callables: Callable[]): Callable[] => {
    const found = new Set(callables);
    for (const callee of found) for (const caller of affected) if (calls(caller, callee)) found.add(caller);
    return sortedBy(found, (callable) => Number(isFileLocal(callable)));
  };
  const callers = withCallers(edited).filter((callable) => !edited.includes(callable));
  // These use an edited type or another file's function themselves.
  const direct = affected.filter((caller) => !affected.some((callee) => calls(caller, callee)));
  const others = withCallers(direct).filter((callable) => !callers.includes(callable));
  return [...callers, ...others.slice(0, edited.length > 0 ? MAX_OTHERS : MAX_CALLERS)].slice(0, MAX_CALLERS);
}
