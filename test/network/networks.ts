import { rateCoefficients, readNetwork } from "../../src/network";

export const lines = (...texts) => readNetwork(texts.join("\n"));
export const table = (...rows) => readNetwork([["Reaction", "Rate", "Tmin", "Tmax"], ...rows]);

export const ratesOf = async (texts, conditions = {}, abundances = undefined) =>
  rateCoefficients(await lines(...texts), conditions, abundances);

export function kida(
  reactants,
  products,
  { abc = [1e-10, 0, 0], type = 4, limits = [-9999, 9999], formula = 3, id = 1 } = {},
) {
  const side = (names, width) =>
    names
      .map((name) => name.padEnd(11))
      .join("")
      .padEnd(width);
  return `${side(reactants, 34)}${side(products, 56)} ${abc.join(" ")} 2 0 logn ${type} ${limits.join(" ")} ${formula} ${id} 1 1`;
}

/** The reactions of a network that conserves atoms and charge: two species swap some of what they hold. */
export function randomReactions(random, count, largest) {
  const upTo = (most) => Math.floor(random() * (most + 1));
  const name = ([carbon, hydrogen, charge]) =>
    `C${carbon > 1 ? carbon : ""}${hydrogen ? "H" : ""}${hydrogen > 1 ? hydrogen : ""}${"+".repeat(charge)}`;
  return Array.from({ length: count }, () => {
    const [a, b] = [
      [1 + upTo(largest), upTo(largest), upTo(1)],
      [1 + upTo(largest), upTo(largest), 0],
    ];
    const products = [
      [a[0], b[1], b[2]],
      [b[0], a[1], a[2]],
    ];
    return `${name(a)} + ${name(b)} -> ${products.map(name).join(" + ")}`;
  });
}
