// Edits to the flags in a project's build files. Only code that was edited is compared, so no comparison shows all that they do.
import { hunksOf } from './diff.js';

const BUILD_FILE =
  /(^|\/)(CMakeLists\.txt|CMakePresets\.json|(GNU)?[mM]akefile(\.\w+)?|meson\.build|meson(_options\.txt|\.options)|configure\.(ac|in)|compile_flags\.txt|BUILD(\.bazel)?|[^/]*\.(cmake|mk|mak|make|h\.in|h\.cmake(\.in)?))$/;
const IS_HEADER_TEMPLATE = /\.h\.(in|cmake)/;
/** Flags that can change what code does. Warnings and debug information cannot. */
const FLAG =
  /(?<![\w-])(-[DU]\s?[\w$]|-f(?!diagnostics|PIC|pic)[a-z]|-m[a-z\d]|-O[\dszf]|-std=|-include\b)|\b(C|CXX)_STANDARD\b|\b(c|cpp|cxx)_std|\bCMAKE_BUILD_TYPE\b|\bbuildtype\b|\bb_ndebug\b/;
/** Commands of which every argument is such a flag, or decides one. */
const SETTING_COMMAND =
  /^(\w*_definitions|option|cmake_dependent_option|AC_DEFINE\w*|\w+\.set(10|_quoted)?)\s*\(/i;

export const isBuildFile = (file: string): boolean => BUILD_FILE.test(file);

/** The lines at head, first and last, of each edit that sets a flag. */
export function editedFlagsOf(file: string, before: string, after: string): [number, number][] {
  const [then, now] = [linesOf(before, file), linesOf(after, file)];
  const usedInFlags = new Set(
    [...then, ...now]
      .filter(({ setsFlag }) => setsFlag)
      .flatMap(({ text }) => text.match(/(?<=\$[({])\w+/g) ?? []),
  );
  const settingsIn = (lines: Line[]): string =>
    lines
      .flatMap(({ text, setsFlag, isSetting }) => {
        const assigned = /^(?:set\s*\(\s*(\w+)|(\w+)\s*[:?+]?=)/i.exec(text);
        const name = assigned?.[1] ?? assigned?.[2] ?? '';
        if (isSetting || usedInFlags.has(name)) return text.split(' ');
        return setsFlag ? text.split(' ').filter((word) => FLAG.test(word) || /^\d+\)?$/.test(word)) : [];
      })
      .join(' ');
  const texts = (lines: Line[]): string[] => lines.map(({ text }) => text);
  return hunksOf(texts(then), texts(now)).flatMap((hunk): [number, number][] => {
    const added = now.slice(hunk.after.start, hunk.after.end);
    if (settingsIn(then.slice(hunk.before.start, hunk.before.end)) === settingsIn(added)) return [];
    const first = now[hunk.after.start]?.number ?? now.at(-1)?.number ?? 1;
    return [[first, added.at(-1)?.number ?? first]];
  });
}

interface Line {
  number: number;
  text: string;
  setsFlag: boolean;
  isSetting: boolean;
}

function linesOf(text: string, file: string): Line[] {
  const isTemplate = IS_HEADER_TEMPLATE.test(file);
  let depth = 0;
  return text.split('\n').flatMap((raw, index) => {
    const line = raw
      .replace(isTemplate ? /\/\*.*?\*\/|\/\/.*/g : /(^|\s)(#|dnl\b).*/, '')
      .replace(/\s+/g, ' ')
      .trim();
    const inCommand = depth > 0 || SETTING_COMMAND.test(line);
    if (inCommand) depth += line.split('(').length - line.split(')').length;
    const isSetting = isTemplate ? line.startsWith('#') : inCommand;
    return line === ''
      ? []
      : { number: index + 1, text: line, isSetting, setsFlag: isSetting || FLAG.test(line) };
  });
}
