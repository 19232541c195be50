import { basename, dirname } from 'node:path';
import { memoised } from '../model/memo.js';
import type { Project } from '../model/project.js';
import { withoutComments } from './language.js';
import { readTextOrNothing, relativeTo, sharedDepth } from './paths.js';
import { isAuxiliary } from './selection.js';

/** How a source's text suggests that it defines a symbol, best first. */
const EVIDENCE = ['member', 'definition', 'mention', 'macros'] as const;
type Evidence = (typeof EVIDENCE)[number];

// Each guess costs a compile, and a symbol that nothing defines exhausts them all.
const MAX_GUESSES: Record<Evidence, number> = { member: 32, definition: 32, mention: 8, macros: 6 };
const DECLARATION_START =
  /^(?!.*\b(return|else|if|while|for|switch|case|do|static|typedef|new|throw)\b)[\w\s:<>,*&~()[\]]*$/;
const PARAMETERS_THEN_BODY =
  /^\)?\s*(<[^;{}()]*>\s*)?\((?:[^;{}()]|\((?:[^;{}()]|\([^;{}()]*\))*\)|\{\})*\)[\s)]*(\{|:|->|=\s*default|[A-Za-z_&])/;
const DEFINES_BY_MACRO =
  /^[A-Z_][A-Z\d_]+\s*\(|^\s*#\s*(define\s+\w*IMPL|include\s*".*\.(c|cc|cpp|inc|inl|ipp|def)")/m;

/** Guesses from their text which sources define a symbol, so that only those are compiled. */
export class DefinerSearch {
  private readonly texts: Map<string, string>;
  private readonly code = new Map<string, string>();
  private readonly mentions = new Map<string, string[]>();
  private readonly evidence = new Map<string, Map<string, Evidence | undefined>>();
  private readonly standings = new Map<string, number>();
  private readonly unbuilt: Set<string>;

  constructor(private readonly project: Project) {
    this.texts = new Map(project.linkCandidates.map((file) => [file, readTextOrNothing(file)]));
    this.unbuilt = new Set(project.unbuilt);
  }

  /** The sources that appear to define it. `name` is demangled, and `near` is the source that wants it. */
  likely(name: string, near: string): string[] {
    return this.ranked(name, near, ['member', 'definition']);
  }

  /** All that may define it: the product's code, then what the build leaves out, then tests and examples. */
  possible(name: string, near: string): string[] {
    return this.ranked(name, near, EVIDENCE);
  }

  private ranked(name: string, near: string, accepted: readonly Evidence[]): string[] {
    const { owner, word } = searchWords(name);
    const guesses = new Map(this.evidenceOf(owner, word, accepted.includes('mention') ? undefined : near));
    if (accepted.includes('macros')) {
      // A macro may put a prefix before the name, or paste it together.
      const unprefixed = word.replace(/^_*[^_]+_+(?=[A-Za-z]\w\w)/, '');
      for (const file of this.mentioning(unprefixed)) {
        if (!guesses.has(file) && this.evidenceIn(file, '', unprefixed) === 'definition')
          guesses.set(file, 'mention');
      }
      for (const [file, text] of this.texts) {
        if (!guesses.has(file) && DEFINES_BY_MACRO.test(text)) guesses.set(file, 'macros');
      }
    }
    const hint = `${owner}${word}`.toLowerCase().replaceAll('_', '');
    const isNamesake = (file: string): number =>
      Number(
        hint.includes(
          basename(file)
            .replace(/\..*|_/g, '')
            .toLowerCase(),
        ),
      );
    const inOrder = (a: string, b: string): number =>
      this.standing(a, near) - this.standing(b, near) ||
      this.macrosApart(a, near) - this.macrosApart(b, near) ||
      sharedDepth(b, near) - sharedDepth(a, near) ||
      isNamesake(b) - isNamesake(a) ||
      (a < b ? -1 : 1);
    const files = accepted.flatMap((evidence) => {
      const isSure = evidence === 'member' || evidence === 'definition';
      const fitting = [...guesses.keys()].filter(
        (file) => guesses.get(file) === evidence && (isSure || this.standing(file, near) < 2),
      );
      return fitting.sort(inOrder).slice(0, MAX_GUESSES[evidence]);
    });
    return files.sort((a, b) => this.standing(a, near) - this.standing(b, near));
  }

  /** A build may compile a version of a function for each board, and the one with the same macros is meant. */
  private macrosApart(file: string, near: string): number {
    if (this.project.isCrossBuild !== true) return 0;
    const macrosOf = (source: string): string[] =>
      this.project.commandFor(source).flags.filter((flag) => flag.startsWith('-D'));
    const own = new Set(macrosOf(file));
    return macrosOf(near).filter((macro) => !own.has(macro)).length;
  }

  private standing(file: string, near: string): number {
    return memoised(this.standings, `${file}\n${dirname(near)}`, () => {
      const { root } = this.project;
      const path = relativeTo(root, file);
      const apart = path.split('/').slice(sharedDepth(path, relativeTo(root, near)));
      if (isAuxiliary(apart.join('/'))) return 2;
      return this.unbuilt.has(file) ? 1 : 0;
    });
  }

  /** Tests and examples are read only where they may be chosen: they are often the bulk of a project. */
  private evidenceOf(owner: string, word: string, properFor?: string): [string, Evidence | undefined][] {
    const known = memoised(this.evidence, `${owner} ${word}`, () => new Map<string, Evidence | undefined>());
    return this.mentioning(word)
      .filter((file) => properFor === undefined || this.standing(file, properFor) === 0)
      .map((file) => [file, memoised(known, file, () => this.evidenceIn(file, owner, word))]);
  }

  private mentioning(word: string): string[] {
    return memoised(this.mentions, word, () =>
      [...this.texts].flatMap(([file, text]) => (text.includes(word) ? [file] : [])),
    );
  }

  private evidenceIn(file: string, owner: string, word: string): Evidence | undefined {
    const code = memoised(this.code, file, () => withoutComments(this.texts.get(file) ?? ''));
    if (!code.includes(owner)) return undefined;
    const qualifier = new RegExp(`\\b${owner}\\s*(<.*>)?::\\s*~?$`);
    let best: Evidence | undefined;
    for (const { index } of code.matchAll(new RegExp(`\\b${word}\\b`, 'g'))) {
      const before = statementBefore(code, index);
      const after = code.slice(index + word.length, index + 2000);
      const afterName = word === 'operator' ? after.replace(/^\s*(\(\)|[^(]*)/, '') : after;
      if (!isDefinition(before, afterName, word === owner)) best ??= 'mention';
      else if ((owner !== '' && qualifier.test(before)) || (word === owner && after.startsWith('::')))
        return 'member';
      else best = 'definition';
    }
    return best;
  }
}

/** The part of a statement or line that stands before a position. */
function statementBefore(code: string, end: number): string {
  let start = end;
  while (start > Math.max(0, end - 300) && !'\n;{}'.includes(code.charAt(start - 1))) start--;
  return code.slice(start, end);
}

function isDefinition(before: string, after: string, namesClass: boolean): boolean {
  if (!DECLARATION_START.test(before)) return false;
  if (PARAMETERS_THEN_BODY.test(namesClass ? after.replace(/^::~?\w+/, '') : after)) return true;
  const startsVariable = /^\w/.test(before) && !/\([^*]*$/.test(before);
  return (
    startsVariable &&
    (/^\s*(\[.*\]\s*)?[={]/.test(after) || (!/\bextern\b/.test(before) && /^\s*[;,[]/.test(after)))
  );
}

/** The last two names in a demangled symbol: `Stack` and `push` in `ns::Stack<int>::push(int)`. */
function searchWords(name: string): { owner: string; word: string } {
  let plain = name.replace(/\[abi:\w+\]|\(anonymous namespace\)/g, '').replace(/\boperator\b.*/, 'operator');
  while (/<[^<>]*>/.test(plain)) plain = plain.replace(/<[^<>]*>/g, '');
  const parts = (/[\w:~]+$/.exec(plain.replace(/\(.*/, ''))?.[0] ?? '_').replace('~', '').split('::');
  const word = parts.at(-1) ?? '';
  // A class's tables go with the definition of one of its methods.
  return { word, owner: /^(vtable|VTT|typeinfo)\b/.test(name) ? word : (parts.at(-2) ?? '') };
}
