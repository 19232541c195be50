// What a change edited, and what the stages learn about it. The verdict is made from these.
import type { Edit } from '../changes/edits.js';
import type { LooseEdit } from '../changes/loose-edits.js';
import type { Target } from '../model/project.js';
import type { Ratio, Unverified } from '../model/report.js';

export interface ChangeEdits {
  callables: Edit[];
  loose: PlacedEdit[];
  /** Edits to the flags in build files. Nothing can check them. */
  flags: Unverified[];
}

export interface PlacedEdit extends LooseEdit {
  file: string;
  /** Absent for a file that gets no tests. */
  target?: Target;
  /** The whole file is gone. */
  isDeleted?: boolean;
}

/** What comparing base and head showed about one edit. */
export interface EditCheck {
  edit: Edit;
  /** The edited lines at head that have code in the explorer, and whether each ran. */
  lines: Map<number, boolean>;
  /** The faults planted on its edited lines, and how many of them the compared inputs notice. */
  mutants: Ratio;
  unverified: Unverified[];
}
