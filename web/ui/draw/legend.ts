import { html, nothing, svg, type TemplateResult } from "lit";
import { type Key, keysOf, LEGEND_OPENING, stackOf } from "../../model/picture/legend.js";
import { colourRange, PIECE_INK } from "../../model/scene/palette.js";

const KEY_BIN = { x: 0, y: 0, width: 24, height: 24 };

export function swatch(background: string): TemplateResult {
  return html`<i class="swatch" .style=${`background:${background}`}></i>`;
}

/** A small bin, with as many pieces of the key's colour as stack in it. */
function stackedBin(key: Key): TemplateResult {
  const pieces = stackOf(key, KEY_BIN).map(
    ({ x, y, width, height }) => svg`<rect x=${x} y=${y} width=${width} height=${height} />`,
  );
  return html`<svg class="stacked" viewBox="0 0 ${KEY_BIN.width} ${KEY_BIN.height}" aria-hidden="true"
    fill=${key.colour} stroke=${PIECE_INK} stroke-width="0.7">${pieces}</svg>`;
}

/** Explains the colours that pieces of these classes have. */
export function classLegend(
  classes: ArrayLike<number> = [],
  more?: string | TemplateResult,
): TemplateResult {
  if (classes.length === 0) return html``;
  const entry = (key: Key): TemplateResult =>
    html`<li title="Height ${colourRange(key.index)} of the bin’s">${stackedBin(key)}${key.text}</li>`;
  return html`<ul class="legend" aria-label="Colours">
    <li>${LEGEND_OPENING}</li>
    ${keysOf(classes).map(entry)}
    ${more ? html`<li>${more}</li>` : nothing}
  </ul>`;
}
