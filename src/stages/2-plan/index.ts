// Plan: analyses a target, decides how each callable is called, and reads the cases that it has.
import { analyzeUnit, forgetUnit } from '../../lib/analyze/analyze.js';
import { emptyDocument } from '../../lib/cfg/document.js';
import type { Target } from '../../lib/model/project.js';
import type { SourceError } from '../../lib/model/report.js';
import type { Callable } from '../../lib/model/unit.js';
import { TypeContext } from '../../lib/operations/objects.js';
import { planUnit } from '../../lib/operations/plan.js';
import { withCppNames } from '../../lib/render/c-names.js';
import { chooseReach } from '../../lib/render/reach.js';
import { CallableSelection, ownedBy } from '../../lib/run/callables.js';
import { storedAs, type RunContext, type TargetJob } from '../../lib/run/context.js';
import { keptForOtherOptions, type TargetFailure } from '../../lib/run/result.js';
import type { StageResult } from '../../lib/run/target.js';
import { caseFileOf, printCaseFile } from '../../lib/suite/case-file.js';
import { Draft } from '../../lib/suite/draft.js';
import { cfgPathOf } from '../../lib/suite/store.js';
import { unsupportedBy } from '../../lib/suite/test-files.js';
import { nextTurn } from '../../lib/system/jobs.js';
import { fakesFor } from './fakes.js';
import { hooksFileFor } from './hooks.js';
import { successorsOf } from './successors.js';

/** Only errors come back if the source does not compile, and none if the target holds nothing to test. */
export async function plan(
  job: TargetJob,
  run: RunContext,
): Promise<StageResult | { errors: SourceError[] }> {
  const { target } = job;
  const { project, options, store, renderer } = run;
  const cases = options.casesFor(target.file);
  const analyzed = job.changes?.unit ?? (await analyzeUnit(project, target.file, cases));
  if (!('callables' in analyzed)) return { errors: [analyzed] };

  const unit = withCppNames(analyzed);
  const owned = ownedBy(target, unit);
  const storedTarget = storedAs(job, store);
  const stored = store.readCaseFile(storedTarget);
  if (!owned.some(job.inScope) && !store.has(cfgPathOf(storedTarget))) return { errors: [] };
  const caseFile = 'sections' in stored ? stored : caseFileOf(emptyDocument());
  const printedBefore = printCaseFile(caseFile, target.file);

  await nextTurn();
  const wantsHooks = options.output.hooks && owned.some(job.inScope) && !unsupportedBy(run.framework, unit);
  const hooks = hooksFileFor(job, wantsHooks, run);
  const types = new TypeContext(unit, cases, options.strategies, await fakesFor(target, unit, hooks, run));
  const plan = planUnit(types);
  const draft = new Draft(caseFile, owned, successorsOf(caseFile, owned, job));
  const stamps = new Map(
    caseFile.sections.map(({ callable, fingerprint }) => [callable, fingerprint.split('.')]),
  );
  draft.resolve(plan);
  const fixture = { target, types, renderer, reach: await chooseReach(project, analyzed), hooks };
  const callables = new CallableSelection(job, plan, draft, { ...options, cases });
  const planned = { job, callables, plan, fixture, draft, printedBefore };

  if (!('sections' in stored)) return { planned, failure: unreadableCfg(stored) };
  const [foreign] = store.foreignFiles(target);
  if (foreign) return { planned, failure: folderInUse(target, `${store.shownAs}/${foreign}`) };
  const unsupported = unsupportedBy(run.framework, unit, hooks);
  if (unsupported) return { planned, failure: { skip: unsupported } };
  const isLostToOptions = (callable: Callable): boolean => {
    const [then = [], now] = [stamps.get(callable.id), callables.fingerprintOf(callable).split('.')];
    return !draft.sectionOf(callable.id)?.fingerprint && then[0] === now[0] && then[1] !== now[1];
  };
  if (!options.force && owned.some(isLostToOptions)) return { planned, ...keptForOtherOptions(target) };

  const count = callables.listed.length;
  run.log.progress(`${target.file}: ${count} ${count === 1 ? 'callable' : 'callables'}`);
  return { planned };
}

/** Frees the analysis of a target that is done, so that memory does not grow with the project. */
export function forgetTarget({ target }: TargetJob, { project, options }: RunContext): void {
  forgetUnit(project, target.file, options.casesFor(target.file));
}

function unreadableCfg(error: SourceError): TargetFailure {
  const detail = `${error.file}:${error.line}: ${error.message}`;
  return { skip: { reason: 'unreadable_cfg', detail, fix: 'Correct that line.' }, error };
}

function folderInUse(target: Target, file: string): TargetFailure {
  const detail = `The tests of ${target.file} would overwrite ${file}, which askeleton did not write.`;
  const fix = 'Move that file away, or give the suite an --out-dir of its own.';
  return {
    skip: { reason: 'folder_in_use', detail, fix },
    error: { file, line: 1, column: 1, message: `${detail} ${fix}` },
  };
}
