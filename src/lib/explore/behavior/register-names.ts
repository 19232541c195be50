// Calls are compared as text, so both versions must call a register by one name, and test the same peripherals.
import type { RegisterAccess } from '../../model/registers.js';
import type { BodyFacts, Callable, Unit } from '../../model/unit.js';

const accessesOf = (facts: BodyFacts | undefined): RegisterAccess[] => facts?.device?.accesses ?? [];

export function withRegisterNamesOf(head: Unit, base: Unit): Unit {
  if (!head.isFirmware || !base.isFirmware) return base;
  const factsById = new Map(head.callables.map(({ id, definition }) => [id, definition?.facts]));
  const everywhere = [...factsById.values()].flatMap(accessesOf);

  const renamed = (callable: Callable): Callable => {
    const { definition } = callable;
    if (!definition) return callable;
    const [then, now] = [definition.facts, factsById.get(callable.id)];
    const candidates = [...accessesOf(now), ...everywhere];
    const accesses = accessesOf(then).map((access) => {
      const same = candidates.find(
        ({ address, isRelative }) => address === access.address && isRelative === access.isRelative,
      );
      return { ...access, name: same?.name ?? access.name };
    });
    const facts: BodyFacts = {
      ...then,
      device: then.device && { ...then.device, accesses },
      peripherals: then.peripherals && [...(now?.peripherals ?? []), ...then.peripherals],
    };
    return { ...callable, definition: { ...definition, facts } };
  };
  return { ...base, callables: base.callables.map(renamed) };
}
