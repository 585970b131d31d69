import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { type Range, wholeNumber } from "../../model/options.js";
import { defined, Part } from "./part.js";

const IN_THOUSANDS = /^[1-9]\d{0,2}([, ]\d{3})+$/;
const DECIMAL = /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

let fieldCount = 0;

/** A text field. What `accept` throws on stays in the field, with the reason beside it. */
@defined("hnf-field")
export class Field extends Part {
  @property() label = "";
  @property() value = "";
  @property({ attribute: false }) accept!: (text: string) => void;
  @state() private typed: string | undefined;
  @state() private error = "";
  private readonly errorId = `field-error-${fieldCount++}`;

  override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has("value") || this.matches(":focus-within")) return;
    this.typed = undefined;
    this.error = "";
  }

  private onInput({ target }: Event): void {
    this.typed = (target as HTMLInputElement).value;
    try {
      this.accept(this.typed.trim());
      this.error = "";
    } catch (error) {
      this.error = (error as Error).message;
    }
  }

  private onBlur(): void {
    if (!this.error) this.typed = undefined;
  }

  override render(): TemplateResult {
    return html`<label class="field">
        <span>${this.label}</span>
        <input .value=${live(this.typed ?? this.value)} @input=${this.onInput} @blur=${this.onBlur}
          autocomplete="off" spellcheck="false"
          aria-invalid=${this.error !== ""} aria-describedby=${this.error ? this.errorId : nothing} />
      </label>
      ${problem(this.error, this.errorId)}`;
  }
}

export function problem(message: string, id?: string): TemplateResult | typeof nothing {
  return message
    ? html`<p class="problem" role="alert" id=${id ?? nothing}>${message}</p>`
    : nothing;
}

export function textField(
  label: string,
  value: string | number,
  accept: (text: string) => void,
): TemplateResult {
  return html`<hnf-field .label=${label} .value=${`${value}`} .accept=${accept}></hnf-field>`;
}

/** The number that a text spells, as in "0.5", "1e5" or "100,000"; else the text, to be named. */
export function numberIn(text: string): number {
  const plain = IN_THOUSANDS.test(text) ? text.replace(/[, ]/g, "") : text;
  return (DECIMAL.test(plain) ? Number(plain) : text) as number;
}

export function wholeField(
  label: string,
  value: number,
  range: Range,
  accept: (value: number) => void,
): TemplateResult {
  return textField(label, value, (text) => accept(wholeNumber(label, numberIn(text), range)));
}
