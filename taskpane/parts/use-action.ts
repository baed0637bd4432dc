import { useCallback, useRef, useState } from "react";
import { Refusal, type Problem } from "../../src/problem";

/** How the last action ended. */
export interface Outcome {
  /** What was done. */
  message?: string;
  problems?: Problem[];
}

export interface Action {
  isBusy: boolean;
  outcome: Outcome;
  /** Does nothing while another action runs, so a double click acts once. */
  run(work: () => Promise<Outcome | void>): void;
}

export function asProblem(error: unknown): Problem {
  if (error instanceof Refusal) return error.problem;
  return {
    severity: "error",
    cause: `Chemsheet failed: ${String(error)}`,
    mend: "Try again, and report it if it keeps happening.",
  };
}

/** Runs one action at a time, and keeps its outcome for display. */
export function useAction(): Action {
  const isRunning = useRef(false);
  const [isBusy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<Outcome>({});
  const run = useCallback(async (work: () => Promise<Outcome | void>) => {
    if (isRunning.current) return;
    isRunning.current = true;
    setBusy(true);
    setOutcome({});
    try {
      setOutcome((await work()) ?? {});
    } catch (error) {
      setOutcome({ problems: [asProblem(error)] });
    }
    isRunning.current = false;
    setBusy(false);
  }, []);
  return { isBusy, outcome, run };
}
