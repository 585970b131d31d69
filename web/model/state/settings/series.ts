import { parseDistribution } from "../../list/distribution-text.js";
import { RANGES } from "../../options.js";
import type { Algorithm } from "../../types.js";
import { algorithm, type Reader, several, whole } from "./setting.js";

// A series of an experiment, as a link has it: "hff", "shnf:3" or "tallest~best:2~next/class7".

export const MOST_SERIES = 8;

/** Numbers of bins that an experiment can take from a list, other than an algorithm's. */
export const COUNTS = [
  "lower-bound",
  "search",
  "nfd-heights",
  "sandwich-upper",
  "sandwich-lower",
] as const;
export type Count = (typeof COUNTS)[number];

export type Series = { measure: Algorithm | Count; slice: number; distribution: string };

/** What a series has unless it says otherwise. */
type Shared = Omit<Series, "measure">;

export function isCount(measure: string): measure is Count {
  return COUNTS.includes(measure as Count);
}

export function hasSlice(measure: string): boolean {
  return ["shnf", "sandwich-upper", "sandwich-lower"].includes(measure);
}

function measureIn(text: string, key: string): Pick<Series, "measure"> & Partial<Shared> {
  const [name, ...slice] = text.split(":");
  if (hasSlice(name) && slice.length > 0) {
    const measure = name as Series["measure"];
    return { measure, slice: whole(RANGES.slice)(slice.join(":"), `${key}: the slice`) };
  }
  return { measure: isCount(text) ? text : algorithm(text, key) };
}

/** Only what the text says. It throws an error that begins with `key`. */
export function parseSeries(
  text: string,
  key = "series",
): Pick<Series, "measure"> & Partial<Shared> {
  const [measure, ...rest] = text.split("/");
  if (rest.length === 0) return measureIn(measure, key);
  const distribution = rest.join("/");
  try {
    parseDistribution(distribution);
  } catch (error) {
    throw new Error(`${key}: ${(error as Error).message}`);
  }
  return { ...measureIn(measure, key), distribution };
}

export function seriesText({ measure, slice, distribution }: Series, shared: Shared): string {
  const ownSlice = hasSlice(measure) && slice !== shared.slice ? `:${slice}` : "";
  const ownSizes = distribution === shared.distribution ? "" : `/${distribution}`;
  return `${measure}${ownSlice}${ownSizes}`;
}

export const readSeries: Reader<string[]> = (text, key) => {
  const texts = several((part) => part.trim())(text, key);
  if (texts.length > MOST_SERIES) {
    throw new Error(`There can be at most ${MOST_SERIES} ${key}, not ${texts.length}.`);
  }
  for (const [index, each] of texts.entries()) parseSeries(each, `${key} ${index + 1}`);
  return texts;
};
