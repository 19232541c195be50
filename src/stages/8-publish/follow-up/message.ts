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
  /** A digest of what it changes, which shows the same after a person has rebased it. */
  change?: string;
  /** The follow-up branch that it was made on. */
  branch?: string;
  /** Some tests were not checked on `source`: a shard was missing, or a later commit has them. */
  partial: boolean;
}

export function readTrailers(message: string): Trailers | undefined {
  const trailer = (name: string, value = '[\\da-f]{40,64}'): string | undefined =>
    new RegExp(`^Askeleton-${name}: (${value})$`, 'm').exec(message)?.[1];
  const [source, base, tree] = [trailer('Source'), trailer('Base'), trailer('Tree')];
  if (!source || !tree) return undefined;
  const [change, branch] = [trailer('Change', '.+'), trailer('Branch', '.+')];
  return { source, base, tree, change, branch, partial: trailer('Partial', 'yes') !== undefined };
}

export function withTrailers(
  text: string,
  { source, base, tree, change, branch, partial }: Trailers,
): string {
  const values = {
    Source: source,
    Base: base,
    Partial: partial && 'yes',
    Tree: tree,
    Change: change,
    Branch: branch,
  };
  const lines = Object.entries(values).flatMap(([name, value]) =>
    value ? `Askeleton-${name}: ${value}\n` : [],
  );
  return `${text.trimEnd()}\n\n${lines.join('')}`;
}

export const withoutTrailers = (message: string): string => message.replace(/^Askeleton-\w+: .*\n?/gm, '');

/** The subject and the body of the commit that holds a run's tests. */
export function summaryOf(report: Report): string {
  const changed = namesIn(report.behavior_changes.map(({ callable }) => callable));
  return subject(report) + (changed && `\n\nRecorded values follow a change in the behaviour of ${changed}.`);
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
