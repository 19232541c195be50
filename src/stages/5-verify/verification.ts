import { targetBuildFiles } from '../../lib/build/build-files.js';
import { isResult } from '../../lib/explore/cases/data.js';
import { commandWithoutMain, SUPPLIED_BY_RUNTIME } from '../../lib/explore/explorer/build.js';
import { explorerFlags } from '../../lib/explore/explorer/support.js';
import type { SuiteFiles, TargetBuild } from '../../lib/model/build.js';
import type { Diagnostic, LinkPlan } from '../../lib/model/project.js';
import type { CaseFailure } from '../../lib/model/report.js';
import type { Skip } from '../../lib/model/skip.js';
import { describeError } from '../../lib/project/diagnostics.js';
import { planLink } from '../../lib/project/link.js';
import { rebase } from '../../lib/project/paths.js';
import { allCasesOf, printCaseFile } from '../../lib/suite/case-file.js';
import { cfgPathOf } from '../../lib/suite/store.js';
import { renderTestFiles, type TestFiles } from '../../lib/suite/test-files.js';
import type { CaseResult } from '../../lib/verifier/results.js';
import type { Work } from '../../lib/run/target.js';
import { entriesFor, type DraftCase } from '../../lib/suite/draft.js';

export interface Verified {
  files: SuiteFiles;
  build: TargetBuild;
  /** The names of the cases that passed. */
  passed: Set<string>;
}

const MAX_ROUNDS = 8;
const NO_LINK: LinkPlan = { sources: [], libraries: [], missing: [] };

export function buildOf({ run, job, plan, fixture }: Work, test: TestFiles, link: LinkPlan): TargetBuild {
  const { testFile, bridgeFile, codeIn } = test;
  const command = commandWithoutMain(
    run.project,
    job.target.file,
    plan.unit.definesMain && codeIn === 'source',
  );
  const onMissingSymbol = fixture.types.options.coverageMode === 'aggressive' ? 'return-zero' : 'fail';
  return { target: job.target, command, testFile, bridgeFile, codeIn, link, onMissingSymbol };
}

export function filesOf({ run, job, draft }: Work, test: TestFiles, build: TargetBuild): SuiteFiles {
  return new Map([
    ...test.files,
    ...targetBuildFiles(run, build),
    [cfgPathOf(job.target), printCaseFile(draft.caseFile, job.target.file)],
  ]);
}

/**
 * Builds and runs the target's tests as they will be delivered, leaving out what fails of ours until
 * the rest passes. Undefined if no scenario is left; a skip if the target cannot be built at all.
 */
export async function verifyTarget(work: Work): Promise<Verified | Skip | undefined> {
  const { run, job, draft } = work;
  let problem = '';
  for (let round = 0; round < MAX_ROUNDS; round++) {
    draft.removeEmptyScenarios();
    if (draft.allScenarios().length === 0) return undefined;
    const test = renderTestFiles(draft.allScenarios(), work.fixture, run.framework);
    run.stage.write(
      new Map([
        ...test.files,
        ...hooksOf(work),
        [cfgPathOf(job.target), printCaseFile(draft.caseFile, job.target.file)],
      ]),
    );
    const compiled = await run.verifier.compile(buildOf(work, test, NO_LINK));
    if ('errors' in compiled) {
      problem = describeError(placedInSuite(compiled.errors[0], work), run.project.root);
      if (dropUncompilable(work, test, compiled.errors) || widenReach(work)) continue;
      break;
    }

    const { file } = run.project.commandFor(job.target.file);
    const link = await planLink(run.project, compiled.objects, {
      own: [file],
      // The explorer has compiled the other sources with these flags already.
      extraFlags: await explorerFlags(run.project),
      runtimePrefix: SUPPLIED_BY_RUNTIME,
    });
    const build = buildOf(work, test, link);
    const outcome = await run.verifier.run(build);
    if ('error' in outcome) return { reason: 'failed_verification', detail: outcome.error };
    const failed = outcome.cases.filter(({ status }) => status === 'failed');
    problem = failed[0]?.message ?? '';
    if (dropFailed(work, failed, round === 0)) continue;

    const files = filesOf(work, test, build);
    work.result.failing_tests.push(
      ...failed.map((failure) => describeFailure(work, failure.name, failure.message)),
    );
    return {
      files,
      build,
      passed: new Set(outcome.cases.filter(({ status }) => status === 'passed').map(({ name }) => name)),
    };
  }
  return { reason: 'test_does_not_compile', detail: problem };
}

function hooksOf({ run, job, fixture }: Work): SuiteFiles {
  const path = `${job.target.folder}/${fixture.hooks}`;
  const content = fixture.hooks && run.store.read(path);
  return new Map(content ? [[path, content]] : []);
}

function widenReach(work: Work): boolean {
  if (work.fixture.reach !== 'headers') return false;
  work.fixture = { ...work.fixture, reach: work.plan.unit.language === 'c' ? 'declarations' : 'source' };
  return true;
}

export function scenarioBlamedFor(error: Diagnostic, test: TestFiles): string | undefined {
  const place = [error, ...error.context].find(({ file }) => file.endsWith(`/${test.testFile}`));
  return place && test.scenarioAt(place.line);
}

/** The compiler read a copy of the hooks file, and the person has to correct the original. */
function placedInSuite(error: Diagnostic | undefined, { run, fixture }: Work): Diagnostic | undefined {
  if (!error?.file.endsWith(`/${fixture.hooks}`)) return error;
  return { ...error, file: rebase(error.file, run.stage.folder, run.outDir) };
}

function dropUncompilable(work: Work, test: TestFiles, errors: Diagnostic[]): boolean {
  const { draft, run } = work;
  const nameOf = (error: Diagnostic): string | undefined => scenarioBlamedFor(error, test);
  if (errors.some((error, index) => index === 0 && !nameOf(error))) return false;
  const cases = draft.cases();
  for (const [name, { message }] of new Map(errors.toReversed().map((error) => [nameOf(error), error]))) {
    run.log.debug(`${work.job.target.file}: ${name} does not compile: ${message}`);
    for (const { cfg, callable } of cases.filter(({ scenario }) => scenario.name === name)) {
      work.result.dropped_tests.push(describeFailure(work, cfg.name, `It does not compile: ${message}`));
      draft.skips.set(callable.id, { reason: 'test_does_not_compile', detail: message });
      draft.added.delete(cfg.name);
    }
    if (name) draft.retire(name, `its test does not compile: ${message}`);
  }
  return true;
}

/** Returns whether the case file changed. A result that differs in the plain build is no longer asserted. */
function dropFailed(work: Work, failed: CaseResult[], mayTrim: boolean): boolean {
  const { draft } = work;
  const cases = new Map(draft.cases().map((each): [string, DraftCase] => [each.cfg.name, each]));
  let changed = false;
  for (const { name, message, mismatches, crashed } of failed) {
    const each = cases.get(name);
    if (
      !each ||
      (each.cfg.pinned &&
        (each.program ||
          work.subjects.changeOf(each.callable) !== 'changed' ||
          !changedSignature(work, each)))
    )
      continue;
    changed = true;
    if (each.cfg.pinned) {
      draft.disable(each, `its inputs no longer fit ${each.callable.signature}.`);
      continue;
    }
    const kept = each.cfg.entries.filter(({ key }) => !mismatches.some((mismatch) => mismatch.key === key));
    const isTrimmable =
      mayTrim &&
      draft.added.has(name) &&
      !crashed &&
      !mismatches.some(({ key }) => key === 'expected.throws') &&
      kept.length < each.cfg.entries.length;
    work.run.log.debug(message);
    if (!isTrimmable) {
      work.result.dropped_tests.push(describeFailure(work, name, message));
      draft.skips.set(each.callable.id, {
        reason: 'failed_verification',
        detail: message.split('\n').slice(0, 6).join('\n'),
      });
    }
    draft.rewrite(
      each,
      isTrimmable
        ? entriesFor(
            kept.filter((entry) => !isResult(entry)),
            kept.filter(isResult),
            'explicit',
          )
        : undefined,
    );
  }
  return changed;
}

function changedSignature({ job }: Work, { callable }: DraftCase): boolean {
  const id = job.changes?.counterparts.get(callable.id) ?? callable.id;
  const before = job.changes?.baseUnit?.callables.find((each) => each.id === id);
  return before !== undefined && before.signature !== callable.signature;
}

function describeFailure({ run, job, draft }: Work, name: string, message: string): CaseFailure {
  const text = printCaseFile(draft.caseFile, job.target.file).toString('latin1').replaceAll('\0', '');
  const section = draft.caseFile.sections.find(({ scenarios }) =>
    scenarios.some(({ blocks }) => blocks.some((block) => 'name' in block && block.name === name)),
  );
  return {
    callable: draft.owned.find(({ id }) => id === section?.callable)?.qualifiedName ?? '',
    case: name,
    file: `${run.store.shownAs}/${cfgPathOf(job.target)}`,
    line: text.split('\n').findIndex((line) => line.replace(/\s/g, '').startsWith(`${name}:`)) + 1,
    pinned: allCasesOf(draft.caseFile).find((each) => each.name === name)?.pinned ?? false,
    message,
  };
}
