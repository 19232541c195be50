import { getHeapStatistics, setFlagsFromString } from 'node:v8';

const SMALL_HEAP_BYTES = 150 * 2 ** 20;

/** A run is short, and shares its cores and memory with compilers. */
export function tuneEngineForShortRuns(): void {
  // V8 would otherwise spend as long optimising in the background as the main thread spends working.
  setFlagsFromString('--no-turbo-inlining');
  // Later versions have no such flag, and a cheap optimiser for the code that is merely warm.
  if (parseInt(process.versions.v8) < 12) setFlagsFromString('--interrupt-budget=500000');
  expectAllocation(0);
}

/** A small heap is collected seldom, to save time. A large one often, or it would grow to four times what is in use. */
export function expectAllocation(bytes: number): void {
  const isSmall = getHeapStatistics().used_heap_size + bytes < SMALL_HEAP_BYTES;
  setFlagsFromString(`--heap-growing-percent=${isSmall ? 150 : 40}`);
}
