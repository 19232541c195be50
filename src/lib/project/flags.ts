import type { CompileCommand } from '../model/project.js';
import { BREAKS_CXX_LIBRARY } from './vendor-keywords.js';

const STANDARD = /^(-std=|-ansi$)/;
const C_ONLY = /^-f(no-)?(gnu89-inline|common|plan9-extensions|cond-mismatch|hosted|asm)$/;
const UNFIT_FOR_TESTS = /^(-fno-(cxx-)?exceptions|-fno-rtti|-ffreestanding|-nostdinc(\+\+)?)$/;
// Under these a test could not tell a NaN from a number.
const LOOSE_MATH = /^-f(fast-math|finite-math-only)$/;
const AFTER_CXX17 = /^-std=(?:c|gnu)\+\+(2\w)$/;

/** The flags for a C++ file that uses the headers of this C or C++ source. */
export function testFlags(command: CompileCommand): string[] {
  const standard = command.flags.findLast((flag) => STANDARD.test(flag)) ?? '';
  const unwanted = [STANDARD, C_ONLY, UNFIT_FOR_TESTS, LOOSE_MATH];
  // A C++ compiler complains of the warnings that only C has.
  if (command.language === 'c') unwanted.push(/^-Wno-(?!attributes$)/, BREAKS_CXX_LIBRARY);
  const kept = command.flags.filter((flag) => !unwanted.some((pattern) => pattern.test(flag)));
  return [`-std=gnu++${AFTER_CXX17.exec(standard)?.[1] ?? '17'}`, ...kept];
}
