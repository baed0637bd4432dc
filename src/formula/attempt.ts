import { Refusal } from "../problem";

/** The result, or the `Refusal` that was thrown in its place. */
export function attempt<Result>(read: () => Result): Result | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

export function unlessRefused<Result>(read: () => Result): Result | undefined {
  const result = attempt(read);
  return result instanceof Refusal ? undefined : result;
}
