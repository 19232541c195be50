// Which fakes of undefined functions and of system calls a call may reach.
import { CallGraph } from '../model/call-graph.js';
import type { FakedFunction } from '../model/faked.js';
import { unique } from '../model/lists.js';
import type { Argument, Operation } from '../model/operation.js';
import { SYSTEM_CALLS } from '../model/system-calls.js';
import type { Callable } from '../model/unit.js';
import { fakesPlatform, isPlatformPath } from '../project/platform.js';
import { fakeArgument } from '../roles/index.js';
import { fakeOf, type Fake } from '../values/fakes.js';
import { systemFakeOf } from '../values/system-fakes.js';
import { assemblyFakes } from './assembly.js';
import type { TypeContext } from './objects.js';

/** The explorer takes 40 arguments in all. Any further fake returns zero, and its calls are still noted. */
export const MAX_FAKES = 20;

/** An argument for each, nearest first. */
export function planFakes(callable: Callable, context: TypeContext): Argument[] {
  return [
    ...undefinedFunctions(callable, context),
    ...systemCalls(callable, context),
    ...assemblyFakes(callable, context.unit),
  ]
    .slice(0, MAX_FAKES)
    .map((fake) => fakeArgument(fake));
}

/** Whether it calls a fake itself. That neither changes nor shows an object, though it may make a handle. */
export const isIdleFake = ({ callable, result }: Operation, { faked }: TypeContext): boolean =>
  result.object?.holding !== 'pointer' && faked.some((each) => each.callable === callable);

/** Whether it calls a function of a HAL or an RTOS that is neither linked nor faked. */
export const isLeftOut = ({ callable }: Operation, { unit, faked, options }: TypeContext): boolean =>
  !!callable &&
  !callable.definition &&
  fakesPlatform(unit.file, options) &&
  isPlatformPath(callable.header ?? '') &&
  !faked.some((each) => each.callable === callable);

/** Calls that make a real descriptor, which a fake of `close` would leave open. */
const OPENS_DESCRIPTOR = /^(open(at)?|creat|pipe2?|dup[23]?|fileno|mko?stemps?|eventfd|epoll_create1?)$/;

/** In a unit that makes a call that the guard refuses, descriptors are taken to come from such calls. */
function systemCalls(callable: Callable, { unit, options }: TypeContext): Fake[] {
  const isRefused = (name: string): boolean => SYSTEM_CALLS.get(name)?.isRefused ?? false;
  const usesAny = unit.callables.some(({ definition }) => definition?.facts.externalCalls.some(isRefused));
  if (!usesAny || options.coverageMode === 'strict') return [];
  const reached = unique(
    new CallGraph(unit).factsFrom(callable).flatMap(({ externalCalls }) => externalCalls),
  );
  if (!reached.some(isRefused) && reached.some((name) => OPENS_DESCRIPTOR.test(name))) return [];
  return reached.flatMap((name) => {
    const call = SYSTEM_CALLS.get(name);
    return call ? systemFakeOf(name, call) : [];
  });
}

function undefinedFunctions(callable: Callable, context: TypeContext): Fake[] {
  const { unit, faked } = context;
  if (faked.length === 0) return [];
  const facts = new CallGraph(unit).factsFrom(callable);
  const reached = unique([callable.id, ...facts.flatMap(({ calls }) => calls)]);
  const globals = facts.flatMap(({ reads }) => reads);
  const fakedIds = new Set(faked.map((each) => each.callable.id));
  const leaving = unit.callables.filter(
    ({ id, definition }) => !definition && !fakedIds.has(id) && reached.includes(id),
  );
  const near = reached.flatMap((id) => faked.filter((each) => each.callable.id === id));
  const isFar = ({ through }: FakedFunction): boolean =>
    leaving.some(({ name }) => through === 'any' || through.includes(name)) ||
    (through !== 'any' && through.some((name) => globals.includes(name)));
  const far = faked.filter((each) => !near.includes(each) && isFar(each));
  return [...near, ...far].map((each) => fakeOf(each.callable, context));
}
