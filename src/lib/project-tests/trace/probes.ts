// Tells a test's executable which functions and lines to watch, and leads the addresses of its log back to the source.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { placesOf, type Place } from '../../explore/explorer/sites.js';
import { sortedBy, unique } from '../../model/lists.js';
import type { Callable, Unit } from '../../model/unit.js';
import { addressesOf } from '../../record/functions.js';
import { asJob } from '../../system/jobs.js';
import { runProcess } from '../../system/process.js';
import type { Executable } from '../workspace.js';
import { canBeTraced, valuesOf, type TracedValue } from './values.js';

/** One version of a callable whose calls are logged. */
export interface Watched {
  /** The same in all versions. */
  key: string;
  callable: Callable;
  unit: Unit;
  isEdited: boolean;
}

/** What to watch in one version. `files` are those whose lines are noted. */
export interface Watch {
  callables: Watched[];
  files: Set<string>;
}

export interface Probed extends Executable {
  /** The file that templates/trace/start.c reads. */
  probes: string;
  /** By the number that the log gives it. */
  functions: (Watched & { values: TracedValue[] })[];
  /** Of the watched lines, by address. */
  lines: Map<number, Place>;
  /** The places of the calls that were logged so far, by return address. */
  sites: Map<number, Place | undefined>;
}

const KIND_LETTERS = { bytes: 'b', nullness: 'n', text: 't', array: 'a', string: 's' };

export async function probe(executable: Executable, watch: Watch, root: string): Promise<Probed> {
  const functions = watch.callables
    .filter(
      ({ callable, unit }) =>
        executable.files.has(callable.definition?.file ?? '') && canBeTraced(callable, unit),
    )
    .map((each) => ({ ...each, values: valuesOf(each.callable, each.unit) }));
  const wrapped = functions.map(({ callable }) => ({ callable, operations: [] }));
  const [addresses, lines] = await Promise.all([
    addressesOf(wrapped, executable.path, root),
    linesIn(executable.path, watch.files, root),
  ]);
  const rows = [
    ...functions.flatMap(({ isEdited, values }, id) => {
      const address = addresses[id];
      return address ? [`F ${address.toString(16)} ${id} ${Number(isEdited)}`, ...values.map(rowOf)] : [];
    }),
    ...sortedBy(lines.keys(), Number).map((address) => `L ${address.toString(16)}`),
  ];
  const probes = `${executable.path}.probes`;
  writeFileSync(probes, rows.map((row) => `${row}\n`).join(''));
  return { ...executable, probes, functions, lines, sites: new Map() };
}

function rowOf({ moment, kind, slot, isIndirect, offset, size, lengthSlot = -1 }: TracedValue): string {
  return ['V', moment[0], KIND_LETTERS[kind], slot, Number(isIndirect), offset, size, lengthSlot].join(' ');
}

/** Where the code of each line of these files begins. A line may have several such places. */
async function linesIn(executable: string, files: Set<string>, root: string): Promise<Map<number, Place>> {
  const { stdout } = await asJob(() =>
    runProcess('readelf', ['--wide', '--debug-dump=decodedline', executable]),
  );
  const names = new Set([...files].map((file) => basename(file)));
  const rows = [...stdout.matchAll(/^(\S.*?) +\d+ +0x([\da-f]+)/gm)];
  // The row that ends a sequence lies past its code, and some releases of readelf give it a line.
  const isInside = ({ index, 0: text }: RegExpExecArray): boolean =>
    !/^.*\n\n\n/.test(stdout.slice(index + text.length, index + text.length + 40));
  const addresses = rows
    .filter((row) => names.has(basename(row[1] ?? '')) && isInside(row))
    .map((row) => parseInt(row[2] ?? '', 16));
  // placesOf takes return addresses, which lie one past their instruction.
  const past = unique(addresses).map((address) => address + 1);
  const places = await placesOf(executable, past, root, (file) => files.has(file));
  return new Map([...places].map(([address, place]) => [address - 1, place]));
}
