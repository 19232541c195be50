// A suite has one style, and keeps it: a person's edits could not be carried over to the other.
import { frameworkOfSuite } from '../../lib/build/frameworks.js';
import { UserError } from '../../lib/model/errors.js';
import type { Options } from '../../lib/model/options.js';
import { SuiteStore } from '../../lib/suite/store.js';

/** The suite in `folder`, in its own style, or if it is new in the one that was asked for. */
export function openSuite(folder: string, shownAs: string, { output, run }: Options): SuiteStore {
  const present = new SuiteStore(folder, shownAs);
  const framework = frameworkOfSuite(folder);
  const isNew = framework === undefined && present.targets().length === 0;
  const style = isNew ? (output.style ?? 'cfg') : present.style;
  const apart = 'Give the new suite an --out-dir of its own, or delete this one first.';
  if (output.style && output.style !== style)
    throw new UserError(`The suite in ${shownAs} has the style ${style}, and cannot be switched.`, apart);
  if (style === 'cfg') return present;

  if (framework && output.framework && output.framework !== framework)
    throw new UserError(`The plain tests in ${shownAs} use ${framework}, and cannot be switched.`, apart);
  if (!run)
    throw new UserError(
      'Plain tests hold the results of a run, so --no-run cannot write them.',
      'Leave out --no-run.',
    );
  const unsupported = output.fuzz ? '--fuzz' : output.hooks ? '--hooks' : undefined;
  if (unsupported)
    throw new UserError(
      `${unsupported} needs the runtime, which a plain suite does not have.`,
      'Use it in a suite of --style cfg, with an --out-dir of its own.',
    );
  return new SuiteStore(folder, shownAs, style);
}
