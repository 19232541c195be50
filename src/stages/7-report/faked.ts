import { abridged, unique } from '../../lib/model/lists.js';
import type { Report } from '../../lib/model/report.js';

const MAX_FAKED_NAMES = 12;

/** Names the functions that are faked, since one of them may belong to a library that is only missing here. */
export function describeFaked({ faked = [] }: Report, quote: (name: string) => string): string | undefined {
  const names = unique(faked.map(({ name }) => name));
  if (names.length === 0) return undefined;
  const shown = abridged(
    names.map((name) => quote(name)),
    MAX_FAKED_NAMES,
  );
  return `Faked, since nothing that is linked defines ${names.length === 1 ? 'it' : 'them'}: ${shown}. If a library is missing, install it and run again`;
}
