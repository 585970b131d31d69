import { expect, test } from "vitest";
import { allowedRivals } from "../../web/model/state/settings/compare.js";

const SIX = [2, 3, 4, 5, 6, 7].map((open) => `tallest~best:${open}~next`);
const SEVENTH = "arrival~next~next";

test("of seven recipes the last makes way, and a named algorithm never does", () => {
  expect(allowedRivals([SEVENTH, "hnf", ...SIX])).toEqual([SEVENTH, "hnf", ...SIX.slice(0, 5)]);
  expect(allowedRivals([...SIX, SEVENTH])).toEqual(SIX);
  expect(allowedRivals([...SIX, "hbf", SIX[0]])).toEqual([...SIX, "hbf"]);
});
