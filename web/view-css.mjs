// Confines each stylesheet in web/ui/views/NAME to the element with data-view="NAME" and what it holds.
// CSS has @scope for this, but not in the oldest browsers that the lab runs in.

const VIEW_FOLDER = /\/web\/ui\/views\/([^/]+)\//;
/** A pseudo-element must stay last in a selector. Four of them may be written with one colon. */
const PSEUDO_ELEMENT_OR_END = /::|:(?:before|after|first-line|first-letter)\b|$/;

/**
 * Holds for a view and all in it, but for another view that it shows, as Pack shows the exercises.
 * :where() adds no specificity, so the rules rank as they were written.
 * @param {string} view
 */
function inside(view) {
  const root = `[data-view="${view}"]`;
  const guest = `${root} [data-view]`;
  return `:where(${root}, ${root} *):where(:not(${guest}, ${guest} *))`;
}

/**
 * Whether a rule styles anything itself. One that only holds nested rules may name what is around the view.
 * @param {import("postcss").Container} container @returns {boolean}
 */
function hasDeclarations(container) {
  return container.some(
    (node) => node.type === "decl" || (node.type === "atrule" && hasDeclarations(node)),
  );
}

/** @type {import("postcss").Plugin} */
export const confineViews = {
  postcssPlugin: "confine-views",
  Once(sheet) {
    const path = sheet.source?.input.file?.replaceAll("\\", "/");
    const view = path?.match(VIEW_FOLDER)?.[1];
    if (!view) return;

    const frames = new Set();
    sheet.walkAtRules("keyframes", (keyframes) => {
      if (!keyframes.params.startsWith(`${view}-`))
        throw keyframes.error(`All views see an animation's name, so begin it with "${view}-".`);
      keyframes.each((frame) => void frames.add(frame));
    });
    sheet.walkRules((rule) => {
      if (frames.has(rule) || !hasDeclarations(rule)) return;
      rule.selectors = rule.selectors.map((selector) =>
        selector.replace(PSEUDO_ELEMENT_OR_END, (end) => inside(view) + end),
      );
    });
  },
};
