// The project at another commit than the checkout's, with that commit's own flags.
import { posix } from 'node:path';
import { changedFiles, untrackedFiles } from '../../lib/changes/revisions.js';
import { snapshotAt } from '../../lib/changes/snapshot.js';
import { Git } from '../../lib/git/git.js';
import { isSparse } from '../../lib/git/history.js';
import { UserError } from '../../lib/model/errors.js';
import type { Log } from '../../lib/model/log.js';
import type { Project } from '../../lib/model/project.js';
import { DATABASE_NAME } from '../../lib/project/database.js';
import { loadProject } from '../../lib/project/load.js';
import { isWithin, rebase, relativeTo } from '../../lib/project/paths.js';
import { projectAt } from '../../lib/project/relocate.js';
import type { RunRequest } from '../../lib/run/context.js';

/** The files from which a build system takes flags, or makes headers. */
const BUILD_FILE =
  /^(CMakeLists\.txt|CMakePresets\.json|meson(\.build|\.options|_options\.txt)|(GNU)?[Mm]akefile.*|configure.*|compile_(commands\.json|flags\.txt))$|\.(cmake|mk|mak|make|in|cmakein|am|ac|m4|ninja|wrap)$/;

/** Asks the build system again only if the commit's build files are not the checkout's. */
export async function projectAtCommit(
  checkout: Project,
  commit: string,
  request: RunRequest,
): Promise<Project> {
  const { root, options, log, revision } = request;
  const [snapshot, files, untracked, sparse] = await Promise.all([
    snapshotAt(root, commit, log),
    changedFiles(root, commit),
    untrackedFiles(root),
    isSparse(new Git(root)),
  ]);
  const outDir = relativeTo(root, options.output.outDir);
  // What is untracked is a build folder's, or is not yet named by any build file.
  const ignored = new Set(untracked);
  const differing = files
    .filter(({ path }) => !ignored.has(path))
    .flatMap(({ path, oldPath }) => [path, oldPath ?? path])
    .filter((path) => BUILD_FILE.test(posix.basename(path)) && !isWithin(outDir, path));
  if (differing.length === 0 && !sparse) return projectAt(checkout, snapshot);

  // A database that an earlier step made has settings that we cannot know, so it is not replaced by a guess.
  const isGiven =
    checkout.origin === 'database' && !differing.some((path) => posix.basename(path) === DATABASE_NAME);
  const own = isGiven ? undefined : await loadSnapshot(checkout, snapshot, request);
  if (own) return { ...own, tested: checkout.tested };
  if (commit === revision && differing.length > 0) {
    log.warn(
      `The flags are those of the checkout, whose ${differing[0]} differs from that of ${commit.slice(0, 7)}. ` +
        'For a pull request, give actions/checkout `ref: ${{ github.event.pull_request.head.sha }}`.',
    );
  }
  return projectAt(checkout, snapshot);
}

/** Nothing if the build system, which served for the checkout, gives no flags there. */
async function loadSnapshot(
  checkout: Project,
  snapshot: string,
  { root, options, log }: RunRequest,
): Promise<Project | undefined> {
  const move = (path: string): string => rebase(path, root, snapshot);
  const { build, scope, output } = options;
  // The suite's framework was chosen for the checkout's word size.
  const objection = (): Promise<string | undefined> =>
    Promise.resolve(
      checkout.toolchain.c.abiFlags?.includes('-m32')
        ? undefined
        : 'The checkout is not built as 32-bit code.',
    );
  const moved = {
    build: { ...build, buildDir: build.buildDir && move(build.buildDir), bootstrapCompdb: false },
    scope: { ...scope, paths: scope.paths.map(move) },
    outDir: move(output.outDir),
    objectionTo32Bits: objection,
  };
  // Loading the checkout has given the same warnings.
  const quiet: Log = { ...log, progress: log.detail, warn: log.detail };
  try {
    const project = await loadProject(snapshot, moved, quiet);
    return project.origin === 'inferred' && checkout.origin !== 'inferred' ? undefined : project;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
