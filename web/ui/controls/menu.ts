import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { type IconName, icon } from "./buttons.js";
import { defined, Part } from "./part.js";

export type MenuEntry = { label: string; icon?: IconName; isOff?: boolean; choose: () => unknown };

/** A button that unfolds a few more. It is not a popover, which our oldest browsers lack. */
@defined("hnf-menu")
export class Menu extends Part {
  @property() label = "";
  @property({ attribute: false }) entries: MenuEntry[] = [];
  @state() private isOpen = false;
  private opening = new AbortController();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.close();
  }

  private open(): void {
    this.isOpen = true;
    this.opening = new AbortController();
    const { signal } = this.opening;
    const closeIfElsewhere = (event: Event): void => {
      if (!event.composedPath().includes(this)) this.close();
    };
    addEventListener("pointerdown", closeIfElsewhere, { signal, capture: true });
    this.getRootNode().addEventListener("focusin", closeIfElsewhere, { signal });
    this.addEventListener("keydown", (event) => this.onKey(event), { signal });
  }

  private close(): void {
    this.isOpen = false;
    this.opening.abort();
  }

  /** The button takes the focus back, so that a dialog which opens next returns it there. */
  private leave(): void {
    this.close();
    this.querySelector("button")?.focus({ preventScroll: true });
  }

  private onKey(event: KeyboardEvent): void {
    const buttons = [...this.querySelectorAll<HTMLElement>("button:enabled")];
    const at = buttons.indexOf(event.target as HTMLElement);
    if (event.key === "Escape") this.leave();
    else if (event.key === "ArrowDown") buttons[(at + 1) % buttons.length].focus();
    else if (event.key === "ArrowUp") buttons.at(at - 1)?.focus();
    else return;
    event.preventDefault();
  }

  private entry(entry: MenuEntry): TemplateResult {
    const choose = (): void => {
      this.leave();
      entry.choose();
    };
    return html`<button class="quiet" ?disabled=${entry.isOff} @click=${choose}>
      ${entry.icon && icon(entry.icon)}${entry.label}
    </button>`;
  }

  override render(): TemplateResult {
    const toggle = (): void => (this.isOpen ? this.close() : this.open());
    const entries = html`<div class="entries">${this.entries.map((entry) => this.entry(entry))}</div>`;
    return html`
      <button class="quiet" aria-expanded=${this.isOpen} @click=${toggle}>${this.label}${icon("down")}</button>
      ${this.isOpen ? entries : nothing}`;
  }
}
