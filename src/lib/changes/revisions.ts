import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from '../model/errors.js';
import { isCode, isWithin } from '../project/paths.js';
import { scratchFolder } from '../system/scratch.js';
import { entriesIn, git, tryGit } from './git.js';

export interface ChangedFile {
  path: string;
  oldPath?: string;
  status: 'added' | 'modified' | 'deleted' | 'renamed';
}

const DEEPENING = ['--deepen=50', '--deepen=1000', '--unshallow'];
// Settings of the user's must not change what a diff says.
const DIFF = ['diff', '--relative', '--no-color', '--no-ext-diff', '--no-textconv', '--find-renames'];

async function commitOf(root: string, ref: string): Promise<string | undefined> {
  const { ok, stdout } = await tryGit(root, [
    'rev-parse',
    '--verify',
    '--quiet',
    '--end-of-options',
    `${ref}^{commit}`,
  ]);
  return ok ? stdout.trim() : undefined;
}

async function isShallow(root: string): Promise<boolean> {
  return (await git(root, ['rev-parse', '--is-shallow-repository'])).trim() === 'true';
}

async function fetchFromOrigin(root: string, depth: string, ...refs: string[]): Promise<boolean> {
  return (
    await tryGit(root, [
      'fetch',
      '--quiet',
      '--no-tags',
      '--no-recurse-submodules',
      depth,
      '--',
      'origin',
      ...refs,
    ])
  ).ok;
}

/** Deepens the history of these commits, a step at a time, until `find` finds something. */
async function deepenUntil(
  root: string,
  tips: string[],
  find: () => Promise<string | undefined>,
): Promise<string | undefined> {
  let found = await find();
  for (const depth of DEEPENING) {
    if (found !== undefined || !(await isShallow(root))) break;
    // Origin may not have a commit that was made here, though it has that commit's history.
    if (!(await fetchFromOrigin(root, depth, ...tips)) && !(await fetchFromOrigin(root, depth))) break;
    found = await find();
  }
  return found;
}

/** The id of the commit that `ref` names. A shallow clone fetches what it lacks. */
export async function resolveRevision(root: string, ref: string): Promise<string> {
  const known = await commitOf(root, ref);
  if (known !== undefined) return known;
  const shallow = await isShallow(root);
  const fetched = shallow ? await fetchRevision(root, ref) : undefined;
  if (fetched !== undefined) return fetched;
  throw new UserError(
    `There is no commit "${ref}" in this ${shallow ? 'shallow clone, and origin did not supply it' : 'repository'}.`,
    shallow
      ? 'Check the name, or fetch the history: "git fetch --unshallow", or "fetch-depth: 0" in a workflow.'
      : 'Give --since a branch, tag or commit that exists here; "git fetch" brings those of the remote.',
  );
}

async function fetchRevision(root: string, ref: string): Promise<string | undefined> {
  const [, name = '', steps = ''] = /^([^~^]*)(.*)$/s.exec(ref) ?? [];
  let tip = await commitOf(root, name);
  // Anything but a plain name could be read as a refspec, and move a branch.
  const isPlain = /^\w[^\s:*]*$/.test(name);
  if (
    tip === undefined &&
    isPlain &&
    (await fetchFromOrigin(root, '--depth=1', name.replace(/^origin\//, '')))
  ) {
    tip = await commitOf(root, 'FETCH_HEAD');
  }
  const start = tip;
  if (start !== undefined) return deepenUntil(root, [start], () => commitOf(root, start + steps));
  // A remote serves no abbreviated id, but it may be in the history of HEAD.
  return /^[\da-f]{4,39}$/.test(name) ? deepenUntil(root, [], () => commitOf(root, ref)) : undefined;
}

/** The commit to compare with: where `head` branched from `since`, or `since` if they share no history. */
export async function baseFor(root: string, since: string, head = 'HEAD'): Promise<string> {
  const tips = [await resolveRevision(root, since), await resolveRevision(root, head)];
  const mergeBase = async (): Promise<string | undefined> =>
    (await tryGit(root, ['merge-base', ...tips])).stdout.trim() || undefined;
  return (await deepenUntil(root, tips, mergeBase)) ?? (tips[0] as string);
}

/** Diffs two commits, or a commit and the working tree. */
async function diff(
  root: string,
  options: string[],
  base: string,
  head: string | undefined,
  paths: string[] = [],
): Promise<string> {
  if (head !== undefined) return git(root, [...DIFF, ...options, base, head, '--', ...paths]);
  // A diff of the working tree refreshes the index, so it gets a copy.
  const index = resolve(root, (await git(root, ['rev-parse', '--git-path', 'index'])).trim());
  const copy = join(scratchFolder('index'), 'index');
  if (existsSync(index)) cpSync(index, copy, { preserveTimestamps: true });
  return git(root, [...DIFF, ...options, base, '--', ...paths], { GIT_INDEX_FILE: copy });
}

async function untrackedFiles(root: string, ...paths: string[]): Promise<string[]> {
  return entriesIn(await git(root, ['ls-files', '-z', '--others', '--exclude-standard', '--', ...paths]));
}

/** What differs below `root`, by path. With no `head`, uncommitted and untracked files count. */
export async function changedFiles(root: string, base: string, head?: string): Promise<ChangedFile[]> {
  const [listing, untracked] = await Promise.all([
    diff(root, ['--name-status', '-z', '-l0'], base, head),
    head === undefined ? untrackedFiles(root) : [],
  ]);
  const files = new Map<string, ChangedFile>();
  const entries = entriesIn(listing).values();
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
