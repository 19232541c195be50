import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  deliver,
  previewOf
} from "./chunk-UBUICFZH.js";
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
  deliver,
  previewOf
};
