import type { Operation } from '../../model/operation.js';
import type { CaseOptions } from '../../model/options.js';
import { testStepOf, type Program } from '../../model/scenario.js';
import { startsUnset, holdsCapacity, mayBeUnset, roleOf, takesObject } from '../../roles/index.js';
import { candidates } from '../../values/candidates.js';
import { profileValue } from '../../values/profiles.js';
import { Random } from '../../values/random.js';
import type { Composer } from './composer.js';
import { inputsOf, withBinding, withValue } from './programs.js';

// Seeds run whatever the budget is. Raising a limit finds more without luck, and slows every run.
/** The ways to make an object that are tried for each argument. The mutator tries the rest. */
const MAX_PRODUCERS = 12;
/** Pairs grow with the square of the parameters, so only the first values of the first parameters are paired. */
const MAX_PAIRS = 64;
const VALUES_PER_PAIR = 4;

/** The plain call, then its variations: one parameter at a time, then the first values of each two together. */
export function seedsFor(
  operation: Operation,
  composer: Composer,
  options: CaseOptions,
  defaults: Record<string, string>,
): Program[] {
  const plain = composer.plain(operation);
  if (!plain) return [];
  const test = plain.length - 1;
  const choices = inputsOf(plain)
    .filter(({ step }) => step === test)
    .map(({ index, argument, shape }) => {
      const random = new Random(options.seed, operation.id, argument.name);
      return {
        index,
        values: [
          ...(roleOf(argument).suggested?.(argument) ?? []),
          ...candidates(shape, {
            name: argument.name,
            position: index,
            rules: argument.use?.rules ?? [],
            options,
            defaults,
            random,
          }),
        ],
      };
    });
  // Every parameter's first value comes before any parameter's second.
  const singles = choices
    .flatMap(({ index, values }) =>
      values.map((value, rank) => ({ rank, program: withValue(plain, test, index, value) })),
    )
    .sort((a, b) => a.rank - b.rank)
    .map(({ program }) => program);
  const ofProfile = inputsOf(plain).reduce((program, { step, index, argument, shape }) => {
    return step !== test || holdsCapacity(argument)
      ? program
      : withValue(
          program,
          step,
          index,
          profileValue(shape, options.profile, new Random(options.seed, operation.id, index)),
        );
  }, plain);
  const pairs = choices.flatMap((first, position) =>
    choices
      .slice(position + 1)
      .flatMap((second) =>
        first.values
          .slice(0, VALUES_PER_PAIR)
          .flatMap((one) =>
            second.values
              .slice(0, VALUES_PER_PAIR)
              .map((other) => withValue(withValue(plain, test, first.index, one), test, second.index, other)),
          ),
      ),
  );
  const nulls = operation.arguments.flatMap(({ nullable }, index) =>
    nullable ? [withNull(operation, index, composer)] : [],
  );
  const unset = testStepOf(plain).bindings.flatMap((binding, index) =>
    binding === 'own' && mayBeUnset(operation.arguments[index])
      ? [withBinding(plain, test, index, 'unset')]
      : [],
  );
  const set = operation.arguments.flatMap((argument, index) =>
    (startsUnset(argument) ? (roleOf(argument).suggested?.(argument) ?? []) : []).map((value) =>
      withValue(withBinding(plain, test, index, 'own'), test, index, value),
    ),
  );
  return [
    plain,
    ...(options.profile === 'random' ? [...singles, ofProfile] : [ofProfile, ...singles]),
    ...nulls,
    ...unset,
    ...set,
    ...withOtherObjects(operation, composer),
    ...pairs.slice(0, MAX_PAIRS),
  ].filter((program) => program !== undefined);
}

function withNull(operation: Operation, index: number, composer: Composer): Program | undefined {
  return composer.append([], operation, 'test', { given: new Map([[index, 'null']]) });
}

function withOtherObjects(operation: Operation, composer: Composer): (Program | undefined)[] {
  return operation.arguments.flatMap((argument, index) => {
    if (!takesObject(argument)) return [];
    return composer
      .producersFor(argument)
      .slice(1, MAX_PRODUCERS)
      .map((producer) => {
        const made = composer.supply([], argument, operation, undefined, 0, producer);
        return made && composer.append(made[0], operation, 'test', { given: new Map([[index, made[1]]]) });
      });
  });
}
