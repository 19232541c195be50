import { readdirSync, readFileSync } from 'node:fs';

const SAMPLE_INTERVAL_MS = 200;

/** Samples the memory of a process and all its descendants. The function returned stops, and gives the peak. */
export function watchMemory(pid: number): () => number {
  let peak = 0;
  const sample = (): void => {
    peak = Math.max(peak, treeMemory(pid));
  };
  const timer = setInterval(sample, SAMPLE_INTERVAL_MS);
  return () => {
    clearInterval(timer);
    return peak;
  };
}

/** In bytes; 0 where there is no `/proc`. */
export function treeMemory(root: number): number {
  if (process.platform !== 'linux') return 0;
  const parents = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((name) => ({ pid: Number(name), parent: field(Number(name), 'status', 'PPid') }));
  const tree = [root];
  for (const member of tree)
    tree.push(...parents.filter(({ parent }) => parent === member).map(({ pid }) => pid));
  // The proportional size counts once the pages that forked children share.
  const kilobytes = tree.map((pid) => field(pid, 'smaps_rollup', 'Pss') || field(pid, 'status', 'VmRSS'));
  return 1024 * kilobytes.reduce((total, each) => total + each, 0);
}

function field(pid: number, file: string, name: string): number {
  try {
    const text = readFileSync(`/proc/${pid}/${file}`, 'utf8');
    return Number(new RegExp(`^${name}:\\s*(\\d+)`, 'm').exec(text)?.[1] ?? 0);
  } catch {
    // The process has ended.
    return 0;
  }
}
