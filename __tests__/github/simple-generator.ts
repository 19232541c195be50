import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { emptyDocument, recordedCase, type CfgCase } from '../../src/lib/cfg/document.js';
import { parseCfg } from '../../src/lib/cfg/parse.js';
import { printCfg } from '../../src/lib/cfg/print.js';
import { groupedBy } from '../../src/lib/model/lists.js';
import type { Item, RunResults } from '../../src/lib/model/report.js';
import { casesIn } from '../../src/lib/suite/case-file.js';
import type { RunRequest } from '../../src/pipeline.js';
import { git, writeTree } from '../support/files.js';

/** A C file of functions that return constants, which is all that the simple generator reads. */
export const source = (functions: Record<string, number>) =>
  Object.entries(functions)
    .map(([name, value]) => `int ${name}(void) {\n  return ${value};\n}\n`)
    .join('\n');

/** The case that the generator records for a function. */
export const cfgCase = (name: string, value: number) => `${recorded(name, value).text}\n`;

const recorded = (name: string, value: number) =>
  recordedCase(`${name}_1`, [{ key: 'expected', text: String(value), type: 'int' }]);

export const noResults = (): RunResults => ({
  framework: 'c',
  sources: [],
  items: [],
  behavior_changes: [],
  findings: [],
  broken_preconditions: [],
  failing_tests: [],
  dropped_tests: [],
  errors: [],
  removed: [],
  files: [],
  warnings: [],
});

export const itemFor = (name: string, file: string, line: number, rest: Partial<Item> = {}): Item => ({
  kind: 'function',
  name,
  qualified_name: name,
  file,
  line,
  end_line: line + 2,
  column: 1,
  target: file,
  is_class: false,
  signature: `int ${name}(void)`,
  exported: true,
  change: 'changed',
  status: 'generated',
  test_cases: 1,
  ...rest,
});

export type Functions = Map<string, number>;

/** By source file: what each of its functions returns. */
export function functionsAt(root: string, commit?: string) {
  const listing = commit
    ? spawnSync('git', ['grep', '-z', '-e', '', commit, '--', '*.c', ':!tests'], {
        cwd: root,
        encoding: 'utf8',
      }).stdout
    : '';
  const lines = [...listing.matchAll(/^[^:]*:(.*)\0(.*\n)/gm)];
  const read = (text: string): Functions =>
    new Map(
      [...text.matchAll(/int (\w+)\(void\) {\n {2}return (\d+)/g)].map(([, name, value]) => [
        name!,
        Number(value),
      ]),
    );
  const files = [...groupedBy(lines, ([, file]) => file!)];
  return new Map(files.map(([file, own]) => [file, read(own.map(([, , text]) => text).join(''))]));
}

const casesOf = (bytes: Buffer) => {
  const document = parseCfg(bytes, 'cfg');
  if (!('blocks' in document)) throw new Error(`${document.message} in\n${bytes}`);
  return document.blocks;
};

const functionOf = ({ name }: CfgCase) => name.split('_')[0]!;
const expectedBy = ({ entries }: CfgCase) => Number(entries.find(({ key }) => key === 'expected')?.text);

/** What running a `.cfg` would show: the cases that expect something else of a function, and recorded ones of none. */
export const failingCases = (cfg: Buffer, functions: Functions = new Map()) =>
  casesIn(casesOf(cfg)).filter(
    (each) =>
      (functions.has(functionOf(each)) || !each.pinned) &&
      functions.get(functionOf(each)) !== expectedBy(each),
  );

/** Keeps the pipeline's contract without a compiler: one case for each new or changed function, merged into the suite. */
export async function simpleGenerator({
  root,
  options,
  revision = 'HEAD',
  suiteDir,
  recheck,
}: RunRequest): Promise<RunResults> {
  const { since, shard = { index: 1, count: 1 } } = options.scope;
  const [base, head] = [
    functionsAt(root, since && git(root, 'merge-base', since, revision)),
    functionsAt(root, revision),
  ];
  const results = noResults();
  const rechecked = (recheck?.folders ?? []).map((folder) => `${folder}.c`);
  const files = [...new Set([...base.keys(), ...head.keys(), ...rechecked])].sort();
  for (const file of files.filter((_, index) => index % shard.count === shard.index - 1)) {
    const functions: Functions = head.get(file) ?? new Map();
    const changed = [...new Set([...functions.keys(), ...(base.get(file)?.keys() ?? [])])].filter(
      (name) => base.get(file)?.get(name) !== functions.get(name),
    );
    if (changed.length === 0 && !rechecked.includes(file)) continue;
    const folder = file.replace(/\.c$/, '');
    const cfg = join(folder, `${basename(folder)}.cfg`);
    const old = casesOf(
      existsSync(join(suiteDir!, cfg)) ? readFileSync(join(suiteDir!, cfg)) : Buffer.alloc(0),
    );
    // Like the pipeline, it runs all cases of a target that it writes, and so leaves no recorded one stale.
    const blocks = old.flatMap((block) => {
      if (block.kind !== 'case' || block.pinned) return block;
      const value = functions.get(functionOf(block));
      return value === undefined
        ? []
        : value === expectedBy(block)
          ? block
          : recorded(functionOf(block), value);
    });
    for (const name of changed.filter((each) => functions.has(each))) {
      const [before, value] = [base.get(file)?.get(name), functions.get(name)!];
      const line = [...functions.keys()].indexOf(name) * 4 + 1;
      const isKnown = casesIn(blocks).some((each) => each.name === `${name}_1`);
      if (!isKnown) blocks.push(recorded(name, value));
      results.sources.push(file);
      results.items.push(
        itemFor(name, file, line, {
          change: before === undefined ? 'new' : 'changed',
          added_cases: isKnown ? 0 : 1,
        }),
      );
      if (before === undefined) continue;
      const values = { before: String(before), after: String(value) };
      results.behavior_changes.push({
        callable: name,
        file,
        line,
        case: `${name}_1`,
        inputs: {},
        observed: 'result',
        pinned: false,
        ...values,
      });
    }
    if (blocks.length === 0) {
      rmSync(join(suiteDir!, folder), { recursive: true, force: true });
      continue;
    }
    const content = printCfg({ ...emptyDocument(), blocks });
    writeTree(suiteDir!, {
      Makefile: '# Generated by askeleton\ntest:\n\t@true\n',
      '.gitignore': '# Generated by askeleton\nbuild/\n',
      '.askeleton/runtime.h': '#pragma once\n',
      'build/case.o': 'not for git',
      [cfg]: content,
    });
    for (const each of failingCases(content, functions)) {
      const place = { file: `tests/generated/${cfg}`, line: each.line };
      results.failing_tests.push({
        callable: functionOf(each),
        case: each.name,
        ...place,
        pinned: true,
        message: 'It expects another value.',
      });
    }
  }
  return results;
}
