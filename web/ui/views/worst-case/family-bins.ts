import { html, nothing, svg, type TemplateResult } from "lit";
import type { BinKind, Tile } from "../../../model/bin-kinds.js";
import type { Box } from "../../../model/picture/box.js";
import { numeral } from "../../../model/scene/words.js";
import type { WorstCase } from "../../../model/worst-case.js";
import { swatch } from "../../draw/legend.js";
import { bars } from "./bars.js";
import { boxOf, colourOf, label, SIDE, type Style } from "./bin-picture.js";
import { duel, type Side } from "./duel.js";

// The bins of the paper's lists.

/** The least width of a sliver, and the least by which a piece sticks out. */
const HAIR = 4;

function styleOf({ bin }: WorstCase): Style {
  return {
    bin,
    // On the family's grid a sliver is one step wide.
    isSliver: ({ width }) => width === 1,
    hair: HAIR,
    labelOf: ({ sizeClass }) => `↕ > 1/${sizeClass + 1}`,
  };
}

function refused(text: string, box: Box): TemplateResult {
  const withinBin = { ...box, y: Math.max(0, box.y), height: box.height + Math.min(0, box.y) };
  return svg`<g class="refused">
    <rect x=${box.x} y=${box.y} width=${box.width} height=${box.height} />${label(text, withinBin)}
  </g>`;
}

/** In a bin of one height, where HNF tried the next wide piece: beside the last block, and on top. */
function refusals(tiles: Tile[], worst: WorstCase): TemplateResult[] {
  const steps = tiles[0].height;
  if (tiles.some((tile) => tile.height !== steps)) return [];
  const boxes = tiles.map((tile) => boxOf(tile, styleOf(worst)));
  const top = Math.min(...boxes.map(({ y }) => y));
  const last = boxes.findLast(({ y }) => y < top + 1e-6) as Box;
  const end = last.x + last.width;
  const width = SIDE / worst.family.r;
  const height = (SIDE * steps) / worst.bin.height;

  const marks = [];
  if (end < SIDE) {
    marks.push(refused("too wide", { x: end, y: top, width: SIDE + HAIR - end, height }));
    const name = { x: Math.min(end, 70), y: top - 18, width: 30, height: 12 };
    if (name.y > 0 && name.x >= width) {
      const line = `M${end - HAIR / 2} ${top + 4}L${name.x + 8} ${top - 7}`;
      marks.push(svg`<g class="pointer"><path d=${line} />${label("sliver", name)}</g>`);
    }
  }
  if (top < height) marks.push(refused("too tall", { x: 0, y: -HAIR, width, height: top + HAIR }));
  return marks;
}

function sidesOf({ hnf, optimal }: WorstCase): [hnf: Side, best: Side] {
  return [
    { name: "HNF", packing: hnf },
    { name: "Best packing", packing: optimal },
  ];
}

function legend({ family, t, bin }: WorstCase): TemplateResult {
  const heights = [...t.subarray(0, family.k)];
  const widened = SIDE / bin.width < HAIR ? ", and drawn wider" : "";
  const stickingOut = html`<li><i class="swatch dashed"></i>The next piece, which just sticks out.</li>`;
  return html`<ul class="legend" aria-label="Key">
    <li>↕ Heights are a hair over</li>
    ${heights.map((each) => html`<li>${swatch(colourOf(each - 1))}1/${numeral(each)}</li>`)}
    <li>of a bin.</li>
    <li><i class="swatch thin"></i>A sliver is 1/${numeral(bin.width)} of a bin wide${widened}.</li>
    ${family.shuffle ? nothing : stickingOut}
  </ul>`;
}

/** Shows why HNF's bins take no more. A shuffled list has no such story, but proportions. */
export function familyBins(worst: WorstCase): TemplateResult {
  const [hnf, best] = sidesOf(worst);
  const style = styleOf(worst);
  if (worst.family.shuffle) {
    return html`${duel([hnf, best], style, "story")}${bars(hnf, best)}${legend(worst)}`;
  }
  const marksOf = ({ count, tiles }: BinKind): unknown =>
    count > 1 ? refusals(tiles, worst) : nothing;
  const told = { ...hnf, leavesOddBinsOut: true, marksOf };
  return html`${duel([told, best], style, "story")}${legend(worst)}`;
}

/** Every kind of bin, with its weight. */
export function weighedBins(worst: WorstCase): TemplateResult {
  const noteOf = ({ isExact, weight }: BinKind): string =>
    `weight ${isExact ? "" : "≈ "}${weight.toFixed(2)}`;
  const sides = sidesOf(worst).map((side) => ({ ...side, noteOf }));
  return duel(sides, styleOf(worst), "weights");
}
