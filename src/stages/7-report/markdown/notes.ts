import type { BehaviorChange, Finding } from '../../../lib/model/report.js';
import { originOf } from '../origin.js';
import { counted, describeChange, shortened } from '../phrases.js';
import { code, fenced, folded, paragraphs } from './text.js';

const EXAMPLES_PER_CALLABLE = 3;
const MAX_REPRODUCER = 4000;

export const REVIEW_BODY = 'askeleton ran the changed code. These lines are worth a second look.';

/** The differences of one callable, as list items. */
export function changeExamples(changes: BehaviorChange[]): string[] {
  const shown = changes
    .toSorted((a, b) => Number(b.pinned) - Number(a.pinned))
    .slice(0, EXAMPLES_PER_CALLABLE);
  const rest = changes.length - shown.length;
  return [...shown.map(changeSentence), ...(rest > 0 ? [`…and ${counted(rest, 'more difference')}.`] : [])];
}

function changeSentence(change: BehaviorChange): string {
  const setup = change.setup?.length ? `After ${code(change.setup.join('; '))}, ` : '';
  const pinned = change.pinned ? ` **Pinned in ${code(change.case)}.**` : '';
  return `${setup}${describeChange(change, code)}.${pinned}`;
}

export function renderChangeNote(changes: BehaviorChange[]): string {
  const examples = changeExamples(changes).map((example) => `- ${example}`);
  return paragraphs('**This changes behaviour.** Is that intended?', examples.join('\n'));
}

export const findingSentence = (finding: Finding): string =>
  `${code(finding.call)} ends in ${code(finding.kind)}${originOf(finding)}`;

export function reproducerOf({ file, reproducer }: Finding): string {
  const program = fenced(file.endsWith('.c') ? 'c' : 'cpp', shortened(reproducer, MAX_REPRODUCER));
  return reproducer && folded('A program that shows it', program);
}

export const renderFindingNote = (finding: Finding): string =>
  paragraphs(`**Finding:** ${findingSentence(finding)}.`, reproducerOf(finding));
