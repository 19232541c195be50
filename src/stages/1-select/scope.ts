import { join } from 'node:path';
import { analyzeUnit, definesCallables } from '../../lib/analyze/analyze.js';
import type { Options } from '../../lib/model/options.js';
import type { Project, Target } from '../../lib/model/project.js';
import type { Callable } from '../../lib/model/unit.js';
import { canonical, isHeader, isWithin, readTextOrNothing, relativeTo } from '../../lib/project/paths.js';
import { targetsOf } from '../../lib/project/targets.js';
import type { TargetJob } from '../../lib/run/context.js';
import { cfgPathOf, type SuiteStore } from '../../lib/suite/store.js';
import { callablesAt } from './at-line.js';

/** The part of a project that the paths, name filters and shard select. */
export class Scope {
  private readonly paths: string[];
  /** By file, relative to the root. */
  private readonly lines: Map<string, number[]>;
  private readonly atLines = new Set<string>();

  /** `root` is the checkout's, which the options' paths are in; the project may be a snapshot of it. */
  constructor(
    root: string,
    private readonly project: Project,
    private readonly options: Options,
  ) {
    // A link to a source stands for that source.
    const inProject = (path: string): string => relativeTo(root, canonical(root, path));
    this.paths = options.scope.paths.map((path) => join(project.root, inProject(path)));
    this.lines = new Map([...options.scope.lines].map(([path, lines]) => [inProject(path), lines]));
  }

  holdsFile(file: string): boolean {
    return (
      this.paths.length === 0 || this.paths.some((path) => isWithin(path, join(this.project.root, file)))
    );
  }

  readonly holds: TargetJob['inScope'] = ({ id, definition, header, qualifiedName }: Callable): boolean => {
    const { only, exclude } = this.options.scope;
    const isChosenIn = (file: string): boolean => !this.lines.has(file) || this.atLines.has(`${file}:${id}`);
    const file = definition?.file ?? '';
    const declaredInPath =
      header !== undefined && this.paths.includes(join(this.project.root, header)) && isChosenIn(header);
    return (
      ((this.holdsFile(file) && isChosenIn(file)) || declaredInPath) &&
      (only?.test(qualifiedName) ?? true) &&
      !exclude?.test(qualifiedName)
    );
  };

  /** Finds the callable at each `file:line`. */
  async requireCallablesAtLines(): Promise<void> {
    for (const [file, lines] of this.lines) {
      const owner = targetsOf(this.project).find(({ owns }) => owns.includes(file))?.file ?? file;
      const unit = await analyzeUnit(this.project, owner, this.options.casesFor(owner));
      // The run reports a source that does not compile.
      if (!('callables' in unit)) continue;
      const text = readTextOrNothing(join(this.project.root, file));
      for (const line of lines)
        for (const { id } of callablesAt(unit, { file, line, text })) this.atLines.add(`${file}:${id}`);
    }
  }

  async targets(): Promise<Target[]> {
    const declared = await this.declaredInNamedHeaders();
    const defines = ({ file }: Target): boolean =>
      declared?.test(readTextOrNothing(join(this.project.root, file))) ?? false;
    return targetsOf(this.project).filter(
      (target) =>
        target.owns.some((file) => this.holdsFile(file)) || (!isHeader(target.file) && defines(target)),
    );
  }

  /** Leaves out the headers that define no function. Analysing them would take longer than all the sources. */
  async withCode(targets: Target[], store: SuiteStore): Promise<Target[]> {
    const kept = await Promise.all(
      targets.map(
        async (target) =>
          !isHeader(target.file) ||
          store.has(cfgPathOf(target)) ||
          definesCallables(this.project, target.file, target.owns),
      ),
    );
    return targets.filter((_, index) => kept[index]);
  }

  /** Deals the targets out by size, largest first, so that shards take about as long as each other. */
  shareOf<Item extends { target: Target }>(items: Item[]): Item[] {
    const { shard } = this.options.scope;
    if (!shard) return items;
    const sizeOf = ({ target }: Item): number =>
      2000 +
      target.owns.reduce((sum, file) => sum + readTextOrNothing(join(this.project.root, file)).length, 0);
    const loads = Array<number>(shard.count).fill(0);
    const mine = items
      .map((item) => ({ item, size: sizeOf(item) }))
      .sort((a, b) => b.size - a.size)
      .filter(({ size }) => {
        const lightest = loads.indexOf(Math.min(...loads));
        loads[lightest] = (loads[lightest] ?? 0) + size;
        return lightest === shard.index - 1;
      });
    return items.filter((item) => mine.some((each) => each.item === item));
  }

  /** Matches a call or definition of any function that a header among the paths declares. */
  private async declaredInNamedHeaders(): Promise<RegExp | undefined> {
    const headers = this.paths.filter(isHeader).map((path) => relativeTo(this.project.root, path));
    const units = await Promise.all(
      headers.map((header) => analyzeUnit(this.project, header, this.options.cases)),
    );
    const names = units.flatMap((unit) =>
      'callables' in unit
        ? unit.callables
            .filter(
              ({ header, definition, name }) => header === unit.file && !definition && /^\w+$/.test(name),
            )
            .map(({ name }) => name)
        : [],
    );
    return names.length > 0 ? new RegExp(`\\b(${names.join('|')})\\b`) : undefined;
  }
}
