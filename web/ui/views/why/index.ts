import { html } from "lit";
import type { ViewSpec } from "../../session/view.js";
import { REASONS } from "./reasons.js";
import "./view.js";

export const WHY: ViewSpec = {
  name: "Why",
  hasTab: false,
  showsList: false,
  title: ({ figure }) => REASONS[figure].question,
  subjects: () => [],
  heights: () => ({ figure: 720, player: 760, all: 1300 }),
  render: (context) =>
    html`<hnf-why-view class="view" data-view="why" .context=${context}></hnf-why-view>`,
};
