import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  removeEmptyScenarios,
  sectionFor
} from "./chunk-3AK6S4OK.js";
import {
  emptyDocument,
  parseCfg,
  renameCase
} from "./chunk-N5OOPGIV.js";
import {
  FORMAT_VERSION,
  allCasesOf,
  caseFileOf,
  casesIn,
  formatVersionOf,
  printCaseFile,
  printCfg,
  scenariosOf,
  targetFileOf
} from "./chunk-3L3ET72S.js";

// src/lib/build/fuzz-paths.ts
import { posix } from "node:path";
var FUZZ_FILE = /\/fuzz\/(targets(\.mk|_fixture\.hpp|_bridge\.c)|\.gitattributes|\w+_fuzz\.cpp|seeds\/\w+\/\w+_\w+)$/;
function targetFolderOf(path) {
  return FUZZ_FILE.test(path) ? path.replace(FUZZ_FILE, "") : posix.dirname(path);
}

// src/lib/suite/join.ts
function joinCaseFiles(versions) {
  const [base, first, second] = [versions.base, versions.first, versions.second].map(read);
  if (!base || !first || !second) return void 0;
  const freeName = namerFor([first, second]);
  first.head = joinBlocks({ base: base.head, first: first.head, second: second.head }, freeName);
  const order = second.sections.map(({ callable }) => callable);
  for (const callable of /* @__PURE__ */ new Set([...first.sections.map((section) => section.callable), ...order])) {
    const [old, other] = [base, second].map(
      ({ sections }) => sections.find((each) => each.callable === callable)
    );
    const section = sectionFor(first, callable, order);
    if (other && [old?.fingerprint, ""].includes(section.fingerprint))
      section.fingerprint = other.fingerprint;
    const loose = { base: old?.blocks ?? [], first: section.blocks, second: other?.blocks ?? [] };
    section.blocks = joinBlocks(loose, freeName);
    joinScenarios(
      first,
      section.scenarios,
      { base: old?.scenarios ?? [], second: other?.scenarios ?? [] },
      freeName
    );
    removeEmptyScenarios(section);
    if (section.scenarios.length + section.blocks.length === 0 && old)
      first.sections = first.sections.filter((each) => each !== section);
  }
  if (first.head.length + first.sections.length === 0) return Buffer.alloc(0);
  renameDuplicates(first, freeName);
  const target = [versions.first, versions.second].flatMap(
    (bytes) => (bytes && targetFileOf(bytes)) ?? []
  )[0];
  return target ? printCaseFile(first, target) : printCfg({ ...first.document, blocks: first.head });
}
function read(bytes) {
  const document = bytes ? parseCfg(bytes, "") : emptyDocument();
  return "blocks" in document && (formatVersionOf(document) ?? 0) <= FORMAT_VERSION ? caseFileOf(document) : void 0;
}
function namerFor(files) {
  const taken = new Set(
    files.flatMap((file) => [...allCasesOf(file), ...scenariosOf(file)]).map(({ name }) => name)
  );
  return (name) => {
    const stem = name.replace(/(?<=_|_v)\d{1,6}$/, "");
    const withNumber = (number2) => stem === name ? `${name}_${number2}` : stem + number2;
    let number = stem === name ? 2 : Number(name.slice(stem.length));
    while (taken.has(withNumber(number))) number++;
    taken.add(withNumber(number));
    return withNumber(number);
  };
}
function joinScenarios(file, scenarios, { base, second }, freeName) {
  const stepsOf = (scenario) => scenario?.steps.join("\n");
  for (const name of new Set([...scenarios, ...second].map((scenario) => scenario.name))) {
    const [old, own, other] = [base, scenarios, second].map(
      (list) => list.find((each) => each.name === name)
    );
    const isTaken = own ? other && new Set([old, own, other].map(stepsOf)).size === 3 : scenariosOf(file).some((each) => each.name === name);
    if (other && isTaken) {
      scenarios.push(renamed(other, freeName(`${name}_v2`)));
      continue;
    }
    const sides = { base: old?.blocks ?? [], first: own?.blocks ?? [], second: other?.blocks ?? [] };
    const steps = (own && (!other || stepsOf(own) !== stepsOf(old)) ? own : other)?.steps ?? [];
    const joined = { name, steps, blocks: joinBlocks(sides, freeName) };
    if (own) Object.assign(own, joined);
    else scenarios.push(joined);
  }
}
function renamed({ name: old, steps, blocks }, name) {
  const rename = (block) => block.kind === "case" ? renameCase(block, name + block.name.slice(old.length)) : detached(block);
  return { name, steps, blocks: blocks.map(rename) };
}
var detached = (block) => ({ ...block, saved: void 0 });
var textOf = (block) => block?.text.replace(/\r\n?/g, "\n").trimEnd();
var keyOf = (block) => `${block.kind} ${block.kind === "case" ? block.name : textOf(block)}`;
var inputsOf = ({ entries }) => JSON.stringify(entries.flatMap(({ key, text }) => /^expected($|\.)/.test(key) ? [] : [key, text]));
function joinBlocks(sides, freeName) {
  const find = (side, key) => sides[side].find((block) => keyOf(block) === key);
  const keys = new Set([...sides.first, ...sides.second].map(keyOf));
  const additions = [];
  const blocks = [...keys].flatMap((key) => {
    const [old, own, found] = [find("base", key), find("first", key), find("second", key)];
    const other = found && detached(found);
    if (textOf(other) === textOf(own) || textOf(other) === textOf(old)) return own ?? [];
    if (other?.kind === "case" && !old && !own) {
      additions.push(other);
      return [];
    }
    if (textOf(own) === textOf(old)) return other ?? [];
    const [mine, theirs] = casesIn([own ?? [], other ?? []].flat());
    if (!mine || !theirs) return mine?.pinned ? mine : [];
    const isSameCase = old !== void 0 || inputsOf(mine) === inputsOf(theirs);
    if (isSameCase && !(mine.pinned && theirs.pinned)) return theirs.pinned ? theirs : mine;
    const [stays, moves] = theirs.pinned && !mine.pinned ? [theirs, mine] : [mine, theirs];
    additions.push(moves);
    return stays;
  });
  for (const added of additions) {
    const cases = casesIn(blocks);
    const repeats = (other) => added.pinned ? textOf(renameCase(added, other.name)) === textOf(other) && other.name.startsWith(stemOf(added)) : inputsOf(other) === inputsOf(added) && stemOf(other) === stemOf(added);
    if (cases.some(repeats)) continue;
    const isTaken = cases.some(({ name }) => name === added.name);
    blocks.push(isTaken ? renameCase(added, freeName(added.name)) : added);
  }
  return blocks;
}
var stemOf = ({ name }) => name.replace(/_\d+$/, "");
function renameDuplicates(file, freeName) {
  const seen = /* @__PURE__ */ new Set();
  const holders = [...scenariosOf(file), ...file.sections, { blocks: file.head }];
  for (const { blocks } of holders) {
    for (const found of casesIn(blocks)) {
      if (seen.has(found.name)) blocks[blocks.indexOf(found)] = renameCase(found, freeName(found.name));
      seen.add(found.name);
    }
  }
}

export {
  targetFolderOf,
  joinCaseFiles
};
