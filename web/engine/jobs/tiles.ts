import type { PackingByKind, Tile } from "../../model/bin-kinds.js";
import type { Packed } from "../../model/scene/packed.js";
import { type Scene, slotsOfBin } from "../../model/scene/scene.js";
import { coverOf, kindsOf } from "./kinds.js";

/** Equal pieces that stand side by side, as tiles of one row. */
function rowsOf(scene: Scene, bin: number, isByWidth: boolean): Tile[] {
  const { x, y, width, height, heightClass } = scene.slots;
  const [first, end] = slotsOfBin(scene, bin);
  const slots = Array.from({ length: end - first }, (_, i) => first + i);
  const rows: Tile[] = [];
  for (const slot of slots.sort((a, b) => y[a] - y[b] || x[a] - x[b])) {
    const last = rows.at(-1);
    const isNextInRow = last?.y === y[slot] && last.x + last.columns * last.width === x[slot];
    if (isNextInRow && last.width === width[slot] && last.height === height[slot]) {
      last.columns++;
      continue;
    }
    rows.push({
      x: x[slot],
      y: y[slot],
      width: width[slot],
      height: height[slot],
      columns: 1,
      rows: 1,
      sizeClass: isByWidth ? Math.floor(scene.across.steps / width[slot]) : heightClass[slot],
    });
  }
  return rows;
}

/** Equal rows that stand on one another, as one tile. */
function stacked(rows: Tile[]): Tile[] {
  const tiles: Tile[] = [];
  const highest = new Map<string, Tile>();
  for (const row of rows) {
    const shape = [row.x, row.width, row.height, row.columns].join();
    const below = highest.get(shape);
    if (below && below.y + below.rows * below.height === row.y) {
      below.rows++;
    } else {
      tiles.push(row);
      highest.set(shape, row);
    }
  }
  return tiles;
}

/** With `isByWidth`, colour shows width, as all pieces are equally tall. */
export function byKind({ scene, binWeights }: Packed, isByWidth = false): PackingByKind {
  const kinds = kindsOf(scene).map((kind) => ({
    count: kind.count,
    isExact: kind.isExact,
    tiles: stacked(rowsOf(scene, kind.bin, isByWidth)),
    weight: binWeights[kind.bin],
    cover: coverOf(kind, isByWidth),
  }));
  return { binCount: scene.binCount, kinds };
}
