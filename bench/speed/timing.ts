import { join } from 'node:path';
import { at, sortedBy } from '../../src/lib/model/lists.js';
import { assetPath } from '../../src/lib/system/assets.js';
import { runProcess } from '../../src/lib/system/process.js';
import { scratchFolder } from '../../src/lib/system/scratch.js';

export interface Timing {
  seconds: number;
  /** Of our own process at its peak. */
  megabytes?: number;
}

/** A piece of work, and what it is held against. */
export interface Pair {
  work: Timing;
  baseline?: Timing;
}

export async function time(
  cwd: string,
  command: string,
  args: string[],
  env: Record<string, string> = {},
): Promise<Timing> {
  const started = performance.now();
  const { ok, stderr } = await runProcess(command, args, { cwd, env });
  if (!ok) throw new Error(`${command} ${args.join(' ')} failed: ${stderr}`);
  const kilobytes = /^peak (\d+)$/m.exec(stderr)?.[1];
  return {
    seconds: (performance.now() - started) / 1000,
    megabytes: kilobytes ? Number(kilobytes) / 1024 : undefined,
  };
}

export async function git(root: string, ...args: string[]): Promise<void> {
  await time(root, 'git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', ...args]);
}

/** Into an empty folder, and with a cold cache unless `env` names one. */
export function askeleton(root: string, args: string[], env: Record<string, string> = {}): Promise<Timing> {
  const program = ['--import', join(import.meta.dirname, 'peak.js'), assetPath('dist', 'cli.js')];
  const ours = ['--quiet', '--out-dir', join(scratchFolder('out'), 'suite')];
  return time(root, process.execPath, [...program, ...ours, ...args], {
    ASKELETON_CACHE_DIR: scratchFolder('cache'),
    ...env,
  });
}

export const HEADER = '| Work | Time | Baseline | Ratio | Memory |\n| --- | --- | --- | --- | --- |';

/** Prints the round with the median ratio. Each takes its own baseline, since a shared machine's speed drifts. */
export async function report(
  names: [work: string, baseline?: string],
  rounds: number,
  round: () => Promise<Pair>,
): Promise<void> {
  const pairs: Pair[] = [];
  while (pairs.length < rounds) pairs.push(await round());
  const ratioOf = ({ work, baseline }: Pair): number => work.seconds / (baseline?.seconds ?? 1);
  const median = at(sortedBy(pairs, ratioOf), Math.floor(rounds / 2));
  const { work, baseline } = median;
  const cells = [
    names[0],
    `${work.seconds.toFixed(1)} s`,
    baseline ? `${names[1]}: ${baseline.seconds.toFixed(1)} s` : '',
    baseline ? `${ratioOf(median).toFixed(1)} ×` : '',
    `${work.megabytes?.toFixed(0)} MB`,
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
