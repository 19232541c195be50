import { at, groupedBy, unique } from '../../lib/model/lists.js';
import { simpleName } from '../../lib/model/names.js';
import type { Item } from '../../lib/model/report.js';
import { isSkip, type Skip } from '../../lib/model/skip.js';
import { isFileLocal, type Callable } from '../../lib/model/unit.js';
import type { PlannedTarget } from '../../lib/run/target.js';
import type { DraftCase } from '../../lib/suite/draft.js';

const MAX_NAMED_CALLERS = 5;

interface Evidence {
  /** The names of the cases that passed. Without it, every case that is switched on counts. */
  passed?: Set<string>;
  inputsCompared?: Map<string, number>;
  /** Why the whole target has no tests. */
  failure?: Skip;
}

/** An item for each callable, with the instances of a template as one. */
export function itemsOf(planned: PlannedTarget, { passed, inputsCompared, failure }: Evidence): Item[] {
  const { job, draft, callables } = planned;
  const counts = ({ cfg }: DraftCase): boolean => passed?.has(cfg.name) ?? cfg.enabled;
  const cases = groupedBy(failure ? [] : draft.cases().filter(counts), ({ callable }) => callable.id);
  const casesOf = (instances: Callable[]): DraftCase[] => instances.flatMap(({ id }) => cases.get(id) ?? []);

  return [...groupedBy(callables.listed, ({ id, template }) => template?.pattern ?? id).values()].map(
    (instances) => {
      const callable = instances.find(({ id }) => cases.has(id)) ?? at(instances, 0);
      const own = casesOf(instances);
      const item = {
        ...itemFor(callable, job.target.stem),
        change: callables.changeOf(callable),
        inputs_compared: inputsCompared?.get(callable.id),
      };
      if (own.length > 0) {
        const smoke = own.filter(({ cfg }) => cfg.entries.some(({ key }) => key === 'case.smoke'));
        const added = own.filter(({ cfg }) => draft.added.has(cfg.name));
        const holds = added.flatMap(({ cfg: { name } }) => {
          const faults = draft.notices.get(name) ?? [];
          return faults.length > 0 ? { case: name, fault: at(faults, 0), faults: faults.length } : [];
        });
        return {
          ...item,
          status: 'generated',
          test_cases: own.length,
          added_cases: added.length,
          smoke_cases: smoke.length,
          ...(holds.length > 0 && { holds }),
        };
      }
      const callers = unique(
        callables
          .callersOf(callable, (caller) => isFileLocal(caller) && !cases.has(caller.id))
          .filter(({ id }) => cases.has(id))
          .map(({ qualifiedName }) => qualifiedName),
      );
      const reached = callers.length > 0 ? { reached_through: callers.slice(0, MAX_NAMED_CALLERS) } : {};
      return { ...item, status: 'skipped', ...skipOf(planned, callable, failure), ...reached };
    },
  );
}

function itemFor(callable: Callable, stem: string): Omit<Item, 'status' | 'change'> {
  const { kind, name, qualifiedName, definition, owner, signature } = callable;
  return {
    id: callable.id,
    kind,
    name,
    qualified_name: qualifiedName,
    file: definition?.file ?? '',
    line: definition?.line ?? 0,
    end_line: definition?.endLine ?? 0,
    column: definition?.column ?? 0,
    target: owner ? simpleName(owner) : stem,
    is_class: owner !== undefined,
    signature,
    exported: callable.access === 'public' && !isFileLocal(callable),
  };
}

function skipOf(
  { callables, plan, draft }: PlannedTarget,
  callable: Callable,
  failure: Skip | undefined,
): Skip {
  const planned = plan.byCallable.get(callable.id);
  const known = callables.leftOut(callable) ?? (planned && isSkip(planned) ? planned : undefined);
  if (!callables.wanted.has(callable)) {
    const consequence = known ? `and it was not compared: ${known.detail}` : 'so it was only compared.';
    return { reason: 'not_changed', detail: `Its own code did not change, ${consequence}` };
  }
  if (known) return known;
  const pinned = draft.cases().filter((each) => each.callable.id === callable.id);
  if (!failure && pinned.length > 0)
    return {
      reason: 'failed_verification',
      detail: 'Its cases are pinned, and each fails or is switched off.',
    };
  return (
    failure ??
    draft.skips.get(callable.id) ?? {
      reason: 'no_valid_case',
      detail: 'No call of it could be put together.',
    }
  );
}
