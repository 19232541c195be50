import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { UserError } from '../model/errors.js';
import { memoised } from '../model/memo.js';
import { runProcess } from '../system/process.js';
import { perRun } from '../system/run-state.js';
import { digestOfFiles } from './object-cache.js';

/** An object's external symbols, as the linker knows them. */
export interface ObjectSymbols {
  /** Those that no other object may define as well. */
  strong: Set<string>;
  /** Inline functions, template instances and common variables. */
  weak: Set<string>;
  /** Those that it needs, each with its demangled name. */
  undefined: Map<string, string>;
}

/** One line of `nm`. What it does not give is 0. */
export interface ListedSymbol {
  name: string;
  type: string;
  address: number;
  size: number;
}

const NM_LINE = /^(?:([\da-f]+) (?:([\da-f]{8,}) )?| +)([A-Za-z]) (.+)$/gm;
const CALL_RELOCATION = /(?:PLT32|R_386_PC32|CALL26|JUMP26|CALL_PLT|BRANCH(?:26)?)\s+([\w$.]+)/g;
const TLS_RELOCATION = /R_\w*(?:TLS|TPOFF)\w*\s+([\w$.]+)/g;

const known = perRun(() => new Map<string, Promise<ObjectSymbols>>());

export function readSymbols(object: string): Promise<ObjectSymbols> {
  return memoised(known(), digestOfFiles([object]), async () => {
    const plain = await listSymbols([object], ['-g']);
    const needsCpp = plain.some(({ type, name }) => type === 'U' && name.startsWith('_Z'));
    const demangled = needsCpp ? await listSymbols([object], ['-g', '-C']) : plain;
    const symbols: ObjectSymbols = { strong: new Set(), weak: new Set(), undefined: new Map() };
    plain.forEach(({ type, name }, index) => {
      if (type === 'U') symbols.undefined.set(name, demangled[index]?.name ?? name);
      else if ('WVCu'.includes(type)) symbols.weak.add(name);
      else if (!'wv'.includes(type)) symbols.strong.add(name);
    });
    return symbols;
  });
}

/** The symbols that these objects call directly, which are therefore functions. */
export async function calledSymbols(objects: string[]): Promise<Set<string>> {
  const { stdout } = await runProcess('objdump', ['-r', ...objects]);
  return new Set([...stdout.matchAll(CALL_RELOCATION)].map((match) => match[1] ?? ''));
}

/** The thread-local variables that these objects use. */
export async function threadLocalSymbols(objects: string[]): Promise<Set<string>> {
  const { stdout } = await runProcess('objdump', ['-r', ...objects]);
  return new Set([...stdout.matchAll(TLS_RELOCATION)].map((match) => match[1] ?? ''));
}

/** The symbols of objects or programs, in the order of their tables. */
export async function listSymbols(files: string[], options: string[]): Promise<ListedSymbol[]> {
  // Left to guess the format, nm loads every linker plugin first, which takes ten times as long as the job.
  const args = [`--target=${formatOf(files[0] ?? '')}`, '-p', ...options, ...files];
  const { ok, code, stdout, stderr } = await runProcess('nm', args);
  if (code === 127) throw new UserError('nm is missing.', 'Install it with `sudo apt-get install binutils`.');
  if (!ok) throw new Error(`nm cannot read ${files.join(', ')}: ${stderr}`);
  return [...stdout.matchAll(NM_LINE)].map(([, address = '0', size = '0', type = '', name = '']) => ({
    name,
    type,
    address: parseInt(address, 16),
    size: parseInt(size, 16),
  }));
}

function formatOf(file: string): string {
  const start = Buffer.alloc(5);
  if (existsSync(file)) {
    const descriptor = openSync(file, 'r');
    readSync(descriptor, start);
    closeSync(descriptor);
  }
  return isElf32(start) ? 'elf32-little' : 'elf64-little';
}

export const isElf32 = (bytes: Buffer): boolean => bytes[4] === 1;
