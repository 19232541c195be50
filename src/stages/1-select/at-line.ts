import { UserError } from '../../lib/model/errors.js';
import { sortedBy, uniqueBy } from '../../lib/model/lists.js';
import type { Callable, Unit } from '../../lib/model/unit.js';

/** The callable that is defined at a line, or else declared on it; a template has several instances. `text` is the file's. */
export function callablesAt(
  { callables }: Unit,
  { file, line, text }: { file: string; line: number; text: string },
): Callable[] {
  const defined = callables.flatMap((callable) => {
    const { definition } = callable;
    if (definition?.file !== file) return [];
    return [
      { callable, definition, distance: Math.max(0, definition.line - line, line - definition.endLine) },
    ];
  });
  const around = defined.filter(({ distance }) => distance === 0).map(({ callable }) => callable);
  const called = text.split(/\r\n?|\n/)[line - 1]?.match(/\w+(?=\s*\()/g) ?? ([] as string[]);
  const found =
    around.length > 0
      ? around
      : callables.filter(({ header, name }) => header === file && called.includes(name));
  if (found.length > 0) return found;

  const nearest = uniqueBy(
    sortedBy(defined, ({ distance }) => distance),
    ({ definition }) => definition.line,
  )
    .slice(0, 2)
    .map(({ callable, definition }) => `${callable.qualifiedName} at line ${definition.line}`);
  throw new UserError(
    `${file}:${line} is in no function.`,
    `${nearest.length > 0 ? `Nearest to it: ${nearest.join(', ')}. ` : ''}Name a line of a function, or the whole file.`,
  );
}
