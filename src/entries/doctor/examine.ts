import { installCommand, isInstalled } from '../../lib/build/frameworks.js';
import { FRAMEWORKS } from '../../lib/build/frameworks/table.js';
import { instrumentationFor } from '../../lib/explore/explorer/support.js';
import { UserError } from '../../lib/model/errors.js';
import { DEFAULT_FRAMEWORK, FRAMEWORK_NAMES, type Framework, type Options } from '../../lib/model/options.js';
import type { Compiler, Language, Toolchain } from '../../lib/model/project.js';
import { supportsFlags } from '../../lib/project/compiler.js';
import { guardKind } from '../../lib/project/guard.js';
import { chosenCompilers, findToolchain, requireSupportedPlatform } from '../../lib/project/toolchain.js';
import { runProcess } from '../../lib/system/process.js';
import { findGcov } from '../../lib/verifier/gcov.js';
import type { Check } from './check.js';

const TOOLS = [
  { name: 'make', required: true, note: 'builds the suite' },
  { name: 'git', required: false, note: 'needed for --since' },
  { name: 'cmake', required: false, note: 'needed for a CMake project with no compile database' },
  { name: 'automake', required: false, note: 'needed for an Autotools project with no configure script' },
  { name: 'meson', required: false, note: 'needed for a Meson project with no compile database' },
];

const apt = (name: string): string[] => ['apt-get', 'install', '-y', name];

/** Checks what a run with these options would use. */
export async function examine({ build, output, run }: Options): Promise<Check[]> {
  requireSupportedPlatform();
  const tools = Promise.all(TOOLS.map(checkTool));
  const chosen = chosenCompilers(build);
  let toolchain: Toolchain;
  try {
    toolchain = await findToolchain(chosen, {}, false);
  } catch (error) {
    // A compiler that the user named is no matter of packages, and its message has the fix.
    if (!(error instanceof UserError) || chosen.c || chosen['c++']) throw error;
    const note = 'most checks need it, so run doctor again once it is there';
    return [{ name: 'C compiler', ok: false, required: true, note, install: apt('g++') }, ...(await tools)];
  }
  // Plain C tests too are recorded by a program that is partly C++.
  const compilers = await Promise.all([checkCompiler(toolchain, 'c'), checkCompiler(toolchain, 'c++')]);
  const checks = await Promise.all([
    compilers,
    run && compilers.every(({ ok }) => ok) ? checkSanitizers(toolchain) : [],
    checkCoverage(toolchain),
    checkGuard(toolchain),
    tools,
    checkFrameworks(toolchain, output.framework),
  ]);
  return checks.flat();
}

/** A missing compiler is an answer here, not an error. */
function orNothing(error: unknown): undefined {
  if (error instanceof UserError) return undefined;
  throw error;
}

async function checkTool({ name, required, note }: (typeof TOOLS)[number]): Promise<Check> {
  const { ok, stdout } = await runProcess(name, ['--version'], { timeoutMs: 60_000 });
  return {
    name,
    ok,
    required,
    note: ok ? (/\d+(\.\d+)+/.exec(stdout)?.[0] ?? '') : note,
    install: apt(name),
  };
}

async function checkCompiler(toolchain: Toolchain, language: Language): Promise<Check> {
  const { command, family, version } = toolchain[language];
  const standard = language === 'c' ? 'c99' : 'c++17';
  const ok = (await supportsFlags(toolchain, language, [`-std=${standard}`]).catch(orNothing)) ?? false;
  return {
    name: `${language.toUpperCase()} compiler`,
    ok,
    required: true,
    note: ok
      ? `${command} (${family} ${version})`
      : `${command} cannot build a ${standard.toUpperCase()} program`,
    install: apt(family === 'clang' ? 'clang' : 'g++'),
  };
}

function runtimePackage({ family, version }: Compiler): string {
  return family === 'clang' ? `libclang-rt-${parseInt(version)}-dev` : `libgcc-${parseInt(version)}-dev`;
}

/** Asks what a run asks, and so also stops where a run would: on a platform that cannot run code. */
async function checkSanitizers(toolchain: Toolchain): Promise<Check> {
  const { sanitized: ok } = await instrumentationFor(toolchain);
  const note = ok ? 'address, undefined' : 'memory errors and undefined behaviour go unseen';
  return { name: 'Sanitizers', ok, required: false, note, install: apt(runtimePackage(toolchain.c)) };
}

async function checkCoverage(toolchain: Toolchain): Promise<Check> {
  const { c: compiler } = toolchain;
  const [tool, links] = await Promise.all([
    findGcov(compiler),
    supportsFlags(toolchain, 'c', ['--coverage']),
  ]);
  const toolPackage = `${compiler.family === 'clang' ? 'llvm' : 'gcc'}-${parseInt(compiler.version)}`;
  return {
    name: 'Coverage',
    ok: links && tool !== undefined,
    required: false,
    note: links && tool ? tool.join(' ') : 'line and branch coverage are not measured',
    install: apt(tool ? runtimePackage(compiler) : toolPackage),
  };
}

async function checkGuard(toolchain: Toolchain): Promise<Check> {
  const kind = await guardKind(toolchain).catch(orNothing);
  const note = {
    kernel: 'enforced by the kernel',
    libc: 'intercepts libc calls; a direct system call is not stopped',
    none: "does not build without the C library's headers",
  }[kind ?? 'none'];
  return { name: 'Guard', ok: kind !== undefined, required: true, note, install: apt('libc6-dev') };
}

/** With no framework chosen, any one will do: the project decides which is used. */
async function checkFrameworks(toolchain: Toolchain, chosen: Framework | undefined): Promise<Check[]> {
  const installable = FRAMEWORK_NAMES.filter((framework) => FRAMEWORKS[framework].dependency);
  const found = await Promise.all(installable.map((framework) => isInstalled(toolchain, framework)));
  const needed = chosen ?? (found.includes(true) ? undefined : DEFAULT_FRAMEWORK);
  return installable.map((framework, index) => ({
    name: FRAMEWORKS[framework].title,
    ok: found[index] ?? false,
    required: framework === needed,
    note: `for --framework ${framework}`,
    install: installCommand(framework),
  }));
}
