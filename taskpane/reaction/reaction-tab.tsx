import { useState } from "react";
import { EquationField } from "./equation-field";
import { useReading } from "../formula/use-reading";
import { Hint, Stack } from "../parts/layout";
import { BalanceView, readReaction } from "./balance-view";
import { WeighingView, type Batch } from "./weighing-view";

export function ReactionTab() {
  const [text, setText] = useState("");
  // Kept here, so that it outlasts the refusals of a half-typed equation.
  const [batch, setBatch] = useState<Batch>({ mass: "" });
  const { value, problem, isStale } = useReading(text, readReaction);
  return (
    <Stack>
      <EquationField text={text} problem={problem} isStale={isStale} onType={setText} />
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
