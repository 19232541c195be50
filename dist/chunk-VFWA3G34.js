import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  assetPath
} from "./chunk-ADK6ZRE6.js";

// src/system/version.ts
import { readFileSync } from "node:fs";
function toolVersion() {
  return JSON.parse(readFileSync(assetPath("package.json"), "utf8")).version;
}

export {
  toolVersion
};
