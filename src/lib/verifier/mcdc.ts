// Measures MC/DC with any compiler: a target's verified tests run once more, linked with code that has probes.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildContext } from '../build/context.js';
import { resolveWord } from '../build/words.js';
import type { TargetBuild } from '../model/build.js';
import { at, groupedBy, sortedBy, uniqueBy } from '../model/lists.js';
import { memoised } from '../model/memo.js';
import type { CompileCommand, Target } from '../model/project.js';
import type { ConditionCoverage } from '../model/report.js';
import { MAX_OUTCOMES, type Decision } from '../mutants/decisions.js';
import type { Region } from '../mutants/model.js';
import { MutableUnit } from '../mutants/plant.js';
import { compileTogether } from '../project/together.js';
import { assetPath } from '../system/assets.js';
import { asJob } from '../system/jobs.js';
import { scratchFolder } from '../system/scratch.js';
import type { LineCoverage } from './coverage.js';
import { mutableProgramOf, Relinker, type MutableProgram, type Part } from './relink.js';
import { Workspace } from './workspace.js';

export interface MeasuredTarget {
  target: Target;
  definitions?: Region[];
  /** Absent if it has no tests. */
  build?: TargetBuild;
}

/** A byte for each outcome of each decision, which is set if a case showed it to decide alone. */
interface Outcomes {
  decisions: Decision[];
  shown: Uint8Array;
}

/** By file of `coverage`. Only the cases of a file's own target count. A file that cannot be measured is absent. */
export async function measureMcdc(
  context: BuildContext,
  stageDir: string,
  targets: MeasuredTarget[],
  coverage: Map<string, LineCoverage[]>,
): Promise<Map<string, ConditionCoverage>> {
  const all = await Promise.all(
    targets.map(async ({ target, definitions = [], build }) => {
      const regions = uniqueBy(
        definitions.filter(({ file }) => coverage.has(file)),
        ({ file, line }) => `${file}:${line}`,
      );
      if (regions.length === 0) return [];
      const prober = new Prober(context, regions, coverage);
      const outcomes = await (build
        ? prober.run(Workspace.of(context, stageDir), build)
        : prober.count(target));
      return outcomes ? byFile(outcomes) : [];
    }),
  );
  return new Map(all.flat());
}

class Prober {
  private readonly ids = new Map<string, number>();

  constructor(
    private readonly context: BuildContext,
    private readonly regions: Region[],
    private readonly coverage: Map<string, LineCoverage[]>,
  ) {}

  async count({ file }: Target): Promise<Outcomes | undefined> {
    const read = await this.read(this.context.project.commandFor(file), this.regions);
    return read && { decisions: read.decisions, shown: new Uint8Array() };
  }

  async run(workspace: Workspace, build: TargetBuild): Promise<Outcomes | undefined> {
    const [program] = await mutableProgramOf(workspace, build);
    const probed = program && (await this.compile(workspace, program));
    if (!probed?.decisions.length) return undefined;
    const [relinker, sink] = await Promise.all([
      Relinker.create(workspace),
      compileTogether(this.context.project.toolchain, [assetPath('templates', 'mutants', 'decided.c')], []),
    ]);
    const folder = scratchFolder('mcdc');
    try {
      if (!program || !('object' in sink)) return undefined;
      if (!(await relinker.link(program, [...probed.objects, sink.object], folder))) return undefined;
      const table = join(folder, 'outcomes');
      writeFileSync(table, Buffer.alloc(this.ids.size * MAX_OUTCOMES));
      await asJob(() => relinker.run(folder, { ASKELETON_OUTCOMES: table }, []));
      return { decisions: probed.decisions, shown: readFileSync(table) };
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  /** The program's objects, with probes in the target's own. */
  private async compile(
    workspace: Workspace,
    { parts }: MutableProgram,
  ): Promise<{ objects: string[]; decisions: Decision[] } | undefined> {
    const places = { root: this.context.project.root, suite: workspace.suite };
    const replaced = new Map<Part, string>();
    const decisions: Decision[] = [];
    let { regions } = this;
    // The source goes first, so that the test is not compiled again for a header without a decision.
    for (const part of parts.toReversed()) {
      const { role, language, source, flags } = part.object;
      const files = new Set(part.inputs.values());
      const within = regions.filter(({ file }) => files.has(file));
      if (role === 'linked' || role === 'support' || within.length === 0) continue;
      const command = {
        language,
        file: resolveWord(source, places),
        flags: [...flags.map((flag) => resolveWord(flag, places)), '-O0', '-g0'],
      };
      const read = await this.read(command, within);
      if (!read) return undefined;
      const deciding = new Set(read.decisions.map(({ region }) => region));
      regions = regions.filter((region) => !within.includes(region) || deciding.has(region));
      if (read.decisions.length === 0) continue;
      const compiled = await read.unit.compile(() => false, read.decisions);
      if (!compiled) return undefined;
      replaced.set(part, compiled.object);
      decisions.push(...compiled.decisions);
    }
    return {
      objects: parts.map((part) => replaced.get(part) ?? part.path),
      decisions: uniqueBy(decisions, ({ id }) => id),
    };
  }

  private async read(
    command: CompileCommand,
    regions: Region[],
  ): Promise<{ unit: MutableUnit; decisions: Decision[] } | undefined> {
    const unit = await MutableUnit.read(this.context.project, command, regions, () => 0);
    const decisions = unit?.decisions((key) => memoised(this.ids, key, () => this.ids.size)) ?? [];
    return unit && { unit, decisions: decisions.filter((each) => this.isCompiled(each)) };
  }

  /** Code under `if (0)`, or in an inline function that nothing calls, has no executable line either. */
  private isCompiled({ region, line, endLine }: Decision): boolean {
    const lines = this.coverage.get(region.file) ?? [];
    const isWithin = (first: number, last: number): boolean =>
      lines.some((each) => first <= each.line && each.line <= last);
    // The line of a long statement may be the one before or after its condition.
    return isWithin(Math.max(region.line, line - 1), Math.min(region.endLine, endLine + 1));
  }
}

function byFile({ decisions, shown }: Outcomes): [string, ConditionCoverage][] {
  return [...groupedBy(decisions, ({ region }) => region.file)].map(([file, inFile]) => {
    const conditions = inFile.flatMap(({ id, conditions: own }) =>
      own.map((condition, index) => {
        const first = id * MAX_OUTCOMES + 2 * index;
        return { ...condition, isPaired: !!shown[first] && !!shown[first + 1] };
      }),
    );
    const lines = groupedBy(
      sortedBy(conditions, ({ offset }) => offset),
      ({ line }) => line,
    );
    const unpaired = sortedBy(lines.values(), (onLine) => at(onLine, 0).line).flatMap((onLine) =>
      onLine.flatMap(({ line, isPaired }, index) => (isPaired ? [] : { line, condition: index + 1 })),
    );
    return [file, { covered: conditions.length - unpaired.length, total: conditions.length, unpaired }];
  });
}
