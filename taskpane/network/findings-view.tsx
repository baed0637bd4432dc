import { useMemo, useState } from "react";
import { checkNetwork } from "../../src/network";
import { Hint, Stack } from "../parts/layout";
import { Notice } from "../parts/notice";
import { Picker } from "../parts/picker";
import { ProblemList } from "../parts/problem-list";
import type { ViewProps } from "./sheets";

export function FindingsView({ reading: { sheet, network } }: ViewProps) {
  const findings = useMemo(() => checkNetwork(network), [network]);
  const [picked, setPicked] = useState("");
  if (findings.length === 0)
    return <Notice intent="success">Nothing is wrong or doubtful in this network.</Notice>;

  const ofKind = (kind: string) => findings.filter((each) => kind === "" || each.kind === kind);
  const kinds = ["", ...new Set(findings.map(({ kind }) => kind))];
  const shown = kinds.includes(picked) ? picked : "";
  const options = kinds.map((kind): [string, string] => [
    kind,
    `${kind || "all findings"} (${ofKind(kind).length})`,
  ]);
  return (
    <Stack>
      <Picker label="Show" value={shown} options={options} onPick={setPicked} />
      <Hint>Click a finding to go to its row.</Hint>
      <ProblemList
        key={shown}
        problems={ofKind(shown).map((each) => ({ ...each, place: { sheet, cell: each.origin } }))}
      />
    </Stack>
  );
}
