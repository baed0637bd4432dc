import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Row } from "./layout";

const tone = (line: string, fill: string) => ({ borderLeft: `3px solid ${line}`, backgroundColor: fill });

export const useNoticeStyles = makeStyles({
  notice: {
    display: "grid",
    gap: "4px",
    padding: "6px 8px",
    borderRadius: tokens.borderRadiusSmall,
    color: tokens.colorNeutralForeground1,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  error: tone(tokens.colorStatusDangerBorder2, tokens.colorStatusDangerBackground1),
  warning: tone(tokens.colorStatusWarningBorder2, tokens.colorStatusWarningBackground1),
  success: tone(tokens.colorStatusSuccessBorder2, tokens.colorStatusSuccessBackground1),
});

export function Notice({
  intent,
  children,
}: {
  intent: "error" | "warning" | "success";
  children: ReactNode;
}) {
  const styles = useNoticeStyles();
  return (
    <div
      role={intent === "error" ? "alert" : "status"}
      className={mergeClasses(styles.notice, styles[intent])}
    >
      <span>{children}</span>
    </div>
  );
}

interface QuestionProps {
  children: ReactNode;
  /** The label of the button that goes ahead. */
  yes: string;
  onYes(): void;
  onNo(): void;
}

/** Asks in the pane itself, since Office blocks the browser's dialogs. The safe answer has the focus. */
export function Question({ children, yes, onYes, onNo }: QuestionProps) {
  const styles = useNoticeStyles();
  return (
    <div
      role="alertdialog"
      aria-label={yes}
      className={mergeClasses(styles.notice, styles.warning)}
      onKeyDown={({ key }) => key === "Escape" && onNo()}
    >
      <span>{children}</span>
      <Row>
        <Button size="small" onClick={onYes}>
          {yes}
        </Button>
        <Button size="small" onClick={onNo} autoFocus>
          Cancel
        </Button>
      </Row>
    </div>
  );
}
