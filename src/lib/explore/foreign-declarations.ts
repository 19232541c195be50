// A C source may reach undefined functions through the project's other sources, and need not declare them itself.
import { analyzeUnit } from '../analyze/analyze.js';
import type { AnalyzeOptions } from '../analyze/reading.js';
import { CallGraph } from '../model/call-graph.js';
import { memoised } from '../model/memo.js';
import type { LinkPlan, Project } from '../model/project.js';
import type { Type } from '../model/type.js';
import type { Callable, Unit } from '../model/unit.js';
import { readSymbols } from '../project/symbols.js';
import { INT } from '../values/built-in.js';
import { isOpaque } from '../values/kinds/fake/signature.js';

export interface ForeignUse {
  /** Its declaration, in types that any unit can spell. Absent if there is none. */
  callable?: Callable;
  /** The names among `entries` that lead to it. */
  through: string[];
}

/**
 * By name, the link's missing functions that calls to `entries` lead to. A linked source may use many more: the one
 * that has `main` brings in the whole program.
 */
export async function foreignUses(
  entries: string[],
  link: LinkPlan & { objects: string[] },
  project: Project,
  options: AnalyzeOptions,
): Promise<Map<string, ForeignUse>> {
  const missing = new Set(link.missing.flatMap(({ symbol, kind }) => (kind === 'function' ? symbol : [])));
  const uses = new Map<string, ForeignUse>();
  if (missing.size === 0) return uses;
  const symbols = await Promise.all(link.objects.map(readSymbols));
  const outward = new Map<string, Promise<{ name: string; callable?: Callable }[]>>();
  const callsOf = async (name: string): Promise<{ name: string; callable?: Callable }[]> => {
    const index = symbols.findIndex(({ strong, weak }) => strong.has(name) || weak.has(name));
    const [source, all] = [link.sources[index], [...(symbols[index]?.undefined.keys() ?? [])]];
    if (!source) return [];
    const unit = source.language === 'c' ? await analyzeUnit(project, source.file, options) : undefined;
    if (!unit || !('callables' in unit)) return all.map((each) => ({ name: each }));
    return (callsLeaving(unit, name) ?? all).map((each) => {
      const declared = missing.has(each) && unit.callables.find((callable) => callable.name === each);
      return { name: each, callable: declared ? withBuiltInTypes(declared, unit) : undefined };
    });
  };

  for (const entry of entries) {
    const reached = new Set([entry]);
    for (const caller of reached) {
      for (const { name, callable } of await memoised(outward, caller, () => callsOf(caller))) {
        if (missing.has(name) && !reached.has(name))
          memoised(uses, name, () => ({ callable, through: [] })).through.push(entry);
        reached.add(name);
      }
    }
  }
  return uses;
}

/** The functions of other files that this one leads to. Undefined if it is a table of functions, or may use one. */
function callsLeaving(unit: Unit, name: string): string[] | undefined {
  const start = unit.callables.find((callable) => callable.name === name && callable.definition);
  const facts = new CallGraph(unit).factsFrom(start);
  const usesTable = facts.some(({ reads }) =>
    reads.some((key) => holdsFunction(unit.globals.get(key)?.type, unit)),
  );
  const data = unit.globals.get(name);
  if (usesTable || (!start && (!data || holdsFunction(data.type, unit)))) return undefined;
  const called = new Set(facts.flatMap(({ calls }) => calls));
  return [
    ...unit.callables.flatMap((each) => (called.has(each.id) && !each.definition ? each.name : [])),
    ...facts.flatMap(({ externalCalls }) => externalCalls),
  ];
}

function holdsFunction(type: Type | undefined, unit: Unit, seen = new Set<string>()): boolean {
  if (type?.kind === 'array') return holdsFunction(type.of, unit, seen);
  // A table is constant as a rule. What other pointers lead to gets its functions from calls, which are followed.
  if (type?.kind === 'pointer')
    return type.to.kind === 'function' || (!!type.to.const && holdsFunction(type.to, unit, seen));
  if (type?.kind !== 'record' || seen.has(type.name)) return false;
  seen.add(type.name);
  return unit.records.get(type.name)?.fields.some((field) => holdsFunction(field.type, unit, seen)) ?? false;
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
