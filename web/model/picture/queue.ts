// The numbered pieces in line: as given, then sorted, and leaving as they are placed.
import { binAspect } from "../scene/spell.js";
import { UNSORTED } from "../state/settings/pack.js";
import { type Box, bottomOf, middleOf, rightOf } from "./box.js";
import type { Picture } from "./picture.js";
import { drawPiece } from "./pieces.js";
import type { Sheet } from "./sheet.js";

const GAP = 5;
const INSET = 3;
const PLACED_IN_SIGHT = 3;
/** The scale is set by this many from the head of each order. */
const PIECES_MEASURED = 100;
/** A short list shrinks by one of these, to be all in sight. */
const SHRINKINGS = [1, 0.85, 0.7, 0.55, 0.4];

/** Where each slot in sight stands. */
export type Lineup = Map<number, Box>;

export class Queue {
  private readonly step: number;

  /** `em` is the size of the numbers under the pieces. */
  constructor(
    private readonly picture: Picture,
    private readonly area: Box,
    private readonly em: number,
  ) {
    this.step = picture.step ?? UNSORTED;
  }

  private numberOf(slot: number): string {
    return `${this.picture.scene.slots.piece[slot] + 1}`;
  }

  /** A piece takes at least the width of its number. */
  private roomFor(slot: number, width: number): number {
    return Math.max(width, 0.66 * this.em * this.numberOf(slot).length);
  }

  /** As many slots as fit, from the given place in this order. */
  private lineUp(order: Uint32Array, from: number): Lineup {
    const { area } = this;
    const { scene } = this.picture;
    const { width, height } = scene.slots;
    const floor = bottomOf(area) - 1.4 * this.em;
    // A step across is this many times as long as a step up.
    const stretch = scene.up.steps / binAspect(scene) / scene.across.steps;

    const head = [...scene.slotOfPiece.subarray(0, PIECES_MEASURED)];
    const measured = [
      ...head,
      ...scene.slotOfTurn.subarray(0, PIECES_MEASURED),
      ...order.subarray(from, from + 1),
    ];
    const fullScale = (floor - area.y - INSET) / Math.max(...measured.map((slot) => height[slot]));
    const lengthAt = (scale: number): number =>
      head.reduce((sum, slot) => sum + this.roomFor(slot, width[slot] * stretch * scale) + GAP, 0);
    const scales = SHRINKINGS.map((share) => share * fullScale);
    const scale = scales.find((each) => INSET + lengthAt(each) <= area.width) ?? fullScale;

    const lineup: Lineup = new Map();
    let x = area.x + INSET;
    for (let place = from; place < order.length && x < rightOf(area); place++) {
      const slot = order[place];
      const size = { width: width[slot] * stretch * scale, height: height[slot] * scale };
      const room = this.roomFor(slot, size.width);
      lineup.set(slot, { x: x + (room - size.width) / 2, y: floor - size.height, ...size });
      x += room + GAP;
    }
    return lineup;
  }

  asGiven(): Lineup {
    return this.lineUp(this.picture.scene.slotOfPiece, 0);
  }

  /** The line moves up only as far as it must, to keep the next piece in sight. */
  atStep(): Lineup {
    const { step } = this;
    if (step === UNSORTED) return this.asGiven();
    const { slotOfTurn, pieceCount } = this.picture.scene;
    const nextTurn = Math.min(step, pieceCount - 1);
    for (const from of [0, step - PLACED_IN_SIGHT, step - 1]) {
      const lineup = this.lineUp(slotOfTurn, Math.max(0, from));
      const next = lineup.get(slotOfTurn[nextTurn]);
      if (next && rightOf(next) <= rightOf(this.area)) return lineup;
    }
    return this.lineUp(slotOfTurn, nextTurn);
  }

  private numberColour(turn: number): string {
    const { theme } = this.picture;
    if (turn === this.step - 1) return theme.accent;
    return turn === this.step ? theme.ink : theme.muted;
  }

  /** A packer that does not sort sees no further than the next piece. */
  private drawVeil(sheet: Sheet, lineup: Lineup): void {
    const { area, em } = this;
    const { scene, theme } = this.picture;
    const next = Math.max(0, this.step);
    const hidden = [...lineup].filter(([slot]) => scene.slots.turn[slot] > next);
    if (hidden.length === 0) return;
    const [firstSlot, first] = hidden[0];
    const left = middleOf(first).x - (this.roomFor(firstSlot, first.width) + GAP) / 2;
    const floor = bottomOf(first);
    sheet.fill({ ...area, x: left, height: floor + 1 - area.y }, theme.paper, 0.68);
    sheet.upright(left, area.y, floor + 1, { colour: theme.ink, width: 1.5, dashes: [4, 3] });

    const fits = (text: string): boolean => left + sheet.widthOf(text, em) + em <= rightOf(area);
    const text = ["Still to come: hidden from the packer", "hidden from the packer"].find(fits);
    const at = { x: left + em / 2, y: area.y + 0.7 * em };
    sheet.text(text ?? "hidden", at, { size: em, colour: theme.ink, anchor: "start" });
  }

  /** While it `isSorting`, no piece is next yet. */
  draw(sheet: Sheet, lineup: Lineup, isSorting = false): void {
    const { picture, step, em } = this;
    const { scene, theme } = picture;
    for (const [slot, box] of lineup) {
      const turn = scene.slots.turn[slot];
      if (turn >= step) drawPiece(sheet, picture, slot, box, em);
      else sheet.outline(box, { colour: turn === step - 1 ? theme.accent : theme.rule, width: 1 });
      if (turn === step && !isSorting) sheet.outline(box, { colour: theme.ink, width: 2 });
      const below = { x: middleOf(box).x, y: bottomOf(box) + 2 + 0.65 * em };
      sheet.text(this.numberOf(slot), below, { size: em, colour: this.numberColour(turn) });
    }
    if (picture.isOnline && picture.step !== undefined) this.drawVeil(sheet, lineup);
  }
}
