import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { BuildContext } from '../build/context.js';
import type { TargetBuild } from '../model/build.js';
import type { Project } from '../model/project.js';
import type { MutationScore } from '../model/report.js';
import { hashOf } from '../system/hash.js';
import type { LineCoverage } from './coverage.js';
import { MutantRunner, type Verdict } from './mutant-runner.js';
import { applyMutation, mutationsByLine, type Mutation } from './mutations.js';
import { Workspace } from './workspace.js';

export interface MutantOptions {
  /** Relative to the root. */
  files: string[];
  count: number;
  seed: number;
}

/** An executable line, and the changes to it that have not been drawn yet. */
interface Site {
  file: string;
  /** A character for each byte, so that any encoding survives. */
  source: string;
  line: number;
  hits: number;
  mutations: Mutation[];
}

interface Trial {
  site: Site;
  mutation: Mutation;
  verdict?: Verdict;
}

/** Scores a staged suite on seeded mutants of every executable line of `files`, covered or not. */
export async function scoreMutants(
  context: BuildContext,
  stageDir: string,
  builds: TargetBuild[],
  coverage: Map<string, LineCoverage[]>,
  { files, count, seed }: MutantOptions,
): Promise<MutationScore> {
  const runner = await MutantRunner.create(Workspace.of(context, stageDir), builds);
  const sites = files.toSorted().flatMap((file) => sitesOf(context.project, file, coverage.get(file) ?? []));
  const draws = draw(sites, seed);
  const trials: Trial[] = [];
  // A mutant is drawn only while one is still wanted, so the same ones count whatever ends first.
  let wanted = count;
  const work = async (): Promise<void> => {
    while (wanted > 0) {
      const trial = draws.next().value;
      if (!trial) return;
      wanted--;
      trials.push(trial);
      const { file, source, hits } = trial.site;
      const content = Buffer.from(applyMutation(source, trial.mutation), 'latin1');
      trial.verdict = await runner.judge({ file, content, unreached: hits === 0 });
      if (trial.verdict === 'does-not-compile') wanted++;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));

  const killed = trials.filter(({ verdict }) => verdict === 'killed').length;
  const survivors = trials
    .filter(({ verdict }) => verdict === 'survived')
    .map(describe)
    .sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  return { killed, total: killed + survivors.length, survivors };
}

function sitesOf(project: Project, file: string, lines: LineCoverage[]): Site[] {
  if (lines.length === 0) return [];
  const source = readFileSync(join(project.root, file), 'latin1');
  const mutations = mutationsByLine(source, project.commandFor(file).language);
  return lines
    .map(({ line, hits }) => ({ file, source, line, hits, mutations: mutations.get(line) ?? [] }))
    .filter((site) => site.mutations.length > 0);
}

/** Picks a line, then one of its changes, and no change twice. */
function* draw(sites: Site[], seed: number): Generator<Trial, undefined> {
  let rolls = 0;
  const roll = (sides: number): number => parseInt(hashOf(`${seed}:${rolls++}`).slice(0, 12), 16) % sides;
  for (let site; (site = sites[roll(sites.length)]);) {
    const [mutation] = site.mutations.splice(roll(site.mutations.length), 1);
    if (site.mutations.length === 0) sites.splice(sites.indexOf(site), 1);
    if (mutation) yield { site, mutation };
  }
  return undefined;
}

function describe({ site: { file, source, line }, mutation }: Trial): MutationScore['survivors'][number] {
  const lineOf = (text: string): string =>
    Buffer.from(text.split('\n')[line - 1] ?? '', 'latin1')
      .toString()
      .trim();
  return { file, line, original: lineOf(source), mutated: lineOf(applyMutation(source, mutation)) };
}
