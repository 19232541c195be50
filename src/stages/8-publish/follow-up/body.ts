import { BODY_LIMIT, folded } from '../../7-report/index.js';

/** What a hidden HTML comment in the follow-up's description records. */
export interface BodyMarks {
  source: string;
  /** A digest of the proposed tests. */
  content: string;
  /** The action closed it, so it does not count as declined. */
  withdrawn: boolean;
}

const OUR_PART =
  /^<!-- askeleton source=(\w+) content=(\w+)( withdrawn)? -->\r?\n([^]*?)^<!-- askeleton end -->/m;
const EARLIER = '\n<!-- askeleton earlier -->\n';
const MARKERS_LENGTH = 300;

export function readBodyMarks(body: string): BodyMarks | undefined {
  const [, source, content, withdrawn] = OUR_PART.exec(body) ?? [];
  return source && content ? { source, content, withdrawn: Boolean(withdrawn) } : undefined;
}

export const markWithdrawn = (body: string): string =>
  body.replace(/^(<!-- askeleton source=\w+ content=\w+) -->/m, '$1 withdrawn -->');

export interface BodyUpdate extends Omit<BodyMarks, 'withdrawn'> {
  render: (limit: number) => string;
  /** The new report covers one push only, so those of earlier pushes stay, folded. */
  keepEarlier: boolean;
}

/** Replaces our part of a description and keeps what people wrote around it. */
export function updateBody(body: string, { source, content, render, keepEarlier }: BodyUpdate): string {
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
  return `${before}<!-- askeleton source=${source} content=${content} -->\n${text}\n\n<!-- askeleton end -->${after}`;
}
