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
const LEAST_GAP = 2;
const LEAST_GAP_OF_SLIVERS = 6;
/** With more tiles than this, their outlines are drawn finer. */
const CROWD = 400;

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

/** Pieces too fine to draw are ruled as if they were fewer, or their lines would merge into black. */
function rulingOf(tile: Tile, box: Box, style: Style): { columns: number; rows: number } {
  const gap = style.isSliver(tile) ? LEAST_GAP_OF_SLIVERS : LEAST_GAP;
  return {
    columns: Math.max(1, Math.min(tile.columns, Math.floor(box.width / gap))),
    rows: Math.max(1, Math.min(tile.rows, Math.floor(box.height / gap))),
  };
}

function outlineOf(tile: Tile, style: Style): string {
  const box = boxOf(tile, style);
  const { x, y, width, height } = box;
  const { columns, rows } = rulingOf(tile, box, style);
  let path = `M${x} ${y}h${width}v${height}h${-width}z`;
  for (let i = 1; i < columns; i++) path += `M${x + (i * width) / columns} ${y}v${height}`;
  for (let i = 1; i < rows; i++) path += `M${x} ${y + (i * height) / rows}h${width}`;
  return path;
}

/** One path for each colour, as a bin may hold many thousands of tiles. */
function shapesOf(tiles: Tile[], style: Style): TemplateResult[] {
  const paths = new Map<string, string>();
  for (const tile of tiles) {
    const colour = colourOf(tile.sizeClass);
    paths.set(colour, (paths.get(colour) ?? "") + outlineOf(tile, style));
  }
  return [...paths].map(([colour, path]) => svg`<path class="tile" d=${path} fill=${colour} />`);
}

function tileLabel(tile: Tile, style: Style): TemplateResult | "" {
  const box = boxOf(tile, style);
  if (style.isSliver(tile)) {
    return label(counted(tile.columns * tile.rows, "sliver"), box, colourOf(tile.sizeClass));
  }
  const { columns, rows } = rulingOf(tile, box, style);
  return label(style.labelOf(tile), {
    ...box,
    width: box.width / columns,
    height: box.height / rows,
  });
}

function piecesIn(tiles: Tile[]): number {
  return tiles.reduce((sum, { columns, rows }) => sum + columns * rows, 0);
}

export function binPicture(tiles: Tile[], style: Style, marks: unknown): TemplateResult {
  const slivers = tiles.filter(style.isSliver);
  const others = tiles.filter((tile) => !style.isSliver(tile));
  const sizes = [...new Set(others.map(style.labelOf))].join(", ");
  const pieces = counted(piecesIn(others), "piece") + (sizes && ` (${sizes})`);
  const andSlivers = slivers.length > 0 ? ` and ${counted(piecesIn(slivers), "sliver")}` : "";
  // Slivers are drawn thicker than they are, and so on top.
  return html`<svg viewBox="-5 -5 110 106" role="img" aria-label="A bin of ${pieces}${andSlivers}"
    class=${tiles.length > CROWD ? "crowded" : ""}>
    <rect class="floor" width=${SIDE} height=${SIDE} />
    ${shapesOf(others, style)}${shapesOf(slivers, style)}
    ${tiles.map((tile) => tileLabel(tile, style)).filter(Boolean)}
    <rect class="walls" width=${SIDE} height=${SIDE} />
    ${marks}
  </svg>`;
}
