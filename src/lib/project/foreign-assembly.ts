// Lets code with another machine's assembly compile here. Macros turn each statement into a call of the runtime.
import type { Compiler } from '../model/project.js';
import { outside } from './language.js';

/** The function of the runtime that is given the statement's text. */
export const ASSEMBLY_CALL = 'askeleton_assembly';
/** What a statement would have put into a variable is then zero. */
export const ZEROED_VARIABLES = '-ftrivial-auto-var-init=zero';

/** Instructions of ARM, RISC-V, AVR, MSP430 and Xtensa that x86 does not have. */
const FOREIGN_INSTRUCTION =
  /^"\s*(cpsi[de]|wf[ie]|sev|[di]sb|dmb|mrs|msr|bkpt|svc|(ld|st|cl)rex[bh]?|ldr|bx|rbit|rev|clz|[su]sat|csr\w+|ebreak|ecall|mret|fence|sei|wdr|sleep|[de]int|rsil|waiti|memw)\b/i;
/** Code that tests for these chooses its assembly by machine, and has some for ours or needs none. */
const HOST_MACHINE = /__(x86_64|amd64|i386|aarch64)(__)?\b/;
const ANY_MACHINE = /__arm|__ARM|__thumb|__riscv|__AVR|__mips|__powerpc|__XTENSA|__MSP430/;
const STATEMENT = /\b(_*asm_*)\s*(_*volatile_*)?\s*\(\s*("?[^"]{0,20})/gi;
/** Those that a vendor's compiler knows without a declaration. */
const INTRINSIC =
  /\b(__(?:(?:dis|en)able_(?:irq|fiq|interrupts?)|no_operation|nop|NOP|wf[ie]|WF[IE]|sev|SEV|[di]sb|[DI]SB|dmb|DMB|builtin_arm_(?:[di]sb|dmb|wf[ie]|sev)))\s*\(/g;

/** What one file has of assembly. */
export interface AssemblyWords {
  /** The word before the parenthesis of each statement: `volatile`, `__asm`. */
  openers: string[];
  /** Whether a statement is foreign, and stands under no test of the machine. */
  isForeign: boolean;
  knowsHost: boolean;
  intrinsics: string[];
  /** The intrinsics that it declares or defines, and `volatile` if it has that before another parenthesis. */
  taken: string[];
}

export function assemblyWordsIn(text: string): AssemblyWords {
  const mentionsAny = /asm|volatile\s*\(/i.test(text) || text.search(INTRINSIC) >= 0;
  const code = mentionsAny ? text.replace(/\/\*[^]*?\*\/|\/\/.*/g, ' ') : '';
  const intrinsics = [...code.matchAll(INTRINSIC)].map(([, name = '']) => name);
  const isDeclared = (name: string): boolean => new RegExp(`\\b(define|void)\\s+${name}\\b`).test(code);
  return {
    openers: [...code.matchAll(STATEMENT)].flatMap(([, keyword = '', qualifier, start = '']) =>
      qualifier ? [qualifier] : FOREIGN_INSTRUCTION.test(start) ? [keyword.toLowerCase()] : [],
    ),
    isForeign: [...outside(ANY_MACHINE, code).matchAll(STATEMENT)].some(([, , , start = '']) =>
      FOREIGN_INSTRUCTION.test(start),
    ),
    knowsHost: HOST_MACHINE.test(text),
    intrinsics,
    taken: [...intrinsics.filter(isDeclared), ...(/\bvolatile\s*\(\s*\*/.test(code) ? ['volatile'] : [])],
  };
}

const callWith = (text: string): string =>
  `__extension__({extern int ${ASSEMBLY_CALL}(const char*)__asm__("${ASSEMBLY_CALL}");${ASSEMBLY_CALL}(${text});})`;

/** The statement stays one, with no instruction and the call as its operand. */
const EMPTY_STATEMENT = `__inline__(""::"r"(${callWith('#__VA_ARGS__')}):"memory")`;

/** `files` are a source and the headers that it reads. */
export function assemblyFlags(
  files: AssemblyWords[],
  { family, version }: Compiler,
  isCross: boolean,
): string[] {
  if (!isCross && files.some(({ knowsHost }) => knowsHost)) return [];
  const taken = new Set(files.flatMap((file) => file.taken));
  const needed = (names: string[]): string[] => [...new Set(names)].filter((name) => !taken.has(name)).sort();
  const isForeign = isCross || files.some((file) => file.isForeign);
  // The C library's headers rename functions with `__asm__(…)`, so that spelling must stay.
  const openers = needed(isForeign ? files.flatMap((file) => file.openers) : []).filter(
    (word) => word !== '__asm__',
  );
  const canZero = parseInt(version) >= (family === 'gcc' ? 12 : 16);
  return [
    ...openers.map((word) => `-D${word}(...)=${word.includes('asm') ? '__asm__ ' : ''}${EMPTY_STATEMENT}`),
    ...(openers.length > 0 && canZero ? [ZEROED_VARIABLES] : []),
    ...needed(files.flatMap((file) => file.intrinsics)).map(
      (name) => `-D${name}(...)=((void)${callWith(`"${name}"`)})`,
    ),
  ];
}
