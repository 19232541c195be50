import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  SuiteStore,
  cfgPathOf
} from "./chunk-TOCTN7BO.js";
import "./chunk-C4Y5XBUJ.js";
import "./chunk-RHBXUZQH.js";
import {
  scratchFolder
} from "./chunk-CAA7HW2Y.js";
import {
  readText
} from "./chunk-ADK6ZRE6.js";
import "./chunk-DDF2T62O.js";

// src/generate/preview.ts
import { cpSync, existsSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
async function previewOf(outDir, run) {
  const [real, copy] = [new SuiteStore(outDir, outDir), new SuiteStore(scratchFolder("preview"), outDir)];
  const isCopied = (path) => basename(path) !== ".build" && existsSync(path);
  if (existsSync(outDir))
    cpSync(realpathSync(outDir), copy.folder, { recursive: true, dereference: true, filter: isCopied });
  const before = copy.list(["**"]);
  const results = await run(copy.folder);
  const after = copy.list(["**"]);
  const tests = copy.targets().filter(({ file }) => results.sources.includes(file)).flatMap((target) => [
    ...after.filter((path) => path.startsWith(`${target.folder}/${target.stem}_test.`)),
    cfgPathOf(target)
  ]).map((path) => ({ path, text: readText(join(copy.folder, path)) }));
  const preview = {
    created: after.filter((path) => !before.includes(path)),
    updated: after.filter((path) => before.includes(path) && real.differs(path, copy.read(path))),
    removed: before.filter((path) => !after.includes(path)),
    tests
  };
  return { results, preview };
}
export {
  previewOf
};
