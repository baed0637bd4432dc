import { Field, Textarea } from "@fluentui/react-components";
import { useRef } from "react";
import type { Problem } from "../../src/problem";
import { MarkedProblem } from "../formula/marked-problem";

interface EquationFieldProps {
  text: string;
  problem: Problem | undefined;
  isStale: boolean;
  onType(text: string): void;
}

/** A box in which a long equation wraps, with why it was refused and the spellings on offer. */
export function EquationField({ text, problem, isStale, onType }: EquationFieldProps) {
  const input = useRef<HTMLTextAreaElement>(null);
  const pick = (spelling: string) => {
    onType(spelling);
    // The button that had the focus is about to go.
    input.current?.focus();
  };
  return (
    <>
      <Field label="Equation">
        <Textarea
          rows={3}
          resize="vertical"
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
