import type { Outcome } from "../../../model/findings.js";
import { listed, numeral } from "../../../model/scene/words.js";
import type { Quantity, Variable } from "../../../model/state/settings/experiments.js";
import type { Chart, Series, Values } from "../../draw/chart.js";
import type { Bench } from "./bench.js";
import { type Findings, limitOf } from "./findings.js";
import { predictionFor } from "./predictions.js";
import { openRecipeOf, SWEEPS } from "./variables.js";
import { contentsName, QUANTITY_NAMES, seriesNames } from "./words.js";

// The plot of any bench. Its first lines are the bench's series, in their order.

const MOST_BARS = 120;

function histogram({ bench, curves }: Findings): Chart {
  const tallies = curves.map(({ outcomes }) => outcomes[0]?.tally ?? new Map());
  const seen = tallies.flatMap((tally) => [...tally.keys()]);
  const least = seen.length > 0 ? Math.min(...seen) : 0;
  const most = seen.length > 0 ? Math.max(...seen) : 0;
  const step = Math.ceil((most - least + 1) / MOST_BARS);
  const barOf = (bins: number): number => Math.floor((bins - least) / step);
  const starts = Array.from({ length: barOf(most) + 1 }, (_, bar) => least + bar * step);
  const series = seriesNames(bench).map((label, colour): Series => {
    const values = starts.map(() => 0);
    for (const [bins, { count }] of tallies[colour]) values[barOf(bins)] += count;
    return { label, kind: "bars", colour, values };
  });
  return {
    title: `Bins for ${numeral(bench.n)} pieces`,
    caption:
      "A bar counts the lists that took so many bins. A list four times as long scatters about " +
      "twice as far in bins, and so half as far in bins per piece.",
    x: { label: step > 1 ? `Bins, in groups of ${step}` : "Bins", values: starts, isWhole: true },
    y: { label: "Lists", fromZero: true },
    series,
  };
}

/** A dashed line for each series that has values for one. The legend explains them once. */
function dashedLines(label: string, lines: Values[]): Series[] {
  const drawn = lines
    .map((values, colour): Series => ({ label, kind: "level", colour, values }))
    .filter(({ values }) => values.filter((value) => value !== null).length > 1);
  return drawn.map((line, index) => ({ ...line, isUnlisted: index > 0 }));
}

function limitLines({ bench, setups }: Findings, quantity: Quantity): Series[] {
  const limits = setups.map((row) => row.map((setup) => limitOf(setup, quantity) ?? null));
  const lines = dashedLines("", limits);
  const drawnSetups = lines.flatMap(({ colour = 0 }) => setups[colour]);
  const bases = drawnSetups.flatMap((setup) => predictionFor(setup)?.limit?.basis ?? []);
  const isOneNumber = lines.length === 1 && bench.vary === "n";
  const value = isOneNumber ? `: ${lines[0].values[0]?.toFixed(5)}` : "";
  const what = `Limit on endless lists${value}`;
  let basis = "not all proved";
  if (bases.every((each) => each === "proved")) basis = "proved";
  if (!bases.includes("proved")) basis = "derived but not proved";
  return lines.map((line) => ({ ...line, label: `${what}, ${basis}` }));
}

function fittedLines({ bench, curves }: Findings): Series[] {
  const lines = curves.map(({ slope }) => bench.points.map((n) => slope?.fitted.get(n) ?? null));
  return dashedLines("Fitted slope", lines);
}

function yAxis({ series }: Bench, quantity: Quantity): string {
  if (quantity === "bins") return QUANTITY_NAMES.bins;
  const contents = [...new Set(series.map(contentsName))].join(" or ");
  return quantity === "ratio" ? `Bins ÷ total ${contents}` : `Waste: bins − total ${contents}`;
}

const VARIABLE_NOTES: Partial<Record<Variable, string>> = {
  size: "All sizes are scaled together.",
  open: "A closed block or bin is gone. With one open, every rule is next-fit.",
};

/** Else their level lines would seem to say that they do as well with one open. */
function unvariedNote(bench: Bench): string {
  if (bench.vary !== "open") return "";
  const names = seriesNames(bench).filter((_, index) => !openRecipeOf(bench.series[index]));
  return names.length > 0 ? `The number open is not varied for ${listed(names)}.` : "";
}

function quantityNote({ vary }: Bench, quantity: Quantity): string {
  if (quantity === "bins")
    return vary === "n" ? "Bins per piece are a list’s bins ÷ its pieces." : "";
  if (quantity === "ratio") return "A ratio of 1 wastes no room.";
  if (vary !== "n") return "The waste is the empty room, counted in bins.";
  return "A slope of 1 is waste in proportion to n, and 0.5 in proportion to its square root.";
}

export function bandNote(bench: Bench, picked: number): string {
  if (bench.trials === 1) return "Each point is one random list.";
  const whose = bench.series.length > 1 ? ` for ${seriesNames(bench)[picked]}` : "";
  return `Points are averages; the band is the 95% margin of error${whose}.`;
}

export function chartOf(findings: Findings, quantity: Quantity, picked: number): Chart {
  const { bench, curves } = findings;
  if (bench.vary === "nothing") return histogram(findings);
  const isLog = quantity === "waste" && bench.vary === "n";
  const names = seriesNames(bench);

  const series = curves.map(({ outcomes }, index): Series => {
    const along = (read: (outcome: Outcome) => number | undefined): Values =>
      outcomes.map((outcome) => {
        const value = outcome && read(outcome);
        return value === undefined || (isLog && value <= 0) ? null : value;
      });
    const values = along((outcome) => outcome[quantity].mean);
    const low = along((outcome) => outcome[quantity].interval?.[0]);
    const high = along((outcome) => outcome[quantity].interval?.[1]);
    // Bands that overlap merge into one, so only the picked series has its own.
    const band: Series["band"] = index === picked ? [low, high] : undefined;
    return { label: names[index], colour: index, values, band };
  });
  if (isLog) series.push(...fittedLines(findings));
  else if (bench.vary !== "slice") series.push(...limitLines(findings, quantity));

  const notes = [
    VARIABLE_NOTES[bench.vary],
    unvariedNote(bench),
    quantityNote(bench, quantity),
    bandNote(bench, picked),
  ];
  return {
    title: `${QUANTITY_NAMES[quantity]}: ${listed(names)}`,
    caption: notes.filter(Boolean).join(" "),
    x: { ...SWEEPS[bench.vary].axis, values: bench.points },
    y: { label: yAxis(bench, quantity), isLog },
    series,
    namesItsLines: names.length > 1,
  };
}
