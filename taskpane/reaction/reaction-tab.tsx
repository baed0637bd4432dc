import { useState } from "react";
import { NotationField } from "../formula/notation-field";
import { useReading } from "../formula/use-reading";
import { Hint, Stack } from "../parts/layout";
import { BalanceView, readReaction } from "./balance-view";
import { WeighingView, type Batch } from "./weighing-view";

export function ReactionTab() {
  const [text, setText] = useState("");
  // Kept here, so that it outlasts the refusals of a half-typed equation.
  const [batch, setBatch] = useState<Batch>({ mass: "" });
  const reading = useReading(text, readReaction);
  const { value, problem } = reading;
  return (
    <Stack>
      <NotationField label="Equation" wraps text={text} reading={reading} onType={setText} />
      {value && <BalanceView {...value} />}
      {value && (
        <WeighingView
          equation={value.equation}
          isChosen={value.note !== ""}
          batch={batch}
          onChange={setBatch}
        />
      )}
      {!value && !problem && (
        <Hint>Type or paste an equation, such as BaCO3 + TiO2 = BaTiO3 + CO2 or Cu + Ag+ = Cu2+ + Ag.</Hint>
      )}
    </Stack>
  );
}
