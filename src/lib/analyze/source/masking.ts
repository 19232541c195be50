// Hides from the grammars what they would misread. A mask is an identifier as long as the text that it
// covers, so positions stay the same and a node's text is still the original.
import type { Language } from '../../model/project.js';

// The grammars take these for keywords, though a project may declare any of them.
const PSEUDO_KEYWORDS =
  's?size_t|ptrdiff_t|u?intptr_t|charptr_t|nullptr_t|max_align_t|u?int\\d+_t|char\\d+_t';
const MASKED_WORDS: Record<Language, RegExp> = {
  c: new RegExp(`\\b(${PSEUDO_KEYWORDS}|TRUE|FALSE|NULL|noreturn|bool|true|false|asm)\\b`, 'g'),
  'c++': new RegExp(`\\b(${PSEUDO_KEYWORDS}|TRUE|FALSE|NULL|noreturn|restrict)\\b`, 'g'),
};
const COMPLEX = /\b(?:_Complex (?:long )?(?:float|double)|(?:long )?(?:float|double) _Complex)\b/g;
/** Up to the bracket that opens the operand. The grammar can read `typeof` of a name. */
const TYPE_OPERATOR =
  /\b(?:(?:(?:un)?signed )?_BitInt|_Atomic|__typeof_unqual__|__typeof__(?! \( [A-Za-z_]\w* \))) ?\(/g;

const maskFor = (text: string): string => 'X'.repeat(text.length);

export function masked(text: string, language: Language): string {
  let result = text.replace(MASKED_WORDS[language], maskFor).replace(COMPLEX, maskFor);
  for (const { index, 0: opening } of text.matchAll(TYPE_OPERATOR)) {
    const end = afterClosingBracket(text, index + opening.length);
    if (end) result = result.slice(0, index) + maskFor(text.slice(index, end)) + result.slice(end);
  }
  return result;
}

function afterClosingBracket(text: string, start: number): number | undefined {
  for (let at = start, depth = 1; at < text.length; at++) {
    if (text[at] === '(') depth++;
    if (text[at] === ')' && --depth === 0) return at + 1;
  }
  return undefined;
}
