// Keeps a failing static initialiser from costing more than the callables that depend on it.
import { relative } from 'node:path';
import type { Operation } from '../../model/operation.js';
import type { Startup } from '../../model/project.js';
import type { Skip } from '../../model/skip.js';
import type { BodyFacts } from '../../model/unit.js';
import { CallGraph } from '../../model/call-graph.js';
import { listSymbols } from '../../project/symbols.js';
import { buildExplorer, type ExplorerRequest } from '../explorer/build.js';
import { failedInitialisers, type FailedInitialiser } from '../explorer/initialisers.js';

export interface StartupRemedy {
  startup: Startup;
  /** The operations that use a variable which is then left without its value. */
  users: Map<Operation, Skip>;
}

/** For an explorer that does not start. A string says why nothing helps; undefined, that no initialiser is to blame. */
export async function remedyForStartup(
  request: ExplorerRequest,
): Promise<StartupRemedy | string | undefined> {
  const { startup = { excluded: [] } } = request.fixture;
  const fixture = { ...request.fixture, startup: { ...startup, ownProblem: 'unknown' } };
  const traced = await buildExplorer({ ...request, fixture });
  const failures = 'errors' in traced ? [] : await failedInitialisers(traced);
  // Another source's failure may be the cause of the target's own, so it is dealt with first.
  const other = failures.find(({ linked }) => linked);
  if (other?.linked) return withoutSource(request, startup, other.linked, other.ending);
  const first = failures.find(({ isFatal }) => isFatal) ?? failures[0];
  if (!first) return undefined;
  const problem = problemIn(request.plan.unit.file, first.ending);
  if (first.isFatal || startup.ownProblem) return problem;
  return {
    startup: { ...startup, ownProblem: problem },
    users: usersOf(request, unsetBy(failures, request), problem),
  };
}

const problemIn = (file: string, ending: string): string => `a static initialiser of ${file} ${ending}`;

async function withoutSource(
  request: ExplorerRequest,
  startup: Startup,
  { file, object }: { file: string; object: string },
  ending: string,
): Promise<StartupRemedy> {
  const problem = problemIn(relative(request.project.root, file), ending);
  const namesOf = async (...options: string[]): Promise<string[]> =>
    (await listSymbols([object], ['-g', '--defined-only', ...options])).map(({ name }) => name);
  const excluded = [...startup.excluded, { file, symbols: await namesOf(), problem }];
  // A call to a missing function ends its case, but nothing would stop the use of a missing variable.
  const defined = new Set((await namesOf('-C')).map((name) => name.replace(/\[abi:\w+\]/g, '')));
  const variables = ({ reads, writes }: BodyFacts): string[] =>
    [...reads, ...writes].filter((name) => defined.has(name));
  return { startup: { ...startup, excluded }, users: usersOf(request, variables, problem) };
}

/** Tells which variables of a body these initialisers leave without their values. */
function unsetBy(failures: FailedInitialiser[], { plan }: ExplorerRequest): (facts: BodyFacts) => string[] {
  const graph = new CallGraph(plan.unit);
  // One that is a function of the source has the attribute `constructor`, and sets what it writes.
  const functions = failures.map(({ name }) =>
    plan.unit.callables.find(
      (each) =>
        name === each.name ||
        (name.includes(`${each.name.length}${each.name}`) && !name.startsWith('_GLOBAL_')),
    ),
  );
  const written = new Set(functions.flatMap((each) => graph.factsFrom(each)).flatMap(({ writes }) => writes));
  return ({ reads, initialisedAtStart = [] }) => [
    ...reads.filter((name) => written.has(name)),
    ...(functions.includes(undefined) ? initialisedAtStart : []),
  ];
}

function usersOf(
  { plan }: ExplorerRequest,
  unsetIn: (facts: BodyFacts) => string[],
  problem: string,
): Map<Operation, Skip> {
  const graph = new CallGraph(plan.unit);
  const users = new Map<Operation, Skip>();
  for (const operation of plan.operations.values()) {
    const [variable] = graph.factsFrom(operation.callable).flatMap(unsetIn);
    if (variable)
      users.set(operation, { reason: 'failed_initialiser', detail: `It uses ${variable}, and ${problem}` });
  }
  return users;
}
