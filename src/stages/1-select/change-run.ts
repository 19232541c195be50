import { compareProjects, isEdited, type TargetChanges } from '../../lib/changes/compare.js';
import { TimeLimit } from '../../lib/changes/time-limit.js';
import { flagEditsOf } from '../../lib/changes/flag-edits.js';
import {
  baseFor,
  changedFiles,
  changedLines,
  isEditedItself,
  type ChangedFile,
} from '../../lib/changes/revisions.js';
import { readCode } from '../../lib/changes/text-index.js';
import { sortedBy, sumOf } from '../../lib/model/lists.js';
import type { Project } from '../../lib/model/project.js';
import type { Unverified } from '../../lib/model/report.js';
import { isCode } from '../../lib/project/paths.js';
import type { RunRequest, TargetJob } from '../../lib/run/context.js';
import type { ChangeEdits } from '../../lib/run/edits.js';
import type { SuiteStore } from '../../lib/suite/store.js';
import { withDependents } from './dependents.js';
import { findEdits } from './edits.js';
import { projectAtCommit } from './revision.js';
import type { Scope } from './scope.js';

export interface ChangeSet {
  base: string;
  files: ChangedFile[];
  flags: Unverified[];
}

export async function findChangeSet(
  root: string,
  since: string,
  revision: string | undefined,
  outDir: string,
): Promise<ChangeSet> {
  const base = await baseFor(root, since, revision);
  const files = await changedFiles(root, base, revision);
  return { base, files, flags: await flagEditsOf(root, { base, head: revision, outDir }, files) };
}

export interface ChangeRun {
  base: Project;
  /** The most affected first. */
  jobs: TargetJob[];
  edits: ChangeEdits;
  /** Whether there is still time to begin a job. An edited file is always begun. */
  admits(job: TargetJob): boolean;
  warnings(): string[];
  changedLines: Map<string, Set<number>>;
  /** The base's text of each file in scope whose code was edited, even where no callable changed. */
  textsBefore: Map<string, string>;
}

/** The targets that a change concerns. `checkout` is the working tree's project, and `project` the one under test. */
export async function planChangeRun(
  { base: commit, files, flags }: ChangeSet,
  places: { checkout: Project; project: Project; store: SuiteStore },
  scope: Scope,
  request: RunRequest,
): Promise<ChangeRun> {
  const { options, revision } = request;
  const { checkout, project, store } = places;
  const base = await projectAtCommit(checkout, commit, request);
  const timeLimit = new TimeLimit(options.cases.timeLimit);
  const targets = await scope.targets();
  const {
    compared: direct,
    warnings,
    unverified,
  } = await compareProjects(project, base, files, targets, options.cases, timeLimit);
  // A file that was not analysed may use an edited macro or type.
  const unread = timeLimit.warnings().map((why): Unverified => {
    const file = files.find(({ path }) => isCode(path))?.path ?? '.';
    return { file, line: 1, end_line: 1, reason: 'out_of_time', why };
  });
  const compared = await withDependents(direct, targets, project, store, options);
  const concerned = new Set(compared.flatMap(({ target }) => target.owns));
  const inScope = new Set(targets.flatMap(({ owns }) => owns));
  const lines = new Map<string, Set<number>>();
  const textsBefore = new Map<string, string>();
  for (const file of files.filter(({ path, status }) => status !== 'deleted' && isCode(path))) {
    const { path, oldPath = path } = file;
    if (concerned.has(path))
      lines.set(path, new Set(await changedLines(checkout.root, commit, revision, path)));
    if (inScope.has(path) && isEdited(file, project, base))
      textsBefore.set(path, readCode(base.root, oldPath) ?? '');
  }
  const edits = {
    ...(await findEdits({ head: project, base, files, targets, compared, scope, options })),
    flags: [...flags, ...unread, ...unverified],
  };
  return {
    base,
    edits,
    jobs: sortedBy(compared, (changes) => -weightOf(changes)).map((changes) => ({
      target: changes.target,
      inScope: scope.holds,
      changes,
      edits: edits.callables.filter(({ target }) => target === changes.target),
    })),
    admits: ({ target }) => isEditedItself(target, files) || timeLimit.admits(target.file),
    warnings: () => [...warnings, ...timeLimit.warnings()],
    changedLines: lines,
    textsBefore,
  };
}

// The verdict is about changed callables, so one of them outweighs any number of new ones, and those the affected ones.
const WEIGHTS = { changed: 1e8, new: 1e4, affected: 1, unchanged: 0 };

const weightOf = ({ changes }: TargetChanges): number => sumOf(changes.values(), (change) => WEIGHTS[change]);
