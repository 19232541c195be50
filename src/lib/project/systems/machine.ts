import { existsSync, statSync } from 'node:fs';
import { describeCompiler } from '../toolchain.js';

const SYSTEM_STATE = [
  '/var/lib/dpkg/status',
  '/usr/include',
  '/usr/local/include',
  '/usr/lib',
  '/usr/local/lib',
  '/etc/ld.so.cache',
];
const BUILD_VARIABLE = /^(PATH|CC|CXX|LIBS|\w*FLAGS|C\w*PATH|LIBRARY_PATH|CMAKE_\w+|PKG_CONFIG\w*)$/;

/** Changes whenever a configure might find something else: compilers, installed packages, variables. */
export async function stateOfMachine(env: Record<string, string>): Promise<string> {
  const compilers = [env.CC ?? 'cc', env.CXX ?? 'c++'].map((command) => command.split(' ')[0] ?? '');
  const versions = await Promise.all(compilers.map(describeCompiler));
  const stamps = SYSTEM_STATE.map((path) => (existsSync(path) ? statSync(path).mtimeMs : 0));
  const variables = Object.entries({ ...process.env, ...env }).filter(([name]) => BUILD_VARIABLE.test(name));
  return JSON.stringify([versions, stamps, variables.sort()]);
}
