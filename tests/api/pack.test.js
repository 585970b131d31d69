import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ALGORITHMS } from "../../web/model/types.js";
import { faultOf, piecesOf } from "../support/checker.js";
import { plainHnf } from "../support/plain-hnf.js";
import { lab } from "./support.js";

const SEEDED = { seed: 1987, numRuns: 200 };
const row = (side, widths) => ({
  bin: { width: side, height: 1 },
  items: widths.map((width) => ({ width, height: 1 })),
});
const instances = fc
  .tuple(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 4e9 }))
  .chain(([width, height]) =>
    fc.record({
      bin: fc.constant({ width, height }),
      items: fc.array(
        fc.record({
          width: fc.integer({ min: 1, max: width }),
          height: fc.integer({ min: 1, max: height }),
          quantity: fc.integer({ min: 1, max: 9 }),
        }),
        { maxLength: 30, size: "max" },
      ),
    }),
  );

describe("pack", () => {
  test("agrees with a plain HNF, and leaves its input alone", () => {
    const property = fc.property(instances, (instance) => {
      const before = JSON.stringify(instance);
      const { binCount, bin, x, y } = lab.pack(instance);
      const placements = Array.from(bin, (each, i) => ({ bin: each, x: x[i], y: y[i] }));
      expect({ binCount, placements }).toEqual(plainHnf(instance.bin, piecesOf(instance)));
      expect(JSON.stringify(instance)).toBe(before);
    });
    fc.assert(property, SEEDED);
  });

  test.each(ALGORITHMS)("%s gives valid packings that no bound exceeds", (algorithm) => {
    const property = fc.property(instances, (instance) => {
      const packing = lab.pack(instance, { algorithm });
      expect(faultOf(instance, packing)).toBe("");
      expect(lab.bounds(instance).lower).toBeLessThanOrEqual(packing.binCount);
    });
    fc.assert(property, { ...SEEDED, numRuns: 25 });
  });

  test("one-dimensional packers differ as the textbook says", () => {
    const list = row(10, [5, 7, 5, 2, 4, 2, 5, 1, 6]);
    const binsOf = (algorithm) => [...lab.pack(list, { algorithm }).bin];
    expect(binsOf("nf")).toEqual([0, 1, 2, 2, 3, 3, 4, 4, 5]);
    expect(binsOf("ff")).toEqual([0, 1, 0, 1, 2, 2, 3, 1, 4]);
    expect(binsOf("nfd")).toEqual([2, 0, 2, 4, 3, 4, 3, 4, 1]);
    expect(binsOf("ffd")).toEqual([2, 0, 2, 0, 1, 3, 3, 0, 1]);
  });

  test("an empty list takes no bin", () => {
    for (const algorithm of ALGORITHMS)
      expect(lab.pack(row(1, []), { algorithm }).binCount).toBe(0);
    expect(lab.solve(row(1, []))).toMatchObject({ lower: 0, optimal: true });
  });
});

describe("exact sizes", () => {
  test.each([
    [1, [0.1, 0.2, 0.7], [0, 0.1, 0.3]],
    [1, ["1/3", "1/3", "1/3"], [0, 1 / 3, 2 / 3]],
    [1, [1 / 3, 1 / 3, 1 / 3], [0, expect.closeTo(1 / 3, 14), expect.closeTo(2 / 3, 14)]],
    ["2 1/2", ["1e-3", 2.499], [0, 0.001]],
    [0.3, [0.3], [0]],
    [9e9, [4_000_000_001, 4_999_999_999], [0, 4_000_000_001]],
    [3e-20, [1e-20, 2e-20], [0, 1e-20]],
    [3e30, [1e30, 2e30], [0, expect.closeTo(1e30, -16)]],
  ])("%s holds %j", (side, widths, x) => {
    const packing = lab.pack(row(side, widths));
    expect(packing.binCount).toBe(1);
    expect([...packing.x]).toEqual(x);
  });

  test("one step too many does not fit", () => {
    expect(lab.pack(row(1, [0.5, 0.500000000000001])).binCount).toBe(2);
    expect(lab.pack(row(2 ** 53, [2 ** 52, 2 ** 52 + 1])).binCount).toBe(2);
  });

  test("rounding comes with a notice", () => {
    expect(lab.pack(row(1, [0.1 + 0.2, 0.5])).notice).toMatch(/rounded down/);
    expect(lab.pack(row(1, [0.3, "1/7"]))).not.toHaveProperty("notice");
  });
});

describe("bad input", () => {
  const bin = { width: 10, height: 10 };
  const withItem = (item) => ({
    bin,
    items: [
      { width: 1, height: 1 },
      { width: 1, height: 1, ...item },
    ],
  });

  test.each([
    [
      withItem({ width: 12, label: "door" }),
      'Piece 2 ("door"): width 12 is more than the bin\'s 10.',
    ],
    [withItem({ height: 0 }), "Piece 2: height 0 is not more than zero."],
    [withItem({ height: "-3" }), "Piece 2: height -3 is not more than zero."],
    [withItem({ width: "wide" }), 'Piece 2: width "wide" is not a number.'],
    [withItem({ width: Number.NaN }), "Piece 2: width NaN is not a number."],
    [withItem({ width: [4] }), "Piece 2: width an object is not a number."],
    [withItem({ width: undefined }), "Piece 2: width is missing."],
    [withItem({ quantity: 1.5 }), "Piece 2: quantity 1.5 is not a whole number"],
    [withItem({ quantity: 5e6 }), "Piece 2: quantity 5000000 takes the list past the limit"],
    [{ bin: { width: 0, height: 1 }, items: [] }, "The bin's width 0 is not more than zero."],
    [{ items: [] }, "The bin must be an object"],
    [{ bin, items: { widths: [1], heights: [1] } }, "Uint32Array or Float64Array"],
    [{ bin, items: { widths: new Uint32Array(2), heights: new Uint32Array(1) } }, "2 widths but 1"],
    [{ bin, items: { widths: Uint32Array.of(1, 11), heights: Uint32Array.of(1, 1) } }, "Piece 2"],
  ])("case %#", (instance, message) => {
    expect(() => lab.pack(instance)).toThrow(message);
  });

  test("faults of every kind are told together, in the pieces' order", () => {
    const items = [
      { width: "1e999", height: -1 },
      { width: 2, height: "x" },
      { width: "1e-30", height: 1 },
      { width: "1e999", height: 1 },
    ];
    const lines = [
      "Piece 1: width 1e999 is too large, too small or too long to read.",
      "Piece 1: height -1 is not more than zero.",
      "Piece 2: width 2 is more than the bin's 1.",
      'Piece 2: height "x" is not a number.',
      "Piece 3: width 1e-30 is too small to measure beside the bin's 1.",
      "Piece 4: width 1e999 is too large, too small or too long to read.",
    ];
    expect(() => lab.pack({ bin: { width: 1, height: 1 }, items })).toThrow(lines.join("\n"));
  });

  test("options are named", () => {
    expect(() => lab.pack(row(1, []), { algorithm: "best" })).toThrow(
      /algorithm must be one of hnf/,
    );
    expect(() => lab.pack(row(1, []), { algorithm: "shnf", slice: 1 })).toThrow(/slice/);
    expect(() => lab.solve(row(1, []), { seconds: -1 })).toThrow(/seconds/);
    expect(() => lab.ratio(0, 1)).toThrow(/^r must/);
    expect(() => lab.worstCase({ r: 2, s: 1, k: 9, m: 1 })).toThrow(/k can be at most/);
  });
});
