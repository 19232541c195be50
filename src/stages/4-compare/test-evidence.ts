// Adds what the project's tests showed to the checks of the edits.
import type { Edit } from '../../lib/changes/edits.js';
import type { Answer } from '../../lib/project-tests/compare/index.js';
import type { EditCheck } from '../../lib/run/edits.js';
import type { TargetResult } from '../../lib/run/result.js';
import { DOUBTS, onEdit } from './doubts.js';

export async function withTestEvidence(
  results: TargetResult[],
  open: Edit[],
  answer: Answer,
): Promise<TargetResult[]> {
  return results.map((result) => {
    const checks = new Map(result.checks?.map((check) => [check.edit, check]));
    for (const edit of open.filter(({ target }) => target.file === result.target.file)) {
      const check = withLinesRun(edit, checks.get(edit), answer);
      if (check) checks.set(edit, check);
    }
    return { ...result, checks: [...checks.values()] };
  });
}

function withLinesRun(edit: Edit, own: EditCheck | undefined, { code, ran }: Answer): EditCheck | undefined {
  const places = [...(edit.after?.lines.keys() ?? [])].map((line) => ({
    file: edit.after?.file ?? '',
    line,
  }));
  if (!places.some((place) => ran.after.has(place))) return own;
  const lines = new Map(own?.lines);
  for (const place of places.filter((each) => code.after.has(each)))
    lines.set(place.line, lines.get(place.line) === true || ran.after.has(place));
  return {
    edit,
    mutants: { covered: 0, total: 0 },
    unverified: [onEdit(edit, DOUBTS.notCompared)],
    ...own,
    lines,
  };
}
