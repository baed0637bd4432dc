import fc from "fast-check";
import { TARGETS } from "./targets";

test.each(Object.entries(TARGETS))("mangled %s input gives a sound result or a refusal", (_, property) =>
  fc.assert<unknown>(property, { seed: 1, numRuns: 200 }),
);
