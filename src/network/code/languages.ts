import type { LanguageName } from "./choices";
import type { Language, Parameter, Routine } from "./language";

const withPoint = (digits: string) => digits.replace(/^\d+(?=e|$)/, "$&.0").replace("e+", "e");
const isScalar = ({ shape }: Parameter) => shape.length === 0;
const isMatrix = ({ shape }: Parameter) => shape.length === 2;
const names = (parameters: Parameter[]) => parameters.map(({ name }) => name).join(", ");
const withResult = ({ parameters, result }: Routine) =>
  isScalar(result) ? parameters : [...parameters, result];
export const indented = (lines: string[]) => lines.map((line) => line && `    ${line}`);

const COMMON = {
  base: 0,
  brackets: "[]",
  matrix: "doubled",
  comment: "#",
  assignment: "=",
  terminator: "",
  declaration: ["", ""],
  constant: ["", ""],
  number: withPoint,
  functionName: (name) => name,
  operators: { and: "&&", or: "||", "!=": "!=" },
  choice: (test, yes, no) => `(${test} ? ${yes} : ${no})`,
  results: "returned",
  file: (constants, routines) => [...constants, ...routines],
} satisfies Partial<Language>;

function cFamily(namespace: string, header: string): Language {
  const typed = ({ name, shape }: Parameter) => `double ${name}${shape.map((size) => `[${size}]`).join("")}`;
  return {
    ...COMMON,
    comment: "//",
    terminator: ";",
    declaration: ["const double ", ""],
    constant: ["const int ", ""],
    power: `${namespace}pow`,
    functionName: (name) => `${namespace}${["abs", "min", "max"].includes(name) ? "f" : ""}${name}`,
    results: "filled in",
    file: (constants, routines) => [`#include <${header}>`, "", ...constants, ...routines],
    routine({ name, parameters, result }) {
      const read = parameters.map((each) => `const ${typed(each)}`).join(", ");
      if (isScalar(result)) {
        return {
          head: [`double ${name}(${read}) {`],
          start: [`${typed(result)};`],
          end: [`return ${result.name};`],
          foot: ["}"],
        };
      }
      const loop = (index: string) => `for (int ${index} = 0; ${index} < ${result.shape[0]}; ${index}++)`;
      const start = isMatrix(result)
        ? [`${loop("row")} ${loop("column")} ${result.name}[row][column] = 0.0;`]
        : [];
      return { head: [`void ${name}(${read}, ${typed(result)}) {`], start, foot: ["}"] };
    },
  };
}

/** Fortran 90 allows 132 characters a line, and 39 continuation lines. */
const FORTRAN_LINE = /.{1,120}(?: |$)|.{120}/g;

function wrapFortran(line: string): string[] {
  if (line.length <= 132 || /^\s*!/.test(line)) return [line];
  const pieces = line.match(FORTRAN_LINE)!;
  return pieces.map((piece, i) => `${i > 0 ? "        &" : ""}${piece}${i < pieces.length - 1 ? "&" : ""}`);
}

const FORTRAN: Language = {
  ...COMMON,
  base: 1,
  brackets: "()",
  matrix: "comma",
  comment: "!",
  constant: ["integer, parameter :: ", ""],
  number: (digits) => (digits.includes("e") ? digits.replace(/e\+?/, "d") : `${digits}d0`),
  power: "**",
  hasWholeExponents: true,
  operators: { and: ".and.", or: ".or.", "!=": "/=" },
  choice: (test, yes, no) => `merge(${yes}, ${no}, ${test})`,
  declare: (temporaries) => `double precision :: ${temporaries.join(", ")}`,
  wrap: wrapFortran,
  results: "filled in",
  file: (constants, routines) => [
    "module network",
    ...indented(["implicit none", ...constants]),
    "contains",
    ...routines,
    "end module network",
  ],
  routine(routine) {
    const { name, parameters, result } = routine;
    const typed = (each: Parameter, intent: string) =>
      `    double precision${intent} :: ${each.name}${isScalar(each) ? "" : `(${each.shape.join(", ")})`}`;
    const [kind, returns] = isScalar(result) ? ["function", ` result(${result.name})`] : ["subroutine", ""];
    const head = [
      `${kind} ${name}(${names(withResult(routine))})${returns}`,
      ...parameters.map((each) => typed(each, ", intent(in)")),
      typed(result, isScalar(result) ? "" : ", intent(out)"),
    ];
    return { head, start: isMatrix(result) ? [`${result.name} = 0d0`] : [], foot: [`end ${kind} ${name}`] };
  },
};

const PYTHON_PRELUDE = [
  "import math",
  "from math import log, log10, sqrt",
  "",
  "",
  "def exp(x):",
  "    # math.exp raises an error where other languages give infinity.",
  "    return math.inf if x > 709.782712893384 else math.exp(x)",
  "",
  "",
];

const PYTHON: Language = {
  ...COMMON,
  power: "**",
  operators: { and: "and", or: "or", "!=": "!=" },
  choice: (test, yes, no) => `(${yes} if ${test} else ${no})`,
  guard: (assign, value) => [
    `try: ${assign(value)}`,
    `except (ArithmeticError, TypeError, ValueError): ${assign('float("nan")')}`,
  ],
  file: (constants, routines) => [...PYTHON_PRELUDE, ...constants, ...routines],
  routine({ name, parameters, result }) {
    const row = `[0.0] * ${result.shape[0]}`;
    const zeros = isMatrix(result) ? `[${row} for _ in range(${result.shape[0]})]` : row;
    const start = isScalar(result) ? [] : [`${result.name} = ${zeros}`];
    return { head: [`def ${name}(${names(parameters)}):`], start, end: [`return ${result.name}`], foot: [] };
  },
};

const RUST: Language = {
  ...COMMON,
  comment: "//",
  terminator: ";",
  declaration: ["let ", ": f64"],
  constant: ["pub const ", ": usize"],
  // A method cannot be called on a literal whose type is still open.
  number: (digits) => `${withPoint(digits)}_f64`,
  power: ".powf",
  functionName: (name) => `f64::${name === "log" ? "ln" : name}`,
  choice: (test, yes, no) => `(if ${test} { ${yes} } else { ${no} })`,
  results: "filled in",
  file: (constants, routines) => [
    "#![allow(non_snake_case, non_upper_case_globals, unused)]",
    "",
    ...constants,
    ...routines,
  ],
  routine({ name, parameters, result }) {
    const read = parameters.map((each) => `${each.name}: ${isScalar(each) ? "f64" : "&[f64]"}`).join(", ");
    if (isScalar(result)) {
      return {
        head: [`pub fn ${name}(${read}) -> f64 {`],
        start: [`let ${result.name}: f64;`],
        end: [result.name],
        foot: ["}"],
      };
    }
    const element = isMatrix(result) ? `[f64; ${result.shape[1]}]` : "f64";
    const start = isMatrix(result) ? [`${result.name}.fill([0.0; ${result.shape[1]}]);`] : [];
    return { head: [`pub fn ${name}(${read}, ${result.name}: &mut [${element}]) {`], start, foot: ["}"] };
  },
};

const JULIA: Language = {
  ...COMMON,
  base: 1,
  matrix: "comma",
  constant: ["const ", ""],
  power: "^",
  guard: (assign, value) => [assign(`try ${value} catch; NaN end`)],
  file: (constants, routines) => ["module Network", "", ...constants, ...routines, "", "end"],
  routine: ({ name, parameters, result }) => ({
    head: [`function ${name}(${names(parameters)})`],
    start: isScalar(result) ? [] : [`${result.name} = zeros(${result.shape.join(", ")})`],
    end: [`return ${result.name}`],
    foot: ["end"],
  }),
};

const R: Language = {
  ...COMMON,
  base: 1,
  matrix: "comma",
  assignment: "<-",
  power: "^",
  choice: (test, yes, no) => `ifelse(${test}, ${yes}, ${no})`,
  routine({ name, parameters, result }) {
    const zeros = `${isMatrix(result) ? "matrix(0, " : "numeric("}${result.shape.join(", ")})`;
    const start = isScalar(result) ? [] : [`${result.name} <- ${zeros}`];
    return { head: [`${name} <- function(${names(parameters)}) {`], start, end: [result.name], foot: ["}"] };
  },
};

export const LANGUAGES: Record<LanguageName, Language> = {
  "c++": cFamily("std::", "cmath"),
  c: cFamily("", "math.h"),
  fortran: FORTRAN,
  python: PYTHON,
  rust: RUST,
  julia: JULIA,
  r: R,
};
