// Shares an area out among the bins, and an enlargement if they need one.
import { placedIn } from "../scene/progress.js";
import type { Scene } from "../scene/scene.js";
import { cutEvenly, folded } from "../scene/strip.js";
import type { Box } from "./box.js";
import { enlargementOf, roomForPane } from "./enlargement.js";
import type { Frame } from "./frame.js";
import { type Camera, fitted, type Layout, seenBy } from "./layout.js";
import type { Picture } from "./picture.js";
import { areTooSmall, profiled, rowLayout } from "./profile-layout.js";

/** What stays the same from step to step, and while the reader zooms. */
export type Arrangement = {
  /** Folded, if it is a long strip. */
  scene: Scene;
  area: Box;
  layout: Layout;
  /** The bins are too many for a grid, and stand in one row. */
  isRow?: boolean;
  pane?: Box;
  font: number;
};

/** All bins, and beside them the enlarged ones where those are too small. `whole` is not folded. */
export type Frames = { all: Frame; enlarged?: Frame; whole: Scene };

const AT_REST: Camera = { k: 1, x: 0, y: 0 };

/** Fewer bins are small only because the drawing is, and a profile would be no clearer. */
const FEWEST_PROFILED = 40;

function inOneRow(picture: Picture, area: Box, font: number): Arrangement {
  const { scene, places } = cutEvenly(picture.scene, picture.reach);
  const count = scene.strip ? places : (picture.places ?? places);
  return { scene, area, layout: rowLayout(scene, count, area, font), isRow: true, font };
}

function filling(picture: Picture, area: Box, font: number): Arrangement {
  const { copies, isAnnotated } = picture;
  const { scene, places } = folded(picture.scene, area.width / area.height, picture.reach);
  const count = scene.strip ? places : (copies?.size ?? picture.places ?? places);
  const grid = fitted(scene, area.width, area.height, count, font, isAnnotated);
  const inBins = scene.strip ? (count * scene.up.steps) / scene.strip.binHeight : count;
  const isMany = !copies && inBins >= FEWEST_PROFILED;
  if (isMany && (picture.isSummed || areTooSmall(scene, grid)))
    return inOneRow(picture, area, font);
  const only = copies && [...copies.keys()];
  const layout = { ...seenBy({ k: 1, x: area.x, y: area.y }, grid), only };
  return { scene, area, layout, font };
}

/** `font` is the size of the text around the picture. */
export function arranged(picture: Picture, area: Box, font: number): Arrangement {
  const alone = filling(picture, area, font);
  const isStepping = picture.isAnnotated && picture.step !== undefined;
  const room = isStepping && roomForPane(picture.scene, alone.layout, area, font);
  return room ? { ...filling(picture, room.rest, font), pane: room.pane } : alone;
}

export function framesOf(picture: Picture, arrangement: Arrangement, camera = AT_REST): Frames {
  const { scene, area, pane, font, isRow } = arrangement;
  const whole = picture.scene;
  const frame: Frame = {
    ...picture,
    scene,
    area,
    isRow,
    layout: seenBy(camera, arrangement.layout),
    placed: placedIn(picture),
    // The decision is spelt out once, where there is room for it.
    isPlain: pane !== undefined,
  };
  const all = isRow ? profiled(frame) : frame;
  return { all, enlarged: pane && enlargementOf(frame, whole, pane, font), whole };
}
