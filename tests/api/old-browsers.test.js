// The sources may use only what the oldest browsers that we name have, going by MDN's data.
// The language itself is held to ES2023 by tsconfig.json.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import postcss from "postcss";
import { expect, test } from "vitest";

const { api, css, html } = createRequire(import.meta.url)("@mdn/browser-compat-data");

const OLDEST = { chrome: 111, firefox: 121, safari: 16.4 };
/** Nothing is lost where these are ignored: hints for lines and pages, trimmings, and what only phones have. */
const HARMLESS = [
  ...["text-wrap", "page", "break-before", "break-after"],
  ...["scrollbar-gutter", "scrollbar-width", "scrollbar-color", "accent-color", "rx"],
  ...["text-size-adjust", "-webkit-tap-highlight-color", "autocapitalize"],
];

/** `prefix` is one that the feature may need. What MDN does not list is taken to be old. */
function isTooNew(feature, prefix) {
  const support = feature?.__compat?.support;
  if (!support) return false;
  const isIn = (statement, version) =>
    Number.parseFloat(`${statement.version_added}`.replace("≤", "")) <= version &&
    !(statement.flags || statement.alternative_name) &&
    !(Number.parseFloat(statement.version_removed) <= version) &&
    [undefined, prefix].includes(statement.prefix);
  return Object.entries(OLDEST).some(
    ([browser, version]) => ![support[browser]].flat().some((each) => isIn(each, version)),
  );
}

const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

/** Whether some rule makes the declaration's element a grid or a flex box. */
function isInGridOrFlex({ parent }) {
  const subjectOf = (rule) => rule.selector.split(/[\s>]+/).at(-1);
  let isFound = false;
  parent.root().walkDecls(/^(display|flex-flow|flex-wrap)$/, (other) => {
    isFound ||= /grid|flex|wrap/.test(other.value) && subjectOf(other.parent) === subjectOf(parent);
  });
  return isFound;
}

function newInDeclaration(declaration, isBuilt) {
  const { prop, value, parent } = declaration;
  if (HARMLESS.includes(prop)) return [];
  const hasTwin = isBuilt || parent.some((other) => other.prop === `-webkit-${prop}`);
  const property = css.properties[prop];
  if (isTooNew(property, hasTwin ? "-webkit-" : undefined)) return [prop];
  if (/^(align|place)-content$/.test(prop) && !isInGridOrFlex(declaration))
    return [`${prop} on a block`];

  // The keywords of a prefixed property are listed without the prefix, and so as too new.
  if (isTooNew(property)) return [];
  // A shorthand's keywords are listed under its longhands.
  const listed = css.properties[prop.replace(/^place-/, "align-")];
  const keywords = matches(value, /(?<![\w-])([a-z][a-z-]*)(?![\w(-])/g);
  const functions = matches(value, /([a-z-]+)\(/g);
  return [
    ...keywords.filter((word) => isTooNew(listed?.[word], hasTwin ? "-webkit-" : undefined)),
    ...functions.filter((name) => isTooNew(css.types[name] ?? css.types.color[name])),
  ];
}

/** The build lowers nesting and adds prefixes, in what `isBuilt`. */
function newInCss(text, isBuilt) {
  const found = [];
  const root = postcss.parse(text);
  root.walkAtRules(({ name }) => {
    if (isTooNew(css["at-rules"][name]) && !HARMLESS.includes(name)) found.push(`@${name}`);
  });
  root.walkRules(({ selector, parent }) => {
    found.push(
      ...matches(selector, /:([a-z-]+)/g).filter((name) =>
        isTooNew(css.selectors[name], "-webkit-"),
      ),
    );
    if (!isBuilt && parent.type === "rule") found.push("nesting");
  });
  root.walkDecls((declaration) => {
    found.push(...newInDeclaration(declaration, isBuilt));
  });
  return found;
}

function newInMarkup(text) {
  return [...text.matchAll(/<([a-z]+)((?:\s[^<>]*)?)>/g)].flatMap(([, tag, attributes]) => {
    const element = html.elements[tag];
    if (isTooNew(element)) return [`<${tag}>`];
    const names = attributes.replace(/"[^"]*"|\$\{[^}]*\}?/g, "");
    return matches(names, /\s\??([a-z]+)(?=[=\s]|$)/g)
      .filter((name) => !HARMLESS.includes(name))
      .filter((name) => isTooNew(element?.[name] ?? html.global_attributes[name]))
      .map((name) => `<${tag} ${name}>`);
  });
}

/** Static methods of the web's interfaces, and the methods of every element and the document. */
function newInScript(text) {
  const statics = [...text.matchAll(/\b([A-Z]\w+)\.(\w+)\(/g)]
    .filter(([, owner, name]) => isTooNew(api[owner]?.[`${name}_static`]))
    .map(([, owner, name]) => `${owner}.${name}`);
  const methods = matches(text, /\.([a-z]+[A-Z]\w+)\(/g).filter((name) =>
    isTooNew(api.Element[name] ?? api.HTMLElement[name] ?? api.Document[name]),
  );
  return [...statics, ...methods];
}

function newInFile(file) {
  const text = readFileSync(file, "utf8");
  if (file.endsWith(".css")) return newInCss(text, !file.startsWith("web/pages"));
  return [...newInMarkup(text), ...newInScript(text)];
}

test("the check knows what is too new, and what is not", () => {
  const rule = `details::details-content {
    place-content: safe center; display: grid; color: light-dark(red, blue); print-color-adjust: exact;
    p { align-content: center }
  }`;
  const inRule = ["details-content", "nesting", "safe", "light-dark", "print-color-adjust"];
  expect(newInCss(rule, false)).toEqual([...inRule, "align-content on a block"]);
  expect(
    newInCss("a:has(b) { color: color-mix(in srgb, red, blue); height: 1dvh }", false),
  ).toEqual([]);
  expect(newInMarkup('<details open name="a"><p popover>')).toEqual([
    "<details name>",
    "<p popover>",
  ]);
  const script =
    "AbortSignal.any([]); AbortSignal.abort(); box.showPopover(); box.getAttribute('a')";
  expect(newInScript(script)).toEqual(["AbortSignal.any", "showPopover"]);
});

test("no source needs a newer browser than we name", () => {
  const files = readdirSync("web", { recursive: true })
    .filter((name) => /\.(css|html|ts)$/.test(name))
    .map((name) => `web/${name}`);
  const found = files.flatMap((file) => newInFile(file).map((feature) => `${file}: ${feature}`));
  expect(found).toEqual([]);
});

test("the docs name those browsers", () => {
  const { chrome, firefox, safari } = OLDEST;
  const named = `Chrome or Edge ${chrome}, Firefox ${firefox} or Safari ${safari}`;
  expect(readFileSync("docs/embedding.md", "utf8")).toContain(named);
});
