import { html, type TemplateResult } from "lit";
import { colourOf, dashesOf, markerOf, type Series } from "./chart.js";
import type { Theme } from "./theme.js";

/** A short piece of a series' line, for a legend. */
export function lineKey(series: Series, theme: Theme): TemplateResult {
  const colour = colourOf(series, theme);
  const isFilled = series.kind === "area" || series.kind === "bars";
  return html`<svg class="key" viewBox="-13 -5 26 10" aria-hidden="true">
    <path d="M-13 0h26" stroke=${colour} stroke-width=${isFilled ? 10 : 2}
      stroke-opacity=${series.kind === "area" ? 0.25 : 1} stroke-dasharray=${dashesOf(series).join(" ")} />
    <path d=${markerOf(series) ?? ""} fill=${colour} />
  </svg>`;
}

export function legendEntry(series: Series, theme: Theme): TemplateResult {
  // The label of a series of dots begins with its sign.
  if (series.kind === "dots") {
    return html`<li .style=${`color:${colourOf(series, theme)}`}>${series.label}</li>`;
  }
  return html`<li>${lineKey(series, theme)}${series.label}</li>`;
}
