// A table with no header: its numbers are width, height and quantity, unless the user says otherwise.
import { isBlank, isNumeric, type Row } from "./cells.js";
import { TOP_ROWS } from "./header.js";
import { ROLES, type Suggestion } from "./named-columns.js";
import type { Option, Report } from "./report.js";

/** The columns of the width, the height and perhaps the quantity. */
type Order = number[];

/** `2, 600, 400` may be two of 600 × 400 rather than 400 slivers, and `0.75, 11, 30` a board. */
export function looksQuantityFirst([a, b, c]: number[]): boolean {
  const leastWidth = Number.isInteger(a) ? 12 : 3;
  return a <= 50 && Math.min(b, c) >= 4 * a && b >= leastWidth && c >= 12;
}

/** Whether a row's quantity is "last", as usual, or "first", or it begins with a "thickness". */
export function chooseQuantityPlace(
  id: string,
  { cells, line }: Row,
  report: Report,
): string | undefined {
  const [a, b, c] = cells;
  const options: Option[] = [["last", `${c} of ${a} × ${b}`]];
  if (Number.isInteger(Number(a))) options.push(["first", `${a} of ${b} × ${c}`]);
  options.push(["thickness", `1 of ${b} × ${c}, with a thickness of ${a}`]);
  const question = `Which number of line ${line} is the quantity?`;
  return report.choose({
    id,
    question,
    options,
    usual: "last",
    lead: `Line ${line} was read as`,
    line,
  });
}

/** Whether, among three or more columns of numbers, the first runs 1, 2, 3 or 0, 1. */
export function startsWithRowNumbers(body: Row[]): boolean {
  const top = body.slice(0, TOP_ROWS).map(({ cells }) => cells.filter(isNumeric).map(Number));
  const first = top[0]?.[0];
  const runs = top.every((numbers, index) => numbers.length >= 3 && numbers[0] === first + index);
  return (first === 0 || first === 1) && top.length >= 2 + first && runs;
}

/** "number", or the `other` role that the first number of each line could have. */
export function chooseFirstColumn(
  other: string,
  usual: string | undefined,
  report: Report,
): string | undefined {
  return report.choose({
    id: "first-column",
    question: `Is the first column a row number or the ${other}?`,
    options: [
      ["number", "a row number"],
      [other, `the ${other}`],
    ],
    usual,
    lead: "The first number of each line was read as",
  });
}

/** For rows that start with row numbers. A width of 0 leaves them no plain reading. */
export function chooseRowNumbers([first]: Row[], report: Report): string | undefined {
  const isWidth = Number(first.cells.find(isNumeric)) > 0;
  return chooseFirstColumn("width", isWidth ? "width" : undefined, report);
}

function numericAmong(used: number[], body: Row[]): number[] {
  const top = body.slice(0, TOP_ROWS);
  // One number makes a column numeric, so that its bad cells are reported and shift nothing.
  const found = used.filter((column) => top.some(({ cells }) => isNumeric(cells[column])));
  const numeric = found.length < 2 ? used : found;
  if (numeric.length !== 2) return numeric;
  // Quantities may be left out where they are 1, and so begin far down.
  const next = numeric[1] + 1;
  const hasLateQuantities = body.some(({ cells }) => next < cells.length && isNumeric(cells[next]));
  return hasLateQuantities ? [...numeric, next] : numeric;
}

/** In `720,560,18,2` the third number may be a thickness, and in `101,720,560,2` the first a code. */
function orderAmongFour([a, b, c, d]: number[], top: Row[], report: Report): Order | undefined {
  const { cells, line } = top.find((row) => isNumeric(row.cells[d])) ?? top[0];
  const optionOf = (order: Order): Option => {
    const [width, height, quantity = 1] = order.map((column) => cells[column]);
    return [order.map((column) => column + 1).join(), `${quantity} of ${width} × ${height}`];
  };
  const plain = optionOf([a, b, c]);
  const options = [
    plain,
    optionOf([a, b, d]),
    optionOf([b, c, d]),
    optionOf([b, c, a]),
    optionOf([a, b]),
  ];
  const areTwoLists = c > b + 1 && top.every((row) => isBlank(row.cells[b + 1]));
  if (areTwoLists) options.push(optionOf([c, d]));
  const answer = report.choose({
    id: "columns",
    question: `There is no header. What does line ${line} mean?`,
    options,
    usual: plain[0],
    lead: `Line ${line} was read as`,
  });
  return answer?.split(",").map((column) => Number(column) - 1);
}

function orderAmongThree([a, b, c]: number[], top: Row[], report: Report): Order | undefined {
  const rows = top.map(({ line, cells }) => ({ line, cells: [cells[a], cells[b], cells[c]] }));
  const doubtful = rows.filter(({ cells }) => looksQuantityFirst(cells.map(Number)));
  // Among many rows, a few look so by chance.
  if (2 * doubtful.length < rows.length) return [a, b, c];
  const answer = chooseQuantityPlace("quantity-place", doubtful[0], report);
  if (answer === undefined) return undefined;
  return { first: [b, c, a], thickness: [b, c] }[answer] ?? [a, b, c];
}

/** Undefined while a question is open. */
export function suggestByPlace(
  body: Row[],
  columns: number[],
  report: Report,
): Suggestion | undefined {
  const top = body.slice(0, TOP_ROWS);
  const used = columns.filter((column) => top.some(({ cells }) => !isBlank(cells[column])));
  const numeric = numericAmong(used, body);
  const label = used.find((column) => !numeric.includes(column)) ?? "none";

  let order: Order | undefined = numeric;
  const isNumbered = startsWithRowNumbers(body);
  const firstColumn = isNumbered ? chooseRowNumbers(body, report) : "width";
  // One notice of another reading is enough, and none is needed once the user names the columns.
  const isSettled = isNumbered || report.isAnswered(...ROLES);
  if (firstColumn === undefined) return undefined;
  if (firstColumn === "number") {
    order = numericAmong(
      used.filter((column) => column !== numeric[0]),
      body,
    );
  } else if (report.isAnswered("quantity-place") && !report.isAnswered("columns")) {
    order = orderAmongThree(numeric, top, report);
  } else if (numeric.length > 3 && (!isSettled || report.isAnswered("columns"))) {
    order = orderAmongFour(numeric, top, report);
  } else if (numeric.length === 3 && !isSettled) {
    order = orderAmongThree(numeric, top, report);
  }
  if (!order) return undefined;

  const roles = order.length > 2 ? "width, height and quantity" : "width and height";
  const isPlain = order.every((column, place) => column === numeric[place]);
  const notice = isPlain ? `There is no header: the numbers were read as ${roles}.` : undefined;
  return { width: order[0], height: order[1], quantity: order.at(2) ?? "none", label, notice };
}
