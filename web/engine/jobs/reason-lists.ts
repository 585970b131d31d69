import type { LaidPiece } from "../../model/laid-piece.js";
import type { Instance } from "../../model/types.js";
import type { Core } from "../core/core.js";
import { withInput } from "../core/input.js";

// How the lesson's figures get their lists, and their pieces in place.

const SEED = 1;

export type Sides = [width: number, height: number];

export function listOf([width, height]: Sides, pieces: Sides[], copies = 1): Instance {
  const all = Array.from({ length: copies }, () => pieces).flat();
  const widths = Float64Array.from(all, (sides) => sides[0]);
  const heights = Float64Array.from(all, (sides) => sides[1]);
  return { bin: { width, height }, items: { widths, heights } };
}

/** Sizes as they are written on the page: "6x7 3x4". */
export function sidesIn(text: string): Sides[] {
  return text.split(" ").map((size) => size.split("x").map(Number) as Sides);
}

export function randomList(core: Core, n: number, distribution = "uniform"): Instance {
  return core("generate", { distribution, n, seed: SEED, trial: 0 });
}

/** A packing, with its last `drawn` pieces in shares of the bin, in the list's order. */
export function laid(core: Core, list: Instance, algorithm: string, drawn = Infinity) {
  const described = withInput(core, list, (input) =>
    core("describe", { input, algorithm, slice: 2 }),
  );
  const { instance, placements, heightClasses, levels } = described;
  const { bin, x, y, across, up, binCount } = placements;
  const pieces: LaidPiece[] = [];
  for (let i = Math.max(0, bin.length - drawn); i < bin.length; i++) {
    pieces.push({
      bin: bin[i],
      x: x[i] / across,
      y: y[i] / up,
      width: instance.items.widths[i] / across,
      height: instance.items.heights[i] / up,
      heightClass: heightClasses[i],
    });
  }
  return { pieces, binCount, levels };
}

/** The same, for an algorithm that packs in blocks. */
export function laidInBlocks(core: Core, list: Instance, algorithm: string, drawn = Infinity) {
  const { levels, ...packing } = laid(core, list, algorithm, drawn);
  if (!levels) throw new Error(`${algorithm} makes no blocks.`);
  return { ...packing, levels };
}
