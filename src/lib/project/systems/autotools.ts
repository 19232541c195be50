// Projects with a `configure` script, whether Autoconf writes it or a person did.
import { existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { split } from 'shlex';
import { findOnPath } from '../../system/environment.js';
import { mapFlags } from '../build.js';
import { installAdvice, missingPackageIn } from '../packages.js';
import { readTextOrNothing } from '../paths.js';
import { failureIn, runTool, type Configure, type ConfigureRequest } from './configure.js';
import { ConfiguredTree, type Concession } from './configured-tree.js';
import { readMakefile } from './make.js';
import { namesPackage } from './optional-parts.js';

const BOOTSTRAP_SCRIPTS = ['autogen.sh', 'bootstrap.sh', 'bootstrap', 'buildconf', 'autogen'];
// A checkout's times are arbitrary, and make would take them as a reason to run these tools again.
export const NO_REGENERATION = ['ACLOCAL', 'AUTOCONF', 'AUTOHEADER', 'AUTOMAKE'].map((tool) => `${tool}=:`);
/** A line of the script's help. */
const FEATURE = /^ +--(enable|disable|with|without)-([\w-]+)/gm;
// More than the files of one checkout differ by.
const STALE_AFTER_MS = 60_000;

export const configureAutotools: Configure = async (request) => {
  const earlier = argumentsOfEarlierRun(request.folder);
  const args = [...earlier, ...request.args];
  rmSync(join(request.folder, 'config.status'), { force: true });
  const tree = await ConfiguredTree.of(request, args);
  let concessions = await tree.restore();
  if (!concessions) {
    await writeConfigureScript(request);
    concessions = await runConfigureScript(request, args);
    await tree.store(concessions);
  }
  const configured = await readMakefile('autotools', request, NO_REGENERATION);
  // With assertions on, as in CMake's Debug build, a call that breaks a precondition shows itself.
  const build = mapFlags(configured, (flag) => (/^-DNDEBUG(=|$)/.test(flag) ? [] : flag));
  const all = [...concessions.map(({ argument }) => argument), ...args];
  const parts = [earlier.length > 0 ? 'the settings of config.status' : '', all.join(' ')];
  const warnings = concessions.map(
    ({ argument, missing }) => `${installAdvice(missing)} Until then, configure runs with ${argument}.`,
  );
  return { ...build, warnings, configuration: parts.filter(Boolean) };
};

function argumentsOfEarlierRun(folder: string): string[] {
  const line = /^ac_cs_config=(.*)$/m.exec(readTextOrNothing(join(folder, 'config.status')))?.[1] ?? '';
  try {
    return split(split(line)[0] ?? '');
  } catch {
    return [];
  }
}

async function writeConfigureScript(request: ConfigureRequest): Promise<void> {
  const has = (name: string): boolean => existsSync(join(request.folder, name));
  const isWritten = (): boolean => has('configure') && (!has('Makefile.am') || has('Makefile.in'));
  const timeOf = (name: string): number =>
    statSync(join(request.folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const isStale = timeOf('configure.ac') > timeOf('configure') + STALE_AFTER_MS && findOnPath('autoreconf');
  if (isWritten() && !isStale) return;
  const script = BOOTSTRAP_SCRIPTS.find((name) => readTextOrNothing(join(request.folder, name)) !== '');
  if (script) {
    const env = { ...request.env, NOCONFIGURE: '1' };
    const failure = await failureIn(runScript(script, [], { ...request, env }));
    if (!failure && isWritten()) return;
  }
  await runTool('autoreconf', ['--force', '--install'], request);
}

async function runConfigureScript(request: ConfigureRequest, args: string[]): Promise<Concession[]> {
  const text = readTextOrNothing(join(request.folder, 'configure'));
  const faster = text.includes('--disable-dependency-tracking') ? ['--disable-dependency-tracking'] : [];
  const concessions: Concession[] = [];
  for (;;) {
    const ours = concessions.map(({ argument }) => argument);
    const failure = await failureIn(runScript('configure', [...faster, ...ours, ...args], request));
    if (!failure) return concessions;
    const missing = missingPackageIn(failure.output);
    const isUndecided = (name: string): boolean =>
      ![...ours, ...args].some((arg) => arg.includes(`-${name}`));
    const [, kind, name] =
      [...text.matchAll(FEATURE)].find(
        ([, , name = '']) => missing && namesPackage(name, missing) && isUndecided(name),
      ) ?? [];
    if (!missing || !name) throw failure;
    concessions.push({ argument: `--${kind?.startsWith('with') ? 'without' : 'disable'}-${name}`, missing });
  }
}

/** By its first line, since an archive may have lost the permission to run it. */
function runScript(name: string, args: string[], request: ConfigureRequest): Promise<void> {
  const firstLine = /^#! *(.+)/.exec(readTextOrNothing(join(request.folder, name)))?.[1] ?? 'sh';
  const [interpreter = 'sh', ...options] = firstLine.trim().split(/\s+/);
  return runTool(interpreter, [...options, `./${name}`, ...args], request);
}
