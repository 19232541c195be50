import { basename, join } from 'node:path';
import { memoised } from '../model/memo.js';
import type { CompileCommand, LinkPlan, MissingSymbol, Project, Startup } from '../model/project.js';
import { hashOf } from '../system/hash.js';
import { perRun } from '../system/run-state.js';
import { placementFlags } from './abi.js';
import { compileObject, inputsOf, supportsFlags } from './compiler.js';
import { DefinerSearch } from './definers.js';
import { withoutComments } from './language.js';
import { BASIC_LIBRARIES, definedBy, impliedLibraries, SYSTEM_LIBRARIES } from './libraries.js';
import { linkLineFor } from './link-words.js';
import { isWithin, readTextOrNothing, relativeTo } from './paths.js';
import { isPlatformSource } from './platform.js';
import { calledSymbols, readSymbols, threadLocalSymbols, type ObjectSymbols } from './symbols.js';
import { wrapFlagsFor } from './wrapping.js';

export interface LinkOptions {
  /** The absolute sources that are already within the objects. */
  own: string[];
  /** What to compile the other sources with, so that the caller can use their objects. */
  extraFlags: string[];
  /** Symbols that the caller will supply. */
  runtimePrefix?: RegExp;
  startup?: Startup;
  /** Takes nothing from the sources of a HAL or an RTOS. */
  withoutPlatform?: boolean;
}

interface Unit {
  command: CompileCommand;
  object: string;
  symbols: ObjectSymbols;
}

const FROM_TOOLCHAIN =
  /^(__(asan|ubsan|lsan|tsan|msan|sanitizer|sancov|gcov|llvm|start|stop)_|llvm_gc|(_GLOBAL_OFFSET_TABLE_|__dso_handle|_DYNAMIC|main|_?e(nd|text|data))$)/;
const NEEDS_THREADS = /^(pthread_|thrd_|mtx_|cnd_|sem_|_ZNSt6thread)/;

const searches = perRun(() => new WeakMap<string[], DefinerSearch>());

export const definerSearchOf = (project: Project): DefinerSearch =>
  memoised(searches(), project.linkCandidates, () => new DefinerSearch(project));

/**
 * Finds what the objects need among the project's other sources, then its libraries and the system's.
 * The returned `objects` are those of the plan's `sources`, in the same order.
 */
export async function planLink(
  project: Project,
  objects: string[],
  options: LinkOptions,
): Promise<LinkPlan & { objects: string[] }> {
  const link = new Link(project, objects, options);
  for (const symbols of await Promise.all(objects.map(readSymbols))) link.add(symbols);
  while (link.hasOpenSymbols()) await link.resolveOpenSymbols();
  return link.plan();
}

class Link {
  private readonly strong = new Set<string>();
  private readonly defined = new Set<string>();
  /** Symbol to demangled name. */
  private readonly wanted = new Map<string, string>();
  private readonly tried = new Set<string>();
  private readonly unresolved = new Set<string>();
  private readonly units = new Map<string, Unit>();
  private readonly libraries = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly objects: string[],
    private readonly options: LinkOptions,
  ) {}

  add(symbols: ObjectSymbols): void {
    for (const symbol of symbols.strong) this.strong.add(symbol);
    for (const symbol of [...symbols.strong, ...symbols.weak]) this.defined.add(symbol);
    for (const [symbol, name] of symbols.undefined) {
      if (!FROM_TOOLCHAIN.test(symbol) && !this.options.runtimePrefix?.test(symbol))
        this.wanted.set(symbol, name);
    }
  }

  hasOpenSymbols(): boolean {
    return this.openSymbols().length > 0;
  }

  async resolveOpenSymbols(): Promise<void> {
    const open = this.openSymbols();
    open.forEach((symbol) => this.tried.add(symbol));
    const standard = await definedBy(this.project.toolchain, BASIC_LIBRARIES, open);
    // A project may have its own `error` or `index`, but not its own `std::string`.
    const searched = open.filter((symbol) => !(standard.has(symbol) && symbol.startsWith('_')));
    await this.takeFromSources(searched, 'likely');

    const stillOpen = (symbols: string[]): string[] => symbols.filter((symbol) => !this.defined.has(symbol));
    const rest = stillOpen(open.filter((symbol) => !standard.has(symbol)));
    const afterNamed = await this.takeFromLibraries(rest, this.project.libraries);
    await this.takeFromSources(afterNamed, 'possible');
    if (stillOpen(afterNamed).length === 0) return;
    const guessed = [...(await impliedLibraries(this.texts())), ...SYSTEM_LIBRARIES];
    for (const symbol of await this.takeFromLibraries(stillOpen(afterNamed), guessed))
      this.unresolved.add(symbol);
  }

  async plan(): Promise<LinkPlan & { objects: string[] }> {
    const units = [...this.units.values()].sort((a, b) => (a.command.file < b.command.file ? -1 : 1));
    const uses = (pattern: RegExp): boolean => [...this.wanted.keys()].some((symbol) => pattern.test(symbol));
    const threads = uses(NEEDS_THREADS) || this.project.libraries.includes('-pthread') ? ['-pthread'] : [];
    const libraries = await linkLineFor([...this.libraries], this.project.libraries, (words) =>
      supportsFlags(this.project.toolchain, 'c', words),
    );
    const loader = uses(/^dl(open|sym|addr|close|error)$/) ? ['-ldl'] : [];
    return {
      sources: units.map((unit) => unit.command),
      objects: units.map((unit) => unit.object),
      libraries: [
        ...new Set([
          ...libraries,
          ...threads,
          ...loader,
          ...(await wrapFlagsFor(this.allObjects())),
          ...placementFlags(this.project),
          '-lm',
        ]),
      ],
      missing: await this.missingSymbols(),
      ...(this.options.startup?.ownProblem ? { skipsFailedInitialisers: true } : {}),
    };
  }

  private openSymbols(): string[] {
    return [...this.wanted.keys()]
      .filter((symbol) => !this.defined.has(symbol) && !this.tried.has(symbol))
      .sort();
  }

  private async takeFromSources(symbols: string[], breadth: 'likely' | 'possible'): Promise<void> {
    if (symbols.length === 0) return;
    const { project, options } = this;
    const search = definerSearchOf(project);
    const near = options.own[0] ?? join(project.root, 'any.c');
    const unwanted = [...options.own, ...(options.startup?.excluded ?? []).map(({ file }) => file)];
    const isWanted = (file: string): boolean =>
      !unwanted.includes(file) && !(options.withoutPlatform && isPlatformSource(project.root, file));
    const guesses = symbols.map((symbol) =>
      search[breadth](this.wanted.get(symbol) ?? symbol, near).filter(isWanted),
    );
    // First guesses are compiled side by side, but chosen in a fixed order.
    const compiled = new Map<string, Promise<Unit | undefined>>();
    const unitOf = (file: string): Promise<Unit | undefined> =>
      memoised(compiled, file, () => this.compile(file));
    if (breadth === 'likely') await Promise.all(guesses.flatMap((files) => files.slice(0, 1)).map(unitOf));

    for (const [index, symbol] of symbols.entries()) {
      for (const file of guesses[index] ?? []) {
        if (this.defined.has(symbol)) break;
        const unit = await unitOf(file);
        if (!unit || !(unit.symbols.strong.has(symbol) || unit.symbols.weak.has(symbol))) continue;
        if ([...unit.symbols.strong].some((other) => this.strong.has(other))) continue;
        this.units.set(file, unit);
        this.add(unit.symbols);
      }
    }
  }

  private async compile(file: string, command = this.project.commandFor(file)): Promise<Unit | undefined> {
    const result = await compileObject(this.project.toolchain, command, this.options.extraFlags);
    if (!('object' in result)) return undefined;
    const symbols = await readSymbols(result.object);
    if (!symbols.strong.has('main')) return { command, object: result.object, symbols };
    if (command.flags.at(-1)?.startsWith('-Dmain=')) return undefined;
    const { root } = this.project;
    const tag = hashOf(isWithin(root, file) ? relativeTo(root, file) : basename(file)).slice(0, 8);
    return this.compile(file, { ...command, flags: [...command.flags, `-Dmain=askeleton_main_${tag}`] });
  }

  /** Adds the libraries that define some of the symbols, and returns the symbols that none does. */
  private async takeFromLibraries(symbols: string[], libraries: string[]): Promise<string[]> {
    let left = symbols;
    for (const library of new Set(libraries.filter((word) => !word.startsWith('-L')))) {
      if (left.length === 0) break;
      const args = [...this.libraryFolders(), library];
      const found = await definedBy(this.project.toolchain, args, left);
      if (found.size > 0) this.libraries.add(library);
      left = left.filter((symbol) => !found.has(symbol));
    }
    return left;
  }

  private libraryFolders(): string[] {
    return this.project.libraries.filter((word) => word.startsWith('-L'));
  }

  private allObjects(): string[] {
    return [...this.objects, ...[...this.units.values()].map((unit) => unit.object)];
  }

  /** The text of the project's files that went into the program. */
  private texts(): string[] {
    const inputs = this.allObjects()
      .flatMap(inputsOf)
      .filter((file) => isWithin(this.project.root, file));
    return [...new Set([...this.options.own, ...inputs])].map(readTextOrNothing);
  }

  private async missingSymbols(): Promise<MissingSymbol[]> {
    const symbols = [...this.unresolved].filter((symbol) => !this.defined.has(symbol)).sort();
    if (symbols.length === 0) return [];
    const called = await calledSymbols(this.allObjects());
    const threadLocal = await threadLocalSymbols(this.allObjects());
    const code = withoutComments(this.texts().join('\n'));
    return symbols.map((symbol) => {
      const name = this.wanted.get(symbol) ?? symbol;
      // A function whose address alone is taken looks like data in the object.
      const prototype = new RegExp(`\\w(?<!return|else)[\\s*]+${symbol.replace(/\W/g, '\\$&')}\\s*\\(`);
      const isFunction = called.has(symbol) || name.includes('(') || prototype.test(code);
      const problem = this.options.startup?.excluded.find((each) => each.symbols.includes(symbol))?.problem;
      return {
        symbol,
        name,
        kind: isFunction ? 'function' : 'data',
        ...(threadLocal.has(symbol) ? { threadLocal: true } : {}),
        ...(problem ? { problem } : {}),
      };
    });
  }
}
