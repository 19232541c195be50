import type { Log } from '../../lib/model/log.js';

/** When each stage of the run began, counted from the start of the process. */
export type Stages = { stage: string; at_ms: number }[];

/** The same log, which also notes the time of each progress message in `stages`. */
export function timed(log: Log, stages: Stages): Log {
  return {
    ...log,
    progress(stage) {
      stages.push({ stage, at_ms: Math.round(performance.now()) });
      log.progress(stage);
    },
  };
}
