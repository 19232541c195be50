import { basename, dirname, join, resolve } from 'node:path';
import { memoised } from '../model/memo.js';
import type { CompileCommand, Language, Toolchain } from '../model/project.js';
import { DialectFinder } from './dialect.js';
import { IncludeFinder } from './includes.js';
import { inferredCStandard, inferredStandard, looksLikeCxx } from './language.js';
import {
  isSource,
  languageByName,
  nearest,
  readTextOrNothing,
  relativeTo,
  withoutExtension,
} from './paths.js';
import { isAuxiliary } from './selection.js';
import type { Tree } from './tree.js';

/** Gives any file its command: the build's own, else a neighbour's, completed by what the file includes. */
export class CommandFinder {
  private readonly includes: IncludeFinder;
  private readonly dialects = new DialectFinder();
  private readonly found = new Map<string, CompileCommand>();
  private readonly sourcesByStem = new Map<string, string[]>();
  private readonly neighbours = new Map<Language, string[]>();
  private readonly nearestByFolder = new Map<string, string | undefined>();
  private readonly languages: Set<Language>;

  /** `sources` are the project's own, relative to the root. */
  constructor(
    private readonly tree: Tree,
    sources: string[],
    private readonly listed: Map<string, CompileCommand>,
    private readonly toolchain: Toolchain,
    private readonly isCross = false,
  ) {
    this.includes = new IncludeFinder(tree);
    this.languages = new Set(sources.map(languageByName));
    for (const source of sources) {
      memoised(this.sourcesByStem, withoutExtension(basename(source)), () => []).push(
        join(tree.root, source),
      );
    }
  }

  commandFor(path: string): CompileCommand {
    const file = resolve(this.tree.root, path);
    return memoised(this.found, file, () => {
      const command = this.listed.get(file) ?? this.infer(file);
      const { reached } = this.includes.follow(file, command.flags);
      // A build that names no encoding compiles the plain bytes, and so must we.
      const choosesCharset = this.listed.size === 0 && this.toolchain[command.language].family === 'gcc';
      const dialect = [
        ...this.dialects.vendorFlags(reached, command.flags),
        ...this.dialects.assemblyFlags(
          reached,
          command.language,
          this.toolchain[command.language],
          this.isCross,
        ),
        ...(choosesCharset ? this.dialects.charsetFlags(reached) : []),
      ];
      return dialect.length > 0 ? { ...command, flags: [...command.flags, ...dialect] } : command;
    });
  }

  private infer(file: string): CompileCommand {
    const namesakes = isSource(file) ? [] : this.sourcesByStem.get(withoutExtension(basename(file)));
    const namesake = nearest(file, namesakes ?? []);
    const language = file.endsWith('.h') ? this.languageOfHeader(file, namesake) : languageByName(file);
    const neighbour = this.listed.get(namesake ?? '') ?? this.neighbourOf(file, language);
    const flags = (neighbour?.flags ?? []).filter(
      (flag) => neighbour?.language === language || /^-[DUIi]/.test(flag),
    );
    const { added, reached } = this.includes.follow(file, flags);
    const inferred = language === 'c' ? inferredCStandard : inferredStandard;
    const standard = neighbour?.language === language ? undefined : inferred(reached.map(readTextOrNothing));
    return { file, language, flags: [...(standard ? [standard] : []), ...flags, ...added] };
  }

  private neighbourOf(file: string, language: Language): CompileCommand | undefined {
    const pool = memoised(this.neighbours, language, () => {
      const all = [...this.listed.values()];
      const proper = all.filter((command) => !isAuxiliary(relativeTo(this.tree.root, command.file)));
      const alike = [proper, all].map((commands) =>
        commands.filter((command) => command.language === language),
      );
      const best = [...alike, proper, all].find((commands) => commands.length > 0) ?? [];
      return best.map((command) => command.file).sort();
    });
    const folder = `${dirname(file)}/`;
    return this.listed.get(
      memoised(this.nearestByFolder, language + folder, () => nearest(folder, pool)) ?? '',
    );
  }

  private languageOfHeader(file: string, namesake: string | undefined): Language {
    if (namesake && (this.listed.get(namesake)?.language ?? languageByName(namesake)) === 'c++') return 'c++';
    if (looksLikeCxx(readTextOrNothing(file))) return 'c++';
    if (namesake) return 'c';
    if (this.languages.size === 1) return this.languages.has('c') ? 'c' : 'c++';
    const isCxx = (header: string): boolean =>
      /\.h(h|pp|xx)$/.test(header) || looksLikeCxx(readTextOrNothing(header));
    return this.includes.follow(file, []).reached.some(isCxx) ? 'c++' : 'c';
  }
}
