// What users have stored. A release may add to tests/golden, and never changes what is there.
import { readFileSync } from "node:fs";
import { expect, explanation, status, test } from "./support.js";

const { links, snippets } = JSON.parse(
  readFileSync(new URL("../golden/links-v1.json", import.meta.url), "utf8"),
);

/** A random list with a side in millionths is shown in shares of its bin, here of 1000000 × 12. */
const IN_SHARES = { "Piece 15 (491594 × 7)": "Piece 15 (0.492 × 7/12)" };

test("links of version 1 open as they did", async ({ page, site }) => {
  for (const link of links) {
    await page.goto(`${site.origin}/index.html#${link.fragment}`);
    await expect(page.locator(".stage")).toContainText(IN_SHARES[link.text] ?? link.text);
    await expect(status(page)).toContainText(link.status);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("snippets of version 1 open as they did", async ({ page, site, course }) => {
  await page.goto(course.add(snippets.join("").replaceAll("https://example.edu", site.origin)));
  for (const scope of [page.frameLocator("iframe"), page]) {
    await expect(explanation(scope)).toContainText("Piece 2 (4 × 2) is 4 wide");
    await expect(scope.locator(".lab.player")).toHaveCSS("color-scheme", "dark");
  }
});
