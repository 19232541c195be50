import { join } from 'node:path';
import type { Log } from '../model/log.js';
import type { BuildOptions, ScopeOptions } from '../model/options.js';
import type { CompileCommand, Language, Project, Selection, Toolchain } from '../model/project.js';
import { M32, matchAbi } from './abi.js';
import { parseArguments, type Arguments } from './arguments.js';
import { CommandFinder } from './commands.js';
import { appendToDatabase, DATABASE_NAME, findDatabase } from './database.js';
import { discoverBuild, namedDatabase } from './discover.js';
import { IgnoredHeaders } from './ignored-code.js';
import { canonical, isHeader, isSource, isWithin, languageByName, relativeTo } from './paths.js';
import { fitToCompiler } from './portable-flags.js';
import { isAuxiliary, selectFiles } from './selection.js';
import { chosenCompilers, findToolchain, requireSupportedPlatform } from './toolchain.js';
import { listTree } from './tree.js';

export interface ProjectOptions {
  build: BuildOptions;
  scope: ScopeOptions;
  outDir: string;
  projectTests?: boolean;
  /** Says why the suite cannot be 32-bit code, if it cannot. `asked` is false where a cross-compiler only implies it. */
  objectionTo32Bits?: (
    toolchain: Toolchain,
    facts: { asked: boolean; hasCxxSources: boolean },
  ) => Promise<string | undefined>;
}

/** Finds a project's files and how to compile them. Only `--bootstrap-compdb` writes into the checkout. */
export async function loadProject(root: string, options: ProjectOptions, log: Log): Promise<Project> {
  requireSupportedPlatform();
  const selection = selectionOf(root, options);
  const tree = await listTree(root, selection.paths, selection.outDir);
  const { sources, headers } = selectFiles(tree, selection);
  const discovered = await discoverBuild(tree, [...sources, ...headers], selection, options.build, log);

  const chosen = chosenCompilers(options.build);
  const hasCxxSources = sources.some((source) => languageByName(source) === 'c++');
  const compilers = await findToolchain(chosen, discovered.compilers, hasCxxSources);
  const userAsks32Bits = [...options.build.extraArgsBefore, ...options.build.extraArgs].includes(M32);
  const { toolchain, warnings } = await matchAbi(
    { ...discovered, is32Bit: userAsks32Bits || discovered.is32Bit },
    compilers,
    (narrow, asked) => options.objectionTo32Bits?.(narrow, { asked, hasCxxSources }),
  );
  const build = await fitToCompiler(discovered, toolchain);
  const finder = new CommandFinder(tree, sources, build.commands, toolchain, build.cross !== undefined);
  const configuration = build.configuration.join(', ') || undefined;
  if (build.configuration.length > 1) log.progress(`Configuration: ${configuration}`);
  log.debug(`Flags: ${build.origin}. Compilers: ${toolchain.c.command}, ${toolchain['c++'].command}.`);
  const ignored = ['database', 'inferred'].includes(build.origin) ? IgnoredHeaders.of(tree) : undefined;

  const unlisted = sources.filter((source) => !build.commands.has(join(root, source)));
  if (options.build.bootstrapCompdb) {
    const { buildDir } = options.build;
    const database = buildDir ? namedDatabase(buildDir) : (findDatabase(root) ?? join(root, DATABASE_NAME));
    const lacking = (build.origin === 'database' ? unlisted : sources).filter(
      (source) => selection.paths.length === 0 || selection.paths.some((path) => isWithin(path, source)),
    );
    const commands = lacking.map((source) => finder.commandFor(source));
    if (commands.length > 0) appendToDatabase(database, root, toolchain, commands);
  }

  const before = (language: Language): Arguments =>
    userArguments([...(chosen[language]?.slice(1) ?? []), ...options.build.extraArgsBefore]);
  const extraBefore = { c: before('c'), 'c++': before('c++') };
  const extraAfter = userArguments(options.build.extraArgs);
  const commandFor = (file: string): CompileCommand => {
    const { language, flags, ...command } = finder.commandFor(file);
    const fitting = (extra: Arguments): string[] =>
      extra.flags.filter((flag) => !flag.startsWith('-std=') || flag.includes('++') === (language === 'c++'));
    return {
      ...command,
      language,
      flags: [
        ...fitting(extraBefore[language]),
        ...flags,
        ...(ignored?.flagsFor(command.file, flags) ?? []),
        ...fitting(extraAfter),
      ],
    };
  };

  const suite = join(root, selection.outDir);
  const built = [...build.commands.keys()].filter((file) => suite === root || !isWithin(suite, file)).sort();
  const isTestHeader = (file: string): boolean =>
    isHeader(file) && isAuxiliary(file) && !headers.includes(file) && !isWithin(selection.outDir, file);
  const present = tree.files.filter(isSource).map((file) => join(root, file));
  return {
    root,
    toolchain,
    origin: build.origin,
    configuration,
    isCrossBuild: build.cross !== undefined,
    warnings: [...build.warnings, ...warnings],
    sources,
    headers,
    testHeaders: options.projectTests ? tree.files.filter(isTestHeader) : [],
    linkCandidates: [...new Set([...built, ...present])],
    unbuilt: built.length > 0 ? present.filter((file) => !build.commands.has(file)) : [],
    libraries: [...new Set([...build.libraries, ...extraBefore.c.libraries, ...extraAfter.libraries])],
    generatedFolders: [...build.generatedFolders, ...(ignored ? [ignored.folder] : [])],
    selection,
    commandFor,
  };
}

function selectionOf(root: string, { scope, outDir }: ProjectOptions): Selection {
  const paths = scope.paths.map((path) => canonical(root, path)).filter((path) => isWithin(root, path));
  return {
    paths: paths.map((path) => relativeTo(root, path)),
    outDir: relativeTo(root, canonical(root, outDir)),
    includeImplUnderInclude: scope.includeImplUnderInclude,
  };
}

/** What the user adds is kept even where we would drop it from a build's flags. */
function userArguments(words: string[]): Arguments {
  const parsed = parseArguments(words, process.cwd());
  const others = words.filter(
    (word) => /^-(f|W(?![lp],)|w$|nostdinc|stdlib=)/.test(word) && !parsed.flags.includes(word),
  );
  return { ...parsed, flags: [...parsed.flags, ...others] };
}
