// Decides for each edit of a target whether the comparison would have shown a change in it.
//
// It would if the edited lines ran, in both versions, and the compared programs notice every fault that is planted on
// them. Both versions get faults, since what an edit deleted is only in the base.
import { editedCodeOf, type Edit, type EditedCode } from '../../lib/changes/edits.js';
import type { Comparer, Difference, Version } from '../../lib/explore/behavior/differences.js';
import { Transfer } from '../../lib/explore/behavior/transfer.js';
import { evenSample, groupedBy, unique } from '../../lib/model/lists.js';
import type { Project } from '../../lib/model/project.js';
import { testedCallableOf, type Program } from '../../lib/model/scenario.js';
import type { Callable } from '../../lib/model/unit.js';
import type { RunContext } from '../../lib/run/context.js';
import type { EditCheck } from '../../lib/run/edits.js';
import type { TargetSearch } from '../../lib/run/target.js';
import { endOfStep } from '../../lib/system/deadline.js';
import { EditedVersion } from './edited-version.js';
import { checkOf } from './unverified.js';

/** What comparing the versions has given so far. */
export interface Compared {
  base: Version;
  comparer: Comparer;
  programs: Program[];
  differences: Difference[];
  /** The edits that compile to the same code as before. */
  proven: Edit[];
}

/** The programs that are traced to see which run an edit. The rest were compared all the same. */
const MAX_TRACED = 6000;
/** Of those that run an edit, how many are compared again to look for differences that were not reported. */
const MAX_RECOMPARED = 600;
/** Under --deadline. The rest is for choosing and verifying cases. */
const SHARE_OF_TIME_LEFT = 0.4;

/** Also returns the differences that the search for surviving faults has found. */
export async function checkEdits(
  head: TargetSearch,
  compared: Compared,
  run: RunContext & { base: Project },
): Promise<{ checks: EditCheck[]; differences: Difference[] }> {
  if (!head.planned.job.edits?.length || compared.programs.length === 0)
    return { checks: [], differences: [] };
  const checker = new EditChecker(head, compared, run);
  try {
    return await checker.check();
  } finally {
    for (const version of [checker.then, checker.now]) version.close();
  }
}

class EditChecker {
  readonly then: EditedVersion;
  readonly now: EditedVersion;
  private readonly edits: Edit[];
  private readonly reaching = new Map<EditedCode | undefined, Program[]>();
  private readonly found: Difference[] = [];
  private readonly endsAt: number;

  constructor(
    private readonly head: TargetSearch,
    private readonly compared: Compared,
    private readonly run: RunContext & { base: Project },
  ) {
    const { job, fixture } = head.planned;
    const { base } = compared;
    const counterparts = job.changes?.counterparts ?? new Map<string, string>();
    this.edits = job.edits ?? [];
    this.endsAt = endOfStep(fixture.types.options.timeLimit, SHARE_OF_TIME_LEFT);
    this.now = new EditedVersion(
      head,
      { own: run.project, other: run.base },
      codesOf(this.edits, 'after'),
      (explorer) => explorer,
    );
    this.then = new EditedVersion(
      base,
      { own: run.base, other: run.project },
      codesOf(this.edits, 'before'),
      (explorer) => new Transfer({ ...base.session, explorer }, counterparts).side(),
    );
  }

  async check(): Promise<{ checks: EditCheck[]; differences: Difference[] }> {
    const { then, now, head, compared } = this;
    const edited = new Set(codesOf(this.edits, 'after').map(({ callable }) => callable.id));
    const byDirectness = groupedBy(compared.programs, (program) =>
      edited.has(testedCallableOf(program)?.id ?? ''),
    );
    await this.trace(
      [true, false].flatMap((isDirect) => evenSample(byDirectness.get(isDirect) ?? [], MAX_TRACED / 2)),
    );

    const open = (): Edit[] =>
      this.edits
        .filter((edit) => edit.concernsBase && !compared.proven.includes(edit))
        .filter((edit) => !this.isShown(edit) && this.programsOf(edit).length > 0);
    const tried = open();
    await Promise.all([then.plant(codesOf(tried, 'before')), now.plant(codesOf(tried, 'after'))]);
    const programs = unique(tried.flatMap((edit) => this.programsOf(edit)));
    const hasTime = (): boolean => Date.now() < this.endsAt;
    const more = await Promise.all([
      then.tryFaults(now, head, compared.comparer.pair, programs, hasTime),
      now.tryFaults(then, head, compared.comparer.pair, programs, hasTime),
    ]);
    const isLate = !hasTime();
    await this.compareToo(unique(more.flat()));

    const left = open();
    const unsteady = await this.differingUnreported(left);
    await Promise.all([
      then.clearEquivalent(codesOf(left, 'before')),
      now.clearEquivalent(codesOf(left, 'after')),
    ]);
    const checks = this.edits.flatMap((edit): EditCheck[] => {
      const [before, after] = [then.findingsOf(edit.before), now.findingsOf(edit.after)];
      const isShown = this.isShown(edit);
      // With no code of it in either explorer, the reason is its callable's skip.
      if (before.lines.size + after.lines.size === 0 && this.programsOf(edit).length === 0 && !isShown)
        return [];
      const evidence = {
        before,
        after,
        isShown,
        isLate,
        compilesAlike: compared.proven.includes(edit),
        isUnsteady: unsteady.has(edit),
        isRun: this.programsOf(edit).length > 0,
      };
      const check = checkOf(edit, evidence);
      for (const mutant of [...check.evidence.before.survivors, ...check.evidence.after.survivors])
        this.run.log.debug(`${mutant.region.file}:${mutant.line}: unnoticed: ${mutant.description}`);
      return [check];
    });
    return { checks, differences: this.found };
  }

  private async trace(programs: Program[]): Promise<void> {
    for (const traced of await Promise.all([this.then.trace(programs), this.now.trace(programs)]))
      for (const [code, reaching] of traced)
        this.reaching.set(code, [...(this.reaching.get(code) ?? []), ...reaching]);
  }

  private programsOf({ before, after }: Edit): Program[] {
    return unique([...(this.reaching.get(after) ?? []), ...(this.reaching.get(before) ?? [])]);
  }

  /** A program that notices a fault in the edit is the likeliest of all to notice the edit itself. */
  private async compareToo(programs: Program[]): Promise<void> {
    for (const [callable, own] of groupedBy(programs, testedCallableOf)) {
      const isKnown = this.compared.differences.some(({ program }) => testedCallableOf(program) === callable);
      if (callable && !isKnown) this.found.push(...(await this.compared.comparer.examine(callable, own)));
    }
    if (programs.length > 0) await this.trace(programs);
  }

  /** Whether its callable was shown to differ, or one that calls it and was not edited, or has no other reason to. */
  private isShown(edit: Edit): boolean {
    const { callable, file } = editedCodeOf(edit);
    const isEdited = (each: Callable): boolean =>
      each.definition?.file === file && each.definition.line === callable.definition?.line;
    return [...this.compared.differences, ...this.found].some(({ program }) => {
      const differing = testedCallableOf(program);
      if (!differing || !edit.after) return false;
      const hasOwnEdit = this.edits.some(({ after }) => after?.callable.id === differing.id);
      const reaches = [...this.head.session.map.reachOf(differing).keys()].some(isEdited);
      return isEdited(differing) || (reaches && (!hasOwnEdit || !edit.before)) || this.edits.length === 1;
    });
  }

  /** A difference that does not repeat, or that needs input which no caller is known to pass, is no proof of either answer. */
  private async differingUnreported(edits: Edit[]): Promise<Set<Edit>> {
    const unsteady = new Set<Edit>();
    for (const edit of edits) {
      const differences = await this.compared.comparer.pair.differencesOf(
        evenSample(this.programsOf(edit), MAX_RECOMPARED),
      );
      if (differences.some(Boolean)) unsteady.add(edit);
    }
    return unsteady;
  }
}

const codesOf = (edits: Edit[], version: 'before' | 'after'): EditedCode[] =>
  edits.flatMap((edit) => edit[version] ?? []);
