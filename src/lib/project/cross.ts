// What to keep of a build for another machine when its code is compiled for this one.
import { isCrossCompiler } from './toolchain.js';

export interface CrossTarget {
  /** The build's compiler, or the flag that gives the machine away. */
  name: string;
  /** The flags that give a host compiler the target's defaults. */
  flags: string[];
  pointerBits?: number;
  /** What else a host compiler cannot copy. */
  differences: string[];
}

interface Machine {
  /** Matches the compiler's name and its machine flags. */
  sign: RegExp;
  pointerBits: number;
  unsignedChar?: boolean;
  differences?: string[];
}

const SMALL_INT = '`int` has 16 bits there and 32 here';
const BIG_ENDIAN = 'it is big-endian';
const MACHINES: Machine[] = [
  { sign: /aarch64|arm64|riscv64(?!.*=rv32)|=rv64|powerpc64le/, pointerBits: 64, unsignedChar: true },
  { sign: /x86_64|amd64|mips64/, pointerBits: 64 },
  { sign: /avr|msp430|-mmcu=|sdcc|xc(8|16)|icc430/, pointerBits: 16, differences: [SMALL_INT] },
  { sign: /powerpc/, pointerBits: 32, unsignedChar: true, differences: [BIG_ENDIAN] },
  { sign: /arm|thumb|cortex|riscv|=rv32|xtensa/, pointerBits: 32, unsignedChar: true },
  { sign: /mips|wasm|emcc|em\+\+|i.86|tricore|xc32|iccrx/, pointerBits: 32 },
];
// A project may add these whatever its compiler, and leave choosing that to a script.
const FOREIGN_FLAG = /^(-mthumb|-mcpu=cortex-[mr].*|-mmcu=.*|-march=rv(32|64).*)$/;
const MACHINE_FLAG = /^(-m(?!s-bitfields)|--sysroot|-isysroot|-ffreestanding$)/;
/** Headers choose a core's registers by these. `__arm__` itself would mislead the C library's headers. */
const CORE_MACROS: [RegExp, string][] = [
  [/cortex-m[01]/, '__ARM_ARCH_6M__'],
  [/cortex-m23/, '__ARM_ARCH_8M_BASE__'],
  [/cortex-m(33|35|55|85)/, '__ARM_ARCH_8M_MAIN__'],
  [/cortex-m3/, '__ARM_ARCH_7M__'],
  [/cortex-m[47]/, '__ARM_ARCH_7EM__'],
];

/** The machine that a command compiles for, unless it is this one. */
export function crossTargetOf(words: string[]): CrossTarget | undefined {
  const [program = '', ...args] = words;
  const compiler = program.split(/[\\/]/).at(-1) ?? '';
  const triple = /(?:^| )(?:--target=|-target )(\S+)/.exec(args.join(' '))?.[1];
  const name = isCrossCompiler(words) ? (triple ?? compiler) : args.find((arg) => FOREIGN_FLAG.test(arg));
  if (name === undefined) return undefined;
  const signs = [name, ...args.filter((arg) => arg.startsWith('-m'))].join(' ');
  const machine = MACHINES.find(({ sign }) => sign.test(signs));
  const core = CORE_MACROS.find(([pattern]) => pattern.test(signs))?.[1];
  return {
    name,
    pointerBits: machine?.pointerBits,
    flags: [
      ...(machine?.unsignedChar && !/apple|w64/.test(name) ? ['-funsigned-char'] : []),
      // GCC's default on bare ARM, but not Clang's.
      ...(/^arm-none-eabi-|^-m(thumb|cpu=cortex)/.test(name) ? ['-fshort-enums'] : []),
      ...(core ? [`-D${core}=1`] : []),
    ],
    differences: [...(machine?.differences ?? []), ...(/-mbig-endian/.test(signs) ? [BIG_ENDIAN] : [])],
  };
}

/** The build's flags for a host compiler. The target's defaults come first, so that the build's own win. */
export function hostFlags(target: CrossTarget, flags: string[]): string[] {
  return [...target.flags, ...flags.filter((flag) => !MACHINE_FLAG.test(flag))];
}

/** Says which compiler stands in, and what differs from the target. */
export function describeCrossBuild(target: CrossTarget, compiler: string, hostBits: number): string {
  const { name, pointerBits = hostBits, differences } = target;
  const widths = pointerBits === 16 ? 'pointers' : '`long` and pointers';
  const all = [
    ...(pointerBits === hostBits ? [] : [`${widths} have ${pointerBits} bits there and ${hostBits} here`]),
    ...differences,
    'its C library is another',
  ];
  return `The project is built for another machine (${name}). Its code is tested with ${compiler} and the build's macros and include paths. What differs: ${all.join('; ')}.`;
}
