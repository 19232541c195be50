import type { Log } from '../../lib/model/log.js';
import { harmless } from './terminal.js';

type Terminal = Pick<NodeJS.WriteStream, 'write' | 'columns'>;

export interface Status {
  stage: string;
  done: number;
  total: number;
  seconds: number;
  deadline?: number;
}

const REDRAW_MS = 1000;
const ERASE_LINE = '\r\x1b[K';

/** `3 of 12 files, 40 s, about 120 s left: src/a.c: 5 callables`. The estimate takes all files for equal. */
export function describeStatus({ stage, done, total, seconds, deadline = Infinity }: Status): string {
  const estimate = done > 0 && done < total ? (seconds / done) * (total - done) : Infinity;
  const left = Math.max(0, Math.min(estimate, deadline - seconds));
  const parts = [
    total > 1 && `${done} of ${total} files`,
    `${Math.round(seconds)} s`,
    left < Infinity && `${left === estimate ? 'about' : 'at most'} ${Math.round(left)} s left`,
  ];
  return `${parts.filter(Boolean).join(', ')}: ${stage}`;
}

/** The same log, with a last line on the terminal that shows how far the run is, until `close` is called. */
export function withStatusLine(log: Log, terminal: Terminal, deadline?: number): Log & { close(): void } {
  const status = { stage: '', done: 0, total: 0, deadline };
  const timer = setInterval(() => {
    const text = harmless(describeStatus({ ...status, seconds: performance.now() / 1000 }));
    terminal.write(ERASE_LINE + text.slice(0, terminal.columns - 1));
  }, REDRAW_MS).unref();
  const erasing =
    (print: (message: string) => void) =>
    (message: string): void => {
      terminal.write(ERASE_LINE);
      print(message);
    };
  return {
    progress: erasing((stage) => {
      status.stage = stage;
      log.progress(stage);
    }),
    detail: erasing(log.detail),
    debug: erasing(log.debug),
    warn: erasing(log.warn),
    advance: (done, total) => Object.assign(status, { done, total }),
    close() {
      clearInterval(timer);
      terminal.write(ERASE_LINE);
    },
  };
}
