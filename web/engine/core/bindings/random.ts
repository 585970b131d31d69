import type {
  Batch,
  CoreDistribution,
  Measure,
  Observed,
  Prediction,
  SeriesBatch,
} from "../../../model/values.js";
import type { WholeInstance } from "./instances.js";

/** wasm/random_jobs.cpp */
export type RandomJobs = {
  generate(request: {
    distribution: CoreDistribution;
    n: number;
    seed: number;
    trial: number;
  }): WholeInstance;
  classic(request: { class: number; n: number; number: number }): WholeInstance;
  /** Every measure of the first trial, then of the second, and so on. */
  trials(request: Batch): Uint32Array;
  observe(request: SeriesBatch): Observed;
  predict(request: { distribution: CoreDistribution; measure: Measure }): Prediction;
};
