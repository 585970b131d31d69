import { entryOf } from "../../model/catalogue.js";
import { triesOf } from "../../model/explain/tries.js";
import { type FamilyList, type List, nameOf } from "../../model/list/list.js";
import type { Subject } from "../../model/scene/packed.js";
import type { Core } from "../core/core.js";
import { writeCsv } from "../exports/csv.js";
import { EXPORT_LIMITS, type Form, refusal } from "../exports/limits.js";
import { writePlacements } from "../exports/placements.js";
import { extentOf, kindsOf, type Still } from "../exports/still.js";
import { writeSvg } from "../exports/svg.js";
import { writeTikz } from "../exports/tikz.js";
import { writeSaved } from "../formats/saved.js";
import { instanceOf, pieceCountOf, rowsOf } from "./lists.js";
import { locateMine } from "./mine.js";
import { packedBy } from "./packings.js";
import { buildScene } from "./scene.js";

/** `byKind` draws identical bins once. */
type Pictured = Subject & { byKind?: boolean };

/** Only a worst-case family comes with its optimal packing. */
function stillOf(
  core: Core,
  { list, how, step: asked = Infinity, overlay, byKind }: Pictured,
): Still {
  const instance = instanceOf(core, list);
  const { scene, weights, binWeights } =
    how === "optimal"
      ? buildScene(core, instance, { placements: core("family", list as FamilyList).optimal })
      : packedBy(core, instance, how);
  const algorithm = how !== "optimal" && "algorithm" in how ? how.algorithm : undefined;
  const fault = how !== "optimal" && "mine" in how && locateMine(core, instance, how.mine).fault;
  // A packing without blocks has no steps, and no kinds of waste.
  const step = scene.hasBlocks && asked <= scene.pieceCount ? asked : undefined;
  return {
    scene,
    algorithm,
    step,
    tries: algorithm && step && step > 0 ? triesOf(scene, step - 1) : undefined,
    isFlat: algorithm && entryOf(algorithm).isFlat,
    faults: fault ? new Set(fault.pieces) : undefined,
    kinds: byKind ? kindsOf(scene) : undefined,
    showsWaste: scene.hasBlocks && overlay === "waste",
    weights:
      overlay === "weights" && !scene.strip ? { pieces: weights, bins: binWeights } : undefined,
  };
}

export function exportPacking(core: Core, subject: Pictured, form: Exclude<Form, "PNG">): string {
  const { name, list } = subject;
  const still = stillOf(core, subject);
  if (form === "CSV") return writePlacements(still, instanceOf(core, list).items);
  const title = [name, nameOf(list)].filter(Boolean).join(": ");
  return form === "SVG" ? writeSvg(still, title) : writeTikz(still, title);
}

/** Why each form cannot hold the packing, or "" if it can. A list is packed only if its bins decide. */
export function exportRefusals(core: Core, subject: Pictured): Record<Form, string> {
  const pieces = pieceCountOf(instanceOf(core, subject.list));
  const isPlain =
    subject.step === undefined && !subject.byKind && pieces > EXPORT_LIMITS.SVG.pieces;
  const drawn = isPlain ? { pieces } : extentOf(stillOf(core, subject));
  const [SVG, PNG, TikZ] = (["SVG", "PNG", "TikZ"] as const).map((form) => refusal(drawn, form));
  return { SVG, PNG, TikZ, CSV: refusal({ pieces }, "CSV") };
}

export function save(core: Core, list: List, settings?: string): string {
  return writeSaved(rowsOf(core, list), settings);
}

export const EXPORT_JOBS = {
  exportPacking,
  exportRefusals,
  save,
  csv: (_: Core, rows: (string | number)[][]) => writeCsv(rows),
};
