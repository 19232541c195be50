import type { Report } from '../../../lib/model/report.js';
import { counted } from '../../7-report/index.js';

/** The trailers of a commit that the action made. They are all the state that it keeps on the branch. */
export interface Trailers {
  /** The source commit that the tests were made on. */
  source: string;
  /** What that was compared with. None for the whole repository. */
  base?: string;
  /** The commit's own tree, which shows whether a person has amended it. */
  tree: string;
  /** A part of the run was missing, so some tests were not checked on `source`. */
  partial: boolean;
}

export function readTrailers(message: string): Trailers | undefined {
  const trailer = (name: string): string | undefined =>
    new RegExp(`^Askeleton-${name}: ([\\da-f]{40,64})$`, 'm').exec(message)?.[1];
  const [source, tree] = [trailer('Source'), trailer('Tree')];
  if (!source || !tree) return undefined;
  return { source, base: trailer('Base'), tree, partial: /^Askeleton-Partial: yes$/m.test(message) };
}

export function commitMessage(report: Report, { source, base, tree, partial }: Trailers): string {
  const changed = namesIn(report.behavior_changes.map(({ callable }) => callable));
  const paragraphs = [
    subject(report),
    changed && `Recorded values follow a change in the behaviour of ${changed}.`,
    [
      `Askeleton-Source: ${source}`,
      ...(base ? [`Askeleton-Base: ${base}`] : []),
      ...(partial ? ['Askeleton-Partial: yes'] : []),
      `Askeleton-Tree: ${tree}`,
    ].join('\n'),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function subject({ items }: Report): string {
  const added = namesIn(items.filter((item) => item.added_cases).map((item) => item.qualified_name));
  return added ? `Add tests for ${added}` : 'Update the generated tests';
}

/** Only plain names are spelt out: a commit message has no way to quote `#12` or `@name`. */
function namesIn(callables: string[]): string {
  const names = [...new Set(callables)];
  const list = names.join(', ');
  return /^[\w:, ]{0,50}$/.test(list) ? list : counted(names.length, 'callable');
}
