// A user's program, which must compile in strict mode against the installed package.
import { balance, costRoute, molarMass, Refusal, type RouteResult } from "chemsheet";
import { readNetwork } from "chemsheet/network";

console.log(molarMass("D2O").toFixed(3));
console.log(balance("H2 + O2 = H2O").text);

const result: RouteResult = costRoute(
  [
    ["Compound", "MW", "$/kg"],
    ["Acid", 100, 10],
    ["Ester", 125, null],
  ],
  [
    ["Step", "Compound", "Equiv"],
    [1, "Acid", 1],
    [1, "Ester", 0.5],
  ],
);
console.log(result.costs?.rmc);

try {
  // @ts-expect-error The types are real, so a mass is not text.
  const mass: string = molarMass("nacl");
  console.log(mass);
} catch (error) {
  if (error instanceof Refusal) console.log("refused");
}
console.log((await readNetwork("H + H -> H2 [] 1e-17")).species.length);
