import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  runProcess
} from "./chunk-VTFU5UEJ.js";
import {
  scratchFolder
} from "./chunk-CAA7HW2Y.js";
import {
  UserError,
  isCode,
  isWithin
} from "./chunk-ADK6ZRE6.js";

// src/changes/revisions.ts
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

// src/changes/git.ts
var FETCH_TIMEOUT_MS = 5 * 6e4;
function tryGit(root, args, env = {}) {
  return runProcess("git", args, {
    cwd: root,
    env: { GIT_TERMINAL_PROMPT: "0", GIT_LITERAL_PATHSPECS: "1", ...env },
    timeoutMs: FETCH_TIMEOUT_MS
  });
}
async function git(root, args, env) {
  const { ok, code, stdout, stderr } = await tryGit(root, args, env);
  if (ok) return stdout;
  if (code === 127) throw new UserError("git is not installed.", "Install git, or run without --since.");
  throw new UserError(
    `git failed in ${root}: ${stderr.trim().replace(/^fatal: /, "")}`,
    "Run within a working git checkout, or without --since."
  );
}
var entriesIn = (output) => output.split("\0").filter(Boolean);

// src/changes/revisions.ts
var DEEPENING = ["--deepen=50", "--deepen=1000", "--unshallow"];
var DIFF = ["diff", "--relative", "--no-color", "--no-ext-diff", "--no-textconv", "--find-renames"];
async function commitOf(root, ref) {
  const { ok, stdout } = await tryGit(root, [
    "rev-parse",
    "--verify",
    "--quiet",
    "--end-of-options",
    `${ref}^{commit}`
  ]);
  return ok ? stdout.trim() : void 0;
}
async function isShallow(root) {
  return (await git(root, ["rev-parse", "--is-shallow-repository"])).trim() === "true";
}
async function fetchFromOrigin(root, depth, ...refs) {
  return (await tryGit(root, [
    "fetch",
    "--quiet",
    "--no-tags",
    "--no-recurse-submodules",
    depth,
    "--",
    "origin",
    ...refs
  ])).ok;
}
async function deepenUntil(root, tips, find) {
  let found = await find();
  for (const depth of DEEPENING) {
    if (found !== void 0 || !await isShallow(root)) break;
    if (!await fetchFromOrigin(root, depth, ...tips) && !await fetchFromOrigin(root, depth)) break;
    found = await find();
  }
  return found;
}
async function resolveRevision(root, ref) {
  const known = await commitOf(root, ref);
  if (known !== void 0) return known;
  const shallow = await isShallow(root);
  const fetched = shallow ? await fetchRevision(root, ref) : void 0;
  if (fetched !== void 0) return fetched;
  throw new UserError(
    `There is no commit "${ref}" in this ${shallow ? "shallow clone, and origin did not supply it" : "repository"}.`,
    shallow ? 'Check the name, or fetch the history: "git fetch --unshallow", or "fetch-depth: 0" in a workflow.' : 'Give --since a branch, tag or commit that exists here; "git fetch" brings those of the remote.'
  );
}
async function fetchRevision(root, ref) {
  const [, name = "", steps = ""] = /^([^~^]*)(.*)$/s.exec(ref) ?? [];
  let tip = await commitOf(root, name);
  const isPlain = /^\w[^\s:*]*$/.test(name);
  if (tip === void 0 && isPlain && await fetchFromOrigin(root, "--depth=1", name.replace(/^origin\//, ""))) {
    tip = await commitOf(root, "FETCH_HEAD");
  }
  const start = tip;
  if (start !== void 0) return deepenUntil(root, [start], () => commitOf(root, start + steps));
  return /^[\da-f]{4,39}$/.test(name) ? deepenUntil(root, [], () => commitOf(root, ref)) : void 0;
}
async function baseFor(root, since, head = "HEAD") {
  const tips = [await resolveRevision(root, since), await resolveRevision(root, head)];
  const mergeBase = async () => (await tryGit(root, ["merge-base", ...tips])).stdout.trim() || void 0;
  return await deepenUntil(root, tips, mergeBase) ?? tips[0];
}
async function diff(root, options, base, head, paths = []) {
  if (head !== void 0) return git(root, [...DIFF, ...options, base, head, "--", ...paths]);
  const index = resolve(root, (await git(root, ["rev-parse", "--git-path", "index"])).trim());
  const copy = join(scratchFolder("index"), "index");
  if (existsSync(index)) cpSync(index, copy, { preserveTimestamps: true });
  return git(root, [...DIFF, ...options, base, "--", ...paths], { GIT_INDEX_FILE: copy });
}
async function untrackedFiles(root, ...paths) {
  return entriesIn(await git(root, ["ls-files", "-z", "--others", "--exclude-standard", "--", ...paths]));
}
async function changedFiles(root, base, head) {
  const [listing, untracked] = await Promise.all([
    diff(root, ["--name-status", "-z", "-l0"], base, head),
    head === void 0 ? untrackedFiles(root) : []
  ]);
  const files = /* @__PURE__ */ new Map();
  const entries = entriesIn(listing).values();
  const next = () => entries.next().value ?? "";
  for (const code of entries) {
    const oldPath = code.startsWith("R") ? next() : void 0;
    const path = next();
    const status = code === "A" ? "added" : code === "D" ? "deleted" : "modified";
    files.set(path, oldPath === void 0 ? { path, status } : { path, oldPath, status: "renamed" });
  }
  for (const path of untracked) files.set(path, { path, status: files.has(path) ? "modified" : "added" });
  return [...files.values()].sort((a, b) => a.path < b.path ? -1 : 1);
}
async function changedLines(root, base, head, file) {
  const range = (first, count) => Array.from({ length: count }, (_, at) => first + at);
  if (head === void 0 && (await untrackedFiles(root, file)).length > 0) {
    return range(1, readFileSync(join(root, file), "latin1").match(/[^\n]*\n|[^\n]+/g)?.length ?? 0);
  }
  const patchOf = (...paths) => diff(root, ["--unified=0", "--inter-hunk-context=0", "--text", "--ignore-cr-at-eol"], base, head, paths);
  let patch = await patchOf(file);
  if (/^new file mode/m.test(patch)) {
    const oldPath = (await changedFiles(root, base, head)).find(({ path }) => path === file)?.oldPath;
    if (oldPath !== void 0) patch = await patchOf(oldPath, file);
  }
  const hunks = [...patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)];
  return hunks.flatMap(([, first, count = "1"]) => range(Number(first), Number(count)));
}
function touchesCode(files, outDirRelative) {
  const outDir = outDirRelative.replace(/\/+$/, "");
  const counts = (path) => path !== void 0 && isCode(path) && !isWithin(outDir, path);
  return files.some(({ path, oldPath }) => counts(path) || counts(oldPath));
}

export {
  git,
  entriesIn,
  baseFor,
  changedFiles,
  changedLines,
  touchesCode
};
