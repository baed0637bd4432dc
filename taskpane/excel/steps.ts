/** Some calls to Excel that must travel in one sync. `queue` may keep no range for a later step. */
export interface Step {
  /** The size of its data and of any calls after the first. */
  bytes: number;
  queue: () => void;
}

/** Excel on the web takes 5 MB in a request. The rest is a margin for our estimates. */
const BYTES_PER_SYNC = 4_000_000;
/** What Office.js spends on naming a range and making one call on it. */
const BYTES_PER_STEP = 450;

export function step(queue: () => void, bytes = 0): Step {
  return { bytes, queue };
}

const encoder = new TextEncoder();

/** The request is JSON, which may travel as a string inside more JSON. */
export function payloadBytes(data: unknown): number {
  return encoder.encode(JSON.stringify(JSON.stringify(data))).length;
}

/** Sends the steps in order, in as few syncs as the payload limit allows. */
export async function sendSteps(context: Excel.RequestContext, steps: Iterable<Step>): Promise<void> {
  let queued = 0;
  for (const { bytes, queue } of steps) {
    if (queued > 0 && queued + bytes + BYTES_PER_STEP > BYTES_PER_SYNC) {
      await context.sync();
      queued = 0;
    }
    queue();
    queued += bytes + BYTES_PER_STEP;
  }
  await context.sync();
}
