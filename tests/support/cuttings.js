import { plainHnf } from "./plain-hnf.js";

function* orders(pieces) {
  if (pieces.length === 0) yield [];
  const tallest = Math.max(...pieces.map(({ height }) => height));
  for (const [i, piece] of pieces.entries()) {
    if (piece.height < tallest) continue;
    for (const rest of orders(pieces.toSpliced(i, 1))) yield [piece, ...rest];
  }
}

/** The most bins that HNF takes for 1, 2, … `most` pieces cut from the bin, by trying everything. */
export function worstCuttings(bin, most) {
  const worst = [];
  // A piece is 100 × width + height, and a cutting is its sorted pieces.
  let cuttings = [[100 * bin.width + bin.height]];
  for (;;) {
    let bins = 0;
    for (const codes of cuttings) {
      const pieces = codes.map((code) => ({ width: Math.floor(code / 100), height: code % 100 }));
      for (const order of orders(pieces)) bins = Math.max(bins, plainHnf(bin, order).binCount);
    }
    if (worst.push(bins) === most) return worst;
    const next = new Map();
    for (const codes of cuttings) {
      for (const [i, code] of codes.entries()) {
        const width = Math.floor(code / 100);
        const height = code % 100;
        const add = (part, rest) => {
          const cut = [...codes.with(i, part), rest].sort((a, b) => a - b);
          next.set(`${cut}`, cut);
        };
        for (let x = 1; 2 * x <= width; x++) add(100 * x + height, code - 100 * x);
        for (let y = 1; 2 * y <= height; y++) add(100 * width + y, code - y);
      }
    }
    cuttings = [...next.values()];
  }
}
