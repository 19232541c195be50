import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  UserError
} from "./chunk-ADK6ZRE6.js";

// src/system/files.ts
import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
var DRAFT_NAME = /^\..+\.[0-9a-f]{12}\.tmp$/;
function writeFileAtomically(path, content) {
  writeFilesTogether([[path, content]]);
}
function writeFilesTogether(files) {
  const drafts = /* @__PURE__ */ new Map();
  try {
    for (const [path, content] of files) {
      explaining(path, () => {
        mkdirSync(dirname(path), { recursive: true });
        const existing = statSync(path, { throwIfNoEntry: false });
        if (existing && !existing.isFile()) return writeFileSync(path, content);
        const real = existing ? realpathSync(path) : path;
        const draft = join(
          dirname(real),
          `.${basename(real).slice(0, 40)}.${randomBytes(6).toString("hex")}.tmp`
        );
        drafts.set(draft, real);
        writeFileSync(draft, content, { mode: existing?.mode, flag: "wx" });
      });
    }
    for (const [draft, path] of drafts) explaining(path, () => renameSync(draft, path));
  } finally {
    for (const draft of drafts.keys()) if (existsSync(draft)) rmSync(draft);
  }
}
function explaining(path, write) {
  try {
    write();
  } catch (error) {
    throw new UserError(
      `Cannot write ${path}: ${error.message}`,
      "Check that its folder can be written to and that the disk has room."
    );
  }
}

export {
  DRAFT_NAME,
  writeFileAtomically,
  writeFilesTogether
};
