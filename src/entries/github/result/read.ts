import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { UserError } from '../../../lib/model/errors.js';
import type { Report } from '../../../lib/model/report.js';
import { mergeReports } from '../../../stages/7-report/index.js';
import type { Context } from '../context.js';
import { PLAIN_FILE, storeFiles, type FileChange } from '../../../lib/git/trees.js';
import type { Outcome } from '../../../stages/8-publish/index.js';
import { manifestSchema, reportSchema, type Manifest } from './schema.js';

const MAX_FILE_BYTES = 50 * 2 ** 20;

interface Result {
  folder: string;
  manifest: Manifest;
}

/**
 * Joins the result folders of earlier jobs; nothing if they had no C or C++ change to test. Code from a fork
 * may have written them, so they are only ever read as data.
 */
export async function readResults(context: Context, head: string): Promise<Outcome | undefined> {
  const { publishFrom } = context.settings.action;
  const results = publishFrom
    .flatMap(resultFoldersAt)
    .map((folder) => ({ folder, manifest: readJson(folder, 'result.json', manifestSchema) }))
    .sort((a, b) => (a.manifest.shard?.index ?? 0) - (b.manifest.shard?.index ?? 0));
  if (results.length === 0) {
    throw new UserError(
      `There is no result folder at ${publishFrom.join(', ')}.`,
      "Upload the generating step's result-dir as an artifact, and download it there before this step.",
    );
  }
  results.forEach((result) => checkOrigin(result, head, context.outDir));
  const missing = missingShards(results);
  const worked = results.filter(({ manifest }) => !manifest.idle);
  if (worked.length === 0) return undefined;

  // The merge counts each summary afresh.
  const report = mergeReports(
    worked.map(({ folder }) => readJson(folder, 'report.json', reportSchema) as Report),
    missing,
  );
  if (missing) {
    report.warnings.unshift(missing);
    context.job.log.warn(missing);
  }
  const changesByShard: FileChange[][] = [];
  for (const result of worked) changesByShard.push(await readChanges(context, result));
  const editRules = worked.flatMap(({ manifest }) => manifest.edit_rules ?? []);
  return {
    report,
    editRules,
    base: worked[0]?.manifest.base,
    changesByShard,
    partial: missing !== undefined,
  };
}

/** actions/download-artifact puts one artifact in the folder itself, and several in a folder each. */
function resultFoldersAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [];
  const folder = realpathSync(path);
  const inside = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const isResult = (candidate: string): boolean => existsSync(join(candidate, 'result.json'));
  return isResult(folder) ? [folder] : inside.map(({ name }) => join(folder, name)).filter(isResult);
}

function rejected(folder: string, why: string): UserError {
  return new UserError(
    `The result folder ${folder} is refused: ${why}`,
    'Publish the result-dir of this commit as it was written, with the same out-dir and version of askeleton.',
  );
}

function checkOrigin({ folder, manifest }: Result, head: string, outDir: string): void {
  if (manifest.head !== head)
    throw rejected(folder, `it was made for commit ${manifest.head}, not for ${head}.`);
  if (manifest.out_dir !== outDir) throw rejected(folder, `it was made for an out-dir other than ${outDir}.`);
}

function missingShards(results: Result[]): string | undefined {
  const count = results[0]?.manifest.shard?.count ?? 1;
  const missing = new Set(Array.from({ length: count }, (_, index) => index + 1));
  for (const { folder, manifest } of results) {
    const { shard = { index: 1, count: 1 } } = manifest;
    if (shard.count !== count || !missing.delete(shard.index)) {
      throw rejected(folder, 'it repeats another folder, or belongs to a run with another number of shards.');
    }
  }
  if (missing.size === 0) return undefined;
  const shards = [...missing].map((index) => `${index}/${count}`).join(', ');
  return `No result came from shard ${shards}. The tests of its targets are left as they were.`;
}

/** Refuses a link anywhere on the way, which could lead to a secret of this job. */
function regularFile(folder: string, name: string): string {
  const path = join(folder, name);
  if (!existsSync(path)) {
    const hint = name.includes('/.') ? ' Upload it with `include-hidden-files: true`.' : '';
    throw rejected(folder, `${name} is missing.${hint}`);
  }
  const stats = lstatSync(path);
  if (!stats.isFile() || realpathSync(path) !== path)
    throw rejected(folder, `${name} is not a regular file.`);
  if (stats.size > MAX_FILE_BYTES) throw rejected(folder, `${name} is larger than 50 MiB.`);
  return path;
}

function readJson<Data>(folder: string, name: string, schema: z.ZodType<Data>): Data {
  const content = readFileSync(regularFile(folder, name), 'utf8');
  let json: unknown;
  try {
    json = JSON.parse(content);
  } catch {
    throw rejected(folder, `${name} is not JSON.`);
  }
  const parsed = schema.safeParse(json);
  if (!parsed.success)
    throw rejected(folder, `${name} is not valid. ${z.prettifyError(parsed.error).slice(0, 500)}`);
  return parsed.data;
}

async function readChanges({ git, outDir }: Context, { folder, manifest }: Result): Promise<FileChange[]> {
  const written = manifest.changes.filter(({ deleted }) => !deleted).map(({ path }) => path);
  const stored = await storeFiles(
    git,
    written.map((path) => regularFile(folder, `suite/${path}`)),
  );
  const ids = new Map(written.map((path, index) => [path, stored[index]]));
  const entry = (id?: string): FileChange['after'] => (id ? { mode: PLAIN_FILE, id } : undefined);
  return manifest.changes.map(({ path, before }) => ({
    path: `${outDir}/${path}`,
    before: entry(before),
    after: entry(ids.get(path)),
  }));
}
