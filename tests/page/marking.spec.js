// Students hand in links, and the lecturer marks them all at once.
import { ANSWERS, answer, expectAccessible, grade, handIn } from "./homework-support.js";
import { button, downloaded, expect, explanation, SHORT_LIST, test } from "./support.js";

const NAME = `=1+1 <img src=x onerror="throw 1">`;

async function mark(page, text) {
  await button(page, "Mark…").click();
  await page.getByLabel("Paste any text").fill(text);
  return page.getByRole("table", { name: "Marks" }).locator("tbody tr");
}

test("a class is marked in one table, which saves as CSV and opens each work", async ({
  page,
  open,
}) => {
  const exercise = `mode=predict&homework=P&${SHORT_LIST}`;
  await open("mode=predict&homework=P&bin=10x10&items=1x1x2");
  await answer(page, "This block");
  const easier = await handIn(page, "Easy");
  await open(exercise);
  await answer(page, ANSWERS[0], "A new bin");
  const first = await handIn(page, NAME);
  await answer(page, ...ANSWERS.slice(2));
  const second = await handIn(page, "Zoë");
  const stored = await page.evaluate(() => JSON.stringify(localStorage));

  const rows = await mark(
    page,
    `Hello,\n${first}, and (${second}).\n${second}\n${easier}\n${second.slice(0, -4)}`,
  );
  await expect(rows.locator("th")).toHaveText([NAME, "Zoë", "Zoë", "Easy", "Zoë"]);
  await expect(rows).toHaveText([
    /25%/,
    /75%/,
    /75%.*Repeated/s,
    /–.*Another exercise/s,
    /–.*Damaged/s,
  ]);
  const questions = page
    .getByRole("table", { name: "What the class got wrong" })
    .locator("tbody td");
  await expect(questions).toHaveText(["0 of 2", "2 of 2", "0 of 1", "0 of 1"]);
  await expectAccessible(page);
  const csv = `${await downloaded(page, button(page, "Save as CSV"))}`.split("\r\n");
  expect(csv[1]).toContain(`"'${NAME.replaceAll('"', '""')}",25,`);
  expect(csv[2]).toMatch(/^Zoë,75,,,Q2,2,"http.*readonly=true/);

  await button(page, "Zoë").first().click();
  const work = page.locator("hnf-lab.work");
  await expect(grade(work)).toHaveText("Grade: 75%");
  await button(work, "Piece 2").click();
  await expect(explanation(work)).toContainText("The answer given was “a new bin”. Piece 2");
  await button(page, "Previous work").click();
  await expect(explanation(work)).toContainText("The work stops here.");
  await expect(work.getByRole("button", { name: /A new|Mark|Start again/ })).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(button(page, NAME)).toBeFocused();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).toBe(stored);
});

test("links behind a copied page's words are marked too", async ({ page, open }) => {
  await open(`mode=predict&homework=P&${SHORT_LIST}`);
  await answer(page, ANSWERS[0]);
  const link = await handIn(page, "Ada");
  const rows = await mark(page, "");
  await page.getByLabel("Paste any text").evaluate((field, href) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "my work");
    clipboardData.setData(
      "text/html",
      `<a href="${href}">my work</a><img src="https://example.com/a.png">`,
    );
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  }, link);
  await expect(rows).toHaveText([/Ada.*25%/s]);
});

test("read-only work cannot be changed", async ({ page, open }) => {
  await open("mode=beat&homework=B&readonly=true&moves=10x10,0:0:0,,&bin=10x10&items=5x10,5x5x2");
  const state = () => page.locator("hnf-lab").evaluate((lab) => lab.state);
  await expect(page.locator(".piece")).toHaveCount(3);
  let before = await state();
  for (const key of ["Enter", "ArrowRight", "Delete"])
    await page.locator(".piece").first().press(key);
  await page.locator(".piece").last().dragTo(page.locator(".bin").last(), { force: true });
  expect(await state()).toBe(before);

  await open("mode=trap&homework=T&readonly=true&cuts=Ax6/AB&bin=12x12&items=12x12");
  await expect(page.locator(".part")).toHaveCount(2);
  before = await state();
  await page.locator(".part").first().press("Enter");
  await page.locator(".part").last().click({ force: true });
  expect(await state()).toBe(before);
  await expect(page.getByRole("slider")).toHaveCount(0);
  await expect(page.getByRole("button", { name: /Swap|Undo|Start/ })).toHaveCount(0);
});
