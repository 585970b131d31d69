// Three numbers in a row: which two are the sides, and whether the other is a quantity or a thickness.
import { amount } from "./cells.js";
import { CROSS, hasUnit, type Settle, type Typed, tightness } from "./typed-sizes.js";

const QUESTION = "Which number is the quantity?";

const leastFirst = (sizes: string[]): string[] => sizes.toSorted((x, y) => amount(x) - amount(y));

/** Whether one of three sizes is far less than the others. */
export function holdsThickness(sizes: string[]): boolean {
  const [least, next] = leastFirst(sizes).map(amount);
  return least > 0 && 4 * least < next;
}

/** Takes the piece's three numbers for sizes, and leaves out the least. */
export function withoutThickness(piece: Typed): Typed {
  const sizes = [piece.width, piece.height, piece.quantity];
  const [thickness] = leastFirst(sizes);
  const [width, height] = sizes.toSpliced(sizes.lastIndexOf(thickness), 1);
  return { ...piece, width, height, quantity: "", thickness, isTriple: false };
}

function withQuantityFirst(piece: Typed): Typed {
  return { ...piece, quantity: piece.width, width: piece.height, height: piece.quantity };
}

/** `3 x 4x2`: the last two numbers hold together more than the first two. */
function withSidesLast(last: Typed, joints: string[], settle: Settle): Typed {
  const { width: a, quantity: c } = last;
  const first = withQuantityFirst(last);
  const isTight = tightness(joints[1]) === 2;
  // `101 600x400` may begin with a part's number.
  if (joints[0] === " " && isTight && a.length > 2 && /^\d\d/.test(c)) {
    const label = { ...first, quantity: "", label: `${a} ${last.label}`.trim() };
    const readings = { quantity: first, label, last };
    const usual = amount(c) < 100 ? "last" : undefined;
    return settle({ id: "name", question: QUESTION, readings, usual });
  }
  if (hasUnit(c) || Number(a) <= amount(c) || (isTight && Number(a) < 50)) return first;
  return settle({ id: "order", question: QUESTION, readings: { last, first }, usual: "last" });
}

/** `600 x 400 x 18 mm` and `24 x 30 x 3/4`: the third number counts nothing. */
function withThirdAsSize(piece: Typed, settle: Settle): Typed {
  const { width: a, height: b, quantity: c } = piece;
  const thin = withoutThickness(piece);
  if (!/^\d+$/.test(a)) return thin;
  const first = withQuantityFirst(piece);
  if (hasUnit(b) && thin.thickness !== c) return first;
  // A first number of up to a dozen may well count.
  const isBoard = 2 * amount(c) < Math.min(Number(a), amount(b)) && Number(a) > 12;
  if (isBoard) return thin;
  return settle({ id: "thickness", question: QUESTION, readings: { none: thin, first } });
}

/** The roles of a, b and c in `a x b x c`. `piece` has the plain ones: width, height and quantity. */
export function withThird(piece: Typed, joints: string[], settle: Settle): Typed {
  const { width: a, height: b, quantity: c } = piece;
  const [first, second] = joints;
  const isCrossed = CROSS.test(second);
  // `2 600x400`.
  if (first === " " && isCrossed && /^\d\d? \d{3}$/.test(`${a} ${b}`)) {
    const quantity = withQuantityFirst(piece);
    const thousands = { ...quantity, width: `${a} ${b}`, quantity: "" };
    const question = "Does the line begin with thousands or a quantity?";
    return settle({ id: "space", question, readings: { quantity, thousands } });
  }
  if (/^\d+$/.test(a) && tightness(second) > tightness(first))
    return withSidesLast(piece, joints, settle);
  // `18mm x 600 x 400`.
  if (hasUnit(a) && !hasUnit(b) && !hasUnit(c) && leastFirst([a, b, c])[0] === a)
    return withoutThickness(piece);

  // In `4x2x1.5`, with no thin side, the fraction is a slip.
  const isFraction =
    amount(c) % 1 > 0 && !c.includes(",") && (!c.includes(".") || holdsThickness([a, b, c]));
  if (hasUnit(c) || (isFraction && isCrossed)) return withThirdAsSize(piece, settle);
  return { ...piece, isTriple: first === second };
}
