// What is drawn over a packing: pieces that are marked, and the one that is pointed at.
import { atLeast, type Box } from "./box.js";
import type { Colours } from "./colours.js";
import { boxOfSlot, type Frame } from "./frame.js";
import { drawPiece } from "./pieces.js";
import type { Stroke } from "./shapes.js";
import type { Sheet } from "./sheet.js";

/** More would hide the packing, and slow it down. */
const MOST_MARKED = 2000;
export const SMALLEST_MARK = 5;

export function drawMarked(sheet: Sheet, frame: Frame): void {
  const { scene, theme, marked, layout } = frame;
  if (!marked?.pieces.length) return;
  const count = Math.min(marked.pieces.length, MOST_MARKED);
  const slots = Array.from({ length: count }, (_, i) => scene.slotOfPiece[marked.pieces[i]]);
  const isFault = marked.as === "fault";
  if (!isFault) sheet.fill(frame.area, theme.paper, 0.6);
  for (const slot of slots) {
    const box = boxOfSlot(frame, slot);
    // Where pieces at fault overlap, the red is deeper.
    if (isFault) sheet.fill(box, theme.bad, 0.35);
    else drawPiece(sheet, frame, slot, box, layout.em);
  }
  const stroke: Stroke = isFault
    ? { colour: theme.bad, width: 2, dashes: [6, 3] }
    : { colour: theme.ink, width: 2 };
  for (const slot of slots) sheet.outline(atLeast(SMALLEST_MARK, boxOfSlot(frame, slot)), stroke);
}

export function drawLit(sheet: Sheet, theme: Colours, piece: Box): void {
  const box = atLeast(SMALLEST_MARK, piece);
  sheet.outline(box, { colour: theme.paper, width: 5 });
  sheet.outline(box, { colour: theme.ink, width: 3 });
}
