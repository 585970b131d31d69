import { html, svg, type TemplateResult } from "lit";
import type { Tile } from "../../../model/bin-kinds.js";
import type { WholeSize } from "../../../model/list/pattern.js";
import type { Box } from "../../../model/picture/box.js";
import { CLASS_COLOURS, colourIndex } from "../../../model/scene/palette.js";
import { counted } from "../../../model/scene/words.js";

// A bin is drawn 100 units square, with y downwards.

export const SIDE = 100;
const SMALLEST_TEXT = 6;
const LARGEST_TEXT = 9;
/** The closest that the lines between pieces are ruled. */
const COLUMN_GAP = 6;
const ROW_GAP = 2;

/** How the bins of one list are drawn. */
export type Style = {
  bin: WholeSize;
  isSliver: (tile: Tile) => boolean;
  /** The least thickness at which a sliver is drawn. */
  hair: number;
  labelOf: (tile: Tile) => string;
};

export function colourOf(sizeClass: number): string {
  return CLASS_COLOURS[colourIndex(sizeClass)];
}

export function boxOf(tile: Tile, { bin, isSliver, hair }: Style): Box {
  const across = SIDE / bin.width;
  const up = SIDE / bin.height;
  const isUpright = tile.width * across <= tile.height * up || tile.width === 1;
  const least = isSliver(tile) ? hair : 0;
  const width = Math.max(across * tile.width * tile.columns, isUpright ? least : 0);
  const height = Math.max(up * tile.height * tile.rows, isUpright ? 0 : least);
  return {
    x: Math.min(across * tile.x, SIDE - width),
    y: Math.max(SIDE - up * tile.y - height, 0),
    width,
    height,
  };
}

function textSize(text: string, length: number, thickness: number): number {
  return Math.min(LARGEST_TEXT, 0.85 * thickness, (1.6 * length) / text.length);
}

/** Centred in the box, and turned if need be; nothing if it could not be read there. */
export function label(text: string, box: Box, halo = "none"): TemplateResult | "" {
  const isTurned = textSize(text, box.width, box.height) < SMALLEST_TEXT;
  const size = isTurned
    ? textSize(text, box.height, box.width)
    : textSize(text, box.width, box.height);
  if (size < SMALLEST_TEXT) return "";
  const centre = `${box.x + box.width / 2} ${box.y + box.height / 2}`;
  const transform = `translate(${centre}) rotate(${isTurned ? -90 : 0})`;
  return svg`<text transform=${transform} font-size=${size} stroke=${halo}>${text}</text>`;
}

function outlineOf({ x, y, width, height }: Box, columns: number, rows: number): string {
  let path = `M${x} ${y}h${width}v${height}h${-width}z`;
  for (let i = 1; i < columns; i++) path += `M${x + (i * width) / columns} ${y}v${height}`;
  for (let i = 1; i < rows; i++) path += `M${x} ${y + (i * height) / rows}h${width}`;
  return path;
}

function tilePicture(tile: Tile, style: Style): TemplateResult {
  const box = boxOf(tile, style);
  // Pieces too fine to draw are ruled as if they were fewer, or their lines would merge into black.
  const columns = Math.max(1, Math.min(tile.columns, Math.floor(box.width / COLUMN_GAP)));
  const rows = Math.max(1, Math.min(tile.rows, Math.floor(box.height / ROW_GAP)));
  const colour = colourOf(tile.sizeClass);
  const onePiece = { ...box, width: box.width / columns, height: box.height / rows };
  const text = style.isSliver(tile)
    ? label(counted(tile.columns * tile.rows, "sliver"), box, colour)
    : label(style.labelOf(tile), onePiece);
  return svg`<path class="tile" d=${outlineOf(box, columns, rows)} fill=${colour} />${text}`;
}

function piecesIn(tiles: Tile[]): number {
  return tiles.reduce((sum, { columns, rows }) => sum + columns * rows, 0);
}

export function binPicture(tiles: Tile[], style: Style, marks: unknown): TemplateResult {
  const slivers = tiles.filter(style.isSliver);
  const others = tiles.filter((tile) => !style.isSliver(tile));
  const sizes = [...new Set(others.map(style.labelOf))].join(", ");
  const pieces = counted(piecesIn(others), "piece") + (sizes && ` (${sizes})`);
  const words = `A bin of ${pieces} and ${counted(piecesIn(slivers), "sliver")}`;
  // Slivers are drawn thicker than they are, and so on top.
  return html`<svg viewBox="-5 -5 110 106" role="img" aria-label=${words}>
    <rect class="floor" width=${SIDE} height=${SIDE} />
    ${[...others, ...slivers].map((tile) => tilePicture(tile, style))}
    <rect class="walls" width=${SIDE} height=${SIDE} />
    ${marks}
  </svg>`;
}
