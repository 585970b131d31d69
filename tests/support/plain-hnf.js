/** HNF as anyone would write it in JavaScript: the reference for tests and benchmarks. */
export function plainHnf(bin, pieces) {
  const queue = pieces.map(({ width, height }, index) => ({ width, height, index }));
  queue.sort((a, b) => b.height - a.height);
  const placements = new Array(pieces.length);
  let binCount = 0;
  let x = bin.width;
  let floor = 0;
  let top = bin.height;
  for (const { width, height, index } of queue) {
    if (x + width > bin.width) {
      x = 0;
      floor = top;
      if (floor + height > bin.height) {
        floor = 0;
        binCount++;
      }
      top = floor + height;
    }
    placements[index] = { bin: binCount - 1, x, y: floor };
    x += width;
  }
  return { binCount, placements };
}
