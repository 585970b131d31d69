import { html, type TemplateResult } from "lit";
import type { Box } from "../../../model/picture/box.js";
import { boxIn, type Layout } from "../../../model/picture/layout.js";
import { textsOf } from "../../../model/picture/pieces.js";
import { CLASS_COLOURS, colourIndex } from "../../../model/scene/palette.js";
import type { Scene } from "../../../model/scene/scene.js";

// In CSS pixels.
const FINGER = 44;
const PADDING = 6;
const SCROLLBAR = 16;
/** The tray scrolls, sooner than draw the average piece's longer side smaller than this. */
const SMALLEST_PIECE = 30;
/** A character's width and a line's height, in ems of the board. */
const [CHARACTER, LINE] = [0.62, 1.15];
const LONGEST_CAPTION = 13;
/** Finer grids are not ruled. */
const MOST_RULES = 40;

type Sides = Pick<Box, "width" | "height">;

/** A piece at one scale. If its size does not fit on it, `caption` can go under it, and `cell` holds both. */
export type Look = Sides & {
  colour: string;
  text: string;
  isUpright: boolean;
  caption: string;
  cell: number[];
};

export function lookOf(scene: Scene, piece: number, { width, height }: Sides, em: number): Look {
  const slot = scene.slotOfPiece[piece];
  const [names, number] = [textsOf(scene, slot), `#${piece + 1}`];
  const fitsIn = (along: number, across: number) => (text: string) =>
    text.length * CHARACTER * em < along && LINE * em <= across;
  const [flat, upright] = [fitsIn(width, height), fitsIn(height, width)];
  const text = [...names, number].find((each) => flat(each) || upright(each)) ?? "";
  const adds = (name: string): boolean =>
    name.includes("×") && name.length <= LONGEST_CAPTION && !(text && name.startsWith(`${text} `));
  const caption = text.includes("×") ? "" : (names.find(adds) ?? number);
  const cell = [
    Math.max(width, caption.length * CHARACTER * em),
    height + (caption ? LINE * em : 0),
  ].map((side) => Math.max(FINGER, Math.ceil(side) + PADDING));
  const colour = CLASS_COLOURS[colourIndex(scene.slots.heightClass[slot])];
  return { width, height, colour, text, isUpright: !flat(text), caption, cell };
}

export function shape(look: Look, hasRoomBelow: boolean): TemplateResult {
  const caption = hasRoomBelow && look.caption;
  return html`<i class="shape" .style=${`width:${look.width}px;height:${look.height}px;background-color:${look.colour}`}><span class=${look.isUpright ? "upright" : ""}>${caption && look.text[0] === "#" ? "" : look.text}</span></i>${caption ? ` ${caption}` : ""}`;
}

/** The style that rules a bin along its grid. */
export function ruling({ across, up }: Scene): string {
  return Math.max(across.steps, up.steps) > MOST_RULES ? "" : `--w:${across.steps};--h:${up.steps}`;
}

/** Every piece, true in shape, as it is in a bin of this size. */
export function looksIn(scene: Scene, { width, height }: Sides, em: number): Look[] {
  const { slots } = scene;
  return Array.from(scene.slotOfPiece, (slot, piece) => {
    const box = boxIn(
      { x: 0, y: 0, width, height },
      scene,
      0,
      0,
      slots.width[slot],
      slots.height[slot],
    );
    return lookOf(scene, piece, box, em);
  });
}

/** The pieces, as large as they all fit in rows in the tray, if they do. */
export function trayFor(
  scene: Scene,
  { binWidth, binHeight }: Layout,
  tray: Sides,
  em: number,
): { looks: Look[]; fits: boolean } {
  const looksAt = (scale: number): Look[] =>
    looksIn(scene, { width: scale * binWidth, height: scale * binHeight }, em);
  const room = tray.width - SCROLLBAR;
  const length = looksAt(1).reduce((sum, { width, height }) => sum + Math.max(width, height), 0);
  const smallest = Math.min((SMALLEST_PIECE * scene.pieceCount) / length, room / binWidth);
  for (let scale = Math.max(1, smallest); ; scale *= 0.9) {
    const looks = looksAt(scale);
    let [x, y, bottom] = [0, 0, 0];
    for (const {
      cell: [width, height],
    } of looks) {
      if (x + width > room) [x, y] = [0, bottom];
      x += width;
      bottom = width > room ? Number.POSITIVE_INFINITY : Math.max(bottom, y + height);
    }
    const fits = bottom <= tray.height;
    if (fits || !(scale > smallest && smallest > 0)) return { looks, fits };
  }
}
