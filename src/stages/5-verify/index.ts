// Verify: builds and runs a target's tests as they will be delivered, and then measures those of all targets.
import { adoptLegacyCases, switchOffFailing, type Adoption } from '../../lib/importer/adopt.js';
import type { RunContext } from '../../lib/run/context.js';
import { joinReported } from '../../lib/run/result.js';
import { editable, type PlannedTarget, type Verification } from '../../lib/run/target.js';
import { folderOf, fuzzTargets, unverifiedFiles } from './files.js';
import { verifyPlain } from './plain.js';
import { runUntilPassing, type Trial } from './trial.js';

export { measure } from './measure.js';

/** Cases that ASkeleTon 1.1 wrote are imported first, so that they are verified with ours. */
export async function verify(found: PlannedTarget, run: RunContext): Promise<Verification> {
  if (run.store.style === 'plain') return verifyPlain(found, run);
  const planned = editable(found);
  const { job, plan, fixture, draft } = planned;
  const adoption = adoptLegacyCases({
    target: job.target,
    plan,
    types: fixture.types,
    store: run.store,
    draft,
  });
  const { kept, renamed, warnings } = adoption;
  if (!run.options.run) {
    const files = folderOf(planned, kept, await unverifiedFiles(planned, run), run);
    return { planned, renamed, reported: { warnings }, files };
  }

  const count = draft.cases().length;
  if (count > 0) run.log.progress(`${job.target.file}: verifying ${count} ${count === 1 ? 'case' : 'cases'}`);
  const trial = await runWithAdopted(planned, adoption, run);
  const result = { planned: trial.planned, renamed, reported: joinReported({ warnings }, trial.reported) };
  if (trial.failure) return { ...result, failure: trial.failure };
  const { tests } = trial;
  const files = tests && new Map([...tests.files, ...(await fuzzTargets(trial.planned, tests, run))]);
  return {
    ...result,
    files: folderOf(trial.planned, kept, files, run),
    build: tests?.build,
    passed: tests?.passed ?? new Set(),
  };
}

/** An imported case is pinned, so the first run keeps it even if it fails. Those that are only guesses are then switched off. */
async function runWithAdopted(planned: PlannedTarget, adoption: Adoption, run: RunContext): Promise<Trial> {
  const first = await runUntilPassing(planned, run);
  const revised = editable(first.planned);
  const warnings = switchOffFailing(adoption, first.reported?.failing_tests ?? [], revised.draft);
  if (warnings.length === 0) return first;
  const second = await runUntilPassing(revised, run);
  return {
    ...second,
    reported: joinReported({ warnings, dropped_tests: first.reported?.dropped_tests }, second.reported),
  };
}
