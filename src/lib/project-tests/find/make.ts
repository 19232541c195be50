// The programs and tests behind a target of a makefile, from a dry run. Nothing is built.
import { existsSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { uniqueBy } from '../../model/lists.js';
import type { Invocation } from '../../project/build.js';
import { isCode, isWithin } from '../../project/paths.js';
import type { ConfigureRequest } from '../../project/systems/configure.js';
import { readDryRun, type DryRun } from '../../project/systems/dry-run.js';
import { dryRun, generateCode } from '../../project/systems/make.js';
import { NO_TESTS, type Listing, type TestProgram } from '../model.js';
import { compiledBy, programsLinkedBy, testRunBy, withUnnamedPrograms } from './programs.js';

export type Commands = Pick<DryRun, 'commands' | 'invocations'>;

const TARGETS = ['check', 'test', 'tests'];
const LIBRARY = /\.(l?a|so(\.[\d.]+)?)$/;

/** `args` are make's other arguments, such as `NAME=value`. */
export async function listMakeTests(request: ConfigureRequest, args: string[]): Promise<Listing> {
  for (const target of TARGETS) {
    const listing = listingOf(await commandsOfMake(request, args, [target]), request.copy.source);
    if (listing.tests.length + listing.passedOver.length > 0) return listing;
  }
  return NO_TESTS;
}

export async function commandsOfMake(
  request: ConfigureRequest,
  args: string[],
  goals: string[],
): Promise<Commands> {
  const read = async (): Promise<DryRun & { ok: boolean }> => {
    const { ok, stdout } = await dryRun(request, [...args, ...goals]);
    return { ...(await readDryRun(stdout, request.folder, request.env)), ok };
  };
  const run = await read();
  const hasGenerated =
    run.targets.some(({ name }) => isCode(name)) && (await generateCode(run, request, args));
  if (run.ok) return run;
  // A makefile in another folder has no rule for the project's library, and links no test while that is missing.
  const libraries = run.targets
    .map(({ directory, name }) => resolve(directory, name))
    .filter((path) => LIBRARY.test(path) && isWithin(request.copy.source, path))
    .filter((path) => !existsSync(path) && existsSync(dirname(path)));
  for (const path of libraries) writeFileSync(path, '');
  return hasGenerated || libraries.length > 0 ? read() : run;
}

/** `known` are programs that something else builds, which the commands may start. */
export function listingOf(
  { commands, invocations }: Commands,
  root: string,
  known: TestProgram[] = [],
): Listing {
  const programs = programsLinkedBy(invocations);
  const tests = commands.flatMap((command) => testRunBy(command, [...programs, ...known]) ?? []);
  const cwdOf = ({ path }: TestProgram): string => {
    const naming = ({ words }: Invocation): boolean =>
      words[0] === 'for' && words.some((word) => path.endsWith(`/${word.replace(/^\.\//, '')}`));
    return commands.find(naming)?.directory ?? dirname(path);
  };
  const listing = {
    programs,
    // An argument that the shell would have filled in is not known.
    tests: uniqueBy(
      tests.filter(({ args }) => !args.some((arg) => arg.includes('$'))),
      ({ program, args, input, cwd }) => JSON.stringify([program.path, args, input, cwd]),
    ),
    passedOver: [],
    commands: invocations.flatMap(compiledBy).map(({ command }) => command),
  };
  return withUnnamedPrograms(listing, commands, root, cwdOf);
}
