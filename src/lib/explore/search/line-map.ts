// The explorer traces where blocks of code begin. This tells which other lines run with each block.
import { at } from '../../model/lists.js';
import type { Callable } from '../../model/unit.js';
import { featureAddress, featureKind } from '../explorer/run.js';
import type { CodeMap } from './code-map.js';

/** Every statement compiles to at least this many bytes without optimisation, except a single jump. */
const STEP = 2;
/** The call that announces the next block stands before that block's address. */
const CALL_SIZE = 5;
/** For the program's last block, whose end nothing marks. */
const LONGEST_BLOCK = 4096;

/** For each line of the callable that has code, the address of the first block that holds it. GCC also puts the exit, which every call runs, on the last `return`. */
export async function blocksByLine(map: CodeMap, { definition }: Callable): Promise<Map<number, number>> {
  const { sites, locate } = map.program;
  const blocks = map.program.blocks.toSorted((a, b) => a - b);
  const isOwn = (place?: { file: string; line: number }): boolean =>
    !!place &&
    place.file === definition?.file &&
    place.line >= definition.line &&
    place.line <= definition.endLine;
  const blockAt = new Map<number, number>();
  blocks.forEach((block, index) => {
    if (!isOwn(sites.get(block))) return;
    const end = Math.min((blocks[index + 1] ?? Infinity) - CALL_SIZE, block + LONGEST_BLOCK);
    blockAt.set(block, block);
    for (let address = block + 1; address <= end; address += STEP) blockAt.set(address, block);
  });
  const byLine = new Map<number, number>();
  for (const [address, place] of await locate([...blockAt.keys()])) {
    const block = blockAt.get(address) ?? at(blocks, 0);
    if (isOwn(place) && !byLine.has(place.line)) byLine.set(place.line, block);
  }
  return byLine;
}

export const blocksAmong = (features: Iterable<number>): Set<number> =>
  new Set([...features].filter((feature) => featureKind(feature) === 'edge').map(featureAddress));
