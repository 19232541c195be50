import { setFlagsFromString } from 'node:v8';

/** A run is short, and shares its cores and memory with compilers. */
export function tuneEngineForShortRuns(): void {
  // With inlining, V8 spends as long optimising in the background as the main thread spends working.
  setFlagsFromString('--no-turbo-inlining');
  // On a large machine it would otherwise let the heap grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=40');
}
