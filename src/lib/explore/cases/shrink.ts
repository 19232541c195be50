import { at } from '../../model/lists.js';
import { objectsOf, type Program } from '../../model/scenario.js';
import type { Value } from '../../model/shape.js';
import { simplifications } from '../../values/shrink.js';
import type { Composer } from '../search/composer.js';
import {
  inputsOf,
  rebound,
  withBinding,
  withHead,
  withoutSteps,
  withoutUnusedObjects,
  withValue,
  type Input,
} from '../search/programs.js';

/** Tells for each program whether it still does what the original was kept for. */
export type Judge = (programs: Program[]) => Promise<boolean[]>;

const BATCH = 12;
const MAX_TRIES_PER_VALUE = 600;
const SIMPLEST_PRODUCERS = 2;

/** The fewest steps and plainest values that the judge still accepts. */
export async function shrink(original: Program, judge: Judge, composer: Composer): Promise<Program> {
  let program = original;
  let tries = 0;
  /** Takes the first acceptable proposal, and tells how many came before it. */
  const improve = async (
    proposals: Iterable<Program | undefined>,
    skipped = 0,
  ): Promise<number | undefined> => {
    let passed = skipped;
    for (const batch of batches(proposals, skipped, (proposal) => composer.lifetimes.isSound(proposal))) {
      const accepted = (await judge(batch)).indexOf(true);
      tries += batch.length;
      if (accepted >= 0) {
        program = at(batch, accepted);
        return passed + accepted;
      }
      passed += batch.length;
      if (tries > MAX_TRIES_PER_VALUE) break;
    }
    return undefined;
  };
  const shrinkSteps = async (): Promise<void> => {
    for (let rounds = 0; rounds < 2 * original.length; rounds++) {
      tries = 0;
      if ((await improve(withFewerSteps(program, composer))) === undefined) return;
    }
  };

  await shrinkSteps();
  const before = program;
  for (const { step, index, shape } of inputsOf(program).toReversed()) {
    const valueNow = (): Value => at(program, step).values[index] ?? null;
    const position = program
      .slice(0, step)
      .filter((call) => call.values.some((value) => value !== undefined)).length;
    const typical = composer.typicalValues(at(program, step).operation, position)[index] ?? null;
    tries = 0;
    // A typical value makes a sharper test than the smallest: 0 and "" hide many mistakes.
    if (
      isSame(valueNow(), typical) ||
      (await improve([withValue(program, step, index, typical)])) !== undefined
    )
      continue;
    for (let better = shape.kind === 'fields'; better;)
      better = (await improve(withTypicalMembers(program, { step, index }, typical))) !== undefined;
    const smaller = (): Iterable<Program> =>
      mapped(simplifications(shape, valueNow()), (value) => withValue(program, step, index, value));
    // Goes on from where the last success was, and round again until nothing helps.
    for (let from: number | undefined = 0; from !== undefined && tries <= MAX_TRIES_PER_VALUE;) {
      const next: number | undefined = await improve(smaller(), from);
      from = next ?? (from > 0 ? 0 : undefined);
    }
  }
  if (program !== before) await shrinkSteps();
  return program;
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

function* withFewerSteps(program: Program, composer: Composer): Iterable<Program | undefined> {
  const tidy = (edited: Program | undefined): Program | undefined => edited && withoutUnusedObjects(edited);
  const test = at(program, -1);
  const plain = composer.plain(test.operation);
  if (plain && plain.length < program.length) yield plain.with(-1, { ...at(plain, -1), values: test.values });
  for (const [step, call] of program.entries()) {
    const [likeliest] = composer.releasersOf(call.operation);
    if (call.releaser !== likeliest && call.operation.form.kind === 'call')
      yield program.with(step, { ...call, releaser: likeliest });
  }
  for (let removed = program.length - 2; removed >= 0; removed--)
    yield tidy(withoutSteps(program, (index) => index === removed));

  for (const [step, call] of program.entries()) {
    // A call that passes a handle on can be left out of the chain.
    const [source] = objectsOf(call);
    if (call.role === 'setup' && source !== undefined && call.operation.result.object) {
      const bypassed = program.map((later) => rebound(later, (slot) => (slot === step ? source : slot)));
      yield tidy(withoutSteps(bypassed, (index) => index === step));
    }
  }
  for (const [step, call] of program.entries()) {
    for (const [index, argument] of call.operation.arguments.entries()) {
      const binding = call.bindings[index];
      if (argument.role === 'global' && binding === 'own' && program.length > 1)
        yield withBinding(program, step, index, 'unset');
      if (binding === 'null' && argument.role !== 'object') yield withBinding(program, step, index, 'own');
      if (argument.role !== 'object' || typeof binding !== 'number') continue;
      const producers = composer.producersFor(argument);
      const rank = producers.indexOf(at(program, binding).operation);
      for (const producer of producers.slice(
        0,
        rank < 0 ? SIMPLEST_PRODUCERS : Math.min(rank, SIMPLEST_PRODUCERS),
      )) {
        const made = composer.supply(
          program.slice(0, binding),
          argument,
          call.operation,
          undefined,
          0,
          producer,
        );
        const replaced = made && tidy(withProducer(program, binding, made[0], made[1]));
        if (replaced && replaced.length <= program.length) yield replaced;
      }
    }
  }
}

/** Lets the object at `slot` of `head` stand for the one that step `old` made, and removes that step. */
function withProducer(program: Program, old: number, head: Program, slot: number): Program | undefined {
  const moved = withHead(program, old, head).map((call) =>
    rebound(call, (bound) => (bound === head.length ? slot : bound)),
  );
  return withoutSteps(moved, (index) => index === head.length);
}
