import { join } from 'node:path';
import { testStepOf, type Scenario } from '../../lib/model/scenario.js';
import { rejectedInstance } from '../../lib/operations/policy.js';
import { runCompiler } from '../../lib/project/compiler.js';
import { parseErrors } from '../../lib/project/diagnostics.js';
import { testFlags } from '../../lib/project/flags.js';
import type { RunContext } from '../../lib/run/context.js';
import type { PlannedTarget } from '../../lib/run/target.js';
import { scenarioBlamedFor } from '../../lib/suite/blame.js';
import { SuiteStore } from '../../lib/suite/store.js';
import { renderTestFiles } from '../../lib/suite/test-files.js';
import { assetPath } from '../../lib/system/assets.js';
import { scratchFolder } from '../../lib/system/scratch.js';

// The compiler names one user of a failing instance at a time.
const MAX_ROUNDS = 6;

const isGuess = ({ steps }: Scenario): boolean =>
  steps.some(({ operation }) => operation.callable?.template?.guessed);

/**
 * With `--no-run`, takes out the new scenarios whose template rejects the arguments that we guessed.
 * Only the compiler can tell, and one such test would keep the whole file from building.
 */
export async function dropRejectedTemplates(
  { job, draft, fixture }: PlannedTarget,
  run: RunContext,
): Promise<void> {
  const { project } = run;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const added = draft.cases().filter(({ cfg }) => draft.added.has(cfg.name));
    const guesses = [...new Set(added.map(({ scenario }) => scenario))].filter(isGuess);
    if (guesses.length === 0) return;
    const test = renderTestFiles(guesses, fixture, run.framework);
    const trial = new SuiteStore(scratchFolder('trial'), '');
    trial.write(test.files);
    const { stderr } = await runCompiler(project.toolchain, 'c++', [
      ...testFlags(project.commandFor(job.target.file)),
      ...[project.root, assetPath('templates', 'runtime'), join(run.store.folder, job.target.folder)].map(
        (folder) => `-iquote${folder}`,
      ),
      '-w',
      '-fsyntax-only',
      join(trial.folder, job.target.folder, test.testFile),
    ]);
    const causes = new Map(
      parseErrors(stderr).map((error) => [scenarioBlamedFor(error, test), error.message]),
    );
    const rejected = guesses.filter(({ name }) => causes.has(name));
    if (rejected.length === 0) return;
    for (const { name, steps } of rejected) {
      const { callable } = testStepOf(steps).operation;
      if (callable) draft.skips.set(callable.id, rejectedInstance(callable, causes.get(name) ?? ''));
    }
    for (const each of added.filter(({ scenario }) => rejected.includes(scenario)))
      draft.rewrite(each, undefined);
    draft.removeEmptyScenarios();
  }
}
