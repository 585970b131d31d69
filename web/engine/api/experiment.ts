import { coreDistribution } from "../../model/list/distribution.js";
import { methodOf } from "../../model/method.js";
import { option } from "../../model/options.js";
import { addTrial, type Tally } from "../../model/tally.js";
import type { ExperimentOptions, ExperimentResult } from "../../model/types.js";
import type { CoreDistribution, Limits } from "../../model/values.js";
import type { Core } from "../core/core.js";

const TRIALS_AT_ONCE = 4096;
const LIMITS_KEPT = 32;
const knownLimits = new Map<string, Limits>();

/** Remembered, because the Markov chain can take longer than a short experiment. */
export function limitsOf(core: Core, distribution: CoreDistribution, slice: number): Limits {
  const key = JSON.stringify([distribution, slice]);
  if (knownLimits.size > LIMITS_KEPT) knownLimits.clear();
  const limits = knownLimits.get(key) ?? core("limits", { distribution, slice });
  knownLimits.set(key, limits);
  return limits;
}

export function perPiece(core: Core, tally: Tally, n: number): ExperimentResult {
  const { mean, standardError, margin } = core("summarise", {
    bins: [...tally.keys()],
    counts: [...tally.values()].map(({ count }) => count),
  });
  const result: ExperimentResult = { mean: mean / n, standardError: standardError / n };
  if (!Number.isNaN(margin)) result.interval = [(mean - margin) / n, (mean + margin) / n];
  return result;
}

export function experiment(core: Core, options: ExperimentOptions): ExperimentResult {
  const { algorithm, slice } = methodOf(options);
  const distribution = coreDistribution(options.distribution);
  const n = option("n", options.n);
  const trials = option("trials", options.trials);
  const seed = option("seed", options.seed);

  const tally: Tally = new Map();
  const measures = [{ name: algorithm, slice }];
  for (let first = 0; first < trials; first += TRIALS_AT_ONCE) {
    const count = Math.min(TRIALS_AT_ONCE, trials - first);
    const bins = core("trials", { distribution, n, seed, first, count, measures });
    for (let i = 0; i < count; i++) addTrial(tally, first + i, bins[i]);
  }
  const limit = limitsOf(core, distribution, slice)[algorithm];
  return { ...perPiece(core, tally, n), ...(limit === undefined ? {} : { limit }) };
}
