// The `#if` branches of a file, from its text.
import { sourcePattern } from '../../../lib/analyze/source/lexer.js';

export interface Branch {
  /** The lines of the directive that opens it, and of the last line before the one that ends it. */
  line: number;
  endLine: number;
  /** `#ifdef _WIN32`, or `#else of #ifdef __linux__`. */
  heading: string;
  /** The lines within it that hold code. Comments and other conditions are none. */
  codeLines: number[];
  /** Its heading and its code, without layout. */
  essence: string;
  definesFunction: boolean;
}

const CONDITIONAL = /^\s*#\s*(if|ifdef|ifndef|elif|elifdef|elifndef|else|endif)\b(.*)/s;
const FUNCTION_BODY = /^(?!(?:if|else|for|while|switch)\b)[A-Za-z_][^;{}=#]*\)[\w\s]*\{/m;

/** In the order in which they begin, so each comes before those within it. */
export function branchesIn(text: string): Branch[] {
  const lines = logicalLines(text);
  const branches: Branch[] = [];
  const open: { branch: Branch; first: string }[] = [];
  for (const [index, code] of lines.entries()) {
    const [, keyword, condition = ''] = CONDITIONAL.exec(code) ?? [];
    if (keyword === undefined) {
      if (code.trim() !== '') for (const { branch } of open) branch.codeLines.push(index + 1);
      continue;
    }
    const ended = keyword.startsWith('if') ? undefined : open.pop();
    if (ended) {
      const { branch } = ended;
      const body = lines.slice(branch.line, index).join('\n');
      branch.endLine = index;
      branch.essence = (branch.heading + body).replace(/\s+/g, '');
      branch.definesFunction = FUNCTION_BODY.test(body);
    }
    if (keyword === 'endif') continue;
    const own = `#${keyword} ${condition.trim().replace(/\s+/g, ' ')}`.trim();
    const heading = keyword === 'else' && ended ? `#else of ${ended.first}` : own;
    const branch = {
      line: index + 1,
      endLine: lines.length,
      heading,
      codeLines: [],
      essence: '',
      definesFunction: false,
    };
    branches.push(branch);
    open.push({ branch, first: ended?.first ?? own });
  }
  return branches;
}

/** The lines without their comments. A condition that is continued stands on its first line alone. */
function logicalLines(text: string): string[] {
  const lineEndsOf = (part: string): string => part.replace(/[^\n]/g, '');
  return text
    .replace(sourcePattern(), (token) => (/^\/[/*]/.test(token) ? ` ${lineEndsOf(token)}` : token))
    .replace(
      /^[ \t]*#[ \t]*(?:el)?if(?:.*\\\r?\n)+.*/gm,
      (all) => all.replace(/\\\r?\n/g, ' ') + lineEndsOf(all),
    )
    .split('\n');
}
