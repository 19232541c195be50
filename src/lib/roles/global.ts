// A global variable that the callable reads, which the case may set, or writes, which is then checked.
import { unique } from '../model/lists.js';
import { simpleName } from '../model/names.js';
import type { Argument, ArgumentOf } from '../model/operation.js';
import type { Shape } from '../model/shape.js';
import { isSkip } from '../model/skip.js';
import { withoutConst } from '../model/type.js';
import type { Callable, Global } from '../model/unit.js';
import { isObservable, shapeOf, type ShapeContext } from '../values/shape.js';
import { peripheralsIn } from './handle.js';
import { pointerDoubts } from './support/common.js';
import type { Role } from './support/role.js';

declare module '../model/operation.js' {
  interface Roles {
    /** It has a shape if the case may set it, and is observed if the callable writes it. */
    global: { global: Global };
  }
}

/** More would make a case too long to read. */
const MAX_GLOBALS = 4;

export const global: Role<ArgumentOf<'global'>> = {
  ambient: {
    plan: planGlobals,
    observed: (argument, names) => names.ofGlobal(argument.global),
    precondition: 'a global variable was set by hand',
  },
  mayBindNull: () => false,

  code(argument, { site, index }) {
    const name = site.names.ofGlobal(argument.global);
    const lines = argument.shape ? [`${name} = ${site.inputs.value(index, argument.type)};`] : [];
    return { lines, observed: name };
  },
  hasVariable: false,
  mentions: (argument, names) => names.ofGlobal(argument.global),
  needs: (argument) => ({ valued: argument.type, global: argument.global }),
  checkInC: ({ type }) => ({ value: type }),

  doubts: pointerDoubts,

  log: () => [],
  fuzzed: () => 'nothing',
  fuzzObjection: ({ shape }) => shape && 'is a global that its cases set by hand',
};

const isSimple = ({ kind }: Shape): boolean => ['bool', 'integer', 'float', 'enum', 'text'].includes(kind);

const isOwnHandle = ({ type, isForeign }: Global, context: ShapeContext): boolean =>
  !isForeign && peripheralsIn(type, context.unit).length > 0 && isObservable(type, context);

function planGlobals(callable: Callable, context: ShapeContext): Argument[] {
  const { reads = [], writes = [] } = callable.definition?.facts ?? {};
  const planned = unique([...reads, ...writes]).flatMap((key): Argument[] => {
    const global = context.unit.globals.get(key);
    if (!global || global.type.const || (global.type.kind === 'array' && global.type.of.const)) return [];
    const type = withoutConst(global.type);
    const shape = shapeOf(type, context);
    // Firmware configures a peripheral by filling its handle, and the fake that gets it does not look inside.
    if (isSkip(shape) && isOwnHandle(global, context) && writes.includes(key))
      return [{ name: simpleName(key), type, role: 'global', global, observed: true }];
    // Made-up content would break the invariants of a struct or table that is private to its file.
    if (isSkip(shape) || (global.internal && !isSimple(shape))) return [];
    const settable = reads.includes(key) && type.kind !== 'array';
    const observed = writes.includes(key) && isObservable(type, context);
    if (!settable && !observed) return [];
    return [
      { name: simpleName(key), type, role: 'global', global, shape: settable ? shape : undefined, observed },
    ];
  });
  return planned.slice(0, MAX_GLOBALS);
}
