import { html, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { defined, Part } from "./part.js";

/** False where the clipboard is forbidden. */
export async function copied(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** A text with a Copy button. Where that cannot work, it selects the text for the reader. */
@defined("hnf-copy")
export class CopyBox extends Part {
  @property() label = "";
  @property() text = "";
  @state() private outcome = "";

  override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("text")) this.outcome = "";
  }

  private async copy(): Promise<void> {
    const isCopied = await copied(this.text);
    if (!isCopied) this.querySelector("textarea")?.select();
    this.outcome = isCopied ? "Copied." : "The text is selected: copy it with Ctrl+C or ⌘C.";
  }

  override render(): TemplateResult {
    return html`<label class="field">
        <span>${this.label}</span>
        <textarea readonly rows="3" .value=${this.text}></textarea>
      </label>
      <div class="row">
        <button @click=${this.copy}>Copy</button>
        <span class="note" aria-live="polite">${this.outcome}</span>
      </div>`;
  }
}
