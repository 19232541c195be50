// Projects with a `configure` script, whether Autoconf writes it or a person did.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { split } from 'shlex';
import { mapFlags } from '../build.js';
import { readTextOrNothing } from '../paths.js';
import { failureIn, runTool, type Configure, type ConfigureRequest } from './configure.js';
import { ConfiguredTree } from './configured-tree.js';
import { readMakefile } from './make.js';

const BOOTSTRAP_SCRIPTS = ['autogen.sh', 'bootstrap.sh', 'bootstrap', 'buildconf', 'autogen'];
// A checkout's times are arbitrary, and make would take them as a reason to run these tools again.
const NO_REGENERATION = ['ACLOCAL', 'AUTOCONF', 'AUTOHEADER', 'AUTOMAKE'].map((tool) => `${tool}=:`);

export const configureAutotools: Configure = async (request) => {
  const earlier = argumentsOfEarlierRun(request.folder);
  const args = [...earlier, ...request.args];
  rmSync(join(request.folder, 'config.status'), { force: true });
  const tree = await ConfiguredTree.of(request, args);
  if (!(await tree.restore())) {
    await writeConfigureScript(request);
    await runConfigureScript(request, args);
    await tree.store();
  }
  const configured = await readMakefile('autotools', request, NO_REGENERATION);
  // With assertions on, as in CMake's Debug build, a call that breaks a precondition shows itself.
  const build = mapFlags(configured, (flag) => (/^-DNDEBUG(=|$)/.test(flag) ? [] : flag));
  const parts = [earlier.length > 0 ? 'the settings of config.status' : '', args.join(' ')];
  return { ...build, configuration: parts.filter(Boolean) };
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
  if (isWritten()) return;
  const script = BOOTSTRAP_SCRIPTS.find((name) => readTextOrNothing(join(request.folder, name)) !== '');
  if (script) {
    const env = { ...request.env, NOCONFIGURE: '1' };
    const failure = await failureIn(runScript(script, [], { ...request, env }));
    if (!failure && isWritten()) return;
  }
  await runTool('autoreconf', ['--force', '--install'], request);
}

function runConfigureScript(request: ConfigureRequest, args: string[]): Promise<void> {
  const text = readTextOrNothing(join(request.folder, 'configure'));
  const faster = text.includes('--disable-dependency-tracking') ? ['--disable-dependency-tracking'] : [];
  return runScript('configure', [...faster, ...args], request);
}

/** By its first line, since an archive may have lost the permission to run it. */
function runScript(name: string, args: string[], request: ConfigureRequest): Promise<void> {
  const firstLine = /^#! *(.+)/.exec(readTextOrNothing(join(request.folder, name)))?.[1] ?? 'sh';
  const [interpreter = 'sh', ...options] = firstLine.trim().split(/\s+/);
  return runTool(interpreter, [...options, `./${name}`, ...args], request);
}
