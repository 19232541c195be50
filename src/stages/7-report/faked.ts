import type { Report } from '../../lib/model/report.js';

const MOST_FAKED_NAMES = 12;

/** Names the functions that are faked, since one of them may belong to a library that is only missing here. */
export function describeFaked({ faked = [] }: Report, quote: (name: string) => string): string | undefined {
  const names = [...new Set(faked.map(({ name }) => name))];
  if (names.length === 0) return undefined;
  const more = names.length > MOST_FAKED_NAMES ? ` and ${names.length - MOST_FAKED_NAMES} more` : '';
  const shown = names
    .slice(0, MOST_FAKED_NAMES)
    .map((name) => quote(name))
    .join(', ');
  return `Faked, since nothing defines ${names.length === 1 ? 'it' : 'them'}: ${shown}${more}. If a library is missing, install it and run again`;
}
