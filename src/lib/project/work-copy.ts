import { constants, copyFileSync, existsSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import { readFileSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { scratchFolder } from '../system/scratch.js';
import { distinctFlags, mapFlags, type Build } from './build.js';
import { mapPath, pathIn, searchFolderIn } from './arguments.js';
import { isIgnoredCode } from './ignored-code.js';
import { isCode, isSource, isWithin, rebase, relativeTo } from './paths.js';
import { ancestry, entriesOf, isBuildFolder, type Tree } from './tree.js';

/** A copy of the checkout for a build system to work on, since some write among the sources. */
export interface WorkCopy {
  root: string;
  /** Stands for `root`. */
  source: string;
  build: string;
  /** Where the code that the build system generated is collected. */
  generated: string;
}

const NOT_COPIED = /^(\.git|node_modules|\.venv|\.cache|CMakeCache\.txt|CMakeFiles)$/;

export function makeWorkCopy(root: string, outDir: string): WorkCopy {
  const scratch = scratchFolder('configure');
  const source = join(scratch, 'source', basename(root));
  const copyFolder = (from: string): void => {
    const to = rebase(from, root, source);
    const entries = entriesOf(from);
    if (from === dirname(scratch)) return;
    if (from !== root && isBuildFolder(entries.map((entry) => entry.name))) return;
    mkdirSync(to, { recursive: true });
    // The project may add our suite as a subdirectory, whose needs are not the project's.
    if (from === outDir && from !== root) return writeFileSync(join(to, 'CMakeLists.txt'), '');
    for (const entry of entries.filter(({ name }) => !NOT_COPIED.test(name))) {
      const path = join(from, entry.name);
      if (entry.isDirectory()) copyFolder(path);
      else copyEntry(path, join(to, entry.name), entry.isSymbolicLink());
    }
  };
  const copyEntry = (from: string, to: string, isLink: boolean): void => {
    try {
      if (isLink) return symlinkSync(rebase(realpathSync(from), root, source), to);
      const status = statSync(from);
      if (!status.isFile()) return;
      copyFileSync(from, to, constants.COPYFILE_FICLONE);
      // With only the sources new, make wants to compile them all and to configure nothing again.
      if (!isSource(from)) utimesSync(to, status.atime, status.mtime);
    } catch {
      // A dangling link or an unreadable file: the build system says so if it needs it.
    }
  };
  copyFolder(root);
  return { root, source, build: join(scratch, 'build'), generated: join(scratch, 'generated') };
}

/** Turns a build of the copy into one of the checkout, with the generated code gathered in one folder. */
export function adoptBuild(build: Build, copy: WorkCopy, tree: Tree): Build {
  const generatedFrom = (path: string): string =>
    rebase(
      rebase(path, copy.source, join(copy.generated, 'source')),
      copy.build,
      join(copy.generated, 'build'),
    );
  const originalOf = (path: string): string => rebase(path, copy.source, copy.root);
  const isNew = (path: string): boolean =>
    isWithin(copy.build, path) || !existsSync(originalOf(path)) || isIgnoredCode(tree, originalOf(path));
  const inCopy = (path: string): boolean => isWithin(copy.source, path) || isWithin(copy.build, path);
  const placeOf = (path: string): string => (isNew(path) ? generatedFrom(path) : originalOf(path));

  const gather = (path: string): void => {
    if (!isNew(path) || !existsSync(path)) return;
    mkdirSync(dirname(generatedFrom(path)), { recursive: true });
    const text = withoutScratchPaths(readFileSync(path, 'latin1'), copy, 'latin1');
    writeFileSync(generatedFrom(path), text, 'latin1');
  };
  const gatherCode = (folder: string): void => {
    for (const entry of entriesOf(folder).filter(({ name }) => !/^(CMakeFiles|meson-\w+)$/.test(name))) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) gatherCode(path);
      else if (isCode(path)) gather(path);
    }
  };
  [copy.source, copy.build].forEach(gatherCode);
  const forced = distinctFlags(build).flatMap(
    (flag) => (/^-i(nclude|macros)/.test(flag) && pathIn(flag)) || [],
  );
  [...build.commands.keys(), ...forced].filter(inCopy).forEach(gather);

  const adopted = mapFlags(build, (flag) => {
    const folder = searchFolderIn(flag);
    if (!folder || !inCopy(folder)) return withoutScratchPaths(mapPath(flag, placeOf), copy, 'utf8');
    const places = [...(isNew(folder) ? [] : [originalOf(folder)]), generatedFrom(folder)];
    return places.filter((place) => existsSync(place)).map((place) => mapPath(flag, () => place));
  });
  const commands = [...adopted.commands.values()].map((command) => {
    // A header that was generated beside a source is no longer beside it.
    const beside = generatedFrom(dirname(command.file));
    const hasHeaders =
      !isNew(command.file) && inCopy(command.file) && entriesOf(beside).some((entry) => entry.isFile());
    // Nor is a generated source beside the headers that it includes.
    const home =
      isWithin(copy.source, command.file) && isNew(command.file) && originalOf(dirname(command.file));
    return {
      ...command,
      file: placeOf(command.file),
      flags: [
        ...command.flags,
        ...(hasHeaders ? [`-iquote${beside}`] : []),
        ...(home && existsSync(home) ? [`-iquote${home}`] : []),
      ],
    };
  });
  return {
    ...build,
    commands: new Map(
      commands.filter(({ file }) => existsSync(file)).map((command) => [command.file, command]),
    ),
    // The project's own libraries are not built, but one that is checked in can be used.
    libraries: build.libraries.flatMap((library) => {
      const [, option = '', path = ''] = /^(-L)?(\/.*)/s.exec(library) ?? [];
      if (!inCopy(path)) return [library];
      const isCheckedIn = !isNew(path) && holdsCheckedInLibrary(tree, originalOf(path));
      return isCheckedIn ? [option + originalOf(path)] : [];
    }),
    generatedFolders: existsSync(copy.generated) ? [copy.generated] : [],
  };
}

function holdsCheckedInLibrary({ root, generated }: Tree, path: string): boolean {
  const files = [path, ...entriesOf(path).map(({ name }) => join(path, name))];
  return files.some(
    (file) => /\.(a|so)$/.test(file) && !ancestry(relativeTo(root, file)).some((part) => generated.has(part)),
  );
}

/** A macro or a generated header may name the copy, which has another path in each run. */
function withoutScratchPaths(text: string, copy: WorkCopy, encoding: BufferEncoding): string {
  const spelled = (path: string): string => Buffer.from(path).toString(encoding);
  return text
    .replaceAll(spelled(copy.source), () => spelled(copy.root))
    .replaceAll(spelled(copy.build), () => spelled(join(copy.root, 'build')));
}
