// The script as it is built, and as a host's own bundler leaves it.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { strFromU8, unzipSync } from "fflate";
import { DIST } from "../support/server.js";
import { button, downloaded, expect, fromMenu, SHORT_LIST, status, test } from "./support.js";

const SCRIPT = new URL("hnf-lab.js", DIST);
const REWRITES = {
  keepNames: { keepNames: true },
  "target es2017": { target: "es2017" },
  "both, minified": { keepNames: true, target: "es2017", minify: true },
};

function rebundled(options) {
  const entryPoints = [fileURLToPath(SCRIPT)];
  const result = buildSync({
    entryPoints,
    bundle: true,
    write: false,
    logLevel: "error",
    ...options,
  });
  return result.outputFiles[0].text;
}

async function openWith(script, page, course) {
  await page.route(`${course.origin}/app.js`, (route) =>
    route.fulfill({ body: script, contentType: "text/javascript" }),
  );
  const address = course.add(`<script src="app.js"></script><hnf-lab site></hnf-lab>`);
  await page.goto(`${address}#v=1&${SHORT_LIST}`);
}

async function scormButton(page) {
  await fromMenu(page, "Embed");
  await button(page.getByRole("dialog"), "Set an exercise…").click();
  return button(page, "Download SCORM package");
}

async function scriptInPackage(page) {
  const zip = await downloaded(page, await scormButton(page));
  return strFromU8(unzipSync(zip)["hnf-lab.js"]);
}

for (const [name, options] of Object.entries(REWRITES)) {
  test(`after esbuild with ${name}, workers run and a SCORM package is refused`, async ({
    page,
    course,
  }) => {
    // The page's own thread cannot stand in, so any answer is a worker's.
    await page.addInitScript(() => {
      WebAssembly.instantiate = () => Promise.reject(new Error("Not on the page's thread."));
    });
    await openWith(rebundled(options), page, course);
    await expect(status(page)).toHaveText("2 bins");
    expect(page.workers().length).toBeGreaterThan(0);

    const downloads = [];
    page.on("download", (download) => downloads.push(download));
    await (await scormButton(page)).click();
    await expect(page.getByRole("alert")).toContainText("has rewritten the lab's script");
    expect(downloads).toEqual([]);
  });
}

// The licence notices are in that text: tests/api/licences.test.js checks them.
for (const file of ["hnf-lab.html", "index.html"]) {
  test(`a SCORM package from ${file} on disk holds hnf-lab.js, byte for byte`, async ({ page }) => {
    await page.goto(`${new URL(file, DIST)}#v=1&${SHORT_LIST}`);
    const isSame = (await scriptInPackage(page)) === readFileSync(SCRIPT, "utf8");
    expect(isSame).toBe(true);
  });
}

test("Windows line ends and another file name do not stop a SCORM package", async ({
  page,
  course,
}) => {
  const script = readFileSync(SCRIPT, "utf8");
  await openWith(script.replaceAll("\n", "\r\n"), page, course);
  expect((await scriptInPackage(page)) === script).toBe(true);
});

for (const language of ["C", "en-US@posix"]) {
  test(`plots draw where the language is "${language}", which stays so`, async ({ page, open }) => {
    await page.addInitScript(
      (value) => Object.defineProperty(navigator, "language", { value }),
      language,
    );
    await open("view=experiments&n=100&trials=4");
    await expect(page.locator(".uplot canvas").first()).toBeVisible();
    expect(await page.evaluate(() => navigator instanceof Navigator && navigator.language)).toBe(
      language,
    );
  });
}

test("a view's styles reach neither another view nor a view that it shows", async ({
  page,
  open,
}) => {
  /** Pack's stylesheet gives .aside a left border, and the exercises' makes .answers a flex box. */
  const looksIn = (selector) =>
    page.locator(selector).evaluate((parent) => {
      const probe = parent.appendChild(document.createElement("div"));
      probe.className = "aside answers";
      const { borderLeftStyle, display } = getComputedStyle(probe);
      return { pack: borderLeftStyle === "solid", exercises: display === "flex" };
    });
  await open(`${SHORT_LIST}&mode=predict`);
  expect(await looksIn('[data-view="pack"]')).toEqual({ pack: true, exercises: false });
  expect(await looksIn('[data-view="exercises"]')).toEqual({ pack: false, exercises: true });
  expect(await looksIn("hnf-toolbar")).toEqual({ pack: false, exercises: false });

  await open("view=why");
  expect(await looksIn('[data-view="why"]')).toEqual({ pack: false, exercises: false });
  await expect(page.locator(".answer")).toHaveCSS("font-family", /Charter/);
});
