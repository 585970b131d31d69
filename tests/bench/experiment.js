import assert from "node:assert";
import { plainHnf } from "../support/plain-hnf.js";
import { bestTime, rounded, target } from "./report.js";

const n = 100_000;

function plainExperiment(trials) {
  let bins = 0;
  for (let trial = 0; trial < trials; trial++) {
    const pieces = Array.from({ length: n }, () => ({
      width: 1 - Math.random(),
      height: 1 - Math.random(),
    }));
    bins += plainHnf({ width: 1, height: 1 }, pieces).binCount;
  }
  return bins / trials / n;
}

export function run(lab) {
  const ourExperiment = (trials) =>
    lab.experiment({ distribution: "uniform", n, trials, seed: 1 }).mean;
  const perPiece = (experiment, trials) =>
    (bestTime(5, () => assert(Math.abs(experiment(trials) - 0.43) < 0.003)) * 1e6) / n / trials;
  const ours = perPiece(ourExperiment, 100);
  const plain = perPiece(plainExperiment, 10);
  console.log(
    `Nanoseconds a piece: lab.experiment ${rounded(ours)}, plain JavaScript ${rounded(plain)}`,
  );
  target("times as fast as plain JavaScript", plain / ours, { least: 30 });

  const memoryAfter = (trials) => {
    lab.experiment({ distribution: "uniform", n: 20, trials, seed: 1 });
    globalThis.gc();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const few = memoryAfter(1e4);
  target("memory after a million trials against ten thousand", memoryAfter(1e6) / few, {
    most: 1.05,
  });
}
