// The verdict in words.
import { sumOf } from '../../lib/model/lists.js';
import type { Report, Unverified } from '../../lib/model/report.js';
import { counted, grouped } from './phrases.js';
import { sumRatios } from './summarize.js';

export const NO_CHANGE = 'No change in behaviour';

export const REASONS: Record<Unverified['reason'], string> = {
  not_built: 'not built here',
  not_compared: 'not compared',
  not_reached: 'not reached',
  effect_not_seen: 'effect not seen',
  signature_changed: 'signature changed',
  removed: 'removed',
  declaration: 'outside any function',
  build_flags: 'build flags',
  out_of_time: 'out of time',
};

/** `12` or `12-15` */
export const linesOf = ({ line, end_line: last }: Unverified): string =>
  last > line ? `${line}-${last}` : `${line}`;

/** What the verdict `same` rests on. Nothing for another verdict. */
export function describeEvidence({ verdict, edits = [], items }: Report): string | undefined {
  if (verdict !== 'same') return undefined;
  const compared = edits.filter(({ same_object_code: isProven, mutants }) => !isProven && mutants.total > 0);
  const lines = sumRatios(compared.map((edit) => edit.lines));
  const mutants = sumRatios(compared.map((edit) => edit.mutants));
  const proven = edits.filter((edit) => edit.same_object_code).length;
  const inputs = sumOf(items, (item) => item.inputs_compared ?? 0);
  const run = lines.total > 0 ? `run ${lines.covered} of ${counted(lines.total, 'edited line')} and ` : '';
  const sentences = [
    inputs > 0 && `Both versions agree on ${counted(inputs, 'input')}`,
    compared.length > 0 &&
      `These ${run}notice ${grouped(mutants.covered)} of ${counted(mutants.total, 'fault')} planted in the edit`,
    proven > 0 &&
      `${counted(proven, 'edited function compiles', 'edited functions compile')} to the same optimised code`,
  ].filter(Boolean);
  return sentences.length > 0
    ? `${sentences.join('. ')}.`
    : 'The code that was there before compiles as it did.';
}
