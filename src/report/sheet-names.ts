const LONGEST_NAME = 31;

/** `stem suffix`, made fit for a sheet's name, with the stem cut short where it must be. */
export function sheetName(stem: string, suffix = ""): string {
  const cut = stem.replace(/[\\/?*[\]:]/g, "-").slice(0, LONGEST_NAME - suffix.length);
  return (cut.replace(/[\ud800-\udbff]$/, "").trimEnd() + suffix).replace(/^'+|'+$/g, "");
}

/** The first of `stem suffix`, `stem suffix 2`… that no sheet has, in any case. */
export function freeName(taken: string[], stem: string, suffix = ""): string {
  const lowered = new Set(taken.map((name) => name.toLowerCase()));
  for (let number = 1; ; number++) {
    const name = sheetName(stem, number > 1 ? `${suffix} ${number}` : suffix);
    if (!lowered.has(name.toLowerCase())) return name;
  }
}
