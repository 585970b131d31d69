import { algorithmName, entryOf, isNamed } from "../catalogue.js";
import type { Departure } from "../scene/departure.js";
import type { Scene } from "../scene/scene.js";
import { pieceName, placeInWords } from "../scene/words.js";
import type { Algorithm } from "../types.js";
import { explain } from "./decision.js";

export function followedName(algorithm: Algorithm): string {
  return isNamed(algorithm) ? algorithmName(algorithm) : "the recipe";
}

/** There is no `mine` to give the place of a piece that is wholly outside its bin. */
export function departureInWords(
  { model, piece, isTieBroken }: Departure,
  mine: Scene | undefined,
  algorithm: Algorithm,
  slice: number,
): string {
  const { words, sortsBy } = entryOf(algorithm);
  const slot = model.slotOfPiece[piece];
  const reason = model.hasBlocks
    ? explain(model, algorithm, model.slots.turn[slot] + 1)
    : words?.(slice);
  const yours = mine ? `in ${placeInWords(mine, mine.slotOfPiece[piece])}` : "outside its bin";
  const theirs = `${followedName(algorithm)}’s in ${placeInWords(model, slot)}`;
  const ties = isTieBroken ? `Pieces of equal ${sortsBy} keep their order. ` : "";
  return `${pieceName(model, slot)} is the first to go elsewhere: yours is ${yours}, and ${theirs}. ${ties}${reason}`;
}
