// Shrinking turns a program that the search found into one that a person might have written.
//
// It proposes simpler programs, pass by pass, and keeps the first that the caller's predicate accepts: one
// that still covers the same features, crashes at the same place, or differs in the same way. The result is
// therefore the original or a program that the predicate accepted, and no unsound program is ever proposed.
// Proposals come in a fixed order, boldest first, and use no chance.
//
// Steps go before values, since a removed step takes its values with it; and steps again afterwards, since a
// plainer value may make a set-up call needless. A value aims at the typical one before the smallest: 0 and ""
// give the same result under many faults, and so make weak tests.
import { at } from '../../model/lists.js';
import type { Program } from '../../model/scenario.js';
import type { Value } from '../../model/shape.js';
import { simplifications } from '../../values/shrink.js';
import type { Composer } from '../search/composer.js';
import { inputsOf, withValue, type Input } from '../search/programs.js';
import { withFewerSteps } from './shrink-steps.js';

/** Tells for each program whether it still does what the original was kept for. */
export type Predicate = (programs: Program[]) => Promise<boolean[]>;

/** Proposals judged in one request. More saves round trips, and wastes the runs after the first accepted one. */
const BATCH = 12;
/** Bounds the work on one value or one round of steps. More gives shorter texts, and slows every case. */
const MAX_TRIES = 600;

/** The fewest steps and plainest values that the predicate still accepts. */
export async function shrink(original: Program, accepts: Predicate, composer: Composer): Promise<Program> {
  const shrinker = new Shrinker(original, accepts, composer);
  await shrinker.removeSteps();
  const before = shrinker.program;
  // The call under test goes first, since its values are the ones that a reader looks at.
  for (const input of inputsOf(before).toReversed()) await shrinker.simplifyInput(input);
  if (shrinker.program !== before) await shrinker.removeSteps();
  return shrinker.program;
}

class Shrinker {
  /** The last program that was accepted. */
  program: Program;
  private tries = 0;

  constructor(
    private readonly original: Program,
    private readonly accepts: Predicate,
    private readonly composer: Composer,
  ) {
    this.program = original;
  }

  /** Some proposals keep the length, so the rounds are bounded. */
  async removeSteps(): Promise<void> {
    for (let rounds = 0; rounds < 2 * this.original.length; rounds++) {
      this.tries = 0;
      if ((await this.takeFirst(withFewerSteps(this.program, this.composer))) === undefined) return;
    }
  }

  async simplifyInput(input: Input): Promise<void> {
    const typical = this.typicalValueOf(input);
    this.tries = 0;
    if (await this.useTypicalValue(input, typical)) return;
    if (input.shape.kind === 'fields') await this.useTypicalMembers(input, typical);
    await this.reduceValue(input);
  }

  private async useTypicalValue(input: Input, typical: Value): Promise<boolean> {
    return (
      isSame(this.valueOf(input), typical) ||
      (await this.takeFirst([withValue(this.program, input.step, input.index, typical)])) !== undefined
    );
  }

  private async useTypicalMembers(input: Input, typical: Value): Promise<void> {
    for (let improved = true; improved;)
      improved = (await this.takeFirst(withTypicalMembers(this.program, input, typical))) !== undefined;
  }

  /** Resumes at the proposal that last succeeded, and starts over until a whole round gains nothing. */
  private async reduceValue(input: Input): Promise<void> {
    const smaller = (): Iterable<Program> =>
      mapped(simplifications(input.shape, this.valueOf(input)), (value) =>
        withValue(this.program, input.step, input.index, value),
      );
    for (let from: number | undefined = 0; from !== undefined && this.tries <= MAX_TRIES;) {
      const next: number | undefined = await this.takeFirst(smaller(), from);
      from = next ?? (from > 0 ? 0 : undefined);
    }
  }

  private valueOf({ step, index }: Input): Value {
    return at(this.program, step).values[index] ?? null;
  }

  private typicalValueOf({ step, index }: Input): Value {
    const position = this.program
      .slice(0, step)
      .filter((call) => call.values.some((value) => value !== undefined)).length;
    return this.composer.typicalValues(at(this.program, step).operation, position)[index] ?? null;
  }

  /** Takes the first accepted proposal after `skipped` others. Returns its position, or undefined if none is. */
  private async takeFirst(
    proposals: Iterable<Program | undefined>,
    skipped = 0,
  ): Promise<number | undefined> {
    let passed = skipped;
    for (const batch of batches(proposals, skipped, (proposal) =>
      this.composer.lifetimes.isSound(proposal),
    )) {
      const accepted = (await this.accepts(batch)).indexOf(true);
      this.tries += batch.length;
      if (accepted >= 0) {
        this.program = at(batch, accepted);
        return passed + accepted;
      }
      passed += batch.length;
      if (this.tries > MAX_TRIES) break;
    }
    return undefined;
  }
}

function* mapped<From, To>(items: Iterable<From>, convert: (item: From) => To): Iterable<To> {
  for (const item of items) yield convert(item);
}

function* batches(
  proposals: Iterable<Program | undefined>,
  skipped: number,
  isSound: (program: Program) => boolean,
): Iterable<Program[]> {
  let batch: Program[] = [];
  let seen = 0;
  for (const proposal of proposals) {
    if (proposal && isSound(proposal) && seen++ >= skipped) batch.push(proposal);
    if (batch.length < BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

function isSame(first: Value, second: Value): boolean {
  if (!Array.isArray(first) || !Array.isArray(second)) return Object.is(first, second);
  return (
    first.length === second.length &&
    first.every((item: Value, index) => isSame(item, second[index] as Value))
  );
}

function* withTypicalMembers(
  program: Program,
  { step, index }: Pick<Input, 'step' | 'index'>,
  typical: Value,
): Iterable<Program> {
  const members = at(program, step).values[index] as Value[];
  for (const [position, member] of (typical as Value[]).entries()) {
    if (!isSame(members[position] ?? null, member))
      yield withValue(program, step, index, members.with(position, member));
  }
}
