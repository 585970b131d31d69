import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Scene } from "../../model/scene/scene.js";
import { packingInWords, placedInWords, quartersInWords } from "../../model/scene/words.js";

/** The drawing as text. The long paragraph is kept while it holds: writing it anew makes Play stutter. */
export function spokenPacking(scene: Scene, placed: number): TemplateResult {
  const pieces = (): string => packingInWords(scene, placed).join(" ");
  return html`<div class="spoken">
    <p>${quartersInWords(scene, placed).join(" ")}</p>
    <p>${guard([scene, placedInWords(scene, placed)], pieces)}</p>
  </div>`;
}
