// Where the parts of each case stand in a `.cfg`'s text, so that the page changes those and nothing else.
import { markOf } from '../../../lib/cfg/document.js';
import { readLine, splitLines } from '../../../lib/cfg/lines.js';
import type { Entry } from '../../../lib/model/shape.js';

type Span = [from: number, to: number];

export interface PlacedEntry extends Entry {
  line: Span;
  /** Where its text starts. */
  at: number;
}

export interface Layout {
  entries: PlacedEntry[];
  /** The start of the line after its `{`, and of the line after its `};`. */
  body: number;
  end: number;
  /** Its `# recorded` line. */
  mark?: Span;
}

/** By case name, for a text that parses. */
export function layoutsOf(text: string): Map<string, Layout> {
  const layouts = new Map<string, Layout>();
  let open: Layout | undefined;
  let from = 0;
  for (const raw of splitLines(text)) {
    const line = readLine(raw);
    const to = from + raw.length;
    if (line.kind === 'name') {
      open = { entries: [], body: to, end: to };
      layouts.set(line.name, open);
    } else if (open && line.kind === 'open') {
      open.body = to;
    } else if (open && markOf(line)) {
      open.mark = [from, to];
    } else if (open && line.kind === 'entry') {
      const at = from + raw.indexOf(line.entry.text, raw.indexOf('=') + 1);
      open.entries.push({ ...line.entry, line: [from, to], at });
    } else if (open && line.kind === 'close') {
      open.end = to;
      open = undefined;
    }
    from = to;
  }
  return layouts;
}
