import { Field, Input, Link, makeStyles, tokens } from "@fluentui/react-components";
import { useState } from "react";
import { Hint, Section, Stack } from "../parts/layout";
import { searchFor, type WorksheetFunction } from "./search";

/** The build fills this in from the functions' comments. */
declare const FUNCTION_REFERENCE: { family: string; functions: WorksheetFunction[] }[];
const FAMILIES = FUNCTION_REFERENCE;

const useStyles = makeStyles({
  entry: {
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& summary": { cursor: "pointer", paddingBlock: "2px" },
    "& > div": { display: "grid", gap: "4px", padding: "4px 0 8px 12px" },
    "& code": {
      fontFamily: tokens.fontFamilyMonospace,
      padding: "2px 4px",
      backgroundColor: tokens.colorNeutralBackground3,
    },
  },
});

function Entry({ name, signature, description, parameters, examples }: WorksheetFunction) {
  return (
    <details className={useStyles().entry}>
      <summary>
        <b>{name}</b> {description}
      </summary>
      <div>
        <code>=CHEM.{signature}</code>
        {parameters.map((parameter) => (
          <span key={parameter.name}>
            <b>{parameter.name}</b> {parameter.description}
          </span>
        ))}
        <code>{examples[0].formula}</code>
        <Link href={`help.html#${name.toLowerCase()}`} target="_blank" style={{ fontSize: "inherit" }}>
          {name} in the reference
        </Link>
      </div>
    </details>
  );
}

export function HelpTab() {
  const [search, setSearch] = useState("");
  const matches = searchFor(search);
  const found = FAMILIES.map(({ family, functions }) => ({
    family,
    functions: functions.filter(matches),
  })).filter(({ functions }) => functions.length > 0);
  return (
    <Stack>
      <Field label="Search the functions">
        <Input type="search" value={search} onChange={(_, { value }) => setSearch(value)} />
      </Field>
      {found.length === 0 && <Hint>No function matches. Try one word, such as mass or yield.</Hint>}
      {found.map(({ family, functions }) => (
        <Section key={family} title={family}>
          {functions.map((each) => (
            <Entry key={each.name} {...each} />
          ))}
        </Section>
      ))}
    </Stack>
  );
}
