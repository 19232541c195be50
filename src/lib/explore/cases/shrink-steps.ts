// The shrinker's passes over a program's steps. Each yields proposals, and judges none.
import { at } from '../../model/lists.js';
import { objectsOf, type Program } from '../../model/scenario.js';
import { startsUnset, mayBeUnset, takesObject } from '../../roles/index.js';
import type { Composer } from '../search/composer.js';
import { rebound, withBinding, withHead, withoutSteps, withoutUnusedObjects } from '../search/programs.js';
import { givesItself } from './check-candidates.js';

/** The producers tried in place of an object's own. Later ones are seldom simpler. */
const SIMPLEST_PRODUCERS = 2;

type Proposals = Iterable<Program | undefined>;

const tidy = (edited: Program | undefined): Program | undefined => edited && withoutUnusedObjects(edited);

export function* withFewerSteps(program: Program, composer: Composer): Proposals {
  yield* withPlainSetup(program, composer);
  yield* withUsualReleasers(program, composer);
  yield* withOneStepLess(program);
  yield* withHandlesBypassed(program);
  yield* withSimplerArguments(program, composer);
}

function* withPlainSetup(program: Program, composer: Composer): Proposals {
  const test = at(program, -1);
  const plain = composer.plain(test.operation);
  if (plain && plain.length < program.length) yield plain.with(-1, { ...at(plain, -1), values: test.values });
}

function* withUsualReleasers(program: Program, composer: Composer): Proposals {
  for (const [step, call] of program.entries()) {
    const [likeliest] = composer.releasersOf(call.operation);
    if (call.releaser !== likeliest && call.operation.form.kind === 'call')
      yield program.with(step, { ...call, releaser: likeliest });
  }
}

function* withOneStepLess(program: Program): Proposals {
  for (let removed = program.length - 2; removed >= 0; removed--)
    yield tidy(withoutSteps(program, (index) => index === removed));
}

/** Leaves out a call that takes a handle and returns one, and gives its users the handle that it took. */
function* withHandlesBypassed(program: Program): Proposals {
  for (const [step, call] of program.entries()) {
    const [source] = objectsOf(call);
    if (call.role === 'setup' && source !== undefined && call.operation.result.object) {
      const bypassed = program.map((later) => rebound(later, (slot) => (slot === step ? source : slot)));
      yield tidy(withoutSteps(bypassed, (index) => index === step));
      // A setter that returns its object must stay, but needs no second name for that object.
      if (givesItself(call.operation) && bypassed.some((later, index) => later !== program[index]))
        yield bypassed;
    }
  }
}

/** Unsets a global, passes a value in place of null, or makes an object by a simpler producer. */
function* withSimplerArguments(program: Program, composer: Composer): Proposals {
  for (const [step, call] of program.entries()) {
    for (const [index, argument] of call.operation.arguments.entries()) {
      const binding = call.bindings[index];
      if (mayBeUnset(argument) && binding === 'own' && (program.length > 1 || startsUnset(argument)))
        yield withBinding(program, step, index, 'unset');
      if (binding === 'null' && !takesObject(argument)) yield withBinding(program, step, index, 'own');
      if (!takesObject(argument) || typeof binding !== 'number') continue;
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
