const COMMENT_OR_LITERAL = /\/\*[\s\S]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
const CXX_SYNTAX =
  /\bnamespace\s+[\w:]*\s*\{|\busing\s+(namespace\b|\w+\s*=)|\btemplate\s*<|\bclass\s+\w+[\w\s]*[:{;]|\b(public|private|protected)\s*:\s*[A-Za-z_~]|\bstd::|\w::~?\w+\s*\(|\b\w+_cast\s*<|#\s*include\s*<(\w+|.*\.hpp)>|[(,]\s*(const\s+)?\w+\s*&\s*\w+\s*[,)]\s*(\{|const\s+\w)/;
const CXX20_SYNTAX =
  /<=>|\bconcept\s+\w+\s*=|\bconst(eval|init)\s|\bco_(await|yield|return)\b|#\s*include\s*<(span|concepts|ranges|compare|bit|numbers|format|coroutine|source_location)>|\.(starts|ends)_with\(/;
const CXX23_SYNTAX = /#\s*include\s*<(expected|print|mdspan|flat_map|generator)>|\bstd::to_underlying\b/;

const C23_SYNTAX =
  /\b(nullptr|typeof_unqual|_BitInt)\b|\bconstexpr\s|\benum(\s+\w+)?\s*:\s*\w[\w\s]*\{|\[\[\w|#\s*(embed\b|include\s*<std(bit|ckdint)\.h>)/;
/** Words that C23 made keywords, each with the header that gave it before. */
const C23_KEYWORDS: [word: RegExp, header: RegExp][] = [
  [/\b(bool|true|false)\b/, /<stdbool\.h>/],
  [/\bstatic_assert\b/, /<assert\.h>/],
  [/\bthread_local\b/, /<threads\.h>/],
  [/\balign(as|of)\b/, /<stdalign\.h>/],
];
const DECLARES_BOOL = /\btypedef\b[^;]*[\s}]bool\s*;|\benum\b[^;(){]*\{\s*(false|true)\b/;
const DEFINES_KEYWORD =
  /#\s*define\s+(bool|true|nullptr|constexpr|static_assert|thread_local|align(as|of))\b/;

export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, ' ');
}

/** Whether a header uses C++ where a C compiler would see it. */
export function looksLikeCxx(text: string): boolean {
  return CXX_SYNTAX.test(outside(/__cplusplus/, withoutComments(text)));
}

/** Whether it has a `main` under any flags. */
export function plainlyDefinesMain(text: string): boolean {
  return text.includes('main') && /^int\s+main\s*\([^;]*\{/m.test(outside(/./, withoutComments(text)));
}

/** The flag for the standard that C++ with no build system appears to need. */
export function inferredStandard(texts: string[]): string {
  // What stands behind a test for a feature is optional.
  const code = texts.map((text) =>
    outside(/__cplusplus|__cpp_|__has_include|C(PP|XX)_?2\d/, withoutComments(text)),
  );
  if (code.some((text) => CXX23_SYNTAX.test(text))) return '-std=gnu++2b';
  return code.some((text) => CXX20_SYNTAX.test(text)) ? '-std=gnu++20' : '-std=gnu++17';
}

/** The flag for the standard that C with no build system appears to need, if the compiler's default may not do. */
export function inferredCStandard(texts: string[]): string | undefined {
  const all = texts.map(withoutComments);
  const code = all.map((text) => outside(/__cplusplus|__STDC_VERSION__|__has_/, text)).join('\n');
  // GCC 15 reads C23 by default, where these names cannot be declared.
  if (DECLARES_BOOL.test(code)) return '-std=gnu17';
  const whole = all.join('\n');
  if (DEFINES_KEYWORD.test(whole) || DECLARES_BOOL.test(whole)) return undefined;
  const lacksHeader = C23_KEYWORDS.some(([word, header]) => word.test(code) && !header.test(whole));
  return lacksHeader || C23_SYNTAX.test(code) ? '-std=gnu2x' : undefined;
}

/** The text without the conditional blocks whose condition matches. */
export function outside(condition: RegExp, text: string): string {
  let depth = 0;
  const lines = text.split('\n').filter((line) => {
    const directive = /^\s*#\s*(if|endif)/.exec(line)?.[1];
    if (directive === 'if' && (depth > 0 || condition.test(line))) depth++;
    if (directive === 'endif' && depth > 0) depth--;
    return depth === 0;
  });
  return lines.join('\n');
}
