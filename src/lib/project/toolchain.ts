import { basename } from 'node:path';
import { split } from 'shlex';
import { UserError } from '../model/errors.js';
import { memoised } from '../model/memo.js';
import type { BuildOptions } from '../model/options.js';
import type { Compiler, Language, Toolchain } from '../model/project.js';
import { findOnPath } from '../system/environment.js';
import { runProcess } from '../system/process.js';
import { perRun } from '../system/run-state.js';

/** A compiler as a build or a user names it: the program, then any arguments. */
export type CompilerWords = Partial<Record<Language, string[]>>;

const LAUNCHER = /^(ccache|sccache|distcc|icecc|buildcache|env)$/;
const USUAL: Record<Language, string[]> = { c: ['cc', 'gcc', 'clang'], 'c++': ['c++', 'g++', 'clang++'] };
const DRIVER = /^(?:(.+)-)?(cc|gcc|clang|c\+\+|g\+\+|clang\+\+)(-[\d.]+|-posix|-win32)?(\.exe)?$/;
const FOREIGN_DRIVER =
  /^(cl|clang-cl|emcc|em\+\+|armcc|armclang|icc(arm|avr|430|rx)|sdcc|xc\d+(-cc)?)(\.exe)?$/i;
// Tells `arm-none-eabi-gcc` from a wrapper such as `musl-gcc`.
const MACHINE_NAME =
  /^(avr|msp430|xtensa|riscv|arm|thumb|aarch64|mips|powerpc|wasm|i.86|x86_64|tricore)|-(none|elf|eabi\w*|linux|w64|apple|unknown)(-|$)/;
const PARTNERS = [
  ['clang', 'clang++'],
  ['gcc', 'g++'],
  ['cc', 'c++'],
] as const;

const descriptions = perRun(() => new Map<string, Promise<string>>());
const toolchains = perRun(() => new Map<string, Toolchain>());

export function requireSupportedPlatform(platform: string = process.platform): void {
  if (platform === 'linux' || platform === 'darwin') return;
  throw new UserError(
    `askeleton does not run on this platform (${platform}).`,
    'Run it on Linux: in WSL, in a container, or with `runs-on: ubuntu-latest`.',
  );
}

export function missingCompiler(language: Language, command?: string): UserError {
  const [name, flag] = language === 'c' ? ['C', '--cc'] : ['C++', '--cxx'];
  const packages = command?.includes('clang') ? 'clang' : 'build-essential';
  const install =
    process.platform === 'darwin' ? 'xcode-select --install' : `sudo apt-get install ${packages}`;
  return new UserError(
    command
      ? `The ${name} compiler '${command}' is missing or does not run.`
      : `No ${name} compiler was found.`,
    `Install one with \`${install}\`, or name GCC or Clang with ${flag}.`,
  );
}

/** A command without the `ccache`, `env` and `NAME=value` words that stand before the compiler. */
export function withoutLaunchers(words: string[]): string[] {
  const start = words.findIndex((word) => !LAUNCHER.test(basename(word)) && !/^\w+=/.test(word));
  return start < 0 ? [] : words.slice(start);
}

export function isCompiler(word: string): boolean {
  return !word.startsWith('-') && [DRIVER, FOREIGN_DRIVER].some((pattern) => pattern.test(basename(word)));
}

/** Whether this command compiles for another machine. */
export function isCrossCompiler([program = '', ...args]: string[]): boolean {
  const name = program.split(/[\\/]/).at(-1) ?? '';
  const target = /(?:^| )(?:--target=|-target )(\S+)/.exec(args.join(' '))?.[1] ?? DRIVER.exec(name)?.[1];
  if (FOREIGN_DRIVER.test(name)) return true;
  if (!target || !MACHINE_NAME.test(target)) return false;
  const processor = process.arch === 'arm64' ? /^(aarch64|arm64)-/ : /^(x86_64|amd64)-/;
  const system = process.platform === 'darwin' ? /apple/ : /linux(?!-android)/;
  return !(processor.test(target) && system.test(target));
}

/** The compilers that the user chose, by option or else by `CC` and `CXX`. */
export function chosenCompilers(build: BuildOptions): CompilerWords {
  const wordsOf = (text = ''): string[] | undefined => {
    const words = withoutLaunchers(/["']| -|^\S+ \S+$/.test(text) ? split(text) : [text.trim()]);
    return words[0] ? words : undefined;
  };
  const byOption = { c: wordsOf(build.cc), 'c++': wordsOf(build.cxx) };
  return {
    c: byOption.c ?? wordsOf(process.env.CC),
    'c++': byOption['c++'] ?? wordsOf(process.env.CXX),
  };
}

/**
 * The user's compilers, else those that the build names where they are installed, else the usual ones.
 * A cross-compiler is passed over, since its programs cannot run here.
 */
export async function findToolchain(
  wishes: CompilerWords,
  named: CompilerWords,
  hasCxxSources: boolean,
): Promise<Toolchain> {
  const chosen: CompilerWords = Object.fromEntries(
    Object.entries(wishes).filter(([, words]) => words && !isCrossCompiler(words)),
  );
  const deciding = (chosen.c ?? chosen['c++']) ? chosen : named;

  const find = async (language: Language): Promise<Compiler | undefined> => {
    const wanted = chosen[language]?.[0];
    // Objects of both languages share one sanitizer and coverage runtime, so the two must be a pair.
    const partner = partnerOf(deciding[language === 'c' ? 'c++' : 'c']?.[0], language);
    for (const command of wanted ? [wanted] : [deciding[language]?.[0], partner, ...USUAL[language]]) {
      const compiler = command && (await identify(command));
      if (compiler) return compiler;
    }
    if (wanted) throw missingCompiler(language, wanted);
    return undefined;
  };
  const [c, cxx] = await Promise.all([find('c'), find('c++')]);
  if (!c) throw missingCompiler('c');
  if (!cxx && hasCxxSources) throw missingCompiler('c++');
  // Plain C needs no C++ compiler. A step that does need one gets the error when it runs it.
  return shared({ c, 'c++': cxx ?? { ...c, command: 'c++' } });
}

export function withAbiFlags(toolchain: Toolchain, abiFlags: string[]): Toolchain {
  if (abiFlags.length === 0) return toolchain;
  return shared({ c: { ...toolchain.c, abiFlags }, 'c++': { ...toolchain['c++'], abiFlags } });
}

/** Equal toolchains are one object, under which what was built with them is remembered. */
function shared(toolchain: Toolchain): Toolchain {
  return memoised(toolchains(), JSON.stringify(toolchain), () => toolchain);
}

/** The words that start a compiler. */
export const wordsOfCompiler = ({ command, abiFlags = [] }: Compiler): string[] => [command, ...abiFlags];

function partnerOf(command: string | undefined, language: Language): string | undefined {
  const driver = DRIVER.exec(basename(command ?? ''))?.[2];
  const pair = PARTNERS.find((names) => names.some((name) => name === driver));
  if (!command || !driver || !pair) return undefined;
  const at = command.lastIndexOf(driver);
  return command.slice(0, at) + pair[language === 'c' ? 0 : 1] + command.slice(at + driver.length);
}

/** What a compiler says of its version and configuration. Empty if it does not run. */
export function describeCompiler(command: string): Promise<string> {
  return memoised(descriptions(), `${command} ${process.env.PATH}`, async () => {
    const { ok, stderr } = await runProcess(command, ['-v'], { timeoutMs: 60_000 });
    return ok ? stderr : '';
  });
}

async function identify(named: string): Promise<Compiler | undefined> {
  // A build system spells `cc` as `/usr/bin/cc`.
  const command = findOnPath(basename(named)) === named ? basename(named) : named;
  const match = /\b(gcc|clang) version (\d[\d.]*)/.exec(await describeCompiler(command));
  if (!match) return undefined;
  return { command, family: match[1] === 'clang' ? 'clang' : 'gcc', version: match[2] ?? '' };
}
