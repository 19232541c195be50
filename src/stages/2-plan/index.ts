import { analyzeUnit, forgetUnit } from '../../lib/analyze/analyze.js';
import { ExplorerStopped } from '../../lib/explore/explorer/process.js';
import { fuzzFiles } from '../../lib/fuzz/targets.js';
import type { SuiteFiles } from '../../lib/model/build.js';
import type { Target } from '../../lib/model/project.js';
import type { SourceError } from '../../lib/model/report.js';
import { isSkip, type Skip } from '../../lib/model/skip.js';
import type { Callable } from '../../lib/model/unit.js';
import { TypeContext } from '../../lib/operations/objects.js';
import { planUnit } from '../../lib/operations/plan.js';
import { withCppNames } from '../../lib/render/c-names.js';
import { chooseReach } from '../../lib/render/reach.js';
import { emptyDocument } from '../../lib/cfg/document.js';
import { printCaseFile, caseFileOf, type CaseFile } from '../../lib/suite/case-file.js';
import { cfgPathOf, type SuiteStore } from '../../lib/suite/store.js';
import { unsupportedBy } from '../../lib/suite/test-files.js';
import { nextTurn } from '../../lib/system/jobs.js';
import { adoptLegacyCases, switchOffFailing, type Adoption } from '../../lib/importer/adopt.js';
import { findCases } from '../3-find-cases/search.js';
import { Draft } from '../../lib/suite/draft.js';
import { fuzzesWhatIsGone } from '../../lib/suite/fuzz-files.js';
import { hooksFileFor } from './hooks.js';
import { itemsOf } from '../7-report/items.js';
import { emptyResult, type RunContext, type TargetJob, type TargetResult } from '../../lib/run/context.js';
import { dropRejectedTemplates } from '../3-find-cases/rejected-templates.js';
import { scaffold, scaffoldFiles } from '../3-find-cases/scaffold.js';
import { ownedBy, CallableSelection } from '../../lib/run/callables.js';
import { withTextsNamed } from '../4-compare/texts.js';
import { verifyTarget, type Verified } from '../5-verify/verification.js';
import type { Work } from '../../lib/run/target.js';

/** Takes one target from its source to verified files. Nothing is written to the suite here. */
export async function generateTarget(job: TargetJob, run: RunContext): Promise<TargetResult> {
  const result = await resultOf(job, run);
  forgetUnit(run.project, job.target.file, run.options.casesFor(job.target.file));
  return result;
}

async function resultOf(job: TargetJob, run: RunContext): Promise<TargetResult> {
  const { target } = job;
  const { project, options, store } = run;
  const result = emptyResult();
  const cases = options.casesFor(target.file);
  const analyzed = job.changes?.unit ?? (await analyzeUnit(project, target.file, cases));
  if (!('callables' in analyzed)) return { ...result, errors: [analyzed] };

  const unit = withCppNames(analyzed);
  const owned = ownedBy(target, unit);
  const stored = storedAs(job, store);
  const read = store.readCaseFile(stored);
  if (!owned.some(job.inScope) && !store.has(cfgPathOf(stored))) return result;
  const caseFile = 'sections' in read ? read : caseFileOf(emptyDocument());
  const printedBefore = printCaseFile(caseFile, target.file);

  await nextTurn();
  const types = new TypeContext(unit, cases, options.strategies);
  const plan = planUnit(types);
  const successors = successorsOf(caseFile, owned, job);
  const draft = new Draft(caseFile, owned, successors);
  draft.resolve(plan);
  const hooks = hooksFileFor(
    job,
    options.output.hooks && owned.some(job.inScope) && !unsupportedBy(run.framework, unit),
    run,
  );
  const fixture = {
    target,
    types,
    renderer: run.renderer,
    reach: await chooseReach(project, analyzed),
    hooks,
  };
  const subjects = new CallableSelection(job, plan, draft, { ...options, cases });
  const work: Work = {
    run,
    job,
    draft,
    subjects,
    plan,
    fixture,
    result,
    successors,
    inputsCompared: new Map(),
  };
  if (!('sections' in read)) {
    const detail = `${read.file}:${read.line}: ${read.message}`;
    return giveUp(work, { reason: 'unreadable_cfg', detail, fix: 'Correct that line.' }, read);
  }

  const [foreign] = store.foreignFiles(target);
  if (foreign) {
    const file = `${store.shownAs}/${foreign}`;
    const detail = `The tests of ${target.file} would overwrite ${file}, which askeleton did not write.`;
    const fix = 'Move that file away, or give the suite an --out-dir of its own.';
    return giveUp(
      work,
      { reason: 'folder_in_use', detail, fix },
      { file, line: 1, column: 1, message: `${detail} ${fix}` },
    );
  }

  const unsupported = unsupportedBy(run.framework, unit, hooks);
  if (unsupported) return { ...result, items: itemsOf(work, () => false, unsupported) };

  const count = subjects.listed.length;
  run.log.progress(`${target.file}: ${count} ${count === 1 ? 'callable' : 'callables'}`);
  const outcome = options.run ? await recordAndVerify(work) : await writeOnly(work);
  if (isSkip(outcome)) return giveUp(work, outcome);

  const files = new Map([...outcome.kept, ...(outcome.files ?? filesWithoutTests(caseFile, job))]);
  // The order and spacing that a person chose stay while nothing else changes.
  const original = store.read(cfgPathOf(target));
  if (original && files.has(cfgPathOf(target)) && printCaseFile(caseFile, target.file).equals(printedBefore))
    files.set(cfgPathOf(target), original);
  const items = itemsOf(work, ({ cfg }) => outcome.passed?.has(cfg.name) ?? cfg.enabled);
  // With nothing built, what looks like a skip of each callable is a failure of the whole target.
  const unbuilt = !outcome.files && items.find(({ reason }) => reason === 'test_does_not_compile');
  if (unbuilt) result.errors.push(errorFor(target, unbuilt.detail ?? ''));
  const changes = result.behavior_changes.map((change) => withTextsNamed(change, work));
  return { ...result, behavior_changes: changes, items, files, removed: draft.removed };
}

/** A renamed file takes its cases along. */
export function storedAs({ target, changes }: TargetJob, store: SuiteStore): Target {
  return changes?.baseTarget && !store.read(cfgPathOf(target)) ? changes.baseTarget : target;
}

interface Outcome extends Pick<Adoption, 'kept'> {
  /** Absent if there is no scenario. */
  files?: SuiteFiles;
  /** Absent if nothing was run. */
  passed?: Set<string>;
}

async function writeOnly(work: Work): Promise<Outcome> {
  scaffold(work);
  await dropRejectedTemplates(work);
  const { kept } = adoptLegacyCases(work);
  return { kept, files: await scaffoldFiles(work) };
}

async function recordAndVerify(work: Work): Promise<Outcome | Skip> {
  const { run, job, draft, result } = work;
  try {
    await findCases(work);
  } catch (error) {
    if (!(error instanceof ExplorerStopped)) throw error;
    return {
      reason: 'no_valid_case',
      detail: `The program that calls ${job.target.file} stopped: ${error.message}`,
    };
  }
  const adoption = adoptLegacyCases(work);
  const count = draft.cases().length;
  if (count > 0) run.log.progress(`${job.target.file}: verifying ${count} ${count === 1 ? 'case' : 'cases'}`);
  let verified = await verifyTarget(work);
  if (switchOffFailing(adoption, work)) verified = await verifyTarget(work);
  if (!verified) return { kept: adoption.kept, passed: new Set() };
  if (isSkip(verified)) return verified;
  result.build = verified.build;
  const fuzz =
    run.options.output.fuzz || fuzzesWhatIsGone(run.store, job.target, draft.owned)
      ? await fuzzTargets(work, verified)
      : [];
  return { kept: adoption.kept, files: new Map([...verified.files, ...fuzz]), passed: verified.passed };
}

/** Leaves the target's folder as it is, and reports that as an error. */
function giveUp(work: Work, failure: Skip, error = errorFor(work.job.target, failure.detail)): TargetResult {
  const { result } = work;
  return { ...result, errors: [...result.errors, error], items: itemsOf(work, () => false, failure) };
}

/** At the place that the compiler names, if it names one. */
function errorFor({ file }: Target, detail: string): SourceError {
  const [, path = file, line = 1, column = 1, cause = detail] =
    /^([^\s:][^\n:]*):(\d+):(\d+): (?:error: )?(.*)$/s.exec(detail) ?? [];
  return {
    file: path,
    line: Number(line),
    column: Number(column),
    message: `The tests of ${file} cannot be built or run: ${cause}`,
  };
}

function fuzzTargets({ run, plan, fixture, draft }: Work, { build, passed }: Verified): Promise<SuiteFiles> {
  const cases = draft
    .cases()
    .flatMap(({ cfg: { name }, program }) => (program && passed.has(name) ? [{ name, program }] : []));
  return fuzzFiles({ context: run, build, plan, fixture, cases });
}

/** What a person wrote outlives the tests that it was written for. */
export function filesWithoutTests(caseFile: CaseFile, { target }: Pick<TargetJob, 'target'>): SuiteFiles {
  const holdsEdits = caseFile.head.length > 0 || caseFile.sections.some(({ blocks }) => blocks.length > 0);
  return new Map(holdsEdits ? [[cfgPathOf(target), printCaseFile(caseFile, target.file)]] : []);
}

/** The new ids of callables whose signature changed: as the comparison found, or else by a name that only one has. */
function successorsOf(caseFile: CaseFile, owned: Callable[], { changes }: TargetJob): Map<string, string> {
  const successors = new Map([...(changes?.counterparts ?? [])].map(([now, then]) => [then, now]));
  const [ids, stored] = [
    new Set(owned.map(({ id }) => id)),
    new Set(caseFile.sections.map(({ callable }) => callable)),
  ];
  for (const id of [...stored].filter((each) => !ids.has(each) && !successors.has(each))) {
    const namesakes = owned.filter(
      (callable) =>
        !stored.has(callable.id) &&
        callable.access === 'public' &&
        id.startsWith(`${callable.qualifiedName}(`),
    );
    if (namesakes.length === 1 && namesakes[0]) successors.set(id, namesakes[0].id);
  }
  return successors;
}
