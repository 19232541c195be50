import { groupedBy, sortedBy } from '../../../lib/model/lists.js';
import type { Item, Report, TargetEditRules } from '../../../lib/model/report.js';
import { sharedDepth, withoutExtension } from '../../../lib/project/paths.js';
import { describeEvidence, NO_CHANGE, REASONS } from '../answer.js';
import { alerts, describeChange, describeTested } from '../phrases.js';
import { filesNamedIn, Sources } from './sources.js';
import { readSuite, type PageCaseFile } from './suite.js';

/** All that the page's script shows. */
export interface PageData {
  report: Report;
  /** The verdict in a run with a base, and else how many callables are tested. */
  heading: string;
  notes: string[];
  /** A sentence for each change in behaviour. */
  changes: string[];
  /** A label for each edit that was not checked. */
  unverified: string[];
  sources: [file: string, text: string][];
  caseFiles: PageCaseFile[];
  /** For each item, where its cases are. A template has a section for each instance. */
  places: [caseFile: number, section: number][][];
}

export function pageDataOf(
  report: Report,
  editRules: TargetEditRules[],
  root: string,
  suiteDir: string,
): PageData {
  const sources = new Sources(root);
  const files = filesNamedIn(report);
  const targets = new Set([...files, ...report.sources].map(withoutExtension));
  const caseFiles = readSuite(suiteDir, editRules, (target) => targets.has(withoutExtension(target)));
  const tested = describeTested(report) ?? 'No callable was tested';
  const answer = report.verdict && (report.verdict === 'same' ? NO_CHANGE : alerts(report).join(', '));
  return {
    report,
    changes: report.behavior_changes.map((change) => describeChange(change)),
    heading: answer ?? tested,
    notes: [describeEvidence(report) ?? [], answer ? `${tested}.` : []].flat(),
    unverified: (report.unverified ?? []).map(({ reason }) => REASONS[reason]),
    sources: files.map((file) => [file, sources.read(file)]),
    caseFiles,
    places: placesOf(report.items, caseFiles),
  };
}

/** The qualified name that an id begins with, without template arguments. */
function nameIn(id: string): string {
  const bare = id.replace(/(?<!operator<?)<[^<>]*>/g, '');
  return bare === id ? id.replace(/(?<!operator)\(.*/, '') : nameIn(bare);
}

/** The items that a section may be about: those of its id, else namesakes with no id, or its template. */
function itemsMeantBy(callable: string, byName: Map<string, Item[]>): Item[] {
  const namesakes = byName.get(nameIn(callable)) ?? [];
  const same = namesakes.filter(({ id }) => id === callable);
  const isInstance = callable.split('(')[0]?.includes('<');
  return same.length > 0 ? same : namesakes.filter(({ id }) => !id || (isInstance && id.includes('<')));
}

function nearness({ file }: Item, target: string): number {
  return withoutExtension(file) === withoutExtension(target) ? 1000 : sharedDepth(file, target);
}

const isLocalToAnother = ({ file, exported }: Item, target: string): boolean =>
  file !== target && /\.c[^.]*$/i.test(file) && !exported;

function placesOf(items: Item[], caseFiles: PageCaseFile[]): PageData['places'] {
  const places = new Map(items.map((item): [Item, [number, number][]] => [item, []]));
  const byName = groupedBy(items, (item) => nameIn(item.qualified_name));
  for (const [caseFile, { target, sections }] of caseFiles.entries()) {
    // Static functions of two files may have one id. Of two as near, one that has no section yet wins.
    const rank = (item: Item): number => nearness(item, target) - (places.get(item)?.length ? 0.5 : 0);
    for (const [section, { callable }] of sections.entries()) {
      const [best] = sortedBy(itemsMeantBy(callable, byName), (item) => -rank(item));
      if (best && !isLocalToAnother(best, target)) places.get(best)?.push([caseFile, section]);
    }
  }
  return [...places.values()];
}
