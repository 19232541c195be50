import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../../../lib/model/report.js';
import { isWithin } from '../../../lib/project/paths.js';
import { filesNamedIn, writeReviewPage } from '../../../stages/7-report/index.js';
import type { Outcome } from '../../../stages/8-publish/index.js';
import { writeFileAtomically } from '../../../lib/system/files.js';
import { scratchFolder } from '../../../lib/system/scratch.js';
import type { Context } from '../context.js';
import type { Git } from '../../../lib/git/git.js';
import { isRegular, listFiles, readBlobs } from '../../../lib/git/trees.js';

/** Puts the review page in a result folder that has its `suite/`, and where the `html` input says. */
export async function writePages(
  { git, settings }: Context,
  head: string,
  { report, editRules }: Pick<Outcome, 'report' | 'editRules'>,
  folder: string,
): Promise<void> {
  const file = join(folder, 'review.html');
  const isCheckedOut = (await git.line(['rev-parse', 'HEAD'])) === head;
  const root = isCheckedOut ? git.root : await exportSources(git, head, report);
  await writeReviewPage({ report, editRules, root, suiteDir: join(folder, 'suite'), file });
  if (settings.reports.html) writeFileAtomically(settings.reports.html, readFileSync(file));
}

/** The report's line numbers are those of `head`. */
async function exportSources(git: Git, head: string, report: Report): Promise<string> {
  const folder = scratchFolder('sources');
  const named = new Set(filesNamedIn(report));
  const files = [...(await listFiles(git, head))].filter(
    ([path, entry]) => isRegular(entry) && named.has(path) && isWithin(folder, join(folder, path)),
  );
  const contents = await readBlobs(
    git,
    files.map(([, { id }]) => id),
  );
  files.forEach(([path], index) => writeFileAtomically(join(folder, path), contents[index] ?? ''));
  return folder;
}
