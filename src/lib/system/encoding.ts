export type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'windows-1252';

/** How a file's text is stored. */
export interface Storage {
  encoding: Encoding;
  byteOrderMark: boolean;
}

const BYTE_ORDER_MARK = '\ufeff';
const MULTIBYTE = /[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
// Windows-1252 differs from Latin-1 only in the bytes 0x80 to 0x9f.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Undefined for UTF-16 that is cut short or damaged. */
export function decode(bytes: Buffer): (Storage & { text: string }) | undefined {
  const encoding = detect(bytes);
  const text = encoding === 'windows-1252' ? fromWindows1252(bytes) : fromUnicode(bytes, encoding);
  if (text === undefined) return undefined;
  const byteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { encoding, byteOrderMark, text: text.slice(byteOrderMark ? 1 : 0) };
}

/** Falls back to UTF-8 for text that the encoding cannot hold. */
export function encode(text: string, { encoding, byteOrderMark }: Storage): Buffer {
  const marked = byteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (encoding === 'utf16be') return Buffer.from(marked, 'utf16le').swap16();
  if (encoding !== 'windows-1252') return Buffer.from(marked, encoding);
  const narrowed = text.replace(/[\u0100-\uffff]/g, (character) =>
    String.fromCharCode(0x80 + WINDOWS_1252.indexOf(character)),
  );
  const bytes = Buffer.from(narrowed, 'latin1');
  return decode(bytes)?.text === text && strayByteLine(bytes) === undefined ? bytes : Buffer.from(text);
}

/** The line of the first byte that is not UTF-8, where others are: either reading would garble some text. */
export function strayByteLine(bytes: Buffer): number | undefined {
  if (detect(bytes) !== 'windows-1252') return undefined;
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const isUtf8 = (text: string): boolean => fromUnicode(Buffer.from(text, 'latin1'), 'utf8') !== undefined;
  const holdsUtf8 = lines.some((line) => line.match(MULTIBYTE)?.some(isUtf8));
  return holdsUtf8 ? lines.findIndex((line) => !isUtf8(line)) + 1 : undefined;
}

function detect(bytes: Buffer): Encoding {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf16be';
  return fromUnicode(bytes, 'utf8') === undefined ? 'windows-1252' : 'utf8';
}

function fromUnicode(bytes: Buffer, encoding: Encoding): string | undefined {
  try {
    const littleEndian = encoding === 'utf16be' ? Buffer.from(bytes).swap16() : bytes;
    const label = encoding === 'utf8' ? 'utf-8' : 'utf-16le';
    return new TextDecoder(label, { fatal: true, ignoreBOM: true }).decode(littleEndian);
  } catch {
    return undefined;
  }
}

// TextDecoder reads this encoding as Latin-1 in some releases of Node.
function fromWindows1252(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}
