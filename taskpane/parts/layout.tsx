import { Caption1, makeStyles, Subtitle2, tokens } from "@fluentui/react-components";
import { useId, type ReactNode } from "react";

const useStyles = makeStyles({
  stack: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: "12px" },
  section: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: "6px" },
  row: { display: "flex", flexWrap: "wrap", gap: "8px", alignItems: "end" },
  heading: { margin: 0, fontSize: tokens.fontSizeBase300 },
  hint: { margin: 0, color: tokens.colorNeutralForeground3 },
});

interface Parent {
  children: ReactNode;
}

export function Stack({ children }: Parent) {
  return <div className={useStyles().stack}>{children}</div>;
}

/** Controls side by side, wrapping where the pane is narrow. */
export function Row({ children }: Parent) {
  return <div className={useStyles().row}>{children}</div>;
}

export function Section({ title, children }: Parent & { title: string }) {
  const [styles, id] = [useStyles(), useId()];
  return (
    <section className={styles.section} aria-labelledby={id}>
      <Subtitle2 as="h2" id={id} className={styles.heading}>
        {title}
      </Subtitle2>
      {children}
    </section>
  );
}

export function Hint({ children }: Parent) {
  return (
    <Caption1 as="p" className={useStyles().hint}>
      {children}
    </Caption1>
  );
}
