import { join } from 'node:path';
import { hashOf } from '../system/hash.js';
import { scratchFolder } from '../system/scratch.js';
import type { Git, GitOptions } from './git.js';

export interface Entry {
  mode: string;
  id: string;
}

/** A file that is added (no `before`), changed, or deleted (no `after`). */
export interface FileChange {
  path: string;
  before?: Entry;
  after?: Entry;
}

export const PLAIN_FILE = '100644';

const fieldsOf = (output: string): string[] => output.split('\0').slice(0, -1);

export const isRegular = (entry: Entry): boolean => entry.mode.startsWith('100');

export const treeOf = async (git: Git, commit: string): Promise<string> =>
  (await git.immutable([commit], ['rev-parse', `${commit}^{tree}`])).trim();

/** The options of commands that share a new, empty index in place of the user's. */
const scratchIndex = (): GitOptions => ({
  env: { GIT_INDEX_FILE: join(scratchFolder('index'), 'index') },
  config: [['core.sparseCheckout', 'false']],
});

/** The options of a command that takes `folder` for the work tree, with an empty index. */
export async function inWorkTree(git: Git, folder: string): Promise<GitOptions> {
  const gitDir = await git.line(['rev-parse', '--absolute-git-dir']);
  const { env, config } = scratchIndex();
  return { cwd: folder, config, env: { ...env, GIT_DIR: gitDir, GIT_WORK_TREE: folder } };
}

export async function listFiles(git: Git, tree: string, folder = '.'): Promise<Map<string, Entry>> {
  const rows = fieldsOf(await git.immutable([tree], ['ls-tree', '-r', '-z', tree, '--', `${folder}/`]));
  return new Map(
    rows.map((row) => {
      const tab = row.indexOf('\t');
      const [mode = '', , id = ''] = row.slice(0, tab).split(' ');
      return [row.slice(tab + 1), { mode, id }];
    }),
  );
}

/** A rename comes as a deletion and an addition. */
export async function diffTrees(git: Git, from: string, to: string, folder?: string): Promise<FileChange[]> {
  if (from === to) return [];
  const fields = fieldsOf(await git.immutable([from, to], ['diff-tree', '-r', '-z', from, to]));
  const entry = (mode = '', id = ''): Entry | undefined => (/^0+$/.test(mode) ? undefined : { mode, id });
  const changes: FileChange[] = [];
  for (let at = 0; at < fields.length; at += 2) {
    const [oldMode, newMode, oldId, newId] = (fields[at] ?? '').slice(1).split(' ');
    changes.push({ path: fields[at + 1] ?? '', before: entry(oldMode, oldId), after: entry(newMode, newId) });
  }
  return folder ? changes.filter(({ path }) => `${path}/`.startsWith(`${folder}/`)) : changes;
}

/** Identifies what changed between two trees, whatever else they hold. */
export async function changeDigest(git: Git, from: string, to: string): Promise<string> {
  return hashOf(...(await diffTrees(git, from, to)).flatMap(({ path, after }) => [path, after?.id ?? '']));
}

/** The id of the tree that results from making these changes to `base`. */
export async function editTree(git: Git, base: string, changes: FileChange[]): Promise<string> {
  if (changes.length === 0) return treeOf(git, base);
  const index = scratchIndex();
  const gone = { mode: '0', id: '0'.repeat(base.length) };
  const input = changes.map(({ path, after = gone }) => `${after.mode} ${after.id}\t${path}\0`).join('');
  await git.output(['read-tree', base], index);
  await git.output(['update-index', '-z', '--index-info'], { ...index, input });
  // A partial clone would otherwise fetch every file that it lacks.
  return git.line(['write-tree', '--missing-ok'], index);
}

export async function readBlobs(git: Git, ids: string[]): Promise<Buffer[]> {
  if (ids.length === 0) return [];
  await fetchMissingBlobs(git, ids);
  const stream = await git.bytes(['cat-file', '--batch'], { input: `${ids.join('\n')}\n` });
  let at = 0;
  return ids.map(() => {
    const start = stream.indexOf('\n', at) + 1;
    const size = Number(stream.toString('latin1', at, start).split(' ')[2]);
    at = start + size + 1;
    return stream.subarray(start, start + size);
  });
}

/** A partial clone fetches a missing file when it is read, with a request for each. This takes one for all. */
async function fetchMissingBlobs(git: Git, ids: string[]): Promise<void> {
  if (ids.length < 10 || (await git.ask(['config', '--bool', 'remote.origin.promisor'])) !== 'true') return;
  const fetch = [
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-write-fetch-head',
    '--recurse-submodules=no',
    '--filter=blob:none',
  ];
  await git.attempt([...fetch, '--stdin', 'origin'], {
    input: `${ids.join('\n')}\n`,
    config: [['fetch.negotiationAlgorithm', 'noop']],
  });
}

/** Stores files byte for byte, with none of the repository's filters, and returns their ids. */
export async function storeFiles(git: Git, files: string[]): Promise<string[]> {
  if (files.length === 0) return [];
  const quoted = (file: string): string => `"${file.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`;
  const input = files.map(quoted).join('');
  return (await git.line(['hash-object', '-w', '--no-filters', '--stdin-paths'], { input })).split('\n');
}
