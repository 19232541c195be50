import { randomUUID } from 'node:crypto';
import * as core from '@actions/core';
import type { Log } from '../../lib/model/log.js';
import type { SourceError } from '../../lib/model/report.js';
import type { Verbosity } from '../../lib/model/settings.js';

/** What we can tell the runner. */
export interface Job {
  log: Log;
  setOutputs(outputs: Record<string, string | number>): void;
  annotate(errors: SourceError[]): void;
  writeSummary(markdown: string): Promise<void>;
}

const MAX_ANNOTATIONS = 10;
const MAX_ANNOTATION_LENGTH = 4000;

export const readInput = (name: string): string => core.getInput(name);

export const hideInLogs = (secret: string): void => core.setSecret(secret);

export function failJob(message: string, exitCode: number): void {
  core.error(forAnnotation(message));
  process.exitCode = exitCode;
}

export function runnerJob(verbosity: Verbosity): Job {
  const printAt = (...levels: Verbosity[]): Log['progress'] =>
    levels.includes(verbosity) ? print : () => undefined;
  return {
    log: {
      progress: printAt('normal', 'verbose', 'debug'),
      detail: printAt('verbose', 'debug'),
      debug: core.isDebug() ? print : printAt('debug'),
      warn: (message) => core.warning(forAnnotation(message)),
    },
    setOutputs: (outputs) => Object.entries(outputs).forEach(([name, value]) => core.setOutput(name, value)),
    annotate(errors) {
      for (const { file, line, column, message } of errors.slice(0, MAX_ANNOTATIONS)) {
        core.error(forAnnotation(message), {
          title: 'askeleton',
          file,
          startLine: line,
          startColumn: column,
        });
      }
    },
    async writeSummary(markdown) {
      await core.summary.addRaw(markdown, true).write();
    },
  };
}

const forAnnotation = (message: string): string =>
  message.slice(0, MAX_ANNOTATION_LENGTH).replaceAll('##[', '## [');

/** Messages quote the code under test, and the runner would obey a command in them. */
function print(message: string): void {
  const resume = randomUUID();
  const isCommand = /^\s*::|##\[/m.test(message);
  core.info(isCommand ? `::stop-commands::${resume}\n${message}\n::${resume}::` : message);
}
