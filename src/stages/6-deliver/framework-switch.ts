// A suite has one framework, so a change of framework is written for all of its targets or for none.
import { frameworkOfSuite } from '../../lib/build/frameworks.js';
import { UserError } from '../../lib/model/errors.js';
import type { Target } from '../../lib/model/project.js';
import type { RunContext } from '../../lib/run/context.js';
import type { TargetResult } from '../../lib/run/result.js';

export function refusePartialSwitch(results: TargetResult[], { store, framework }: RunContext): void {
  const stuck = results.find(({ target, files }) => !files && store.has(`${target.folder}/target.cmake`));
  if (!stuck) return;
  const { file } = stuck.target;
  const [error] = stuck.errors;
  const skip = stuck.items.find(({ reason }) => reason === 'unsupported_framework_feature');
  throw new UserError(
    `The suite cannot be switched to ${framework}, since the tests of ${file} cannot be written again. It is as it was.` +
      (error
        ? `\n${error.file}:${error.line}:${error.column}: error: ${error.message}`
        : skip
          ? `\n${skip.detail}`
          : ''),
    'Fix that first, or give the other framework an --out-dir of its own.',
  );
}

/** Another run, or an edit, may have kept a target from taking part in a change of framework. */
export function refuseTwoFrameworks(
  deliveries: { target: Target }[],
  { store, framework, options }: RunContext,
): void {
  const present = frameworkOfSuite(store.folder) ?? framework;
  // Shards change the framework between them.
  if (present === framework || options.scope.shard) return;
  const written = new Set(deliveries.map(({ target }) => target.folder));
  const left = store
    .targets()
    .find(({ folder }) => !written.has(folder) && store.has(`${folder}/target.cmake`));
  if (!left) return;
  throw new UserError(
    `The tests of ${left.file} use ${present} and this run's use ${framework}, so nothing was written.`,
    'If another run changed the suite meanwhile, run again. Otherwise name that file too.',
  );
}
