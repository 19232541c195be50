import { at, groupedBy, unique } from '../../lib/model/lists.js';
import { simpleName } from '../../lib/model/names.js';
import type { Item } from '../../lib/model/report.js';
import { isSkip, type Skip } from '../../lib/model/skip.js';
import { isFileLocal, type Callable } from '../../lib/model/unit.js';
import type { Work } from '../../lib/run/target.js';
import type { DraftCase } from '../../lib/suite/draft.js';

const MAX_NAMED_CALLERS = 5;

/** An item for each callable, with the instances of a template as one. `counts` tells the cases that stand. */
export function itemsOf(work: Work, counts: (each: DraftCase) => boolean, failure?: Skip): Item[] {
  const { draft, subjects } = work;
  const cases = groupedBy(failure ? [] : draft.cases().filter(counts), ({ callable }) => callable.id);
  const casesOf = (callables: Callable[]): DraftCase[] => callables.flatMap(({ id }) => cases.get(id) ?? []);

  return [...groupedBy(subjects.listed, ({ id, template }) => template?.pattern ?? id).values()].map(
    (instances) => {
      const callable = instances.find(({ id }) => cases.has(id)) ?? at(instances, 0);
      const own = casesOf(instances);
      const item = {
        ...itemFor(callable, work.job.target.stem),
        change: subjects.changeOf(callable),
        inputs_compared: work.inputsCompared.get(callable.id),
      };
      if (own.length > 0) {
        const smoke = own.filter(({ cfg }) => cfg.entries.some(({ key }) => key === 'case.smoke'));
        const added = own.filter(({ cfg }) => draft.added.has(cfg.name));
        return {
          ...item,
          status: 'generated',
          test_cases: own.length,
          added_cases: added.length,
          smoke_cases: smoke.length,
        };
      }
      const callers = unique(
        subjects
          .callersOf(callable)
          .filter(({ id }) => cases.has(id))
          .map(({ qualifiedName }) => qualifiedName),
      );
      const reached = callers.length > 0 ? { reached_through: callers.slice(0, MAX_NAMED_CALLERS) } : {};
      return { ...item, status: 'skipped', ...skipOf(work, callable, failure), ...reached };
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

function skipOf({ subjects, plan, draft }: Work, callable: Callable, failure: Skip | undefined): Skip {
  const planned = plan.byCallable.get(callable.id);
  const known = subjects.leftOut(callable) ?? (planned && isSkip(planned) ? planned : undefined);
  if (!subjects.wanted.has(callable)) {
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
