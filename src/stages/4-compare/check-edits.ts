// Decides for each edit of a target whether the comparison would have shown a change in it.
import type { Edit, EditedCode } from '../../lib/changes/edits.js';
import type { Version } from '../../lib/explore/behavior/differences.js';
import { blocksAmong, blocksByLine } from '../../lib/explore/search/line-map.js';
import { operationsOf } from '../../lib/explore/session.js';
import type { EditCheck } from '../../lib/run/edits.js';
import { DOUBTS, onEdit, onLines, removal } from './doubts.js';

export async function checkEdits(
  edits: Edit[],
  head: Version,
  base: Version | undefined,
  compared: Map<string, number>,
): Promise<EditCheck[]> {
  if (!base || ![...compared.values()].some(Boolean)) return [];
  const linesOf = async (
    code: EditedCode | undefined,
    { session, exploration }: Version,
  ): Promise<Map<number, boolean>> => {
    if (!code) return new Map();
    const operations = session.plan.unit.callables
      .filter(({ id }) => compared.get(id))
      .flatMap((each) => operationsOf(session.plan, each));
    const ran = blocksAmong(
      operations.flatMap((each) => exploration.corpus.of(each)).flatMap(({ features }) => features),
    );
    const blocks = await blocksByLine(session.map, code.callable);
    return new Map(
      [...blocks]
        .filter(([line]) => code.lines.has(line))
        .map(([line, own]) => [line, own.some((block) => ran.has(block))]),
    );
  };
  return Promise.all(
    edits.map(async (edit) => {
      const { before, after } = edit;
      const [then, now] = await Promise.all([linesOf(before, base), linesOf(after, head)]);
      const missed = (lines: Map<number, boolean>): number[] =>
        [...lines].flatMap(([line, ran]) => (ran ? [] : line));
      const file = after?.file ?? edit.target.file;
      const unverified = [
        ...onLines(file, missed(now), DOUBTS.notReached),
        ...(missed(now).length > 0
          ? []
          : onLines(
              file,
              missed(then).map((line) => before?.lines.get(line) ?? line),
              DOUBTS.deletedNotReached,
            )),
        ...(edit.changesSignature ? [onEdit(edit, DOUBTS.signature)] : []),
        ...(then.size + now.size === 0 ? [onEdit(edit, DOUBTS.notCompared)] : []),
        ...(before && !after ? [onEdit(edit, removal(before.callable.qualifiedName))] : []),
      ];
      return { edit, lines: now, mutants: { covered: 0, total: 0 }, unverified };
    }),
  );
}
