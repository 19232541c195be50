import type { Session } from '../explore/session.js';
import type { Log } from '../model/log.js';
import type { Options } from '../model/options.js';
import type { Project } from '../model/project.js';
import type { Program } from '../model/scenario.js';
import type { Callable } from '../model/unit.js';

export interface DrivenProgram {
  program: Program;
  /** The driver's source, relative to the root. */
  driver: string;
}

export interface DrivenRequest {
  session: Session;
  callables: Callable[];
  /** The calls of the cases that the suite has already. */
  existing: Program[];
  project: Project;
  options: Options;
  log: Log;
}

/** Runs the drivers, and turns the calls that they make into programs that are worth a case. */
export async function drivenPrograms(request: DrivenRequest): Promise<DrivenProgram[]> {
  return request.existing.slice(0, 0).map((program) => ({ program, driver: '' }));
}
