import { quote, Refusal } from "../../problem";
import type { Graph } from "../expression/graph";
import { USES, type Term } from "../expression/term";
import type { Finding, Limits, Origin } from "../network";
import type { Definitions } from "./definitions";
import { noting, type Entry, type Formula } from "./entry";
import type { PlacedBlock } from "./function-file";
import { clamped, isChosen, isWithin } from "./ranges";

/** Builds each reaction's terms, and notes what it could not model. */
export class RateBuilder {
  readonly suppliedRates = new Set<string>();
  /** The blocks that no reaction has taken yet. */
  readonly overrides: Map<string, PlacedBlock>;

  constructor(
    private readonly graph: Graph,
    private readonly definitions: Definitions,
    overrides: Map<string, PlacedBlock>,
    private readonly findings: Finding[],
  ) {
    this.overrides = new Map(overrides);
  }

  /** `isInUse` tells when this line, of several for one reaction, is the one that counts. */
  rate(entry: Entry & { origin: Origin }, position: number, isInUse: Term): Term {
    const { graph } = this;
    const name = `k${position}`;
    const replaced = this.override(`ratefunction${position}`, name, position);
    const origin = { ...entry.origin, column: entry.rateColumn ?? entry.origin.column };
    const limited = () => {
      const chosen = isChosen(
        graph,
        entry.ranges.map(({ limits }) => limits),
      );
      const rates = entry.ranges.map(({ formula, limits }) => {
        const rate = this.usable(
          this.ranged(formula, limits, entry, origin, position),
          name,
          origin,
          position,
        );
        return entry.outside === "zero" ? graph.apply("if", isWithin(graph, limits), rate, 0) : rate;
      });
      const rate = rates.reduceRight((rest, each, i) => graph.apply("if", chosen[i], each, rest));
      return graph.apply("if", isInUse, rate, 0);
    };
    return replaced ?? noting(this.findings, origin, limited) ?? graph.zero;
  }

  /** The value of a block, if the function file has it. If it cannot be worked out, it is the input `name`. */
  override(key: string, name = key, position?: number): Term | undefined {
    const block = this.overrides.get(key);
    if (!block) return undefined;
    this.overrides.delete(key);
    const build = () => this.usable(this.definitions.block(block), name, block.origin, position);
    return noting(this.findings, block.origin, build) ?? this.graph.zero;
  }

  private ranged(formula: Formula, limits: Limits, entry: Entry, origin: Origin, position: number): Term {
    const { graph } = this;
    const temperature = entry.outside === "clamp" ? clamped(graph, limits) : graph.temperature;
    switch (formula.kind) {
      case "law":
        return formula.law(graph, temperature, formula.alpha, formula.beta, formula.gamma);
      case "expression":
        return graph.atTemperature(this.definitions.expression(formula.text), temperature);
      case "number":
        return graph.number(formula.value);
      case "supplied":
        return this.supplied(`k${position}`, "This rate is for you to supply.", "Give", origin, position);
      case "unmodelled": {
        const mend = `Give it a @ratefunction${position} in the function file.`;
        this.warn(`This rate needs ${formula.needs}, so it is taken as 0.`, mend, origin, position);
        return graph.zero;
      }
    }
  }

  private usable(term: Term, name: string, origin: Origin, position?: number): Term {
    if (term.gap) {
      const what = /interp/i.test(term.gap) ? "the user table" : "the undefined function";
      return this.supplied(
        name,
        `This needs ${what} ${quote(term.gap)}.`,
        "Define it, or give",
        origin,
        position,
      );
    }
    if ((term.uses & USES.nonFinite) === 0) return term;
    const mend = "Look for a division by 0, an overflow, or the root or logarithm of a negative number.";
    throw new Refusal({ cause: "Part of this expression has no finite value.", mend });
  }

  private supplied(name: string, cause: string, advice: string, origin: Origin, position?: number): Term {
    this.suppliedRates.add(name);
    this.warn(cause, `${advice} ${name} among the conditions.`, origin, position);
    return this.graph.input(name);
  }

  private warn(cause: string, mend: string, origin: Origin, reaction?: number): void {
    this.findings.push({ severity: "warning", kind: "rate", origin, reaction, cause, mend });
  }
}
