import { at, groupedBy } from '../model/lists.js';

/** The items from `start` up to `end`. */
export interface Span {
  start: number;
  end: number;
}

/** A run of items that was replaced. Either side may be empty. */
export interface Hunk {
  before: Span;
  after: Span;
}

/** Tokens, and the line of each. */
export interface Code {
  text: string[];
  line: number[];
}

/** The cells of the table of common subsequences. Past this, all between the common start and end is one hunk. */
const MAX_CELLS = 4_000_000;

export function hunksOf(before: string[], after: string[]): Hunk[] {
  let start = 0;
  let [oldEnd, newEnd] = [before.length, after.length];
  while (start < oldEnd && start < newEnd && before[start] === after[start]) start++;
  while (oldEnd > start && newEnd > start && before[oldEnd - 1] === after[newEnd - 1])
    [oldEnd, newEnd] = [oldEnd - 1, newEnd - 1];
  const width = newEnd - start + 1;
  if ((oldEnd - start + 1) * width > MAX_CELLS)
    return [{ before: { start, end: oldEnd }, after: { start, end: newEnd } }];

  const table = new Uint16Array((oldEnd - start + 2) * (width + 1));
  const cell = (old: number, now: number): number => (old - start) * (width + 1) + now - start;
  const common = (old: number, now: number): number => table[cell(old, now)] ?? 0;
  for (let old = oldEnd - 1; old >= start; old--) {
    for (let now = newEnd - 1; now >= start; now--) {
      table[cell(old, now)] =
        before[old] === after[now]
          ? common(old + 1, now + 1) + 1
          : Math.max(common(old + 1, now), common(old, now + 1));
    }
  }

  const hunks: Hunk[] = [];
  let open: Hunk | undefined;
  for (let old = start, now = start; old < oldEnd || now < newEnd;) {
    if (old < oldEnd && now < newEnd && before[old] === after[now]) {
      [old, now, open] = [old + 1, now + 1, undefined];
      continue;
    }
    if (!open) hunks.push((open = { before: { start: old, end: old }, after: { start: now, end: now } }));
    if (now === newEnd || (old < oldEnd && common(old + 1, now) >= common(old, now + 1)))
      open.before.end = ++old;
    else open.after.end = ++now;
  }
  return hunks;
}

/** Hunks of tokens. Whole lines are matched first, so that a token is not paired with an equal one on another line. */
export function tokenHunksOf(before: Code, after: Code): Hunk[] {
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const texts = (lines: Span[], { text }: Code): string[] =>
    lines.map(({ start, end }) => text.slice(start, end).join(' '));
  return hunksOf(texts(oldLines, before), texts(newLines, after)).flatMap((hunk) => {
    const tokensOf = (lines: Span[], { start, end }: Span, { text }: Code): Span => ({
      start: lines[start]?.start ?? text.length,
      end: lines[end]?.start ?? text.length,
    });
    const [old, now] = [tokensOf(oldLines, hunk.before, before), tokensOf(newLines, hunk.after, after)];
    const shifted = ({ start, end }: Span, by: Span): Span => ({
      start: start + by.start,
      end: end + by.start,
    });
    return hunksOf(before.text.slice(old.start, old.end), after.text.slice(now.start, now.end)).map(
      (inner) => ({
        before: shifted(inner.before, old),
        after: shifted(inner.after, now),
      }),
    );
  });
}

/**
 * Joins the two ends of a moved statement into one hunk, with all that it was moved past. What a move changes is
 * their order, which shows only on inputs for which those other statements matter too.
 */
export function withMovesJoined(hunks: Hunk[], before: Code, after: Code): Hunk[] {
  const textOf = ({ text }: Code, { start, end }: Span): string => ` ${text.slice(start, end).join(' ')} `;
  const isStatement = (text: string): boolean => text.includes(' ; ') && /[(=]|\+\+|--/.test(text);
  const texts = hunks.map((hunk) => ({
    removed: textOf(before, hunk.before),
    added: textOf(after, hunk.after),
  }));
  const isMove = (from: number, to: number): boolean => {
    const [{ removed }, { added }] = [at(texts, from), at(texts, to)];
    return [removed, added].every(isStatement) && (removed.includes(added) || added.includes(removed));
  };
  const joined: Hunk[] = [];
  for (let index = 0; index < hunks.length; index++) {
    const first = at(hunks, index);
    index = Math.max(
      index,
      hunks.findLastIndex((_, other) => isMove(index, other) || isMove(other, index)),
    );
    const last = at(hunks, index);
    joined.push({
      before: { start: first.before.start, end: last.before.end },
      after: { start: first.after.start, end: last.after.end },
    });
  }
  return joined;
}

function linesOf({ line }: Code): Span[] {
  return [...groupedBy(line.keys(), (index) => line[index]).values()].map(([start = 0, ...rest]) => ({
    start,
    end: (rest.at(-1) ?? start) + 1,
  }));
}
