import { expect, test } from "vitest";
import { agreement } from "../../web/ui/views/experiments/agreement.js";
import { lab } from "./support.js";

function verdict(n, trials, seed) {
  const result = lab.experiment({ distribution: "uniform", n, trials, seed });
  return agreement({ value: result.limit, basis: result.limitBasis }, { bins: result, n });
}

test("chance is called chance: about one run in twenty misses, and hardly any is said to differ", () => {
  const verdicts = Array.from({ length: 200 }, (_, seed) => verdict(2000, 30, seed));
  const count = (words) => verdicts.filter((each) => each.includes(words)).length;
  expect(count("as chance makes it")).toBeGreaterThanOrEqual(3);
  expect(count("within its ±")).toBeGreaterThanOrEqual(180);
  expect(count("more than chance")).toBeLessThanOrEqual(3);
});

test("the bias of short lists is not called chance, and one trial decides nothing", () => {
  expect(verdict(10, 20_000, 1)).toMatch(/The gap, 0\.3\d bins a list, is more than chance/);
  expect(verdict(10, 1, 1)).toMatch(/takes trials that differ/);
});
