import { Field, Input, Textarea } from "@fluentui/react-components";
import { useRef } from "react";
import { MarkedProblem } from "./marked-problem";
import type { Reading } from "./use-reading";

interface NotationFieldProps {
  label: string;
  /** Whether long text wraps over several lines. */
  wraps?: boolean;
  text: string;
  reading: Reading<unknown>;
  onType(text: string): void;
}

/** A box for a formula or an equation, with why it was refused and the spellings on offer. */
export function NotationField({
  label,
  wraps,
  text,
  reading: { problem, isStale },
  onType,
}: NotationFieldProps) {
  const box = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const pick = (spelling: string) => {
    onType(spelling);
    // The button that had the focus is about to go.
    box.current?.focus();
  };
  const shared = {
    ref: box,
    value: text,
    onChange: (_: unknown, typed: { value: string }) => onType(typed.value),
    "aria-busy": isStale,
    "aria-invalid": problem !== undefined,
    autoComplete: "off",
    autoCapitalize: "off",
    autoCorrect: "off",
    spellCheck: false,
  };
  return (
    <>
      <Field label={label}>
        {wraps ? <Textarea rows={3} resize="vertical" {...shared} /> : <Input {...shared} />}
      </Field>
      {problem && <MarkedProblem problem={problem} onPick={pick} />}
    </>
  );
}
