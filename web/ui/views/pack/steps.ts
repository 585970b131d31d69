import { html, nothing, type TemplateResult } from "lit";
import { entryOf } from "../../../model/catalogue.js";
import { NEW_BIN, outcomeOf } from "../../../model/explain/turn.js";
import type { Scene } from "../../../model/scene/scene.js";
import type { Algorithm } from "../../../model/types.js";

const CHOICE = {
  next: "the last",
  first: "the first",
  best: "the fullest",
  harmonic: "its class’s",
};

/** Step 3's outcomes, in the order they are tried: JOINED, NEW_BLOCK and NEW_BIN, or "" for none. */
function outcomesOf(algorithm: Algorithm, isStrip: boolean): string[] {
  const { across, isFlat } = entryOf(algorithm);
  const rule = across?.rule ?? "next";
  const [which, isNext] = [CHOICE[rule], rule === "next"];
  const joins = `joins ${which} ${isFlat ? "bin" : "block"}${isNext ? ", if" : " in which"} its width fits`;
  if (isStrip) return [`${joins};`, "or else opens a block on top."];
  const block = isNext ? "on top, if it fits" : `in ${which} bin with room for its height`;
  return [`${joins};`, isFlat ? "" : `or opens a block ${block};`, "or else opens a new bin."];
}

/**
 * The algorithm's four steps, with the current one lit. In step 3, what was tried in vain is crossed,
 * and the light follows the piece while it is `trying` an earlier outcome.
 */
export function stepList(
  { algorithm, slice, isStrip }: { algorithm: Algorithm; slice: number; isStrip: boolean },
  scene: Scene | undefined,
  step: number | undefined,
  trying: number | undefined,
): TemplateResult {
  const { across, sortsBy, isFlat, words } = entryOf(algorithm);
  if (!across) return html`<p class="note">${words?.(slice)}</p>`;
  const outcome = scene && step && step > 1 ? (trying ?? outcomeOf(scene, step - 1)) : -1;
  const lit = (isLit: boolean): string | typeof nothing => (isLit ? "step" : nothing);
  const block = "a block as tall as itself";
  return html`<ol class="steps">
    <li aria-current=${lit(step !== undefined && step < 1)}>${sortsBy ? `Sort the pieces, ${isFlat ? "widest" : "tallest"} first.` : "Take the pieces in the order given."}</li>
    <li aria-current=${lit(step === 1)}>The first piece opens ${isStrip ? block : isFlat ? "a bin" : `a bin, and in it ${block}`}.</li>
    <li>The next piece
      <ul>${outcomesOf(algorithm, isStrip).map((text, i) =>
        text
          ? html`<li class=${i < outcome ? "refused" : i === trying ? "trying" : ""} aria-current=${lit(i === outcome)}>${text} ${i === NEW_BIN ? words?.(slice) : nothing}</li>`
          : nothing,
      )}</ul>
    </li>
    <li aria-current=${lit(scene !== undefined && step === undefined)}>Repeat until no piece is left.</li>
  </ol>`;
}
