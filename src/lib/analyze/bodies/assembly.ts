// The foreign assembly of a body, which `project/foreign-assembly.ts` has turned into calls.
import { ASSEMBLY_CALL } from '../../project/foreign-assembly.js';
import { literalValue } from '../source/lexer.js';
import type { Range, Tokens } from '../source/tokens.js';

declare module '../../model/unit.js' {
  interface BodyFacts {
    /** The text within the parentheses of each statement of assembly that was replaced, or an intrinsic's name. */
    assembly?: string[];
  }
}

const CALL = new RegExp(String.raw`\b${ASSEMBLY_CALL} \( ("(?:[^"\\]|\\.)*")`, 'g');

export function assemblyIn(tokens: Tokens, { start, end }: Range): string[] {
  let text = '';
  // A statement of assembly is no token, since the grammars cannot read it.
  for (let at = start; at < end; at++) {
    text += tokens.removed.get(at) ?? '';
    if (tokens.at(at) === ASSEMBLY_CALL) text += ` ${tokens.text.slice(at, at + 3).join(' ')}`;
  }
  return [...text.matchAll(CALL)].map(([, literal = '']) => literalValue(literal));
}
