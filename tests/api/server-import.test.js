// Frameworks such as Next and Astro run a page's imports on the server too.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("on a server the element's import does nothing, and React writes the attributes", () => {
  const program = `
    const before = Object.keys(globalThis);
    await import("hnf-lab/element");
    const added = Object.keys(globalThis).filter((name) => !before.includes(name));
    const { createElement } = await import("react");
    const { renderToString } = await import("react-dom/server");
    const markup = renderToString(createElement("hnf-lab", { view: "compare", step: 2 }));
    console.log(JSON.stringify({ added, markup }));`;
  const output = execFileSync("node", ["--input-type=module"], { input: program, stdio: "pipe" });
  expect(JSON.parse(output)).toEqual({
    added: [],
    markup: '<hnf-lab view="compare" step="2"></hnf-lab>',
  });
});
