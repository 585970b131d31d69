import type { Batch, CoreDistribution, Limits, Measure, Observed } from "../../../model/values.js";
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
  observe(request: Omit<Batch, "measures"> & { measure: Measure }): Observed;
  limits(request: { distribution: CoreDistribution; slice: number }): Limits;
};
