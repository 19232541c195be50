import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  writeReviewPage
} from "./chunk-IJP5KILV.js";
import "./chunk-ENKSXCQY.js";
import "./chunk-2QEDZBN5.js";
import "./chunk-VTFU5UEJ.js";
import "./chunk-YRKIMYBJ.js";
import "./chunk-C4Y5XBUJ.js";
import "./chunk-RHBXUZQH.js";
import "./chunk-CAA7HW2Y.js";
import "./chunk-ADK6ZRE6.js";
import "./chunk-DDF2T62O.js";
export {
  writeReviewPage
};
