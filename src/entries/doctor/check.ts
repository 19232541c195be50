/** One thing that a run can use, and whether this machine has it. */
export interface Check {
  name: string;
  ok: boolean;
  /** What was found, or what is lost without it. */
  note: string;
  /** No run can finish without it. */
  required: boolean;
  /** The words of the command that installs it, the package last. */
  install: string[];
}
