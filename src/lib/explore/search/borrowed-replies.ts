// `while (!has_chip_id()) {}` never ends without the right byte from a fake, and a program that hangs is not varied.
// But the search of `has_chip_id` itself finds that byte, so its callers borrow the replies.
import type { Operation } from '../../model/operation.js';
import { testIndexOf, testStepOf, type Program } from '../../model/scenario.js';
import type { Shape, Value } from '../../model/shape.js';
import { isFake } from '../../roles/index.js';
import { zeroOf } from '../../values/layout.js';
import { itemsOf } from '../../values/parts.js';
import type { Corpus } from './corpus.js';
import { inputsOf, withValue } from './programs.js';

/** The calls that a fake may get from the caller before those of the callee. */
const DELAYS = [0, 1, 2, 3];
/** For one operation. Most of them hang too, which is slow. */
const MAX_TRIES = 64;

export class BorrowedReplies {
  private readonly firstSeeds = new Map<Operation, Program>();
  private readonly tries = new Map<Operation, number>();
  private readonly waiting: Program[] = [];

  constructor(
    seeds: Program[],
    private readonly corpus: Corpus,
  ) {
    for (const seed of seeds.toReversed()) this.firstSeeds.set(testStepOf(seed).operation, seed);
  }

  /** Offers the replies of a program to those of its callable's callers that have never run well. */
  offer(lender: Program): void {
    const { callable, result } = testStepOf(lender).operation;
    // A loop cannot wait on a call without a result.
    const lent = result.observed ? fakesOf(lender) : [];
    for (const [operation, seed] of lent.length > 0 ? this.firstSeeds : []) {
      const tries = this.tries.get(operation) ?? 0;
      const calls = operation.callable?.definition?.facts.calls.includes(callable?.id ?? '');
      if (!calls || this.corpus.of(operation).length > 0 || tries >= MAX_TRIES) continue;
      this.tries.set(operation, tries + DELAYS.length);
      for (const delay of DELAYS) {
        const borrower = fakesOf(seed).reduce((program, { step, index, argument, shape }) => {
          const same = lent.find((each) => each.argument.name === argument.name);
          return same ? withValue(program, step, index, delayed(shape, same.value, delay)) : program;
        }, seed);
        this.waiting.push(borrower);
      }
    }
  }

  /** The programs that were made since the last call, for the operations that still need one. */
  take(): Program[] {
    return this.waiting
      .splice(0)
      .filter((program) => this.corpus.of(testStepOf(program).operation).length === 0);
  }
}

const fakesOf = (program: Program): ReturnType<typeof inputsOf> =>
  inputsOf(program).filter(({ step, argument }) => step === testIndexOf(program) && isFake(argument));

function delayed(shape: Shape, value: Value, calls: number): Value {
  if (shape.kind !== 'fake') return value;
  return shape.lists.map(({ shape: list }, index) => {
    const items = itemsOf(itemsOf(value)[index]);
    return list.kind === 'list' && items.length > 0
      ? [...Array<Value>(calls).fill(zeroOf(list.of)), ...items]
      : items;
  });
}
