// Links, snippets and `data-lights` names of the lesson's figures, as release 28da9ab made them.
import { readFileSync } from "node:fs";
import { expect, status, test } from "./support.js";

const golden = JSON.parse(
  readFileSync(new URL("../golden/reasons-28da9ab.json", import.meta.url), "utf8"),
);

test("old links to the figures show the same numbers", async ({ page, site }) => {
  for (const link of golden.links) {
    await page.goto(`${site.origin}/index.html#${link.fragment}`);
    await expect(status(page)).toContainText(link.status);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("old snippets of a figure show the same numbers", async ({ page, site, course }) => {
  const snippets = golden.snippets.join("").replaceAll("https://example.edu", site.origin);
  await page.goto(course.add(snippets));
  for (const scope of [page.frameLocator("iframe"), page]) {
    await expect(status(scope)).toContainText(golden.snippetStatus);
  }
});

test("each figure keeps the parts that a course page may light", async ({ page, open }) => {
  for (const [figure, names] of Object.entries(golden.lights)) {
    await open(`view=why&figure=${figure}`);
    for (const name of names) {
      await expect(page.locator(`[name=${figure}] [data-part~=${name}]`).first()).toBeAttached();
    }
  }
});
