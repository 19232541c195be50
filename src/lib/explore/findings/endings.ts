// How a run that did not return is put into words.
import type { Outcome, Run } from '../explorer/run.js';

const ENDINGS: Partial<Record<Outcome, string>> = {
  abort: 'aborts',
  crash: 'crashes',
  exit: 'calls exit()',
  hang: 'does not end',
  invalid: 'gets no usable object',
  killed: 'is killed',
  leak: 'leaks memory',
  limit: 'exceeds a limit',
  timeout: 'blocks',
};

/** What a run did in place of returning: `crashes (heap-buffer-overflow)`. */
export function endingOf({ outcome, detail }: Run): string {
  if (outcome === 'blocked') return `is stopped by the guard (${detail})`;
  return `${ENDINGS[outcome] ?? 'fails'}${detail ? ` (${detail})` : ''}`;
}

/** The same as an outcome in the report, which knows only `crashes (<kind>)`. */
export function crashOf(run: Run): string {
  const kinds: Partial<Record<Outcome, string>> = {
    abort: run.detail ? `fails the assertion ${run.detail}` : 'abort',
    exit: 'exit',
    hang: 'endless loop',
  };
  return `crashes (${kinds[run.outcome] ?? (run.detail || run.outcome)})`;
}
