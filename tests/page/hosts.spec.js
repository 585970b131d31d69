// Wherever a lecturer may put the lab. These run in Firefox as well.
import { DIST } from "../support/server.js";
import { button, expect, explanation, SHORT_LIST, status, test } from "./support.js";

const ELEMENT = `<hnf-lab bin="10x10" items="5x9,4x2x3,7x5"></hnf-lab>`;
const embed = (site) => `<script src="${site.origin}/hnf-lab.js"></script>${ELEMENT}`;
const policy = (value) => ({ "content-security-policy": value });

async function expectWorking(scope) {
  await expect(status(scope)).toHaveText("2 bins");
  await button(scope, "Step back").click();
  await expect(explanation(scope)).toContainText("opens block 4");
  await expect(button(scope, "Play")).toHaveCSS("background-color", "rgb(27, 90, 158)");
}

test("a script from another origin", async ({ page, site, course }) => {
  await page.goto(course.add(embed(site)));
  await expectWorking(page);
});

test("a sub-path", async ({ page, site }) => {
  await page.goto(`${site.origin}/courses/2027/index.html#v=1&${SHORT_LIST}`);
  await expectWorking(page);
  await expect(page.getByRole("link", { name: "Lesson" })).toHaveAttribute(
    "href",
    /2027\/lesson.html$/,
  );
});

for (const file of ["hnf-lab.html", "index.html"]) {
  test(`${file} from disk`, async ({ page }) => {
    await page.goto(`${new URL(file, DIST)}#v=1&${SHORT_LIST}`);
    await expectWorking(page);
  });
}

test("a sandboxed frame, which reports its height and offers its link as text", async ({
  page,
  site,
  course,
}) => {
  await page.goto(
    course.add(`<script>heard = []; onmessage = ({ data }) => heard.push(data);</script>
      <iframe sandbox="allow-scripts" allow="clipboard-write 'none'" width="1000" height="700"
        src="${site.origin}/index.html#v=1&${SHORT_LIST}"></iframe>`),
  );
  const frame = page.frameLocator("iframe");
  await expectWorking(frame);
  await expect
    .poll(() => page.evaluate(() => heard.findLast((m) => m.subject === "lti.frameResize")?.height))
    .toBeGreaterThan(400);
  await page.frames()[1].evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("forbidden"));
  });
  await button(frame, "Copy link").click();
  await expect(frame.getByLabel("The link", { exact: true })).toHaveValue(/step=5/);
});

test("a strict policy, with no violation", async ({ page, site, course }) => {
  const strict = [
    "default-src 'none'",
    "img-src data:",
    `script-src ${site.origin} 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "style-src 'self'",
  ].join("; ");
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener("securitypolicyviolation", (event) =>
      violations.push(event.violatedDirective),
    );
  });
  await page.goto(course.add(embed(site), policy(strict)));
  await expectWorking(page);
  await button(page, "Worst case").click();
  await expect(page.locator(".uplot").first()).toBeVisible();
  expect(await page.evaluate(() => violations)).toEqual([]);
});

test("a browser whose language is no valid tag", async ({ page, open }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "language", { value: "C" }));
  await open(SHORT_LIST);
  await expectWorking(page);
});

test("workers forbidden", async ({ page, site, course }) => {
  const experiment = `<hnf-lab view="experiments" n="100" trials="5" show="figure"></hnf-lab>`;
  await page.goto(course.add(embed(site) + experiment, policy("worker-src 'none'")));
  await expectWorking(page.locator("hnf-lab").first());
  await page.locator("hnf-lab").last().scrollIntoViewIfNeeded();
  await expect(status(page).last()).toContainText("±");
});

test("WebAssembly forbidden or missing gives a message", async ({ page, site, course }) => {
  await page.goto(course.add(embed(site), policy(`script-src ${site.origin}; worker-src blob:`)));
  await expect(page.getByRole("alert").first()).toContainText("needs WebAssembly");
  await page.goto(course.add(`<script>delete window.WebAssembly</script>${embed(site)}`));
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly");
});

test("hostile CSS stays out, and ours stays in", async ({ page, site, course }) => {
  const look = async (css) => {
    await page.goto(
      course.add(`<style>${css}</style><button id="theirs">Theirs</button>${embed(site)}`),
    );
    await expectWorking(page);
    return page.locator(".lab, .lab :is(button, p, canvas, textarea)").evaluateAll((all) =>
      all.map((each) => {
        const { color, font, textTransform, letterSpacing, textAlign, width, height } =
          getComputedStyle(each);
        return [color, font, textTransform, letterSpacing, textAlign, width, height].join();
      }),
    );
  };
  const width = "hnf-lab { width: 1000px }";
  const hostile = `html { font-size: 40px } :not(hnf-lab, html, body) { display: none !important }
    * { color: red !important; font: italic 3rem/3 fantasy !important; text-transform: uppercase !important;
    letter-spacing: 4px !important; text-align: right !important; direction: rtl; --accent: lime !important }`;
  const underAttack = await look(width + hostile);
  expect(underAttack).toEqual(await look(width));
  await expect(page.locator("#theirs")).toHaveCSS("border-top-left-radius", "0px");
});
