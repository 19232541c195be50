import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { groupedBy } from '../../model/lists.js';
import { runProcess, type ProcessResult } from '../../system/process.js';
import { buildFrom, type Build } from '../build.js';
import { isCode } from '../paths.js';
import {
  failureOf,
  GENERATE_TIMEOUT_MS,
  OFFLINE,
  type Configure,
  type ConfigureRequest,
} from './configure.js';
import { FOLDER_MARK, readDryRun, type DryRun } from './dry-run.js';

const DRY_RUN_TIMEOUT_MS = 60_000;

// Many makefiles switch make's own "Entering directory" off, so each make says where it is when it starts,
// and this script, which stands for $(MAKE), says where the output goes on when one ends.
const ANNOUNCEMENT = `export ASKELETON_MAKE_FOLDER := $(CURDIR)
$(warning ${FOLDER_MARK}$(CURDIR))
# A makefile finds its own folder by the first name in this list.
MAKEFILE_LIST :=
`;
const SUB_MAKE = `#!/bin/sh
make "$@"
status=$?
echo "${FOLDER_MARK}$ASKELETON_MAKE_FOLDER" >&2
exit $status
`;

export const configureMake: Configure = async (request) => {
  const { args } = request;
  // The default goal may only print help.
  const build = await readMakefile('make', request, args).catch((failure: unknown) =>
    readMakefile('make', request, args, ['all']).catch(() => {
      throw failure;
    }),
  );
  return { ...build, configuration: args.length > 0 ? [args.join(' ')] : [] };
};

/** Reads the compiler's commands from a dry run. That still runs `$(shell)` and remakes makefiles, hence the copy. */
export async function readMakefile(
  origin: Build['origin'],
  request: ConfigureRequest,
  variables: string[],
  goals: string[] = [],
): Promise<Build> {
  let result = await dryRun(request, [...variables, ...goals]);
  let run = await readDryRun(result.stdout, request.folder, request.env);
  // A makefile in another folder may have stopped for want of a generated file.
  if ((await generateCode(run, request, variables)) && !result.ok) {
    result = await dryRun(request, [...variables, ...goals]);
    run = await readDryRun(result.stdout, request.folder, request.env);
  }
  const build = buildFrom(origin, run.invocations, request.copy.source);
  if (build.commands.size > 0) return build;
  const complaints = result.stdout.split('\n').filter((line) => /\*\*\*|not found$/.test(line));
  throw failureOf('make', { ...result, stdout: complaints.join('\n') }, 'make names no source to compile');
}

export function dryRun({ folder, copy, env }: ConfigureRequest, words: string[]): Promise<ProcessResult> {
  const [announcement, subMake] = [join(copy.build, 'announce.mk'), join(copy.build, 'make')];
  mkdirSync(copy.build, { recursive: true });
  writeFileSync(announcement, ANNOUNCEMENT);
  writeFileSync(subMake, SUB_MAKE, { mode: 0o755 });
  const args = ['--dry-run', '--keep-going', '--debug=basic', ...words];
  return runProcess('sh', ['-c', 'exec make "$@" 2>&1', 'make', ...args], {
    cwd: folder,
    env: { ...env, ...OFFLINE, MAKEFILES: announcement, MAKE: subMake },
    timeoutMs: DRY_RUN_TIMEOUT_MS,
  });
}

/** Really makes the headers and sources that the dry run would have made. Whether there were any. */
export async function generateCode(
  run: DryRun,
  { env }: ConfigureRequest,
  variables: string[],
): Promise<boolean> {
  const isLacking = ({ directory, name }: DryRun['targets'][number]): boolean =>
    isCode(name) && !existsSync(resolve(directory, name));
  const wanted = run.targets.filter(isLacking);
  const deadline = Date.now() + GENERATE_TIMEOUT_MS;
  for (const [cwd, targets] of groupedBy(wanted, ({ directory }) => directory)) {
    await runProcess('make', ['--keep-going', ...variables, ...targets.map(({ name }) => name)], {
      cwd,
      env: { ...env, ...OFFLINE },
      timeoutMs: Math.max(1, deadline - Date.now()),
    });
  }
  return !wanted.every(isLacking);
}
