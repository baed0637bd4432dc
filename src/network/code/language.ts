/** An array's lengths. A scalar has none. */
type Shape = number[];

export interface Parameter {
  name: string;
  shape: Shape;
}

export interface Routine {
  name: string;
  parameters: Parameter[];
  result: Parameter;
}

/** How a language spells things. The one printer does the rest. */
export interface Language {
  base: 0 | 1;
  brackets: string;
  /** `J[i][j]` or `J[i, j]`. */
  matrix: "doubled" | "comma";
  comment: string;
  assignment: string;
  terminator: string;
  /** What stands before and after a temporary's name. */
  declaration: [string, string];
  /** The same for a whole-number constant. */
  constant: [string, string];
  /** From JavaScript's spelling of a number that is not negative. */
  number(digits: string): string;
  /** An operator, the name of a function, or a method that starts with a dot. */
  power: string;
  /** A whole exponent is written as an integer, which a negative base requires. */
  hasWholeExponents?: boolean;
  functionName(name: string): string;
  operators: { and: string; or: string; "!=": string };
  /** Must read as one value wherever it stands. */
  choice(test: string, yes: string, no: string): string;
  /** The statement that declares these temporaries, where assigning them does not. */
  declare?(names: string[]): string;
  /** Where arithmetic can throw: an assignment that gives NaN instead. */
  guard?(assign: (value: string) => string, value: string): string[];
  /** Splits a line that is too long. */
  wrap?(line: string): string[];

  /** How routines hand back arrays. */
  results: "filled in" | "returned";
  /** A whole file, from its constants and its routines. */
  file(constants: string[], routines: string[]): string[];
  /** The lines before and after a routine's statements. A matrix must start as all zeros. */
  routine(routine: Routine): { head: string[]; start?: string[]; end?: string[]; foot: string[] };
}
