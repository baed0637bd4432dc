import type { Finding, Origin } from "../network";
import {
  badLine,
  noting,
  readVariable,
  withoutComment,
  type Entry,
  type Line,
  type Statement,
  type Variable,
} from "./entry";
import { readKida } from "./kida";
import { DEFAULT_FORMAT, readFormat, readKrome } from "./krome";
import { readPrizmo } from "./prizmo";
import { readUclchem } from "./uclchem";
import { readUmist } from "./umist";

/** Tells each line's format, and keeps what earlier lines have set. */
class LineReader {
  private isUclchem = false;
  private format = DEFAULT_FORMAT;
  /** Where the VARIABLES block that is still open began. */
  openBlock: Origin | undefined;

  constructor(private readonly findings: Finding[]) {}

  read({ text, origin }: Line): Entry | Variable | void {
    const line = text.trim();
    if (line === "" || line.startsWith("!")) return;
    if (/^Reactant 1,/i.test(line)) return void (this.isUclchem = true);
    // An ice such as #CO is no comment, but the remarks that head a function file are.
    if (this.isUclchem && /^#(\s|#|[^,]*$)/.test(line)) return;
    if (this.isUclchem || line.includes(",NAN,")) return readUclchem(line);
    if (line.startsWith("#")) return;
    if (/^VARIABLES\s*\{$/i.test(withoutComment(line))) return void (this.openBlock = origin);
    if (this.openBlock)
      return withoutComment(line) === "}" ? (this.openBlock = undefined) : readVariable(line);
    if (line.startsWith("@")) return this.directive(line, origin);
    if (/^\d+:[a-z]\w*:/i.test(line)) return readUmist(line);
    if (line.includes("->")) return readPrizmo(line);
    const commas = line.split(",").length - 1;
    return commas > 0 && commas >= Math.min(4, this.format.length - 1)
      ? readKrome(line, this.format)
      : readKida(text);
  }

  private directive(line: string, origin: Origin): Variable | void {
    const [, word, colon, rest] = /^@(\w*)\s*(:?)(.*)/.exec(line)!;
    const name = word.toLowerCase();
    if (name === "var" && colon) return readVariable(rest);
    if (name === "format") this.format = readFormat(rest);
    if (name !== "ice") return;
    const cause = "The @ice directive is skipped, so its freezing and evaporation are left out.";
    this.findings.push({
      severity: "warning",
      kind: "directive",
      origin,
      cause,
      mend: "Write them as reactions.",
    });
  }
}

/** The reactions and variables of a file, whose formats may mix. */
export function* readLines(lines: Line[], findings: Finding[]): Iterable<Statement> {
  const reader = new LineReader(findings);
  for (const line of lines) {
    const read = noting(findings, line.origin, () => reader.read(line));
    if (read) yield { ...read, origin: line.origin };
  }
  if (!reader.openBlock) return;
  findings.push(
    badLine(reader.openBlock, "VARIABLES{ is never closed.", "Add a line with } after the variables."),
  );
}
