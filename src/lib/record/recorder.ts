// Links a compiled driver with the wrappers of one target, the recorder's runtime and the guard.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RUNTIME } from '../explore/explorer/support.js';
import type { Session } from '../explore/session.js';
import { UserError } from '../model/errors.js';
import type { Log } from '../model/log.js';
import type { Operation } from '../model/operation.js';
import type { Project, Toolchain } from '../model/project.js';
import { compileObject, runCompiler } from '../project/compiler.js';
import { testFlags } from '../project/flags.js';
import { buildGuard } from '../project/guard.js';
import { renderFixture } from '../render/fixture.js';
import { parametersOf } from '../roles/index.js';
import { assetPath } from '../system/assets.js';
import { scratchFolder } from '../system/scratch.js';
import { withoutSection, type CompiledDriver } from './driver.js';
import { addressesOf } from './functions.js';
import { renderWrappers, wrappedOf, wrapperIndexOf, type Wrapped } from './wrappers.js';

export interface Wrappers {
  object: string;
  wrapped: Wrapped[];
}

export interface Recorder {
  executable: string;
  /** The file that tells it which functions to divert. */
  functions: string;
}

const RECORD = assetPath('templates', 'record');
/** Each function gets a section of its own, so that the linker drops what the wrappers do not use, with all that it needs. */
const FLAGS = [
  '-O0',
  '-w',
  '-fno-pie',
  '-ffunction-sections',
  '-fdata-sections',
  `-I${RUNTIME}`,
  `-I${RECORD}`,
];

/** A wrapper that does not compile is left out, and the rest go on. */
export async function compileWrappers(
  session: Session,
  project: Project,
  log: Log,
): Promise<Wrappers | Error> {
  const { operations } = session.explorer.program;
  const { file: source } = session.plan.unit;
  const folder = scratchFolder('wrappers');
  const file = join(folder, 'wrappers.cpp');
  const everyError = project.toolchain['c++'].family === 'clang' ? ['-ferror-limit=0'] : [];
  const flags = [...testFlags(project.commandFor(source)), `-iquote${project.root}`, ...everyError];
  let wrapped = wrappedOf(operations);
  const typed = wrapped.flatMap((each) => each.operations).map(withOnlyTypes);
  writeFileSync(
    join(folder, 'fixture.hpp'),
    renderFixture(typed, { ...session.fixture, hooks: undefined }).header,
  );
  for (;;) {
    writeFileSync(file, renderWrappers(wrapped, operations, session.fixture.renderer));
    const result = await compileObject(project.toolchain, { file, language: 'c++', flags }, FLAGS);
    // The fixture may include the target's source, whose variables the driver initialises already.
    if ('object' in result) return { object: await withoutSection(result.object, '.init_array*'), wrapped };
    const broken = new Set<Wrapped | undefined>();
    for (const error of result.errors) {
      const places = [error, ...error.context].flatMap((place) => wrapperIndexOf(place.file) ?? []);
      const culprit = wrapped[places[0] ?? -1];
      log.debug(`${source}: cannot record ${culprit?.operations[0]?.id ?? 'its calls'}: ${error.message}`);
      broken.add(culprit);
    }
    if (!wrapped.some((each) => broken.has(each)))
      return new Error(result.errors[0]?.message ?? result.output);
    wrapped = wrapped.filter((each) => !broken.has(each));
  }
}

/** A wrapper names neither its callable nor a global, so the fixture need not reach them. */
function withOnlyTypes(operation: Operation): Operation {
  return { ...operation, callable: undefined, arguments: parametersOf(operation) };
}

export async function linkRecorder(
  project: Project,
  source: string,
  driver: CompiledDriver,
  { object, wrapped }: Wrappers,
): Promise<Recorder> {
  const { toolchain, root } = project;
  const folder = scratchFolder('recorder');
  const [executable, functions] = [join(folder, 'driver'), join(folder, 'functions')];
  const [guard, runtime] = await Promise.all([buildGuard(toolchain), compileRuntime(toolchain)]);
  const { ok, stderr } = await runCompiler(toolchain, 'c++', [
    // Of what the wrappers' fixture defines too, the driver's own definition comes first and is used.
    ...[...driver.objects, object, '-Wl,--allow-multiple-definition', '-Wl,--gc-sections'],
    ...[...runtime, ...guard.objects, ...guard.linkFlags, ...driver.libraries],
    ...['-no-pie', '-pthread', '-o', executable],
  ]);
  if (!ok) {
    const cause = stderr.split('\n').find((line) => /undefined|cannot find|error/.test(line)) ?? stderr;
    throw new UserError(`The driver ${source} does not link: ${cause}`, 'Check that the project builds it.');
  }
  const addresses = await addressesOf(wrapped, executable, root);
  const lines = addresses.map((address, index) => (address ? `${index} ${address.toString(16)}\n` : ''));
  writeFileSync(functions, lines.join(''));
  return { executable, functions };
}

function compileRuntime(toolchain: Toolchain): Promise<string[]> {
  const sourcesIn = (folder: string, pattern: RegExp): string[] =>
    readdirSync(folder).flatMap((name) => (pattern.test(name) ? join(folder, name) : []));
  const files = [...sourcesIn(RECORD, /\.c$/), ...sourcesIn(RUNTIME, /^askeleton_value.*\.c$/)].sort();
  return Promise.all(
    files.map(async (file) => {
      const command = { file, language: 'c' as const, flags: ['-std=gnu11', '-D_GNU_SOURCE'] };
      const result = await compileObject(toolchain, command, FLAGS);
      if ('object' in result) return result.object;
      throw new UserError(
        `The recorder does not build with ${toolchain.c.command}:\n${result.output}`,
        'Install the C headers with `sudo apt-get install build-essential`.',
      );
    }),
  );
}
