// What a header suggests for each column, as far as the cells below it agree.
import { isNumeric, measureIn, type Row } from "./cells.js";
import { isLooseSide, isSide, type Meaning, readHeading } from "./header.js";
import { readNumber, roughly } from "./numbers.js";
import { type Option, quote, type Report } from "./report.js";

export const ROLES = ["width", "height", "quantity", "label"] as const;

/** The heading that the 3 of `4x2x3` gets in a table with no quantities. */
export const THIRD_NUMBER = "third number";

/** A column, `"none"` for a role that has none, or undefined where the user must say. */
type Found = number | "none" | undefined;
export type Suggestion = Record<(typeof ROLES)[number], Found> & {
  /** Explains the suggestion, and so is untrue of any other choice. */
  notice?: string;
  /** Where no heading plainly names the quantity: the columns that could hold it. */
  mayCount?: number[];
};

/** A header and the first rows below it. */
type Top = { header: Row; rows: Row[] };

function numbersIn({ rows }: Top, column: number): number[] {
  const cells = rows.map((row) => row.cells[column]).filter(isNumeric);
  return cells.map((cell) => roughly(readNumber(measureIn(cell).number, ".")));
}

function holdsWholeNumbers(top: Top, column: number): boolean {
  const numbers = numbersIn(top, column);
  return numbers.length > 0 && numbers.every(Number.isInteger);
}

/** "Wide" or "Tall" gives way to a proper name, and counts only above numbers. */
function columnsNamed(meaning: Meaning, top: Top): number[] {
  const { cells } = top.header;
  const all = [...cells.keys()].filter((column) => readHeading(cells[column]).meaning === meaning);
  const proper = all.filter((column) => !isLooseSide(cells[column]));
  return proper.length > 0 ? proper : all.filter((column) => numbersIn(top, column).length > 0);
}

/** Lists side by side repeat their headings. Gives which one is meant, or -1 while that is open. */
function chooseList(top: Top, across: number[], report: Report): number {
  const lengths = columnsNamed("length", top);
  const firsts = columnsNamed("height", top).length === 0 ? lengths : across;
  const answer = Number(report.answerTo("width")) - 1;
  const list = Math.max(firsts.indexOf(answer), across.indexOf(answer));
  if (list >= 0) return list;
  const options = firsts.map((column): Option => {
    return [
      `${column + 1}`,
      `the one with ${quote(top.header.cells[column])} in column ${column + 1}`,
    ];
  });
  report.choose({
    id: "width",
    question: "There are lists side by side. Which is meant?",
    options,
  });
  return -1;
}

/** Of three sizes, those named width and height, though the two largest may be meant. */
function chooseSides(
  top: Top,
  [width, height, third]: number[],
  report: Report,
): number[] | undefined {
  const total = (column: number): number => numbersIn(top, column).reduce((a, b) => a + b, 0);
  const [thinnest] = [third, width, height].sort((a, b) => total(a) - total(b));
  if (thinnest === third || report.isAnswered("width")) return [width, height];

  const optionOf = (pair: number[]): Option => [
    pair.map((column) => column + 1).join(),
    pair.map((column) => quote(top.header.cells[column])).join(" × "),
  ];
  const inOrder = [width, height, third].sort((a, b) => a - b);
  const without = (column: number): Option => optionOf(inOrder.filter((other) => other !== column));
  const named = optionOf([width, height]);
  const answer = report.choose({
    id: "sides",
    question: "There are three sizes, and pieces are flat. Which two are their sides?",
    options: [named, without(thinnest)],
    unlikely: inOrder.map(without),
    usual: named[0],
    lead: "Of three sizes, the sides were read as",
  });
  return answer?.split(",").map((column) => Number(column) - 1);
}

/** Whether a column headed "No." or "Number" names the parts, and does not count them. */
function holdsPartNumbers(top: Top, column: number): boolean {
  const { cells } = top.header;
  const numbers = numbersIn(top, column);
  const isBeforeSides =
    /^n(?:[or°º]|um[be])/i.test(`${cells[column]}`) && !cells.slice(0, column).some(isSide);
  // Two quantities rise by chance, but less often as 1, 2 or in the first column.
  const isLongEnough = numbers.length > (column === 0 || numbers.join() === "1,2" ? 1 : 2);
  const rises = isLongEnough && numbers.every((number, k) => k === 0 || number > numbers[k - 1]);
  return isBeforeSides || rises || numbers[0] === 0 || numbers.every((number) => number > 20);
}

/** Where no heading plainly names the quantity, a looser name may: "Amount", "Number". */
function looseQuantity(
  top: Top,
  isInList: (column: number) => boolean,
): Pick<Suggestion, "quantity" | "mayCount"> {
  const { cells, isMadeUp } = top.header;
  const whole = [...cells.keys()].filter(
    (column) => isInList(column) && holdsWholeNumbers(top, column),
  );
  const headed = (pattern: RegExp): number[] =>
    whole.filter((column) => pattern.test(`${cells[column]}`));
  const meaning = (wanted: Meaning): number[] =>
    whole.filter((column) => readHeading(cells[column]).meaning === wanted);

  // French counts with "nombre", and Spanish names with it.
  const isSpanish = headed(/^(?:ancho|alto|largo)/i).length > 0;
  const counts = [...meaning("count"), ...(isSpanish ? [] : headed(/^nombre$/i))];
  const numbers = meaning("number");
  // These follow typed sizes, as in `4x2x3`.
  const thirds = whole.filter(
    (column) => cells[column] === THIRD_NUMBER || (isMadeUp && cells[column] === ""),
  );
  // d is a depth or a demand.
  const letters = headed(/^(?:d(?:_?i)?|#)$/).filter((column) => column > 0);

  const likely = [
    // "Hole count" counts something else.
    counts.filter((column) => !readHeading(cells[column]).isQualified),
    numbers.filter((column) => !holdsPartNumbers(top, column)),
    thirds,
  ].find(({ length }) => length > 0);
  const isInDoubt = counts.length + numbers.length + thirds.length + letters.length > 0;
  return {
    quantity: likely?.length === 1 ? likely[0] : "none",
    mayCount: isInDoubt ? whole.filter((column) => !isSide(cells[column])) : undefined,
  };
}

/** Undefined while a question is open. */
export function suggestByName(header: Row, rows: Row[], report: Report): Suggestion | undefined {
  const top = { header, rows };
  const widths = columnsNamed("width", top);
  const heights = columnsNamed("height", top);
  const lengths = columnsNamed("length", top);
  const across = widths.length > 0 ? widths : lengths;
  const listCount =
    across.length <= heights.length + lengths.length ? Math.max(across.length, 1) : 1;
  const list = listCount > 1 ? chooseList(top, across, report) : 0;
  if (list < 0) return undefined;
  const pick = (columns: number[]): Found => {
    if (columns.length === 0) return "none";
    return columns.length === listCount ? columns[list] : undefined;
  };

  let width = pick(across);
  let height = pick(heights);
  let notice: string | undefined;
  const hasLengthToo = widths.length > 0 && lengths.length > 0;
  if (hasLengthToo && height === "none") {
    height = width;
    width = pick(lengths);
    notice = "There is no height column: length was read as the width, and width as the height.";
  }
  const third = pick(hasLengthToo && heights.length > 0 ? lengths : columnsNamed("depth", top));
  if (typeof width === "number" && typeof height === "number" && typeof third === "number") {
    const sides = chooseSides(top, [width, height, third], report);
    if (!sides) return undefined;
    [width, height] = sides;
  }

  const isInList = (column: number): boolean => {
    const repeats = [...header.cells.keys()].filter(
      (other) => header.cells[other] === header.cells[column],
    );
    return listCount === 1 || repeats.length !== listCount || repeats[list] === column;
  };
  const named = pick(columnsNamed("quantity", top));
  const { quantity, mayCount } =
    named === "none" ? looseQuantity(top, isInList) : { quantity: named, mayCount: undefined };

  const rankOf = (column: number): number => readHeading(header.cells[column]).rank;
  const labels = columnsNamed("label", top).filter((column) => column !== quantity);
  const bestRank = Math.min(...labels.map(rankOf));
  const best = labels.filter((column) => rankOf(column) === bestRank);
  return { width, height, quantity, label: best[list] ?? best[0] ?? "none", notice, mayCount };
}
