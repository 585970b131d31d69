// Bare numbers, typed or in a table, are width, height and quantity. These are their other readings.
import { isNumeric, type Row } from "./cells.js";
import type { Option, Report } from "./report.js";

/** The columns of the width, the height and perhaps the quantity. */
export type Order = number[];

/** `orders` are by the answers that choose them, the plain one first. */
export function chooseOrder(
  id: string,
  orders: Record<string, Order>,
  { line, cells }: Row,
  report: Report,
): Order | undefined {
  const options = Object.entries(orders).map(([value, order]): Option => {
    const [width, height, quantity = 1] = order.map((column) => cells[column]);
    const leftOut = cells.find((cell, column) => isNumeric(cell) && !order.includes(column));
    const remark = value === "thickness" ? `, with a thickness of ${leftOut}` : "";
    return [value, `${quantity} of ${width} × ${height}${remark}`];
  });
  const question = `What do the numbers of line ${line} mean?`;
  const lead = `Line ${line} was read as`;
  const answer = report.choose({ id, question, options, usual: options[0][0], lead });
  return answer === undefined ? undefined : orders[answer];
}

/** `2, 600, 400` may be two of 600 × 400 rather than 400 slivers, and `0.75, 11, 30` a board. */
export function looksQuantityFirst([a, b, c]: number[]): boolean {
  const leastWidth = Number.isInteger(a) ? 12 : 3;
  return a <= 50 && Math.min(b, c) >= 4 * a && b >= leastWidth && c >= 12;
}

/** A row's quantity is "last", as usual, or "first", or the row begins with a "thickness". */
export function quantityPlaces([a, b, c]: Order, { cells }: Row): Record<string, Order> {
  const first = Number.isInteger(Number(cells[a])) && { first: [b, c, a] };
  return { last: [a, b, c], ...first, thickness: [b, c] };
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
