import type { Type } from '../../model/type.js';
import type { Alias, EnumType, Global } from '../../model/unit.js';
import { isSource } from '../../project/paths.js';
import type { Probe } from '../probe.js';
import type { Declaration } from '../source/declaration.js';
import type { SourceText } from '../source/source-text.js';
import type { Node, Syntax } from '../source/syntax.js';
import type { Tokens } from '../source/tokens.js';
import {
  newScope,
  type ClassTemplate,
  type FunctionEntry,
  type FunctionTemplate,
  type RecordEntry,
  type Scope,
  type TypeName,
} from './scope.js';

/** What is known of a unit before its declarations are read. */
export interface UnitText {
  /** Relative to the root. */
  file: string;
  tokens: Tokens;
  systemText: string;
  sources: Map<string, SourceText>;
  syntax: Syntax;
  probe: Probe;
  templateTypes: Record<string, string[]>;
}

/**
 * C++'s grammar is recursive, and the files of this folder import each other one way only. These are
 * the four calls that run the other way. `collect` passes them in.
 */
export interface Recursion {
  /** A constant can hold a type, as in `sizeof(T)`, and so does an answer of the compiler. */
  typeOfDescriptor(node: Node, scope: Scope): Type;
  /** A name can hold template arguments, which are types and constants. */
  applyArguments(template: TypeName, list: Node, scope: Scope): TypeName;
  /** A name such as `Box<int>::size_type` needs the members of a template instance. */
  fillInstance(entry: RecordEntry): void;
  /** A class holds declarations. */
  declare(declaration: Declaration, scope: Scope, bound?: number): void;
}

/** Everything that a unit declares. */
export class Catalog {
  readonly global: Scope = newScope(this);
  readonly functions = new Map<string, FunctionEntry>();
  readonly destructors = new Map<string, FunctionEntry>();
  /** Inherited constructors, which count only where the class declares none like them. */
  readonly inherited: FunctionEntry[] = [];
  readonly records = new Map<string, RecordEntry>();
  readonly fields = new Set<Declaration>();
  readonly enums = new Map<string, EnumType>();
  readonly enumScopes = new Map<string, Scope>();
  readonly aliases = new Map<string, Alias>();
  readonly globals = new Map<string, Global>();
  readonly classTemplates: ClassTemplate[] = [];
  readonly functionTemplates: FunctionTemplate[] = [];
  /** The declarations that define each type, constant and variable, by its simple name. */
  readonly data = new Map<string, Set<Declaration>>();
  /** The simple names of the variables that other units can see. */
  readonly linkedData = new Set<string>();
  /** The values of the enumerators of each simple name. */
  readonly enumerators = new Map<string, Set<string>>();
  main?: FunctionEntry;
  /** How many instantiations are under way, one within the other. */
  depth = 0;
  private systemTags?: Set<string>;
  readonly isCpp: boolean;
  readonly charIsSigned: boolean;
  readonly longBits: number;

  constructor(
    readonly text: UnitText,
    readonly recursion: Recursion,
  ) {
    this.isCpp = text.tokens.language === 'c++';
    const [charSign, longBytes = 8] = text.probe.counts(['(char)-1 < 0', 'sizeof(long)']) ?? [];
    this.charIsSigned = charSign !== 0;
    this.longBits = longBytes * 8;
  }

  /** Notes a name; with no declaration, one that another unit defines. */
  noteData(name: string, declaration?: Declaration): void {
    const declarations = this.data.get(name) ?? new Set();
    this.data.set(name, declaration ? declarations.add(declaration) : declarations);
  }

  /** Whether a system header defines a struct or union of this name. */
  isSystemTag(tag: string): boolean {
    this.systemTags ??= new Set(
      this.text.systemText.match(/(?<=^(?:typedef )?(?:struct|union) )\w+(?=\s*\{)/gm),
    );
    return this.systemTags.has(tag);
  }

  fileOf(declaration: Declaration): string {
    return this.text.tokens.file[declaration.name?.at ?? declaration.start] ?? this.text.file;
  }

  /** The file of a declaration, if a test could include it. */
  headerOf(declaration: Declaration): string | undefined {
    const file = this.fileOf(declaration);
    return isSource(file) ? undefined : file;
  }

  annotationsOf({ start, name }: Declaration): string[] {
    const { file, line } = this.text.tokens;
    const annotations = this.text.sources.get(file[start] ?? '')?.annotations;
    if (!annotations?.size) return [];
    const firstLine = line[start] ?? 0;
    // A macro that expands to nothing may stand on the line before the first token.
    const previousLine = file[start - 1] === file[start] ? (line[start - 1] ?? 0) : 0;
    const found: string[] = [];
    const lastLine = line[name?.at ?? start] ?? 0;
    for (let at = Math.max(previousLine + 1, firstLine - 1); at <= lastLine; at++) {
      found.push(...(annotations.get(at) ?? []));
    }
    return found;
  }

  /** The syntax of a declaration's head. Undefined where the grammar does not know it. */
  parse(declaration: Declaration): Node | undefined {
    if (!heads.has(declaration)) heads.set(declaration, parseHead(declaration, this.text.syntax));
    return heads.get(declaration);
  }
}

const heads = new WeakMap<Declaration, Node | undefined>();

function parseHead({ head, body }: Declaration, syntax: Syntax): Node | undefined {
  // Within a struct nothing can be mistaken for an expression, but no name can be qualified.
  if (!body && !/^(using|namespace) /.test(head)) {
    const { root, hasError } = syntax.parse(`struct S { ${head} ; } ;`);
    const member = root.children[0]?.field('body')?.children[0];
    if (!hasError && member?.field('type')) return member;
  }
  for (const ending of head.includes('(') ? ['{ }', ';'] : [';']) {
    const { root, hasError } = syntax.parse(`${head} ${ending}`);
    if (!hasError && root.children[0]?.type !== 'expression_statement') return root.children[0];
  }
  return undefined;
}
