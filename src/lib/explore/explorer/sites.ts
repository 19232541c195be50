import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { UserError } from '../../model/errors.js';
import { listSymbols, type ListedSymbol } from '../../project/symbols.js';
import { asJob } from '../../system/jobs.js';
import { runProcess } from '../../system/process.js';

export interface Place {
  /** Relative to the root. */
  file: string;
  line: number;
}

/** The functions and variables that objects or programs define. */
export async function symbolsOf(...files: string[]): Promise<ListedSymbol[]> {
  return (await listSymbols(files, ['-S', '--defined-only'])).filter(({ size }) => size > 0);
}

/** The project's lines that these return addresses lie on. Addresses elsewhere are left out. */
export async function placesOf(
  executable: string,
  addresses: number[],
  root: string,
  files: (file: string) => boolean,
): Promise<Map<number, Place>> {
  const input = addresses.map((address) => `${(address - 1).toString(16)}\n`).join('');
  const { stdout, code } = await asJob(() => runProcess('addr2line', ['-e', executable], { input }));
  if (code === 127)
    throw new UserError('addr2line is missing.', 'Install it with `sudo apt-get install binutils`.');
  const names = new Map<string, string | undefined>();
  const places = new Map<number, Place>();
  stdout.split('\n').forEach((answer, index) => {
    const [, path = '', line = '0'] = /^(\/.*):(\d+)/.exec(answer) ?? [];
    if (!names.has(path))
      names.set(path, path && files(relative(root, path)) ? relative(root, path) : undefined);
    const [file, address] = [names.get(path), addresses[index]];
    if (file && address !== undefined && line !== '0') places.set(address, { file, line: Number(line) });
  });
  return places;
}

/** The return address of every direct call to one of the targets, found in the machine code. */
export function callSitesOf(executable: string, targets: Set<number>): number[] {
  const bytes = readFileSync(executable);
  const sites: number[] = [];
  for (const { offset, address, size } of codeSegmentsOf(bytes)) {
    if (process.arch === 'arm64') {
      for (let at = 0; at + 4 <= size; at += 4) {
        const word = bytes.readInt32LE(offset + at);
        if (word >>> 26 === 0b100101 && targets.has(address + at + ((word << 6) >> 4)))
          sites.push(address + at + 4);
      }
      continue;
    }
    for (
      let at = bytes.indexOf(0xe8, offset);
      at >= 0 && at + 5 <= offset + size;
      at = bytes.indexOf(0xe8, at + 1)
    ) {
      const next = address + at - offset + 5;
      if (targets.has(next + bytes.readInt32LE(at + 1))) sites.push(next);
    }
  }
  return sites;
}

/** The loadable, executable segments of a little-endian ELF64 file. */
function codeSegmentsOf(bytes: Buffer): { offset: number; address: number; size: number }[] {
  const word = (at: number): number => Number(bytes.readBigUInt64LE(at));
  const headers = Array.from(
    { length: bytes.readUInt16LE(56) },
    (_, index) => word(32) + index * bytes.readUInt16LE(54),
  );
  return headers
    .filter((at) => bytes.readUInt32LE(at) === 1 && bytes.readUInt32LE(at + 4) & 1)
    .map((at) => ({ offset: word(at + 8), address: word(at + 16), size: word(at + 32) }));
}
