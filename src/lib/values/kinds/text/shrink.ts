import { cuts } from '../shared.js';

export function* simplerTexts(text: string): Iterable<string> {
  const seen = new Set<string>();
  for (const simpler of textEdits(text)) {
    if (!seen.has(simpler)) yield simpler;
    seen.add(simpler);
  }
}

function* textEdits(text: string): Iterable<string> {
  for (const [start, count] of cuts(text.length)) yield text.slice(0, start) + text.slice(start + count);
  // Brackets go only in pairs.
  for (const { index, 0: group } of text.matchAll(/\[[^[\]]*\]|\{[^{}]*\}|\([^()]*\)|<[^<>]*>|"[^"]*"/g)) {
    yield text.slice(0, index) + text.slice(index + group.length);
    yield text.slice(0, index) + group.slice(1, -1) + text.slice(index + group.length);
  }
  yield text.slice(1, -1);
  yield 'a'.repeat(text.length);
  yield text.replace(/[^ -~]/g, 'a');
  for (const { index, 0: character } of text.matchAll(/[^a-z\d]/g)) {
    for (const plainer of character < ' ' ? 'a ' : 'a')
      yield text.slice(0, index) + plainer + text.slice(index + 1);
  }
}
