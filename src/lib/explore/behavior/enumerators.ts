// A value that only gets a name, or another name, is the same value.
import type { Unit } from '../../model/unit.js';

/** The numbers of the enumerators that only one of two versions has, by name. */
export type Renamed = ReadonlyMap<string, string>;

export function renamedBetween(...units: [Unit, Unit]): Renamed {
  const [then = [], now = []] = units.map(({ enums }) =>
    [...enums.values()].flatMap(({ enumerators }) => enumerators),
  );
  const [oldNames, newNames] = [then, now].map((all) => new Set(all.map(({ name }) => name)));
  const renamed = [...then, ...now].filter(({ name }) => !oldNames?.has(name) || !newNames?.has(name));
  return new Map(renamed.map(({ name, value }) => [name, String(value)]));
}

export const withNumbers = (text: string, renamed: Renamed): string =>
  text.replace(/[A-Za-z_]\w*/g, (word) => renamed.get(word) ?? word);
