import { Button, Field, Input } from "@fluentui/react-components";
import { useState } from "react";
import { listed } from "../../src/problem";
import { SERIES_COLORS } from "../charts/colors";
import { Legend } from "../charts/legend";
import { Plot, type Point } from "../charts/plot";
import { DataTable } from "../parts/data-table";
import { Row, Section } from "../parts/layout";
import { OutcomeView } from "../parts/problem-list";
import { useAction } from "../parts/use-action";
import { addSheet } from "./sheets";

export interface Simulation {
  names: string[];
  times: number[];
  /** A row for each time. */
  densities: number[][];
}

/** Lower densities than this share of the highest would flatten the rest of the plot. */
const PLOTTED_SHARE = 1e-12;

export function SimulationResult({ sheet, names, times, densities }: Simulation & { sheet: string }) {
  const { run, isBusy, outcome } = useAction();
  const [typed, setTyped] = useState("");
  const curves = names.map((name, column) => {
    const values = densities.map((row) => row[column]);
    return { name, values, peak: Math.max(...values), last: values.at(-1)! };
  });
  const wanted = typed.split(/[\s,]+/).filter(Boolean);
  const unknown = wanted.filter((name) => !names.includes(name));
  const plotted = curves
    .filter(({ name, peak }) => peak > 0 && (wanted.length === unknown.length || wanted.includes(name)))
    .sort((a, b) => b.peak - a.peak)
    .slice(0, SERIES_COLORS.length);
  const floor = PLOTTED_SHARE * Math.min(...plotted.map(({ peak }) => peak));
  const end = `${times.at(-1)!.toExponential(2)} s`;

  async function write() {
    const rows = [["Time", ...names], ...densities.map((row, i) => [times[i], ...row])];
    return { message: `Wrote the sheet "${await addSheet(sheet, " simulation", rows, [])}".` };
  }

  return (
    <Section title="Densities">
      <Plot
        description={`Densities of ${listed(
          plotted.map(({ name }) => name),
          8,
        )} up to ${end}, on logarithmic axes`}
        x={{ title: "Time (s)", isLogarithmic: true, includes: [times[0], times.at(-1)!] }}
        y={{ title: "Density (cm⁻³)", isLogarithmic: true }}
        series={plotted.map(({ values }) => ({
          shape: "line",
          points: values.map((value, i): Point => [times[i], value]).filter(([, value]) => value >= floor),
        }))}
      />
      <Legend names={plotted.map(({ name }) => name)} />
      <Field
        label="Species to plot"
        validationMessage={unknown.length > 0 ? `Not in the network: ${listed(unknown)}.` : undefined}
      >
        <Input value={typed} placeholder="The most abundant" onChange={(_, { value }) => setTyped(value)} />
      </Field>
      <Row>
        <Button disabledFocusable={isBusy} aria-busy={isBusy} onClick={() => run(write)}>
          Write to a new sheet
        </Button>
      </Row>
      <OutcomeView outcome={outcome} />
      <DataTable
        label="Final densities"
        header={["Species", `cm⁻³ at ${end}`]}
        rows={[...curves]
          .sort((a, b) => b.last - a.last)
          .map(({ name, last }) => [name, last.toExponential(3)])}
      />
    </Section>
  );
}
