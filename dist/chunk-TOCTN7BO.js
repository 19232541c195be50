import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  FORMAT_VERSION,
  emptyDocument,
  formatVersionOf,
  parseCfg,
  sheetOf,
  targetFileOf
} from "./chunk-C4Y5XBUJ.js";
import {
  DRAFT_NAME,
  writeFilesTogether
} from "./chunk-RHBXUZQH.js";
import {
  globSync
} from "./chunk-CAA7HW2Y.js";
import {
  decode
} from "./chunk-ADK6ZRE6.js";

// src/suite/store.ts
import { existsSync, lstatSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";

// src/suite/legacy.ts
var textOf = (bytes) => (bytes && decode(bytes)?.text) ?? "";
function isLegacy(cfg, fixture) {
  const hasBanner = (bytes) => /^\/\/+ File generated automatically by askeleton/im.test(textOf(bytes));
  return cfg !== void 0 && !/^\/{4} askeleton format \d/m.test(textOf(cfg)) && (hasBanner(cfg) || hasBanner(fixture));
}
function parseLegacyCfg(bytes) {
  const cases = [];
  let notes = [];
  let open;
  for (const raw of textOf(bytes).split(/\r\n?|\n/)) {
    const line = raw.trim();
    const name = /^([\w~]+)\s*:\s*\{?$/.exec(line)?.[1];
    const [, key, text = "", comment = ""] = /^\s*(\w[\w.]*)\s*=([^;]*);?(.*)$/.exec(raw) ?? [];
    if (name) {
      cases.push(open = { name, entries: [], notes });
      notes = [];
    } else if (open && /^\};?$/.test(line)) {
      open = void 0;
    } else if (open && key && !open.entries.some((entry) => entry.key === key)) {
      open.entries.push({ key, text, type: comment.replace(/^\s*#?/, "").trim() || void 0 });
    } else if (!/^(\{?$|\/{4})/.test(line)) {
      (open?.notes ?? notes).push(line.startsWith("#") ? line : `# ${line}`);
    }
  }
  return { cases, notes };
}

// src/suite/store.ts
var cfgPathOf = ({ folder, stem }) => `${folder}/${stem}.cfg`;
function isGenerated(name, stem) {
  const own = ["_test.cpp", "_test.c", "_fixture.hpp", "_fixture.h", "_bridge.c", "_stubs.c"].map(
    (ending) => stem + ending
  );
  return [...own, "Makefile", "target.cmake"].includes(name);
}
var SuiteStore = class {
  /** `shownAs` is the suite's path in messages. */
  constructor(folder, shownAs) {
    this.folder = folder;
    this.shownAs = shownAs;
  }
  folder;
  shownAs;
  seen = /* @__PURE__ */ new Map();
  has(path) {
    return existsSync(join(this.folder, path));
  }
  /** The file as it was when this run first read it. */
  read(path) {
    if (!this.seen.has(path)) this.seen.set(path, this.current(path));
    return this.seen.get(path);
  }
  /** Whether something else has written the file since it was read, and not with what is `intended` for it. */
  wasEdited(path, intended) {
    return this.differs(path, this.read(path)) && (intended === void 0 || this.differs(path, intended));
  }
  /** Whether the file now holds anything else. */
  differs(path, content) {
    const now = this.current(path);
    return now && content !== void 0 ? !now.equals(Buffer.from(content)) : now !== content;
  }
  readSheet(target) {
    const file = `${this.shownAs}/${cfgPathOf(target)}`;
    const bytes = this.holdsLegacy(target) ? void 0 : this.read(cfgPathOf(target));
    const document = bytes ? parseCfg(bytes, file) : emptyDocument();
    if (!("blocks" in document)) return document;
    const version = formatVersionOf(document) ?? FORMAT_VERSION;
    if (version <= FORMAT_VERSION) return sheetOf(document);
    return {
      file,
      line: 1,
      column: 1,
      message: `It has format ${version}, which is newer than this askeleton. Update askeleton.`
    };
  }
  /** Whether the target's place holds the output of ASkeleTon 1.1. */
  holdsLegacy(place) {
    return isLegacy(this.read(cfgPathOf(place)), this.read(`${place.folder}/${place.stem}_fixture.hpp`));
  }
  /** A person's files in a target's folder that have the names of ours. */
  foreignFiles(place) {
    if (this.has(`${place.folder}/target.cmake`) || this.holdsLegacy(place)) return [];
    return this.list(["*"], place.folder).filter(
      (path) => isGenerated(basename(path), place.stem) && !this.current(path)?.includes("askeleton")
    );
  }
  /** The files that match, in order, without build products. */
  list(patterns, folder = ".") {
    if (!this.has(folder)) return [];
    const found = globSync(patterns, { cwd: join(this.folder, folder), dot: true, ignore: ["**/.build/**"] });
    return found.map((path) => join(folder, path)).sort();
  }
  /** The targets that have a `.cfg` here, whether or not their source still exists. */
  targets() {
    return this.list(["**/*.cfg"]).flatMap((path) => {
      const file = targetFileOf(this.current(path) ?? Buffer.alloc(0));
      return file ? [{ file, owns: [file], folder: dirname(path), stem: basename(path, ".cfg") }] : [];
    });
  }
  /** Files that have the content already are left alone, so that Make does not rebuild them. */
  write(files) {
    const changed = [...files].filter(([path, content]) => this.differs(path, content));
    writeFilesTogether(changed.map(([path, content]) => [join(this.folder, path), content]));
  }
  /** Removes the `.cfg` and the generated files of a target that are not among `kept`. */
  removeGenerated({ folder, stem }, kept) {
    const goes = (name) => isGenerated(name, stem) || name === `${stem}.cfg`;
    const foreign = this.foreignFiles({ folder, stem });
    this.remove(
      this.list(["*"], folder).filter(
        (path) => goes(basename(path)) && !kept.has(path) && !foreign.includes(path)
      )
    );
  }
  /** Removes what a run that was killed while writing has left. */
  removeDrafts() {
    this.remove(this.list(["**/.*.tmp"]).filter((path) => DRAFT_NAME.test(basename(path))));
  }
  /** Removes the files, and the folders that this leaves empty. */
  remove(paths) {
    for (const path of paths) {
      rmSync(join(this.folder, path), { force: true });
      for (let folder = dirname(path); folder !== "." && this.isEmpty(folder); folder = dirname(folder))
        rmdirSync(join(this.folder, folder));
    }
  }
  isEmpty(folder) {
    const path = join(this.folder, folder);
    return lstatSync(path).isDirectory() && readdirSync(path).length === 0;
  }
  current(path) {
    return this.has(path) ? readFileSync(join(this.folder, path)) : void 0;
  }
};

export {
  parseLegacyCfg,
  cfgPathOf,
  SuiteStore
};
