// Reads a `.cfg` of ASkeleTon 1.1.
import type { Entry } from '../model/shape.js';
import { decode } from '../system/encoding.js';

export interface LegacyCase {
  name: string;
  /** Values as they stand between `=` and `;`, blanks included: that format has no quotes. */
  entries: Entry[];
  /** The comments above and within it, and lines that mean nothing, each as a `#` comment. */
  notes: string[];
}

export interface LegacyCfg {
  cases: LegacyCase[];
  /** What follows the last case. */
  notes: string[];
}

/** As lenient as that tool's own reader, which takes any file and lets the first of two equal keys win. */
export function parseLegacyCfg(bytes: Buffer): LegacyCfg {
  const cases: LegacyCase[] = [];
  let notes: string[] = [];
  let open: LegacyCase | undefined;
  for (const raw of (decode(bytes)?.text ?? '').split(/\r\n?|\n/)) {
    const line = raw.trim();
    const name = /^([\w~]+)\s*:\s*\{?$/.exec(line)?.[1];
    const [, key, text = '', comment = ''] = /^\s*(\w[\w.]*)\s*=([^;]*);?(.*)$/.exec(raw) ?? [];
    if (name) {
      cases.push((open = { name, entries: [], notes }));
      notes = [];
    } else if (open && /^\};?$/.test(line)) {
      open = undefined;
    } else if (open && key && !open.entries.some((entry) => entry.key === key)) {
      open.entries.push({ key, text, type: comment.replace(/^\s*#?/, '').trim() || undefined });
    } else if (!/^(\{?$|\/{4})/.test(line)) {
      (open?.notes ?? notes).push(line.startsWith('#') ? line : `# ${line}`);
    }
  }
  return { cases, notes };
}
