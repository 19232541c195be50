import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import pLimit from 'p-limit';
import { analyzeUnit, definesCallables } from '../analyze/analyze.js';
import type { AnalyzeOptions } from '../analyze/reading.js';
import { sortedBy, unique } from '../model/lists.js';
import { memoised } from '../model/memo.js';
import type { Project, Target } from '../model/project.js';
import type { Change, SourceError, Unverified } from '../model/report.js';
import type { Callable, Unit } from '../model/unit.js';
import { isCode, isSource, isWithin } from '../project/paths.js';
import { isAuxiliary } from '../project/selection.js';
import { targetsOf } from '../project/targets.js';
import { listTree } from '../project/tree.js';
import { classify, classifyByText, vanished, type AtBase, type Versions } from './classify.js';
import { FileLimit } from './file-limit.js';
import { TimeLimit } from './time-limit.js';
import { editedSymbols, exposureOf, reachingSymbols, type Lead } from './reach.js';
import { isEditedItself, type ChangedFile } from './revisions.js';
import { readCode, readsAlike, TextIndex } from './text-index.js';

export interface TargetChanges extends AtBase {
  target: Target;
  unit: Unit | SourceError;
  /** For each callable that the target defines, by id. */
  changes: Map<string, Change>;
  /** Head id to base id, also across a changed signature. */
  counterparts: Map<string, string>;
  /** The callables that the target defined at base and no longer does. */
  removed: Callable[];
  /** The ids of the callables that came from another target. */
  movedIn: string[];
}

/**
 * Those of `targets` in which a callable is new, changed, affected, removed or moved, and those that
 * were renamed or no longer compile. Only the files that the text points to are analysed.
 */
export async function compareProjects(
  head: Project,
  base: Project,
  files: ChangedFile[],
  targets: Target[],
  options: AnalyzeOptions,
  timeLimit = new TimeLimit(Infinity),
): Promise<{ compared: TargetChanges[]; warnings: string[]; unverified: Unverified[] }> {
  const edited = files.filter((file) => isEdited(file, head, base));
  if (edited.length === 0) return { compared: [], warnings: [], unverified: [] };
  const { paths = [], outDir = '' } = head.selection ?? {};
  const index = new TextIndex(head.root, (await listTree(head.root, paths, outDir)).files);
  const withSymbols = { ...options, withSymbols: true };
  const comparison = new Comparison(head, base, edited, targets, index, withSymbols, timeLimit);
  const { fileLimit } = comparison;
  return {
    compared: await comparison.run(),
    warnings: fileLimit.warnings(),
    unverified: fileLimit.unverified(),
  };
}

/** Whether the file is code, and changed in more than its comments and layout. */
export function isEdited({ path, oldPath, status }: ChangedFile, head: Project, base: Project): boolean {
  if (!isCode(path) && !isCode(oldPath ?? '')) return false;
  if (head.selection && isWithin(head.selection.outDir, path)) return false;
  return (
    status !== 'modified' || !readsAlike(readCode(base.root, path) ?? '', readCode(head.root, path) ?? '')
  );
}

const STUDIED_AT_ONCE = 8;
/** Most of the time must be left for testing what the analysis finds. */
const SHARE_FOR_ANALYSIS = 1 / 3;

interface Studied extends Versions {
  /** The keys of the symbols that its own text changed, and of all that reach a change. */
  edited: string[];
  reaching: Set<string>;
}

class Comparison {
  readonly fileLimit: FileLimit;
  private readonly studied = new Map<Target, Studied>();
  private readonly owners = new Map<string, Target>();
  private readonly baseTargets: Map<string, Target>;
  private readonly followed = new Set<string>();
  private readonly inTurn = pLimit(STUDIED_AT_ONCE);

  constructor(
    private readonly head: Project,
    private readonly base: Project,
    private readonly files: ChangedFile[],
    private readonly targets: Target[],
    private readonly index: TextIndex,
    private readonly options: AnalyzeOptions,
    private readonly timeLimit: TimeLimit,
  ) {
    // A change can pass through a source that gets no tests itself.
    const linked = head.linkCandidates
      .filter((file) => isWithin(head.root, file))
      .map((file) => relative(head.root, file));
    const others = linked
      .filter((file) => !isAuxiliary(file))
      .map((file): Target => ({ file, owns: [file], folder: '', stem: '' }));
    for (const target of [...others, ...targetsOf(head), ...targets]) {
      for (const file of target.owns) this.owners.set(file, target);
    }
    this.fileLimit = new FileLimit(head, base, files, index);
    // Paths that narrow the run name the files that the user wants.
    if (head.selection?.paths.length) for (const target of targets) this.fileLimit.insistOn(target);
    this.baseTargets = new Map(targetsOf(base).map((target) => [target.file, target]));
  }

  async run(): Promise<TargetChanges[]> {
    const [direct, deleted] = await Promise.all([this.studyEdited(), this.studyDeleted()]);
    const baseUnits = [...direct, ...deleted].flatMap(({ baseUnit }) => baseUnit ?? []);
    for (const one of direct) {
      if ('callables' in one.unit && !one.baseError)
        one.edited = editedSymbols(one.unit, one.baseUnit, baseUnits);
    }
    await this.followCalls();

    const gone = [...direct, ...deleted].flatMap(vanished);
    const results = this.targets.map(async (target): Promise<TargetChanges[]> => {
      const one = this.studied.get(target);
      if (!one) return [];
      if (!direct.includes(one)) {
        if (one.reaching.size === 0) return [];
        Object.assign(one, await this.atBase(target));
      }
      const { unit, baseTarget, baseUnit, baseError } = one;
      const textsOf = (file: string): string[] =>
        [this.base, this.head].map(({ root }) => readCode(root, file) ?? '');
      const classified = baseError ? classifyByText(one, textsOf) : classify(one, one.reaching, gone);
      const result = { target, unit, baseTarget, baseUnit, baseError, ...classified };
      const differs = [...result.changes.values()].some((change) => change !== 'unchanged');
      const isRenamed = baseTarget !== undefined && baseTarget.file !== target.file;
      const hasMoves = result.removed.length > 0 || result.movedIn.length > 0 || isRenamed;
      return differs || hasMoves || !('callables' in unit) ? [result] : [];
    });
    return (await Promise.all(results)).flat();
  }

  private targetsOwning(files: Iterable<string>): Target[] {
    return [...new Set([...files].flatMap((file) => this.owners.get(file) ?? []))];
  }

  private async studyEdited(): Promise<Studied[]> {
    const paths = this.files.flatMap(({ path, oldPath }) => [path, oldPath ?? path]);
    const reached = this.index.withIncluders(paths);
    const concerned = unique([...this.targetsOwning(reached), ...this.forcedToInclude(reached)]);
    const ordered = this.likeliestFirst(concerned);
    // What an edited header declares is compared in a source that includes it.
    for (const path of paths) {
      const includers = this.index.withIncluders([path]);
      const first = ordered.find(({ file }) => isSource(file) && includers.has(file));
      if (first) this.fileLimit.insistOn(first);
    }
    const studies = ordered.map((target) =>
      this.inTurn(async () => {
        if (!this.admits(target)) return [];
        const baseTarget = this.baseTargetOf(target);
        const matters =
          (await hasBodies(this.head, target)) || (baseTarget && (await hasBodies(this.base, baseTarget)));
        if (!matters) return [];
        const [one, before] = await Promise.all([this.study(target), this.atBase(target)]);
        return [Object.assign(one, before)];
      }),
    );
    return (await Promise.all(studies)).flat();
  }

  private admits(target: Target): boolean {
    if (isEditedItself(target, this.files)) return true;
    return this.fileLimit.admits(target) && this.timeLimit.admits(target.file, SHARE_FOR_ANALYSIS);
  }

  /** By how often a target uses the words of the lines that were edited. */
  private likeliestFirst(targets: Target[]): Target[] {
    if (targets.length <= STUDIED_AT_ONCE) return targets;
    const wordsIn = (text: string): string[] => text.match(/[A-Za-z_]\w*/g) ?? [];
    const words = new Set(
      this.files.flatMap(({ path, oldPath }) => {
        const before = new Set(readCode(this.base.root, oldPath ?? path)?.split('\n'));
        return (readCode(this.head.root, path)?.split('\n') ?? [])
          .filter((line) => !before.has(line))
          .flatMap(wordsIn);
      }),
    );
    const uses = ({ file }: Target): number =>
      wordsIn(readCode(this.head.root, file) ?? '').filter(
        (word) => words.has(word) && /[A-Z_]|\w{9}/.test(word),
      ).length;
    return sortedBy(targets, (target) =>
      isEditedItself(target, this.files) ? -Number.MAX_SAFE_INTEGER : -uses(target),
    );
  }

  /** A header that nothing includes may still reach every source through `-include`. */
  private forcedToInclude(reached: Set<string>): Target[] {
    const orphans = [...reached].filter(
      (file) => !isSource(file) && this.index.withIncluders([file]).size === 1,
    );
    const paths = orphans.map((file) => join(this.head.root, file));
    const isForced = ({ file }: Target): boolean =>
      this.head.commandFor(file).flags.some((flag) => paths.some((path) => flag.endsWith(path)));
    return paths.length > 0 && this.head.origin !== 'inferred' ? this.targets.filter(isForced) : [];
  }

  private studyDeleted(): Promise<AtBase[]> {
    const deleted = this.files.flatMap(
      ({ path, status }) => (status === 'deleted' && this.baseTargets.get(path)) || [],
    );
    // They matter only as the place that something may have moved from.
    const isAlone = deleted.length === this.files.length;
    return Promise.all((isAlone ? [] : deleted).map((target) => this.atBase(target)));
  }

  private async study(target: Target): Promise<Studied> {
    const unit = await analyzeUnit(this.head, target.file, this.options);
    return memoised(this.studied, target, () => ({ target, unit, edited: [], reaching: new Set() }));
  }

  private baseTargetOf(target: Target): Target | undefined {
    const file = this.files.find(({ path }) => path === target.file)?.oldPath ?? target.file;
    const isThere = existsSync(join(this.base.root, file));
    return this.baseTargets.get(file) ?? (isThere ? { ...target, file, owns: [file] } : undefined);
  }

  private async atBase(target: Target): Promise<AtBase> {
    const baseTarget = this.baseTargetOf(target);
    const unit = baseTarget && (await analyzeUnit(this.base, baseTarget.file, this.options));
    return unit && 'callables' in unit ? { baseTarget, baseUnit: unit } : { baseTarget, baseError: unit };
  }

  /** Spreads the change from unit to unit until it reaches nothing new. */
  private async followCalls(): Promise<void> {
    const linked = new Set<string>();
    for (let before = -1; before < linked.size + this.studied.size;) {
      before = linked.size + this.studied.size;
      const leads: Lead[] = [];
      for (const one of this.studied.values()) {
        if (!('callables' in one.unit)) continue;
        one.reaching = reachingSymbols(one.unit, one.edited, linked);
        const exposure = exposureOf(one.unit, one.reaching);
        for (const name of exposure.linkNames) linked.add(name);
        for (const lead of exposure.leads) leads.push(lead);
      }
      const fresh = this.targetsOwning(this.follow(leads)).filter((target) => !this.studied.has(target));
      await Promise.all(
        fresh.map((target) =>
          this.inTurn(
            async () => this.admits(target) && (await hasBodies(this.head, target)) && this.study(target),
          ),
        ),
      );
    }
  }

  private follow(leads: Lead[]): string[] {
    const byHeader = new Map<string | undefined, string[]>();
    for (const { word, header } of leads) {
      if (this.followed.has(`${word} ${header}`)) continue;
      this.followed.add(`${word} ${header}`);
      memoised(byHeader, header, () => []).push(word);
    }
    return [...byHeader].flatMap(([header, words]) => [
      ...this.index.mentioning(words, header === undefined ? undefined : this.index.withIncluders([header])),
    ]);
  }
}

const hasBodies = async (project: Project, { file, owns }: Target): Promise<boolean> =>
  isSource(file) || definesCallables(project, file, owns);
