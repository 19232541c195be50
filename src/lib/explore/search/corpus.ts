import { appendTo, at, uniqueBy } from '../../model/lists.js';
import type { Operation, Plan } from '../../model/operation.js';
import { testStepOf, type Program } from '../../model/scenario.js';
import type { Value } from '../../model/shape.js';
import { isFileLocal } from '../../model/unit.js';
import { classOf } from '../../operations/life-cycle.js';
import type { Random } from '../../values/random.js';
import type { Comparison, Run } from '../explorer/run.js';
import { inputsOf, weightOf } from './programs.js';

/** A program that ran well, with what it reached. */
export interface Specimen {
  program: Program;
  features: number[];
  comparisons: Comparison[];
  weight: number;
  /** How many of its features no program had before. */
  novelty: number;
  /** How many programs were made from it. */
  uses: number;
}

/** An object in some state, and the program that leaves it so. */
export interface Recipe {
  specimen: Specimen;
  slot: number;
}

const MAX_RECIPE_STEPS = 8;
const RECIPES_OF_ANY_OPERATION = 6;
const MAX_COMPARISONS = 64;

/** The programs that reached something new, and what other programs can borrow from them. */
export class Corpus {
  readonly features = new Set<number>();
  private readonly specimens = new Map<Operation, Specimen[]>();
  private readonly recipes = new Map<string, Recipe[]>();
  private readonly values = new Map<string, Value[]>();

  constructor(private readonly plan: Plan) {}

  add(program: Program, run: Run): Specimen {
    const features = run.features ?? [];
    const before = this.features.size;
    for (const feature of features) this.features.add(feature);
    const comparisons = uniqueBy(
      run.comparisons.toReversed(),
      ({ seen, wanted }) => `${seen} ${wanted}`,
    ).slice(0, MAX_COMPARISONS);
    const specimen = {
      program,
      features,
      comparisons,
      weight: weightOf(program),
      novelty: this.features.size - before,
      uses: 0,
    };
    const { operation, bindings } = testStepOf(program);
    appendTo(this.specimens, operation, specimen);
    // Reaching nothing new, it may still be one of the few ways to get its object.
    if (specimen.novelty === 0 && this.of(operation).length > RECIPES_OF_ANY_OPERATION) return specimen;

    const test = program.length - 1;
    const changed = bindings.filter(
      (_, index) => operation.arguments[index]?.role === 'object' && operation.arguments[index].mutable,
    );
    const threw = run.observations.some(({ key }) => key === 'expected.throws');
    // A function that only its own file can call does not prepare objects for the tests of others.
    for (const slot of program.length <= MAX_RECIPE_STEPS && !threw && !isFileLocal(operation.callable)
      ? [test, ...changed]
      : []) {
      const made = typeof slot === 'number' ? program[slot]?.operation.result.object : undefined;
      if (typeof slot !== 'number' || !made || run.nullSlots.includes(slot) || run.deadSlots.includes(slot))
        continue;
      for (const kind of classOf(this.plan, made.class).kinds)
        appendTo(this.recipes, kind, { specimen, slot });
    }
    for (const { step, argument, value } of inputsOf(program)) {
      if (step === test && typeof value === 'string') appendTo(this.values, argument.name, value);
    }
    return specimen;
  }

  of(operation: Operation): Specimen[] {
    return this.specimens.get(operation) ?? [];
  }

  /** The best of a few: one that brought much, is light, and has had few turns. */
  pick(operation: Operation, random: Random): Specimen | undefined {
    const specimens = this.of(operation);
    if (specimens.length === 0) return undefined;
    const promise = ({ novelty, uses, weight }: Specimen): number =>
      (novelty > 0 ? 4 : 1) / (10 + uses) / (60 + weight);
    const [first, second] = [random.pick(specimens), random.pick(specimens)];
    const picked = promise(first) >= promise(second) ? first : second;
    picked.uses++;
    return picked;
  }

  recipeFor(objectClass: string, random: Random): Recipe | undefined {
    const recipes = this.recipes.get(objectClass);
    return recipes && at(recipes, random.below(recipes.length));
  }

  /** Text that meant something to a parameter of this name, or of any. */
  textFor(name: string, random: Random): string | undefined {
    const texts =
      (random.chance(0.7) && this.values.get(name)) ||
      (this.values.size > 0 ? random.pick([...this.values.values()]) : undefined);
    return texts && (random.pick(texts) as string);
  }
}
