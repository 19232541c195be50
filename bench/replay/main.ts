// Replays real commits as change runs. See docs/benchmarks.md.
import { basename, join } from 'node:path';
import { Command } from 'commander';
import { exitOnSignals, parseCheckout, parseCount, parsePath, splitArguments } from '../support/arguments.js';
import { resumed } from '../support/resume.js';
import { commitsToReplay } from './commits.js';
import { replay, timeOwnBuild } from './replay.js';
import { renderReplays, type Row } from './table.js';

interface Settings {
  results: string;
  commits: number;
  cap: number;
  build?: string;
  cache?: string;
}

const { own, flags } = splitArguments();
const command = new Command('npm run bench:replay --')
  .usage('<checkout>[:commit,...] ... --results <dir> [options] [-- askeleton flags]')
  .argument('<checkout...>', 'a repository, and the commits to replay if not its newest')
  .requiredOption(
    '--results <dir>',
    'keeps a file for each commit; a second run does only the rest',
    parsePath,
  )
  .option('--commits <n>', 'how many of the newest commits to replay', parseCount, 6)
  .option('--cap <seconds>', 'stop a run after this long', parseCount, 300)
  .option(
    '--build <command>',
    "the project's own build: its time is the floor, and a commit that fails it is left out",
  )
  .option('--cache <dir>', 'one cache for all runs, which go from the oldest commit to the newest', parsePath)
  .showHelpAfterError()
  .parse(own, { from: 'user' });
const { results, commits, cap, build, cache } = command.opts<Settings>();
exitOnSignals();

async function replayCheckout(argument: string): Promise<Row[]> {
  const { checkout, items: named } = parseCheckout(argument);
  const fileOf = (commit: string, what: string): string =>
    join(results, basename(checkout), `${commit.slice(0, 8)}.${what}.json`);
  const chosen: { commit: string; floor?: number }[] = [];
  for (const commit of named.length > 0 ? named : await commitsToReplay(checkout)) {
    if (named.length === 0 && chosen.length === commits) break;
    const floor =
      build === undefined
        ? undefined
        : await resumed(fileOf(commit, 'floor'), () => timeOwnBuild(checkout, commit, build));
    if (floor !== null) chosen.unshift({ commit, floor });
  }

  const rows: Row[] = [];
  for (const { commit, floor } of chosen) {
    const name = `${basename(checkout)} ${commit.slice(0, 8)}`;
    console.error(`Replaying ${name}`);
    const run = await resumed(fileOf(commit, 'run'), () =>
      replay(checkout, commit, { flags, capSeconds: cap, cache }),
    );
    rows.unshift({ ...run, name, floor });
  }
  return rows;
}

const rows: Row[] = [];
for (const argument of command.args) rows.push(...(await replayCheckout(argument)));
console.log(renderReplays(rows));
