// The parts of a project that its own code does not need, and that often want a submodule or a download.
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { isAuxiliary } from '../selection.js';

const PART =
  /(^|_)((UNIT_?)?TEST(S|ING)?|BENCH(MARKS?|ES)?|SAMPLES?|EXAMPLES?|DEMOS?|FUZZ(ERS?|ING)?|DOCS?|DOCUMENTATION|TESTBED)(_|$)/;
/** Matches an option in capitals that switches something off. */
export const NEGATED_OPTION = /(^|_)(DISABLE|SKIP|NO|WITHOUT|EXCLUDE)_/;

/** An option's words in capitals, whether it is written `buildTests`, `build-tests` or `BUILD_TESTS`. */
export const inCapitals = (option: string): string =>
  option
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replaceAll('-', '_')
    .toUpperCase();

export const namesOptionalPart = (option: string): boolean => PART.test(inCapitals(option));

/** Whether an option is about this package, as `WITH_ZLIB` is about `zlib`. */
export function namesPackage(option: string, name: string): boolean {
  const plain = (word: string): string => inCapitals(word).replace(/^(LIB|OPEN)(?=...)|\d+$/g, '');
  return inCapitals(option).split('_').map(plain).includes(plain(name));
}

/** The value of a boolean option that leaves its part out. */
export const valueWithout = (option: string): boolean => NEGATED_OPTION.test(inCapitals(option));

/** Empties the scripts of tests, examples and the like, for which no option exists. Returns their folders. */
export function emptyAuxiliaryScripts(folder: string, script: string): string[] {
  const scripts = globSync(`*/**/${script}`, { cwd: folder, followSymbolicLinks: false })
    .filter((path) => isAuxiliary(path) && !isAuxiliary(join(dirname(dirname(path)), script)))
    .sort();
  for (const path of scripts) writeFileSync(join(folder, path), '');
  return scripts.map(dirname);
}
