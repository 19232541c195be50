// The edits that a run makes to a `.cfg`. None of them changes or drops what a person wrote.
import { disableCase, recordedCase, type CfgBlock, type CfgCase } from '../cfg/document.js';
import type { Scenario } from '../model/scenario.js';
import type { Entry } from '../model/shape.js';
import {
  allCasesOf,
  casesIn,
  scenariosOf,
  type CaseFile,
  type Section,
  type StoredScenario,
} from './case-file.js';
import { linesOf } from './marks.js';

const isOurs = (block: CfgBlock): boolean => block.kind === 'case' && !block.pinned;

/** Names the program whose real call a case repeats. No search would find it again, so it outlives regeneration. */
export const DRIVER_KEY = 'case.driver';

export const isDriven = (block: CfgBlock): boolean =>
  block.kind === 'case' && block.entries.some(({ key }) => key === DRIVER_KEY);

/** The callable's section, made at its place among the others if there is none. `order` lists the ids as the source does. */
export function sectionFor(caseFile: CaseFile, callable: string, order: string[]): Section {
  const existing = caseFile.sections.find((section) => section.callable === callable);
  if (existing) return existing;
  const section: Section = { callable, fingerprint: '', blocks: [], scenarios: [] };
  const earlier = new Set(order.slice(0, order.indexOf(callable)));
  caseFile.sections.splice(
    caseFile.sections.findLastIndex((other) => earlier.has(other.callable)) + 1,
    0,
    section,
  );
  return section;
}

/** Removes a scenario and its recorded cases. A person's cases stay, switched off with the reason. */
export function retireScenario(section: Section, scenario: StoredScenario, why: string): void {
  section.scenarios = section.scenarios.filter((other) => other !== scenario);
  section.blocks.push(
    ...scenario.blocks
      .filter((block) => !isOurs(block))
      .map((block) => (block.kind === 'case' ? disableCase(block, why) : block)),
  );
}

export function retireSection(caseFile: CaseFile, section: Section, why: string): void {
  for (const scenario of section.scenarios) retireScenario(section, scenario, why);
  // A section that holds a person's text stays, so that its banner still names the callable.
  section.fingerprint = '';
  if (section.blocks.length === 0) caseFile.sections = caseFile.sections.filter((other) => other !== section);
}

export function replaceCase(scenario: StoredScenario, old: CfgCase, replacement: CfgCase | undefined): void {
  scenario.blocks = scenario.blocks.flatMap((block) => (block === old ? (replacement ?? []) : block));
}

export function removeRecordedCases(section: Section): void {
  for (const scenario of section.scenarios)
    scenario.blocks = scenario.blocks.filter((block) => !isOurs(block) || isDriven(block));
  removeEmptyScenarios(section);
}

export function removeEmptyScenarios(section: Section): void {
  for (const scenario of section.scenarios)
    if (casesIn(scenario.blocks).length === 0) retireScenario(section, scenario, '');
}

export function scenarioIn(section: Section, scenario: Scenario): StoredScenario {
  const existing = section.scenarios.find(({ name }) => name === scenario.name);
  if (existing) return existing;
  const added = { name: scenario.name, steps: linesOf(scenario), blocks: [] };
  section.scenarios.push(added);
  return added;
}

/** Adds recorded cases, each numbered after the highest of its scenario and under a name that is free. */
export class CaseAdder {
  private readonly taken: Set<string>;

  constructor(caseFile: CaseFile) {
    this.taken = new Set([...allCasesOf(caseFile), ...scenariosOf(caseFile)].map(({ name }) => name));
  }

  add(section: Section, scenario: Scenario, entries: Entry[]): CfgCase {
    const holder = scenarioIn(section, scenario);
    const numbers = casesIn(holder.blocks).map(({ name }) => Number(/_(\d+)$/.exec(name)?.[1] ?? 0));
    // A person's suffix may be a date or a ticket, which is no number to go on from.
    let number = Math.max(0, ...numbers.filter((each) => each < 1e6)) + 1;
    while (this.taken.has(`${scenario.name}_${number}`)) number++;
    const added = recordedCase(`${scenario.name}_${number}`, entries);
    this.taken.add(added.name);
    holder.blocks.push(added);
    return added;
  }
}
