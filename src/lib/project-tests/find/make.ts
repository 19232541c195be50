// The programs and tests behind a target of a makefile, from a dry run. Nothing is built.
import { dirname } from 'node:path';
import { uniqueBy } from '../../model/lists.js';
import type { Invocation } from '../../project/build.js';
import { isCode } from '../../project/paths.js';
import type { ConfigureRequest } from '../../project/systems/configure.js';
import { readDryRun, type DryRun } from '../../project/systems/dry-run.js';
import { dryRun, generateCode } from '../../project/systems/make.js';
import { NO_TESTS, type Listing, type TestProgram } from '../model.js';
import { compiledBy, programsLinkedBy, testRunBy, withUnnamedPrograms } from './programs.js';

export type Commands = Pick<DryRun, 'commands' | 'invocations'>;

const TARGETS = ['check', 'test', 'tests'];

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
  const { stdout } = await dryRun(request, [...args, ...goals]);
  const run = await readDryRun(stdout, request.folder, request.env);
  if (run.targets.some(({ name }) => isCode(name))) await generateCode(run, request, args);
  return run;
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
