import { readTextOrNothing } from '../project/paths.js';

export interface CaseResult {
  name: string;
  status: 'passed' | 'failed' | 'skipped';
  message: string;
  /** `expected` is empty for an exception that the case does not expect. */
  mismatches: { key: string; expected: string; actual?: string }[];
  /** A signal, a hang, `exit()` or a sanitizer's report ended it. */
  crashed: boolean;
}

/** Reads the file that a test program writes when `ASKELETON_RESULTS` names one. */
export function readResults(path: string): CaseResult[] {
  // The last piece is empty, or a line that the program did not live to finish.
  const lines = readTextOrNothing(path).split('\n').slice(0, -1);
  return lines.map((line) => JSON.parse(line) as CaseResult);
}
