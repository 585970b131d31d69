import { fileURLToPath } from "node:url";
import { trimLibraries, trimTemplates } from "./web/trim.mjs";
import { confineViews } from "./web/view-css.mjs";

export default {
  plugins: [trimLibraries, trimTemplates],
  appType: "mpa",
  css: { postcss: { plugins: [confineViews] } },
  resolve: { alias: { generated: fileURLToPath(new URL("build/generated", import.meta.url)) } },
  test: {
    include: ["tests/api/*.test.js"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // So that workbooks are tested on the library as it is shipped, trimmed.
    server: { deps: { inline: ["read-excel-file"] } },
  },
};
