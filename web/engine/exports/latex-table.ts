import { escapeTex } from "./tex-text.js";

/** A longer table has to break across pages. */
const ROWS_ON_A_PAGE = 45;

/** Braces keep a leading [ or * from being read as part of the \\ before it. */
function cellOf(text: string): string {
  const escaped = escapeTex(text.replace(/[\s\p{Cc}]+/gu, " "));
  return /^\s*[[*]/.test(escaped) ? `{${escaped}}` : escaped;
}

/** The first row is the heading. A rule follows each section. */
export function writeLatexTable(sections: string[][][]): string {
  const rows = sections.flat();
  const isLong = rows.length > ROWS_ON_A_PAGE;
  const kind = isLong ? "longtable" : "tabular";
  const [head, ...body] = sections.map((section) =>
    [...section.map((row) => `${row.map(cellOf).join(" & ")} \\\\`), "\\hline"].join("\n"),
  );
  return [
    ...(isLong ? ["% Put \\usepackage{longtable} in the preamble."] : []),
    `\\begin{${kind}}{l${"r".repeat(rows[0].length - 1)}}\n\\hline`,
    isLong ? `${head}\n\\endhead` : head,
    ...body,
    `\\end{${kind}}\n`,
  ].join("\n");
}
