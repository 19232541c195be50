// A three-way merge of a `.cfg` that works on cases, not lines, and so never conflicts.
import { emptyDocument, renameCase, type CfgBlock, type CfgCase } from '../cfg/document.js';
import { parseCfg } from '../cfg/parse.js';
import { printCfg } from '../cfg/print.js';
import {
  allCasesOf,
  caseFileOf,
  casesIn,
  FORMAT_VERSION,
  formatVersionOf,
  printCaseFile,
  scenariosOf,
  targetFileOf,
  type CaseFile,
  type StoredScenario,
} from './case-file.js';
import { removeEmptyScenarios, sectionFor } from './merge.js';

/** The versions of one file. A side that lacks the file is left out. */
export interface Versions {
  base?: Buffer;
  /** Keeps its names and its layout, and wins where both sides recorded other results for one case. */
  first?: Buffer;
  second?: Buffer;
}

/** The blocks at one place, in each version. */
type Sides = Record<keyof Versions, CfgBlock[]>;

/** Gives a name, or the next one like it that nothing has. */
type Namer = (name: string) => string;

/**
 * Both sides' cases in one file; empty if none is left. No pinned case loses anything: where both sides edited
 * one, both versions stay. Undefined if a version cannot be read.
 */
export function joinCaseFiles(versions: Versions): Buffer | undefined {
  const [base, first, second] = [versions.base, versions.first, versions.second].map(read);
  if (!base || !first || !second) return undefined;
  const freeName = namerFor([first, second]);
  first.head = joinBlocks({ base: base.head, first: first.head, second: second.head }, freeName);
  const order = second.sections.map(({ callable }) => callable);
  for (const callable of new Set([...first.sections.map((section) => section.callable), ...order])) {
    const [old, other] = [base, second].map(({ sections }) =>
      sections.find((each) => each.callable === callable),
    );
    const section = sectionFor(first, callable, order);
    if (other && [old?.fingerprint, ''].includes(section.fingerprint))
      section.fingerprint = other.fingerprint;
    const loose = { base: old?.blocks ?? [], first: section.blocks, second: other?.blocks ?? [] };
    section.blocks = joinBlocks(loose, freeName);
    joinScenarios(
      first,
      section.scenarios,
      { base: old?.scenarios ?? [], second: other?.scenarios ?? [] },
      freeName,
    );
    removeEmptyScenarios(section);
    if (section.scenarios.length + section.blocks.length === 0 && old)
      first.sections = first.sections.filter((each) => each !== section);
  }
  if (first.head.length + first.sections.length === 0) return Buffer.alloc(0);
  renameDuplicates(first, freeName);
  const target = [versions.first, versions.second].flatMap(
    (bytes) => (bytes && targetFileOf(bytes)) ?? [],
  )[0];
  return target ? printCaseFile(first, target) : printCfg({ ...first.document, blocks: first.head });
}

function read(bytes: Buffer | undefined): CaseFile | undefined {
  const document = bytes ? parseCfg(bytes, '') : emptyDocument();
  return 'blocks' in document && (formatVersionOf(document) ?? 0) <= FORMAT_VERSION
    ? caseFileOf(document)
    : undefined;
}

function namerFor(files: CaseFile[]): Namer {
  const taken = new Set(
    files.flatMap((file) => [...allCasesOf(file), ...scenariosOf(file)]).map(({ name }) => name),
  );
  return (name) => {
    const stem = name.replace(/(?<=_|_v)\d{1,6}$/, '');
    const withNumber = (number: number): string => (stem === name ? `${name}_${number}` : stem + number);
    let number = stem === name ? 2 : Number(name.slice(stem.length));
    while (taken.has(withNumber(number))) number++;
    taken.add(withNumber(number));
    return withNumber(number);
  };
}

/** Changes `scenarios`, which are those of one section of `file`, in place. */
function joinScenarios(
  file: CaseFile,
  scenarios: StoredScenario[],
  { base, second }: Record<'base' | 'second', StoredScenario[]>,
  freeName: Namer,
): void {
  const stepsOf = (scenario?: StoredScenario): string | undefined => scenario?.steps.join('\n');
  for (const name of new Set([...scenarios, ...second].map((scenario) => scenario.name))) {
    const [old, own, other] = [base, scenarios, second].map((list) =>
      list.find((each) => each.name === name),
    );
    const isTaken = own
      ? other && new Set([old, own, other].map(stepsOf)).size === 3
      : scenariosOf(file).some((each) => each.name === name);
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

/** Both sides gave one name to different steps. A case's name says which scenario runs it, so the cases follow. */
function renamed({ name: old, steps, blocks }: StoredScenario, name: string): StoredScenario {
  const rename = (block: CfgBlock): CfgBlock =>
    block.kind === 'case' ? renameCase(block, name + block.name.slice(old.length)) : detached(block);
  return { name, steps, blocks: blocks.map(rename) };
}

/** Without its bytes from the other file, a block takes the line ends and the spacing of this one. */
const detached = <Block extends CfgBlock>(block: Block): Block => ({ ...block, saved: undefined });

const textOf = (block?: CfgBlock): string | undefined => block?.text.replace(/\r\n?/g, '\n').trimEnd();

const keyOf = (block: CfgBlock): string =>
  `${block.kind} ${block.kind === 'case' ? block.name : textOf(block)}`;

const inputsOf = ({ entries }: CfgCase): string =>
  JSON.stringify(entries.flatMap(({ key, text }) => (/^expected($|\.)/.test(key) ? [] : [key, text])));

function joinBlocks(sides: Sides, freeName: Namer): CfgBlock[] {
  const find = (side: keyof Sides, key: string): CfgBlock | undefined =>
    sides[side].find((block) => keyOf(block) === key);
  const keys = new Set([...sides.first, ...sides.second].map(keyOf));
  const additions: CfgCase[] = [];
  const blocks = [...keys].flatMap((key): CfgBlock | [] => {
    const [old, own, found] = [find('base', key), find('first', key), find('second', key)];
    const other = found && detached(found);
    if (textOf(other) === textOf(own) || textOf(other) === textOf(old)) return own ?? [];
    if (other?.kind === 'case' && !old && !own) {
      additions.push(other);
      return [];
    }
    if (textOf(own) === textOf(old)) return other ?? [];
    // Both changed it. A deletion gives way to a person's edit, and to nothing else.
    const [mine, theirs] = casesIn([own ?? [], other ?? []].flat());
    if (!mine || !theirs) return mine?.pinned ? mine : [];
    const isSameCase = old !== undefined || inputsOf(mine) === inputsOf(theirs);
    if (isSameCase && !(mine.pinned && theirs.pinned)) return theirs.pinned ? theirs : mine;
    const [stays, moves] = theirs.pinned && !mine.pinned ? [theirs, mine] : [mine, theirs];
    additions.push(moves);
    return stays;
  });
  for (const added of additions) {
    const cases = casesIn(blocks);
    const repeats = (other: CfgCase): boolean =>
      added.pinned
        ? textOf(renameCase(added, other.name)) === textOf(other) && other.name.startsWith(stemOf(added))
        : inputsOf(other) === inputsOf(added) && stemOf(other) === stemOf(added);
    if (cases.some(repeats)) continue;
    const isTaken = cases.some(({ name }) => name === added.name);
    blocks.push(isTaken ? renameCase(added, freeName(added.name)) : added);
  }
  return blocks;
}

const stemOf = ({ name }: CfgCase): string => name.replace(/_\d+$/, '');

/** One side may have moved a case out of its scenario, as switching it off does, while the other edited it. */
function renameDuplicates(file: CaseFile, freeName: Namer): void {
  const seen = new Set<string>();
  const holders = [...scenariosOf(file), ...file.sections, { blocks: file.head }];
  for (const { blocks } of holders) {
    for (const found of casesIn(blocks)) {
      if (seen.has(found.name)) blocks[blocks.indexOf(found)] = renameCase(found, freeName(found.name));
      seen.add(found.name);
    }
  }
}
