// The linker flags that send system calls and allocations to the runtime, for the tests that fake those.
import { ALLOCATION_SET_UP, WRAPPED_BY_SET_UP } from '../model/system-calls.js';
import { readSymbols } from './symbols.js';

const FLAG = '-Wl,--wrap=';

export const isWrapFlag = (word: string): boolean => word.startsWith(FLAG);

export async function wrapFlagsFor(objects: string[]): Promise<string[]> {
  const all = await Promise.all(objects.map(readSymbols));
  const isUsed = (name: string): boolean => all.some((symbols) => symbols.undefined.has(name));
  const isDefined = (name: string): boolean =>
    all.some(({ strong, weak }) => strong.has(name) || weak.has(name));
  return (
    Object.entries(WRAPPED_BY_SET_UP)
      .filter(([setUp]) => isUsed(setUp))
      // An optimiser turns one allocator into another, so a build with other flags may use any of them.
      .flatMap(([setUp, names]) => (setUp === ALLOCATION_SET_UP ? names : names.filter(isUsed)))
      .flatMap((name) => (isDefined(name) ? [] : FLAG + name))
  );
}

/** With no objects to read, goes by the text of the test. `own` are the names of the project's functions. */
export function guessWrapFlags(test: string, own: Set<string>): string[] {
  return Object.entries(WRAPPED_BY_SET_UP)
    .flatMap(([setUp, names]) => (test.includes(`${setUp}(`) ? names : []))
    .flatMap((name) => (own.has(name) ? [] : FLAG + name));
}
