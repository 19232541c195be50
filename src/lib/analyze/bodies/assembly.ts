// The foreign assembly of a body, which `project/foreign-assembly.ts` has turned into calls.
import { ASSEMBLY_CALL } from '../../project/foreign-assembly.js';
import { isString, literalValue } from '../source/lexer.js';

declare module '../../model/unit.js' {
  interface BodyFacts {
    /** The text within the parentheses of each statement of assembly that was replaced, or an intrinsic's name. */
    assembly?: string[];
  }
}

export const assemblyIn = (tokens: string[]): string[] =>
  tokens.flatMap((token, at) =>
    isString(token) && tokens[at - 2] === ASSEMBLY_CALL ? [literalValue(token)] : [],
  );
