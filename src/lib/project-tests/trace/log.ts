// Reads the log that templates/trace writes.
import { placesOf, type Place } from '../../explore/explorer/sites.js';
import { unique } from '../../model/lists.js';
import type { Probed, Watched } from './probes.js';
import { observedOf, quoted, type Observed, type TracedValue } from './values.js';

export interface TracedCall {
  watched: Watched;
  /** The line that made the call. */
  site?: Place;
  /** The line that made the outermost call in which it lies. */
  origin?: Place;
  inputs: Map<string, Observed>;
  /** Its result, what it left in its arguments, and `output`. Absent if it did not end. */
  outputs?: Map<string, Observed>;
  /** The edited callable that ran last, up to the end of this call. */
  lastEdited?: Watched;
}

export interface Trace {
  /** In the order in which they began. */
  calls: TracedCall[];
  /** The watched lines that ran, in the order in which they first did. */
  lines: Place[];
  /** The ids of the planted faults that it reached. */
  faults: number[];
}

export const THROWS = 'throws an exception';
const MAX_PRINTED = 2000;

/** `output` is all that the test printed, a byte per character. */
export async function readTrace(log: string, output: string, probed: Probed, root: string): Promise<Trace> {
  const rows = log
    .split('\n')
    .slice(0, -1)
    .map((line) => line.split(' '));
  await placeSites(
    rows.flatMap(([mark, , site = '']) => (mark === '>' ? parseInt(site, 16) : [])),
    probed,
    root,
  );
  const trace: Trace = { calls: [], lines: [], faults: [] };
  const open: { call: TracedCall; id: string; site: string; printed: number }[] = [];
  let lastEdited: Watched | undefined;
  for (const [mark, id = '', site = '', position, ...fields] of rows) {
    const line = mark === 'L' ? probed.lines.get(parseInt(id, 16)) : undefined;
    if (line) trace.lines.push(line);
    if (mark === 'M') trace.faults.push(Number(id));
    const watched = mark === 'L' || mark === 'M' ? undefined : probed.functions[parseInt(id)];
    if (!watched) continue;
    const read = (moment: TracedValue['moment']): Map<string, Observed> =>
      new Map(
        watched.values
          .filter((value) => value.moment === moment)
          .flatMap((value, index) => {
            const observed = observedOf(fields[index] ?? '', value, watched.unit);
            return observed ? [[value.name, observed] as const] : [];
          }),
      );
    if (mark === '>') {
      if (watched.isEdited) lastEdited = watched;
      const place = probed.sites.get(parseInt(site, 16));
      const origin = (watched.isEdited && open.at(-1)?.call.site) || place;
      const call = { watched, site: place, origin, inputs: read('in'), lastEdited };
      trace.calls.push(call);
      open.push({ call, id, site, printed: Number(position) });
      continue;
    }
    // Calls that were left by longjmp lie above it.
    const index = open.findLastIndex((each) => each.id === id && each.site === site);
    const [ended] = index < 0 ? [] : open.splice(index);
    if (!ended) continue;
    const printed = quoted(
      output.slice(ended.printed, Math.min(Number(position), ended.printed + MAX_PRINTED)),
    );
    const results = mark === '<' ? read('out') : new Map([['result', { text: THROWS }]]);
    ended.call.outputs = results.set('output', { text: printed });
    ended.call.lastEdited = lastEdited;
  }
  return trace;
}

async function placeSites(addresses: number[], { path, sites }: Probed, root: string): Promise<void> {
  const unknown = unique(addresses).filter((address) => !sites.has(address));
  if (unknown.length === 0) return;
  const places = await placesOf(path, unknown, root, (file) => !file.startsWith('..'));
  for (const address of unknown) sites.set(address, places.get(address));
}
