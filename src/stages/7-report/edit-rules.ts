import { unique } from '../../lib/model/lists.js';
import type { TargetEditRules } from '../../lib/model/report.js';
import type { Type } from '../../lib/model/type.js';
import type { PlannedTarget } from '../../lib/run/target.js';
import { casesIn, scenariosOf } from '../../lib/suite/case-file.js';
import { editRulesFor } from '../../lib/values/edit-rules.js';

/** The type of a `has_value` line, which no signature need mention. */
const BOOL: Type = { kind: 'bool' };

/** What the review page needs to know of the types in a target's cases. */
export function editRulesOf({ job, draft, fixture }: PlannedTarget): TargetEditRules {
  const cases = scenariosOf(draft.caseFile).flatMap(({ blocks }) => casesIn(blocks));
  const names = unique(cases.flatMap(({ entries }) => entries.flatMap(({ type }) => type ?? [])));
  const operations = unique(
    draft.allScenarios().flatMap(({ steps }) => steps.map(({ operation }) => operation)),
  );
  const types = operations.flatMap(({ result, arguments: planned }) => [
    result.type,
    ...planned.flatMap(({ shape }) => shape?.type ?? []),
  ]);
  return { target: job.target.file, rules: editRulesFor(names, [BOOL, ...types], fixture.types) };
}
