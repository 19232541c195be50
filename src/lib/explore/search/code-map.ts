import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sortedBy, unique } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import type { Callable, Unit } from '../../model/unit.js';
import type { Dictionary } from '../../values/mutate.js';
import type { ExplorerProgram } from '../explorer/build.js';
import { featureAddress } from '../explorer/run.js';
import type { Place } from '../explorer/sites.js';

/** The callees that count for one callable. Distant ones weigh little, and each slows the schedule. */
const MAX_REACH = 200;
/** A longer literal is as a rule a message, which no input is compared with. */
const MAX_WORD_LENGTH = 32;
/** A callable's own strings are repeated until they are picked twice as often as the unit's, up to this many times. */
const MAX_COPIES = 8;
const ORDERING = /[^<-]<[^<]|[^->]>[^>]/;

/** Relates the explorer's addresses to the unit's callables, and the callables to each other. */
export class CodeMap {
  private readonly byId: Map<string, Callable>;
  /** For each file, the callable on each line. */
  private readonly byLine = new Map<string, Callable[]>();
  private readonly reaches = new Map<Callable, Map<Callable, number>>();
  private readonly dictionaries = new Map<Callable | undefined, Dictionary>();
  private readonly texts = new Map<string, string[]>();

  constructor(
    readonly unit: Unit,
    readonly program: ExplorerProgram,
    private readonly root: string,
  ) {
    this.byId = new Map(unit.callables.map((callable) => [callable.id, callable]));
    for (const callable of sortedBy(unit.callables, ({ definition }) => definition?.line ?? 0)) {
      if (!callable.definition) continue;
      const { file, line, endLine } = callable.definition;
      const lines = memoised(this.byLine, file, () => []);
      for (let each = line; each <= endLine; each++) lines[each] = callable;
    }
  }

  placeOf(feature: number): Place | undefined {
    return this.program.sites.get(featureAddress(feature));
  }

  /** The callable whose lines hold the address. */
  ownerOf(address: number): Callable | undefined {
    const place = this.program.sites.get(address);
    return place && this.callableAt(place);
  }

  callableAt({ file, line }: Place): Callable | undefined {
    return this.byLine.get(file)?.[line];
  }

  /** Only a comparison of order has a boundary; the neighbours of `== '['` mean nothing. */
  comparesOrder({ file, line }: Place): boolean {
    return ORDERING.test(this.linesOf(file)[line - 1]?.replace(/\w<[\w:\s*&,]+>/g, '') ?? '');
  }

  /** The lines of a callable's body that hold the name of one of the others. */
  linesNaming({ definition }: Callable, others: Callable[]): number[] {
    if (!definition) return [];
    return this.linesOf(definition.file)
      .slice(definition.line - 1, definition.endLine)
      .flatMap((text, index) =>
        others.some(({ name }) => text.includes(name)) ? definition.line + index : [],
      );
  }

  private linesOf(file: string): string[] {
    return memoised(this.texts, file, () => readFileSync(join(this.root, file), 'latin1').split('\n'));
  }

  /** The callable and those that it may call, with their distance. */
  reachOf(callable: Callable): Map<Callable, number> {
    let reach = this.reaches.get(callable);
    if (reach) return reach;
    reach = new Map([[callable, 0]]);
    for (const [caller, distance] of reach) {
      for (const id of caller.definition?.facts.calls ?? []) {
        const callee = this.byId.get(id);
        if (callee && !reach.has(callee) && reach.size < MAX_REACH) reach.set(callee, distance + 1);
      }
    }
    this.reaches.set(callable, reach);
    return reach;
  }

  /** The literals of the code that a callable reaches, or of the whole unit where its body is elsewhere. */
  dictionaryFor(callable: Callable | undefined): Dictionary {
    let dictionary = this.dictionaries.get(callable);
    if (dictionary) return dictionary;
    const facts = [...(callable ? this.reachOf(callable).keys() : [])].flatMap(
      ({ definition }) => definition?.facts ?? [],
    );
    const short = (texts: string[]): string[] =>
      unique(texts).filter((text) => text.length > 0 && text.length <= MAX_WORD_LENGTH);
    const own = short(facts.flatMap(({ strings }) => strings));
    const all = short(this.unit.strings);
    // Tables outside any function hold words too, so the unit's strings are always among them.
    const copies = Math.min(MAX_COPIES, Math.ceil((2 * all.length) / (own.length + 1)));
    dictionary = {
      strings: [...all, ...Array<string[]>(copies).fill(own).flat()],
      numbers: unique(facts.flatMap(({ numbers }) => numbers)),
    };
    this.dictionaries.set(callable, dictionary);
    return dictionary;
  }
}
