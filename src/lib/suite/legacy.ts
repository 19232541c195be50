// The output of ASkeleTon 1.1: a folder for each class, and one for each source's free functions.
import { decode } from '../system/encoding.js';
import type { Entry } from '../model/shape.js';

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

const textOf = (bytes: Buffer | undefined): string => (bytes && decode(bytes)?.text) ?? '';

/** Either file's banner tells, so a person may have deleted one of them. */
export function isLegacy(cfg: Buffer | undefined, fixture: Buffer | undefined): boolean {
  const hasBanner = (bytes?: Buffer): boolean =>
    /^\/\/+ File generated automatically by askeleton/im.test(textOf(bytes));
  return (
    cfg !== undefined &&
    !/^\/{4} askeleton format \d/m.test(textOf(cfg)) &&
    (hasBanner(cfg) || hasBanner(fixture))
  );
}

/** As lenient as that tool's own reader, which takes any file and lets the first of two equal keys win. */
export function parseLegacyCfg(bytes: Buffer): LegacyCfg {
  const cases: LegacyCase[] = [];
  let notes: string[] = [];
  let open: LegacyCase | undefined;
  for (const raw of textOf(bytes).split(/\r\n?|\n/)) {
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
