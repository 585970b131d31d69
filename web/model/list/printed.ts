// Lists as Python prints them, so that a notebook can put one straight into a link or an attribute.
import { shown } from "../options.js";
import type { Item } from "../types.js";
import { formatItems } from "./list.js";

const OPENING = /^\s*(array)?[([]/;
const QUOTED = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/;
/** `np.int64(5)`, `Decimal('0.1')`, `Fraction(1, 3)` */
const WRAPPED = /(?:np\.\w+[\d_]|Decimal|Fraction)\([^()]*\)/;
const BRACKET = /[()[\]]/;
const WORD = /[^\s,()[\]]+/;
const TOKEN = new RegExp(
  [QUOTED, WRAPPED, BRACKET, WORD].map(({ source }) => source).join("|"),
  "g",
);
/** What numpy puts around an array's rows. */
const OF_THE_ARRAY = /^(array|dtype=.*)$/;
const NUMBER = /^[-+]?\.?\d[\d./e+-]*$/i;

/** `isText` if it stood in quotes. */
type Cell = { text: string; isText: boolean };

function cellOf(token: string): Cell {
  const inside = token.match(/^[\w.]+\((.*)\)$/s)?.[1] ?? token;
  if (token.startsWith("Fraction(")) return { text: inside.replace(/,\s*/, "/"), isText: false };
  const quoted = inside.match(/^(['"])(.*)\1$/s)?.[2];
  if (quoted === undefined) return { text: inside, isText: false };
  return { text: quoted.replace(/\\(['"\\])/g, "$1"), isText: !token.startsWith("Decimal(") };
}

/** The cells of each innermost pair of brackets. */
function rowsOf(key: string, text: string): Cell[][] {
  const rows: Cell[][] = [];
  let row: Cell[] | undefined;
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === "(" || token === "[") {
      if (row?.length) throw new Error(`${key} has ${shown(row[0].text)} outside its pairs.`);
      depth += 1;
      row = [];
    } else if (token === ")" || token === "]") {
      if (row?.length) rows.push(row);
      depth -= 1;
      row = undefined;
    } else if (token === "...") {
      throw new Error(`${key} was printed with "..." for some rows. Use its .tolist().`);
    } else if (!OF_THE_ARRAY.test(token)) {
      if (!row) throw new Error(`${key} has ${shown(token)} outside its pairs.`);
      row.push(cellOf(token));
    }
  }
  if (depth !== 0) throw new Error(`${key} is cut short: its brackets do not match.`);
  return rows;
}

/** numpy prints 5.0 as `5.`, and a quantity among decimals as `3.0`. */
function plainNumber({ text }: Cell): string {
  return text.replace(/^(\d+)\.0*$/, "$1");
}

function itemOf(row: Cell[], index: number): Item {
  // A size may stand in quotes, as '1/3' must. Quotes after both sizes hold a label.
  const numbers = row.filter(
    ({ text, isText }, place) => NUMBER.test(text) && (!isText || place < 2),
  );
  const labels = row.filter((cell) => !numbers.includes(cell));
  const hasRightNumbers = numbers.length === 2 || numbers.length === 3;
  if (!hasRightNumbers || labels.length > 1 || labels.some(({ isText }) => !isText)) {
    const found = shown(row.map(({ text }) => text).join(", "));
    const form = "(width, height), with a quantity or a label if you like";
    throw new Error(`Item ${index + 1} of items must be ${form}, not ${found}.`);
  }
  const [width, height, quantity = "1"] = numbers.map(plainNumber);
  return { width, height, quantity: Number(quantity), label: labels[0]?.text };
}

/** `[(5, 9), (4, 2, 3)]` becomes `5x9,4x2x3`. Any other text stays as it is. */
export function itemsFromPrint(text: string): string {
  if (!OPENING.test(text)) return text;
  return formatItems(rowsOf("items", text).map(itemOf));
}

/** `(10, 20)`, `[10 20]` and `10,20` become `10x20`. */
export function binFromPrint(text: string): string {
  if (/[x×]/i.test(text)) return text;
  const isInBrackets = OPENING.test(text);
  if (!isInBrackets && !text.includes(",")) return text;
  const sides = rowsOf("bin", isInBrackets ? text : `(${text})`).flat();
  return sides.map(plainNumber).join("x");
}
