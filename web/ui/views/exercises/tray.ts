import { html, type TemplateResult } from "lit";
import type { Box } from "../../../model/picture/box.js";
import { textsOf } from "../../../model/picture/pieces.js";
import { CLASS_COLOURS, colourIndex } from "../../../model/scene/palette.js";
import type { Scene } from "../../../model/scene/scene.js";

// How a piece looks in Beat HNF, in a bin or in the tray.

// In CSS pixels.
const FINGER = 44;
const PADDING = 6;
const SCROLLBAR = 16;
// In ems of the board.
const CHARACTER_WIDTH = 0.62;
const LINE_HEIGHT = 1.15;
const LONGEST_CAPTION = 13;
/** Finer grids are not ruled. */
const MOST_RULES = 40;

export type Sides = { width: number; height: number };

/** A piece at one scale. If its size does not fit on it, `caption` can go under it, and `cell` holds both. */
export type Look = Sides & {
  colour: string;
  text: string;
  isUpright: boolean;
  caption: string;
  cell: Sides;
};

/** What goes under a piece whose `text` does not give its size: a short name that does, if there is one. */
function captionFor(text: string, names: string[]): string | undefined {
  if (text.includes("×")) return "";
  const repeatsText = (name: string): boolean => text !== "" && name.startsWith(`${text} `);
  return names.find(
    (name) => name.includes("×") && name.length <= LONGEST_CAPTION && !repeatsText(name),
  );
}

function cellSide(content: number): number {
  return Math.max(FINGER, Math.ceil(content) + PADDING);
}

export function lookOf(scene: Scene, piece: number, { width, height }: Sides, em: number): Look {
  const slot = scene.slotOfPiece[piece];
  const names = textsOf(scene, slot);
  const number = `#${piece + 1}`;
  const lengthOf = (text: string): number => text.length * CHARACTER_WIDTH * em;
  const line = LINE_HEIGHT * em;
  const fitsFlat = (text: string): boolean => lengthOf(text) < width && line <= height;
  const fitsUpright = (text: string): boolean => lengthOf(text) < height && line <= width;
  const text = [...names, number].find((each) => fitsFlat(each) || fitsUpright(each)) ?? "";
  const caption = captionFor(text, names) ?? number;
  const cell = {
    width: cellSide(Math.max(width, lengthOf(caption))),
    height: cellSide(caption ? height + line : height),
  };
  const colour = CLASS_COLOURS[colourIndex(scene.slots.heightClass[slot])];
  return { width, height, colour, text, isUpright: !fitsFlat(text), caption, cell };
}

export function placedAt({ x, y, width, height }: Box): string {
  return `left:${x}px;top:${y}px;width:${width}px;height:${height}px;`;
}

export function shape(look: Look, hasRoomBelow: boolean): TemplateResult {
  const caption = hasRoomBelow && look.caption ? ` ${look.caption}` : "";
  const text = caption && look.text.startsWith("#") ? "" : look.text;
  const style = `width:${look.width}px;height:${look.height}px;background-color:${look.colour}`;
  const label = html`<span class=${look.isUpright ? "upright" : ""}>${text}</span>`;
  return html`<i class="shape" .style=${style}>${label}</i>${caption}`;
}

/** The style that rules a bin along its grid. */
export function ruling({ across, up }: Scene): string {
  return Math.max(across.steps, up.steps) > MOST_RULES ? "" : `--w:${across.steps};--h:${up.steps}`;
}

/** Every piece, true in shape, as it is in a bin of this size. */
export function looksIn(scene: Scene, bin: Sides, em: number): Look[] {
  const { slots, across, up } = scene;
  return Array.from(scene.slotOfPiece, (slot, piece) => {
    const width = (bin.width * slots.width[slot]) / across.steps;
    const height = (bin.height * slots.height[slot]) / up.steps;
    return lookOf(scene, piece, { width, height }, em);
  });
}

export function usableWidth(tray: Sides): number {
  return tray.width - SCROLLBAR;
}

/** Whether the pieces, in rows, fit in the tray without scrolling. */
export function fitInTray(looks: Look[], tray: Sides): boolean {
  const room = usableWidth(tray);
  let x = 0;
  let rowTop = 0;
  let bottom = 0;
  for (const { cell } of looks) {
    if (cell.width > room) return false;
    if (x + cell.width > room) {
      x = 0;
      rowTop = bottom;
    }
    x += cell.width;
    bottom = Math.max(bottom, rowTop + cell.height);
  }
  return bottom <= tray.height;
}
