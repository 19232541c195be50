import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { UserError } from '../model/errors.js';
import type { Log } from '../model/log.js';
import { memoised } from '../model/memo.js';
import type { BuildOptions } from '../model/options.js';
import type { Selection, Toolchain } from '../model/project.js';
import { mapPath, searchFolderIn } from './arguments.js';
import { buildFrom, distinctFlags, mapFlags, mergeBuilds, type Build } from './build.js';
import { DATABASE_NAME, findDatabase, readDatabase } from './database.js';
import { canonical, isSource, isWithin, relativeTo } from './paths.js';
import { askBuildSystems, isConfigurationChosen, type Inquiry } from './systems/ask.js';
import { systemsIn } from './systems/table.js';
import { chosenCompilers, findToolchain } from './toolchain.js';
import { ancestry, type Tree } from './tree.js';

/** The database that `-p` names, as its folder or as the file itself. */
export function namedDatabase(buildDir: string): string {
  return statSync(buildDir, { throwIfNoEntry: false })?.isFile() ? buildDir : join(buildDir, DATABASE_NAME);
}

/** The toolchain that a build system will most likely name, if a slow one is about to be asked. */
export async function foreseeToolchain(root: string, options: BuildOptions): Promise<Toolchain | undefined> {
  const configures = !options.buildDir && !findDatabase(root) && systemsIn(root)[0]?.standsAlone;
  // Loading the project reports a missing compiler.
  return configures ? findToolchain(chosenCompilers(options), {}, false).catch(() => undefined) : undefined;
}

/** Learns from the project's build systems how `files` are compiled. */
export async function discoverBuild(
  tree: Tree,
  files: string[],
  selection: Selection,
  options: BuildOptions,
  log: Log,
): Promise<Build> {
  if (options.buildDir) {
    if (isConfigurationChosen(options))
      log.warn('--configure-arg and --preset have no effect with -p, whose build is configured already.');
    const database = namedDatabase(options.buildDir);
    if (existsSync(database)) return databaseBuild(database, tree);
    if (options.bootstrapCompdb) return mergeBuilds([]);
    throw new UserError(
      `There is no ${DATABASE_NAME} in ${options.buildDir}.`,
      'Configure the build first, add --bootstrap-compdb, or leave out -p to have the flags found for you.',
    );
  }

  const inquiry: Inquiry = { tree, outDir: selection.outDir, options, log, warnings: [] };
  const asked = new Map<string, Promise<Build | undefined>>();
  const ask = (folder: string): Promise<Build | undefined> =>
    memoised(asked, folder, () => buildOf(folder, inquiry));
  const builds = new Set<Build>();
  for (const path of selection.paths.length > 0 ? selection.paths : ['.']) {
    const wanted = files.filter((file) => isWithin(path, file));
    const sources = wanted.filter(isSource).map((file) => join(tree.root, file));
    const covers = (build: Build): boolean =>
      sources.length === 0 || sources.some((file) => build.commands.has(file));
    const standsAlone = systemsIn(join(tree.root, path)).some((system) => system.standsAlone);
    const ownFirst = standsAlone || findDatabase(join(tree.root, path)) ? [path] : [];

    const found: Build[] = [];
    for (const folder of [...ownFirst, '.', ...ancestry(path)]) {
      const build = await ask(folder);
      if (build) found.unshift(build);
      if (build && covers(build)) break;
    }
    // A repository with no build of its own may hold projects in its folders.
    for (const folder of found.length > 0 ? [] : outermostProjects(tree.root, path, wanted)) {
      const build = await ask(folder);
      if (build) found.push(build);
    }
    found.forEach((build) => builds.add(build));
  }
  if (builds.size === 0 && isConfigurationChosen(options)) {
    throw new UserError(
      'No build system of this project takes the given --configure-arg or --preset.',
      'CMake and Meson take -DNAME=value, configure takes --enable-name, and Make NAME=value. Only CMake has presets.',
    );
  }
  const merged = mergeBuilds([...builds]);
  return { ...merged, warnings: [...inquiry.warnings, ...merged.warnings] };
}

function outermostProjects(root: string, top: string, files: string[]): string[] {
  const known = new Map<string, boolean>();
  const isProject = (folder: string): boolean =>
    memoised(
      known,
      folder,
      () => systemsIn(join(root, folder)).length > 0 || !!findDatabase(join(root, folder)),
    );
  const folders = [...new Set(files.map((file) => posix.dirname(file)))];
  const below = (folder: string): string[] => ancestry(folder).filter((above) => !isWithin(above, top));
  return [...new Set(folders.flatMap((folder) => below(folder).find(isProject) ?? []))];
}

async function buildOf(folder: string, inquiry: Inquiry): Promise<Build | undefined> {
  const { tree, options, log } = inquiry;
  const { root } = tree;
  const database = isConfigurationChosen(options) ? undefined : findDatabase(join(root, folder));
  if (database) {
    const build = databaseBuild(database, tree);
    if ([...build.commands.keys()].some((file) => isWithin(root, file))) return build;
    log.warn(`${relativeTo(root, database)} names no file of this checkout, so it is not used.`);
  }
  return askBuildSystems(folder, inquiry);
}

function databaseBuild(database: string, tree: Tree): Build {
  const { root } = tree;
  const places = new Map<string, string>();
  const build = mapFlags(buildFrom('database', readDatabase(database), root), (flag) =>
    memoised(places, flag, () => mapPath(flag, (path) => canonical(root, path))),
  );
  for (const file of build.commands.keys()) if (!existsSync(file)) build.commands.delete(file);

  const home = canonical(root, dirname(database));
  const isGenerated = (folder: string): boolean =>
    isWithin(root, folder)
      ? ancestry(relativeTo(root, folder)).some((above) => tree.generated.has(above))
      : isWithin(home, folder) && !isWithin(home, root);
  const used = [
    ...distinctFlags(build).flatMap((flag) => searchFolderIn(flag) ?? []),
    ...[...build.commands.keys()].map(dirname),
  ];
  const generated = [...new Set(used)].filter((folder) => isGenerated(folder) && existsSync(folder)).sort();
  const outermost = generated.filter(
    (folder) => !generated.some((other) => other !== folder && isWithin(other, folder)),
  );
  const name = isWithin(root, home) ? relativeTo(root, join(home, basename(database))) : basename(database);
  return { ...build, generatedFolders: outermost, configuration: [name] };
}
