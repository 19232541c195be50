import type { Report } from '../../../lib/model/report.js';

/** One file's part of a patch. */
export interface PatchFile {
  path: string;
  /** The same in every suite, so the least worth reading. */
  isRuntime: boolean;
  /** Absent where posting would damage it: carriage returns, or bytes that are not UTF-8. */
  readable?: string;
  /** In git's compressed form. */
  packed: string;
}

/** Where the tests went. */
export type Delivery =
  | { kind: 'pull' | 'declined'; number: number; url: string }
  | { kind: 'branch'; name: string; url: string }
  | { kind: 'patch'; files: PatchFile[] }
  | { kind: 'folder' | 'nothing' };

/** A report, with what only GitHub's side knows. */
export interface ReportView {
  report: Report;
  /** The cases on offer that the source lacks, those of earlier runs included. */
  newCases: number;
  delivery: Delivery;
  /** Some targets are missing from the report. */
  partial: boolean;
  /** Earlier tests were run again, which the report does not count. */
  rechecked?: boolean;
  /** How many targets of the suite the proposed tests leave as they are. */
  otherTargets?: number;
  /** The proposal replaces the suite's runtime with that of another version. */
  runtimeUpgrade?: { files: number; version: string };
  /** The proposed tests are ordinary ones, with no `.cfg`. */
  isPlain?: boolean;
  /** Present if the proposal adds the suite: the build through which the project's CI can run it. */
  firstRunBy?: 'cmake' | 'make';
  head: string;
  outDir: string;
  /** Where the files of `head` can be browsed. */
  filesUrl: string;
  runUrl: string;
}
