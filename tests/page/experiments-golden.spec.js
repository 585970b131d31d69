// Links to the six questions, with the CSV that each gave when it was made.
import { readFileSync } from "node:fs";
import { rowsOf, savedRows } from "./experiments-support.js";
import { expect, status, test } from "./support.js";

const { links } = JSON.parse(
  readFileSync(new URL("../golden/experiments-v1.json", import.meta.url), "utf8"),
);

for (const { fragment, csv } of links) {
  test(`${fragment} keeps its numbers`, async ({ page, site }) => {
    await page.goto(`${site.origin}/index.html#${fragment}`);
    await expect(status(page)).toContainText("±");
    await expect(status(page)).toHaveAttribute("aria-busy", "false", { timeout: 100_000 });
    const rows = await savedRows(page);
    // A better search may find better packings.
    for (const row of rowsOf(csv).filter(({ measure }) => measure !== "search")) {
      expect(rows).toContainEqual(expect.objectContaining(row));
    }
  });
}
