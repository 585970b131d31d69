// The latest decision, drawn: where the piece was tried, the room there, and all that its sentence names.
import { binOfBlock, blockOfSlot } from "../scene/scene.js";
import { brief } from "../scene/spell.js";
import { atLeast, type Box, bottomOf, common, grown, middleOf, rightOf } from "./box.js";
import { boxOfSlot, type Frame, isLaidOut } from "./frame.js";
import { binBox, blockBox, boxIn, sideOf } from "./layout.js";
import { SMALLEST_MARK } from "./marks.js";
import type { Notes } from "./notes.js";
import type { Stroke } from "./shapes.js";
import type { Sheet } from "./sheet.js";
import type { Attempt } from "./story.js";

/** In ems. Words would bury a smaller bin. */
const SMALLEST_ANNOTATED = 5;
/** In pixels. */
const SMALLEST_WITH_FAILURES = 30;

/** An attempt in the picture: its bin, and where the piece would stand. */
type Place = Attempt & { bin: Box; box: Box };

export function placesTried(frame: Frame): Place[] {
  const { scene, layout, story } = frame;
  if (!story) return [];
  const { blocks, slots } = scene;
  const inSight = story.attempts.filter(({ block }) => isLaidOut(frame, binOfBlock(scene, block)));
  return inSight.map((attempt) => {
    const { block, room, isAcross } = attempt;
    const bin = binBox(layout, binOfBlock(scene, block));
    const x = isAcross ? scene.across.steps - room : 0;
    const y = isAcross ? blocks.y[block] : blocks.y[block] + blocks.height[block];
    const box = boxIn(bin, scene, x, y, slots.width[story.slot], slots.height[story.slot]);
    return { ...attempt, bin, box };
  });
}

/** The piece where it does not fit, in deeper red where it sticks out. It stops short of other bins. */
function drawFailure(sheet: Sheet, { theme, layout }: Frame, { bin, box }: Place): void {
  const overhang = Math.min(0.9 * layout.em, 0.7 * (layout.pitchX - bin.width));
  const reach = grown(bin, overhang);
  const shown = common(box, reach);
  sheet.fill(shown, theme.bad, 0.1);
  sheet.fill({ ...shown, height: bin.y - shown.y }, theme.bad, 0.3);
  sheet.fill({ ...shown, x: rightOf(bin), width: rightOf(shown) - rightOf(bin) }, theme.bad, 0.3);

  // The outline is left open where it is cut short.
  const stroke: Stroke = { colour: theme.bad, width: 1.25, dashes: [5, 4] };
  sheet.level(bottomOf(shown), shown.x, rightOf(shown), stroke);
  sheet.upright(shown.x, shown.y, bottomOf(shown), stroke);
  if (box.y >= reach.y) sheet.level(shown.y, shown.x, rightOf(shown), stroke);
  if (rightOf(box) <= rightOf(reach))
    sheet.upright(rightOf(shown), shown.y, bottomOf(shown), stroke);
}

function drawRoom(notes: Notes, frame: Frame, place: Place, digits: number): void {
  const { scene, theme } = frame;
  const { em } = frame.layout;
  const { bin, box, isAcross, hasFailed, room } = place;
  const colour = hasFailed ? theme.bad : theme.accent;
  const text = `${brief(isAcross ? scene.across : scene.up, room, digits)} left`;
  if (isAcross) {
    const aboveName = Math.min(box.y, notes.nameLevel(box) - 0.7 * em) - 0.8 * em;
    notes.measureAcross(text, hasFailed ? middleOf(box).y : aboveName, box.x, rightOf(bin), colour);
  } else {
    const x = Math.min(rightOf(box) + 2 * em, rightOf(bin) - 0.8 * em);
    notes.measureUp(text, x, bin.y, bottomOf(box), colour);
  }
}

/** Marks a block by a bar beside its bin. A name too long for it runs on, away from the other block. */
function nameBlock(
  sheet: Sheet,
  notes: Notes,
  frame: Frame,
  block: number,
  hasFailed: boolean,
): void {
  const { scene, layout, theme } = frame;
  const { em } = layout;
  const band = blockBox(binBox(layout, binOfBlock(scene, block)), scene, block);
  const text = `block ${scene.blocks.number[block] + 1}`;
  const colour = hasFailed ? theme.bad : theme.accent;
  sheet.upright(band.x - 5, band.y, bottomOf(band), { colour, width: 2 });
  const excess = Math.max(0, sheet.widthOf(text, em) + em / 2 - band.height);
  const y = middleOf(band).y + (hasFailed ? excess : -excess) / 2;
  notes.upwards(text, { x: band.x - 7 - 0.55 * em, y }, colour);
}

/** `reached` counts the failures that the piece has come to; it has landed once it is past them all. */
export function drawDecision(sheet: Sheet, notes: Notes, frame: Frame, reached: number): void {
  const { scene, layout, theme, story } = frame;
  if (!story) return;
  const all = placesTried(frame);
  const allFailures = all.filter(({ hasFailed }) => hasFailed);
  const failures = allFailures.slice(0, reached);
  const hasLanded = reached > allFailures.length;
  const box = boxOfSlot(frame, story.slot);
  const side = scene.strip ? layout.binWidth : sideOf(layout);
  if (side >= SMALLEST_WITH_FAILURES)
    for (const place of failures) drawFailure(sheet, frame, place);
  if (hasLanded) sheet.outline(atLeast(SMALLEST_MARK, box), { colour: theme.accent, width: 2.5 });
  if (frame.isPlain || side < SMALLEST_ANNOTATED * layout.em) return;

  if (!frame.isFlat) {
    if (failures[0]?.isAcross) nameBlock(sheet, notes, frame, failures[0].block, true);
    if (hasLanded) nameBlock(sheet, notes, frame, blockOfSlot(scene, story.slot), false);
  }
  if (hasLanded) notes.name(`Piece ${scene.slots.piece[story.slot] + 1}`, box);
  // Upright lines come first, so that they cross no words.
  const measured = hasLanded && !frame.isTerse ? all : failures;
  for (const place of measured.toReversed()) drawRoom(notes, frame, place, story.digits);
}
