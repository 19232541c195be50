import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  Git,
  includesIn,
  isAuxiliary
} from "./chunk-3AK6S4OK.js";
import {
  scratchFolder
} from "./chunk-DCQVBVWP.js";
import {
  hashOf
} from "./chunk-YX7AQX77.js";
import {
  UserError,
  isCode,
  isSource,
  isWithin,
  memoised
} from "./chunk-IKGND7TM.js";
import {
  abridged,
  at,
  groupedBy
} from "./chunk-NYCIALFL.js";

// src/lib/git/trees.ts
import { join } from "node:path";
var PLAIN_FILE = "100644";
var fieldsOf = (output) => output.split("\0").slice(0, -1);
var isRegular = (entry) => entry.mode.startsWith("100");
var treeOf = async (git, commit) => (await git.immutable([commit], ["rev-parse", `${commit}^{tree}`])).trim();
var scratchIndex = () => ({
  env: { GIT_INDEX_FILE: join(scratchFolder("index"), "index") },
  config: [["core.sparseCheckout", "false"]]
});
async function inWorkTree(git, folder) {
  const gitDir = await git.line(["rev-parse", "--absolute-git-dir"]);
  const { env, config } = scratchIndex();
  return { cwd: folder, config, env: { ...env, GIT_DIR: gitDir, GIT_WORK_TREE: folder } };
}
async function listFiles(git, tree, folder = ".") {
  const rows = fieldsOf(await git.immutable([tree], ["ls-tree", "-r", "-z", tree, "--", `${folder}/`]));
  return new Map(
    rows.map((row) => {
      const tab = row.indexOf("	");
      const [mode = "", , id = ""] = row.slice(0, tab).split(" ");
      return [row.slice(tab + 1), { mode, id }];
    })
  );
}
async function diffTrees(git, from, to, folder) {
  if (from === to) return [];
  const fields = fieldsOf(await git.immutable([from, to], ["diff-tree", "-r", "-z", from, to]));
  const entry = (mode = "", id = "") => /^0+$/.test(mode) ? void 0 : { mode, id };
  const changes = [];
  for (let at2 = 0; at2 < fields.length; at2 += 2) {
    const [oldMode, newMode, oldId, newId] = (fields[at2] ?? "").slice(1).split(" ");
    changes.push({ path: fields[at2 + 1] ?? "", before: entry(oldMode, oldId), after: entry(newMode, newId) });
  }
  return folder ? changes.filter(({ path }) => `${path}/`.startsWith(`${folder}/`)) : changes;
}
async function changeDigest(git, from, to) {
  return hashOf(...(await diffTrees(git, from, to)).flatMap(({ path, after }) => [path, after?.id ?? ""]));
}
async function editTree(git, base, changes) {
  if (changes.length === 0) return treeOf(git, base);
  const index = scratchIndex();
  const gone = { mode: "0", id: "0".repeat(base.length) };
  const input = changes.map(({ path, after = gone }) => `${after.mode} ${after.id}	${path}\0`).join("");
  await git.output(["read-tree", base], index);
  await git.output(["update-index", "-z", "--index-info"], { ...index, input });
  return git.line(["write-tree", "--missing-ok"], index);
}
async function readBlobs(git, ids) {
  if (ids.length === 0) return [];
  await fetchMissingBlobs(git, ids);
  const stream = await git.bytes(["cat-file", "--batch"], { input: `${ids.join("\n")}
` });
  let at2 = 0;
  return ids.map(() => {
    const start = stream.indexOf("\n", at2) + 1;
    const size = Number(stream.toString("latin1", at2, start).split(" ")[2]);
    at2 = start + size + 1;
    return stream.subarray(start, start + size);
  });
}
async function fetchMissingBlobs(git, ids) {
  if (ids.length < 10 || await git.ask(["config", "--bool", "remote.origin.promisor"]) !== "true") return;
  const fetch = [
    "fetch",
    "--quiet",
    "--no-tags",
    "--no-write-fetch-head",
    "--recurse-submodules=no",
    "--filter=blob:none"
  ];
  await git.attempt([...fetch, "--stdin", "origin"], {
    input: `${ids.join("\n")}
`,
    config: [["fetch.negotiationAlgorithm", "noop"]]
  });
}
async function storeFiles(git, files) {
  if (files.length === 0) return [];
  const quoted = (file) => `"${file.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"
`;
  const input = files.map(quoted).join("");
  return (await git.line(["hash-object", "-w", "--no-filters", "--stdin-paths"], { input })).split("\n");
}

// src/lib/git/remote.ts
import { setTimeout as sleep } from "node:timers/promises";
var PAUSES_MS = [500, 2e3, 8e3];
var TRANSIENT_FAULT = /error: (429|5\d\d)|HTTP (429|5\d\d)|Internal Server Error|RPC failed|hung up|early EOF|Empty reply|Connection (reset|timed out)|Could not resolve host|shallow file has changed/i;
var NO_ACCESS = /error: 40[13]|HTTP 40[13]|Permission to .* denied|Write access to repository not granted|could not read Username|Authentication failed|marked as read only/i;
var MOVED = /stale info|fetch first|cannot lock ref .*(but expected|already exists)/i;
async function overNetwork(git, args) {
  let result = await git.attempt(args);
  for (const pause of PAUSES_MS) {
    if (result.ok || !isTransient(result)) break;
    await sleep(pause);
    result = await git.attempt(args);
  }
  return result;
}
var isTransient = ({ stderr }) => TRANSIENT_FAULT.test(stderr) && !NO_ACCESS.test(stderr);
function unreachable({ stderr }) {
  return new UserError(
    `Cannot reach origin: ${stderr.trim()}`,
    NO_ACCESS.test(stderr) ? "Give the job `permissions: contents: read`, or more." : "Run the job again."
  );
}
async function remoteBranches(git) {
  const result = await overNetwork(git, ["ls-remote", "--heads", "origin"]);
  if (!result.ok) throw unreachable(result);
  const rows = result.stdout.toString().matchAll(/^(\w+)\trefs\/heads\/(.+)$/gm);
  return new Map([...rows].map(([, tip = "", name = ""]) => [name, tip]));
}
async function remoteTips(git, branches) {
  const tips = await remoteBranches(git);
  return branches.map((branch) => tips.get(branch));
}
async function fetchCommits(git, commits, options) {
  const quiet = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head"];
  const result = await overNetwork(git, ["fetch", ...quiet, ...options, "origin", ...commits]);
  if (result.ok || /not our ref|unadvertised object|couldn't find remote ref/.test(result.stderr))
    return result.ok;
  throw unreachable(result);
}
async function moveBranch(git, branch, { from, to }) {
  const ref = `refs/heads/${branch}`;
  const only = ["--no-follow-tags", "--no-signed", "--recurse-submodules=no"];
  const lease = `--force-with-lease=${ref}:${from ?? ""}`;
  const result = await overNetwork(git, ["push", ...only, lease, "origin", `${to ?? ""}:${ref}`]);
  if (result.ok) return { kind: "done" };
  if (NO_ACCESS.test(result.stderr)) {
    const message = /^remote: (.+)/m.exec(result.stderr)?.[1] ?? result.stderr;
    return { kind: "denied", message: message.trim() };
  }
  if (MOVED.test(result.stderr)) return { kind: "moved" };
  if (result.stderr.includes("[remote rejected]")) return { kind: "refused", message: result.stderr.trim() };
  throw unreachable(result);
}

// src/lib/git/history.ts
var DEEPENINGS = ["--depth=64", "--depth=1024", "--unshallow"];
var isShallow = (git) => git.shallow ??= git.line(["rev-parse", "--is-shallow-repository"]).then((answer) => answer === "true");
var isSparse = async (git) => await git.ask(["config", "--bool", "core.sparseCheckout"]) === "true";
async function resolveCommit(git, name) {
  if (git.present.has(name)) return name;
  const id = await git.ask(["rev-parse", "--quiet", "--verify", "--end-of-options", `${name}^{commit}`]);
  if (id) git.present.add(id);
  return id;
}
async function fetchIfMissing(git, commit) {
  if (await resolveCommit(git, commit)) return true;
  return fetchCommits(git, [commit], await isShallow(git) ? ["--depth=1"] : []);
}
async function requireCommit(git, commit) {
  if (await fetchIfMissing(git, commit)) return commit;
  throw new UserError(`Commit ${commit} is no longer on origin.`, "Run the workflow on a newer commit.");
}
async function parentsOf(git, commit) {
  const [header = ""] = (await git.output(["cat-file", "commit", commit])).split("\n\n");
  return header.match(/(?<=^parent )\w+$/gm) ?? [];
}
async function mergeBase(git, commit, other) {
  if (commit === other) return commit;
  const tips = [commit, other];
  for (const deepening of DEEPENINGS) {
    const base = await git.ask(["merge-base", ...tips]);
    if (!await isShallow(git)) return base;
    if (base && !await git.line(["rev-list", "--max-parents=0", ...tips, `^${base}`])) return base;
    await fetchCommits(git, tips, [deepening]);
  }
  return git.ask(["merge-base", ...tips]);
}
async function isAncestor(git, older, newer) {
  if (older === newer || await git.ask(["merge-base", "--is-ancestor", older, newer]) !== void 0)
    return true;
  return await mergeBase(git, older, newer) === older;
}

// src/lib/changes/revisions.ts
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join as join2, resolve } from "node:path";
var DEEPENING = ["--deepen=50", "--deepen=1000", "--unshallow"];
var DIFF = ["diff", "--relative", "--no-color", "--no-ext-diff", "--no-textconv", "--find-renames"];
async function fetchFromOrigin(git, depth, ...refs) {
  const fetch = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", depth];
  return (await git.attempt([...fetch, "--", "origin", ...refs])).ok;
}
async function deepenUntil(git, tips, find) {
  let found = await find();
  for (const depth of DEEPENING) {
    if (found !== void 0 || !await isShallow(git)) break;
    if (!await fetchFromOrigin(git, depth, ...tips) && !await fetchFromOrigin(git, depth)) break;
    found = await find();
  }
  return found;
}
async function resolveRevision(root, ref) {
  const git = new Git(root);
  const known = await resolveCommit(git, ref);
  if (known !== void 0) return known;
  const shallow = await isShallow(git);
  const fetched = shallow ? await fetchRevision(git, ref) : void 0;
  if (fetched !== void 0) return fetched;
  throw new UserError(
    `There is no commit "${ref}" in this ${shallow ? "shallow clone, and origin did not supply it" : "repository"}.`,
    shallow ? 'Check the name, or fetch the history: "git fetch --unshallow", or "fetch-depth: 0" in a workflow.' : 'Give --since a branch, tag or commit that exists here; "git fetch" brings those of the remote.'
  );
}
async function fetchRevision(git, ref) {
  const [, name = "", steps = ""] = /^([^~^]*)(.*)$/s.exec(ref) ?? [];
  let tip = await resolveCommit(git, name);
  const isPlain = /^\w[^\s:*]*$/.test(name);
  if (tip === void 0 && isPlain && await fetchFromOrigin(git, "--depth=1", name.replace(/^origin\//, ""))) {
    tip = await resolveCommit(git, "FETCH_HEAD");
  }
  const start = tip;
  if (start !== void 0) return deepenUntil(git, [start], () => resolveCommit(git, start + steps));
  return /^[\da-f]{4,39}$/.test(name) ? deepenUntil(git, [], () => resolveCommit(git, ref)) : void 0;
}
async function baseFor(root, since, head = "HEAD") {
  const git = new Git(root);
  const tips = [await resolveRevision(root, since), await resolveRevision(root, head)];
  const mergeBase2 = () => git.ask(["merge-base", ...tips]);
  return await deepenUntil(git, tips, mergeBase2) ?? tips[0];
}
async function diff(root, options, base, head, paths = []) {
  const git = new Git(root);
  if (head !== void 0) return git.output([...DIFF, ...options, base, head, "--", ...paths]);
  const index = resolve(root, await git.line(["rev-parse", "--git-path", "index"]));
  const copy = join2(scratchFolder("index"), "index");
  if (existsSync(index)) cpSync(index, copy, { preserveTimestamps: true });
  return git.output([...DIFF, ...options, base, "--", ...paths], { env: { GIT_INDEX_FILE: copy } });
}
async function untrackedFiles(root, ...paths) {
  return new Git(root).fields(["ls-files", "-z", "--others", "--exclude-standard", "--", ...paths]);
}
async function changedFiles(root, base, head) {
  const [listing, untracked] = await Promise.all([
    diff(root, ["--name-status", "-z", "-l0"], base, head),
    head === void 0 ? untrackedFiles(root) : []
  ]);
  const files = /* @__PURE__ */ new Map();
  const entries = listing.split("\0").filter(Boolean).values();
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
  const range = (first, count) => Array.from({ length: count }, (_, at2) => first + at2);
  if (head === void 0 && (await untrackedFiles(root, file)).length > 0) {
    return range(1, readFileSync(join2(root, file), "latin1").match(/[^\n]*\n|[^\n]+/g)?.length ?? 0);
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
var isEditedItself = ({ owns }, files) => files.some(({ path }) => owns.includes(path));

// src/lib/changes/flag-edits.ts
import { lstatSync } from "node:fs";
import { join as join4 } from "node:path";

// src/lib/changes/diff.ts
var MAX_CELLS = 4e6;
function hunksOf(before, after) {
  let start = 0;
  let [oldEnd, newEnd] = [before.length, after.length];
  while (start < oldEnd && start < newEnd && before[start] === after[start]) start++;
  while (oldEnd > start && newEnd > start && before[oldEnd - 1] === after[newEnd - 1])
    [oldEnd, newEnd] = [oldEnd - 1, newEnd - 1];
  const width = newEnd - start + 1;
  if ((oldEnd - start + 1) * width > MAX_CELLS)
    return [{ before: { start, end: oldEnd }, after: { start, end: newEnd } }];
  const table = new Uint16Array((oldEnd - start + 2) * (width + 1));
  const cell = (old, now) => (old - start) * (width + 1) + now - start;
  const common = (old, now) => table[cell(old, now)] ?? 0;
  for (let old = oldEnd - 1; old >= start; old--) {
    for (let now = newEnd - 1; now >= start; now--) {
      table[cell(old, now)] = before[old] === after[now] ? common(old + 1, now + 1) + 1 : Math.max(common(old + 1, now), common(old, now + 1));
    }
  }
  const hunks = [];
  let open;
  for (let old = start, now = start; old < oldEnd || now < newEnd; ) {
    if (old < oldEnd && now < newEnd && before[old] === after[now]) {
      [old, now, open] = [old + 1, now + 1, void 0];
      continue;
    }
    if (!open) hunks.push(open = { before: { start: old, end: old }, after: { start: now, end: now } });
    if (now === newEnd || old < oldEnd && common(old + 1, now) >= common(old, now + 1))
      open.before.end = ++old;
    else open.after.end = ++now;
  }
  return hunks;
}
function tokenHunksOf(before, after) {
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const texts = (lines, { text }) => lines.map(({ start, end }) => text.slice(start, end).join(" "));
  return hunksOf(texts(oldLines, before), texts(newLines, after)).flatMap((hunk) => {
    const tokensOf = (lines, { start, end }, { text }) => ({
      start: lines[start]?.start ?? text.length,
      end: lines[end]?.start ?? text.length
    });
    const [old, now] = [tokensOf(oldLines, hunk.before, before), tokensOf(newLines, hunk.after, after)];
    const shifted = ({ start, end }, by) => ({
      start: start + by.start,
      end: end + by.start
    });
    return hunksOf(before.text.slice(old.start, old.end), after.text.slice(now.start, now.end)).map(
      (inner) => ({
        before: shifted(inner.before, old),
        after: shifted(inner.after, now)
      })
    );
  });
}
function withMovesJoined(hunks, before, after) {
  const textOf = ({ text }, { start, end }) => ` ${text.slice(start, end).join(" ")} `;
  const isStatement = (text) => text.includes(" ; ") && /[(=]|\+\+|--/.test(text);
  const texts = hunks.map((hunk) => ({
    removed: textOf(before, hunk.before),
    added: textOf(after, hunk.after)
  }));
  const isMove = (from, to) => {
    const [{ removed }, { added }] = [at(texts, from), at(texts, to)];
    return [removed, added].every(isStatement) && (removed.includes(added) || added.includes(removed));
  };
  const joined = [];
  for (let index = 0; index < hunks.length; index++) {
    const first = at(hunks, index);
    index = Math.max(
      index,
      hunks.findLastIndex((_, other) => isMove(index, other) || isMove(other, index))
    );
    const last = at(hunks, index);
    joined.push({
      before: { start: first.before.start, end: last.before.end },
      after: { start: first.after.start, end: last.after.end }
    });
  }
  return joined;
}
function linesOf({ line }) {
  return [...groupedBy(line.keys(), (index) => line[index]).values()].map(([start = 0, ...rest]) => ({
    start,
    end: (rest.at(-1) ?? start) + 1
  }));
}

// src/lib/changes/build-files.ts
var BUILD_FILE = /(^|\/)(CMakeLists\.txt|CMakePresets\.json|(GNU)?[mM]akefile(\.\w+)?|meson\.build|meson(_options\.txt|\.options)|configure\.(ac|in)|compile_flags\.txt|BUILD(\.bazel)?|[^/]*\.(cmake|mk|mak|make|h\.in|h\.cmake(\.in)?))$/;
var IS_HEADER_TEMPLATE = /\.h\.(in|cmake)/;
var FLAG = /(?<![\w-])(-[DU]\s?[\w$]|-f(?!diagnostics|PIC|pic)[a-z]|-m[a-z\d]|-O[\dszf]|-std=|-include\b)|\b(C|CXX)_STANDARD\b|\b(c|cpp|cxx)_std|\bCMAKE_BUILD_TYPE\b|\bbuildtype\b|\bb_ndebug\b/;
var SETTING_COMMAND = /^(\w*_definitions|option|cmake_dependent_option|AC_DEFINE\w*|\w+\.set(10|_quoted)?)\s*\(/i;
var isBuildFile = (file) => BUILD_FILE.test(file);
function editedFlagsOf(file, before, after) {
  const [then, now] = [linesOf2(before, file), linesOf2(after, file)];
  const usedInFlags = new Set(
    [...then, ...now].filter(({ setsFlag }) => setsFlag).flatMap(({ text }) => text.match(/(?<=\$[({])\w+/g) ?? [])
  );
  const settingsIn = (lines) => lines.flatMap(({ text, setsFlag, isSetting }) => {
    const assigned = /^(?:set\s*\(\s*(\w+)|(\w+)\s*[:?+]?=)/i.exec(text);
    const name = assigned?.[1] ?? assigned?.[2] ?? "";
    if (isSetting || usedInFlags.has(name)) return text.split(" ");
    return setsFlag ? text.split(" ").filter((word) => FLAG.test(word) || /^\d+\)?$/.test(word)) : [];
  }).join(" ");
  const texts = (lines) => lines.map(({ text }) => text);
  return hunksOf(texts(then), texts(now)).flatMap((hunk) => {
    const added = now.slice(hunk.after.start, hunk.after.end);
    if (settingsIn(then.slice(hunk.before.start, hunk.before.end)) === settingsIn(added)) return [];
    const first = now[hunk.after.start]?.number ?? now.at(-1)?.number ?? 1;
    return [[first, added.at(-1)?.number ?? first]];
  });
}
function linesOf2(text, file) {
  const isTemplate = IS_HEADER_TEMPLATE.test(file);
  let depth = 0;
  return text.split("\n").flatMap((raw, index) => {
    const line = raw.replace(isTemplate ? /\/\*.*?\*\/|\/\/.*/g : /(^|\s)(#|dnl\b).*/, "").replace(/\s+/g, " ").trim();
    const inCommand = depth > 0 || SETTING_COMMAND.test(line);
    if (inCommand) depth += line.split("(").length - line.split(")").length;
    const isSetting = isTemplate ? line.startsWith("#") : inCommand;
    return line === "" ? [] : { number: index + 1, text: line, isSetting, setsFlag: isSetting || FLAG.test(line) };
  });
}

// src/lib/changes/text-index.ts
import { readFileSync as readFileSync2 } from "node:fs";
import { basename, join as join3 } from "node:path";

// src/lib/analyze/source/lexer.ts
var TOKEN_FORMS = [
  /(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?\)\1"\w*/,
  /(?:u8|[uUL])?"[^"\\\n]*(?:\\[^][^"\\\n]*)*"\w*/,
  /(?:u8|[uUL])?'(?:[^'\\\n]|\\.)+'/,
  /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/,
  /(?:[\w$\x80-\xff]|\\[uU])+/,
  /::|->|\.\.\.|<=>|<<=?|>>=?|&&|\|\||\+\+|--|[-+*/%&|^<>=!]=|\S/
];
var TOKEN = TOKEN_FORMS.map((form) => form.source).join("|");
var tokenPattern = () => new RegExp(`\\n|${TOKEN}`, "g");
var sourcePattern = () => new RegExp(`\\n|\\/\\/[^\\n]*|\\/\\*[^]*?\\*\\/|${TOKEN}`, "g");
var isWord = (token = "") => /^[A-Za-z_$\x80-\uffff][^'"]*$/.test(token);
var isString = (token = "") => /^(?:u8|[uUL])?R?"/.test(token);
var lineEndsIn = (text) => text.split("\n").length - 1;
function decodeWord(token) {
  return Buffer.from(token, "latin1").toString().replace(
    /\\u(\w{4})|\\U(\w{8})/g,
    (_, short, long) => String.fromCodePoint(parseInt(short ?? long ?? "", 16))
  );
}
var ESCAPES = {
  a: "\x07",
  b: "\b",
  e: "\x1B",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "	",
  v: "\v"
};
function literalValue(token) {
  const raw = /^\w*R"([^(]*)\(([^]*)\)\1"/.exec(token);
  if (raw) return raw[2] ?? "";
  const content = token.replace(/^\w*["']|["']\w*$/g, "");
  return content.replace(
    /\\(x[\da-fA-F]+|[0-7]{1,3}|u[\da-fA-F]{4}|U00[\da-fA-F]{6}|[^])/g,
    (_, escape) => {
      if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8) & 255);
      if (escape.length === 1) return ESCAPES[escape] ?? escape;
      const code = parseInt(escape.slice(1), 16);
      if (escape.startsWith("x")) return String.fromCharCode(code & 255);
      return Buffer.from(String.fromCodePoint(Math.min(code, 1114111))).toString("latin1");
    }
  );
}

// src/lib/changes/text-index.ts
var DIRECTIVE = /^[ \t]*#(?:.*\\\r?\n)*.*/gm;
function readCode(root, file) {
  try {
    return readFileSync2(join3(root, file), "latin1").replace(/^\xef\xbb\xbf/, "");
  } catch {
    return void 0;
  }
}
function readsAlike(before, after) {
  const essence = (text) => {
    const code = text.replace(sourcePattern(), (token) => /^\/[/*]/.test(token) ? " " : token);
    const directives = code.match(DIRECTIVE)?.map((line) => line.trim()) ?? [];
    const tokens = code.match(sourcePattern())?.filter((token) => token !== "\n") ?? [];
    return [...directives, ...tokens].join("\n");
  };
  return essence(before) === essence(after);
}
var TextIndex = class {
  texts = /* @__PURE__ */ new Map();
  /** By the last part of the included name. */
  includers = /* @__PURE__ */ new Map();
  constructor(root, files) {
    for (const file of files) {
      const text = readCode(root, file) ?? "";
      this.texts.set(file, text);
      for (const { name } of includesIn(text)) {
        memoised(this.includers, basename(name), () => []).push({ file, name: name.replace(/^.*\.\//, "") });
      }
    }
  }
  /** These files, and all that include one of them by any route. */
  withIncluders(files) {
    const found = new Set(files);
    for (const included of found) {
      for (const { file, name } of this.includers.get(basename(included)) ?? []) {
        if (`/${included}`.endsWith(`/${name}`)) found.add(file);
      }
    }
    return found;
  }
  /** The files that hold one of the words, or the name of a macro that expands to one. */
  mentioning(words, among = this.texts.keys()) {
    const found = /* @__PURE__ */ new Set();
    const files = [...among];
    const known = new Set(words);
    for (let fresh = [...known]; fresh.length > 0; ) {
      const pattern = new RegExp(`\\b(?:${fresh.map((word) => word.replace(/\W/g, ".")).join("|")})\\b`);
      fresh = [];
      for (const file of files) {
        const text = this.texts.get(file) ?? "";
        if (!pattern.test(text)) continue;
        found.add(file);
        for (const directive of isSource(file) ? [] : text.match(DIRECTIVE) ?? []) {
          const macro = /#\s*define\s+(\w+)/.exec(directive)?.[1];
          if (macro === void 0 || known.has(macro) || !pattern.test(directive)) continue;
          known.add(macro);
          fresh.push(macro);
        }
      }
    }
    return found;
  }
};

// src/lib/changes/flag-edits.ts
var OTHER_SOURCE = /\.(s|S|asm|yy?|ll?|rl|re|cuh?|mm?|lds?|proto)$/;
async function flagEditsOf(root, { base, head, outDir }, files) {
  const git = new Git(root);
  const textAt = async (commit, path) => (commit === void 0 ? readCode(root, path) : await git.ask(["cat-file", "blob", `${commit}:./${path}`])) ?? "";
  const found = [];
  for (const { path, oldPath = path, status } of files) {
    if (status === "added" || isWithin(outDir, path) || isAuxiliary(path)) continue;
    const isSubmodule = lstatSync(join4(root, path), { throwIfNoEntry: false })?.isDirectory() && !isAuxiliary(`${path}/a`);
    if (isSubmodule || OTHER_SOURCE.test(path)) {
      const why = `It is ${isSubmodule ? "a submodule" : "neither C nor C++"}, and both versions were built with today's.`;
      found.push({ file: path, line: 1, end_line: 1, reason: "not_compared", why });
    }
    if (!isBuildFile(path)) continue;
    for (const [line, last] of editedFlagsOf(path, await textAt(base, oldPath), await textAt(head, path))) {
      found.push({
        file: path,
        line,
        end_line: last,
        reason: "build_flags",
        why: "It changes how the code is compiled, and code that was not edited is not compared.",
        fix: "Run the suite of the base with the new flags."
      });
    }
  }
  return found;
}

// src/lib/git/lfs.ts
import { createHash } from "node:crypto";
import { lstatSync as lstatSync2, readFileSync as readFileSync3 } from "node:fs";
import { join as join5 } from "node:path";
var POINTER = /^version https:\/\/git-lfs\.\S+\r?\n(?:ext-.*\n)*oid sha256:([\da-f]{64})\r?\nsize (\d+)\s*$/;
var POINTER_BYTES = { least: 100, most: 1024 };
function readPointer(text) {
  const [, digest, size] = text.length <= POINTER_BYTES.most && POINTER.exec(text.toString("latin1")) || [];
  return digest ? { text, digest, size: Number(size) } : void 0;
}
function pointerAt(file) {
  const stats = lstatSync2(file, { throwIfNoEntry: false });
  const fits = stats?.isFile() && stats.size >= POINTER_BYTES.least && stats.size <= POINTER_BYTES.most;
  return fits ? readPointer(readFileSync3(file)) : void 0;
}
var pointsTo = ({ digest, size }, content) => content.length === size && createHash("sha256").update(content).digest("hex") === digest;
async function contentOf(git, path, pointer) {
  const file = join5(git.root, path);
  const local = lstatSync2(file, { throwIfNoEntry: false })?.size === pointer.size ? readFileSync3(file) : void 0;
  if (local && pointsTo(pointer, local)) return local;
  const { stdout } = await git.attempt(["lfs", "smudge", "--", path], {
    input: pointer.text,
    env: { GIT_LFS_SKIP_SMUDGE: "0" }
  });
  return pointsTo(pointer, stdout) ? stdout : void 0;
}
function describePointers(paths) {
  return `Git LFS holds ${abridged(paths, 3)}, and only the pointer text is here. Install git-lfs and run "git lfs pull"; in a workflow, give actions/checkout \`lfs: true\`.`;
}

export {
  PLAIN_FILE,
  isRegular,
  treeOf,
  inWorkTree,
  listFiles,
  diffTrees,
  changeDigest,
  editTree,
  readBlobs,
  storeFiles,
  remoteBranches,
  remoteTips,
  fetchCommits,
  moveBranch,
  isShallow,
  isSparse,
  resolveCommit,
  fetchIfMissing,
  requireCommit,
  parentsOf,
  mergeBase,
  isAncestor,
  baseFor,
  untrackedFiles,
  changedFiles,
  changedLines,
  touchesCode,
  isEditedItself,
  tokenPattern,
  sourcePattern,
  isWord,
  isString,
  lineEndsIn,
  decodeWord,
  literalValue,
  hunksOf,
  tokenHunksOf,
  withMovesJoined,
  readCode,
  readsAlike,
  TextIndex,
  flagEditsOf,
  readPointer,
  pointerAt,
  pointsTo,
  contentOf,
  describePointers
};
