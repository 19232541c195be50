// Lets the host's compiler read code that was written for a microcontroller's, by defining its extensions away.
import { uniqueBy } from '../model/lists.js';
import { outside, withoutComments } from './language.js';

/** A macro, as it follows `-D`, and how to tell that code needs it. */
interface Replacement {
  name: string;
  definition: string;
  use: RegExp;
}

/** Keywords of the Keil, IAR, TI, SDCC and Microchip compilers that only place code or choose how it is called. */
const PLACEMENTS = `__interrupt __irq __fiq __naked __nested __task __monitor __critical __reentrant __banked
  __stackless __intrinsic __arm __thumb __ramfunc __root __no_init __persistent __far __near __huge __code
  __xdata __idata __pdata __flash __eeprom __pure __value_in_regs __noreturn`.split(/\s+/);
/** The same, for those that take arguments. */
const PLACEMENTS_WITH_ARGUMENTS = ['__interrupt', '__at', '__using', '__section', '__swi', '__svc'];
/** Those that mean something on the host, and the macros that a vendor's toolchain supplies for them. */
const EQUIVALENTS = {
  __packed: '__attribute__((packed))',
  __PACKED: '__attribute__((packed))',
  __weak: '__attribute__((weak))',
  __WEAK: '__attribute__((weak))',
  __forceinline: '__inline__',
  __INLINE: '__inline__',
  __STATIC_INLINE: 'static __inline__',
  __STATIC_FORCEINLINE: 'static __inline__',
  __bit: 'unsigned char',
  __IO: 'volatile',
  __IOM: 'volatile',
  __O: 'volatile',
  __OM: 'volatile',
  __I: 'volatile const',
  __IM: 'volatile const',
};
/** The host's compiler knows these attributes and refuses them, or drops the function's prologue. */
const HARMFUL_ATTRIBUTES = ['interrupt', 'naked', '__interrupt__', '__naked__'];

const inAttribute = (pattern: string): RegExp =>
  new RegExp(`__attribute(__)?\\s*\\(\\s*\\([^;{\\n]*?\\b${pattern}|\\[\\[gnu::${pattern}`);
/** A keyword stands beside another word or ends a declaration. A variable of that name is used in an expression. */
const asKeyword = (name: string): RegExp =>
  new RegExp(`\\b${name}\\s+[\\w*{]|[)}]\\s*${name}\\s*[;{]|#\\s*define\\s+\\w+\\s+${name}\\b`);

const replacement = (name: string, rest: string, use: RegExp): Replacement => ({
  name,
  definition: name + rest,
  use,
});

/** Of two for the same name, the first that is used counts. */
const REPLACEMENTS: Replacement[] = [
  ...PLACEMENTS_WITH_ARGUMENTS.map((name) => replacement(name, '(...)=', new RegExp(`\\b${name}\\s*\\(`))),
  ...PLACEMENTS.map((name) => replacement(name, '=', asKeyword(name))),
  ...Object.entries(EQUIVALENTS).map(([name, text]) => replacement(name, `=${text}`, asKeyword(name))),
  ...['__align', '__ALIGNED'].map((name) =>
    replacement(name, '(n)=__attribute__((aligned(n)))', new RegExp(`\\b${name}\\s*\\(`)),
  ),
  replacement('interrupt', '=', /\bvoid\s+interrupt\s+\w+\s*\(|\binterrupt\s+void\b/),
  // An unknown attribute is ignored, and a variable of the same name only gets another name.
  ...HARMFUL_ATTRIBUTES.map((name) => replacement(name, `=${name}_`, inAttribute(`${name}\\b`))),
  // On the host, code in these sections cannot run, or runs before `main`.
  replacement('section', '(name)=unused', inAttribute('section\\s*\\(\\s*"\\.(data|bss|init|fini)["./]')),
  replacement('target', '(name)=unused', inAttribute('target\\s*\\(\\s*"(thumb|arm)"')),
];

const MENTIONS_ANY = new RegExp(`\\b(${REPLACEMENTS.map(({ name }) => name).join('|')})\\b`);
/** Code under a test for one of these is meant for that compiler alone. */
const VENDOR_COMPILER =
  /__CC_ARM|__ARMCC_VERSION|__ICC|__IAR|__TI_|__TASKING|SDCC|__C51|__XC|__CSMC|__ghs|__WATCOMC|__BORLANDC|_MSC_VER|_WIN32/;

/** What one file says of the vendors' extensions. */
export interface VendorWords {
  used: Replacement[];
  /** The macros that it defines itself. */
  defined: string[];
}

export function vendorWordsIn(text: string): VendorWords {
  if (!MENTIONS_ANY.test(text)) return { used: [], defined: [] };
  const code = text.replace(/\/\*[^]*?\*\/|\/\/.*/g, ' ');
  const forAnyCompiler = outside(VENDOR_COMPILER, code);
  return {
    used: REPLACEMENTS.filter(({ use }) => use.test(forAnyCompiler)),
    defined: [...withoutComments(text).matchAll(/#\s*define\s+(\w+)/g)].map(([, name = '']) => name),
  };
}

/** The macros that a source needs beside its flags. `files` are the source and the headers that it reads. */
export function vendorFlags(files: VendorWords[], flags: string[]): string[] {
  const used = new Set(files.flatMap((file) => file.used));
  if (used.size === 0) return [];
  const defined = new Set([
    ...files.flatMap((file) => file.defined),
    ...flags.flatMap((flag) => /^-D(\w+)/.exec(flag)?.[1] ?? []),
  ]);
  const needed = REPLACEMENTS.filter((each) => used.has(each) && !defined.has(each.name));
  const macros = uniqueBy(needed, ({ name }) => name).map(({ definition }) => `-D${definition}`);
  return macros.length > 0 ? [...macros, '-Wno-attributes'] : [];
}

/** The flags of ours that define a name which the C++ library's headers use. */
export const BREAKS_CXX_LIBRARY = /^-D(__root|__code|__task|__asm_*\([\w,.]+\)|(target|section)\(name\))=/;
