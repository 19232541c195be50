import type { Argument, Operation } from '../../model/operation.js';
import type { Call, Program } from '../../model/scenario.js';
import { mayBeUnset, isAmbient, parametersOf, roleOf, takesObject } from '../../roles/index.js';
import { decode, encode } from '../../values/codec.js';
import type { Session } from '../session.js';
import type { Side } from './pair.js';

/** Rewrites programs of one version of the code for another. `ids` maps the callables whose id differs. */
export class Transfer {
  // Programs share most of their calls.
  private readonly calls = new WeakMap<Call, Call | undefined>();
  private readonly counterparts = new Map<Operation, Operation | undefined>();

  constructor(
    private readonly to: Session,
    private readonly ids: Map<string, string>,
  ) {}

  /** Undefined if the other version has no such call, or cannot take these values. */
  program(program: Program): Program | undefined {
    const calls = program.map((call) => {
      if (!this.calls.has(call)) this.calls.set(call, this.call(call));
      return this.calls.get(call);
    });
    return calls.every((call) => call !== undefined) && this.to.composer.lifetimes.isSound(calls)
      ? calls
      : undefined;
  }

  /** Runs the first version's programs on the other. */
  side(): Side {
    return {
      run: async (programs, options) => {
        const moved = programs.map((program) => this.program(program));
        const runs = await this.to.explorer.run(
          moved.filter((program) => program !== undefined),
          options,
        );
        return moved.map((program) => program && runs.shift());
      },
    };
  }

  operation(operation: Operation): Operation | undefined {
    if (!this.counterparts.has(operation)) {
      const { id, callable } = operation;
      const other = this.to.plan.operations.get(
        callable ? id.replace(callable.id, () => this.ids.get(callable.id) ?? callable.id) : id,
      );
      const isAlike = other && this.to.explorer.has(other) && outlineOf(other) === outlineOf(operation);
      this.counterparts.set(operation, isAlike ? other : undefined);
    }
    return this.counterparts.get(operation);
  }

  private call(call: Call): Call | undefined {
    const operation = this.operation(call.operation);
    if (!operation) return undefined;
    const sources = operation.arguments.map((own, index) => {
      // A receiver may have the name of a parameter, so the same place is tried first.
      const hasSameName = (argument: Argument | undefined): boolean =>
        argument?.name === own.name && argument.role === own.role;
      const named = hasSameName(call.operation.arguments[index])
        ? index
        : call.operation.arguments.findLastIndex(hasSameName);
      // Parameters are matched by name where they only changed places.
      return isAmbient(own) || haveSameNames(operation, call.operation) ? named : index;
    });
    const losesAmbient = call.operation.arguments.some(
      (argument, index) => mayBeUnset(argument) && call.bindings[index] === 'own' && !sources.includes(index),
    );
    const values = operation.arguments.map(({ shape }, index) => {
      const source = sources[index] ?? -1;
      const from = call.operation.arguments[source]?.shape;
      if (!shape || !from) return shape && this.to.composer.typicalValues(operation, 0)[index];
      return decode(shape, encode(from, call.values[source] ?? null, 'value'), 'value');
    });
    const bindings = sources.map((source) => call.bindings[source] ?? 'unset');
    const fits = operation.arguments.every((argument, index) => {
      const { shape, nullable } = argument;
      const passesNull = bindings[index] !== 'null' || nullable || takesObject(argument);
      return passesNull && (!shape || call.role === 'check' || values[index] !== undefined);
    });
    return fits && !losesAmbient
      ? {
          operation,
          role: call.role,
          bindings,
          values,
          releaser: call.releaser && this.operation(call.releaser),
        }
      : undefined;
  }
}

function haveSameNames(first: Operation, second: Operation): boolean {
  const namesOf = (operation: Operation): string =>
    parametersOf(operation)
      .map(({ name }) => name)
      .sort()
      .join();
  return namesOf(first) === namesOf(second);
}

/** Equal for two versions of a call that a test would supply in the same way. */
function outlineOf(operation: Operation): string {
  const roles = parametersOf(operation).map(
    (argument) => roleOf(argument).outline?.(argument) ?? `${argument.role} ${argument.shape?.kind}`,
  );
  return roles.sort().join();
}
