import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { decode, type Storage } from '../cfg/encoding.js';
import { parseCfg } from '../cfg/parse.js';
import { unique } from '../model/lists.js';
import { readTextOrNothing } from '../project/paths.js';
import { casesIn, sheetOf, targetFileOf } from '../suite/sheet.js';
import { Declarations } from './declarations.js';
import { layoutsOf, type Layout } from './layout.js';
import { ruleFor, type Rule } from './rules.js';
import type { Sources } from './sources.js';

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
export interface PageSheet extends Storage {
  /** Within the suite. */
  path: string;
  target: string;
  text: string;
  lineEnd: string;
  /** Of all its cases and scenarios. */
  names: string[];
  /** By `#type` comment. */
  rules: [string, Rule][];
  sections: PageSection[];
}

const SCENARIO = /^TEST_SCENARIO\((\w+)\) \{$[^]*?^\}/gm;

/** The readable `.cfg` files of the wanted targets. The report tells of those that cannot be read. */
export function readSuite(
  folder: string,
  sources: Sources,
  isWanted: (target: string) => boolean,
): PageSheet[] {
  const paths = globSync('**/*.cfg', { cwd: folder, followSymbolicLinks: false }).sort();
  return paths.flatMap((path): PageSheet[] => {
    const bytes = readFileSync(join(folder, path));
    const target = targetFileOf(bytes);
    if (!target || !isWanted(target)) return [];
    const [document, decoded] = [parseCfg(bytes, path), decode(bytes)];
    if (!decoded || !('blocks' in document)) return [];

    const beside = (...endings: string[]): string =>
      endings
        .map((ending) =>
          readTextOrNothing(join(folder, posix.dirname(path), posix.parse(path).name + ending)),
        )
        .join('\n')
        .replaceAll('\r\n', '\n');
    const tests = new Map(
      [...beside('_test.cpp', '_test.c').matchAll(SCENARIO)].map(([code, name]) => [name, code]),
    );
    const fixture = beside('_fixture.hpp', '_fixture.h');
    const declarations = new Declarations(fixture, sources.includedBy(fixture, target));
    const layouts = layoutsOf(decoded.text);
    const types = unique(
      [...layouts.values()].flatMap(({ entries }) => entries.flatMap(({ type }) => type ?? [])),
    );

    const sections = sheetOf(document).sections.map(({ callable, scenarios }) => ({
      callable,
      scenarios: scenarios.map(({ name, blocks }) => ({
        name,
        code: tests.get(name) ?? '',
        cases: casesIn(blocks).flatMap(({ name, pinned, enabled }) => {
          const layout = layouts.get(name);
          return layout ? [{ name, pinned, enabled, ...layout }] : [];
        }),
      })),
    }));
    const names = [
      ...layouts.keys(),
      ...sections.flatMap(({ scenarios }) => scenarios.map(({ name }) => name)),
    ];
    const rules = types.map((type): [string, Rule] => [type, ruleFor(type, declarations)]);
    return [{ ...decoded, path, target, lineEnd: document.lineEnd, names, rules, sections }];
  });
}
