import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { emptyDocument } from '../cfg/document.js';
import { parseCfg } from '../cfg/parse.js';
import type { SuiteFiles } from '../model/build.js';
import type { Target } from '../model/project.js';
import type { SourceError } from '../model/report.js';
import { writeFileAtomically } from '../system/files.js';
import { FORMAT_VERSION, formatVersionOf, sheetOf, type Sheet } from './sheet.js';

export const cfgPathOf = ({ folder, stem }: Pick<Target, 'folder' | 'stem'>): string =>
  `${folder}/${stem}.cfg`;

/** The files in a target's folder that are regenerated. Anything else there is a person's. */
export function isGenerated(name: string, stem: string): boolean {
  const own = ['_test.cpp', '_test.c', '_fixture.hpp', '_fixture.h', '_bridge.c', '_stubs.c'].map(
    (ending) => stem + ending,
  );
  return [...own, 'Makefile', 'target.cmake'].includes(name);
}

/** A suite on disk. Paths are relative to its folder. */
export class SuiteStore {
  private readonly seen = new Map<string, Buffer | undefined>();

  /** `shownAs` is the suite's path in messages. */
  constructor(
    readonly folder: string,
    readonly shownAs: string,
  ) {}

  has(path: string): boolean {
    return existsSync(join(this.folder, path));
  }

  /** The file as it was when this run first read it. */
  read(path: string): Buffer | undefined {
    if (!this.seen.has(path)) this.seen.set(path, this.current(path));
    return this.seen.get(path);
  }

  /** Whether something else has written the file since it was read. */
  wasEdited(path: string): boolean {
    const [then, now] = [this.read(path), this.current(path)];
    return then && now ? !then.equals(now) : then !== now;
  }

  readSheet(target: Pick<Target, 'folder' | 'stem'>): Sheet | SourceError {
    const file = `${this.shownAs}/${cfgPathOf(target)}`;
    const bytes = this.read(cfgPathOf(target));
    const document = bytes ? parseCfg(bytes, file) : emptyDocument();
    if (!('blocks' in document)) return document;
    const version = formatVersionOf(document) ?? FORMAT_VERSION;
    if (version <= FORMAT_VERSION) return sheetOf(document);
    return {
      file,
      line: 1,
      column: 1,
      message: `It has format ${version}, which is newer than this askeleton. Update askeleton.`,
    };
  }

  /** Files that have the content already are left alone, so that Make does not rebuild them. */
  write(files: SuiteFiles): void {
    for (const [path, content] of files) {
      if (!this.current(path)?.equals(Buffer.from(content)))
        writeFileAtomically(join(this.folder, path), content);
    }
  }

  /** Removes the generated files of a target that are not among `kept`, and then its folders if they are empty. */
  removeGenerated(
    { folder, stem }: Pick<Target, 'folder' | 'stem'>,
    kept: SuiteFiles,
    alsoCfg: boolean,
  ): void {
    if (!this.has(folder)) return;
    for (const name of readdirSync(join(this.folder, folder))) {
      const goes = isGenerated(name, stem) || (alsoCfg && name === `${stem}.cfg`);
      if (goes && !kept.has(`${folder}/${name}`)) rmSync(join(this.folder, folder, name));
    }
    for (
      let path = folder;
      path !== '.' && readdirSync(join(this.folder, path)).length === 0;
      path = dirname(path)
    ) {
      rmdirSync(join(this.folder, path));
    }
  }

  private current(path: string): Buffer | undefined {
    return this.has(path) ? readFileSync(join(this.folder, path)) : undefined;
  }
}
