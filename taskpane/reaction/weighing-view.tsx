import { attempt, Refusal } from "../../src/problem";
import type { Equation } from "../../src/reaction/equation";
import { weighings, type Weighing } from "../../src/reaction/masses";
import { speciesPieces } from "../../src/render/pieces";
import { figure } from "../../src/report/figures";
import { Typeset } from "../formula/typeset";
import { DataTable } from "../parts/data-table";
import { InsertButton } from "../parts/insert-button";
import { Hint, Section } from "../parts/layout";
import { Notice } from "../parts/notice";
import { NumberField } from "../parts/number-field";
import { Picker } from "../parts/picker";
import { typedNumber } from "../parts/typed-number";

export interface Batch {
  /** As typed. */
  mass: string;
  /** The target is remembered by name too, since editing the equation moves the places. */
  picked?: [place: string, words: string];
}

interface WeighingViewProps {
  /** With its balanced coefficients. */
  equation: Equation;
  /** Whether those were picked from several answers. */
  isChosen: boolean;
  batch: Batch;
  onChange(batch: Batch): void;
}

/** Each species with its place as MASSES takes it, the products first. */
function places({ participants }: Equation): [place: string, words: string][] {
  const [products, reactants] = ["product", "reactant"].map((wanted) =>
    participants.filter(({ side }) => side === wanted),
  );
  return [
    ...products.map(({ typed }, i): [string, string] => [`${i + 1}`, typed]),
    ...reactants.map(({ typed }, i): [string, string] => [`${i - reactants.length}`, `${typed} (reactant)`]),
  ];
}

function WeighingTable({ title, rows }: { title: string; rows: Weighing[] }) {
  return (
    <DataTable
      label={title}
      header={[title, "g/mol", "mmol", "g"]}
      rows={rows.map(({ participant, molarMass, moles, mass }) => [
        <Typeset key="species" pieces={speciesPieces(participant.species)} />,
        figure(molarMass),
        figure(1000 * moles),
        <strong key="mass">{figure(mass, 4)}</strong>,
      ])}
    />
  );
}

export function WeighingView({ equation, isChosen, batch, onChange }: WeighingViewProps) {
  const options = places(equation);
  const { mass, picked } = batch;
  const namesakes = options.filter(([, words]) => words === picked?.[1]);
  const [target] = namesakes.find(([place]) => place === picked?.[0]) ?? namesakes[0] ?? options[0];
  const grams = typedNumber(mass) ?? 0;
  const rows = grams > 0 ? attempt(() => weighings(equation, grams, target)) : undefined;
  const values = [equation.text.trim(), grams, Number(target)];
  return (
    <Section title="What to weigh">
      <Picker
        label="Target"
        value={target}
        options={options}
        onPick={(place) => onChange({ mass, picked: options.find(([each]) => each === place) })}
      />
      <NumberField
        label="Target mass"
        unit="g"
        text={mass}
        fault={mass.trim() !== "" && !rows ? "Type a mass above 0, such as 2.5." : undefined}
        onType={(typed) => onChange({ mass: typed, picked })}
      />
      {rows instanceof Refusal && (
        <Notice intent="error">
          {rows.problem.cause} {rows.problem.mend}
        </Notice>
      )}
      {Array.isArray(rows) && (
        <>
          <WeighingTable
            title="Reactants"
            rows={rows.filter(({ participant }) => participant.side === "reactant")}
          />
          <WeighingTable
            title="Products"
            rows={rows.filter(({ participant }) => participant.side === "product")}
          />
          {isChosen && (
            <Notice intent="warning">These masses hold only for the coefficients shown above.</Notice>
          )}
          <Hint>For pure reagents and complete reaction.</Hint>
          <InsertButton key={values.join()} label="Insert weighing table" name="MASSES" values={values} />
        </>
      )}
    </Section>
  );
}
