import { BODY_LIMIT, folded } from '../../7-report/index.js';
import { hashOf } from '../../../lib/system/hash.js';
import type { Pull } from '../host/host.js';

/** What a hidden HTML comment in the follow-up's description records. */
export interface BodyMarks {
  source: string;
  /** A digest of the proposed tests. */
  content: string;
  /** The `branchKey` of the branch that the tests were checked for. */
  into?: string;
  /** Some of its tests fail or do not build. */
  failing?: boolean;
  /** The action closed it, so it does not count as declined. */
  withdrawn: boolean;
  /** The action closed it, and its work is on another branch. */
  moved: boolean;
}

const OUR_PART =
  /^<!-- askeleton source=(\w+) content=(\w+)((?: [\w=]+)*) -->\r?\n([^]*?)^<!-- askeleton end -->/m;
const EARLIER = '\n<!-- askeleton earlier -->\n';
const MARKERS_LENGTH = 300;

/** A branch's name could end the HTML comment. */
export const branchKey = (branch: string): string => hashOf(branch).slice(0, 8);

export function readBodyMarks(body: string): BodyMarks | undefined {
  const [, source, content, rest = ''] = OUR_PART.exec(body) ?? [];
  if (!source || !content) return undefined;
  const has = (word: string): boolean => rest.split(' ').includes(word);
  const into = / into=(\w+)/.exec(rest)?.[1];
  return { source, content, into, failing: has('failing'), withdrawn: has('withdrawn'), moved: has('moved') };
}

export const withMark = (body: string, mark: 'withdrawn' | 'moved'): string =>
  body.replace(/^(<!-- askeleton source=\w+ content=[\w= ]+?) -->/m, `$1 ${mark} -->`);

/** Closed unmerged, and not by the action. */
export function isDeclined(pull?: Pull): boolean {
  const marks = readBodyMarks(pull?.body ?? '');
  return pull?.state === 'closed' && !marks?.withdrawn && !marks?.moved;
}

export interface BodyUpdate extends Omit<BodyMarks, 'withdrawn' | 'moved'> {
  render: (limit: number) => string;
  /** The new report covers one push only, so those of earlier pushes stay, folded. */
  keepEarlier: boolean;
}

/** Replaces our part of a description and keeps what people wrote around it. */
export function updateBody(body: string, update: BodyUpdate): string {
  const { source, content, into, failing, render, keepEarlier } = update;
  const found = OUR_PART.exec(body);
  const before = found ? body.slice(0, found.index) : body && `${body}\n\n`;
  const after = found ? body.slice(found.index + found[0].length) : '';
  const room = BODY_LIMIT - before.length - after.length - MARKERS_LENGTH;
  let text = render(room);
  if (found && keepEarlier) {
    const [last = '', ...older] = (found[4] ?? '').replaceAll('\r\n', '\n').split(EARLIER);
    const previous =
      found[1] === source ? [] : [folded(`Earlier, for ${found[1]?.slice(0, 7)}`, last.trim())];
    for (const report of [...previous, ...older]) {
      if (text.length + EARLIER.length + report.length + 1 > room) break;
      text += `\n${EARLIER}${report.trim()}`;
    }
  }
  const marks = [`source=${source}`, `content=${content}`, into && `into=${into}`, failing && 'failing'];
  return `${before}<!-- askeleton ${marks.filter(Boolean).join(' ')} -->\n${text}\n\n<!-- askeleton end -->${after}`;
}
