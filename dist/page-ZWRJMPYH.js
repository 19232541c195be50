import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  writeReviewPage
} from "./chunk-M5QLLICS.js";
import "./chunk-ENKSXCQY.js";
import "./chunk-D7NRD5MF.js";
import "./chunk-BOFNGBOP.js";
import "./chunk-YRKIMYBJ.js";
import "./chunk-XTLZODP4.js";
import "./chunk-RHBXUZQH.js";
import "./chunk-PE6WS7PC.js";
import "./chunk-ADK6ZRE6.js";
import "./chunk-DDF2T62O.js";
export {
  writeReviewPage
};
