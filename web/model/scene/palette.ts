/**
 * One colour for each height class from 1, the last serving all lower pieces. Hues follow Okabe and
 * Ito's palette for colour blindness, and are light enough for dark text on either theme.
 */
export const CLASS_COLOURS = [
  "#e8825a",
  "#f2c14e",
  "#56b99b",
  "#8cc8f0",
  "#6f94d6",
  "#d9a0c4",
  "#c4c0b4",
] as const;

/** Text and outlines on a piece. */
export const PIECE_INK = "#1f1d1a";

export function colourIndex(heightClass: number): number {
  return Math.min(heightClass, CLASS_COLOURS.length) - 1;
}

/** The heights that a colour stands for, as shares of the bin's. */
export function colourRange(index: number): string {
  if (index === CLASS_COLOURS.length - 1) return `≤ 1/${index + 1}`;
  return heightRange(index + 1);
}

export function heightRange(heightClass: number): string {
  return `(1/${heightClass + 1}, ${heightClass === 1 ? "1" : `1/${heightClass}`}]`;
}
