import { unsafeCSS } from "lit";

const SHEETS = import.meta.glob<string>("./*/**/*.css", {
  query: "?inline",
  import: "default",
  eager: true,
});

/** Every stylesheet in a view's folder. web/view-css.mjs confines each to its own view. */
export const VIEW_STYLES = Object.values(SHEETS).map((css) => unsafeCSS(css));
