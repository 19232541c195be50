// Lists everything that a change edited. Whatever stands here is unverified until a later stage has checked it.
import { analyzeUnit, definesCallables } from '../../lib/analyze/analyze.js';
import { symbolOf } from '../../lib/analyze/symbols.js';
import { isEdited, type TargetChanges } from '../../lib/changes/compare.js';
import { editsOf, type Edit } from '../../lib/changes/edits.js';
import { looseEditsOf, pieceTextsOf, type LooseEdit } from '../../lib/changes/loose-edits.js';
import { piecesOf } from '../../lib/changes/pieces.js';
import type { ChangedFile } from '../../lib/changes/revisions.js';
import { readCode } from '../../lib/changes/text-index.js';
import { uniqueBy } from '../../lib/model/lists.js';
import type { Options } from '../../lib/model/options.js';
import type { Project, Target } from '../../lib/model/project.js';
import type { Unit } from '../../lib/model/unit.js';
import { isSource } from '../../lib/project/paths.js';
import { isAuxiliary } from '../../lib/project/selection.js';
import type { ChangeEdits, PlacedEdit } from '../../lib/run/edits.js';
import type { Scope } from './scope.js';

export interface EditsRequest {
  head: Project;
  base: Project;
  files: ChangedFile[];
  targets: Target[];
  compared: TargetChanges[];
  scope: Scope;
  options: Options;
}

export async function findEdits(request: EditsRequest): Promise<Omit<ChangeEdits, 'flags'>> {
  const { head, base, targets, compared, scope } = request;
  const callables = editsOf(compared).filter(({ before, after }) => {
    const callable = (after ?? before)?.callable;
    return callable && scope.holds(callable);
  });
  const files = request.files.filter(
    (file) =>
      isEdited(file, head, base) &&
      (targets.some(({ owns }) => owns.includes(file.path)) ||
        (scope.holdsFile(file.path) && !isAuxiliary(file.path))),
  );
  const piecesByFile = new Map(
    files.map(({ path }) => [path, pieceTextsOf(readCode(head.root, path) ?? '')]),
  );
  const inFiles = await Promise.all(
    files.map((file) => {
      const elsewhere = [...piecesByFile].flatMap(([path, texts]) => (path === file.path ? [] : texts));
      return looseEditsIn(file, new Set(elsewhere), request);
    }),
  );
  const loose = inFiles.flat().filter((edit) => !isCheckedWhereUsed(edit, callables, request));
  return { callables, loose: [...loose, ...editedData(loose, files, request)] };
}

async function looseEditsIn(
  { path, oldPath = path, status }: ChangedFile,
  elsewhere: Set<string>,
  { head, base, targets, compared, options }: EditsRequest,
): Promise<PlacedEdit[]> {
  if (status === 'added') return [];
  const target = targets.find(({ owns }) => owns.includes(path));
  const known = compared.find((each) => each.target.file === target?.file);
  const unitOf = async (project: Project, file: string): Promise<Unit | undefined> => {
    if (!isSource(file) && !(await definesCallables(project, file, target?.owns))) return undefined;
    const unit = await analyzeUnit(project, file, { ...options.cases, withSymbols: true });
    return 'callables' in unit ? unit : undefined;
  };
  const [then, now] = known
    ? [known.baseUnit, 'callables' in known.unit ? known.unit : undefined]
    : target && status === 'modified'
      ? await Promise.all([unitOf(base, target.file), unitOf(head, target.file)])
      : [];
  const edits = looseEditsOf(
    { file: oldPath, text: readCode(base.root, oldPath) ?? '', unit: now && then },
    { file: path, text: readCode(head.root, path) ?? '', unit: then && now },
    elsewhere,
  );
  const placed = edits.map((edit) => ({ ...edit, file: path, target, isDeleted: status === 'deleted' }));
  return status === 'deleted' ? placed.slice(0, 1) : placed;
}

/** A macro that an edited callable uses is checked there. One that only its own source knew may go with its last use. */
function isCheckedWhereUsed(
  { kind, names, file, isDeleted }: PlacedEdit,
  edits: Edit[],
  { head }: EditsRequest,
): boolean {
  if (kind !== 'macro' || isDeleted) return false;
  const uses = (text = ''): boolean => text.match(/\w+/g)?.includes(names[0] ?? '') ?? false;
  if (isSource(file) && !uses(readCode(head.root, file))) return true;
  return edits.some(({ before, after }) => {
    const definition = before && after?.lines.size ? after.callable.definition : undefined;
    const lines = definition && readCode(head.root, definition.file)?.split('\n');
    return [...(after?.lines.keys() ?? [])].some((line) => uses(lines?.[line - 1]));
  });
}

/** The types, variables and destructors that differ though none of their text was lost: one gained a member, or uses an edited macro. */
function editedData(
  known: LooseEdit[],
  files: ChangedFile[],
  { head, compared }: EditsRequest,
): PlacedEdit[] {
  const paths = files.map(({ path }) => path);
  const named = new Set(known.flatMap(({ names }) => names));
  const edited = compared.flatMap(({ target, unit, baseUnit }) => {
    if (!('callables' in unit)) return [];
    // An enum is judged by the values of its enumerators, so that it may gain one.
    const enums = [...unit.enums.keys()].map((name) => `data ${/\w+$/.exec(name)?.[0]}`);
    const judgedElsewhere = new Set([...unit.callables.map(symbolOf), ...enums]);
    return [...(unit.symbols ?? [])].flatMap(([key, { fingerprint }]) => {
      const before = baseUnit?.symbols?.get(key)?.fingerprint;
      const name = /\w+(?=\W*$)/.exec(key)?.[0] ?? key;
      const existed = before !== undefined || (key.includes('~') && baseUnit?.symbols?.has(`data ${name}`));
      const differs = existed && fingerprint !== undefined && before !== fingerprint;
      return differs && !judgedElsewhere.has(key) && !named.has(name) ? [{ name, target, unit }] : [];
    });
  });
  return uniqueBy(edited, ({ name }) => name).map(({ name, target, unit }) => {
    const [file = target.file, line = 1] = declarationOf(
      name,
      [...paths.filter((path) => unit.files.includes(path)), ...unit.files],
      head.root,
    );
    return { kind: 'declaration', file, line, endLine: line, names: [name], isConditional: false, target };
  });
}

function declarationOf(name: string, files: string[], root: string): [file?: string, line?: number] {
  for (const file of files) {
    const declarations = piecesOf(readCode(root, file) ?? '').filter(({ kind }) => kind === 'declaration');
    const token = declarations.flatMap(({ tokens }) => tokens).find(({ text }) => text === name);
    if (token) return [file, token.line];
  }
  return [];
}
