import type { Project } from '../../model/project.js';
import type { Unit } from '../../model/unit.js';
import { rootWithinObjects } from '../../project/object-cache.js';
import type { ListedSymbol } from '../../project/symbols.js';
import { callSitesOf, placesOf, symbolsOf, type Place } from './sites.js';

/** Where the project's code lies within an explorer. */
export interface CodeLayout {
  /** The line of each traced address. */
  sites: Map<number, Place>;
  /** The addresses among them at which a block of code begins. */
  blocks: number[];
  locate(addresses: number[]): Promise<Map<number, Place>>;
}

/** The texts that an explorer reads at its start: the variables to put back, and the addresses to trace. */
interface Tables {
  globals: string;
  sites: string;
}

const isVariable = ({ type, name }: ListedSymbol): boolean =>
  'bBdDuVC'.includes(type) && !/^(__odr_asan|__asan|_ZT[VISTC]|DW\.ref)/.test(name);

/** `objects` are those of the project and the thunks, and not of our support. */
export async function inspectExplorer(
  executable: string,
  objects: string[],
  project: Project,
  unit: Unit,
): Promise<CodeLayout & { tables: Tables }> {
  const projectFiles = new Set([...unit.files, ...project.sources, ...project.headers]);
  const root = rootWithinObjects(project.toolchain, project.root);
  const locate = (addresses: number[]): Promise<Map<number, Place>> =>
    placesOf(executable, addresses, root, (file) => projectFiles.has(file));
  const [symbols, ofObjects] = await Promise.all([symbolsOf(executable), symbolsOf(...objects)]);
  const callsTo = (hook: RegExp): number[] =>
    callSitesOf(
      executable,
      new Set(symbols.filter(({ name }) => hook.test(name)).map(({ address }) => address)),
    );
  const sites = await locate(callsTo(/^__sanitizer_cov_trace_/));
  const blocks = callsTo(/^__sanitizer_cov_trace_pc$/).filter((address) => sites.has(address));

  const variables = new Set(ofObjects.filter(isVariable).map(({ name }) => name));
  const globals = symbols.filter((symbol) => isVariable(symbol) && variables.has(symbol.name));
  const tables = {
    globals: globals.map(({ address, size }) => `${address.toString(16)} ${size.toString(16)}\n`).join(''),
    sites: [...sites.keys()].map((address) => `${address.toString(16)}\n`).join(''),
  };
  return { sites, blocks, locate, tables };
}
