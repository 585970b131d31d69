import { html, nothing, type TemplateResult } from "lit";
import { MOST_SERIES } from "../../../model/state/settings/series.js";
import { icon, iconButton } from "../../controls/buttons.js";
import { type Chart, listedSeries, type Series } from "../../draw/chart.js";
import { legendEntry, lineKey } from "../../draw/chart-key.js";
import type { Context } from "../../session/view.js";
import { addSeries, removeSeries } from "./edits.js";

/**
 * The plot's legend, in which the reader picks, removes and adds series. The chart's first `count`
 * lines are the bench's series. `onEdit` hears that the picked one is likely to be changed next.
 */
export function seriesLegend(
  { state, store, theme, show }: Context,
  chart: Chart,
  { count, picked, onEdit }: { count: number; picked: number; onEdit: () => void },
): TemplateResult {
  const canEdit = show === "all";
  const add = (): void => {
    store.update(addSeries(state));
    onEdit();
  };
  const entry = (series: Series, index: number): TemplateResult => {
    if (index >= count || (count === 1 && !canEdit)) return legendEntry(series, theme);
    const isPicked = index === picked;
    const pick = (): void => (isPicked ? onEdit() : store.update({ picked: index + 1 }));
    const remove = (): void => store.update(removeSeries(state, index));
    const canRemove = canEdit && isPicked && count > 1;
    return html`<li class="series">
      <button class="quiet" aria-pressed=${isPicked} @click=${pick}>${lineKey(series, theme)}${series.label}</button>
      ${canRemove ? iconButton("close", `Remove ${series.label}`, remove) : nothing}
    </li>`;
  };
  const entries = listedSeries(chart).map(entry);
  const adder = html`<li class="screen-only">
    <button class="quiet add" @click=${add}>${icon("plus")}Add a series</button>
  </li>`;
  return html`${entries}${canEdit && count > 0 && count < MOST_SERIES ? adder : nothing}`;
}
