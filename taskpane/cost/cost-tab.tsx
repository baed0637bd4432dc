import { Button, Spinner } from "@fluentui/react-components";
import { lazy, useCallback, useEffect, useRef, useState } from "react";
import { isError, Refusal } from "../../src/problem";
import { NO_ROUTE } from "../../src/report/workbook";
import { Hint, Row, Stack } from "../parts/layout";
import { Notice } from "../parts/notice";
import { counted, OutcomeView, ProblemList } from "../parts/problem-list";
import { TabPanel, Tabs } from "../parts/tabs";
import { useAction, type Outcome } from "../parts/use-action";
import { readWorkbook, type Choice, type Reading } from "./reading";
import { RoutePicker } from "./route-picker";
import { SummaryView } from "./summary-view";
import type { ViewProps } from "./view";
import { Welcome, WorkbookTools } from "./workbook-tools";

const VIEWS = ["Summary", "Drivers", "What if", "Compare", "Batch"] as const;
type View = (typeof VIEWS)[number];

const COSTED_VIEWS = {
  Summary: SummaryView,
  Drivers: lazy(async () => ({ default: (await import("./drivers-view")).DriversView })),
  "What if": lazy(async () => ({ default: (await import("./what-if/what-if-view")).WhatIfView })),
  Batch: lazy(async () => ({ default: (await import("./batch-view")).BatchView })),
};
const CompareView = lazy(async () => ({ default: (await import("./compare-view")).CompareView }));

function ViewContents({ view, ...props }: ViewProps & { view: View }) {
  const { costs, problems = [] } = props.reading.evaluation ?? {};
  if (view === "Compare") return <CompareView {...props} />;
  const CostedView = COSTED_VIEWS[view];
  if (costs) return <CostedView {...props} costs={costs} />;
  return (
    <Stack>
      <Notice intent="error">
        Not costed, and nothing was written. Mend {counted(problems.filter(isError).length, "error")}, then
        cost the route again. Click a problem to go to its cell.
      </Notice>
      <ProblemList problems={problems} />
    </Stack>
  );
}

export function CostTab() {
  const { run, isBusy, outcome } = useAction();
  const [reading, setReading] = useState<Reading>();
  /** No view is open until the user asks for figures. */
  const [view, setView] = useState<View>();
  const choice = useRef<Choice>({ products: new Map() });

  const refresh = useCallback(async (purpose: "show" | "write") => {
    const fresh = await readWorkbook(choice.current, purpose);
    choice.current = fresh.choice;
    setReading(fresh);
    return fresh;
  }, []);
  useEffect(() => run(async () => void (await refresh("show"))), [run, refresh]);

  const show = (next: View | undefined, picked = choice.current) =>
    run(async () => {
      choice.current = picked;
      await refresh("show");
      setView(next);
    });

  async function costRoute(): Promise<Outcome | void> {
    setView(undefined);
    const fresh = await refresh("write");
    if (!fresh.evaluation) throw new Refusal(NO_ROUTE);
    setView("Summary");
    const { costs } = fresh.evaluation;
    if (costs) return (await import("./writing")).writeResults(fresh, costs);
  }

  async function showAdded(route: string): Promise<void> {
    choice.current = { ...choice.current, route };
    setView(undefined);
    await refresh("show");
  }

  const isEmpty = reading !== undefined && !reading.evaluation;
  const tools = { run, isBusy, onAdded: showAdded };
  return (
    <Stack>
      {isEmpty && <Welcome {...tools} canLoadExample={!reading.materials} />}
      {reading?.evaluation && (
        <RoutePicker
          reading={reading}
          evaluation={reading.evaluation}
          onPick={(picked) => show(view, picked)}
        />
      )}
      <Row>
        <Button
          appearance={isEmpty ? "secondary" : "primary"}
          disabledFocusable={isBusy}
          onClick={() => run(costRoute)}
        >
          Cost route
        </Button>
        {!isEmpty && (
          <Button
            appearance="subtle"
            disabledFocusable={isBusy}
            onClick={() => show(view)}
            title="Read the sheets again, and write nothing"
          >
            Refresh
          </Button>
        )}
        {isBusy && <Spinner size="tiny" aria-label="Working" style={{ alignSelf: "center" }} />}
      </Row>
      {reading?.evaluation && <Hint>After you edit the sheets, Refresh updates this pane.</Hint>}
      <OutcomeView outcome={outcome} />
      {reading?.evaluation && (
        <>
          <Tabs label="Views of the route" names={VIEWS} selected={view} onSelect={(next) => show(next)} />
          {view && (
            <TabPanel key={view} name={view}>
              <ViewContents view={view} reading={reading} refresh={refresh} />
            </TabPanel>
          )}
        </>
      )}
      {(view ?? "Summary") === "Summary" && <WorkbookTools {...tools} offersNewRoute={!isEmpty} />}
    </Stack>
  );
}
