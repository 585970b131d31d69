import { sharedData } from "../support/shared-data.js";
import {
  button,
  dropFiles,
  editor,
  expect,
  explanation,
  listSource,
  needsSharedData,
  pixels,
  SHORT_LIST,
  status,
  test,
} from "./support.js";

test("a dropped benchmark is stepped through, and its link shows the same picture", async ({
  page,
  open,
  browser,
  context,
}) => {
  needsSharedData();
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open();
  await dropFiles(page, { "Class_01.2bp": sharedData("classic/Class_01.2bp") });
  await expect(status(page)).toHaveText("11 bins");
  const finished = await pixels(page);
  await page.getByRole("slider").fill("10");
  await button(page, "Copy link").click();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const profile = await browser.newContext();
  const other = await profile.newPage();
  await other.goto(link);
  await expect(explanation(other)).toHaveText(await explanation(page).innerText());
  expect(await pixels(other)).toBe(await pixels(page));
  expect(await pixels(other)).not.toBe(finished);
  await profile.close();

  await page.getByLabel("Instance").selectOption({ index: 50 });
  await expect(page.getByRole("group", { name: "The file" })).toContainText("100 pieces");
});

test("a classic instance is regenerated", async ({ page, open }) => {
  await open();
  await listSource(page).selectOption("A classic instance");
  await expect(status(page)).toHaveText("11 bins");
  expect(page.url()).toContain("classic=1,20,1");
});

test("each decision is explained with its numbers, and its step is lit", async ({ page, open }) => {
  await open(`${SHORT_LIST}&step=unsorted`);
  for (const [sentence, lit] of [
    [/in the order given/, /Take the pieces tallest first/],
    [/tallest first/, /Take the pieces tallest first/],
    [/opens bin 1 and block 1, which is 9 tall/, /The first piece/],
    [/is 7 wide, but block 1 has 5 left. It is 5 tall, but bin 1 has 1 left above/, /a new bin/],
    [
      /is 4 wide, but block 2 has 3 left. It opens block 3 in bin 2.* 5 was left/,
      /opens a block in the last bin/,
    ],
    [/joins block 3: it is 4 wide, and a width of 6 was left/, /joins the last/],
  ]) {
    await expect(explanation(page)).toHaveText(sentence);
    await expect(page.locator("[aria-current=step]")).toHaveText(lit);
    await page.keyboard.press("ArrowRight");
  }
  await page.keyboard.press("Space");
  await expect(explanation(page)).toContainText("packs 5 pieces into 2 bins");
});

test.describe("other packers explain their own rule", () => {
  for (const [keys, sentence] of [
    [
      "algorithm=hff&step=3",
      /joins block 1, the first with room: it is 4 wide, and a width of 5 was left/,
    ],
    ["algorithm=nf&step=3", /is 4 wide, but bin 1 has 1 left. So bin 1 is closed/],
    ["algorithm=ffd&step=2", /is 5 wide, but no bin has more than 3 left/],
  ]) {
    test(keys, async ({ page, open }) => {
      await open(`${SHORT_LIST}&${keys}`);
      await expect(explanation(page)).toHaveText(sentence);
    });
  }
});

test("bad pieces are named, and both the text and the last packing stay", async ({
  page,
  open,
}) => {
  await open(SHORT_LIST);
  const text = "11x2\n0x3\n4xfour\n-1x2";
  await editor(page).fill(text);
  await expect(page.getByRole("alert")).toHaveText(/Line 1.*bin.*Line 2.*Line 3.*Line 4/s);
  await expect(editor(page)).toHaveValue(text);
  await expect(status(page)).toHaveText("2 bins");
  await editor(page).fill("1x1x5000001");
  await expect(page.getByRole("alert")).toContainText("limit of 5 million");
  await editor(page).fill("");
  await expect(status(page)).toHaveText("0 bins");
  await button(page, "Undo").click();
  await expect(status(page)).toHaveText("2 bins");
});

test("Back and Forward skip keystrokes and steps", async ({ page, open }) => {
  await open(SHORT_LIST);
  const before = await page.evaluate(() => history.length);
  await editor(page).press("Control+End");
  await editor(page).pressSequentially("\n10x10x12 # full", { delay: 40 });
  await expect(status(page)).toHaveText("14 bins");
  for (let i = 0; i < 3; i++) await button(page, "Step back").click();
  expect(await page.evaluate(() => history.length)).toBe(before + 1);
  await page.goBack();
  await expect(status(page)).toHaveText("2 bins");
  await page.goForward();
  await expect(page.getByRole("slider")).toHaveValue("15");
  await expect(editor(page)).toHaveValue(/# full/);
});

test("a second link takes effect, and a bad one says what is wrong", async ({
  page,
  open,
  site,
}) => {
  await open(SHORT_LIST);
  await open("bin=1x1&items=1x1x7");
  await expect(status(page)).toHaveText("7 bins");
  await page.goto(`${site.origin}/index.html#v=2&anything`);
  await expect(page.getByRole("alert")).toContainText("newer version");

  await open(SHORT_LIST);
  await button(page, "Step back").click();
  const cut = page.url().slice(0, -",7x5".length);
  await page.goto("about:blank");
  await page.goto(cut);
  await expect(page.getByRole("alert")).toContainText("cut short");
  await expect(status(page)).toHaveCount(0);
});

test("a long link comes with a warning", async ({ page, open }) => {
  await open("random=uniform,500,1");
  await button(page, "Edit these pieces").click();
  await expect(editor(page)).toBeVisible();
  await button(page, "Copy link").click();
  await expect(page.getByRole("dialog")).toContainText("too long for some mail");
});

test("the drawing answers to keys and to the pointer", async ({ page, open }) => {
  await open("bin=10x10&items=10x10:<b>lid");
  const canvas = page.locator("hnf-packing canvas");
  await canvas.hover();
  await expect(page.locator(".tip")).toContainText("<b>lid");
  await page.mouse.move(0, 0);
  const fitted = await pixels(page);
  await button(page, "Zoom in").click();
  expect(await pixels(page)).not.toBe(fitted);
  await button(page, "Fit all bins").click();
  expect(await pixels(page)).toBe(fitted);
  await canvas.press("ArrowDown");
  await expect(page.locator(".tip")).toContainText("bin 1");
});

test("a million pieces are packed and drawn", async ({ page, open }) => {
  await open("bin=10x10&items=5x5x1000000");
  await expect(status(page)).toHaveText("250,000 bins");
  const finished = await pixels(page);
  await page.getByRole("slider").fill("500000");
  expect(await pixels(page)).not.toBe(finished);
});
