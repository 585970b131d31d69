import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeSaved } from "../../web/engine/formats/saved.js";
import { anyItems, anyLabel, BIN, readingOf } from "./formats-support.js";
import { lab } from "./support.js";

const GOLDEN = readFileSync(new URL("../golden/saved-v1.json", import.meta.url), "utf8");
const SETTINGS = "view=pack&step=3";
const LIST = {
  name: "Shelves",
  bin: { width: 10, height: "21/2" },
  items: [
    { width: 5, height: 9 },
    { width: "4.50", height: "1 1/2", quantity: 3, label: 'Größe "A"' },
  ],
};

test("version 1 is written and read as it always was", async () => {
  expect(writeSaved(LIST, SETTINGS)).toBe(GOLDEN);
  const { instances, settings, notices } = await readingOf(GOLDEN);
  expect([instances, settings, notices]).toEqual([[LIST], SETTINGS, []]);
});

test("the API's instances read as plain JSON", async () => {
  expect((await lab.read(JSON.stringify(LIST))).instances).toEqual([LIST]);
});

test.each([
  ["a newer version", '{"format":"hnf-lab","version":2}', "saved by a newer HNF Lab"],
  ["no version", '{"format":"hnf-lab","items":[]}', '"version" is missing'],
  ["items that are no list", '{"format":"hnf-lab","version":1,"items":3}', '"items" is not a list'],
  ["a file cut short", GOLDEN.slice(0, -20), "damaged or cut short"],
  ["a misspelt key", GOLDEN.replace("quantity", "qty"), 'Item 2: "qty" is not one of'],
  ["a piece too large", GOLDEN.replace('"width":5', '"width":12'), "Item 1: width 12 is more"],
  ["other JSON", '{"a":1}', "neither"],
])("%s is refused", async (_, text, message) => {
  await expect(lab.read(text)).rejects.toThrow(message);
});

test("any list reopens identically, with its settings", async () => {
  const maybeText = fc.option(anyLabel, { nil: undefined });
  const property = fc.asyncProperty(
    anyItems,
    maybeText,
    maybeText,
    async (items, name, settings) => {
      const list = { name, bin: BIN, items };
      const reading = await readingOf(new TextEncoder().encode(writeSaved(list, settings)));
      expect([reading.instances, reading.settings]).toEqual([[list], settings]);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 200 });
});
