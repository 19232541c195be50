import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Language as Grammar, Parser, type Tree } from 'web-tree-sitter';
import type { Language } from '../../model/project.js';
import { masked } from './masking.js';

/** A plain copy of a parser's node. The originals cross into WebAssembly for every property. */
export class Node {
  readonly children: Node[] = [];
  private spelling: string | undefined;

  constructor(
    readonly type: string,
    /** The name of the field that it fills in its parent. */
    readonly role: string | undefined,
    readonly parent: Node | undefined,
    readonly start: number,
    readonly end: number,
    private readonly source: string,
  ) {}

  get text(): string {
    return (this.spelling ??= this.source.slice(this.start, this.end));
  }

  field(role: string): Node | undefined {
    for (const child of this.children) if (child.role === role) return child;
    return undefined;
  }

  child(...types: string[]): Node | undefined {
    return this.children.find((child) => types.includes(child.type));
  }

  /** Itself and everything below it, in source order. */
  descendants(): Node[] {
    const found: Node[] = [];
    const waiting: Node[] = [this];
    for (let node; (node = waiting.pop());) {
      found.push(node);
      for (let at = node.children.length - 1; at >= 0; at--) waiting.push(node.children[at] as Node);
    }
    return found;
  }
}

export interface Parsed {
  root: Node;
  hasError: boolean;
}

const PUNCTUATION = new Set([',', ';', '(', ')', '{', '}', '[', ']', '"', "'", '::']);
const CACHED_CHARACTERS = 600_000;

export class Syntax {
  /** The same headers come up in unit after unit. */
  private readonly cache = new Map<string, Parsed>();
  private cachedCharacters = 0;

  constructor(
    private readonly parser: Parser,
    private readonly grammar: Grammar,
    private readonly language: Language,
  ) {}

  parse(text: string): Parsed {
    const cached = this.cache.get(text);
    if (cached) return cached;
    const tree = this.parser.parse(masked(text, this.language));
    if (!tree) throw new Error('The parser has no grammar.');
    const parsed = { root: this.copy(tree, text), hasError: tree.rootNode.hasError };
    tree.delete();
    this.cachedCharacters += text.length;
    if (this.cachedCharacters > CACHED_CHARACTERS) {
      this.cache.clear();
      this.cachedCharacters = 0;
    }
    this.cache.set(text, parsed);
    return parsed;
  }

  /** The node that holds the type and declarator of a type's spelling. */
  parseType(spelling: string): Node | undefined {
    const { root, hasError } = this.parse(`void f ( ${spelling} ) { }`);
    return hasError ? undefined : root.children[0]?.field('declarator')?.field('parameters')?.children[0];
  }

  private copy(tree: Tree, text: string): Node {
    const { types, fields } = this.grammar;
    const root = new Node('root', undefined, undefined, 0, text.length, text);
    const cursor = tree.walk();
    let parent: Node | undefined = cursor.gotoFirstChild() ? root : undefined;
    while (parent) {
      const type = types[cursor.nodeTypeId] ?? cursor.nodeType;
      if (!PUNCTUATION.has(type)) {
        const role = fields[cursor.currentFieldId] ?? undefined;
        const node: Node = new Node(type, role, parent, cursor.startIndex, cursor.endIndex, text);
        parent.children.push(node);
        if (!/identifier$|_literal$/.test(type) || type === 'qualified_identifier') {
          if (cursor.gotoFirstChild()) {
            parent = node;
            continue;
          }
        }
      }
      while (parent && !cursor.gotoNextSibling()) {
        cursor.gotoParent();
        parent = parent.parent;
      }
    }
    cursor.delete();
    return root;
  }
}

function wasmPath(packageName: string): string {
  const bundled = fileURLToPath(new URL(`${packageName}.wasm`, import.meta.url));
  return existsSync(bundled)
    ? bundled
    : createRequire(import.meta.url).resolve(`${packageName}/${packageName}.wasm`);
}

let runtime: Promise<void> | undefined;
const loaded: Partial<Record<Language, Promise<Syntax>>> = {};

export function syntaxOf(language: Language): Promise<Syntax> {
  return (loaded[language] ??= load(language));
}

async function load(language: Language): Promise<Syntax> {
  await (runtime ??= Parser.init({ locateFile: () => wasmPath('web-tree-sitter') }));
  const grammar = await Grammar.load(wasmPath(language === 'c' ? 'tree-sitter-c' : 'tree-sitter-cpp'));
  return new Syntax(new Parser().setLanguage(grammar), grammar, language);
}
