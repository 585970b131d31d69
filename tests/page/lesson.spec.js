import axe from "axe-core";
import { button, expect, fromMenu, status, test } from "./support.js";

async function openLesson(page, site, fragment = "") {
  await page.goto(`${site.origin}/lesson.html${fragment}`);
  for (const lab of await page.locator("hnf-lab").all()) {
    await expect(lab.locator("svg[role=group]")).toBeAttached();
  }
  return (name) => page.locator(`hnf-lab[figure=${name}]:visible`);
}

const showAll = (page) => button(page, "Show all answers").click();

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  test(`the lesson, ${colorScheme} at ${width} px, has no violation and fits`, async ({
    page,
    site,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 650 });
    await openLesson(page, site);
    await page.getByLabel("dozens").check();
    await showAll(page);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => axe.run({ resultTypes: ["violations"] }));
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    ).toEqual([]);
    const clipped = await page
      .locator("html, .body, .stage")
      .evaluateAll((panes) => panes.filter((pane) => pane.scrollWidth > pane.clientWidth).length);
    expect(clipped).toBe(0);
  });
}

test("words light their part of their own figure", async ({ page, site }) => {
  const figure = await openLesson(page, site);
  await showAll(page);
  for (const fold of await page.locator("details:has([data-lights]) summary").all())
    await fold.click();
  const lit = await page.locator("[data-lights]").evaluateAll((all) =>
    all.map((words) => {
      words.focus();
      const labs = [...document.querySelectorAll("hnf-lab:not(.until-answered)")];
      const lighted = labs.filter((lab) => lab.shadowRoot.querySelector(".lit"));
      return [words.textContent, lighted.map((lab) => lab.closest("section").contains(words))];
    }),
  );
  expect(lit.length).toBeGreaterThan(30);
  expect(lit).toEqual(lit.map(([words]) => [words, [true]]));

  await page.locator("[data-lights=bands]").first().hover();
  await expect(figure("sort").locator(".lit")).toContainText("band 5");
  await expect(figure("sort").getByText("one bin", { exact: true })).toHaveCSS("opacity", "0.2");
});

test("the first screen has pieces to place, on a laptop and on a phone", async ({ page, site }) => {
  const figure = await openLesson(page, site);
  const place = button(figure("rule"), "Place the next piece");
  for (const size of [
    { width: 1280, height: 650 },
    { width: 390, height: 750 },
  ]) {
    await page.setViewportSize(size);
    await expect(place).toBeInViewport({ ratio: 1 });
    await expect(figure("rule").getByText("3×8", { exact: true })).toBeInViewport({ ratio: 1 });
  }
  await figure("rule").getByText("3×8", { exact: true }).click();
  for (let i = 0; i < 6; i++) await place.click();
  await expect(status(figure("rule"))).toContainText("3 bins, where 1 would do");
});

/** What gives each question away, in its text and in its figure. */
const ANSWERS = [
  ["sort", /Under one bin/, /one bin|0\.10/],
  ["optimum", /It is 4/, /at least 4|optimum is/],
  ["neighbours", /Twice/, /rearranged|times as many/],
  ["stack", /1\.691/, /1\.69/],
  ["fill", /2\/3/, /0\.66|triangle/],
  ["staircase", /0\.645/, /0\.6[34]/],
  ["product", /0\.557/, /0\.430/],
  ["open", /0\.380/, /0\.380|saves much/],
  ["harmonic", /0\.416/, /0\.416/],
];

/** All that a figure shows, or tells a screen reader. */
function wordsOf(lab) {
  return lab
    .locator("hnf-reason")
    .evaluate((figure) => figure.textContent + figure.querySelector("svg").ariaLabel);
}

test("an answer waits, in text and figure, for a guess or a skip", async ({ page, site }) => {
  const figure = await openLesson(page, site);
  await expect(page.locator(".question")).toHaveCount(ANSWERS.length);
  for (const [i, [name, inText, inFigure]] of ANSWERS.entries()) {
    const question = page.locator(".question", { has: page.locator(`[figure=${name}]`) });
    expect(await question.innerText()).not.toMatch(inText);
    expect(await wordsOf(figure(name))).not.toMatch(inFigure);
    if (i % 3 === 0) await question.getByRole("radio").first().check();
    else if (i % 3 === 1) await button(question, "Show the answer").click();
    else await button(question, "Skip").click();
    expect(await question.innerText()).toMatch(inText);
    await expect.poll(() => wordsOf(figure(name))).toMatch(inFigure);
  }
  const sort = page.locator("#sort");
  await expect(sort.getByRole("radio", { checked: true })).toHaveAccessibleName(/not quite/);
  await sort.getByLabel("under one", { exact: true }).check();
  await expect(sort.getByRole("radio", { checked: true })).toHaveAccessibleName(/right/);
});

test("no section gives away the answer of the guess before it", async ({ page, site }) => {
  await openLesson(page, site);
  const text = await page.locator("main").innerText();
  for (const answer of ["0.645", "0.430", "0.557", "0.380", "0.416"]) {
    expect(text).not.toContain(answer);
  }
});

test("a link into an answer shows it", async ({ page, site }) => {
  await openLesson(page, site, "#both");
  await expect(page.locator("#both")).toBeInViewport();
  await expect(page.locator("#wedges")).toBeHidden();
});

test("paper gets every answer and fold, and no controls", async ({ page, site }) => {
  const figure = await openLesson(page, site);
  await expect(page.locator("details[open]")).toHaveCount(0);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".answer:not(:visible), details:not([open])")).toHaveCount(0);
  for (const [name, , inFigure] of ANSWERS) {
    await expect.poll(() => wordsOf(figure(name))).toMatch(inFigure);
  }
  await expect(status(figure("rule"))).toContainText("3 bins");
  await expect(page.locator("button:visible, input[type=range]:visible")).toHaveCount(0);
  expect(await page.locator("main").innerText()).not.toMatch(/\b(press|drag|tap|point at)\b/i);
  await page.emulateMedia({ media: "screen" });
  await expect(page.locator("details[open], .answer:visible")).toHaveCount(0);
});

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("the lesson shows every answer and fold", async ({ page, site }) => {
    await page.goto(`${site.origin}/lesson.html`);
    const text = await page.locator("main").innerText();
    for (const [, inText] of ANSWERS) expect(text).toMatch(inText);
    await expect(page.locator("details:not([open]), button:visible")).toHaveCount(0);
  });
});

test("each figure answers its control, and its link shows the same", async ({
  page,
  site,
  open,
}) => {
  const figure = await openLesson(page, site);
  await showAll(page);
  const press = (name) => (lab) => button(lab, name).click();
  const key = (name) => (lab) => lab.getByRole("slider").press(name);
  const links = [];
  for (const [name, act, sentence] of [
    ["rule", press("Place the next piece"), "3×8 opens a block"],
    ["sort", press("Not sorted"), "area of 1.10 bins"],
    ["optimum", press("Large pieces"), "the optimum is 3"],
    ["neighbours", key("Home"), "1.96 times"],
    ["stack", press("Take one off"), "1 + 1/2 + 1/6 = 1.667"],
    ["sweep", key("End"), "1/3 + 1/2 + 1/4 = 1.083"],
    ["fill", key("Home"), "1 piece opened 1 block"],
    ["wedges", key("ArrowRight"), "0.41 × 0.41 = 0.1681"],
    ["staircase", key("Home"), "area is 0.5000"],
    ["product", press("Squares"), "0.557 per piece"],
    ["dock", press("4"), "takes 6, where HNF takes 8"],
    ["open", key("End"), "0.429 with 16 open bins"],
    ["harmonic", key("Home"), "has used 1 bin,"],
  ]) {
    await act(figure(name));
    await expect(status(figure(name))).toContainText(sentence);
    links.push([await figure(name).getByRole("link").getAttribute("href"), sentence]);
  }
  await open();
  for (const [link, sentence] of links) {
    await page.goto(link);
    await expect(status(page)).toContainText(sentence);
  }
  await button(page, "Why 1.691").click();
  await expect(status(page)).toContainText("= 1.667");
});

test("the dock plays to its end, and closed bins leave", async ({ page, open }) => {
  await open("view=why&figure=dock&bays=2&loaded=16");
  await expect(page.getByText("Waiting: 2 pieces")).toBeVisible();
  await button(page, "Play").click();
  await expect(page.getByText("Waiting: 0 pieces")).toBeVisible();
  await expect(page.getByText("Closed and gone: 5")).toBeVisible();
  await expect(button(page, "Play")).toBeVisible();
});

for (const [figure, sentence] of [
  ["dock", "the whole list takes 8"],
  ["open", "0.380 with 2 open blocks"],
  ["harmonic", "83,255 bins"],
]) {
  test(`both snippets of the ${figure} figure show it on a course page`, async ({
    page,
    open,
    course,
  }) => {
    await open(`view=why&figure=${figure}`);
    await fromMenu(page, "Embed");
    const snippets = await page
      .locator("hnf-copy")
      .evaluateAll((all) => all.map(({ text }) => text));
    await page.goto(course.add(snippets.join("")));
    for (const scope of [page.frameLocator("iframe"), page]) {
      await expect(status(scope)).toContainText(sentence);
    }
  });
}

test("the gaps slide only for a reader who allows motion", async ({ page, open }) => {
  await open("view=why&figure=sort");
  for (const [reducedMotion, name] of [
    ["no-preference", "why-slide"],
    ["reduce", "none"],
  ]) {
    await page.emulateMedia({ reducedMotion });
    await expect(page.locator(".slides").first()).toHaveCSS("animation-name", name);
  }
});

for (const [keys, onward, back] of [
  ["figure=stack&stack=2", "1 + 1/2 = 1.5,", "Cost: 1 = 1,"],
  ["figure=staircase", "Up to class 7", "Up to class 6"],
  ["figure=rule&placed=1", "1×5 fits", "3×8 opens"],
  ["figure=optimum", "optimum is 3", "optimum is 4"],
]) {
  test(`a clicker moves ${keys} while it is presented`, async ({ page, open }) => {
    await open(`view=why&${keys}`);
    await expect(status(page)).toContainText(back);
    await fromMenu(page, "Present");
    await expect(page.locator(".answer")).toHaveCount(0);
    await page.keyboard.press("PageDown");
    await expect(status(page)).toContainText(onward);
    await page.keyboard.press("PageUp");
    await expect(status(page)).toContainText(back);
  });
}

test("a clicker shows a held answer before it moves the control", async ({ page, open }) => {
  await open("view=why&figure=staircase&held=true");
  await expect(status(page)).toHaveText("Show the answer");
  await expect(page.locator(".stage")).not.toContainText("0.645");
  await fromMenu(page, "Present");
  await page.keyboard.press("PageDown");
  await expect(status(page)).toContainText("Up to class 6");
});

test("the line follows the mouse and a finger on a scaled slide", async ({
  page,
  site,
  course,
  browserName,
}) => {
  await page.goto(
    course.add(`<script src="${site.origin}/hnf-lab.js"></script>
      <hnf-lab view="why" figure="sweep" show="figure" style="width:800px;scale:0.6"></hnf-lab>`),
  );
  await expect(status(page)).toContainText("1.667");
  const { x, y, width, height } = await page.locator(".grip").boundingBox();
  await page.mouse.move(x + 0.125 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.685 * width, y, { steps: 3 });
  await expect(page.getByRole("slider")).toHaveValue("68");
  await expect(status(page)).toContainText("1.083");
  await page.mouse.up();

  // Only Chromium lets a test move a finger.
  if (browserName !== "chromium") return;
  const device = await page.context().newCDPSession(page);
  for (const [type, share] of [
    ["touchStart", 0.685],
    ["touchMove", 0.5],
    ["touchMove", 0.405],
  ])
    await device.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: [{ x: x + share * width, y: y + height / 2 }],
    });
  await expect(page.getByRole("slider")).toHaveValue("40");
});
