// What is done with the cases that do not compile or do not pass. These functions edit the draft that they are given.
import { isResult } from '../../lib/explore/cases/data.js';
import type { CaseFailure } from '../../lib/model/report.js';
import type { Entry } from '../../lib/model/shape.js';
import type { RunContext } from '../../lib/run/context.js';
import type { PlannedTarget } from '../../lib/run/target.js';
import { allCasesOf, printCaseFile } from '../../lib/suite/case-file.js';
import { entriesFor, type DraftCase } from '../../lib/suite/draft.js';
import { cfgPathOf } from '../../lib/suite/store.js';
import type { CaseResult } from '../../lib/verifier/results.js';

/** Removes the scenarios that cannot be built, and returns their cases. `causes` has the error of each, by its name. */
export function dropUnbuildable(
  planned: PlannedTarget,
  causes: Map<string, string>,
  run: RunContext,
): CaseFailure[] {
  const { job, draft } = planned;
  const cases = draft.cases();
  const dropped: CaseFailure[] = [];
  for (const [name, message] of causes) {
    run.log.debug(`${job.target.file}: ${name} does not compile: ${message}`);
    for (const { cfg, callable } of cases.filter(({ scenario }) => scenario.name === name)) {
      dropped.push(describeFailure(planned, cfg.name, `It does not compile: ${message}`, run));
      draft.skips.set(callable.id, { reason: 'test_does_not_compile', detail: message });
      draft.added.delete(cfg.name);
    }
    draft.retire(name, `its test does not compile: ${message}`);
  }
  return dropped;
}

/**
 * Removes the recorded cases that failed, and returns them. With `mayTrim`, a new case only loses the results
 * that differ in the plain build. Undefined if the draft is unchanged, so that there is no need to run it again.
 */
export function dropFailed(
  planned: PlannedTarget,
  failed: CaseResult[],
  mayTrim: boolean,
  run: RunContext,
): CaseFailure[] | undefined {
  const { draft } = planned;
  const cases = new Map(draft.cases().map((each): [string, DraftCase] => [each.cfg.name, each]));
  const dropped: CaseFailure[] = [];
  let changed = false;
  for (const result of failed) {
    const { name, message } = result;
    const each = cases.get(name);
    if (!each || (each.cfg.pinned && !hasOldSignature(planned, each))) continue;
    changed = true;
    if (each.cfg.pinned) {
      draft.disable(each, `its inputs no longer fit ${each.callable.signature}.`);
      continue;
    }
    run.log.debug(message);
    const trimmed =
      mayTrim && draft.added.has(name) ? withoutMismatches(each.cfg.entries, result) : undefined;
    if (!trimmed) {
      dropped.push(describeFailure(planned, name, message, run));
      draft.skips.set(each.callable.id, {
        reason: 'failed_verification',
        detail: message.split('\n').slice(0, 6).join('\n'),
      });
    }
    draft.rewrite(each, trimmed);
  }
  return changed ? dropped : undefined;
}

/** Undefined if leaving results out would not make the case pass. */
function withoutMismatches(entries: Entry[], { mismatches, crashed }: CaseResult): Entry[] | undefined {
  const differing = new Set(mismatches.map(({ key }) => key));
  const kept = entries.filter(({ key }) => !differing.has(key));
  if (crashed || differing.has('expected.throws') || kept.length === entries.length) return undefined;
  return entriesFor(
    kept.filter((entry) => !isResult(entry)),
    kept.filter(isResult),
    'explicit',
  );
}

/** Whether a case's inputs cannot be read because this change gave its callable another signature. */
function hasOldSignature({ job, callables }: PlannedTarget, { callable, program }: DraftCase): boolean {
  if (program || callables.changeOf(callable) !== 'changed') return false;
  const id = job.changes?.counterparts.get(callable.id) ?? callable.id;
  const before = job.changes?.baseUnit?.callables.find((each) => each.id === id);
  return before !== undefined && before.signature !== callable.signature;
}

export function describeFailure(
  { job, draft }: PlannedTarget,
  name: string,
  message: string,
  run: RunContext,
): CaseFailure {
  const text = printCaseFile(draft.caseFile, job.target.file).toString('latin1').replaceAll('\0', '');
  const section = draft.caseFile.sections.find(({ scenarios }) =>
    scenarios.some(({ blocks }) => blocks.some((block) => 'name' in block && block.name === name)),
  );
  return {
    callable: draft.owned.find(({ id }) => id === section?.callable)?.qualifiedName ?? '',
    case: name,
    file: run.store.shown(cfgPathOf(job.target)),
    line: text.split('\n').findIndex((line) => line.replace(/\s/g, '').startsWith(`${name}:`)) + 1,
    pinned: allCasesOf(draft.caseFile).find((each) => each.name === name)?.pinned ?? false,
    message,
  };
}
