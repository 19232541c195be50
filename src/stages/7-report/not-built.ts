import type { NotBuilt, Report } from '../../lib/model/report.js';

/** The code that is not built here, without what the list of unchecked edits has named already. */
export function notBuiltToList({ not_built: parts = [], unverified = [] }: Report): NotBuilt[] {
  const named = unverified.filter(({ reason }) => reason === 'not_built');
  return parts.filter(
    (part) =>
      !named.some(({ file, line }) => file === part.file && part.line <= line && line <= part.end_line),
  );
}
