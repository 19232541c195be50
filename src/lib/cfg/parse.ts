import type { SourceError } from '../model/report.js';
import { caseOf, type CfgBlock, type CfgDocument, type Saved } from './document.js';
import { decode, strayByteLine } from '../system/encoding.js';
import { readLine, splitLines, type Line } from './lines.js';

/** `index` counts lines from 0. */
interface Fault {
  index: number;
  message: string;
}

const LARGEST_FILE = 32 * 2 ** 20;
const MIXED_ENCODINGS = 'a byte that is not UTF-8, in a file that holds UTF-8: type that character again';

/** The document, or the first thing wrong with it: tell them apart with `'blocks' in result`. */
export function parseCfg(bytes: Buffer, file: string): CfgDocument | SourceError {
  const errorAt = (line: number, message: string): SourceError => ({ file, line, column: 1, message });
  if (bytes.length > LARGEST_FILE) return errorAt(1, 'the file is larger than 32 MiB');
  const decoded = decode(bytes);
  if (!decoded) return errorAt(1, 'damaged UTF-16: save the file as UTF-8');
  const strayLine = strayByteLine(bytes);
  if (strayLine !== undefined) return errorAt(strayLine, MIXED_ENCODINGS);
  const { text, ...storage } = decoded;
  const blocks = readBlocks(splitLines(text));
  if (!Array.isArray(blocks)) return errorAt(blocks.index + 1, blocks.message);
  return { ...storage, blocks, lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? '\n' };
}

function readBlocks(raws: string[]): CfgBlock[] | Fault {
  const lines = raws.map(readLine);
  const blocks: CfgBlock[] = [];
  const nameLines = new Map<string, number>();
  const textOf = (from: number, to?: number): string => raws.slice(from, to).join('');
  let start = 0;
  let done = 0;
  const take = (end: number): Saved => {
    const saved = { index: blocks.length, text: textOf(start, end), above: textOf(done, start) };
    start = done = end;
    return saved;
  };

  while (start < lines.length) {
    let index = start;
    while (lines[index]?.kind === 'comment') index++;
    const line = lines[index];
    if (line?.kind === 'name') {
      const earlier = nameLines.get(line.name);
      if (earlier) return { index, message: `duplicate case '${line.name}': it is also on line ${earlier}` };
      nameLines.set(line.name, index + 1);
      const end = findCaseEnd(lines, index, line);
      if (typeof end !== 'number') return end;
      const own = lines.slice(start, end);
      const saved = take(end);
      blocks.push({ ...caseOf(saved.text, index + 1, own), saved });
    } else if (index > start) {
      const saved = take(index);
      blocks.push({ kind: 'comment', text: saved.text, saved });
    } else if (line?.kind === 'banner') {
      blocks.push({ kind: 'banner', text: line.comment.replace(/^\/{4} ?/, ''), saved: take(index + 1) });
    } else if (line?.kind === 'blank') {
      start++;
    } else {
      return {
        index,
        message: line?.kind === 'error' ? line.message : "expected a case's name, such as 'add_1:'",
      };
    }
  }
  const last = blocks.at(-1)?.saved;
  if (last) last.below = textOf(done);
  return blocks;
}

function findCaseEnd(
  lines: Line[],
  nameIndex: number,
  { name, opens }: Line & { kind: 'name' },
): number | Fault {
  const keyLines = new Map<string, number>();
  let isOpen = opens;
  for (let index = nameIndex + 1, line; (line = lines[index]); index++) {
    if (line.kind === 'error') return { index, message: line.message };
    if (line.kind === 'blank' || line.kind === 'comment' || line.kind === 'banner') continue;
    if (!isOpen) {
      if (line.kind !== 'open') return { index, message: `expected '{' after '${name}:'` };
      isOpen = true;
    } else if (line.kind === 'entry') {
      const earlier = keyLines.get(line.entry.key);
      if (earlier)
        return { index, message: `duplicate key '${line.entry.key}': it is also on line ${earlier}` };
      keyLines.set(line.entry.key, index + 1);
    } else if (line.kind === 'close') {
      return index + 1;
    } else {
      break;
    }
  }
  return { index: nameIndex, message: `case '${name}' does not end with '};'` };
}
