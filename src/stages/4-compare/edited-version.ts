// One version's side of a target's edits: which of its edited lines ran, and which faults on them go unnoticed.
import { hunksOf } from '../../lib/changes/diff.js';
import type { EditedCode } from '../../lib/changes/edits.js';
import { readCode } from '../../lib/changes/text-index.js';
import type { Version } from '../../lib/explore/behavior/differences.js';
import type { Pair, Side } from '../../lib/explore/behavior/pair.js';
import { Mode, type Explorer } from '../../lib/explore/explorer/explorer.js';
import type { Observation } from '../../lib/explore/explorer/run.js';
import { plantFaults, type PlantedFaults } from '../../lib/explore/mutants/mutant-explorer.js';
import { huntFaults, type Hunt } from '../../lib/explore/mutants/survivors.js';
import { FaultTrials } from '../../lib/explore/mutants/trials.js';
import { blocksAmong, blocksByLine } from '../../lib/explore/search/line-map.js';
import { at } from '../../lib/model/lists.js';
import type { Project } from '../../lib/model/project.js';
import type { Program } from '../../lib/model/scenario.js';
import type { Mutant, Region } from '../../lib/mutants/model.js';
import type { Findings } from '../../lib/run/edits.js';

/** For each version of a target. A larger edit is seldom free of survivors, and each costs hundreds of runs. */
const MAX_FAULTS = 400;

export class EditedVersion {
  private readonly blocks = new Map<EditedCode, Map<number, number>>();
  private readonly observed = new Set<string>();
  private readonly ran = new Set<number>();
  private readonly regions = new Map<EditedCode, Region>();
  private planted?: PlantedFaults;
  private hunt?: Hunt;
  private equivalent: Mutant[] = [];

  /** `sideOf` lets one of this version's explorers run the head's programs. */
  constructor(
    private readonly version: Version,
    private readonly projects: { own: Project; other: Project },
    private readonly codes: EditedCode[],
    private readonly sideOf: (explorer: Explorer) => Side,
  ) {}

  /** Notes the lines that the programs run, and returns for each edited callable the programs that run an edited line. */
  async trace(programs: Program[]): Promise<Map<EditedCode, Program[]>> {
    const { map, explorer } = this.version.session;
    for (const code of this.codes.filter((each) => !this.blocks.has(each))) {
      const all = await blocksByLine(map, code.callable);
      const edited = [...all].filter(([line]) => code.lines.has(line));
      // Where no edited line has code of its own, as in a long statement, the entry stands in for them as line 0.
      const entry = [...all.values()].slice(0, 1).map((block): [number, number] => [0, block]);
      this.blocks.set(code, new Map(edited.length > 0 ? edited : entry));
    }
    const runs = await this.sideOf(explorer).run(programs, { mode: Mode.features });
    runs.forEach((run, index) => {
      for (const each of run?.observations ?? []) this.observed.add(nameOf(at(programs, index), each));
    });
    const reached = runs.map((run) => blocksAmong(run?.features ?? []));
    return new Map(
      [...this.blocks].map(([code, lines]) => {
        const blocks = [...lines.values()];
        for (const block of blocks) if (reached.some((each) => each.has(block))) this.ran.add(block);
        return [code, programs.filter((_, index) => blocks.some((block) => reached[index]?.has(block)))];
      }),
    );
  }

  async plant(codes: EditedCode[]): Promise<void> {
    for (const code of codes.filter(({ lines }) => lines.size > 0))
      this.regions.set(code, regionOf(code, this.projects.own, this.projects.other));
    if (this.regions.size > 0)
      this.planted = await plantFaults(this.version.session, this.projects.own, [...this.regions.values()], {
        limit: MAX_FAULTS,
      });
  }

  /** Returns the programs that the search for survivors added. */
  async tryFaults(
    other: EditedVersion,
    head: Version,
    pair: Pair,
    programs: Program[],
    hasTime: () => boolean,
  ): Promise<Program[]> {
    if (!this.planted) return [];
    // What only this version shows, such as a global that the other does not write, was never compared.
    const isOneSided = (name: string): boolean => this.observed.has(name) && !other.observed.has(name);
    const sideOf = (explorer: Explorer): Side => without(this.sideOf(explorer), isOneSided);
    this.hunt = await huntFaults(new FaultTrials(this.planted, pair, sideOf), head, programs, hasTime);
    return this.hunt.found;
  }

  async clearEquivalent(codes: EditedCode[]): Promise<void> {
    const regions = codes.map((code) => this.regions.get(code));
    const survivors = this.hunt?.survivors.filter(({ region }) => regions.includes(region)) ?? [];
    if (this.planted && survivors.length > 0) this.equivalent = await this.planted.equivalent(survivors);
  }

  findingsOf(code: EditedCode | undefined): Findings {
    const region = code && this.regions.get(code);
    const blocks = [...((code && this.blocks.get(code)) ?? [])].filter(([line]) => line > 0);
    const isOwn = (mutant: Mutant): boolean => mutant.region === region;
    const isTooLarge = !!region && !!this.planted?.overflow.includes(region);
    return {
      lines: new Map(blocks.map(([line, block]) => [line, this.ran.has(block)])),
      noticed: [...(this.hunt?.noticedBy.keys() ?? [])].filter(isOwn).length,
      survivors:
        this.hunt?.survivors.filter((mutant) => isOwn(mutant) && !this.equivalent.includes(mutant)) ?? [],
      unreached: this.hunt?.unreached ?? new Set(),
      withoutFaults:
        region && !isTooLarge ? (this.planted?.linesWithoutFaults(region) ?? [...code.lines.keys()]) : [],
      isTooLarge,
    };
  }

  close(): void {
    this.planted?.close();
  }
}

/** Where faults are planted in one version of an edit. `own` is that version's project. */
export function regionOf(
  { callable: { definition }, file, lines }: EditedCode,
  own: Project,
  other: Project,
): Region {
  const [ours, theirs] = [own, other].map(({ root }) => (readCode(root, file) ?? '').split('\n'));
  const hunks = hunksOf(ours ?? [], theirs ?? []);
  // An edited line that reads the same in both versions uses a macro that was edited.
  const readsAlike = (line: number): boolean =>
    !hunks.some(({ before }) => before.start < line && line <= before.end);
  return {
    file,
    line: definition?.line ?? 0,
    endLine: definition?.endLine ?? 0,
    lines: new Set(lines.keys()),
    linesWithMacros: new Set([...lines.keys()].filter(readsAlike)),
  };
}

const nameOf = (program: Program, { step, key }: Observation): string =>
  `${program[step]?.operation.id} ${key}`;

function without(side: Side, isHidden: (name: string) => boolean): Side {
  return {
    run: async (programs, options) =>
      (await side.run(programs, options)).map(
        (run, index) =>
          run && {
            ...run,
            observations: run.observations.filter((each) => !isHidden(nameOf(at(programs, index), each))),
          },
      ),
  };
}
