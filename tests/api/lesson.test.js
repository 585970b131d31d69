// What the lesson's own text claims. reasons.test.js has the numbers of its live figures.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CLASS_COLOURS } from "../../web/model/scene/palette.js";
import { readLink } from "../../web/model/state/link.js";
import { lab } from "./support.js";

const lesson = readFileSync("web/pages/lesson.html", "utf8");

/** The main line: all text between spaces, answers included, but no fold, and no label in a drawing. */
function wordsIn(markup) {
  const withoutAsides = markup.replace(/<(head|details|svg|noscript)\b.*?<\/\1>|<!--.*?-->/gs, " ");
  const text = withoutAsides.replace(/<[^>]*>/g, "");
  return text.split(/\s+/).filter((word) => /[\p{L}\d]/u.test(word)).length;
}

test("the main line is short, and each part's time allows a minute for 45 words", () => {
  const [opening, ...parts] = lesson.split("<h2 ");
  const words = parts.map(wordsIn);
  words[0] += wordsIn(opening);
  const minutes = [...lesson.matchAll(/datetime="PT(\d+)M">\1 minutes/g)].map((match) =>
    Number(match[1]),
  );
  expect(words.reduce((a, b) => a + b)).toBeLessThan(2600);
  expect(minutes).toHaveLength(parts.length);
  for (const [i, count] of words.entries()) expect(45 * minutes[i]).toBeGreaterThan(count);
});

test("its links open, and the two orders of equal heights take 2 and 3 bins", () => {
  const links = [...lesson.matchAll(/href="index\.html#([^"]*)"/g)];
  const states = links.map((match) => readLink(match[1].replaceAll("&amp;", "&")));
  const binCounts = states.slice(0, 2).map(({ list }) => {
    const sizes = list.items.split(",").map((size) => size.split("x"));
    const items = sizes.map(([width, height]) => ({ width, height }));
    return lab.pack({ bin: list.bin, items }).binCount;
  });
  expect(binCounts).toEqual([2, 3]);
});

test("the stack on its side takes the blocks of its sketch, however many are open", () => {
  const bin = { width: 4200, height: 1 };
  const items = [7, 3, 2].map((divisor) => ({ width: 4200 / divisor + 1, height: 1, quantity: 6 }));
  for (const across of ["next", "best:2", "best:16", "harmonic:7"]) {
    expect(lab.pack({ bin, items }, { algorithm: `tallest~${across}~next` }).binCount).toBe(10);
  }
  expect(lab.pack({ bin, items }, { algorithm: "ffd" }).binCount).toBe(6);
});

test("its sketches give each class the lab's colour", () => {
  const styles = readFileSync("web/pages/lesson.css", "utf8");
  const used = new Set([...lesson.matchAll(/"class-(\d)"/g)].map((match) => match[1]));
  expect(used.size).toBeGreaterThan(3);
  for (const k of used) expect(styles).toContain(`.class-${k} {\n  fill: ${CLASS_COLOURS[k - 1]};`);
});
