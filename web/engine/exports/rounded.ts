/** Finer than any screen or printer, and short to write. */
export function rounded(length: number): number {
  return Math.round(length * 100) / 100;
}
