import { mkdtempSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Report } from '../../../lib/model/report.js';
import { writeFileAtomically } from '../../../lib/system/files.js';
import type { Context } from '../context.js';
import { wholePatch, type RemoteState, type Suite } from '../../../stages/8-publish/index.js';
import { exportFolder } from '../../../lib/git/folders.js';
import { diffTrees } from '../../../lib/git/trees.js';
import type { Manifest } from './schema.js';

const asJson = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

function newResultFolder(
  context: Context,
  facts: Pick<Manifest, 'head' | 'base' | 'idle' | 'changes' | 'edit_rules'>,
): string {
  const { run, outDir, settings } = context;
  const folder = mkdtempSync(join(run.temporaryFolder, 'askeleton-result-'));
  const manifest: Manifest = { format: 1, out_dir: outDir, shard: settings.options.scope.shard, ...facts };
  writeFileAtomically(join(folder, 'result.json'), asJson(manifest));
  return folder;
}

/** Lets a publishing job tell a run with nothing to do from one that failed. */
export const writeIdleResult = (context: Context, head: string): string =>
  newResultFolder(context, { head, idle: true, changes: [] });

export async function writeResult(
  context: Context,
  state: RemoteState,
  suite: Suite,
  report: Report,
): Promise<string> {
  const { git, outDir } = context;
  const changes = (await diffTrees(git, state.tree, suite.tree, outDir)).map(({ path, before, after }) => ({
    path: posix.relative(outDir, path),
    before: before?.id,
    deleted: !after,
  }));
  const folder = newResultFolder(context, {
    head: state.head,
    base: suite.base,
    idle: false,
    changes,
    edit_rules: suite.editRules,
  });
  writeFileAtomically(join(folder, 'report.json'), asJson(report));
  writeFileAtomically(join(folder, 'tests.patch'), await wholePatch(git, state.head, suite.tree, outDir));
  await exportFolder(git, suite.tree, outDir, join(folder, 'suite'));
  return folder;
}
