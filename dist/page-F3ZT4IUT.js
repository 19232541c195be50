import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  writeReviewPage
} from "./chunk-4NBO7B3U.js";
import "./chunk-6Y5RFM6T.js";
import "./chunk-VUCA5G47.js";
import "./chunk-GJ6QSAAM.js";
import "./chunk-YRKIMYBJ.js";
import "./chunk-R62T5GZM.js";
import "./chunk-HYUEDHKZ.js";
import "./chunk-CYBNCG64.js";
import "./chunk-ZENM63CQ.js";
import "./chunk-V4V47UKI.js";
export {
  writeReviewPage
};
