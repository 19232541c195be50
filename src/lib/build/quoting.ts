// Arguments as Make and CMake must be given them, so that every character stays text.
import { UserError } from '../model/errors.js';
import type { Word } from './words.js';

/** Text within the value of a Make variable. */
export function makeText(text: string): string {
  return singleLine(text).replace(/[$#]/g, (character) => (character === '$' ? '$$' : '$(hash)'));
}

/** One word of a shell command in a recipe, where `#` is text already. */
export function recipeWord(text: string): string {
  return shellText(singleLine(text)).replaceAll('$', '$$$$');
}

/** One word of a shell command within a Make variable. Make runs in the suite's top folder. */
export function makeWord({ before, base, absolute, after }: Word): string {
  const quoted = (text: string): string => makeText(shellText(text));
  if (!base) return quoted(before);
  if (absolute) return `${quoted(before)}$(absolute_${base})${quoted(after)}`;
  return base === 'root' ? `${quoted(before)}$(root)${quoted(after)}` : quoted(`${before}.${after}`);
}

/** Text within a quoted CMake argument. */
export function cmakeText(text: string): string {
  return singleLine(text).replace(/[\\"$]/g, '\\$&');
}

export function cmakeWord({ before, base, after }: Word): string {
  const text = cmakeText(before) + (base ? `\${ASKELETON_${base.toUpperCase()}}` : '') + cmakeText(after);
  return /^[\w=+./-]+$/.test(text) ? text : `"${text}"`;
}

function shellText(text: string): string {
  return /^[\w=+,./:@-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function singleLine(text: string): string {
  if (!/[\r\n]/.test(text)) return text;
  throw new UserError(
    `A build file cannot hold the line break in ${JSON.stringify(text)}.`,
    'Rename the file, or take the line break out of the flag.',
  );
}
