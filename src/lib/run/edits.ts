// What a change edited, and what the stages learn about it. The verdict is made from these.
import type { Edit } from '../changes/edits.js';
import type { LooseEdit } from '../changes/loose-edits.js';
import type { Target } from '../model/project.js';
import type { Ratio, Unverified } from '../model/report.js';
import type { Mutant } from '../mutants/model.js';

export interface ChangeEdits {
  callables: Edit[];
  loose: PlacedEdit[];
  /** What no later stage can check, such as edits to the flags in build files. */
  flags: Unverified[];
}

export interface PlacedEdit extends LooseEdit {
  file: string;
  /** Absent for a file that gets no tests. */
  target?: Target;
  /** The whole file is gone. */
  isDeleted?: boolean;
}

/** What is known of one version's side of an edit. */
export interface Findings {
  /** The edited lines that hold code, and whether each ran. */
  lines: Map<number, boolean>;
  noticed: number;
  survivors: Mutant[];
  unreached: Set<Mutant>;
  /** The edited lines on which no fault could be planted, though they hold code that matters. */
  withoutFaults: number[];
  isTooLarge: boolean;
}

export interface Evidence {
  before: Findings;
  after: Findings;
  /** A change in behaviour was shown that is put down to this edit. */
  isShown: boolean;
  /** Some compared program runs an edited line. */
  isRun: boolean;
  /** Some program differs, and was not reported. */
  isUnsteady: boolean;
  /** A test that runs it differs, and that was put down to another callable. */
  isMasked?: boolean;
  isLate: boolean;
  /** Both versions compile to the same optimised code, so no fault was planted. */
  compilesAlike?: boolean;
}

/** What comparing base and head showed about one edit. */
export interface EditCheck {
  edit: Edit;
  /** The edited lines at head that have code in the explorer, and whether each ran. */
  lines: Map<number, boolean>;
  /** The faults planted on its edited lines, and how many of them the compared inputs notice. */
  mutants: Ratio;
  unverified: Unverified[];
  /** What the rest follows from. The project's own tests may add to it. */
  evidence: Evidence;
}
