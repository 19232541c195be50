import { unique } from '../../model/lists.js';
import { CPP_KEYWORDS } from '../../model/names.js';
import type { Unit } from '../../model/unit.js';

interface Renaming {
  cpp: string;
  c: string;
}

/** The headers that a test's own code may need although the source does not. */
const HEADERS: Record<string, RegExp> = {
  'setjmp.h': /\bASKELETON_UNTIL_STOPPED\b/,
  'stdarg.h': /\bva_start\b/,
  'stdbool.h': /\bbool\b/,
  'stdlib.h': /(?<![\w.])free\(/,
};

/** What must stand between a C source and generated code, whose spellings are those of the C++ tests. */
export function preambleFor(lines: string[], unit: Unit): { systemIncludes: string[]; renamed: Renaming[] } {
  const code = lines.join('\n').replace(/"(\\.|[^"\\])*"/g, '""');
  const words = new Set(code.match(/\w+/g));
  return {
    systemIncludes: Object.entries(HEADERS)
      .filter(([header, use]) => use.test(code) && !unit.systemIncludes.includes(header))
      .map(([header]) => header),
    renamed: [...renamedIn(unit), { cpp: 'nullptr', c: 'NULL' }].filter(({ cpp }) => words.has(cpp)),
  };
}

/** The names that were changed because C++ reserves them. The cases know them by the changed name. */
function renamedIn(unit: Unit): Renaming[] {
  const own = new Set(unit.original && namesIn(unit.original));
  return namesIn(unit)
    .filter((name) => name.endsWith('_') && CPP_KEYWORDS.has(name.slice(0, -1)) && !own.has(name))
    .sort()
    .map((name) => ({ cpp: name, c: name.slice(0, -1) }));
}

function namesIn({ records, enums }: Unit): string[] {
  const named = [
    ...[...records.values()].flatMap((record) => [record, ...record.fields]),
    ...[...enums.values()].flatMap((declared) => [declared, ...declared.enumerators]),
  ];
  return unique(named.map(({ name }) => name.replace(/^\w+ /, '')));
}
