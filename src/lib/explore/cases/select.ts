import { uniqueBy } from '../../model/lists.js';
import type { Program } from '../../model/scenario.js';
import { objectArgumentsOf } from '../../operations/life-cycle.js';
import { Selection, type SelectionRequest } from './selection.js';

/** More cases catch more faults and take longer to read. Only new branches and boundaries may exceed this. */
const USUAL_CASES = 8;
/** Another kind of result on the same path is worth less than a branch, so it stops earlier. */
const CASES_FOR_OUTCOMES = 5;

/** Chooses few and simple programs that together reach what the search reached. */
export async function selectCases(request: SelectionRequest): Promise<Program[]> {
  const { options, seedsByOperation, callers = [] } = request;
  const selection = new Selection(request);
  await selection.countExisting();
  const usual = Math.min(USUAL_CASES, options.maxCases);
  const operations = [...seedsByOperation.keys()];
  // A helper's lines are best reached as its callers reach them, so what others can call goes first.
  for (const internal of [false, true]) {
    const group = operations.filter(({ callable }) => !!callable?.internal === internal);
    // The call that leaves out default arguments gets one case, where the whole call can be made too.
    const whole = uniqueBy(group, ({ callable }) => callable);
    for (const operation of group) {
      if (selection.isRunByCallers(operation)) continue;
      await selection.takeFirst(operation);
      if (!whole.includes(operation)) continue;
      await selection.coverOwn(operation, 'edge', options.maxCases);
      await selection.coverOwn(operation, 'boundary', Math.min(2 * usual, options.maxCases));
      await selection.coverOwn(operation, 'outcome', Math.min(CASES_FOR_OUTCOMES, usual));
      await selection.takeFilled(operation);
      await selection.fillFromSeeds(operation);
    }
    await selection.coverShared(whole, 'edge', options.maxCases);
    await selection.coverShared(whole, 'boundary', options.maxCases);
    await selection.coverShared(whole, 'repeat', usual);
    // Longer data is cheap to read, and a longer set-up is not.
    await selection.coverShared(
      whole.filter((operation) => objectArgumentsOf(operation).length === 0),
      'often',
      usual,
    );
    if (!internal) await selection.coverHelpers(callers);
  }
  return selection.chosen;
}
