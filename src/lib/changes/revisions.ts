import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Git } from '../git/git.js';
import { isShallow, resolveCommit } from '../git/history.js';
import { UserError } from '../model/errors.js';
import type { Target } from '../model/project.js';
import { isCode, isWithin } from '../project/paths.js';
import { scratchFolder } from '../system/scratch.js';

export interface ChangedFile {
  path: string;
  oldPath?: string;
  status: 'added' | 'modified' | 'deleted' | 'renamed';
}

const DEEPENING = ['--deepen=50', '--deepen=1000', '--unshallow'];
// Settings of the user's must not change what a diff says.
const DIFF = ['diff', '--relative', '--no-color', '--no-ext-diff', '--no-textconv', '--find-renames'];

async function fetchFromOrigin(git: Git, depth: string, ...refs: string[]): Promise<boolean> {
  const fetch = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', depth];
  return (await git.attempt([...fetch, '--', 'origin', ...refs])).ok;
}

/** Deepens the history of these commits, a step at a time, until `find` finds something. */
async function deepenUntil(
  git: Git,
  tips: string[],
  find: () => Promise<string | undefined>,
): Promise<string | undefined> {
  let found = await find();
  for (const depth of DEEPENING) {
    if (found !== undefined || !(await isShallow(git))) break;
    // Origin may not have a commit that was made here, though it has that commit's history.
    if (!(await fetchFromOrigin(git, depth, ...tips)) && !(await fetchFromOrigin(git, depth))) break;
    found = await find();
  }
  return found;
}

/** The id of the commit that `ref` names. A shallow clone fetches what it lacks. */
export async function resolveRevision(root: string, ref: string): Promise<string> {
  const git = new Git(root);
  const known = await resolveCommit(git, ref);
  if (known !== undefined) return known;
  const shallow = await isShallow(git);
  const fetched = shallow ? await fetchRevision(git, ref) : undefined;
  if (fetched !== undefined) return fetched;
  throw new UserError(
    `There is no commit "${ref}" in this ${shallow ? 'shallow clone, and origin did not supply it' : 'repository'}.`,
    shallow
      ? 'Check the name, or fetch the history: "git fetch --unshallow", or "fetch-depth: 0" in a workflow.'
      : 'Give --since a branch, tag or commit that exists here; "git fetch" brings those of the remote.',
  );
}

async function fetchRevision(git: Git, ref: string): Promise<string | undefined> {
  const [, name = '', steps = ''] = /^([^~^]*)(.*)$/s.exec(ref) ?? [];
  let tip = await resolveCommit(git, name);
  // Anything but a plain name could be read as a refspec, and move a branch.
  const isPlain = /^\w[^\s:*]*$/.test(name);
  if (
    tip === undefined &&
    isPlain &&
    (await fetchFromOrigin(git, '--depth=1', name.replace(/^origin\//, '')))
  ) {
    tip = await resolveCommit(git, 'FETCH_HEAD');
  }
  const start = tip;
  if (start !== undefined) return deepenUntil(git, [start], () => resolveCommit(git, start + steps));
  // A remote serves no abbreviated id, but it may be in the history of HEAD.
  return /^[\da-f]{4,39}$/.test(name) ? deepenUntil(git, [], () => resolveCommit(git, ref)) : undefined;
}

/** The commit to compare with: where `head` branched from `since`, or `since` if they share no history. */
export async function baseFor(root: string, since: string, head = 'HEAD'): Promise<string> {
  const git = new Git(root);
  const tips = [await resolveRevision(root, since), await resolveRevision(root, head)];
  const mergeBase = (): Promise<string | undefined> => git.ask(['merge-base', ...tips]);
  return (await deepenUntil(git, tips, mergeBase)) ?? (tips[0] as string);
}

/** Diffs two commits, or a commit and the working tree. */
async function diff(
  root: string,
  options: string[],
  base: string,
  head: string | undefined,
  paths: string[] = [],
): Promise<string> {
  const git = new Git(root);
  if (head !== undefined) return git.output([...DIFF, ...options, base, head, '--', ...paths]);
  // A diff of the working tree refreshes the index, so it gets a copy.
  const index = resolve(root, await git.line(['rev-parse', '--git-path', 'index']));
  const copy = join(scratchFolder('index'), 'index');
  if (existsSync(index)) cpSync(index, copy, { preserveTimestamps: true });
  return git.output([...DIFF, ...options, base, '--', ...paths], { env: { GIT_INDEX_FILE: copy } });
}

export async function untrackedFiles(root: string, ...paths: string[]): Promise<string[]> {
  return new Git(root).fields(['ls-files', '-z', '--others', '--exclude-standard', '--', ...paths]);
}

/** What differs below `root`, by path. With no `head`, uncommitted and untracked files count. */
export async function changedFiles(root: string, base: string, head?: string): Promise<ChangedFile[]> {
  const [listing, untracked] = await Promise.all([
    diff(root, ['--name-status', '-z', '-l0'], base, head),
    head === undefined ? untrackedFiles(root) : [],
  ]);
  const files = new Map<string, ChangedFile>();
  const entries = listing.split('\0').filter(Boolean).values();
  const next = (): string => entries.next().value ?? '';
  for (const code of entries) {
    const oldPath = code.startsWith('R') ? next() : undefined;
    const path = next();
    const status = code === 'A' ? 'added' : code === 'D' ? 'deleted' : 'modified';
    files.set(path, oldPath === undefined ? { path, status } : { path, oldPath, status: 'renamed' });
  }
  for (const path of untracked) files.set(path, { path, status: files.has(path) ? 'modified' : 'added' });
  return [...files.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** The lines of `file` at head that are new or differ. */
export async function changedLines(
  root: string,
  base: string,
  head: string | undefined,
  file: string,
): Promise<number[]> {
  const range = (first: number, count: number): number[] =>
    Array.from({ length: count }, (_, at) => first + at);
  if (head === undefined && (await untrackedFiles(root, file)).length > 0) {
    return range(1, readFileSync(join(root, file), 'latin1').match(/[^\n]*\n|[^\n]+/g)?.length ?? 0);
  }
  const patchOf = (...paths: string[]): Promise<string> =>
    diff(root, ['--unified=0', '--inter-hunk-context=0', '--text', '--ignore-cr-at-eol'], base, head, paths);
  let patch = await patchOf(file);
  if (/^new file mode/m.test(patch)) {
    const oldPath = (await changedFiles(root, base, head)).find(({ path }) => path === file)?.oldPath;
    if (oldPath !== undefined) patch = await patchOf(oldPath, file);
  }
  const hunks = [...patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)];
  return hunks.flatMap(([, first, count = '1']) => range(Number(first), Number(count)));
}

/** Whether any of the files is C or C++ that is not our own output. */
export function touchesCode(files: ChangedFile[], outDirRelative: string): boolean {
  const outDir = outDirRelative.replace(/\/+$/, '');
  const counts = (path?: string): boolean => path !== undefined && isCode(path) && !isWithin(outDir, path);
  return files.some(({ path, oldPath }) => counts(path) || counts(oldPath));
}

export const isEditedItself = ({ owns }: Pick<Target, 'owns'>, files: ChangedFile[]): boolean =>
  files.some(({ path }) => owns.includes(path));
