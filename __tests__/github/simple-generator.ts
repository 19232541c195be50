import { existsSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Item, RunResults } from '../../src/model/report.js';
import type { RunRequest } from '../../src/pipeline.js';
import { git, writeTree } from '../support/files.js';

/** A C file of functions that return constants, which is all that the simple generator reads. */
export const source = (functions: Record<string, number>) =>
  Object.entries(functions)
    .map(([name, value]) => `int ${name}(void) {\n  return ${value};\n}\n`)
    .join('\n');

export const cfgCase = (name: string, value: number) => `${name}_1:\n{\n\texpected=${value};#int\n};\n\n`;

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

function functionsAt(root: string, commit?: string) {
  const files = commit ? git(root, 'ls-tree', '-rz', '--name-only', commit).split('\0') : [];
  const read = (file: string) => {
    const matches = [
      ...git(root, 'show', `${commit}:${file}`).matchAll(/int (\w+)\(void\) {\n {2}return (\d+)/g),
    ];
    return new Map(matches.map(([, name, value]) => [name!, Number(value)]));
  };
  return new Map(files.filter((file) => file.endsWith('.c')).map((file) => [file, read(file)]));
}

/** Keeps the pipeline's contract without a compiler: one case for each new or changed function, merged into the suite. */
export async function simpleGenerator({
  root,
  options,
  revision = 'HEAD',
  suiteDir,
}: RunRequest): Promise<RunResults> {
  const { since, shard = { index: 1, count: 1 } } = options.scope;
  const [base, head] = [
    functionsAt(root, since && git(root, 'merge-base', since, revision)),
    functionsAt(root, revision),
  ];
  const results = noResults();
  const files = [...new Set([...base.keys(), ...head.keys()])].sort();
  for (const file of files.filter((_, index) => index % shard.count === shard.index - 1)) {
    const folder = file.replace(/\.c$/, '');
    const cfg = join(folder, `${basename(folder)}.cfg`);
    if (!head.has(file)) rmSync(join(suiteDir!, folder), { recursive: true, force: true });
    [...(head.get(file) ?? [])].forEach(([name, value], index) => {
      const before = base.get(file)?.get(name);
      if (before === value) return;
      const line = index * 4 + 1;
      const old = existsSync(join(suiteDir!, cfg)) ? readFileSync(join(suiteDir!, cfg), 'utf8') : '';
      const recorded = new RegExp(`(?<=^${name}_1:\\n{\\n\\texpected=)\\d+`, 'm');
      const isKnown = recorded.test(old);
      writeTree(suiteDir!, {
        Makefile: 'test:\n\t@true\n',
        '.gitignore': 'build/\n',
        '.askeleton/runtime.h': '#pragma once\n',
        'build/case.o': 'not for git',
        [cfg]: isKnown ? old.replace(recorded, String(value)) : old + cfgCase(name, value),
      });
      results.sources.push(file);
      results.items.push(
        itemFor(name, file, line, {
          change: before === undefined ? 'new' : 'changed',
          added_cases: isKnown ? 0 : 1,
        }),
      );
      if (before === undefined) return;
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
    });
  }
  return results;
}
