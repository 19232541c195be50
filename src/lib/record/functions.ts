// Finds the callables in the driver's executable, by name and by the line that defines them.
import { placesOf } from '../explore/explorer/sites.js';
import { at, groupedBy } from '../model/lists.js';
import { simpleName } from '../model/names.js';
import type { Callable } from '../model/unit.js';
import { runProcess } from '../system/process.js';
import type { Wrapped } from './wrappers.js';

interface LinkedSymbol {
  address: number;
  mangled: string;
  demangled: string;
}

const STRING =
  /std::(?:__\w+::)?basic_string<char,std::(?:__\w+::)?char_traits<char>,std::(?:__\w+::)?allocator<char>>/g;

/** For each of `wrapped` its address, unless the driver lacks it or it cannot be told from another. */
export async function addressesOf(
  wrapped: Wrapped[],
  executable: string,
  root: string,
): Promise<(number | undefined)[]> {
  const symbols = await symbolsIn(executable);
  const byName = groupedBy(symbols, ({ demangled }) => nameIn(demangled));
  const sameNamed = wrapped.map((each) => byName.get(plain(nameOf(each))) ?? []);
  // placesOf takes return addresses, which lie one past their instruction.
  const starts = sameNamed.flat().map(({ address }) => address + 1);
  const places = await placesOf(executable, starts, root, () => true);
  const defines = ({ definition }: Callable, { address }: LinkedSymbol): boolean => {
    const place = places.get(address + 1);
    if (!place || !definition) return false;
    return (
      place.file === definition.file && place.line >= definition.line && place.line <= definition.endLine
    );
  };

  return wrapped.map((each, index) => {
    const { callable } = each;
    const candidates = at(sameNamed, index);
    const exact = candidates.filter(({ demangled }) => hasSignature(demangled, each));
    const placed = candidates.filter((symbol) => callable && defines(callable, symbol));
    // Overloads may share a line, and static functions of other files a name.
    const isClear = groupedBy(placed, ({ demangled }) => demangled).size === 1 && !callable?.template;
    const matches = callable?.definition
      ? placed.filter((symbol) => exact.includes(symbol) || (isClear && !sharesLine(callable, wrapped)))
      : exact.filter(() => !callable?.internal);
    const isConstructor = !callable || callable.kind === 'constructor';
    return (isConstructor ? completeConstructor(matches, symbols) : matches[0])?.address;
  });
}

function nameOf({ callable, operations }: Wrapped): string {
  if (!callable) {
    const made = at(operations, 0).result.object?.class ?? '';
    return `${made}::${simpleName(made)}`;
  }
  const own = callable.template?.arguments ?? [];
  const isNamed = own.length === 0 || callable.qualifiedName.endsWith('>');
  return isNamed ? callable.qualifiedName : `${callable.qualifiedName}<${own.join()}>`;
}

function sharesLine(callable: Callable, wrapped: Wrapped[]): boolean {
  return wrapped.some(
    ({ callable: other }) =>
      other !== callable &&
      other?.qualifiedName === callable.qualifiedName &&
      other.definition?.line === callable.definition?.line,
  );
}

/** An instance of a function template is named with its arguments, which decide its parameters. */
function hasSignature(demangled: string, { callable }: Wrapped): boolean {
  if (!demangled.includes('(') || callable?.template?.arguments.length) return true;
  const words = (text: string): string =>
    (plain(text.slice(parametersAt(text))).match(/\w+|[*&,]/g) ?? []).sort().join(' ');
  return words(demangled) === words(callable?.id ?? '()');
}

/** The variant for a base class is the same function, unless virtual bases give it a hidden parameter. */
function completeConstructor(variants: LinkedSymbol[], symbols: LinkedSymbol[]): LinkedSymbol | undefined {
  const complete = variants.find(({ mangled }) => /C1[EIB]/.test(mangled));
  if (complete || !variants[0]) return complete;
  const owner = nameIn(variants[0].demangled).replace(/::[^:]*$/, '');
  const hasVirtualBases = symbols.some(({ demangled }) =>
    plain(demangled).startsWith(`construction vtable for ${owner}-in-`),
  );
  return hasVirtualBases ? undefined : variants[0];
}

/** The name without the parts that the demangler and the analysis spell differently. */
function plain(name: string): string {
  return name
    .replace(/\[abi:\w+\]|\(anonymous namespace\)::/g, '')
    .replace(/ (?!\w)|(?<![\w>*&]) /g, '')
    .replace(STRING, 'std::string');
}

/** Where the last outermost pair of parentheses opens. */
function parametersAt(signature: string): number {
  let depth = 0;
  for (let index = signature.lastIndexOf(')'); index >= 0; index--) {
    if (signature[index] === ')') depth++;
    if (signature[index] === '(' && --depth === 0) return index;
  }
  return signature.length;
}

/** The qualified name, without the return type that precedes an instance of a function template. */
function nameIn(demangled: string): string {
  const name = plain(demangled.slice(0, parametersAt(demangled)));
  if (!name.endsWith('>') || /\boperator\b/.test(name)) return name;
  let depth = 0;
  for (let index = name.length - 1; index >= 0; index--) {
    if (name[index] === '>') depth++;
    if (name[index] === '<') depth--;
    if (name[index] === ' ' && depth === 0) return name.slice(index + 1);
  }
  return name;
}

async function symbolsIn(executable: string): Promise<LinkedSymbol[]> {
  const list = async (...options: string[]): Promise<RegExpExecArray[]> => {
    const { stdout } = await runProcess('nm', ['-p', '--defined-only', ...options, executable]);
    return [...stdout.matchAll(/^([\da-f]+) \w (.+)$/gm)];
  };
  const [mangled, demangled] = await Promise.all([list(), list('-C')]);
  return mangled
    .map(([, address = '', name = ''], index) => ({
      address: parseInt(address, 16),
      mangled: name,
      demangled: demangled[index]?.[2] ?? name,
    }))
    .sort((a, b) => a.address - b.address);
}
