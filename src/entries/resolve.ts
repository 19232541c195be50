// `askeleton resolve`: settles the conflicts that a merge or a rebase has left in the suite.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { RUNTIME_FOLDER } from '../lib/build/context.js';
import { targetFolderOf } from '../lib/build/fuzz-paths.js';
import { readConflicts, type Conflict } from '../lib/git/conflicts.js';
import { Git } from '../lib/git/git.js';
import { UserError } from '../lib/model/errors.js';
import { unique } from '../lib/model/lists.js';
import type { Log } from '../lib/model/log.js';
import type { Options } from '../lib/model/options.js';
import type { RunResults } from '../lib/model/report.js';
import { isCode, isWithin, relativeTo } from '../lib/project/paths.js';
import { joinCaseFiles } from '../lib/suite/join.js';
import { ownTextOf, piecesOf } from '../lib/plain/test-file.js';
import { CASE_FILES, isCaseFile, isGenerated, stemOfCaseFile, SuiteStore } from '../lib/suite/store.js';
import { writeFileAtomically } from '../lib/system/files.js';
import { runPipeline } from '../pipeline.js';

const SHARED_FILES = ['Makefile', 'CMakeLists.txt', '.gitignore', '.gitattributes'];
const CONFLICT_MARKER = /^(<{7}|>{7}) /m;

/** Returns what to tell the user. Throws if a conflict of the suite is left. */
export async function resolveSuite(root: string, options: Options, log: Log): Promise<string> {
  const git = new Git(root);
  const outDir = relativeTo(root, options.output.outDir);
  const conflicts = await readConflicts(git);
  const inSuite = conflicts.filter(({ path }) => isWithin(outDir, path));
  if (inSuite.length === 0) return `No file in ${outDir} has a conflict.`;
  requireResolvedCode(
    root,
    conflicts.filter((conflict) => !inSuite.includes(conflict)),
  );

  const store = new SuiteStore(options.output.outDir, outDir);
  const inStore = (path: string): string => posix.relative(outDir, path);
  const cfgs = store.list(CASE_FILES);
  const plainTests = store.style === 'plain' ? inSuite.filter(({ path }) => /_test\.c(pp)?$/.test(path)) : [];
  for (const conflict of plainTests) settlePlainTests(root, conflict);
  const settled = inSuite.filter(
    (conflict) =>
      plainTests.includes(conflict) || settle(root, conflict, isRewritten(inStore(conflict.path), cfgs)),
  );
  // A target whose files merged cleanly may still have cases from one side and code from the other.
  const merged = await git.fields(['diff', '--cached', '--name-only', '--no-renames', '-z', '--', outDir]);
  const folders = unique(
    [...inSuite.map(({ path }) => path), ...merged].map((path) => targetFolderOf(inStore(path))),
  );
  const all = { ...options, scope: { ...options.scope, since: undefined, shard: undefined } };
  const results = await runPipeline({ root, options: all, log, recheck: { folders, only: true } });
  for (const warning of results.warnings) log.warn(warning);
  requireBuilt(results);

  const left = inSuite.filter((conflict) => !settled.includes(conflict)).map(({ path }) => path);
  await stage(
    git,
    [...settled.map(({ path }) => path), ...(await rewrittenFiles(git, outDir, folders, cfgs))],
    left,
  );
  if (left.length > 0) {
    throw new UserError(
      `${left.join(', ')} cannot be merged for you.`,
      'Resolve that by hand. The rest of the suite is staged.',
    );
  }
  const failures = results.failing_tests.map(
    ({ file, line, case: name }) => `${file}:${line}: ${name} was kept, and fails.`,
  );
  const count = `${settled.length} ${settled.length === 1 ? 'file' : 'files'}`;
  return [...failures, `Resolved and staged ${count} in ${outDir}. Go on with the merge or the rebase.`].join(
    '\n',
  );
}

function requireResolvedCode(root: string, conflicts: Conflict[]): void {
  const hasMarkers = (file: string): boolean =>
    existsSync(file) && CONFLICT_MARKER.test(readFileSync(file, 'latin1'));
  const open = conflicts.find(({ path }) => isCode(path) && hasMarkers(join(root, path)));
  if (open)
    throw new UserError(
      `${open.path} still has a conflict.`,
      'Resolve the code first: the tests are run against it.',
    );
}

/** Whether askeleton writes the file, which is given from the suite's top. */
function isRewritten(path: string, cfgs: string[]): boolean {
  const folder = targetFolderOf(path);
  if (SHARED_FILES.includes(path) || isWithin(RUNTIME_FOLDER, path) || folder !== posix.dirname(path))
    return true;
  return cfgs.some(
    (cfg) => posix.dirname(cfg) === folder && isGenerated(basename(path), stemOfCaseFile(cfg)),
  );
}

/** Keeps the side on which a person edited, since the run writes the recorded tests of both sides again. */
function settlePlainTests(root: string, { path, base, ours, theirs }: Conflict): void {
  const file = join(root, path);
  if (!existsSync(file) || !CONFLICT_MARKER.test(readFileSync(file, 'latin1'))) return;
  const [before, first, second] = [base, ours, theirs].map((side) =>
    ownTextOf(piecesOf(side?.toString('latin1') ?? '')),
  );
  const kept = second === before || second === first ? ours : first === before ? theirs : undefined;
  if (!kept)
    throw new UserError(
      `${path} was edited on both sides.`,
      'Resolve that file by hand, and run askeleton resolve again.',
    );
  writeFileAtomically(file, kept);
}

/** Writes the file without conflict markers. False for one that only a person can merge. */
function settle(root: string, { path, base, ours, theirs }: Conflict, rewritten: boolean): boolean {
  const file = join(root, path);
  if (isCaseFile(path)) {
    // What a person has already merged by hand stays.
    const now = existsSync(file) ? readFileSync(file) : undefined;
    const isUntouched =
      !now ||
      CONFLICT_MARKER.test(now.toString('latin1')) ||
      [ours, theirs].some((side) => side?.equals(now));
    const joined = isUntouched ? joinCaseFiles({ base, first: ours, second: theirs }) : now;
    if (joined?.length) writeFileAtomically(file, joined);
    else if (joined) rmSync(file, { force: true });
    return joined !== undefined;
  }
  // Either side will do until the run replaces it.
  if (rewritten) writeFileAtomically(file, ours ?? theirs ?? '');
  return rewritten;
}

function requireBuilt({ errors: [error] }: RunResults): void {
  if (!error) return;
  throw new UserError(
    `${error.file}:${error.line}: ${error.message}`,
    'Correct that, and run askeleton resolve again.',
  );
}

/** Of what differs from the index, only our own files: a person's unstaged work stays unstaged. */
async function rewrittenFiles(
  git: Git,
  outDir: string,
  folders: string[],
  cfgs: string[],
): Promise<string[]> {
  const listing = ['ls-files', '-z', '--modified', '--others', '--exclude-standard', '--', outDir];
  return (await git.fields(listing)).filter((file) => {
    const path = posix.relative(outDir, file);
    const isShared = SHARED_FILES.includes(path) || isWithin(RUNTIME_FOLDER, path);
    return (
      isShared || (folders.includes(targetFolderOf(path)) && (cfgs.includes(path) || isRewritten(path, cfgs)))
    );
  });
}

async function stage(git: Git, paths: string[], except: string[]): Promise<void> {
  const input = unique(paths).flatMap((path) => (except.includes(path) ? [] : `${path}\0`));
  await git.output(['update-index', '--add', '--remove', '-z', '--stdin'], { input: input.join('') });
}
