import { groupedBy } from '../model/lists.js';
import type { Item, Report } from '../model/report.js';
import { sharedDepth, withoutExtension } from '../project/paths.js';
import { describeAgreement, describeChange } from '../report/phrases.js';
import { filesNamedIn, Sources } from './sources.js';
import { readSuite, type PageSheet } from './suite.js';

/** All that the page's script shows. */
export interface PageData {
  report: Report;
  /** A sentence for each change in behaviour, or one that says that there is none. */
  changes: string[];
  agreement?: string;
  sources: [file: string, text: string][];
  sheets: PageSheet[];
  /** For each item, where its cases are. A template has a section for each instance. */
  places: [sheet: number, section: number][][];
}

export function pageDataOf(report: Report, root: string, suiteDir: string): PageData {
  const sources = new Sources(root);
  const files = filesNamedIn(report);
  const targets = new Set([...files, ...report.sources].map(withoutExtension));
  const sheets = readSuite(suiteDir, sources, (target) => targets.has(withoutExtension(target)));
  return {
    report,
    changes: report.behavior_changes.map((change) => describeChange(change)),
    agreement: describeAgreement(report),
    sources: files.map((file) => [file, sources.read(file)]),
    sheets,
    places: placesOf(report.items, sheets),
  };
}

/** The qualified name that an id begins with, without template arguments. */
function nameIn(id: string): string {
  const bare = id.replace(/(?<!operator<?)<[^<>]*>/g, '');
  return bare === id ? id.replace(/(?<!operator)\(.*/, '') : nameIn(bare);
}

function placesOf(items: Item[], sheets: PageSheet[]): PageData['places'] {
  const places = new Map(items.map((item): [Item, [number, number][]] => [item, []]));
  const byName = groupedBy(items, (item) => nameIn(item.qualified_name));
  sheets.forEach(({ target, sections }, sheet) =>
    sections.forEach(({ callable }, section) => {
      const namesakes = byName.get(nameIn(callable)) ?? [];
      const same = namesakes.filter(({ id }) => id === callable);
      const isInstance = callable.split('(')[0]?.includes('<');
      const candidates =
        same.length > 0 ? same : namesakes.filter(({ id }) => !id || (isInstance && id.includes('<')));
      // Static functions of two files may have one id.
      const rank = (item: Item): number =>
        (withoutExtension(item.file) === withoutExtension(target) ? 1000 : sharedDepth(item.file, target)) -
        (places.get(item)?.length ? 0.5 : 0);
      const [best] = candidates.toSorted((a, b) => rank(b) - rank(a));
      const isOwn = best && (best.file === target || !/\.c[^.]*$/i.test(best.file) || best.exported);
      if (isOwn) places.get(best)?.push([sheet, section]);
    }),
  );
  return [...places.values()];
}
