import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { FIGURES } from "../../../model/state/settings/reasons.js";
import { segments } from "../../controls/buttons.js";
import { defined } from "../../controls/part.js";
import { View } from "../../session/view.js";
import "./figure.js";
import { REASONS } from "./reasons.js";

const NAMES = Object.fromEntries(FIGURES.map((figure) => [figure, REASONS[figure].name]));

/** One figure. As a player it has its question too, and as a page its answer and the other figures. */
@defined("hnf-why-view")
export class WhyView extends View {
  override render(): TemplateResult {
    const { show, isPrinting } = this.context;
    const { figure, held } = this.state;
    const { question, answer, caveat } = REASONS[figure];
    const isAnswered = !held || isPrinting;
    const choose = (name: string): void => this.change({ figure: name as typeof figure });
    return html`<div class="stage">
      ${show === "figure" ? nothing : html`<h2>${question}</h2>`}
      ${keyed(figure, html`<hnf-reason name=${figure} .context=${this.context}></hnf-reason>`)}
      ${show === "player" && isAnswered && caveat ? html`<p class="note">${caveat}</p>` : nothing}
      ${show === "all" && isAnswered ? html`<p class="answer">${answer}</p>` : nothing}
      ${show === "all" ? segments("Figure", NAMES, figure, choose) : nothing}
    </div>`;
  }
}
