// A C source may reach, through the project's other sources, undefined functions that it does not declare itself.
import { analyzeUnit } from '../analyze/analyze.js';
import type { AnalyzeOptions } from '../analyze/reading.js';
import type { LinkPlan, Project } from '../model/project.js';
import type { Type } from '../model/type.js';
import type { Callable, Unit } from '../model/unit.js';
import { readSymbols } from '../project/symbols.js';
import { INT } from '../values/built-in.js';
import { isOpaque } from '../values/kinds/fake/signature.js';

/** The declarations of these functions in the linked sources that use them, in types that any unit can spell. */
export async function foreignDeclarations(
  names: Set<string>,
  { sources, objects }: Pick<LinkPlan, 'sources'> & { objects: string[] },
  project: Project,
  options: AnalyzeOptions,
): Promise<Callable[]> {
  const found = new Map<string, Callable | undefined>();
  for (const [index, { file, language }] of sources.entries()) {
    const used = language === 'c' ? [...(await readSymbols(objects[index] ?? '')).undefined.keys()] : [];
    const wanted = used.filter((name) => names.has(name) && !found.has(name));
    const unit = wanted.length > 0 ? await analyzeUnit(project, file, options) : undefined;
    if (!unit || !('callables' in unit)) continue;
    for (const callable of unit.callables)
      if (wanted.includes(callable.name)) found.set(callable.name, withBuiltInTypes(callable, unit));
  }
  return [...found.values()].filter((callable) => callable !== undefined);
}

/** Undefined if it takes or returns a struct, or returns a pointer to one that its caller looks into. */
function withBuiltInTypes(callable: Callable, unit: Unit): Callable | undefined {
  const { returns } = callable;
  const result: Type | undefined =
    returns.kind === 'pointer' && returns.to.kind === 'record'
      ? isOpaque(returns.to, { unit })
        ? { kind: 'pointer', to: { kind: 'void' } }
        : undefined
      : builtIn(returns);
  const parameters = callable.parameters.flatMap((parameter) => {
    const type = builtIn(parameter.type);
    return type ? { ...parameter, type } : [];
  });
  const isWhole = result && parameters.length === callable.parameters.length;
  return isWhole ? { ...callable, returns: result, parameters } : undefined;
}

/** A pointer to this is passed like any other, and is never followed. */
const UNSEEN: Type = { kind: 'unknown', name: 'void' };

function builtIn(type: Type): Type | undefined {
  const target = type.kind === 'pointer' ? type.to : type.kind === 'array' ? type.of : undefined;
  if (target) {
    const isKept = ['void', 'integer', 'float'].includes(target.kind);
    return { kind: 'pointer', to: isKept ? { ...target, alias: undefined } : UNSEEN };
  }
  if (type.kind === 'enum') return INT;
  return ['void', 'bool', 'integer', 'float'].includes(type.kind) ? { ...type, alias: undefined } : undefined;
}
