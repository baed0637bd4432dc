import { makeStyles } from "@fluentui/react-components";
import { CostTab } from "./cost/cost-tab";

const useStyles = makeStyles({ pane: { padding: "8px 12px 16px", overflowWrap: "anywhere" } });

export function App() {
  return (
    <main className={useStyles().pane}>
      <CostTab />
    </main>
  );
}
