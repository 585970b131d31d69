// The plain reading of a typed item: two sizes, perhaps a quantity, and all that follows as its label.
import { CLEAR_COUNT_WORDS, COUNT_WORDS } from "./header.js";
import { countAfter } from "./typed-counts.js";
import { ONE_MORE_NUMBER, type Parts, wordsIn } from "./typed-parts.js";
import { CROSS, hasUnit, type Typed, tightness } from "./typed-sizes.js";
import { ANY_UNIT } from "./units.js";

const QUANTITY_AND_LABEL = new RegExp(
  String.raw`^(?:(\s*[x×✕*]\s*|\s+)(\d+))?,?\s+(?!${ONE_MORE_NUMBER}|\d+e\d|[-–@:;=|])(\S.*)$`,
  "is",
);
/** The words that finish a third number: `18 mm ply`, `18 thick`, `3 pcs`, `1 1/4"`. */
const FINISHES_NUMBER = new RegExp(
  String.raw`^(?:${ANY_UNIT}|thick|${CLEAR_COUNT_WORDS})\.?(?!\S)|^[\d/¼-¾⅐-⅞]+ ?(?:${ANY_UNIT})?$`,
  "i",
);
/** The count's own word in `600x400 2 off shelf`. An off cut is a piece. */
const OFF = /^off\.? (?!cuts?\b)/i;
/** In capitals, as `PC`, it is a code. */
const ONE_COUNT_WORD = new RegExp(String.raw`^(?!parts)(?:${COUNT_WORDS}|St|Off|OFF)\.?$`);
/** These only look like units: `yard sign`, or the size `M`. */
const NOUN = /^(?:[Mm]|[Ff]oot|[Yy]ard|[Mm]et(?:er|re)|[Pp]ixel)(?!\S)/;
/** `PC1` and `St. 4` name a piece, though `pc` and `St` may count. */
const CODE = /^(?:[a-w]{1,2}|parts)\.? ?\d/i;

/** Undefined unless the text is in this form, and has a label. */
export function plainReading({ sizes, joints, afterSides }: Parts): Typed | undefined {
  const [, joint = "", quantity = "", rest] = QUANTITY_AND_LABEL.exec(afterSides) ?? [];
  const label = rest && wordsIn(rest)?.words;
  // In `3 x 4x2`, the sides are the last two numbers.
  if (!label || tightness(joint) > tightness(joints[0])) return undefined;
  const isTriple = joint === joints[0];
  const isCountWord = ONE_COUNT_WORD.test(label) || (OFF.test(label) && !isTriple);
  const isFinishing = FINISHES_NUMBER.test(label) || (isCountWord && !CROSS.test(joint));
  const isNoun = NOUN.test(label) && !hasUnit(sizes[1]);
  if (quantity && isFinishing && !isNoun) return undefined;
  return { width: sizes[0], height: sizes[1], quantity, label, isTriple };
}

/** Whether a label gives way to the quantity in it: `qty 3`, `(3) shelf`, or a last cell. */
export function labelGivesQuantity({ quantity, label }: Typed, parts: Parts): boolean {
  const count = countAfter(label, false);
  if (!count) return false;
  if (quantity) return count.rest === "" && count.isNamed;
  const { spelling, rest } = count;
  const isAlone = rest === "" && !CODE.test(spelling);
  const isFirstMark = /^[([]|^\d+[x×]/i.test(spelling) && label.startsWith(spelling);
  const isLastCell = /^[,\t]/.test(spelling) && parts.afterSides[0] === spelling[0];
  return count.isNamed || isAlone || isFirstMark || isLastCell;
}
