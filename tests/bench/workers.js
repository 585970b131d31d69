import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { timeToDraw, withBrowser } from "./browser.js";
import { rounded, target } from "./report.js";

const TRIALS = 6000;

function timeInPage(visit, cores) {
  const run = async (page) => {
    await page.waitForTimeout(1000);
    return page.evaluate(async () => {
      const start = performance.now();
      part(".runner button").click();
      return (await when(() => part(".runner progress").value === 1, 25)) - start;
    });
  };
  return visit(`view=experiments&question=spread&n=100000&trials=${TRIALS}`, run, { cores });
}

/** The same trials with no page around them, to show what a second core of this machine can give. */
async function timeInThreads(cores) {
  const code = `import("${import.meta.resolve("hnf-lab")}").then(({ createLab }) => createLab()).then((lab) =>
    lab.experiment({ distribution: "uniform", n: 1e5, trials: ${TRIALS / cores}, seed: 1 }))`;
  const start = performance.now();
  await Promise.all(
    Array.from({ length: cores }, () => once(new Worker(code, { eval: true }), "exit")),
  );
  return performance.now() - start;
}

async function speedUp(visit) {
  const inPage = [];
  const inThreads = [];
  for (let run = 0; run < 5; run++) {
    inPage.push((await timeInPage(visit, 1)) / (await timeInPage(visit, 2)));
    inThreads.push((await timeInThreads(1)) / (await timeInThreads(2)));
  }
  for (const ratios of [inPage, inThreads]) ratios.sort((a, b) => a - b);
  console.log(
    `  Two against one: in the page ${inPage.map(rounded).join(", ")}; ` +
      `bare threads ${inThreads.map(rounded).join(", ")}`,
  );
  target("two workers against one, median", inPage[2], { least: 1.7 });
}

async function timeToStop(page) {
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.waitForTimeout(1500);
  return page.evaluate(async () => {
    const start = performance.now();
    part(".runner button").click();
    return (await when(() => part(".runner button").textContent !== "Stop")) - start;
  });
}

export const run = () =>
  withBrowser(async (visit) => {
    target(
      "first points of the default experiment, ms",
      await timeToDraw(visit, "view=experiments"),
      { most: 500 },
    );
    await visit("view=experiments", async (page) => {
      await page.evaluate(() => when(() => performance.now() > 3000));
      const headline = await page.locator(".runner .note").innerText();
      console.log(`  After three seconds: ${headline.replace(/\s+/g, " ")}`);
    });
    await speedUp(visit);
    target("Stop, ms", await visit("view=experiments&trials=1000000", timeToStop), { most: 200 });
  });
