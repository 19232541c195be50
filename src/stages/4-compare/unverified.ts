// Turns what was found out about an edit into the lines that stay unchecked.
import { editedCodeOf, type Edit, type EditedCode } from '../../lib/changes/edits.js';
import { groupedBy, sumOf } from '../../lib/model/lists.js';
import type { Unverified } from '../../lib/model/report.js';
import { isFileLocal } from '../../lib/model/unit.js';
import type { Mutant } from '../../lib/mutants/model.js';
import type { EditCheck, Evidence, Findings } from '../../lib/run/edits.js';
import { DOUBTS, onEdit, onLines, removal, survivorDoubt } from './doubts.js';
import { withoutTolerated } from './tolerance.js';

export function checkOf(edit: Edit, given: Evidence): EditCheck {
  const [before, after] = withoutTolerated(edit, given.before, given.after);
  const evidence = { ...given, before, after };
  const covered = before.noticed + after.noticed;
  const mutants = {
    covered,
    total: covered + sumOf([given.before, given.after], ({ survivors }) => survivors.length),
  };
  return { edit, lines: after.lines, mutants, unverified: unverifiedIn(edit, evidence), evidence };
}

function unverifiedIn(edit: Edit, evidence: Evidence): Unverified[] {
  const { before, after, isShown, isRun, isUnsteady, isLate } = evidence;
  if (evidence.compilesAlike) return [];
  const { file, callable } = editedCodeOf(edit);
  // Other files cannot call it, so its callers here were all compared.
  const isHidden = isFileLocal(callable) || callable.access === 'private';
  if (!edit.after && !isHidden) return [onEdit(edit, removal(callable.qualifiedName))];

  const atHead = (code: EditedCode | undefined, lines: number[]): number[] =>
    lines.map((line) => code?.lines.get(line) ?? line);
  const missed = ({ lines }: Findings): number[] => [...lines].flatMap(([line, ran]) => (ran ? [] : line));
  const found = onLines(file, missed(after), DOUBTS.notReached);
  const isNew = (line: number): boolean => !found.some((each) => each.line <= line && line <= each.end_line);
  found.push(...onLines(file, atHead(edit.before, missed(before)).filter(isNew), DOUBTS.deletedNotReached));
  if (isShown) return found;

  if (edit.changesSignature && !(isHidden && isRun))
    return [...(isRun ? found : []), onEdit(edit, DOUBTS.signature)];
  if (!isRun) return found.length === 1 ? found : [onEdit(edit, DOUBTS.notReached)];
  if (isUnsteady) return [...found, onEdit(edit, evidence.isMasked ? DOUBTS.masked : DOUBTS.unsteady)];
  if (before.isTooLarge || after.isTooLarge) return [...found, onEdit(edit, DOUBTS.tooLarge)];

  for (const [code, findings] of [
    [edit.after, after],
    [edit.before, before],
  ] as const) {
    const survivors = findings.survivors.filter(({ line }) => findings.lines.get(line) !== false);
    const placeOf = ({ line, endLine }: Mutant): number =>
      [...(code?.lines ?? [])].find(([own]) => line <= own && own <= endLine)?.[1] ?? line;
    for (const [line, own] of groupedBy(survivors, placeOf)) {
      const doubt = isLate ? DOUBTS.outOfTime : survivorDoubt(own, findings.unreached, code === edit.before);
      if (isNew(line)) found.push({ file, line, end_line: line, ...doubt });
    }
    found.push(...onLines(file, atHead(code, findings.withoutFaults).filter(isNew), DOUBTS.noFaults));
  }
  // An assertion gets no faults, so an edit of nothing else has no evidence.
  if (found.length === 0 && before.noticed + after.noticed === 0 && before.lines.size + after.lines.size > 0)
    return [onEdit(edit, edit.retyped.length > 0 ? DOUBTS.retyped : DOUBTS.noFaults)];
  return [...found, ...onLines(file, edit.retyped.filter(isNew), DOUBTS.retyped)];
}
