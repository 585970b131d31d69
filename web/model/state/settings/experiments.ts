import { parseDistribution } from "../../list/distribution-text.js";
import { RANGES, type Range } from "../../options.js";
import { algorithm, checkedBy, choice, progressOf, setting, several, whole } from "./setting.js";

export const QUESTIONS = [
  "convergence",
  "product",
  "sandwich",
  "spread",
  "rivals",
  "optimum",
] as const;
export const SLICES: Range = [2, 40];

const PLAN = {
  question: setting(choice(QUESTIONS), "convergence"),
  packer: setting(algorithm, "hnf"),
  distribution: setting(checkedBy(parseDistribution), "uniform"),
  /** The question's own, if undefined. */
  n: setting<number | undefined>(whole(RANGES.n), undefined, { dependsOn: ["question"] }),
  trials: setting<number | undefined>(whole(RANGES.trials), undefined, { dependsOn: ["question"] }),
  seed: setting(whole(RANGES.seed), 1),
  slices: setting(whole(SLICES), 10),
};

export const EXPERIMENT_SETTINGS = {
  ...PLAN,
  /** The trials done at each size, if the experiment was stopped. */
  done: setting(
    several(whole([0, RANGES.trials[1]])),
    [],
    progressOf("slice", ...Object.keys(PLAN)),
  ),
};
