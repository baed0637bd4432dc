/** A failure that Excel itself would report. Any other exception is a gap or a fault in the host. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function invalidArgument(why: string): ExcelError {
  return new ExcelError("InvalidArgument", `The argument is invalid: ${why}.`);
}

export function found<Item>(item: Item | null | undefined): Item {
  if (item) return item;
  throw new ExcelError("ItemNotFound", "The requested resource doesn't exist.");
}

export function checkUnprotected({ Protected }: { Protected: boolean }): void {
  if (Protected) throw new ExcelError("AccessDenied", "You cannot perform the requested operation.");
}
