// Random lists in every supported spelling come back as the same pieces, at once or by an answer.
import fc from "fast-check";
import { expect, test } from "vitest";
import { readingOf } from "./formats-support.js";

const lines =
  (write, head = () => []) =>
  (items, bin) =>
    [...head(items.length, bin), ...items.map((item, index) => write(item, index + 1))].join("\n");
const table = (header, write) => lines(write, () => [header]);
const countAndBin = (n, { W, H }) => [n, `${W} ${H}`];
const worth = ({ w, h, q }) => w * h + 3 * q;
const column = (items, key) => items.map((item) => item[key]);

const WITH_QUANTITIES = {
  documented: lines(({ w, h, q }) => `${w}x${h}x${q}`),
  spaced: lines(({ w, h, q }) => `${w} × ${h} × ${q}`),
  bare: lines(({ w, h, q }) => `${w} ${h} ${q}`),
  "quantity first": lines(({ w, h, q }) => `${q} x ${w}x${h}`),
  off: lines(({ w, h, q }) => `${q} off ${w} x ${h} mm`),
  tab: lines(({ w, h, q }) => `${q}\t${w}x${h}`),
  comma: lines(({ w, h, q }) => `${w}x${h},${q}`),
  brackets: lines(({ w, h, q }, i) => `${i}. shelf ${w} x ${h} (${q})`),
  qty: lines(({ w, h, q }) => `- ${w}x${h} door, qty ${q}`),
  pcs: lines(({ w, h, q }) => `${w}x${h} ${q}pcs`),
  "label, then quantity": lines(({ w, h, q }) => `${w}x${h} shelf x${q}`),
  keys: lines(({ w, h, q }) => `h=${h} w=${w} qty=${q}`),
  link: (items) => items.map(({ w, h, q }) => `${w}x${h}x${q}`).join(),
  tuples: (items) => `[${items.map(({ w, h, q }) => `(${w}, ${h}, ${q})`)}]`,
  JSON: (items) => JSON.stringify(items.map(({ w, h, q }) => ({ w, h, qty: q, colour: "red" }))),
  CSV: lines(({ w, h, q }) => `${w},${h},${q}`),
  amount: table("No.,Width,Height,Amount", ({ w, h, q }, i) => `${i},${w},${h},${q}`),
  French: table("Nombre;Longueur;Largeur", ({ w, h, q }) => `${q};${w};${h}`),
  "size column": table("Part\tSize\tStk", ({ w, h, q }) => `side\t${w} x ${h}\t${q}`),
  pandas: table("   w  h  qty", ({ w, h, q }, i) => `${i - 1}  ${w}  ${h}  ${q}`),
  sideways: (items) =>
    ["w", "h", "q"].map((key) => [key, ...column(items, key)].join(" ")).join("\n"),
  cgcut: lines((item) => `${item.w} ${item.h} ${item.q} ${worth(item)}`, countAndBin),
  ngcut: lines(
    (item) => `${item.w} ${item.h} 0 ${item.q} ${worth(item)}`,
    (n, bin) => [1, ...countAndBin(n, bin)],
  ),
  "value, then copies": lines(
    (item) => `${item.w} ${item.h} ${worth(item)} ${item.q}`,
    (n, bin) => countAndBin(n, bin).reverse(),
  ),
  demands: lines(({ w, h, q }) => `${w} ${h} ${q}`, countAndBin),
  "2DPackLib": lines(({ w, h, q }, i) => `${i} ${w} ${h} ${q} ${q} 0`, countAndBin),
};

const WITHOUT = {
  pairs: lines(({ w, h }) => `${w} ${h}`),
  and: (items) => items.map(({ w, h }) => `${w}x${h}`).join(" and "),
  thickness: lines(({ w, h }) => `${w} x ${h} x 0.5 mm`),
  numpy: (items) => `[${items.map(({ w, h }) => `[${w}. ${h}.]`).join("\n ")}]`,
  "count, bin": lines(({ w, h }) => `${w} ${h}`, countAndBin),
  "bin, count": lines(
    ({ w, h }) => `${w} ${h}`,
    (n, { W, H }) => [`${W} ${H}`, n],
  ),
  "one line above": lines(
    ({ w, h }) => `${w} ${h}`,
    (n, { W, H }) => [`${n} ${W} ${H}`],
  ),
  strip: lines(
    ({ w, h }) => `${w} ${h}`,
    (n, { W }) => [n, W],
  ),
  numbered: lines(({ w, h }, i) => `${i} ${w} ${h}`, countAndBin),
  gcut: lines(({ w, h }) => `${w} ${h} ${w * h}`, countAndBin),
  ".2bp": lines(
    ({ w, h }) => `${h} ${w}`,
    (n, { W, H }) => ["1 CLASS", n, "1 1 INDICES", `${H} ${W}`],
  ),
};

// Small numbers agree with counts and row numbers by chance, and large ones look like thousands.
const anyList = fc.constantFrom(4, 12, 2000).chain((most) => {
  const size = fc.integer({ min: 1, max: most });
  const item = fc.record({ w: size, h: size, q: fc.integer({ min: 1, max: 12 }) });
  return fc.tuple(
    fc.array(item, { minLength: 1, maxLength: 7 }),
    fc.constant({ W: most, H: most + 1 }),
  );
});

const spelt = ({ width, height, quantity = 1 }) => [+width, +height, quantity].join("x");

/** Every list that some answers lead to. With `offers`, also those that a notice names. */
async function listsFrom(text, offers, answers = {}) {
  const { instances, choices, problems } = await readingOf(text, answers);
  const isOffer = ({ id, notice }) => offers && notice && !(id in answers);
  const open = choices.find(({ value }) => value === undefined) ?? choices.find(isOffer);
  if (!open) return [problems[0] ?? instances.map(({ items }) => items.map(spelt)).join(" | ")];
  const each = open.options.map(({ value }) =>
    listsFrom(text, offers, { ...answers, [open.id]: value }),
  );
  return (await Promise.all(each)).flat();
}

/** These have a plain reading that is another. */
const SECOND_READINGS = ["comma", "label, then quantity", "one line above"];

test.each([
  ...Object.entries(WITH_QUANTITIES).map((entry) => [...entry, true]),
  ...Object.entries(WITHOUT),
])("%s", async (name, write, hasQuantities) => {
  const property = fc.asyncProperty(anyList, async ([items, bin]) => {
    // Below a count, a first column of 1 to n numbers the items, as it does in 2DPackLib.
    const widths = items.map(({ w }) => w).sort();
    const looksNumbered = widths.every((w, index) => w === index + 1);
    const offers =
      SECOND_READINGS.includes(name) || (looksNumbered && /^\d+( \d+)?\n/.test(write(items, bin)));
    const expected = items
      .map(({ w, h, q }) => `${w}x${h}x${hasQuantities === true ? q : 1}`)
      .join();
    // With no question or offer there is one list, so this allows no other pieces.
    expect(await listsFrom(write(items, bin), offers), write(items, bin)).toContain(expected);
  });
  await fc.assert(property, { seed: 14, numRuns: Number(process.env.RUNS ?? 40) });
});
