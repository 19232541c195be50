/** Where the steps say what they are doing. The command line and the action each supply one. */
export interface Log {
  /** A stage of the run: shown by default. */
  progress(message: string): void;
  /** Per callable: shown with `--verbose`. */
  detail(message: string): void;
  debug(message: string): void;
  warn(message: string): void;
  /** How many of the run's targets are finished. */
  advance?(done: number, total: number): void;
}
