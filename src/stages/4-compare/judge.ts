// Accounts for every edit of the change. One is unverified unless its target returned a check of it, or its object code is the same.
import { editedCodeOf, type Edit } from '../../lib/changes/edits.js';
import type { Target } from '../../lib/model/project.js';
import type {
  EditedCallable,
  FileCoverage,
  NotBuilt,
  RunResults,
  Unverified,
} from '../../lib/model/report.js';
import type { Answer } from '../../lib/project-tests/compare/answer.js';
import type { RunSelection, TargetJob } from '../../lib/run/context.js';
import type { EditCheck, PlacedEdit } from '../../lib/run/edits.js';
import type { TargetResult } from '../../lib/run/result.js';
import { doubtAbout, DOUBTS, onEdit, removal, type Doubt } from './doubts.js';
import { commonObjectOf, compilesAlike, type CompiledJob } from './object-code.js';
import { condensed, joined } from './ranges.js';

export interface Outcomes {
  results: TargetResult[];
  notBuilt: NotBuilt[];
  files: FileCoverage[];
  /** What the project's own tests showed, if they were asked. */
  byTests?: Answer;
}

/** Nothing for a run without a base. Of the edited callables, a shard answers for its own. */
export async function judgeEdits(
  selection: RunSelection,
  outcomes: Outcomes,
): Promise<Pick<RunResults, 'unverified' | 'edits'>> {
  const { edits, jobs, jobsOfAllShards } = selection;
  if (!edits) return {};
  const isAmong = (some: typeof jobs, target?: Target): boolean =>
    some.some((job) => job.target.file === target?.file);
  const isOurs = ({ target }: { target?: Target }): boolean =>
    isAmong(jobs, target) || !isAmong(jobsOfAllShards, target);
  const judge = new Judge(selection, outcomes);
  const judged = await Promise.all(edits.callables.filter(isOurs).map((edit) => judge.callable(edit)));
  const loose = await Promise.all(edits.loose.filter(isOurs).map((edit) => judge.loose(edit)));
  return {
    unverified: [
      ...joined(judged.flatMap(({ unverified }) => unverified)),
      ...condensed(loose.flat()),
      ...edits.flags,
    ],
    edits: judged.map(({ summary }) => summary),
  };
}

class Judge {
  constructor(
    private readonly selection: RunSelection,
    private readonly outcomes: Outcomes,
  ) {}

  async callable(edit: Edit): Promise<{ unverified: Unverified[]; summary: EditedCallable }> {
    const { file, callable } = editedCodeOf(edit);
    const check = this.resultOf(edit.target)?.checks?.find((each) => each.edit === edit);
    const doubted = !edit.concernsBase ? [] : (check?.unverified ?? [onEdit(edit, this.whyUnchecked(edit))]);
    const job = doubted.length > 0 && this.jobToCompile(edit.target);
    const isProven =
      check?.evidence.compilesAlike || (job && (await compilesAlike(edit, job, this.selection.run)));
    return {
      unverified: isProven ? [] : doubted,
      summary: {
        callable: callable.qualifiedName,
        file,
        line: callable.definition?.line ?? 1,
        lines: this.linesRun(edit, check),
        mutants: check?.mutants ?? { covered: 0, total: 0 },
        ...(isProven && { same_object_code: true }),
      },
    };
  }

  async loose(edit: PlacedEdit): Promise<Unverified[]> {
    const { file, line, endLine, target, kind, isConditional } = edit;
    const notBuilt = this.whyNotBuilt(file, line);
    const isCompiled = !notBuilt && !isConditional && kind !== 'branch' && kind !== 'condition';
    // What a header declares, other files use too.
    const job = isCompiled && target?.file === file && this.jobToCompile(target);
    if (job && (await commonObjectOf(job, this.selection.run, false))) return [];
    if (isCompiled && kind !== 'function' && this.showsInUsers(edit)) return [];
    return [{ file, line, end_line: endLine, ...(notBuilt ?? this.whyBroken(target) ?? doubtAbout(edit)) }];
  }

  private jobOf(target: Target | undefined): TargetJob | undefined {
    return this.selection.jobs.find((job) => job.target.file === target?.file);
  }

  private resultOf(target: Target | undefined): TargetResult | undefined {
    return this.outcomes.results.find((result) => result.target.file === target?.file);
  }

  /** Whether a callable that uses what the edit declares was shown to behave otherwise. */
  private showsInUsers({ names }: PlacedEdit): boolean {
    return this.selection.jobs.some(({ target, changes }) => {
      const unit = changes && 'callables' in changes.unit ? changes.unit : undefined;
      const differing = new Set(this.resultOf(target)?.behavior_changes.map(({ callable }) => callable));
      const used = new Set(
        unit?.callables.filter(({ qualifiedName }) => differing.has(qualifiedName)).map(({ id }) => id),
      );
      for (const key of used) for (const next of unit?.symbols?.get(key)?.uses ?? []) used.add(next);
      const isEdited = (key: string): boolean =>
        used.has(key) &&
        unit?.symbols?.get(key)?.fingerprint !== changes?.baseUnit?.symbols?.get(key)?.fingerprint;
      return names.some((name) => isEdited(`data ${name}`) || isEdited(`enumerator ${name}`));
    });
  }

  /** Nothing where compiling both versions is sure to be in vain. */
  private jobToCompile(target: Target): CompiledJob | undefined {
    if (this.resultOf(target)?.behavior_changes.length || this.whyNotBuilt(target.file, 1)) return undefined;
    return this.jobOf(target) ?? { target };
  }

  private whyNotBuilt(file: string, line: number): Doubt | undefined {
    const part = this.outcomes.notBuilt.find(
      (each) => each.file === file && (each.kind === 'file' || (each.line <= line && line <= each.end_line)),
    );
    return part && { reason: 'not_built', why: part.why, fix: 'Run askeleton on a build that compiles it.' };
  }

  private whyBroken(target: Target | undefined): Doubt | undefined {
    const [error] = this.resultOf(target)?.errors ?? [];
    const { baseError } = this.jobOf(target)?.changes ?? {};
    if (baseError && !error)
      return {
        reason: 'not_compared',
        why: `The code before the change does not compile: ${baseError.message.split('\n')[0]}`,
      };
    return error && { reason: 'not_compared', why: `It could not be run: ${error.message.split('\n')[0]}` };
  }

  private whyUnchecked(edit: Edit): Doubt {
    const { file, callable } = editedCodeOf(edit);
    const { items = [] } = this.resultOf(edit.target) ?? {};
    const known = this.whyNotBuilt(file, callable.definition?.line ?? 1) ?? this.whyBroken(edit.target);
    if (known) return known;
    if (!edit.after) return removal(callable.qualifiedName);
    if (!this.selection.run.options.run) return DOUBTS.notRun;
    if (items.length === 0 || items.some(({ reason }) => reason === 'out_of_time')) return DOUBTS.outOfTime;
    if (edit.changesSignature) return DOUBTS.signature;
    const { detail, fix } =
      items.find((item) => item.file === file && item.line === callable.definition?.line) ?? {};
    return detail ? { reason: 'not_compared', why: `It was skipped. ${detail}`, fix } : DOUBTS.notCompared;
  }

  /** Of the edited lines that hold code, those that ran in the comparison, a delivered case or a test of the project. */
  private linesRun({ after }: Edit, check: EditCheck | undefined): EditedCallable['lines'] {
    if (!after || this.whyNotBuilt(after.file, after.callable.definition?.line ?? 1))
      return { covered: 0, total: 0 };
    const { files, byTests } = this.outcomes;
    const { file } = after;
    const coverage = files.find((each) => each.file === file);
    const [covered, uncovered] = [new Set(coverage?.covered_lines), new Set(coverage?.uncovered_lines)];
    const edited = [...after.lines.keys()];
    const measured = edited.filter(
      (line) =>
        check?.lines.has(line) ||
        covered.has(line) ||
        uncovered.has(line) ||
        byTests?.code.after.has({ file, line }),
    );
    const hasRun = (line: number): boolean | undefined =>
      check?.lines.get(line) || covered.has(line) || byTests?.ranAtHead.has({ file, line });
    const isMeasured = measured.length + (check?.lines.size ?? 0) + covered.size + uncovered.size > 0;
    return {
      covered: measured.filter(hasRun).length,
      total: isMeasured ? measured.length : edited.filter((line) => after.statements.has(line)).length,
    };
  }
}
