import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { DIST } from "../support/server.js";
import { withBrowser } from "./browser.js";
import { rounded, target } from "./report.js";

/** The milliseconds between frames while `act` is called in each. */
async function frameTimes(act) {
  const canvas = part("hnf-packing canvas");
  const { x, y, width, height } = canvas.getBoundingClientRect();
  const mouse = (type, frame) =>
    canvas.dispatchEvent(
      new MouseEvent(type, {
        view: window,
        bubbles: true,
        composed: true,
        clientX: x + width / 2 + 200 * Math.sin(frame / 15),
        clientY: y + height / 2 + 100 * Math.cos(frame / 15),
      }),
    );
  const before = canvas.toDataURL();
  if (act === "pan") mouse("mousedown", 0);
  const times = [await new Promise(requestAnimationFrame)];
  for (let frame = 1; frame <= 240; frame++) {
    if (act === "pan") mouse("mousemove", frame);
    times.push(await new Promise(requestAnimationFrame));
  }
  if (act === "pan") mouse("mouseup", 240);
  if (canvas.toDataURL() === before) throw new Error("The drawing stood still.");
  return times.slice(1).map((time, i) => time - times[i]);
}

async function frames(visit, pieces) {
  const shares = {};
  await visit(`random=uniform,${pieces},1`, async (page) => {
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const measure = async (name, act) => {
      const times = await page.evaluate(frameTimes, act);
      shares[name] = (100 * times.filter((time) => time < 20).length) / times.length;
    };
    await page.evaluate(() => drawn);
    await press("Play");
    await page.waitForTimeout(2500);
    await measure("playing", "wait");
    await press("To the end");
    for (let zoom = 2; zoom <= 32; zoom *= 2) {
      await press("Zoom in");
      await measure(`panning at ${zoom}×`, "pan");
    }
  });
  return shares;
}

export async function run() {
  const bytes = gzipSync(readFileSync(new URL("hnf-lab.js", DIST))).length;
  console.log(`  hnf-lab.js gzipped: ${rounded(bytes / 1000)} kB`);
  await withBrowser(async (visit) => {
    const some = await frames(visit, 100_000);
    const many = await frames(visit, 1_000_000);
    console.log("  Per cent of frames under 20 ms:");
    console.table(
      Object.fromEntries(
        Object.keys(some).map((name) => [
          name,
          { "10^5 pieces": rounded(some[name]), "10^6 pieces": rounded(many[name]) },
        ]),
      ),
    );
    target("frames under 20 ms at 10^5 pieces, worst case, %", Math.min(...Object.values(some)), {
      least: 95,
    });
  });
}
