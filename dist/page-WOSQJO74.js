import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  writeReviewPage
} from "./chunk-ZSUZDFJJ.js";
import "./chunk-6Y5RFM6T.js";
import "./chunk-VUCA5G47.js";
import "./chunk-GJ6QSAAM.js";
import "./chunk-YRKIMYBJ.js";
import "./chunk-W66YAQ6J.js";
import "./chunk-HYUEDHKZ.js";
import "./chunk-CYBNCG64.js";
import "./chunk-ZENM63CQ.js";
import "./chunk-V4V47UKI.js";
export {
  writeReviewPage
};
