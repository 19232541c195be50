import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  runPipeline
} from "./chunk-XQ324N5L.js";
import {
  joinCaseFiles,
  targetFolderOf
} from "./chunk-YIRFF7SR.js";
import {
  readBlobs
} from "./chunk-O5YDXU7T.js";
import "./chunk-DGI6XQNG.js";
import "./chunk-LX2AHQXQ.js";
import "./chunk-PBCR74MI.js";
import "./chunk-P6DNJ74A.js";
import {
  ownTextOf,
  piecesOf
} from "./chunk-IYZUE3KI.js";
import {
  CASE_FILES,
  Git,
  SuiteStore,
  isCaseFile,
  isGenerated,
  stemOfCaseFile
} from "./chunk-3AK6S4OK.js";
import "./chunk-DY3MM4RZ.js";
import "./chunk-N5OOPGIV.js";
import {
  writeFileAtomically
} from "./chunk-3L3ET72S.js";
import "./chunk-YWDKMHFZ.js";
import {
  RUNTIME_FOLDER
} from "./chunk-DCQVBVWP.js";
import "./chunk-SQSIW64W.js";
import "./chunk-YX7AQX77.js";
import {
  UserError,
  isCode,
  isWithin,
  relativeTo
} from "./chunk-IKGND7TM.js";
import {
  groupedBy,
  unique
} from "./chunk-NYCIALFL.js";
import "./chunk-V4V47UKI.js";

// src/entries/resolve.ts
import { existsSync, readFileSync, rmSync } from "node:fs";
import { basename, join, posix } from "node:path";

// src/lib/git/conflicts.ts
async function readConflicts(git) {
  const rows = (await git.fields(["ls-files", "-z", "--unmerged"])).flatMap((row) => {
    const [, id, stage2, path] = /^100\d+ (\w+) (\d)\t(.*)/s.exec(row) ?? [];
    return id && path ? { id, stage: stage2, path } : [];
  });
  const contents = await readBlobs(
    git,
    rows.map(({ id }) => id)
  );
  const versions = rows.map((row, index) => ({ ...row, content: contents[index] }));
  return [...groupedBy(versions, ({ path }) => path)].map(([path, own]) => {
    const [base, ours, theirs] = ["1", "2", "3"].map(
      (stage2) => own.find((each) => each.stage === stage2)?.content
    );
    return { path, base, ours, theirs };
  });
}

// src/entries/resolve.ts
var SHARED_FILES = ["Makefile", "CMakeLists.txt", ".gitignore", ".gitattributes"];
var CONFLICT_MARKER = /^(<{7}|>{7}) /m;
async function resolveSuite(root, options, log) {
  const git = new Git(root);
  const outDir = relativeTo(root, options.output.outDir);
  const conflicts = await readConflicts(git);
  const inSuite = conflicts.filter(({ path }) => isWithin(outDir, path));
  if (inSuite.length === 0) return `No file in ${outDir} has a conflict.`;
  requireResolvedCode(
    root,
    conflicts.filter((conflict) => !inSuite.includes(conflict))
  );
  const store = new SuiteStore(options.output.outDir, outDir);
  const inStore = (path) => posix.relative(outDir, path);
  const cfgs = store.list(CASE_FILES);
  const plainTests = store.style === "plain" ? inSuite.filter(({ path }) => /_test\.c(pp)?$/.test(path)) : [];
  for (const conflict of plainTests) settlePlainTests(root, conflict);
  const settled = inSuite.filter(
    (conflict) => plainTests.includes(conflict) || settle(root, conflict, isRewritten(inStore(conflict.path), cfgs))
  );
  const merged = await git.fields(["diff", "--cached", "--name-only", "--no-renames", "-z", "--", outDir]);
  const folders = unique(
    [...inSuite.map(({ path }) => path), ...merged].map((path) => targetFolderOf(inStore(path)))
  );
  const all = { ...options, scope: { ...options.scope, since: void 0, shard: void 0 } };
  const results = await runPipeline({ root, options: all, log, recheck: { folders, only: true } });
  for (const warning of results.warnings) log.warn(warning);
  requireBuilt(results);
  const left = inSuite.filter((conflict) => !settled.includes(conflict)).map(({ path }) => path);
  await stage(
    git,
    [...settled.map(({ path }) => path), ...await rewrittenFiles(git, outDir, folders, cfgs)],
    left
  );
  if (left.length > 0) {
    throw new UserError(
      `${left.join(", ")} cannot be merged for you.`,
      "Resolve that by hand. The rest of the suite is staged."
    );
  }
  const failures = results.failing_tests.map(
    ({ file, line, case: name }) => `${file}:${line}: ${name} was kept, and fails.`
  );
  const count = `${settled.length} ${settled.length === 1 ? "file" : "files"}`;
  return [...failures, `Resolved and staged ${count} in ${outDir}. Go on with the merge or the rebase.`].join(
    "\n"
  );
}
function requireResolvedCode(root, conflicts) {
  const hasMarkers = (file) => existsSync(file) && CONFLICT_MARKER.test(readFileSync(file, "latin1"));
  const open = conflicts.find(({ path }) => isCode(path) && hasMarkers(join(root, path)));
  if (open)
    throw new UserError(
      `${open.path} still has a conflict.`,
      "Resolve the code first: the tests are run against it."
    );
}
function isRewritten(path, cfgs) {
  const folder = targetFolderOf(path);
  if (SHARED_FILES.includes(path) || isWithin(RUNTIME_FOLDER, path) || folder !== posix.dirname(path))
    return true;
  return cfgs.some(
    (cfg) => posix.dirname(cfg) === folder && isGenerated(basename(path), stemOfCaseFile(cfg))
  );
}
function settlePlainTests(root, { path, base, ours, theirs }) {
  const file = join(root, path);
  if (!existsSync(file) || !CONFLICT_MARKER.test(readFileSync(file, "latin1"))) return;
  const [before, first, second] = [base, ours, theirs].map(
    (side) => ownTextOf(piecesOf(side?.toString("latin1") ?? ""))
  );
  const kept = second === before || second === first ? ours : first === before ? theirs : void 0;
  if (!kept)
    throw new UserError(
      `${path} was edited on both sides.`,
      "Resolve that file by hand, and run askeleton resolve again."
    );
  writeFileAtomically(file, kept);
}
function settle(root, { path, base, ours, theirs }, rewritten) {
  const file = join(root, path);
  if (isCaseFile(path)) {
    const now = existsSync(file) ? readFileSync(file) : void 0;
    const isUntouched = !now || CONFLICT_MARKER.test(now.toString("latin1")) || [ours, theirs].some((side) => side?.equals(now));
    const joined = isUntouched ? joinCaseFiles({ base, first: ours, second: theirs }) : now;
    if (joined?.length) writeFileAtomically(file, joined);
    else if (joined) rmSync(file, { force: true });
    return joined !== void 0;
  }
  if (rewritten) writeFileAtomically(file, ours ?? theirs ?? "");
  return rewritten;
}
function requireBuilt({ errors: [error] }) {
  if (!error) return;
  throw new UserError(
    `${error.file}:${error.line}: ${error.message}`,
    "Correct that, and run askeleton resolve again."
  );
}
async function rewrittenFiles(git, outDir, folders, cfgs) {
  const listing = ["ls-files", "-z", "--modified", "--others", "--exclude-standard", "--", outDir];
  return (await git.fields(listing)).filter((file) => {
    const path = posix.relative(outDir, file);
    const isShared = SHARED_FILES.includes(path) || isWithin(RUNTIME_FOLDER, path);
    return isShared || folders.includes(targetFolderOf(path)) && (cfgs.includes(path) || isRewritten(path, cfgs));
  });
}
async function stage(git, paths, except) {
  const input = unique(paths).flatMap((path) => except.includes(path) ? [] : `${path}\0`);
  await git.output(["update-index", "--add", "--remove", "-z", "--stdin"], { input: input.join("") });
}
export {
  resolveSuite
};
