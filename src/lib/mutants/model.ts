/** A function to plant faults in. Its file is relative to the root. */
export interface Region {
  file: string;
  line: number;
  endLine: number;
  /** Only faults that touch these lines. Without it, all. */
  lines?: ReadonlySet<number>;
  /** The lines on which the code that macros expand to gets faults too. */
  linesWithMacros?: ReadonlySet<number>;
}

/** The code with one small fault, which is off unless the switch has its number. */
export interface Mutant {
  /** From 1. */
  id: number;
  /** A `condition` or `boundary` is reached only where it changes the outcome. */
  kind: 'operator' | 'boundary' | 'condition' | 'constant' | 'statement' | 'value' | 'case';
  region: Region;
  line: number;
  endLine: number;
  /** "`<` became `<=`" */
  description: string;
}

export const describeMutant = ({ description, line }: Mutant): string => `${description} on line ${line}`;

/** Text to put around a piece of the preprocessed code. `isOn` is the expression that asks the switch. */
export interface Wrapper {
  line: number;
  start: number;
  end: number;
  around(isOn: string): [before: string, after: string];
}

/** A fault that has no number yet. */
export interface Schema extends Omit<Mutant, 'id'>, Wrapper {}
