import { existsSync, readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { CHROMIUM } from "../support/browsers.js";
import { serve } from "../support/server.js";
import { median } from "./report.js";

const RUNS = 7;

/** Runs in the page before its scripts, and notes when the first result is drawn. */
function watch(cores) {
  if (cores) Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
  window.part = (selector) =>
    document.querySelector("hnf-lab")?.shadowRoot?.querySelector(selector);
  window.when = (holds, pause = 5) =>
    new Promise((resolve) => {
      const timer = setInterval(() => {
        if (!holds()) return;
        clearInterval(timer);
        requestAnimationFrame(() => resolve(performance.now()));
      }, pause);
    });
  const hasPacking = () => part("hnf-packing canvas[width]");
  const hasAverage = () => part("[role=status]")?.textContent.includes("±");
  window.drawn = when(location.hash.includes("view=experiments") ? hasAverage : hasPacking);
}

/** The most memory that a page's process, workers included, has held. Only Linux tells. */
async function peakMegabytes(browser) {
  if (process.platform !== "linux") return Number.NaN;
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type, id }) => type === "renderer" && existsSync(`/proc/${id}`))
    .map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s*(\d+)/)?.[1] ?? 0);
  return (Math.max(...peaks) * 1024) / 1e6;
}

let isIntroduced = false;

/** Hands `work` a function that opens a link in a new profile, so that nothing is cached. */
export async function withBrowser(work, dist) {
  const [site, browser] = await Promise.all([serve(dist), chromium.launch(CHROMIUM)]);
  if (!isIntroduced) console.log(`  Chromium ${browser.version()}, headless, 1440 × 900`);
  isIntroduced = true;
  try {
    return await work(async (keys, use, { cores, settle = 1500 } = {}) => {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      await page.addInitScript(watch, cores);
      // The browser is still busy for a moment with making the profile.
      await page.waitForTimeout(settle);
      await page.goto(`${site.origin}/index.html#v=1&${keys}`);
      const result = await use(page, () => peakMegabytes(browser));
      await page.close();
      return result;
    });
  } finally {
    await browser.close();
    site.close();
  }
}

/** The median milliseconds from navigation to the first result. */
export async function timeToDraw(visit, keys) {
  const times = [];
  for (let run = 0; run < RUNS; run++)
    times.push(await visit(keys, (page) => page.evaluate(() => drawn)));
  return median(times);
}
