import { html, type TemplateResult } from "lit";
import type { Spot } from "../../../model/list/placements-text.js";
import { textsOf } from "../../../model/picture/pieces.js";
import type { Scene } from "../../../model/scene/scene.js";
import { spell } from "../../../model/scene/spell.js";
import { counted, pieceName } from "../../../model/scene/words.js";
import type { Result } from "../../pool/pool.js";

// What Beat HNF says of the latest move, and of the packing so far. `scene` is HNF's packing.

export type Checked = Result<"checkMoves">;
export type Field = Result<"field">;

const HOW = "Tap a piece and then a place in a bin, or drag it there.";
const MOST_PIECES_NAMED = 3;

export function spotInWords({ across, up }: Scene, spot: Spot | undefined): string {
  if (!spot) return "in the tray";
  return `in bin ${spot.bin + 1} at (${spell(across, spot.x)}, ${spell(up, spot.y)})`;
}

/** The bins of a packing that is whole and valid. */
function binsOf(checked: Checked | undefined): number | undefined {
  const isValid = checked?.culprits.length === 0 && !checked.spots.includes(undefined);
  return isValid ? checked.binCount : undefined;
}

/** It earns the full score: it beats HNF, or draws where nothing better is known. */
export function isWin(
  scene: Scene,
  checked: Checked | undefined,
  field: Field | undefined,
): boolean {
  const bins = binsOf(checked);
  return bins !== undefined && (bins < scene.binCount || bins === field?.best);
}

export function statusOf(
  scene: Scene,
  checked: Checked | undefined,
  field: Field | undefined,
): string {
  const hnf = counted(scene.binCount, "bin");
  const bins = binsOf(checked) ?? Number.POSITIVE_INFINITY;
  if (bins < scene.binCount) return `Won: ${bins} to HNF’s ${hnf}`;
  if (!field) return hnf;
  if (field.best < field.hnf) return `${hnf} to beat`;
  return bins === scene.binCount ? `Matched: ${hnf}` : `${hnf} to match`;
}

export function optimumOf({ hnf, best, lower }: Field): string {
  if (lower === hnf) return "HNF is optimal here.";
  if (best === hnf) return "No better packing than HNF’s is known.";
  return lower === best
    ? `The optimum is ${best}.`
    : `The optimum is between ${lower} and ${best}.`;
}

function piecesInWords(scene: Scene, pieces: number[]): string {
  if (pieces.length > MOST_PIECES_NAMED) return counted(pieces.length, "piece");
  const names = pieces.map((piece) => pieceName(scene, scene.slotOfPiece[piece]));
  return names.map((name) => name.replace("Piece", "piece")).join(" and ");
}

/** Whether the piece that was moved fits where it now is. */
function moveInWords(scene: Scene, { moved, spots }: Checked): { text: string; fits: boolean } {
  if (!moved) return { text: "", fits: true };
  const { piece, isInside, overlapped } = moved;
  const name = pieceName(scene, scene.slotOfPiece[piece]);
  const place = spotInWords(scene, spots[piece]);
  if (!spots[piece]) return { text: `${name} is back ${place}.`, fits: true };
  if (isInside && overlapped.length === 0) return { text: `${name} fits ${place}.`, fits: true };
  const fault = isInside ? `overlaps ${piecesInWords(scene, overlapped)}` : "sticks out";
  return { text: `${name} does not fit ${place}: it ${fault}.`, fits: false };
}

function packingInWords(
  scene: Scene,
  checked: Checked,
  field: Field | undefined,
): TemplateResult | string {
  const { binCount, culprits, spots } = checked;
  const [first, second] = culprits.map((piece) => textsOf(scene, scene.slotOfPiece[piece])[0]);
  if (second) return html`<b class="bad">The hatched pieces, ${first} and ${second}, overlap.</b>`;
  if (first) return html`<b class="bad">The hatched piece, ${first}, is not inside its bin.</b>`;
  if (binCount === 0) return HOW;
  const waiting = spots.filter((spot) => !spot).length;
  const bins = counted(binCount, "bin");
  if (waiting > 0) return `${bins} in use, ${counted(waiting, "piece")} to go.`;

  let rank = "HNF did better.";
  if (binCount === scene.binCount) rank = "A draw with HNF.";
  if (binCount < scene.binCount) rank = "You beat HNF!";
  const crown = binCount === field?.lower ? " Nobody can do better." : "";
  return html`<b class=${isWin(scene, checked, field) ? "good" : ""}>A valid packing in ${bins}. ${rank}${crown}</b>`;
}

export function verdictOn(
  scene: Scene,
  checked: Checked | undefined,
  field: Field | undefined,
): unknown {
  if (!checked) return HOW;
  const { text, fits } = moveInWords(scene, checked);
  if (!fits) return html`<b class="bad">${text}</b>`;
  return html`${text} ${packingInWords(scene, checked, field)}`;
}

/** The pieces to hatch: those that the verdict names. */
export function culpritsOf(checked: Checked | undefined): number[] {
  const moved = checked?.moved;
  if (moved && moved.overlapped.length > 0) return [moved.piece, ...moved.overlapped];
  return checked?.culprits ?? [];
}
