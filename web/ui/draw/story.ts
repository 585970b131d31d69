import type { Try } from "../../model/explain/tries.js";
import { digitsFor, JOINED, NEW_BIN } from "../../model/explain/turn.js";
import { binOfBlock, blockOfSlot } from "../../model/scene/scene.js";
import { brief } from "../../model/scene/spell.js";
import { boxOfSlot, type Frame } from "./frame.js";
import { type Box, binBox, boxIn, sideOf } from "./layout.js";
import { atLeast } from "./marks.js";
import type { Notes } from "./notes.js";
import type { Pen } from "./pen.js";

// The latest decision, drawn: where the piece was tried, the room there, and all that its sentence names.

/** In ems. Words would bury a smaller bin. */
const SMALLEST_ANNOTATED = 5;

/** A place where the piece was tried. `shown` is the part of it that keeps clear of other bins. */
type Place = Try & { isAcross: boolean; hasFailed: boolean; bin: Box; box: Box; shown: Box };

export function placesTried({ scene, layout, tries }: Frame): Place[] {
  if (!tries) return [];
  const { slot, outcome, across, up } = tries;
  const { blocks, slots } = scene;
  return [across, up].flatMap((tried) => {
    if (!tried) return [];
    const { block, room } = tried;
    const isAcross = tried === across;
    const bin = binBox(layout, binOfBlock(scene, block));
    const [x, y] = isAcross
      ? [scene.across.steps - room, blocks.y[block]]
      : [0, blocks.y[block] + blocks.height[block]];
    const box = boxIn(bin, scene, x, y, slots.width[slot], slots.height[slot]);
    const overhang = Math.min(0.9 * layout.em, 0.7 * (layout.pitchX - bin.width));
    const top = Math.max(box.y, bin.y - overhang);
    const width = Math.min(box.width, bin.x + bin.width + overhang - box.x);
    const shown = { x: box.x, y: top, width, height: box.y + box.height - top };
    const hasFailed = isAcross ? outcome !== JOINED : outcome === NEW_BIN;
    return { block, room, isAcross, hasFailed, bin, box, shown };
  });
}

function drawFailure(pen: Pen, { theme }: Frame, { bin, box, shown }: Place): void {
  const inside = { ...box, y: Math.max(box.y, bin.y), width: bin.x + bin.width - box.x };
  // The outline is left open where it is cut short, and is deeper red where it sticks out.
  const [isCutAtTop, isCutAtRight] = [shown.y > box.y, shown.width < box.width];
  const margin = (isCut: boolean): number => (isCut ? 0 : 3);
  const y = shown.y - margin(isCutAtTop);
  pen.within(
    {
      x: box.x - 3,
      y,
      width: shown.width + 3 + margin(isCutAtRight),
      height: box.y + box.height + 3 - y,
    },
    () => {
      pen.fill(box, theme.bad, 0.1);
      pen.fill({ ...box, height: inside.y - box.y }, theme.bad, 0.3);
      pen.fill(
        { ...box, x: box.x + inside.width, width: Math.max(0, box.width - inside.width) },
        theme.bad,
        0.3,
      );
      pen.outline(box, theme.bad, 1.25, [5, 4]);
    },
  );
}

function drawRoom(
  notes: Notes,
  { scene, theme, layout }: Frame,
  place: Place,
  digits: number,
): void {
  const { bin, box, isAcross, hasFailed, room } = place;
  const [right, { em }] = [bin.x + bin.width, layout];
  const colour = hasFailed ? theme.bad : theme.accent;
  const text = `${brief(isAcross ? scene.across : scene.up, room, digits)} left`;
  if (isAcross) {
    const y = hasFailed
      ? box.y + box.height / 2
      : Math.min(box.y, notes.nameLevel(box) - 0.7 * em) - 0.8 * em;
    notes.measure({ x: box.x, y, width: right - box.x, height: 0 }, text, colour);
  } else {
    const x = Math.min(box.x + box.width + 2 * em, right - 0.8 * em);
    notes.measure({ x, y: bin.y, width: 0, height: box.y + box.height - bin.y }, text, colour);
  }
}

/** Marks a block by a bar beside its bin. A name too long for it runs on, away from the other block. */
function nameBlock(pen: Pen, notes: Notes, frame: Frame, block: number, hasFailed: boolean): void {
  const { scene, layout, theme } = frame;
  const { y, height, number } = scene.blocks;
  const bin = binBox(layout, binOfBlock(scene, block));
  const band = boxIn(bin, scene, 0, y[block], 0, height[block]);
  const [text, { em }] = [`block ${number[block] + 1}`, layout];
  const colour = hasFailed ? theme.bad : theme.accent;
  pen.fill({ ...band, x: band.x - 6, width: 2 }, colour);
  const excess = Math.max(0, pen.widthOf(text, em) + em / 2 - band.height);
  const middle = band.y + (band.height + (hasFailed ? excess : -excess)) / 2;
  notes.upwards(text, band.x - 7 - 0.55 * em, middle, colour);
}

/** `reached` counts the failures that the piece has come to; it has landed once it is past them all. */
export function drawDecision(pen: Pen, notes: Notes, frame: Frame, reached: number): void {
  const { scene, layout, theme, tries } = frame;
  if (!tries) return;
  const all = placesTried(frame);
  const hasLanded = reached > all.filter(({ hasFailed }) => hasFailed).length;
  const places = hasLanded ? all : all.slice(0, reached);
  const box = boxOfSlot(frame, tries.slot);
  const side = scene.strip ? layout.binWidth : sideOf(layout);
  if (side >= 30) for (const place of places) if (place.hasFailed) drawFailure(pen, frame, place);
  if (hasLanded) pen.outline(atLeast(5, box), theme.accent, 2.5);
  if (frame.isPlain || side < SMALLEST_ANNOTATED * layout.em) return;

  if (!frame.isFlat) {
    if (places[0]?.hasFailed) nameBlock(pen, notes, frame, places[0].block, true);
    if (hasLanded) nameBlock(pen, notes, frame, blockOfSlot(scene, tries.slot), false);
  }
  if (hasLanded) notes.name(`Piece ${scene.slots.piece[tries.slot] + 1}`, box);
  // The upright line is first, so that it crosses no words.
  for (const place of places.reverse())
    if (place.hasFailed || !frame.isBare)
      drawRoom(notes, frame, place, digitsFor(scene, tries.turn));
}
