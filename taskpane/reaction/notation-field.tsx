import { Field, Input } from "@fluentui/react-components";
import { useRef } from "react";
import type { Problem } from "../../src/problem";
import { MarkedProblem } from "../formula/marked-problem";

interface NotationFieldProps {
  label: string;
  text: string;
  problem: Problem | undefined;
  isStale: boolean;
  onType(text: string): void;
}

/** Where a formula or an equation is typed, with why it was refused and the spellings on offer. */
export function NotationField({ label, text, problem, isStale, onType }: NotationFieldProps) {
  const input = useRef<HTMLInputElement>(null);
  const pick = (spelling: string) => {
    onType(spelling);
    // The button that had the focus is about to go.
    input.current?.focus();
  };
  return (
    <>
      <Field label={label}>
        <Input
          ref={input}
          value={text}
          onChange={(_, typed) => onType(typed.value)}
          aria-busy={isStale}
          aria-invalid={problem !== undefined}
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
        />
      </Field>
      {problem && <MarkedProblem problem={problem} onPick={pick} />}
    </>
  );
}
