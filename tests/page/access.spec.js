import axe from "axe-core";
import { A_TRAP, dropFiles, expect, fromMenu, status, test } from "./support.js";

async function violations(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(() =>
    axe.run({ resultTypes: ["violations"] }).then((results) => results.violations),
  );
  return found.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

async function expectWhole(page, keys) {
  await expect(status(page)).toHaveText(/\d/);
  if (keys === "view=worst-case") await expect(page.locator(".ratios, .uplot")).toHaveCount(4);
}

const VIEWS = [
  "overlay=waste&step=5",
  "mode=predict",
  "mode=beat",
  "mode=trap&cuts=Ax1,By6/ABC",
  "view=compare&random=uniform:0:0.5~table:12:7:1:3:4,30,1",
  "view=compare&random=uniform,40,1,0&proof=true&rivals=hnf,tallest~best:2~next",
  "view=worst-case",
  A_TRAP,
  "view=experiments&question=product&n=100&trials=5",
];

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 360],
]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    for (const keys of VIEWS) {
      test(`${keys} has no violation, and fits`, async ({ page, open }) => {
        await open(keys);
        await expectWhole(page, keys);
        expect(await violations(page)).toEqual([]);
        const overflows = await page
          .locator("html, .body, .stage, .sidebar")
          .evaluateAll(
            (panes) => panes.filter((pane) => pane.scrollWidth > pane.clientWidth).length,
          );
        expect(overflows).toBe(0);
      });
    }

    test("nor have a bad file and the dialogs", async ({ page, open }) => {
      await open();
      await dropFiles(page, { "bad.csv": "w,h\n1,2\nwide,2" });
      await expect(page.getByRole("alert")).toBeVisible();
      expect(await violations(page)).toEqual([]);
      for (const name of ["Embed", "Export"]) {
        await fromMenu(page, name);
        await expect(page.getByRole("dialog")).toBeVisible();
        expect(await violations(page)).toEqual([]);
        await page.keyboard.press("Escape");
      }
    });
  });
}

for (const keys of VIEWS) {
  test(`Tab reaches every control in ${keys}`, async ({ page, open }) => {
    await open(keys);
    await expectWhole(page, keys);
    const controls = page.locator(":is(button, a, input, select, textarea, summary):visible");
    await page
      .locator(".lab")
      .evaluate((lab) =>
        lab.addEventListener("focusin", ({ target }) =>
          target.toggleAttribute("data-reached", true),
        ),
      );
    await expect(async () => {
      for (let i = 0; i < 20; i++) await page.keyboard.press("Tab");
      expect(await controls.and(page.locator(":not([data-reached])")).count()).toBe(0);
    }).toPass({ intervals: [0], timeout: 30_000 });
  });
}
