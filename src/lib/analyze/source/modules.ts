import type { TokenList } from './preprocess.js';

/** The tokens of a unit that declares or imports a C++20 module, as they would be without modules. */
export interface ModuleUnit {
  tokens: TokenList;
  /** The first such line: `import geo;`. */
  directive: string;
}

const DIRECTIVE = /^(export )?(module( [\w .:]+)?|import ([\w .:]+|<[^;]+>|"[^"]+")) ;$/;

/** Undefined for a unit that does not use modules. */
export function withoutModules({ text, file, line }: TokenList): ModuleUnit | undefined {
  const removed = new Set<number>();
  const directives: string[] = [];
  let depth = 0;
  text.forEach((token, at) => {
    if (token === '{') depth++;
    if (token === '}') depth--;
    if (depth > 0 || (token !== 'module' && token !== 'import')) return;
    const start = text[at - 1] === 'export' ? at - 1 : at;
    const end = text.indexOf(';', at) + 1;
    const beginsStatement = start === 0 || text[start - 1] === ';' || text[start - 1] === '}';
    const beginsLine = line[start - 1] !== line[start] || file[start - 1] !== file[start];
    const directive = beginsStatement && beginsLine ? text.slice(start, end).join(' ') : '';
    if (!DIRECTIVE.test(directive)) return;
    directives.push(directive.replace(/ (?=[.:;>])|(?<=[.:<]) /g, ''));
    for (let each = start; each < end; each++) removed.add(each);
  });
  const directive = directives.find((each) => each !== 'module;');
  if (directive === undefined) return undefined;

  const tokens: TokenList = { text: [], file: [], line: [] };
  text.forEach((token, at) => {
    if (removed.has(at)) return;
    // `export { … }` groups declarations just as `extern "C++" { … }` does.
    const forExport = text[at + 1] === '{' ? ['extern', '"C++"'] : [];
    for (const each of token === 'export' ? forExport : [token]) {
      tokens.text.push(each);
      tokens.file.push(file[at] ?? '');
      tokens.line.push(line[at] ?? 0);
    }
  });
  return { tokens, directive };
}
