import { appendTo, at, uniqueBy } from '../../model/lists.js';
import type { Operation, Plan } from '../../model/operation.js';
import { testStepOf, type Program } from '../../model/scenario.js';
import type { Value } from '../../model/shape.js';
import { isFileLocal } from '../../model/unit.js';
import { classOf } from '../../operations/life-cycle.js';
import { isDump } from '../../operations/readers.js';
import { changesObject } from '../../roles/index.js';
import type { Random } from '../../values/random.js';
import type { Comparison, Run } from '../explorer/run.js';
import { inputsOf, weightOf } from './programs.js';
import { ownStepsOf } from './protocols.js';

/** A program that ran well, with what it reached. */
export interface CorpusEntry {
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
export interface PreparedObject {
  entry: CorpusEntry;
  slot: number;
}

/** The longest program that may prepare an object for another. Longer reaches deeper states, in longer tests. */
const MAX_PREPARING_STEPS = 8;
/** An operation's first entries prepare objects even if they reach nothing new. More would crowd out rare states. */
const ENTRIES_THAT_ALWAYS_PREPARE = 6;
/** The last comparisons of a run, nearest to where it turned back. More dilutes the one that matters. */
const MAX_COMPARISONS = 64;
/** How much likelier an entry with a new feature is picked. More goes deep on one path; less spreads out. */
const NOVELTY_BONUS = 4;
/** The uses, and the weight, that halve an entry's priority. Less favours fresh and short programs more. */
const USES_TO_HALVE = 10;
const WEIGHT_TO_HALVE = 60;
/** Text of a parameter with the same name fits more often, but a key may well go by two names. */
const SAME_NAME_CHANCE = 0.7;

/** Neither a function that only its own file can call nor one that prints prepares objects for other tests. */
const mayPrepare = (operation: Operation): boolean => !isFileLocal(operation.callable) && !isDump(operation);

/** The programs that reached something new, with the objects and texts that other programs can reuse. */
export class Corpus {
  readonly features = new Set<number>();
  private readonly entries = new Map<Operation, CorpusEntry[]>();
  private readonly prepared = new Map<string, PreparedObject[]>();
  private readonly values = new Map<string, Value[]>();

  constructor(private readonly plan: Plan) {}

  add(program: Program, run: Run): CorpusEntry {
    const features = run.features ?? [];
    const before = this.features.size;
    for (const feature of features) this.features.add(feature);
    const comparisons = uniqueBy(
      run.comparisons.toReversed(),
      ({ seen, wanted }) => `${seen} ${wanted}`,
    ).slice(0, MAX_COMPARISONS);
    const entry = {
      program,
      features,
      comparisons,
      weight: weightOf(program),
      novelty: this.features.size - before,
      uses: 0,
    };
    const { operation, bindings } = testStepOf(program);
    appendTo(this.entries, operation, entry);
    if (entry.novelty === 0 && this.of(operation).length > ENTRIES_THAT_ALWAYS_PREPARE) return entry;

    const test = program.length - 1;
    const changed = bindings.filter((_, index) => changesObject(operation.arguments[index]));
    const threw = run.observations.some(({ key }) => key === 'expected.throws');
    const isShort = ownStepsOf(this.plan, program) <= MAX_PREPARING_STEPS;
    for (const slot of isShort && !threw && mayPrepare(operation) ? [test, ...changed] : []) {
      const made = typeof slot === 'number' ? program[slot]?.operation.result.object : undefined;
      if (typeof slot !== 'number' || !made || run.nullSlots.includes(slot) || run.deadSlots.includes(slot))
        continue;
      for (const kind of classOf(this.plan, made.class).kinds) appendTo(this.prepared, kind, { entry, slot });
    }
    for (const { step, argument, value } of inputsOf(program)) {
      if (step === test && typeof value === 'string') appendTo(this.values, argument.name, value);
    }
    return entry;
  }

  of(operation: Operation): CorpusEntry[] {
    return this.entries.get(operation) ?? [];
  }

  /** An entry to edit: the better of two drawn at random, by novelty, weight and how often it was used. */
  pick(operation: Operation, random: Random): CorpusEntry | undefined {
    const entries = this.of(operation);
    if (entries.length === 0) return undefined;
    const priority = ({ novelty, uses, weight }: CorpusEntry): number =>
      (novelty > 0 ? NOVELTY_BONUS : 1) / (USES_TO_HALVE + uses) / (WEIGHT_TO_HALVE + weight);
    const [first, second] = [random.pick(entries), random.pick(entries)];
    const picked = priority(first) >= priority(second) ? first : second;
    picked.uses++;
    return picked;
  }

  preparedObjectOf(objectClass: string, random: Random): PreparedObject | undefined {
    const prepared = this.prepared.get(objectClass);
    return prepared && at(prepared, random.below(prepared.length));
  }

  /** Text from the corpus: most often one that was given to a parameter of this name. */
  textFor(name: string, random: Random): string | undefined {
    const texts =
      (random.chance(SAME_NAME_CHANCE) && this.values.get(name)) ||
      (this.values.size > 0 ? random.pick([...this.values.values()]) : undefined);
    return texts && (random.pick(texts) as string);
  }
}
