/** Matches a number within a relative tolerance, since rates are far too small for decimal places. */
export function near(expected, tolerance = 1e-12, floor = 0) {
  return {
    $$typeof: Symbol.for("jest.asymmetricMatcher"),
    asymmetricMatch: (value) =>
      typeof value === "number" &&
      Math.abs(value - expected) <= tolerance * Math.max(Math.abs(expected), floor),
    toAsymmetricMatcher: () => `${expected} within ${tolerance}`,
  };
}

export const allNear = (values, tolerance = 1e-12) => values.map((value) => near(value, tolerance));
