// A variable that is ready only after `format(&fs, &config)` and `mount(&fs, &config)`.
import { suggests, type Meaning } from '../model/guesses.js';
import type { ObjectClass, Operation } from '../model/operation.js';
import { spellResolved } from '../model/spelling.js';
import { parametersOf, takesObject } from '../roles/index.js';

const signatureOf = (call: Operation): string =>
  parametersOf(call)
    .map(({ type }) => spellResolved(type))
    .join();

/** The calls in their order, which take the same arguments. Empty if nothing mounts the class. */
export function mountingOf({ key, mutators }: ObjectClass): Operation[] {
  const named = (meaning: Meaning): Operation[] =>
    mutators.filter(
      ({ name, callable, arguments: [subject] }) =>
        callable?.kind === 'function' &&
        takesObject(subject) &&
        subject.class === key &&
        suggests(name, meaning),
    );
  const [mount] = named('mounting');
  if (!mount) return [];
  const format = named('formatting').find((call) => signatureOf(call) === signatureOf(mount));
  return format ? [format, mount] : [mount];
}
