// Links to the six questions, with the CSV that each gave when it was made.
import { readFileSync } from "node:fs";
import { button, downloaded, expect, status, test } from "./support.js";

const { links } = JSON.parse(
  readFileSync(new URL("../golden/experiments-v1.json", import.meta.url), "utf8"),
);

/** Each row as an object, without its empty cells. */
function rowsOf([header, ...lines]) {
  const names = header.split(",");
  return lines.map((line) => {
    const cells = line.split(",").map((cell, i) => [names[i], cell]);
    return Object.fromEntries(cells.filter(([, cell]) => cell !== ""));
  });
}

for (const { fragment, csv } of links) {
  test(`${fragment} keeps its numbers`, async ({ page, site }) => {
    await page.goto(`${site.origin}/index.html#${fragment}`);
    await expect(status(page)).toContainText("±");
    await expect(status(page)).toHaveAttribute("aria-busy", "false", { timeout: 100_000 });
    const saved = `${await downloaded(page, button(page, "Save as CSV"))}`;
    const rows = rowsOf(saved.trim().split("\r\n"));
    // A better search may find better packings.
    for (const row of rowsOf(csv).filter(({ measure }) => measure !== "search")) {
      expect(rows).toContainEqual(expect.objectContaining(row));
    }
  });
}
