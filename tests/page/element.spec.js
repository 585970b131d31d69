import { codeBlocks } from "../support/docs.js";
import {
  A_TRAP,
  button,
  expect,
  explanation,
  fromMenu,
  SHORT_LIST,
  status,
  test,
} from "./support.js";

const script = (site) => `<script src="${site.origin}/hnf-lab.js"></script>`;
const ELEMENT = `<hnf-lab show="player" bin="10x10" items="5x9,4x2x3,7x5"></hnf-lab>`;
const set = (page, attributes) =>
  page.locator("hnf-lab").evaluate((lab, all) => {
    for (const [name, value] of Object.entries(all)) lab.setAttribute(name, value);
  }, attributes);

test("attributes are live, and a bad one is named", async ({ page, site, course }) => {
  await page.goto(course.add(script(site) + ELEMENT));
  await expect(status(page)).toHaveText("2 bins");
  await set(page, { items: "20x20x3", bin: "20x20", theme: "dark", show: "figure" });
  await expect(status(page)).toHaveText("3 bins");
  await expect(button(page, "Play")).toHaveCount(0);
  await expect(page.locator(".lab")).toHaveCSS("color-scheme", "dark");
  await set(page, { view: "sideways" });
  await expect(page.getByRole("alert")).toHaveText(/view must be one of.*"sideways"/);
  await set(page, { view: "worst-case" });
  await expect(status(page)).toHaveText("153 bins against 73");
});

test("the change event and the way to the full lab carry the state", async ({
  page,
  site,
  course,
}) => {
  await page.goto(
    course.add(
      `<script>onchange = ({ detail }) => { heard = detail.state; }</script>${script(site)}${ELEMENT}`,
    ),
  );
  await button(page, "Step back").click();
  const state = await page.evaluate(() => heard);
  expect(state).toContain(`step=5&${SHORT_LIST}`);
  await expect(page.getByRole("link", { name: "Open in the full lab" })).toHaveAttribute(
    "href",
    `${site.origin}/index.html#${state}`,
  );
});

test("it leaves the page its focus, wheel, keys and address", async ({ page, site, course }) => {
  const address = `${course.add(`${script(site)}${ELEMENT}<div style="height:5000px"></div>`)}#theirs`;
  await page.goto(address);
  await expect(status(page)).toHaveText("2 bins");
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe("BODY");
  await page.keyboard.press("ArrowLeft");
  await expect(explanation(page)).toContainText("Press Play");
  await button(page, "Step back").click();
  await page.locator("hnf-packing canvas").hover();
  await page.mouse.wheel(0, 300);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(page.url()).toBe(address);
});

test("ten wake in turn, share workers, and free them", async ({ page, site, course }) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }),
  );
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.goto(
    course.add(script(site) + `<div style="height:2000px"></div>${ELEMENT}`.repeat(10)),
  );
  await page.clock.runFor(100);
  await expect(page.locator(".asleep")).toHaveCount(10);
  expect(page.workers()).toEqual([]);
  await page.locator("hnf-lab").last().scrollIntoViewIfNeeded();
  await expect(page.locator(".asleep")).toHaveCount(9);
  await page.clock.resume();
  await expect(status(page)).toHaveText(Array(10).fill("2 bins"));
  expect([1, 2, 3]).toContain(page.workers().length);
  await page.evaluate(() => document.body.replaceChildren());
  await expect.poll(() => page.workers()).toEqual([]);
});

test("it works on after being moved", async ({ page, site, course }) => {
  await page.goto(course.add(`${script(site)}${ELEMENT}<div id="new"></div>`));
  await button(page, "Step back").click();
  await page.locator("hnf-lab").evaluate((lab) => document.getElementById("new").append(lab));
  await button(page, "Step back").click();
  await expect(explanation(page)).toContainText("joins block 3");
});

test("both snippets show the state, with its name as text", async ({ page, open, course }) => {
  await open(`step=3&name=${encodeURIComponent('"><b>&amp;')}&${SHORT_LIST}`);
  await fromMenu(page, "Embed");
  await expect(explanation(page.getByRole("dialog"))).toContainText("opens block 3");
  const [iframe, element] = await page
    .locator("hnf-copy textarea")
    .evaluateAll((all) => all.map(({ value }) => value));
  await page.goto(course.add(iframe + element));
  await expect(page.locator("iframe")).toHaveAttribute("title", 'HNF Lab: "><b>&amp;');
  await expect(explanation(page.frameLocator("iframe"))).toContainText("opens block 3");
  await expect(explanation(page)).toContainText("opens block 3");
});

for (const keys of [
  "view=pack",
  "mode=predict",
  "mode=beat",
  "view=compare",
  "view=worst-case",
  A_TRAP,
  "view=experiments&n=100",
  "view=experiments&question=optimum&n=20",
]) {
  test(`the iframe for ${keys} needs no scrollbar`, async ({ page, open, course }) => {
    await open(keys);
    await fromMenu(page, "Embed");
    const iframe = await page.locator("hnf-copy textarea").first().inputValue();
    await page.goto(course.add(iframe));
    const frame = page.frameLocator("iframe");
    await expect(status(frame)).toHaveText(/\d/);
    for (const width of [1000, 700, 360]) {
      await page.setViewportSize({ width, height: 800 });
      const hidden = () =>
        frame
          .locator("html, .body, .stage")
          .evaluateAll((panes) =>
            Math.max(
              ...panes.flatMap((p) => [
                p.scrollHeight - p.clientHeight,
                p.scrollWidth - p.clientWidth,
              ]),
            ),
          );
      await expect.poll(hidden, { message: `at ${width} px`, timeout: 5000 }).toBe(0);
    }
  });
}

for (const { place, code } of codeBlocks("html")) {
  test(`the snippet in ${place} works`, async ({ page, site, course }) => {
    await page.goto(course.add(code.replaceAll("https://example.edu", site.origin)));
    const scope = code.includes("<iframe") ? page.frameLocator("iframe") : page;
    if (code.includes('figure="sweep"')) {
      await expect(status(scope)).toContainText("1 + 1/2 + 1/6 = 1.667");
      return;
    }
    await button(scope, "Step back").click();
    await expect(explanation(scope)).toContainText("opens block 4");
  });
}
