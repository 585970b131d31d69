// Snippets and scripts that were written for release 28da9ab, with what it showed for them.
import { readFileSync } from "node:fs";
import { expect, status, test } from "./support.js";

const { snippets } = JSON.parse(readFileSync("tests/golden/snippets-28da9ab.json", "utf8"));

test("snippets of 28da9ab open in the same state", async ({ page, site, course }) => {
  for (const snippet of snippets) {
    await page.goto(course.add(snippet.html.replaceAll("https://example.edu", site.origin)));
    const scope = snippet.html.includes("<iframe") ? page.frameLocator("iframe") : page;
    await expect(status(scope)).toContainText(snippet.status);
    expect(await scope.locator("hnf-lab").evaluate((lab) => lab.state)).toBe(snippet.state);
  }
});
