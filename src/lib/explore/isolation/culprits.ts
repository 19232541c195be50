// Finds the operations to blame for an explorer that does not compile, link or start.
import type { Operation } from '../../model/operation.js';
import type { Diagnostic } from '../../model/project.js';
import type { Skip } from '../../model/skip.js';
import { rejectedInstance } from '../../operations/policy.js';
import { describeError } from '../../project/diagnostics.js';
import { usersOfFaultyCode } from '../../render/blame.js';
import { bisect } from '../../system/bisect.js';
import { buildExplorer, sharedCodeOf, type ExplorerRequest } from '../explorer/build.js';
import { Explorer } from '../explorer/explorer.js';
import { thunkIndexOf } from '../explorer/thunks.js';

export type Culprits = Map<Operation, Skip>;

/** A running explorer, or the compiler's or linker's errors, or the last output of one that did not start. */
export type Attempt = { explorer: Explorer } | { errors: Diagnostic[] } | { stopped: string };

export async function attempt(request: ExplorerRequest): Promise<Attempt> {
  const built = await buildExplorer(request);
  if ('errors' in built) return built;
  const explorer = new Explorer(built);
  const stopped = await explorer.failureToStart();
  if (stopped === undefined) return { explorer };
  explorer.close();
  return { stopped };
}

const thunkOf = ({ file, context }: Diagnostic): number | undefined =>
  [file, ...context.map((place) => place.file)].map(thunkIndexOf).find((index) => index !== undefined);

function skipsFor(causes: Iterable<[Operation, string]>): Culprits {
  const skipFor = ({ callable }: Operation, detail: string): Skip =>
    callable?.template ? rejectedInstance(callable, detail) : { reason: 'test_does_not_compile', detail };
  return new Map([...causes].map(([operation, detail]) => [operation, skipFor(operation, detail)]));
}

/** The operations whose own thunks have errors. None if the first error is elsewhere, since it may cause the others. */
export function blameThunks(errors: Diagnostic[], { operations }: ExplorerRequest): Culprits {
  const causes = new Map<Operation, string>();
  for (const error of errors) {
    const operation = operations[thunkOf(error) ?? -1];
    if (!operation && causes.size === 0) break;
    if (operation && !causes.has(operation)) causes.set(operation, error.message);
  }
  return skipsFor(causes);
}

/** The operations that need a declaration of the fixture or the bridge that has an error. */
export function blameSharedCode(
  errors: Diagnostic[],
  { operations, fixture, project }: ExplorerRequest,
): Culprits {
  const users = usersOfFaultyCode(errors, operations, (some) => sharedCodeOf(some, fixture));
  return skipsFor([...users].map(([operation, error]) => [operation, describeError(error, project.root)]));
}

/** For an error that names no place of ours, as the linker's do: builds explorers with fewer operations. */
export async function blameByTrial(error: string, request: ExplorerRequest): Promise<Culprits> {
  const errorOf = async (operations: Operation[]): Promise<string | undefined> => {
    const result = await attempt({ ...request, operations });
    if ('explorer' in result) return void result.explorer.close();
    return 'stopped' in result ? result.stopped : describeError(result.errors[0], request.project.root);
  };
  return skipsFor(await bisect(request.operations, error, errorOf));
}
