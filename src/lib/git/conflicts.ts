import { groupedBy } from '../model/lists.js';
import type { Git } from './git.js';
import { readBlobs } from './trees.js';

/** A file on which a merge or a rebase has stopped. A side that lacks it is absent. */
export interface Conflict {
  path: string;
  base?: Buffer;
  ours?: Buffer;
  theirs?: Buffer;
}

export async function readConflicts(git: Git): Promise<Conflict[]> {
  const rows = (await git.fields(['ls-files', '-z', '--unmerged'])).flatMap((row) => {
    const [, id, stage, path] = /^100\d+ (\w+) (\d)\t(.*)/s.exec(row) ?? [];
    return id && path ? { id, stage, path } : [];
  });
  const contents = await readBlobs(
    git,
    rows.map(({ id }) => id),
  );
  const versions = rows.map((row, index) => ({ ...row, content: contents[index] }));
  return [...groupedBy(versions, ({ path }) => path)].map(([path, own]) => {
    const [base, ours, theirs] = ['1', '2', '3'].map(
      (stage) => own.find((each) => each.stage === stage)?.content,
    );
    return { path, base, ours, theirs };
  });
}
