/** The longest line of a scenario, before the two columns by which its template indents it. */
const WIDTH = 108;
const CONTINUATION = '    ';
const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|->|[^]/g;

/** Breaks a long statement between the arguments of its longest call, and then within those arguments. */
export function wrapped(line: string): string[] {
  const call = line.length > WIDTH ? longestCall(line) : undefined;
  if (!call) return [line];
  const indent = (/^ */.exec(line)?.[0] ?? '') + CONTINUATION;
  const { head, parts } = call;
  const aligned = filled(parts, ' '.repeat(head.length));
  if (aligned.length <= 2 && aligned.every((each) => each.length <= WIDTH)) {
    return aligned.map((each, index) => (index === 0 ? head + each.trimStart() : each));
  }
  return [head, ...filled(parts, indent).flatMap(wrapped)];
}

function filled(parts: string[], indent: string): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const joined = `${lines.at(-1)} ${part}`;
    if (lines.length > 0 && joined.length <= WIDTH) lines[lines.length - 1] = joined;
    else lines.push(indent + part);
  }
  return lines;
}

/** The text up to the opening parenthesis, and each argument with what follows it. */
function longestCall(line: string): { head: string; parts: string[] } | undefined {
  let longest: number[] = [];
  let cuts: number[] = [];
  let [depth, angles] = [0, 0];
  const lengthOf = (of: number[]): number => (of.at(-1) ?? 0) - (of[0] ?? 0);
  for (const { 0: token, index } of line.matchAll(TOKEN)) {
    if (token === '<' && /\w/.test(line.charAt(index - 1))) angles++;
    else if (token === '>' && angles > 0) angles--;
    else if (angles > 0) continue;
    else if (/^[({[]$/.test(token) && depth++ === 0) cuts = [index + 1];
    else if (token === ',' && depth === 1) cuts.push(index + 1);
    else if (/^[)}\]]$/.test(token) && --depth === 0 && lengthOf([...cuts, index]) > lengthOf(longest)) {
      longest = [...cuts, index];
    }
  }
  const starts = longest.slice(0, -1);
  if (starts.length === 0) return undefined;
  const parts = starts.map((start, index) => line.slice(start, starts[index + 1]).trim());
  return { head: line.slice(0, starts[0]), parts };
}
