import { basename, join } from 'node:path';
import { analyzeUnit } from '../../lib/analyze/analyze.js';
import { groupedBy, unique } from '../../lib/model/lists.js';
import { memoised } from '../../lib/model/memo.js';
import type { Options } from '../../lib/model/options.js';
import type { LinkPlan, Project } from '../../lib/model/project.js';
import type { Callable, Unit } from '../../lib/model/unit.js';
import { DefinerSearch } from '../../lib/project/definers.js';
import { plainlyDefinesMain } from '../../lib/project/language.js';
import {
  isSource,
  nearest,
  readTextOrNothing,
  relativeTo,
  withoutExtension,
} from '../../lib/project/paths.js';
import { perRun } from '../../lib/system/run-state.js';

const guessers = perRun(() => new Map<Project, LinkGuesser>());

/**
 * With no objects to read, takes the sources that appear to define what is called, and those named like
 * an included header. `tested` are the ids of the callables that the tests of `unit` call.
 */
export function guessLink(
  project: Project,
  options: Options,
  unit: Unit,
  tested: string[],
): Promise<LinkPlan> {
  return memoised(guessers(), project, () => new LinkGuesser(project, options)).guess(unit, tested);
}

class LinkGuesser {
  private readonly search: DefinerSearch;
  private readonly sourcesByStem: Map<string, string[]>;
  private readonly programs = new Map<string, boolean>();
  /** Undefined for a source that cannot be linked into a test. */
  private readonly needs = new Map<string, Promise<string[] | undefined>>();

  constructor(
    private readonly project: Project,
    private readonly options: Options,
  ) {
    this.search = new DefinerSearch(project);
    this.sourcesByStem = groupedBy(project.sources, stemOf);
  }

  async guess(unit: Unit, tested: string[]): Promise<LinkPlan> {
    const { project } = this;
    // Later targets may link this one, whose unit is forgotten by then.
    if (isSource(unit.file)) await this.needsOf(unit.file);
    const reached = new Set(this.neededBy(unit, tested));
    const linked: string[] = [];
    for (const file of reached) {
      const needs = file === unit.file ? undefined : await this.needsOf(file);
      if (needs) linked.push(file);
      for (const other of needs ?? []) reached.add(other);
    }
    return {
      sources: linked.sort().map((file) => project.commandFor(file)),
      libraries: unique([...project.libraries, '-lm']),
      missing: [],
    };
  }

  private needsOf(file: string): Promise<string[] | undefined> {
    return memoised(this.needs, file, async () => {
      if (this.isProgram(file)) return undefined;
      const unit = await analyzeUnit(this.project, file, this.options.casesFor(file));
      if (!('callables' in unit) || unit.definesMain) return undefined;
      const needs = this.neededBy(unit, []);
      // The cores would otherwise wait for one source after another.
      for (const other of needs) this.needsOf(other).catch(() => undefined);
      return needs;
    });
  }

  private neededBy({ file, files, callables }: Unit, tested: string[]): string[] {
    const { root } = this.project;
    const called = new Set([
      ...tested,
      ...callables.flatMap(({ definition }) => definition?.facts.calls ?? []),
    ]);
    const isElsewhere = ({ id, definition }: Callable): boolean => !definition && called.has(id);
    const definers = unique(callables.filter(isElsewhere).map(({ qualifiedName }) => qualifiedName))
      .flatMap((name) => this.search.likely(name, join(root, file)).slice(0, 1))
      .map((path) => relativeTo(root, path));
    const partners = files.flatMap((header) => this.partnerOf(header) ?? []);
    return unique([...definers, ...partners]).filter((other) => !files.includes(other));
  }

  private partnerOf(header: string): string | undefined {
    // A tool may be named like the library's header that it demonstrates.
    const namesakes = this.sourcesByStem.get(stemOf(header))?.filter((file) => !this.isProgram(file));
    return nearest(header, namesakes ?? []);
  }

  private isProgram(file: string): boolean {
    return memoised(this.programs, file, () =>
      plainlyDefinesMain(readTextOrNothing(join(this.project.root, file))),
    );
  }
}

const stemOf = (file: string): string => withoutExtension(basename(file));
