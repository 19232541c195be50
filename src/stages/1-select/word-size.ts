// A 32-bit test program needs a 32-bit test framework, and distributions install only the 64-bit one.
import { frameworkOfSuite } from '../../lib/build/frameworks.js';
import { FRAMEWORKS } from '../../lib/build/frameworks/table.js';
import type { Framework } from '../../lib/model/options.js';
import type { Toolchain } from '../../lib/model/project.js';
import { M32 } from '../../lib/project/abi.js';
import { supportsFlags } from '../../lib/project/compiler.js';
import type { SuiteStore } from '../../lib/suite/store.js';

interface Circumstances {
  /** The framework that a 64-bit suite would use, and whether the user named it. */
  usual: Framework;
  isChosen: boolean;
  /** Whether the build asks for 32-bit code outright, and not by naming a cross-compiler. */
  asked: boolean;
  hasCxxSources: boolean;
  store: SuiteStore;
}

export async function frameworkFor32Bits(
  toolchain: Toolchain,
  { usual, isChosen, asked, hasCxxSources, store }: Circumstances,
): Promise<{ framework: Framework } | { objection: string }> {
  const hasSuite = frameworkOfSuite(store.folder) !== undefined;
  // Otherwise the suite would change back and forth between a machine that can run 32-bit code and one that cannot.
  if (!asked && hasSuite && !store.read('Makefile')?.includes(M32))
    return { objection: 'The suite was recorded as 64-bit code, and stays so.' };
  const { libraries, dependency } = FRAMEWORKS[usual];
  const links = !dependency || (libraries.length > 0 && (await supportsFlags(toolchain, 'c++', libraries)));
  if (links) return { framework: usual };
  if (!isChosen && !hasSuite && !hasCxxSources) return { framework: 'c' };
  return { objection: `32-bit tests need --framework c, or a 32-bit library of the framework ${usual}.` };
}
