import { closest, distance } from 'fastest-levenshtein';

/** A question that names the nearest right word, with a space after it. Empty when none is near. */
export function didYouMean(word: string, rightWords: readonly string[]): string {
  if (rightWords.length === 0) return '';
  const typed = word.toLowerCase();
  const nearest = closest(typed, rightWords);
  const isNear = distance(typed, nearest) <= Math.max(2, typed.length / 2);
  return isNear ? `Did you mean "${nearest}"? ` : '';
}
