import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { memoised } from '../model/memo.js';
import type { CompileCommand, Project } from '../model/project.js';
import { mapPath } from './arguments.js';
import { IncludeFinder } from './includes.js';
import { looksLikeCxx } from './language.js';
import { isSource, isWithin, languageByName, nearest, readTextOrNothing, rebase } from './paths.js';
import { selectFiles } from './selection.js';
import { entriesOf, listTree } from './tree.js';

/** The same build for a snapshot of another commit, in which files may have come and gone. */
export async function projectAt(project: Project, otherRoot: string): Promise<Project> {
  const { root, selection = { paths: [], outDir: 'tests/generated', includeImplUnderInclude: false } } =
    project;
  const tree = await listTree(otherRoot, selection.paths, selection.outDir);
  const original = await listTree(root, selection.paths, selection.outDir);
  const includes = new IncludeFinder(tree);

  // A snapshot lacks submodules and whatever git ignores, so those are taken from the checkout.
  const borrowed = [...original.foreign, ...original.generated]
    .filter((path) => !tree.files.includes(path) && entriesOf(join(otherRoot, path)).length === 0)
    .map((path) => join(root, path));
  const moved = new Map<string, string>();
  const move = (path: string): string =>
    memoised(moved, path, () => {
      const stays = isWithin(otherRoot, path) || borrowed.some((place) => isWithin(place, path));
      return stays ? path : rebase(path, root, otherRoot);
    });
  const besideIgnoredHeaders = [...original.generated]
    .filter((path) => original.files.includes(path) && !isSource(path))
    .map((path) => `-idirafter${dirname(join(root, path))}`);

  const commands = new Map<string, CompileCommand>();
  const relocatedCommand = (file: string): CompileCommand => {
    const twin = rebase(file, otherRoot, root);
    const command = project.commandFor(existsSync(twin) ? twin : standIn(twin, file));
    const flags = command.flags.map((flag) => mapPath(flag, move));
    const { added } = includes.follow(file, flags);
    return { ...command, file, flags: [...flags, ...added, ...new Set(besideIgnoredHeaders)] };
  };
  /** For a file that only the snapshot has: the nearest source of its language, if there is one. */
  const standIn = (twin: string, file: string): string => {
    const isCxx =
      languageByName(file) === 'c++' || (!isSource(file) && looksLikeCxx(readTextOrNothing(file)));
    const alike = project.sources.filter((source) => (languageByName(source) === 'c++') === isCxx);
    return (
      nearest(
        twin,
        alike.map((source) => join(root, source)),
      ) ?? (isCxx ? `${twin}.cpp` : twin)
    );
  };

  const present = tree.files.filter(isSource).map((file) => join(otherRoot, file));
  const kept = project.linkCandidates.map(move).filter((file) => existsSync(file));
  return {
    ...project,
    ...selectFiles(tree, selection),
    root: otherRoot,
    linkCandidates: [...new Set([...kept, ...present])],
    unbuilt: project.unbuilt?.map(move),
    commandFor: (path) => {
      const file = resolve(otherRoot, path);
      return memoised(commands, file, () => relocatedCommand(file));
    },
  };
}
