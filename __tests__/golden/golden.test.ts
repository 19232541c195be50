// The whole output of a few small projects. `npm run golden` renews it: read the diff before you commit.
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { renderComment } from '../../src/stages/7-report/markdown/documents.js';
import { copyOf, generateByDefault } from '../pipeline/suite.js';
import { commit, git, writeTree } from '../support/files.js';

const from = (path: string) => join(import.meta.dirname, path);

const PROJECTS = [
  { name: 'c-library', source: '../../examples/c', args: ['--framework', 'c'] },
  { name: 'cpp-library', source: '../../examples/cpp', args: ['src/inventory.cpp'] },
  { name: 'c-arguments', source: 'projects/c-arguments', args: ['--fuzz'] },
  {
    name: 'c-change',
    source: 'projects/c-change',
    edit: 'projects/c-change-edited',
    args: ['--framework', 'c'],
  },
  { name: 'c-no-run', source: '../fixtures/c-kinds', args: ['--no-run', '--framework', 'catch'] },
  { name: 'cpp-no-run', source: '../fixtures/cpp-kinds', args: ['--no-run', '--framework', 'boost'] },
];

/** Read as Latin-1, which keeps every byte. */
function filesIn(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map(({ parentPath, name }) => join(parentPath, name)).sort();
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'latin1')]));
}

const asBytes = (text: string) => Buffer.from(text).toString('latin1');

async function outputOf({ source, edit, args }: (typeof PROJECTS)[number]) {
  const root = copyOf(from(source));
  git(root, 'init', '-b', 'main');
  commit(root);
  if (edit) cpSync(from(edit), root, { recursive: true });
  const { stdout, ...report } = await generateByDefault(root, [
    '--budget',
    '100',
    ...args,
    ...(edit ? ['--since', 'HEAD'] : []),
  ]);
  const comment = renderComment(
    {
      report,
      newCases: report.summary.tests.added,
      delivery: { kind: 'pull', number: 2, url: 'https://example.invalid/pull/2' },
      partial: false,
      head: '0123456789abcdef',
      outDir: 'tests/generated',
      filesUrl: 'https://example.invalid/blob',
      runUrl: 'https://example.invalid/run',
    },
    65_000,
  );
  const suite = Object.entries(filesIn(join(root, 'tests/generated')));
  // The runtime is a copy of files under templates/, so its names are enough.
  const isRuntime = ([path]: [string, string]) => /^\.askeleton\/(fuzz\/)?[^/]+$/.test(path);
  return {
    ...Object.fromEntries(
      suite.filter((file) => !isRuntime(file)).map(([path, text]) => [`suite/${path}`, text]),
    ),
    'runtime.txt': suite.flatMap((file) => (isRuntime(file) ? `${file[0]}\n` : [])).join(''),
    'report.json': asBytes(`${JSON.stringify({ ...report, generated_at: undefined }, null, 2)}\n`),
    'comment.md': asBytes(`${comment}\n`),
    'console.txt': asBytes(stdout),
  };
}

it.each(PROJECTS)('writes the golden files of $name', async (project) => {
  const output = await outputOf(project);
  const folder = from(`expected/${project.name}`);
  if (process.env.RENEW_GOLDEN) {
    rmSync(folder, { recursive: true, force: true });
    const files = Object.entries(output).map(([path, text]) => [path, Buffer.from(text, 'latin1')]);
    writeTree(folder, Object.fromEntries(files));
  }
  expect(output).toEqual(filesIn(folder));
});
