/** The first of each is the default. */
export const LANGUAGE_NAMES = ["c++", "c", "fortran", "python", "rust", "julia", "r"] as const;
export const PARTS = ["module", "commons", "rates", "fluxes", "odes", "rhs", "jacobian", "dedt"] as const;

export type LanguageName = (typeof LANGUAGE_NAMES)[number];
export type Part = (typeof PARTS)[number];

/** A file's ending, which also names the language. */
export const EXTENSIONS: Record<LanguageName, string> = {
  "c++": "cpp",
  c: "c",
  fortran: "f90",
  python: "py",
  rust: "rs",
  julia: "jl",
  r: "R",
};
