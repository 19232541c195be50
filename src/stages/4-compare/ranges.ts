// Keeps the list of unchecked lines short.
import { at, groupedBy } from '../../lib/model/lists.js';
import type { Unverified } from '../../lib/model/report.js';

const MAX_ALIKE = 10;

/** Joins the entries that say the same of lines that overlap, as those of an edit's two versions do. */
export function joined(entries: Unverified[]): Unverified[] {
  const result: Unverified[] = [];
  for (const entry of entries) {
    const overlaps = (other: Unverified): boolean =>
      other.file === entry.file &&
      other.why === entry.why &&
      other.line <= entry.end_line + 1 &&
      entry.line <= other.end_line + 1;
    const same = [entry, ...result.filter(overlaps)];
    for (const other of same.slice(2)) result.splice(result.indexOf(other), 1);
    result[same[1] ? result.indexOf(same[1]) : result.length] = spanning(same);
  }
  return result;
}

/** Where a file has many entries that say the same, as an updated copy of another library has, one spans them all. */
export function condensed(entries: Unverified[]): Unverified[] {
  const groups = groupedBy(entries, ({ file, why }) => `${file} ${why}`);
  return entries.flatMap((entry) => {
    const group = groups.get(`${entry.file} ${entry.why}`) ?? [];
    if (group.length <= MAX_ALIKE) return entry;
    return entry === group[0] ? spanning(group) : [];
  });
}

const spanning = (entries: Unverified[]): Unverified => ({
  ...at(entries, 0),
  line: Math.min(...entries.map(({ line }) => line)),
  end_line: Math.max(...entries.map((each) => each.end_line)),
});
