import { resolve } from 'node:path';
import { analyzeUnit } from '../../src/lib/analyze/analyze.js';
import type { Project } from '../../src/lib/model/project.js';
import type { Unit } from '../../src/lib/model/unit.js';
import { isHeader, isSource, languageByName } from '../../src/lib/project/paths.js';
import { makeTree, type Files } from '../support/files.js';

export const FAMILIES = ['gcc', 'clang'] as const;

export function projectOf(files: Files, family: 'gcc' | 'clang' = 'gcc'): Project {
  const root = makeTree(files);
  const compiler = (command: string) => ({ command, family, version: '' });
  return {
    root,
    toolchain: { c: compiler(family), 'c++': compiler(family === 'gcc' ? 'g++' : 'clang++') },
    origin: 'inferred',
    sources: Object.keys(files).filter(isSource),
    headers: Object.keys(files).filter(isHeader),
    linkCandidates: [],
    libraries: [],
    generatedFolders: [],
    commandFor(file) {
      const language = languageByName(file);
      return { file: resolve(root, file), language, flags: language === 'c' ? [] : ['-std=c++20'] };
    },
  };
}

/** Analyses the first of the files. */
export async function unitOf(files: Files, family?: 'gcc' | 'clang', templateTypes = {}): Promise<Unit> {
  const unit = await analyzeUnit(projectOf(files, family), Object.keys(files)[0]!, { templateTypes });
  if (!('callables' in unit)) throw new Error(`${unit.file}:${unit.line}: ${unit.message}`);
  return unit;
}

export function callable(unit: Unit, name: string) {
  const found = unit.callables.find(({ id, qualifiedName }) => id === name || qualifiedName === name);
  if (!found) throw new Error(`No ${name} among ${unit.callables.map(({ id }) => id).join('; ')}`);
  return found;
}

export const idsOf = (unit: Unit, name: string) =>
  unit.callables.filter((one) => one.name === name).map(({ id }) => id);
