import type { Picture } from "../../model/picture/picture.js";
import { placedIn } from "../../model/scene/progress.js";
import { binOfSlot } from "../../model/scene/scene.js";
import { speller } from "../../model/scene/spell.js";
import type { Columns, Item, Size } from "../../model/types.js";
import { writeCsv } from "./csv.js";
import { refusal } from "./limits.js";

function* piecesOf(
  items: Item[] | Columns,
): Generator<{ width: Size; height: Size; label?: string }> {
  if (Array.isArray(items)) {
    for (const item of items) for (let copy = 0; copy < (item.quantity ?? 1); copy++) yield item;
  } else {
    for (const [piece, width] of items.widths.entries())
      yield { width, height: items.heights[piece] };
  }
}

/**
 * A row for each piece, in input order. Pieces and bins count from 1, as on the page.
 * A piece that is still waiting has no place.
 */
export function writePlacements(picture: Picture, items: Item[] | Columns): string {
  const { scene } = picture;
  const reason = refusal({ pieces: scene.pieceCount }, "CSV");
  if (reason) throw new Error(reason);
  const placed = placedIn(picture);
  const spellX = speller(scene.across);
  const spellY = speller(scene.up);
  const rows = Array.from(piecesOf(items), ({ width, height, label = "" }, piece) => {
    const slot = scene.slotOfPiece[piece];
    if (scene.slots.turn[slot] >= placed) return [piece + 1, label, "", "", "", width, height];
    const x = spellX(scene.slots.x[slot]);
    const y = spellY(scene.slots.y[slot]);
    return [piece + 1, label, binOfSlot(scene, slot) + 1, x, y, width, height];
  });
  return writeCsv([["piece", "label", "bin", "x", "y", "width", "height"], ...rows]);
}
