// A piece in its class's colour, with what there is room to write on it.
import { CLASS_COLOURS, colourIndex, PIECE_INK } from "../scene/palette.js";
import { labelOf, type Scene } from "../scene/scene.js";
import { briefSize, spellSize } from "../scene/spell.js";
import { type Box, middleOf } from "./box.js";
import { oneLine } from "./lettering.js";
import type { Picture } from "./picture.js";
import type { Stroke } from "./shapes.js";
import type { Sheet } from "./sheet.js";

const EDGE: Stroke = { colour: PIECE_INK, width: 0.6 };
/** An edge would turn a thinner piece black. */
const THINNEST_EDGED = 3;
const SMALLEST_TEXT = 10;
const LINE_HEIGHT = 1.15;
/** Beside a text, both sides together. */
const PADDING = 4;

function sizeOf(scene: Scene, slot: number): string {
  return briefSize(scene, slot).replaceAll(" ", "");
}

/** What to call a piece in one line, longest first. */
export function textsOf(scene: Scene, slot: number): string[] {
  const size = sizeOf(scene, slot);
  const label = labelOf(scene, scene.slots.piece[slot]);
  return label ? [`${label} ${size}`, label, size] : [size];
}

/** The lines that may be written on a piece, fullest first. */
function wordingsOf({ scene, weights }: Picture, slot: number): string[][] {
  const piece = scene.slots.piece[slot];
  if (weights) return [[weights.pieces[piece].toFixed(2)]];
  const size = sizeOf(scene, slot);
  const label = oneLine(labelOf(scene, piece));
  return label ? [[label, size], [`${label} ${size}`], [label], [size]] : [[size]];
}

/** Writes the lines in the middle of the box, lying or else upright, and says whether they fitted. */
function writeLines(sheet: Sheet, lines: string[], box: Box, largest: number): boolean {
  const length = Math.max(...lines.map((line) => sheet.widthOf(line, 1)));
  const depth = lines.length * LINE_HEIGHT;
  const sizeIn = (along: number, athwart: number): number =>
    Math.floor(Math.min(largest, (along - PADDING) / length, athwart / depth));
  const isUpright = sizeIn(box.width, box.height) < SMALLEST_TEXT;
  const size = isUpright ? sizeIn(box.height, box.width) : sizeIn(box.width, box.height);
  if (size < SMALLEST_TEXT) return false;

  const { x, y } = middleOf(box);
  lines.forEach((line, index) => {
    const offset = (index - (lines.length - 1) / 2) * LINE_HEIGHT * size;
    const at = isUpright ? { x: x + offset, y } : { x, y: y + offset };
    sheet.text(line, at, { size, colour: PIECE_INK, isUpright });
  });
  return true;
}

function tooltipOf(scene: Scene, slot: number): string {
  const label = oneLine(labelOf(scene, scene.slots.piece[slot]));
  const size = spellSize(scene, slot);
  return label ? `${label}: ${size}` : size;
}

export function colourOf(scene: Scene, slot: number): string {
  return CLASS_COLOURS[colourIndex(scene.slots.heightClass[slot])];
}

/** `em` is the size of ordinary text. That on a piece is up to a third larger. */
export function drawPiece(
  sheet: Sheet,
  picture: Picture,
  slot: number,
  box: Box,
  em: number,
): void {
  const { scene } = picture;
  const thickness = Math.min(box.width, box.height);
  sheet.rectangle(box, {
    fill: colourOf(scene, slot),
    stroke: thickness > THINNEST_EDGED ? EDGE : undefined,
    tooltip: picture.isOnPaper ? tooltipOf(scene, slot) : undefined,
  });
  // Spelling a size takes time, so it is not begun for a piece that no text could fit.
  const length = Math.max(box.width, box.height);
  if (thickness < LINE_HEIGHT * SMALLEST_TEXT || length < 2.2 * SMALLEST_TEXT) return;
  const inProportion = Math.min(1.35 * em, 0.6 * box.height, 0.3 * box.width);
  const largest = Math.max(SMALLEST_TEXT, inProportion);
  wordingsOf(picture, slot).some((lines) => writeLines(sheet, lines, box, largest));
}
