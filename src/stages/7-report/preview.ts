import { join } from 'node:path';
import type { Item, Report } from '../../lib/model/report.js';
import type { Preview } from '../../lib/run/result.js';
import { counted, isWorthListing, nameAmong } from './phrases.js';
import { harmless } from './terminal.js';

/** For `--stdout`. `suite` is the suite's path as the user would type it. */
export function renderTests({ tests }: Preview, suite: string): string {
  return tests.map(({ path, text }) => `// ${harmless(join(suite, path))}\n${text}`).join('\n');
}

/** For `--dry-run`. `pathOf` makes a path of the report one that the user would type. */
export function renderPlan(
  report: Report,
  preview: Preview,
  suite: string,
  pathOf: (file: string) => string,
): string {
  const tested = report.items.filter(({ status }) => status === 'generated');
  const skipped = report.items.filter(isWorthListing);
  const describe = (item: Item): string =>
    `${pathOf(item.file)}:${item.line}: ${nameAmong(item, report.items)} (${item.reason ?? item.change})`;
  const files = (paths: string[]): string[] => {
    const own = paths.filter((path) => !path.startsWith('.askeleton/'));
    const runtime = paths.length - own.length;
    return [...own, ...(runtime > 0 ? [`.askeleton/ (${counted(runtime, 'file')})`] : [])].map((path) =>
      join(suite, path),
    );
  };
  const lists: [string, string[]][] = [
    [`Would test ${counted(tested.length, 'callable')}`, tested.map(describe)],
    [`Would skip ${skipped.length}`, skipped.map(describe)],
    ['Would create', files(preview.created)],
    ['Would update', files(preview.updated)],
    ['Would remove', files(preview.removed)],
  ];
  return [
    ...lists
      .filter(([, lines]) => lines.length > 0)
      .map(([title, lines]) => [title, ...lines.map((line) => `  ${harmless(line)}`)].join('\n')),
    'Nothing was built or written. A real run also updates the recorded cases of code that changed.',
  ].join('\n\n');
}
