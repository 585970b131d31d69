import { html, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { isBegun } from "../../model/state/homework.js";
import { writeLink } from "../../model/state/link.js";
import type { State } from "../../model/state/state.js";
import { defined, Part } from "../controls/part.js";
import { linkDialog } from "./share-dialogs.js";

const LONGEST_NAME = 100;

/** Asks for a name, and then gives the link that holds it and the work. */
@defined("hnf-hand-in")
export class HandIn extends Part {
  @property({ attribute: false }) work!: State;
  @property() home = "";
  @state() private typed = "";

  override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("work") && changed.get("work")?.by !== this.work.by) this.typed = this.work.by;
  }

  private link(by: string): string {
    const { work } = this;
    // With a number, a blank sheet is not taken for the course's link and given its reader's own work.
    const student = isBegun(work) ? work.student : (work.student ?? 0);
    return `${this.home}#${writeLink({ ...work, student, by })}`;
  }

  private onInput({ target }: Event): void {
    this.typed = (target as HTMLInputElement).value;
  }

  override render(): TemplateResult {
    // No link can hold half of a surrogate pair.
    const name = this.typed.replace(/\p{Cs}/gu, "\ufffd").trim();
    const next = name
      ? "Send this link to your lecturer. It holds your name and your work, as it is now."
      : "Type your name, and the link to send to your lecturer appears.";
    return html`<label class="field">
        <span>Your name</span>
        <input autocomplete="name" dir="auto" maxlength=${LONGEST_NAME} .value=${this.typed} @input=${this.onInput} />
      </label>
      <p aria-live="polite">${next}</p>
      ${name && linkDialog(this.link(name))}`;
  }
}
