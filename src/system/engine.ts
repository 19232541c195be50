import { setFlagsFromString } from 'node:v8';

/**
 * A run is short and shares its cores with compilers. With inlining, V8 spends about as long optimising
 * in the background as the main thread spends working, and gains little of that back.
 */
export function tuneEngineForShortRuns(): void {
  setFlagsFromString('--no-turbo-inlining');
}
