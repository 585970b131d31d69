import { lastAtMost, type Scene } from "./scene.js";
import { binAspect } from "./spell.js";

/** A strip up to this many times as tall as wide stands in one piece. */
const TALLEST_UNFOLDED = 4;

/** A scene to draw, and how many bins or columns to leave room for. */
export type Folded = { scene: Scene; places: number };

function tallestBlockOf({ blocks }: Scene): number {
  return blocks.height.reduce((tallest, height) => Math.max(tallest, height), 0);
}

/** The strip in columns `steps` tall, which begin at these blocks. The columns are the result's bins. */
function inColumns(scene: Scene, firsts: number[], steps: number): Scene {
  const { strip, blocks, slots } = scene;
  const count = blocks.y.length;
  const blockY = new Float64Array(count);
  const slotY = new Float64Array(scene.pieceCount);
  firsts.forEach((first, column) => {
    for (let block = first; block < (firsts[column + 1] ?? count); block++) {
      blockY[block] = blocks.y[block] - blocks.y[first];
      slotY.fill(blockY[block], blocks.firstSlot[block], blocks.firstSlot[block + 1]);
    }
  });
  return {
    ...scene,
    up: { ...scene.up, steps },
    binCount: firsts.length,
    firstBlock: Uint32Array.from([...firsts, count]),
    blocks: { ...blocks, y: blockY },
    slots: { ...slots, y: slotY },
    strip: strip && { ...strip, columnFloors: firsts.map((first) => blocks.y[first]) },
  };
}

/**
 * A strip made ready for a space of this width over height. A long one is broken between blocks into
 * columns. Strips given the same `reach`, in steps, have one scale when each is given `places` columns.
 * A scene that is no strip comes back as it is.
 */
export function folded(scene: Scene, shape: number, reach = scene.up.steps): Folded {
  const { strip, blocks } = scene;
  if (!strip) return { scene, places: scene.binCount };
  const whole = { ...scene, up: { ...scene.up, steps: reach } };
  const aspect = binAspect(whole);
  const places = Math.round(0.9 * Math.sqrt(aspect * shape));
  // No column leaves more unused than the height of a block.
  const steps = reach / places + tallestBlockOf(scene);
  if (aspect <= TALLEST_UNFOLDED || !(steps < reach)) return { scene: whole, places: 1 };

  const firsts = [0];
  let first = 0;
  while (blocks.y[first] + steps < strip.height) {
    first = lastAtMost(blocks.y, blocks.y[first] + steps, first + 1);
    firsts.push(first);
  }
  return { scene: inColumns(scene, firsts, steps), places };
}

/** A strip in short columns: a new one begins with the first block past each multiple of the bin's height. */
export function cutEvenly(scene: Scene, reach = scene.up.steps): Folded {
  const { strip, blocks } = scene;
  if (!strip) return { scene, places: scene.binCount };
  const firsts: number[] = [];
  blocks.y.forEach((floor, block) => {
    if (floor >= firsts.length * strip.binHeight) firsts.push(block);
  });
  const steps = strip.binHeight + tallestBlockOf(scene);
  return { scene: inColumns(scene, firsts, steps), places: Math.ceil(reach / strip.binHeight) };
}
