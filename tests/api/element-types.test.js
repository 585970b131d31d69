// The element's types, as a user's project sees them: strict, and with the libraries checked too.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { codeBlocks } from "../support/docs.js";

const compilerOptions = {
  strict: true,
  noEmit: true,
  target: "es2022",
  module: "nodenext",
  jsx: "react-jsx",
  types: [],
};

/** What tsc says of these sources, in a project that has the lab and these other packages. */
function complaintsAbout(sources, packages) {
  const folder = mkdtempSync(join(tmpdir(), "hnf-lab-"));
  const modules = join(folder, "node_modules");
  mkdirSync(join(modules, "@types"), { recursive: true });
  for (const part of ["package.json", "dist"])
    cpSync(part, join(modules, "hnf-lab", part), { recursive: true });
  for (const name of packages) symlinkSync(resolve("node_modules", name), join(modules, name));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  for (const [index, source] of sources.entries())
    writeFileSync(join(folder, `${index}.tsx`), source);
  const { stdout, status } = spawnSync("node_modules/.bin/tsc", ["-p", folder], {
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  return { stdout, status };
}

const NONE = { stdout: "", status: 0 };

test("the docs' scripts check, in a project without React", () => {
  const scripts = codeBlocks("html").flatMap(
    ({ code }) => code.match(/(?<=<script>).*?(?=<\/script>)/gs) ?? [],
  );
  expect(scripts.join()).toContain('addEventListener("change"');
  const own = `
    const lab = document.createElement("hnf-lab");
    lab.addEventListener("score", (event) => event.detail.score.toFixed(2));
    lab.addEventListener("click", (event) => event.clientX);
    lab.addEventListener("change", (event) => (event as import("hnf-lab/element").HnfLabChangeEvent).detail);
    lab.step = 3;
    // @ts-expect-error
    lab.addEventListener("change", (event) => event.detail.score);
    // @ts-expect-error
    lab.view = "sideways";`;
  const sources = [...scripts, own].map((script) => `import "hnf-lab/element";${script}`);
  expect(complaintsAbout(sources, [])).toEqual(NONE);
});

test("the docs' TSX checks, and a wrong prop does not", () => {
  const examples = codeBlocks("tsx").map(({ code }) => code);
  expect(examples.join()).toContain("<hnf-lab");
  const own = `
    import { createRef } from "react";
    import type { HnfLabElement } from "hnf-lab/element";
    <hnf-lab ref={createRef<HnfLabElement>()} key="a" className="b" style={{ height: 600 }} step="3" strip />;
    <hnf-lab algorithm="tallest~best:2~next" rivals={["hnf", "hff"]} bin={[9, 9]} items={[[5, "1/3"]]} />;
    <hnf-lab rivals="hnf,hff" onscore={(event) => event.detail.done} />;
    // @ts-expect-error
    <hnf-lab view="sideways" />;
    // @ts-expect-error
    <hnf-lab itmes="5x9" />;`;
  expect(complaintsAbout([...examples, own], ["@types/react"])).toEqual(NONE);
});
