import type { FunctionEntry } from '../declarations/scope.js';
import { calleesFirst } from '../graph.js';
import { BodyReader, type BodyReading } from './body-reader.js';
import type { Pass } from './parameters.js';
import { distinctRules } from './rules.js';

/** Reads every body, and lets what a callee shows of a parameter hold for its callers too. */
export function readBodies(
  entries: FunctionEntry[],
  byName: Map<string, FunctionEntry[]>,
): Map<FunctionEntry, BodyReading> {
  const defined = entries.filter(({ definition }) => definition);
  const readings = new Map(defined.map((entry) => [entry, new BodyReader(entry, byName).read()]));
  const calleesOf = (entry: FunctionEntry): FunctionEntry[] =>
    readings.get(entry)?.passes.flatMap((pass) => pass.callees) ?? [];
  for (const entry of calleesFirst(defined, calleesOf).flat()) {
    const reading = readings.get(entry);
    for (const pass of reading?.passes ?? []) inherit(reading as BodyReading, pass, readings);
  }
  const allCalleesOf = (entry: FunctionEntry): FunctionEntry[] => [...(readings.get(entry)?.callees ?? [])];
  for (const entry of calleesFirst(defined, allCalleesOf).flat()) {
    const reading = readings.get(entry);
    if (reading)
      Object.assign(
        reading.facts,
        reading.surroundings.facts((callee) => readings.get(callee)?.surroundings),
      );
  }
  return readings;
}

function inherit(
  { facts, isRead }: BodyReading,
  pass: Pass,
  readings: Map<FunctionEntry, BodyReading>,
): void {
  const use = facts.parameters[pass.parameter];
  if (!use) return;
  for (const callee of pass.callees) {
    const reading = readings.get(callee);
    const theirs = reading?.facts.parameters[pass.position];
    isRead[pass.parameter] ||= reading?.isRead[pass.position] ?? true;
    use.writtenOnly = (use.writtenOnly || theirs?.writtenOnly === true) && !isRead[pass.parameter];
    if (!theirs) continue;
    use.rules = distinctRules([...use.rules, ...theirs.rules]);
    for (const fact of ['nullChecked', 'indexed', 'isIndex', 'isDivisor'] as const)
      use[fact] ||= theirs[fact];
    if (theirs.isAddress) use.isAddress = true;
    if (theirs.isBase) use.isBase = true;
    const bound = pass.arguments[theirs.boundedBy ?? -1];
    if (bound !== undefined) use.boundedBy ??= bound;
    if (theirs.castTo && pass.isUntyped) use.castTo ??= theirs.castTo;
  }
}
