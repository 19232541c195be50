import type { SourceError } from '../model/report.js';
import type { TokenList } from './source/preprocess.js';

const MAX_TOKENS = 10_000_000;
// Clang itself stops at 256.
const DEEPEST_BRACKETS = 500;

/** Why a unit is too much to analyse, if it is. */
export function pastLimits(file: string, tokens: TokenList): SourceError | undefined {
  if (tokens.text.length > MAX_TOKENS) {
    const message = `The file has more than ${MAX_TOKENS / 1e6} million tokens. Split it, or leave it out of the paths.`;
    return { file, line: 1, column: 1, message };
  }
  let depth = 0;
  const at = tokens.text.findIndex((token) => {
    if (token === '(' || token === '[' || token === '{') depth++;
    else if (token === ')' || token === ']' || token === '}') depth--;
    return depth > DEEPEST_BRACKETS;
  });
  if (at < 0) return undefined;
  const message = `Brackets nest more than ${DEEPEST_BRACKETS} deep. Flatten them, or leave the file out of the paths.`;
  return { file: tokens.file[at] ?? file, line: tokens.line[at] ?? 1, column: 1, message };
}
