import { SYSTEM_CALL_SET_UP, WRAPPED_SYSTEM_CALLS } from '../model/system-calls.js';
import { readSymbols } from './symbols.js';

export const isWrapFlag = (word: string): boolean => word.startsWith('-Wl,--wrap=');

/** The linker flags that send the objects' system calls to the runtime's fakes, if one of the objects uses those. */
export async function wrapFlagsFor(objects: string[]): Promise<string[]> {
  const all = await Promise.all(objects.map(readSymbols));
  const isUsed = (name: string): boolean =>
    all.some((symbols) => symbols.undefined.has(name)) &&
    !all.some(({ strong, weak }) => strong.has(name) || weak.has(name));
  return isUsed(SYSTEM_CALL_SET_UP)
    ? WRAPPED_SYSTEM_CALLS.filter(isUsed).map((name) => `-Wl,--wrap=${name}`)
    : [];
}
