import { html, nothing, type TemplateResult } from "lit";
import type { State } from "../../../model/state/state.js";
import type { Context } from "../../session/view.js";

/** Leads to the live figure that gives a reason. A lab without tabs would have no way back. */
export function reasonLink(
  { store, show }: Context,
  figure: State["figure"],
  text: string,
): TemplateResult | typeof nothing {
  if (show !== "all") return nothing;
  const open = (): void => store.update({ view: "why", figure });
  return html`<button class="onward screen-only" @click=${open}>${text} →</button>`;
}
