import type { CfgBlock, CfgDocument } from './document.js';
import { encode } from '../system/encoding.js';

/** Parsed blocks keep their bytes, and their spacing while their neighbour above stays the same. */
export function printCfg(document: CfgDocument): Buffer {
  const { blocks, lineEnd } = document;
  const parts = blocks.map((block, index) => {
    const text = block.saved?.text ?? freshText(block).replace(/\r\n?|\n/g, lineEnd);
    const isLast = index === blocks.length - 1;
    const keepsEnd = /[\r\n]$/.test(text) || (isLast && block.saved);
    const below = isLast ? (block.saved?.below ?? '') : '';
    return spaceAbove(block, blocks[index - 1], lineEnd) + text + (keepsEnd ? '' : lineEnd) + below;
  });
  return encode(parts.join(''), document);
}

function freshText(block: CfgBlock): string {
  return block.kind === 'banner' ? `//// ${block.text.replace(/[\r\n]+/g, ' ')}`.trimEnd() : block.text;
}

function spaceAbove(block: CfgBlock, previous: CfgBlock | undefined, lineEnd: string): string {
  const previousIndex = previous ? previous.saved?.index : -1;
  if (block.saved && previousIndex === block.saved.index - 1) return block.saved.above;
  if (!previous || previous.kind === 'banner') return '';
  return block.kind === 'banner' && block.apart ? lineEnd + lineEnd : lineEnd;
}
