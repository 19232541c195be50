import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  tellWatchdog
} from "./chunk-EQBEXVPF.js";

// src/system/scratch.ts
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
var runFolder;
var toolFolder;
function scratchFolder(purpose) {
  runFolder ??= createRunFolder();
  return mkdtempSync(join(runFolder, `${purpose}-`));
}
function scratchEnvironment() {
  return { TMPDIR: toolFolder ??= scratchFolder("tools") };
}
function createRunFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "askeleton-")));
  if (!process.env.ASKELETON_KEEP_SCRATCH) {
    tellWatchdog("folder", folder);
    process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  }
  return folder;
}

export {
  scratchFolder,
  scratchEnvironment
};
