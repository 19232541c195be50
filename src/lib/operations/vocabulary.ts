// What names suggest. These are first guesses: the explorer discards whatever turns out to be misuse.
import { wordsOf } from '../model/names.js';
import type { Callable } from '../model/unit.js';

/** C names often run their words together (`buffree`), so the last word may only end in the verb. */
function hasVerb(name: string, whole: RegExp, ending?: RegExp): boolean {
  const words = wordsOf(name).filter((word) => !/^\d+$/.test(word));
  return words.some((word) => whole.test(word)) || (ending?.test(words.at(-1) ?? '') ?? false);
}

export const soundsLikeRelease = (name: string): boolean =>
  hasVerb(
    name,
    /^(delete|del|destroy|release|dispose|fini|unref|decref|cleanup|deinit|uninit|dealloc|teardown|done)$|free(?!z|d|list)|close$/,
  ) || wordsOf(name).at(-1) === 'end';

export const soundsLikeInit = (name: string): boolean =>
  hasVerb(name, /^(init|initiali[sz]e|setup|open|create|construct)$/, /(?<!de|un)init$/);

export const soundsLikeCreation = (name: string): boolean =>
  hasVerb(
    name,
    /^(new|create|make|open|alloc|parse|load|from|dup|duplicate|clone|copy|init)$/,
    /(new|open|alloc|dup|empty)$/,
  );

/** After such a call, pointers borrowed from its object may dangle without a sanitizer seeing it. */
export const soundsLikeClearing = (name: string): boolean =>
  hasVerb(name, /^(clear|reset|parse|load|delete|destroy|erase|remove|free|copy)$/);

export const soundsLikeAdding = (name: string): boolean =>
  hasVerb(name, /^(add|insert|append|prepend|push|link|attach|replace)$/) &&
  !hasVerb(name, /^(reference|ref|copy)$/);

export const soundsLikeTakingOut = (name: string): boolean =>
  hasVerb(name, /^(detach|remove|unlink|take|pop|extract)$/);

export const soundsLikeFilling = (name: string): boolean =>
  hasVerb(name, /^(get|recv|receive|fill|print|format|to)$/, /read$/);

export const isLengthName = (name: string): boolean =>
  /^n[a-z]?$|^cb|^argc$/.test(name) ||
  hasVerb(
    name,
    /^(n|sz|cnt|num|bytes|cap|capacity|max|nmemb|nelems?|nitems|nbytes)$|(len|length|size|count)$/,
  );

export const isEndName = (name: string): boolean =>
  /^(end|last|limit|stop)$/.test(wordsOf(name).at(-1) ?? '');

export const isOutputName = (name: string): boolean =>
  hasVerb(name, /^(out|output|dst|dest|destination|result)$/);

export const isBufferName = (name: string): boolean => hasVerb(name, /(buf|buff|buffer)$/);

export const isPathName = (name: string): boolean =>
  hasVerb(name, /^(file|filename|fname|path|pathname|filepath)$/);

/** How well two callables' names go together: `deflateInit` with `deflateEnd` more than with `inflateEnd`. */
export function nameAffinity(first: Callable | undefined, second: Callable | undefined): number {
  if (!first || !second) return 0;
  const words = new Set(wordsOf(first.name));
  const others = wordsOf(second.name);
  const shared = others.filter((word) => words.has(word)).length;
  return shared - 0.25 * (others.length - shared);
}
