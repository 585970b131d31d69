import { html, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { isBegun } from "../../model/state/homework.js";
import { UNLINKABLE, writeLink } from "../../model/state/link.js";
import type { State } from "../../model/state/state.js";
import "../controls/copy-box.js";
import { problem } from "../controls/field.js";
import { defined, Part } from "../controls/part.js";
import { linkWarning } from "./share-dialogs.js";

const LONGEST_NAME = 100;
const LONG =
  "This link is long, and mail or chat may cut it short. Paste it into a file, and send that.";

/** Marking reads only what follows "#", so a link from a copy of the lab on disk does as well as any. */
function linkField(link: string): unknown {
  if (link.endsWith(UNLINKABLE))
    return problem("This list is too long for a link. Tell your lecturer.");
  return html`${problem(linkWarning(link) && LONG)}<hnf-copy class="stack" label="The link" .text=${link}></hnf-copy>`;
}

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
      ${name && linkField(this.link(name))}`;
  }
}
