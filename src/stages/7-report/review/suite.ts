import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { CfgCase } from '../../../lib/cfg/document.js';
import { decode, type Storage } from '../../../lib/system/encoding.js';
import { parseCfg } from '../../../lib/cfg/parse.js';
import type { TargetEditRules } from '../../../lib/model/report.js';
import { readTextOrNothing } from '../../../lib/project/paths.js';
import {
  casesIn,
  scenariosOf,
  caseFileOf,
  targetFileOf,
  type CaseFile,
} from '../../../lib/suite/case-file.js';
import { layoutsOf, type Layout } from './layout.js';

export interface PageCase extends Layout {
  name: string;
  pinned: boolean;
  enabled: boolean;
}

export interface PageSection {
  callable: string;
  scenarios: { name: string; code: string; cases: PageCase[] }[];
}

/** A `.cfg`, with all that the page needs to write it again. */
export interface PageCaseFile extends Storage {
  /** Within the suite. */
  path: string;
  target: string;
  text: string;
  lineEnd: string;
  /** Of all its cases and scenarios. */
  names: string[];
  /** By `#type` comment. */
  rules: TargetEditRules['rules'];
  sections: PageSection[];
}

const SCENARIO = /^TEST_SCENARIO\((\w+)\) \{$[^]*?^\}/gm;

/** The readable `.cfg` files of the wanted targets. The report tells of those that cannot be read. */
export function readSuite(
  folder: string,
  editRules: TargetEditRules[],
  isWanted: (target: string) => boolean,
): PageCaseFile[] {
  const paths = globSync('**/*.cfg', { cwd: folder, followSymbolicLinks: false }).sort();
  return paths.flatMap((path): PageCaseFile[] => {
    const file = join(folder, path);
    const bytes = readFileSync(file);
    const target = targetFileOf(bytes);
    if (!target || !isWanted(target)) return [];
    const [document, decoded] = [parseCfg(bytes, path), decode(bytes)];
    if (!decoded || !('blocks' in document)) return [];

    const layouts = layoutsOf(decoded.text);
    const caseFile = caseFileOf(document);
    const sections = sectionsOf(caseFile, layouts, readBeside(file, ['_test.cpp', '_test.c']));
    const names = [...layouts.keys(), ...scenariosOf(caseFile).map(({ name }) => name)];
    const rules = editRules.find((each) => each.target === target)?.rules ?? [];
    return [{ ...decoded, path, target, lineEnd: document.lineEnd, names, rules, sections }];
  });
}

/** The text of the files that have these endings in place of `.cfg`. */
function readBeside(cfgFile: string, endings: string[]): string {
  const texts = endings.map((ending) => readTextOrNothing(cfgFile.replace(/\.cfg$/, ending)));
  return texts.join('\n').replaceAll('\r\n', '\n');
}

function sectionsOf({ sections }: CaseFile, layouts: Map<string, Layout>, testFile: string): PageSection[] {
  const tests = new Map([...testFile.matchAll(SCENARIO)].map(([code, name]) => [name, code]));
  const placed = ({ name, pinned, enabled }: CfgCase): PageCase[] => {
    const layout = layouts.get(name);
    return layout ? [{ name, pinned, enabled, ...layout }] : [];
  };
  return sections.map(({ callable, scenarios }) => ({
    callable,
    scenarios: scenarios.map(({ name, blocks }) => ({
      name,
      code: tests.get(name) ?? '',
      cases: casesIn(blocks).flatMap(placed),
    })),
  }));
}
