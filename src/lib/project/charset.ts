// In GBK and Shift-JIS the second byte of a character can be that of a backslash. A compiler that is not told
// the encoding then sees an escape in a string, or joins the next line to a comment.
import { isUtf8 } from 'node:buffer';

const DOUBLE_BYTE = {
  CP932: /[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]/g,
  GBK: /[\x81-\xfe][\x40-\x7e\x80-\xfe]/g,
};

/** The name by which GCC knows a file's encoding, if the file cannot be compiled as plain bytes. */
export function charsetNeededBy(bytes: Buffer): string | undefined {
  if (isUtf8(bytes)) return undefined;
  const text = bytes.toString('latin1');
  // Most Chinese characters begin with a byte that Shift-JIS has for the rare half-width katakana.
  const leftByShiftJis = text.replace(DOUBLE_BYTE.CP932, '');
  const charset = highBytesIn(leftByShiftJis) * 5 < highBytesIn(text) ? 'CP932' : 'GBK';
  const characters = [...text.matchAll(DOUBLE_BYTE[charset])];
  // In Western text an accented letter stands alone, as in "é\n". Chinese and Japanese characters come in runs.
  const inRuns = characters.filter(
    ({ index }, at) => characters[at - 1]?.index === index - 2 || characters[at + 1]?.index === index + 2,
  );
  const isDoubleByte = inRuns.length * 2 > characters.length;
  return isDoubleByte && characters.some(([character]) => character.endsWith('\\')) ? charset : undefined;
}

const highBytesIn = (text: string): number => text.match(/[\x80-\xff]/g)?.length ?? 0;
