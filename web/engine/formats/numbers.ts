// Numbers as people and spreadsheets write them, turned into the spellings that the core takes.
import type { Size } from "../../model/types.js";

export type DecimalMark = "." | ",";

const FRACTION = /^[+-]?(?:\d+(?: +|-))?\d+ *\/ *\d+$/;
const PLAIN = {
  ".": /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ",": /^[+-]?\d*,?\d+(?:e[+-]?\d+)?$/i,
};
const GROUPED = {
  ".": /^[+-]?[1-9]\d{0,2}(?:[, '’]\d{3})+(?:\.\d+)?$/,
  ",": /^[+-]?[1-9]\d{0,2}(?:[. '’]\d{3})+(?:,\d+)?$/,
};

/** Typographic spaces, digits, minus signs and fractions become plain: `1½` is `1 1/2`. */
export function plainCharacters(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .replace(/[\s¼-¾⅐-⅞０-９．，]/g, (character) => character.normalize("NFKC"))
    .replaceAll("⁄", "/")
    .replace(/[−–]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}

function readWith(mark: DecimalMark, text: string): string | undefined {
  if (PLAIN[mark].test(text)) return mark === "." ? text : text.replace(",", ".");
  if (!GROUPED[mark].test(text)) return undefined;
  return text.replace(mark === "." ? /[, '’]/g : /[. '’]/g, "").replace(",", ".");
}

/** `mark` matters only where the text reads both ways. Undefined if it is no number. */
export function readNumber(text: string, mark: DecimalMark): string | undefined {
  const decimal = readWith(mark, text) ?? readWith(mark === "." ? "," : ".", text);
  if (decimal !== undefined) return decimal;
  return FRACTION.test(text) ? text.replace(/(\d)-/, "$1 ") : undefined;
}

/** Like `1,200`, which is 1200 to some and 1.2 to others. */
export function readsBothWays(text: string): boolean {
  return /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);
}

/** The decimal mark that a number gives away, as `1,5` and `1.200.000` give away a comma. */
export function markShownBy(text: string): DecimalMark | undefined {
  const withPoint = readWith(".", text);
  const withComma = readWith(",", text);
  if (withComma === undefined) return withPoint === undefined ? undefined : ".";
  return withPoint === undefined ? "," : undefined;
}

function significantDigits(decimal: string): string {
  return decimal.replace(/e.*|\D/gi, "").replace(/^0+/, "");
}

/** The short decimal behind a double printed in full: `0.1` for `0.10000000000000001`. */
export function shortFormOfDouble(decimal: string): string | undefined {
  if (decimal.length < 18 || !decimal.includes(".")) return undefined;
  const double = Number(decimal);
  if (!Number.isFinite(double) || Number(double.toPrecision(15)) !== double) return undefined;
  const digits = significantDigits(decimal);
  if (digits.length < 17 || digits.length > 100) return undefined;
  return significantDigits(double.toPrecision(digits.length)) === digits ? `${double}` : undefined;
}

/** A JavaScript number where that loses neither value nor spelling. */
export function toSize(spelling: string): Size {
  const number = Number(spelling);
  return `${number}` === spelling ? number : spelling;
}
