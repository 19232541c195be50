import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  writeReviewPage
} from "./chunk-Z3BGNZLZ.js";
import "./chunk-ORNU7LWA.js";
import "./chunk-L3PJCXSS.js";
import "./chunk-A3F344LU.js";
import "./chunk-YRKIMYBJ.js";
import "./chunk-EQE73VOY.js";
import "./chunk-RHBXUZQH.js";
import "./chunk-EQBEXVPF.js";
import "./chunk-ADK6ZRE6.js";
import "./chunk-DDF2T62O.js";
export {
  writeReviewPage
};
