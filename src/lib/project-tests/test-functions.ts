// The cases of a test program that has no framework to run one alone: the test functions that its `main` names.
// One runs alone when the others are made to return at once.
import { symbolsOf } from '../explore/explorer/sites.js';
import { suggests } from '../model/guesses.js';
import { unique } from '../model/lists.js';
import { withoutComments } from '../project/language.js';
import { hasMain } from './frameworks.js';

/** By name, where each lies in the executable. `texts` are those of the program's own sources. */
export async function testFunctionsOf(executable: string, texts: string[]): Promise<Map<string, number>> {
  const names = testFunctionNamesIn(texts);
  const symbols = names.length > 1 ? await symbolsOf(executable) : [];
  const addresses = new Map(
    symbols.map(({ name, address }) => [name.replace(/^_ZL?\d+(\w+)v$/, '$1'), address]),
  );
  return new Map(names.flatMap((name) => (addresses.has(name) ? [[name, addresses.get(name) ?? 0]] : [])));
}

/** In the order in which `main` names them. */
function testFunctionNamesIn(texts: string[]): string[] {
  const code = texts.map(withoutComments);
  const main = code.find(hasMain)?.replace(/^.*\bmain\s*\(/s, '') ?? '';
  const defined = code.flatMap((text) => [...text.matchAll(/(\w+)\s*\(\s*(?:void\s*)?\)\s*\{/g)]);
  const takesNothing = new Set(defined.map((match) => match[1]));
  return unique(main.match(/\w+/g) ?? []).filter(
    (name) => takesNothing.has(name) && suggests(name, 'testCase'),
  );
}
