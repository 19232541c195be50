import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  createRenderer
} from "./chunk-LX2AHQXQ.js";
import {
  NO_CHANGE,
  REASONS,
  Sources,
  alerts,
  describeChange,
  describeEvidence,
  describeTested,
  filesNamedIn
} from "./chunk-PBCR74MI.js";
import {
  markOf,
  parseCfg,
  readLine,
  splitLines
} from "./chunk-N5OOPGIV.js";
import {
  caseFileOf,
  casesIn,
  scenariosOf,
  targetFileOf,
  writeFileAtomically
} from "./chunk-3L3ET72S.js";
import {
  globSync
} from "./chunk-YX7AQX77.js";
import {
  assetPath,
  decode,
  readTextOrNothing,
  sharedDepth,
  withoutExtension
} from "./chunk-IKGND7TM.js";
import {
  groupedBy,
  sortedBy
} from "./chunk-NYCIALFL.js";
import "./chunk-V4V47UKI.js";

// src/stages/7-report/review/page.ts
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";

// src/stages/7-report/review/suite.ts
import { readFileSync } from "node:fs";
import { join } from "node:path";

// src/stages/7-report/review/layout.ts
function layoutsOf(text) {
  const layouts = /* @__PURE__ */ new Map();
  let open;
  let from = 0;
  for (const raw of splitLines(text)) {
    const line = readLine(raw);
    const to = from + raw.length;
    if (line.kind === "name") {
      open = { entries: [], body: to, end: to };
      layouts.set(line.name, open);
    } else if (open && line.kind === "open") {
      open.body = to;
    } else if (open && markOf(line)) {
      open.mark = [from, to];
    } else if (open && line.kind === "entry") {
      const at = from + raw.indexOf(line.entry.text, raw.indexOf("=") + 1);
      open.entries.push({ ...line.entry, line: [from, to], at });
    } else if (open && line.kind === "close") {
      open.end = to;
      open = void 0;
    }
    from = to;
  }
  return layouts;
}

// src/stages/7-report/review/suite.ts
var SCENARIO = /^TEST_SCENARIO\((\w+)\) \{$[^]*?^\}/gm;
function readSuite(folder, editRules, isWanted) {
  const paths = globSync("**/*.cfg", { cwd: folder, followSymbolicLinks: false }).sort();
  return paths.flatMap((path) => {
    const file = join(folder, path);
    const bytes = readFileSync(file);
    const target = targetFileOf(bytes);
    if (!target || !isWanted(target)) return [];
    const [document, decoded] = [parseCfg(bytes, path), decode(bytes)];
    if (!decoded || !("blocks" in document)) return [];
    const layouts = layoutsOf(decoded.text);
    const caseFile = caseFileOf(document);
    const sections = sectionsOf(caseFile, layouts, readBeside(file, ["_test.cpp", "_test.c"]));
    const names = [...layouts.keys(), ...scenariosOf(caseFile).map(({ name }) => name)];
    const rules = editRules.find((each) => each.target === target)?.rules ?? [];
    return [{ ...decoded, path, target, lineEnd: document.lineEnd, names, rules, sections }];
  });
}
function readBeside(cfgFile, endings) {
  const texts = endings.map((ending) => readTextOrNothing(cfgFile.replace(/\.cfg$/, ending)));
  return texts.join("\n").replaceAll("\r\n", "\n");
}
function sectionsOf({ sections }, layouts, testFile) {
  const tests = new Map([...testFile.matchAll(SCENARIO)].map(([code, name]) => [name, code]));
  const placed = ({ name, pinned, enabled }) => {
    const layout = layouts.get(name);
    return layout ? [{ name, pinned, enabled, ...layout }] : [];
  };
  return sections.map(({ callable, scenarios }) => ({
    callable,
    scenarios: scenarios.map(({ name, blocks }) => ({
      name,
      code: tests.get(name) ?? "",
      cases: casesIn(blocks).flatMap(placed)
    }))
  }));
}

// src/stages/7-report/review/data.ts
function pageDataOf(report, editRules, root, suiteDir) {
  const sources = new Sources(root);
  const files = filesNamedIn(report);
  const targets = new Set([...files, ...report.sources].map(withoutExtension));
  const caseFiles = readSuite(suiteDir, editRules, (target) => targets.has(withoutExtension(target)));
  const tested = describeTested(report) ?? "No callable was tested";
  const answer = report.verdict && (report.verdict === "same" ? NO_CHANGE : alerts(report).join(", "));
  return {
    report,
    changes: report.behavior_changes.map((change) => describeChange(change)),
    heading: answer ?? tested,
    notes: [describeEvidence(report) ?? [], answer ? `${tested}.` : []].flat(),
    unverified: (report.unverified ?? []).map(({ reason }) => REASONS[reason]),
    sources: files.map((file) => [file, sources.read(file)]),
    caseFiles,
    places: placesOf(report.items, caseFiles)
  };
}
function nameIn(id) {
  const bare = id.replace(/(?<!operator<?)<[^<>]*>/g, "");
  return bare === id ? id.replace(/(?<!operator)\(.*/, "") : nameIn(bare);
}
function itemsMeantBy(callable, byName) {
  const namesakes = byName.get(nameIn(callable)) ?? [];
  const same = namesakes.filter(({ id }) => id === callable);
  const isInstance = callable.split("(")[0]?.includes("<");
  return same.length > 0 ? same : namesakes.filter(({ id }) => !id || isInstance && id.includes("<"));
}
function nearness({ file }, target) {
  return withoutExtension(file) === withoutExtension(target) ? 1e3 : sharedDepth(file, target);
}
var isLocalToAnother = ({ file, exported }, target) => file !== target && /\.c[^.]*$/i.test(file) && !exported;
function placesOf(items, caseFiles) {
  const places = new Map(items.map((item) => [item, []]));
  const byName = groupedBy(items, (item) => nameIn(item.qualified_name));
  for (const [caseFile, { target, sections }] of caseFiles.entries()) {
    const rank = (item) => nearness(item, target) - (places.get(item)?.length ? 0.5 : 0);
    for (const [section, { callable }] of sections.entries()) {
      const [best] = sortedBy(itemsMeantBy(callable, byName), (item) => -rank(item));
      if (best && !isLocalToAnother(best, target)) places.get(best)?.push([caseFile, section]);
    }
  }
  return [...places.values()];
}

// src/stages/7-report/review/page.ts
var MODULES = [
  "dom",
  "values",
  "edits",
  "code",
  "model",
  "cases",
  "alerts",
  "views",
  "downloads",
  "navigation",
  "main"
];
async function writeReviewPage({
  report,
  editRules = [],
  root,
  suiteDir,
  file
}) {
  const [style, ...modules] = await Promise.all([
    readAsset("page.css"),
    ...MODULES.map((name) => readAsset(`${name}.js`))
  ]);
  const script = modules.join("\n").replace(/^import [^;]*;\n|^export /gm, "");
  const page = createRenderer().render("review/page.html", {
    style,
    script,
    styleHash: policyHash(style),
    scriptHash: policyHash(script),
    // Without a `<`, no text can end its element.
    data: JSON.stringify(pageDataOf(report, editRules, root, suiteDir)).replaceAll("<", "\\u003c")
  });
  writeFileAtomically(file, page);
}
async function readAsset(name) {
  return (await readFile(assetPath("templates", "review", name), "utf8")).replaceAll("\r\n", "\n");
}
var policyHash = (text) => `sha256-${createHash("sha256").update(text).digest("base64")}`;
export {
  writeReviewPage
};
