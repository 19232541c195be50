import { at } from '../../lib/model/lists.js';
import type { Report } from '../../lib/model/report.js';
import { changesByCallable, renderChangeNote, renderFindingNote, REVIEW_BODY } from '../7-report/index.js';
import { hashOf } from '../../lib/system/hash.js';
import type { Context } from './context.js';
import { Refused } from './host/host.js';

const MAX_REVIEW_COMMENTS = 30;
const MARKER = /^<!-- askeleton subject=(\w+) claim=(\w+) commit=(\w+) -->/;

interface Note {
  /** Identifies the callable and the kind of note, with no line number, so that moved code gets no second note. */
  subject: string;
  /** Identifies what the note reports. */
  claim: string;
  file: string;
  /** The lines on which it may stand. */
  from: number;
  to: number;
  body: string;
}

/** Puts changes in behaviour and findings on their lines, in one review. The comment lists them all anyway. */
export async function postReview(
  { host, log }: Context,
  pull: number,
  head: string,
  report: Report,
): Promise<void> {
  const notes = [...changeNotes(report), ...findingNotes(report)];
  if (notes.length === 0) return;
  const posted = (await host.ownReviewComments(pull)).map(({ body }) => MARKER.exec(body) ?? []);
  if (posted.some(([, , , commit]) => commit === head)) return;
  const fresh = notes.filter(
    (note) => !posted.some(([, subject, claim]) => subject === note.subject && claim === note.claim),
  );
  if (fresh.length === 0) return;

  const diff = await host.pullDiff(pull);
  const comments = fresh.flatMap((note) => {
    const line = lineInDiff(diff.get(note.file) ?? '', note);
    const marker = `<!-- askeleton subject=${note.subject} claim=${note.claim} commit=${head} -->`;
    return line ? { path: note.file, line, body: `${marker}\n${note.body}` } : [];
  });
  if (comments.length === 0) return;
  try {
    await host.createReview(pull, {
      commit: head,
      body: REVIEW_BODY,
      comments: comments.slice(0, MAX_REVIEW_COMMENTS),
    });
  } catch (error) {
    // One line that has left the diff meanwhile rejects the whole review.
    if (!(error instanceof Refused) || error.refusal !== 'invalid') throw error;
    log.progress(`GitHub did not take the review, so its notes are in the comment alone: ${error.message}`);
  }
}

function changeNotes({ behavior_changes, items }: Report): Note[] {
  return changesByCallable(behavior_changes).map((changes) => {
    const { file, line, callable, inputs, before, after } = at(changes, 0);
    const item = items.find((other) => other.file === file && other.line <= line && line <= other.end_line);
    return {
      subject: hashOf('change', file, callable, item?.signature ?? ''),
      claim: hashOf(JSON.stringify(inputs), before, after),
      file,
      from: line,
      to: item?.end_line ?? line,
      body: renderChangeNote(changes),
    };
  });
}

function findingNotes({ findings }: Report): Note[] {
  return findings.map((finding) => ({
    subject: hashOf('finding', finding.file, finding.callable, finding.kind),
    claim: 'any',
    file: finding.file,
    from: finding.line,
    to: finding.line,
    body: renderFindingNote(finding),
  }));
}

/** The first added line in the range, else the first that the diff shows at all. */
function lineInDiff(hunks: string, { from, to }: Note): number | undefined {
  let line = 0;
  let shown: number | undefined;
  for (const row of hunks.split('\n')) {
    const start = /^@@ -\S+ \+(\d+)/.exec(row)?.[1];
    if (start) line = Number(start) - 1;
    if (!/^[+ ]/.test(row)) continue;
    line++;
    if (line < from || line > to) continue;
    if (row.startsWith('+')) return line;
    shown ??= line;
  }
  return shown;
}
