// Whatever a release read rightly gives the same pieces, with the same answers.
// The corpus is the output of tests/corpus/record.js, with seed 19 and 30 lists of each kind.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readWith } from "../corpus/outcome.js";
import { lab } from "./support.js";

const corpus = readFileSync(
  new URL("../golden/lists-88b4dcc-28da9ab.jsonl", import.meta.url),
  "utf8",
)
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const promised = corpus.filter((entry) => [entry["88b4dcc"], entry["28da9ab"]].includes("right"));

test.each([...new Set(promised.map(({ kind }) => kind))])("%s", async (kind) => {
  for (const { text, answers, meaning } of promised.filter((entry) => entry.kind === kind)) {
    const { outcome } = await readWith(lab, text, answers);
    expect(outcome, JSON.stringify({ text, answers })).toBe(meaning);
  }
});
