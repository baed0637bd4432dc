import { Field, Input } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { Hint, Stack } from "../parts/layout";
import { MarkedProblem } from "./marked-problem";
import { readSpecies, SpeciesView } from "./species-view";
import { useReading } from "./use-reading";

export function FormulaTab() {
  const [text, setText] = useState("");
  const input = useRef<HTMLInputElement>(null);
  const { value, problem, isStale } = useReading(text, readSpecies);
  const pick = (spelling: string) => {
    setText(spelling);
    // The button that had the focus is about to go.
    input.current?.focus();
  };
  return (
    <Stack>
      <Field label="Formula">
        <Input
          ref={input}
          value={text}
          onChange={(_, typed) => setText(typed.value)}
          aria-busy={isStale}
          aria-invalid={problem !== undefined}
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
        />
      </Field>
      {problem && <MarkedProblem problem={problem} onPick={pick} />}
      {value && <SpeciesView {...value} />}
      {!value && !problem && (
        <Hint>Type or paste a formula, such as CuSO4.5H2O, Pd(OAc)2, THF, [13C]H4 or SO4^2-.</Hint>
      )}
    </Stack>
  );
}
