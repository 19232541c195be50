import { existsSync, lstatSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { styleOfSuite } from '../build/frameworks.js';
import { emptyDocument } from '../cfg/document.js';
import { parseCfg } from '../cfg/parse.js';
import type { Style, SuiteFiles } from '../model/build.js';
import type { Target } from '../model/project.js';
import type { SourceError } from '../model/report.js';
import { DRAFT_NAME, writeFilesTogether } from '../system/files.js';
import {
  caseFileOf,
  FORMAT_VERSION,
  formatVersionOf,
  printCaseFile,
  targetFileOf,
  type CaseFile,
} from './case-file.js';
import { isLegacy } from './legacy.js';

type Place = Pick<Target, 'folder' | 'stem'>;

export const cfgPathOf = ({ folder, stem }: Place): string => `${folder}/${stem}.cfg`;

/** A plain suite has no `.cfg`. What askeleton must remember of a target's cases is in a file that no test reads. */
const recordPathOf = (cfgPath: string): string => cfgPath.replace(/([^/]+)\.cfg$/, '.$1.recorded');

export const CASE_FILES = ['**/*.cfg', '**/.*.recorded'];

/** Whether the file has the format of a `.cfg`. */
export const isCaseFile = (path: string): boolean => /\.cfg$|(^|\/)\.[^/]+\.recorded$/.test(path);

export const stemOfCaseFile = (path: string): string =>
  basename(path).replace(/^\.(.+)\.recorded$|^(.+)\.cfg$/, '$1$2');

/** The files of a target that has no tests: its `.cfg` if a person wrote something in it, and else none. */
export function filesWithoutTests(caseFile: CaseFile, target: Target): SuiteFiles {
  const holdsEdits = caseFile.head.length > 0 || caseFile.sections.some(({ blocks }) => blocks.length > 0);
  return new Map(holdsEdits ? [[cfgPathOf(target), printCaseFile(caseFile, target.file)]] : []);
}

/** The files in a target's folder that are regenerated. Anything else there is a person's. */
export function isGenerated(name: string, stem: string): boolean {
  const own = ['_test.cpp', '_test.c', '_fixture.hpp', '_fixture.h', '_bridge.c', '_stubs.c'].map(
    (ending) => stem + ending,
  );
  return [...own, 'Makefile', 'target.cmake'].includes(name);
}

/** A suite on disk. Paths are relative to its folder. In a plain suite, the path of a `.cfg` stands for its record. */
export class SuiteStore {
  private readonly seen = new Map<string, Buffer | undefined>();

  /** `shownAs` is the suite's path in messages. */
  constructor(
    readonly folder: string,
    readonly shownAs: string,
    readonly style: Style = styleOfSuite(folder),
  ) {}

  /** The file's path in messages. */
  shown(path: string): string {
    return `${this.shownAs}/${this.located(path)}`;
  }

  has(path: string): boolean {
    return existsSync(join(this.folder, this.located(path)));
  }

  /** The file as it was when this run first read it. */
  read(path: string): Buffer | undefined {
    if (!this.seen.has(path)) this.seen.set(path, this.current(path));
    return this.seen.get(path);
  }

  /** Whether something else has written the file since it was read, and not with what is `intended` for it. */
  wasEdited(path: string, intended?: string | Buffer): boolean {
    return this.differs(path, this.read(path)) && (intended === undefined || this.differs(path, intended));
  }

  /** Whether the file now holds anything else. */
  differs(path: string, content: string | Buffer | undefined): boolean {
    const now = this.current(path);
    return now && content !== undefined ? !now.equals(Buffer.from(content)) : now !== content;
  }

  readCaseFile(target: Place): CaseFile | SourceError {
    const file = this.shown(cfgPathOf(target));
    // The cases of ASkeleTon 1.1 are read by the importer.
    const bytes = this.holdsLegacy(target) ? undefined : this.read(cfgPathOf(target));
    const document = bytes ? parseCfg(bytes, file) : emptyDocument();
    if (!('blocks' in document)) return document;
    const version = formatVersionOf(document) ?? FORMAT_VERSION;
    if (version <= FORMAT_VERSION) return caseFileOf(document);
    return {
      file,
      line: 1,
      column: 1,
      message: `It has format ${version}, which is newer than this askeleton. Update askeleton.`,
    };
  }

  /** Whether the target's place holds the output of ASkeleTon 1.1. */
  holdsLegacy(place: Place): boolean {
    return isLegacy(this.read(cfgPathOf(place)), this.read(`${place.folder}/${place.stem}_fixture.hpp`));
  }

  /** A person's files in a target's folder that have the names of ours. */
  foreignFiles(place: Place): string[] {
    // Once the folder is ours, a file from a custom template need not say who wrote it.
    if (this.has(`${place.folder}/target.cmake`) || this.holdsLegacy(place)) return [];
    return this.list(['*'], place.folder).filter(
      (path) => isGenerated(basename(path), place.stem) && !this.current(path)?.includes('askeleton'),
    );
  }

  /** The files that match, in order, without build products. */
  list(patterns: string[], folder = '.'): string[] {
    if (!this.has(folder)) return [];
    const found = globSync(patterns, { cwd: join(this.folder, folder), dot: true, ignore: ['**/.build/**'] });
    return found.map((path) => join(folder, path)).sort();
  }

  /** The targets that have a `.cfg` here, whether or not their source still exists. */
  targets(): Target[] {
    return this.list(CASE_FILES).flatMap((path) => {
      const file = targetFileOf(this.current(path) ?? Buffer.alloc(0));
      return file ? [{ file, owns: [file], folder: dirname(path), stem: stemOfCaseFile(path) }] : [];
    });
  }

  /** Files that have the content already are left alone, so that Make does not rebuild them. */
  write(files: SuiteFiles): void {
    const changed = [...files].filter(([path, content]) => this.differs(path, content));
    writeFilesTogether(changed.map(([path, content]) => [join(this.folder, this.located(path)), content]));
  }

  /** Removes the `.cfg` and the generated files of a target that are not among `kept`. */
  removeGenerated({ folder, stem }: Place, kept: SuiteFiles): void {
    const goes = (name: string): boolean => isGenerated(name, stem) || name === this.located(`${stem}.cfg`);
    const staying = new Set([...kept.keys()].map((path) => this.located(path)));
    const foreign = this.foreignFiles({ folder, stem });
    this.remove(
      this.list(['*'], folder).filter(
        (path) => goes(basename(path)) && !staying.has(path) && !foreign.includes(path),
      ),
    );
  }

  /** Removes what a run that was killed while writing has left. */
  removeDrafts(): void {
    this.remove(this.list(['**/.*.tmp']).filter((path) => DRAFT_NAME.test(basename(path))));
  }

  /** Removes the files, and the folders that this leaves empty. */
  remove(paths: string[]): void {
    for (const path of paths) {
      rmSync(join(this.folder, path), { force: true });
      for (let folder = dirname(path); folder !== '.' && this.isEmpty(folder); folder = dirname(folder))
        rmdirSync(join(this.folder, folder));
    }
  }

  private located(path: string): string {
    return this.style === 'plain' ? recordPathOf(path) : path;
  }

  private isEmpty(folder: string): boolean {
    const path = join(this.folder, folder);
    return lstatSync(path).isDirectory() && readdirSync(path).length === 0;
  }

  private current(path: string): Buffer | undefined {
    return this.has(path) ? readFileSync(join(this.folder, this.located(path))) : undefined;
  }
}
