// Puts together what the stages returned.
import { uniqueBy } from '../../lib/model/lists.js';
import { DEFAULT_FRAMEWORK, type Options } from '../../lib/model/options.js';
import type { NotBuilt, RunResults } from '../../lib/model/report.js';
import type { NothingSelected, RunContext } from '../../lib/run/context.js';
import {
  errorFor,
  joinReported,
  type Measurement,
  type Reported,
  type TargetResult,
} from '../../lib/run/result.js';
import type { FoundCases, Verification } from '../../lib/run/target.js';
import { editRulesOf } from './edit-rules.js';
import { itemsOf } from './items.js';
import { counted } from './phrases.js';

/** Sums a target up as soon as it is done, so that its plan and its corpus can be freed. */
export function reportTarget(found: FoundCases, verified?: Verification): TargetResult {
  const { planned, failure } = verified ?? found;
  const {
    job: { target },
    draft,
  } = planned;
  const items = itemsOf(planned, {
    passed: verified?.passed,
    inputsCompared: found.inputsCompared,
    failure: failure?.skip,
  });
  // With nothing built, what looks like a skip of each callable is a failure of the whole target.
  const unbuilt =
    draft.allScenarios().length === 0 && items.find(({ reason }) => reason === 'test_does_not_compile');
  const ending = failure
    ? { errors: failure.error && [failure.error] }
    : { errors: unbuilt ? [errorFor(target, unbuilt.detail ?? '')] : [], removed: draft.removed };
  const reported = joinReported(found.reported, verified?.reported, ending);
  const finalName = (name: string): string =>
    (verified?.renamed ?? []).reduce((now, { from, to }) => (now === from ? to : now), name);
  return {
    target,
    items,
    ...reported,
    behavior_changes: reported.behavior_changes.map((change) => ({
      ...change,
      case: finalName(change.case),
    })),
    files: verified?.files,
    build: verified?.build,
    definitions: planned.plan.unit.callables.flatMap(({ definition: place }) =>
      place && target.owns.includes(place.file)
        ? { file: place.file, line: place.line, endLine: place.endLine }
        : [],
    ),
    editRules: editRulesOf(planned),
    faked: planned.fixture.types.faked.map(({ callable }) => ({
      name: callable.qualifiedName,
      file: target.file,
    })),
    checks: found.checks,
  };
}

/** `ofRun` is what belongs to no one target: its warnings come first, and its removals last. */
export function reportRun(
  { framework, project }: RunContext,
  results: TargetResult[],
  { items, files, mutation }: Measurement,
  ofRun: Pick<Reported, 'removed' | 'warnings'> &
    Pick<RunResults, 'unverified' | 'edits'> & { notBuilt: NotBuilt[] },
): RunResults {
  const all = joinReported(...results);
  const faked = results.flatMap((result) => result.faked ?? []);
  const placeOf = ({ file, line }: { file: string; line: number }): string => `${file}:${line}`;
  return {
    items,
    ...all,
    ...(ofRun.unverified && { unverified: ofRun.unverified, edits: ofRun.edits }),
    // Several targets may have met the same crash or error.
    findings: uniqueBy(all.findings, placeOf),
    broken_preconditions: uniqueBy(all.broken_preconditions, placeOf),
    errors: uniqueBy(all.errors, (error) => placeOf(error) + error.message),
    removed: [...all.removed, ...ofRun.removed],
    warnings: [...ofRun.warnings, ...all.warnings, ...describeLate(results)],
    files,
    mutation,
    ...(ofRun.notBuilt.length > 0 && { not_built: ofRun.notBuilt }),
    ...(faked.length > 0 && { faked }),
    framework,
    configuration: project.configuration,
    sources: results
      .filter((result) => result.items.length + result.errors.length > 0)
      .map(({ target }) => target.file),
    editRules: results.flatMap(({ editRules }) => editRules ?? []),
  };
}

function describeLate(results: TargetResult[]): string[] {
  const [first, ...rest] = results.filter(({ isLate }) => isLate);
  const files = `${first?.target.file}${rest.length > 0 ? ` and ${counted(rest.length, 'other file')}` : ''}`;
  return first ? [`--deadline left no time for ${files}. Raise it, or narrow the run.`] : [];
}

/** For a run that works on no target. */
export function reportNoCode({ output }: Options, { unverified, warnings }: NothingSelected): RunResults {
  return {
    items: [],
    ...joinReported({ warnings }),
    ...(unverified && { unverified, edits: [] }),
    framework: output.framework ?? DEFAULT_FRAMEWORK,
    sources: [],
    files: [],
  };
}
