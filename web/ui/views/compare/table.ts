import { html, type TemplateResult } from "lit";
import { algorithmName, closesBins, entryOf } from "../../../model/catalogue.js";
import type { Shown } from "../../../model/scene/packed.js";
import { brief } from "../../../model/scene/spell.js";
import { numeral, percent } from "../../../model/scene/words.js";

export type Bracket = { lower: number; upper: number };

export const FOUND = "Best found";

export function bracketInWords({ lower, upper }: Bracket): string {
  if (upper === Number.POSITIVE_INFINITY) return `at least ${numeral(lower)}`;
  return lower === upper
    ? `optimal: ${numeral(lower)}`
    : `between ${numeral(lower)} and ${numeral(upper)}`;
}

function table(columns: string[], rows: string[][], note: string): TemplateResult {
  return html`<div class="scrolls" tabindex="0" role="group" aria-label="The algorithms compared">
      <table class="comparison">
        <thead><tr>${columns.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
        <tbody>${rows.map(([name, ...cells]) => html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
      </table>
    </div>
    <p class="note"><span class="screen-only">Point at a piece to find it in every packing.</span> ${note}</p>`;
}

/** A valid packing, under the name of its panel. */
export type Rival = Pick<Shown, "scene" | "area" | "algorithm"> & { name: string };

export function comparisonTable(rivals: Rival[], { lower, upper }: Bracket): TemplateResult {
  const rows = rivals.map(({ name, scene, area, algorithm }) => {
    const entry = algorithm && entryOf(algorithm);
    const ratios = new Set([upper, lower].map((optimum) => (scene.binCount / optimum).toFixed(2)));
    return [
      name,
      numeral(scene.binCount),
      percent(area / scene.binCount),
      [...ratios].join(" to "),
      algorithm ? (closesBins(algorithm) ? "yes" : "no") : "–",
      `${entry?.guarantee ?? "–"}${entry?.isFlat ? ", on widths alone" : ""}`,
    ];
  });
  const hasFlat = rivals.some(({ algorithm }) => algorithm && entryOf(algorithm).isFlat);
  return table(
    ["Algorithm", "Bins", "Fill", "Ratio to the optimum", "On-line output", "Guarantee (quoted)"],
    rows,
    `With on-line output, a bin can be shipped as soon as the next is opened. The guarantee is the worst ratio to the optimum on long lists.${hasFlat ? " One on widths alone is against the best packing in single rows, so the ratio here can pass it." : ""}`,
  );
}

export function stripTable(rivals: Rival[]): TemplateResult {
  const rows = rivals.flatMap(({ name, scene: { strip, up, blocks }, area, algorithm }) => {
    if (!strip || !algorithm) return [];
    const ratio = (strip.height / strip.bound).toFixed(3);
    const cut = `${numeral(strip.binCount)} by ${algorithmName(algorithm)}`;
    return [
      [name, brief(up, strip.height, 4), ratio, percent(area), numeral(blocks.y.length), cut],
    ];
  });
  return table(
    ["Algorithm", "Height", "Ratio to the bound", "Fill", "Blocks", "Cut into bins"],
    rows,
    "All take the tallest piece first, and put it in the last block (NFDH), the first with room (FFDH) or the fullest with room (BFDH).",
  );
}
