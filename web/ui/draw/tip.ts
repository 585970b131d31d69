import { html, nothing, type TemplateResult } from "lit";
import { type Box, bottomOf, clamped, middleOf } from "../../model/picture/box.js";
import type { Picture } from "../../model/picture/picture.js";
import { heightRange } from "../../model/scene/palette.js";
import { numeral, pieceName, placeInWords } from "../../model/scene/words.js";

/** Enough for any size to be written exactly. */
const ALL_DIGITS = 100;

export function tip({ scene, weights }: Picture, piece: number, isBare: boolean): TemplateResult {
  const slot = scene.slotOfPiece[piece];
  const stack = scene.slots.heightClass[slot];
  const weight = weights && `, weight ${weights.pieces[piece].toFixed(4)}`;
  const heightClass = `${numeral(stack)} to a bin: height in ${heightRange(stack)} of the bin’s`;
  return html`<div class="tip">
    <b>${pieceName(scene, slot, ALL_DIGITS)}</b>
    <div>${placeInWords(scene, slot)}${weight}</div>
    ${isBare ? nothing : html`<div>${heightClass}</div>`}
  </div>`;
}

/** Above the piece if there is room, else below, and clear of the grip at its corner. */
export function placeTip(host: HTMLElement, piece: Box): void {
  const tip = host.querySelector<HTMLElement>(".tip");
  if (!tip) return;
  const left = middleOf(piece).x - tip.offsetWidth / 2;
  const above = piece.y - tip.offsetHeight - 12;
  const top = above >= 0 ? above : bottomOf(piece) + 8;
  tip.style.left = `${clamped(left, 0, host.offsetWidth - tip.offsetWidth)}px`;
  tip.style.top = `${clamped(top, 0, host.offsetHeight - tip.offsetHeight)}px`;
}
