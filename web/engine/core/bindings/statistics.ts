import type { Summary } from "../../../model/values.js";

/** wasm/statistics_jobs.cpp */
export type StatisticsJobs = {
  summarise(request: { bins: number[]; counts: number[] }): Summary;
  pairedDifference(request: { first: Uint32Array; second: Uint32Array }): Summary;
  againstContents(request: { bins: Uint32Array; contents: Float64Array }): {
    ratio: Summary;
    waste: Summary;
  };
  fitPowerLaw(request: { readings: { x: number; y: number; margin: number }[] }): {
    slope: number;
    margin: number;
    fitted: Float64Array;
  };
};
