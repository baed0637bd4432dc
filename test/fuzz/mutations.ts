import fc from "fast-check";

/** One of `samples` after a few slips: a piece typed in, a stretch dropped, or a stretch repeated. */
export function mutated(samples: string[], pieces: string[]): fc.Arbitrary<string> {
  const insert = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom("", ...pieces) },
    { weight: 1, arbitrary: fc.constantFrom(...samples) },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 2 }) },
  );
  const repeats = fc.oneof(
    { weight: 30, arbitrary: fc.constant(1) },
    { weight: 1, arbitrary: fc.constantFrom(2, 30, 3000) },
  );
  const slip = fc.tuple(fc.nat(9999), fc.constantFrom(0, 0, 1, 2, 5), insert, repeats);
  return fc.tuple(fc.constantFrom(...samples), fc.array(slip, { maxLength: 4 })).map(([sample, slips]) =>
    slips.reduce((text, [place, dropped, piece, times]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece.repeat(times) + text.slice(at + dropped);
    }, sample),
  );
}

export const words = (text: string) => [...text.trim().split(/\s+/), " "];
