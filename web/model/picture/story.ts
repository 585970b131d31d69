// The packer's account of a turn, in the terms that a picture needs.
import { triesOf } from "../explain/tries.js";
import { digitsFor, JOINED, NEW_BIN } from "../explain/turn.js";
import type { Scene } from "../scene/scene.js";

/** A place that was tried, at the end of a block or on top of it, with the width or height left there. */
export type Attempt = { block: number; isAcross: boolean; room: number; hasFailed: boolean };

/** `digits` keep the piece's size and the rooms apart, when they are written. */
export type Story = { slot: number; attempts: Attempt[]; digits: number };

export function storyOf(scene: Scene, turn: number): Story {
  const tries = triesOf(scene, turn);
  const { slot, outcome, across, up } = tries;
  const attempts: Attempt[] = [];
  if (across) attempts.push({ ...across, isAcross: true, hasFailed: outcome !== JOINED });
  if (up) attempts.push({ ...up, isAcross: false, hasFailed: outcome === NEW_BIN });
  return { slot, attempts, digits: digitsFor(scene, tries.turn) };
}
