// The latest decision: where its piece was tried, the room there, and the names that the page gives.
import { digitsFor, JOINED, NEW_BIN } from "../../model/explain/turn.js";
import { binOfBlock, blockOfSlot } from "../../model/scene/scene.js";
import { brief } from "../../model/scene/spell.js";
import { ACCENT, BAD, type Box, boxIn, redOutline, type Shape, textWidth } from "./shapes.js";
import type { Still } from "./still.js";

/** In multiples of the font's size. Words would bury a smaller bin. */
const SMALLEST_ANNOTATED = 6;

/** `overhang` is how far an outline may stick out of its bin. */
export function decisionShapes(
  { scene, tries, isFlat }: Still,
  frames: Box[],
  fontSize: number,
  overhang: number,
): Shape[] {
  if (!tries) return [];
  const { slots, blocks } = scene;
  const { slot, outcome, across, up } = tries;
  const [stroke, size] = [fontSize / 12, 0.8 * fontSize];
  const frameOf = (block: number): Box => frames[binOfBlock(scene, block)];
  const pieceAt = (block: number, x: number, y: number): Box =>
    boxIn(frameOf(block), scene, x, y, slots.width[slot], slots.height[slot]);
  const [outlines, notes, tags]: Shape[][] = [[], [], []];
  const taken: Box[] = [];
  /** Centred at (x, y), it rises until it is clear of the others. */
  const tag = (text: string, x: number, y: number, colour: string): void => {
    const [width, height] = [(textWidth(text) + 0.2) * size, 1.2 * size];
    const box = { x: x - width / 2, y: y - height / 2, width, height };
    const hides = (other: Box): boolean =>
      Math.abs(other.y - box.y) < height &&
      other.x < box.x + width &&
      box.x < other.x + other.width;
    while (taken.some(hides)) box.y -= height / 4;
    taken.push(box);
    tags.push(
      { kind: "rectangle", ...box, fill: "#ffffff", stroke: 0 },
      {
        kind: "text",
        text,
        x: box.x + width / 2,
        y: box.y + 0.95 * size,
        size,
        anchor: "middle",
        colour,
      },
    );
  };
  const nameBlock = (block: number, colour: string): void => {
    if (isFlat) return;
    const band = boxIn(frameOf(block), scene, 0, blocks.y[block], 0, blocks.height[block]);
    notes.push({ kind: "line", ...band, x: band.x - 3 * stroke, stroke: 2 * stroke, colour });
    const text = `block ${blocks.number[block] + 1}`;
    const length = textWidth(text) * size;
    // The name of a low block rises past it, and would run into that of the new block above.
    if (block !== home && frameOf(block) === frameOf(home) && band.height < length) return;
    const y = band.y + Math.min(band.height / 2, band.height - length / 2);
    notes.push({
      kind: "text",
      text,
      x: band.x - 6 * stroke,
      y,
      size,
      anchor: "middle",
      isUpright: true,
      colour,
    });
  };

  const home = blockOfSlot(scene, slot);
  const piece = pieceAt(home, slots.x[slot], slots.y[slot]);
  const nameY = piece.y + (piece.height > 4.5 * size ? size : -size);
  tag(`Piece ${slots.piece[slot] + 1}`, piece.x + piece.width / 2, nameY, ACCENT);
  nameBlock(home, ACCENT);
  if (across && outcome !== JOINED) nameBlock(across.block, BAD);

  for (const tried of [across, up]) {
    if (!tried) continue;
    const { block, room } = tried;
    const isAcross = tried === across;
    const hasFailed = isAcross ? outcome !== JOINED : outcome === NEW_BIN;
    const colour = hasFailed ? BAD : ACCENT;
    const bin = frameOf(block);
    const box = isAcross
      ? pieceAt(block, scene.across.steps - room, blocks.y[block])
      : pieceAt(block, 0, blocks.y[block] + blocks.height[block]);
    const [right, floor] = [bin.x + bin.width, box.y + box.height];
    const y = Math.max(box.y, bin.y - overhang);
    const shown = {
      x: box.x,
      y,
      width: Math.min(box.width, right + overhang - box.x),
      height: floor - y,
    };
    if (hasFailed) outlines.push(redOutline(shown, stroke));
    const span = isAcross
      ? {
          x: box.x,
          y: hasFailed ? floor - box.height / 2 : box.y - size,
          width: right - box.x,
          height: 0,
        }
      : {
          x: Math.min(box.x + box.width + 2 * size, right - size),
          y: bin.y,
          width: 0,
          height: floor - bin.y,
        };
    notes.push({ kind: "line", ...span, stroke, colour });
    const text = `${brief(isAcross ? scene.across : scene.up, room, digitsFor(scene, tries.turn))} left`;
    const x = Math.min(span.x + span.width / 2, right + overhang - (textWidth(text) * size) / 2);
    tag(text, x, span.y + span.height / 2 - (isAcross ? size : 0), colour);
  }
  outlines.push({
    kind: "rectangle",
    ...piece,
    stroke: Math.min(2.5 * stroke, overhang),
    colour: ACCENT,
  });
  const hasRoom = frames[0].width >= SMALLEST_ANNOTATED * fontSize;
  return hasRoom ? [...outlines, ...notes, ...tags] : outlines;
}
