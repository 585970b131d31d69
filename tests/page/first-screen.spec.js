import { button, editor, expect, fromMenu, listSource, status, test } from "./support.js";

test("a first visit has the drawing, Play, the steps and the list in sight", async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 1280, height: 650 });
  await open();
  await expect(status(page)).toHaveText("3 bins");
  for (const part of [page.locator("hnf-packing"), button(page, "Play"), page.locator(".steps")])
    await expect(part).toBeInViewport({ ratio: 1 });
  await expect(editor(page)).toBeInViewport({ ratio: 0.5 });
  for (const name of ["Export", "Predict", "Undo", "Waste"])
    await expect(button(page, name)).toBeHidden();
});

test("a link with an overlay unfolds its switch, which then stays", async ({ page, open }) => {
  await open("overlay=waste");
  await button(page, "Sizes").click();
  await expect(page).not.toHaveURL(/overlay=waste/);
  await expect(button(page, "Waste")).toBeVisible();
});

test("a menu works by keys, and has the focus again after its dialog", async ({ page, open }) => {
  await open();
  const more = button(page, "More");
  await more.press("Enter");
  await page.keyboard.press("ArrowDown");
  await expect(button(page, "Embed")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(more).toHaveAttribute("aria-expanded", "false");
  await more.click();
  await status(page).click();
  await expect(more).toHaveAttribute("aria-expanded", "false");
  await fromMenu(page, "Export");
  await expect(page.getByRole("dialog", { name: "Export" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(more).toBeFocused();
});

test("what was typed is still in the menu after a generated list", async ({ page, open }) => {
  await open();
  await editor(page).fill("9x9x5");
  await expect(status(page)).toHaveText("5 bins");
  await listSource(page).selectOption("A classic instance");
  await expect(status(page)).toHaveText("11 bins");
  await listSource(page).selectOption("Your own list");
  await expect(editor(page)).toHaveValue("9x9x5");
});
