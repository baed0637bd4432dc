import { absolute } from "../../table/address";
import { literal } from "../formula-text";
import type { Grid } from "../grid";

/** What stands in place of a total once a check fails. */
export const STALE = "Cost again";

/** A hidden cell that is TRUE while every check holds, and what is shown only then. */
export class Guard {
  readonly cell: string;
  private readonly column: number;

  constructor(private readonly grid: Grid) {
    this.column = grid.addWorking();
    this.cell = absolute(grid.address(0, this.column));
  }

  /** `formula` while the checks hold, else `otherwise`. */
  protect(formula: string, otherwise = ""): string {
    return `IF(${this.cell},${formula},${literal(otherwise)})`;
  }

  /**
   * Call this last. Every row of the block gets a check, padded with ones, so that a row
   * which is deleted, or which a failed write never reached, fails the count too.
   */
  write(checks: string[]): void {
    const { grid } = this;
    const rows = grid.height;
    const columns = Math.ceil(checks.length / rows);
    const first = grid.addWorking(columns);
    for (let index = 0; index < rows * columns; index++) {
      const formula = index < checks.length ? `IF(AND(${checks[index]}),1,0)` : undefined;
      grid.set(index % rows, first + Math.floor(index / rows), { value: 1, formula });
    }
    const formula = `IFERROR(COUNTIF(${grid.range(0, first, rows, columns)},1)=${rows * columns},FALSE)`;
    grid.set(0, this.column, { value: true, formula });
    grid.fillWorkings();
  }
}
