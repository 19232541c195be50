import type { Session } from '../explore/session.js';
import type { Log } from '../model/log.js';
import type { Options } from '../model/options.js';
import type { Project } from '../model/project.js';
import type { Program } from '../model/scenario.js';
import type { Callable } from '../model/unit.js';
import { perRun } from '../system/run-state.js';
import { candidatesOf, type Candidate } from './candidates.js';
import { chooseCandidates } from './choose.js';
import { compileDriver } from './driver.js';
import { compileWrappers, linkRecorder, type Wrappers } from './recorder.js';
import { runDriver } from './run.js';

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

const MAX_SECONDS = 30;
const REAL_DATA =
  'Cases recorded from a driver hold its real data, and will be committed. Check those with a case.driver key for secrets and personal data.';

/** The warnings given so far. All targets of a run share its drivers, and each warning is given once. */
const warnings = perRun(() => new WeakMap<Options, Set<string>>());

/** Runs the drivers, and turns the calls that they make into programs that are worth a case. */
export async function drivenPrograms(request: DrivenRequest): Promise<DrivenProgram[]> {
  const { session, callables, project, options, log } = request;
  const { target } = session.fixture;
  const candidates: Candidate[][] = [];
  let wrappers: Wrappers | Error | undefined;
  for (const { source, arguments: args } of callables.length > 0 ? options.drivers : []) {
    const driver = await compileDriver(project, source);
    if (!target.owns.some((file) => driver.files.has(file))) continue;
    log.progress(`${target.file}: recording ${source}`);
    wrappers ??= await compileWrappers(session, project, log);
    if (wrappers instanceof Error) {
      warnOnce(request, `Calls to ${target.file} cannot be recorded: ${wrappers.message}`);
      return [];
    }
    const { lines, trouble } = await runDriver({
      recorder: await linkRecorder(project, source, driver, wrappers),
      arguments: args,
      root: project.root,
      outDir: options.output.outDir,
      seconds: Math.min(MAX_SECONDS, session.fixture.types.options.timeLimit),
    });
    if (trouble)
      warnOnce(request, `The driver ${source} ${trouble}. The calls that it made until then are used.`);
    const repeatable = await candidatesOf(lines, source, request);
    log.detail(
      `${target.file}: calls from ${source}: ${lines.length}, distinct and repeatable: ${repeatable.length}`,
    );
    candidates.push(repeatable);
  }
  if (candidates.length === 0) return [];

  const chosen = await chooseCandidates(candidates.flat(), request.existing, session);
  if (chosen.length > 0) warnOnce(request, REAL_DATA);
  return chosen;
}

function warnOnce({ options, log }: DrivenRequest, message: string): void {
  const given = warnings().get(options) ?? new Set();
  if (!given.has(message)) log.warn(message);
  warnings().set(options, given.add(message));
}
