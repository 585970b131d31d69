// The lab in the real reveal.js, on a projector.
import { readFileSync } from "node:fs";
import { codeBlocks } from "../support/docs.js";
import { button, editor, expect, explanation, fromMenu, status, test } from "./support.js";

test.use({ viewport: { width: 1920, height: 1080 } });

const reveal = (file) => readFileSync(`node_modules/reveal.js/dist/${file}`, "utf8");
const LIST = `bin="10x10" items="5x9,4x2x3,7x5"`;
const slide = (attributes) =>
  `<section><hnf-lab style="height:680px" ${attributes}></hnf-lab></section>`;
const deck = (page, ask) => page.evaluate(`Reveal.${ask}`);

/** A black deck whose second slide, which starts hidden, is the one given. */
async function showSecond({ page, site, course }, section) {
  const theme = reveal("theme/black.css").replace(/@import[^;]*;|@font-face\s*{[^}]*}/g, "");
  await page.goto(
    course.add(`<style>${reveal("reveal.css")}${theme}</style>
      <div class="reveal"><div class="slides"><section>First</section>${section}<section>Last</section></div></div>
      <script src="${site.origin}/hnf-lab.js"></script>`),
  );
  await page.addScriptTag({ content: reveal("reveal.js") });
  await deck(page, "initialize({ transition: 'none', viewDistance: 1 }).then(() => 0)");
  await page.keyboard.press("ArrowRight");
  expect(await deck(page, "getScale()")).toBeGreaterThan(1.4);
}

async function expectSharp(canvas) {
  const blur = () =>
    canvas.evaluate((each) => Math.abs(each.width - each.getBoundingClientRect().width));
  await expect.poll(blur).toBeLessThan(3);
}

test("the lab keeps its own keys, and Escape gives them back", async ({ page, site, course }) => {
  await showSecond({ page, site, course }, slide(`${LIST} step="1"`));
  await expect(page.locator(".lab")).toHaveCSS("color-scheme", "dark");
  await button(page, "Step forward").click();
  await page.keyboard.press("ArrowRight");
  await expect(explanation(page)).toContainText("opens block 3");

  await editor(page).press("Control+End");
  await page.keyboard.type("\n1 x 0.5");
  await expect(editor(page)).toHaveValue(/1 x 0.5$/);
  await page.keyboard.press("Escape");
  expect(await deck(page, "getState()")).toMatchObject({
    indexh: 1,
    paused: false,
    overview: false,
  });

  await button(page, "Step back").click();
  await page.keyboard.press("b");
  expect(await deck(page, "isPaused()")).toBe(true);
  await page.keyboard.press("b");
  await page.keyboard.press("Escape");
  await page.keyboard.press("ArrowRight");
  expect(await deck(page, "getIndices().h")).toBe(2);
});

test("the slide in the docs is sharp at any scale, and points true", async ({
  page,
  site,
  course,
}) => {
  const { code } = codeBlocks("html").find((block) => block.code.includes("<section"));
  await showSecond({ page, site, course }, code.match(/<section.*<\/section>/s)[0]);
  await expect(button(page, "Play")).toBeInViewport({ ratio: 1 });
  await page
    .locator("hnf-lab")
    .evaluate((lab) => lab.setAttribute("items", "5x10:left,5x10:right"));
  await expect(status(page)).toHaveText("1 bin");
  const canvas = page.locator("hnf-packing canvas").first();
  for (const [width, height] of [
    [1920, 1080],
    [800, 600],
  ]) {
    await page.setViewportSize({ width, height });
    await expectSharp(canvas);
    const box = await canvas.boundingBox();
    for (const [side, name] of [
      [-1, "left"],
      [1, "right"],
    ]) {
      await page.mouse.move(box.x + box.width / 2 + side * 25, box.y + box.height / 2);
      await expect(page.locator(".tip")).toContainText(name);
    }
  }
});

test("a dragged piece stays under the pointer", async ({ page, site, course }) => {
  await showSecond({ page, site, course }, slide(`${LIST} mode="beat" show="player"`));
  const piece = page.locator(".piece").first();
  await piece.hover();
  await page.mouse.down();
  const board = await page.locator("hnf-board").boundingBox();
  const x = board.x + 0.97 * board.width;
  const y = board.y + 0.9 * board.height;
  await page.mouse.move(x, y, { steps: 3 });
  const box = await piece.boundingBox();
  expect(Math.hypot(box.x + box.width / 2 - x, box.y + box.height / 2 - y)).toBeLessThan(5);
});

test("a plot is sharp, and its cursor is at the pointer", async ({ page, site, course }) => {
  await showSecond(
    { page, site, course },
    slide(`view="experiments" n="100" trials="5" show="player"`),
  );
  await expect(status(page)).toContainText("±");
  await expectSharp(page.locator(".uplot canvas"));
  const { x, y, width, height } = await page.locator(".u-over").boundingBox();
  await page.mouse.move(x + 0.7 * width, y + height / 2);
  await expect(page.locator(".tip")).toContainText("n: 50");
});

test("the automatic theme follows the page's switch, and only then the system", async ({
  page,
  site,
  course,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(
    course.add(`<style>.day { background: #fff } [data-scheme=slate] { background: oklch(0.2 0.02 250) }</style>
      <script src="${site.origin}/hnf-lab.js"></script><main><hnf-lab ${LIST}></hnf-lab></main>`),
  );
  const lab = page.locator(".lab");
  await expect(lab).toHaveCSS("color-scheme", "dark");
  await page.evaluate(() => document.body.classList.add("day"));
  await expect(lab).toHaveCSS("color-scheme", "light");
  await page.emulateMedia({ colorScheme: "light" });
  await page.evaluate(() => document.body.setAttribute("data-scheme", "slate"));
  await expect(lab).toHaveCSS("color-scheme", "dark");
});

test("Present fills the screen with large type, and takes a clicker", async ({ page, open }) => {
  await open("bin=10x10&items=5x9,4x2x3,7x5&step=2");
  await fromMenu(page, "Present");
  await expect(page.locator("hnf-lab:fullscreen")).toHaveCount(1);
  await expect(page.locator(".sidebar, hnf-toolbar")).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(explanation(page)).toContainText("opens block 3");
  for (const text of [explanation(page), page.locator(".steps")]) {
    await expect(text).toBeInViewport({ ratio: 1 });
    expect(
      await text.evaluate((each) => Number.parseFloat(getComputedStyle(each).fontSize)),
    ).toBeGreaterThan(23);
  }
  await page.keyboard.press("Escape");
  await expect(button(page, "More")).toBeFocused();
});
