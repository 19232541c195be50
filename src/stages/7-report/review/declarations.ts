import { simpleName } from '../../../lib/model/names.js';

const COMMENTS = /\/\*[^]*?\*\/|\/\/.*/g;
const TYPEDEF = /\btypedef\s+([\w\s:<>,*]{1,200}?[\s*>])(\w+)\s*;/g;
const USING = /\busing\s+(\w+)\s*=\s*([^;]{1,200});/g;
const DESCRIPTION = /^ASKELETON_(ENUM|STRUCT)\((?:struct |union |enum )?(.+)\) \{\r?\n([^}]*)^\}/gm;
const READ_MEMBER = /ASKELETON_(?:MEMBER|INPUT|UNION_MEMBER|BUFFER|BIT_FIELD|PACKED)\(([\w.]+)/g;

/**
 * What the names in a `.cfg`'s `#type` comments stand for, as far as the text of the fixture and the
 * sources tells. A name that could mean two things means nothing here.
 */
export class Declarations {
  private readonly aliases = new Map<string, string | undefined>();
  private readonly enumerators = new Map<string, string[]>();
  private readonly members = new Map<string, string[]>();
  private readonly code: string;

  constructor(fixture: string, sources: string[]) {
    this.code = [fixture, ...sources].join('\n').replace(COMMENTS, '');
    for (const [, type = '', name = ''] of this.code.matchAll(TYPEDEF)) this.addAlias(name, type);
    for (const [, name = '', type = ''] of this.code.matchAll(USING)) this.addAlias(name, type);
    for (const [, kind, name = '', body = ''] of fixture.matchAll(DESCRIPTION)) {
      if (kind === 'ENUM') this.enumerators.set(name, body.match(/\w+(?=\s*[,)])/g) ?? []);
      else
        this.members.set(
          name,
          [...body.matchAll(READ_MEMBER)].map(([, member = '']) => member),
        );
    }
  }

  aliasOf(name: string): string | undefined {
    return this.aliases.get(simpleName(name));
  }

  enumeratorsOf(name: string): string[] | undefined {
    return this.enumerators.get(name);
  }

  /** In the order in which a list spells them. A type that cannot be told is empty. */
  memberTypesOf(name: string): string[] | undefined {
    const members = this.members.get(name);
    if (!members) return undefined;
    const tag = simpleName(name).replace(/\W/g, '');
    const [, tagged, named] =
      new RegExp(
        `\\b(?:struct|class)\\s+${tag}\\b[^;{()]*\\{([^]*?)\\}\\s*\\w*\\s*;|\\{([^{}]*)\\}\\s*${tag}\\s*;`,
      ).exec(this.code) ?? [];
    return members.map((member) => {
      const declaration = new RegExp(
        `(?:^|;|:\\s)\\s*([\\w\\s:<>*]+?[\\s*])(?:\\w+\\s*,\\s*)*${member}\\s*(\\[\\d+\\])?\\s*[;,={]`,
      );
      const [, type = '', extent = ''] = declaration.exec(tagged ?? named ?? '') ?? [];
      return type + extent;
    });
  }

  private addAlias(name: string, type: string): void {
    const isAmbiguous = this.aliases.has(name) && this.aliases.get(name) !== type.trim();
    this.aliases.set(name, isAmbiguous ? undefined : type.trim());
  }
}
