import type { Operation } from '../../model/operation.js';
import type { Program } from '../../model/scenario.js';
import type { Dictionary } from '../../values/mutate.js';
import type { Random } from '../../values/random.js';
import type { Composer } from './composer.js';
import type { Corpus, Specimen } from './corpus.js';
import { withoutUnusedObjects } from './programs.js';
import { SequenceEdits } from './sequence-edits.js';
import { ValueEdits } from './value-edits.js';

const MAX_STEPS = 12;

type Edit = (program: Program, parent: Specimen | undefined) => Program | undefined;

/** Makes new programs from those that reached something: other values, other objects, more calls before. */
export class Mutator {
  private readonly valueEdits: Edit[];
  private readonly sequenceEdits: Edit[];

  constructor(
    private readonly composer: Composer,
    private readonly corpus: Corpus,
    private readonly random: Random,
    dictionaryFor: (operation: Operation) => Dictionary,
    /** Calls that take no object and change global state. */
    settings: Operation[],
  ) {
    const values = new ValueEdits(corpus, random, dictionaryFor);
    const sequence = new SequenceEdits(composer, corpus, random, settings);
    const weighted = (owner: object, edits: [number, Edit][]): Edit[] =>
      edits.flatMap(([weight, edit]) => Array<Edit>(weight).fill(edit.bind(owner)));
    this.valueEdits = weighted(values, [
      [10, values.changeValue],
      [6, values.followComparison],
      [2, values.copyValue],
      [2, values.borrowText],
    ]);
    this.sequenceEdits = weighted(sequence, [
      [7, sequence.insertCall],
      [5, sequence.useRecipe],
      [3, sequence.remakeObject],
      [3, sequence.rebind],
      [2, sequence.repeatCall],
      [2, sequence.removeStep],
      [1, sequence.insertSetting],
      [1, sequence.changeReleaser],
    ]);
  }

  /** A program that tests the operation, or undefined if this try came to nothing. */
  next(operation: Operation): Program | undefined {
    const { random, composer } = this;
    const parent = random.chance(0.96) ? this.corpus.pick(operation, random) : undefined;
    const start = parent?.program ?? composer.append([], operation, 'test', { random });
    if (!start) return undefined;
    const hasObjects = start.length > 1 || operation.arguments.some(({ role }) => role === 'object');
    const hasValues = start.some((call) => call.operation.arguments.some(({ shape }) => shape));
    let program = start;
    for (
      let edits = 1 + (random.chance(0.35) ? 1 + random.below(3) : 0), tries = 0;
      edits > 0 && tries < 8;
      tries++
    ) {
      const changesSequence = !hasValues || random.chance(hasObjects ? (parent ? 0.4 : 0.7) : 0.1);
      const edited = random.pick(changesSequence ? this.sequenceEdits : this.valueEdits)(program, parent);
      if (!edited || edited.length > MAX_STEPS || (changesSequence && !composer.lifetimes.isSound(edited)))
        continue;
      program = changesSequence ? withoutUnusedObjects(edited) : edited;
      edits--;
    }
    return program === parent?.program || !composer.lifetimes.isSound(program) ? undefined : program;
  }
}
