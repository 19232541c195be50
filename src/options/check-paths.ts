import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { UserError } from '../model/errors.js';
import { unique } from '../model/lists.js';
import type { ScopeOptions } from '../model/options.js';
import { didYouMean } from './suggest.js';
import type { Layer } from './table.js';

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

function requirePath(label: string, path: string, fix: string): void {
  if (existsSync(path)) return;
  const neighbours = isFolder(dirname(path)) ? readdirSync(dirname(path)) : [];
  throw new UserError(`${label} ${path} does not exist.`, didYouMean(basename(path), neighbours) + fix);
}

export function requireFolder(name: string, path: string): string {
  requirePath(`The ${name}`, path, 'Name a folder that exists.');
  if (!isFolder(path)) throw new UserError(`The ${name} ${path} is not a folder.`, 'Name a folder.');
  return path;
}

/** Takes `:line`, and the `:column` that editors add, off the paths that have one. */
export function splitLines(written: string[]): Pick<ScopeOptions, 'paths' | 'lines'> {
  const places = written.map((path) => {
    const [, file = path, line] = (!existsSync(path) && /^(.+?):(\d+)(?::\d+)?:?$/.exec(path)) || [];
    if (line && isFolder(file))
      throw new UserError(`${file} is a folder, and has no line ${line}.`, 'Name a file.');
    return { file, line };
  });
  const lines = new Map<string, number[]>();
  for (const { file, line } of places) if (line) lines.set(file, [...(lines.get(file) ?? []), Number(line)]);
  for (const { file, line } of places) if (!line) lines.delete(file);
  return { paths: unique(places.map(({ file }) => file)), lines };
}

/** Refuses, before any work is done, the paths that would make it fail or do harm. */
export function checkPaths(values: Layer, root: string): void {
  checkOutputs(values, root);
  // A job that only publishes has not configured the build.
  if (values['publish-from']?.length) return;
  for (const path of splitLines(values.paths ?? []).paths)
    requirePath('The path', path, 'Name a file or folder of the project.');
  for (const source of [values.driver ?? [], (values.drivers ?? []).map(({ source }) => source)].flat()) {
    requirePath('The driver', source, 'Name a source file that has a main function.');
    if (isFolder(source))
      throw new UserError(`The driver ${source} is a folder.`, 'Name the source with main.');
  }
  if (values['template-dir']) requireFolder('template-dir', values['template-dir']);
  if (values['build-dir'] && !values['bootstrap-compdb']) {
    requirePath(
      'The build-dir',
      values['build-dir'],
      'Configure the build there first, or leave build-dir out.',
    );
  }
}

function checkOutputs(values: Layer, root: string): void {
  const outDir = values['out-dir'];
  if (outDir && existsSync(outDir)) {
    const folder = realpathSync(requireFolder('out-dir', outDir));
    if (folder === '/' || `${realpathSync(root)}/`.startsWith(`${folder}/`)) {
      throw new UserError(
        `The out-dir ${outDir} holds the project itself, and the suite has its own Makefile and CMakeLists.txt.`,
        'Give the suite a folder of its own, such as tests/generated.',
      );
    }
  }
  for (const name of ['report', 'log-json', 'sarif', 'lcov', 'html'] as const) {
    const file = values[name];
    if (file && isFolder(file)) throw new UserError(`The ${name} file ${file} is a folder.`, 'Name a file.');
    // `--report src/stack.c`, with the report's own name forgotten, would overwrite the source.
    if (file && /\.(c|cc|cpp|cxx|h|hh|hpp|hxx|inl|cfg)$/i.test(file)) {
      throw new UserError(
        `The ${name} would overwrite ${file}.`,
        `Give ${name} the name of a file to write.`,
      );
    }
  }
}
