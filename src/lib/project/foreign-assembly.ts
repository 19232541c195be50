// Lets code with another machine's assembly compile here. Macros turn each statement into a call of the runtime.
import type { Compiler, Language } from '../model/project.js';
import { outside } from './language.js';

/** The function of the runtime that is given the statement's text. */
export const ASSEMBLY_CALL = 'askeleton_assembly';
/** What a statement would have put into a variable is then zero. */
const ZEROED_VARIABLES = '-ftrivial-auto-var-init=zero';

/** Instructions of ARM, RISC-V, AVR, MSP430 and Xtensa that x86 does not have. */
const FOREIGN_INSTRUCTION =
  /^"\s*(cpsi[de]|wf[ie]|sev|[di]sb|dmb|mrs|msr|bkpt|svc|(ld|st|cl)rex[bh]?|ldr|bx|rbit|rev|clz|[su]sat|csr\w+|ebreak|ecall|mret|fence|sei|wdr|sleep|[de]int|rsil|waiti|memw)\b/i;
/** Code that tests for these chooses its assembly by machine, and has some for ours or needs none. */
const HOST_MACHINE = /__(x86_64|amd64|i386|aarch64)(__)?\b/;
const HOST_ASSEMBLY = /"\s*(rdtscp?|cpuid|xgetbv|pause|lock|[lms]fence|bswap[lq]?)\b|%%[er]([a-d]x|[sd]i)\b/;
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
    knowsHost: HOST_MACHINE.test(text) || HOST_ASSEMBLY.test(code),
    intrinsics,
    taken: [...intrinsics.filter(isDeclared), ...(/\bvolatile\s*\(\s*\*/.test(code) ? ['volatile'] : [])],
  };
}

/** `keyword` is a spelling of `asm` that is no macro. */
const callWith = (text: string, keyword: string): string =>
  `__extension__({extern int ${ASSEMBLY_CALL}(const char*)${keyword}("${ASSEMBLY_CALL}");${ASSEMBLY_CALL}(${text});})`;

/** What follows the keyword. The statement stays one, with no instruction and the call as its operand. */
const emptyStatement = (keyword: string): string =>
  `__inline__(""::"r"(${callWith('#__VA_ARGS__', keyword)}):"memory")`;

/**
 * The C library renames functions with `__asm__(__ASMNAME(…))`, which must stay. `L` can be pasted to that name
 * and to a string alike, and only the name then adds an argument, which moves `ASKELETON_RENAME` to second place.
 */
const BESIDE_RENAMING = [
  '-D__asm__(first,...)=ASKELETON_PICK(L##first,ASKELETON_NOTE,)(first,##__VA_ARGS__)',
  '-DL__ASMNAME(name)=,ASKELETON_RENAME',
  '-DASKELETON_PICK(...)=ASKELETON_SECOND(__VA_ARGS__)',
  '-DASKELETON_SECOND(first,second,...)=second',
  '-DASKELETON_RENAME(name)=__asm(name)',
  `-DASKELETON_NOTE(...)=__asm ${emptyStatement('__asm')}`,
];

/** `files` are a source and the headers that it reads. */
export function assemblyFlags(
  files: AssemblyWords[],
  language: Language,
  { family, version }: Compiler,
  isCross: boolean,
): string[] {
  if (!isCross && files.some(({ knowsHost }) => knowsHost)) return [];
  const taken = new Set(files.flatMap((file) => file.taken));
  const needed = (names: string[]): string[] => [...new Set(names)].filter((name) => !taken.has(name)).sort();
  const isForeign = isCross || files.some((file) => file.isForeign);
  const used = needed(isForeign ? files.flatMap((file) => file.openers) : []);
  // One of these two spellings must stay a keyword, and the headers of C++ need both.
  const kept = language === 'c++' ? ['__asm', '__asm__'] : used.includes('__asm') ? ['__asm__'] : [];
  const openers = used.filter((word) => !kept.includes(word));
  const keyword = openers.includes('__asm__') ? '__asm' : '__asm__';
  const canZero = parseInt(version) >= (family === 'gcc' ? 12 : 16);
  return [
    ...openers.flatMap((word) =>
      word === '__asm__'
        ? BESIDE_RENAMING
        : `-D${word}(...)=${word.includes('asm') ? `${keyword} ` : ''}${emptyStatement(keyword)}`,
    ),
    ...(openers.length > 0 && canZero ? [ZEROED_VARIABLES] : []),
    ...needed(files.flatMap((file) => file.intrinsics)).map(
      (name) => `-D${name}(...)=((void)${callWith(`"${name}"`, keyword)})`,
    ),
  ];
}

export const replacesAssembly = (flag: string): boolean =>
  flag.includes(ASSEMBLY_CALL) || BESIDE_RENAMING.includes(flag);
