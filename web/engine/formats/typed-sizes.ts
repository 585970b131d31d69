// How typed text spells sizes, and what is read from it.
import { measureIn } from "./cells.js";
import { ANY_UNIT, FEET, INCHES } from "./units.js";

export type Typed = {
  width: string;
  height: string;
  quantity: string;
  label: string;
  /** Three bare numbers, joined alike: the whole list may suggest other roles for them. */
  isTriple?: boolean;
  isBin?: boolean;
  /** What was left out as one. */
  thickness?: string;
};

/** The readings of a text, by the answers that choose them. With no `usual` one, the user must say. */
export type Doubt<Reading = Typed> = {
  id: string;
  question: string;
  readings: Record<string, Reading>;
  usual?: string;
};
export type Settle = <Reading extends Typed | Typed[]>(doubt: Doubt<Reading>) => Reading;

/** The answer's reading, else the usual one, else any: an open question loads nothing anyway. */
export function readingOf<Reading>(
  { readings, usual = "" }: Doubt<Reading>,
  answer = usual,
): Reading {
  return readings[Object.hasOwn(readings, answer) ? answer : usual] ?? Object.values(readings)[0];
}

const FRACTION = String.raw`(?:\d+(?:\s+|-))?\d+\s*[/⁄]\s*\d+|(?:\d+\s?)?[¼-¾⅐-⅞]`;
const DECIMAL = String.raw`(?:\d+(?:[.,'’\u00a0\u202f]\d+)*\.?|\.\d+)(?:e[+-]?\d+)?`;
const NUMBER = `(?:${FRACTION}|${DECIMAL})`;
// In `4x2 in stock` and `4x2 "door"`, what looks like inches begins a label.
const UNIT = String.raw`(?:\s(?!in\s+[^\d\sx×*#]|["']))?(?:${ANY_UNIT})`;
const FEET_AND_INCHES = String.raw`\d+ ?(?:${FEET})[ -]?${NUMBER}(?=${UNIT}) ?(?:${INCHES})`;

export const SIZE = `(?:[~≈] ?)?[+−-]?(?:${FEET_AND_INCHES}|${NUMBER}(?:${UNIT})?)`;
export const BY = String.raw`\s*[x×✕*х]\s*|\s+(?:by|por|par|sur)\s+`;
/** `2@30x12` holds sides, and `icon@2x 64` does not. */
const START = String.raw`(?<![^\s,;:|=@])(?!(?<=[a-z]@)\dx\s)`;
export const TWO_SIDES = new RegExp(`${START}${SIZE}(?:${BY})${SIZE}`, "i");
export const CROSS = /[x×✕*х]/i;
const PUNCTUATION_AT_THE_ENDS = /^[\s,;:|=@–-]+|(?<![\s,;:|=@–-])[\s,;:|=@–-]+$/g;

/** What is left of some words when numbers have been taken out. */
export const tidy = (words: string): string =>
  words.replace(PUNCTUATION_AT_THE_ENDS, "").replace(/ {2,}/, " ");

export const hasUnit = (size: string): boolean => measureIn(size).unit !== undefined;

/** `600x400` holds together more than `600 x 400`, and that more than `600 400` or `2x 600`. */
export function tightness(joint: string): number {
  if (joint.length === 1 && CROSS.test(joint)) return 2;
  return /^ \S+ $/.test(joint) ? 1 : 0;
}
