import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { memoised } from '../model/memo.js';
import type { Project, Target } from '../model/project.js';
import { foldersFor } from './folders.js';
import { includesIn } from './includes.js';
import {
  isFragment,
  isSource,
  isWithin,
  languageByName,
  readTextOrNothing,
  withoutExtension,
} from './paths.js';

/** Every source, with the headers of its name beside it, and every other header. */
export function targetsOf(project: Project): Target[] {
  const owned = new Map(project.sources.map((source) => [source, [source]]));
  const byStem = new Map<string, string[]>();
  for (const source of project.sources) memoised(byStem, withoutExtension(source), () => []).push(source);
  for (const header of project.headers) {
    const beside = byStem.get(withoutExtension(header)) ?? [];
    const owner =
      beside.find((source) => languageByName(source) === languageByName(header)) ??
      beside.find((source) => languageByName(source) === 'c++');
    memoised(owned, owner ?? header, () => []).push(header);
  }
  adoptFragments(project, owned);

  const folders = foldersFor(owned, project.tested ?? []);
  return [...owned.keys()].sort().map((file) => ({
    file,
    owns: owned.get(file) ?? [file],
    folder: folders.get(file) ?? file,
    stem: withoutExtension(posix.basename(file)),
  }));
}

/** A file that is only ever included, such as `a.inl` or a source that is not compiled, joins its includer. */
function adoptFragments({ root, sources, origin, unbuilt }: Project, owned: Map<string, string[]>): void {
  const notCompiled = new Set(unbuilt);
  const loose = new Set(
    sources.filter((source) => origin === 'inferred' || notCompiled.has(join(root, source))),
  );
  const adopted = new Set<string>();
  for (const [target, files] of owned) {
    // The list grows while it is read, which reaches the fragments of fragments.
    for (const file of files) {
      for (const { name } of includesIn(readTextOrNothing(join(root, file)))) {
        if (!isFragment(name) && !isSource(name)) continue;
        const folder = posix.dirname(file);
        // A source in another folder is a part of the project that a program borrows, not a piece of it.
        if (isSource(name) && name.startsWith('../')) continue;
        const part = [name, posix.basename(name)]
          .map((path) => posix.join(folder, path))
          .find((path) =>
            isSource(path) ? loose.has(path) : isWithin(folder, path) && existsSync(join(root, path)),
          );
        if (!part || part === target || part.startsWith('../') || adopted.has(part)) continue;
        adopted.add(part);
        files.push(...(owned.get(part) ?? [part]));
        owned.delete(part);
      }
    }
  }
}
