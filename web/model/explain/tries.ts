import { lastAtMost, type Scene } from "../scene/scene.js";
import { type Turn, turnOf } from "./turn.js";

/** A place at the end of a block or on top of it, with the width or height that was left there. */
export type Try = { block: number; room: number };

/** The deciding places of a turn. */
export type Tries = { turn: Turn; slot: number; outcome: number; across?: Try; up?: Try };

export function triesOf(scene: Scene, index: number): Tries {
  const turn = turnOf(scene, index);
  const { number } = scene.blocks;
  const topOf = (bin: number): number =>
    lastAtMost(number, number[turn.block] - 1, scene.firstBlock[bin], scene.firstBlock[bin + 1]);
  const across = turn.across.deciding;
  const up = turn.up?.deciding;
  return {
    turn,
    slot: turn.slot,
    outcome: turn.outcome,
    across: across && { block: across.place, room: across.room },
    up: up && { block: topOf(up.place), room: up.room },
  };
}
