import { sortedBy } from '../model/lists.js';
import { hasReceiver, type Operation } from '../model/operation.js';
import { spellResolved } from '../model/spelling.js';
import { withoutConst, type Type } from '../model/type.js';
import type { BufferCode, Site } from '../model/site.js';
import { roleOf } from '../roles/index.js';
import { nullFor } from '../roles/support/common.js';
import type { ArgumentCode } from '../roles/support/role.js';

/** The code for each argument, and the order in which their statements must stand. */
export function argumentsCode(operation: Operation, site: Site): { codes: ArgumentCode[]; lines: string[] } {
  const buffers = new Map<number, BufferCode>();
  const codes: ArgumentCode[] = [];
  const order = sortedBy(operation.arguments.entries(), ([, each]) => roleOf(each).order?.(each) ?? 0);
  for (const [index, argument] of order) {
    const role = roleOf(argument);
    const given = site.isGiven(index);
    const exact = needsExactType(operation, index, site);
    const absent = nullFor(argument, site, exact);
    if (given === false) {
      codes[index] = role.ambient
        ? {
            lines: role.ambient.unset?.(argument, site) ?? [],
            observed: role.ambient.observed(argument, site.names),
          }
        : { lines: [], passed: absent };
      continue;
    }
    const code = role.code(argument, { site, index, name: site.variable(index), exact, buffers });
    if (code.buffer) buffers.set(index, code.buffer);
    if (given !== true && role.ambient) {
      code.lines = [
        ...code.lines.map((line) => `if (${given}) ${line}`),
        ...(role.ambient.unset?.(argument, site) ?? []).map((line) => `if (!${given}) ${line}`),
      ];
    } else if (given !== true) code.passed = `${given} ? ${code.passed} : ${absent}`;
    codes[index] = code;
  }
  return { codes, lines: order.flatMap(([index]) => codes[index]?.lines ?? []) };
}

/** Whether an overload could take the argument if its type were only nearly right. */
function needsExactType(operation: Operation, index: number, site: Site): boolean {
  const { callable } = operation;
  const position = index - (hasReceiver(callable) ? 1 : 0);
  const own = callable?.parameters[position]?.type;
  if (!callable || !own) return callable?.variadic ?? false;
  const typeOf = (type: Type): string => spellResolved(withoutConst(type));
  return site.names.rivalsOf(callable).some((rival) => {
    const other = rival.parameters[position]?.type;
    return other !== undefined && typeOf(other) !== typeOf(own);
  });
}
