// The macros of a unit that stand for addresses. Preprocessing has removed their names from its bodies.
import { memoised } from '../../model/memo.js';
import { runCompiler } from '../../project/compiler.js';
import { tokenPattern } from '../source/lexer.js';
import type { UnitSource } from '../source/preprocess.js';
import { addressSpelledBy, type SpelledAddress } from './address-tokens.js';

const DEEPEST_EXPANSION = 16;
const LONGEST_EXPANSION = 400;

export async function macrosOf({ project, command, text }: UnitSource): Promise<Macros> {
  const args = [...command.flags, '-w', '-E', '-dM', '-x', command.language, '-'];
  const options = { input: text, encoding: 'latin1' } as const;
  return new Macros((await runCompiler(project.toolchain, command.language, args, options)).stdout);
}

export class Macros {
  private readonly definitions = new Map<string, { parameters?: string[]; body: string }>();
  private readonly bodies = new Map<string, string[]>();

  /** `listing` is what `-dM` prints. */
  constructor(listing: string) {
    for (const [, name = '', list, body = ''] of listing.matchAll(/^#define (\w+)(?:\(([^)]*)\))? (.+)$/gm))
      this.definitions.set(name, { parameters: list?.split(',').map((each) => each.trim()), body });
  }

  /** Those that take no arguments, shortest name first. */
  addresses(): (SpelledAddress & { name: string })[] {
    return [...this.definitions.keys()]
      .flatMap((name) => {
        const address = addressSpelledBy(this.expand([name]));
        // A second name, as in `#define LED_PORT GPIOA`, must not rename the register in every case.
        const isAlias =
          address?.form !== 'number' && /^\(?[A-Za-z_]\w*\)?$/.test(this.definitions.get(name)?.body ?? '');
        return address && !isAlias ? [{ ...address, name }] : [];
      })
      .sort((a, b) => a.name.length - b.name.length || (a.name < b.name ? -1 : 1));
  }

  /** What a macro with parameters gives when each is 0. */
  atZero(name: string): (SpelledAddress & { parameterCount: number }) | undefined {
    const parameters = this.definitions.get(name)?.parameters;
    if (!parameters) return undefined;
    const list = parameters.flatMap(() => [',', '0']).slice(1);
    const address = addressSpelledBy(this.expand([name, '(', ...list, ')']));
    return address && { ...address, parameterCount: parameters.length };
  }

  private expand(tokens: string[], depth = 0): string[] {
    const expanded: string[] = [];
    for (let at = 0; at < tokens.length && expanded.length < LONGEST_EXPANSION; at++) {
      const name = tokens[at] ?? '';
      const macro = depth < DEEPEST_EXPANSION ? this.definitions.get(name) : undefined;
      if (!macro || (macro.parameters && tokens[at + 1] !== '(')) {
        expanded.push(name);
        continue;
      }
      let body = memoised(this.bodies, name, () => macro.body.match(tokenPattern()) ?? []);
      if (macro.parameters) {
        const { values, end } = argumentsAt(tokens, at + 1);
        body = body.flatMap((token) => values[macro.parameters?.indexOf(token) ?? -1] ?? token);
        at = end;
      }
      expanded.push(...this.expand(body.slice(0, LONGEST_EXPANSION), depth + 1));
    }
    return expanded;
  }
}

/** `end` is the place of the closing parenthesis. */
function argumentsAt(tokens: string[], open: number): { values: string[][]; end: number } {
  const values: string[][] = [[]];
  let end = open + 1;
  for (let depth = 0; end < tokens.length; end++) {
    const token = tokens[end] ?? '';
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;
    if (depth < 0) break;
    if (depth === 0 && token === ',') values.push([]);
    else values.at(-1)?.push(token);
  }
  return { values, end };
}
