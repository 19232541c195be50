import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { UserError } from '../../model/errors.js';
import { isElf32, listSymbols, type ListedSymbol } from '../../project/symbols.js';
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

/** Where an ELF file and each of its program headers keep what we read. */
const ELF_FIELDS = {
  32: { headers: 28, headerSize: 42, headerCount: 44, flags: 24, offset: 4, address: 8, size: 16 },
  64: { headers: 32, headerSize: 54, headerCount: 56, flags: 4, offset: 8, address: 16, size: 32 },
};

/** The loadable, executable segments of a little-endian ELF file. */
function codeSegmentsOf(bytes: Buffer): { offset: number; address: number; size: number }[] {
  const fields = ELF_FIELDS[isElf32(bytes) ? 32 : 64];
  const word = (at: number): number =>
    isElf32(bytes) ? bytes.readUInt32LE(at) : Number(bytes.readBigUInt64LE(at));
  const headers = Array.from(
    { length: bytes.readUInt16LE(fields.headerCount) },
    (_, index) => word(fields.headers) + index * bytes.readUInt16LE(fields.headerSize),
  );
  return headers
    .filter((at) => bytes.readUInt32LE(at) === 1 && bytes.readUInt32LE(at + fields.flags) & 1)
    .map((at) => ({
      offset: word(at + fields.offset),
      address: word(at + fields.address),
      size: word(at + fields.size),
    }));
}
