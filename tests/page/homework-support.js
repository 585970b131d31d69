import axe from "axe-core";
import { installMoodle } from "../support/moodle.js";
import { button, expect } from "./support.js";

// By hand, for SHORT_LIST: 7x5 opens bin 2, and then the 4x2s open a block, join it and open another.
export const ANSWERS = ["A new bin", "A new block", "This block", "A new block"];

export const grade = (scope) => scope.getByText(/^Grade/);
export const linkIn = (scope) => scope.getByLabel("The link").inputValue();

export async function answer(scope, ...answers) {
  for (const each of answers) await button(scope, each).click();
}

/** The link that Hand in gives for this name. */
export async function handIn(page, name) {
  const summary = page.getByText("Hand in", { exact: true });
  await summary.click();
  await page.getByLabel("Your name").fill(name);
  const link = await linkIn(page);
  await summary.click();
  return link;
}

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run({ resultTypes: ["violations"] }));
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + html))).toEqual([]);
}

/** Opens an exercise as a package's page does, under a platform whose server has `stored`. */
export async function inMoodle(page, course, fragment, stored = {}) {
  const state = fragment.replaceAll("&", "&amp;");
  const lab = `<hnf-lab scorm home="" loading="eager" style="height:680px" state="${state}"></hnf-lab>`;
  const content = course.add(`<meta charset="utf-8">${lab}<script src="hnf-lab.js"></script>`);
  const platform = `<script>(${installMoodle})(${JSON.stringify(stored)})</script>`;
  await page.goto(
    course.add(`${platform}<iframe width="1000" height="700" src="${content}"></iframe>`),
  );
  return page.frameLocator("iframe");
}

export const onServer = (page) => page.evaluate(() => moodle.server);
