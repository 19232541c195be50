// Which files and lines the project's own build compiles, as the preprocessor tells.
import { basename, join } from 'node:path';
import { literalValue } from '../../../lib/analyze/source/lexer.js';
import { withinRoot } from '../../../lib/analyze/source/preprocess.js';
import { readCode, TextIndex } from '../../../lib/changes/text-index.js';
import { sortedBy, unique } from '../../../lib/model/lists.js';
import { memoised } from '../../../lib/model/memo.js';
import type { Project } from '../../../lib/model/project.js';
import { runCompiler } from '../../../lib/project/compiler.js';
import { isSource, isWithin, relativeTo, withoutExtension } from '../../../lib/project/paths.js';

interface Reading {
  ok: boolean;
  /** For each file of the project that was read, the lines that gave something. */
  lines: Map<string, Set<number>>;
}

// Each costs a run of the preprocessor, and a header that these do not read is rarely read by others.
const MAX_INCLUDERS = 4;
const LINE_MARKER = /^# (\d+) (".*")/;

/** Paths are relative to the root. */
export class BuildReach {
  private readonly unbuilt: Set<string>;
  private readonly readings = new Map<string, Promise<Reading>>();
  private index?: TextIndex;

  constructor(private readonly project: Project) {
    this.unbuilt = new Set(project.unbuilt?.map((file) => relativeTo(project.root, file)));
  }

  /** Whether the build is known to pass this source over. */
  omits(source: string): boolean {
    return this.unbuilt.has(source);
  }

  /** The sources that include a file by their text, built or not. */
  includersOf(file: string): string[] {
    const { root, headers, linkCandidates } = this.project;
    const sources = linkCandidates
      .filter((path) => isWithin(root, path))
      .map((path) => relativeTo(root, path));
    this.index ??= new TextIndex(root, unique([...sources, ...headers]));
    return [...this.index.withIncluders([file])].filter((other) => other !== file && isSource(other));
  }

  /** Whether the build compiles the file, as a source or within one. */
  async compiles(file: string): Promise<boolean> {
    return this.isBuiltAlone(file) || (await this.readerOf(file)) !== undefined;
  }

  /** A source within which the build compiles this file without an error. */
  async soundHostOf(file: string): Promise<string | undefined> {
    const source = this.isBuiltAlone(file) ? undefined : await this.readerOf(file);
    if (source === undefined) return undefined;
    const { root, toolchain } = this.project;
    const { language, flags } = this.project.commandFor(source);
    const args = [...flags, '-w', '-fsyntax-only', '-x', language, join(root, source)];
    return (await runCompiler(toolchain, language, args)).ok ? source : undefined;
  }

  /**
   * The lines of a file that are compiled alone or within a source. Undefined where it does not preprocess.
   * Sources that mention one of the `macros` are asked first.
   */
  async compiledLines(file: string, macros: string[]): Promise<Set<number> | undefined> {
    const units = [file, ...(this.isBuiltAlone(file) ? [] : this.builtIncluders(file, macros))];
    const readings = await Promise.all(units.map((unit) => this.read(unit)));
    const found = readings.flatMap(({ ok, lines }) => (ok && lines.get(file)) || []);
    return found.length > 0 ? new Set(found.flatMap((lines) => [...lines])) : undefined;
  }

  private isBuiltAlone(file: string): boolean {
    return isSource(file) && !this.omits(file);
  }

  private async readerOf(file: string): Promise<string | undefined> {
    for (const source of this.builtIncluders(file, []))
      if ((await this.read(source)).lines.has(file)) return source;
    return undefined;
  }

  private builtIncluders(file: string, macros: string[]): string[] {
    const rank = (source: string): number => {
      const text = readCode(this.project.root, source) ?? '';
      if (macros.some((macro) => text.includes(`define ${macro}`))) return 0;
      if (withoutExtension(source) === withoutExtension(file)) return 1;
      return text.includes(basename(file)) ? 2 : 3;
    };
    const built = this.includersOf(file).filter((source) => !this.omits(source));
    return sortedBy(built.sort(), rank).slice(0, MAX_INCLUDERS);
  }

  private read(file: string): Promise<Reading> {
    return memoised(this.readings, file, async () => {
      const { root, toolchain } = this.project;
      const { language, flags } = this.project.commandFor(file);
      // A branch may hold nothing but macros or includes.
      const args = [...flags, '-w', '-E', '-dD', '-dI', '-x', language, join(root, file)];
      const { ok, stdout } = await runCompiler(toolchain, language, args, { encoding: 'latin1' });
      return { ok, lines: linesIn(stdout, root) };
    });
  }
}

function linesIn(output: string, root: string): Reading['lines'] {
  const lines: Reading['lines'] = new Map();
  const paths = new Map<string, string | undefined>();
  let current: Set<number> | undefined;
  let number = 0;
  for (const text of output.split('\n')) {
    const [, start, quoted] = LINE_MARKER.exec(text) ?? [];
    if (quoted === undefined) {
      if (current && text.trim() !== '') current.add(number);
      number++;
      continue;
    }
    const file = memoised(paths, quoted, () =>
      withinRoot(root, Buffer.from(literalValue(quoted), 'latin1').toString()),
    );
    current = file === undefined ? undefined : memoised(lines, file, () => new Set());
    number = Number(start);
  }
  return lines;
}
