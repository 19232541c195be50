// Deliver: writes the verified files of all targets into the suite, together, and removes the tests of sources that are gone.
import type { RunSelection } from '../../lib/run/context.js';
import type { Reported, TargetResult } from '../../lib/run/result.js';
import { refusePartialSwitch } from './framework-switch.js';
import { findOrphans } from './orphans.js';
import { writeSuite } from './write.js';

export { previewOf } from './preview.js';

export async function deliver(
  selection: RunSelection,
  results: TargetResult[],
): Promise<Pick<Reported, 'removed' | 'warnings'>> {
  const { run, switchesFramework } = selection;
  if (switchesFramework) refusePartialSwitch(results, run);
  const deliveries = results.flatMap(({ target, files }) => (files ? [{ target, files }] : []));
  const orphans = findOrphans(
    selection,
    deliveries.map(({ target }) => target),
  );
  const warnings = await writeSuite([...deliveries, ...orphans], run);
  return { removed: orphans.flatMap(({ removed }) => removed), warnings };
}
