// Highlighted C and C++, with line numbers and coverage.
import { element } from './dom.js';

const KEYWORDS =
  `alignas alignof auto bool break case catch char class const const_cast constexpr continue decltype
  default delete do double dynamic_cast else enum explicit extern false float for friend goto if inline int long
  mutable namespace new noexcept nullptr NULL operator override private protected public reinterpret_cast return
  short signed sizeof static static_assert static_cast struct switch template this throw true try typedef typename
  union unsigned using virtual void volatile while`.split(/\s+/);

const TOKENS = Object.entries({
  comment: /\/\/.*|\/\*[^]*?\*\//,
  string: /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\.){1,10}'/,
  directive: /^[ \t]*#[ \t]*\w+/,
  number: /\b\d[\w.']*/,
  keyword: new RegExp(`\\b(?:${KEYWORDS.join('|')})\\b`),
  call: /\b[A-Za-z_]\w*(?=\()/,
});
const TOKEN = new RegExp(TOKENS.map(([, { source }]) => `(${source})`).join('|'), 'gm');

const CHUNK_LINES = 200;
/** Further down a file, lines are built as they come into view. */
const LINES_BUILT_AT_ONCE = 4000;

/** Each line as a list of `[text, kind]`. */
function tokenLines(code) {
  const text = code.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const lines = [[]];
  const add = (part, kind) =>
    part.split('\n').forEach((piece, index) => {
      if (index > 0) lines.push([]);
      if (piece) lines.at(-1).push([piece, kind]);
    });
  let done = 0;
  for (const match of text.matchAll(TOKEN)) {
    add(text.slice(done, match.index));
    add(match[0], TOKENS[match.slice(1).findIndex(Boolean)][0]);
    done = match.index + match[0].length;
  }
  add(text.slice(done));
  return lines;
}

const spansOf = (tokens) => tokens.map(([text, kind]) => (kind ? element(`span.${kind}`, {}, text) : text));

export const snippet = (code) =>
  element(
    'pre.snippet',
    {},
    tokenLines(code).map((tokens) => element('div', {}, spansOf(tokens))),
  );

/** Lines `first` to `last` of a file. `marked` is a line to point out. */
export function listing(file, { first = 1, last = Infinity, marked } = {}) {
  file.tokens ??= tokenLines(file.text);
  const end = Math.min(last, file.tokens.length);
  const box = element('div.listing', { tabIndex: 0, role: 'group', ariaLabel: `Source of ${file.name}` });
  for (let from = first; from <= end; from += CHUNK_LINES) {
    const count = Math.min(CHUNK_LINES, end - from + 1);
    const chunk = element('div.chunk');
    const build = () =>
      chunk.append(...Array.from({ length: count }, (_, at) => lineOf(file, from + at, marked)));
    chunk.style.setProperty('--lines', count);
    if (from - first < LINES_BUILT_AT_ONCE || (marked >= from && marked < from + count)) build();
    else whenVisible(chunk, build);
    box.append(chunk);
  }
  return box;
}

function whenVisible(node, action) {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    action();
  });
  observer.observe(node);
}

function lineOf(file, number, marked) {
  const state = file.covered.has(number) ? '.covered' : file.uncovered.has(number) ? '.uncovered' : '';
  const line = element(
    `div.line${state}${number === marked ? '.marked' : ''}`,
    {},
    spansOf(file.tokens[number - 1]),
  );
  line.dataset.number = number;
  return line;
}
