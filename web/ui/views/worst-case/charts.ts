import { lastAtMost } from "../../../model/scene/scene.js";
import type { Climb, Summarised, WorstCase } from "../../../model/worst-case.js";
import type { Chart, Values } from "../../draw/chart.js";

function ratioLabel({ ratio }: WorstCase): string {
  return `R = ${ratio.toFixed(4)}`;
}

export function climbChart(worst: WorstCase, { ms, ratios }: Climb): Chart {
  return {
    title: "The ratio climbs toward R",
    caption:
      "Each point is a real packing. " +
      "A longer list (m) and more heights (k) bring the ratio as close to R as you like.",
    x: { label: "Length of the list, m", values: ms, isLog: true },
    y: { label: "HNF ÷ best packing" },
    series: [
      ...ratios.map((values, i) => ({ label: `k = ${i + 1}`, values, colour: i })),
      { label: ratioLabel(worst), values: ms.map(() => worst.ratio), kind: "level" },
    ],
  };
}

export function weightChart({ weightFunction: { xs, ys }, t }: WorstCase): Chart {
  // The curve has two points for each height class, one at either end.
  const isGamma = (height: number): boolean => t.includes(Math.floor(1 / height + 1e-12) + 1);
  const top = 1.08 * Math.max(...ys);
  return {
    title: "The weight of a piece",
    caption:
      "A piece weighs its width times this. At the shaded heights, where the trap’s pieces lie, " +
      "it pays just for its share of a stack of its like. " +
      "Elsewhere it pays a little more, for the bins in which two heights meet.",
    x: { label: "Height, as a share of the bin’s", values: xs },
    y: { label: "Weight at full width", fromZero: true },
    series: [
      {
        label: "The trap’s heights (the paper’s γ-intervals)",
        values: xs.map((x) => (isGamma(x) ? top : null)),
        kind: "area",
        colour: 1,
      },
      { label: "Weight", values: ys, kind: "line", colour: 0 },
    ],
  };
}

export function binWeightsChart(worst: WorstCase): Chart {
  const { hnf, optimal, ratio } = worst;
  const xs = [
    ...new Set([...hnf.weights.xs, ...optimal.weights.xs, hnf.binCount, optimal.binCount]),
  ].sort((a, b) => a - b);
  const along = ({ weights, binCount }: Summarised): Values =>
    xs.map((x) => (x <= binCount ? weights.ys[lastAtMost(weights.xs, x)] : null));
  return {
    title: "The weight of each bin",
    caption:
      "Both lines enclose the same area: the list’s weight. " +
      "HNF’s bins weigh about 1 or more, and no bin weighs more than R.",
    x: { label: "Bins, in order", values: xs, isWhole: true },
    y: { label: "Weight", fromZero: true },
    series: [
      { label: "HNF", values: along(hnf), kind: "steps", colour: 1 },
      { label: "Best packing", values: along(optimal), kind: "steps", colour: 0 },
      { label: ratioLabel(worst), values: xs.map(() => ratio), kind: "level" },
    ],
  };
}
