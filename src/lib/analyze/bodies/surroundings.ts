// What a body reads from the environment, and whether it sets `errno`.
import type { BodyFacts } from '../../model/unit.js';
import { fold } from '../declarations/constants.js';
import { lookUp, type FunctionEntry, type Scope, type Variable } from '../declarations/scope.js';
import type { Node } from '../source/syntax.js';
import { argumentsOf, simpleNameOf } from './expressions.js';
import { unwrap } from './shapes.js';

const READS_ENVIRONMENT = /^(secure_)?getenv$/;
const VARIABLE_NAME = /^[A-Za-z_]\w*$/;
/** `errno`, as the C libraries of Linux, Android, macOS and Windows expand it. */
const ERRNO = /^\*\s*(__errno_location|__errno|__error|_errno)\s*\(\s*\)$/;

/** A possible name of a variable, which is a literal or one of the body's parameters, as an argument of a call. */
interface NameArgument {
  name: string | number;
  position: number;
  /** Absent for `getenv` itself. */
  callees?: FunctionEntry[];
}

export class Surroundings {
  private readonly nameArguments: NameArgument[] = [];
  /** The parameters that name a variable to read, as in a helper `int setting(const char *name)`. */
  private readonly naming = new Set<number>();
  private setsErrno = false;

  constructor(private readonly parameters: Variable[]) {}

  noteCall(call: Node, callees: FunctionEntry[], scope: Scope): void {
    const isGetenv = READS_ENVIRONMENT.test(simpleNameOf(call.field('function') ?? call));
    if (!isGetenv && callees.length === 0) return;
    for (const [position, node] of argumentsOf(call).entries()) {
      const name = this.nameIn(unwrap(node, scope), scope);
      if (name !== undefined)
        this.nameArguments.push({ name, position, callees: isGetenv ? undefined : callees });
    }
  }

  /** Clearing it, as before `strtol`, reports nothing. */
  noteAssignment(target: Node, value: Node | undefined, scope: Scope): void {
    if (ERRNO.test(unwrap(target, scope).text) && fold(value, scope)?.value !== 0n) this.setsErrno = true;
  }

  /** Ask the callees first. */
  facts(
    of: (callee: FunctionEntry) => Surroundings | undefined,
  ): Pick<BodyFacts, 'environment' | 'setsErrno'> {
    const variables = new Set<string>();
    for (const { name, position, callees } of this.nameArguments) {
      if (callees && !callees.some((callee) => of(callee)?.naming.has(position))) continue;
      if (typeof name === 'number') this.naming.add(name);
      else variables.add(name);
    }
    return {
      ...(variables.size > 0 ? { environment: [...variables] } : {}),
      ...(this.setsErrno ? { setsErrno: true } : {}),
    };
  }

  /** A parameter's position, or the text of a constant. */
  private nameIn(node: Node, scope: Scope): string | number | undefined {
    const receiver = /^(\w+)( \. (c_str|data) \( \))?$/.exec(node.text)?.[1];
    const variable = receiver === undefined ? undefined : lookUp(scope, 'variables', receiver);
    if (variable && this.parameters.includes(variable)) return this.parameters.indexOf(variable);
    const value = /string|identifier/.test(node.type) ? fold(node, scope)?.value : undefined;
    return typeof value === 'string' && VARIABLE_NAME.test(value) ? value : undefined;
  }
}
