// One typed item. `partsOf` finds its sizes and `plainReading` takes all after them for the label.
// `withRoles` gives the other reading, or the only one, in which numbers among the words count.
import { COUNT_WORDS } from "./header.js";
import { quote } from "./report.js";
import { type Count, countAfter, countBefore } from "./typed-counts.js";
import { type Parts, partsOf, wordsIn } from "./typed-parts.js";
import { labelGivesQuantity, plainReading } from "./typed-plain.js";
import { CROSS, type Doubt, readingOf, type Settle, type Typed, tidy } from "./typed-sizes.js";
import { withoutThickness, withThird } from "./typed-third.js";

const TWO_QUANTITIES = "has two quantities";
/** `101` and `07` name a part rather than count it. */
const CODE = /^(?:0|\d\d)\d+$/;

/** In `4x2 3 pcs`, the word belongs to the number before it. */
const COUNT_WORD = new RegExp(String.raw`^(?:${COUNT_WORDS})\.?(?: +(?!\d+$)|$)`, "i");

const joined = (...words: string[]): string => words.filter(Boolean).join(" ");

/** The readings of a number that is either the quantity or part of the label. */
function countOrLabel(counted: Typed, label: string): Omit<Doubt, "id"> {
  const question = `Is the ${counted.quantity} a quantity or part of the label?`;
  return { question, readings: { quantity: counted, label: { ...counted, quantity: "", label } } };
}

/** The readings of `600x400x18 (2)`: two sizes, a quantity and a label, or three sizes and a quantity. */
function thirdNumber(plain: Typed, thickness: Typed): Doubt {
  const readings = { quantity: { ...plain, isTriple: false }, thickness };
  return { id: "third", question: "Which number is the quantity?", readings };
}

/** `3 off 4x2`, `Sides: 3 @ 4x2`, `3 shelves 4x2`. `whole` is the label if the number stays in it. */
function withCountBefore(
  piece: Typed,
  count: Count,
  whole: string,
  settle: Settle,
): Typed | string {
  const { quantity, spelling } = count;
  const isCode = CODE.test(spelling);
  if (!piece.quantity) {
    const counted = { ...piece, quantity };
    if (!isCode) return counted;
    return settle({ id: "name", ...countOrLabel(counted, whole), usual: "label" });
  }
  if (!piece.isTriple) return TWO_QUANTITIES;
  const thin = { ...withoutThickness(piece), quantity };
  if (/\D/.test(spelling)) return thin;
  const usual = isCode ? "quantity" : undefined;
  return settle({ ...thirdNumber({ ...piece, label: whole }, thin), usual });
}

/** `4x2 (3)`, `4x2 shelf, qty 3`. `label` is what is left if the number leaves it. */
function withCountAfter(piece: Typed, count: Count, label: string, settle: Settle): Typed | string {
  const { quantity } = count;
  const isCertain = count.rest === "" && count.isNamed;
  if (!piece.quantity) return { ...piece, quantity, label };
  if (!piece.isTriple) return isCertain ? TWO_QUANTITIES : piece;
  const thin = { ...withoutThickness(piece), quantity, label };
  return settle({ ...thirdNumber(piece, thin), usual: isCertain ? "thickness" : "quantity" });
}

/** `720x560,2` has a decimal comma, or else a quantity. */
function withComma(piece: Typed, settle: Settle): Typed {
  const [, height, quantity] = /^(\d+),([1-9]\d*)$/.exec(piece.height) ?? [];
  if (!quantity || piece.width.includes(",")) return piece;
  const readings = { decimal: piece, quantity: { ...piece, height, quantity } };
  const question = "Does the comma begin decimals or a quantity?";
  return settle({ id: "comma", question, readings, usual: "decimal" });
}

/** With no count in the words, a bare number beside the sizes may be one. */
function withBareNumber(piece: Typed, parts: Parts, words: string, settle: Settle): Typed {
  const { before, sizes, joints } = parts;
  // `Door 2 600x400`.
  const [, name, quantity] = /^(.*\S) +(\d+) +$/.exec(before) ?? [];
  if (quantity && !piece.quantity) {
    const counted = { ...piece, quantity, label: joined(tidy(name), words) };
    return settle({ id: "name", ...countOrLabel(counted, piece.label), usual: "label" });
  }
  // `600x400 18 MDF`. A small number mostly counts, so an answer about others is not for it.
  const third = sizes[2];
  const isSetOff = CROSS.test(joints[0]) && joints[1].endsWith(" ") && !CROSS.test(joints[1]);
  if (!words || !isSetOff || !third || third !== piece.quantity) return piece;
  const id = Number(third) > 8 ? "name" : "small-number";
  const label = joined(tidy(before), third, words);
  return settle({ id, ...countOrLabel(piece, label), usual: "quantity" });
}

/** The reading in which every number that could count or measure does. */
function withRoles(parts: Parts, settle: Settle): Typed | string {
  const { before, sizes, joints, isBin } = parts;
  const [width, height, third] = sizes;
  const found = wordsIn(parts.after);
  if (!found) return "has a label that is not quoted properly";
  const { isQuoted } = found;
  const mayEndCount = !isQuoted && third !== "" && !CROSS.test(joints[1]);
  const words = mayEndCount ? found.words.replace(COUNT_WORD, "") : found.words;

  const lead = countBefore(before);
  const tail = isQuoted ? undefined : countAfter(words, parts.hasKeys);
  const leadWords = tidy(lead?.rest ?? before).replace(/^of(?: |$)/, "");
  let piece: Typed = { width, height, quantity: third, label: joined(leadWords, words), isBin };
  if (third) piece = withThird(piece, joints, settle);
  else if (!lead && !tail && joints[0].trim()) piece = withComma(piece, settle);

  if (lead && tail && (tail.rest === "" || tail.isNamed)) return TWO_QUANTITIES;
  if (lead) return withCountBefore(piece, lead, joined(tidy(before), words), settle);
  if (tail) return withCountAfter(piece, tail, joined(leadWords, tail.rest), settle);
  const isCounted = words !== found.words || (isQuoted && third !== "");
  return isCounted ? piece : withBareNumber(piece, parts, words, settle);
}

const PIECE = ["width", "height", "quantity", "label"] as const;
const areAlike = (one: Typed, other: Typed): boolean =>
  PIECE.every((key) => one[key] === other[key]);

/** Where a text has a plain reading, the roles give the other one. */
function plainOrWithRoles(parts: Parts, settle: Settle): Typed | string {
  const plain = plainReading(parts);
  if (!plain) return withRoles(parts, settle);
  const doubts: Doubt[] = [];
  const other = withRoles(parts, (doubt) => {
    doubts.push(doubt as Doubt);
    return readingOf(doubt);
  });
  const isCounted = labelGivesQuantity(plain, parts);
  if (typeof other === "string") return isCounted ? other : plain;
  const isSettledByRoles = isCounted ? doubts.length > 0 || !other.label : areAlike(plain, other);
  if (isSettledByRoles) return doubts.length > 0 ? withRoles(parts, settle) : other;

  const question = "Are the numbers after the sizes part of the label?";
  const id = isCounted ? "named-count" : "label-numbers";
  const [doubt = { id, question, readings: { numbers: other } }] = doubts;
  const usual = isCounted ? "numbers" : "plain";
  return settle({ ...doubt, readings: { plain, ...doubt.readings }, usual });
}

/** The item in a trimmed text, or why it cannot be read. */
export function readTypedItem(text: string, settle: Settle): Typed | string {
  const parts = partsOf(text);
  const item = typeof parts === "string" ? parts : plainOrWithRoles(parts, settle);
  return typeof item === "string" ? `${quote(text)} ${item}` : item;
}
