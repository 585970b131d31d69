// One typed item: a role for every number and word around its sizes.
import { quote } from "./report.js";
import {
  type Count,
  countAfter,
  countBefore,
  isAlone,
  isNamed,
  withoutCountWord,
} from "./typed-counts.js";
import { type Parts, partsOf } from "./typed-parts.js";
import { CROSS, type Settle, type Typed, tidy } from "./typed-sizes.js";
import { withoutThickness, withThird } from "./typed-third.js";

const TWO_QUANTITIES = "has two quantities";
/** `101` and `07` name a part rather than count it. */
const CODE = /^(?:0|\d\d)\d+$/;

const joined = (...words: string[]): string => words.filter(Boolean).join(" ");

/** The words after the sizes, without a comment. Undefined if a quote is left open. */
function wordsIn(after: string): { words: string; isQuoted: boolean } | undefined {
  const quoted = /^(".*?(?<!\\)(?:\\\\)*")\s*(?:#.*)?$/s.exec(after)?.[1];
  if (quoted) {
    try {
      return { words: JSON.parse(quoted), isQuoted: true };
    } catch {
      // As in `"Big" and "small"`, the quotes are then part of the label.
    }
  }
  if (/^"[^"]*$/.test(after)) return undefined;
  return { words: after.replace(/(?:^|\s)#.*/s, "").trimEnd(), isQuoted: false };
}

/** A number that is either the quantity or part of the label. */
function countOrLabel(
  id: string,
  counted: Typed,
  label: string,
  usual: string,
  settle: Settle,
): Typed {
  const question = `Is the ${counted.quantity} a quantity or part of the label?`;
  const readings = { quantity: counted, label: { ...counted, quantity: "", label } };
  return settle({ id, question, readings, usual })[0];
}

/** `600x400x18 (2)`: three sizes and a quantity, or two sizes, a quantity and a label. */
function thicknessOrQuantity(
  thin: Typed,
  plain: Typed,
  usual: string | undefined,
  settle: Settle,
): Typed {
  const readings = { quantity: { ...plain, isTriple: false }, thickness: thin };
  return settle({ id: "third", question: "Which number is the quantity?", readings, usual })[0];
}

/** `3 off 4x2`, `Sides: 3 @ 4x2`, `3 shelves 4x2`. `whole` is the label if the number stays in it. */
function withCountBefore(
  piece: Typed,
  { quantity, spelling }: Count,
  whole: string,
  settle: Settle,
): Typed | string {
  const isCode = CODE.test(spelling);
  if (!piece.quantity) {
    const counted = { ...piece, quantity };
    return isCode ? countOrLabel("name", counted, whole, "label", settle) : counted;
  }
  if (!piece.isTriple) return TWO_QUANTITIES;
  const thin = { ...withoutThickness(piece), quantity };
  if (/\D/.test(spelling)) return thin;
  return thicknessOrQuantity(
    thin,
    { ...piece, label: whole },
    isCode ? "quantity" : undefined,
    settle,
  );
}

/** After plain sizes the label is whole, unless a count is named, comes first, or fills a cell. */
function isQuantityAfter(count: Count, { isPlain, sizes, gap, after }: Parts): boolean {
  const { spelling } = count;
  const isFirstMark = after.startsWith(spelling) && !/[a-wyz]/i.test(spelling);
  const isCell = spelling.startsWith("\t") || (spelling.startsWith(",") && gap.startsWith(","));
  return !isPlain || sizes[2] !== "" || isNamed(count) || isFirstMark || isCell;
}

/** `4x2 (3)`, `4x2 shelf, qty 3`. `rest` is the label if the number leaves it. */
function withCountAfter(
  piece: Typed,
  count: Count,
  rest: string,
  parts: Parts,
  settle: Settle,
): Typed | string {
  const { quantity } = count;
  const isCertain = isAlone(count) && isNamed(count);
  if (piece.isTriple) {
    const thin = { ...withoutThickness(piece), quantity, label: rest };
    return thicknessOrQuantity(thin, piece, isCertain ? "thickness" : "quantity", settle);
  }
  if (piece.quantity) return isCertain ? TWO_QUANTITIES : piece;
  const counted = { ...piece, quantity, label: rest };
  if (isAlone(count)) return counted;
  const usual = isQuantityAfter(count, parts) ? "quantity" : "label";
  return countOrLabel("label-count", counted, piece.label, usual, settle);
}

/** `720x560,2` has a decimal comma, or else a quantity. */
function withComma(piece: Typed, settle: Settle): Typed {
  const [, height, quantity] = /^(\d+),([1-9]\d*)$/.exec(piece.height) ?? [];
  if (!quantity || piece.width.includes(",")) return piece;
  const readings = { decimal: piece, quantity: { ...piece, height, quantity } };
  const question = "Does the comma begin decimals or a quantity?";
  return settle({ id: "comma", question, readings, usual: "decimal" })[0];
}

/** With no count in the words, a bare number beside the sizes may be one. */
function withBareNumber(
  piece: Typed,
  { before, sizes, joints }: Parts,
  words: string,
  settle: Settle,
): Typed {
  // `Door 2 600x400`.
  const [, name, quantity] = /^(.*\S) +(\d+) +$/.exec(before) ?? [];
  if (quantity && !piece.quantity) {
    const counted = { ...piece, quantity, label: joined(tidy(name), words) };
    return countOrLabel("name", counted, piece.label, "label", settle);
  }
  // `600x400 18 MDF`. A small number gets a question of its own, as it mostly counts.
  const third = sizes[2];
  const isSetOff = CROSS.test(joints[0]) && joints[1].endsWith(" ") && !CROSS.test(joints[1]);
  if (!words || !third || third !== piece.quantity || !isSetOff) return piece;
  const id = Number(third) > 8 ? "name" : "label-count";
  return countOrLabel(id, piece, joined(tidy(before), third, words), "quantity", settle);
}

function withRoles(parts: Parts, settle: Settle): Typed | string {
  const { before, sizes, joints, isBin } = parts;
  const [width, height, third] = sizes;
  const found = wordsIn(parts.after);
  if (!found) return "has a label that is not quoted properly";
  const { isQuoted } = found;
  const mayEndCount = !isQuoted && third !== "" && !CROSS.test(joints[1]);
  const words = mayEndCount ? withoutCountWord(found.words, parts.isPlain) : found.words;

  const lead = countBefore(before);
  const tail = isQuoted ? undefined : countAfter(words, parts.hasKeys);
  const leadWords = tidy(lead?.rest ?? before).replace(/^of(?: |$)/, "");
  let piece: Typed = { width, height, quantity: third, label: joined(leadWords, words), isBin };
  const isTailCount = tail !== undefined && (isAlone(tail) || isNamed(tail));
  if (third) piece = withThird(piece, joints, before === "" && !isTailCount, settle);
  else if (!lead && !tail && joints[0].trim()) piece = withComma(piece, settle);

  if (lead && isTailCount) return TWO_QUANTITIES;
  if (lead) return withCountBefore(piece, lead, joined(tidy(before), words), settle);
  if (tail) return withCountAfter(piece, tail, joined(leadWords, tail.rest), parts, settle);
  const isCountedByWord = words !== found.words;
  return isCountedByWord || (isQuoted && third)
    ? piece
    : withBareNumber(piece, parts, words, settle);
}

/** The item in a trimmed text, or why it cannot be read. */
export function readTypedItem(text: string, settle: Settle): Typed | string {
  const parts = partsOf(text);
  const item = typeof parts === "string" ? parts : withRoles(parts, settle);
  return typeof item === "string" ? `${quote(text)} ${item}` : item;
}
