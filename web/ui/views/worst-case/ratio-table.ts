import { html, nothing, type TemplateResult } from "lit";
import type { Family } from "../../../model/types.js";
import type { Cell } from "../../../model/worst-case.js";

/** Quoted from the paper, for s and r from 1. */
export const PRINTED = [
  [3.382, 3.382, 2.536, 2.254, 2.114],
  [2.846, 2.846, 2.134, 1.897, 1.779],
  [2.604, 2.604, 1.953, 1.736, 1.627],
  [2.466, 2.466, 1.848, 1.644, 1.541],
];
const LAST_PRINTED_DIGIT = 0.001;

export function ratioTable(
  cells: Cell[][],
  current: Family,
  load: (family: Family) => void,
): TemplateResult {
  const cell = ({ ratio, family }: Cell): TemplateResult => {
    const printed = PRINTED[family.s - 1][family.r - 1];
    const isLow = ratio - printed > LAST_PRINTED_DIGIT;
    const isCurrent = family.r === current.r && family.s === current.s;
    return html`<td><button class="quiet" aria-pressed=${isCurrent} @click=${() => load(family)}>
      ${ratio.toFixed(4)}<small class=${isLow ? "bad" : "note"}>${printed.toFixed(3)}${isLow ? " ↓" : nothing}</small>
    </button></td>`;
  };
  return html`<section class="stack">
    <h2>The worst ratio, R</h2>
    <div class="scrolls"><table class="ratios">
      <tr><td></td>${cells[0].map(({ family }) => html`<th scope="col">r = ${family.r}</th>`)}</tr>
      ${cells.map((row) => html`<tr><th scope="row">s = ${row[0].family.s}</th>${row.map(cell)}</tr>`)}
    </table></div>
    <p class="note">Computed, with the paper’s printed value beneath. Its fourth row (↓) is too low.
      <span class="screen-only">Choose a cell to see its list.</span></p>
  </section>`;
}
