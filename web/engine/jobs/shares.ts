import { speller } from "../../model/scene/spell.js";
import type { Bin, Columns, Instance, Size } from "../../model/types.js";

// The core generates whole numbers. The page shows some of these lists as the paper does: in a unit
// bin, with every size an exact share of it.

const UNIT_BIN = { width: 1, height: 1 };
/** Longer lists stay in whole numbers, as their fractions would take long to read. */
const MOST_FRACTIONS = 100_000;

const wholeBins = new WeakMap<Instance, Bin>();

/** Whether every share of this side is a short decimal. Tenths are, and twelfths are not. */
function hasDecimalShares(side: Size): boolean {
  return 1e6 % Number(side) === 0;
}

function shareOf(side: Size): (size: number) => Size {
  const steps = Number(side);
  if (hasDecimalShares(side)) return (size) => size / steps;
  return speller({ steps, numerator: 1n, denominator: BigInt(side), exponent: 0 });
}

/** In place, because the core has just made these, as Float64Arrays. */
function inDecimals(bin: Bin, { widths, heights }: Columns): Columns {
  const across = Number(bin.width);
  const up = Number(bin.height);
  for (let i = 0; i < widths.length; i++) {
    widths[i] /= across;
    heights[i] /= up;
  }
  return { widths, heights };
}

function inFractions(bin: Bin, { widths, heights }: Columns): Instance["items"] {
  const across = shareOf(bin.width);
  const up = shareOf(bin.height);
  return Array.from(widths, (width, i) => ({ width: across(width), height: up(heights[i]) }));
}

/** Takes a list that the core has generated. */
export function inShares(generated: Instance): Instance {
  const { bin, items } = generated;
  const isDecimal = hasDecimalShares(bin.width) && hasDecimalShares(bin.height);
  if (!isDecimal && (items as Columns).widths.length > MOST_FRACTIONS) return generated;
  const convert = isDecimal ? inDecimals : inFractions;
  const instance = { bin: UNIT_BIN, items: convert(bin, items as Columns) };
  wholeBins.set(instance, bin);
  return instance;
}

/**
 * Places as [bin, x, y], in the list's own units. Some links give them in the whole numbers in
 * which the list was generated. In a unit bin no such number but 0 could be meant.
 */
export function placesInUnits(instance: Instance, places: string[][]): string[][] {
  const whole = wholeBins.get(instance);
  if (!whole || whole.width === whole.height) return places;
  const coordinates = places.flatMap(([, x, y]) => [x, y]);
  if (!coordinates.every((coordinate) => /^\d+$/.test(coordinate))) return places;
  return places.map(([bin, x, y]) => [bin, `${x}/${whole.width}`, `${y}/${whole.height}`]);
}
