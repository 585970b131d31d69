import { readdirSync } from "node:fs";
import postcss from "postcss";
import { expect, test } from "vitest";
import { confineViews } from "../../web/view-css.mjs";

/** With the added condition written as ¤. */
function confined(css, from = "/lab/web/ui/views/why/any.css") {
  const result = postcss([confineViews]).process(css, { from }).css;
  return result.replace(/:where\(\[data-view="why"\].*?\*\)\)/g, "¤");
}

test.each([
  [".short .a, :is(b, c) > * { top: 0 }", ".short .a¤, :is(b, c) > *¤ { top: 0 }"],
  ["li::before, li:after { top: 0 }", "li¤::before, li¤:after { top: 0 }"],
  ["@media print { .a + .b { top: 0 } }", "@media print { .a + .b¤ { top: 0 } }"],
  [".a { top: 0; ~ .b { top: 0 } }", ".a¤ { top: 0; ~ .b¤ { top: 0 } }"],
  [".short { .a { top: 0 } }", ".short { .a¤ { top: 0 } }"],
  [".a { @media print { top: 0 } }", ".a¤ { @media print { top: 0 } }"],
  ["@keyframes why-a { to { top: 0 } }", "@keyframes why-a { to { top: 0 } }"],
])("%s is confined to its view", (css, expected) => {
  expect(confined(css)).toBe(expected);
});

test("shared styles are left alone", () => {
  expect(confined(".a { top: 0 }", "/lab/web/ui/styles/any.css")).toBe(".a { top: 0 }");
});

test("an animation that could replace another view's is refused", () => {
  expect(() => confined("@keyframes wait { to { top: 0 } }")).toThrow('begin it with "why-"');
});

test("no stylesheet lies between the views' folders, where the build would miss it", () => {
  expect(readdirSync("web/ui/views").filter((file) => file.endsWith(".css"))).toEqual([]);
});
