import type { Plan } from '../../src/lib/model/operation.js';
import { settingsFromFlags } from '../../src/lib/options/resolve.js';
import { TypeContext } from '../../src/lib/operations/objects.js';
import { planUnit } from '../../src/lib/operations/plan.js';
import { withCppNames } from '../../src/lib/render/c-names.js';
import { unitOf } from '../analyze/support.js';
import { makeTree, type Files } from '../support/files.js';

/** Plans the first of the files, with the configuration among the others. */
export async function planOf(files: Files): Promise<Plan> {
  const root = makeTree(files);
  const { options } = settingsFromFlags([], root, root);
  return planUnit(new TypeContext(withCppNames(await unitOf(files)), options.cases, options.strategies));
}
