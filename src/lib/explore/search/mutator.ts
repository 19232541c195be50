import type { Operation } from '../../model/operation.js';
import { testStepOf, type Program } from '../../model/scenario.js';
import { takesObject } from '../../roles/index.js';
import type { Dictionary } from '../../values/mutate.js';
import type { Random } from '../../values/random.js';
import type { Composer } from './composer.js';
import type { Corpus, CorpusEntry } from './corpus.js';
import { Filler } from './filler.js';
import { withoutUnusedObjects } from './programs.js';
import { ownStepsOf } from './protocols.js';
import { SequenceEdits } from './sequence-edits.js';
import { ValueEdits } from './value-edits.js';

/** Longer programs reach deeper states, but run slower and make tests that nobody reads. */
const MAX_STEPS = 12;
/** The rest start afresh, which escapes a corpus whose programs all share one dead end. */
const CORPUS_CHANCE = 0.96;
/** Several edits at once pass a condition on two inputs, but more often undo what the parent reached. */
const STACKING_CHANCE = 0.35;
const MAX_EXTRA_EDITS = 3;
/** Many edits do not apply to a given program. More tries waste time on a program that has nothing to vary. */
const MAX_TRIES = 8;
/** How often an edit changes the calls and not a value. A fresh program's objects are still empty, so it needs calls most. */
const SEQUENCE_EDIT_CHANCE = { fresh: 0.7, fromCorpus: 0.4, withoutObjects: 0.1 };

type Edit = (program: Program, parent: CorpusEntry | undefined) => Program | undefined;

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
    globalSetters: Operation[],
  ) {
    const values = new ValueEdits(corpus, random, dictionaryFor);
    const sequence = new SequenceEdits(composer, corpus, random, globalSetters);
    const filler = new Filler(composer);
    const weighted = (owner: object, edits: [number, Edit][]): Edit[] =>
      edits.flatMap(([weight, edit]) => Array<Edit>(weight).fill(edit.bind(owner)));
    // Each number is how often an edit is picked. Those that apply to few programs get little, as a miss wastes a try.
    this.valueEdits = weighted(values, [
      [10, values.changeValue],
      [6, values.followComparison],
      [2, values.copyValue],
      [2, values.reuseText],
      [composer.lifetimes.protocols.hasDevice ? 8 : 0, values.changeDevice],
      [composer.lifetimes.protocols.isEmpty ? 0 : 3, values.nestPath],
    ]);
    this.sequenceEdits = weighted(sequence, [
      [7, sequence.insertCall],
      [5, sequence.usePreparedObject],
      [3, sequence.remakeObject],
      [3, sequence.rebind],
      [2, sequence.repeatCall],
      [2, (program) => filler.refill(program, random)],
      [2, sequence.removeStep],
      [1, sequence.insertGlobalSetter],
      [1, sequence.changeReleaser],
    ]);
  }

  /** A program that tests the operation, or undefined if this try came to nothing. */
  next(operation: Operation): Program | undefined {
    const { random, composer } = this;
    if (!composer.isAvailable(operation)) return undefined;
    const parent = random.chance(CORPUS_CHANCE) ? this.corpus.pick(operation, random) : undefined;
    const start = parent?.program ?? composer.append([], operation, 'test', { random });
    return start && this.edit(start, parent);
  }

  /** A program made from this entry, or undefined if this try came to nothing. */
  vary(parent: CorpusEntry): Program | undefined {
    return this.edit(parent.program, parent);
  }

  private edit(start: Program, parent: CorpusEntry | undefined): Program | undefined {
    const { random, composer } = this;
    const { operation } = testStepOf(start);
    const hasObjects = start.length > 1 || operation.arguments.some(takesObject);
    const hasValues = start.some((call) => call.operation.arguments.some(({ shape }) => shape));
    let program = start;
    const origin = !hasObjects ? 'withoutObjects' : parent ? 'fromCorpus' : 'fresh';
    let edits = 1 + (random.chance(STACKING_CHANCE) ? 1 + random.below(MAX_EXTRA_EDITS) : 0);
    for (let tries = 0; edits > 0 && tries < MAX_TRIES; tries++) {
      const changesSequence = !hasValues || random.chance(SEQUENCE_EDIT_CHANCE[origin]);
      const edited = random.pick(changesSequence ? this.sequenceEdits : this.valueEdits)(program, parent);
      if (
        !edited ||
        ownStepsOf(composer.plan, edited) > MAX_STEPS ||
        (changesSequence && !composer.lifetimes.isSound(edited))
      )
        continue;
      program = changesSequence ? withoutUnusedObjects(edited) : edited;
      edits--;
    }
    return program === parent?.program || !composer.lifetimes.isSound(program) ? undefined : program;
  }
}
