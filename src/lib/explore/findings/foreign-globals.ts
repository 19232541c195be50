// A global of another file is set up by that file's code, which no program here can call.
import type { Type } from '../../model/type.js';
import type { Unit } from '../../model/unit.js';
import type { Run } from '../explorer/run.js';
import type { Place } from '../explorer/sites.js';

/** Such a global that holds a pointer, and that a function among the `frames` of a null pointer's crash uses. */
export function unpreparedGlobalAt(frames: Place[], { detail }: Run, unit: Unit): string | undefined {
  if (!/null/.test(detail)) return undefined;
  const global = unit.callables
    .flatMap(({ definition }) => definition ?? [])
    .filter((each) =>
      frames.some(({ file, line }) => file === each.file && each.line <= line && line <= each.endLine),
    )
    .flatMap(({ facts }) => [...facts.reads, ...facts.writes])
    .map((key) => unit.globals.get(key))
    .find((each) => each?.isForeign && !each.type.const && holdsPointer(each.type, unit));
  return global && `another file has to set ${global.name} up first`;
}

function holdsPointer(type: Type, unit: Unit): boolean {
  if (type.kind === 'array') return holdsPointer(type.of, unit);
  if (type.kind !== 'record') return type.kind === 'pointer';
  return unit.records.get(type.name)?.fields.some((field) => holdsPointer(field.type, unit)) ?? false;
}
