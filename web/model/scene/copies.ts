import { type Scene, slotsOfBin } from "./scene.js";

/** The first bin of each look, with the number of bins that look so. */
export function copiesOf(scene: Scene): Map<number, number> {
  const { x, y, width, height } = scene.slots;
  const firstOfLook = new Map<string, number>();
  const copies = new Map<number, number>();
  for (let bin = 0; bin < scene.binCount; bin++) {
    const [first, end] = slotsOfBin(scene, bin);
    const look = [x, y, width, height].map((values) => values.subarray(first, end)).join();
    const model = firstOfLook.get(look) ?? bin;
    firstOfLook.set(look, model);
    copies.set(model, (copies.get(model) ?? 0) + 1);
  }
  return copies;
}
