import assert from "node:assert/strict";
import { piecesOf } from "./checker.js";

// Checks a proof from the list alone, for whole sizes in a small bin. It shares nothing with the core.

const MARGIN = 1e-9;
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** A knapsack: the greatest sum of shares among pieces that fit in a row. */
function mostShare(lengths, shares, side) {
  const most = new Float64Array(side + 1);
  lengths.forEach((length, i) => {
    for (let room = side; room >= length; room--) {
      most[room] = Math.max(most[room], most[room - length] + shares[i]);
    }
  });
  return most[side];
}

/** Throws unless the proof holds. Only a search cannot be checked from what it says. */
export function checkProof(instance, proof, about) {
  const sizeOf = ({ width, height }) => ({ width: Number(width), height: Number(height) });
  const bin = sizeOf(instance.bin);
  const sizes = piecesOf(instance).map(sizeOf);
  const counted = about ?? sizes.map((_, i) => i);
  const conflict = (i, j) =>
    i !== j &&
    sizes[i].width + sizes[j].width > bin.width &&
    sizes[i].height + sizes[j].height > bin.height;
  const checkArea = (areaOf) => {
    const area = sum(counted.map(areaOf));
    assert(Math.abs(area - proof.area) < MARGIN, `the area is ${area}, not ${proof.area}`);
    assert.equal(proof.bins, Math.max(0, Math.ceil(area - MARGIN)));
  };

  if (proof.kind === "area") {
    checkArea((i) => (sizes[i].width / bin.width) * (sizes[i].height / bin.height));
  } else if (proof.kind === "rescaled") {
    const { widths, heights } = proof.shares;
    for (const [side, shares] of [
      ["width", widths],
      ["height", heights],
    ]) {
      const lengths = sizes.map((size) => size[side]);
      assert(mostShare(lengths, shares, bin[side]) <= 1 + MARGIN, `a rescaled ${side} overflows`);
    }
    checkArea((i) => widths[i] * heights[i]);
  } else if (proof.kind !== "search") {
    const pieces = [...proof.pieces];
    const others = [...(proof.others ?? [])];
    assert.equal(new Set(others).size, others.length);
    for (const [place, piece] of pieces.entries()) {
      const strangers = [...pieces.slice(0, place), ...others];
      assert(
        strangers.every((other) => conflict(piece, other)),
        `piece ${piece} has company`,
      );
    }
    if (proof.kind === "set-aside") checkProof(instance, proof.rest, others);
    assert.equal(proof.bins, pieces.length + (proof.kind === "conflicts" ? 0 : proof.rest.bins));
  }
}
