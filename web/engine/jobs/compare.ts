import type { List } from "../../model/list/list.js";
import { formatPlacements } from "../../model/list/placements-text.js";
import type { Proof } from "../../model/proof.js";
import type { Packed } from "../../model/scene/packed.js";
import type { SolveOptions } from "../../model/types.js";
import type { Placements } from "../../model/values.js";
import type { Core } from "../core/core.js";
import { withInput } from "../core/input.js";
import { writeLatexTable } from "../exports/latex-table.js";
import { instanceOf, pieceCountOf } from "./lists.js";
import { MINE_JOBS } from "./mine.js";
import { buildScene } from "./scene.js";
import { SCORE_JOBS } from "./scores.js";

/** The most of its time that a search gives to laying packings out. */
const LAYOUT_SHARE = 0.03;
/** So much is allowed beyond that share, for the first few. */
const FREE_LAYOUT_MS = 30;

/** Ready to draw. `found` is the same packing as a link holds it. */
type Drawn = { packed: Packed; found: string };
/** What is not `drawn` is for `layOut`, on another core. */
type Progress = { proof: Proof; better?: { placements: Placements; drawn?: Drawn } };

function layOut(core: Core, list: List, placements: Placements): Drawn {
  const packed = buildScene(core, instanceOf(core, list), { placements });
  return { packed, found: formatPlacements(placements) };
}

/** Reports every improvement at once: a search that is stopped has no chance to send its last. */
async function solve(
  core: Core,
  list: List,
  limits: SolveOptions,
  report?: (progress?: Progress) => unknown,
): Promise<{ lower: number; binCount: number; proof?: Proof }> {
  // Some browsers hold a new channel's messages back until the worker has once been idle.
  await report?.();
  const instance = instanceOf(core, list);
  let fewest = Number.POSITIVE_INFINITY;
  let delivered: unknown;
  let proof: Proof | undefined;
  let nextLayoutAt = performance.now() - FREE_LAYOUT_MS / LAYOUT_SHARE;
  const drawnIfCheap = (placements: Placements): Drawn | undefined => {
    const start = performance.now();
    if (start < nextLayoutAt) return undefined;
    const drawn = layOut(core, list, placements);
    nextLayoutAt += (performance.now() - start) / LAYOUT_SHARE;
    return drawn;
  };
  const onImprovement = (placements: Placements, _: number, latest: Proof): void => {
    proof = latest;
    const isBetter = report && placements.binCount < fewest;
    const better = isBetter ? { placements, drawn: drawnIfCheap(placements) } : undefined;
    fewest = Math.min(fewest, placements.binCount);
    delivered = report?.({ proof, better });
  };
  const { lower, packing } = withInput(core, instance, (input) =>
    core("solve", { input, seed: 1, ...limits, onImprovement }),
  );
  // The reports travel apart from the result, and must not come after it.
  await delivered;
  return { lower, binCount: packing.binCount, proof };
}

function prove(core: Core, list: List): { proof: Proof; pieceCount: number } {
  const instance = instanceOf(core, list);
  const proof = withInput(core, instance, (input) => core("proof", { input }));
  return { proof, pieceCount: pieceCountOf(instance) };
}

export const COMPARE_JOBS = {
  solve,
  layOut,
  prove,
  ...SCORE_JOBS,
  ...MINE_JOBS,
  latexTable: (_: Core, sections: string[][][]) => writeLatexTable(sections),
};
