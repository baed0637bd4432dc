import type { Input } from "../costing/sheets";

/** A last step that takes many intermediates, the first of them in many portions. */
export function wideRoute(feeders: number, portions: number): Input {
  const materials = [
    ["Compound", "MW", "$/kg"],
    ["Start", 100, 2],
    ["Product", 500],
  ];
  const route = [["Step", "Compound", "Equiv"]];
  for (let step = 1; step <= feeders; step++) {
    materials.push([`Part ${step}`, 90]);
    route.push(
      [step, "Start", 1],
      [step, `Part ${step}`, 0.5 + (step % 7) / 20],
      ["Last", `Part ${step}`, 1],
    );
  }
  for (let portion = 1; portion < portions; portion++) route.push(["Last", "Part 1", 0.01]);
  route.push(["Last", "Product", 0.8]);
  return { materials: { name: "Materials", rows: materials }, route: { name: "Route", rows: route } };
}
