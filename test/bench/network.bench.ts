import { generateCode, readNetwork } from "../../src/network";
import { kida, randomReactions } from "../network/networks";
import { randomShares } from "../seeded";
import { race, report, retainedBytes } from "./measure";

const [SMALL, LARGE] = [900, 9000];

/** About twelve reactions for each species, as in the databases. */
function file(count: number, format: "coefficients" | "expressions"): string {
  const random = randomShares(count);
  const reactions: string[] = randomReactions(random, count, Math.round(Math.sqrt(count / 24)) - 1);
  const line = (text: string, id: number) => {
    const abc = [random() * 1e-9, Math.round(random() * 100) / 100, Math.round(random() * 5000)];
    const [reactants, products] = text.split(" -> ").map((side) => side.split(" + "));
    return format === "coefficients"
      ? kida(reactants, products, { abc, limits: [10, 300], id })
      : `${text} [10, 300] ${abc[0]}*t32**${abc[1]}*exp(-${abc[2]}/Tgas)`;
  };
  return reactions.map(line).join("\n");
}

async function convert(text: string) {
  const network = await readNetwork(text);
  return { network, code: generateCode(network, "c++").join("\n") };
}

async function main(): Promise<void> {
  for (const format of ["coefficients", "expressions"] as const) {
    const [small, large] = [SMALL, LARGE].map((count) => () => convert(texts.get(count)!));
    const texts = new Map([SMALL, LARGE].map((count) => [count, file(count, format)]));
    const name = `${LARGE} against ${SMALL} reactions as ${format}, from text to a C++ module`;
    const times = await race([small, large], 5);
    report(
      `time of ${name}`,
      times[1] / times[0],
      { atMost: 15 },
      `${times.map(Math.round).join(" and ")} ms`,
    );
    const megabytes = [await retainedBytes(small), await retainedBytes(large)].map((bytes) => bytes / 1e6);
    report(
      `memory of ${name}`,
      megabytes[1] / megabytes[0],
      { atMost: 15 },
      `${megabytes.map(Math.round).join(" and ")} MB`,
    );
  }
}

void main();
