// A fixture and a bridge are shared, so an error in one names no test. But they hold only what their tests
// need, so the tests that use a declaration are those whose own fixture, rendered alone, has it too.
import { basename } from 'node:path';
import { memoised } from '../model/memo.js';
import type { Diagnostic } from '../model/project.js';

/** The texts of a fixture and its bridge for some items, by the names of their files. */
export type SharedCode<Item> = (items: Item[]) => Map<string, string>;

/** The items that need a declaration that has an error, each with that error. Empty if no test could avoid the first one. */
export function usersOfFaultyCode<Item>(
  errors: Diagnostic[],
  items: Item[],
  render: SharedCode<Item>,
): Map<Item, Diagnostic> {
  const users = new Map<Item, Diagnostic>();
  const [whole, common] = [render(items), render([])];
  const own = new Map<Item, Map<string, string>>();
  for (const error of errors) {
    const place = [error, ...error.context].find(({ file }) => whole.has(basename(file)));
    const name = basename(place?.file ?? '');
    const declaration = place && declarationUpTo(place.line, whole.get(name) ?? '');
    const holdsIt = (files: Map<string, string>): boolean =>
      `\n${files.get(name) ?? ''}\n`.includes(`\n${declaration}\n`);
    if (declaration && !holdsIt(common)) {
      for (const item of items)
        if (!users.has(item) && holdsIt(memoised(own, item, () => render([item])))) users.set(item, error);
    }
    if (users.size === 0) break;
  }
  return users;
}

/** From the line that begins a declaration, which is not indented, to the given line within it. */
function declarationUpTo(line: number, text: string): string {
  const lines = text.split('\n').slice(0, line);
  return lines.slice(lines.findLastIndex((each) => /^[^\s}]/.test(each))).join('\n');
}
