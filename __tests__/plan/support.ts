import type { Plan } from '../../src/model/operation.js';
import { settingsFromFlags } from '../../src/options/resolve.js';
import { TypeContext } from '../../src/plan/objects.js';
import { planUnit } from '../../src/plan/plan.js';
import { withCppNames } from '../../src/render/c-names.js';
import { unitOf } from '../analyze/support.js';
import { makeTree, type Files } from '../support/files.js';

/** Plans the first of the files, with the configuration among the others. */
export async function planOf(files: Files): Promise<Plan> {
  const root = makeTree(files);
  const { options } = settingsFromFlags([], root, root);
  return planUnit(new TypeContext(withCppNames(await unitOf(files)), options.cases, options.strategies));
}
