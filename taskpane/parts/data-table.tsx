import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Hint } from "./layout";

const MOST_ROWS = 200;

const useStyles = makeStyles({
  scroller: { overflowX: "auto" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    fontVariantNumeric: "tabular-nums",
    "& th, & td": {
      padding: "4px 0 4px 8px",
      textAlign: "right",
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    },
    "& td": { whiteSpace: "nowrap" },
    "& thead th": { fontWeight: tokens.fontWeightSemibold, verticalAlign: "bottom", overflowWrap: "normal" },
    "& tbody th": { fontWeight: tokens.fontWeightRegular, minWidth: "72px" },
    "& tr > :first-child": { paddingLeft: 0, textAlign: "left" },
  },
});

interface DataTableProps {
  label: string;
  header: string[];
  /** A row's first cell names it, and the others are figures. */
  rows: ReactNode[][];
  /** A last row in bold, shown even where the others are cut short. */
  total?: string[];
}

export function DataTable({ label, header, rows, total }: DataTableProps) {
  const styles = useStyles();
  const shown = rows.slice(0, MOST_ROWS);
  if (total) shown.push(total.map((cell, column) => <b key={column}>{cell}</b>));
  return (
    <div className={styles.scroller}>
      <table className={styles.table} aria-label={label}>
        <thead>
          <tr>
            {header.map((name, column) => (
              <th key={column} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map(([name, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MOST_ROWS && (
        <Hint>
          The first {MOST_ROWS} of {rows.length} rows.
        </Hint>
      )}
    </div>
  );
}
