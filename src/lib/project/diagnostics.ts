import type { Diagnostic } from '../model/project.js';

type Place = Diagnostic['context'][number];

const MESSAGE = /^(\S.*?):(\d+):(?:(\d+):)? (fatal error|error|sorry, unimplemented|warning|note): (.*)$/i;
const INCLUDED_FROM = /^(In file included| +) from (.+?):(\d+)(?::\d+)?[,:]$/;
const REQUIRED_FROM =
  /^(\S.*?):(\d+):(?:\d+:)? {2,}(?:recursively )?(?:required|in '?constexpr|in .*expansion)/;
const SCOPE_HEADING = /^\S.*?: (?:In |At global scope|At top level).*:$/;
// Other notes point at declarations and candidates, which did not lead to the error.
const LEADING_NOTE =
  /^(in (expansion of|instantiation of|call to|implicit|defaulted|evaluation of)|expanded from|while )|(requested|required|needed) here$/;
// GCC explains a deleted or ill-formed member with errors of its own, which have the same cause.
const EXPLAINING_NOTE = /implicitly deleted because|substitution failed/;

/** The errors in what GCC or Clang printed. */
export function parseErrors(stderr: string): Diagnostic[] {
  const errors: Diagnostic[] = [];
  // GCC names an instantiation, and both name a file's includers, once for all the messages that follow.
  let instantiation: Place[] = [];
  let pendingIncluders: Place[] = [];
  const includers = new Map<string, Place[]>();
  let open: Diagnostic | undefined;
  let explained: Diagnostic | undefined;

  for (const text of stderr.split(/\r?\n/)) {
    const included = INCLUDED_FROM.exec(text);
    const required = REQUIRED_FROM.exec(text);
    const match = MESSAGE.exec(text);
    if (included) {
      pendingIncluders.push({ file: included[2] ?? '', line: Number(included[3]) });
    } else if (required) {
      instantiation.push({ file: required[1] ?? '', line: Number(required[2]) });
    } else if (match) {
      const [, file = '', line, column, severity = '', message = ''] = match;
      if (pendingIncluders.length > 0) includers.set(file, pendingIncluders);
      pendingIncluders = [];
      const place = { file, line: Number(line) };
      if (/^note$/i.test(severity)) {
        if (LEADING_NOTE.test(message)) open?.context.push(place);
        explained = EXPLAINING_NOTE.test(message) ? open : undefined;
        continue;
      }
      open = undefined;
      if (/^warning$/i.test(severity)) continue;
      const cause = explained ? [{ file: explained.file, line: explained.line }, ...explained.context] : [];
      open = { ...place, column: Number(column ?? 0), message, context: [...instantiation, ...cause] };
      explained = undefined;
      errors.push(open);
    } else if (SCOPE_HEADING.test(text)) {
      instantiation = [];
    }
  }
  inheritClangContext(errors, stderr);
  for (const error of errors) error.context.push(...(includers.get(error.file) ?? []));
  return errors;
}

/** Clang, too, prints the notes of an instantiation once: later errors within it come bare. */
function inheritClangContext(errors: Diagnostic[], stderr: string): void {
  if (!/requested here$/m.test(stderr)) return;
  errors.forEach((error, index) => {
    const previous = errors[index - 1];
    const inOtherFile = previous?.context.some((place) => place.file !== error.file);
    if (error.context.length === 0 && previous?.file === error.file && inOtherFile) {
      error.context.push(...previous.context);
    }
  });
}

/** `file:line:column: message` for an error within the root, and else the message without scratch paths. */
export function describeError(error: Diagnostic | undefined, root: string): string {
  if (!error) return '';
  const message = error.message.replace(/\S*\/askeleton-\w{6}\/\S*\//g, '');
  const isOwn = error.file.startsWith(`${root}/`);
  return isOwn ? `${error.file.slice(root.length + 1)}:${error.line}:${error.column}: ${message}` : message;
}
