import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  runPipeline
} from "./chunk-W3ZQAOG7.js";
import "./chunk-DWNLQ4M4.js";
import "./chunk-YWESJ4LZ.js";
import "./chunk-LX2AHQXQ.js";
import "./chunk-JVHDLJWI.js";
import "./chunk-R62HM5TV.js";
import "./chunk-UBUICFZH.js";
import "./chunk-XNJXOIDW.js";
import "./chunk-N7U3X7SM.js";
import "./chunk-QIJ5SGQA.js";
import "./chunk-25XSKV7V.js";
import "./chunk-H4PDAAPG.js";
import "./chunk-DCQVBVWP.js";
import "./chunk-SQSIW64W.js";
import "./chunk-YX7AQX77.js";
import "./chunk-IKGND7TM.js";
import "./chunk-NYCIALFL.js";
import "./chunk-V4V47UKI.js";
export {
  runPipeline
};
