import { entryOf } from "../../../model/catalogue.js";
import type { Tally } from "../../../model/tally.js";
import type { Algorithm, ExperimentResult } from "../../../model/types.js";
import type { CoreDistribution, Limits, Measure } from "../../../model/values.js";

/** Every trial makes one list of each size, and takes every measure of it. */
export type Plan = {
  distribution: CoreDistribution;
  seed: number;
  sizes: number[];
  measures: Measure[];
};

/** What is known of the lists of one size, with an entry for each measure. */
export type Row = {
  n: number;
  trials: number;
  tallies: Tally[];
  results: (ExperimentResult | undefined)[];
};

export type Findings = { plan: Plan; rows: Row[]; limits: Limits };

const NAMES: Record<string, string> = {
  "nfd-heights": "Heights alone",
  "sandwich-upper": "Upper count",
  "sandwich-lower": "Lower count",
  "lower-bound": "Lower bound",
  search: "Best found",
};

export function nameOf({ name }: Pick<Measure, "name">): string {
  return NAMES[name] ?? entryOf(name as Algorithm).name;
}

/** Whether a piece's height says something about its width. */
export function isDependent({ distribution }: Plan): boolean {
  return /^(squares|class([7-9]|10))$/.test(`${distribution}`);
}

/** HNF over the optimum. Only for uniform sizes is that known to waste nothing in the long run. */
export function optimumLimit({ plan, limits: { hnf, area } }: Findings): number | undefined {
  return plan.distribution === "uniform" && hnf && area ? hnf / area : undefined;
}

/** Rough nanoseconds for the measures that are not algorithms. */
const COSTS: Record<string, (n: number) => number> = {
  "lower-bound": (n) => Math.min(4e4 * n, 4e6) + 100 * n,
  "nfd-heights": entryOf("nfd").cost,
  "sandwich-upper": entryOf("hnf").cost,
  "sandwich-lower": entryOf("hnf").cost,
  search: (n) => 7e6 + 5000 * n,
};

/** Of one trial, roughly, in nanoseconds. */
export function costOf(measures: Measure[], n: number): number {
  const costs = measures.map(({ name }) => {
    const cost = COSTS[name] ?? entryOf(name as Algorithm)?.cost;
    if (!cost) throw new Error(`The measure ${name} has no cost.`);
    return cost(n);
  });
  return costs.reduce((sum, cost) => sum + cost + 1000, 0);
}

/** 10, 20, 50, 100, ... and then n itself. */
export function ladder(n: number): number[] {
  const rungs = Array.from({ length: 6 }, (_, power) =>
    [10, 20, 50].map((step) => step * 10 ** power),
  ).flat();
  return [...rungs.filter((rung) => rung < n), n];
}
