import { sortedBy } from '../model/lists.js';
import { hasReceiver, type Argument, type ArgumentOf, type Operation } from '../model/operation.js';
import { spell, spellResolved } from '../model/spelling.js';
import { SIZE, withoutConst, withoutReference, type Type } from '../model/type.js';
import type { BufferCode } from './dialect.js';
import { pointerTo, valueOf, type Site } from './site.js';

interface ArgumentCode {
  /** Statements before the call. */
  lines: string[];
  /** What is passed. Absent for what is no parameter. */
  passed?: string;
  /** What to check after the call. */
  observed?: string;
}

/** The code for each argument, and the order in which their statements must stand. */
export function argumentsCode(operation: Operation, site: Site): { codes: ArgumentCode[]; lines: string[] } {
  const buffers = new Map<number, BufferCode>();
  const codes: ArgumentCode[] = [];
  const order = sortedBy(operation.arguments.entries(), ([, argument]) => rankOf(argument));
  for (const [index, argument] of order) {
    const given = site.isGiven(index);
    const exact = needsExactType(operation, index, site);
    const absent = nullFor(argument, site, exact);
    if (given === false) {
      codes[index] = { lines: [], passed: argument.role === 'global' ? undefined : absent };
      if (argument.role === 'global') codes[index].observed = site.names.ofGlobal(argument.global);
      continue;
    }
    const code = argumentCode(argument, index, { site, buffers, exact });
    if (given !== true && argument.role === 'global')
      code.lines = code.lines.map((line) => `if (${given}) ${line}`);
    else if (given !== true) code.passed = `${given} ? ${code.passed} : ${absent}`;
    codes[index] = code;
  }
  return { codes, lines: order.flatMap(([index]) => codes[index]?.lines ?? []) };
}

/** A length needs its buffer, and a buffer the one whose size it takes. */
function rankOf(argument: Argument): number {
  if (argument.role === 'length') return 2;
  return argument.role === 'out-buffer' && argument.sizedLike !== undefined ? 1 : 0;
}

const nullFor = ({ type }: Argument, { dialect }: Site, exact: boolean): string =>
  exact ? dialect.cast(type, dialect.null) : dialect.null;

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

interface Surroundings {
  site: Site;
  buffers: Map<number, BufferCode>;
  exact: boolean;
}

function argumentCode(argument: Argument, index: number, around: Surroundings): ArgumentCode {
  const { site, buffers, exact } = around;
  const { dialect, inputs } = site;
  const name = site.variable(index);

  switch (argument.role) {
    case 'value':
      return valueCode(argument, index, name, site);
    case 'out':
    case 'made':
      return {
        lines: [dialect.zeroed(argument.held, name)],
        passed: passedAs(argument.pass, name),
        observed: name,
      };
    case 'buffer':
    case 'out-buffer': {
      const buffer =
        argument.role === 'buffer'
          ? inputs.buffer(index, argument, name)
          : inputs.outBuffer(argument.element, name, outputSize(argument, index, around));
      buffers.set(index, buffer);
      const untyped = argument.type.kind === 'pointer' && argument.type.to.kind === 'void';
      return {
        lines: buffer.lines,
        passed: exact && untyped ? dialect.cast(argument.type, buffer.data) : buffer.data,
        observed: name,
      };
    }
    case 'length':
      return lengthCode(argument, name, around);
    case 'object':
      return { lines: [], passed: objectCode(argument, index, around) };
    case 'file':
      return { lines: inputs.file(index, name), passed: name, observed: `contents(${name})` };
    case 'path': {
      const passed = exact && argument.type.kind !== 'pointer' ? `std::string(${name})` : name;
      return { lines: inputs.path(index, name), passed, observed: `file_contents(${name})` };
    }
    case 'stream': {
      const text = argument.shape
        ? `(${inputs.value(index, { kind: 'library', name: 'std::string', arguments: [] })})`
        : '';
      return {
        lines: [`${argument.held} ${name}${text};`],
        passed: passedAs(argument.pass, name),
        observed: `${name}.str()`,
      };
    }
    case 'fixed': {
      const code = argument.code === 'nullptr' ? dialect.null : argument.code;
      if (!argument.held)
        return { lines: [], passed: exact ? dialect.cast(withoutConst(argument.type), code) : code };
      const line =
        code === '{}' ? dialect.zeroed(argument.held, name) : `${spell(argument.held, name)} = ${code};`;
      const moves = argument.type.kind === 'reference' && argument.type.rvalue;
      return { lines: [line], passed: passedAs(moves ? 'move' : argument.pass, name) };
    }
    case 'global': {
      const global = site.names.ofGlobal(argument.global);
      return {
        lines: argument.shape ? [`${global} = ${inputs.value(index, argument.type)};`] : [],
        observed: global,
      };
    }
    case 'member':
      return { lines: [] };
  }
}

const passedAs = (pass: string, name: string): string =>
  pass === 'address' ? `&${name}` : pass === 'move' ? `std::move(${name})` : name;

function valueCode(
  argument: ArgumentOf<'value'>,
  index: number,
  name: string,
  { inputs, hoists }: Site,
): ArgumentCode {
  const { held, pass } = argument;
  if (pass === 'inline' && !hoists) return { lines: [], passed: inputs.value(index, held) };
  const isOnlyRead =
    (pass === 'variable' || pass === 'address') && !argument.observed && held.kind !== 'pointer';
  const lines = inputs.variable(index, { ...held, const: isOnlyRead && isConstTarget(argument.type) }, name);
  const moves = pass === 'inline' && (held.kind === 'library' || held.kind === 'record');
  const observed = argument.shape?.kind === 'callback' ? `calls_to(${name})` : name;
  return { lines, passed: passedAs(moves ? 'move' : pass, name), observed };
}

function lengthCode(
  { of, held, pass }: ArgumentOf<'length'>,
  name: string,
  { site, buffers, exact }: Surroundings,
): ArgumentCode {
  const buffer = buffers.get(of);
  const counted = site.object(of)?.count;
  const size = buffer?.size ?? counted ?? '0';
  if (held.kind === 'pointer') return { lines: [], passed: `${buffer?.data} + ${size}` };
  const hasItsType = spellResolved(held) === spellResolved(SIZE) || (!site.hoists && counted !== undefined);
  // A literal converts without a warning, but may choose another overload.
  const needsCast = /^\d+$/.test(size) ? exact : !hasItsType;
  const length = needsCast ? site.dialect.cast(held, size) : size;
  if (pass === 'inline') return { lines: [], passed: length };
  return { lines: [`${spell(held, name)} = ${length};`], passed: passedAs(pass, name), observed: name };
}

const isConstTarget = (type: Type): boolean =>
  (type.kind === 'pointer' || type.kind === 'reference') && !!type.to.const;

function outputSize(
  argument: ArgumentOf<'out-buffer'>,
  index: number,
  { site, buffers }: Surroundings,
): string {
  if (argument.shape) return site.inputs.value(index, SIZE);
  return buffers.get(argument.sizedLike ?? -1)?.size ?? String(argument.size ?? 0);
}

function objectCode(argument: ArgumentOf<'object'>, index: number, { site, exact }: Surroundings): string {
  const object = site.object(index);
  if (!object) return nullFor(argument, site, exact);
  const wantsConst = isConstTarget(argument.type);
  const differs = exact && (object.class !== argument.class || object.const !== wantsConst);
  const declared = withoutConst(withoutReference(argument.type));
  switch (argument.pass) {
    case 'pointer':
      return differs ? site.dialect.cast(declared, pointerTo(object)) : pointerTo(object);
    case 'address':
      return `&${object.name}`;
    case 'move':
      return `std::move(${valueOf(object)})`;
    case 'unique':
      if (object.owned) return `${spell(declared)}(${object.owned})`;
      return `std::make_unique<${object.class}>(std::move(${valueOf(object)}))`;
    case 'shared':
      // The test's variable stays the owner.
      return `${spell(declared)}(${pointerTo(object)}, [](const void*) {})`;
    case 'reference':
      if (!differs || (argument.type.kind !== 'reference' && object.class === argument.class))
        return valueOf(object);
      if (object.class === argument.class) return `std::as_const(${valueOf(object)})`;
      return site.dialect.cast(
        { kind: 'reference', to: withoutReference(argument.type), rvalue: false },
        valueOf(object),
      );
  }
}
