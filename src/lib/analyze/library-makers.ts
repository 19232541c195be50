// How other libraries make and release their opaque types, as their headers declare it: `SSL_new` and `SSL_free`.
import { suggests } from '../model/guesses.js';
import { sortedBy, uniqueBy } from '../model/lists.js';
import type { Type, TypeOf } from '../model/type.js';
import type { Callable, LibraryMaker, RecordType } from '../model/unit.js';

interface Prototype {
  name: string;
  parameters: string[];
}

/** How long a chain of makers that need other objects may be. */
const MAX_DEPTH = 2;

/**
 * The makers of the library types that these callables take or give by pointer. A project may declare such a
 * struct itself, so that its header needs none of the library's. It is then among the `records`, without a file.
 */
export function libraryMakersFor(
  callables: Callable[],
  systemText: string,
  records: ReadonlyMap<string, RecordType> = new Map(),
): LibraryMaker[] {
  const isForeign = (type: Type): type is TypeOf<'library' | 'record'> =>
    type.kind === 'library' ||
    (type.kind === 'record' && records.has(type.name) && !records.get(type.name)?.file);
  const pointees = callables
    .flatMap(({ parameters, returns }) => [returns, ...parameters.map(({ type }) => type)])
    .flatMap((type) => (type.kind === 'pointer' && isForeign(type.to) ? [type.to] : []))
    .filter(({ name }) => name !== 'FILE' && /^(struct )?\w+$/.test(name));
  const called = new Set(callables.flatMap(({ definition }) => definition?.facts.externalCalls ?? []));
  const headers = new Headers(systemText, called);
  return uniqueBy(pointees, ({ name }) => name).flatMap(({ kind, name, alias }) => {
    const spelled = kind === 'library' ? (alias ?? name) : headers.aliasOf(name);
    const made = spelled && headers.makerOf(spelled, 0);
    return made ? [{ type: name, ...made }] : [];
  });
}

class Headers {
  constructor(
    private readonly text: string,
    private readonly called: Set<string>,
  ) {}

  aliasOf(struct: string): string | undefined {
    const tag = struct.replace(/^struct /, '');
    return new RegExp(`\\btypedef\\s+struct\\s+${tag}\\s+(\\w+)\\s*;`).exec(this.text)?.[1];
  }

  /** A function that makes one, with a partner of the same stem that releases it. */
  makerOf(type: string, depth: number): Omit<LibraryMaker, 'type'> | undefined {
    for (const { name, parameters } of this.returning(type)) {
      const releaser = suggests(name, 'libraryMaker') ? this.releaserOf(type, name) : undefined;
      if (!releaser || parameters.length > 1) continue;
      const [parameter] = parameters;
      if (parameter === undefined) return { code: `${name}()`, releaser };
      const [, isConst, needed] = /^(const )?((?:struct )?\w+) ?\* ?\w*$/.exec(parameter) ?? [];
      if (!needed || needed === 'char' || needed === 'void') continue;
      const constant =
        isConst && this.returning(`const ${needed}`).find((each) => each.parameters.length === 0);
      if (constant) return { code: `${name}(${constant.name}())`, releaser };
      const owner = depth < MAX_DEPTH && needed !== type ? this.makerOf(needed, depth + 1) : undefined;
      if (owner) return { code: `${name}($0)`, releaser, needs: { type: needed, ...owner } };
    }
    return undefined;
  }

  /** Those that the project calls come first, and then the plainest names. */
  private returning(type: string): Prototype[] {
    const pattern = new RegExp(`(?<!const )\\b${type}\\s*\\*\\s*(\\w+)\\s*\\(([^()]*)\\)[^;{]*;`, 'g');
    const found = [...this.text.matchAll(pattern)].map(([, name = '', list = '']) => ({
      name,
      parameters: list
        .split(',')
        .map((each) => each.trim().replace(/\s+/g, ' '))
        .filter((each) => each !== '' && each !== 'void'),
    }));
    return sortedBy(found, ({ name }) => name.length - (this.called.has(name) ? 1000 : 0));
  }

  private releaserOf(type: string, maker: string): string | undefined {
    const stem = maker.replace(/(_[a-z]+|[A-Z][a-z]+)$/, '');
    const pattern = new RegExp(`\\b${stem}(_?[A-Za-z]+)\\s*\\(\\s*${type}\\s*\\*\\s*\\w*\\s*\\)`, 'g');
    const verb = [...this.text.matchAll(pattern)]
      .map(([, each = '']) => each)
      .find((each) => suggests(each, 'release'));
    return verb && stem + verb;
  }
}
