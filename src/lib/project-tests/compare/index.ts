// Runs the project's tests on the base's code and on the head's.
import { basename, relative } from 'node:path';
import { editedCodeOf } from '../../changes/edits.js';
import { simpleName } from '../../model/names.js';
import type { CompileCommand } from '../../model/project.js';
import type { Callable } from '../../model/unit.js';
import { withoutComments } from '../../project/language.js';
import { beforeDeadline } from '../../system/deadline.js';
import { choosePrograms, type ChosenProgram, type Interest } from '../choose.js';
import { textOf } from '../frameworks.js';
import type { ProjectTests } from '../index.js';
import type { ProjectTest } from '../model.js';
import type { Runner, TestRun } from '../runner.js';
import { probe, type Probed } from '../trace/probes.js';
import type { BuildFailure, Workspace } from '../workspace.js';
import { Answer, type Question, type Subject } from './answer.js';
import { confirmed, describeTrouble, OUT_OF_TIME, SLOW_MS, tryOnBoth } from './trial.js';
import { holds, versionsOf, type Side, type Versions } from './versions.js';

/** How long the tests may run in all. */
const RUNNING_MS = { least: 15_000, perEdit: 3000, most: 60_000 };
const MAX_OUTPUT = 400;
const FAILS_ALLOCATIONS =
  /fail\w*alloc|alloc\w*(fail|limit|budget|countdown)|chaos|(\b|_)oom(\b|_)|__wrap_(m|c|re)alloc/i;

type Unbuilt = BuildFailure & { side: Side };

/** What they have shown is kept if this part of a run with a deadline passes first. */
export async function compareByTests(
  question: Question,
  { workspace, runner }: ProjectTests,
  partOfRun: number,
): Promise<Answer> {
  const comparison = new Comparison(question, await versionsOf(question), workspace, runner);
  const { least, perEdit, most } = RUNNING_MS;
  const milliseconds = Math.min(most, Math.max(least, perEdit * question.open.length));
  await beforeDeadline(() => runner.exclusively(milliseconds, () => comparison.run()), partOfRun);
  return comparison.answer;
}

class Comparison {
  readonly answer: Answer;
  /** The tests that are run case by case. */
  private readonly split = new Set<ProjectTest>();

  constructor(
    private readonly question: Question,
    private readonly versions: Versions,
    private readonly workspace: Workspace,
    private readonly runner: Runner,
  ) {
    this.answer = new Answer(question, versions);
    this.answer.passedOver.push(...workspace.listing.passedOver);
  }

  async run(): Promise<void> {
    const { listing, project } = this.workspace;
    for (const chosen of choosePrograms(listing, this.interest(), project)) {
      if (this.answer.isComplete) return;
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

  /** The head's version of a test runs on both versions of the code, and so does the base's if there is another. */
  private async tryProgram({ program, tests }: ChosenProgram): Promise<void> {
    const { baseTests, isTestCode } = this.versions;
    const pathOf = ({ file }: CompileCommand): string => relative(this.workspace.project.root, file);
    const edited = program.sources.filter((source) => baseTests.has(pathOf(source)));
    const own = program.sources.filter((source) => isTestCode({ file: pathOf(source), line: 1 }));
    const failsAllocations = own.some((source) => FAILS_ALLOCATIONS.test(withoutComments(textOf(source))));
    const subject = { program, tests: new Map(), isEdited: edited.length > 0, failsAllocations };
    if (this.callsAnotherSignature(edited)) return;
    const failure = await this.tryWith(subject, tests);
    const needsNewCode = failure?.side === 'before' && baseTests.size > 0;
    if (failure && !needsNewCode) {
      const which = failure.side === 'before' ? " with the base's code" : '';
      return this.passOver(basename(program.path), `does not build${which}: ${failure.error}`);
    }
    const isNew = own.every((source) => edited.includes(source) && !baseTests.get(pathOf(source)));
    const differed = this.answer.compared.some(
      (each) => each.program === program && each.result === 'differs',
    );
    // The base's version may not build with the head's code, which is not worth reporting.
    if ((needsNewCode || subject.isEdited) && !isNew && !differed && this.runner.hasTime)
      await this.tryWith({ ...subject, program: { ...program }, tests: baseTests }, tests);
  }

  /** C compiles a call with the wrong arguments, which would then fail for no change in behaviour. */
  private callsAnotherSignature(sources: CompileCommand[]): boolean {
    const names = this.question.edits.flatMap(
      ({ changesSignature, after }) => (changesSignature && after?.callable.name) || [],
    );
    const called = sources.flatMap((source) =>
      source.language === 'c' ? (withoutComments(textOf(source)).match(/\w+(?=\s*\()/g) ?? []) : [],
    );
    return called.some((name) => names.includes(name));
  }

  private async tryWith(subject: Subject, tests: ProjectTest[]): Promise<Unbuilt | undefined> {
    const { versions, runner, answer } = this;
    answer.noteProgram();
    const head = await this.build(subject, 'after');
    if ('error' in head) return head;
    if (![...versions.watch.after.files].some((file) => head.files.has(file))) return undefined;
    let base: Probed | Unbuilt | undefined;
    const queue = [...tests];
    // Whatever goes wrong in a program with several cases, each is then run alone, so that it is named and hides no other.
    const isSplit = async (test: ProjectTest): Promise<boolean> => {
      const cases = tests.includes(test) ? await runner.casesOf(test, head) : [];
      queue.push(...cases);
      if (cases.length > 0) this.split.add(test);
      return cases.length > 0;
    };
    // The functions of a bare `main` may depend on each other, so they are kept together while that works.
    const hasCases = Boolean(head.framework?.cases);
    for (const test of queue) {
      if (answer.isComplete && test !== queue[0]) break;
      if (!runner.hasTime) {
        this.passOver(basename(subject.program.path), OUT_OF_TIME);
        break;
      }
      if (this.split.has(test) && (await isSplit(test))) continue;
      const run = await runner.run(test, head);
      for (const place of run.lines) answer.ranAtHead.add(place);
      const isCutShort = run.outcome.kind === 'stopped' || run.outcome.kind === 'hangs';
      const isUnwieldy = hasCases ? run.outcome.kind !== 'passes' : isCutShort || run.milliseconds > SLOW_MS;
      if (isUnwieldy && (await isSplit(test))) continue;
      if (!this.reaches(run)) {
        if (isCutShort && tests.includes(test)) this.passOver(test.name, describeTrouble(run.outcome));
        continue;
      }
      base ??= await this.build(subject, 'before');
      // The rest still show which of the new lines the project tests.
      if ('error' in base) continue;
      const pair = { base, head, sides: versions };
      const first = await tryOnBoth(test, run, pair, runner);
      if (('why' in first || (hasCases && first.differences.length > 0)) && (await isSplit(test))) continue;
      const trial = 'why' in first ? first : await confirmed(first, test, pair, runner);
      if ('why' in trial) this.passOver(test.name, trial.why, run.output);
      else answer.note(subject, test, trial);
    }
    return base && 'error' in base ? base : undefined;
  }

  private async build({ program, tests }: Subject, side: Side): Promise<Probed | Unbuilt> {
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

  private passOver(name: string, why: string, output?: string): void {
    this.answer.passedOver.push({ name, why, output: output?.slice(-MAX_OUTPUT) });
  }
}
