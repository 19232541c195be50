import type { CfgBanner, CfgBlock, CfgCase, CfgDocument } from '../cfg/document.js';
import { printCfg } from '../cfg/print.js';
import { groupedBy, sortedBy } from '../model/lists.js';
import { decode } from '../system/encoding.js';

/** A target's `.cfg` as our marks arrange it: callables, their scenarios, and their cases. */
export interface CaseFile {
  document: CfgDocument;
  /** What stands before the first callable. */
  head: CfgBlock[];
  sections: Section[];
}

export interface Section {
  /** The callable's id. */
  callable: string;
  /** Of the code and options that its cases were chosen for. Empty if they were never run. */
  fingerprint: string;
  /** Comments, and cases that belong to no scenario. */
  blocks: CfgBlock[];
  scenarios: StoredScenario[];
}

export interface StoredScenario {
  name: string;
  /** One line for each step. */
  steps: string[];
  blocks: CfgBlock[];
}

export const FORMAT_VERSION = 1;

const TITLE = /^askeleton format (\d+)\b/;
const CALLABLE = /^callable (.+?)(?: @(\S+))?$/;
const SCENARIO = /^scenario (\w+)$/;
const STEP = /^(setup|test|check|release) /;

export const casesIn = (blocks: CfgBlock[]): CfgCase[] => blocks.filter((block) => block.kind === 'case');

export const scenariosOf = (caseFile: CaseFile): StoredScenario[] =>
  caseFile.sections.flatMap((section) => section.scenarios);

const blockListsOf = (caseFile: CaseFile): CfgBlock[][] => [
  caseFile.head,
  ...[...caseFile.sections, ...scenariosOf(caseFile)].map(({ blocks }) => blocks),
];

export const allCasesOf = (caseFile: CaseFile): CfgCase[] => casesIn(blockListsOf(caseFile).flat());

/** Blocks are replaced and never edited, so the copy shares them. */
export function copyOfCaseFile({ document, head, sections }: CaseFile): CaseFile {
  return {
    document,
    head: [...head],
    sections: sections.map((section) => ({
      ...section,
      blocks: [...section.blocks],
      scenarios: section.scenarios.map((scenario) => ({
        ...scenario,
        steps: [...scenario.steps],
        blocks: [...scenario.blocks],
      })),
    })),
  };
}

/** The scenario that a case belongs to, as the test runner decides it: the longest name that begins the case's. */
export function scenarioNameFor(caseName: string, names: Iterable<string>): string | undefined {
  return sortedBy(
    [...names].filter((name) => caseName === name || caseName.startsWith(`${name}_`)),
    (name) => -name.length,
  )[0];
}

export function formatVersionOf({ blocks }: CfgDocument): number | undefined {
  const title = blocks.flatMap((block) =>
    block.kind === 'banner' ? (TITLE.exec(block.text.trim())?.[1] ?? []) : [],
  )[0];
  return title === undefined ? undefined : Number(title);
}

/** The source that a `.cfg` of ours is about, as its first line says. */
export function targetFileOf(bytes: Buffer): string | undefined {
  // Damaged UTF-16 still names its source, so that the damage is reported.
  const text = decode(bytes)?.text ?? bytes.toString('latin1').replaceAll('\0', '');
  return /askeleton format \d+: the cases of (.+)\. Edit /.exec(text)?.[1];
}

/** After the first case, only an indented banner is a step. A person may write `//// check this later` there. */
function isStepOf({ blocks }: StoredScenario, block: CfgBlock): boolean {
  return (
    block.kind === 'banner' && STEP.test(block.text.trim()) && (blocks.length === 0 || /^\s/.test(block.text))
  );
}

export function caseFileOf(document: CfgDocument): CaseFile {
  const caseFile: CaseFile = { document, head: [], sections: [] };
  for (const block of document.blocks) {
    const section = caseFile.sections.at(-1);
    const scenario = section?.scenarios.at(-1);
    const text = block.kind === 'banner' ? block.text.trim() : '';
    const [callable, named] = [CALLABLE.exec(text), SCENARIO.exec(text)];
    if (callable)
      caseFile.sections.push({
        callable: callable[1] ?? '',
        fingerprint: callable[2] ?? '',
        blocks: [],
        scenarios: [],
      });
    else if (named && section) section.scenarios.push({ name: named[1] ?? '', steps: [], blocks: [] });
    else if (scenario && isStepOf(scenario, block)) scenario.steps.push(text);
    else if (!TITLE.test(text)) ((scenario ?? section)?.blocks ?? caseFile.head).push(block);
  }
  fileCasesByName(caseFile);
  return caseFile;
}

/** Moves each case to the scenario that its name begins with, since a person may add a case anywhere. */
export function fileCasesByName(caseFile: CaseFile): void {
  const scenarios = new Map(scenariosOf(caseFile).map((scenario) => [scenario.name, scenario]));
  for (const blocks of blockListsOf(caseFile)) {
    for (const found of casesIn(blocks)) {
      const owner =
        scenarios.get(found.name.replace(/_\d+$/, '')) ??
        scenarios.get(scenarioNameFor(found.name, scenarios.keys()) ?? '');
      if (owner && owner.blocks !== blocks) owner.blocks.push(...blocks.splice(blocks.indexOf(found), 1));
    }
  }
}

export function printCaseFile(caseFile: CaseFile, targetFile: string): Buffer {
  // A banner that the file has already keeps its bytes, and so its line end and the blank lines above it.
  const existing = groupedBy(
    caseFile.document.blocks.filter((block) => block.kind === 'banner'),
    ({ text }) => text,
  );
  const banner = (text: string): CfgBanner => existing.get(text)?.shift() ?? { kind: 'banner', text };
  const blocks = [
    banner(
      `askeleton format ${FORMAT_VERSION}: the cases of ${targetFile}. Edit or add a case and it is yours; leave these lines.`,
    ),
    ...caseFile.head,
    ...caseFile.sections.flatMap((section) => [
      // Git merges two edits only if an unchanged line parts them. One branch may add a case above this line
      // while another changes its fingerprint, and the first blank line counts as part of the added case.
      {
        ...banner(`callable ${section.callable}${section.fingerprint && ` @${section.fingerprint}`}`),
        apart: true,
      },
      ...section.blocks,
      ...section.scenarios.flatMap(({ name, steps, blocks: own }) => [
        banner(`scenario ${name}`),
        ...steps.map((step) => banner(`  ${step}`)),
        ...own,
      ]),
    ]),
  ];
  return printCfg({ ...caseFile.document, blocks });
}
