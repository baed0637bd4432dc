import { Button, Field, ProgressBar, Textarea } from "@fluentui/react-components";
import { useEffect, useRef, useState } from "react";
import { networkInputs, simulate } from "../../src/network";
import { Refusal } from "../../src/problem";
import { Row, Stack } from "../parts/layout";
import { NumberField } from "../parts/number-field";
import { OutcomeView } from "../parts/problem-list";
import { useAction, type Outcome } from "../parts/use-action";
import type { ViewProps } from "./sheets";
import { typedPairs, typedTimes } from "./simulation-request";
import { SimulationResult, type Simulation } from "./simulation-result";

export function SimulateView({ reading, reread }: ViewProps) {
  const { run, isBusy, outcome } = useAction();
  const [form, setForm] = useState(() => ({
    abundances: "",
    conditions: networkInputs(reading.network)
      .map(({ name, fallback }) => `${name} = ${fallback ?? ""}`)
      .join("\n"),
    first: "",
    end: "",
  }));
  const [progress, setProgress] = useState({ time: 0, share: 0 });
  const [result, setResult] = useState<Simulation>();
  const canceller = useRef<AbortController>(undefined);
  useEffect(() => () => canceller.current?.abort(), []);
  const type = (field: keyof typeof form) => (text: string) => setForm({ ...form, [field]: text });

  async function start(): Promise<Outcome | void> {
    const { signal } = (canceller.current = new AbortController());
    setResult(undefined);
    setProgress({ time: 0, share: 0 });
    const abundances = typedPairs(form.abundances, "Starting abundances");
    const conditions = typedPairs(form.conditions, "Conditions");
    if (abundances.length === 0)
      throw new Refusal({ cause: "No starting abundance is given.", mend: "Write lines like H2 = 1e4." });
    const times = typedTimes(form.first, form.end);
    const network = await reread();
    const onProgress = (time: number) =>
      setProgress({ time, share: times.filter((each) => each <= time).length / times.length });
    try {
      const densities = await simulate(network, abundances, times, { conditions, signal, onProgress });
      setResult({ names: network.species.map(({ name }) => name), times, densities });
    } catch (error) {
      if (!signal.aborted) throw error;
      return { message: "Cancelled." };
    }
  }

  const lines = (label: string, field: "abundances" | "conditions", hint: string) => (
    <Field label={label} hint={hint}>
      <Textarea
        rows={4}
        resize="vertical"
        spellCheck={false}
        value={form[field]}
        onChange={(_, { value }) => type(field)(value)}
      />
    </Field>
  );
  return (
    <Stack>
      {lines(
        "Starting abundances",
        "abundances",
        `In cm⁻³, one a line, such as ${reading.network.species.at(0)?.name ?? "H"} = 1e4. The rest start at 0.`,
      )}
      {lines("Conditions", "conditions", "tgas and tdust in K, av in mag, crate in 1/s.")}
      <NumberField label="End time" unit="s" text={form.end} onType={type("end")} />
      <NumberField label="First time to plot (optional)" unit="s" text={form.first} onType={type("first")} />
      <Row>
        <Button appearance="primary" disabledFocusable={isBusy} onClick={() => run(start)}>
          Run simulation
        </Button>
        {isBusy && <Button onClick={() => canceller.current?.abort()}>Cancel</Button>}
      </Row>
      {isBusy && (
        <Field hint={`Reached ${progress.time.toExponential(1)} s`}>
          <ProgressBar aria-label="Progress" thickness="large" value={progress.share} />
        </Field>
      )}
      <OutcomeView outcome={outcome} />
      {result && <SimulationResult sheet={reading.sheet} {...result} />}
    </Stack>
  );
}
