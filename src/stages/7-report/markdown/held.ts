// For each callable, what the new cases hold that the suite did not.
import type { Item } from '../../../lib/model/report.js';
import { counted, grouped, nameAmong } from '../phrases.js';
import { code, folded, paragraphs, placeLink, prose } from './text.js';
import type { ReportView } from './view.js';

/** More callables, or more cases of one, than a reviewer reads in a minute are folded or counted. */
const MAX_IN_VIEW = 8;
const MAX_CASES = 8;

export function nowHeld(view: ReportView, rows: number): string {
  const items = view.report.items.filter(({ holds }) => holds?.length);
  if (items.length === 0 || rows === 0) return '';
  const entries = items.slice(0, rows).map((item) => describe(item, view));
  const further = entries.splice(MAX_IN_VIEW);
  return paragraphs(
    '#### What is now held',
    'Small faults were planted in the code. These cases notice some that the committed cases of their file did not.',
    entries.join('\n'),
    further.length > 0 && folded(`${further.length} more`, further.join('\n')),
    items.length > rows && `…and ${grouped(items.length - rows)} more.`,
  );
}

function describe(item: Item, { report, filesUrl }: ReportView): string {
  const { holds = [] } = item;
  const cases = holds.slice(0, MAX_CASES).map(({ case: name, fault, faults }) => {
    const others = faults > 1 ? `, and for ${counted(faults - 1, 'other fault')}` : '';
    return `  - ${code(name)} failed when ${prose(fault)}${others}`;
  });
  return [
    `- **${code(nameAmong(item, report.items))}** at ${placeLink(filesUrl, item)}`,
    ...cases,
    ...(holds.length > MAX_CASES ? [`  - …and ${counted(holds.length - MAX_CASES, 'more case')}`] : []),
  ].join('\n');
}
