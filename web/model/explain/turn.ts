import {
  type Account,
  type Closing,
  NONE,
  type StageAccount,
  type Verdict,
} from "../scene/account.js";
import { type Axis, binOfBlock, blockOfSlot, type Scene } from "../scene/scene.js";
import { brief } from "../scene/spell.js";

// One turn of the packer's account, for sentences, marks and exports alike.

// Where a piece went. Links hold these numbers as guesses.
export const JOINED = 0;
export const NEW_BLOCK = 1;
export const NEW_BIN = 2;

/** `place` is an index into `scene.blocks`, or a bin. `room` is the width or height it had left. */
export type Try = { place: number; room: number; verdict: Verdict };

/** What one stage did with one size. */
export type Decision = {
  /** How many open places the size might go to. */
  choices: number;
  /** The places looked at, by number. Of more than a few choices, only the deciding one. */
  tries: Try[];
  /** The place taken, or else the roomiest. There is none if there was no choice. */
  deciding?: Try;
  /** Which place this stage gives up when it needs a new one, and the one that it gave up now. */
  closing: Closing;
  closed?: number;
  /** The size's class, if the rule is harmonic. */
  sizeClass?: number;
};

export type Turn = {
  slot: number;
  outcome: number;
  /** Where the piece went: an index into `scene.blocks`, and a bin of the scene. */
  block: number;
  bin: number;
  across: Decision;
  /** Absent if the piece joined a block, and in a strip. */
  up?: Decision;
  /** The bins that nothing can go into from this turn on. */
  finished: number[];
};

function accountOf({ account }: Scene): Account {
  if (!account) throw new Error("Only a packing in blocks has turns.");
  return account;
}

function roomier(best: Try | undefined, next: Try): Try {
  return best && best.room >= next.room ? best : next;
}

/** The `index`-th decision of a stage, which put its size into `container`. */
function decisionOf(
  account: Account,
  stage: StageAccount,
  index: number,
  container: number,
  placeOf: (container: number) => number,
): Decision {
  const { decisions } = stage;
  const first = decisions.firstTry[index];
  const end = decisions.firstTry[index + 1] ?? stage.tries.room.length;
  const rows = Array.from({ length: end - first }, (_, i) => first + i);
  rows.sort((a, b) => stage.tries.container[a] - stage.tries.container[b]);
  const tries = rows.map((row) => ({
    place: placeOf(stage.tries.container[row]),
    room: stage.tries.room[row],
    verdict: account.verdicts[stage.tries.verdict[row]],
  }));
  const closed = decisions.closed[index];
  return {
    choices: decisions.choices[index],
    tries,
    deciding: tries.find(({ verdict }) => verdict === "taken") ?? tries.reduce(roomier, undefined),
    closing: account.closings[decisions.closing[index]],
    closed: closed === NONE ? undefined : placeOf(closed),
    sizeClass: stage.classes[container],
  };
}

export function outcomeOf(scene: Scene, turn: number): number {
  const { across, up } = accountOf(scene);
  const block = blockOfSlot(scene, scene.slotOfTurn[turn]);
  if (across.openedAt[scene.blocks.number[block]] !== turn) return JOINED;
  if (scene.strip) return turn === 0 ? NEW_BIN : NEW_BLOCK;
  return up.openedAt[binOfBlock(scene, block)] === turn ? NEW_BIN : NEW_BLOCK;
}

export function turnOf(scene: Scene, turn: number): Turn {
  const account = accountOf(scene);
  const slot = scene.slotOfTurn[turn];
  const block = blockOfSlot(scene, slot);
  const bin = binOfBlock(scene, block);
  const number = scene.blocks.number[block];
  const outcome = outcomeOf(scene, turn);
  const blockNumbered = (each: number): number => scene.blocks.ofNumber[each];
  const across = decisionOf(account, account.across, turn, number, blockNumbered);
  if (outcome === JOINED || scene.strip) return { slot, outcome, block, bin, across, finished: [] };

  const up = decisionOf(account, account.up, number, bin, (each) => each);
  const touched = new Set<number>();
  if (across.closed !== undefined) touched.add(binOfBlock(scene, across.closed));
  if (up.closed !== undefined) touched.add(up.closed);
  const finished = [...touched].filter((each) => account.binFinishedAt[each] === turn);
  return { slot, outcome, block, bin, across, up, finished };
}

/** The fewest digits at which a size and the room left for it read as differently as they are. */
export function digitsFor(scene: Scene, { slot, block, across, up }: Turn): number {
  const MOST_DIGITS = 20;
  const blurs = (axis: Axis, size: number, decision: Decision | undefined, digits: number) =>
    decision?.tries.some(
      ({ room }) => room !== size && brief(axis, size, digits) === brief(axis, room, digits),
    );
  for (let digits = 3; digits < MOST_DIGITS; digits++) {
    if (blurs(scene.across, scene.slots.width[slot], across, digits)) continue;
    if (!blurs(scene.up, scene.blocks.height[block], up, digits)) return digits;
  }
  return MOST_DIGITS;
}
