/** A text's width, in multiples of its size. */
export type Measure = (text: string) => number;

const WIDE = /[mwMW%@—…\u{2e80}-\u{10ffff}]/u;
const CAPITAL = /[\p{Lu}\p{Sm}#&]/u;
const NARROW = /[ .,:;'·()[\]/iljt]/;

function guessedWidthOf(character: string): number {
  if (WIDE.test(character)) return 1;
  if (CAPITAL.test(character)) return 0.78;
  return NARROW.test(character) ? 0.36 : 0.6;
}

/** A generous guess, for a file: there is no telling in which font it will be shown. */
export function guessedWidth(text: string): number {
  let width = 0;
  for (const character of text) width += guessedWidthOf(character);
  return width;
}

/** Line breaks and control characters have no place in one line of a picture, nor in XML. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]+/gu, " ");
}
