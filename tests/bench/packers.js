// Every kind of packer, and with --against, each that the other build has beside it.
import assert from "node:assert";
import { bestTime, rounded, target } from "./report.js";

const NAMES = ["hnf", "hff", "hbf", "nfd", "ffd"];
/** Sizes that are all different, and few sizes with many ties. */
const DISTRIBUTIONS = ["uniform", "class1"];
const ORDERS = ["tallest", "arrival"];
const STAGES = [
  { rule: "next" },
  { rule: "first", open: 2 },
  { rule: "first", open: 1000 },
  { rule: "first" },
  { rule: "best", open: 2 },
  { rule: "best", open: 1000 },
  { rule: "best" },
  { rule: "harmonic", open: 7 },
  { rule: "harmonic" },
];

/** The builds take turns, so that a busy moment does not fall on one alone. */
function bestTimes(rounds, works) {
  const best = works.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) {
      best[index] = Math.min(best[index], bestTime(1, work));
    }
  }
  return best;
}

/** `workOf(lab, algorithm, distribution)` gives a function that handles so many pieces. */
function tableOf(labs, pieces, workOf) {
  const table = {};
  for (const distribution of DISTRIBUTIONS) {
    for (const algorithm of NAMES) {
      const works = labs.map((lab) => workOf(lab, algorithm, distribution));
      if (works.length > 1) assert.deepEqual(works[0](), works[1]());
      const [ours, theirs] = bestTimes(7, works).map((ms) => (ms * 1e6) / pieces);
      table[`${algorithm}, ${distribution}`] = {
        ns: rounded(ours),
        ...(theirs && { "other build": rounded(theirs), "times as fast": rounded(theirs / ours) }),
      };
    }
  }
  return table;
}

function experiments(labs) {
  const n = 100_000;
  const trials = 20;
  const table = tableOf(labs, n * trials, (lab, algorithm, distribution) => () => {
    const { mean, standardError } = lab.experiment({ distribution, n, trials, seed: 1, algorithm });
    return [mean, standardError];
  });
  console.log("lab.experiment, on lists of 10^5, in nanoseconds a piece:");
  console.table(table);
  if (labs.length === 1) return;
  for (const name of ["hnf", "hff", "hbf"]) {
    const ratio = table[`${name}, uniform`]["times as fast"];
    target(`${name}, times as fast as the other build`, ratio, { least: 1.5 });
  }
}

function packings(labs, lists) {
  const table = tableOf(labs, 1e6, (lab, algorithm, distribution) => {
    return () => lab.pack(lists[distribution], { algorithm }).binCount;
  });
  console.log("lab.pack, on lists of 10^6, in nanoseconds a piece:");
  console.table(table);
}

function recipes(labs, list) {
  const [lab] = labs;
  const hbf = bestTime(5, () => labs.at(-1).pack(list, { algorithm: "hbf" }));
  const table = {};
  for (const stage of STAGES) {
    const timeIn = (order) => {
      const algorithm = { order, across: stage, up: stage };
      return [order, rounded(bestTime(3, () => lab.pack(list, { algorithm })) / hbf)];
    };
    table[`${stage.rule} ${stage.open ?? ""}`] = Object.fromEntries(ORDERS.map(timeIn));
  }
  console.log(`Recipes with one rule for both stages, against ${labs[1] ? "the other " : ""}HBF:`);
  console.table(table);
  const slowest = Math.max(...Object.values(table).flatMap(Object.values));
  target("the slowest recipe against HBF", slowest, { most: 2 });
}

export function run(lab, other) {
  const labs = other ? [lab, other.lab] : [lab];
  const listOf = (distribution) => [distribution, lab.generate({ distribution, n: 1e6, seed: 1 })];
  const lists = Object.fromEntries(DISTRIBUTIONS.map(listOf));
  experiments(labs);
  packings(labs, lists);
  recipes(labs, lists.uniform);
}
