// Runs the project's tests on the base's code and on the head's.
import { basename, relative } from 'node:path';
import { editedCodeOf, type Edit } from '../../changes/edits.js';
import { appendTo } from '../../model/lists.js';
import { simpleName } from '../../model/names.js';
import type { CompileCommand } from '../../model/project.js';
import type { BehaviorChange } from '../../model/report.js';
import type { Callable } from '../../model/unit.js';
import { withoutComments } from '../../project/language.js';
import { choosePrograms, type ChosenProgram, type Interest } from '../choose.js';
import { textOf } from '../frameworks.js';
import type { PassedOver, ProjectTest, TestProgram } from '../model.js';
import type { Runner, TestRun } from '../runner.js';
import { probe, type Probed } from '../trace/probes.js';
import type { BuildFailure, Overlay, Workspace } from '../workspace.js';
import { changesShownBy } from './describe.js';
import { LineSet } from './line-set.js';
import { confirmed, describeTrouble, OUT_OF_TIME, tryOnBoth, type Trial } from './trial.js';
import { holds, versionsOf, type Change, type Side, type Versions } from './versions.js';

export interface Question extends Change {
  /** The edits that nothing has checked yet. */
  open: Edit[];
  /** Whether something outside the callables was edited too, such as a table. */
  hasOtherEdits: boolean;
  /** The callables that are known to behave otherwise. */
  known: Set<Callable>;
}

/** A test that reaches the edits and was run on both versions. */
export interface ComparedTest {
  test: ProjectTest;
  program: TestProgram;
  /** Which version of the tests it is. */
  tests: Overlay;
  before: TestRun;
  after: TestRun;
  result: 'agrees' | 'differs' | 'unclear';
  /** The callable that a difference is put down to. */
  culprit?: Callable;
}

export interface Answer {
  changes: Map<Callable, BehaviorChange[]>;
  compared: ComparedTest[];
  /** The watched lines that hold code, and those that ran in a compared test. */
  code: Record<Side, LineSet>;
  ran: Record<Side, LineSet>;
  passedOver: PassedOver[];
  versions: Versions;
}

type Unbuilt = BuildFailure & { side: Side };

export async function compareByTests(
  question: Question,
  workspace: Workspace,
  runner: Runner,
): Promise<Answer> {
  const comparison = new Comparison(question, await versionsOf(question), workspace, runner);
  await comparison.run();
  return comparison.answer;
}

class Comparison {
  readonly answer: Answer;

  constructor(
    private readonly question: Question,
    private readonly versions: Versions,
    private readonly workspace: Workspace,
    private readonly runner: Runner,
  ) {
    const passedOver = [...workspace.listing.passedOver];
    const noLines = (): Answer['ran'] => ({ before: new LineSet(), after: new LineSet() });
    this.answer = { changes: new Map(), compared: [], code: noLines(), ran: noLines(), passedOver, versions };
  }

  async run(): Promise<void> {
    const { listing, project } = this.workspace;
    for (const chosen of choosePrograms(listing, this.interest(), project)) {
      if (this.isDone()) return;
      if (this.runner.hasTime) await this.tryProgram(chosen);
      else this.passOver(basename(chosen.program.path), OUT_OF_TIME);
    }
  }

  private interest(): Interest {
    const { open, targets } = this.question;
    const namesOf = ({ name, owner }: Callable): string[] => (owner ? [name, simpleName(owner)] : [name]);
    const touched = targets.flatMap(({ unit, changes }) =>
      'callables' in unit
        ? unit.callables.filter(({ id }) => (changes.get(id) ?? 'unchanged') !== 'unchanged')
        : [],
    );
    return {
      names: new Set(open.flatMap((edit) => namesOf(editedCodeOf(edit).callable))),
      callers: new Set(touched.flatMap(namesOf)),
      files: new Set(this.versions.baseCode.keys()),
      editedFiles: new Set(this.versions.baseTests.keys()),
    };
  }

  /** Once a change is shown and all edited lines have run, more tests would add nothing. */
  private isDone(): boolean {
    const { changes, ran, code } = this.answer;
    const hasRun = ({ after }: Edit): boolean =>
      [...(after?.lines.keys() ?? [])]
        .map((line) => ({ file: after?.file ?? '', line }))
        .every((place) => !code.after.has(place) || ran.after.has(place));
    return changes.size > 0 && this.question.open.every(hasRun);
  }

  /** The head's tests run on both versions. Where they need what the base lacks, the base's tests do. */
  private async tryProgram(chosen: ChosenProgram): Promise<void> {
    const { baseTests } = this.versions;
    const failure = this.callsAnotherSignature(chosen.program)
      ? { side: 'before', error: '' }
      : await this.tryWith(chosen, new Map());
    if (!failure) return;
    // A test of new code may build neither way, and that is no news.
    if (failure.side === 'before' && baseTests.size > 0) return void (await this.tryWith(chosen, baseTests));
    const which = failure.side === 'before' ? " with the base's code" : '';
    this.passOver(basename(chosen.program.path), `does not build${which}: ${failure.error}`);
  }

  /** C compiles a call with the wrong arguments, which would then fail at the base for no change in behaviour. */
  private callsAnotherSignature(program: TestProgram): boolean {
    const names = this.question.edits.flatMap(
      ({ changesSignature, after }) => (changesSignature && after?.callable.name) || [],
    );
    return this.editedSourcesOf(program)
      .filter(({ language }) => language === 'c')
      .some((source) =>
        withoutComments(textOf(source))
          .match(/\w+(?=\s*\()/g)
          ?.some((word) => names.includes(word)),
      );
  }

  private editedSourcesOf({ sources }: TestProgram): CompileCommand[] {
    return sources.filter(({ file }) =>
      this.versions.baseTests.has(relative(this.workspace.project.root, file)),
    );
  }

  private async tryWith({ program, tests }: ChosenProgram, version: Overlay): Promise<Unbuilt | undefined> {
    const { versions, runner } = this;
    const head = await this.build(program, version, 'after');
    if ('error' in head) return head;
    if (![...versions.watch.after.files].some((file) => head.files.has(file))) return undefined;
    let base: Probed | Unbuilt | undefined;
    const queue = [...tests];
    // Whatever goes wrong in a program with several cases, each is then run alone, so that it is named and hides no other.
    const isSplit = async (test: ProjectTest): Promise<boolean> => {
      const cases = tests.includes(test) ? await runner.casesOf(test, head) : [];
      queue.push(...cases);
      return cases.length > 0;
    };
    for (const test of queue) {
      if (this.isDone()) break;
      if (!runner.hasTime) return void this.passOver(basename(program.path), OUT_OF_TIME);
      const run = await runner.run(test, head);
      if (run.outcome.kind !== 'passes' && (await isSplit(test))) continue;
      if (!this.reaches(run)) {
        const isCutShort = run.outcome.kind === 'stopped' || run.outcome.kind === 'hangs';
        if (isCutShort && tests.includes(test)) this.passOver(test.name, describeTrouble(run.outcome));
        continue;
      }
      base ??= await this.build(program, version, 'before');
      if ('error' in base) return base;
      const pair = { base, head, sides: versions };
      const first = await tryOnBoth(test, run, pair, runner);
      if (('why' in first || first.differences.length > 0) && (await isSplit(test))) continue;
      const trial = 'why' in first ? first : await confirmed(first, test, pair, runner);
      if ('why' in trial) this.passOver(test.name, trial.why);
      else this.note({ test, program, tests: version }, trial);
    }
    return undefined;
  }

  private async build(program: TestProgram, tests: Overlay, side: Side): Promise<Probed | Unbuilt> {
    const { workspace, versions } = this;
    const built = await workspace.build(
      program,
      new Map([...tests, ...(side === 'before' ? versions.baseCode : [])]),
    );
    if ('error' in built) return { ...built, side };
    const probed = await probe(built, versions.watch[side], workspace.project.root);
    for (const place of probed.lines.values()) this.answer.code[side].add(place);
    return probed;
  }

  private reaches({ lines }: TestRun): boolean {
    const { open, hasOtherEdits } = this.question;
    return lines.some(
      (line) => hasOtherEdits || open.some(({ after }) => after && holds(after.callable, line)),
    );
  }

  private passOver(name: string, why: string): void {
    this.answer.passedOver.push({ name, why });
  }

  private note(which: Pick<ComparedTest, 'test' | 'program' | 'tests'>, trial: Trial): void {
    const { edits, known } = this.question;
    const { changes, compared, ran } = this.answer;
    const shown = changesShownBy(which.test.name, trial, edits, new Set([...known, ...changes.keys()]));
    const fresh = shown.filter(([callable]) => !known.has(callable) && !changes.has(callable));
    // An author who edits a test so that it passes only with the change has accepted that change.
    const isAccepted =
      which.tests.size === 0 &&
      this.editedSourcesOf(which.program).length > 0 &&
      trial.base.outcome.kind !== 'passes' &&
      trial.head.outcome.kind === 'passes';
    for (const [callable, change] of fresh)
      appendTo(changes, callable, isAccepted ? { ...change, accepted: true } : change);
    for (const place of trial.base.lines) ran.before.add(place);
    for (const place of trial.head.lines) ran.after.add(place);
    const result = shown.length > 0 ? 'differs' : trial.differences.length > 0 ? 'unclear' : 'agrees';
    compared.push({ ...which, before: trial.base, after: trial.head, result, culprit: shown[0]?.[0] });
  }
}
