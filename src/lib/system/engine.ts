import { getHeapStatistics, setFlagsFromString } from 'node:v8';

const SMALL_HEAP_BYTES = 150 * 2 ** 20;

/** A run is short, and shares its cores and memory with compilers. */
export function tuneEngineForShortRuns(): void {
  // V8 would otherwise spend as long optimising in the background as the main thread spends working.
  setFlagsFromString('--no-turbo-inlining');
  // Later versions have no such flag, and a cheap optimiser for the code that is merely warm.
  if (parseInt(process.versions.v8) < 12) setFlagsFromString('--interrupt-budget=500000');
  // While the heap is small, time matters more than memory.
  setFlagsFromString('--heap-growing-percent=150');
}

/** A large heap is collected often. On a large machine V8 would let it grow to four times what is in use. */
export function expectAllocation(bytes: number): void {
  if (getHeapStatistics().used_heap_size + bytes > SMALL_HEAP_BYTES)
    setFlagsFromString('--heap-growing-percent=30');
}
