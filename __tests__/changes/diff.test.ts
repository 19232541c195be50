import { expect, it } from 'vitest';
import { tokenHunksOf, withMovesJoined, type Code } from '../../src/lib/changes/diff.js';

function codeOf(lines: string[]): Code {
  const tokens = lines.map((line) => line.split(' '));
  return { text: tokens.flat(), line: tokens.flatMap((each, index) => each.map(() => index + 1)) };
}

function editedLines(before: string[], after: string[]): number[] {
  const [then, now] = [codeOf(before), codeOf(after)];
  const hunks = withMovesJoined(tokenHunksOf(then, now), then, now);
  return [...new Set(hunks.flatMap(({ after: { start, end } }) => now.line.slice(start, end)))];
}

const [RESIZE, CLAMP, CLEAR, END] = ['size = n ;', 'clamp ( size ) ;', 'clear ( size ) ;', 'return 0 ;'];

it('counts the statements that another was moved past as edited', () => {
  expect(editedLines([RESIZE, CLAMP, CLEAR, END], [CLEAR, RESIZE, CLAMP, END])).toEqual([1, 2, 3]);
});

it('leaves the statements between two unrelated edits alone', () => {
  expect(editedLines([RESIZE, CLAMP, CLEAR, END], ['log ( ) ;', RESIZE, CLAMP, END])).toEqual([1]);
});
