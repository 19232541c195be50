// Finds calls that reach outside the process. A fuzz target runs unguarded, so it must make none.
import type { Callable } from '../model/unit.js';
import type { CallGraph } from '../model/call-graph.js';

const OUTSIDE_WORLD = new RegExp(
  `^(${[
    'system|popen|v?fork|exec[lv]p?e?|posix_spawnp?|kill|raise|dlopen|syscall|ioctl',
    'remove(_all)?|unlink(at)?|rename(at)?|(mk|rm|ch)dir|creat|f?truncate|f?ch(mod|own)|(sym)?link',
    'create_director(y|ies)|copy_file|resize_file|socket|connect|bind|send(to|msg)?|getaddrinfo|gethostbyname',
    'p?write|p?read|close|dup2|[un]?sleep|nanosleep|sleep_for|getchar|scanf|_?exit|_Exit|quick_exit',
  ].join('|')})$`,
);
const OPENS_FILES = /^(f?open(at|64|_s)?|freopen|opendir|[io]?fstream)$/;
const ASSERTS = /^(_*assert(_fail|_rtn)?|abort|terminate|__builtin_(trap|unreachable))$/;

/** `mayOpenFiles` is true when every file name that the callable gets is one that the target made. */
export function objectionToEffects(
  callable: Callable,
  graph: CallGraph,
  mayOpenFiles: boolean,
): string | undefined {
  if (callable.definition?.facts.externalCalls.some((name) => ASSERTS.test(name)))
    return `${callable.name} asserts what its inputs must be`;
  const effect = graph
    .factsFrom(callable)
    .flatMap(({ externalCalls }) => externalCalls)
    .find((name) => OUTSIDE_WORLD.test(name) || (!mayOpenFiles && OPENS_FILES.test(name)));
  return effect && `${callable.name} may call ${effect}`;
}
