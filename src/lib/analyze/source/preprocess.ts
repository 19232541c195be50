import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, posix, relative, resolve } from 'node:path';
import { memoised } from '../../model/memo.js';
import type { CompileCommand, Project } from '../../model/project.js';
import { runCompiler } from '../../project/compiler.js';
import { hashOf } from '../../system/hash.js';
import { decodeWord, isWord, lineEndsIn, literalValue, tokenPattern } from './lexer.js';

/** A unit to compile: `text` is the `#include` lines that make it up. */
export interface UnitSource {
  project: Project;
  /** Relative to the root. */
  file: string;
  command: CompileCommand;
  text: string;
  /** For a header: the project headers that `text` includes, and the system headers before them. */
  headers?: string[];
  systemIncludes?: string[];
}

/** Tokens with their places, a column for each property since a unit may hold millions. */
export interface TokenList {
  text: string[];
  file: string[];
  line: number[];
}

export interface Preprocessed {
  /** Of the project's files alone. */
  tokens: TokenList;
  files: string[];
  /** The project headers that each project file includes, in order. */
  includes: Map<string, string[]>;
  systemIncludes: string[];
  /** What the compiler printed of all other files. */
  systemText: string;
  /** Of the whole output, wherever the root is. */
  digest: string;
}

// With these fixed, code gives the same tokens wherever it stands and whenever it is read.
export const FIXED_MACROS = [
  ...['__LINE__', '__COUNTER__'].map((name) => `-D${name}=1`),
  ...['__FILE__', '__FILE_NAME__', '__BASE_FILE__'].map((name) => `-D${name}=""`),
  ...['__DATE__', '__TIME__', '__TIMESTAMP__'].map((name) => `-D${name}=""`),
];

/** Runs the preprocessor. A failure gives the compiler's messages. */
export async function preprocess(source: UnitSource): Promise<Preprocessed | { stderr: string }> {
  const { language, flags } = source.command;
  const args = [...flags, ...FIXED_MACROS, '-w', '-E', '-dI', '-x', language, '-'];
  const result = await runCompiler(source.project.toolchain, language, args, {
    input: source.text,
    encoding: 'latin1',
  });
  if (!result.ok) return { stderr: Buffer.from(result.stderr, 'latin1').toString() };
  return new OutputReader(source.project.root, result.stdout, new Set(source.systemIncludes)).read();
}

/** The path from the root, if the file is within it. */
export function withinRoot(root: string, file: string): string | undefined {
  const inside = (from: string, to: string): string | undefined => {
    const path = relative(from, to);
    return path.startsWith('../') || isAbsolute(path) ? undefined : path;
  };
  if (!isAbsolute(file)) return undefined;
  const direct = inside(root, file);
  if (direct !== undefined || file.startsWith('/usr/') || !existsSync(file)) return direct;
  return inside(realpathSync(root), realpathSync(file));
}

class OutputReader {
  private readonly tokens: TokenList = { text: [], file: [], line: [] };
  private readonly includes = new Map<string, string[]>();
  private readonly systemParts: string[] = [];
  /** The files being read, innermost last; undefined for those outside the project. */
  private readonly open: (string | undefined)[] = [];
  /** One string for all tokens that are spelled alike: a copy, since a slice would keep the whole output alive. */
  private readonly spellings = new Map<string, string>();
  private readonly pattern = tokenPattern();
  /** An `#include` whose file has not been entered, and will not be if a guard stops it. */
  private pending?: { from: string; name: string; angled: boolean };
  private line = 1;
  private packing = false;

  constructor(
    private readonly root: string,
    private readonly output: string,
    private readonly systemIncludes: Set<string>,
  ) {}

  read(): Preprocessed {
    const { output, tokens, includes } = this;
    for (let at = 0; at < output.length;) {
      const file = this.open.at(-1);
      if (output[at] === '#') at = this.readDirective(at);
      else if (file === undefined) at = this.skipSystemText(at);
      else at = this.readLine(at, file);
    }
    this.settleInclude();
    return {
      tokens,
      includes,
      systemText: this.systemParts.join(''),
      digest: hashOf(output.replaceAll(`"${this.root}/`, '"')),
      files: [...includes.keys()],
      systemIncludes: [...this.systemIncludes],
    };
  }

  private skipSystemText(start: number): number {
    const end = this.output.indexOf('\n#', start) + 1 || this.output.length;
    this.systemParts.push(this.output.slice(start, end));
    return end;
  }

  private readLine(start: number, file: string): number {
    this.pattern.lastIndex = start;
    for (let match; (match = this.pattern.exec(this.output));) {
      const [token] = match;
      if (token === '\n') {
        this.line++;
        return this.pattern.lastIndex;
      }
      const foreign = /[\\\x80-\xff]/.test(token) && isWord(token.replace('\\', '_'));
      this.add(foreign ? decodeWord(token) : token, file);
      if (match[1] !== undefined) this.line += lineEndsIn(token);
      if (this.packing && (token === 'struct' || token === 'class')) {
        for (const part of ['__attribute__', '(', 'packed', ')']) this.add(part, file);
      }
    }
    return this.output.length;
  }

  private add(token: string, file: string): void {
    this.tokens.text.push(memoised(this.spellings, token, () => structuredClone(token)));
    this.tokens.file.push(file);
    this.tokens.line.push(this.line);
  }

  private readDirective(start: number): number {
    const end = this.output.indexOf('\n', start) + 1 || this.output.length;
    const directive = this.output.slice(start, end);
    const marker = /^# (\d+) (".*")(?: ([12]))?( 3)?/.exec(directive);
    if (marker) {
      this.line = Number(marker[1]);
      if (marker[3] === '1') this.enter(marker[2] ?? '', marker[4] !== undefined);
      if (marker[3] === '2') this.leave();
      return end;
    }
    this.line++;
    const from = this.open.at(-1);
    if (from === undefined) return end;
    const include = /^#\s*(?:include|import)\w*\s*([<"])([^>"]+)/.exec(directive);
    if (include) {
      this.settleInclude();
      this.pending = { from, name: decodeWord(include[2] ?? ''), angled: include[1] === '<' };
    }
    if (/^#pragma pack\b/.test(directive)) this.packing = /\d/.test(directive);
    return end;
  }

  private enter(quotedPath: string, system: boolean): void {
    const path = Buffer.from(literalValue(quotedPath), 'latin1').toString();
    const file = withinRoot(this.root, path);
    if (file !== undefined && !this.includes.has(file)) this.includes.set(file, []);
    const entered = this.pending && path.endsWith(posix.basename(this.pending.name));
    if (entered) this.recordInclude(file, system);
    else this.settleInclude();
    this.open.push(file);
  }

  private leave(): void {
    this.settleInclude();
    this.open.pop();
  }

  /** A file that was not entered again is one of those already read. */
  private settleInclude(): void {
    if (!this.pending) return;
    const { from, name, angled } = this.pending;
    const beside = withinRoot(this.root, resolve(this.root, dirname(from), name));
    const tail = `/${name.replace(/^(\.\.?\/)+/, '')}`;
    const isRead = !angled && beside !== undefined && this.includes.has(beside);
    const file = isRead ? beside : [...this.includes.keys()].find((read) => `/${read}`.endsWith(tail));
    this.recordInclude(angled && this.systemIncludes.has(name) ? undefined : file, angled);
  }

  private recordInclude(file: string | undefined, system: boolean): void {
    if (!this.pending) return;
    const included = this.includes.get(this.pending.from);
    if (file !== undefined && !included?.includes(file)) included?.push(file);
    if (file === undefined && (system || this.pending.angled)) this.systemIncludes.add(this.pending.name);
    this.pending = undefined;
  }
}
