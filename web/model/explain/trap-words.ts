import { countsOf, type Pattern, type PieceKind, type WholeSize } from "../list/pattern.js";

// What a pattern's list is made of, in words.

/** How a length lies to the nearest simple fraction of the bin's side. */
type Measure = { relation: "just over" | "exactly" | "just under" | "about"; value: string };

/** "Just" means by no more than this share of the fraction. */
const HAIR = 0.01;
/** A sliver is no thicker than this share of the bin. */
const SLIVER = 0.001;
const MOST_LENGTHS_NAMED = 6;

export function isSliver({ width, height }: WholeSize, bin: WholeSize): boolean {
  return width <= SLIVER * bin.width || height <= SLIVER * bin.height;
}

function measure(length: number, side: number): Measure {
  const parts = Math.round(side / length);
  const excess = length * parts - side;
  const value = parts === 1 ? "1" : `1/${parts}`;
  if (excess === 0) return { relation: "exactly", value };
  if (Math.abs(excess) <= HAIR * side) {
    return { relation: excess > 0 ? "just over" : "just under", value };
  }
  return { relation: "about", value: `${Number((length / side).toPrecision(2))}` };
}

/** As a share of the bin's side: "1/3+", "1/2", "1/4−" or "0.27". */
export function shortLength(length: number, side: number): string {
  const { relation, value } = measure(length, side);
  const signs = { "just over": "+", "just under": "−", exactly: "", about: "" };
  return value + signs[relation];
}

function listed(words: string[]): string {
  const allButLast = words.slice(0, -1).join(", ");
  return allButLast ? `${allButLast} and ${words.at(-1)}` : words[0];
}

/** "just over 1/2 and 1/3, or about 0.1". Of many lengths, those that come first are named. */
function lengthsInWords(lengths: number[], side: number): string {
  const byName = new Map<string, number>();
  for (const length of lengths) byName.set(shortLength(length, side), length);
  const named = [...byName.values()].slice(0, MOST_LENGTHS_NAMED);
  const measures = named.sort((a, b) => b - a).map((length) => measure(length, side));

  const relations = [...new Set(measures.map(({ relation }) => relation))];
  const phrases = relations.map((relation) => {
    const alike = measures.filter((each) => each.relation === relation);
    return `${relation} ${listed(alike.map(({ value }) => value))}`;
  });
  return `${byName.size > named.length ? "mostly " : ""}${phrases.join(", or ")}`;
}

/** The kinds that are no slivers, those with the most area first. */
function mainKinds(pattern: Pattern): PieceKind[] {
  const counts = countsOf(pattern);
  const weighed = pattern.kinds.map((kind, i) => ({
    kind,
    area: counts[i] * kind.width * kind.height,
  }));
  const kinds = weighed.sort((a, b) => b.area - a.area).map(({ kind }) => kind);
  const thick = kinds.filter((kind) => !isSliver(kind, pattern.bin));
  return thick.length > 0 ? thick : kinds;
}

function sizesInWords(kinds: PieceKind[], bin: WholeSize): string {
  const heights = kinds.map(({ height }) => height);
  const widths = kinds.map(({ width }) => width);
  const areTall = heights.every((height) => height === bin.height);
  const areWide = widths.every((width) => width === bin.width);
  const heightWords = `heights ${lengthsInWords(heights, bin.height)}`;
  const widthWords = `widths ${lengthsInWords(widths, bin.width)}`;
  if (areTall && areWide) return "The pieces are as large as the bin.";
  if (areTall) return `The pieces are as tall as the bin, with ${widthWords} of its width.`;
  if (areWide) return `The pieces are as wide as the bin, with ${heightWords} of its height.`;
  return `As shares of the bin, the pieces have ${heightWords}; and ${widthWords}.`;
}

function orderInWords(kinds: PieceKind[]): string {
  const waveCount = new Set(kinds.map(({ wave }) => wave)).size;
  if (waveCount === 1) return "";
  const pairs = kinds.flatMap((early) =>
    kinds.filter((late) => late.wave > early.wave).map((late) => ({ early, late })),
  );
  const orders = {
    narrowest: pairs.map(({ early, late }) => late.width - early.width),
    widest: pairs.map(({ early, late }) => early.width - late.width),
    lowest: pairs.map(({ early, late }) => late.height - early.height),
    tallest: pairs.map(({ early, late }) => early.height - late.height),
  };
  for (const [first, steps] of Object.entries(orders)) {
    const holds = steps.every((step) => step >= 0) && steps.some((step) => step > 0);
    if (holds) return `The ${first} come first.`;
  }
  return `They come in ${waveCount} waves.`;
}

export function patternInWords(pattern: Pattern): string {
  const kinds = mainKinds(pattern);
  const hasSlivers = kinds.length < pattern.kinds.length;
  const slivers = hasSlivers ? "Slivers come between them, and take next to no room." : "";
  return [sizesInWords(kinds, pattern.bin), orderInWords(kinds), slivers].filter(Boolean).join(" ");
}
