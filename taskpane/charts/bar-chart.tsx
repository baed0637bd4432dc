import { makeStyles, tokens } from "@fluentui/react-components";
import { SERIES_COLORS } from "./colors";

const useStyles = makeStyles({
  chart: {
    display: "grid",
    gap: "6px",
    margin: 0,
    padding: 0,
    listStyle: "none",
    fontSize: tokens.fontSizeBase200,
  },
  words: {
    display: "flex",
    justifyContent: "space-between",
    alignItems: "end",
    gap: "8px",
    lineHeight: tokens.lineHeightBase200,
  },
  figure: { whiteSpace: "nowrap", fontVariantNumeric: "tabular-nums" },
  track: {
    position: "relative",
    height: "8px",
    marginTop: "2px",
    backgroundColor: tokens.colorNeutralBackground4,
  },
  piece: { position: "absolute", height: "100%", forcedColorAdjust: "none" },
  origin: {
    position: "absolute",
    top: "-2px",
    bottom: "-2px",
    borderLeft: `1px solid ${tokens.colorNeutralForeground1}`,
  },
});

export interface Bar {
  label: string;
  /** The bar's value in words and figures. It stands beside the label, and is the chart's text alternative. */
  text: string;
  /** From and to, on the chart's scale. Each piece takes the next series colour. */
  pieces: [number, number][];
}

/** Horizontal bars with their labels above them, so that long names fit a narrow pane. */
export function BarChart({ label, bars }: { label: string; bars: Bar[] }) {
  const styles = useStyles();
  const ends = bars.flatMap((bar) => bar.pieces.flat());
  const [least, most] = [Math.min(0, ...ends), Math.max(0, ...ends)];
  const share = (length: number) => `${(100 * length) / (most - least || 1)}%`;
  return (
    <ul className={styles.chart} aria-label={label}>
      {bars.map((bar, row) => (
        <li key={row}>
          <div className={styles.words}>
            <span>{bar.label}</span>
            <span className={styles.figure}>{bar.text}</span>
          </div>
          <div className={styles.track} aria-hidden>
            {bar.pieces.map(([from, to], index) => (
              <span
                key={index}
                className={styles.piece}
                style={{
                  left: share(Math.min(from, to) - least),
                  width: share(Math.abs(to - from)),
                  background: SERIES_COLORS[index],
                }}
              />
            ))}
            {least < 0 && <span className={styles.origin} style={{ left: share(-least) }} />}
          </div>
        </li>
      ))}
    </ul>
  );
}
