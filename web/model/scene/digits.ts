import { type Axis, binOfBlock, blockOfSlot, type Scene } from "./scene.js";
import { brief } from "./spell.js";

// How far a packing's lengths may be rounded, if a reader's sums are to come out right.

/** Nobody adds up a longer list, and its sentences find their own digits. */
const MOST_PIECES_CHECKED = 200;
const MOST_DIGITS = 14;

/** A length, and the block or bin that took it. */
type Entry = [place: number, steps: number];

/** Whether the lengths, as written, fit just where they truly do: in their place, the last used, and the emptiest. */
function addsUp(axis: Axis, entries: Entry[]): boolean {
  const read = (steps: number): number => {
    const [over, under = 1] = brief(axis, steps).split("/").map(Number);
    return over / under;
  };
  const side = read(axis.steps) * (1 + 10 ** -MOST_DIGITS);
  const exact: number[] = [];
  const written: number[] = [];
  return entries.every(([place, steps], i) => {
    const length = read(steps);
    exact[place] ??= written[place] = 0;
    const others = exact.filter(Boolean);
    const agrees = [place, entries[i - 1]?.[0] ?? place, exact.indexOf(Math.min(...others))].every(
      (each) => each < 0 || exact[each] + steps <= axis.steps === written[each] + length <= side,
    );
    exact[place] += steps;
    written[place] += length;
    return agrees;
  });
}

/** Sets the axes' `digits`. */
export function chooseDigits(scene: Scene): void {
  const { across, up, slots, blocks } = scene;
  if (!scene.hasBlocks || scene.pieceCount > MOST_PIECES_CHECKED) return;

  const refine = (axis: Axis, entries: Entry[]): void => {
    for (let digits = 4; digits <= MOST_DIGITS && !addsUp(axis, entries); digits++)
      axis.digits = digits;
  };
  const widths = [...scene.slotOfTurn].map(
    (slot): Entry => [blockOfSlot(scene, slot), slots.width[slot]],
  );
  const opened = [...new Set(widths.map(([block]) => block))];
  refine(across, widths);
  refine(
    up,
    opened.map((block) => [binOfBlock(scene, block), blocks.height[block]]),
  );
}
