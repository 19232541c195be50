import { sortedBy } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import type { Operation } from '../../model/operation.js';
import { testIndexOf, testStepOf, type Program } from '../../model/scenario.js';
import type { Run } from '../explorer/run.js';
import { weightOf } from './programs.js';

export interface Failure {
  program: Program;
  run: Run;
  weight: number;
}

/** The simplest crashes kept for each place. Only they can become findings; more costs a longer sort at each crash. */
const KEPT_PER_PLACE = 4;
/** The frames that tell two crashes apart. More splits one fault by its callers; fewer merges faults in one helper. */
const SIGNATURE_FRAMES = 6;
/** The explorer's own code lies below this address, and shared libraries above it. */
const END_OF_PROGRAM = 2 ** 29;

/** Equal for crashes of one kind at one place. The innermost frames are the handler's and the sanitizer's. */
export const signatureOf = ({ outcome, detail, trace }: Run): string =>
  `${outcome} ${detail} ${trace
    .filter((address) => address < END_OF_PROGRAM)
    .slice(0, SIGNATURE_FRAMES)
    .join()}`;

/** The programs that did not run well: for findings, and to say why a callable has no case. */
export class Failures {
  private readonly byOperation = new Map<Operation, Map<string, { count: number; examples: Failure[] }>>();

  /** `rank` orders the examples of one place, least first. */
  constructor(private readonly rank: (failure: Failure) => number) {}

  add(program: Program, run: Run): void {
    const { operation } = testStepOf(program);
    const kinds = memoised(this.byOperation, operation, () => new Map());
    const key = `${run.step < testIndexOf(program) ? 'setup' : 'test'} ${signatureOf(run)}`;
    const kind = memoised(kinds, key, () => ({ count: 0, examples: [] }));
    kind.count++;
    if (run.outcome !== 'crash' && kind.count > 1) return;
    kind.examples = sortedBy(
      [...kind.examples, { program, run, weight: weightOf(program) }],
      this.rank,
    ).slice(0, KEPT_PER_PLACE);
  }

  /** Examples of each way in which the operation failed, the commonest way first. */
  of(operation: Operation): Failure[][] {
    return sortedBy(this.byOperation.get(operation)?.values() ?? [], ({ count }) => -count).map(
      ({ examples }) => examples,
    );
  }
}
