import { html, nothing, type PropertyValues, svg, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { State } from "../../../model/state/state.js";
import { problem } from "../../controls/field.js";
import { defined } from "../../controls/part.js";
import { Measured } from "../../draw/measured.js";
import { Latest } from "../../pool/latest.js";
import { View } from "../../session/view.js";
import { Clicker } from "./clicker.js";
import { Lights } from "./lights.js";
import { rect, textIn } from "./marks.js";
import { Playback } from "./playback.js";
import { PANEL, type Picture, type Setting } from "./reason.js";
import { REASONS } from "./reasons.js";

const NARROW_PX = 520;

const STRIPES = svg`<pattern id="gap" width="5" height="5" patternUnits="userSpaceOnUse"
  patternTransform="rotate(45)"><path d="M1 0v5" /></pattern>`;

function veil(): unknown {
  const box = { x: 20, y: 10, width: PANEL.width - 30, height: PANEL.height - 20 };
  return [rect(box, "veil"), textIn(box, "?", "veil-mark")];
}

/** While the answer is held, a veil takes the second panel's place, where there is room for one. */
function panelsShown(
  { panels, keepsBothPanels }: Picture,
  { isHeld, isNarrow }: Setting,
): unknown[] {
  if (!isHeld || keepsBothPanels || panels.length === 1) return panels;
  return isNarrow ? [panels[0]] : [panels[0], veil()];
}

function drawing(picture: Picture, setting: Setting, description: string): TemplateResult {
  const panels = panelsShown(picture, setting);
  const right = setting.isNarrow ? 0 : PANEL.width + PANEL.gap;
  const down = setting.isNarrow ? PANEL.height + PANEL.gap : 0;
  const height = picture.height ?? PANEL.height + (panels.length - 1) * down;
  const placed = panels.map(
    (panel, i) => svg`<g transform="translate(${i * right} ${i * down})">${panel}</g>`,
  );
  return html`<svg viewBox="0 0 ${setting.width} ${height}" role="group" aria-label=${description}>
    ${STRIPES}${placed}
  </svg>`;
}

/** One figure of the lesson: its control, its drawing and a sentence. */
@defined("hnf-reason")
export class Figure extends View {
  @property({ reflect: true }) name: State["figure"] = "sort";
  private readonly data = new Latest<unknown>(this);
  private readonly playback = new Playback(this);
  private readonly size = new Measured(
    this,
    () => this,
    () => this.requestUpdate(),
  );

  constructor() {
    super();
    this.addController(new Lights(this));
    this.addController(new Clicker(this));
  }

  override willUpdate(changed: PropertyValues): void {
    const { state } = this;
    const reason = REASONS[this.name];
    // Another figure's numbers cannot stand in for this one's.
    if (changed.has("name")) this.data.forget();
    const request = reason.key ? [`${state[reason.key]}`] : [];
    this.data.follow(request, (signal) => reason.ask(signal, state));
  }

  private get setting(): Setting {
    const { isPrinting } = this.context;
    const isNarrow = this.size.width < NARROW_PX && !isPrinting;
    return {
      state: this.state,
      change: (patch) => this.change(patch),
      width: isNarrow ? PANEL.width : 2 * PANEL.width + PANEL.gap,
      isNarrow,
      isPrinting,
      isHeld: this.state.held && !isPrinting,
      playback: this.playback,
    };
  }

  private revealButton(): TemplateResult {
    const reveal = (): void => {
      this.change({ held: false });
      // The button is about to go, and the focus must not fall back to the top of the page.
      this.querySelector<HTMLElement>("p[aria-live]")?.focus({ preventScroll: true });
    };
    return html`<button class="reveal-answer" @click=${reveal}>Show the answer</button>`;
  }

  override render(): unknown {
    const data = this.data.shown;
    if (!data) return this.data.error ? problem(this.data.error) : nothing;
    const { setting } = this;
    const reason = REASONS[this.name];
    const picture = reason.draw(data, setting);
    const { nextFrame } = picture;
    this.playback.advance = nextFrame && (() => this.change(nextFrame));
    return html`<div class="row centred screen-only">${picture.control}</div>
      ${drawing(picture, setting, setting.isHeld ? reason.question : reason.answer)}
      <p aria-live="polite" tabindex="-1" role=${this.state.view === "why" ? "status" : nothing}>
        ${setting.isHeld ? this.revealButton() : picture.sentence}
      </p>`;
  }
}
