import type { Scene } from "../scene/scene.js";
import { outcomeOf } from "./turn.js";

/** Predict's guesses, which are for the turns just before `step`, set against the packing. */
export function marksOf(
  scene: Scene,
  guesses: string,
  step: number,
): { turn: number; isRight: boolean }[] {
  const end = Math.min(Math.max(step, 0), scene.pieceCount);
  return [...guesses.slice(0, end)].map((guess, i, { length }) => {
    const turn = end - length + i;
    return { turn, isRight: Number(guess) === outcomeOf(scene, turn) };
  });
}
