import { existsSync, readFileSync } from 'node:fs';
import { memoised } from '../model/memo.js';
import type { Compiler, Language } from '../model/project.js';
import { charsetNeededBy } from './charset.js';
import { assemblyFlags, assemblyWordsIn, type AssemblyWords } from './foreign-assembly.js';
import { readTextOrNothing } from './paths.js';
import { vendorFlags, vendorWordsIn, type VendorWords } from './vendor-keywords.js';

/** Finds the flags that a source needs because it was written for another compiler than ours. */
export class DialectFinder {
  private readonly vendorWords = new Map<string, VendorWords>();
  private readonly assemblyWords = new Map<string, AssemblyWords>();
  private readonly charsets = new Map<string, string | undefined>();

  /** `files` are a source and the project's headers that it reads, and `flags` those that it has so far. */
  vendorFlags(files: string[], flags: string[]): string[] {
    const wordsOf = (file: string): VendorWords =>
      memoised(this.vendorWords, file, () => vendorWordsIn(readTextOrNothing(file)));
    return vendorFlags(files.map(wordsOf), flags);
  }

  assemblyFlags(files: string[], language: Language, compiler: Compiler, isCross: boolean): string[] {
    const wordsOf = (file: string): AssemblyWords =>
      memoised(this.assemblyWords, file, () => assemblyWordsIn(readTextOrNothing(file)));
    return assemblyFlags(files.map(wordsOf), language, compiler, isCross);
  }

  /** Strings keep the bytes that they have in the file. Only GCC has these flags. */
  charsetFlags(files: string[]): string[] {
    const charsetOf = (file: string): string | undefined =>
      memoised(this.charsets, file, () =>
        existsSync(file) ? charsetNeededBy(readFileSync(file)) : undefined,
      );
    const charset = files.map(charsetOf).find(Boolean);
    return charset ? [`-finput-charset=${charset}`, `-fexec-charset=${charset}`] : [];
  }
}
