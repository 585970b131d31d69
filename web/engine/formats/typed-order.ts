// What the first or last number of a typed line is, where only the whole list can tell.
import type { Row } from "./cells.js";
import type { Report } from "./report.js";
import { amount, CROSS, TWO_SIDES } from "./typed-sizes.js";
import { chooseFirstColumn, chooseQuantityPlace, looksQuantityFirst } from "./unnamed-columns.js";

const LINE_NUMBER = new RegExp(
  [
    String.raw`^[([]?(\d+)`,
    // `1 `, `1. `, `1)`, or the point of `1.600x400`.
    String.raw`(?:(?:[\].:,]| -)?\s+|\.?\)\s*|\.(?=[1-9]\d\d+ ?[x×] ?\d\d+(?![.\d])))`,
    // Not the start of `1 x 2`, `1 1/2` or `1 off`.
    String.raw`(?![x×*@]|(?<!\) ?|\. )\d+\/|(?:off?|pcs?|stk)\b)`,
  ].join(""),
  "i",
);
/** `1 5 photo 4x6` begins with its sides. */
const BARE_SIDES = /^\d+\s+[\d.]+(?:\s+\d+)?\s+(?!(?:x|by|off?|pcs?|stk|[cm]m)\b)\p{L}/iu;
const MATERIAL =
  /\b(?:mdf|hdf|osb|ply(?:wood)?|(?:chip|hard)?board|melamine|birch|oak|pine|glass|acrylic)\b/i;

function lineNumberOf(line = ""): number {
  const isItem =
    TWO_SIDES.test(line.replace(LINE_NUMBER, "").slice(0, 200)) && !BARE_SIDES.test(line);
  return isItem ? Number(LINE_NUMBER.exec(line)?.[1]) : Number.NaN;
}

/** Rewrites a line whose first number may number it: `1. 4x2` as `- 4x2`, or as `1 off 4x2`. */
export function chooseNumbering(filled: string[], report: Report): (line: string) => string {
  const lines = filled.filter((line) => /^[([\d]/.test(line));
  const first = lineNumberOf(lines[0]);
  const runs = lines.every((line, index) => lineNumberOf(line) === first + index);
  // `1)` and `1.` mostly number a line. Other numbers mostly count, and 2 may precede 3 by chance.
  const isMarked = first >= 0 && /^\d+(?:\.?\)|\.\s)/.test(lines[0]);
  const isLongEnough = lines.length > (first > 1 ? 2 : 1);
  if (!isMarked && !(runs && isLongEnough)) return (line) => line;

  let answer: string | undefined;
  // `1.600x400` is a size in its plain form.
  if (/^\d\.\d/.test(lines[0])) answer = chooseFirstColumn("width", "width", report);
  else
    answer = chooseFirstColumn(
      "quantity",
      isMarked && runs && first <= 1 ? "number" : undefined,
      report,
    );
  if (answer === "width") return (line) => line;
  return (line) => line.replace(LINE_NUMBER, answer === "quantity" ? "$1 off " : "- ");
}

const numbersOf = ({ cells }: Row): number[] => cells.slice(0, 3).map((cell) => amount(`${cell}`));

/** `2 x 600 x 400` may begin with its quantity. `triples` are the rows of three bare numbers. */
export function settleFirstNumbers(triples: Row[], lines: string[], report: Report): void {
  const textOf = ({ line }: Row): string => lines[line - 1].slice(0, 200);
  const isTight = (row: Row): boolean => /\Sx\S[^x]*x\d/i.test(textOf(row));
  const doubtful = triples.filter((row) => looksQuantityFirst(numbersOf(row)));
  // The lab itself writes `4x2x3` and `4 x 1 1/2 x 3`, so another spelling is the better example.
  const foreign = doubtful.find((row) => !isTight(row) && /^\d+,[\d.]+,/.test(row.cells.join()));
  const example = foreign ?? doubtful[0];
  if (!example) return;
  // Among many lines of bare numbers, a few look so by chance.
  const isChance = 2 * doubtful.length < triples.length && !CROSS.test(textOf(example));
  if (isChance && !report.isAnswered("quantity-place")) return;
  const answer = chooseQuantityPlace("quantity-place", example, report);
  if (answer === undefined || answer === "last") return;

  for (const row of triples) {
    const [a, b, c] = numbersOf(row);
    // The answer is not for lines that end in their quantity, and one that may is put apart.
    const isAlike = isTight(row) === isTight(example) && !looksQuantityFirst([c, b, a]);
    if (!isAlike && !looksQuantityFirst([a, b, c])) continue;
    const mayEndInQuantity = a > Math.min(b, c) || (foreign && !Number.isInteger(a));
    const place = mayEndInQuantity ? chooseQuantityPlace("other-lines", row, report) : answer;
    const [first, width, height] = row.cells;
    if (place !== "last") row.cells.splice(0, 3, width, height, place === "first" ? first : "");
  }
}

/** `1200x600x18 MDF` is 18 pieces, but may be one board. */
export function settleLastNumbers(triples: Row[], lines: string[], report: Report): void {
  const endsThin = (row: Row): boolean => {
    const [width, height, last] = numbersOf(row);
    return last > 1 && 4 * last < Math.min(width, height);
  };
  // Few lists want nine of a piece, and few boards are thinner.
  const looksLikeBoard = (row: Row): boolean =>
    MATERIAL.test(`${row.cells[3]}`) ||
    (Number(row.cells[2]) >= 9 && CROSS.test(lines[row.line - 1]));
  const example = triples.find((row) => looksLikeBoard(row) && endsThin(row));
  if (!example) return;
  const { line, cells } = example;
  const [width, height, last] = cells;
  const answer = report.choose({
    id: "last-number",
    question: `Is the ${last} on line ${line} a quantity or a thickness?`,
    options: [
      ["quantity", `${last} of ${width} × ${height}`],
      ["thickness", `1 of ${width} × ${height}, with a thickness of ${last}`],
    ],
    usual: "quantity",
    lead: `Line ${line} was read as`,
    line,
  });
  if (answer === "thickness") for (const row of triples.filter(endsThin)) row.cells[2] = "";
}
