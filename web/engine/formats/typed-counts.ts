// Finds a quantity in the words before or after an item's sizes.
import { CLEAR_COUNT_WORDS, COUNT_WORDS } from "./header.js";
import { TWO_SIDES, tidy } from "./typed-sizes.js";
import { ANY_UNIT } from "./units.js";

/** A quantity, the way it is written, and the words without it. */
export type Count = { quantity: string; spelling: string; rest: string; isNamed: boolean };

const NUMBER = String.raw`(\d[\d.]*)`;

/** Any of the spellings as a word of its own, perhaps in brackets. `Q3` and `21st` are labels. */
function asWord(...spellings: string[]): RegExp {
  const start = String.raw`(?<![^\s,;|([])[([]?(?!q\d|\d*1st)`;
  return new RegExp(String.raw`${start}(?:${spellings.join("|")})[)\]]?(?![^\s,;:|])`, "i");
}

const wordFirst = (words: string): string => String.raw`(?:${words})\.? ?[:=]? ?${NUMBER}`;
const numberFirst = (words: string): string => String.raw`${NUMBER} ?(?!qty\W*\d)(?:${words})\.?`;

/** `qty 3`, `3 pcs`, `3 off` or `n=3`: these mean a quantity even in a label. */
const NAMED = asWord(
  wordFirst(`${CLEAR_COUNT_WORDS}|[nq] ?=`),
  numberFirst(`${CLEAR_COUNT_WORDS}|off|needed|[个件]`),
);
/** `x3`, `3x`, `(3)` or `3 pc`: these may also be part of a label. */
const MARKED = asWord(
  wordFirst(COUNT_WORDS),
  `[x×*] ?${NUMBER}`,
  numberFirst(`${COUNT_WORDS}|n[or]|[x×]`),
  String.raw`(?<=[([])(\d{1,3})(?=[)\]])`,
);
/** `Sides: 2 @`, just before the sizes. */
const BEFORE_SIZES = /(?<![^\s,;:=])(\d+) ?(?:[x×@]|of|at) *$/i;
/** `2 shelves`, but not `18 mm ply`. */
const FIRST_WORD = new RegExp(
  String.raw`^(\d+)(?! (?:${ANY_UNIT}) )(?: ?[x×*]| of\b| de\b)?(?![^\s,;:|@])`,
  "i",
);
const CELL_BEFORE_SIZES = /[,;|\t] *(\d+) *[,;|\t] *$/;
const LAST_CELL = /[,;|\t] *(\d+)$/;
const AFTER_PUNCTUATION = /(?:[:=]| -) *(\d+)$/;

/** By the first pattern that finds one. Beside further sizes, as in `photo 4 x 6`, only a name tells. */
function countIn(words: string, patterns: RegExp[]): Count | undefined {
  if (!/\d/.test(words)) return undefined;
  const tried = TWO_SIDES.test(words) ? [NAMED] : [NAMED, ...patterns];
  const match = tried.map((pattern) => pattern.exec(words)).find(Boolean);
  if (!match) return undefined;
  const [spelling, ...numbers] = match;
  const rest = `${words.slice(0, match.index)} ${words.slice(match.index + spelling.length)}`;
  return { quantity: numbers.join(""), spelling, rest: tidy(rest), isNamed: NAMED.test(spelling) };
}

export function countBefore(words: string): Count | undefined {
  return countIn(words, [MARKED, BEFORE_SIZES, FIRST_WORD, CELL_BEFORE_SIZES]);
}

/** Among keys, the 3 of `id=3` has one of its own. */
export function countAfter(words: string, hasKeys: boolean): Count | undefined {
  return countIn(words, hasKeys ? [MARKED, LAST_CELL] : [MARKED, LAST_CELL, AFTER_PUNCTUATION]);
}
