import { closeSync, fstatSync, openSync, readSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './scratch.js';

let folder: string | undefined;

/** A file with no name that takes a program's output. A pipe would hold the program up whenever we are busy. */
export class Spool {
  readonly descriptor: number;

  constructor() {
    const path = join((folder ??= scratchFolder('spool')), 'output');
    this.descriptor = openSync(path, 'w+');
    unlinkSync(path);
  }

  get size(): number {
    return fstatSync(this.descriptor).size;
  }

  /** Its first bytes. It cannot be used afterwards. */
  take(mostBytes: number): Buffer {
    const bytes = Buffer.allocUnsafe(Math.min(this.size, mostBytes));
    const length = readSync(this.descriptor, bytes, 0, bytes.length, 0);
    closeSync(this.descriptor);
    return bytes.subarray(0, length);
  }
}
