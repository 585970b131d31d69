import { html, nothing, type TemplateResult } from "lit";
import { closesBins, entryOf } from "../../model/catalogue.js";
import { triesOf } from "../../model/explain/tries.js";
import type { Shown, Subject } from "../../model/scene/packed.js";
import { progressAt } from "../../model/scene/progress.js";
import type { Picture } from "./frame.js";
import { classLegend } from "./legend.js";
import "./packing-canvas.js";
import "./queue-canvas.js";
import type { Theme } from "./theme.js";

/** Where the number of bins is a secret, those that are open fill the room; past this many, it is made in as many at a time. */
const PLACES_AT_A_TIME = 3;

type Options = Pick<Subject, "step" | "overlay"> & {
  /** Nothing tells how many bins there will be. */
  hidesFuture?: boolean;
  /** Its pieces can be resized, and it fires "resized". */
  isResizable?: boolean;
};

/** An algorithm at work: its queue, its bins and their legend. */
export function packingFigure(
  shown: Shown,
  { step, overlay, hidesFuture, isResizable }: Options,
  {
    theme,
    show,
    ownsPage,
    state,
  }: { theme: Theme; show: string; ownsPage: boolean; state?: { bare: boolean } },
): TemplateResult {
  const { scene, algorithm = "hnf" } = shown;
  const placed = Math.min(step ?? 0, scene.pieceCount);
  const opened =
    hidesFuture && step !== undefined ? progressAt(scene, Math.max(0, placed)).bins : undefined;
  const picture: Picture = {
    scene,
    theme,
    step,
    tries: placed > 0 && scene.hasBlocks ? triesOf(scene, placed - 1) : undefined,
    places:
      opened && opened > PLACES_AT_A_TIME
        ? PLACES_AT_A_TIME * Math.ceil(opened / PLACES_AT_A_TIME)
        : opened,
    weights: overlay === "weights" ? { pieces: shown.weights, bins: shown.binWeights } : undefined,
    closesBins: closesBins(algorithm),
    isFlat: entryOf(algorithm).isFlat,
    showsWaste: overlay === "waste",
    isAnnotated: true,
    isBare: state?.bare,
  };
  const hasQueue =
    scene.hasBlocks && scene.pieceCount > 0 && (show !== "figure" || step !== undefined);
  return html`
    ${hasQueue ? html`<hnf-queue .picture=${picture}></hnf-queue>` : nothing}
    <hnf-packing class="drawing" .picture=${picture} .ownsWheel=${ownsPage} .isBare=${state?.bare} .list=${isResizable ? shown.list : undefined}></hnf-packing>
    ${state?.bare ? nothing : classLegend(scene.slots.heightClass, scene.strip && "No packing can end below the dashed bound.")}`;
}
