// What comparing the project's tests has shown so far, and whether more of them could add to it.
import type { Edit } from '../../changes/edits.js';
import type { BehaviorChange } from '../../model/report.js';
import type { Callable } from '../../model/unit.js';
import type { PassedOver, ProjectTest, TestProgram } from '../model.js';
import type { TestRun } from '../runner.js';
import type { Overlay } from '../workspace.js';
import { changeShownBy } from './describe.js';
import { LineSet } from './line-set.js';
import type { Trial } from './trial.js';
import { holds, type Change, type Side, type Versions } from './versions.js';

export interface Question extends Change {
  /** The edits that nothing has checked yet. */
  open: Edit[];
  /** Whether something outside the callables was edited too, such as a table. */
  hasOtherEdits: boolean;
  /** The callables that are known to behave otherwise. */
  known: Set<Callable>;
}

/** One version of a test program. */
export interface Subject {
  program: TestProgram;
  /** Empty for the head's version. */
  tests: Overlay;
  /** Whether the change edited its sources. */
  isEdited: boolean;
  /** It makes the nth allocation fail, so its calls give other results whenever the code allocates otherwise. */
  failsAllocations: boolean;
}

/** A test that reaches the edits and was run on both versions. */
export interface ComparedTest extends Subject, Record<Side, TestRun> {
  test: ProjectTest;
  result: 'agrees' | 'differs' | 'unclear';
  /** The callable that a difference is put down to. */
  culprit?: Callable;
}

/** Once a change is known, the tests go on only while they show more. Building a program counts as `perProgram` tests. */
const IDLE = { most: 30, perProgram: 10 };

export class Answer {
  readonly changes = new Map<Callable, BehaviorChange>();
  readonly compared: ComparedTest[] = [];
  /** The watched lines that hold code, and those that ran in a compared test. */
  readonly code = { before: new LineSet(), after: new LineSet() };
  readonly ran = { before: new LineSet(), after: new LineSet() };
  /** Those that ran in any test, also in one that only the head can build. */
  readonly ranAtHead = new LineSet();
  readonly passedOver: PassedOver[] = [];
  private idle = 0;

  constructor(
    private readonly question: Question,
    readonly versions: Versions,
  ) {}

  get isComplete(): boolean {
    const isChangeKnown = this.changes.size + this.question.known.size > 0;
    // A program that ran a line as a whole has a case that runs it.
    const isWithinReach = (edit: Edit): boolean =>
      this.linesNotRun(edit).some((line) => this.ranAtHead.has({ file: edit.after?.file ?? '', line }));
    return (
      (isChangeKnown && this.idle >= IDLE.most && !this.question.open.some(isWithinReach)) ||
      (this.changes.size > 0 && this.question.open.every((edit) => this.isSettled(edit)))
    );
  }

  noteProgram(): void {
    this.idle += IDLE.perProgram;
  }

  note(subject: Subject, test: ProjectTest, trial: Trial): void {
    const { changes, ran, question } = this;
    const progress = (): number =>
      changes.size - question.open.flatMap((edit) => this.linesNotRun(edit)).length;
    const progressBefore = progress();
    const differences = trial.differences.filter(({ kind }) => kind !== 'value' || !subject.failsAllocations);
    const known = new Set([...question.known, ...changes.keys()]);
    const [culprit, change] =
      changeShownBy(test.name, { ...trial, differences }, question.edits, known) ?? [];
    // An author who edits a test to go with the change, so that each version of it needs its own code, has accepted that change.
    const ownCode = subject.tests.size === 0 ? trial.head : trial.base;
    const isAccepted =
      subject.isEdited &&
      ownCode.outcome.kind === 'passes' &&
      differences.some(({ kind }) => kind === 'outcome');
    if (culprit && change && !known.has(culprit))
      changes.set(culprit, isAccepted ? { ...change, accepted: true } : change);
    for (const place of trial.base.lines) ran.before.add(place);
    for (const place of trial.head.lines) ran.after.add(place);
    const result = culprit ? 'differs' : trial.differences.length > 0 ? 'unclear' : 'agrees';
    this.compared.push({ ...subject, test, before: trial.base, after: trial.head, result, culprit });
    this.idle = progress() > progressBefore ? 0 : this.idle + 1;
  }

  /** Its lines have run, some of them in a test that differs. */
  private isSettled(edit: Edit): boolean {
    const entered = ({ result, after }: ComparedTest): boolean =>
      result === 'differs' && after.lines.some((place) => edit.after && holds(edit.after.callable, place));
    return this.linesNotRun(edit).length === 0 && this.compared.some(entered);
  }

  private linesNotRun({ after }: Edit): number[] {
    const placeOf = (line: number): { file: string; line: number } => ({ file: after?.file ?? '', line });
    return [...(after?.lines.keys() ?? [])].filter(
      (line) => this.code.after.has(placeOf(line)) && !this.ran.after.has(placeOf(line)),
    );
  }
}
