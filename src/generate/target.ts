import { analyzeUnit } from '../analyze/analyze.js';
import { ExplorerStopped } from '../explore/explorer/explorer.js';
import { fuzzFiles } from '../fuzz/targets.js';
import type { SuiteFiles } from '../model/build.js';
import { isSkip, type Skip } from '../model/skip.js';
import type { Callable } from '../model/unit.js';
import { TypeContext } from '../plan/objects.js';
import { planUnit } from '../plan/plan.js';
import { withCppNames } from '../render/c-names.js';
import { chooseReach } from '../render/reach.js';
import { emptyDocument } from '../cfg/document.js';
import { printSheet, sheetOf, type Sheet } from '../suite/sheet.js';
import { cfgPathOf } from '../suite/store.js';
import { findCases, scaffold, type Work } from './cases.js';
import { Draft } from './draft.js';
import { itemsOf } from './items.js';
import { emptyResult, type RunContext, type TargetJob, type TargetResult } from './job.js';
import { scaffoldFiles } from './scaffold-files.js';
import { ownedBy, Subjects } from './subjects.js';
import { verifyTarget, type Verified } from './verification.js';

/** Takes one target from its source to verified files. Nothing is written to the suite here. */
export async function generateTarget(job: TargetJob, run: RunContext): Promise<TargetResult> {
  const { target } = job;
  const { project, options, store } = run;
  const result = emptyResult();
  const cases = options.casesFor(target.file);
  const analyzed = job.changes?.unit ?? (await analyzeUnit(project, target.file, cases));
  if (!('callables' in analyzed)) return { ...result, errors: [analyzed] };

  const unit = withCppNames(analyzed);
  const owned = ownedBy(target, unit);
  // A renamed file takes its cases along.
  const stored = job.changes?.baseTarget && !store.has(cfgPathOf(target)) ? job.changes.baseTarget : target;
  const read = store.readSheet(stored);
  if (!owned.some(job.inScope) && !store.has(cfgPathOf(stored))) return result;
  const sheet = 'sections' in read ? read : sheetOf(emptyDocument());
  const printedBefore = printSheet(sheet, target.file);

  const types = new TypeContext(unit, cases, options.strategies);
  const plan = planUnit(types);
  const successors = successorsOf(sheet, owned, job);
  const draft = new Draft(sheet, owned, successors);
  draft.resolve(plan);
  const hooks = [`${target.stem}_hooks.hpp`, `${target.stem}_hooks.h`].find((name) =>
    store.has(`${target.folder}/${name}`),
  );
  const fixture = {
    target,
    types,
    renderer: run.renderer,
    reach: await chooseReach(project, analyzed),
    hooks,
  };
  const subjects = new Subjects(job, plan, draft, { ...options, cases });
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
  const giveUp = (failure: Skip): TargetResult => ({ ...result, items: itemsOf(work, () => false, failure) });
  if (!('sections' in read)) {
    result.errors.push(read);
    return giveUp({
      reason: 'unreadable_cfg',
      detail: `${read.file}:${read.line}: ${read.message}`,
      fix: 'Correct that line.',
    });
  }

  run.log.progress(
    `${target.file}: ${subjects.listed.length} ${subjects.listed.length === 1 ? 'callable' : 'callables'}`,
  );
  let files: SuiteFiles | undefined;
  let passed: Set<string> | undefined;
  if (options.run) {
    try {
      await findCases(work);
    } catch (error) {
      if (!(error instanceof ExplorerStopped)) throw error;
      return giveUp({
        reason: 'no_valid_case',
        detail: `The program that calls ${target.file} stopped: ${error.message}`,
      });
    }
    run.log.progress(`${target.file}: verifying ${draft.cases().length} cases`);
    const verified = await verifyTarget(work);
    if (verified && isSkip(verified)) return giveUp(verified);
    ({ files, passed, build: result.build } = verified ?? { passed: new Set<string>() });
    if (verified && options.output.fuzz)
      files = new Map([...verified.files, ...(await fuzzTargets(work, verified))]);
  } else {
    scaffold(work);
    files = await scaffoldFiles(work);
  }

  files ??= filesWithoutTests(sheet, job);
  // The order and spacing that a person chose stay while nothing else changes.
  const original = store.read(cfgPathOf(target));
  if (original && files.has(cfgPathOf(target)) && printSheet(sheet, target.file).equals(printedBefore))
    files.set(cfgPathOf(target), original);
  const items = itemsOf(work, ({ cfg }) => passed?.has(cfg.name) ?? cfg.enabled);
  return { ...result, items, files, removed: draft.removed };
}

function fuzzTargets({ run, plan, fixture, draft }: Work, { build, passed }: Verified): Promise<SuiteFiles> {
  const cases = draft
    .cases()
    .flatMap(({ cfg: { name }, program }) => (program && passed.has(name) ? [{ name, program }] : []));
  return fuzzFiles({ context: run, build, plan, fixture, cases });
}

/** What a person wrote outlives the tests that it was written for. */
export function filesWithoutTests(sheet: Sheet, { target }: Pick<TargetJob, 'target'>): SuiteFiles {
  const holdsEdits = sheet.head.length > 0 || sheet.sections.some(({ blocks }) => blocks.length > 0);
  return new Map(holdsEdits ? [[cfgPathOf(target), printSheet(sheet, target.file)]] : []);
}

/** The new ids of callables whose signature changed: as the comparison found, or else by a name that only one has. */
function successorsOf(sheet: Sheet, owned: Callable[], { changes }: TargetJob): Map<string, string> {
  const successors = new Map([...(changes?.counterparts ?? [])].map(([now, then]) => [then, now]));
  const [ids, stored] = [
    new Set(owned.map(({ id }) => id)),
    new Set(sheet.sections.map(({ callable }) => callable)),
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
