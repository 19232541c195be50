import { WRAPPED_BY_SET_UP } from '../model/system-calls.js';
import { readSymbols } from './symbols.js';

export const isWrapFlag = (word: string): boolean => word.startsWith('-Wl,--wrap=');

/** The linker flags that send the objects' system calls and allocations to the runtime's fakes, if one of the objects uses those. */
export async function wrapFlagsFor(objects: string[]): Promise<string[]> {
  const all = await Promise.all(objects.map(readSymbols));
  const isUsed = (name: string): boolean =>
    all.some((symbols) => symbols.undefined.has(name)) &&
    !all.some(({ strong, weak }) => strong.has(name) || weak.has(name));
  return Object.entries(WRAPPED_BY_SET_UP)
    .flatMap(([setUp, names]) => (isUsed(setUp) ? names.filter(isUsed) : []))
    .map((name) => `-Wl,--wrap=${name}`);
}
