import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  runPipeline
} from "./chunk-XQ324N5L.js";
import "./chunk-O5YDXU7T.js";
import "./chunk-DGI6XQNG.js";
import "./chunk-LX2AHQXQ.js";
import "./chunk-PBCR74MI.js";
import "./chunk-P6DNJ74A.js";
import "./chunk-IYZUE3KI.js";
import "./chunk-3AK6S4OK.js";
import "./chunk-DY3MM4RZ.js";
import "./chunk-N5OOPGIV.js";
import "./chunk-3L3ET72S.js";
import "./chunk-YWDKMHFZ.js";
import "./chunk-DCQVBVWP.js";
import "./chunk-SQSIW64W.js";
import "./chunk-YX7AQX77.js";
import "./chunk-IKGND7TM.js";
import "./chunk-NYCIALFL.js";
import "./chunk-V4V47UKI.js";
export {
  runPipeline
};
